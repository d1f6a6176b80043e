"""The budget that a draft is held against: its worksheet's as it is now, or one that was typed."""

from decimal import Decimal
from typing import NamedTuple

from tariffs.budget.models import Origin, TypedBudget, Worksheet
from tariffs.budget.ratemaking.accounts import Balance
from tariffs.budget.ratemaking.carrying import start_from, taker_of
from tariffs.budget.ratemaking.forecast import TOLERANCE
from tariffs.budget.ratemaking.offers import Offer, offers
from tariffs.budget.ratemaking.worksheet import calculate
from tariffs.models import Sheet


class Budget(NamedTuple):
    """A typed figure goes before the worksheet's. All are before VAT."""

    offer: Offer | None = None
    tolerance: Decimal = TOLERANCE
    typed_costs: Decimal | None = None
    typed_bonus: Decimal | None = None
    # The name of last year's worksheet, if this year's does not start from its verification.
    unsettled: str = ""

    @property
    def costs(self) -> Decimal | None:
        return self.typed_costs or (self.offer.costs if self.offer else None)

    @property
    def bonus(self) -> Decimal | None:
        if self.typed_bonus is None and self.offer:
            return self.offer.bonus
        return self.typed_bonus


def budget_of(sheet: Sheet, origin: Origin | None) -> Budget:
    typed = TypedBudget.objects.filter(sheet=sheet).values_list("costs", "bonus").first()
    costs, bonus = (Decimal(text) if text else None for text in typed or ("", ""))
    if not origin:
        return Budget(None, TOLERANCE, costs, bonus)
    tolerance, waiting = origin.worksheet.parsed().tolerance, handed_on(origin.worksheet)
    return Budget(
        current_offer(origin), tolerance, costs, bonus, waiting.last.name if waiting else ""
    )


class HandedOn(NamedTuple):
    last: Worksheet
    # True if taking it over would change this worksheet.
    differs: bool
    # The balances that no part of this worksheet can take.
    homeless: list[Balance]


def handed_on(worksheet: Worksheet) -> HandedOn | None:
    """Return what is still to be done about last year's verification, if anything."""
    parsed = worksheet.parsed()
    others = [(one, one.parsed()) for one in worksheet.utility.worksheets.order_by("-edited_at")]
    last_years = (parsed.year - 1, parsed.illustrative)
    earlier = [(one, last) for one, last in others if (last.year, last.illustrative) == last_years]
    # A copy follows its source, however many other worksheets that year has.
    earlier = [pair for pair in earlier if pair[0].pk == worksheet.copied_from_id] or earlier
    if not (verified := [(one, last) for one, last in earlier if last.verification]):
        return None
    source, last = verified[0]
    homeless = [one for one in last.balances() if one.amount and not taker_of(one, parsed)]
    differs = start_from(last, parsed) != parsed
    return HandedOn(source, differs, homeless) if differs or homeless else None


def remember(sheet: Sheet, budget: Budget) -> None:
    typed = {"costs": as_text(budget.typed_costs), "bonus": as_text(budget.typed_bonus)}
    TypedBudget.objects.update_or_create(sheet=sheet, defaults=typed)


def current_offer(origin: Origin) -> Offer | None:
    """Find the draft's area or product in the worksheet, which may have renamed it."""
    parsed = origin.worksheet.parsed()
    every = [] if calculate(parsed).faults else offers(parsed)
    named = [offer for offer in every if str(offer.name) == origin.offer]
    unchanged = [offer for offer in every if not has_changed(origin, offer)]
    return next((found[0] for found in (named, unchanged, every) if len(found) == 1), None)


def has_changed(origin: Origin, offer: Offer | None) -> bool:
    """True if the worksheet's costs or bonus are no longer those that the draft was made from."""
    then = [Decimal(text or 0) for text in (origin.costs, origin.bonus)]
    return not offer or then != [offer.costs or 0, offer.bonus or 0]


def as_text(amount: Decimal | None) -> str:
    return "" if amount is None else format(amount, "f")
