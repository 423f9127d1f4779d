"""Times and logs each request, and tells a client to come back while the database is away."""

import logging
import time
from collections.abc import Callable

from django.db import InterfaceError, OperationalError
from django.http import HttpRequest, HttpResponse

from loads.refusals import refuse
from packweb.operations.metrics import REQUEST_SECONDS

logger = logging.getLogger("packweb.requests")

RETRY_SECONDS = 2


class Observer:
    """Goes last. As it is synchronous, Django then runs all middleware on one thread, in place of a hop for each."""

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
        logger.error("Could not reach the database: %s", error)
        response = refuse(request, 503, "Packweb cannot reach its database. Try again in a moment.")
        response["Retry-After"] = RETRY_SECONDS
        return response
