"""Pinned pieces: the start of a plan's first containers."""

from typing import NamedTuple

import numpy as np

from engine.checker.checks import Checker
from engine.compiled import Records
from engine.errors import JobError, Problem
from engine.job import Job
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad, counts_of, to_container
from engine.plan import LoadedContainer

# More cargo can put these right.
CURABLE = {"balance", "axles"}
MOST_PROBLEMS = 10


class PinnedStart(NamedTuple):
    space: ContainerSpace
    grids: Records
    alone: CheckedLoad | None  # the pins with nothing added, if that is a valid load
    hindrance: str


def pinned_starts(cargo: Cargo, spaces: list[ContainerSpace], checker: Checker) -> list[PinnedStart]:
    """Raises `JobError` if pins break a rule among themselves."""
    job, starts = cargo.job, []
    problems = _split_groups(job)
    for number, pinned in enumerate(job.pinned):
        faults = [fault for fault in checker.container_faults(LoadedContainer.of(pinned)) if fault.rule != "order"]
        for fault in [fault for fault in faults if fault.rule not in CURABLE][:MOST_PROBLEMS]:
            field = f"pinned[{number}]" + (f".placements[{fault.pieces[0]}]" if fault.pieces else "")
            problems.append(Problem(field, f"{fault.message} (rule: {fault.rule})"))
        if not problems:
            space = next(space for space in spaces if space.container is pinned.container)
            grids = cargo.pinned_grids(pinned)
            alone = CheckedLoad(
                space, grids, len(grids), counts_of(grids, len(job.items)), to_container(space, grids, len(grids)), ""
            )
            hindrance = f"{faults[0].message} (rule: {faults[0].rule})" if faults else ""
            starts.append(PinnedStart(space, grids, None if faults else alone, hindrance))
    if problems:
        raise JobError(problems)
    return starts


def no_plan_around(cargo: Cargo, starts: list[PinnedStart]) -> JobError:
    """For a search that found no valid plan with the pins in it."""
    problems = []
    for number, start in enumerate(starts):
        groups = cargo.groups[start.grids["item"]]
        pinned = counts_of(start.grids, len(cargo.items))
        tied = np.flatnonzero(np.isin(cargo.groups, groups[groups > 0]) & (cargo.quantities > pinned))
        if start.hindrance:
            problems.append(
                Problem(
                    f"pinned[{number}]", f"{start.hindrance}, and no way was found to put that right with other cargo"
                )
            )
        elif len(tied):
            names = ", ".join(cargo.lines[item].id for item in tied)
            problems.append(
                Problem(
                    f"pinned[{number}]",
                    f"no way was found to load the rest of {names} with the pinned pieces (rule: group)",
                )
            )
    return JobError(problems or [Problem("pinned", "no valid plan was found with these pieces in their places")])


def _split_groups(job: Job) -> list[Problem]:
    first_seen: dict[str, tuple[int, str]] = {}
    for number, pinned in enumerate(job.pinned):
        for item in (job.items[pin.item] for pin in pinned.placements):
            if item.group and first_seen.setdefault(item.group, (number, item.id))[0] != number:
                other, other_item = first_seen[item.group]
                message = f"holds {item.id}, but {other_item} of the same group is in pinned[{other}] (rule: group)"
                return [Problem(f"pinned[{number}]", message)]
    return []
