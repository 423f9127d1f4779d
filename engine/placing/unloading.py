"""Finds a loading order that keeps `reach`, `forklift` and `aboard`, by unloading the container on paper.

A box could have come last if nothing rests on it and it can be taken out past all the others. Taking a box out never
hinders another, so any choice among the free ones is safe: if this gets stuck, no legal order exists.
"""

import heapq

import numpy as np

from engine.compiled import Ints, Record, Records, allocating_kernel, inner, record_type
from engine.placing.records import UNLIMITED, share_footprint

# A piece, or a row of hand pieces across the width, in millionths. `reach` is as in `ITEM`. A piece over it whose base
# is no higher than `carries_up_to` rests on it or in it.
UNIT = record_type(
    reach=int, x=int, y=int, z=int, x_end=int, y_end=int, z_end=int, carries_up_to=int,
    by_hand=bool, by_forklift=bool, is_aboard=bool,
)  # fmt: skip
FREE = END = -1


@allocating_kernel
def legal_order(units: Records, door_first: Ints, side: int, left_wall: int, right_wall: int) -> tuple[Ints, Ints]:
    """The order nearest to the given one, and for each unit another that keeps it from being placed, or `FREE`.

    Units that are aboard must be listed first, and `door_first` sorts all by falling `z_end`.
    """
    count = len(units)
    # The units still inside form a list from the door inward, so a search for blockers ends at the unit's own front.
    following, previous = np.full(count + 1, END), np.full(count + 1, END)
    last = count
    for unit in door_first:
        following[last], previous[unit], last = unit, last, unit
    blockers, is_out = np.full(count, FREE), np.zeros(count, np.bool_)
    first_waiting, next_waiting = np.full(count, END), np.full(count, END)
    order, inside, loose = np.empty(count, np.int64), count, 0
    for unit in range(count):
        loose += not units[unit].is_aboard
    candidates = [-unit for unit in range(count - 1, -1, -1)]  # a heap, with the latest on top
    squeezed = [0 for _ in range(0)]  # they lack side room, which either of two neighbours could give
    while candidates and not (loose and units[-candidates[0]].is_aboard):
        unit = -heapq.heappop(candidates)
        blocker = blockers[unit] = _blocker(units, following, unit)
        if blocker != FREE:
            next_waiting[unit], first_waiting[blocker] = first_waiting[blocker], unit
            continue
        if units[unit].by_forklift:
            blockers[unit] = _squeezer(units, following, unit, side, left_wall, right_wall)
            if blockers[unit] != FREE:
                squeezed.append(unit)
                continue
        inside, loose = inside - 1, loose - (not units[unit].is_aboard)
        order[inside], is_out[unit] = unit, True
        following[previous[unit]] = following[unit]
        if following[unit] != END:
            previous[following[unit]] = previous[unit]
        waiting = first_waiting[unit]
        while waiting != END:
            heapq.heappush(candidates, -waiting)
            waiting = next_waiting[waiting]
        while squeezed:
            heapq.heappush(candidates, -squeezed.pop())
    for unit in range(count - 1, -1, -1):
        if not is_out[unit]:
            inside -= 1
            order[inside] = unit
    return order, blockers


@inner
def _blocker(units: Records, following: Ints, index: int) -> int:
    unit, other_index = units[index], following[len(units)]
    while other_index != END and units[other_index].z_end > unit.z:
        other = units[other_index]
        if other.x < unit.x_end and other.x_end > unit.x and other_index != index and _must_follow(other, unit):
            return int(other_index)
        other_index = following[other_index]
    return FREE


@inner
def _must_follow(other: Record, unit: Record) -> bool:
    """For two units in one lane."""
    is_over = other.y > unit.y and share_footprint(other, unit)
    if unit.reach == UNLIMITED:
        return bool(is_over and other.y <= unit.carries_up_to)
    is_doorward = other.z >= unit.z_end and other.y < unit.y_end and other.y_end > unit.y
    sets_back = other.z_end - unit.z_end > unit.reach and (other.by_hand or not unit.by_hand)
    return bool(is_over or is_doorward or sets_back)


@inner
def _squeezer(units: Records, following: Ints, index: int, side: int, left: int, right: int) -> int:
    """A neighbour that leaves the unit too little side room; the unit itself if the walls alone do."""
    unit, other_index, nearest = units[index], following[len(units)], index
    while other_index != END and units[other_index].z_end > unit.z:
        other = units[other_index]
        if other.y < unit.y_end and other.y_end > unit.y:
            if left < other.x_end <= unit.x:
                left, nearest = other.x_end, other_index
            elif unit.x_end <= other.x < right:
                right, nearest = other.x, other_index
        other_index = following[other_index]
    return FREE if right - left - (unit.x_end - unit.x) >= side else int(nearest)
