"""What a fee's prices come to today, where they follow only what the utility publishes."""

from collections.abc import Sequence
from decimal import localcontext

from tariffs.engine.charges.fees import followed_price
from tariffs.engine.explain.price_list import ListedPrice, fee_price_per, rounded_price
from tariffs.engine.explain.sums import behind
from tariffs.engine.inputs import MONTHS
from tariffs.engine.money import EXACT, trimmed
from tariffs.engine.readings.validation import published_values
from tariffs.engine.readings.values import YEAR
from tariffs.engine.schema import Charge
from tariffs.engine.tariff import Tariff
from tariffs.language import Message, Month, joined


def current_prices(
    tariff: Tariff, charge: Charge, listed: Sequence[ListedPrice]
) -> list[ListedPrice]:
    """`listed` are the charge's prices as entered. Empty if they depend on the householder."""
    if charge.kind != "fee" or not (key := charge.price_from or charge.followed):
        return []
    found = []
    with localcontext(EXACT):
        values = published_values(tariff)
        if key not in values.year or (charge.price_from and charge.follows):
            return []
        by_month = charge.by_month and not values.monthly.keys().isdisjoint(behind(tariff, [key]))
        for month in MONTHS if by_month else (YEAR,):
            when = joined("", [Month(month)]) if month else Message("Current price")
            if charge.price_from:
                price = trimmed(values.figure(key, month))
                per = fee_price_per(tariff, charge)
                found.append(
                    ListedPrice(
                        (), when, per, price, charge.vat_free, vat_percent=charge.vat_percent
                    )
                )
            for one in listed:
                if one.is_limit or (month and charge.monthly_prices and one.row != month - 1):
                    continue
                price = rounded_price(followed_price(charge, one.price, values, month), one.price)
                detail = joined(", ", [when, one.detail]) if one.detail else when
                if month and charge.monthly_prices:
                    detail = joined(", ", [Message("Current price"), one.detail])
                found.append(one._replace(detail=detail, price=price, printed=None, erratum=None))
    return found
