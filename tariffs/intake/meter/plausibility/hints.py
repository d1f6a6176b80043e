"""Which of the engine's hints still apply when the use was measured rather than typed."""

from collections.abc import Collection, Iterable

from tariffs.engine.analysis.hints import Hint
from tariffs.engine.bill import Bill
from tariffs.engine.inputs import month_keys, without_month
from tariffs.engine.money import from_mwh
from tariffs.intake.meter.plausibility.season import SMALLEST_HOME

_SIZES = ("area", "power", "flow")


def hints_beside_a_file(found: Iterable[Hint], bill: Bill, measured: Collection[str]) -> list[Hint]:
    """`measured` are the readings that came from the file.

    A very small use looks like a typing error to the engine. The file's own checks have seen
    every day of it, and can tell a summer house from a wrong unit.
    """
    year, specs = bill.values.year, bill.values.tariff.inputs
    if "energy" not in measured or "energy" not in year:
        return list(found)
    little_used = from_mwh(year["energy"], "kWh") < SMALLEST_HOME

    def is_explained(key: str) -> bool:
        if key != without_month(key):
            # A summer month's peak, like its use, can be next to nothing.
            spec = specs[without_month(key)]
            return key in measured and (spec.adds_up or spec.key == "power")
        if key == "power" and month_keys(key)[0] in measured:
            # A summer's peaks are too small for the year that its heat is scaled up to.
            return True
        if key in ("energy", "volume", "power") and key in measured:
            return little_used
        # A size that is usual in itself was doubted only for the little heat beside it.
        return little_used and key in _SIZES and specs[key].is_usual(year[key])

    return [hint for hint in found if not is_explained(hint.key)]
