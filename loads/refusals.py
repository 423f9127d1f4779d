"""Errors raised outside the API's views: JSON in English for a program, a page in their language for a person."""

from http import HTTPStatus

from django.core.exceptions import DisallowedHost
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string

from engine import Problem
from engine.messages import sentence
from loads.api.errors import error_body


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, DisallowedHost):
        return refuse(request, 400, sentence("site_refusal_host", {"setting": "PACKWEB_ALLOWED_HOSTS"}))
    return refuse(request, 400, sentence("site_refusal_malformed"))


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return refuse(request, 403, str(exception) or sentence("error_forbidden"))


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    return refuse(request, 403, sentence("site_refusal_stale_form"))


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return refuse(request, 404, sentence("error_not_found"))


def too_many_attempts(request: HttpRequest) -> HttpResponse:
    return refuse(request, 429, sentence("site_refusal_too_many"))


def server_error(request: HttpRequest) -> HttpResponse:
    return refuse(request, 500, sentence("error_failed"))


def refuse(request: HttpRequest, status: int, message: str, code: str = "") -> HttpResponse:
    """The code is by default the name of the status, such as `not_found`."""
    if request.path.startswith("/api/"):
        problem = Problem("", message, code or HTTPStatus(status).name.lower())
        headers = {"Cache-Control": "private, no-store"}
        return JsonResponse(error_body([problem]), status=status, headers=headers)
    # Without the request, so that nothing asks a database that may be the cause.
    return HttpResponse(render_to_string("refusal.html", {"message": message}), status=status)
