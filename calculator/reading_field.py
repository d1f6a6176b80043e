"""One field of a form: what was typed, what it means, and the remark on it."""

from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal, NamedTuple

from tariffs.engine.inputs import Input
from tariffs.language import Message

# "missing" is a figure that nobody has been asked for yet, which is no error of theirs.
RemarkKind = Literal["", "error", "missing", "hint", "understood"]


class Offer(NamedTuple):
    """A button at a remark, and the fields that it sets."""

    label: Message
    sets: dict[str, str]


@dataclass(slots=True)
class ReadingField:
    spec: Input
    name: str
    text: str
    value: Decimal | str | None = None
    remark: Message | None = None
    kind: RemarkKind = ""
    months: list["ReadingField"] = field(default_factory=list)
    is_date: bool = False
    # The error lies in this field's text, and not between it and another field.
    is_at_fault: bool = False
    offers: list[Offer] = field(default_factory=list)

    @property
    def blocks_the_price(self) -> bool:
        return self.kind in ("error", "missing")

    def total(self) -> Decimal | None:
        """The sum of its months if any are given, or else its own figure."""
        months = [month.value for month in self.months if isinstance(month.value, Decimal)]
        own = self.value if isinstance(self.value, Decimal) else None
        return sum(months, Decimal(0)) if months else own

    def note(self, kind: RemarkKind, remark: Message) -> None:
        """The first error stays, and so does the first hint."""
        if not self.blocks_the_price and (self.kind != "hint" or kind == "error"):
            self.kind, self.remark = kind, remark
