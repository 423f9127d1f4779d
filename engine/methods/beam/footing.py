"""Where in a space a block would stand: the floor that it has there, the corner that it goes to, and its neighbours."""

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
FOOTING = record_type(
    tops=int, x=int, z=int, x_end=int, z_end=int, corner_top=int, bearable=float, from_right=bool, from_roof=bool,
    neighbours=int,
)  # fmt: skip
UNKNOWN = -1
NEAREST_TOP, LARGEST_TOP, USABLE_PART = range(3)


class Site(NamedTuple):
    footing: Record
    floor: LoadState  # the state's load with a list of tops that the stacking rules do not overwrite
    neighbours: Ints  # among the state's boxes

    @staticmethod
    def beside(state: State) -> "Site":
        floor = state.load_state._replace(tops=aligned(state.load_state.tops.shape, np.int64))
        return Site(new_record(FOOTING), floor, aligned(state.boxes.shape[1:], np.int64))


@inlined
def context(rules: Rules, site: Site, space: Record) -> bool:
    """Finds the tops that form the space's floor. False if nothing could stand on it."""
    footing, floor, limits = site.footing, site.floor, rules.limits
    footing.tops, footing.neighbours, footing.corner_top = 0, UNKNOWN, UNKNOWN
    footing.bearable = limits.payload - floor.tally.weight
    if limits.support > 0 and space.y > 0:
        footing.tops = find_tops(floor, floor.tally.grids, space)
        if footing.tops == 0:
            return False
        if limits.checks_bearing:
            footing.bearable = min(footing.bearable, bearable_on_tops(floor, footing.tops))
    return bool(footing.bearable >= 0)


@inlined
def choose_corner(rules: Rules, site: Site, space: Record, attempt: int, least_length: int) -> bool:
    """False if the corner is no new one.

    The attempts take the corner of the top nearest a corner of the front wall, then that of the largest top, and then
    the first that is within reach and zone. The corner of the rectangle around all the tops is often in the air.
    """
    footing, room, limits = site.footing, rules.room, rules.limits
    footing.from_roof = limits.support == 0 and not (limits.checks_neighbours or limits.checks_access)
    footing.from_roof &= space.y > room.y_end - space.y_end
    front = max(space.z, _first_usable_z(rules, site, space, least_length)) if attempt == USABLE_PART else space.z
    if attempt == USABLE_PART and not space.z < front <= space.z_end - least_length:
        return False
    # Rows of forklift pieces grow from the left, so that all of a row's slack is side room for its last piece.
    may_start_right = not limits.checks_forklift
    if footing.tops == 0:
        footing.x, footing.z, footing.x_end, footing.z_end = space.x, front, space.x_end, space.z_end
        footing.from_right = may_start_right and space.x - room.x > room.x_end - space.x_end
        return attempt != LARGEST_TOP
    left, right, back = space.x_end, space.x, space.z
    chosen, least_cost = UNKNOWN, np.inf
    for index in site.floor.tops[: footing.tops]:
        top = site.floor.grids[index]
        x, z = max(top.x, space.x), max(top.z, front)
        x_end, z_end = min(top.x_end, space.x_end), min(top.z_end, space.z_end)
        if z_end > z:
            left, right, back = min(left, x), max(right, x_end), max(back, z_end)
            distance = float(min(x - room.x, room.x_end - x_end) + z)
            cost = -float(x_end - x) * (z_end - z) if attempt == LARGEST_TOP else distance
            if cost < least_cost:
                chosen, least_cost = index, cost
                footing.x, footing.z, footing.x_end = x, z, x_end
    footing.from_right, footing.z_end = may_start_right and footing.x - room.x > room.x_end - footing.x_end, back
    footing.x, footing.x_end = (left, footing.x_end) if footing.from_right else (footing.x, right)
    is_new = chosen != UNKNOWN and (chosen != footing.corner_top or attempt == USABLE_PART)
    footing.corner_top = chosen
    return bool(is_new)


@inner
def _first_usable_z(rules: Rules, site: Site, space: Record, least_length: int) -> int:
    """From where on even the shortest piece is within reach on the space's tops, and clear of the earlier zones."""
    load_state, limits, z = site.floor, rules.limits, 0
    grids = load_state.grids[: load_state.tally.grids]
    for index in load_state.tops[: site.footing.tops * limits.checks_reach]:
        z = max(z, load_state.rows[grids[index].first_row].hand_end - limits.hand_reach - least_length)
    for grid in grids:
        item = rules.items[grid.item]
        if grid.is_aboard and grid.x < space.x_end and grid.x_end > space.x:
            z = max(z, grid.z_end - min(item.reach, limits.hand_reach) - least_length)
        if limits.checks_zones:
            z = max(z, (last_centre(grid) - limits.doubled_overlap - least_length + 1) // 2)
    return z


@inlined
def find_neighbours(catalogue: Catalogue, state: State, site: Site, space: Record) -> None:
    """The boxes that a block on the footing could touch, or nearly."""
    footing, boxes, touch, blur = site.footing, state.boxes, catalogue.weights.touch, catalogue.measures.blur
    overhang = catalogue.measures.overhang
    x, x_end = max(space.x, footing.x - overhang), min(space.x_end, footing.x_end + overhang)
    z, z_end = max(space.z, footing.z - overhang), min(space.z_end, footing.z_end + overhang)
    x_slack, z_slack = (x_end - x) * touch + blur, (z_end - z) * touch + blur
    y_slack, count = (space.y_end - space.y) * touch + blur, 0
    for first in range(0, state.marks.boxes, FLOAT_LANES):
        near = (lanes_at(boxes[X], first) <= x_end + x_slack) & (lanes_at(boxes[X_END], first) >= x - x_slack)
        near &= (lanes_at(boxes[Z], first) <= z_end + z_slack) & (lanes_at(boxes[Z_END], first) >= z - z_slack)
        near &= lanes_at(boxes[Y], first) <= space.y_end + y_slack
        near &= lanes_at(boxes[Y_END], first) >= space.y - y_slack
        lanes = true_lanes(near) & ((1 << min(state.marks.boxes - first, FLOAT_LANES)) - 1)
        while lanes:
            site.neighbours[count] = first + trailing_zeros(lanes)
            lanes, count = lanes & (lanes - 1), count + 1
    footing.neighbours = count
