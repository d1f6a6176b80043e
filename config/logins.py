"""Sessions, users and messages, for the admin alone: a price needs none of them."""

from collections.abc import Awaitable

from django.contrib.auth.middleware import AuthenticationMiddleware
from django.contrib.messages.middleware import MessageMiddleware
from django.contrib.sessions.middleware import SessionMiddleware
from django.http import HttpRequest, HttpResponseBase
from django.utils.deprecation import MiddlewareMixin

from calculator.headers import ADMIN


class OnlyInAdmin(MiddlewareMixin):
    def __call__(self, request: HttpRequest) -> HttpResponseBase | Awaitable[HttpResponseBase]:
        if request.path.startswith(ADMIN):
            return super().__call__(request)
        return self.get_response(request)


class AdminSessions(OnlyInAdmin, SessionMiddleware):
    pass


class AdminAuthentication(OnlyInAdmin, AuthenticationMiddleware):
    pass


class AdminMessages(OnlyInAdmin, MessageMiddleware):
    pass
