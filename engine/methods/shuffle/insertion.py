"""First fit at extreme points, with the push-out and with inflate and replace.

Where rules bind pieces to their places, a change is made on the spare berth, and only kept if all of them still hold.
"""

from typing import NamedTuple

import numpy as np

from engine.compiled import Ints, Record, inlined, inner, kernel
from engine.methods.shuffle.defragmentation import bounds_of, fits_after_push_out, measure_slack, normalise, push_out
from engine.placing.extreme_points import Points, find_points, site_at
from engine.placing.fleet import Fleet, Types, has_allowance, is_free, may_enter, may_join, rules_of, stow_at, ways_of
from engine.placing.lineup import WORK_PER_SLICE, Line, end_turn, into_new_container, is_over
from engine.placing.origins import try_piece
from engine.placing.records import UNLIMITED, Rules, clear, copy_stow, overlap, shape_grid, shift
from engine.placing.rules.admission import admits, put_in

NO_PIECE = -1


class Play(NamedTuple):
    """The room that pieces have to move."""

    bounds: Ints  # of the fleet's grids
    slack: Ints  # [berth, piece, axis]
    order: Ints  # scratch

    @staticmethod
    def of(fleet: Fleet) -> "Play":
        return Play(bounds_of(fleet.grids), np.empty((*fleet.grids.shape, 3), np.int64), fleet.tops.copy())


@kernel
def first_fit(play: Play, types: Types, fleet: Fleet, points: Points, line: Line) -> bool:
    """Works for one slice, and tells whether the line is over. A piece that is replaced takes the next turn."""
    turn, work = line.turn, 0
    while not is_over(line) and work < WORK_PER_SLICE:
        item = line.items[turn.next_piece]
        berth = _insert(play, types, fleet, points, turn.opened, item)
        work += turn.next_piece + 10 * fleet.tallies[max(berth, 0)].grids ** 2
        if berth < 0:
            replaced = _inflate_and_replace(play, types, fleet, points, turn.opened, item)
            if replaced != NO_PIECE:
                line.items[turn.next_piece] = replaced
                continue
            berth = into_new_container(types, fleet, points, line, item)
            if berth >= 0:
                _survey(play, types, fleet, points, berth)
        end_turn(types, fleet, line, berth)
    return is_over(line)


@inlined
def _insert(play: Play, types: Types, fleet: Fleet, points: Points, opened: int, item: int) -> int:
    for berth in range(opened):
        if not may_enter(types, fleet, berth, item):
            continue
        room, pieces = types.rooms[fleet.type_at[berth]], fleet.tallies[berth].grids
        for point in points.origins[berth, : points.marks[berth].origins]:
            for way in ways_of(types, fleet.type_at[berth], item):
                wide, high = point.x + way.width <= room.x_end, point.y + way.height <= room.y_end
                if (
                    wide & high & (point.z + way.length <= room.z_end)
                    and fits_after_push_out(play.bounds[berth], play.slack[berth], pieces, point, way)
                    and _insert_at(play, types, fleet, berth, point, way)
                ):
                    _survey(play, types, fleet, points, berth)
                    return berth
    return -1


@inner
def _insert_at(play: Play, types: Types, fleet: Fleet, berth: int, point: Record, way: Record) -> bool:
    rules, stow = rules_of(types, fleet.type_at[berth]), stow_at(fleet, berth)
    if not is_free(rules) and try_piece(rules, stow, point, way):
        return put_in(rules, stow, min(way.width, 1))
    return _make_room(play, types, fleet, berth, stow.tally.grids, (point.x, point.y, point.z), way)


@inlined
def _inflate_and_replace(play: Play, types: Types, fleet: Fleet, points: Points, opened: int, item: int) -> int:
    """Puts the piece in the place of a smaller one that could grow to its size, and returns that one's item."""
    new = types.items[item]
    for berth in range(opened if types.groups[item] == 0 else 0):
        for place in range(fleet.tallies[berth].grids):
            grid, slack = fleet.grids[berth, place], play.slack[berth, place]
            replaced: int = grid.item
            old = types.items[replaced]
            if old.worth >= new.worth or types.groups[replaced]:
                continue
            for way in ways_of(types, fleet.type_at[berth], item):
                wide, high = way.width <= grid.width + slack[0], way.height <= grid.height + slack[1]
                if (
                    wide & high & (way.length <= grid.length + slack[2])
                    and has_allowance(types, fleet, berth, new.worth - old.worth, new.weight - old.weight)
                    and may_join(types, fleet, berth, item)
                    and _make_room(play, types, fleet, berth, place, (grid.x, grid.y, grid.z), way)
                ):
                    _survey(play, types, fleet, points, berth)
                    return replaced
    return NO_PIECE


@inner
def _make_room(
    play: Play, types: Types, fleet: Fleet, berth: int, place: int, corner: tuple[int, int, int], way: Record
) -> bool:
    """Pushes out around the corner, and puts a piece there as number `place`, which may be that of an old one."""
    rules, stow = rules_of(types, fleet.type_at[berth]), stow_at(fleet, berth)
    pieces, spare = max(stow.tally.grids, place + 1), len(fleet.grids) - 1
    at = berth if is_free(rules) else spare
    if at == spare:
        for index in range(stow.tally.grids):
            fleet.grids[spare, index] = stow.grids[index]
    # Without normalising afterwards, a push goes no further than the new piece can need.
    most = (UNLIMITED, UNLIMITED, UNLIMITED) if at == berth else (way.width, way.height, way.length)
    bounds, slack = play.bounds[at], play.slack[berth]
    if place < stow.tally.grids:
        old = stow.grids[place]
        push_out(bounds, slack, stow.tally.grids, (old.x_end, old.y_end, old.z_end), most)
    else:
        push_out(bounds, slack, stow.tally.grids, corner, most)
    piece = fleet.grids[at, place]
    shape_grid(piece, way, rules.items[way.item].gap, 1, 1, 1)
    shift(piece, corner[0], corner[1], corner[2])
    if at == spare:
        for index in range(pieces):
            if index != place and overlap(piece, fleet.grids[spare, index]):
                return False
        if not _still_valid(rules, fleet, spare, pieces):
            return False
        copy_stow(stow_at(fleet, spare), stow)
        return True
    normalise(bounds, pieces, play.order)
    clear(stow)
    return put_in(rules, stow, pieces)


@inlined
def _still_valid(rules: Rules, fleet: Fleet, berth: int, pieces: int) -> bool:
    """Loads the berth's pieces again where they are, in their order."""
    stow = stow_at(fleet, berth)
    clear(stow)
    for piece in stow.grids[:pieces]:
        for obstacle in rules.obstacles:
            if overlap(piece, obstacle):
                return False
        if not admits(rules, stow, piece.high) or not put_in(rules, stow, piece.high):
            return False
    return True


@inner
def _survey(play: Play, types: Types, fleet: Fleet, points: Points, berth: int) -> None:
    rules, pieces = rules_of(types, fleet.type_at[berth]), fleet.tallies[berth].grids
    room = rules.room
    find_points(rules, site_at(types, fleet, points, berth))
    measure_slack(play.bounds[berth], pieces, (room.x_end, room.y_end, room.z_end), play.slack[berth], play.order)
    # A piece that was pushed up would hang in the air.
    if rules.limits.support > 0:
        for piece in range(pieces):
            play.slack[berth, piece, 1] = 0
