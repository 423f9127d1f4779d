"""Shortens, lowers or tidies a load by loading the same pieces again, into a room that is no larger."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from engine.compiled import Ints
from engine.job import EXTENTS, Y, Z
from engine.placing.finishing import Stowage, counts_of
from engine.placing.hold import Hold, Room
from engine.placing.reach import Reach
from engine.planning.attempts import Offer
from engine.planning.loader import Loader
from engine.ranking import LENGTH_PER_HEIGHT, stable_size

MOST_ITEMS_TO_TIDY = 40


def tighter(loader: Loader, stowage: Stowage, axis: int, within: Room) -> Iterator[Stowage]:
    """Ever shorter loads along the axis."""
    hold, pins = stowage.hold, stowage.grids[: stowage.pins]
    start = _start(stowage, axis)
    least = max(shortest(hold, stowage.counts, axis, within), Room.around(pins)[axis + 3] if len(pins) else 0)
    reach = _reach(hold, stowage.counts, axis, within)
    yield from _ever_smaller(
        loader,
        stowage,
        least,
        lambda taken: taken[axis + 3] - start,
        lambda length: within.along(axis, start, start + (length if reach is None else reach.at_most(length))),
    )


def steadier(loader: Loader, stowage: Stowage) -> Iterator[Stowage]:
    """Loads of an ever smaller `stable_size`. None where the load must be so long that only its length counts."""
    least, start = least_stable_size(stowage), _start(stowage, Z)
    if least < LENGTH_PER_HEIGHT * stowage.hold.room.y_end:
        yield from _ever_smaller(
            loader,
            stowage,
            least,
            lambda taken: stable_size(taken.y_end, taken.z_end - start),
            partial(stable_room, stowage),
        )


def tidier(loader: Loader, stowage: Stowage) -> Stowage | None:
    """The same pieces in the same room, loaded one item after another, which makes few heaps."""
    if not 1 < (items := np.count_nonzero(stowage.counts)) <= MOST_ITEMS_TO_TIDY or stowage.loaded.heaps <= items:
        return None
    taken = Room.around(stowage.grids)
    room = stowage.hold.room.along(Y, 0, taken.y_end).along(Z, _start(stowage, Z), taken.z_end)
    return loader.attempt(replace(_again(stowage, room), item_by_item=True))


def stable_room(stowage: Stowage, size: int | None = None) -> Room:
    """In which no load has a greater `stable_size` than that given, or than this one has."""
    room, taken, start = stowage.hold.room, Room.around(stowage.grids), _start(stowage, Z)
    size = stable_size(taken.y_end, taken.z_end - start) if size is None else size
    return room.along(Y, 0, min(size // LENGTH_PER_HEIGHT, room.y_end)).along(Z, start, min(start + size, room.z_end))


def least_stable_size(stowage: Stowage) -> int:
    """No load of these pieces has a smaller `stable_size`."""
    hold, counts, pins = stowage.hold, stowage.counts, stowage.grids[: stowage.pins]

    def might_do(size: int) -> bool:
        room = stable_room(stowage, size)
        takes_each = hold.items_with(hold.allowed & hold.fitting(room))[counts > 0].all()
        return bool(takes_each and shortest(hold, counts, Z, room) <= room.span(Z))

    taken, pinned = Room.around(stowage.grids), Room.around(pins) if len(pins) else None
    least = stable_size(pinned.y_end, pinned.z_end) if pinned else 0
    return bisect_left(range(stable_size(taken.y_end, taken.z_end - _start(stowage, Z))), True, least, key=might_do)


def _ever_smaller(
    loader: Loader, stowage: Stowage, least: int, size_of: Callable[[Room], int], room_for: Callable[[int], Room]
) -> Iterator[Stowage]:
    """A failure costs a whole search and a success much less.

    So the greedy level bisects, and the wider ones ask for the next smaller size, stride further after each success,
    and give up when that first step fails.
    """
    size = size_of(Room.around(stowage.grids))
    stride = max((size - least) // 2, 1) if loader.level == 0 else 1
    while size > least and len(stowage.grids) > stowage.pins and not loader.budget.stopped:
        room = room_for(max(size - stride, least))
        target = size_of(room)
        if found := loader.attempt(_again(stowage, room)):
            yield found
            gained, size = size - target, size_of(Room.around(found.grids))
            stride = max(min(2 * gained, (size - least + 1) // 2), 1)
        elif stride == 1:
            return
        else:
            least = max(target, size - stride, least) + 1
            stride = max((size - least) // 2, 1) if loader.level == 0 and stride * 200 > size else 1


def _again(stowage: Stowage, room: Room) -> Offer:
    pins, none = stowage.grids[: stowage.pins], stowage.hold.cargo.none()
    return Offer(stowage.hold, stowage.counts - counts_of(pins, len(none)), none, none, pins, len(pins), room)


def _start(stowage: Stowage, axis: int) -> int:
    return 0 if stowage.pins or axis == Y else Room.around(stowage.grids)[axis]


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
