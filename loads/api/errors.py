"""The API's one error shape: {"errors": [{"field": ..., "message": ..., "code": ..., "params": ...}]}.

A request with the header `Prefer: facts` also gets each error's `fact`, where `code` and `params` do not say enough to
word it in another language.
"""

from collections.abc import Iterable, Iterator
from typing import Any

from django.core import exceptions as django_exceptions
from django.http import Http404, HttpRequest
from rest_framework.exceptions import APIException, NotFound, PermissionDenied
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.settings import api_settings
from rest_framework.views import exception_handler

from engine import JobError, Problem
from loads.problems import WordedProblem, problem_of


class Conflict(APIException):
    status_code = 409


def handle_exception(exception: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(exception, JobError):
        return Response(error_body(exception.problems, context["request"]), status=400)
    if isinstance(exception, Http404):
        exception = NotFound()  # Django's text speaks of models and queries.
    elif isinstance(exception, django_exceptions.PermissionDenied):
        exception = PermissionDenied(*exception.args)
    response = exception_handler(exception, context)
    if response is not None:
        response.data = error_body(
            _flatten(response.data, getattr(exception, "default_code", "invalid")), context["request"]
        )
    return response


def prefers_facts(request: HttpRequest | Request) -> bool:
    return "facts" in map(str.strip, request.headers.get("Prefer", "").split(","))


def error_body(problems: Iterable[Problem], request: HttpRequest | Request | None = None) -> dict[str, object]:
    def to_json(problem: Problem) -> dict[str, Any]:
        if isinstance(problem, WordedProblem) and problem.fact and request is not None and prefers_facts(request):
            return problem.to_json() | {"fact": problem.fact}
        return problem.to_json()

    return {"errors": list(map(to_json, problems))}


def _flatten(detail: object, default_code: str, field: str = "") -> Iterator[Problem]:
    """DRF's nested error details, as one problem per message."""
    if isinstance(detail, dict):
        for key, inner in detail.items():
            if key in ("detail", api_settings.NON_FIELD_ERRORS_KEY):
                yield from _flatten(inner, default_code, field)
            else:
                yield from _flatten(
                    inner, default_code, f"{field}[{key}]" if isinstance(key, int) else f"{field}.{key}".lstrip(".")
                )
    elif isinstance(detail, list):
        for index, inner in enumerate(detail):
            yield from _flatten(inner, default_code, f"{field}[{index}]" if isinstance(inner, dict) else field)
    else:
        yield problem_of(field, detail, default_code)
