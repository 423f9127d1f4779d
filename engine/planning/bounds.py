"""What no plan can beat."""

import math
from functools import cached_property

import numpy as np

from engine.compiled import Flags, Ints
from engine.job import Y, Z, most_that_fit
from engine.methods.exact.choices import Choices
from engine.methods.exact.order import MOST_PIECES, MOST_TYPES
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad, pieces_aboard
from engine.planning.fewest import ROUNDING, by_shape
from engine.planning.tightening import least_stable_size, shortest, stable_room
from engine.ranking import compact_axis, stable_size

# The exact search gets this much work, about a millisecond's, when the bounds are first asked about a plan's mix.
FIRST_PROOF_WORK = 2_000
# The exact search looks at fewer, but its bounds narrow down the mixes of several types for up to so many.
MOST_PIECES_WITH_A_CHOICE = 250


def taken_by_any(cargo: Cargo, spaces: list[ContainerSpace]) -> Flags:
    taken = np.zeros(len(cargo.items), bool)
    for space in spaces:
        taken |= space.takes
    return taken


def loadable_pieces(cargo: Cargo, spaces: list[ContainerSpace], waiting: Ints) -> Ints:
    """The waiting pieces, less those that no type takes and the groups that none takes whole."""
    loadable = waiting * taken_by_any(cargo, spaces)
    for group in set(cargo.groups[waiting > 0].tolist()) - {0}:
        pieces = waiting * (cargo.groups == group)
        if not cargo.may_share(pieces) or not any(space.might_take(pieces) for space in spaces):
            loadable[cargo.groups == group] = 0
    return loadable


class Bounds:
    def __init__(self, cargo: Cargo, spaces: list[ContainerSpace]) -> None:
        self._cargo = cargo
        self.spaces = [space for space in spaces if space.container.count != 0]
        self.takeable = taken_by_any(cargo, self.spaces)
        self.loadable = loadable_pieces(cargo, self.spaces, cargo.quantities)
        self.fewest_containers = self.by_capacity  # for all loadable pieces; `is_fewest` may raise it
        self._proof_work_left = FIRST_PROOF_WORK

    @cached_property
    def choices(self) -> Choices | None:
        """For `auto` and a small order, the mixes of containers that might hold all loadable pieces."""
        job = self._cargo.job
        most_pieces = MOST_PIECES if len(self.spaces) == 1 else MOST_PIECES_WITH_A_CHOICE
        is_small = 0 < self.loadable.sum() <= most_pieces and len(self.spaces) <= MOST_TYPES
        is_closed = is_small and not job.pinned and not self._cargo.is_max.any()
        applies = is_closed and job.options.method == "auto" and job.is_boxes_in_boxes
        return Choices(self.spaces, self.loadable) if applies else None

    def is_best_mix(self, loads: list[CheckedLoad]) -> bool:
        """Whether the loads hold all loadable pieces, and the exact search has refuted every better mix."""
        if self.choices is None or not self.loads_all(loads):
            return False
        price = self.choices.price_of(load.space for load in loads)
        self._proof_work_left -= self.choices.prove(price, self._proof_work_left)
        least = self.choices.least_price()
        if least and not any(space.container.cost for space in self.spaces):
            self.fewest_containers = max(self.fewest_containers, least[1])
        return least is not None and price <= least

    @cached_property
    def by_capacity(self) -> int:
        """Containers needed by volume and by payload, if the largest type were to be had without limit."""
        if not self.loadable.any():
            return 0
        return max(math.ceil(self._least_to_pay([1.0] * len(self.spaces)) - ROUNDING), len(self._cargo.job.pinned), 1)

    @cached_property
    def _by_shape(self) -> int:
        return by_shape(self.spaces, self.loadable)

    def is_fewest(self, containers: int) -> bool:
        """Whether all loadable pieces provably need this many. The shapes are only looked at if they might tell."""
        if containers > self.fewest_containers and self.loadable.any():
            self.fewest_containers = max(self.fewest_containers, self._by_shape)
        return containers <= self.fewest_containers

    def least_cost(self) -> float | None:
        if not self.spaces or self.spaces[0].container.cost is None:
            return None
        costs = [space.container.cost or 0 for space in self.spaces]
        if self.choices and (least := self.choices.least_price()):
            return float(max(round(self.fewest_containers * min(costs), 6), least[0]))
        return round(max(self.fewest_containers * min(costs), self._least_to_pay(costs)), 6)

    def _least_to_pay(self, prices: list[float]) -> float:
        """At the best rates for volume and for weight."""
        volume, weight = self.loadable @ self._cargo.volumes, self.loadable @ self._cargo.weights
        rates = [
            (price / max(space.room.volume, 1), price / space.payload if space.payload else math.inf)
            for price, space in zip(prices, self.spaces, strict=True)
        ]
        by_volume, by_weight = map(min, zip(*rates, strict=True))
        return float(max(volume * by_volume, weight * by_weight if weight else 0))

    def loads_all(self, loads: list[CheckedLoad]) -> bool:
        placed = pieces_aboard(self._cargo, loads)
        return bool((placed >= self.loadable).all())

    def settles_containers(self, loads: list[CheckedLoad]) -> bool:
        """Whether no plan can load more, or use fewer or better containers."""
        return self.is_best_mix(loads) or self._settles_by_capacity(loads)

    def _settles_by_capacity(self, loads: list[CheckedLoad]) -> bool:
        if not loads:
            return not self.loadable.any() and not self.takeable[self._cargo.is_max].any()
        if len(loads) > 1:
            is_whole = self.loads_all(loads) and not self._cargo.is_max.any()
            return is_whole and self.is_fewest(len(loads)) and not self._has_better_mix(loads)
        space, counts = loads[0].space, loads[0].counts
        if self._cargo.is_max.any() or not self.loads_all(loads):
            only_one = len(self.spaces) == 1 and (space.container.count == 1 or not self.loadable.any())
            return only_one and self._is_full(space, counts)
        if self._cargo.job.pinned:
            return True
        cost, better = space.container.cost or 0, [other for other in self.spaces if other.price < space.price]
        two_cost_less = any(2 * (other.container.cost or 0) < cost for other in better)
        return not two_cost_less and not any(other.might_take(counts) for other in better)

    def _has_better_mix(self, loads: list[CheckedLoad]) -> bool:
        """For a plan of the fewest containers: whether any other type might come into a better one."""
        used = {load.space for load in loads if not load.pins}
        if len(used) > 1:
            return True
        return any(other.price < space.price for space in used for other in self.spaces)

    def settles_length(self, load: CheckedLoad) -> bool:
        axis, space = compact_axis(self._cargo.job), load.space
        extent, step, room = load.loaded.extent, self._cargo.step, space.room
        if self._cargo.job.options.compact == "stable":
            if stable_size(int(extent[Y]), int(extent[Z])) > least_stable_size(load) * step:
                return False
            room = room.along(Y, 0, stable_room(load).y_end)
        return bool(extent[axis] <= shortest(space, load.counts, axis, room) * step)

    def _is_full(self, space: ContainerSpace, counts: Ints) -> bool:
        cargo = self._cargo
        wanted = np.flatnonzero((self.loadable > 0) | (cargo.is_max & self.takeable))
        if len(wanted) == 1:
            by_room = space.room.volume / cargo.volumes[wanted[0]] * (1 + ROUNDING)
            return bool(
                counts.sum() >= min(most_that_fit(cargo.lines[wanted[0]], space.container), math.floor(by_room))
            )
        is_solid = counts @ cargo.volumes >= space.room.volume
        return bool(is_solid and not np.ptp(cargo.priorities) and not cargo.is_max.any())
