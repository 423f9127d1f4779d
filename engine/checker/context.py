"""What several checks need to know about one container, each worked out once and only if asked for."""

from collections.abc import Callable
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.box_tree import FAR, BoxTree
from engine.checker.interlocks import Interlocks, Seats, interlocks_of
from engine.compiled import Floats, Ints, allocating_kernel
from engine.faults import Fault
from engine.job import Item, Job, X, Y, Z
from engine.messages import fact
from engine.plan import LoadedContainer


class Contacts(NamedTuple):
    """Each rectangle where an upper piece rests on a lower one, sorted by the upper piece.

    A piece rests on another if its base is exactly at the other's top and their footprints share some area. It then
    also rests on those whose tops are lower by `level_tolerance` at most. A piece in a nest or a groove rests
    only on those that form it. Every check takes "rests on" from here.
    """

    upper: Ints
    lower: Ints
    low: Ints
    high: Ints
    first_of: Ints  # piece p's contacts are first_of[p] to first_of[p + 1]


class CheckContext:
    def __init__(self, job: Job, loaded: LoadedContainer, numbers: Ints | None = None) -> None:
        """For the load of one hold, `numbers` are its pieces' indexes in the whole container."""
        self._numbers = numbers
        self.job, self.loaded, self.container = job, loaded, loaded.container
        self.low, self.high, self.size = loaded.low, loaded.high, loaded.high - loaded.low
        indexes, self.kind_of_piece = loaded.kinds
        self.kinds: list[Item] = [job.items[index] for index in indexes]

    def per_piece(self, value_of: Callable[[Item], object], dtype: type) -> NDArray[Any]:
        return np.array([value_of(item) for item in self.kinds], dtype)[self.kind_of_piece]

    def item_of(self, piece: int | np.integer) -> Item:
        return self.kinds[int(self.kind_of_piece[piece])]

    def fault(self, rule: str, code: str, /, *pieces: int | np.integer, **params: Any) -> Fault:
        """A sentence knows the first piece as `piece` and `item`, and the second as `other` and `other_item`."""
        indexes = tuple(map(int, pieces if self._numbers is None else self._numbers[np.array(pieces, np.int64)]))
        for piece, index, (number, name) in zip(
            pieces, indexes, (("piece", "item"), ("other", "other_item")), strict=False
        ):
            params |= {number: index + 1, name: self.item_of(piece).id}
        return Fault.of(rule, fact(code, **params), self.job.units, pieces=indexes)

    def handled_by(self, handling: str) -> NDArray[np.bool_]:
        return self.per_piece(lambda item: item.handling == handling, bool)

    def beyond(self, axis: int) -> tuple[Ints, Ints]:
        """For each piece, the endless region to its right (x), over it (y) or between it and the door (z)."""
        low, high = self.low.copy(), self.high.copy()
        low[:, axis], high[:, axis] = self.high[:, axis], FAR
        return low, high

    @cached_property
    def interlocks(self) -> Interlocks | None:
        return interlocks_of(self.job, self.loaded)

    def facing(self, axis: int, direction: int = 1) -> BoxTree:
        """Finds, in a region that begins at a piece and runs this way along the axis, what lies wholly beyond it."""
        if not self.interlocks:
            return self.loaded.tree
        low, high = self.low.copy(), self.high.copy()
        if direction > 0:
            high[:, axis] = low[:, axis] + 1
        else:
            low[:, axis] = high[:, axis] - 1
        return BoxTree.of(low, high)

    @cached_property
    def weights(self) -> Floats:
        return self.per_piece(lambda item: item.weight, float)

    @cached_property
    def stops(self) -> Ints:
        """No stop counts as the last."""
        return self.per_piece(lambda item: item.stop or FAR, np.int64)

    @cached_property
    def top_down(self) -> Ints:
        return np.argsort(-self.low[:, Y], kind="stable")

    @cached_property
    def contacts(self) -> Contacts:
        low, high = self.low.copy(), self.high.copy()
        tolerance = self.job.rules.level_tolerance or 0
        low[:, Y], high[:, Y] = self.low[:, Y] - 1 - tolerance, self.low[:, Y]
        if self.interlocks:
            high[self.interlocks.seats.upper, Y] = -FAR
        # Whatever reaches into the sliver under a base ends within it, unless the two share their boxes.
        upper, lower = map(np.ascontiguousarray, self.facing(Y, -1).reaching_into(low, high))
        if tolerance:
            touches = np.isin(upper, upper[self.high[lower, Y] == self.low[upper, Y]])
            upper, lower = upper[touches], lower[touches]
        seats = Seats(
            upper, lower, np.maximum(self.low[upper], self.low[lower]), np.minimum(self.high[upper], self.high[lower])
        )
        if self.interlocks:
            joined = Seats(*map(np.concatenate, zip(seats, self.interlocks.seats, strict=True)))
            seats = Seats(*(each[np.argsort(joined.upper, kind="stable")] for each in joined))
        return Contacts(*seats, np.searchsorted(seats.upper, np.arange(len(low) + 1)))

    @cached_property
    def burdens(self) -> tuple[Floats, Ints]:
        """The weight that each piece bears, and the longest chain of pieces on it."""
        return hand_down(self.contacts, self.top_down, self.weights)

    @cached_property
    def exact_areas(self) -> tuple[NDArray[Any], NDArray[Any]]:
        """Each piece's base, and how much of it rests on pieces; Python integers where 64 bits might not do."""
        spans = np.concatenate([self.size, self.contacts.high - self.contacts.low])[:, [X, Z]]
        spans //= np.gcd.reduce(spans, axis=0)
        widest, longest = spans.max(axis=0).tolist()
        fits_64_bits = widest * longest * self.job.rules.min_support.denominator < FAR
        areas = spans.astype(np.int64 if fits_64_bits else object).prod(axis=1)
        base = areas[: len(self.size)]
        if self.job.rules.level_tolerance:
            areas[len(base) + self._covered_contacts()] = 0
        resting = np.zeros_like(base)
        np.add.at(resting, self.contacts.upper, areas[len(base) :])
        return base, resting

    def _covered_contacts(self) -> Ints:
        """Those with a thin piece between the two, whose area would otherwise count twice."""
        apart = np.flatnonzero(self.contacts.high[:, Y] < self.contacts.low[:, Y])
        low, high = self.contacts.low[apart], self.contacts.high[apart]
        low[:, Y], high[:, Y] = self.contacts.high[apart, Y], self.contacts.low[apart, Y]
        return apart[self.loaded.tree.reaching_into(low, high, most=1)[0]]


@allocating_kernel
def hand_down(contacts: Contacts, top_down: Ints, weights: Floats) -> tuple[Floats, Ints]:
    """Each piece hands its weight, and all that it bears, to those that it rests on, by contact area."""
    borne, layers = np.zeros(len(weights)), np.zeros(len(weights), np.int64)
    areas = np.zeros(len(contacts.upper))
    for piece in top_down:
        resting = 0.0
        for contact in range(contacts.first_of[piece], contacts.first_of[piece + 1]):
            low, high = contacts.low[contact], contacts.high[contact]
            areas[contact] = float(high[0] - low[0]) * (high[2] - low[2])
            resting += areas[contact]
        for contact in range(contacts.first_of[piece], contacts.first_of[piece + 1]):
            lower = contacts.lower[contact]
            borne[lower] += (borne[piece] + weights[piece]) * areas[contact] / resting
            layers[lower] = max(layers[lower], layers[piece] + 1)
    return borne, layers
