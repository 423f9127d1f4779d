"""The tables of fields in the manual."""

import json
import re

from engine.format.fields import Field, Shape, default_in_words
from engine.format.job import JOB
from engine.format.plan import PLAN

_TABLE = re.compile(r"^(<!-- fields of (\w+) -->\n)(?:\|.*\n)*", re.MULTILINE)


def with_fresh_tables(markdown: str) -> str:
    """Writes the table under each line such as `<!-- fields of Item -->`."""
    shapes = {shape.name: shape for root in (JOB, PLAN) for shape in root.with_nested()}
    return _TABLE.sub(lambda match: match[1] + _table(shapes[match[2]]), markdown)


def _table(shape: Shape) -> str:
    """Neighbours that would read alike share a row."""
    headings = ["field", "holds"] if shape.is_output else ["field", "default", "meaning"]
    rows = [headings, ["---"] * len(headings)]
    for field in shape.fields:
        cells = [_meaning(field)] if shape.is_output else [_default(field), _meaning(field)]
        if rows[-1][1:] == cells:
            rows[-1][0] += f", `{field.name}`"
        else:
            rows.append([f"`{field.name}`", *cells])
    return "".join(f"| {' | '.join(row)} |\n" for row in rows)


def _default(field: Field) -> str:
    if field.required:
        return "required"
    return f"`{json.dumps(field.default)}`" if isinstance(field.default, str) else default_in_words(field)


def _meaning(field: Field) -> str:
    meaning = field.meaning or field.help.removesuffix(".")
    if field.shape:
        members = f"`{{{', '.join(field.shape.by_name)}}}`" if len(field.shape.fields) <= 8 else "objects"
        if field.type == "object" and members == "objects":
            return meaning[0].lower() + meaning[1:]
        return f"{'a list of ' * (field.type == 'list')}{members}. {meaning}"
    meaning = meaning if field.meaning else meaning[0].lower() + meaning[1:]
    if field.type in ("choice", "choices"):
        *others, last = (f"`{value}`" for value in field.choices)
        lead, link = ("a list from ", "and") if field.type == "choices" else ("", "or")
        return f"{lead}{', '.join(others)} {link} {last}; {meaning}"
    return meaning
