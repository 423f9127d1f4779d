"""One hold of a container, as a plain job for the search.

A piece that must stick out is cut down to the inside for the search: if overwide, it takes the whole width, and if
overheight the whole height. Afterwards it gets its own size back, centred on the floor.
"""

import math
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.budget import Budget
from engine.checker.checks import Checker
from engine.compiled import Ints, Records
from engine.holds import Hold
from engine.job import EXTENTS, Axle, Box, Clearance, Container, Item, Overhang, Size, X, Y, Z
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace, Room
from engine.placing.finishing import Finisher
from engine.plan import LoadedContainer
from engine.planning.pattern_attempts import attempts_for

SPACES_KEPT = 8


class Easing(NamedTuple):
    """What the search may do that it could not in a closed box. The checker decides whether the load stands."""

    ignores_forklift: bool = False
    ignores_stops: bool = False
    stacks_oversize: bool = False
    avoids_rim: bool = False  # of the roof's opening, which is a restriction and no easing


class PlainHold:
    """Its `cargo` has the same items as the whole job's, but numbered and measured in its own way."""

    def __init__(self, whole: Cargo, hold: Hold, easing: Easing, budget: Budget) -> None:
        self.hold, self._whole = hold, whole
        job, real = whole.job, ContainerSpace(whole, hold.container)
        self.takes = real.takes
        self._inside, self._usable = np.array(hold.container.size), np.array(real.usable)
        self._oversize = _oversize_ways(real)
        items = [self._cut(item, self._oversize.get(index), easing) for index, item in enumerate(job.items)]
        sticks_out_flat = hold.container.overhang.width or hold.container.overhang.length
        self._container = replace(
            hold.container, overhang=Overhang(), top_opening=None if sticks_out_flat else hold.container.top_opening
        )
        if easing.avoids_rim:
            self._container = _within_rim(self._container, hold.container.rim)
        plain = replace(job, containers=(self._container,), items=tuple(items), pinned=())
        eased = plain
        if easing.ignores_forklift:
            eased = replace(eased, rules=replace(job.rules, forklift=None))
        if easing.ignores_stops:
            eased = replace(eased, items=tuple(replace(item, stop=None) for item in items))
        self.cargo = Cargo(eased, within_step=math.gcd(whole.step, *self._offset))
        self.attempts = attempts_for(self.cargo, Finisher(Checker(plain), budget), budget)
        self._from_whole = whole.index_in_cargo[self.cargo.index_in_job]
        self.space = lru_cache(SPACES_KEPT)(self._space)

    def has_oversize(self, counts: Ints) -> bool:
        """Whether any of these pieces of the whole job's cargo must stick out."""
        return bool(counts[self._whole.index_in_cargo[list(self._oversize)]].any())

    @property
    def _offset(self) -> Ints:
        """From the container's corner to where the search counts from."""
        offset: Ints = np.add(self.hold.corner, (self._container.clearance.walls, 0, 0))
        return offset

    def _space(self, payload: float | None, axles: tuple[Axle, ...]) -> ContainerSpace:
        return ContainerSpace(self.cargo, replace(self._container, max_weight=payload, axles=axles))

    def own(self, by_whole_item: Ints) -> Ints:
        """An array over the whole job's cargo, in this one's order."""
        return by_whole_item[self._from_whole]

    def grids_of(self, pieces: LoadedContainer) -> Records:
        """For pieces that are measured from the container's corner, and of which the first `aboard` are loaded."""
        is_cut = pieces.high - pieces.low > self._inside
        corners = np.where(is_cut, 0, pieces.low - self._offset) // self.cargo.step
        sizes = np.where(is_cut, self._usable, pieces.high - pieces.low) // self.cargo.step
        grids = self.cargo.single_grids(self.cargo.index_in_cargo[pieces.items], corners, sizes)
        grids["is_aboard"] = np.argsort(corners[:, Y], kind="stable") < pieces.aboard
        return grids

    def room_within(self, room: Room, space: ContainerSpace) -> Room | None:
        """The part of the hold below the top of a room of the whole container, and in its stretch of the length."""
        part = space.room
        for axis in (Y, Z):
            start, end = (
                (room[at] * self._whole.step - self.hold.corner[axis]) // self.cargo.step for at in (axis, axis + 3)
            )
            part = part.along(axis, max(start, 0), min(end, part[axis + 3]))
        return part if min(part.span(Y), part.span(Z)) > 0 else None

    def restored(self, loaded: LoadedContainer, container: Container) -> LoadedContainer:
        """With each piece in its own size, and measured from the corner of the whole container."""
        low, size = loaded.low.copy(), loaded.high - loaded.low
        for index in self._oversize.keys() & set(loaded.items.tolist()):
            way, pieces = self._oversize[index], loaded.items == index
            for axis in np.flatnonzero(way > self._inside):
                size[pieces, axis] = way[axis]
            if way.width > self._inside[X]:
                low[pieces, X] = (self._inside[X] - way.width) // 2
        low += self.hold.corner
        return replace(loaded, container=container, low=low, high=low + size, securing=())

    def _cut(self, item: Item, way: Size | None, easing: Easing) -> Item:
        if way is None:
            return item
        is_wide, _, is_long = is_cut = way > self._inside
        may_turn = bool(item.may_point_up) and not is_wide and not is_long
        return replace(
            item,
            size=Size(*np.where(is_cut, self._usable, way).tolist()),
            may_point_up=("height",) if may_turn else (),
            floor_only=item.floor_only or not easing.stacks_oversize,
            shape="box",
            nesting=0,
        )


def _within_rim(container: Container, rim: tuple[int, int]) -> Container:
    """Clearances keep all pieces from under the rim. The front wall has none, so an obstacle stands in there."""
    (aside, ahead), (door, roof, walls) = rim, container.clearance
    header = Box((0, container.size.height - roof - 1, 0), Size(container.size.width, 1, ahead))
    clearance = Clearance(max(door, ahead), roof, max(walls, aside))
    return replace(container, clearance=clearance, obstacles=container.obstacles + (header,) * bool(ahead))


def _oversize_ways(space: ContainerSpace) -> dict[int, Size]:
    """By their index in the job, the items that only go in if they stick out, each turned so that it does so least."""
    cargo, inside = space.cargo, space.container.size
    ways = cargo.orientations[space.allowed]
    sizes = np.column_stack([ways[extent] for extent in EXTENTS]) * cargo.step
    excess = (sizes - inside).clip(0)
    least_first = np.lexsort((sizes[:, X], excess[:, Y], excess[:, X], excess[:, Z], excess.any(axis=1), ways["item"]))
    best = least_first[np.unique(ways["item"][least_first], return_index=True)[1]]
    return {int(cargo.index_in_job[ways["item"][row]]): Size(*sizes[row].tolist()) for row in best if excess[row].any()}
