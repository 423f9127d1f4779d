"""A problem's `LIMITS` record. A rule that cannot matter for the items on offer is switched off, and costs nothing."""

from typing import TYPE_CHECKING

import numpy as np

from engine.compiled import Record, Records, new_record
from engine.job import Y
from engine.placing.cargo import WEIGHT_SLACK
from engine.placing.records import LIMITS, UNLIMITED, pieces_in

if TYPE_CHECKING:
    from engine.placing.single_container import SingleContainerProblem


def limits_of(problem: "SingleContainerProblem", items: Records) -> Record:
    space = problem.space
    rules, step = space.cargo.job.rules, space.cargo.step
    ratio = rules.light_on_heavy or 0.0
    if items["weight"].max() <= items["weight"].min() * ratio:
        ratio = 0.0
    has_strength = rules.stack_strength is not None and (items["weight"] > 0).any()
    limits = new_record(
        LIMITS,
        payload=problem.payload,
        support=problem.support,
        level_tolerance=_level_tolerance(problem),
        heavy_ratio=ratio,
        has_gaps=items["gap"].any(),
        checks_neighbours=ratio
        or np.ptp(items["stop"])
        or any(items[rule].any() for rule in ("floor_only", "no_top", "gap", "own_kind_only"))
        or items["max_stack_height"].min() < space.room.y_end,
        checks_bearing=has_strength or np.isfinite(items["max_load"]).any() or (items["max_layers"] < UNLIMITED).any(),
        checks_centre=space.checks_centre,
        checks_strength=has_strength,
        strength=(rules.stack_strength or 0) * WEIGHT_SLACK,
        height=space.container.size.height / step,
        checks_zones=np.ptp(items["zone"]),
        doubled_overlap=2 * space.cargo.zones.overlap // step if space.cargo.zones else 0,
    )
    _set_access(limits, problem, items)
    _set_floor(limits, problem, items)
    limits["checks_place"] = any(
        limits[f"checks_{rule}"] for rule in ("neighbours", "bearing", "access", "zones", "floor")
    )
    return limits


def _level_tolerance(problem: "SingleContainerProblem") -> int:
    """Less than the thinnest piece, or placers would count a top as support although that piece covers it."""
    cargo = problem.space.cargo
    if not (tolerance := cargo.job.rules.level_tolerance):
        return 0
    return min(tolerance // cargo.step, int(cargo.least_extents[problem.kinds, Y].min()) - 1)


def _set_access(limits: Record, problem: "SingleContainerProblem", items: Records) -> None:
    space = problem.space
    container, step, forklift = space.container, space.cargo.step, space.cargo.job.rules.forklift
    limits["hand_reach"] = items["reach"][items["by_hand"]].min(initial=UNLIMITED)
    limits["checks_reach"] = limits["hand_reach"] < UNLIMITED
    limits["checks_forklift"] = items["by_forklift"].any()
    limits["checks_access"] = limits["checks_reach"] or limits["checks_forklift"] or problem.start["is_aboard"].any()
    limits["loads_as_placed"] = problem.loads_as_placed
    if forklift:
        limits["step"], limits["side"], limits["length"] = step, forklift.side, container.size.length // step
        limits["left_wall"] = -container.clearance.walls
        limits["right_wall"] = container.size.width - container.clearance.walls
        limits["top_under_roof"] = (container.size.height - forklift.lift) // step
        limits["top_under_door"] = (space.door_height - forklift.lift) // step


def _set_floor(limits: Record, problem: "SingleContainerProblem", items: Records) -> None:
    space, floor, step = problem.space, problem.space.container.floor, problem.space.cargo.step
    if floor is None:
        return
    span, load = floor.span / step, floor.max_load * problem.floor_share * WEIGHT_SLACK
    total = problem.quantities @ items["weight"] + items["weight"][problem.start["item"]] @ pieces_in(problem.start)
    densest_span = (items["weight"] / problem.volumes).max() * span * space.room.span(0) * space.room.span(1)
    limits["checks_floor"] = min(total, densest_span) > load
    limits["floor_span"], limits["floor_load"] = span, load
    limits["floor_length"] = length = space.container.size.length / step
    if limits["checks_floor"]:
        # Half way between the shortest bedding, which leaves nothing of the limit for cargo beside the piece, and the
        # piece's share of the whole floor, which leaves no play along the length.
        shortest = span / (floor.max_load * problem.floor_share)
        limits["bedding_per_weight"] = (shortest + max(length / min(total, problem.payload), shortest)) / 2
