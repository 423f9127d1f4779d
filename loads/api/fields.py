"""What the API's serializers share."""

from collections.abc import Mapping
from typing import Any, TypeVar

from django.db.models import Model
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from engine.messages import fact
from loads.api.schema import reference
from loads.measures import DEFAULT_UNITS, SIZES
from loads.problems import error_text, with_fact

Row = TypeVar("Row", bound=Model)
Value = TypeVar("Value")

# By DRF's code, which is also the field's attribute: the message, and its name for the bound.
_BOUNDS = {
    "max_length": ("text_too_long", "most"),
    "max_value": ("number_too_large", "most"),
    "min_value": ("number_too_small", "least"),
}


class Strict(serializers.Serializer[Value]):
    # Refuses an unknown field, which DRF would drop. A docstring here would be printed for each subclass in the schema.

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, Mapping) and (unknown := [name for name in data if name not in self.fields]):
            raise serializers.ValidationError(dict.fromkeys(unknown, error_text("field_unknown")))
        try:
            return super().to_internal_value(data)
        except serializers.ValidationError as error:
            if not isinstance(error.detail, dict):
                raise
            details: dict[Any, Any] = {
                name: _with_bounds(own, self.fields.get(str(name))) for name, own in error.detail.items()
            }
            raise serializers.ValidationError(details) from None


def _with_bounds(details: Any, field: object) -> Any:
    """DRF's errors have a code but no figures. Those about a field's bound get a fact with that bound."""

    def with_bound(detail: Any) -> Any:
        code = getattr(detail, "code", "")
        if code not in _BOUNDS or (bound := getattr(field, code, None)) is None:
            return detail
        message, name = _BOUNDS[code]
        return with_fact(detail, fact(message, **{name: bound}), code)

    return list(map(with_bound, details)) if isinstance(details, list) else details


class StrictModel(Strict[Row], serializers.ModelSerializer[Row]):
    def to_internal_value(self, data: Any) -> Any:
        # A body with an `id` is a row sent back as received, so its `workspace` is its old one and is ignored.
        is_echo = "id" in data and "workspace" in self.fields
        return super().to_internal_value({name: data[name] for name in data if not (is_echo and name == "workspace")})


class Body(Strict[Any]):
    @classmethod
    def read(cls, data: Any) -> dict[str, Any]:
        given = cls(data=data)
        given.is_valid(raise_exception=True)
        return dict(given.validated_data)


class JsonObject(serializers.JSONField):
    def to_internal_value(self, data: Any) -> Any:
        if not isinstance(data, dict):
            raise serializers.ValidationError(error_text("error_not_object"))
        return data


class BoundedList(serializers.ListField):
    def to_internal_value(self, data: Any) -> Any:
        # DRF would look at every entry before it counts them.
        if isinstance(data, list) and self.max_length and len(data) > self.max_length:
            raise serializers.ValidationError(error_text("error_too_many_entries", most=self.max_length))
        return super().to_internal_value(data)


def shaped(name: str, **options: Any) -> Any:
    """A JSON object that the schema describes by a shape of shapes.yaml. The engine is what checks it."""
    # OpenAPI 3.0 cannot make a reference nullable.
    null = {"type": "object", "nullable": True, "enum": [None]}
    described = {"anyOf": [reference(name), null]} if options.get("allow_null") else reference(name)
    return extend_schema_field(described)(type(f"{name}Field", (JsonObject,), {}))(**options)


@extend_schema_field(reference("Units"))
class UnitsField(JsonObject):
    def to_internal_value(self, data: Any) -> Any:
        units = DEFAULT_UNITS | super().to_internal_value(data)
        for kind, unit in units.items():
            if kind not in SIZES:
                raise serializers.ValidationError({kind: [error_text("field_unknown")]})
            if str(unit) not in SIZES[kind]:
                choices = ", ".join(SIZES[kind])
                raise serializers.ValidationError({kind: [error_text("error_not_one_of", choices=choices)]})
        return units


def workspace_field() -> serializers.UUIDField:
    about = "Where it is kept; by default the current workspace. It cannot be changed."
    return serializers.UUIDField(source="workspace_id", required=False, allow_null=True, help_text=about)
