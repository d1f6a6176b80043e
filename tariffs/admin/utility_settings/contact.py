"""How householders reach the utility."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from tariffs.admin.fields import FigureField, LinkField
from tariffs.admin.utility_settings.base import Card, SettingsForm
from tariffs.language import LANGUAGES
from tariffs.models import Utility

_LINKS = ("portal_url", "instalment_url", "booking_url")


class ContactForm(SettingsForm):
    title = _("Contact and service")
    model_fields = ("phone", *_LINKS, "service_price")

    def add_fields(self) -> None:
        self.fields |= forms.fields_for_model(
            Utility, _LINKS, field_classes=dict.fromkeys(_LINKS, LinkField)
        )
        self.fields["phone"].validators += Utility._meta.get_field("phone").validators
        self.fields["service_price"] = FigureField(
            label=self.fields["service_price"].label,
            help_text=_("The calculator then says whether the surcharge would repay it."),
            required=False,
            least=1,
            most=1_000_000,
            unit=self.language.symbol,
            usual=(50, 50_000),
        )
        home = self.utility.language
        self._hours = {f"hours_{code}": code for code in dict.fromkeys([home, *LANGUAGES])}
        for name, code in self._hours.items():
            label = f"{_('Opening hours')} ({LANGUAGES[code]})"
            self.fields[name] = forms.CharField(label=label, required=False, max_length=120)
            self.initial[name] = self.utility.opening_hours.get(code, "")

    def cards(self) -> list[Card]:
        return [
            Card(
                _("The contact card"),
                self.named("phone", "portal_url", "instalment_url", *self._hours),
            ),
            Card(_("Service visits"), self.named("service_price", "booking_url")),
        ]

    def values(self) -> dict[str, Any]:
        hours = {code: self.cleaned_data[name] for name, code in self._hours.items()}
        return super().values() | {"opening_hours": {k: text for k, text in hours.items() if text}}
