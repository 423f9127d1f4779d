"""The beam: at each depth, keep the few states whose greedy rollouts ended best."""

from collections import deque

import numpy as np

from engine.budget import Budget
from engine.compiled import Ints, Records
from engine.methods.beam.catalogue import Catalogue, make_catalogue
from engine.methods.beam.rollouts import Workbench, branch, roll_out
from engine.methods.beam.state import MOVE, State, open_spaces
from engine.placing.records import Stow
from engine.placing.task import Task

WIDTHS = (1, 2, 3, 4, 6, 8, 11, 16, 23, 32, 45, 64, 90, 128, 181, 256, 362, 512)
# Joining blocks can take a tenth of a second, which only a wider beam repays.
FIRST_LEVEL_WITH_JOINED_BLOCKS = 2
CATALOGUES_KEPT = 3
RUNNERS_UP = 3  # kept in case the gate refuses the best load
START_GRIDS_PER_SLICE = 200


class Beam:
    name = "beam"
    shortens = False

    def __init__(self) -> None:
        self.has_more = False
        self._catalogues: dict[object, Catalogue] = {}

    def fill(self, task: Task, level: int, budget: Budget) -> list[Records]:
        stow = task.new_stow()
        if stow is None or not len(task.orientations):
            return []
        joined = level >= FIRST_LEVEL_WITH_JOINED_BLOCKS
        catalogue = self._catalogue(task, joined, budget)
        sweep = Sweep(task, catalogue, stow, budget)
        if level == 0:
            sweep.greedy()
        else:
            sweep.beam(WIDTHS[min(level, len(WIDTHS) - 1)])
        self.has_more |= not sweep.all_in and (not joined or sweep.pruned) and level < len(WIDTHS) - 1
        return list(sweep.loads)

    def _catalogue(self, task: Task, joined: bool, budget: Budget) -> Catalogue:
        key = (task.cargo_key, joined)
        catalogue = self._catalogues.pop(key, None) or make_catalogue(task, joined, budget)
        self._catalogues[key] = catalogue
        if len(self._catalogues) > CATALOGUES_KEPT:
            del self._catalogues[next(iter(self._catalogues))]
        return catalogue


class Sweep:
    """One search from the empty room to full loads."""

    def __init__(self, task: Task, catalogue: Catalogue, stow: Stow, budget: Budget) -> None:
        self._task, self._catalogue, self._budget = task, catalogue, budget
        state = State.empty(task, catalogue, stow)
        self._bench = Workbench.around(state, task.pieces)
        self.loads: deque[Records] = deque(maxlen=RUNNERS_UP + 1)
        self.pruned = False
        self._root: State | None = None
        for first in range(0, max(len(task.start), 1), START_GRIDS_PER_SLICE):
            if not budget.spend():
                return
            open_spaces(task.rules, catalogue, state, first, min(first + START_GRIDS_PER_SLICE, len(task.start)))
        self._root = state.snapshot()

    @property
    def all_in(self) -> bool:
        return bool(self._bench.cursor["all_in"])

    def greedy(self) -> None:
        if self._root:
            self._expand(self._root, np.empty(0, MOVE), 1)

    def beam(self, width: int) -> None:
        beam = [(self._root, np.empty(0, MOVE))] if self._root else []
        most_moves = width * width
        while beam:
            nodes, moves = [], []
            for parent, step in beam:
                node, judged = self._expand(parent, step, most_moves)
                if self.all_in or self._budget.stopped:
                    return
                nodes.append(node)
                moves.append(judged)
            node_of_move = np.repeat(np.arange(len(nodes)), [len(judged) for judged in moves])
            # Joined as bytes, since NumPy is slow to find that structured arrays are of one type.
            all_moves = np.concatenate([judged.view(np.uint8) for judged in moves]).view(MOVE)
            beam = [(nodes[node_of_move[move]], all_moves[move : move + 1]) for move in self._select(all_moves, width)]
            most_moves = width

    def _expand(self, parent: State, step: Records, most_moves: int) -> tuple[State, Records]:
        rules, bench, cursor = self._task.rules, self._bench, self._bench.cursor
        moves = np.empty(min(most_moves, len(self._catalogue.blocks)), MOVE)
        moves = moves[: branch(rules, self._catalogue, bench, parent, step, moves)]
        self.pruned |= len(moves) == most_moves
        node, best_value = bench.state.snapshot(), cursor["best_value"]
        while cursor["move"] < len(moves) and not self.all_in:
            if not self._budget.spend(roll_out(rules, self._catalogue, bench, node, moves)):
                break
        if cursor["best_value"] > best_value:
            self.loads.appendleft(bench.best.stowed())
        elif not self.loads and cursor["under_way"]:
            self.loads.append(bench.state.stow.stowed())
        return node, moves

    def _select(self, moves: Records, width: int) -> Ints:
        """The best moves. One whose rollout ends like a better one's gets in only if there is room to spare."""
        ranked = np.argsort(-moves["value"], kind="stable")
        ranked = ranked[_firsts(moves["position"][ranked])]
        self.pruned |= len(ranked) > width
        is_repeat = np.ones(len(ranked), bool)
        is_repeat[_firsts(moves["outcome"][ranked])] = False
        return ranked[np.argsort(is_repeat, kind="stable")[:width]]


def _firsts(keys: Ints) -> Ints:
    return np.sort(np.unique(keys, return_index=True)[1])
