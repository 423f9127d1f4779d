"""Carries a new key or invitation link through a redirect, so that a reload repeats nothing.

It travels in a cookie, since the database may hold only its hash.
"""

import json
from collections.abc import Callable
from typing import Any
from urllib.parse import quote, unquote

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

COOKIE = "packweb_shown_once"
SECONDS = 120


def redirect_showing(request: HttpRequest, page: str, **shown: object) -> HttpResponse:
    response = redirect(page)
    response.set_signed_cookie(
        COOKIE,
        quote(json.dumps(shown), safe=""),  # Some HTTP clients damage a cookie that has quotation marks.
        salt=str(request.user.pk),
        max_age=SECONDS,
        path=response.url,
        secure=settings.SESSION_COOKIE_SECURE,
        httponly=True,
        samesite="Strict",
    )
    return response


def page_showing(request: HttpRequest, draw: Callable[[dict[str, Any]], HttpResponse]) -> HttpResponse:
    """Gives `draw` what the redirect to this page carried, if anything, and forgets it."""
    carried = request.get_signed_cookie(COOKIE, None, salt=str(request.user.pk), max_age=SECONDS)
    response = draw(json.loads(unquote(carried or "{}")))
    if COOKIE in request.COOKIES:
        response.delete_cookie(COOKIE, path=request.path)
    return response
