"""What the API's serializers share."""

from collections.abc import Mapping
from typing import Any, TypeVar

from django.db.models import Model
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from loads.api.schema import reference
from loads.measures import DEFAULT_UNITS, SIZES

Row = TypeVar("Row", bound=Model)
Value = TypeVar("Value")


class Strict(serializers.Serializer[Value]):
    # Refuses an unknown field, which DRF would drop. A docstring here would be printed for each subclass in the schema.

    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, Mapping) and (unknown := [name for name in data if name not in self.fields]):
            raise serializers.ValidationError({name: ["is not a known field"] for name in unknown})
        return super().to_internal_value(data)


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
            raise serializers.ValidationError("must be a JSON object")
        return data


class BoundedList(serializers.ListField):
    def to_internal_value(self, data: Any) -> Any:
        # DRF would look at every entry before it counts them.
        if isinstance(data, list) and self.max_length and len(data) > self.max_length:
            raise serializers.ValidationError(f"has more than the limit of {self.max_length:,} entries")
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
                raise serializers.ValidationError({kind: ["is not a known field"]})
            if str(unit) not in SIZES[kind]:
                raise serializers.ValidationError({kind: [f"must be one of {', '.join(SIZES[kind])}"]})
        return units


def workspace_field() -> serializers.UUIDField:
    about = "Where it is kept; by default the current workspace. It cannot be changed."
    return serializers.UUIDField(source="workspace_id", required=False, allow_null=True, help_text=about)
