"""The content security policy, and who may frame a page."""

from collections.abc import Callable, Sequence

from django.http import HttpRequest, HttpResponse

GetResponse = Callable[[HttpRequest], HttpResponse]

ADMIN = "/admin/"
HEADER = "Content-Security-Policy"
POLICY = "default-src 'self'; base-uri 'none'; object-src 'none'; form-action 'self'"
UNFRAMED = f"{POLICY}; frame-ancestors 'none'"


def content_security_policy(get_response: GetResponse) -> GetResponse:
    def secure(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        response.setdefault(HEADER, UNFRAMED)
        return response

    return secure


def allow_framing(response: HttpResponse, sites: Sequence[str]) -> None:
    """For embed pages only. Our own origin is always allowed, for the admin's live preview."""
    # With no list there is no directive: `*` would still shut out a webmaster's local test file.
    response[HEADER] = f"{POLICY}; frame-ancestors 'self' {' '.join(sites)}" if sites else POLICY
    response.xframe_options_exempt = True
