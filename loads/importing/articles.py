"""A catalog's articles, which complete the rows that give only a code."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Article:
    """`item` is a job's item without its id and quantity, in `units`."""

    units: Mapping[str, str]
    item: Mapping[str, Any]


Lookup = Callable[[Collection[str]], Mapping[str, Article]]
"""Finds the articles that these texts are the codes of, each under the text as it was given."""
