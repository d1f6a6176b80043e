"""Made-up but lifelike use, for tests of what is plausible."""

import math
import random
from collections import Counter
from datetime import timedelta
from itertools import accumulate

from tests.intake.files import days

YEAR = days()


def heated(seed=1, kwh=17_000, hot_water=0.2, when=YEAR):
    """Each day's whole kWh: hot water, and heating that follows weather with cold spells."""
    chance, spell, uses = random.Random(seed), 0, {}
    for day in when:
        spell = spell * 0.8 + chance.gauss(0, 2)
        outside = 8 - 9 * math.cos((day.timetuple().tm_yday - 25) / 365 * math.tau) + spell
        heating = max(15 - outside, 0) / 7.6 * chance.uniform(0.9, 1.1)
        water = chance.uniform(0.4, 1.6)
        uses[day] = round(kwh / 365 * ((1 - hot_water) * heating + hot_water * water))
    return uses


def summer_house(seed=1, frost_guard=0, standby=0):
    """Empty but for July and a few visits."""
    chance = random.Random(seed)
    visits = {YEAR[start + n] for start in chance.sample(range(355), 6) for n in range(4)}
    lived_in, guarded = heated(seed, 14_000), heated(seed, frost_guard, hot_water=0)
    return {
        day: lived_in[day] + 5 if day in visits or day.month == 7 else guarded[day] + standby
        for day in YEAR
    }


def by_month(uses):
    months = Counter()
    for day, use in uses.items():
        months[day.replace(day=1)] += use
    return dict(months)


def counts(uses, start=38_805):
    """A register's readings, from the first day to the day after the last."""
    last = max(uses)
    is_monthly = all(day.day == 1 for day in uses)
    end = (last + timedelta(31)).replace(day=1) if is_monthly else last + timedelta(1)
    return dict(zip([*uses, end], accumulate(uses.values(), initial=start), strict=True))


def stalled(uses, first, length):
    """Nothing for `length` rows, and then all of it at once."""
    times = list(uses)[first : first + length + 1]
    return uses | dict.fromkeys(times, 0) | {times[-1]: sum(uses[time] for time in times)}


def table(figures, heading="Dato;Energi (kWh)"):
    return [heading, *(f"{time};{figure}" for time, figure in figures.items())]
