"""The API's one error shape: {"errors": [{"field": ..., "message": ...}]}."""

from collections.abc import Iterable, Iterator
from typing import Any

from django.core.exceptions import DisallowedHost
from django.http import Http404, HttpRequest, HttpResponse, JsonResponse
from rest_framework.exceptions import NotFound
from rest_framework.response import Response
from rest_framework.settings import api_settings
from rest_framework.views import exception_handler

from engine import JobError, Problem


def handle_exception(exception: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(exception, JobError):
        return Response(_body(exception.problems), status=400)
    # Django's text for a missing row speaks of models and queries.
    response = exception_handler(NotFound() if isinstance(exception, Http404) else exception, context)
    if response is not None:
        response.data = _body(_flatten(response.data))
    return response


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, DisallowedHost):
        return _refusal(request, 400, "Packweb does not answer to this host name. Add it to PACKWEB_ALLOWED_HOSTS.")
    return _refusal(request, 400, "The request is malformed or too large.")


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _refusal(request, 404, "Not found.")


def server_error(request: HttpRequest) -> HttpResponse:
    return _refusal(request, 500, "Packweb failed to answer. The server's log has the details.")


def _refusal(request: HttpRequest, status: int, message: str) -> HttpResponse:
    """An error raised outside the API's views: JSON for a program, a line of text for a person."""
    if request.path.startswith("/api/"):
        return JsonResponse(_body([Problem("", message)]), status=status)
    return HttpResponse(message, status=status, content_type="text/plain; charset=utf-8")


def _body(problems: Iterable[Problem]) -> dict[str, object]:
    return {"errors": [{"field": problem.field or None, "message": problem.message} for problem in problems]}


def _flatten(detail: object, field: str = "") -> Iterator[Problem]:
    """DRF's nested error details, as one problem per message."""
    if isinstance(detail, dict):
        for key, inner in detail.items():
            names_no_field = key in ("detail", api_settings.NON_FIELD_ERRORS_KEY)
            yield from _flatten(inner, field if names_no_field else f"{field}.{key}".removeprefix("."))
    elif isinstance(detail, list):
        for inner in detail:
            yield from _flatten(inner, field)
    else:
        yield Problem(field, str(detail))
