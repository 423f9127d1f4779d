"""What the importer says, as facts. Their words are in engine/messages/en/import.ftl."""

from collections.abc import Iterable, Sequence
from functools import lru_cache, reduce
from itertools import groupby
from typing import Any, NamedTuple

from engine.messages import Fact, in_english

_MOST_NAMED = 8
_LONGEST_QUOTE = 60


class Message(NamedTuple):
    """A fact that can be hashed and compared. It is worded only when asked, since most are never shown."""

    code: str
    params: tuple[tuple[str, Any], ...] = ()

    @property
    def fact(self) -> Fact:
        return {"code": self.code, "params": {name: _as_json(value) for name, value in self.params}}

    @property
    def english(self) -> str:
        return in_english(self.code, self.fact["params"])


def _as_json(value: Any) -> Any:
    if isinstance(value, Message):
        return value.fact
    if isinstance(value, tuple):
        return list(map(_as_json, value))
    return round(value, 3) if isinstance(value, float) else value


def say(code: str, /, *, row: int | None = None, rows: Iterable[int] | None = None, **params: Any) -> Message:
    """Row numbers travel as text, to get no thousands separator. `rows` also gives the sentence a `row_count`."""
    if row is not None:
        params["row"] = str(row)
    if rows is not None:
        numbers = sorted(set(rows))
        params |= {"rows": _row_names(numbers), "row_count": len(numbers)}
    return Message(code, tuple(params.items()))


def _row_names(rows: list[int]) -> tuple[Message | str, ...]:
    """`4, 7 and 9` or, for many of them, `2 to 40 and 44`."""
    if len(rows) <= _MOST_NAMED:
        return tuple(map(str, rows))
    names: list[Message | str] = []
    for _, entries in groupby(enumerate(rows), lambda entry: entry[1] - entry[0]):
        run = [row for _, row in entries]
        names += [say("import_row_span", first=str(run[0]), last=str(run[-1]))] if run[2:] else map(str, run)
    return listed(names, 2 * _MOST_NAMED)


@lru_cache(maxsize=256)
def quoted(text: str) -> Message:
    return say("import_quoted", text=text if len(text) <= _LONGEST_QUOTE else f"{text[: _LONGEST_QUOTE - 1]}…")


def verbatim(text: str) -> Message:
    """For a label that is the same in every language, such as a sheet's name."""
    return say("import_verbatim", text=text)


def listed(entries: Sequence[Message | str], most: int = _MOST_NAMED) -> tuple[Message | str, ...]:
    if len(entries) > most:
        return *entries[: most - 1], say("more_names", count=len(entries) - most + 1)
    return tuple(entries)


def joined(code: str, messages: Iterable[Message]) -> Message:
    """One or more messages in a row. `code` is that of a message which sets a `$first` before a `$second`."""
    return reduce(lambda first, second: say(code, first=first, second=second), messages)
