"""What similar homes use."""

from decimal import Decimal
from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from tariffs.admin.fields import FigureField, LineField
from tariffs.admin.utility_settings.base import Card, SettingsForm, Table
from tariffs.catalogue import similar_homes_of
from tariffs.household.inputs import KINDS_OF_HOME
from tariffs.household.similar_homes import BuildingPeriod, SimilarHomes

_ROWS = range(1, 11)
_BUILT_TO = _("Built up to and including")


class HomesForm(SettingsForm):
    title = _("Similar homes")

    source = LineField(
        label=_("Source"), required=False, max_length=200, help_text=_("Householders see it.")
    )

    def add_fields(self) -> None:
        self._kinds = {kind: self.language.say(name) for kind, name in KINDS_OF_HOME.items()}
        for row in _ROWS:
            self.fields[f"built_to_{row}"] = forms.IntegerField(
                label=f"{_BUILT_TO} ({row})",
                required=False,
                min_value=1000,
                max_value=2200,
                widget=forms.TextInput({"inputmode": "numeric"}),
            )
            for kind, name in self._kinds.items():
                self.fields[f"{kind}_{row}"] = FigureField(
                    label=f"{name} ({row})", required=False, least=20, most=1000, unit="kWh/m²"
                )
        if homes := similar_homes_of(self.utility):
            self.initial["source"] = homes.source
            for row, period in zip(_ROWS, homes.periods, strict=False):
                self.initial |= {f"{name}_{row}": value for name, value in period}

    def clean(self) -> dict[str, Any]:
        cleaned = super().clean() or {}
        rows: dict[int, dict[str, int | Decimal | None]] = {
            row: {name: cleaned.get(f"{name}_{row}") for name in BuildingPeriod.model_fields}
            for row in _ROWS
        }
        used = {row: one for row, one in rows.items() if any(one[kind] for kind in self._kinds)}
        seen = set()
        for row, period in used.items():
            if period["built_to"] in seen and not self.errors:
                text = _("Give each row its own last year. Only the newest homes go without.")
                self.add_error(f"built_to_{row}", text)
            seen.add(period["built_to"])
        if used and not cleaned.get("source"):
            self.add_error("source", _("Name the source of the figures."))
        self._periods = sorted(used.values(), key=lambda period: period["built_to"] or 9999)
        return cleaned

    def cards(self) -> list[Card]:
        rows = [
            ("", self.named(*(f"{name}_{row}" for name in BuildingPeriod.model_fields)))
            for row in _ROWS
        ]
        text = _(
            "The mean use in a year, by the kind of home and when it was built. It goes into every "
            "estimate, and answers “Is my use normal?”. Leave the last year empty for the newest "
            "homes. With an empty table, nothing is claimed."
        )
        return [
            Card("", self.named("source"), text, Table([_BUILT_TO, *self._kinds.values()], rows))
        ]

    def values(self) -> dict[str, Any]:
        if not self._periods:
            return {"similar_homes": {}}
        homes = {"source": self.cleaned_data["source"], "periods": self._periods}
        return {"similar_homes": SimilarHomes.model_validate(homes).model_dump(mode="json")}
