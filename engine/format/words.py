"""The table's labels, help and choices as messages of the catalogue, so that they can be translated.

The table owns the English: scripts/generate_format.py writes engine/messages/en/fields.ftl from it.
"""

import re
from collections.abc import Iterator
from typing import Any

from engine.format.cargo import ITEM, PALLET
from engine.format.equipment import CONTAINER
from engine.format.fields import Field, Shape
from engine.format.job import JOB
from engine.messages import sentence
from engine.messages.equipment import built_in_names, slug

HEADER = "### Written by scripts/generate_format.py from {}. Change the English there, not in this file.\n"
ROTATION_LISTS = (["height", "width"], ["height", "length"], ["width", "length"], ["width"], ["length"])
FORM_ROOTS = (ITEM, CONTAINER, PALLET, *(JOB[name].inner for name in ("rules", "transport", "options")))


def label_of(shape: Shape, name: str) -> str:
    """A field's label in the current language."""
    return sentence(field_id(shape, shape[name]))


def heading_of(shape: Shape, name: str) -> str:
    """Of its column in a workbook."""
    return sentence(f"{field_id(shape, shape[name])}_heading") if shape[name].heading else label_of(shape, name)


def help_of(shape: Shape, name: str) -> str:
    return sentence(f"{field_id(shape, shape[name])}_help") if shape[name].help else ""


def choice_of(shape: Shape, name: str, value: str | list[str]) -> str:
    return sentence(choice_id(shape, shape[name], value))


def field_id(shape: Shape, field: Field) -> str:
    return f"field_{slug(re.sub('(?=[A-Z])', ' ', shape.name))}_{field.name}"


def choice_id(shape: Shape, field: Field, value: str | list[str]) -> str:
    return f"{field_id(shape, field)}_is_{slug(str(value))}"


def section_id(title: str) -> str:
    return f"field_section_{slug(title)}"


def empty_id(words: str) -> str:
    return f"field_empty_{slug(words)}"


def choices_in(field: Field) -> list[tuple[Any, str]]:
    """Each value with its English label."""
    lists = ROTATION_LISTS if field.type == "rotation" else ()
    return [*field.choices.items(), *((ups, f"{' or '.join(ups).capitalize()} up") for ups in lists)]


def _message(code: str, text: str) -> str:
    escaped = re.sub(r"[{}]", lambda brace: f'{{ "{brace[0]}" }}', text)
    return f"{code} = {escaped}\n"


def _field_messages(shape: Shape, field: Field) -> Iterator[str]:
    code = field_id(shape, field)
    texts = {code: field.label, f"{code}_heading": field.heading, f"{code}_help": field.help}
    texts |= {choice_id(shape, field, value): label for value, label in choices_in(field)}
    return (_message(each, text) for each, text in texts.items() if text)


def _fields_ftl() -> str:
    shapes = dict.fromkeys(shape for root in FORM_ROOTS for shape in root.with_nested())
    fields = [field for shape in shapes for field in shape.fields]
    parts = [
        HEADER.format("engine/format/"),
        "### A field has its label, `_heading` for a workbook's column, `_help`, and `_is_` for each choice.\n",
    ]
    for shape in shapes:
        parts += [f"\n## {shape.name}\n\n", *(text for field in shape.fields for text in _field_messages(shape, field))]
    parts.append("\n## The titles of a form's parts\n\n")
    parts += [_message(section_id(title), title) for title in sorted({field.section for field in fields} - {""})]
    parts.append("\n## In an empty input: what leaving it empty means\n\n")
    empties = {"none", *(field.empty for field in fields)} - {""}
    return "".join([*parts, *(_message(empty_id(words), words) for words in sorted(empties))])


def catalogue_files() -> dict[str, str]:
    """By their names in engine/messages/en/."""
    names = "".join(_message(code, name) for name, code in built_in_names().items())
    return {"fields.ftl": _fields_ftl(), "built-in.ftl": f"{HEADER.format('engine/equipment.json')}\n{names}"}
