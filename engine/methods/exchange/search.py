"""Takes a better mix of containers as a goal, and runs trials until those hold every piece."""

import math
from collections import Counter
from collections.abc import Generator

import numpy as np

from engine.budget import Budget
from engine.compiled import Floats, Ints, new_record
from engine.methods.exchange.goals import Goal, Goals
from engine.methods.exchange.placer import MOST_ON_TRIAL, Workspace
from engine.methods.exchange.trials import COUNTS, SearchState, run_trials
from engine.methods.gasp.greedy import best_fit
from engine.methods.packer import Packer, Runs
from engine.placing.bins import Packed
from engine.placing.multi_container import MultiContainerProblem
from engine.placing.piece_sequence import PieceSequence
from engine.placing.rules.admission import start_with

WORK_PER_EFFORT = 100
WORK_PER_SLICE = 4_000
FIRST_WORK_PER_PIECE = 15
# A goal gets less work the fuller it would be, and the more volume its best trial so far left out.
COST_PER_FILL = 8
COST_PER_SHARE_LEFT = 40


class Exchange(Packer):
    name = "exchange"
    chooses_types = True

    def _runs(self, problem: MultiContainerProblem) -> Runs:
        loads = problem.start or _greedy_loads(problem, self._budget)
        if is_whole := not problem.left_by(loads).any():
            yield loads
        goals, search = Goals(problem), GoalSearch(problem, len(loads), self._random, self._budget)
        if not is_whole:
            loads = yield from search.reach_any([Goal(_with_more_containers(problem, loads), 1.0)], loads)
            yield loads
        while better := goals.better_than(problem.mix_of(loads)):
            loads = yield from search.reach_any(better, loads)
            yield loads


def _greedy_loads(problem: MultiContainerProblem, budget: Budget) -> list[Packed]:
    sequence, pieces = PieceSequence(problem, budget), problem.pieces
    sequence.start(problem.most_containers)
    sequence.load(pieces[np.lexsort((-problem.cargo.volumes[pieces], problem.stages[pieces]))], len(pieces), best_fit)
    return sequence.loads()


def _with_more_containers(problem: MultiContainerProblem, loads: list[Packed]) -> tuple[int, ...]:
    """The present containers and a few more, of the types that take the most of what is left."""
    mix = problem.mix_of(loads)
    takes = (np.diff(problem.types.first_way) > 0) @ problem.left_by(loads)
    for number in np.argsort(-takes, kind="stable")[:MOST_ON_TRIAL]:
        mix[number] += mix[number] < problem.available[number]
    return tuple(mix.tolist())


class GoalSearch:
    def __init__(
        self, problem: MultiContainerProblem, containers: int, random: np.random.Generator, budget: Budget
    ) -> None:
        self._problem, self._budget = problem, budget
        pieces = len(problem.pieces)
        # Cheaper mixes can have more containers than the first one had.
        self._slots = min(pieces, 2 * containers) + 2 * MOST_ON_TRIAL
        self._bins = problem.new_bins(self._slots + MOST_ON_TRIAL)
        self._workspace = Workspace.at(self._slots + np.arange(MOST_ON_TRIAL), int(random.integers(2**62)))
        least, has_stops = problem.cargo.least_extents, np.ptp(problem.cargo.items["stop"]) > 0
        self._state = SearchState(
            np.arange(self._slots), np.empty(pieces, np.int64), problem.cargo.volumes.copy(),
            _sizes(least, problem.cargo.volumes), least, problem.stages,
            np.empty(pieces, np.int64), np.empty(pieces), new_record(COUNTS, has_stops=has_stops),
        )  # fmt: skip
        self._work: Counter[tuple[int, ...]] = Counter()
        self._shares_left: dict[tuple[int, ...], float] = {}

    def reach_any(self, goals: list[Goal], loads: list[Packed]) -> Generator[None, None, list[Packed]]:
        """Each turn at a goal is as long as all its turns before."""
        problem, counts = self._problem, self._state.counts
        goals = [goal for goal in goals if 0 < sum(goal.mix) <= self._slots]
        first_work, volume = (
            FIRST_WORK_PER_PIECE * len(problem.pieces),
            problem.quantities @ problem.cargo.volumes,
        )
        current = None

        def cost_of_goal(goal: Goal) -> float:
            share_left = self._shares_left.get(goal.mix, 0)
            return (
                math.log(self._work[goal.mix] + first_work)
                + COST_PER_FILL * goal.fill
                + COST_PER_SHARE_LEFT * share_left
            )

        while goals:
            goal = min(goals, key=cost_of_goal)
            if goal is not current:
                self._start_goal(current := goal, loads)
            work_left = self._work[goal.mix] + first_work
            while work_left > 0:
                work = run_trials(
                    problem.types, self._bins, self._state, self._workspace, min(work_left, WORK_PER_SLICE)
                )
                work_left -= work
                self._work[goal.mix] += work
                self._budget.spend(work // WORK_PER_EFFORT + 1)
                if not counts["waiting"]:
                    return self._bins.packed(self._state.slots[: counts["containers"]])
                yield None
            self._shares_left[goal.mix] = min(counts["least_waiting"] / volume, self._shares_left.get(goal.mix, 1))
        while True:
            self._budget.spend(1)
            yield None

    def _start_goal(self, goal: Goal, loads: list[Packed]) -> None:
        """Keeps the fullest containers that the goal has a place for, and lets the pieces of the others wait."""
        problem, bins, state = self._problem, self._bins, self._state
        places = list(goal.mix)
        kept: list[Packed] = []
        for load in sorted(loads, key=lambda load: -problem.cargo.volumes[load.grids["item"]].sum()):
            slot = state.slots[len(kept)]
            if places[load.type] and start_with(problem.problems[load.type].rules, bins.load_state(slot), load.grids):
                bins.type_at[slot] = load.type
                places[load.type] -= 1
                kept.append(load)
        empty = state.slots[len(kept) : sum(goal.mix)]
        bins.type_at[empty], bins.tallies[empty] = np.repeat(np.arange(len(places)), places), 0
        waiting = np.repeat(np.arange(len(problem.quantities)), problem.left_by(kept))
        state.waiting[: len(waiting)], state.penalties[:] = waiting, problem.cargo.volumes
        state.counts["containers"], state.counts["waiting"] = sum(goal.mix), len(waiting)
        state.counts["least_waiting"] = math.inf


def _sizes(least: Ints, volumes: Floats) -> Floats:
    """Logarithms of the volume, of each side and of each face; the volume breaks the ties of the others."""
    sides, volume = np.log(least.T), np.log(volumes)
    return np.array([volume, *(2 * sides + volume / 10), *(volume - 0.9 * sides)])
