"""The snippet that puts the calculator on a utility's own site."""

import re
from urllib.parse import urlencode

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from tariffs.admin.access import utilities_of
from tariffs.admin.fields import ColourInput
from tariffs.admin.pages import show, writer
from tariffs.language import LANGUAGES, Message, get_language
from tariffs.models import Utility


class EmbedForm(forms.Form):
    sheet = forms.ChoiceField(label=_("Sheet"), required=False)
    language = forms.ChoiceField(label=_("Language"), choices=list(LANGUAGES.items()))
    colour = forms.RegexField(
        re.compile(r"^#[0-9a-fA-F]{6}\Z"), label=_("Colour"), widget=ColourInput
    )


def embed(request: HttpRequest, pk: int) -> HttpResponse:
    utility = get_object_or_404(utilities_of(request.user), pk=pk)
    usual = {"sheet": "", "language": utility.language, "colour": utility.colour}
    form = EmbedForm(usual | request.GET.dict(), label_suffix="")
    live = utility.sheets.filter(live__isnull=False).values_list("key", "live__title")
    form.fields["sheet"].choices = [  # type: ignore[attr-defined]
        ("", _("Always the one in force")),
        *((key, writer(utility).text(title) or key) for key, title in live),
    ]
    chosen = _snippet_values(request, utility, **(form.cleaned_data if form.is_valid() else usual))
    context = {
        "title": _("Embed"),
        "subtitle": utility.name,
        "utility": utility,
        "form": form,
        "published": bool(live),
        "snippet": render_to_string("staff/snippet.html", chosen).strip(),
    }
    return show(request, "staff/embed.html", context)


def _snippet_values(
    request: HttpRequest, utility: Utility, sheet: str, language: str, colour: str
) -> dict[str, str]:
    route, keys = ("calculator", [utility.key, sheet]) if sheet else ("utility", [utility.key])
    page, frame = reverse(route, args=keys), reverse(f"embed-{route}", args=keys)
    query = {"lang": language}
    # Left out, the frame follows the utility's colour when that changes.
    if colour.lower() != utility.colour.lower():
        query["colour"] = colour[1:]
    say = get_language(language).say
    return {
        "frame": request.build_absolute_uri(f"{frame}?{urlencode(query)}"),
        "script": request.build_absolute_uri(reverse("embed-script")),
        "link": request.build_absolute_uri(f"{page}?lang={language}"),
        "title": say(Message("Price calculator: {name}", name=utility.name)),
        "link_text": say(Message("Open the price calculator in its own window")),
    }
