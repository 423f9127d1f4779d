"""Reads one JSON object by its shape in the table. It notes each problem and reads on, to report them all at once."""

import difflib
import json
import math
import re
from collections.abc import Callable, Iterator
from functools import cache
from typing import Any, NamedTuple, TypeVar

from engine import limits
from engine.errors import JobError, Problem
from engine.format.fields import Field, Shape
from engine.job import Box, Size
from engine.units import to_millionths

Model = TypeVar("Model")
Values = dict[str, Any]

NUMBERS = (int, float)
MEASURES = ("height", "width", "length")
ROTATIONS = {"fixed": (), "upright": ("height",), "any": MEASURES}


def quote(value: object) -> str:
    """A short, printable form of what the user wrote."""
    if isinstance(value, dict | list):
        return "an object" if isinstance(value, dict) else "a list"
    if isinstance(value, int) and abs(value) > 10**30:
        return "a huge number"
    text = json.dumps(value, ensure_ascii=False, default=str).encode(errors="replace").decode()
    return text if len(text) <= 40 else text[:39] + "…"


class BadValueError(Exception):
    def __init__(self, code: str, **params: Any) -> None:
        self.code, self.params = code, params


def _number(field: Field, value: object) -> float:
    if isinstance(value, bool) or not isinstance(value, NUMBERS) or (isinstance(value, float) and math.isnan(value)):
        raise BadValueError("not_a_number", value=quote(value))
    if field.above_zero and value <= 0:
        raise BadValueError("number_not_above_zero")
    if value < (least := limits.LEAST_ABOVE_ZERO if field.above_zero else field.least):
        raise BadValueError("number_too_small", least=least) if least else BadValueError("number_negative")
    if value > field.most:
        raise BadValueError("number_too_large", most=field.most)
    return to_millionths(value) if field.unit == "length" else value


def _whole(field: Field, value: object) -> int | None:
    if field.word and value == field.word:
        return None
    number = _number(field, value)
    if number != int(number):
        raise BadValueError("not_a_whole_number", value=quote(value))
    return int(number)


def _ratio(field: Field, value: object) -> float | None:
    return (float(value) or None) if isinstance(value, bool) else _number(field, value)


def _flag(field: Field, value: object) -> bool:
    if not isinstance(value, bool):
        raise BadValueError("not_a_flag", value=quote(value))
    return value


def _text(field: Field, value: object) -> str | None:
    if not isinstance(value, str):
        raise BadValueError("not_a_text", value=quote(value))
    if len(value) > limits.TEXT:
        raise BadValueError("text_too_long", most=limits.TEXT)
    if "\0" in value or value != value.encode(errors="replace").decode():
        raise BadValueError("text_unprintable")
    if field.required and not value:
        raise BadValueError("text_empty")
    return value or None


def _colour(field: Field, value: object) -> str | None:
    colour = _text(field, value)
    if colour and not re.fullmatch("#[0-9a-fA-F]{6}", colour):
        raise BadValueError("not_a_colour", value=quote(colour))
    return colour


def _choice(field: Field, value: object) -> str:
    if not isinstance(value, str) or value not in field.choices:
        raise BadValueError("not_a_choice", choices=", ".join(field.choices), value=quote(value))
    return value


def _choices(field: Field, value: object) -> tuple[str, ...]:
    entries = _list(field, value)
    if not entries or not all(isinstance(entry, str) and entry in field.choices for entry in entries):
        raise BadValueError("not_a_list_of_choices", choices=", ".join(field.choices))
    return tuple(choice for choice in field.choices if choice in entries)


def _rotation(field: Field, value: object) -> tuple[str, ...]:
    if isinstance(value, str) and value in ROTATIONS:
        return ROTATIONS[value]
    if isinstance(value, list) and value and all(measure in MEASURES for measure in value):
        return tuple(measure for measure in MEASURES if measure in value)
    raise BadValueError("not_a_rotation")


def _list(field: Field, value: object) -> list[object]:
    if not isinstance(value, list):
        raise BadValueError("not_a_list", value=quote(value))
    if len(value) > field.most:
        raise BadValueError("list_too_long", count=len(value), most=field.most)
    return value


Read = Callable[[Field, object], Any]
# The types whose values go into the model as they are read. The others hold objects or lists for a reader to look into.
PLAIN_TYPES: dict[str, Read] = {
    "number": _number,
    "whole": _whole,
    "ratio": _ratio,
    "flag": _flag,
    "text": _text,
    "colour": _colour,
    "choice": _choice,
    "choices": _choices,
    "rotation": _rotation,
}
# What a required field reads as after a problem, so that reading can go on.
STAND_INS = {"text": "", "choice": "", "choices": ()}


class PlainFields(NamedTuple):
    """A shape's plain fields, prepared once so that reading an object visits only the fields that it gives."""

    by_name: dict[str, tuple[Field, str, Read]]  # with its attribute in the model, and its reader
    defaults: Values
    required: tuple[str, ...]


