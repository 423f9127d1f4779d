"""The table for the page: its forms' fields, the units, and TypeScript types."""

import json
from collections.abc import Iterator
from decimal import Decimal
from typing import Any

from engine import limits
from engine.built_in import built_in_specs
from engine.format.cargo import ITEM, PALLET
from engine.format.equipment import CONTAINER
from engine.format.fields import Field, Shape, default_in_words
from engine.format.job import JOB
from engine.format.plan import PLAN, PROBLEM, UNITS
from engine.format.words import FORM_ROOTS, choice_id, choices_in, empty_id, field_id, section_id
from engine.messages.equipment import built_in_names
from engine.units import SIZES, Units

HEADER = """\
// biome-ignore-all format: generated
// Written by scripts/generate_format.py from engine/format/. Change the table there, not this file.
"""
# The page counts lengths in micrometres and weights in 0.00001 g, so that every unit is a whole number.
STEPS = {"length": 10**6, "weight": 10**8}
FORM_KINDS = {"whole": "number", "ratio": "number", "flag": "tick", "rotation": "choice"}

FIELD_TYPE = """\
/** One editable value. `key` is its path within its item, container or job; `[]` stands for a list's index. */
export type Field = {
  key: string;
  label: string;
  kind: "text" | "number" | "tick" | "choice" | "choices" | "colour" | "pairs";
  help?: string;
  placeholder?: string;
  /** The part of a form that shows it: a key of `SECTION_WORDS`. */
  section?: string;
  default?: unknown;
  unit?: "length" | "weight" | "percent";
  /** The way to round a length or weight in other units, so that an exact fit stays one. */
  rounding?: "down" | "up";
  least?: "zero" | "above zero";
  most?: number;
  whole?: boolean;
  required?: boolean;
  /** Required once any field of its object is given. */
  together?: boolean;
  /** A word that is accepted in place of a number. */
  word?: string;
  /** The first choice is the format's default. */
  choices?: { label: string; value: unknown }[];
};
"""


def page_files() -> dict[str, str]:
    """By their names in static/format/."""
    files = {
        "fields.js": _fields_js(),
        "equipment.js": _equipment_js(),
        "units.js": _units_js(),
        "types.d.ts": _types(),
    }
    return {name: f"{HEADER}\n{text}" for name, text in files.items()}


class _Sentence(str):
    """A message's id, which the page turns into words."""


def _js(value: object) -> str:
    if isinstance(value, dict):
        return f"{{{', '.join(f'{_js(name)}: {_js(each)}' for name, each in value.items())}}}"
    if isinstance(value, list):
        return f"[{', '.join(map(_js, value))}]"
    text = json.dumps(value, ensure_ascii=False)
    return f"sentence({text})" if isinstance(value, _Sentence) else text


def _fields_js() -> str:
    of_the_load = [JOB[name] for name in ("rules", "transport", "options")]
    lists = {
        "ITEM": _form_fields(ITEM),
        "CONTAINER": _form_fields(CONTAINER),
        "PALLET": _form_fields(PALLET),
        "LOAD": (entry for part in of_the_load for entry in _form_fields(part.inner, f"{part.name}.", part)),
    }
    parts = ['/** @import { Field } from "./types.js" */\nimport { sentence } from "../messages/index.js";\n']
    for name, entries in lists.items():
        rows = "".join(f"  {_js(entry)},\n" for entry in entries)
        parts.append(f"/** @type {{Field[]}} */\nexport const {name}_FIELDS = [\n{rows}];\n")
    rows = "".join(f"  {_js(title)}: {_js(words)},\n" for title, words in _sections().items())
    about = "/** By a field's `section`. @type {Record<string, {title: string, help?: string}>} */"
    return "\n".join([*parts, f"{about}\nexport const SECTION_WORDS = {{\n{rows}}};\n"])


def _sections() -> dict[str, dict[str, _Sentence]]:
    """The fields of a nested object form a section under its label."""
    sections: dict[str, dict[str, _Sentence]] = {}
    for shape in (shape for root in FORM_ROOTS for shape in root.with_nested()):
        for field in shape.fields:
            if field.section:
                sections.setdefault(field.section, {"title": _Sentence(section_id(field.section))})
            if field.shape and field.label:
                code = field_id(shape, field)
                sections[field.label] = {"title": _Sentence(code)} | _help(code, field)
    return sections


def _help(code: str, field: Field) -> dict[str, _Sentence]:
    return {"help": _Sentence(f"{code}_help")} if field.help else {}


def _form_fields(shape: Shape, prefix: str = "", parent: Field | None = None) -> Iterator[dict[str, Any]]:
    for field in shape.fields:
        if field.shape:
            yield from _form_fields(field.shape, f"{prefix}{field.name}{'[]' if field.type == 'list' else ''}.", field)
        else:
            yield _form_field(shape, field, prefix + field.name, parent)


