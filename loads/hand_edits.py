"""The checker's word on a plan that was made by hand."""

from dataclasses import asdict
from typing import Any

import engine
from loads.measures import units_of
from loads.problems import under
from loads.synopsis import PIN_FIELDS

Json = dict[str, Any]


def without_pins(job: Json) -> Json:
    """Pins bind the search, not the planner who set them."""
    return {key: value for key, value in job.items() if key not in PIN_FIELDS}


def checked_plan(job: Json, plan: object) -> Json:
    """The plan with fresh summaries and its `faults`. Raises JobError, with fields under `job` or `plan`."""
    with under("job"):
        parsed = engine.parse_job(without_pins(job))
    with under("plan"):
        faults = engine.check_plan(parsed, plan)
        described = engine.describe_plan(parsed, plan)
    return {
        "units": units_of(job),
        **described,
        "unplaced": [line | {"cause": line["cause"] or "by_hand"} for line in described["unplaced"]],
        "search": {"method": "hand", "seed": 0, "seconds": 0.0, "effort": 0, "stopped": None},
        "edited": True,
        "faults": [asdict(fault) for fault in faults],
    }
