"""The pages for someone who cannot log in."""

from typing import Any

from django.conf import settings
from django.contrib import admin, messages
from django.contrib.auth.models import User
from django.contrib.auth.views import PasswordResetConfirmView
from django.core.cache import cache
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect
from django.urls import path, reverse_lazy
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache

from tariffs.admin.accounts.forms import ForgottenPasswordForm
from tariffs.admin.accounts.links import mail_link
from tariffs.admin.pages import show

_SECONDS_BETWEEN_MAILS = 300


class SetPassword(PasswordResetConfirmView):
    template_name = "staff/set_password.html"
    post_reset_login = True
    post_reset_login_backend = "django.contrib.auth.backends.ModelBackend"
    success_url = reverse_lazy("admin:index")

    def dispatch(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        # Django moves a good token into the session, and redirects to the address without it.
        token = request.GET.get("token", self.reset_url_token)
        return super().dispatch(request, *args, token=token, **kwargs)

    def get_form_kwargs(self) -> dict[str, Any]:
        return super().get_form_kwargs() | {"label_suffix": ""}

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return admin.site.each_context(self.request) | super().get_context_data(**kwargs)


@never_cache
def forgotten_password(request: HttpRequest) -> HttpResponse:
    form = ForgottenPasswordForm(request.POST or None, label_suffix="")
    if form.is_valid():
        if _mail_links(request, form.cleaned_data["email"]):
            # The same words either way, so that they do not tell who has an account.
            messages.success(request, _("If a user has that address, the link is on its way."))
            return redirect("admin:login")
        text = _("The e-mail could not be sent. Try again later, or ask the site's administrator.")
        form.add_error("email", text)
    context = {
        "title": _("Forgotten password"),
        "introduction": _("We will send you a link to choose a new one."),
        "form": form,
        "button": _("Send the link"),
    }
    return show(request, "staff/form.html", context)


def _mail_links(request: HttpRequest, address: str) -> bool:
    """Mail each user with this address, also one who is only invited. False if a mail failed."""
    is_sent = True
    for user in User.objects.filter(email__iexact=address, is_active=True):
        # Anyone can ask, so a worker does not let them fill a clerk's inbox.
        # A login ends the link that was sent, so a new one may follow it.
        key = f"mailed-{user.pk}-{user.last_login and user.last_login.timestamp()}"
        if cache.add(key, 1, _SECONDS_BETWEEN_MAILS) and not mail_link(request, user):
            cache.delete(key)
            is_sent = False
    return is_sent


urlpatterns = [path("set-password/<uidb64>/", SetPassword.as_view(), name="set_password")]
if settings.SENDS_MAIL:
    # Django's login page links to this name where it exists.
    urlpatterns += [path("forgotten-password/", forgotten_password, name="admin_password_reset")]
