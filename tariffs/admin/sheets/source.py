"""Attaching the utility's own document to a draft, and reading it."""

from typing import Any

from django import forms
from django.contrib import messages
from django.core.files.uploadedfile import UploadedFile
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils import translation
from django.utils.translation import gettext_lazy as _

from tariffs import publishing
from tariffs.admin.pages import own_sheet, show
from tariffs.downloads import download
from tariffs.intake.source.reading import MAX_BYTES, SourceFile, read_source
from tariffs.language import Problem, get_language


def read_upload(name: str, data: bytes) -> SourceFile:
    """Raises ValidationError."""
    try:
        return read_source(name, data)
    except Problem as problem:
        language = get_language(translation.get_language())
        raise forms.ValidationError(language.say(problem.message)) from None


class SourceField(forms.FileField):
    def __init__(self, **options: Any) -> None:
        help_text = _("The PDF or Word file with your prices, up to 10 MB. A scan cannot be read.")
        super().__init__(required=False, help_text=help_text, **options)

    def clean(self, data: Any, initial: Any = None) -> SourceFile | None:
        if not isinstance(data, UploadedFile):
            return None
        return read_upload(data.name or "", data.read(MAX_BYTES + 1))


class SourceForm(forms.Form):
    file = SourceField(label=_("Choose a file"))
    text = forms.CharField(
        label=_("Or paste its text"),
        required=False,
        strip=False,
        widget=forms.Textarea({"class": "code", "rows": 5}),
    )
    offer = forms.BooleanField(
        label=_("Offer the PDF as a download on the public tariff sheet"), required=False
    )

    def clean_text(self) -> SourceFile | None:
        text = self.cleaned_data["text"]
        if text.strip() and self.files.get("file"):
            raise forms.ValidationError(_("Choose a file or paste a text, but not both."))
        return read_upload("", text.encode(errors="replace")) if text.strip() else None


def source(request: HttpRequest, pk: int) -> HttpResponse:
    sheet, author = own_sheet(request, pk), request.user.get_username()
    if "remove" in request.POST:
        publishing.attach(sheet, None, author=author)
        messages.success(request, _("The document is removed from the draft."))
        return redirect("admin:tariffs_sheet_change", pk)
    data = request.POST if request.method == "POST" else None
    initial = {"offer": sheet.offers_source}
    form = SourceForm(data, request.FILES or None, initial=initial, label_suffix="")
    if form.is_valid():
        given = form.cleaned_data
        if chosen := given["file"] or given["text"] or sheet.source:
            publishing.attach(sheet, chosen, author=author, offer=given["offer"])
            messages.success(request, _("The document is saved with the draft."))
            if given["offer"] and not sheet.offers_source:
                messages.warning(request, _("Only a PDF can be offered as a download."))
            return redirect("admin:sheet_source", pk)
        form.add_error("file", _("Choose a file, or paste the text."))
    context = {"title": _("Your document"), "form": form}
    return show(request, "staff/source.html", context, sheet)


def source_file(request: HttpRequest, pk: int, number: int | None = None) -> HttpResponse:
    sheet = own_sheet(request, pk)
    holder = sheet if number is None else get_object_or_404(sheet.revisions, number=number)
    if not holder.source:
        raise Http404
    return download(holder.source, holder.source.name or f"{sheet.utility.key}-{sheet.key}.txt")
