"""Addresses that leave Packweb, in links, mail and QR codes."""

from django.conf import settings
from django.http import HttpRequest


def public_address(request: HttpRequest, path: str) -> str:
    """At the installation's public address where one is set, else at the one that the request came to."""
    base: str | None = getattr(settings, "PUBLIC_URL", None)
    return base.rstrip("/") + path if base else request.build_absolute_uri(path)
