"""The page that compares a draft with a published sheet, over a customer list."""

from dataclasses import replace
from decimal import Decimal
from typing import Any

from django import forms
from django.http import HttpRequest, HttpResponseBase
from django.utils.translation import gettext_lazy as _
from django.views.decorators.csrf import csrf_exempt, csrf_protect

from tariffs.admin.fields import FigureField
from tariffs.admin.pages import own_sheet, show, status_of, writer
from tariffs.budget.admin.pages import PlainForm, sheet_label
from tariffs.budget.models import Origin
from tariffs.budget.ratemaking.forecast import TOLERANCE
from tariffs.budget.who_pays import report, responses
from tariffs.budget.who_pays.job import MAX_MEGABYTES, Finished, Job, Stopped
from tariffs.budget.who_pays.upload import MemoryOnly
from tariffs.catalogue import public_utility
from tariffs.engine import SheetError, Tariff, parse_sheet
from tariffs.engine.money import MAX_WHOLE_DIGITS
from tariffs.intake.rows import MEGABYTE
from tariffs.language import Message
from tariffs.models import Sheet
from tariffs.products import same_product

_ANSWER = "answer:"
_TEMPLATE = "admin/budget/who_pays.html"


class WhoPaysForm(PlainForm):
    customers = forms.FileField(
        label=_("Customer list"),
        help_text=_("CSV, xlsx, xls or ods, with a row for each customer: an id and the readings."),
    )
    before = forms.ChoiceField(label=_("Compare with"))
    budget = FigureField(
        money=True,
        label=_("Budget, before VAT"),
        help_text=_("What the lines ticked below are to bring in. You can leave it empty."),
        required=False,
        least=1,
        most=10**MAX_WHOLE_DIGITS,
    )
    lines = forms.MultipleChoiceField(
        label=_("Lines that the budget covers"), widget=forms.CheckboxSelectMultiple, required=False
    )

    def __init__(self, request: HttpRequest, sheet: Sheet, draft: Tariff) -> None:
        self.language = language = writer(sheet.utility)
        published = sheet.utility.sheets.filter(live__isnull=False).select_related("live")
        self.published = {one.key: one for one in published}
        lines = {
            charge.key: language.text(charge.label)
            for charge in draft.sheet.charges
            if charge.purpose == "year"
        }
        initial: dict[str, object] = {"before": _in_force(sheet, draft), "lines": list(lines)}
        origin = Origin.objects.filter(sheet=sheet).exclude(costs="").first()
        if origin:
            initial |= {"budget": Decimal(origin.costs), "lines": origin.lines}
        forecast = origin.worksheet.parsed().forecast if origin else None
        self.tolerance = forecast.tolerance if forecast else TOLERANCE
        super().__init__(request, initial=initial)
        self.fields["lines"].choices = lines  # type: ignore[attr-defined]
        self.fields["before"].choices = {  # type: ignore[attr-defined]
            key: f"{sheet_label(one)}: {status_of(one).text}" for key, one in self.published.items()
        }

    def clean_customers(self) -> Any:
        file = self.cleaned_data["customers"]
        if file.size > MAX_MEGABYTES * MEGABYTE:
            text = Message("The file can be at most {most} MB.", most=MAX_MEGABYTES)
            raise forms.ValidationError(self.language.say(text))
        return file

    def clean_lines(self) -> list[str]:
        lines: list[str] = self.cleaned_data["lines"]
        if not self.cleaned_data.get("budget"):
            return []
        if not lines:
            raise forms.ValidationError(_("Tick at least one line, or leave the budget empty."))
        return lines


def _in_force(sheet: Sheet, draft: Tariff) -> str | None:
    """The sheet of the same product that the public sees today, if there is one."""
    public = public_utility(sheet.utility)
    alike = {k: s for k, s in public.sheets.items() if same_product(s.product, draft.sheet.product)}
    listing = replace(public, sheets=alike or public.sheets).current(sheet.utility.today())
    return listing.key if listing else None


@csrf_exempt
def who_pays(request: HttpRequest, pk: int) -> HttpResponseBase:
    """The CSRF check reads the upload, so it waits until the upload is bound for memory."""
    sheet = own_sheet(request, pk)
    request.upload_handlers = [MemoryOnly(request)]
    return _page(request, sheet)


@csrf_protect
def _page(request: HttpRequest, sheet: Sheet) -> HttpResponseBase:
    context: dict[str, Any] = {"title": _("Who pays")}
    try:
        draft = Tariff(parse_sheet(sheet.draft))
    except SheetError:
        context["obstacle"] = _("That sheet's draft is not finished. Finish it first.")
        return show(request, _TEMPLATE, context, sheet)
    form = WhoPaysForm(request, sheet, draft)
    if not form.published:
        context["obstacle"] = _("There is no published sheet to compare with yet.")
    elif form.is_valid():
        return _compare(request, sheet, form, context)
    context["errors"] = [f"{field.label}: {error}" for field in form for error in field.errors]
    return show(request, _TEMPLATE, context | {"form": form}, sheet)


def _compare(
    request: HttpRequest, sheet: Sheet, form: WhoPaysForm, context: dict[str, Any]
) -> HttpResponseBase:
    given, language = form.cleaned_data, writer(sheet.utility)
    before = form.published[given["before"]].live
    assert before
    answers = {
        name.removeprefix(_ANSWER): str(text)
        for name, text in request.POST.items()
        if name.startswith(_ANSWER)
    }
    writing = (language.code, sheet.utility.currency, language.home)
    customers = given["customers"].read()
    job = Job(before.content, sheet.draft, given["lines"], answers, writing, customers)
    filename = f"{sheet.utility.key}-{sheet.key}.csv"

    def present(last: Finished | Stopped) -> dict[str, Any]:
        if isinstance(last, Finished):
            shown = report.present(last, given["budget"], form.tolerance, language)
            return {"report": shown, "filename": filename}
        if not last.option:
            return {"errors": [language.say(last.message)]}
        question = {
            "text": language.say(last.message),
            "name": _ANSWER + last.option,
            "choices": [(key, language.text(label)) for key, label in last.choices],
        }
        earlier = [(_ANSWER + option, text) for option, text in answers.items()]
        return {"question": question, "answers": earlier}

    want = request.POST.get("want")
    if want == "stream":
        return responses.streamed(job, present)
    last, bills = responses.at_once(job, keep_bills=want == "csv")
    if want == "csv" and isinstance(last, Finished):
        return responses.download(bills, filename)
    return show(request, _TEMPLATE, context | {"form": form} | present(last), sheet)
