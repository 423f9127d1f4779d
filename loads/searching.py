"""Searches that are blind to case in every script, which SQLite's own are not, and the same on every database."""

from collections.abc import Iterable

from django.db.models import Q

from loads.folding import folded

# Of one row. A longer load is found by its name and its first few hundred items.
LONGEST_SEARCH_TEXT = 10_000
MOST_WORDS = 10


def search_text(values: Iterable[object]) -> str:
    """What a row is found by. Values that are not text are passed over, since a draft may hold anything."""
    texts = dict.fromkeys(value for value in values if isinstance(value, str))
    return folded(" ".join(texts)[:LONGEST_SEARCH_TEXT])


def matching(search: str) -> Q:
    """Rows whose search text holds each of the words."""
    return Q(*(Q(search_text__contains=word) for word in folded(search).split()[:MOST_WORDS]))
