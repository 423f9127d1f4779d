"""A load's plans that no search of its own made: chosen alternatives, hand edits, fill-ups, trials and restored plans.

The latest finished run holds the load's one current plan, and a finished run never changes. So every change of plan
stores a new run, and page, link, sheet and lists need only ask for the latest.
"""

import json
from typing import Any

from django.db import transaction

from loads.background.plans import checked_plan
from loads.hand_edits import without_pins
from loads.models import Load, Run
from loads.models.run import Status, StoredPlan
from loads.problems import error_text, refusal
from loads.runs.lifecycle import stop_and_prune_earlier_runs
from loads.synopsis import outcome_of, question_of

Json = dict[str, Any]

# The fields of a plan that hold for its alternatives too. All others describe one layout.
COMMON_FIELDS = ("units", "search", "rule_costs")
PLACEMENT_FIELDS = ("item", "x", "y", "z", "width", "height", "length")


def store_version(load: Load, job: Json, plan: Json, *, choice: int = 0, filled_up: bool = False) -> Run:
    """Makes a plan that has been through the checker the load's latest."""
    version = Run(
        workspace_id=load.workspace_id,
        load=load,
        status=Status.DONE,
        progress={"seconds": plan["search"]["seconds"], "share": 1.0, "trace": {}},
        plan_revision=1,
        edited=bool(plan.get("edited")),
        choice=choice,
        filled_up=filled_up,
        outcome=outcome_of(job, plan),
        question=question_of(job),
        job=job,
    )
    text = json.dumps(plan, separators=(",", ":"))
    with transaction.atomic():
        stop_and_prune_earlier_runs(version)
        version.save()
        StoredPlan.objects.create(run=version, text=text)
    return version


def store_copy(load: Load, run: Run, plan: Json, alternative: int = 0) -> Run:
    """Copies a run's plan. An `alternative`, counted from 1, changes places with the plan itself."""
    choice = run.choice
    if alternative:
        plan, choice = _with_alternative_first(plan, run.choice, alternative)
    return store_version(load, run.job, plan, choice=choice, filled_up=run.filled_up)


def store_hand_edit(load: Load, job: Json, layout: Json) -> Run:
    """Raises JobError, with fields under `job` or `plan`."""
    plan = checked_plan(job, layout)
    return store_version(load, _with_pins_if_in_place(job, plan), plan)


def store_fill_up(load: Load, job: Json, layout: Json, before: Run) -> Run:
    """The plan of `before` with more pieces. It counts as edited by hand only if that plan does."""
    plan = checked_plan(job, layout)
    plan["search"]["method"] = "fill_up"
    if not before.edited:
        del plan["edited"]
    return store_version(load, _with_pins_if_in_place(job, plan), plan, filled_up=True)


def _with_alternative_first(plan: Json, choice: int, alternative: int) -> tuple[Json, int]:
    """Also gives the new plan's `Run.choice`. The other layouts stay in the order in which the search ranked them."""
    layouts = list(plan.get("alternatives", ()))
    if alternative > len(layouts):
        raise refusal("alternative", error_text("not_in_this_plan", most=len(layouts)))
    layouts.insert(choice, {key: value for key, value in plan.items() if key not in (*COMMON_FIELDS, "alternatives")})
    rank = alternative - 1 if alternative <= choice else alternative
    chosen = layouts.pop(rank)
    return {key: plan[key] for key in COMMON_FIELDS if key in plan} | chosen | {"alternatives": layouts}, rank


def _with_pins_if_in_place(job: Json, plan: Json) -> Json:
    """A stored job and its plan must agree, so the pins go if the plan has moved a pinned piece."""
    pinned, containers = job.get("pinned"), plan["containers"]
    try:
        is_in_place = len(pinned or ()) <= len(containers) and all(
            pins["container"] == loaded["container"] and _places(pins) <= _places(loaded)
            for pins, loaded in zip(pinned or (), containers, strict=False)
        )
    except (KeyError, TypeError):  # The checker has not read the pins, so they may have any shape.
        is_in_place = False
    return job if pinned and is_in_place else without_pins(job)


def _places(container: Json) -> set[tuple[object, ...]]:
    return {tuple(placement[field] for field in PLACEMENT_FIELDS) for placement in container["placements"]}
