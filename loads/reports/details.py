"""What the papers say beyond the plan: the load's references, its containers' numbers, and the letterhead."""

from base64 import b64decode
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Self

# The most characters of each text.
LOAD_TEXTS = {"customer": 200, "booking": 100, "shipper": 200, "notes": 2_000}
LETTERHEAD_TEXTS = {"company": 200, "address": 500, "signatory": 100, "place": 100}
CONTAINER_TEXTS = {"number": 40, "seal": 40}
# The least and the most of each weight, in kilograms.
CONTAINER_WEIGHTS = {"tare_kg": (0.001, 1_000_000), "securing_kg": (0, 1_000_000)}
CONTAINER_FIELDS = (*CONTAINER_TEXTS, *CONTAINER_WEIGHTS)

Json = dict[str, Any]


class PlannedContainer(NamedTuple):
    """`position` counts from 1 through the plan, and `ordinal` through its containers of one type."""

    position: int
    equipment: str
    ordinal: int
    name: str
    kind: str | None
    order: str | None

    @property
    def key(self) -> tuple[str, int]:
        return self.equipment, self.ordinal


def planned_containers(job: Json, plan: Json) -> list[PlannedContainer]:
    types, seen = {entry["id"]: entry for entry in job["containers"]}, Counter[str]()
    planned = []
    for position, loaded in enumerate(plan["containers"], 1):
        key = loaded["container"]
        seen[key] += 1
        name, kind = types[key].get("name") or key, types[key].get("kind")
        planned.append(PlannedContainer(position, key, seen[key], name, kind, loaded.get("order")))
    return planned


@dataclass(frozen=True)
class RealContainer:
    number: str = ""
    seal: str = ""
    tare_kg: float | None = None
    securing_kg: float | None = None


@dataclass(frozen=True)
class Details:
    """`containers` go by their position in the plan, from 1. `logo` is a PNG from `loads.logos`, or empty."""

    customer: str = ""
    booking: str = ""
    shipper: str = ""
    notes: str = ""
    company: str = ""
    address: str = ""
    signatory: str = ""
    place: str = ""
    logo: bytes = b""
    containers: Mapping[int, RealContainer] = field(default_factory=dict)
    is_current: bool = True  # False if the load has changed since the plan, or has another plan

    @classmethod
    def from_json(cls, given: Mapping[str, Any], planned: list[PlannedContainer]) -> Self:
        """`given` is already checked. It has the logo in base64, and names containers by `equipment` and `ordinal`."""
        entries = {(entry["equipment"], entry["ordinal"]): entry for entry in given.get("containers", ())}
        containers = {
            container.position: RealContainer(**{name: entry[name] for name in CONTAINER_FIELDS if name in entry})
            for container in planned
            if (entry := entries.get(container.key))
        }
        return cls(
            **{name: given.get(name, "") for name in (*LOAD_TEXTS, *LETTERHEAD_TEXTS)},
            logo=b64decode(given.get("logo", "")),
            containers=containers,
            is_current=given.get("is_current", True),
        )

    def container(self, position: int) -> RealContainer:
        return self.containers.get(position, RealContainer())
