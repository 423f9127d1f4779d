"""Pieces that reach into each other's boxes: those in a nest, and parallel cylinders under `rules.stagger`."""

from functools import cached_property
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from engine.box_tree import BoxTree
from engine.compiled import Flags, Floats, Ints
from engine.job import Container, Job, Size, X, Y, Z, axis_of
from engine.plan import LoadedContainer

NOT_ROUND = -1
# Distances between two axes, as shares of the sum of the radii: the least allowed, and the most at which they touch.
LEAST_DISTANCE, TOUCHING_DISTANCE = 1 - 1e-9, 1.001
WALL_PLAY = 1000  # a cylinder touches a wall within this part of its diameter
# Looked at first for each piece. Among pieces that really overlap, all pairs could be quadratic in number.
NEIGHBOURS_AT_FIRST = 16


class Pairs(NamedTuple):
    first: Ints
    second: Ints

    def where(self, chosen: Flags) -> "Pairs":
        return Pairs(self.first[chosen], self.second[chosen])


class Seats(NamedTuple):
    """Where upper pieces rest in a nest or a groove, each with the part of its base that the lower one holds."""

    upper: Ints
    lower: Ints
    low: Ints
    high: Ints


class Interlocks:
    def __init__(self, job: Job, loaded: LoadedContainer) -> None:
        self._container, self._items, self._low, self._high = loaded.container, loaded.items, loaded.low, loaded.high
        self._size = loaded.high - loaded.low
        stances, stance_of_piece = np.unique(np.column_stack([loaded.items, self._size]), axis=0, return_inverse=True)
        kinds = [(job.items[item], Size(*size)) for item, *size in stances.tolist()]
        axes = [axis_of(size) if item.takes_its_circle else NOT_ROUND for item, size in kinds]
        rises = [item.rise if size.height == item.size.height else size.height for item, size in kinds]
        self.axes: Ints = np.array(axes, np.int64)[stance_of_piece.ravel()]
        self._rises: Ints = np.array(rises, np.int64)[stance_of_piece.ravel()]

    def __bool__(self) -> bool:
        """Whether any piece does reach into another's box."""
        return bool(len(self._sunk.first) or len(self._crossing.first))

    @cached_property
    def _sunk(self) -> Pairs:
        """(upper, lower): directly above each other in a nest, and no deeper than its item allows."""
        low, size = self._low, self._size
        nesting = np.flatnonzero(self._rises < size[:, Y])
        columns = np.column_stack([self._items, low[:, X], low[:, Z], size])
        order = nesting[np.lexsort((low[nesting, Y], *columns[nesting].T))]
        upper, lower = order[1:], order[:-1]
        rise = low[upper, Y] - low[lower, Y]
        is_in_line = (columns[upper] == columns[lower]).all(axis=1)
        return Pairs(upper, lower).where(is_in_line & (rise >= self._rises[lower]) & (rise < size[lower, Y]))

    @cached_property
    def own_high(self) -> Ints:
        """The far corners, with each piece of a nest ending where the next begins."""
        high = self._high.copy()
        high[self._sunk.second, Y] = self._low[self._sunk.first, Y]
        return high

    @cached_property
    def _crossing(self) -> Pairs:
        """Each two whose boxes share volume, other than in a nest. Where some overlap, it may lack others."""
        tree = BoxTree.of(self._low, self.own_high)
        pieces, others = tree.reaching_into(self._low, self.own_high, most=NEIGHBOURS_AT_FIRST)
        pairs = Pairs(pieces, others).where(pieces != others)
        if np.bincount(pieces).max() == NEIGHBOURS_AT_FIRST and (self._distances(pairs) >= LEAST_DISTANCE).all():
            pairs = Pairs(*tree.reaching_into(self._low, self.own_high))
        ordered = np.unique(np.sort(np.column_stack(pairs), axis=1), axis=0)
        return Pairs(ordered[:, 0], ordered[:, 1]).where(ordered[:, 0] != ordered[:, 1])

    @property
    def overlapping(self) -> Pairs:
        return self._crossing.where(self._distances(self._crossing) < LEAST_DISTANCE)

    @cached_property
    def staggered(self) -> Pairs:
        """Parallel cylinders whose boxes cross and whose circles do not. Each pair is listed both ways round."""
        first, second = self._crossing.where(self._distances(self._crossing) >= LEAST_DISTANCE)
        return Pairs(np.concatenate([first, second]), np.concatenate([second, first]))

    def _distances(self, pairs: Pairs) -> Floats:
        """Between the axes of parallel cylinders, as a share of the sum of their radii; 0 for any other pair."""
        first, second = pairs
        is_across = self.axes[first, None] != np.arange(3)
        offsets = (self._low[first] + self._high[first] - self._low[second] - self._high[second]) * is_across
        diameters = sum((self._size[each] * is_across).max(axis=1) for each in pairs)
        are_parallel = (self.axes[first] != NOT_ROUND) & (self.axes[first] == self.axes[second])
        distances: Floats = np.linalg.norm(offsets.astype(float), axis=1) / diameters * are_parallel
        return distances

    @cached_property
    def seats(self) -> Seats:
        upper, lower = self._sunk
        upper, lower = self._sunk.where(self._low[upper, Y] - self._low[lower, Y] == self._rises[lower])
        nests = Seats(upper, lower, self._low[upper], self._high[lower])
        return Seats(*map(np.concatenate, zip(nests, self._grooves(), strict=True)))

    def _grooves(self) -> Seats:
        """A lying cylinder is held if it touches one below it, and another or a wall on its other side."""
        low, high, centres = self._low, self._high, self._low + self._high
        upper, lower = pairs = self.staggered
        touches = (self._distances(pairs) < TOUCHING_DISTANCE) & (centres[lower, Y] < centres[upper, Y])
        upper, lower = pairs.where(touches & (self.axes[upper] != Y))
        across = X + Z - self.axes[upper]
        is_beyond, play = centres[lower, across] > centres[upper, across], self._size[upper, across] // WALL_PLAY
        has_walls = np.array([has_walls_across(self._container, axis) for axis in (X, Y, Z)])[across]
        at_near_wall = has_walls & (low[upper, across] <= play)
        at_far_wall = has_walls & (high[upper, across] >= np.array(self._container.size)[across] - play)
        is_held = np.isin(upper, upper[is_beyond | at_far_wall]) & np.isin(upper, upper[~is_beyond | at_near_wall])
        upper, lower, across, is_beyond = upper[is_held], lower[is_held], across[is_held], is_beyond[is_held]
        seats = Seats(upper, lower, np.maximum(low[upper], low[lower]), np.minimum(high[upper], high[lower]))
        # Each of two holds the half of the base on its side, and one that shares the piece with a wall holds it all.
        rows, is_shared, middles = np.arange(len(upper)), np.bincount(upper)[upper] > 1, centres[upper, across] // 2
        seats.low[rows, across] = np.where(is_shared & is_beyond, middles, low[upper, across])
        seats.high[rows, across] = np.where(is_shared & ~is_beyond, middles, high[upper, across])
        return seats

    def shared_volume(self) -> float:
        """By how much the sum of the boxes exceeds the room that they take together."""
        first, second = self._crossing.where(self._distances(self._crossing) >= LEAST_DISTANCE)
        spans = np.minimum(self.own_high[first], self.own_high[second]) - np.maximum(
            self._low[first], self._low[second]
        )
        sunk = self._size.prod(axis=1, dtype=float) - (self.own_high - self._low).prod(axis=1, dtype=float)
        return float(spans.prod(axis=1, dtype=float).sum() + sunk.sum())


def has_walls_across(container: Container, axis: int) -> bool:
    """Whether a lying cylinder may lean on what bounds the container along this axis. A curtain holds none."""
    walls = container.walls
    strengths = () if walls is None else (walls.side,) if axis == X else (walls.front, walls.rear)
    return container.kind != "pallet" and 0 not in strengths


_known: WeakKeyDictionary[LoadedContainer, tuple[Job, Interlocks]] = WeakKeyDictionary()


def interlocks_of(job: Job, loaded: LoadedContainer) -> Interlocks | None:
    """None if no piece reaches into another's box."""
    if not job.has_shared_boxes or not len(loaded):
        return None
    known = _known.get(loaded)
    if known is None or known[0] is not job:
        known = _known[loaded] = job, Interlocks(job, loaded)
    return known[1] or None


def shared_volume(job: Job, loaded: LoadedContainer) -> float:
    """What a sum of the pieces' boxes counts more than once."""
    interlocks = interlocks_of(job, loaded)
    return interlocks.shared_volume() if interlocks else 0.0
