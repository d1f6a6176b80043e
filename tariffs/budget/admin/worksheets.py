"""A worksheet as a whole: starting one, its details, and deleting it."""

from collections.abc import Callable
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
from tariffs.admin.pages import posted_version, show, writer
from tariffs.budget.admin import pages
from tariffs.budget.admin.parts import PARTS
from tariffs.budget.models import Worksheet
from tariffs.budget.ratemaking.carrying import copy_to_next_year, taker_of
from tariffs.budget.ratemaking.worksheet import WorksheetContent
from tariffs.engine.checks import Document
from tariffs.language import Message, Money, joined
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
        initial: dict[str, object] = {
            "year": timezone.now().year + 1,
            "utility": newest_utility(request.user),
        }
        worksheets = pages.worksheets_of(request)
        wanted = request.GET.get("copy_of", "")[:9]
        if wanted.isdecimal() and (last := worksheets.filter(pk=int(wanted)).first()):
            initial = {"year": last.parsed().year + 1, "utility": last.utility, "copy_of": last}
        super().__init__(request, initial=initial)
        self.fields["utility"].queryset = utilities_of(request.user)  # type: ignore[attr-defined]
        self.fields["copy_of"].queryset = worksheets  # type: ignore[attr-defined]


def add(request: HttpRequest) -> HttpResponse:
    if not utilities_of(request.user).exists():
        raise Http404
    form = NewForm(request)
    if not form.is_valid():
        context = {"title": _("New worksheet"), "form": form, "button": _("Save")}
        return show(request, "admin/budget/form.html", context | {"back": _LIST})
    given = form.cleaned_data
    source = given["copy_of"].parsed() if given["copy_of"] else None
    is_next_year = bool(source and source.year + 1 == given["year"])
    copied = given["copy_of"].content if source else {}
    if source and is_next_year:
        copied = copy_to_next_year(source)
    content = form.applied_to(copied)
    # Made-up costs stay marked until staff say that they have replaced them.
    content["illustrative"] |= copied.get("illustrative", False)
    if source and source.year != given["year"]:
        content.pop("verification", None)
    own = {"name": given["name"], "edited_by": request.user.get_username()}
    with transaction.atomic():
        # The second request of a double click waits here, and then finds the first one's.
        Installation.touch()
        worksheets = given["utility"].worksheets
        twin = worksheets.filter(pk__gt=given["newest"], content=content, **own).first()
        worksheet = twin or worksheets.create(content=content, copied_from=given["copy_of"], **own)
    if source and is_next_year:
        messages.info(request, writer(worksheet.utility).say(_about_the_copy(source, worksheet)))
    elif source:
        messages.info(request, _("This is the copy. Update its costs, sales and balances."))
    return pages.back_to(worksheet)


def _about_the_copy(last: WorksheetContent, copy: Worksheet) -> Message:
    """Say where each balance went, and what stands in for the year's sales."""
    parsed = copy.parsed()
    texts = [Message("This is the copy. Update its costs and sales.")]
    texts += [
        Message(
            "{kind} of {amount} is now under “{part}”.",
            kind=balance.label,
            amount=Money(abs(balance.amount)),
            part=Message(str(PARTS[part].title)),
        )
        for balance in last.balances()
        if balance.amount and (part := taker_of(balance, parsed))
    ]
    if not last.verification:
        texts.append(Message("It has no balances until {year} is verified.", year=last.year))
    is_verified = last.verification and last.verification.sales
    if parsed.capacity and parsed.capacity.sales and not is_verified:
        text = Message(
            "The sales of {year} are an estimate, {sales} MWh, until its verification has them.",
            year=last.year,
            sales=parsed.capacity.sales[-1],
        )
        texts.append(text)
    return joined(" ", texts)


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
