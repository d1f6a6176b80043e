"""The address that opens the public calculator with one customer's figures."""

from decimal import Decimal
from urllib.parse import urlencode

from tariffs.engine import Bill, ReadingError, quote, read_plain
from tariffs.engine.inputs import is_energy, month_keys
from tariffs.engine.money import PER_MWH, from_mwh, trimmed
from tariffs.engine.readings.plain import write_plain


def personal_link(calculator: str, bill: Bill) -> str | None:
    """None in the rare case that no figures short enough to type give the same bill.

    It has no `lang`, so it opens in the reader's language. `typed_in` keeps 18.125 a decimal there.
    """
    tariff, readings = bill.values.tariff, _own_readings(bill)
    heat = {k: v for k, v in readings.items() if is_energy(k) and isinstance(v, Decimal)}

    def drawbacks(unit: str) -> tuple[bool, bool]:
        figures = [from_mwh(value, unit) for value in heat.values()]
        return any(trimmed(f) != f for f in figures), unit != tariff.energy_unit

    # 100 GJ is endless in MWh, so the link keeps a unit in which the heat is exact.
    unit = min(PER_MWH, key=drawbacks)
    figures = readings | {key: from_mwh(value, unit) for key, value in heat.items()}
    query = write_plain(figures) | ({"unit": unit} if heat else {})
    if any(isinstance(value, Decimal) and trimmed(value) != value for value in figures.values()):
        try:
            if quote(tariff, read_plain(tariff, query)).totals != bill.totals:
                return None
        except ReadingError:
            return None
    return f"{calculator}?{urlencode(query | {'typed_in': 'en'})}"


def _own_readings(bill: Bill) -> dict[str, Decimal | str]:
    """What the calculator asks for: neither published values nor figures that it works out."""
    values = bill.values
    found: dict[str, Decimal | str] = {}
    for spec in values.plan.inputs:
        if spec.published:
            continue
        if spec.key in values.monthly:
            found.update(zip(month_keys(spec.key), values.monthly[spec.key], strict=True))
        elif spec.key in values.year:
            found[spec.key] = values.year[spec.key]
    return found
