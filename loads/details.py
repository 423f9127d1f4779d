"""Reads and changes a load's details. They have no revision: a change sets only the fields that it names."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any, NamedTuple

from django.db import transaction

from engine import JobError, Problem
from loads.container_numbers import ISO_NUMBER, checked_number
from loads.models import ContainerDetails, Load, Run
from loads.searching import search_text

Json = dict[str, Any]

LOAD_FIELDS = ("customer", "booking", "shipper", "notes")
CONTAINER_FIELDS = ("number", "seal", "tare_kg", "securing_kg")


class PlannedContainer(NamedTuple):
    """`position` counts from 1 through the plan, and `ordinal` through its containers of one type."""

    position: int
    equipment: str
    ordinal: int
    name: str
    kind: str | None

    @property
    def key(self) -> tuple[str, int]:
        return self.equipment, self.ordinal


def planned_containers(job: Json, plan: Json) -> list[PlannedContainer]:
    types, seen = {entry["id"]: entry for entry in job["containers"]}, Counter[str]()
    planned = []
    for position, loaded in enumerate(plan["containers"], 1):
        key = loaded["container"]
        seen[key] += 1
        planned.append(
            PlannedContainer(position, key, seen[key], types[key].get("name") or key, types[key].get("kind"))
        )
    return planned


def containers_of(run: Run | None) -> list[PlannedContainer]:
    plan = run and run.plan
    return planned_containers(run.job, plan) if run and plan else []


def container_details(load: Load, planned: Iterable[PlannedContainer]) -> list[Json]:
    """For each planned container, its own fields and the `CONTAINER_FIELDS`."""
    stored = {(row.equipment, row.ordinal): row for row in load.container_details.all()}
    blank = ContainerDetails()
    return [
        container._asdict() | {field: getattr(stored.get(container.key, blank), field) for field in CONTAINER_FIELDS}
        for container in planned
    ]


def change_load(load: Load, changes: Mapping[str, str]) -> None:
    """`changes` are some of the `LOAD_FIELDS`."""
    with transaction.atomic():
        _lock(load)
        Load.objects.filter(id=load.id).update(**changes)
        _index(load)


def change_container(load: Load, planned: list[PlannedContainer], position: int, changes: Mapping[str, Any]) -> None:
    """`changes` are some of the `CONTAINER_FIELDS`. Raises JobError, with the field `position` or `number`."""
    if not 1 <= position <= len(planned):
        raise JobError([Problem.of("position", "not_in_this_plan", most=len(planned))])
    container, changes = planned[position - 1], dict(changes)
    if "number" in changes:
        changes["number"] = checked_number(changes["number"], container.kind)
    with transaction.atomic():
        _lock(load)
        if ISO_NUMBER.fullmatch(changes.get("number", "")):  # A truck may come twice; a container is loaded once.
            for other in container_details(load, planned):
                if other["number"] == changes["number"] and other["position"] != position:
                    raise JobError([Problem.of("number", "container_number_taken", position=other["position"])])
        load.container_details.update_or_create(
            defaults=changes, equipment=container.equipment, ordinal=container.ordinal
        )
        _index(load)


def _lock(load: Load) -> None:
    Load.objects.select_for_update().filter(id=load.id).values("id").first()


def _index(load: Load) -> None:
    row = Load.objects.filter(id=load.id)
    references = row.values_list("customer", "booking", "shipper").get()
    marks = [mark for pair in load.container_details.values_list("number", "seal") for mark in pair]
    row.update(details_text=search_text([*references, *marks]))
