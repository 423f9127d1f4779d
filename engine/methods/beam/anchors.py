"""Where in a space a block would stand: the tops under it, the corner that it is anchored at, and its neighbours."""

from typing import NamedTuple

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from engine.compiled import Ints, Record, inlined, inner, new_record, record_type
from engine.lanes import FLOAT_LANES, aligned, lanes_at, true_lanes
from engine.methods.beam.catalogue import Catalogue
from engine.methods.beam.state import X_END, Y_END, Z_END, State, X, Y, Z
from engine.placing.records import LoadState, Rules
from engine.placing.rules.bearing import bearable_on_tops
from engine.placing.rules.support import find_tops
from engine.placing.rules.zones import last_centre

# The bounds are those of the floor from the corner on. `corner_top` is the grid whose corner that is, if any.
ANCHOR = record_type(
    tops=int, x=int, z=int, x_end=int, z_end=int, corner_top=int, bearable=float, from_right=bool, from_roof=bool,
    neighbours=int,
)  # fmt: skip
UNKNOWN = -1
NEAREST_TOP, LARGEST_TOP, USABLE_PART = range(3)


class Surroundings(NamedTuple):
    anchor: Record
    floor: LoadState  # the state's load with a list of tops that the stacking rules do not overwrite
    neighbours: Ints  # among the state's boxes

    @staticmethod
    def beside(state: State) -> "Surroundings":
        floor = state.load_state._replace(tops=aligned(state.load_state.tops.shape, np.int64))
        return Surroundings(new_record(ANCHOR), floor, aligned(state.boxes.shape[1:], np.int64))


@inlined
def find_supports(rules: Rules, around: Surroundings, space: Record) -> bool:
    """Finds the tops that form the space's floor. False if nothing could stand on it."""
    anchor, floor, limits = around.anchor, around.floor, rules.limits
    anchor.tops, anchor.neighbours, anchor.corner_top = 0, UNKNOWN, UNKNOWN
    anchor.bearable = limits.payload - floor.tally.weight
    if limits.support > 0 and space.y > 0:
        anchor.tops = find_tops(floor, floor.tally.grids, space, limits.level_tolerance)
        if anchor.tops == 0:
            return False
        if limits.checks_bearing:
            anchor.bearable = min(anchor.bearable, bearable_on_tops(floor, anchor.tops))
    return bool(anchor.bearable >= 0)


@inlined
def choose_corner(rules: Rules, around: Surroundings, space: Record, attempt: int, least_length: int) -> bool:
    """False if the corner is no new one.

    The attempts take the corner of the top nearest a corner of the front wall, then that of the largest top, and then
    the first that is within reach and zone. The corner of the rectangle around all the tops is often in the air.
    """
    anchor, room, limits = around.anchor, rules.room, rules.limits
    anchor.from_roof = limits.support == 0 and not (limits.checks_neighbours or limits.checks_access)
    anchor.from_roof &= space.y > room.y_end - space.y_end
    front = max(space.z, _first_usable_z(rules, around, space, least_length)) if attempt == USABLE_PART else space.z
    if attempt == USABLE_PART and not space.z < front <= space.z_end - least_length:
        return False
    # Rows of forklift pieces grow from the left, so that all of a row's slack is side room for its last piece.
    may_start_right = not limits.checks_forklift
    if anchor.tops == 0:
        anchor.x, anchor.z, anchor.x_end, anchor.z_end = space.x, front, space.x_end, space.z_end
        anchor.from_right = may_start_right and space.x - room.x > room.x_end - space.x_end
        return attempt != LARGEST_TOP
    left, right, back = space.x_end, space.x, space.z
    chosen, least_cost = UNKNOWN, np.inf
    for index in around.floor.tops[: anchor.tops]:
        top = around.floor.grids[index]
        x, z = max(top.x, space.x), max(top.z, front)
        x_end, z_end = min(top.x_end, space.x_end), min(top.z_end, space.z_end)
        if z_end > z:
            left, right, back = min(left, x), max(right, x_end), max(back, z_end)
            distance = float(min(x - room.x, room.x_end - x_end) + z)
            cost = -float(x_end - x) * (z_end - z) if attempt == LARGEST_TOP else distance
            # A block at the corner of a top that is only nearly level may touch nothing, so the second try avoids it.
            if cost < least_cost and (attempt != LARGEST_TOP or top.y_end == space.y):
                chosen, least_cost = index, cost
                anchor.x, anchor.z, anchor.x_end = x, z, x_end
    anchor.from_right, anchor.z_end = may_start_right and anchor.x - room.x > room.x_end - anchor.x_end, back
    anchor.x, anchor.x_end = (left, anchor.x_end) if anchor.from_right else (anchor.x, right)
    is_new = chosen != UNKNOWN and (chosen != anchor.corner_top or attempt == USABLE_PART)
    anchor.corner_top = chosen
    return bool(is_new)


