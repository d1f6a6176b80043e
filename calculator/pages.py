"""A record for each of a sheet's pages. The routes and the menu are made from these."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from calculator.change_form import ChangeForm
from calculator.forecast_form import ForecastForm
from calculator.page_form import PageForm
from calculator.parameters import Asks
from calculator.period_form import MovingForm, PeriodForm
from calculator.presenters.answer import present_answer
from calculator.presenters.bill import present_bill
from calculator.presenters.change import present_change, present_two_bills
from calculator.presenters.forecast import present_forecast, present_meter_table, present_years_bill
from calculator.presenters.normal_use import present_normal_use
from calculator.presenters.period import present_statement
from calculator.presenters.savings import present_savings
from calculator.presenters.switch import present_switch, present_switch_bills
from calculator.presenters.tables import has_other_tables, present_other_tables
from calculator.result import Result
from calculator.sheet_request import SheetRequest
from calculator.switch_form import SwitchForm
from calculator.year_form import ConnectionForm, YearForm
from tariffs.engine.analysis.fixed_part import has_prices
from tariffs.language import _
from tariffs.public_pages import NORMAL_USE, NORMAL_USE_QUESTION, PUBLIC_PAGES

Presenter = Callable[[PageForm, Result], dict[str, Any]]


@dataclass(frozen=True)
class Pane:
    """A costly fold, which follows the typing only while it is open.

    Its template is `panes/<name>.html`, and `section` is its name in `show=` and `hide=`.
    """

    name: str
    heading: str
    section: str
    is_offered: Callable[[PageForm], bool]
    present: Presenter
    # Whether the form's `in_pane` fields stand in this fold.
    has_fields: bool = False


@dataclass(frozen=True)
class Answer:
    """How a page shows its result, and the bill below it. The templates are in `answers/`."""

    template: str
    present: Presenter
    present_bill: Presenter
    bill_template: str = "bill"
    bill_heading: str = _("The bill, line by line")


PRICE = Answer("price", present_answer, present_bill)


@dataclass(frozen=True)
class Page:
    """A page without a form prices nothing, and only carries the figures along."""

    name: str
    form: type[PageForm] | None = None
    answer: Answer = PRICE
    panes: tuple[Pane, ...] = ()
    # Whether it can take its figures from a meter file.
    reads_files: bool = False

    @property
    def path(self) -> str:
        return "" if self is YEARLY else f"{self.name}/"

    @property
    def question(self) -> str:
        return PUBLIC_PAGES[self.name].question

    @property
    def asks(self) -> Asks:
        return self.form.asks if self.form else "year"

    def is_offered(self, sheet_request: SheetRequest) -> bool:
        return PUBLIC_PAGES[self.name].is_offered(sheet_request.utility, sheet_request.tariff)


_SAVINGS = Pane(
    "savings",
    _("What you can save"),
    "savings",
    lambda form: bool(form.tariff.locators) and has_prices(form.tariff),
    present_savings,
)
_TABLES = Pane(
    "tables",
    _("The prices behind it"),
    "bill",
    lambda form: has_other_tables(form.tariff, form.purpose),
    present_other_tables,
)
NORMAL_USE_PANE = Pane(
    NORMAL_USE,
    NORMAL_USE_QUESTION,
    "",
    lambda form: bool(form.in_pane),
    present_normal_use,
    has_fields=True,
)
_METER_TABLE = Pane(
    "meter-table", _("What should my meter show?"), "", lambda form: True, present_meter_table
)
_ASSUMPTIONS = Pane(
    "assumptions",
    _("What we assume"),
    "",
    lambda form: True,
    lambda form, result: {},
    has_fields=True,
)

YEARLY = Page(
    "calculator",
    YearForm,
    panes=(_SAVINGS, _TABLES, NORMAL_USE_PANE),
    reads_files=True,
)
FORECAST = Page(
    "forecast",
    ForecastForm,
    Answer("forecast", present_forecast, present_years_bill),
    (_METER_TABLE,),
    reads_files=True,
)
CHANGE = Page(
    "change",
    ChangeForm,
    Answer(
        "change", present_change, present_two_bills, "two_bills", _("The two bills, side by side")
    ),
    (NORMAL_USE_PANE,),
)
_STATEMENT = Answer("price", present_answer, present_statement)
MOVING = Page("moving", MovingForm, _STATEMENT)
PERIOD = Page("period", PeriodForm, _STATEMENT, reads_files=True)
SWITCH = Page(
    "switch",
    SwitchForm,
    Answer(
        "switch", present_switch, present_switch_bills, bill_heading=_("The costs, line by line")
    ),
    (_ASSUMPTIONS,),
)
CONNECTION = Page("connection", ConnectionForm, panes=(_TABLES,))
PRICES = Page("prices")

PAGES = (YEARLY, FORECAST, CHANGE, MOVING, PERIOD, SWITCH, CONNECTION, PRICES)
