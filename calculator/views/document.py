"""The utility's own PDF, if staff have chosen to offer it with the published sheet."""

from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from calculator.sheet_request import SheetRequest
from tariffs.downloads import download
from tariffs.models import Sheet


@require_safe
def document(request: HttpRequest, sheet_request: SheetRequest) -> HttpResponse:
    utility, listing = sheet_request.utility, sheet_request.listing
    if not listing.offers_document:
        raise Http404
    # The file is too large to keep in each worker, so this one page asks the database.
    offering = Sheet.objects.filter(utility__key=utility.key, live__offers_source=True)
    sheet = offering.filter(key=listing.key).select_related("live").first()
    if not sheet or not sheet.live or not sheet.live.source:
        raise Http404
    return download(sheet.live.source, f"{utility.key}-{listing.key}.pdf")
