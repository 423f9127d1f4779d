"""A plan as JSON, in the job's units."""

from dataclasses import asdict
from typing import Any

import numpy as np

from engine.job import Build, Item, Job
from engine.pallets.writing import on_the_ground, pallet_json, pallets_in
from engine.plan import Layout, LoadedContainer
from engine.result import Plan
from engine.summary import summary, warnings
from engine.units import MILLIONTHS, from_millionths


def plan_json(plan: Plan) -> dict[str, Any]:
    job, search = plan.job, plan.search
    document = {
        "units": asdict(job.units),
        **layout_json(job, plan.layout),
        "search": {
            "method": search.method,
            "seed": job.options.seed,
            "seconds": round(search.seconds, 3),
            "effort": search.effort,
            "bound": {name: value for name, value in asdict(search.bound).items() if value is not None},
            "stopped": search.stopped,
        },
    }
    if plan.alternatives:
        document["label"] = plan.label
        document["alternatives"] = [{"label": label, **layout_json(job, layout)} for label, layout in plan.alternatives]
    return document


def layout_json(job: Job, layout: Layout) -> dict[str, Any]:
    pallets = [_pallet_json(job, item, build) for item, build in pallets_in(job, layout)] if job.pallets else []
    return {
        "containers": [
            {
                "container": loaded.container.id,
                "placements": _placements_json(job, loaded),
                "summary": summary(job, loaded),
                "warnings": warnings(job, loaded),
            }
            for loaded in layout.containers
        ],
        "unplaced": [
            {"item": job.items[line.item].id, "quantity": line.quantity, "reason": line.reason, "cause": line.cause}
            for line in layout.unplaced
        ],
        **({"pallets": pallets} if pallets else {}),
    }


def _pallet_json(job: Job, item: Item, build: Build) -> dict[str, Any]:
    loaded = on_the_ground(build)
    return pallet_json(job, item, build, loaded) | {"placements": _placements_json(job, loaded)}


def _placements_json(job: Job, loaded: LoadedContainer) -> list[dict[str, Any]]:
    measures = np.hstack([loaded.low, loaded.high - loaded.low])
    if (measures % MILLIONTHS).any():
        rows = [list(map(from_millionths, row)) for row in measures.tolist()]
    else:
        rows = (measures // MILLIONTHS).tolist()
    return [
        {"item": job.items[item].id, "x": x, "y": y, "z": z, "width": width, "height": height, "length": length}
        for item, (x, y, z, width, height, length) in zip(loaded.items.tolist(), rows, strict=True)
    ]
