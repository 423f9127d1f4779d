"""How far a load has been loaded, as the dock records it through a link."""

import hashlib
import json
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import datetime
from functools import lru_cache
from typing import Any, NamedTuple
from uuid import UUID

from django.db import DatabaseError, transaction
from django.db.models import Exists, FloatField, Max, OuterRef, QuerySet, Subquery, Sum
from django.db.models.functions import Cast, NullIf
from django.shortcuts import get_object_or_404
from django.utils import timezone

from loads.background.plans import steps_of_run
from loads.details import PlannedContainer, change_container, container_details, planned_containers
from loads.models import ContainerTicks, Load, Run, Share
from loads.models.share import is_live
from loads.problems import error_text, refusal
from loads.versions import PLACEMENT_FIELDS

Json = dict[str, Any]

MARKS = ("number", "seal")
# Of an item or a container type. Neither the steps nor what goes into the container follow from them.
UNRELATED_FIELDS = ("quantity", "min_quantity", "cost")


class Outline(NamedTuple):
    """Of a plan. Each list has an entry for each of its containers."""

    containers: list[PlannedContainer]
    fingerprints: list[str]
    pieces: list[int]
    # By fingerprint, and empty unless orders are planned apart. An order's ticks follow it to another position.
    positions_of_orders: dict[str, int]

    def position_of(self, row: ContainerTicks) -> int | None:
        """None if the plan does not have the container that was ticked off."""
        is_in_place = self.fingerprints[row.position - 1 : row.position] == [row.fingerprint]
        return row.position if is_in_place else self.positions_of_orders.get(row.fingerprint)


@lru_cache(maxsize=64)
def outline_of(run_id: UUID) -> Outline:
    """A finished run never changes, so the pages that ask every few seconds need not have its plan read again."""
    run = get_object_or_404(Run, id=run_id)
    plan = run.plan or {"containers": []}
    pieces = [len(loaded["placements"]) for loaded in plan["containers"]]
    fingerprints = _fingerprints(run.job, plan)
    positions = {each: position for position, each in enumerate(fingerprints, 1) if "orders" in plan}
    return Outline(planned_containers(run.job, plan), fingerprints, pieces, positions)


def _fingerprints(job: Json, plan: Json) -> list[str]:
    """Equal for two containers of one type with the same pieces at the same places, secured alike.

    In a plan by order no two are equal.
    """

    def by_id(entries: Sequence[Json]) -> dict[str, Json]:
        return {entry["id"]: {k: v for k, v in entry.items() if k not in UNRELATED_FIELDS} for entry in entries}

    types, items, builds = by_id(job["containers"]), by_id(job["items"]), by_id(plan.get("pallets") or ())

    def contents(loaded: Json) -> list[object]:
        places = [[piece[field] for field in PLACEMENT_FIELDS] for piece in loaded["placements"]]
        cargo = sorted({item for item, *_ in places})
        return [
            [[item, *map(float, measures)] for item, *measures in places],
            [pallets[key] if key in builds else items.get(key) for key in cargo],
        ]

    pallets: dict[str, str] = {}
    for key, build in builds.items():
        pallets[key] = _digest(contents(build))
    fingerprints, in_order = [], Counter[str]()
    for loaded in plan["containers"]:
        aboard, securing = loaded.get("summary", {}).get("aboard", 0), loaded.get("securing") or []
        facts = [types[loaded["container"]], contents(loaded), aboard, securing]
        if order := loaded.get("order"):
            in_order[order] += 1
            facts.append(in_order[order])
        fingerprints.append(_digest(facts))
    return fingerprints


def _digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()


def progress(load: Load) -> Json:
    """Of the load's current plan. It lists only the containers that have a tick, a number or a seal."""
    now = timezone.now()  # Before the reading, so that an answer with a later time never knows less.
    run = load.runs.planned().only("created_at", "load_id").first()
    outline = outline_of(run.id) if run else Outline([], [], [], {})
    rows = list(load.ticks.all())
    current = {position: row for row in rows if (position := outline.position_of(row))}
    for position, row in current.items():
        row.position = position
    if run and (carried_over := [row for row in current.values() if row.run_id != run.id]):
        for row in carried_over:
            row.run, row.plan_pieces = run, sum(outline.pieces)
        with suppress(DatabaseError):  # On a full disk it is still sent.
            ContainerTicks.objects.bulk_update(carried_over, ["run", "position", "plan_pieces"])

    containers, blank = [], ContainerTicks()
    for details, pieces in zip(container_details(load, outline.containers), outline.pieces, strict=True):
        row, marks = current.get(details["position"], blank), {mark: details[mark] for mark in MARKS}
        if row.steps or any(marks.values()):
            order = {"order": details["order"]} if details["order"] else {}
            containers.append(_ticks_json(row) | marks | order | {"container": details["position"], "pieces": pieces})
    return {
        "planned_at": run and run.created_at,
        "container_count": len(outline.containers),
        "pieces": sum(outline.pieces),
        "loaded_pieces": sum(row.pieces for row in current.values()),
        "containers": containers,
        "earlier": [_ticks_json(row) for row in _not_superseded(rows, current, len(outline.containers))],
        "updated_at": max((row.updated_at for row in rows), default=None),
        "now": now,
    }


