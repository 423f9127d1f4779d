"""One search from the empty room to full loads. At each depth it keeps the nodes whose greedy rollouts ended best."""

import math
from collections import deque

import numpy as np

from engine.budget import Budget
from engine.compiled import Ints, Records
from engine.methods.beam.catalogue import Catalogue
from engine.methods.beam.rollout_threads import RolloutThreads
from engine.methods.beam.rollouts import Frontier
from engine.methods.beam.state import MOVE, State, open_spaces
from engine.methods.beam.width_schedule import WidthSchedule
from engine.placing.records import LoadState
from engine.placing.single_container import SingleContainerProblem

RUNNERS_UP = 3  # kept in case the checker refuses the best load
START_BOXES_PER_SLICE = 200
MOST_FIRST_MOVES = 2048
MOVES_IN_A_FIRST_ROW = 16
LIKELY_STEPS = 20  # of a rollout, before any has been made
# A wide beam does better with more nodes than with more moves from each: at most this times the root of its width.
BRANCHING = 3.5
# The best nodes are nearly always among this many times their number of the best moves.
SHORTLIST = 12
# NumPy copies and joins structured arrays field by field, and these whole.
WHOLE_MOVE = np.dtype((np.void, MOVE.itemsize))


class Sweep:
    def __init__(
        self, problem: SingleContainerProblem, catalogue: Catalogue, load_state: LoadState, budget: Budget
    ) -> None:
        self._problem, self._catalogue, self._budget = problem, catalogue, budget
        self._root = State.empty(problem, catalogue, load_state)
        self._threads = RolloutThreads(problem, catalogue, self._root, budget)
        self._numbered, self._best_number = 0, -1
        self.steps = 0.0  # the mean number of moves in the latest rollouts
        self.loads: deque[Records] = deque(maxlen=RUNNERS_UP + 1)
        self.pruned = self.all_in = False

    def run(self, width: int, schedule: WidthSchedule | None = None) -> None:
        """A width of 0 is one greedy rollout."""
        try:
            if self._open_root():
                self._descend(width, schedule)
        finally:
            self._threads.close()

    def _open_root(self) -> bool:
        boxes = len(self._problem.space.obstacles) + len(self._problem.start)
        for first in range(0, max(boxes, 1), START_BOXES_PER_SLICE):
            if not self._budget.spend():
                return False
            open_spaces(
                self._problem.rules, self._catalogue, self._root, first, min(first + START_BOXES_PER_SLICE, boxes)
            )
        return True

    def _descend(self, width: float, schedule: WidthSchedule | None) -> None:
        frontier = self._first_frontier(round(width))
        while len(frontier.paths):
            evaluated = self._evaluate(frontier)
            if width == 0 or self.all_in or not len(evaluated) or self._budget.stopped:
                return
            width = schedule.next_width(len(evaluated), self.steps) if schedule else width
            branching = round(min(width, BRANCHING * math.sqrt(width)))
            chosen = self._select(frontier.moves.ravel(), evaluated, int(width * width / branching))
            last_moves = frontier.moves.view(WHOLE_MOVE).reshape(-1, 1)[chosen]
            paths = np.hstack([frontier.paths.view(WHOLE_MOVE)[chosen // frontier.moves.shape[1]], last_moves])
            frontier = self._frontier(np.ascontiguousarray(paths).view(MOVE), branching)

    def _frontier(self, paths: Records, branching: int) -> Frontier:
        return Frontier.of(paths, branching, self._numbered, min(len(paths) * branching, self._budget.effort_left))

    def _first_frontier(self, width: int) -> Frontier:
        """The root has as many moves as a whole depth. They are split into rows, so that threads can share them."""
        if width <= 2:
            return self._frontier(np.empty((1, 0), MOVE), max(width * width, 1))
        listing = Frontier.of(np.empty((1, 0), MOVE), min(width * width, MOST_FIRST_MOVES), 0, 0)
        self._threads.evaluate(listing, 0)
        count, branching = max(int(listing.counts[0]), 0), min(width, MOVES_IN_A_FIRST_ROW)
        self.pruned = count == listing.moves.size
        self.steps = min(self._problem.pieces, LIKELY_STEPS)
        frontier = self._frontier(np.empty((-(-count // branching), 0), MOVE), branching)
        frontier.moves.view(WHOLE_MOVE).ravel()[:count] = listing.moves.view(WHOLE_MOVE)[0, :count]
        frontier.counts[:] = np.minimum(count - branching * np.arange(len(frontier.counts)), branching)
        return frontier

    def _evaluate(self, frontier: Frontier) -> Ints:
        """Returns the moves that were evaluated."""
        is_prelisted = frontier.counts[0] > 0
        self._threads.evaluate(frontier, int(frontier.moves.size * self.steps))
        self._numbered += frontier.moves.size
        self.pruned |= not is_prelisted and frontier.counts.max() == frontier.moves.shape[1]
        best_workspace, steps = self._threads.best_workspace, frontier.moves["steps"].ravel()
        self.all_in, best_number = bool(best_workspace.cursor["all_in"]), int(best_workspace.cursor["best_number"])
        if best_workspace.cursor["best_value"] > 0 and best_number != self._best_number:
            self.loads.appendleft(best_workspace.best.placed_grids())
            self._best_number = best_number
        elif not self.loads and (unfinished := self._threads.unfinished_load) is not None:
            self.loads.append(unfinished)
        # How far other threads got beyond the move that loaded everything is chance, and so does not count.
        evaluated = np.flatnonzero(steps[: best_number - frontier.first_number + 1] if self.all_in else steps)
        self.steps = float(steps.sum() / max(len(evaluated), 1))
        self._budget.spend(len(evaluated))
        return evaluated

    def _select(self, moves: Records, evaluated: Ints, nodes: int) -> Ints:
        """The best moves. One whose rollout ends like a better one's gets in only if there is room to spare."""
        values = moves["value"][evaluated]
        if len(evaluated) > 2 * SHORTLIST * nodes:
            is_short_listed = values >= np.partition(values, -SHORTLIST * nodes)[-SHORTLIST * nodes]
            evaluated, values = evaluated[is_short_listed], values[is_short_listed]
            self.pruned = True
        ranked = evaluated[np.argsort(-values, kind="stable")]
        ranked = ranked[_firsts(moves["position"][ranked])]
        self.pruned |= len(ranked) > nodes
        is_repeat = np.ones(len(ranked), bool)
        is_repeat[_firsts(moves["outcome"][ranked])] = False
        return ranked[np.argsort(is_repeat, kind="stable")[:nodes]]


def _firsts(keys: Ints) -> Ints:
    return np.sort(np.unique(keys, return_index=True)[1])
