"""Formats one message with Fluent. static/messages/index.js does the same in the page."""

from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any

from babel.lists import format_list
from fluent.runtime import FluentBundle
from fluent.syntax import FluentParser
from fluent.syntax.ast import Resource

from engine.messages import Params, sources
from engine.messages.quantities import BABEL_LOCALE, Quantities, number
from engine.units import Units

LONGEST_TEXT = 2000  # Fluent refuses to insert more than 2,500 characters
SENTENCES_KEPT = 2048


def format_message(code: str, params: Params, units: Units, shown: Units) -> str:
    return _formatted(code, units, shown, **{name: _argument(value, units, shown) for name, value in params.items()})


# The plans of a batch say much the same.
@lru_cache(maxsize=SENTENCES_KEPT, typed=True)
def _formatted(code: str, units: Units, shown: Units, /, **arguments: str | float) -> str:
    bundle = _bundle(_source_of(code), units, shown)
    pattern = bundle.get_message(code).value
    if pattern is None:
        raise LookupError(f"{code} has no sentence")
    text, errors = bundle.format_pattern(pattern, arguments)
    if errors:
        raise LookupError(f"{code}: {errors[0]}")
    return str(text)


@cache
def _source_of(code: str) -> str:
    """Parsing is slow, so only the file that defines the message is parsed. No message refers to another file."""
    for source in sources():
        if f"\n{code} =" in source:
            return source
    raise LookupError(f"{code} is not in the catalogue")


@cache
def _resource(source: str) -> Resource:
    return FluentParser(with_spans=False).parse(source)


@cache
def _bundle(source: str, units: Units, shown: Units) -> FluentBundle:
    bundle = FluentBundle([str(BABEL_LOCALE)], Quantities(units, shown).functions(), use_isolating=False)
    bundle.add_resource(_resource(source))
    return bundle


def _argument(value: Any, units: Units, shown: Units) -> str | float:
    """Fluent takes only text and numbers: a list is joined, and a fact within a fact becomes its own sentence."""
    if value is None or isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, Mapping):
        value = format_message(value["code"], value.get("params") or {}, units, shown)
    elif isinstance(value, list | tuple):
        parts = [_argument(each, units, shown) for each in value]
        value = format_list([part if isinstance(part, str) else number(part) for part in parts], locale=BABEL_LOCALE)
    if isinstance(value, str):
        return value if len(value) <= LONGEST_TEXT else f"{value[:LONGEST_TEXT]}…"
    return value if isinstance(value, int) else float(value)
