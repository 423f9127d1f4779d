"""The standard containers, trucks and pallets that every workspace can use."""

import uuid

from django.apps import apps as current_apps
from django.apps.registry import Apps
from django.db import transaction

from engine.built_in import built_in_specs

# Never change this: it gives each built-in container the same id in every installation and release.
_ID_NAMESPACE = uuid.UUID("6f0c1b0e-52d3-4a4b-9f43-1c7e8a5d2b90")


def install_equipment(using: str, apps: Apps = current_apps, **_signal: object) -> None:
    """Bring the built-in containers up to date with the engine's list, which is in millimetres and kilograms."""
    try:
        containers = apps.get_model("loads", "Container").objects.using(using)
    except LookupError:  # The application's migrations were undone.
        return
    specs = built_in_specs()
    with transaction.atomic(using):
        for position, spec in enumerate(specs):
            containers.update_or_create(
                id=uuid.uuid5(_ID_NAMESPACE, spec["id"]),
                defaults={"spec": spec, "units": {"length": "mm", "weight": "kg"}, "position": position},
            )
