"""What homes of a kind and an age use, for estimates and for "Is my use normal?"."""

from decimal import Decimal
from typing import Literal, NamedTuple, get_args

from tariffs.engine.schema.base import Model, Positive, SingleLine

HomeKind = Literal["detached", "terraced", "flat"]
HOME_KINDS: tuple[HomeKind, ...] = get_args(HomeKind)
# Published guides differ by half, so no narrower band can be called normal.
_BAND = Decimal("1.5")


class BuildingPeriod(Model):
    """Mean kWh per m² and year. The last period has no last year."""

    built_to: int | None = None
    detached: Positive | None = None
    terraced: Positive | None = None
    flat: Positive | None = None


class UsualUse(NamedTuple):
    """The kWh per m² of homes built from `first` to `last`: one mean, or the range of several."""

    first: int | None
    last: int | None
    low: Decimal
    high: Decimal

    def years_from(self, built: int) -> int:
        return max(0, (self.first or built) - built, built - (self.last or built))

    def compare(self, kwh_per_m2: Decimal) -> int:
        """Return -1 for less than is normal, 0 for normal and 1 for more."""
        band = _BAND if self.low == self.high else 1
        return (kwh_per_m2 > self.high * band) - (kwh_per_m2 < self.low / band)


class SimilarHomes(Model):
    """`periods` are oldest first."""

    source: SingleLine
    periods: tuple[BuildingPeriod, ...]

    def usual_use(self, kind: str, built: int | None) -> UsualUse | None:
        """Return the nearest period that has a figure, or without a year the range of all."""
        if kind not in HOME_KINDS:
            return None
        starts = [None, *(period.built_to and period.built_to + 1 for period in self.periods)]
        known = [
            UsualUse(first, period.built_to, mean, mean)
            for first, period in zip(starts, self.periods, strict=False)
            if (mean := getattr(period, kind))
        ]
        if not known:
            return None
        if built is None:
            means = [use.low for use in known]
            return UsualUse(None, None, min(means), max(means))
        return min(known, key=lambda use: use.years_from(built))


DANISH_HOMES = SimilarHomes.model_validate(
    {
        "source": "Vojens Fjernvarme, 2021",
        "periods": [
            {"built_to": 1920, "detached": 178, "flat": 265},
            {"built_to": 1962, "detached": 154, "terraced": 141, "flat": 110},
            {"built_to": 1978, "detached": 115, "terraced": 109, "flat": 143},
            {"built_to": 1998, "detached": 103, "terraced": 93, "flat": 80},
            {"built_to": 2006, "detached": 93, "terraced": 107, "flat": 81},
            {"built_to": 2015, "detached": 72, "terraced": 113, "flat": 54},
            {"detached": 53},
        ],
    }
)