@inner
def _first_usable_z(rules: Rules, around: Surroundings, space: Record, least_length: int) -> int:
    """From where on even the shortest piece is within reach on the space's tops, and clear of the earlier zones."""
    load_state, limits, z = around.floor, rules.limits, 0
    grids = load_state.grids[: load_state.tally.grids]
    for index in load_state.tops[: around.anchor.tops * limits.checks_reach]:
        z = max(z, load_state.rows[grids[index].first_row].hand_end - limits.hand_reach - least_length)
    for grid in grids:
        item = rules.items[grid.item]
        if grid.is_aboard and grid.x < space.x_end and grid.x_end > space.x:
            z = max(z, grid.z_end - min(item.reach, limits.hand_reach) - least_length)
        if limits.checks_zones:
            z = max(z, (last_centre(grid) - limits.doubled_overlap - least_length + 1) // 2)
    return z


@inlined
def shortest_first_row(rules: Rules, around: Surroundings) -> int:
    """A hand piece at the anchor that is shorter than this would be out of reach."""
    anchor = around.anchor
    if not rules.limits.checks_reach or anchor.tops == 0:
        return 0
    top = around.floor.grids[anchor.corner_top]
    row = around.floor.rows[top.first_row + (anchor.z - top.z) // (top.length + top.gap)]
    return int(row.hand_end - rules.limits.hand_reach - anchor.z)


@inlined
def find_neighbours(catalogue: Catalogue, state: State, around: Surroundings, space: Record) -> None:
    """The boxes that a block at the anchor could touch, or nearly."""
    anchor, boxes, touch, rounding = around.anchor, state.boxes, catalogue.weights.touch, catalogue.measures.rounding
    overhang = catalogue.measures.overhang
    x, x_end = max(space.x, anchor.x - overhang), min(space.x_end, anchor.x_end + overhang)
    z, z_end = max(space.z, anchor.z - overhang), min(space.z_end, anchor.z_end + overhang)
    x_slack, z_slack = (x_end - x) * touch + rounding, (z_end - z) * touch + rounding
    y_slack, count = (space.y_end - space.y) * touch + rounding, 0
    for first in range(0, state.counts.boxes, FLOAT_LANES):
        near = (lanes_at(boxes[X], first) <= x_end + x_slack) & (lanes_at(boxes[X_END], first) >= x - x_slack)
        near &= (lanes_at(boxes[Z], first) <= z_end + z_slack) & (lanes_at(boxes[Z_END], first) >= z - z_slack)
        near &= lanes_at(boxes[Y], first) <= space.y_end + y_slack
        near &= lanes_at(boxes[Y_END], first) >= space.y - y_slack - catalogue.measures.level_tolerance
        lanes = true_lanes(near) & ((1 << min(state.counts.boxes - first, FLOAT_LANES)) - 1)
        while lanes:
            around.neighbours[count] = first + trailing_zeros(lanes)
            lanes, count = lanes & (lanes - 1), count + 1
    anchor.neighbours = count
