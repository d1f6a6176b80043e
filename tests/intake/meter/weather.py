"""A building whose power follows the outdoor temperature, as docs/billing-power.md describes it."""

from tests.intake.files import days
from tests.sheets import fee, made_up

COLDEST = {"2025-01-15": -20, "2025-02-04": -15, "2025-12-10": -12}
MORNING = {6: 12, 7: 6, 8: 3}


def outdoors(day):
    """From −8 °C in January to 16 in July, and exactly 0 on some days."""
    return COLDEST.get(str(day), 10 - 3 * abs(day.month - 7) + day.day % 7)


def power_on(day):
    return 40 - 2 * outdoors(day)


def hours_in(day):
    return {"2025-03-30": 23, "2025-10-26": 25}.get(str(day), 24)


def daily_file(heading="Outdoor (°C)", degrees=outdoors, power=power_on, chosen=None):
    rows = (f"{day};{power(day) * hours_in(day)};{degrees(day)}" for day in chosen or days())
    return [f"Date;Heat (kWh);{heading}", *rows]


def hourly_file(changed=None):
    """Every day has 24 rows. `changed` replaces the use at times such as "2025-01-15 06:00"."""
    rows = ["Time;Heat (kWh);Outdoor (°C)"]
    for day in days():
        for hour in range(24):
            time, use = f"{day} {hour:02}:00", power_on(day) + MORNING.get(hour, -1)
            rows.append(f"{time};{(changed or {}).get(time, use)};{outdoors(day)}")
    return rows


def sheet_with(period="year", **rule):
    return made_up(fee("power", quantity="power", price="10", period=period), billing_power=rule)
