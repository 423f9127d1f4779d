"""First fit at extreme points, with the push-out and with inflate and replace.

Where rules bind pieces to their places, a change is made on the spare slot, and only kept if all of them still hold.
"""

from typing import NamedTuple

import numpy as np

from engine.compiled import Ints, Record, inlined, inner, kernel
from engine.methods.shuffle.defragmentation import bounds_of, fits_after_push_out, measure_slack, normalise, push_out
from engine.placing.bins import (
    Bins,
    Types,
    has_allowance,
    is_free,
    load_state_at,
    may_enter,
    may_join,
    rules_of,
    ways_of,
)
from engine.placing.extreme_points import Points, find_points, placer_at
from engine.placing.origins import try_piece
from engine.placing.piece_sequence import WORK_PER_SLICE, PieceQueue, into_new_container, is_done, record_outcome
from engine.placing.records import UNLIMITED, Rules, clear, copy_load_state, overlap, shape_grid, shift
from engine.placing.rules.admission import admits, put_in

NO_PIECE = -1


class Leeway(NamedTuple):
    """How far the pieces can be pushed."""

    bounds: Ints  # of the grids in the bins
    slack: Ints  # [slot, piece, axis]
    order: Ints  # scratch

    @staticmethod
    def of(bins: Bins) -> "Leeway":
        return Leeway(bounds_of(bins.grids), np.empty((*bins.grids.shape, 3), np.int64), bins.tops.copy())


@kernel
def first_fit(leeway: Leeway, types: Types, bins: Bins, points: Points, queue: PieceQueue) -> bool:
    """Works for one slice, and tells whether the queue is done. A piece that is replaced is placed next."""
    cursor, work = queue.cursor, 0
    while not is_done(queue) and work < WORK_PER_SLICE:
        item = queue.items[cursor.next_piece]
        slot = _insert(leeway, types, bins, points, cursor.opened, item)
        work += cursor.next_piece + 10 * bins.tallies[max(slot, 0)].grids ** 2
        if slot < 0:
            replaced = _inflate_and_replace(leeway, types, bins, points, cursor.opened, item)
            if replaced != NO_PIECE:
                queue.items[cursor.next_piece] = replaced
                continue
            slot = into_new_container(types, bins, points, queue, item)
            if slot >= 0:
                _refresh(leeway, types, bins, points, slot)
        record_outcome(types, bins, queue, slot)
    return is_done(queue)


@inlined
def _insert(leeway: Leeway, types: Types, bins: Bins, points: Points, opened: int, item: int) -> int:
    for slot in range(opened):
        if not may_enter(types, bins, slot, item):
            continue
        room, pieces = types.rooms[bins.type_at[slot]], bins.tallies[slot].grids
        for point in points.origins[slot, : points.progress[slot].origins]:
            for way in ways_of(types, bins.type_at[slot], item):
                wide, high = point.x + way.width <= room.x_end, point.y + way.height <= room.y_end
                if (
                    wide & high & (point.z + way.length <= room.z_end)
                    and fits_after_push_out(leeway.bounds[slot], leeway.slack[slot], pieces, point, way)
                    and _insert_at(leeway, types, bins, slot, point, way)
                ):
                    _refresh(leeway, types, bins, points, slot)
                    return slot
    return -1


@inner
def _insert_at(leeway: Leeway, types: Types, bins: Bins, slot: int, point: Record, way: Record) -> bool:
    rules, load_state = rules_of(types, bins.type_at[slot]), load_state_at(bins, slot)
    if not is_free(rules) and try_piece(rules, load_state, point, way):
        return put_in(rules, load_state, min(way.width, 1))
    return _make_room(leeway, types, bins, slot, load_state.tally.grids, (point.x, point.y, point.z), way)


@inlined
def _inflate_and_replace(leeway: Leeway, types: Types, bins: Bins, points: Points, opened: int, item: int) -> int:
    """Puts the piece in the place of a smaller one that could grow to its size, and returns that one's item."""
    new = types.items[item]
    for slot in range(opened if types.groups[item] == 0 else 0):
        for place in range(bins.tallies[slot].grids):
            grid, slack = bins.grids[slot, place], leeway.slack[slot, place]
            replaced: int = grid.item
            old = types.items[replaced]
            if old.worth >= new.worth or types.groups[replaced]:
                continue
            for way in ways_of(types, bins.type_at[slot], item):
                wide, high = way.width <= grid.width + slack[0], way.height <= grid.height + slack[1]
                if (
                    wide & high & (way.length <= grid.length + slack[2])
                    and has_allowance(types, bins, slot, new.worth - old.worth, new.weight - old.weight)
                    and may_join(types, bins, slot, item)
                    and _make_room(leeway, types, bins, slot, place, (grid.x, grid.y, grid.z), way)
                ):
                    _refresh(leeway, types, bins, points, slot)
                    return replaced
    return NO_PIECE


@inner
def _make_room(
    leeway: Leeway, types: Types, bins: Bins, slot: int, place: int, corner: tuple[int, int, int], way: Record
) -> bool:
    """Pushes out around the corner, and puts a piece there as number `place`, which may be that of an old one."""
    rules, load_state = rules_of(types, bins.type_at[slot]), load_state_at(bins, slot)
    pieces, spare = max(load_state.tally.grids, place + 1), len(bins.grids) - 1
    at = slot if is_free(rules) else spare
    if at == spare:
        for index in range(load_state.tally.grids):
            bins.grids[spare, index] = load_state.grids[index]
    # Without normalising afterwards, a push goes no further than the new piece can need.
    most = (UNLIMITED, UNLIMITED, UNLIMITED) if at == slot else (way.width, way.height, way.length)
    bounds, slack = leeway.bounds[at], leeway.slack[slot]
    if place < load_state.tally.grids:
        old = load_state.grids[place]
        push_out(bounds, slack, load_state.tally.grids, (old.x_end, old.y_end, old.z_end), most)
    else:
        push_out(bounds, slack, load_state.tally.grids, corner, most)
    piece = bins.grids[at, place]
    shape_grid(piece, way, rules.items[way.item].gap, 1, 1, 1)
    shift(piece, corner[0], corner[1], corner[2])
    if at == spare:
        for index in range(pieces):
            if index != place and overlap(piece, bins.grids[spare, index]):
                return False
        if not _still_valid(rules, bins, spare, pieces):
            return False
        copy_load_state(load_state_at(bins, spare), load_state)
        return True
    normalise(bounds, pieces, leeway.order)
    clear(load_state)
    return put_in(rules, load_state, pieces)


@inlined
def _still_valid(rules: Rules, bins: Bins, slot: int, pieces: int) -> bool:
    """Loads the slot's pieces again where they are, in their order."""
    load_state = load_state_at(bins, slot)
    clear(load_state)
    for piece in load_state.grids[:pieces]:
        for obstacle in rules.obstacles:
            if overlap(piece, obstacle):
                return False
        if not admits(rules, load_state, piece.high) or not put_in(rules, load_state, piece.high):
            return False
    return True


@inner
def _refresh(leeway: Leeway, types: Types, bins: Bins, points: Points, slot: int) -> None:
    rules, pieces = rules_of(types, bins.type_at[slot]), bins.tallies[slot].grids
    room = rules.room
    find_points(rules, placer_at(types, bins, points, slot))
    measure_slack(leeway.bounds[slot], pieces, (room.x_end, room.y_end, room.z_end), leeway.slack[slot], leeway.order)
    # A piece that was pushed up would hang in the air.
    if rules.limits.support > 0:
        for piece in range(pieces):
            leeway.slack[slot, piece, 1] = 0
