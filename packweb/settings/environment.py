"""Reads environment variables. An empty one counts as unset, and a wrong one is named."""

import os
from collections.abc import Collection
from urllib.parse import SplitResult, urlsplit

from django.core.exceptions import ImproperlyConfigured


def text(name: str) -> str:
    return os.environ.get(name, "").strip()


def whole_number(name: str, default: int, least: int = 0) -> int:
    given = text(name) or str(default)
    if not (given.isdecimal() and int(given) >= least):
        raise ImproperlyConfigured(f"{name} must be a whole number, {least} or more.")
    return int(given)


def choice(name: str, default: str, options: Collection[str]) -> str:
    given = text(name).lower() or default
    if given not in options:
        raise ImproperlyConfigured(f"{name} must be one of {', '.join(options)}.")
    return given


def url(name: str, schemes: Collection[str]) -> SplitResult | None:
    if not text(name):
        return None
    # The message leaves the value out, since it may hold a password.
    refusal = ImproperlyConfigured(f"{name} must be a URL that begins with {' or '.join(f'{s}://' for s in schemes)}")
    try:
        parts = urlsplit(text(name))
        _ = parts.port
    except ValueError:
        raise refusal from None
    if parts.scheme not in schemes:
        raise refusal
    return parts
