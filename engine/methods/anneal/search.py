"""Eight branches at each temperature, Metropolis acceptance and geometric cooling; then the back-fill pass."""

import math

import numpy as np

from engine.budget import Budget
from engine.compiled import Records
from engine.job import X, Y, Z
from engine.methods.anneal.cost import Packing, evaluate
from engine.methods.anneal.orders import Neighbourhood, Order
from engine.methods.anneal.placer import open_room, place_pieces
from engine.methods.method import NO_FILLING, Filling, Turn
from engine.placing.compaction import compacted
from engine.placing.finishing import counts_of
from engine.placing.origins import Placer
from engine.placing.records import LoadState
from engine.placing.rules.admission import start_with
from engine.placing.single_container import SingleContainerProblem
from engine.ranking import compact_axis

# The order in which sub-containers are tried, by the axis to be kept short; transposed, x and z change places.
SCANS = {Z: (Z, Y, X), Y: (Y, Z, X)}
TRANSPOSED_SCANS = {Z: (X, Y, Z), Y: (Y, X, Z)}
HOTTEST, COLDEST = 1.0, 0.001
# Level 1 cools in two steps and each further level in twice as many; level 7 cools by 0.95 a step, as the paper does.
LAST_LEVEL = 16
STEPS_PER_PIECE_SQUARED = 2  # a longer schedule than this finds nothing new


class Anneal:
    name = "anneal"
    shortens = True

    def __init__(self, random: np.random.Generator) -> None:
        self._random = random

    def fill(self, problem: SingleContainerProblem, turn: Turn, budget: Budget) -> Filling:
        level, load_state = turn.level, problem.new_load_state()
        if load_state is None or not len(problem.orientations):
            return NO_FILLING
        steps = 2**level if level else 0
        finished = level >= LAST_LEVEL or steps >= STEPS_PER_PIECE_SQUARED * problem.pieces**2
        return Filling(Annealing(problem, load_state, self._random, budget).run(steps), finished)


class Annealing:
    def __init__(
        self, problem: SingleContainerProblem, load_state: LoadState, random: np.random.Generator, budget: Budget
    ) -> None:
        self._problem, self._random, self._budget = problem, random, budget
        self._placer = Placer.of(problem, load_state, problem.orientations)
        self._neighbourhood = Neighbourhood(problem, self._placer.first_way, random)
        self._scan = SCANS[compact_axis(problem.space.cargo.job)]
        self._best: Packing | None = None

    def run(self, steps: int) -> list[Records]:
        """The plain sorted packing is among the results too, in case the checker refuses the others."""
        order = self._neighbourhood.greedy(self._problem.quantities)
        greedy = packing = self._decode(order, self._problem.start)
        plain_scan = self._scan
        self._scan = TRANSPOSED_SCANS[plain_scan[0]]
        transposed = self._neighbourhood.transposed(order)
        if not self._budget.stopped and (other := self._decode(transposed, self._problem.start)).cost < packing.cost:
            order, packing = transposed, other
        else:
            self._scan = plain_scan
        self._cool(order, packing.cost, steps)
        best = self._best or greedy
        packings = {id(each): each for each in (self._back_fill(best), best, greedy)}.values()
        return [each.grids for each in sorted(packings, key=lambda each: each.rank, reverse=True)]

    def _cool(self, current: Order, cost: float, steps: int) -> None:
        best, least_cost = current, cost
        for step in range(steps):
            temperature = HOTTEST * (COLDEST / HOTTEST) ** (step / steps)
            self._budget.trace = {
                "method": "anneal",
                "temperature": temperature,
                "cost": cost if cost < math.inf else None,
            }
            candidate, candidate_cost = current, math.inf
            for order in self._neighbourhood.of(current, best):
                if self._budget.stopped:
                    return
                # A branch that changes nothing is not decoded again, nor may it pin the search where it is.
                if not (order.items is current.items and np.array_equal(order.turns, current.turns)):
                    order_cost = self._decode(order, self._problem.start).cost
                    candidate, candidate_cost = (
                        (order, order_cost) if order_cost < candidate_cost else (candidate, candidate_cost)
                    )
            if candidate_cost <= cost or self._random.random() < math.exp((cost - candidate_cost) / temperature):
                current, cost = candidate, candidate_cost
            if cost <= least_cost:
                best, least_cost = current, cost

    def _back_fill(self, packing: Packing) -> Packing:
        """Offers the pieces left out to the room that compaction frees."""
        problem = self._problem
        left = problem.quantities - counts_of(packing.grids[len(problem.start) :], len(problem.kinds))
        if not left.any() or self._budget.stopped:
            return packing
        grids = compacted(problem.rules, packing.grids, len(problem.start), self._budget)
        grids[len(problem.start) :] = grids[
            len(problem.start) + np.argsort(grids["y"][len(problem.start) :], kind="stable")
        ]
        filled = self._decode(self._neighbourhood.greedy(left), grids)
        return filled if len(filled.grids) > len(grids) else packing

    def _decode(self, order: Order, start: Records) -> Packing:
        rules, placer = self._problem.rules, self._placer
        if start_with(rules, placer.load_state, start):
            open_room(rules, placer, self._scan)
            while not place_pieces(rules, placer, order.items, order.turns, self._scan) and self._budget.spend():
                pass
        self._budget.spend(1)
        packing = evaluate(self._problem, placer.load_state)
        if self._best is None or packing.rank > self._best.rank:
            self._best = packing
        return packing
