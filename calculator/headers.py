"""Who may frame a page."""

from collections.abc import Sequence

from csp.constants import SELF
from django.http import HttpResponse


def allow_framing(response: HttpResponse, sites: Sequence[str]) -> None:
    """For embed pages only. Our own origin is always allowed, for the admin's live preview."""
    # With no list there is no directive: `*` would still shut out a webmaster's local test file.
    ancestors = [SELF, *sites] if sites else None
    response._csp_replace = {"frame-ancestors": ancestors}  # type: ignore[attr-defined]
    response.xframe_options_exempt = True  # type: ignore[attr-defined]
