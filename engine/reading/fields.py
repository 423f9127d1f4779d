"""Typed access to one JSON object that notes each problem and reads on, so that all are reported at once."""

import difflib
import json
import math
from collections.abc import Iterator, Sequence
from typing import TypeVar

from engine import limits
from engine.errors import JobError, Problem
from engine.job import Box, Size
from engine.units import spell, to_millionths

Default = TypeVar("Default")


def quote(value: object) -> str:
    """A short, printable form of what the user wrote."""
    if isinstance(value, dict | list):
        return "an object" if isinstance(value, dict) else "a list"
    if isinstance(value, int) and abs(value) > 10**30:
        return "a huge number"
    text = json.dumps(value, ensure_ascii=False, default=str).encode(errors="replace").decode()
    return text if len(text) <= 40 else text[:39] + "…"


class Fields:
    """After a problem a reader returns a stand-in value; `raise_problems` keeps those from being used.

    `null` means "not given" only where the default is none: browsers write NaN as null, and that must not turn
    into a weight of 0 or a quantity of 1.
    """

    def __init__(self, data: object, path: str = "", problems: list[Problem] | None = None) -> None:
        self.path = path
        self.problems = [] if problems is None else problems
        self._asked: set[str] = set()
        self._is_object = isinstance(data, dict)
        self._data: dict[object, object] = data if isinstance(data, dict) else {}
        if not self._is_object:
            subject = "" if path else "the document "
            self.problems.append(Problem(path, f"{subject}must be an object, not {quote(data)}"))

    def path_of(self, name: str) -> str:
        return f"{self.path}.{name}" if self.path and name else self.path or name

    def complain(self, name: str, message: str) -> None:
        if self._is_object:
            self.problems.append(Problem(self.path_of(name), message))
        if len(self.problems) >= limits.PROBLEMS:
            self.raise_problems()

    def raise_problems(self) -> None:
        if self.problems:
            raise JobError(self.problems)

    def refuse_unknown(self) -> None:
        for name in self._data:
            if name not in self._asked:
                shown = quote(name).strip('"')
                alike = difflib.get_close_matches(shown.lower(), self._asked, n=1)
                self.complain(
                    shown, f'is not a known field; did you mean "{alike[0]}"?' if alike else "is not a known field"
                )

    def raw(self, name: str) -> object:
        self._asked.add(name)
        return self._data.get(name)

    def given(self, name: str, default: object) -> bool:
        return self.raw(name) is not None or (default is not None and name in self._data)

    def require(self, name: str) -> bool:
        if self.raw(name) is None:
            self.complain(name, "is required")
        return self.raw(name) is not None

    def number(self, name: str, default: Default, least: float = 0, most: float = limits.AMOUNT) -> float | Default:
        if not self.given(name, default):
            return default
        value = self.raw(name)
        if (
            isinstance(value, bool)
            or not isinstance(value, int | float)
            or (isinstance(value, float) and math.isnan(value))
        ):
            self.complain(name, f"must be a number, not {quote(value)}")
        elif value < least:
            self.complain(name, f"must be at least {spell(least)}" if least else "must be zero or more")
        elif value > most:
            self.complain(name, f"must be at most {most:,}")
        else:
            return value
        return default

    def above_zero(self, name: str, default: Default, most: float = limits.AMOUNT) -> float | Default:
        value = self.number(name, default, least=-math.inf, most=most)
        if isinstance(value, int | float) and value < 0.000001:
            self.complain(name, "must be above zero" if value <= 0 else "must be at least 0.000001")
            return default
        return value

    def whole(self, name: str, default: Default, least: int = 0, most: int = limits.WHOLE_NUMBER) -> int | Default:
        value = self.number(name, default, least, most)
        if not isinstance(value, int | float):
            return default
        if value != int(value):
            self.complain(name, f"must be a whole number, not {quote(value)}")
        return int(value)

    def measure(self, name: str) -> int:
        return to_millionths(self.above_zero(name, 1, limits.MEASURE) if self.require(name) else 1)

    def distance(self, name: str, least: int = 0) -> int:
        return to_millionths(self.number(name, 0, least, limits.MEASURE))

    def position(self, name: str, least: int = 0) -> int:
        return self.distance(name, least) if self.require(name) else 0

    def size(self) -> Size:
        length, width, height = self.measure("length"), self.measure("width"), self.measure("height")
        return Size(width, height, length)

    def box(self, least: int = 0) -> Box:
        return Box((self.position("x", least), self.position("y", least), self.position("z", least)), self.size())

    def flag(self, name: str) -> bool:
        if self.given(name, False) and not isinstance(self.raw(name), bool):
            self.complain(name, f"must be true or false, not {quote(self.raw(name))}")
        return self.raw(name) is True

    def text(self, name: str) -> str | None:
        value = self.raw(name)
        if value is None:
            return None
        if not isinstance(value, str):
            self.complain(name, f"must be text in quotes, not {quote(value)}")
        elif len(value) > limits.TEXT:
            self.complain(name, f"must be at most {limits.TEXT} characters long")
        elif "\0" in value or value != value.encode(errors="replace").decode():
            self.complain(name, "holds a character that is not text")
        else:
            return value or None
        return None

    def identifier(self, name: str) -> str:
        if self.require(name) and self.raw(name) == "":
            self.complain(name, "must not be empty")
        return self.text(name) or ""

    def choice(self, name: str, choices: Sequence[str], default: Default) -> str | Default:
        value = self.raw(name)
        if isinstance(value, str) and value in choices:
            return value
        if self.given(name, default):
            self.complain(name, f"must be one of {', '.join(choices)}; not {quote(value)}")
        return default

    def section(self, name: str) -> "Fields":
        """A nested object; one that is left out reads as empty."""
        data = self.raw(name)
        return Fields({} if data is None else data, self.path_of(name), self.problems)

    def entries(self, name: str, most: int) -> list[object]:
        value = self.raw(name)
        if isinstance(value, list) and len(value) <= most:
            return value
        if isinstance(value, list):
            self.complain(name, f"has {len(value):,} entries; the limit is {most:,}")
        elif value is not None:
            self.complain(name, f"must be a list, not {quote(value)}")
        return []

    def rows(self, name: str, most: int, required: bool = False) -> Iterator["Fields"]:
        if required and self.require(name) and self.raw(name) == []:
            self.complain(name, "must have at least one entry")
        for index, data in enumerate(self.entries(name, most)):
            yield Fields(data, f"{self.path_of(name)}[{index}]", self.problems)
            if len(self.problems) >= limits.PROBLEMS:
                self.raise_problems()
