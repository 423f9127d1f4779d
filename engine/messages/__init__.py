"""Turns a fact, which is a code with its figures, into a sentence.

The sentences are in the Fluent files of `en/`, which the page reads too. A fact's code is its message's id. Importing
this package is cheap: Fluent and Babel are loaded for the first sentence.
"""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

from engine.units import Units

LANGUAGE = "en"
LOCALE = "en-GB"  # for numbers, plurals and lists

Params = Mapping[str, Any]


@cache
def sources() -> tuple[str, ...]:
    """The text of each file of the catalogue."""
    return tuple(path.read_text("utf-8") for path in sorted((Path(__file__).parent / LANGUAGE).glob("*.ftl")))


def sentence(code: str, params: Params | None = None, units: Units | None = None, shown: Units | None = None) -> str:
    """`params` hold figures in `units`, and the sentence gives them in `shown`, by default the same.

    Raises `LookupError` if the catalogue lacks the code, or `params` lack something that its sentence needs.
    """
    from engine.messages.formatting import format_message

    units = units or Units()
    return format_message(code, params or {}, units, shown or units)


def worded(fact: Mapping[str, Any], units: Units, shown: Units | None = None) -> str:
    """The sentence of a fact in a plan's JSON. One that an earlier release stored keeps the words that it came with."""
    try:
        return sentence(fact["code"], fact["params"], units, shown)
    except LookupError:
        return str(fact.get("message") or fact.get("reason") or fact.get("code", ""))
