"""Shortens or lowers a load by loading the same pieces into a smaller room."""

import math
from collections.abc import Iterator

import numpy as np

from engine.compiled import Ints
from engine.job import EXTENTS
from engine.placing.finishing import Stowage, counts_of
from engine.placing.hold import Hold, Room
from engine.placing.reach import Reach
from engine.planning.attempts import Offer
from engine.planning.loader import Loader


def tighter(loader: Loader, stowage: Stowage, axis: int, within: Room) -> Iterator[Stowage]:
    """Ever shorter loads along the axis.

    A failure costs a whole search and a success much less. So the greedy level bisects, and the wider ones ask for
    the next shorter length, stride further after each success, and give up when that first step fails.
    """
    hold, pins = stowage.hold, stowage.grids[: stowage.pins]
    loose = stowage.counts - counts_of(pins, len(stowage.counts))
    taken = Room.around(stowage.grids)
    start = 0 if stowage.pins or axis == 1 else taken[axis]
    least = max(shortest(hold, stowage.counts, axis, within), Room.around(pins)[axis + 3] if len(pins) else 0)
    reach = _reach(hold, stowage.counts, axis, within)
    length = taken[axis + 3] - start
    stride = max((length - least) // 2, 1) if loader.level == 0 else 1
    while length > least and loose.any() and not loader.budget.stopped:
        target = max(length - stride, least)
        target = target if reach is None else reach.at_most(target)
        room = within.along(axis, start, start + target)
        found = loader.attempt(Offer(hold, loose, loader.cargo.none(), loader.cargo.none(), pins, len(pins), room))
        if found:
            yield found
            gained, length = length - target, Room.around(found.grids)[axis + 3] - start
            stride = max(min(2 * gained, (length - least + 1) // 2), 1)
        elif stride == 1:
            return
        else:
            least = target + 1
            stride = max((length - least) // 2, 1) if loader.level == 0 and stride * 200 > length else 1


def shortest(hold: Hold, counts: Ints, axis: int, within: Room) -> int:
    """No load of these pieces in the room is shorter along the axis."""
    cargo = hold.cargo
    ways = cargo.orientations[hold.allowed & hold.fitting(within) & (counts[cargo.orientations["item"]] > 0)]
    thinnest = np.full(len(counts), within.span(axis))
    np.minimum.at(thinnest, ways["item"], ways[EXTENTS[axis]])
    section = 1
    for other in {0, 1, 2} - {axis}:
        section *= Reach(ways[EXTENTS[other]], within.span(other)).at_most(within.span(other))
    least = max(int(thinnest[counts > 0].max()), math.ceil(counts @ cargo.volumes / max(section, 1) * (1 - 1e-12)))
    reach = _reach(hold, counts, axis, within)
    return least if reach is None else reach.at_least(least)


def _reach(hold: Hold, counts: Ints, axis: int, within: Room) -> Reach | None:
    """The lengths that a load can have; None if gaps, obstacles or pins can give it any."""
    cargo = hold.cargo
    if len(hold.obstacles) or cargo.job.pinned or cargo.items["gap"][counts > 0].any():
        return None
    ways = cargo.orientations[hold.allowed & (counts[cargo.orientations["item"]] > 0)]
    return Reach(ways[EXTENTS[axis]], within.span(axis))
