"""Checks that what a sheet refers to exists and is of the right kind."""

from collections.abc import Collection, Iterable, Iterator

from tariffs.engine.checks.faults import Fault, Place, repeated, suggestion
from tariffs.engine.inputs import DERIVED, STANDARD
from tariffs.engine.schema import ChoiceReading, TariffSheet
from tariffs.language import Message


class Names:
    """`broken` are keys of parts with faults of their own, which are not reported again."""

    def __init__(self, sheet: TariffSheet, broken: Collection[str]) -> None:
        self.sheet = sheet
        self.broken = broken
        self.choices = {
            own.key: [option.key for option in own.options]
            for own in sheet.readings
            if isinstance(own, ChoiceReading)
        }
        own_numbers = [own.key for own in sheet.readings if own.key not in self.choices]
        self.numbers = list(dict.fromkeys([*STANDARD, *own_numbers]))
        self.charges = {charge.key: charge for charge in sheet.charges}

    def number(self, place: Place, key: str | None, *, derived: bool = False) -> Iterator[Fault]:
        if key in self.choices:
            yield Fault(place, Message("“{key}” is a choice. Name a figure here.", key=key))
        else:
            yield from self._known(place, key, [*self.numbers, *(DERIVED if derived else ())])

    def choice(self, place: Place, key: str | None) -> Iterator[Fault]:
        if key in self.numbers:
            yield Fault(place, Message("“{key}” is a figure. Name a choice here.", key=key))
        else:
            yield from self._known(place, key, list(self.choices))

    def options(self, place: Place, choice: str | None, keys: Iterable[str]) -> Iterator[Fault]:
        known = self.choices.get(choice or "")
        for key in keys if known else ():
            if known and key not in known:
                hint = suggestion(key, known)
                yield Fault(
                    place, Message("There is no answer “{key}”. {hint}", key=key, hint=hint)
                )

    def named_charges(self, place: Place, keys: Collection[str], purpose: str) -> Iterator[Fault]:
        yield from repeated(place, keys)
        for key in keys:
            if key in self.charges and self.charges[key].purpose != purpose:
                text = Message("“{key}” is on another bill: fees paid once stand apart.", key=key)
                yield Fault(place, text)
            elif key not in self.charges and key not in self.broken:
                hint = suggestion(key, self.charges)
                yield Fault(
                    place, Message("There is no charge “{key}”. {hint}", key=key, hint=hint)
                )

    def _known(self, place: Place, key: str | None, known: list[str]) -> Iterator[Fault]:
        if key and key not in known and key not in self.broken:
            text = Message(
                "There is no reading “{key}”. {hint} Or add it to the sheet's own readings.",
                key=key,
                hint=suggestion(key, known) if known else "",
            )
            yield Fault(place, text)
