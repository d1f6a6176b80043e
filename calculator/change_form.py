"""The form for "Why has my bill changed?": two columns, as on two annual statements."""

from dataclasses import dataclass
from functools import cached_property

from calculator.page_form import PageForm
from calculator.result import Result
from tariffs.answers.change import hints_on_year
from tariffs.answers.years import LAST_SHEET, TwoYears, two_years
from tariffs.engine import Bill, ReadingError, Readings, Tariff
from tariffs.engine.inputs import is_given
from tariffs.household import Basis, Figure, Figures, Source
from tariffs.household.change import Change, complete_both, explain_change
from tariffs.household.figures import LAST, readings_of
from tariffs.household.inputs import WEATHER_LAST, WEATHER_NOW
from tariffs.language import Message

_MAIN = ("energy", "volume", "return_temp", "cooling")


@dataclass(frozen=True, kw_only=True)
class ChangeResult(Result):
    change: Change
    years: TwoYears
    has_weather: bool

    @property
    def last(self) -> Figures:
        return self.household.under(LAST)

    @property
    def estimates(self) -> dict[str, Figure]:
        """This year's, and those that only last year needed."""
        last = {key: one for key, one in self.last.items() if one.source == Source.ESTIMATED}
        return last | super().estimates


class ChangeForm(PageForm):
    @cached_property
    def years(self) -> TwoYears:
        place = self.sheet_request.utility, self.sheet_request.listing, self.tariff
        try:
            return two_years(*place, self.parameters.get(LAST_SHEET))
        except ReadingError:
            self.other_errors.append(Message("The sheet to compare with is not published."))
            return two_years(*place)

    @property
    def unparsed(self) -> dict[str, str]:
        key = self.parameters.get(LAST_SHEET, "")
        return {LAST_SHEET: key} if key in self.sheet_request.utility.sheets else {}

    @property
    def hidden(self) -> dict[str, str]:
        return super().hidden | self.unparsed

    def _tariffs(self) -> list[Tariff]:
        return [stretch.tariff for stretch in (*self.years.last, *self.years.this)]

    def _add_fields(self, outline: Readings) -> None:
        tariffs = self._tariffs()[::-1]
        needed = {spec.key: spec for one in tariffs for spec in one.plan(outline).inputs}
        pairs = {
            key: [self._field(self.specs[LAST + key], LAST), self._field(spec)]
            for key, spec in needed.items()
            if not spec.published or is_given(key, self.known.year)
        }
        pairs["weather."] = [self._field(self.specs[name]) for name in (WEATHER_LAST, WEATHER_NOW)]
        for key, pair in pairs.items():
            for field, year in zip(pair, self.years.names, strict=True):
                field.year = year
            (self.main if key in _MAIN else self.folded).extend(pair)
        if "energy" in needed:
            self._add_helpers("area")
            self._add_home(has_pane=True)

    def _price(self) -> Result:
        years = self.years.last, self.years.this
        household = complete_both(years, self.known)
        self._show_estimates(household)
        last, now = readings_of(household.under(LAST)), readings_of(household.year)
        given = [household.number(name) for name in (WEATHER_LAST, WEATHER_NOW)]
        utility = self.sheet_request.utility
        weather = self.years.degree_days(utility, *given)
        # Heat that is only taken as unchanged would show as weather, and as the same less use.
        if not any(given) and not all(
            is_given("energy", one) for one in (self.known.year, self.known.under(LAST))
        ):
            weather = None
        for name, figure in zip((WEATHER_LAST, WEATHER_NOW), weather or (), strict=False):
            if field := self.find(name):
                field.estimate = Figure(round(figure, 0), basis=Basis.ASSUMED)
        change = explain_change(years, last, now, self.years.on_the_sheets_scale(utility, weather))
        self.add_hints(hints_on_year(change.after, now, household.unit))
        earlier = hints_on_year(change.before, last, household.unit)
        self.add_hints(hint._replace(key=LAST + hint.key) for hint in earlier)
        self._remark_on_the_water(last, now)
        after = change.after
        return ChangeResult(
            household,
            household.year,
            after if isinstance(after, Bill) else after.parts[-1].year,
            change=change,
            years=self.years,
            has_weather=weather is not None,
        )

    def _remark_on_the_water(self, last: Readings, now: Readings) -> None:
        """The same water for another heat would pass for a change in the cooling."""
        text = Message("Type the water for both years. Until then it is taken as the same.")
        for field in self.main:
            is_copied = field.estimate and field.estimate.basis == Basis.UNCHANGED
            if field.spec.key == "volume" and is_copied and last.get("energy") != now.get("energy"):
                field.add_remark("hint", text)
