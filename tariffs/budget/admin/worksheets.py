"""A worksheet as a whole: starting one, its arithmetic, its details, and deleting it."""

from collections.abc import Callable
from datetime import date
from typing import Any

from django import forms
from django.contrib import messages
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from tariffs.admin.access import newest_utility, utilities_of
from tariffs.admin.fields import NewestField
from tariffs.admin.pages import posted_version, show, status_of, writer
from tariffs.budget.admin import balances, pages
from tariffs.budget.admin.parts import AREAS, PARTS
from tariffs.budget.models import Worksheet
from tariffs.budget.ratemaking.accounts import with_balances
from tariffs.budget.ratemaking.last_prices import last_prices
from tariffs.budget.ratemaking.offers import Offer, offers
from tariffs.budget.ratemaking.worksheet import calculate
from tariffs.catalogue import public_utility
from tariffs.engine.checks import Document
from tariffs.engine.schema import TariffSheet
from tariffs.language import Language, Message
from tariffs.models import Installation, Utility

_LIST = "admin:budget_worksheet_changelist"


class DetailsForm(pages.PlainForm):
    name = forms.CharField(
        label=_("Name"), max_length=200, help_text=_("For example: Budget 2027.")
    )
    year = forms.IntegerField(
        label=_("Budget year"),
        help_text=_("The year that the prices are for."),
        min_value=1900,
        max_value=2189,
        widget=forms.TextInput({"inputmode": "numeric"}),
    )
    illustrative = forms.BooleanField(
        label=_("The costs are illustrative"),
        help_text=_("A draft made from them marks its prices as stand-ins."),
        required=False,
    )

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        # It becomes a sheet's source, which allows none.
        return "".join(letter if letter.isprintable() else " " for letter in name)

    def applied_to(self, content: Document) -> Document:
        return content | {name: self.cleaned_data[name] for name in ("year", "illustrative")}


class NewForm(DetailsForm):
    utility = forms.ModelChoiceField(Utility.objects.none(), label=_("Utility"), empty_label=None)
    copy_of = forms.ModelChoiceField(
        Worksheet.objects.none(), label=_("Start from"), empty_label=_("Nothing"), required=False
    )

    newest = NewestField(Worksheet)

    field_order = ["utility", "name", "year", "copy_of"]

    def __init__(self, request: HttpRequest) -> None:
        initial = {"year": timezone.now().year + 1, "utility": newest_utility(request.user)}
        super().__init__(request, initial=initial)
        self.fields["utility"].queryset = utilities_of(request.user)  # type: ignore[attr-defined]
        self.fields["copy_of"].queryset = pages.worksheets_of(request)  # type: ignore[attr-defined]


def add(request: HttpRequest) -> HttpResponse:
    if not utilities_of(request.user).exists():
        raise Http404
    form = NewForm(request)
    if not form.is_valid():
        context = {"title": _("New worksheet"), "form": form, "button": _("Save")}
        return show(request, "admin/budget/form.html", context | {"back": _LIST})
    given = form.cleaned_data
    copied = given["copy_of"].content if given["copy_of"] else {}
    content = form.applied_to(copied)
    # Made-up costs stay marked until staff say that they have replaced them.
    content["illustrative"] |= copied.get("illustrative", False)
    handed_on = []
    if copied and int(copied["year"]) != given["year"]:
        content.pop("verification", None)
        if int(copied["year"]) + 1 == given["year"]:
            handed_on = given["copy_of"].parsed().balances()
            content = with_balances(content, handed_on)
    own = {"name": given["name"], "edited_by": request.user.get_username()}
    with transaction.atomic():
        # The second request of a double click waits here, and then finds the first one's.
        Installation.touch()
        worksheets = given["utility"].worksheets
        twin = worksheets.filter(pk__gt=given["newest"], content=content, **own).first()
        worksheet = twin or worksheets.create(content=content, **own)
    if handed_on:
        text = _("This is the copy, with the verification's balances. Update its costs and sales.")
        messages.info(request, text)
    elif copied:
        messages.info(request, _("This is the copy. Update its costs, sales and balances."))
    return pages.back_to(worksheet)


