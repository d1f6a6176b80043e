"""The time that a meter file is read for."""

from typing import NamedTuple, Self

from tariffs.engine.schema import TariffSheet
from tariffs.intake.meter.clock import DAY, month_of, month_start


class ReadingWindow(NamedTuple):
    """The year or period is from `start` to `end`. The sheet's rules reach to `look_back`."""

    start: int
    end: int
    look_back: int

    @classmethod
    def of(cls, sheet: TariffSheet, start: int, end: int) -> Self:
        stop = month_of(end // DAY - 1) + 1
        rules = filter(None, (sheet.billing_power, sheet.mean_return))
        return cls(start, end, min([start, *(month_start(stop - one.look_back) for one in rules)]))

    @property
    def months(self) -> range:
        return range(month_of(self.start // DAY), month_of(self.end // DAY - 1) + 1)

    @property
    def last_twelve_months(self) -> range:
        return range(self.months.stop - 12, self.months.stop)
