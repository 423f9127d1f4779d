"""Whether each piece can be brought to its place, by hand or by forklift, when its turn in the loading order comes.

A piece's lane is the strip of its own width, at any height. It is set back by as much as an earlier piece in its lane
ends nearer the door than it does.
"""

from collections.abc import Iterator

import numpy as np

from engine.box_tree import FAR, BoxTree
from engine.checker.context import CheckContext
from engine.checker.openings import comes_along_the_length
from engine.compiled import Flags, Ints
from engine.faults import Fault
from engine.job import Forklift, X, Y, Z
from engine.units import from_millionths


def reach(context: CheckContext) -> Iterator[Fault]:
    limit = context.job.rules.reach
    if limit is None:
        return
    by_hand = context.handled_by("hand")
    carried = np.flatnonzero(by_hand & comes_along_the_length(context))
    pieces, obstructions = _obstructed(context, carried)
    for piece, other in zip(pieces, obstructions, strict=True):
        yield context.fault("reach", _obstruction_code(context, piece, other), piece, other)
    # A loader can stand on forklift and crane pieces, so only hand pieces set one back.
    yield from _set_back(context, "reach", np.setdiff1d(carried, pieces), by_hand, limit)


def forklift(context: CheckContext) -> Iterator[Fault]:
    room = context.job.rules.forklift
    if room is None or all(item.handling != "forklift" for item in context.kinds):
        return
    is_lifted = context.handled_by("forklift") & comes_along_the_length(context)
    upper, lower = context.contacts.upper, context.contacts.lower
    for contact in np.flatnonzero(is_lifted[upper] & context.handled_by("hand")[lower]):
        yield context.fault("forklift", "fault_on_hand_piece", upper[contact], lower[contact])
    yield from _headroom(context, is_lifted, room)
    pieces, obstructions = _obstructed(context, np.flatnonzero(is_lifted))
    for piece, other in zip(pieces, obstructions, strict=True):
        yield context.fault("forklift", _obstruction_code(context, piece, other), piece, other)
    clear = np.setdiff1d(np.flatnonzero(is_lifted), pieces)
    yield from _set_back(context, "forklift", clear, np.ones_like(is_lifted), room.reach)
    free = _free_beside(context, clear, room.side, -1) + _free_beside(context, clear, room.side, 1)
    for piece, found in zip(clear[free < room.side], free[free < room.side].tolist(), strict=True):
        figures = {"room": from_millionths(max(found, 0)), "limit": from_millionths(room.side)}
        yield context.fault("forklift", "fault_side_room", piece, **figures)


def aboard(context: CheckContext) -> Iterator[Fault]:
    count, everything = context.loaded.aboard, np.arange(len(context.loaded))
    if 0 < count < len(everything):
        further = everything[count:][comes_along_the_length(context)[count:]]
        for piece, other in zip(*_obstructed(context, further, everything < count), strict=True):
            yield context.fault("aboard", "fault_aboard_blocked", piece, other)


def _earlier_in(
    context: CheckContext, tree: BoxTree, low: Ints, high: Ints, pieces: Ints, counted: Flags | None = None
) -> tuple[Ints, Ints]:
    """Pairs (region, a piece in it that is loaded before the region's own piece), at most one for each region."""
    ranks = -np.arange(len(context.loaded))
    return tree.outranking(low, high, ranks if counted is None else np.where(counted, ranks, -FAR), -pieces)


def _obstructed(context: CheckContext, pieces: Ints, counted: Flags | None = None) -> tuple[Ints, Ints]:
    """Those of the pieces that have an earlier one over them or between them and the door, and one such for each."""
    obstructions = np.full(len(pieces), -1)
    for axis in (Y, Z):
        low, high = context.beyond(axis)
        regions, others = _earlier_in(context, context.facing(axis), low[pieces], high[pieces], pieces, counted)
        obstructions[regions] = others
    return pieces[obstructions >= 0], obstructions[obstructions >= 0]


def _obstruction_code(context: CheckContext, piece: int, other: int) -> str:
    return "fault_way_under" if context.low[other, Y] >= context.high[piece, Y] else "fault_way_blocked"


def _set_back(context: CheckContext, rule: str, pieces: Ints, counted: Flags, limit: int) -> Iterator[Fault]:
    low, high = context.low[pieces], context.high[pieces]
    low[:, Y], low[:, Z] = -FAR, high[:, Z] + limit
    high[:, Y], high[:, Z] = FAR, FAR
    for region, other in zip(*_earlier_in(context, context.loaded.tree, low, high, pieces, counted), strict=True):
        distance = int(context.high[other, Z] - context.high[pieces[region], Z])
        figures = {"distance": from_millionths(distance), "limit": from_millionths(limit)}
        yield context.fault(rule, "fault_set_back", pieces[region], other, **figures)


def _headroom(context: CheckContext, is_lifted: Flags, room: Forklift) -> Iterator[Fault]:
    container, lift = context.container, from_millionths(room.lift)
    door_height = container.door.height if container.door else container.size.height
    raised_tops = context.high[:, Y] + room.lift
    hits_roof = raised_tops > container.size.height
    hits_door = ~hits_roof & (context.size[:, Y] + room.lift > door_height)
    is_raised_inside = ~hits_roof & ~hits_door & (raised_tops > door_height)
    too_near_door = is_raised_inside & (context.high[:, Z] + context.size[:, Z] > container.size.length)
    for code, broken in (
        ("fault_lift_roof", hits_roof),
        ("fault_lift_door", hits_door),
        ("fault_raise", too_near_door),
    ):
        for piece in np.flatnonzero(is_lifted & broken):
            yield context.fault("forklift", code, piece, lift=lift)


def _free_beside(context: CheckContext, pieces: Ints, enough: int, direction: int) -> Ints:
    """The room to one side of each piece on its way in from the door, up to the wall or an earlier piece.

    The pieces' ways are clear. A strip beside the way starts `enough` wide, and narrows to each piece found in it.
    """
    edges = (context.high if direction > 0 else context.low)[pieces, X]
    free: Ints = np.minimum(context.container.size.width - edges if direction > 0 else edges, enough)
    unsettled, beside = np.flatnonzero(free > 0), context.facing(X, direction)
    while len(unsettled):
        low, high = context.low[pieces[unsettled]], context.high[pieces[unsettled]]
        sides = edges[unsettled], edges[unsettled] + direction * free[unsettled]
        low[:, X], high[:, X], high[:, Z] = np.minimum(*sides), np.maximum(*sides), FAR
        regions, others = _earlier_in(context, beside, low, high, pieces[unsettled])
        unsettled = unsettled[regions]
        free[unsettled] = direction * ((context.low if direction > 0 else context.high)[others, X] - edges[unsettled])
        unsettled = unsettled[free[unsettled] > 0]
    return free
