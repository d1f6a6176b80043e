"""Which part of a bill stays the same whatever is used, and which parts a sheet lacks."""

from decimal import Decimal

from tariffs.engine.bill import Bill
from tariffs.engine.schema import Charge
from tariffs.engine.tariff import Tariff
from tariffs.language import Message


def is_fixed(tariff: Tariff, charge: Charge) -> bool:
    """A cap is fixed if all that it limits is."""
    if charge.kind == "fee":
        return not charge.quantity or not tariff.describe(charge.quantity).adds_up
    limited = [other for other in tariff.sheet.charges if other.key in charge.charges]
    return charge.kind == "cap" and all(is_fixed(tariff, other) for other in limited)


def fixed_part(bill: Bill) -> Decimal:
    """Return the fixed charges with VAT. The rest of the total follows the use."""
    tariff = bill.values.tariff
    return bill.subtotal(line for line in bill.lines if is_fixed(tariff, line.charge)).total


def has_prices(tariff: Tariff) -> bool:
    """Return False for a sheet that is only a rule, which gives a percentage and no bill."""
    return any(
        c.kind == "fee" or (c.kind == "adjustment" and c.is_per_unit) for c in tariff.sheet.charges
    )


def why_no_bill(tariff: Tariff) -> Message | None:
    if tariff.prices("year") and has_prices(tariff):
        return None
    return Message("This sheet has no prices, so it gives no bill.")


def prices_the_heat(tariff: Tariff) -> bool:
    """Return False for a sheet that has only a rule, or only fixed charges."""
    return any(
        charge.kind == "fee" and charge.purpose == "year" and not is_fixed(tariff, charge)
        for charge in tariff.sheet.charges
    )


def lacks_fixed_charges(tariff: Tariff) -> bool:
    """Tell whether the sheet has none, and says that it leaves something out."""
    charges = (charge for charge in tariff.sheet.charges if charge.purpose == "year")
    return bool(tariff.sheet.not_included) and not any(is_fixed(tariff, one) for one in charges)
