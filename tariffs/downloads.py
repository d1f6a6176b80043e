"""Hands out a utility's own document, so that nothing in it can run on this site."""

from django.http import HttpResponse
from django.utils.http import content_disposition_header

from tariffs.models import SourceDocument


def download(source: SourceDocument, name: str) -> HttpResponse:
    return HttpResponse(
        bytes(source.data),
        content_type="application/pdf" if source.is_pdf else "application/octet-stream",
        headers={
            "Content-Disposition": content_disposition_header(True, name),
            "Content-Security-Policy": "sandbox; default-src 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options": "nosniff",
        },
    )
