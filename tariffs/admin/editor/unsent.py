"""Keeps a form that was sent after its login had ended, and shows it again after the next one."""

from collections.abc import Callable

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.urls import reverse
from django.utils.translation import gettext as _

from tariffs.admin.editor.signed_state import is_our_form

_KEY = "unsent_form"


def keep_unsent_forms(
    get_response: Callable[[HttpRequest], HttpResponse],
) -> Callable[[HttpRequest], HttpResponse]:
    def keep(request: HttpRequest) -> HttpResponse:
        if not request.path.startswith("/admin/"):
            return get_response(request)
        if request.method == "GET" and request.session.get(_KEY, [""])[0] == request.path:
            _put_back(request)
        response = get_response(request)
        is_sent_to_login = response.get("Location", "").startswith(reverse("admin:login"))
        # Only a form that staff were given is kept, so a stranger cannot fill the database.
        if is_sent_to_login and "HX-Request" not in request.headers and is_our_form(request):
            request.session[_KEY] = [request.path, request.POST.urlencode()]
            messages.info(request, _("Your login has ended. Log in to get back what you typed."))
        return response

    return keep


def is_put_back(request: HttpRequest) -> bool:
    return _KEY in request.POST


def _put_back(request: HttpRequest) -> None:
    """Send the form again as a redraw, which stores nothing."""
    if not request.user.is_staff:
        return
    # Django parses a body only once, so it must have found this one empty first.
    request.FILES.clear()
    form = QueryDict(request.session.pop(_KEY)[1], mutable=True)
    form["action"], form[_KEY] = "refresh", "on"
    request.method, request.POST = "POST", form  # type: ignore[assignment]
    # Its token was checked when it was first sent, and has been replaced by the login.
    request.csrf_processing_done = True  # type: ignore[attr-defined]
