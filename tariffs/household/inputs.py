"""The figures that the answers ask for beside a sheet's readings."""

from dataclasses import replace
from decimal import Decimal

from tariffs.engine.inputs import MONTHS, Answer, Input
from tariffs.household.figures import BUILT, HOME_KIND
from tariffs.language import Message, Month

EACH, LEFT = "instalments.each", "instalments.left"
WEATHER_LAST, WEATHER_NOW = "weather.last", "weather.now"
WEATHER_MONTHS = {month: f"weather.{month:02}" for month in MONTHS}
MOST_DEGREE_DAYS_IN_A_MONTH = 1500

PAID = Input(
    "paid",
    Message("Paid so far"),
    help=Message("The sum of your instalments for these days, with VAT."),
    usual_from=Decimal(200),
    optional=True,
)
INSTALMENTS = {
    EACH: Input(
        EACH,
        Message("Each instalment"),
        help=Message("What you pay on account each time, with VAT."),
        usual_from=Decimal(30),
    ),
    LEFT: Input(
        LEFT,
        Message("Instalments left"),
        help=Message("How many you have still to pay in this heat year."),
        maximum=Decimal(12),
        whole=True,
    ),
}
MONTHS_WEATHER = {
    name: Input(
        name,
        Message("Degree days in {month}", month=Month(month)),
        maximum=Decimal(MOST_DEGREE_DAYS_IN_A_MONTH),
        optional=True,
    )
    for month, name in WEATHER_MONTHS.items()
}
_A_YEARS_WEATHER = Input(
    "",
    Message("Degree days"),
    help=Message("How cold the year was. Many annual statements give it."),
    minimum=Decimal(500),
    maximum=Decimal(10_000),
    usual_from=Decimal(500),
    optional=True,
)
YEARS_WEATHER = {name: replace(_A_YEARS_WEATHER, key=name) for name in (WEATHER_LAST, WEATHER_NOW)}
KINDS_OF_HOME = {
    "detached": Message("Detached house"),
    "terraced": Message("Terraced house"),
    "flat": Message("Flat"),
}
HOME = {
    HOME_KIND: Input(
        HOME_KIND,
        Message("Kind of home"),
        default="detached",
        options=tuple(map(Answer._make, KINDS_OF_HOME.items())),
    ),
    BUILT: Input(
        BUILT,
        Message("Year built"),
        help=Message("With four digits, such as 1965."),
        minimum=Decimal(1000),
        maximum=Decimal(2200),
        whole=True,
        optional=True,
    ),
}
