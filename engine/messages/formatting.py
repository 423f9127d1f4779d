"""Formats one message with Fluent. static/messages/index.js does the same in the page."""

from collections.abc import Mapping
from datetime import date
from functools import cache, lru_cache
from typing import Any

from fluent.runtime import FluentBundle
from fluent.syntax import FluentParser
from fluent.syntax.ast import MessageReference, Resource, TermReference
from fluent.syntax.visitor import Visitor

from engine.messages import Params
from engine.messages.catalogue import entry
from engine.messages.direction import isolated
from engine.messages.language import ENGLISH, current_language, locale_of
from engine.messages.quantities import Quantities, listed, number
from engine.units import Units

LONGEST_TEXT = 2000  # Fluent refuses to insert more than 2,500 characters
SENTENCES_KEPT = 2048


def format_message(code: str, params: Params, units: Units, shown: Units) -> str:
    arguments = {name: _argument(value, units, shown) for name, value in params.items()}
    return _formatted(code, current_language(), units, shown, **arguments)


# The plans of a batch say much the same.
@lru_cache(maxsize=SENTENCES_KEPT, typed=True)
def _formatted(code: str, language: str, units: Units, shown: Units, /, **arguments: str | float) -> str:
    """A translation with a mistake in it gives way to the English words. The figures stay the language's own."""
    failure = "it does not parse"
    for words in dict.fromkeys((language, ENGLISH)):
        bundle = _bundle(words, language, units, shown)
        if not bundle.has_message(code):
            bundle.add_resource(_resource(code, words))
        if bundle.has_message(code) and (pattern := bundle.get_message(code).value):
            text, errors = bundle.format_pattern(pattern, arguments)
            if not errors:
                return str(text)
            failure = str(errors[0])
    raise LookupError(f"{code}: {failure}")


class _References(Visitor):
    def __init__(self) -> None:
        self.codes: list[str] = []

    def visit_MessageReference(self, node: MessageReference) -> None:  # noqa: N802
        self.codes.append(node.id.name)

    def visit_TermReference(self, node: TermReference) -> None:  # noqa: N802
        self.codes.append(f"-{node.id.name}")


@cache
def _resource(code: str, language: str) -> Resource:
    """Parsing is slow, so only this message is parsed, and those that it refers to.

    They come first, so that another thread never finds the message in a bundle without them.
    """
    parser, references = FluentParser(with_spans=False), _References()
    parsed = {code: parser.parse(entry(code, language))}
    references.visit(parsed[code])
    for other in references.codes:  # The list grows as each is visited.
        if other not in parsed:
            try:
                parsed[other] = parser.parse(entry(other, language))
            except LookupError:
                continue  # Formatting reports it.
            references.visit(parsed[other])
    return Resource([each for resource in reversed(parsed.values()) for each in resource.body])


@cache
def _bundle(words: str, language: str, units: Units, shown: Units) -> FluentBundle:
    """Empty at first. It is given messages in the language `words` as they are asked for."""
    return FluentBundle([locale_of(language)], Quantities(units, shown).functions(), use_isolating=False)


def _argument(value: Any, units: Units, shown: Units) -> str | float:
    """Fluent takes only text and numbers: a list is joined, and a fact within a fact becomes its own sentence."""
    if value is None or isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, Mapping):
        value = format_message(value["code"], value.get("params") or {}, units, shown)
    elif isinstance(value, list | tuple):
        parts = [_argument(each, units, shown) for each in value]
        value = listed([part if isinstance(part, str) else number(part) for part in parts])
    if isinstance(value, str):
        return isolated(value if len(value) <= LONGEST_TEXT else f"{value[:LONGEST_TEXT]}…")
    return value if isinstance(value, int) else float(value)
