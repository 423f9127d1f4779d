"""What the OpenAPI schema needs beyond the serializers: the shapes of the format, the error shape and the key."""

from importlib.resources import files
from typing import Any

import yaml
from drf_spectacular.extensions import OpenApiAuthenticationExtension

from engine.format import cargo, equipment, job, plan
from engine.format.schema import SchemaWriter

# The shapes of the format that are components of their own. The rest are written out where they occur.
COMPONENTS = {
    plan.UNITS: "Units",
    equipment.OBSTACLE: "Box",
    equipment.CONTAINER: "ContainerType",
    cargo.ARTICLE: "ArticleItem",
    cargo.ITEM: "Item",
    job.JOB: "Job",
    plan.SUMMARY: "Summary",
    plan.PLACEMENT: "Placement",
    plan.MEANS: "Means",
    plan.LAYOUT: "Layout",
    plan.PLAN: "Plan",
    plan.PROBLEM: "Problem",
}


def reference(shape: str) -> dict[str, str]:
    return {"$ref": f"#/components/schemas/{shape}"}


def add_shared_shapes(result: dict[str, Any], **_generation: object) -> dict[str, Any]:
    result["components"]["schemas"] |= _shapes()
    refusal = {"description": "Refused.", "content": {"application/json": {"schema": reference("Errors")}}}
    for operations in result["paths"].values():
        for operation in operations.values():
            operation["responses"]["4XX"] = refusal
    return result


def _shapes() -> dict[str, Any]:
    shapes: dict[str, Any] = yaml.safe_load(files("loads.api").joinpath("shapes.yaml").read_bytes())
    addresses = {shape: reference(name)["$ref"] for shape, name in COMPONENTS.items()}
    writer = SchemaWriter(is_openapi=True, references=addresses)
    return shapes | {name: writer.of_shape(shape) | shapes.get(name, {}) for shape, name in COMPONENTS.items()}


class KeyScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = "loads.api.authentication.KeyAuthentication"
    name = "apiKey"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}


class BrowserScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    """Left out: the session's cookie is the pages' affair, and its name differs between installations."""

    target_class = "loads.api.authentication.BrowserAuthentication"
    name: list[str] = []  # noqa: RUF012

    def get_security_definition(self, auto_schema: Any) -> list[Any]:
        return []

    def get_security_requirement(self, auto_schema: Any) -> list[Any]:
        return []