def details(request: HttpRequest, pk: int) -> HttpResponse:
    worksheet = pages.own_worksheet(request, pk)
    form = DetailsForm(request, initial=worksheet.content | {"name": worksheet.name})
    version = posted_version(request) if form.is_bound else worksheet.version
    context: dict[str, Any] = {"title": _("Details"), "form": form, "button": _("Save")}
    if form.is_valid():
        name, content = form.cleaned_data["name"], form.applied_to(worksheet.content)
        author = request.user.get_username()
        current = version == worksheet.version
        if current and worksheet.save_over(version, name=name, content=content, author=author):
            return pages.back_to(worksheet)
        version = worksheet.version
        context["conflict"] = writer(worksheet.utility).say(pages.changed_meanwhile(worksheet))
    return pages.show_worksheet(request, "form", worksheet, context | {"version": version})


def overview(request: HttpRequest, pk: int) -> HttpResponse:
    worksheet = pages.own_worksheet(request, pk)
    language, parsed = writer(worksheet.utility), worksheet.parsed()
    workings, faults = calculate(parsed)
    parts = [
        {
            "name": name,
            "title": language.translate(str(field.title)),
            "help": language.translate(str(field.description)),
            "several": name == AREAS,
            "used": bool(getattr(parsed, name)),
            "workings": [pages.written(working, language) for working in workings.get(name, ())],
            "faults": [language.say(fault.message) for fault in faults if fault.place[0] == name],
        }
        for name, field in PARTS.items()
    ]
    earlier = _last_years_sheets(worksheet.utility, parsed.year)
    origins = worksheet.origins.select_related("sheet__utility", "sheet__live").order_by("-id")
    context = {
        "title": worksheet.name,
        "year": parsed.year,
        "illustrative": parsed.illustrative,
        "parts": parts,
        "offers": [
            _offer(offer, earlier, language) for offer in (() if faults else offers(parsed))
        ],
        "balances": balances.to_take_over(worksheet),
        "drafts": [(o.sheet.pk, pages.sheet_label(o.sheet), status_of(o.sheet)) for o in origins],
    }
    return pages.show_worksheet(request, "overview", worksheet, context)


def _last_years_sheets(utility: Utility, year: int) -> list[TariffSheet]:
    """The published sheets that were in force during the year before, the latest first."""
    first, last = date(year - 1, 1, 1), date(year - 1, 12, 31)
    listings = [
        listing
        for listing in public_utility(utility).sheets.values()
        if (listing.valid_from or first) <= last and (listing.valid_to or last) >= first
    ]
    listings.sort(key=lambda listing: listing.valid_from or date.min, reverse=True)
    return [listing.tariff.sheet for listing in listings]


def _offer(offer: Offer, earlier: list[TariffSheet], language: Language) -> dict[str, Any]:
    sheet, last = last_prices(offer, earlier)
    return {
        "key": offer.key,
        "name": language.say(offer.name),
        "last_sheet": sheet and language.text(sheet.title or Message("Last year")),
        "prices": [
            (
                language.say(price.label),
                language.say(price.shown),
                language.text(last.get(price.key)),
            )
            for price in offer.prices
        ],
    }


def delete(request: HttpRequest, pk: int) -> HttpResponse:
    worksheet = pages.own_worksheet(request, pk)

    def remove(version: int) -> bool:
        return Worksheet.objects.filter(pk=pk, version=version).delete()[0] > 0

    page = confirm_deletion(request, worksheet, worksheet.name, remove)
    return page or redirect(_LIST)


def confirm_deletion(
    request: HttpRequest, worksheet: Worksheet, name: str, remove: Callable[[int], bool]
) -> HttpResponse | None:
    """The page to show, or None once `remove` has done it to the version that staff saw."""
    say = writer(worksheet.utility).say
    if request.method == "POST":
        if posted_version(request) == worksheet.version and remove(worksheet.version):
            return None
        messages.warning(request, say(pages.changed_meanwhile(worksheet)))
        return pages.back_to(worksheet)
    context = {
        "title": say(Message("Delete “{name}”", name=name)),
        "introduction": _("Its figures are deleted for good. Sheets made from them stay."),
        "version": worksheet.version,
        "button": _("Delete"),
    }
    return pages.show_worksheet(request, "form", worksheet, context)
