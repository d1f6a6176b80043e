"""Spreads a year's use over its months."""

from decimal import Decimal, localcontext
from functools import lru_cache

from tariffs.engine.money import EXACT, HUNDRED
from tariffs.engine.schema import Profile

DAYS_IN_MONTH = (31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
DEFAULT_WEATHER_PERCENT = Decimal(75)

# Normal-year degree days: Dansk Fjernvarme's for Denmark, Hyvinkää's for southern Finland.
CLIMATES = {
    "denmark": (519, 486, 444, 311, 154, 58, 22, 18, 91, 207, 341, 461),
    "southern_finland": (712, 664, 598, 387, 156, 20, 4, 30, 187, 375, 518, 655),
    "even": DAYS_IN_MONTH,
}


@lru_cache(maxsize=256)
def month_shares(profile: Profile | None) -> tuple[Decimal, ...]:
    """Each month's share of the year, January first. Without a profile, by days."""
    profile = profile or Profile(climate="even")
    degree_days = profile.degree_days or tuple(map(Decimal, CLIMATES[profile.climate or "even"]))
    percent = profile.weather_percent
    with localcontext(EXACT):
        weather = (DEFAULT_WEATHER_PERCENT if percent is None else percent) / HUNDRED
        return tuple(
            weather * cold / sum(degree_days) + (1 - weather) * days / sum(DAYS_IN_MONTH)
            for cold, days in zip(degree_days, DAYS_IN_MONTH, strict=True)
        )
