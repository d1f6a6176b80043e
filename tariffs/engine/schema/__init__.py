"""The schema of a sheet. The database, the admin's forms, the file and its reference follow it."""

from tariffs.engine.schema.adjustment import (
    Adjustment,
    Grid,
    GridRow,
    LimitRow,
    RateStep,
    Rule,
    Side,
    Slide,
)
from tariffs.engine.schema.base import Model, Text
from tariffs.engine.schema.cap import Cap
from tariffs.engine.schema.charge import Condition, Purpose
from tariffs.engine.schema.declaration import Declaration, Emission, FuelShare
from tariffs.engine.schema.example import Example, PrintedFigure
from tariffs.engine.schema.fee import (
    Band,
    ChoicePrice,
    Cover,
    Fee,
    Follows,
    MonthPrice,
    OtherPrice,
    Tier,
)
from tariffs.engine.schema.instalments import Instalments
from tariffs.engine.schema.meter import BillingPower, MeanReturn, MeterWindow, Signature
from tariffs.engine.schema.readings import (
    ChoiceReading,
    Cooling,
    NumberReading,
    Option,
    Profile,
    PublishedValue,
    SumReading,
    Term,
)
from tariffs.engine.schema.sheet import Charge, TariffSheet, UtilityDetails

__all__ = [
    "Adjustment",
    "Band",
    "BillingPower",
    "Cap",
    "Charge",
    "ChoicePrice",
    "ChoiceReading",
    "Condition",
    "Cooling",
    "Cover",
    "Declaration",
    "Emission",
    "Example",
    "Fee",
    "Follows",
    "FuelShare",
    "Grid",
    "GridRow",
    "Instalments",
    "LimitRow",
    "MeanReturn",
    "MeterWindow",
    "Model",
    "MonthPrice",
    "NumberReading",
    "Option",
    "OtherPrice",
    "PrintedFigure",
    "Profile",
    "PublishedValue",
    "Purpose",
    "RateStep",
    "Rule",
    "Side",
    "Signature",
    "Slide",
    "SumReading",
    "TariffSheet",
    "Term",
    "Text",
    "Tier",
    "UtilityDetails",
]  # fmt: skip
