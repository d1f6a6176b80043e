"""A meter file's readings beside those typed on the command line."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from tariffs.catalogue import PublicUtility
from tariffs.engine import ReadingError, Tariff
from tariffs.engine.analysis.hints import Hint, with_name
from tariffs.engine.bill import Bill
from tariffs.engine.inputs import MONTHS, month_keys, without_month
from tariffs.engine.readings.plain import energy_unit
from tariffs.intake import meter
from tariffs.language import Language
from tariffs.management.files import opened
from tariffs.serializers import BillJson, StatementJson


class MeterFile:
    """`readings` are the typed ones and the file's, as plain decimals. Typed ones win."""

    def __init__(
        self,
        read: Callable[..., meter.MeterResult],
        utility: PublicUtility,
        tariff: Tariff,
        typed: Mapping[str, str],
        language: Language,
        options: Mapping[str, Any],
    ) -> None:
        self._tariff, self._language = tariff, language
        answers = {name: options[name] for name in meter.OPTIONS if options[name]}
        # Each month's peak stands alone, so a typed month replaces only itself.
        peaks = typed.keys() & month_keys("power")
        whole = {k: v for k, v in typed.items() if k not in peaks or len(peaks) == len(MONTHS)}
        with opened(options["meter_file"], language, meter.OPTIONS) as file:
            self._result = read(
                file, tariff, time_zone=utility.time_zone, options=answers, typed=whole
            )
        replaced = set(map(without_month, whole))
        if not replaced.isdisjoint(("cooling", "return_temp")):
            replaced |= {"cooling", "return_temp"}
        self._measured = {
            key: format(value, "f")
            for key, value in self._result.readings.items()
            if without_month(key) not in replaced and key not in typed
        }
        self.readings = {**typed, **self._measured}
        if "energy" in self._measured:
            self.readings["unit"] = "MWh"
        self.unit = energy_unit(self.readings.get("unit")) or "MWh"

    @contextmanager
    def explaining_errors(self) -> Iterator[None]:
        try:
            yield
        except ReadingError as error:
            for warning in self._result.warnings:
                error.add_note(self._language.say(warning))
            raise

    def add_remarks(self, answer: BillJson | StatementJson, hints: list[Hint], bill: Bill) -> None:
        """Adds the file's notes and warnings, and drops the `hints` that the file explains."""
        say, result = self._language.say, self._result
        kept = meter.hints_beside_a_file(hints, bill, self._measured)
        dropped = {say(with_name(self._tariff, hint)) for hint in hints if hint not in kept}
        others = [text for text in answer["warnings"] if text not in dropped]
        answer["warnings"] = [*map(say, result.warnings), *others]
        answer["notes"] += map(say, [*result.warnings, *result.notes])
