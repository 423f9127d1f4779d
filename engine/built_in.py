"""The standard containers, trucks and pallets."""

import json
from importlib.resources import files
from typing import Any


def built_in_specs() -> list[dict[str, Any]]:
    """As entries of a job's `containers`, in millimetres and kilograms."""
    specs: list[dict[str, Any]] = json.loads(files("engine").joinpath("equipment.json").read_bytes())
    return specs
