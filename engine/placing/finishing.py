"""From a method's grids to a loaded container that has passed the checker."""

from dataclasses import dataclass

import numpy as np

from engine.budget import Budget
from engine.checker.checks import Checker
from engine.compiled import Ints, Records
from engine.faults import Fault
from engine.placing.cargo import Cargo
from engine.placing.compaction import compacted
from engine.placing.container_space import ContainerSpace, Room
from engine.placing.loading_order import pieces_in_order
from engine.placing.records import pieces_in
from engine.placing.single_container import SingleContainerProblem
from engine.placing.trim import Trim
from engine.plan import LoadedContainer

LENGTHS = (*Room._fields, "width", "height", "length", "gap")
# Proving equilibrium can take a linear programme. One that takes longer than this is not worth the wait.
LONGEST_PROOF_SECONDS = 1.0
SHORTEST_PROOF_SECONDS = 0.02


@dataclass(frozen=True, eq=False)
class CheckedLoad:
    """One container of a plan in the making."""

    space: ContainerSpace
    grids: Records  # in steps and before trimming, pins first; items are the cargo's
    pins: int
    counts: Ints  # pieces of each of the cargo's items
    loaded: LoadedContainer
    method: str

    @property
    def fill(self) -> float:
        """Of the room within the clearances."""
        return float(self.counts @ self.space.cargo.volumes / self.space.room.volume)


class Finisher:
    def __init__(self, checker: Checker, budget: Budget) -> None:
        self._checker, self._budget = checker, budget

    def finish(
        self, problem: SingleContainerProblem, grids: Records, pins: int, method: str
    ) -> CheckedLoad | list[Fault]:
        """Compacts, trims, orders and checks. Compaction is undone if it spoils what only the whole load shows."""
        tight = compacted(problem.rules, grids, pins, self._budget)
        began_ordering = self._budget.elapsed
        moved = any((tight[axis] != grids[axis]).any() for axis in "xyz")
        faults: list[Fault] = []
        for version in (tight, grids.copy()) if moved else (tight,):
            version["item"] = problem.kinds[version["item"]]
            loaded = to_container(problem.space, version, pins)
            faults = self.faults(loaded)
            self._budget.reserve(2 * (self._budget.elapsed - began_ordering))
            if not faults:
                return CheckedLoad(
                    problem.space, version, pins, counts_of(version, len(problem.space.cargo.items)), loaded, method
                )
        return faults

    def faults(self, loaded: LoadedContainer) -> list[Fault]:
        left = self._budget.seconds_left
        seconds = None if left is None else min(max(left / 4, SHORTEST_PROOF_SECONDS), LONGEST_PROOF_SECONDS)
        return self._checker.container_faults(loaded, seconds)


def counts_of(grids: Records, items: int) -> Ints:
    return np.bincount(grids["item"], pieces_in(grids), items).astype(np.int64)


def pieces_aboard(cargo: Cargo, checked_loads: list[CheckedLoad]) -> Ints:
    return sum((checked_load.counts for checked_load in checked_loads), cargo.none())


def to_container(space: ContainerSpace, grids: Records, pins: int, centred: bool = False) -> LoadedContainer:
    measured = grids.copy()
    for name in LENGTHS:
        measured[name] *= space.cargo.step
    if centred:
        Trim(space, measured, pins).to_the_middle()
    elif space.checks_centre:
        Trim(space, measured, pins).into_limits()
    items, low, high = pieces_in_order(measured, space.cargo.items["stop"][measured["item"]])
    offset = (space.container.clearance.walls, 0, 0)
    return LoadedContainer(space.container, space.cargo.index_in_job[items], low + offset, high + offset)
