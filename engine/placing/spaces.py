"""Maximal empty spaces: boxes of air that cannot grow in any direction. They overlap each other."""

from typing import NamedTuple

import numpy as np

from engine.compiled import Record, Records, inlined, inner, record_type
from engine.lanes import WORD_LANES, Lanes, fields_of, lanes_at, true_lanes, where
from engine.placing.records import copy_bounds, rests_on, share_footprint

# The ledge is a rectangle around the tops that form the space's floor. `rank` and `closed_in_stage` are the placer's.
# Fields 1 to 6 are compared as lanes.
SPACE = record_type(
    rank=float, x=int, y=int, z=int, x_end=int, y_end=int, z_end=int, closed_in_stage=int,
    ledge_x=int, ledge_z=int, ledge_x_end=int, ledge_z_end=int, open_sides=int,
)  # fmt: skip
FIELD_NUMBERS = np.arange(WORD_LANES)
STARTS, ENDS, FLOOR = 0b0001110, 0b1110000, 0b0000100
# A part on each side of a box is the space with this one field changed.
RIGHT, ABOVE, BEHIND, LEFT, BELOW, IN_FRONT = range(1, 7)
OPEN = -1


class Carved(NamedTuple):
    """The list begins with the spaces that touch the box, and ends with the new ones."""

    touching: int
    first_new: int
    end: int


@inlined
def open_room(room: Record, space: Record) -> None:
    copy_bounds(room, space)
    space.ledge_x, space.ledge_z, space.ledge_x_end, space.ledge_z_end = room.x, room.z, room.x_end, room.z_end
    space.closed_in_stage, space.rank = OPEN, 0.0


@inlined
def carve(spaces: Records, count: int, box: Record, least: tuple[int, int, int], needs_floor: bool) -> Carved:
    """Replaces each of the first `count` spaces that the box cuts by its parts on the box's six sides.

    Parts with less than the `least` extents are dropped, as are those with nothing to stand on. So are those that find
    no room in the list: the load may then be emptier, but never wrong.
    """
    touching, first_cut, index = 0, len(spaces) - 1, 0
    while index < count:
        space = spaces[index]
        across, up = min(space.x_end - box.x, box.x_end - space.x), min(space.y_end - box.y, box.y_end - space.y)
        shared = min(across, up, space.z_end - box.z, box.z_end - space.z)
        if shared > 0:
            if first_cut > count:
                first_cut -= 1
                spaces[first_cut] = spaces[index]
                spaces[first_cut].open_sides = _open_sides(space, box, least)
            count -= 1
            spaces[index] = spaces[count]
            continue
        if shared == 0:
            spaces[-1] = spaces[index]
            spaces[index] = spaces[touching]
            spaces[touching] = spaces[-1]
            if needs_floor and spaces[touching].y == box.y_end and share_footprint(spaces[touching], box):
                _widen_ledge(spaces[touching], box)
            touching += 1
        index += 1
    first_new, planes = count, (box.x_end, box.y_end, box.z_end, box.x, box.y, box.z)
    # Under a support rule, a space within a lower one is still needed: its floor is a level to stand on.
    not_above = ENDS | FLOOR * needs_floor
    for side in range(RIGHT, IN_FRONT + 1):
        first_of_side = count
        for index in range(first_cut, len(spaces) - 1):
            if spaces[index].open_sides >> side & 1 and count < first_cut:
                part = where(lanes_at(FIELD_NUMBERS, 0) != side, fields_of(spaces[index]), planes[side - 1])
                # A part touches the box, so only a space that does so on the same side can hold it.
                if _any_contains(spaces, first_of_side, count, part, not_above):
                    continue
                if not _any_contains(spaces, 0, touching, part, not_above):
                    count = _without_those_in(part, spaces, first_of_side, count, not_above)
                    spaces[count] = spaces[index]
                    _cut_down(spaces[count], box, side, needs_floor)
                    count += 1
    return Carved(touching, first_new, count)


@inner
def widen_ledges_over(spaces: Records, count: int, top: Record, tolerance: int) -> None:
    """Adds a top to the floor of each space that begins at most `tolerance` above it."""
    for space in spaces[:count]:
        if rests_on(space, top, tolerance):
            _widen_ledge(space, top)


@inlined
def _open_sides(space: Record, box: Record, least: tuple[int, int, int]) -> int:
    """A bit for each side of the box on which the space has a part that is of use."""
    width, height, length = least
    sides = int((space.x_end - box.x_end >= width) & (box.x_end < space.ledge_x_end)) << RIGHT
    sides |= int((box.x - space.x >= width) & (box.x > space.ledge_x)) << LEFT
    sides |= int((space.z_end - box.z_end >= length) & (box.z_end < space.ledge_z_end)) << BEHIND
    sides |= int((box.z - space.z >= length) & (box.z > space.ledge_z)) << IN_FRONT
    return sides | int(space.y_end - box.y_end >= height) << ABOVE | int(box.y - space.y >= height) << BELOW


@inlined
def _contains(outer: Lanes, inner: Lanes, not_above: int) -> bool:
    """`not_above` has a bit for each field that may be no greater in the inner space."""
    return (true_lanes(outer > inner) & STARTS) | (true_lanes(inner > outer) & not_above) == 0


@inlined
def _any_contains(spaces: Records, first: int, end: int, part: Lanes, not_above: int) -> bool:
    is_contained = False
    for space in spaces[first:end]:
        is_contained |= _contains(fields_of(space), part, not_above)
    return is_contained


@inlined
def _without_those_in(part: Lanes, spaces: Records, first: int, end: int, not_above: int) -> int:
    for index in range(end - 1, first - 1, -1):
        if _contains(part, fields_of(spaces[index]), not_above):
            end -= 1
            spaces[index] = spaces[end]
    return end


@inlined
def _cut_down(space: Record, box: Record, side: int, needs_floor: bool) -> None:
    space.closed_in_stage = OPEN
    if side == RIGHT:
        space.x, space.ledge_x = box.x_end, max(space.ledge_x, box.x_end)
    elif side == LEFT:
        space.x_end, space.ledge_x_end = box.x, min(space.ledge_x_end, box.x)
    elif side == BEHIND:
        space.z, space.ledge_z = box.z_end, max(space.ledge_z, box.z_end)
    elif side == IN_FRONT:
        space.z_end, space.ledge_z_end = box.z, min(space.ledge_z_end, box.z)
    elif side == BELOW:
        space.y_end = box.y
    else:
        space.y = box.y_end
        if needs_floor:
            space.ledge_x, space.ledge_x_end = max(box.x, space.x), min(box.x_end, space.x_end)
            space.ledge_z, space.ledge_z_end = max(box.z, space.z), min(box.z_end, space.z_end)


@inlined
def _widen_ledge(space: Record, top: Record) -> None:
    space.ledge_x, space.ledge_z = min(space.ledge_x, max(top.x, space.x)), min(space.ledge_z, max(top.z, space.z))
    space.ledge_x_end = max(space.ledge_x_end, min(top.x_end, space.x_end))
    space.ledge_z_end = max(space.ledge_z_end, min(top.z_end, space.z_end))
    space.closed_in_stage = OPEN
