"""When a utility's customers pay on account, and when the year is settled."""

from typing import Annotated

from pydantic import Field

from tariffs.engine.schema.base import Model, MonthNumber, setting
from tariffs.language import _


class Instalments(Model):
    """The due dates of a heat year's instalments."""

    months: tuple[MonthNumber, ...] = setting(
        _("Months"), _("Those in which an instalment falls due."), most=12
    )
    day: Annotated[int, Field(ge=1, le=31)] = setting(
        _("Day of the month"), _("In a shorter month, its last day."), default=1
    )
    year_starts: MonthNumber | None = setting(
        _("The heat year starts in"), _("Left out, it follows the sheet's dates."), default=None
    )
    settled_in: MonthNumber | None = setting(
        _("The annual statement is settled in"),
        _("A month after the heat year has ended."),
        default=None,
    )
