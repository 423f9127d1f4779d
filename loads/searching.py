"""Searches that are blind to case in every script, which SQLite's own are not, and the same on every database."""

from collections.abc import Iterable, Sequence

from django.db.models import Q

from loads.folding import folded

# Of one row. A longer load is found by its name and its first few hundred items.
LONGEST_SEARCH_TEXT = 10_000
MOST_WORDS = 10


def search_text(values: Iterable[object]) -> str:
    """What a row is found by. Values that are not text are passed over, since a draft may hold anything."""
    texts = dict.fromkeys(value for value in values if isinstance(value, str))
    return folded(" ".join(texts)[:LONGEST_SEARCH_TEXT])


def matching(search: str, columns: Sequence[str] = ("search_text",)) -> Q:
    """Rows that hold each of the words in one of the columns."""
    words = folded(search).split()[:MOST_WORDS]
    return Q(*(Q(*((f"{column}__contains", word) for column in columns), _connector=Q.OR) for word in words))
