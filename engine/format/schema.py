"""The table as a JSON Schema, and in the older dialect of it that OpenAPI 3.0 uses."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from engine import limits
from engine.format.fields import Field, Shape
from engine.format.job import JOB

Json = dict[str, Any]
_LINK = re.compile(r"\[([^]]*)\]\([^)]*\)")


def job_schema() -> Json:
    """It judges each field alone. What depends on two, such as ids that must differ, only the parser can see."""
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Packweb job",
        **SchemaWriter().of_shape(JOB),
    }


@dataclass(frozen=True)
class SchemaWriter:
    """`references` has the address of each shape that is described elsewhere."""

    is_openapi: bool = False
    references: Mapping[Shape, str] = field(default_factory=dict)

    def of_shape(self, shape: Shape) -> Json:
        schema: Json = {
            "type": "object",
            "properties": {each.name: self._of_field(each, shape) for each in shape.fields},
        }
        if required := [each.name for each in shape.fields if each.required]:
            schema["required"] = required
        # A client that is generated from the API's schema must take the fields of later releases.
        if not self.is_openapi and not shape.is_output:
            schema["additionalProperties"] = False
        return schema

    def _of_field(self, field: Field, owner: Shape) -> Json:
        takes_null = bool(field.nullable) if owner.is_output else field.takes_null
        if field.type == "object" and field.inner in self.references and not takes_null:
            return {"$ref": self.references[field.inner]}
        forms = self._forms(field, is_bounded=not owner.is_output)
        if takes_null:
            forms[0] = self._or_null(forms[0])
        schema: Json = forms[0] if len(forms) == 1 else {"anyOf": forms}
        if description := _LINK.sub(r"\1", field.meaning or field.help):
            schema["description"] = description
        if field.default is not None and not owner.is_output:
            schema["default"] = field.default
        return schema

    def _or_null(self, form: Json) -> Json:
        form = form | ({"nullable": True} if self.is_openapi else {"type": [form["type"], "null"]})
        return form | {"enum": [*form["enum"], None]} if "enum" in form else form

    def _forms(self, field: Field, is_bounded: bool) -> list[Json]:
        """The ways in which a value may be written. Limits hold for what Packweb reads, not for what it writes."""
        one_of = {"type": "string", "enum": list(field.choices)}
        name = {"type": "string", "minLength": 1}
        list_bounds = {"minItems": int(field.required), "maxItems": int(field.most)} if is_bounded else {}
        match field.type:
            case "number" | "whole" | "ratio":
                words = [{"type": "string", "enum": [field.word]}] if field.word else []
                flags = [{"type": "boolean"}] if field.type == "ratio" else []
                return [self._number(field, is_bounded), *words, *flags]
            case "flag":
                return [{"type": "boolean"}]
            case "text":
                bounds = {"minLength": int(field.required), "maxLength": limits.TEXT}
                return [{"type": "string", **(bounds if is_bounded else {})}]
            case "colour":
                return [{"type": "string", "pattern": "^(#[0-9a-fA-F]{6})?$"}]
            case "choice":
                return [one_of]
            case "choices":
                return [{"type": "array", "items": one_of, **list_bounds}]
            case "rotation":
                measure = {"type": "string", "enum": ["length", "width", "height"]}
                return [one_of, {"type": "array", "items": measure, "minItems": 1}]
            case "pairs":
                pair = {"type": "array", "items": name, "minItems": 2, "maxItems": 2, "uniqueItems": True}
                return [{"type": "array", "items": pair, **list_bounds}]
            case "indexes":
                return [{"type": "array", "items": {"type": "integer"}}]
            case "points":
                return [{"type": "array", "items": {"type": "array", "items": {"type": "number"}}}]
            case "params":
                return [{"type": "object"}]
            case "object":
                return [self.of_shape(field.inner)]
            case "list":
                known = self.references.get(field.inner)
                entry = {"$ref": known} if known else self.of_shape(field.inner)
                return [{"type": "array", "items": entry, **list_bounds}]

    def _number(self, field: Field, is_bounded: bool) -> Json:
        # A job may write 3 as 3.0, which OpenAPI 3.0 does not count as an integer.
        is_integer = field.type == "whole" and not (self.is_openapi and is_bounded)
        schema: Json = {"type": "integer" if is_integer else "number"}
        if is_bounded:
            schema |= {"minimum": limits.LEAST_ABOVE_ZERO if field.above_zero else field.least, "maximum": field.most}
        return schema
