"""Pinned pieces: the start of a plan's first containers."""

from collections import Counter
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from engine.checker import geometry
from engine.checker.checks import Checker
from engine.checker.context import CheckContext
from engine.compiled import Records
from engine.errors import JobError, Problem
from engine.faults import Fault
from engine.job import Job
from engine.messages import Fact, fact, in_english, some_of
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad, counts_of, to_container
from engine.plan import LoadedContainer
from engine.securing.bedding import beddings

# More cargo can put these right.
CURABLE = {"balance", "axles", "legs"}
# Pins may be listed in any order, and these faults can come of the order alone.
OF_THE_ORDER = {"fault_order", "fault_way_under", "fault_way_blocked", "fault_set_back", "fault_side_room"}


class PinnedStart(NamedTuple):
    space: ContainerSpace
    grids: Records
    alone: CheckedLoad | None  # the pins with nothing added, if that is a valid load
    hindrance: Fault | None  # otherwise, what is wrong with them


def problem(job: Job, field: str, found: Fact) -> Problem:
    return Problem(field, in_english(found["code"], found["params"], job.units), found["code"], found["params"])


def pinned_starts(cargo: Cargo, spaces: list[ContainerSpace], checker: Checker) -> list[PinnedStart]:
    """Raises `JobError` if pins break a rule among themselves."""
    job = cargo.job
    as_given = [_bedded(job, LoadedContainer.of(pinned)) for pinned in job.pinned]
    problems = _resized(job, as_given)
    if not problems:
        problems = _split_groups(job)
        for number, loaded in enumerate(as_given):
            faults = [fault for fault in checker.container_faults(loaded) if fault.code not in OF_THE_ORDER]
            problems += _incurable(job, number, faults)
    if problems:
        raise JobError(problems)
    starts = []
    for number, (pinned, given) in enumerate(zip(job.pinned, as_given, strict=True)):
        space = next(space for space in spaces if space.container is pinned.container)
        grids = cargo.pinned_grids(pinned)
        ordered = _bedded(job, to_container(space, grids, len(grids)))
        loaded = min(ordered, given, key=lambda each: len(checker.container_faults(each)))
        faults = checker.container_faults(loaded)
        problems += [each.at(f"pinned[{number}]") for each in _incurable(job, number, faults)]
        alone = CheckedLoad(space, grids, len(grids), counts_of(grids, len(job.items)), loaded, "")
        starts.append(PinnedStart(space, grids, None if faults else alone, faults[0] if faults else None))
    if problems:
        raise JobError(problems)
    return starts


def no_plan_around(cargo: Cargo, starts: list[PinnedStart]) -> JobError:
    """For a search that found no valid plan with the pins in it."""
    job, problems = cargo.job, []
    for number, start in enumerate(starts):
        groups = cargo.groups[start.grids["item"]]
        pinned = counts_of(start.grids, len(cargo.items))
        tied = np.flatnonzero(np.isin(cargo.groups, groups[groups > 0]) & (cargo.quantities > pinned))
        if fault := start.hindrance:
            found = fact("pin_fault_uncured", fault=fault.fact, rule=fault.rule)
        elif len(tied):
            found = fact("pins_group_rest", items=some_of([cargo.lines[item].id for item in tied]))
        else:
            continue
        problems.append(problem(job, f"pinned[{number}]", found))
    return JobError(problems or [problem(job, "pinned", fact("pins_no_plan"))])


def _bedded(job: Job, loaded: LoadedContainer) -> LoadedContainer:
    return replace(loaded, securing=beddings(job, loaded)) if loaded.container.floor else loaded


def _resized(job: Job, pinned: list[LoadedContainer]) -> list[Problem]:
    """One problem for all the pins that no longer have their item's size: their other faults follow from that."""
    misfits = [np.flatnonzero(~geometry.has_allowed_extents(CheckContext(job, loaded))) for loaded in pinned]
    items = Counter(
        item for loaded, pieces in zip(pinned, misfits, strict=True) for item in loaded.items[pieces].tolist()
    )
    if not items:
        return []
    number, pieces = next((number, pieces) for number, pieces in enumerate(misfits) if len(pieces))
    found = fact("pins_resized", items=some_of([job.items[item].name for item in items]), count=items.total())
    return [problem(job, f"pinned[{number}].placements[{pieces[0]}]", found)]


def _incurable(job: Job, number: int, faults: list[Fault]) -> list[Problem]:
    """One problem for each rule."""
    by_rule: dict[str, list[Fault]] = {}
    for fault in faults:
        if fault.rule not in CURABLE:
            by_rule.setdefault(fault.rule, []).append(fault)
    problems = []
    for rule, (first, *others) in by_rule.items():
        field = f"pinned[{number}]" + (f".placements[{first.pieces[0]}]" if first.pieces else "")
        problems.append(problem(job, field, fact("pin_faults" if others else "pin_fault", fault=first.fact, rule=rule)))
    return problems


def _split_groups(job: Job) -> list[Problem]:
    first_seen: dict[str, tuple[int, str]] = {}
    for number, pinned in enumerate(job.pinned):
        for item in (job.items[pin.item] for pin in pinned.placements):
            if item.group and first_seen.setdefault(item.group, (number, item.id))[0] != number:
                other, other_item = first_seen[item.group]
                found = fact("pins_group_split", item=item.id, other_item=other_item, other=str(other))
                return [problem(job, f"pinned[{number}]", found)]
    return []
