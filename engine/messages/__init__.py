"""Turns a fact, which is a code with its figures, into a sentence.

The sentences are in Fluent files, a folder for each language, which the page reads too. A fact's code is its message's
id. Importing this package is cheap: Fluent and Babel are loaded for the first sentence.
"""

from collections.abc import Mapping, Sequence
from typing import Any, TypedDict

from engine.messages.language import ENGLISH, PSEUDO, current_language, in_language, is_language, languages, locale_of
from engine.units import Units

__all__ = [
    "ENGLISH",
    "PSEUDO",
    "Fact",
    "Params",
    "current_language",
    "fact",
    "in_english",
    "in_language",
    "is_language",
    "language_names",
    "languages",
    "locale_of",
    "sentence",
    "some_of",
    "with_message",
    "worded",
]

MOST_NAMES = 5

Params = Mapping[str, Any]


class Fact(TypedDict):
    code: str
    params: dict[str, Any]


def fact(code: str, /, **params: Any) -> Fact:
    """Floats, NumPy's too, are rounded to a job's six places, ready for JSON."""
    rounded = {name: round(float(value), 6) + 0.0 for name, value in params.items() if isinstance(value, float)}
    return {"code": code, "params": params | rounded}


def some_of(names: Sequence[str | Fact]) -> list[str | Fact]:
    """A list short enough for a sentence: the first few names, and how many more there are."""
    more = len(names) - MOST_NAMES
    return [*names[:MOST_NAMES], fact("more_names", count=more)] if more > 0 else [*names]


def sentence(code: str, params: Params | None = None, units: Units | None = None, shown: Units | None = None) -> str:
    """In the current language. `params` hold figures in `units`, which come out in `shown`, by default the same.

    Raises `LookupError` if the catalogue lacks the code, or `params` lack something that its sentence needs.
    """
    from engine.messages.formatting import format_message

    units = units or Units()
    return format_message(code, params or {}, units, shown or units)


def in_english(code: str, params: Params | None = None, units: Units | None = None) -> str:
    """For what programs read, such as the `message` of a plan or of an error."""
    with in_language(ENGLISH):
        return sentence(code, params, units)


def language_names() -> dict[str, str]:
    """Each language on offer by its code, named as its own speakers name it."""
    names = {}
    for code in languages():
        with in_language(code):
            names[code] = sentence("language_name")
    return names


def with_message(given: Fact, units: Units) -> dict[str, Any]:
    """As a plan's JSON has it: programs that know no codes read `message`."""
    return {**given, "message": in_english(given["code"], given["params"], units)}


def worded(given: Mapping[str, Any], units: Units, shown: Units | None = None) -> str:
    """The sentence of a fact in a plan's JSON. One that an earlier release stored keeps the words that it came with."""
    try:
        return sentence(given["code"], given["params"], units, shown)
    except (LookupError, TypeError, ValueError, AttributeError, ArithmeticError):  # A caller may send any `params`.
        return str(given.get("message") or given.get("reason") or given.get("code", ""))