@cache
def _plain_fields(shape: Shape) -> PlainFields:
    fields = [field for field in shape.fields if field.type in PLAIN_TYPES]
    by_name = {field.name: (field, field.attribute or field.name, PLAIN_TYPES[field.type]) for field in fields}
    defaults = {attribute: _default(field) for field, attribute, _ in by_name.values()}
    return PlainFields(by_name, defaults, tuple(field.name for field in fields if field.required))


def _default(field: Field) -> Any:
    if field.required:
        return STAND_INS.get(field.type, 1)
    return None if field.default is None else PLAIN_TYPES[field.type](field, field.default)


class Fields:
    """After a problem a field reads as its default or a stand-in; `raise_problems` keeps those from being used."""

    def __init__(self, data: object, shape: Shape, path: str = "", problems: list[Problem] | None = None) -> None:
        self.shape, self.path = shape, path
        self.problems = [] if problems is None else problems
        self._problems_before = len(self.problems)
        self._is_object = isinstance(data, dict)
        self._data: dict[Any, object] = data if isinstance(data, dict) else {}
        if not self._is_object:
            code = "not_an_object" if path else "document_not_an_object"
            self.problems.append(Problem.of(path, code, value=quote(data)))

    @property
    def is_sound(self) -> bool:
        """Whether all that was read of this object was right, so that its fields can be held against each other."""
        return len(self.problems) == self._problems_before

    def path_of(self, name: str) -> str:
        return f"{self.path}.{name}" if self.path and name else self.path or name

    def complain(self, name: str, code: str, /, **params: Any) -> None:
        if self._is_object:
            self.problems.append(Problem.of(self.path_of(name), code, **params))
        if len(self.problems) >= limits.PROBLEMS:
            self.raise_problems()

    def raise_problems(self) -> None:
        if self.problems:
            raise JobError(self.problems)

    def refuse_unknown(self) -> None:
        known = self.shape.by_name
        for name in self._data:
            if name not in known:
                shown = quote(name).strip('"')
                if alike := difflib.get_close_matches(shown.lower(), known, n=1):
                    self.complain(shown, "field_misspelt", known=alike[0])
                else:
                    self.complain(shown, "field_unknown")

    def raw(self, name: str) -> object:
        return self._data.get(name)

    def has(self, name: str) -> bool:
        return name in self._data

    def require(self, name: str) -> bool:
        if self.raw(name) is None:
            self.complain(name, "field_required")
        return self.raw(name) is not None

    def values(self) -> Values:
        """Every plain field by its attribute in the model, with lengths in millionths."""
        plain = _plain_fields(self.shape)
        values = plain.defaults.copy()
        for name in plain.required:
            if name not in self._data:
                self.complain(name, "field_required")
        for name, given in self._data.items():
            if known := plain.by_name.get(name):
                field, attribute, read = known
                values[attribute] = self._read(field, read, given, values[attribute])
        return values

    def value(self, name: str) -> Any:
        """One plain field, as `values` gives it."""
        plain = _plain_fields(self.shape)
        field, attribute, read = plain.by_name[name]
        default = plain.defaults[attribute]
        return self._read(field, read, self.raw(name), default) if field.required or name in self._data else default

    def _read(self, field: Field, read: Read, given: object, default: Any) -> Any:
        if given is None and field.required:
            self.complain(field.name, "field_required")
        elif given is not None or not field.takes_null:
            try:
                return read(field, given)
            except BadValueError as error:
                self.complain(field.name, error.code, **error.params)
        return default

    def built(self, model: Callable[..., Model]) -> Model:
        """The model of an object that has plain fields only."""
        values = self.values()
        self.refuse_unknown()
        return model(**values)

    def optional(self, name: str, model: Callable[..., Model]) -> Model | None:
        """The same of a nested object that may be left out."""
        return None if self._data.get(name) is None else self.section(name).built(model)

    def or_default(self, name: str, model: Callable[..., Model]) -> Model:
        """The same of one that has its fields' defaults if it is left out."""
        if self._data.get(name) is None:
            return model(**_plain_fields(self.shape[name].inner).defaults)
        return self.section(name).built(model)

    def section(self, name: str) -> "Fields":
        """A nested object; one that is left out reads as empty."""
        data = self.raw(name)
        return Fields({} if data is None else data, self.shape[name].inner, self.path_of(name), self.problems)

    def entries(self, name: str) -> list[object]:
        entries: list[object] = self._read(self.shape[name], _list, self.raw(name), [])
        return entries

    def rows(self, name: str, may_be_empty: bool = False) -> Iterator["Fields"]:
        field = self.shape[name]
        if name not in self._data and not field.required and field.takes_null:
            return
        path = self.path_of(name)
        if field.required and not may_be_empty and self.raw(name) == []:
            self.complain(name, "list_empty")
        for index, data in enumerate(self.entries(name)):
            yield Fields(data, field.inner, f"{path}[{index}]", self.problems)
            if len(self.problems) >= limits.PROBLEMS:
                self.raise_problems()


def take_size(values: Values) -> Size:
    return Size(values.pop("width"), values.pop("height"), values.pop("length"))


def box_of(x: int, y: int, z: int, width: int, height: int, length: int) -> Box:
    return Box((x, y, z), Size(width, height, length))
