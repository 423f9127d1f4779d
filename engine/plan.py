"""A plan: where each piece goes."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple

import numpy as np

from engine.box_tree import BoxTree
from engine.compiled import Floats, Ints
from engine.demands import unpacked
from engine.heaps import count_heaps
from engine.job import Container, Job, PlacedContainer
from engine.messages import Fact
from engine.securing.means import Means


@dataclass(frozen=True, eq=False)
class LoadedContainer:
    """One container's placements in loading order, a row for each piece, in millionths of the job's unit."""

    container: Container
    items: Ints  # indexes into the job's items
    low: Ints  # the corner nearest the origin
    high: Ints  # the opposite corner
    securing: tuple[Means, ...] = ()
    aboard: int = 0  # how many of the first pieces were loaded before the plan was made

    @staticmethod
    def of(placed: PlacedContainer) -> "LoadedContainer":
        low = np.array([placement.box.corner for placement in placed.placements], np.int64)
        size = np.array([placement.box.size for placement in placed.placements], np.int64)
        items = np.array([placement.item for placement in placed.placements], np.int64)
        return LoadedContainer(placed.container, items, low, low + size, aboard=len(items) if placed.aboard else 0)

    @staticmethod
    def joined(parts: "Sequence[LoadedContainer]") -> "LoadedContainer":
        """The pieces of several loads of one container, with those that are aboard first."""
        items, low, high = (
            np.concatenate([getattr(part, name) for part in parts]) for name in ("items", "low", "high")
        )
        is_aboard = np.concatenate([np.arange(len(part)) < part.aboard for part in parts])
        order = np.argsort(~is_aboard, kind="stable")
        return LoadedContainer(parts[0].container, items[order], low[order], high[order], aboard=int(is_aboard.sum()))

    def part(self, pieces: Ints, container: Container, corner: tuple[int, int, int] = (0, 0, 0)) -> "LoadedContainer":
        """These pieces, given in rising order, in a container whose corner is here. It has no securing."""
        low, high, aboard = self.low[pieces] - corner, self.high[pieces] - corner, int((pieces < self.aboard).sum())
        return LoadedContainer(container, self.items[pieces], low, high, aboard=aboard)

    def __len__(self) -> int:
        return len(self.items)

    @cached_property
    def tree(self) -> BoxTree:
        return BoxTree.of(self.low, self.high)

    @cached_property
    def extent(self) -> Ints:
        """Of the box around the cargo."""
        extent: Ints = self.high.max(axis=0) - self.low.min(axis=0)
        return extent

    @cached_property
    def volume(self) -> float:
        return float((self.high - self.low).prod(axis=1, dtype=float).sum())

    @property
    def volume_inside(self) -> float:
        """Without what sticks out of open equipment."""
        if not any(self.container.overhang):
            return self.volume
        return float(
            (self.high.clip(0, self.container.size) - self.low.clip(0)).clip(0).prod(axis=1, dtype=float).sum()
        )

    @cached_property
    def heaps(self) -> int:
        return count_heaps(self.tree, self.items, self.low, self.high)

    def leading_pins(self, pinned: PlacedContainer) -> int:
        """How many of the first pieces, without a break, are among these pins."""
        boxes = {(*pin.box.corner, *pin.box.size) for pin in pinned.placements}
        rows = np.hstack([self.low, self.high - self.low])[: len(boxes)].tolist()
        return len(list(takewhile(lambda row: tuple(row) in boxes, rows))) if self.container == pinned.container else 0

    @cached_property
    def kinds(self) -> tuple[list[int], Ints]:
        """The items aboard in order, and each piece's place among them."""
        kinds = np.bincount(self.items).nonzero()[0]
        return kinds.tolist(), kinds.searchsorted(self.items)

    def weights(self, job: Job) -> Floats:
        kinds, kind_of_piece = self.kinds
        return np.array([job.items[kind].weight for kind in kinds], float)[kind_of_piece]

    def centre_of_gravity(self, job: Job) -> Floats | None:
        weights = self.weights(job)
        return (weights[:, None] * (self.low + self.high)).sum(axis=0) / 2 / weights.sum() if weights.any() else None


class Unplaced(NamedTuple):
    """`fact` is why the pieces stay behind. A plan that was read may have only the sentence, in `reason`."""

    item: int
    quantity: int
    cause: str
    reason: str = ""
    fact: Fact | None = None
    by_hand: int = 0  # how many of them a planner took out


@dataclass(frozen=True)
class Layout:
    """What a plan says about the cargo, and all that the checker judges."""

    containers: tuple[LoadedContainer, ...]
    unplaced: tuple[Unplaced, ...]


def placed_counts(job: Job, containers: tuple[LoadedContainer, ...]) -> Ints:
    pieces = np.concatenate([np.empty(0, np.int64), *(loaded.items for loaded in containers)])
    return np.bincount(pieces, minlength=len(job.items))


def pieces_loaded(job: Job, containers: tuple[LoadedContainer, ...]) -> Counter[int]:
    """Of each item, with the cartons on pallets in place of the pallets."""
    return unpacked(job, dict(enumerate(placed_counts(job, containers).tolist())))


def fill_of(containers: Sequence[LoadedContainer]) -> float:
    """The share of their inside volume that the cargo takes."""
    capacity = sum(loaded.container.size.volume for loaded in containers)
    return round(sum(loaded.volume for loaded in containers) / capacity, 6) if capacity else 0.0
