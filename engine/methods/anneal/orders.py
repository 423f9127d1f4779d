"""The state of the annealing, an order of pieces with a way to try first for each, and its eight neighbours."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.compiled import Ints
from engine.job import X, Y, Z
from engine.placing.single_container import SingleContainerProblem

SWAP_BRANCHES = 4
MOST_SWAPS_PER_PIECE = 0.1


class Order(NamedTuple):
    items: Ints
    turns: Ints  # among the item's orientations


class Neighbourhood:
    def __init__(self, problem: SingleContainerProblem, first_way: Ints, random: np.random.Generator) -> None:
        self._problem, self._first_way, self._random = problem, first_way, random
        ways = problem.orientations[["item", "width", "height", "length"]].tolist()
        number_of = {way: number - first_way[way[0]] for number, way in enumerate(ways)}
        # For each axis and orientation: the orientation after a quarter turn about it, if the item allows that.
        self._turned = np.array(
            [
                [
                    number_of.get(turned, number_of[item, w, h, n])
                    for turned in ((item, w, n, h), (item, n, h, w), (item, h, w, n))
                ]
                for item, w, h, n in ways
            ]
        ).T

    def greedy(self, quantities: Ints) -> Order:
        """By stage, which has the priorities in it; then pieces bound to the floor; then the largest first."""
        problem = self._problem
        items = np.lexsort((-problem.volumes, ~problem.rules.items["floor_only"], problem.stages))
        pieces = np.repeat(items, (quantities * (np.diff(self._first_way) > 0))[items])
        return Order(pieces, np.zeros_like(pieces))

    def transposed(self, order: Order) -> Order:
        return self._turn(order, Y, len(order.items))

    def of(self, current: Order, best: Order) -> Iterator[Order]:
        """Four branches turn the first third of the pieces, one of them by nothing; four swap pieces of the best."""
        for axis in (X, Y, Z):
            yield self._turn(current, axis, -(-len(current.items) // 3))
        yield current
        for _ in range(SWAP_BRANCHES):
            yield self._swap(best)

    def _turn(self, order: Order, axis: int, count: int) -> Order:
        turns = order.turns.copy()
        turns[:count] = self._turned[axis, self._first_way[order.items[:count]] + turns[:count]]
        return Order(order.items, turns)

    def _swap(self, order: Order) -> Order:
        """Only within a stage, so that no swap puts a piece before one of a higher priority or a later stop."""
        items, turns, stages = order.items.copy(), order.turns.copy(), self._problem.stages[order.items]
        swaps = int((1 + MOST_SWAPS_PER_PIECE * len(items)) ** self._random.random())
        ones = self._random.integers(len(items), size=swaps)
        others = self._random.integers(
            np.searchsorted(stages, stages[ones]), np.searchsorted(stages, stages[ones], side="right")
        )
        for one, other in zip(ones.tolist(), others.tolist(), strict=True):
            items[one], items[other], turns[one], turns[other] = items[other], items[one], turns[other], turns[one]
            # Swapping two equal pieces would change nothing, so one of them is turned instead.
            if items[one] == items[other] and turns[one] == turns[other]:
                turns[one] = self._random.integers(self._first_way[items[one] + 1] - self._first_way[items[one]])
        return Order(items, turns)