def _ticks_json(row: ContainerTicks) -> Json:
    return {"container": row.position, "steps": row.steps, "step_count": row.step_count, "loaded_pieces": row.pieces}


def _not_superseded(
    rows: list[ContainerTicks], current: dict[int, ContainerTicks], container_count: int
) -> list[ContainerTicks]:
    """Each container's last ticks on an earlier plan, until the dock has ticked that container in the current one."""
    ticked = sorted((row for row in rows if row.steps), key=lambda row: row.updated_at)
    last = {row.position: row for row in ticked}
    has_gone_on = bool(ticked) and ticked[-1] is current.get(ticked[-1].position)
    return [
        row
        for position, row in sorted(last.items())
        if row is not current.get(position) and (position <= container_count or not has_gone_on)
    ]


def record(load: Load, run: Run, position: int, changes: Mapping[str, Any]) -> None:
    """Stores `ticks`, `number` and `seal` for a container of this run, all or none. Raises JobError.

    The run need not be the current one: a phone that had no signal reports what was loaded by the plan that it had.
    """
    outline = outline_of(run.id)
    if position > len(outline.containers):
        raise refusal("container", error_text("not_in_this_plan", most=len(outline.containers)))
    ticks = changes.get("ticks", ())
    sizes = _step_sizes(run, position) if ticks else []
    beyond = [index for index, tick in enumerate(ticks) if tick["step"] > len(sizes)]
    if beyond:
        raise refusal(f"ticks[{beyond[0]}].step", error_text("error_not_in_this_container", most=len(sizes)))

    with transaction.atomic():
        get_object_or_404(Load.objects.select_for_update().only("id"), id=load.id)
        alike = load.ticks if outline.positions_of_orders else load.ticks.filter(position=position)
        row, _ = alike.get_or_create(
            load=load, fingerprint=outline.fingerprints[position - 1], defaults={"position": position}
        )
        known = dict(row.changed_at)
        if ticks:
            done = set(row.steps)
            for tick in ticks:
                if _is_news(row, str(tick["step"]), tick.get("at")):
                    (done.add if tick["done"] else done.discard)(tick["step"])
            row.steps = sorted(step for step in done if step <= len(sizes))
            row.step_count, row.pieces = len(sizes), sum(sizes[step - 1] for step in row.steps)
        marks = {mark: changes[mark] for mark in MARKS if mark in changes and _is_news(row, mark, changes.get("at"))}
        if marks:
            change_container(load, outline.containers, position, marks)
        if row.changed_at != known:
            row.run, row.position, row.plan_pieces = run, position, sum(outline.pieces)
            row.save()


def _step_sizes(run: Run, position: int) -> list[int]:
    steps = steps_of_run(run, {"container": position})["steps"]
    return [sum(len(block) for wall in step["walls"] for block in wall["blocks"]) for step in steps]


def _is_news(row: ContainerTicks, key: str, made_at: datetime | None) -> bool:
    """Notes the time of a change, unless it is a repeat or something later has arrived before it."""
    if made_at and made_at.timestamp() <= row.changed_at.get(key, float("-inf")):
        return False
    now = timezone.now()
    row.changed_at[key] = min(made_at or now, now).timestamp()
    return True


def with_progress(loads: QuerySet[Load]) -> QuerySet[Load]:
    """For `glance`. The loads must have `planned_id`."""
    ticked = ContainerTicks.objects.filter(load=OuterRef("id"), pieces__gt=0)
    share = Cast(Sum("pieces"), FloatField()) / NullIf(Max("plan_pieces"), 0)
    current = ticked.filter(run=OuterRef("planned_id")).order_by().values("load")
    return loads.annotate(
        has_dock_link=Exists(Share.objects.filter(is_live(), load=OuterRef("id"), records_loading=True)),
        has_ticks=Exists(ticked),
        loaded_share=Subquery(current.annotate(share=share).values("share"), output_field=FloatField()),
    )


def glance(load: Any) -> Json | None:
    if not (load.has_dock_link or load.has_ticks):
        return None
    return {"share": load.loaded_share or 0.0, "replanned": load.has_ticks and load.loaded_share is None}
