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
EXTRA_BLOCKS = {0: 0, 3: 5_000, 12: 20_000}
FIRST_SCHEDULED_LEVEL = 4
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

    def fill(self, problem: SingleContainerProblem, turn: Turn, budget: Budget) -> Filling:
        level, load_state = turn.level, problem.new_load_state()
        if load_state is None or not len(problem.orientations):
            return NO_FILLING
        problem_key, last = (problem.cargo_key, problem.room, problem.start.tobytes()), self._last
        is_scheduled = turn.is_alone and level >= FIRST_SCHEDULED_LEVEL and last[:2] == (level - 1, problem_key)
        schedule = WidthSchedule(budget, last.width, last.share) if is_scheduled and last.share > 0 else None
        width = round(schedule.first_width) if schedule else WIDTHS[min(level, len(WIDTHS) - 1)]
        extra_blocks = max(blocks for least, blocks in EXTRA_BLOCKS.items() if width >= least)
        sweep = Sweep(problem, self._catalogue(problem, extra_blocks, budget), load_state, budget)
        began = budget.share
        sweep.run(width, schedule)
        self._last = PastSweep(level, None if level == last.level else problem_key, width, budget.share - began)
        may_widen = width < MOST_WIDTH if schedule else level < len(WIDTHS) - 1
        may_improve = not sweep.all_in and (not extra_blocks or sweep.pruned) and may_widen
        return Filling(list(sweep.loads), not may_improve)

    def _catalogue(self, problem: SingleContainerProblem, extra_blocks: int, budget: Budget) -> Catalogue:
        weights = weights_for(problem)
        key = (problem.cargo_key, extra_blocks, weights)
        catalogue = self._catalogues.pop(key, None)
        if catalogue is None:
            catalogue = make_catalogue(
                problem, *make_blocks(problem, weights.least_fill, extra_blocks, budget), weights
            )
        self._catalogues[key] = catalogue
        if len(self._catalogues) > CATALOGUES_KEPT:
            del self._catalogues[next(iter(self._catalogues))]
        return catalogue
