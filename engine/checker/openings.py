"""The ways into a container other than its rear door: from either side, and from above.

A piece that has such a way is free of the rules that follow from the door.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.box_tree import FAR
from engine.checker.context import CheckContext
from engine.compiled import Flags, Ints
from engine.faults import Fault
from engine.job import Container, X, Y, Z


class Passing(NamedTuple):
    """Which pieces are small enough for each opening."""

    rear: Flags
    sides: Flags
    top: Flags


class WaysIn(NamedTuple):
    """The pieces that go in from a side, and those that go in from above. All others come along the length."""

    from_side: Flags
    from_above: Flags


def passing(container: Container, size: Ints) -> Passing:
    rear, sides, top = (np.full(len(size), name in container.openings) for name in ("rear", "sides", "top"))
    if door := container.door:
        is_narrow: Flags = size[:, X] <= door.width
        for piece in np.flatnonzero(~is_narrow & (size[:, Z] <= door.width)):
            is_narrow[piece] = int(size[piece, X]) ** 2 + int(size[piece, Z]) ** 2 <= container.size.width**2
        rear &= is_narrow & (size[:, Y] <= door.height)
    sides &= size[:, Y] <= container.side_height
    if roof := container.top_opening:
        top &= (size[:, X] <= roof.width) & (size[:, Z] <= roof.length)
    return Passing(rear, sides, top)


def ways_in(context: CheckContext) -> WaysIn:
    """A forklift prefers the side, a crane the top, and a loader the rear door."""
    container, count = context.container, len(context.low)
    if container.has_only_a_rear_door:
        return WaysIn(np.zeros(count, bool), np.zeros(count, bool))
    passes, earlier_first = passing(container, context.size), -np.arange(count)
    by_hand, by_crane = (context.handled_by(handling) for handling in ("hand", "crane"))
    wants_a_way = ~(by_hand & passes.rear) & ~_is_met(context, *context.beyond(Y), earlier_first)
    from_above = wants_a_way & passes.top
    from_side = wants_a_way & passes.sides & _has_a_clear_side(context, earlier_first) & ~(by_crane & from_above)
    if forklift := context.job.rules.forklift:
        is_hindered = context.high[:, Y] + forklift.lift > container.side_height
        is_hindered[context.contacts.upper[by_hand[context.contacts.lower]]] = True
        from_side &= ~(is_hindered & context.handled_by("forklift"))
    return WaysIn(from_side, from_above & ~from_side)


def comes_along_the_length(context: CheckContext) -> Flags:
    return ~np.logical_or(*ways_in(context))


def forklift_faults(context: CheckContext) -> Iterator[Fault]:
    """A loader can carry a piece along the length from any opening. A forklift needs the rear door for that."""
    if context.job.rules.forklift and not context.container.has_only_a_rear_door:
        rear, sides, top = passing(context.container, context.size)
        is_shut_out = context.handled_by("forklift") & comes_along_the_length(context) & ~rear & (sides | top)
        for piece in np.flatnonzero(is_shut_out):
            yield context.fault("forklift", "fault_no_way_in", piece)


def has_another_way_out(context: CheckContext, ranks: Ints) -> Flags:
    """Which pieces can leave by a side or the top while those of a higher rank stay, if none of these is over them."""
    if context.container.has_only_a_rear_door:
        return np.zeros(len(ranks), bool)
    rear, sides, top = passing(context.container, context.size)
    return (top & ~(rear & context.handled_by("hand"))) | (sides & _has_a_clear_side(context, ranks))


def stop_faults(context: CheckContext) -> Iterator[Fault]:
    """Lifted pieces that cannot leave by the rear, whatever stands there."""
    if not context.container.has_only_a_rear_door and np.ptp(context.stops):
        rear, sides, _ = passing(context.container, context.size)
        is_shut_in = sides & ~rear & ~context.handled_by("hand") & ~has_another_way_out(context, context.stops)
        for piece in np.flatnonzero(is_shut_in):
            yield context.fault("stop", "fault_stop_both_sides", piece)


def _has_a_clear_side(context: CheckContext, ranks: Ints) -> Flags:
    low, high = context.low.copy(), context.high.copy()
    low[:, X], high[:, X] = -FAR, context.low[:, X]
    return ~(_is_met(context, low, high, ranks) & _is_met(context, *context.beyond(X), ranks))


def _is_met(context: CheckContext, low: Ints, high: Ints, ranks: Ints) -> Flags:
    """For each piece's region, whether a piece of a higher rank reaches into it."""
    is_met = np.zeros(len(ranks), bool)
    is_met[context.loaded.tree.outranking(low, high, ranks, ranks)[0]] = True
    return is_met
