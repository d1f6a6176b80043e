"""Why has my bill changed?"""

from collections.abc import Mapping

from typing_extensions import TypedDict

from tariffs.answers import plain
from tariffs.answers.years import LAST_SHEET, TwoYears, two_years
from tariffs.catalogue import Listing, PublicUtility
from tariffs.engine import Bill, ReadingError, Readings
from tariffs.engine.analysis.hints import Hint, hints, period_hints
from tariffs.engine.periods import Statement
from tariffs.engine.readings.plain import energy_unit
from tariffs.engine.schema import Text
from tariffs.household.change import explain_change, last_years_readings
from tariffs.household.figures import LAST
from tariffs.household.inputs import WEATHER_LAST, WEATHER_NOW, YEARS_WEATHER
from tariffs.language import Formula, Language, Message
from tariffs.serializers import FigureText

NO_EARLIER_SHEET = Message("There is no earlier price sheet, so both years have today's prices.")
NO_WEATHER = Message(
    "We do not know how cold the two years were, so the weather counts as your use."
)


class CausesJson(TypedDict):
    prices: FigureText
    weather: FigureText
    use: FigureText
    temperature: FigureText
    home: FigureText


class ChangeJson(plain.AnswerJson):
    before: FigureText
    after: FigureText
    change: FigureText
    causes: CausesJson
    last_sheet: str | None
    reason: str | None


def reasons_for_new_prices(years: TwoYears) -> list[Text]:
    """Return the utility's own words on each sheet that took over after last year began."""
    new = [stretch for stretch in years.this if stretch.key != years.last[0].key]
    reasons = (stretch.tariff.sheet.reason_for_change for stretch in new if years.earlier)
    return [reason for reason in reasons if reason]


def hints_on_year(bill: Bill | Statement, readings: Readings, unit: str) -> list[Hint]:
    if isinstance(bill, Statement):
        return period_hints(bill, readings, unit)
    return hints(bill, readings, unit)


def change_json(
    utility: PublicUtility, listing: Listing, given: Mapping[str, str], language: Language
) -> ChangeJson:
    """Raises ReadingError."""
    years = two_years(utility, listing, listing.tariff, given.get(LAST_SHEET, "").strip())
    tariffs = [stretch.tariff for stretch in (*years.last, *years.this)]
    now = plain.read_readings(tariffs[::-1], given)
    of_last = {k.removeprefix(LAST): text for k, text in given.items() if k.startswith(LAST)}
    try:
        differing = plain.read_readings(tariffs, {"unit": given.get("unit", ""), **of_last})
    except ReadingError as error:
        faults = {LAST + key: causes for key, causes in error.errors.items() if key in of_last}
        raise ReadingError(faults) from None
    last = last_years_readings(years.last[-1].tariff, now, differing)
    figures = plain.read_figures(YEARS_WEATHER, given)
    weather = years.degree_days(utility, figures.get(WEATHER_LAST), figures.get(WEATHER_NOW))
    found = explain_change(
        (years.last, years.this), last, now, years.on_the_sheets_scale(utility, weather)
    )

    unit = energy_unit(given.get("unit")) or "MWh"
    warnings = plain.named(tariffs[-1], hints_on_year(found.after, now, unit)) + [
        Formula("{year}, {hint}", year=years.names[0], hint=hint)
        for hint in plain.named(tariffs[0], hints_on_year(found.before, last, unit))
    ]
    notes = [*([] if years.earlier else [NO_EARLIER_SHEET]), *([] if weather else [NO_WEATHER])]
    own = [name for name in given if not name.startswith(LAST)]
    unknown = plain.unknown_among(own, tariffs, YEARS_WEATHER)
    unknown += [LAST + name for name in plain.unknown_among(of_last, tariffs, ["sheet"])]
    prices, by_weather, use, temperature, home = map(str, found.causes.values())
    return {
        "before": str(found.before.totals.total),
        "after": str(found.after.totals.total),
        "change": str(found.amount),
        "causes": {
            "prices": prices,
            "weather": by_weather,
            "use": use,
            "temperature": temperature,
            "home": home,
        },
        "last_sheet": years.earlier.key if years.earlier else None,
        "reason": " ".join(map(language.text, reasons_for_new_prices(years))) or None,
        **plain.answer_json(
            utility, listing, language, notes + plain.left_out(listing.tariff), warnings, unknown
        ),
    }
