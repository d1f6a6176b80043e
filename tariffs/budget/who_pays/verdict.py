"""Holds all that the customers pay against all the costs."""

from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from tariffs.budget.budgets import Budget
from tariffs.budget.ratemaking.forecast import check_forecast
from tariffs.budget.ratemaking.impact import Summary
from tariffs.budget.ratemaking.offers import pays_for_connecting
from tariffs.budget.who_pays.report import signed
from tariffs.engine import Tariff
from tariffs.engine.money import ZERO, trimmed
from tariffs.language import Language, Message, Money


def budget_lines(draft: Tariff) -> list[str]:
    """List the lines that pay the costs. Nothing, which means all, unless one repays connecting."""
    yearly = [charge for charge in draft.sheet.charges if charge.purpose == "year"]
    paying = [charge.key for charge in yearly if not pays_for_connecting(charge)]
    return paying if len(paying) < len(yearly) else []


def present(summary: Summary, budget: Budget, language: Language) -> dict[str, Any] | None:
    if not (costs := budget.costs) or not summary.customers:
        return None
    bills, bonus, say = summary.budget_revenue, budget.bonus or ZERO, language.say
    verdict, difference = (
        check_forecast(bills + bonus, costs, budget.tolerance),
        bills + bonus - costs,
    )
    percent = signed(say(verdict.step.result), trimmed(difference / costs, 4))
    figures = [
        (Message("The bills bring in"), language.money(bills)),
        *[(Message("Bonus to share"), language.money(bonus))] * bool(bonus),
        (Message("All the costs"), language.money(costs)),
        (Message("Difference"), f"{signed(language.money(difference), difference)} ({percent})"),
    ]
    doubts = [say(doubt) for doubt in doubts_about(budget, summary.after.energy)]
    if summary.bad_rows:
        doubts.append(say(Message("The rows that could not be priced bring in nothing here.")))
    offer = budget.offer if budget.offer and budget.offer.costs == costs else None
    return {
        "figures": [(say(label), figure) for label, figure in figures],
        "text": say(verdict.message),
        "doubts": doubts,
        "is_met": not verdict.calls_for_new_prices and not doubts,
        "without_connecting": bills != summary.after.totals.net,
        "costs": [
            (language.text(name), language.money(amount))
            for name, amount in (offer.cost_lines if offer else ())
        ],
        "all_costs": language.money(costs),
    }


def doubts_about(budget: Budget, listed: Decimal) -> Iterator[Message]:
    """Say why the costs may not be those that a list of so many MWh has to cover."""
    if budget.unsettled:
        yield Message(
            "The worksheet does not start from the verification in “{name}”, so these costs may "
            "lack a balance.",
            name=budget.unsettled,
        )
    if not (offer := budget.offer):
        return
    if offer.costs and offer.costs != budget.costs:
        text = Message("The costs are typed. The worksheet has {costs}.", costs=Money(offer.costs))
        yield text
    elif offer.sales and abs(listed - offer.sales) * 100 > offer.sales * budget.tolerance:
        yield Message(
            "The list has {listed} MWh, but the costs are budgeted for {budgeted} MWh.",
            listed=trimmed(listed, 0),
            budgeted=trimmed(offer.sales, 0),
        )
