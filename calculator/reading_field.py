"""One field of a form: what was typed, what it means, and the remark on it."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal, NamedTuple

from tariffs.engine.inputs import Input
from tariffs.household import Figure
from tariffs.language import Message

# A question must be answered before there is a price. A missing figure is no error of anyone's.
RemarkKind = Literal["", "error", "question", "missing", "hint", "understood"]
_FEW_DIGITS = 3


class Offer(NamedTuple):
    """A button at a remark, and the parameters that it sets."""

    label: Message
    sets: dict[str, str]


@dataclass(slots=True)
class ReadingField:
    spec: Input
    name: str
    text: str = ""
    value: Decimal | str | None = None
    remark: Message | None = None
    kind: RemarkKind = ""
    offers: list[Offer] = field(default_factory=list)
    months: list["ReadingField"] = field(default_factory=list)
    is_date: bool = False
    # Which year it is for, where a page has a field for each of two.
    year: str = ""
    # What is priced while the field is empty.
    estimate: Figure | None = None

    @property
    def blocks_the_price(self) -> bool:
        return self.kind in ("error", "question", "missing")

    @property
    def is_filled(self) -> bool:
        return bool(self.text) or any(month.text for month in self.months)

    @property
    def is_too_large(self) -> bool:
        """Tell whether the field asks about a figure that more digits cannot mend."""
        return self.kind == "question" and len(self.text) > _FEW_DIGITS

    def add_remark(self, kind: RemarkKind, remark: Message, *offers: Offer) -> None:
        """Keep the first error, or else the first hint."""
        if not self.blocks_the_price and (self.kind != "hint" or kind in ("error", "question")):
            self.kind, self.remark, self.offers = kind, remark, list(offers)
