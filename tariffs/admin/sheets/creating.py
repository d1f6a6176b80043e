"""Creating a sheet from a pattern or as a copy of the year before, and naming it."""

from datetime import date
from decimal import Decimal
from typing import Any

from django import forms
from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils import translation
from django.utils.translation import gettext_lazy as _

from tariffs import publishing
from tariffs.admin.access import newest_utility, utilities_of
from tariffs.admin.fields import DayField, FigureField
from tariffs.admin.pages import own_sheet, show, writer
from tariffs.admin.sheets.next_steps import address_after
from tariffs.drafts.next_year import copied, next_period, remarks_on_copy, years_later
from tariffs.drafts.patterns import PATTERNS, starting_charges
from tariffs.engine import SheetError
from tariffs.engine.checks import parse_model, to_document
from tariffs.engine.schema import TariffSheet
from tariffs.language import Message, Problem, get_language
from tariffs.models import Utility


class AddressNameField(forms.RegexField):
    def __init__(self, **options: Any) -> None:
        advice = _("This is part of a web address: use up to 50 small letters a-z, digits and -.")
        super().__init__(
            r"^[a-z0-9][a-z0-9_-]*\Z",
            max_length=50,
            strip=True,
            label=_("Name in addresses"),
            error_messages={"invalid": advice},
            **options,
        )


class RenameForm(forms.Form):
    key = AddressNameField(help_text=_("For example 2026."))


class PeriodForm(forms.Form):
    first = DayField(label=_("First day"), required=False, help_text=_("Open if left out."))
    last = DayField(label=_("Last day"), required=False, help_text=_("Open if left out."))
    key = AddressNameField(required=False, help_text=_("Made for you if left out."))

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.label_suffix = ""

    def clean_last(self) -> date | None:
        first, last = self.cleaned_data.get("first"), self.cleaned_data["last"]
        if first and last and last < first:
            raise forms.ValidationError(_("The last day is before the first. Swap them."))
        return last  # type: ignore[no-any-return]


class NewSheetForm(PeriodForm):
    utility = forms.ModelChoiceField(Utility.objects.none(), label=_("Utility"), empty_label=None)
    title = forms.CharField(
        label=_("Title"),
        max_length=200,
        required=False,
        help_text=_("For example: Prices 2026. The sheet's name if left out."),
    )
    vat_percent = FigureField(label=_("VAT (%)"), help_text=_("For example 25."), least=0, most=100)
    prices_include_vat = forms.ChoiceField(
        label=_("Which prices will you type?"),
        help_text=_("If your sheet prints both, choose those that the bill is worked out from."),
        choices=[("off", _("Without VAT")), ("on", _("With VAT"))],
        required=False,
        initial="off",
        widget=forms.RadioSelect,
    )
    pattern = forms.ChoiceField(label=_("Start from"), widget=forms.RadioSelect)

    field_order = [
        "utility",
        "title",
        "first",
        "last",
        "vat_percent",
        "prices_include_vat",
        "pattern",
    ]

    def __init__(self, request: HttpRequest) -> None:
        utility = request.GET.get("utility") or newest_utility(request.user)
        initial = {"utility": utility, "pattern": next(iter(PATTERNS))}
        super().__init__(request.POST if request.method == "POST" else None, initial=initial)
        self.fields["utility"].queryset = utilities_of(request.user)  # type: ignore[attr-defined]
        say = get_language(translation.get_language()).say
        self.fields["pattern"].choices = [  # type: ignore[attr-defined]
            (key, f"{say(pattern.name)}: {say(pattern.help)}") for key, pattern in PATTERNS.items()
        ]


class CopyForm(PeriodForm):
    first = DayField(label=_("First day"))
    percent = FigureField(
        label=_("Change all prices by (%)"),
        help_text=_("For example 3.5, or -2. Leave it empty to type the new prices yourself."),
        required=False,
        least=-99,
        most=1000,
    )

    field_order = ["first", "last", "percent"]


def new_sheet(request: HttpRequest) -> HttpResponse:
    if not utilities_of(request.user).exists():
        raise Http404
    form = NewSheetForm(request)
    if form.is_valid():
        given = form.cleaned_data
        utility, first = given["utility"], given["first"]
        details = {
            "title": {utility.language: given["title"]} if given["title"] else None,
            "valid_from": first,
            "valid_to": given["last"],
            "vat_percent": given["vat_percent"],
            "prices_include_vat": given["prices_include_vat"] == "on",
            "charges": [],
        }
        try:
            document = to_document(parse_model(TariffSheet, details))
        except SheetError as error:
            form.add_error("title", writer(utility).say(error.faults[0].message))
        else:
            document["charges"] = starting_charges(given["pattern"])
            name = given["key"] or str((first or utility.today()).year)
            sheet = publishing.create_sheet(
                utility, name, document, author=request.user.get_username()
            )
            return redirect(address_after(sheet, (), "next"))
    context = {"title": _("New sheet"), "form": form, "button": _("Create the draft")}
    return show(request, "staff/form.html", context)


def copy(request: HttpRequest, pk: int) -> HttpResponse:
    sheet = own_sheet(request, pk)
    first, last = next_period(sheet.draft, sheet.utility.today())
    data = request.POST if request.method == "POST" else None
    form = CopyForm(data, initial={"first": first, "last": last})
    if form.is_valid():
        given = form.cleaned_data
        document = copied(
            sheet.draft, given["first"], given["last"], given["percent"] or Decimal(0)
        )
        began = sheet.draft.get("valid_from")
        name = given["key"] or _next_name(
            sheet.key, int(began[:4]) if began else None, given["first"].year
        )
        new = publishing.create_sheet(
            sheet.utility, name, document, author=request.user.get_username()
        )
        text = Message(
            "This is the copy. Check its prices, its source and its notes, then publish it."
        )
        messages.success(request, writer(sheet.utility).say(text))
        for remark in remarks_on_copy(document, given["percent"] or Decimal(0)):
            messages.warning(request, writer(sheet.utility).say(remark))
        return redirect("admin:tariffs_sheet_change", new.pk)
    context = {
        "title": _("Copy to next year"),
        "form": form,
        "introduction": _(
            "The copy is a new draft with everything on this one. A percentage changes every "
            "price, also in a grid, but no percentage, multiplier or temperature. A small price "
            "gets the decimals that it needs: 0.41 and 4 % give 0.4264."
        ),
        "button": _("Create the draft"),
    }
    return show(request, "staff/form.html", context, sheet)


def rename(request: HttpRequest, pk: int) -> HttpResponse:
    sheet = own_sheet(request, pk)
    data = request.POST if request.method == "POST" else None
    form = RenameForm(data, initial={"key": sheet.key}, label_suffix="")
    if form.is_valid():
        try:
            publishing.rename(sheet, form.cleaned_data["key"])
        except Problem as problem:
            form.add_error("key", writer(sheet.utility).say(problem.message))
        else:
            return redirect("admin:tariffs_sheet_change", pk)
    context = {
        "title": _("Rename"),
        "introduction": _(
            "The name is fixed once the sheet is published. Its title is under Details."
        ),
        "form": form,
        "button": _("Rename"),
    }
    return show(request, "staff/form.html", context, sheet)


def _next_name(key: str, began: int | None, year: int) -> str:
    """gas-2021 becomes gas-2022. Any other name gives way to the year."""
    if began and str(began) in key and not key.startswith(str(began)):
        return str(years_later(key, year - began))
    return str(year)
