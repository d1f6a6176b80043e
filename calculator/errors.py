"""Gives every error the form that its caller can read, whichever layer it comes from."""

from contextlib import suppress
from http import HTTPStatus

from django.db import Error
from django.http import HttpRequest, HttpResponse, JsonResponse

from calculator.headers import GetResponse, allow_framing
from tariffs import catalogue

_API_ERRORS = {
    400: ("request", "The request cannot be read, or its host name is not this site's."),
    404: ("address", "There is no such route."),
    405: ("request", "Only GET is allowed."),
    500: ("server", "Something went wrong on our side."),
    503: ("server", "The database does not answer. Try again in a moment."),
}


def fit_for_the_caller(get_response: GetResponse) -> GetResponse:
    """The API is JSON and open to any origin, and an embed can be framed, errors included."""

    def fit(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        failed = response.status_code >= 400
        if request.path.startswith("/api/"):
            if failed and response.get("Content-Type") != "application/json":
                _rewrite_as_json(response)
            response["Access-Control-Allow-Origin"] = "*"
        elif failed and request.path.startswith("/embed/"):
            utility = embedded_utility(request)
            allow_framing(response, utility.embed_sites if utility else ())
            del response["X-Frame-Options"]
        return response

    return fit


def embedded_utility(request: HttpRequest) -> catalogue.PublicUtility | None:
    """Whose embed the address belongs to, if that can be known."""
    if request.path.startswith("/embed/"):
        with suppress(Error):
            return catalogue.utility(request.path.split("/")[2])
    return None


def _rewrite_as_json(response: HttpResponse) -> None:
    """In place, so that it keeps its other headers."""
    status = response.status_code
    about, text = _API_ERRORS.get(status, ("request", f"{HTTPStatus(status).phrase}."))
    if response.get("Content-Type") == "text/plain":
        # Our own refusals of an address, which name their cause.
        about, text = "address", response.text
    response.content = JsonResponse({"errors": {about: [text]}}).content
    response["Content-Type"] = "application/json"
    response["Content-Length"] = len(response.content)
    del response["Content-Encoding"], response["Content-Language"]
