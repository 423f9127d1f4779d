"""Refutes a mix of containers: every way to share the pieces out must give some container a set that does not fit."""

from collections.abc import Generator, Iterator

import numpy as np

from engine.compiled import Ints
from engine.methods.exact import positions
from engine.methods.exact.assignment import FOUND, NONE_LEFT, Assignment, advance
from engine.methods.exact.order import MOST_PIECES, SCALES, Order
from engine.methods.exact.positions import DOES_NOT_FIT, FITS, Tree
from engine.methods.exact.scales import next_within_bounds

# Work is counted in nodes of the searches. A call from Python takes about as long as this many.
WORK_PER_CALL = 40
FIRST_SLICE, LONGEST_SLICE = 250, 16_000
MOST_MISFITS = 4_096

Refutation = Generator[int, None, bool]


class Prover:
    """Remembers which sets of pieces fit which types, from one mix to the next.

    Its bounds count all pieces, and its search the largest.
    """

    def __init__(self, order: Order) -> None:
        self._order, self._scratch = order, np.empty((3, SCALES))
        self._items = np.repeat(np.arange(len(order.quantities)), order.quantities)[:MOST_PIECES]
        self._misfits, self._misfit_count = np.empty((MOST_MISFITS, 2), np.int64), 0
        self._fitting: set[tuple[int, int]] = set()

    def within_bounds(self, mixes: Ints, first: int = 0) -> Iterator[int]:
        """The rows, from `first` on, that no bound refutes."""
        while (first := next_within_bounds(self._order, mixes, first, self._scratch)) < len(mixes):
            yield first
            first += 1

    def refutation(self, types: Ints) -> Refutation:
        """For the containers of a mix that is `within_bounds`. Yields its work slice by slice.

        Returns True if they cannot hold the order; False if they can in the relaxation, or the search is too large.
        """
        assignment, trees = Assignment.first(types, self._items), [Tree.empty() for _ in types]
        while self._misfit_count < MOST_MISFITS:
            outcome = advance(self._order, assignment, self._misfits[: self._misfit_count], 4 * FIRST_SLICE)
            if outcome == NONE_LEFT:
                return True
            yield int(assignment.cursor["work"]) + WORK_PER_CALL
            if outcome == FOUND:
                loads = zip(types.tolist(), assignment.contents[-1].tolist(), strict=True)
                if not (yield from self._finds_misfit(dict(zip(loads, trees, strict=True)))):
                    break
        return False

    def _finds_misfit(self, trees: dict[tuple[int, int], Tree]) -> Refutation:
        """The containers' searches take turns, since one misfit is enough."""
        trees, most_work = {load: tree for load, tree in trees.items() if load not in self._fitting}, FIRST_SLICE
        for (number, pieces), tree in trees.items():
            positions.start(tree, number, self._items, pieces)
        while trees:
            for (number, pieces), tree in list(trees.items()):
                outcome = positions.search(self._order, tree, most_work)
                if outcome == DOES_NOT_FIT:
                    if self._misfit_count < MOST_MISFITS:
                        self._misfits[self._misfit_count] = number, _lowest_bits(pieces, tree.cursor["most_pieces"])
                        self._misfit_count += 1
                    return True
                if outcome == FITS:
                    self._fitting.add((number, pieces))
                    del trees[number, pieces]
                yield int(tree.cursor["work"]) + WORK_PER_CALL
            most_work = min(2 * most_work, LONGEST_SLICE)
        return False


def _lowest_bits(bits: int, count: int) -> int:
    rest = bits
    for _ in range(count):
        rest &= rest - 1
    return bits - rest
