"""The block beam search as a method: each level is one sweep, with a wider beam than the last."""

from typing import NamedTuple

from engine.budget import Budget
from engine.methods.beam.blocks import make_blocks
from engine.methods.beam.catalogue import Catalogue, make_catalogue
from engine.methods.beam.sweep import Sweep
from engine.methods.beam.weights import weights_for
from engine.methods.beam.width_schedule import MOST_WIDTH, WidthSchedule
from engine.methods.method import NO_FILLING, Filling, Turn
from engine.placing.single_container import SingleContainerProblem

WIDTHS = (0, 2, 3, 4, 6, 8, 11, 16, 23, 32, 45, 64, 90, 128, 181, 256, 362, 512)
# From which width on a sweep repays so many blocks besides the plain grids.
WIDTH_FOR_SOME_BLOCKS, SOME_BLOCKS = 3, 5_000
WIDTH_FOR_MANY_BLOCKS, MANY_BLOCKS = 12, 20_000
# Shares of the budget: for making the many blocks, and for the levels before the first scheduled one.
MOST_SHARE_FOR_BLOCKS, MOST_SHARE_UNSCHEDULED = 0.15, 0.1
FIRST_SCHEDULED_LEVEL = 4
SWEEP_PER_GREEDY_STEP = 0.25
CATALOGUES_KEPT = 4


class PastSweep(NamedTuple):
    level: int
    problem_key: object  # None if the level had other sweeps too
    width: float
    share: float  # of the budget


class Beam:
    name = "beam"
    shortens = False

    def __init__(self, _random: object = None) -> None:
        """The beam makes no random choices."""
        self._catalogues: dict[object, Catalogue] = {}
        self._last = PastSweep(-1, None, 0, 0)
        self._share_per_block = 0.0  # of the budget, that making one took

    def fill(self, problem: SingleContainerProblem, turn: Turn, budget: Budget) -> Filling:
        level, load_state = turn.level, problem.new_load_state()
        if load_state is None or not len(problem.orientations):
            return NO_FILLING
        problem_key = (problem.cargo_key, problem.room, problem.start.tobytes())
        schedule = self._schedule(problem_key, turn, budget)
        width = round(schedule.first_width) if schedule else WIDTHS[min(level, len(WIDTHS) - 1)]
        extra_blocks = self._extra_blocks(width, schedule)
        sweep = Sweep(problem, self._catalogue(problem, extra_blocks, budget), load_state, budget)
        began = budget.share
        sweep.run(width, schedule)
        key, share = None if level == self._last.level else problem_key, budget.share - began
        # A greedy rollout tells what a sweep of width 1 would cost.
        cost = (width, share) if width else (1, share * sweep.steps * SWEEP_PER_GREEDY_STEP)
        self._last = PastSweep(level, key, *cost)
        may_widen = width < MOST_WIDTH if schedule else level < len(WIDTHS) - 1
        may_improve = not sweep.all_in and (not extra_blocks or sweep.pruned) and may_widen
        return Filling(list(sweep.loads), not may_improve)

    def _schedule(self, problem_key: object, turn: Turn, budget: Budget) -> WidthSchedule | None:
        """Where time is short, even the first few levels would take much of it, so they are scheduled too."""
        last = self._last
        if not turn.is_alone or last[:2] != (turn.level - 1, problem_key) or last.share <= 0:
            return None
        first_levels = last.share * sum(width**2 for width in WIDTHS[:FIRST_SCHEDULED_LEVEL]) / last.width**2
        is_short = budget.seconds_left is not None and first_levels > MOST_SHARE_UNSCHEDULED
        is_scheduled = turn.level >= FIRST_SCHEDULED_LEVEL or is_short
        return WidthSchedule(budget, last.width, last.share) if is_scheduled else None

    def _extra_blocks(self, width: int, schedule: WidthSchedule | None) -> int:
        if width >= WIDTH_FOR_MANY_BLOCKS and self._share_per_block * MANY_BLOCKS <= MOST_SHARE_FOR_BLOCKS:
            return MANY_BLOCKS
        return SOME_BLOCKS if width >= WIDTH_FOR_SOME_BLOCKS or schedule else 0

    def _catalogue(self, problem: SingleContainerProblem, extra_blocks: int, budget: Budget) -> Catalogue:
        weights = weights_for(problem)
        key = (problem.cargo_key, extra_blocks, weights)
        catalogue = self._catalogues.pop(key, None)
        if catalogue is None:
            began = budget.share
            blocks, grids = make_blocks(problem, weights.least_fill, extra_blocks, budget)
            catalogue = make_catalogue(problem, blocks, grids, weights)
            if extra_blocks == SOME_BLOCKS:
                self._share_per_block = (budget.share - began) / SOME_BLOCKS
        self._catalogues[key] = catalogue
        if len(self._catalogues) > CATALOGUES_KEPT:
            del self._catalogues[next(iter(self._catalogues))]
        return catalogue
