"""The construction of towers as a method. Each level builds once, more or less ready to begin new towers."""

import numpy as np

from engine.budget import Budget
from engine.compiled import Ints, Records, new_record
from engine.methods.method import NO_FILLING, Filling, Turn
from engine.methods.towers.construction import PROGRESS, ROW, TOWER, Building, build
from engine.placing.records import GRID, pieces_in, trimmed
from engine.placing.single_container import SingleContainerProblem

LEAST_COVERS = (0.6, 1e-9, 0.8, 0.4)  # by level


class Towers:
    name = "towers"
    shortens = False

    def __init__(self, _random: object = None) -> None:
        """Towers make no random choices."""

    def fill(self, problem: SingleContainerProblem, turn: Turn, budget: Budget) -> Filling:
        if not len(problem.orientations):
            return NO_FILLING
        items, start, ways = problem.rules.items, problem.start, _best_base_first(problem.orientations)
        first_way = np.searchsorted(ways["item"], np.arange(len(items) + 1))
        spacing, size = int(items["gap"].max()), _most_pieces(problem)
        progress = new_record(
            PROGRESS,
            next_z=max(problem.room.z, int(start["z_end"].max()) + spacing if len(start) else 0),
            weight=items["weight"][start["item"]] @ pieces_in(start),
            spacing=spacing,
            least_cover=LEAST_COVERS[turn.level % len(LEAST_COVERS)],
        )
        tables = np.zeros(size, GRID), np.empty(size, TOWER), np.empty(size + 1, ROW)
        building = Building(*tables, progress, problem.quantities.copy(), ways, first_way)
        order = _order(problem, ways, first_way)
        while not build(problem.rules, building, order) and budget.spend():
            pass
        budget.spend(1)
        grids = np.concatenate([start, trimmed(building.grids, progress["grids"])], dtype=GRID)
        return Filling([grids], finished=turn.level >= len(LEAST_COVERS) - 1, is_compact=True)


def _most_pieces(problem: SingleContainerProblem) -> int:
    by_volume = problem.room.volume / problem.volumes[problem.quantities > 0].min()
    return int(min(problem.quantities.sum(), by_volume)) + 1


def _best_base_first(ways: Records) -> Records:
    """Each item's ways: on its largest face and lengthways first."""
    ordered: Records = ways[np.lexsort((-ways["length"], ways["height"], ways["item"]))]
    return ordered


def _order(problem: SingleContainerProblem, ways: Records, first_way: Ints) -> Ints:
    """Stage by stage, and the longest first, so that a row's towers are about as deep and later pieces fit on them."""
    offered = np.flatnonzero(np.diff(first_way))
    bases, items = ways[first_way[offered]], problem.rules.items[offered]
    keys = (-bases["width"], -bases["length"], items["no_top"], -problem.tiers[offered])
    order: Ints = offered[np.lexsort((*keys, problem.stages[offered]))]
    return order
