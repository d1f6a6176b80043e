"""Links that let a user choose their own password, so that nobody else knows it."""

import logging

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.models import User
from django.contrib.auth.tokens import default_token_generator
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.http import urlsafe_base64_encode
from django.utils.translation import gettext as _

logger = logging.getLogger(__name__)


def password_link(request: HttpRequest, user: User) -> str:
    """The token is in the query, which the documented proxy does not log."""
    path = reverse("set_password", args=[urlsafe_base64_encode(str(user.pk).encode())])
    return request.build_absolute_uri(f"{path}?token={default_token_generator.make_token(user)}")


def mail_link(request: HttpRequest, user: User) -> bool:
    """False if there is nowhere to send it, or the mail server did not take it."""
    if not settings.SENDS_MAIL or not user.email:
        return False
    lines = [
        _("Your username in Heatbill is {name}.").format(name=user.username),
        _("Choose your password here. The link works once, within three days."),
        password_link(request, user),
        _("If you did not expect this message, you can ignore it."),
    ]
    try:
        user.email_user(_("Choose your password for Heatbill"), "\n\n".join(lines))
    except OSError as error:
        logger.error("The mail to the user %s could not be sent: %s", user.username, error)
        return False
    return True


def invite(request: HttpRequest, user: User) -> None:
    """Mail the user a link, or else show it to the superuser to pass on."""
    if mail_link(request, user):
        text = _("A link to choose a password has been sent to {address}.")
        messages.success(request, text.format(address=user.email))
        return
    if settings.SENDS_MAIL and user.email:
        messages.warning(request, _("The e-mail could not be sent. The server's log says why."))
    text = _("Give {name} this link to choose a password. It works once, within three days:")
    context = {"text": text.format(name=user.username), "link": password_link(request, user)}
    messages.success(request, render_to_string("staff/invitation.html", context))
