"""Sheet files in and out, and deleting a draft that was never published."""

from django import forms
from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils import translation
from django.utils.http import content_disposition_header
from django.utils.translation import gettext_lazy as _

from tariffs import publishing
from tariffs.admin.access import is_superuser, utilities_of
from tariffs.admin.pages import own_sheet, say_saved, sheet_name, show, writer
from tariffs.admin.sheets.creating import new_sheet_from
from tariffs.admin.sheets.source import read_upload
from tariffs.drafts.names import setting_name
from tariffs.engine import Fault, SheetError, schema
from tariffs.intake.sheet_file import FileHeader, read_sheet_file
from tariffs.intake.source.reading import MAX_BYTES, is_pdf, is_word
from tariffs.language import Message, get_language, joined
from tariffs.models import Sheet, Utility


class ImportForm(forms.Form):
    file = forms.FileField(
        label=_("Sheet file"),
        help_text=_("A PDF or a Word file with your prices becomes the document of a new sheet."),
    )
    utility = forms.ModelChoiceField(
        Utility.objects.none(),
        label=_("Utility"),
        required=False,
        empty_label=_("The one that the file names"),
    )


def import_file(request: HttpRequest) -> HttpResponse:
    """A file only ever becomes a draft, so importing is no way round publishing."""
    if not is_superuser(request.user) and not utilities_of(request.user).exists():
        raise Http404
    posted = request.method == "POST"
    form = ImportForm(request.POST if posted else None, request.FILES or None, label_suffix="")
    form.fields["utility"].queryset = utilities_of(request.user)  # type: ignore[attr-defined]
    say = get_language(translation.get_language()).say
    if form.is_valid():
        upload = form.cleaned_data["file"]
        data = upload.read(MAX_BYTES + 1)
        try:
            if is_pdf(data) or is_word(data):
                return new_sheet_from(
                    request, read_upload(upload.name, data), form.cleaned_data["utility"]
                )
            sheet = _imported(request, data, form.cleaned_data["utility"])
        except forms.ValidationError as error:
            form.add_error("file", error)
        except SheetError as error:
            for place, cause in error.faults:
                where = setting_name(place, (schema.TariffSheet, FileHeader))
                form.add_error("file", say(joined(": ", [where, cause]) if place else cause))
        else:
            say_saved(request)
            return redirect("admin:tariffs_sheet_change", sheet.pk)
    context = {
        "title": _("Import a sheet file"),
        "introduction": _(
            "The file becomes a draft. An earlier draft of the same sheet goes into the history."
        ),
        "form": form,
        "button": _("Import"),
    }
    return show(request, "staff/form.html", context)


def _imported(request: HttpRequest, data: bytes, utility: Utility | None) -> Sheet:
    file = read_sheet_file(data)
    if utility:
        file = file._replace(utility=file.utility.model_copy(update={"key": utility.key}))
    own = utilities_of(request.user).filter(key=file.utility.key).exists()
    if not own and not is_superuser(request.user):
        text = Message("The file is for a utility that is not yours. Choose one of your own.")
        raise SheetError([Fault((), text)])
    return publishing.import_sheet(file, author=request.user.get_username())


def export(request: HttpRequest, pk: int, number: int | None = None) -> HttpResponse:
    sheet = own_sheet(request, pk)
    document, name = sheet.draft, f"{sheet.utility.key}-{sheet.key}"
    if number is not None:
        document = get_object_or_404(sheet.revisions, number=number).content
        name += f"-revision-{number}"
    return HttpResponse(
        publishing.export_sheet(sheet, document),
        content_type="application/yaml; charset=utf-8",
        headers={"Content-Disposition": content_disposition_header(True, f"{name}.yaml")},
    )


def delete(request: HttpRequest, pk: int) -> HttpResponse:
    sheet = own_sheet(request, pk)
    if sheet.revisions.exists():
        raise PermissionDenied
    if request.method == "POST":
        publishing.delete_sheet(sheet)
        return redirect("admin:index")
    title = writer(sheet.utility).say(Message("Delete “{name}”", name=sheet_name(sheet)))
    return show(request, "staff/delete_item.html", {"title": title, "whole": True}, sheet)
