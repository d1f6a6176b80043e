"""Words the question about one figure of a sheet, if its document does not bear it out."""

from collections import defaultdict
from decimal import Decimal
from difflib import SequenceMatcher

from tariffs.drafts.documents import at
from tariffs.drafts.matching.search import Match, Search, words_in
from tariffs.drafts.matching.tables import Placement
from tariffs.drafts.matching.wanted import Wanted
from tariffs.engine.checks import Document
from tariffs.intake.source.figures import MONEY, MONTH
from tariffs.language import Message, joined

_NEAR_LINES = 2


class Questioner:
    """`free` has the positions of the document's figures that the sheet does not use."""

    def __init__(
        self,
        document: Document,
        wanted: list[Wanted],
        search: Search,
        placement: Placement,
        free: set[int],
    ) -> None:
        self.document, self.wanted = document, wanted
        self.search, self.placement, self.free = search, placement, free
        self._in_fee_tables = {
            position
            for place, position in placement.found.items()
            if at(document, place[:2])["kind"] == "fee" and position not in placement.guessed
        }
        self._temperatures = {
            position for one in wanted if one.unit == "°C" for position in search.positions(one)
        }
        self._lines_with: dict[str, list[int]] = defaultdict(list)
        for line in search.on_line:
            for word in search.words(line):
                self._lines_with[word].append(line)
        self._named = {one: self._prices_beside_name(one) for one in wanted if _is_single(one)}

    def question(self, wanted: Wanted) -> Message | None:
        if wanted.place in self.placement.found:
            return None
        belongs, matches = self._where_it_belongs(wanted), self.search.matches(wanted)
        # A single price may equal a row of another fee's table by chance.
        barred = self._in_fee_tables if _is_single(wanted) else set()
        if wanted.kind == "price":
            # A supply of 71 is not 710 per MWh in øre per kWh.
            figures = self.search.figures
            converted = {at for at in matches if figures[at].value != abs(wanted.value)}
            barred = barred | (converted & self._temperatures)
        seen = {
            match: position
            for position, match in reversed(matches.items())
            if (position in belongs or not belongs) and position not in barred
        }
        if Match.SAME in seen:
            return self._repeated(wanted, seen[Match.SAME])
        if not wanted.value and not belongs:
            return None
        if vat_question := self._about_vat(wanted, seen):
            return vat_question
        if belongs and (wanted.place in self.placement.differing or matches):
            printed = self.search.figures[belongs[0]].value
            text = Message(
                "The sheet has {figure} where the document has {printed}.",
                figure=wanted.value,
                printed=printed,
            )
            return with_line(self.search, text, belongs[0])
        nearest = belongs[0] if belongs else self._nearest(wanted)
        text = Message("{figure} is not in the document.", figure=wanted.value)
        if nearest is None:
            return text
        if self.search.figures[nearest].value == abs(wanted.value):
            text = Message(
                "The document has {figure} only for something else, or in another unit.",
                figure=wanted.value,
            )
        return with_line(self.search, text, nearest)

    def _about_vat(self, wanted: Wanted, seen: dict[Match, int]) -> Message | None:
        forms = Message("without VAT"), Message("with VAT")
        entered, other = forms[self.search.with_vat], forms[not self.search.with_vat]
        if (position := seen.get(Match.OTHER_COLUMN)) is not None:
            text = Message(
                "The document has {figure} only as a price {other}, but this sheet's prices are "
                "{entered}.",
                figure=wanted.value,
                other=other,
                entered=entered,
            )
        elif (position := seen.get(Match.UNSTATED_VAT)) is not None:
            text = Message(
                "{figure} is not in the document. It has {printed}, which fits only if that is "
                "{other}.",
                figure=wanted.value,
                printed=self.search.figures[position].value,
                other=other,
            )
        else:
            return None
        return with_line(self.search, text, position)

    def _repeated(self, wanted: Wanted, position: int) -> Message | None:
        """Ask if a rule uses one printed figure twice, and leaves out its like next to it."""
        if wanted.place[2:3] != ("rule",):
            return None
        own = (one for one in self.wanted if one.place[:3] == wanted.place[:3])
        twins = [one for one in own if (one.value, one.kind) == (wanted.value, wanted.kind)]
        printed = self.search.figures[position]
        # A bare price next to a rate is more likely a fee that the sheet leaves out.
        is_plain_price = wanted.kind == "price" and not printed.price.per
        if is_plain_price or wanted not in twins[len(self.search.positions(wanted)) :]:
            return None
        for other in sorted(self.free):
            figure = self.search.figures[other]
            is_like = (figure.unit, figure.price) == (printed.unit, printed.price)
            is_near = abs(figure.line - printed.line) <= _NEAR_LINES
            if is_like and is_near and (figure.unit or figure.places == printed.places):
                text = Message(
                    "The sheet has {figure} twice. The document has it once, and also {printed}.",
                    figure=wanted.value,
                    printed=figure.value,
                )
                return with_line(self.search, text, other)
        return None

    def _where_it_belongs(self, wanted: Wanted) -> list[int]:
        """Find its cell in a table, or the line that names it. Empty if anywhere will do."""
        if wanted.place in self.placement.differing:
            return [self.placement.differing[wanted.place]]
        # Beside the name of a fee that follows an index stands today's price, and not its base.
        if not (own := self._named.get(wanted)) or "follows" in at(self.document, wanted.place[:2]):
            return []
        # A price per unit is often named in a worked example, with only the amount beside it.
        named = {position for positions in self._named.values() for position in positions}
        is_elsewhere = not named.issuperset(self.search.positions(wanted))
        return [] if wanted.unit != MONEY and is_elsewhere else own

    def _prices_beside_name(self, wanted: Wanted) -> list[int]:
        names, figures = self._names(wanted), self.search.figures
        prices = [
            position
            for line, positions in self.search.on_line.items()
            if any(_is_named(self.search.words(line), name) for name in names)
            for position in positions
            if figures[position].unit in ("", MONEY)
        ]
        return prices if any(figures[n].unit or figures[n].places > 1 for n in prices) else []

    def _names(self, wanted: Wanted) -> list[list[str]]:
        """Give the words of its item's label, in each language."""
        label = at(self.document, (*wanted.place[:2], "label")) or ""
        texts = label.values() if isinstance(label, dict) else [label]
        return list(filter(None, map(words_in, texts)))

    def _nearest(self, wanted: Wanted) -> int | None:
        """Find the figure that was most likely meant: a free one, alike in digits or in size."""
        value, vat = abs(wanted.value), 1 + wanted.vat_percent / 100
        sizes = (value, value / vat if self.search.with_vat else value * vat)
        names = {word for name in self._names(wanted) for word in name}
        named = {line for name in names for line in self._lines_with[name]}

        def likeness(position: int) -> float:
            figure = self.search.figures[position]
            in_size = max(min(v, figure.value) / (max(v, figure.value) or 1) for v in sizes)
            in_digits = SequenceMatcher(None, _digits(value), _digits(figure.value)).quick_ratio()
            signs = position in self.free, self.search.could_be(wanted, position)
            return max(float(in_size), in_digits) + (sum(signs) + (figure.line in named)) / 4

        # The decimal mark may have slipped.
        targets = (size.scaleb(shift) for size in sizes for shift in range(-3, 4))
        near = {position for target in targets for position in self.search.around(target)}
        near.update(self.search.on_line[line][-1] for line in named)
        candidates = (n for n in sorted(near) if self.search.figures[n].unit != MONTH)
        return max(candidates, key=likeness, default=None)


def with_line(search: Search, text: Message, position: int) -> Message:
    figure = search.figures[position]
    words = search.quote(figure.line, figure.text)
    quoted = Message("See line {line}: “{text}”", line=str(figure.line), text=words)
    return joined(" ", [text, quoted])


def _is_single(wanted: Wanted) -> bool:
    return wanted.place[2:] == ("price",)


def _is_named(words: list[str], name: list[str]) -> bool:
    """Tell whether a line's words are the name, in any form, and little else."""
    has_name = all(any(word.startswith(part) for word in words) for part in name)
    return has_name and len(words) <= len(name) + 2


def _digits(value: Decimal) -> str:
    return "".join(map(str, value.as_tuple().digits)).strip("0")
