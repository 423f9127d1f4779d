"""What the table is made of: a `Shape` for each kind of JSON object, and a `Field` for each of its members."""

import dataclasses
import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from engine import limits

Type = Literal[
    "number",
    "whole",
    "ratio",  # a number above zero; true means 1 and false means none
    "flag",
    "text",
    "colour",
    "choice",
    "choices",  # a list of one or more of the choices
    "rotation",
    "pairs",  # a list of pairs of different names
    "indexes",  # a list of whole numbers
    "points",  # a list of [x, y, z]
    "object",
    "list",  # of objects
    "params",  # a fact's figures, whose names depend on its code
]
Rounding = Literal["down", "up"]


@dataclass(frozen=True, eq=False)
class Field:
    name: str
    type: Type
    label: str = ""  # in forms and, unless there is a `heading`, in the workbook
    help: str = ""  # in forms
    meaning: str = ""  # in the reference and the schemas, where `help` is not exact enough

    required: bool = False
    default: Any = None
    empty: str = ""  # what leaving it out means, where the default does not show it: "no limit"
    # Browsers write NaN as null, which must not turn into a weight of 0. So only a field without a default takes
    # null, unless this says otherwise.
    nullable: bool | None = None

    unit: Literal["length", "weight", "share"] | None = None
    # In other units, cargo and demands are rounded down and room and allowances up, so that an exact fit stays one.
    rounding: Rounding = "down"
    least: float = 0
    above_zero: bool = False
    most: float = limits.AMOUNT  # of a list, its entries
    word: str | None = None  # accepted in place of a number, and read as None
    choices: Mapping[str, str] = dataclasses.field(default_factory=dict)  # each value's label
    shape: "Shape | None" = None  # of an object, or of a list's entries

    section: str = ""  # the part of a form that shows it
    heading: str = ""  # of its column in the workbook
    attribute: str = ""  # in the engine's model, where that differs from its name
    sometimes: bool = False  # a plan may lack it

    @property
    def takes_null(self) -> bool:
        return not self.required and self.default is None if self.nullable is None else self.nullable

    @property
    def inner(self) -> "Shape":
        if self.shape is None:
            raise TypeError(f"{self.name} holds no objects")
        return self.shape


@dataclass(frozen=True, eq=False)
class Shape:
    name: str
    fields: tuple[Field, ...]
    is_output: bool = False  # Packweb writes it, with every field that is not marked `sometimes`

    @cached_property
    def by_name(self) -> dict[str, Field]:
        return {field.name: field for field in self.fields}

    def __getitem__(self, name: str) -> Field:
        return self.by_name[name]

    def with_nested(self) -> Iterator["Shape"]:
        """Every shape that occurs in it, and last itself."""
        for field in self.fields:
            if field.shape:
                yield from field.shape.with_nested()
        yield self


def default_in_words(field: Field) -> str:
    return field.empty or ("none" if field.default is None else json.dumps(field.default))


def length(name: str, label: str = "", help: str = "", **more: Any) -> Field:
    return Field(name, "number", label, help, **{"unit": "length", "most": limits.MEASURE, **more})


def weight(name: str, label: str = "", help: str = "", **more: Any) -> Field:
    return Field(name, "number", label, help, unit="weight", **more)


def share(name: str, label: str = "", help: str = "", **more: Any) -> Field:
    return Field(name, "number", label, help, **{"unit": "share", "most": 1, **more})


def number(name: str, label: str = "", help: str = "", **more: Any) -> Field:
    return Field(name, "number", label, help, **more)


def whole(name: str, label: str = "", help: str = "", **more: Any) -> Field:
    return Field(name, "whole", label, help, **{"most": limits.WHOLE_NUMBER, **more})


def flag(name: str, label: str = "", help: str = "", **more: Any) -> Field:
    return Field(name, "flag", label, help, default=False, **more)


def text(name: str, label: str = "", help: str = "", **more: Any) -> Field:
    return Field(name, "text", label, help, **more)


def choice(name: str, choices: Mapping[str, str], label: str = "", help: str = "", **more: Any) -> Field:
    return Field(name, "choice", label, help, choices=choices, **more)


def nested(name: str, shape: Shape, label: str = "", help: str = "", **more: Any) -> Field:
    return Field(name, "object", label, help, shape=shape, **more)


def listed(name: str, shape: Shape, label: str = "", help: str = "", **more: Any) -> Field:
    return Field(name, "list", label, help, shape=shape, **{"most": limits.PIECES, **more})


def size(**more: Any) -> tuple[Field, ...]:
    names = ("length", "width", "height")
    return tuple(length(name, name.capitalize(), **{"required": True, "above_zero": True, **more}) for name in names)


def corner(**more: Any) -> tuple[Field, ...]:
    labels = {"x": "From the left", "y": "Above the floor", "z": "From the front"}
    return tuple(length(name, label, **{"required": True, **more}) for name, label in labels.items())
