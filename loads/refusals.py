"""Errors raised outside the API's views: JSON for a program, a page for a person."""

from http import HTTPStatus

from django.core.exceptions import DisallowedHost
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string

from engine import Problem
from loads.api.errors import error_body


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, DisallowedHost):
        return refuse(request, 400, "Packweb does not answer to this host name. Add it to PACKWEB_ALLOWED_HOSTS.")
    return refuse(request, 400, "The request is malformed or too large.")


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return refuse(request, 403, str(exception) or "You may not do this.")


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    return refuse(request, 403, "This form is out of date, or cookies are off. Go back, reload it and try again.")


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return refuse(request, 404, "Not found.")


def too_many_attempts(request: HttpRequest) -> HttpResponse:
    return refuse(request, 429, "Too many attempts. Wait a few minutes, then try again.")


def server_error(request: HttpRequest) -> HttpResponse:
    return refuse(request, 500, "Packweb failed to answer. The server's log has the details.")


def refuse(request: HttpRequest, status: int, message: str, code: str = "") -> HttpResponse:
    """The code is by default the name of the status, such as `not_found`."""
    if request.path.startswith("/api/"):
        problem = Problem("", message, code or HTTPStatus(status).name.lower())
        headers = {"Cache-Control": "private, no-store"}
        return JsonResponse(error_body([problem]), status=status, headers=headers)
    # Without the request, so that nothing asks a database that may be the cause.
    return HttpResponse(render_to_string("refusal.html", {"message": message}), status=status)
