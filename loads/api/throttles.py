"""Rates, counted by the minute in the cache that all processes share."""

import time
from typing import Any

from django.core.cache import cache
from rest_framework.exceptions import Throttled
from rest_framework.request import Request
from rest_framework.throttling import BaseThrottle

from engine.messages import Fact, fact
from loads import limits
from loads.problems import text_of, with_fact

MINUTE = 60


class TooOften(Throttled):
    """DRF would add its sentence on the wait, and drop the fact."""

    def __init__(self, seconds: int, reason: Fact) -> None:
        super().__init__(seconds, text_of(reason))
        self.detail = with_fact(str(self.detail), fact("error_wait", reason=reason, seconds=seconds))  # type: ignore[assignment]


class Rate(BaseThrottle):
    """One counter a minute. DRF's own throttles rewrite a list of every request's time, and lose counts in a race."""

    what: str

    def most(self, *, is_user: bool) -> int:
        raise NotImplementedError

    def counted_for(self, request: Any) -> object:
        return request.user.pk if request.user else self.get_ident(request)

    def allow_request(self, request: Request, view: object) -> bool:
        if not self.has_room(request):
            limit = fact("error_rate", most=self.most(is_user=bool(request.user)), what=self.what)
            raise TooOften(MINUTE - int(time.time()) % MINUTE, limit)
        return True

    def has_room(self, request: Any) -> bool:
        """Counts the request, which may also be one for a signed-in user's page."""
        minute = int(time.time()) // MINUTE
        key = f"rate:{self.what}:{self.counted_for(request)}:{minute}"
        try:
            count = cache.incr(key)
        except ValueError:
            count = 1 if cache.add(key, 1, 2 * MINUTE) else 2
        return count <= self.most(is_user=bool(request.user))


class Requests(Rate):
    what = "requests"

    def most(self, *, is_user: bool) -> int:
        return limits.USER_REQUESTS_PER_MINUTE if is_user else limits.VISITOR_REQUESTS_PER_MINUTE


class Runs(Rate):
    what = "runs"

    def most(self, *, is_user: bool) -> int:
        return limits.USER_RUNS_PER_MINUTE if is_user else limits.VISITOR_RUNS_PER_MINUTE


class Files(Rate):
    what = "files"

    def most(self, *, is_user: bool) -> int:
        return limits.USER_FILES_PER_MINUTE if is_user else limits.VISITOR_FILES_PER_MINUTE


class Exports(Rate):
    what = "exports"

    def most(self, *, is_user: bool) -> int:
        return limits.EXPORTS_PER_MINUTE


class LinkChanges(Rate):
    """Counted for the link, however many phones use it."""

    what = "changes"

    def counted_for(self, request: Any) -> object:
        return request.parser_context["view"].share.id

    def most(self, *, is_user: bool) -> int:
        return limits.LINK_CHANGES_PER_MINUTE
