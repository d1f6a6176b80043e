"""Do the worksheet's prices cover its costs, at the sales that it budgets?"""

from decimal import localcontext

from tariffs.budget.ratemaking.capacity import PER_MWH, capacity_prices, fixed_costs
from tariffs.budget.ratemaking.energy import energy_price, variable_costs
from tariffs.budget.ratemaking.forecast import check_forecast
from tariffs.budget.ratemaking.steps import total
from tariffs.budget.ratemaking.worksheet import Working, WorksheetContent
from tariffs.engine.money import EXACT, ZERO, cents
from tariffs.language import Message


def check_coverage(worksheet: WorksheetContent) -> Working | None:
    """Hold the income against the costs, for a worksheet in which `calculate` finds no fault.

    Fixed costs that are spread over a mean of 41,900 MWh are not covered by 36,000.
    """
    areas, capacity = worksheet.areas, worksheet.capacity
    with localcontext(EXACT):
        incomes = [energy_price(area).value * area.sales for area in areas]
        costs = [variable_costs(area).value for area in areas]
        if capacity:
            sales = sum((area.sales for area in areas), ZERO)
            for spread, price in capacity_prices(capacity).items():
                sold = sales if spread == PER_MWH else getattr(capacity, spread.setting).quantity
                incomes.append(price.value * sold)
            incomes.append(capacity.other_fees or ZERO)
            costs.append(fixed_costs(capacity).value)
        income = total(Message("Income at the budgeted sales"), [cents(one) for one in incomes])
        needed = total(Message("All the costs"), costs)
        if not areas or not needed.value:
            return None
        verdict = check_forecast(income.value, needed.value, worksheet.tolerance)
    return Working(None, (*income.steps, *needed.steps, verdict.step), verdict)
