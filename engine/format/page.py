"""The table for the page: its forms' fields, the units, and TypeScript types."""

import json
from collections.abc import Iterable, Iterator
from decimal import Decimal
from typing import Any

from engine import limits
from engine.format.cargo import ITEM, PALLET
from engine.format.equipment import CONTAINER
from engine.format.fields import Field, Shape, default_in_words
from engine.format.job import JOB
from engine.format.plan import PLAN, PROBLEM, UNITS
from engine.units import SIZES, Units

HEADER = """\
// biome-ignore-all format: generated
// Written by scripts/generate_format.py from engine/format/. Change the table there, not this file.
"""
# The page counts lengths in micrometres and weights in 0.00001 g, so that every unit is a whole number.
STEPS = {"length": 10**6, "weight": 10**8}
FORM_KINDS = {"whole": "number", "ratio": "number", "flag": "tick", "rotation": "choice"}
ROTATION_LISTS = (["height", "width"], ["height", "length"], ["width", "length"], ["width"], ["length"])

FIELD_TYPE = """\
/** One editable value. `key` is its path within its item, container or job; `[]` stands for a list's index. */
export type Field = {
  key: string;
  label: string;
  kind: "text" | "number" | "tick" | "choice" | "choices" | "colour" | "pairs";
  help?: string;
  placeholder?: string;
  /** The title of the part of a form that shows it. */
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
    files = {"fields.js": _fields_js(), "units.js": _units_js(), "types.d.ts": _types()}
    return {name: f"{HEADER}\n{text}" for name, text in files.items()}


def _js(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)


def _fields_js() -> str:
    of_the_load = [JOB[name] for name in ("rules", "transport", "options")]
    lists = {"ITEM": ITEM.fields, "CONTAINER": CONTAINER.fields, "PALLET": PALLET.fields, "LOAD": of_the_load}
    parts = ['/** @import { Field } from "./types.js" */\n']
    for name, fields in lists.items():
        rows = "".join(f"  {_js(entry)},\n" for entry in _form_fields(fields))
        parts.append(f"/** @type {{Field[]}} */\nexport const {name}_FIELDS = [\n{rows}];\n")
    groups = (field for field in (*CONTAINER.fields, *JOB["rules"].inner.fields) if field.shape)
    rows = "".join(f"  {_js(field.label)}: {_js(field.help)},\n" for field in groups)
    about = "/** By the section's title. @type {Record<string, string | undefined>} */"
    return "\n".join([*parts, f"{about}\nexport const SECTION_HELP = {{\n{rows}}};\n"])


def _form_fields(fields: Iterable[Field], prefix: str = "", parent: Field | None = None) -> Iterator[dict[str, Any]]:
    for field in fields:
        if field.shape:
            inner = f"{prefix}{field.name}{'[]' if field.type == 'list' else ''}."
            yield from _form_fields(field.shape.fields, inner, field)
        else:
            yield _form_field(field, prefix + field.name, parent)


def _form_field(field: Field, key: str, parent: Field | None) -> dict[str, Any]:
    kind = FORM_KINDS.get(field.type, field.type)
    is_in_object = parent is not None and parent.type == "object"
    entry: dict[str, Any] = {
        "key": key,
        "label": field.label,
        "kind": kind,
        "help": field.help,
        "placeholder": _placeholder(field, parent) if kind in ("number", "text") else None,
        "section": field.section or (parent and parent.label),
        "required": field.required and not is_in_object,
        "together": field.required and is_in_object,
        "choices": _choices(field),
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
    if field.required:
        return parent.empty if parent else ""
    return f"{field.default * 100:g}" if field.unit == "share" and field.default else default_in_words(field)


def _choices(field: Field) -> list[dict[str, Any]]:
    choices: list[dict[str, Any]] = [{"label": label, "value": value} for value, label in field.choices.items()]
    if field.type == "rotation":
        choices += [{"label": f"{' or '.join(ups).capitalize()} up", "value": ups} for ups in ROTATION_LISTS]
    return choices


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
