"""A plan: where each piece goes."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import takewhile
from typing import NamedTuple

import numpy as np

from engine.box_tree import BoxTree
from engine.compiled import Floats, Ints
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

    @cached_property
    def heaps(self) -> int:
        return count_heaps(self.tree, self.items, self.low, self.high)

    def leading_pins(self, pinned: PlacedContainer) -> int:
        """How many of the first pieces, without a break, are among these pins."""
        boxes = {(*pin.box.corner, *pin.box.size) for pin in pinned.placements}
        rows = np.hstack([self.low, self.high - self.low])[: len(boxes)].tolist()
        return len(list(takewhile(lambda row: tuple(row) in boxes, rows))) if self.container == pinned.container else 0

    def weights(self, job: Job) -> Floats:
        kinds, kind_of_piece = np.unique(self.items, return_inverse=True)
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


def fill_of(containers: Sequence[LoadedContainer]) -> float:
    """The share of their inside volume that the cargo takes."""
    capacity = sum(loaded.container.size.volume for loaded in containers)
    return round(sum(loaded.volume for loaded in containers) / capacity, 6) if capacity else 0.0
