"""The checker's word on a plan that was made by hand."""

import gc
from contextlib import suppress
from dataclasses import asdict
from functools import cache
from importlib import import_module
from typing import Any

import engine
from engine.job import PlacedContainer
from loads.measures import units_of
from loads.problems import under
from loads.synopsis import PIN_FIELDS

Json = dict[str, Any]


def without_pins(job: Json) -> Json:
    """Pins bind the search, not the planner who set them."""
    return {key: value for key, value in job.items() if key not in PIN_FIELDS}


def checked_plan(job: Json, plan: object) -> Json:
    """The plan described afresh, with its `faults`. Raises JobError, with fields under `job` or `plan`."""
    from engine.review import reviewed  # Late, since it loads Numba.

    with under("job"):
        parsed = engine.parse_job(without_pins(job))
    with under("plan"):
        described, faults = reviewed(parsed, plan, _already_aboard(job))
    _prepare_for_more()
    return {
        "units": units_of(job),
        **described,
        "unplaced": [line | {"cause": line["cause"] or "by_hand"} for line in described["unplaced"]],
        "search": {"method": "hand", "seed": 0, "seconds": 0.0, "effort": 0, "stopped": None},
        "edited": True,
        "faults": [asdict(fault) for fault in faults],
    }


def _already_aboard(job: Json) -> tuple[PlacedContainer, ...]:
    """The job's pins, if any are aboard. Pins that no longer suit the job must not keep an edit from being checked."""
    pinned = job.get("pinned")
    if isinstance(pinned, list) and any(isinstance(each, dict) and each.get("aboard") for each in pinned):
        with suppress(engine.JobError):
            return engine.parse_job(job).pinned
    return ()


@cache
def _prepare_for_more() -> None:
    """After a process's first check, which the page asks for ahead of any edit, this spares later ones two waits."""
    # The first overhang would otherwise load it, for as long as a large check takes.
    import_module("scipy.optimize")
    # The compiler's objects stay for good, and the collector's passes over them would triple every other large check.
    gc.freeze()
