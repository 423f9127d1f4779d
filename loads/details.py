"""Reads and changes a load's details. They have no revision: a change sets only the fields that it names."""

from base64 import b64encode
from collections.abc import Iterable, Mapping, Sequence
from typing import Any
from uuid import UUID

from django.db import transaction
from django.utils import timezone

from engine import JobError, Problem
from loads.container_numbers import ISO_NUMBER, checked_number
from loads.models import ContainerDetails, Letterhead, Load, Run
from loads.problems import under
from loads.reports.details import CONTAINER_FIELDS, LETTERHEAD_TEXTS, LOAD_TEXTS
from loads.reports.details import PlannedContainer as PlannedContainer
from loads.reports.details import planned_containers as planned_containers
from loads.searching import search_text

Json = dict[str, Any]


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


def letterhead_of(workspace_id: UUID | None) -> Letterhead:
    """A blank one, unsaved, if there is none."""
    stored = Letterhead.objects.filter(workspace=workspace_id).first() if workspace_id else None
    return stored or Letterhead(workspace_id=workspace_id)


def printed_details(run: Run, *, is_current: bool) -> Json:
    """All that the run's papers print beyond its plan, for `Details.from_json`. It is part of a file's cache key."""
    letterhead = letterhead_of(run.workspace_id)
    details = {name: getattr(letterhead, name) for name in LETTERHEAD_TEXTS}
    details |= {"logo": b64encode(letterhead.logo).decode(), "is_current": is_current}
    if run.load:
        details |= {name: getattr(run.load, name) for name in LOAD_TEXTS}
        details["containers"] = [*run.load.container_details.values("equipment", "ordinal", *CONTAINER_FIELDS)]
    return details


def change_details(
    load: Load, texts: Mapping[str, str], planned: list[PlannedContainer], containers: Sequence[Mapping[str, Any]]
) -> None:
    """All or nothing. Each of `containers` has a `position` and some `CONTAINER_FIELDS`. Raises JobError."""
    with transaction.atomic():
        _lock(load)
        Load.objects.filter(id=load.id).update(**texts, updated_at=timezone.now())
        for index, entry in enumerate(containers):
            with under(f"containers[{index}]"):
                _store(load, planned, entry["position"], entry)
        # Only now, so that two containers can exchange their numbers.
        for index, entry in enumerate(containers):
            with under(f"containers[{index}]"):
                _keep_number_single(load, planned, entry["position"])
        _index(load)


def change_container(load: Load, planned: list[PlannedContainer], position: int, changes: Mapping[str, Any]) -> None:
    """`changes` are some of the `CONTAINER_FIELDS`. Raises JobError, with the field `position` or `number`."""
    with transaction.atomic():
        _lock(load)
        _store(load, planned, position, changes)
        _keep_number_single(load, planned, position)
        _index(load)


def _store(load: Load, planned: list[PlannedContainer], position: int, given: Mapping[str, Any]) -> None:
    if not 1 <= position <= len(planned):
        raise JobError([Problem.of("position", "not_in_this_plan", most=len(planned))])
    container = planned[position - 1]
    if (given.get("equipment", container.equipment), given.get("ordinal", container.ordinal)) != container.key:
        raise JobError([Problem.of("position", "container_changed")])
    changes = {name: given[name] for name in CONTAINER_FIELDS if name in given}
    row, _ = load.container_details.get_or_create(equipment=container.equipment, ordinal=container.ordinal)
    if "number" in changes:
        changes["number"] = checked_number(changes["number"], container.kind)
        if row.number not in ("", changes["number"]):  # The tare was read off another container.
            changes.setdefault("tare_kg", None)
    load.container_details.filter(id=row.id).update(**changes)


def _keep_number_single(load: Load, planned: list[PlannedContainer], position: int) -> None:
    """A truck may come twice, but a container is loaded once. One that is no longer in the plan gives its number up."""
    equipment, ordinal = planned[position - 1].key
    own = load.container_details.get(equipment=equipment, ordinal=ordinal)
    if not ISO_NUMBER.fullmatch(own.number):
        return
    for twin in load.container_details.filter(number=own.number).exclude(id=own.id):
        if other := next((each for each in planned if each.key == (twin.equipment, twin.ordinal)), None):
            raise JobError([Problem.of("number", "container_number_taken", position=other.position)])
        twin.delete()


def _lock(load: Load) -> None:
    Load.objects.select_for_update().filter(id=load.id).values("id").first()


def _index(load: Load) -> None:
    row = Load.objects.filter(id=load.id)
    references = row.values_list("customer", "booking", "shipper").get()
    marks = [mark for pair in load.container_details.values_list("number", "seal") for mark in pair]
    row.update(details_text=search_text([*references, *marks]))
