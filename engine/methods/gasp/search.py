"""Runs the greedy again and again, on pieces sorted by scores that each run corrects."""

from collections.abc import Iterator

import numpy as np

from engine.compiled import Ints
from engine.methods.gasp.greedy import best_fit
from engine.methods.packer import Packer, Runs
from engine.placing.multi_container import Cost, MultiContainerProblem
from engine.placing.piece_sequence import PieceSequence

# The paper's s-bar and k-max, and its runs between two long-term reinitialisations.
GREATEST_CHANGE = 0.1
MOST_REFINEMENTS = 4
RUNS_PER_PERIOD = 1000
CLUSTER_PERCENTS = range(1, 101)


class Gasp(Packer):
    name = "gasp"

    def _runs(self, problem: MultiContainerProblem) -> Runs:
        sequence, pieces = PieceSequence(problem, self._budget), problem.pieces
        best_order, best_price = np.arange(len(pieces)), None

        def run(order: Ints) -> Cost | None:
            sequence.start(problem.most_containers)
            is_whole = sequence.load(pieces[order], len(pieces), best_fit) and not sequence.queue.cursor["left"]
            return problem.price_of(sequence.bins.type_at[: sequence.opened]) if is_whole else None

        for order in _clustered_orders(problem):
            price = run(order)
            if is_better := price is not None and (best_price is None or price < best_price):
                best_order, best_price = order, price
            yield sequence.loads() if is_better else None

        period, scores = 0, np.empty(len(pieces))
        while True:
            period, refinement, idle = period + 1, 1, 0
            scores[best_order] = np.arange(len(pieces), 0, -1)
            while idle < RUNS_PER_PERIOD:
                order = np.lexsort((-scores, problem.stages[pieces]))
                price, idle = run(order), idle + 1
                change = GREATEST_CHANGE / period * (MOST_REFINEMENTS - refinement)
                is_well_packed = (sequence.queue.slots >= 0) & (sequence.queue.slots < sequence.opened // 2)
                scores[order] *= np.where(is_well_packed, 1 - change, 1 + change)
                if is_better := price is not None and (best_price is None or price < best_price):
                    # At k-max the scores would no longer change.
                    best_order, best_price, refinement, idle = (
                        order,
                        price,
                        min(refinement + 1, MOST_REFINEMENTS - 1),
                        0,
                    )
                    scores /= scores.max()
                yield sequence.loads() if is_better else None


def _clustered_orders(problem: MultiContainerProblem) -> Iterator[Ints]:
    """The composite start: by classes of base area, then height; and the reverse; for each width of class."""
    cargo, pieces = problem.cargo, problem.pieces
    ways = cargo.orientations[np.searchsorted(cargo.orientations["item"], pieces)]
    room = problem.spaces[problem.cheapest_first[0]].room
    areas, heights = ways["width"] / room.span(0) * ways["length"] / room.span(2), ways["height"] / room.span(1)
    # Flat cargo has no heights to tell apart, so its two sides take the two parts.
    if not np.ptp(heights):
        areas, heights = ways["width"] / room.span(0), ways["length"] / room.span(2)
    stages = problem.stages[pieces]
    yield np.lexsort((-heights, -areas * heights, stages))
    seen = set()
    for percent in CLUSTER_PERCENTS:
        for first, second in ((areas, heights), (heights, areas)):
            order = np.lexsort((-first, -second, -np.ceil(first * 100 / percent), stages))
            if order.tobytes() not in seen:
                seen.add(order.tobytes())
                yield order
