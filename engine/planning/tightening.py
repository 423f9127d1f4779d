"""Shortens, lowers or tidies a load by loading the same pieces again, into a room that is no larger."""

import math
from bisect import bisect_left
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from engine.compiled import Ints
from engine.job import EXTENTS, Y, Z
from engine.placing.container_space import ContainerSpace, Room
from engine.placing.finishing import CheckedLoad, counts_of
from engine.placing.row_lengths import RowLengths
from engine.planning.attempts import Offer
from engine.planning.loader import Loader
from engine.ranking import LENGTH_PER_HEIGHT, stable_size

MOST_ITEMS_TO_TIDY = 40
ROOMS_TO_TRY = 2


def tighter(loader: Loader, load: CheckedLoad, axis: int, within: Room) -> Iterator[CheckedLoad]:
    """Ever shorter loads along the axis."""
    space, pins = load.space, load.grids[: load.pins]
    start = _start(load, axis)
    least = max(shortest(space, load.counts, axis, within), Room.around(pins)[axis + 3] if len(pins) else 0)
    lengths = _row_lengths(space, load.counts, axis, within)
    yield from _ever_smaller(
        loader,
        load,
        least,
        lambda taken: taken[axis + 3] - start,
        lambda length: within.along(axis, start, start + (length if lengths is None else lengths.at_most(length))),
    )


def steadier(loader: Loader, load: CheckedLoad) -> Iterator[CheckedLoad]:
    """Loads of an ever smaller `stable_size`. None where the load must be so long that only its length counts."""
    least, start = least_stable_size(load), _start(load, Z)
    if least < LENGTH_PER_HEIGHT * load.space.room.y_end:
        yield from _ever_smaller(
            loader,
            load,
            least,
            lambda taken: stable_size(taken.y_end, taken.z_end - start),
            partial(stable_room, load),
        )


def tidier(loader: Loader, load: CheckedLoad) -> CheckedLoad | None:
    """The same pieces in the same room, loaded one item after another, which makes few heaps."""
    if not 1 < (items := np.count_nonzero(load.counts)) <= MOST_ITEMS_TO_TIDY or load.loaded.heaps <= items:
        return None
    taken = Room.around(load.grids)
    room = load.space.room.along(Y, 0, taken.y_end).along(Z, _start(load, Z), taken.z_end)
    return loader.attempt(replace(again(load, room), item_by_item=True))


def lower_rooms(load: CheckedLoad, random: np.random.Generator) -> list[Room]:
    """A few rooms of the whole floor, each under a height that the pieces can stack up to."""
    room = load.space.room
    least = max(shortest(load.space, load.counts, Y, room), int(load.grids["y_end"][: load.pins].max(initial=0)))
    lengths = _row_lengths(load.space, load.counts, Y, room)
    # Low rooms are the likelier, since a low load needs less securing.
    heights = (least + random.random(ROOMS_TO_TRY) ** 2 * max(room.y_end - least, 0)).astype(int).tolist()
    return [
        room.along(Y, 0, min(height, room.y_end))
        for height in sorted({lengths.at_least(each) if lengths else each for each in heights})
    ]


def stable_room(load: CheckedLoad, size: int | None = None) -> Room:
    """In which no load has a greater `stable_size` than that given, or than this one has."""
    room, taken, start = load.space.room, Room.around(load.grids), _start(load, Z)
    size = stable_size(taken.y_end, taken.z_end - start) if size is None else size
    return room.along(Y, 0, min(size // LENGTH_PER_HEIGHT, room.y_end)).along(Z, start, min(start + size, room.z_end))


def least_stable_size(load: CheckedLoad) -> int:
    """No load of these pieces has a smaller `stable_size`."""
    space, counts, pins = load.space, load.counts, load.grids[: load.pins]

    def might_do(size: int) -> bool:
        room = stable_room(load, size)
        takes_each = space.items_with(space.allowed & space.fitting(room))[counts > 0].all()
        return bool(takes_each and shortest(space, counts, Z, room) <= room.span(Z))

    taken, pinned = Room.around(load.grids), Room.around(pins) if len(pins) else None
    least = stable_size(pinned.y_end, pinned.z_end) if pinned else 0
    return bisect_left(range(stable_size(taken.y_end, taken.z_end - _start(load, Z))), True, least, key=might_do)


def _ever_smaller(
    loader: Loader,
    load: CheckedLoad,
    least: int,
    size_of: Callable[[Room], int],
    room_for: Callable[[int], Room],
) -> Iterator[CheckedLoad]:
    """A failure costs a whole search and a success much less.

    So the greedy level bisects, and the wider ones ask for the next smaller size, stride further after each success,
    and give up when that first step fails.
    """
    size = size_of(Room.around(load.grids))
    stride = max((size - least) // 2, 1) if loader.turn.level == 0 else 1
    while size > least and len(load.grids) > load.pins and not loader.budget.stopped:
        room = room_for(max(size - stride, least))
        target = size_of(room)
        if found := loader.attempt(again(load, room)):
            yield found
            gained, size = size - target, size_of(Room.around(found.grids))
            stride = max(min(2 * gained, (size - least + 1) // 2), 1)
        elif stride == 1:
            return
        else:
            least = max(target, size - stride, least) + 1
            stride = max((size - least) // 2, 1) if loader.turn.level == 0 and stride * 200 > size else 1


def again(load: CheckedLoad, room: Room | None) -> Offer:
    """An offer of the same pieces."""
    pins, none = load.grids[: load.pins], load.space.cargo.none()
    return Offer(load.space, load.counts - counts_of(pins, len(none)), none, none, pins, len(pins), room)


def _start(load: CheckedLoad, axis: int) -> int:
    return 0 if load.pins or axis == Y else Room.around(load.grids)[axis]


def shortest(space: ContainerSpace, counts: Ints, axis: int, within: Room) -> int:
    """No load of these pieces in the room is shorter along the axis."""
    cargo = space.cargo
    ways = cargo.orientations[space.allowed & space.fitting(within) & (counts[cargo.orientations["item"]] > 0)]
    thinnest = np.full(len(counts), within.span(axis))
    np.minimum.at(thinnest, ways["item"], ways[EXTENTS[axis]])
    section = 1
    for other in {0, 1, 2} - {axis}:
        span = within.span(other)
        section *= (
            span if cargo.shares_its_box[counts > 0].any() else RowLengths(ways[EXTENTS[other]], span).at_most(span)
        )
    least = max(int(thinnest[counts > 0].max()), math.ceil(counts @ cargo.volumes / max(section, 1) * (1 - 1e-12)))
    lengths = _row_lengths(space, counts, axis, within)
    return least if lengths is None else lengths.at_least(least)


def _row_lengths(space: ContainerSpace, counts: Ints, axis: int, within: Room) -> RowLengths | None:
    """The lengths that a load can have; None if gaps, patterns, obstacles or pins can give it any."""
    cargo = space.cargo
    if len(space.obstacles) or cargo.job.pinned or cargo.items["gap"][counts > 0].any():
        return None
    if cargo.shares_its_box[counts > 0].any():
        return None
    ways = cargo.orientations[space.allowed & (counts[cargo.orientations["item"]] > 0)]
    return RowLengths(ways[EXTENTS[axis]], within.span(axis))
