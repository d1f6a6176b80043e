"""A meter file's series, summed up as the readings that a sheet is priced on."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from datetime import date
from decimal import Decimal, localcontext
from typing import BinaryIO
from zoneinfo import ZoneInfo

from tariffs.engine import Tariff
from tariffs.engine.inputs import month_keys
from tariffs.engine.money import EXACT, ONE, ZERO, trimmed
from tariffs.engine.readings.values import fault_in
from tariffs.engine.schema.readings import MeanReturn
from tariffs.intake.meter import temperatures, year
from tariffs.intake.meter.clock import DAY, month_start
from tariffs.intake.meter.power import billing_power, short_look_back
from tariffs.intake.meter.report import Gap, MeterResult, PowerDay, Remarks
from tariffs.intake.meter.series import Series, SeriesReader
from tariffs.intake.meter.table import read_table
from tariffs.language import Message, Problem

_PRODUCTS = {"supply_temp": "e8", "return_temp": "e9"}
_TWO_MONTHS = 63 * DAY


def read_meter_file(
    file: BinaryIO,
    tariff: Tariff,
    *,
    time_zone: str,
    on: date | None = None,
    options: Mapping[str, str] = {},
) -> MeterResult:
    """The readings for the last twelve whole months before `on`. Raises Problem or Question."""
    zone, remarks = ZoneInfo(time_zone), Remarks()
    with localcontext(EXACT):
        table, tracks = read_table(file, zone, options, remarks)
        reader = SeriesReader(table, tracks, tariff, zone, options, remarks, on)
        return _Summary(reader, tariff, zone, on, remarks).result()


class _Summary:
    def __init__(
        self,
        reader: SeriesReader,
        tariff: Tariff,
        zone: ZoneInfo,
        on: date | None,
        remarks: Remarks,
    ) -> None:
        self._reader, self._tariff, self._zone, self._remarks = reader, tariff, zone, remarks
        self._asked = {spec.key: spec for spec in tariff.plan({}).inputs}
        self._readings: dict[str, Decimal] = {}
        self._heat = reader.read_heat()
        self._days = year.by_day(self._heat.spans)
        self._year = year.find_year(self._heat, on, remarks)
        self._water: Series | None = None

    def result(self) -> MeterResult:
        first, last = year.first_day(self._year[0]), year.last_day(self._year[-1])
        period = Message("The year is {first} to {last}.", first=first, last=last)
        self._remarks.notes.insert(0, period)
        gaps = self._add_use("energy", self._heat, self._days, [])
        self._remarks.warnings += year.oddities(self._days, self._year)
        with self._unless_needed("volume", *_PRODUCTS):
            self._water = self._reader.read("volume")
        with self._unless_needed("volume"):
            if self._water:
                self._add_use("volume", self._water, year.by_day(self._water.spans), gaps)
        for key in _PRODUCTS:
            with self._unless_needed(key):
                self._add_temperature(key)
        power_days: list[PowerDay] = []
        if rule := self._tariff.sheet.billing_power:
            power, power_days = billing_power(
                self._heat, self._days, rule, self._year, self._zone, self._remarks
            )
            self._readings |= {} if power is None else {"power": power}
        notes, warnings = self._remarks.notes, self._remarks.warnings
        return MeterResult(self._readings, notes, warnings, first, last, power_days, gaps)

    @contextmanager
    def _unless_needed(self, *keys: str) -> Iterator[None]:
        """A fault in a column that the price does not depend on is only a warning."""
        try:
            yield
        except Problem as problem:
            if any(key in self._asked for key in keys):
                raise
            label = self._tariff.inputs[keys[0]].label
            text = Message("{reading} is left out. {cause}", reading=label, cause=problem.message)
            self._remarks.warnings.append(text)

    def _add_use(self, key: str, series: Series, days: year.Days, known: list[Gap]) -> list[Gap]:
        months, spec = year.by_month(days), self._tariff.inputs[key]
        if empty := [month for month in self._year if month not in months]:
            raise Problem(
                Message(
                    "{reading}: the file has no figures from {first} to {last}, so it does not "
                    "cover twelve whole months.",
                    reading=spec.label,
                    first=year.first_day(empty[0]),
                    last=year.last_day(empty[0]),
                )
            )
        uses = {month % 12: trimmed(months[month] / series.size) for month in self._year}
        total = trimmed(sum((months[month] for month in self._year), ZERO) / series.size)
        # The months must add up to the year, also after rounding.
        uses[max(uses, key=uses.__getitem__)] += total - sum(uses.values())
        if fault := fault_in(spec, total):
            raise Problem(fault)
        self._readings[key] = total
        start, end = month_start(self._year.start), month_start(self._year.stop)
        # Readings further apart say nothing about the months; the sheet's profile does better.
        if all(b - a <= _TWO_MONTHS for a, b, _use in series.spans if b > start and a < end):
            self._readings |= {name: trimmed(uses[at]) for at, name in enumerate(month_keys(key))}
        elif any(a < edge < b for a, b, _use in series.spans for edge in (start, end)):
            text = Message(
                "{reading}: no reading falls on the year's first or last day, so it is estimated.",
                reading=spec.label,
            )
            self._remarks.warnings.append(text)
        gaps = year.find_gaps(series, self._year, self._zone)
        new = sorted(set(gaps) - set(known))
        self._remarks.warnings += year.gap_warnings(new, spec.label)
        return gaps

    def _add_temperature(self, key: str) -> None:
        rule, spec = self._tariff.sheet.mean_return, self._tariff.inputs[key]
        months = year.window_months(rule or MeanReturn(), self._year)
        means = self._means(key, (rule or MeanReturn()).weighting)
        if not means or (mean := means.over(months)) is None:
            return
        if not mean or fault_in(spec, mean):
            raise Problem(
                Message(
                    "{reading}: the file gives {value} °C, which is impossible.",
                    reading=spec.label,
                    value=mean,
                )
            )
        self._readings[key] = mean
        if missing := {month for month in months if month not in means.weights}:
            self._remarks.warnings.append(short_look_back(spec.label, set(months), missing))
        if not rule and key in self._asked and self._asked[key].monthly:
            for month in sorted(self._year, key=lambda month: month % 12):
                self._readings[month_keys(key)[month % 12]] = means.over([month]) or mean

    def _means(self, key: str, weighting: str) -> temperatures.Means | None:
        water, reader = self._water, self._reader
        if water and not reader.is_chosen(key) and (products := reader.read(_PRODUCTS[key])):
            by_day = {"energy": self._days.use, "time": dict.fromkeys(self._days.use, ONE)}
            weights = by_day.get(weighting)
            return temperatures.from_products(products.spans, water.spans, water.size, weights)
        if not (degrees := reader.read(key)):
            return None
        if weighting == "time":
            return temperatures.from_degrees(degrees.spans, None)
        if weighting == "volume" and not water:
            self._remarks.notes.append(
                Message(
                    "{reading} is weighted by the heat, since the file has no water volume.",
                    reading=self._tariff.inputs[key].label,
                )
            )
        use = water if water and weighting == "volume" else self._heat
        return temperatures.from_degrees(degrees.spans, use.spans)
