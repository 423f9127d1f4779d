"""What no plan can beat."""

import math

import numpy as np

from engine.compiled import Flags, Ints
from engine.job import most_that_fit
from engine.placing.cargo import Cargo
from engine.placing.finishing import Stowage
from engine.placing.hold import Hold
from engine.planning.tightening import shortest
from engine.ranking import compact_axis

ROUNDING = 1e-9


def taken_by_any(cargo: Cargo, holds: list[Hold]) -> Flags:
    taken = np.zeros(len(cargo.items), bool)
    for hold in holds:
        taken |= hold.takes
    return taken


def loadable_pieces(cargo: Cargo, holds: list[Hold], waiting: Ints) -> Ints:
    """The waiting pieces, less those that no type takes and the groups that none takes whole."""
    loadable = waiting * taken_by_any(cargo, holds)
    for group in np.unique(cargo.groups[(waiting > 0) & (cargo.groups > 0)]):
        pieces = waiting * (cargo.groups == group)
        if not cargo.may_share(pieces) or not any(hold.might_take(pieces) for hold in holds):
            loadable[cargo.groups == group] = 0
    return loadable


class Bounds:
    def __init__(self, cargo: Cargo, holds: list[Hold]) -> None:
        self._cargo = cargo
        self._holds = [hold for hold in holds if hold.container.count != 0]
        self.takeable = taken_by_any(cargo, self._holds)
        self.loadable = loadable_pieces(cargo, self._holds, cargo.quantities)

    def fewest_containers(self) -> int:
        """For all loadable pieces, by volume and by payload, if the largest type were to be had without limit."""
        if not self.loadable.any():
            return 0
        by_volume = self.loadable @ self._cargo.volumes / max(hold.room.volume for hold in self._holds)
        weight = self.loadable @ self._cargo.weights
        by_weight = weight / max(hold.payload for hold in self._holds) if weight else 0
        return max(math.ceil(max(by_volume, by_weight) - ROUNDING), len(self._cargo.job.pinned), 1)

    def loads_all(self, stowages: list[Stowage]) -> bool:
        placed = sum((stowage.counts for stowage in stowages), self._cargo.none())
        return bool((placed >= self.loadable).all())

    def settles_containers(self, stowages: list[Stowage]) -> bool:
        """Whether the plan is one container, and none can load more or use a better one."""
        if len(stowages) != 1:
            return not stowages and not self.loadable.any() and not self.takeable[self._cargo.is_max].any()
        hold, counts = stowages[0].hold, stowages[0].counts
        if self._cargo.is_max.any() or not self.loads_all(stowages):
            only_one = len(self._holds) == 1 and (hold.container.count == 1 or not self.loadable.any())
            return only_one and self._is_full(hold, counts)
        if self._cargo.job.pinned:
            return True
        cost, volume = hold.container.cost or 0, hold.container.size.volume
        better = [
            other for other in self._holds if (other.container.cost or 0, other.container.size.volume) < (cost, volume)
        ]
        two_cost_less = any(2 * (other.container.cost or 0) < cost for other in better)
        return not two_cost_less and not any(other.might_take(counts) for other in better)

    def settles_length(self, stowage: Stowage) -> bool:
        axis, hold = compact_axis(self._cargo.job), stowage.hold
        return bool(stowage.loaded.extent[axis] <= shortest(hold, stowage.counts, axis, hold.room) * self._cargo.step)

    def _is_full(self, hold: Hold, counts: Ints) -> bool:
        cargo = self._cargo
        wanted = np.flatnonzero((self.loadable > 0) | (cargo.is_max & self.takeable))
        if len(wanted) == 1:
            by_room = hold.room.volume / cargo.volumes[wanted[0]] * (1 + ROUNDING)
            return bool(
                counts.sum() >= min(most_that_fit(cargo.job.items[wanted[0]], hold.container), math.floor(by_room))
            )
        is_solid = counts @ cargo.volumes >= hold.room.volume
        return bool(is_solid and not np.ptp(cargo.priorities) and not cargo.is_max.any())
