"""Drops each grid, slides it to the front wall and to the side, until nothing moves. Every move keeps the rules."""

import numpy as np

from engine.budget import Budget
from engine.compiled import Ints, Record, Records, inlined, inner, kernel
from engine.job import X, Y, Z
from engine.placing.records import LoadState, Rules, clear, pieces_in, shift
from engine.placing.rules.access import is_accessible
from engine.placing.rules.bearing import can_bear
from engine.placing.rules.floor import floor_holds
from engine.placing.rules.neighbours import suits_neighbours
from engine.placing.rules.support import stands
from engine.placing.rules.zones import keeps_zones

PAIRS_PER_SLICE = 2_000_000


def compacted(rules: Rules, grids: Records, fixed: int, budget: Budget) -> Records:
    """The first `fixed` grids stay. A large load is left as it is, and as valid, when the budget ends."""
    pieces = int(pieces_in(grids).sum())
    load_state, replay = LoadState.empty(pieces), LoadState.empty(pieces)
    load_state.grids[: len(grids)], load_state.tally["grids"] = grids, len(grids)
    pairs_per_move = len(grids) * (len(grids) if rules.limits["checks_bearing"] or rules.limits["checks_access"] else 1)
    per_slice = max(PAIRS_PER_SLICE // max(pairs_per_move, 1), 1)
    moves = 1
    while moves:
        moves = 0
        for axis in (Y, Z, X):
            movable = fixed + np.argsort(load_state.grids["xyz"[axis]][fixed : len(grids)], kind="stable")
            low_first = np.argsort(load_state.grids["y"][: len(grids)], kind="stable")
            for first in range(0, len(movable), per_slice):
                if per_slice < len(grids) and not budget.spend():
                    return load_state.placed_grids()
                moves += _sweep(rules, load_state, replay, movable[first : first + per_slice], fixed, axis, low_first)
    return load_state.placed_grids()


@kernel
def _sweep(
    rules: Rules, load_state: LoadState, replay: LoadState, movable: Ints, fixed: int, axis: int, low_first: Ints
) -> int:
    moves = 0
    for index in movable:
        grid = load_state.grids[index]
        distance = _free_distance(rules, load_state, grid, axis)
        if distance > 0:
            x, y, z = distance * (axis == 0), distance * (axis == 1), distance * (axis == 2)
            old_top = grid.y_end
            shift(grid, -x, -y, -z)
            if (
                _keeps_rules(rules, load_state, index, old_top, x, z)
                and _still_accessible(rules, load_state, fixed)
                and _still_borne(rules, load_state, replay, low_first)
            ):
                moves += 1
            else:
                shift(grid, x, y, z)
    return moves


@inlined
def _distance_to(grid: Record, other: Record, gap: int, axis: int, so_far: int) -> int:
    beside_x = grid.x < other.x_end + gap and grid.x_end + gap > other.x
    beside_y = grid.y < other.y_end and grid.y_end > other.y
    beside_z = grid.z < other.z_end + gap and grid.z_end + gap > other.z
    if axis == 0 and beside_y and beside_z and other.x_end <= grid.x:
        return int(min(so_far, grid.x - other.x_end - gap))
    if axis == 1 and beside_x and beside_z and other.y_end <= grid.y:
        return int(min(so_far, grid.y - other.y_end))
    if axis == 2 and beside_x and beside_y and other.z_end <= grid.z:
        return int(min(so_far, grid.z - other.z_end - gap))
    return so_far


@inner
def _free_distance(rules: Rules, load_state: LoadState, grid: Record, axis: int) -> int:
    distance: int = grid.x - rules.room.x if axis == 0 else grid.y if axis == 1 else grid.z - rules.room.z
    for obstacle in rules.obstacles:
        distance = _distance_to(grid, obstacle, 0, axis, distance)
    for index in range(load_state.tally.grids):
        if distance <= 0:
            break
        other = load_state.grids[index]
        distance = _distance_to(grid, other, max(grid.gap, other.gap), axis, distance)
    return distance


@inner
def _keeps_rules(rules: Rules, load_state: LoadState, index: int, old_top: int, slid_x: int, slid_z: int) -> bool:
    """For the moved grid, and for those that it carried."""
    grid, grids, limits = load_state.grids[index], load_state.tally.grids, rules.limits
    if not stands(load_state, grids, grid, limits):
        return False
    for other in load_state.grids[:grids]:
        was_over_x = other.x < grid.x_end + slid_x and other.x_end > grid.x + slid_x
        was_over_z = other.z < grid.z_end + slid_z and other.z_end > grid.z + slid_z
        was_level = old_top <= other.y <= old_top + limits.level_tolerance
        if was_level and was_over_x and was_over_z and not stands(load_state, grids, other, limits):
            return False
    if rules.limits.checks_zones and not keeps_zones(rules, load_state, grids, index):
        return False
    if rules.limits.checks_floor and not floor_holds(rules, load_state, grids, index):
        return False
    return not rules.limits.checks_neighbours or suits_neighbours(rules, load_state, grids, index)


@inner
def _still_accessible(rules: Rules, load_state: LoadState, fixed: int) -> bool:
    """A move changes what must be loaded before what, so each grid is asked about again, in the order of placing."""
    for index in range(load_state.tally.grids * rules.limits.checks_access):
        if not is_accessible(rules, load_state, index) and index >= fixed:
            return False
    return True


@inner
def _still_borne(rules: Rules, load_state: LoadState, replay: LoadState, low_first: Ints) -> bool:
    """A move shares weights out anew, so the whole load is weighed again, from the floor up."""
    if not rules.limits.checks_bearing:
        return True
    for place in range(1, len(low_first)):
        index = low_first[place]
        while place and load_state.grids[low_first[place - 1]].y > load_state.grids[index].y:
            low_first[place] = low_first[place - 1]
            place -= 1
        low_first[place] = index
    clear(replay)
    for place in range(len(low_first)):
        replay.grids[place] = load_state.grids[low_first[place]]
    return can_bear(rules, replay, len(low_first))
