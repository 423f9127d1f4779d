"""How the API recognises a program by its key, and a browser by its session."""

from contextlib import suppress
from copy import copy
from datetime import timedelta
from typing import Any

from django.db import DatabaseError
from django.http import HttpRequest, QueryDict
from django.utils import timezone
from rest_framework.authentication import BaseAuthentication, SessionAuthentication
from rest_framework.exceptions import AuthenticationFailed, PermissionDenied
from rest_framework.request import Request

from engine.messages import fact
from loads.access import Caller
from loads.models import ApiKey
from loads.models.tokens import digest_of
from loads.problems import error_text, with_fact

# So that reading with a key is not also writing, request after request.
USE_NOTED_EVERY = timedelta(minutes=5)


class KeyAuthentication(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[Any, ApiKey] | None:
        scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
        # Other schemes pass, since a proxy in front may ask for a password of its own.
        if scheme.lower() != "bearer":
            return None
        keys = ApiKey.objects.filter(digest=digest_of(secret.strip()), user__is_active=True)
        key = keys.select_related("user").first()
        if key is None:
            raise AuthenticationFailed(error_text("error_unknown_key"))
        now = timezone.now()
        if key.last_used_at is None or now - key.last_used_at > USE_NOTED_EVERY:
            with suppress(DatabaseError):  # On a full disk the key still reads.
                ApiKey.objects.filter(id=key.id).update(last_used_at=now)
        return key.user, key

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"


class BrowserAuthentication(SessionAuthentication):
    """Checks the CSRF token of everyone. DRF checks only signed-in users, but a visitor owns loads too."""

    def authenticate(self, request: Request) -> tuple[Any, None] | None:
        try:
            self.enforce_csrf(_without_body(request._request))
        except PermissionDenied as error:
            advice = "Reload the page, or from a program send `Authorization: Bearer KEY`."
            raise PermissionDenied(with_fact(f"{error.detail} {advice}", fact("error_stale_page"))) from error
        user = request._request.user
        return (user, None) if user.is_active else None


def _without_body(request: HttpRequest) -> Any:
    """The token comes in a header. Looking for it in the body would parse that before the rate limit has been asked."""
    bare = copy(request)
    bare.POST = QueryDict()
    return bare


def caller_of(request: Request) -> Caller:
    if isinstance(request.auth, ApiKey):
        return Caller.of_key(request.auth)
    return Caller.of_browser(request.user, request.session)
