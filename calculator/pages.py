"""A record for each of a sheet's pages. The routes and the menu are made from these."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from calculator.page_form import PageForm
from calculator.parameters import Asks
from calculator.period_form import MovingForm, PeriodForm
from calculator.presenters.answer import has_prices
from calculator.presenters.comparison import present_comparisons
from calculator.presenters.savings import present_savings
from calculator.presenters.tables import has_other_tables, present_other_tables
from calculator.result import Result
from calculator.year_form import ConnectionForm, YearForm
from tariffs.engine import Tariff
from tariffs.language import _


@dataclass(frozen=True)
class Pane:
    """A costly fold, which follows the typing only while it is open.

    Its template is `panes/<name>.html`, and `section` is its name in `show=` and `hide=`.
    """

    name: str
    heading: str
    section: str
    is_offered: Callable[[PageForm], bool]
    present: Callable[[PageForm, Result], dict[str, Any]]


@dataclass(frozen=True)
class Page:
    """A page without a form prices nothing, and only carries the figures along."""

    name: str
    path: str
    question: str
    is_offered: Callable[[Tariff], bool]
    form: type[PageForm] | None = None
    panes: tuple[Pane, ...] = ()
    # Whether it can take its figures from a meter file.
    reads_files: bool = False

    @property
    def asks(self) -> Asks:
        return self.form.asks if self.form else "year"


def _bills_a_year(tariff: Tariff) -> bool:
    return tariff.prices("year") and has_prices(tariff)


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
_COMPARISON = Pane(
    "comparison",
    _("Compare with other years"),
    "bill",
    lambda form: (
        has_prices(form.tariff)
        and any(form.sheet_request.utility.neighbours(form.sheet_request.listing))
    ),
    present_comparisons,
)

YEARLY = Page(
    "calculator",
    "",
    _("What does my heat cost?"),
    lambda tariff: tariff.prices("year"),
    YearForm,
    (_SAVINGS, _TABLES, _COMPARISON),
    reads_files=True,
)
MOVING = Page("moving", "moving/", _("What do I pay if I move out?"), _bills_a_year, MovingForm)
PERIOD = Page(
    "period", "period/", _("What does a period cost?"), _bills_a_year, PeriodForm, reads_files=True
)
CONNECTION = Page(
    "connection",
    "connection/",
    _("What does it cost to connect?"),
    lambda tariff: tariff.prices("connection"),
    ConnectionForm,
    (_TABLES,),
)
PRICES = Page("prices", "prices/", _("Tariff sheet"), lambda tariff: True)

PAGES = (YEARLY, MOVING, PERIOD, CONNECTION, PRICES)
