"""Holds a sheet against its document: what either has, and the other lacks."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from tariffs.drafts.matching.omissions import omissions
from tariffs.drafts.matching.questions import Questioner
from tariffs.drafts.matching.search import Search
from tariffs.drafts.matching.tables import Placement, place_table
from tariffs.drafts.matching.wanted import Wanted, mentioned_in, wanted_in
from tariffs.drafts.matching.whole_sheet import about_the_whole
from tariffs.engine import Fault, Tariff, to_document
from tariffs.engine.checks import Place
from tariffs.intake.source.figures import MONTH, OTHER
from tariffs.language import Message, joined

# More questions than this about one table become one.
_MOST_FOR_A_TABLE = 5
_MOST_LISTED = 12


class UnusedFigure(NamedTuple):
    value: Decimal
    printed: str
    line: int
    text: str


class Comparison(NamedTuple):
    questions: list[Fault]
    unused: list[UnusedFigure]
    # How many of the sheet's figures were looked for, and how many of them raised no question.
    sought: int
    found: int


def compare(tariff: Tariff, text: str, language: str) -> Comparison:
    """Look for every figure of a sheet in its document's text. `language` is the utility's."""
    sheet, document = tariff.sheet, to_document(tariff.sheet)
    (wanted, tables), mentioned = wanted_in(document), mentioned_in(document)
    search = Search(text, language, wanted, mentioned, sheet)
    placement = Placement()
    for table in tables:
        place_table(search, table, placement)
    used = {position for one in wanted for position in search.matches(one)}
    free = list(_free(search, used, mentioned))
    questioner = Questioner(document, wanted, search, placement, set(free))
    asked = [(one, question) for one in wanted if (question := questioner.question(one))]
    prices = {at for one in wanted if one.kind == "price" for at in search.matches(one)}
    questions = [*about_the_whole(sheet, search, prices), *_grouped(asked)]
    for table in tables:
        lacking = list(omissions(search, table, placement, used))[:_MOST_FOR_A_TABLE]
        questions += [Fault(table.place, question) for question in lacking]
    figures = (search.figures[position] for position in free)
    unused = [UnusedFigure(f.value, f.text, f.line, search.quote(f.line, f.text)) for f in figures]
    return Comparison(questions, unused, len(wanted), len(wanted) - len(asked))


def _free(search: Search, used: set[int], mentioned: set[Decimal]) -> Iterator[int]:
    # A range is used if either of its ends is.
    slots = {search.slots[position] for position in used}
    for position, figure in enumerate(search.figures):
        is_used = search.slots[position] in slots
        if (
            not is_used
            and figure.value not in {0, *mentioned}
            and figure.unit not in (MONTH, OTHER)
        ):
            yield position


def _grouped(asked: list[tuple[Wanted, Message]]) -> Iterator[Fault]:
    groups: dict[Place, list[tuple[Wanted, Message]]] = defaultdict(list)
    for wanted, question in asked:
        is_in_rule = wanted.place[2:3] == ("rule",)
        groups[wanted.place[: 3 + is_in_rule]].append((wanted, question))
    for place, own in groups.items():
        if len(own) <= _MOST_FOR_A_TABLE:
            yield from (Fault(wanted.place, question) for wanted, question in own)
            continue
        values: list[object] = list(dict.fromkeys(wanted.value for wanted, _question in own))
        values[_MOST_LISTED:] = ["…"] * (len(values) > _MOST_LISTED)
        text = Message(
            "{count} figures do not agree with the document: {figures}. The first: {first}",
            count=len(own),
            figures=joined("; ", values),
            first=own[0][1],
        )
        yield Fault(place, text)
