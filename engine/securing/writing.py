"""A container's securing as JSON, in the job's units."""

from collections import Counter
from collections.abc import Iterable
from typing import Any

from engine.job import EXTENTS, Job
from engine.messages import Fact, fact, with_message
from engine.plan import LoadedContainer
from engine.securing.means import Means, SecuringPlan
from engine.securing.planning import plans_after_stops, securing_plan
from engine.units import Units, from_millionths


def securing_json(job: Job, loaded: LoadedContainer) -> dict[str, Any]:
    """The fields to add to a container of a plan. Without `transport` there are none, unless a piece needs bedding."""
    plan = securing_plan(job, loaded)
    if job.transport is None and not plan.means:
        return {}
    legs = list(plans_after_stops(job, loaded))
    stops = [(stop, later) for stop, later in legs if later.means or later.unsecured]
    materials = _totals([*plan.means, *(means for _, later in stops for means in later.means)])
    notes: dict[str, Fact] = {}  # later legs mostly repeat those of the first
    for note in (*plan.notes, *(note for _, later in legs for note in later.notes)):
        notes.setdefault(note["params"].get("said", note)["code"] + note["params"].get("deck", ""), note)
    return {
        "securing": [means_json(means, job.units) for means in plan.means],
        "securing_report": {
            "unsecured": _unsecured_json(plan, job.units),
            "stops": [
                {
                    "stop": stop,
                    "securing": [means_json(means, job.units) for means in later.means],
                    "unsecured": _unsecured_json(later, job.units),
                }
                for stop, later in stops
            ],
            "materials": [with_message(line, job.units) for line in materials],
            "notes": [with_message(note, job.units) for note in (*notes.values(), fact("securing_responsibility"))],
        },
    }


def means_json(means: Means, units: Units) -> dict[str, Any]:
    fields: dict[str, Any] = {"kind": means.kind, "material": means.material, "pieces": list(means.pieces)}
    if means.box:
        fields |= zip((*"xyz", *EXTENTS), map(from_millionths, (*means.box.corner, *means.box.size)), strict=True)
    if means.kind == "lashing":
        paths = [
            {"after": strap.after, "points": [list(map(from_millionths, point)) for point in strap.points]}
            for strap in means.paths
        ]
        fields |= {"straps": means.straps, "paths": paths}
    fields |= {"after": means.after, "until": means.until, "directions": list(means.directions)}
    return fields | {"force": round(means.force, 2)} | (with_message(means.fact, units) if means.fact else {})


def _unsecured_json(plan: SecuringPlan, units: Units) -> list[dict[str, Any]]:
    return [
        {"pieces": list(each.pieces), "direction": each.direction} | with_message(each.fact, units)
        for each in plan.unsecured
    ]


def _totals(means: Iterable[Means]) -> list[Fact]:
    """Lines that differ only in their count become one."""
    counts: Counter[tuple[str, tuple[tuple[str, Any], ...]]] = Counter()
    for line in (line for each in means for line in each.materials):
        sizes = tuple((name, value) for name, value in line["params"].items() if name != "count")
        counts[line["code"], sizes] += line["params"]["count"]
    return [fact(code, count=count, **dict(sizes)) for (code, sizes), count in sorted(counts.items())]
