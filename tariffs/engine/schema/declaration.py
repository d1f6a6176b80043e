"""The yearly declaration of how the heat was made."""

from typing import Annotated

from pydantic import Field

from tariffs.engine.schema.base import Model, NotNegative, Text, setting
from tariffs.language import _


class FuelShare(Model):
    label: Text = setting(_("Fuel or source"), _("For example: Wood chips."))
    percent: NotNegative = setting(_("Share (%)"), _("The shares add up to 100."))


class Emission(Model):
    label: Text = setting(_("Substance"), _("For example: NOx."))
    grams_per_kwh: NotNegative = setting(_("Grams per kWh"), _("Of heat delivered."))


class Declaration(Model):
    """What the heat was made of in one year, and what it emitted."""

    year: Annotated[int, Field(ge=1900, le=2200)] = setting(
        _("Year"), _("The year that the figures are for.")
    )
    fuels: tuple[FuelShare, ...] = setting(_("Fuel mix"), _("Shown as a bar."), default=(), most=20)
    renewable_percent: NotNegative | None = setting(
        _("Renewable share (%)"), _("Of the heat delivered."), default=None
    )
    co2_grams_per_kwh: NotNegative | None = setting(
        _("CO₂ (grams per kWh)"), _("Also used where switching is compared."), default=None
    )
    emissions: tuple[Emission, ...] = setting(
        _("Other emissions"), _("Such as SO₂ and NOx."), default=(), most=20
    )
