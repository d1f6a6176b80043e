"""A rule for whole years is not on the bill for less, so its figures are not asked for."""

from calculator.quoting import outline
from tariffs.engine import Tariff
from tariffs.engine.periods import SheetPeriod
from tariffs.engine.periods.calendar import year_end
from tariffs.engine.periods.statement import period_inputs
from tariffs.engine.plan import depends_on
from tariffs.engine.tariff import cached_on_tariff


def without_idle_rules(stretches: list[SheetPeriod], given: dict[str, str]) -> list[SheetPeriod]:
    """Figures that were given keep their fields, and so follow to the other pages."""
    if stretches[-1].last >= year_end(stretches[0].first):
        return stretches
    lean = [stretch._replace(tariff=_for_part_of_a_year(stretch.tariff)) for stretch in stretches]
    if lean == stretches:
        return stretches
    known = outline([stretch.tariff for stretch in stretches], given)
    before, after = ({spec.key for spec in period_inputs(one, known)} for one in (stretches, lean))
    # A reading's months and registers are named after it.
    is_given = any(
        text and name.startswith(key) for name, text in given.items() for key in before - after
    )
    return stretches if is_given else lean


@cached_on_tariff
def _for_part_of_a_year(tariff: Tariff) -> Tariff:
    charges = tariff.sheet.charges
    # A rule that another charge is taken of stays, so that no amount can change.
    bases = {key for charge in charges for key in depends_on(charge)}
    kept = tuple(
        charge
        for charge in charges
        if charge.kind != "adjustment" or not charge.whole_years_only or charge.key in bases
    )
    return tariff if kept == charges else Tariff(tariff.sheet.model_copy(update={"charges": kept}))
