"""Times and logs each request, and keeps answering while the database is away or its disk is full."""

import logging
import time
from collections.abc import Callable

from django.contrib.sessions.exceptions import SessionInterrupted
from django.contrib.sessions.middleware import SessionMiddleware
from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse

from engine.messages import sentence
from loads.refusals import refuse
from packweb.operations.metrics import REQUEST_SECONDS
from packweb.operations.storage import is_for_lack_of_space

logger = logging.getLogger("packweb.requests")

RETRY_SECONDS = 2


class RequestMetrics:
    """Must come last. It is synchronous, so Django runs all middleware on one thread and not each on its own."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self._get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        started = time.perf_counter()
        response = self._get_response(request)
        seconds = time.perf_counter() - started
        # The route's name and not the path, which holds the secret of a share link or an invitation.
        route = request.resolver_match.view_name if request.resolver_match else "none"
        REQUEST_SECONDS.labels(route, response.status_code).observe(seconds)
        facts = {"method": request.method, "route": route, "status": response.status_code, "ms": round(seconds * 1e3)}
        logger.info("%(method)s %(route)s %(status)d in %(ms)d ms", facts, extra=facts)
        return response

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, OperationalError | InterfaceError):
            return None
        return _unavailable(request, error)


class Sessions(SessionMiddleware):
    """A page that only renews its session or notes a workspace in it is still sent if that cannot be stored."""

    def process_response(self, request: HttpRequest, response: HttpResponse) -> HttpResponse:
        try:
            return super().process_response(request, response)
        except (SessionInterrupted, OperationalError) as error:
            # Django reports any failure to update a session as that session's deletion.
            cause = _database_error_behind(error)
            if cause is None:
                raise
            return response if request.method in ("GET", "HEAD") else _unavailable(request, cause)


def _database_error_behind(error: BaseException | None) -> OperationalError | None:
    while error is not None and not isinstance(error, OperationalError):
        error = error.__context__
    return error


def _unavailable(request: HttpRequest, error: Exception) -> HttpResponse:
    if is_for_lack_of_space(error):
        logger.error("Could not store data, since the database's disk is full: %s", error)
        message = sentence("error_disk_full")
        code = "disk_full"
    else:
        logger.error("Could not reach the database: %s", error)
        message = sentence("error_no_database")
        code = "no_database"
    response = refuse(request, 503, message, code)
    response["Retry-After"] = RETRY_SECONDS
    return response
