"""Which languages there are, and in which one sentences are being made. A language is a folder beside this file."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent
ENGLISH = "en"
PSEUDO = "en-XA"  # For tests: made from the English, and offered to nobody.
# With Greek for the pseudo-language, an "and", a month or a decimal point that bypassed the catalogue stands out.
LOCALES = {ENGLISH: "en-GB", PSEUDO: "el"}

_current = ContextVar("language", default=ENGLISH)


@cache
def languages() -> tuple[str, ...]:
    """The codes of the languages on offer, English first."""
    return ENGLISH, *sorted({path.parent.name for path in FOLDER.glob("*/*.ftl")} - {ENGLISH})


def is_language(code: object) -> bool:
    return code == PSEUDO or code in languages()


def current_language() -> str:
    return _current.get()


@contextmanager
def in_language(code: str) -> Iterator[None]:
    """Within it, sentences and figures come in this language. A plan's and a problem's `message` stay English."""
    if not is_language(code):
        raise ValueError(f"{code!r} is not one of the languages: {', '.join(languages())}")
    token = _current.set(code)
    try:
        yield
    finally:
        _current.reset(token)


def locale_of(code: str) -> str:
    """The BCP 47 tag by which a language's numbers, dates, plurals and lists are written."""
    return LOCALES.get(code, code)