def _form_field(shape: Shape, field: Field, key: str, parent: Field | None) -> dict[str, Any]:
    kind, code = FORM_KINDS.get(field.type, field.type), field_id(shape, field)
    is_in_object = parent is not None and parent.type == "object"
    entry: dict[str, Any] = {
        "key": key,
        "label": field.label and _Sentence(code),
        "kind": kind,
        **_help(code, field),
        "placeholder": _placeholder(field, parent) if kind in ("number", "text") else None,
        "section": field.section or (parent and parent.label),
        "required": field.required and not is_in_object,
        "together": field.required and is_in_object,
        "choices": [
            {"label": _Sentence(choice_id(shape, field, value)), "value": value} for value, _ in choices_in(field)
        ],
    }
    if kind == "number":
        entry |= {
            "unit": "percent" if field.unit == "share" else field.unit,
            "rounding": field.unit in SIZES and field.rounding,
            "least": "above zero" if field.above_zero or field.least > 0 else field.least == 0 and "zero",
            "most": field.most < limits.AMOUNT and field.most,
            "whole": field.type == "whole",
            "word": field.word,
        }
    default = {} if field.default is None else {"default": field.default}
    return {name: value for name, value in entry.items() if value} | default


def _placeholder(field: Field, parent: Field | None) -> str:
    """Only one in words. The page writes a default figure itself, in its reader's way."""
    if field.required:
        words = parent.empty if parent else ""
    else:
        words = default_in_words(field) if field.empty or field.default is None else ""
    return words and _Sentence(empty_id(words))


def _equipment_js() -> str:
    rows = "".join(f"  {_js([name, code])},\n" for name, code in built_in_names().items())
    return f"""\
export const BUILT_IN_CODES = new Set({_js([spec["id"] for spec in built_in_specs()])});

/** The id of each English name's message. */
export const BUILT_IN_NAMES = new Map([
{rows}]);
"""


def _units_js() -> str:
    sizes = "".join(
        f"  {unit}: {int(Decimal(str(size)) * STEPS[kind])}n,\n" for kind in SIZES for unit, size in SIZES[kind].items()
    )
    return f"""\
/** @import {{ LengthUnit, Units, WeightUnit }} from "./types.js" */

/** Lengths in micrometres and weights in 0.00001 g, so that every unit is a whole number. */
export const SIZES = {{
{sizes}}};

/** @type {{{{length: LengthUnit[], weight: WeightUnit[]}}}} */
export const UNITS = {_js({kind: list(units) for kind, units in SIZES.items()})};

/** @type {{Units}} */
export const DEFAULT_UNITS = {_js(vars(Units()))};
"""


def _types() -> str:
    units = "".join(f"export type {kind.capitalize()}Unit = {' | '.join(map(_js, SIZES[kind]))};\n" for kind in SIZES)
    units += "export type Units = { length: LengthUnit; weight: WeightUnit };\n"
    shapes = dict.fromkeys(shape for root in (JOB, PLAN, PROBLEM) for shape in root.with_nested() if shape is not UNITS)
    about = "// In a job's types, `N` is the type of a number, which in a draft may be the text that was typed.\n"
    return "\n".join([units, FIELD_TYPE, about, *map(_type_of_shape, shapes)])


def _is_generic(shape: Shape) -> bool:
    has_numbers = (_is_generic(f.shape) if f.shape else f.type in ("number", "whole") for f in shape.fields)
    return not shape.is_output and any(has_numbers)


def _type_of_shape(shape: Shape) -> str:
    members = []
    for field in shape.fields:
        is_optional = field.sometimes if shape.is_output else not field.required
        null = " | null" if shape.is_output and field.nullable else ""
        members.append(f"  {field.name}{'?' * is_optional}: {_type_of(field, shape)}{null};\n")
    return f"export type {shape.name}{'<N = number>' * _is_generic(shape)} = {{\n{''.join(members)}}};\n"


def _type_of(field: Field, owner: Shape) -> str:
    if field.shape is UNITS:
        return "Units" if owner.is_output else "Partial<Units>"
    if field.shape:
        is_passed_on = _is_generic(owner) and _is_generic(field.shape)
        return f"{field.shape.name}{'<N>' * is_passed_on}{'[]' * (field.type == 'list')}"
    number, choice = "N" if _is_generic(owner) else "number", " | ".join(map(_js, field.choices))
    return {
        "number": number,
        "whole": f"{number} | {_js(field.word)}" if field.word else number,
        "ratio": f"{number} | boolean",
        "flag": "boolean",
        "text": "string",
        "colour": "string",
        "choice": choice,
        "choices": f"({choice})[]",
        "rotation": "string | string[]",
        "pairs": "string[][]",
        "indexes": "number[]",
        "points": "number[][]",
        "params": "Record<string, unknown>",
    }[field.type]
