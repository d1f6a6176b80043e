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
from tariffs.admin.frame_height import frame_height
from tariffs.admin.pages import show, writer
from tariffs.catalogue import public_utility
from tariffs.language import LANGUAGES, Message, get_language
from tariffs.models import Utility

SECTIONS = [
    ("bill", _("The bill, line by line")),
    ("grid", _("The grid")),
    ("savings", _("What you can save")),
    ("examples", _("Worked examples")),
]


class EmbedForm(forms.Form):
    sheet = forms.ChoiceField(label=_("Sheet"), required=False)
    language = forms.ChoiceField(label=_("Language"), choices=list(LANGUAGES.items()))
    colour = forms.RegexField(
        re.compile(r"^#[0-9a-fA-F]{6}\Z"), label=_("Colour"), widget=ColourInput
    )
    show = forms.MultipleChoiceField(
        label=_("Open from the start"),
        choices=SECTIONS,
        required=False,
        widget=forms.CheckboxSelectMultiple,
    )
    hide = forms.MultipleChoiceField(
        label=_("Leave out"), choices=SECTIONS, required=False, widget=forms.CheckboxSelectMultiple
    )


def embed(request: HttpRequest, pk: int) -> HttpResponse:
    utility = get_object_or_404(utilities_of(request.user), pk=pk)
    usual = {"sheet": "", "language": utility.language, "colour": utility.colour}
    ticked = {name: request.GET.getlist(name) for name in ("show", "hide")}
    form = EmbedForm(usual | request.GET.dict() | ticked, label_suffix="")
    live = utility.sheets.filter(live__isnull=False).values_list("key", "live__title")
    form.fields["sheet"].choices = [  # type: ignore[attr-defined]
        ("", _("Always the one in force")),
        *((key, writer(utility).text(title) or key) for key, title in live),
    ]
    choices = form.cleaned_data if form.is_valid() else usual | {"show": [], "hide": []}
    chosen = _snippet_values(request, utility, **choices)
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
    request: HttpRequest,
    utility: Utility,
    sheet: str,
    language: str,
    colour: str,
    show: list[str],
    hide: list[str],
) -> dict[str, str]:
    route, keys = ("calculator", [utility.key, sheet]) if sheet else ("utility", [utility.key])
    page, frame = reverse(route, args=keys), reverse(f"embed-{route}", args=keys)
    query = {"lang": language}
    # Left out, the frame follows the utility's colour when that changes.
    if colour.lower() != utility.colour.lower():
        query["colour"] = colour[1:]
    show = [section for section in show if section not in hide]
    query |= {name: ",".join(names) for name, names in (("show", show), ("hide", hide)) if names}
    public = public_utility(utility)
    listing = public.sheets.get(sheet) or public.current(public.today())
    say = get_language(language).say
    return {
        "frame": request.build_absolute_uri(f"{frame}?{urlencode(query, safe=',')}"),
        "height": str(frame_height(listing and listing.tariff, show, hide)),
        "script": request.build_absolute_uri(reverse("embed-script")),
        "link": request.build_absolute_uri(f"{page}?lang={language}"),
        "title": say(Message("Price calculator: {name}", name=utility.name)),
        "link_text": say(Message("Open the price calculator in its own window")),
    }
