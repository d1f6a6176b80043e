"""How the public pages look, and which of them are offered."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from tariffs.admin.fields import ColourInput
from tariffs.admin.utility_settings.base import Card, SettingsForm
from tariffs.intake.logo import MOST_MEGABYTES, read_logo
from tariffs.language import LANGUAGES, Message, Problem
from tariffs.public_pages import CAN_BE_OFF


class LookForm(SettingsForm):
    title = _("Look")
    model_fields = ("font", "background")
    preview_template = "staff/utility/look.html"

    colour = forms.RegexField(r"^#[0-9a-fA-F]{6}\Z", label=_("Colour"), widget=ColourInput)
    logo = forms.FileField(
        label=_("Logo"),
        required=False,
        widget=forms.FileInput({"accept": "image/png,image/jpeg,image/webp,image/gif"}),
    )
    remove_logo = forms.BooleanField(label=_("Remove the logo"), required=False)

    def add_fields(self) -> None:
        self.initial["colour"] = self.utility.colour
        text = Message("PNG or JPEG, up to {most} MB. It is shown on white.", most=MOST_MEGABYTES)
        self.fields["logo"].help_text = self.language.say(text)
        if not self.utility.logo:
            del self.fields["remove_logo"]

    def clean_logo(self) -> Any:
        if upload := self.cleaned_data["logo"]:
            try:
                self._logo = read_logo(upload.read())
            except Problem as problem:
                raise forms.ValidationError(self.language.say(problem.message)) from None
        return upload

    def values(self) -> dict[str, Any]:
        values = super().values() | {"colour": self.cleaned_data["colour"]}
        if self.cleaned_data["logo"]:
            return values | {"logo": self._logo}
        return values | ({"logo": b""} if self.cleaned_data.get("remove_logo") else {})


class PagesForm(SettingsForm):
    title = _("Pages and languages")

    pages = forms.MultipleChoiceField(
        label=_("Questions on offer"),
        required=False,
        widget=forms.CheckboxSelectMultiple,
        help_text=_(
            "The price and the tariff sheet are always offered. A question shows only where the "
            "sheet can answer it, and switching only once you have entered its prices. An embed "
            "that opens on a page that is off shows a link to the calculator."
        ),
    )
    languages = forms.MultipleChoiceField(
        label=_("Other languages on offer"), required=False, widget=forms.CheckboxSelectMultiple
    )

    def add_fields(self) -> None:
        utility = self.utility
        self._pages = {name: self.language.translate(text) for name, text in CAN_BE_OFF.items()}
        self._languages = {k: name for k, name in LANGUAGES.items() if k != utility.language}
        for name, choices, off in (
            ("pages", self._pages, utility.pages_off),
            ("languages", self._languages, utility.languages_off),
        ):
            self.fields[name].choices = list(choices.items())  # type: ignore[attr-defined]
            self.initial[name] = [key for key in choices if key not in off]

    def cards(self) -> list[Card]:
        return [Card("", [field]) for field in self]

    def values(self) -> dict[str, Any]:
        pages, languages = self.cleaned_data["pages"], self.cleaned_data["languages"]
        return {
            "pages_off": [name for name in self._pages if name not in pages],
            "languages_off": [code for code in self._languages if code not in languages],
        }
