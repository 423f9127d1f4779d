"""From a method's grids to a loaded container that has passed the checker."""

from dataclasses import dataclass, replace

import numpy as np

from engine.budget import Budget
from engine.checker.checks import Checker
from engine.compiled import Ints, Records
from engine.faults import Fault
from engine.placing.cargo import Cargo
from engine.placing.compaction import compacted
from engine.placing.container_space import ContainerSpace
from engine.placing.loading_order import corners_of, in_loading_order
from engine.placing.records import GRID, LENGTHS, in_millionths, pieces_in
from engine.placing.single_container import SingleContainerProblem
from engine.placing.trim import Trim
from engine.plan import LoadedContainer
from engine.securing.bedding import beddings

SPOILT_BY_MOVING_WALLS = {"floor", "bedding", "zones", "forklift", "reach"}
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
        self, problem: SingleContainerProblem, grids: Records, pins: int, method: str, is_compact: bool = False
    ) -> CheckedLoad | list[Fault]:
        """Compacts, trims, orders and checks. Compaction is undone if it spoils what only the whole load shows."""
        space = problem.space
        tight = grids.copy() if is_compact else compacted(problem.rules, grids, pins, self._budget)
        began_ordering = self._budget.elapsed
        moved = any((tight[axis] != grids[axis]).any() for axis in "xyz")
        faults: list[Fault] = []
        for version in (tight, grids.copy()) if moved else (tight,):
            version["item"] = problem.kinds[version["item"]]
            loaded = to_container(space, version, pins)
            faults = self.faults(loaded)
            if space.checks_centre and any(fault.rule in SPOILT_BY_MOVING_WALLS for fault in faults):
                loaded = to_container(space, version, pins, in_one_piece=True)
                faults = self.faults(loaded)
            self._budget.reserve(2 * (self._budget.elapsed - began_ordering))
            if not faults:
                return CheckedLoad(space, version, pins, counts_of(version, len(space.cargo.items)), loaded, method)
        return faults

    def finish_as_placed(
        self,
        space: ContainerSpace,
        items: Ints,
        low: Ints,
        high: Ints,
        method: str,
        pins: int = 0,
        aboard: bool = False,
    ) -> CheckedLoad | list[Fault]:
        """Orders, beds and checks pieces that stay exactly where they are. The first `pins` of them are the pins.

        Items are the cargo's, and corners are in millionths from the container's own corner. The load's `grids` are
        rounded down to whole steps, which keeps pieces apart and stacks aligned.
        """
        cargo, corners = space.cargo, low - (space.container.clearance.walls, 0, 0)
        pieces = np.concatenate(
            [cargo.single_grids(items[part], corners[part], (high - low)[part]) for part in np.s_[:pins, pins:]],
            dtype=GRID,
        )
        pieces["gap"] *= cargo.step
        pieces["is_aboard"][:pins] = aboard
        loaded = loaded_container(space, pieces)
        if faults := self.faults(loaded):
            return faults
        for name in LENGTHS:
            pieces[name] //= cargo.step
        return CheckedLoad(space, pieces, pins, counts_of(pieces, len(cargo.items)), loaded, method)

    def faults(self, loaded: LoadedContainer) -> list[Fault]:
        left = self._budget.seconds_left
        seconds = None if left is None else min(max(left / 4, SHORTEST_PROOF_SECONDS), LONGEST_PROOF_SECONDS)
        return self._checker.container_faults(loaded, seconds)


def counts_of(grids: Records, items: int) -> Ints:
    return np.bincount(grids["item"], pieces_in(grids), items).astype(np.int64)


def pieces_aboard(cargo: Cargo, checked_loads: list[CheckedLoad]) -> Ints:
    return sum((checked_load.counts for checked_load in checked_loads), cargo.none())


def to_container(
    space: ContainerSpace, grids: Records, pins: int, centred: bool = False, in_one_piece: bool = False
) -> LoadedContainer:
    """With `in_one_piece`, trimming only slides the load as a whole."""
    measured = in_millionths(grids, space.cargo.step)
    if centred:
        Trim(space, measured, pins).to_the_middle()
    elif space.checks_centre:
        Trim(space, measured, pins, in_one_piece).into_limits()
    return loaded_container(space, measured)


def loaded_container(space: ContainerSpace, grids: Records) -> LoadedContainer:
    """In loading order and with its bedding, from grids in millionths."""
    pieces, offset = in_loading_order(space, grids), (space.container.clearance.walls, 0, 0)
    low, high = corners_of(pieces)
    items, aboard = space.cargo.index_in_job[pieces["item"]], int(pieces["is_aboard"].sum())
    loaded = LoadedContainer(space.container, items, low + offset, high + offset, aboard=aboard)
    bedding = beddings(space.cargo.job, loaded)
    return replace(loaded, securing=bedding) if bedding else loaded
