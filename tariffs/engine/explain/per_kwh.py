"""A price per MWh as a price per kWh, which many utilities print beside it."""

from collections.abc import Sequence
from decimal import Decimal

from tariffs.engine.explain.price_list import ListedPrice
from tariffs.engine.money import EXACT, PER_MWH, as_printed, trimmed
from tariffs.engine.schema import Charge
from tariffs.language import Message

_FOUR_PLACES = Decimal("0.0001")


def per_kwh(charge: Charge, prices: Sequence[ListedPrice]) -> ListedPrice | None:
    """466.00 per MWh is 0.4660 per kWh. None unless the charge has one price per MWh."""
    if (
        charge.kind != "fee"
        or charge.price is None
        or charge.follows
        or (charge.quantity, charge.unit) != ("energy", "MWh")
    ):
        return None
    exact = trimmed(EXACT.divide(charge.price, PER_MWH["kWh"]))
    price = padded if (padded := as_printed(exact, _FOUR_PLACES)) == exact else exact
    per = Message("per {unit}", unit="kWh")
    return prices[0]._replace(per=per, price=price, printed=None, erratum=None)
