"""The block beam search as a method: each level is one sweep, with a wider beam than the last."""

from engine.budget import Budget
from engine.compiled import Records
from engine.methods.beam.blocks import make_blocks
from engine.methods.beam.catalogue import Catalogue, make_catalogue
from engine.methods.beam.sweep import Sweep
from engine.methods.beam.weights import weights_for
from engine.placing.task import Task

WIDTHS = (0, 2, 3, 4, 6, 8, 11, 16, 23, 32, 45, 64, 90, 128, 181, 256, 362, 512)
# Joining blocks can take a tenth of a second, which only a wider beam repays.
FIRST_LEVEL_WITH_JOINED_BLOCKS = 2
CATALOGUES_KEPT = 3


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
        sweep = Sweep(task, self._catalogue(task, joined, budget), stow, budget)
        sweep.run(WIDTHS[min(level, len(WIDTHS) - 1)])
        self.has_more |= not sweep.all_in and (not joined or sweep.pruned) and level < len(WIDTHS) - 1
        return list(sweep.loads)

    def _catalogue(self, task: Task, joined: bool, budget: Budget) -> Catalogue:
        key = (task.cargo_key, joined)
        catalogue = self._catalogues.pop(key, None)
        if catalogue is None:
            weights = weights_for(task)
            catalogue = make_catalogue(task, *make_blocks(task, weights, joined * int(weights.most_blocks), budget), weights)
        self._catalogues[key] = catalogue
        if len(self._catalogues) > CATALOGUES_KEPT:
            del self._catalogues[next(iter(self._catalogues))]
        return catalogue
