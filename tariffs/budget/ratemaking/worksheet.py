"""A whole worksheet, and everything that follows from it."""

from collections.abc import Callable, Iterator
from decimal import Decimal, localcontext
from typing import NamedTuple, TypeVar

from tariffs.budget.ratemaking.accounts import Balance, YearAccounts, closing_balances
from tariffs.budget.ratemaking.capacity import Capacity, capacity_prices
from tariffs.budget.ratemaking.capital import life_warnings
from tariffs.budget.ratemaking.connection import connection_price
from tariffs.budget.ratemaking.cooling import (
    CoolingTariff,
    cooling_tariff,
    incentive_warnings,
    mean_cooling,
)
from tariffs.budget.ratemaking.costs import CalendarYear
from tariffs.budget.ratemaking.energy import Area, energy_price
from tariffs.budget.ratemaking.forecast import TOLERANCE, Forecast, Verdict, check_forecast
from tariffs.budget.ratemaking.gas import GasLinked, gas_prices
from tariffs.budget.ratemaking.peak_capacity import PeakCapacity, monthly_payment
from tariffs.budget.ratemaking.peak_energy import PeakEnergy, peak_energy_price
from tariffs.budget.ratemaking.steps import WorkingStep, in_unit
from tariffs.engine.checks import Fault, Place, SheetError
from tariffs.engine.checks.faults import within
from tariffs.engine.money import EXACT
from tariffs.engine.schema.base import Model, setting
from tariffs.language import Formula, Message, _

AnyPart = TypeVar("AnyPart", bound=Model)


class WorksheetContent(Model):
    """One year's budget. Every part but the year can be left out."""

    year: CalendarYear = setting(_("Budget year"), _("The year that the prices are for."))
    illustrative: bool = setting(
        _("The costs are illustrative"),
        _("A draft made from them marks its prices as stand-ins."),
        default=False,
    )
    areas: tuple[Area, ...] = setting(
        _("Variable costs"),
        _("They give the energy price, divided by the budgeted sales."),
        default=(),
        most=20,
    )
    capacity: Capacity | None = setting(
        _("Fixed costs"),
        _("They give a price per m², per meter, per kW or per MWh, or several of these."),
        default=None,
    )
    cooling: CoolingTariff | None = setting(
        _("Cooling tariff"),
        _("A rebate for each degree of cooling above the network's mean, and a surcharge below."),
        default=None,
    )
    gas: GasLinked | None = setting(
        _("Gas-linked tariff"),
        _("A share of what the same heat would cost from the customer's own gas boiler."),
        default=None,
    )
    peak_capacity: PeakCapacity | None = setting(
        _("Peak and reserve production: capacity payment"),
        _("The fixed costs of standing ready, paid by the month."),
        default=None,
    )
    peak_energy: PeakEnergy | None = setting(
        _("Peak and reserve production: energy price"),
        _("The variable costs ÷ the heat delivered."),
        default=None,
    )
    forecast: Forecast | None = setting(
        _("Check of the forecast"),
        _("During the year: does the income still match the costs?"),
        default=None,
    )
    verification: YearAccounts | None = setting(
        _("The year's verification"),
        _("The actual income and costs give the balance that next year starts from."),
        default=None,
    )

    def balances(self) -> list[Balance]:
        """What the verification hands on to next year."""
        if not self.verification:
            return []
        distribution = [self.capacity, *self.areas]
        return closing_balances(self.verification, distribution, self.cooling, self.peak_capacity)

    @property
    def tolerance(self) -> Decimal:
        """How many percent the income may be from the costs."""
        return self.forecast.tolerance if self.forecast else TOLERANCE


class Working(NamedTuple):
    """The arithmetic of one part, under a heading if the part has several."""

    heading: Message | None
    steps: tuple[WorkingStep, ...]
    verdict: Verdict | None = None
    warnings: tuple[Message, ...] = ()


class Calculation(NamedTuple):
    """A part with a fault has no working, and the others keep theirs."""

    workings: dict[str, list[Working]]
    faults: list[Fault]


def calculate(worksheet: WorksheetContent) -> Calculation:
    done = Calculation({}, [])

    def work(
        place: Place, part: AnyPart | None, method: Callable[[AnyPart], Iterator[Working]]
    ) -> None:
        try:
            if part:
                done.workings.setdefault(str(place[0]), []).extend(list(method(part)))
        except SheetError as error:
            done.faults.extend(within(place, error.faults))

    def peak_capacity(peak: PeakCapacity) -> Iterator[Working]:
        steps = monthly_payment(peak, worksheet.year).steps
        yield Working(None, steps, warnings=tuple(life_warnings(peak.investments)))

    def verification(accounts: YearAccounts) -> Iterator[Working]:
        if accounts.sales:
            step = WorkingStep(Message("Actual sales"), Formula(""), in_unit(accounts.sales, "MWh"))
            yield Working(None, (step,))
        yield from (Working(balance.title, balance.steps) for balance in worksheet.balances())

    with localcontext(EXACT):
        for at, area in enumerate(worksheet.areas):
            work(("areas", at), area, _area)
        work(("capacity",), worksheet.capacity, _capacity)
        work(("cooling",), worksheet.cooling, _cooling)
        work(("gas",), worksheet.gas, _gas)
        work(("peak_capacity",), worksheet.peak_capacity, peak_capacity)
        work(("peak_energy",), worksheet.peak_energy, _peak_energy)
        work(("forecast",), worksheet.forecast, _forecast)
        work(("verification",), worksheet.verification, verification)
    return done


def _area(area: Area) -> Iterator[Working]:
    connection = connection_price(area.connection).steps if area.connection else ()
    yield Working(Formula("{name}", name=area.name), energy_price(area).steps + connection)


def _capacity(capacity: Capacity) -> Iterator[Working]:
    yield Working(None, tuple(step for p in capacity_prices(capacity).values() for step in p.steps))


def _cooling(cooling: CoolingTariff) -> Iterator[Working]:
    steps = cooling_tariff(cooling).steps + mean_cooling(cooling).steps
    yield Working(None, steps, warnings=tuple(incentive_warnings(cooling)))


def _gas(gas: GasLinked) -> Iterator[Working]:
    for number, price in enumerate(gas_prices(gas), 1):
        yield Working(Message("Step {number}", number=number), price.steps)


def _peak_energy(peak: PeakEnergy) -> Iterator[Working]:
    yield Working(None, peak_energy_price(peak).steps)


def _forecast(forecast: Forecast) -> Iterator[Working]:
    verdict = check_forecast(forecast.income, forecast.costs, forecast.tolerance)
    yield Working(None, (verdict.step,), verdict)
