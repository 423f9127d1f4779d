"""Opens container after container while pieces remain."""

import math
from collections import Counter
from copy import copy
from dataclasses import replace
from functools import cached_property

import numpy as np

from engine.compiled import Flags, Ints
from engine.placing.cargo import WEIGHT_SLACK
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad, counts_of, pieces_aboard
from engine.planning.attempts import Offer
from engine.planning.bounds import loadable_pieces, taken_by_any
from engine.planning.cost import NO_COST_KNOWN, Cost, cost_for
from engine.planning.fewest import ROUNDING
from engine.planning.filling_up import filled_up, most_of_each
from engine.planning.loader import Loader
from engine.planning.pins import PinnedStart
from engine.planning.staging import ranks

# Types tried for taking all that is left, and for taking the most of it.
MOST_TYPES_FOR_THE_REST = 8
MOST_TYPES_FOR_A_PART = 3


class Shipment:
    def __init__(self, loader: Loader, spaces: list[ContainerSpace], pinned: list[PinnedStart]) -> None:
        self._loader, self._cargo, self._pinned = loader, loader.cargo, pinned
        self._spaces = sorted(spaces, key=lambda space: space.price)
        self._used = Counter(start.space for start in pinned)
        self._waiting = self._cargo.quantities.copy()
        for start in pinned:
            self._waiting -= counts_of(start.grids, len(self._waiting)) * ~self._cargo.is_max
        self.checked_loads: list[CheckedLoad] = []
        self._known: dict[object, CheckedLoad | None] = {}  # shared with its copies

    def load(self, to_match: Cost = NO_COST_KNOWN) -> bool:
        """False if a pinned container could not be made valid, or as soon as the outlay is sure to be greater."""
        if not self.load_pinned():
            return False
        while spaces := self.useful_spaces():
            if to_match != NO_COST_KNOWN:
                spaces = [space for space in spaces if self.least_cost(space) <= to_match]
            if not (checked_load := self._next_container(spaces)):
                break
            self.open(checked_load)
            # A full container's pattern is as good for the next, while its pieces last.
            while self._is_available(checked_load.space) and (checked_load.counts <= self._waiting).all():
                self.open(checked_load)
        if to_match != NO_COST_KNOWN and self.volume_left_by(self.checked_loads):
            return False
        self.checked_loads = self.filled_up()
        return True

    def open(self, checked_load: CheckedLoad) -> None:
        self.checked_loads.append(checked_load)
        self._used[checked_load.space] += 1
        self._waiting -= checked_load.counts * ~self._cargo.is_max

    def with_(self, checked_load: CheckedLoad) -> "Shipment":
        """A copy that has one more container."""
        longer = copy(self)
        longer.checked_loads, longer._used, longer._waiting = (
            self.checked_loads.copy(),
            self._used.copy(),
            self._waiting.copy(),
        )
        longer.open(checked_load)
        return longer

    def options(self, spaces: list[ContainerSpace] | None = None) -> list[CheckedLoad]:
        """A load for each type that could come next, or for each of those given. None once the budget has ended."""
        loadable = loadable_pieces(self._cargo, self.useful_spaces(), self._waiting)
        latest = {checked_load.space: checked_load for checked_load in self.checked_loads if not checked_load.pins}
        options = []
        for space in spaces or self.useful_spaces():
            key = (space, loadable.tobytes(), *(self._used[each] for each in self._spaces if each.container.count))
            if space in latest and (latest[space].counts <= loadable).all():
                self._known[key] = latest[space]
            elif key not in self._known:
                self._known[key] = self._load_one(space, loadable)
            options.append(self._known[key])
        return [] if self._loader.budget.stopped else [checked_load for checked_load in options if checked_load]

    def volume_left_by(self, checked_loads: list[CheckedLoad]) -> float:
        cargo = self._cargo
        left = cargo.quantities - pieces_aboard(cargo, checked_loads)
        return float(left * self._is_loadable @ cargo.volumes)

    def least_cost(self, following: ContainerSpace | None = None, fill: float = 1) -> Cost:
        """No way of loading all the rest does with less, if it goes on with that type and no load exceeds the fill."""
        rest, used = self._waiting * self._is_loadable @ self._cargo.volumes / fill, self._used
        if following:
            rest, used = rest - following.room.volume * WEIGHT_SLACK, used + Counter([following])
        return cost_for(used, self._obtainable, rest)

    @cached_property
    def _obtainable(self) -> list[ContainerSpace]:
        return [space for space in self._spaces if space.container.count != 0 and space.takes.any()]

    @cached_property
    def _is_loadable(self) -> Flags:
        return loadable_pieces(self._cargo, self._obtainable, self._cargo.quantities) > 0

    def useful_spaces(self) -> list[ContainerSpace]:
        return [space for space in self._spaces if self._is_available(space) and space.takes[self._waiting > 0].any()]

    def _is_available(self, space: ContainerSpace) -> bool:
        return space.container.count is None or self._used[space] < space.container.count

    def load_pinned(self) -> bool:
        """False if a pinned container could not be made valid. Those that need cargo for that choose first."""
        groups = self._cargo.groups
        bound = [np.isin(groups, groups[start.grids["item"]]) & (groups > 0) for start in self._pinned]
        free = ~np.any(bound, axis=0)
        order = sorted(range(len(self._pinned)), key=lambda number: self._pinned[number].alone is not None)
        loaded = {}
        for number in order:
            start, required = self._pinned[number], self._waiting * bound[number]
            tiers, is_last_chance = self._outlook(start.space, self._waiting * free, opening=False)
            is_last_chance &= number == order[-1]
            offer = Offer(
                start.space, required, self._waiting * free, tiers, start.grids, len(start.grids), None, is_last_chance
            )
            checked_load = self._loader.load(offer) or (None if required.any() else start.alone)
            if checked_load is None and self._cargo.is_max.any():
                aboard = counts_of(start.grids, len(required))
                ballast = most_of_each(start.space, aboard, aboard + self._waiting)
                checked_load = self._loader.load(replace(offer, optional=offer.optional + ballast))
            if checked_load is None:
                return False
            loaded[number] = checked_load
            self._waiting -= (checked_load.counts - counts_of(start.grids, len(required))) * ~self._cargo.is_max
        self.checked_loads += [loaded[number] for number in sorted(loaded)]
        return True

    def _outlook(self, space: ContainerSpace, waiting: Ints, opening: bool = True) -> tuple[Ints, bool]:
        """Tiers for the waiting items, and whether this is the last container to be had.

        Priorities matter only where containers can run out. Then, too, what fits no other type goes first.
        Elsewhere, pieces with foes do, so that as few containers as can be are closed to those foes.
        """
        others = [
            other
            for other in self._spaces
            if other.container.count is None or self._used[other] + (opening and other is space) < other.container.count
        ]
        in_unlimited = taken_by_any(self._cargo, [other for other in others if other.container.count is None])
        if in_unlimited[(waiting > 0) & space.takes].all():
            present = set(self._cargo.classes[waiting > 0].tolist())
            hostile = [
                each
                for each, incompatible_classes in self._cargo.incompatible_classes.items()
                if incompatible_classes & present
            ]
            return np.isin(self._cargo.classes, hostile).astype(np.int64), False
        in_other_type = taken_by_any(self._cargo, [other for other in others if other is not space])
        return ranks(self._cargo.priorities, ~in_other_type), not taken_by_any(self._cargo, others)[waiting > 0].any()

    def _load_one(self, space: ContainerSpace, waiting: Ints) -> CheckedLoad | None:
        tiers, is_last_chance = self._outlook(space, waiting)
        return self._loader.load(Offer(space, self._cargo.none(), waiting, tiers, is_last_chance=is_last_chance))

    def _next_container(self, spaces: list[ContainerSpace]) -> CheckedLoad | None:
        """The cheapest, then smallest, type that takes all the rest, unless smaller loads promise to cost less."""
        loadable = loadable_pieces(self._cargo, self.useful_spaces(), self._waiting)
        tried: dict[ContainerSpace, CheckedLoad | None] = {}
        whole = None
        for space in [space for space in spaces if space.might_take(loadable)][:MOST_TYPES_FOR_THE_REST]:
            checked_load = tried[space] = self._load_one(space, loadable)
            if checked_load and (checked_load.counts == loadable).all():
                whole = checked_load
                break
        if whole:
            # Any other way takes at least two containers.
            if 2 * (self._spaces[0].container.cost or 0) >= (whole.space.container.cost or 0):
                return whole
            spaces = [space for space in spaces if space is not whole.space]
        volume = float(loadable @ self._cargo.volumes)
        part = self._cheapest_part(spaces, loadable, tried)
        if whole and part:
            needed = math.ceil(volume / (part.counts @ self._cargo.volumes) - ROUNDING)
            count = part.space.container.count
            enough = count is None or self._used[part.space] + needed <= count
            return (
                part
                if enough and needed * (part.space.container.cost or 0) < (whole.space.container.cost or 0)
                else whole
            )
        return whole or part

    def _cheapest_part(
        self, spaces: list[ContainerSpace], loadable: Ints, tried: dict[ContainerSpace, CheckedLoad | None]
    ) -> CheckedLoad | None:
        """Types are tried in the order of their rates when brim-full, while they might do better than the best."""
        volumes, best, best_rate, found = self._cargo.volumes, None, (math.inf, 0.0, 0), 0
        hopes = {space: self._rate(space, min(space.room.volume, loadable * space.takes @ volumes)) for space in spaces}
        for space in sorted(spaces, key=hopes.__getitem__):
            if space not in tried and found < MOST_TYPES_FOR_A_PART and hopes[space] < best_rate:
                tried[space] = self._load_one(space, loadable)
            if checked_load := tried.get(space):
                found += 1
                if (rate := self._rate(space, checked_load.counts @ volumes)) < best_rate:
                    best, best_rate = checked_load, rate
        return best

    @staticmethod
    def _rate(space: ContainerSpace, volume: float) -> tuple[float, float, int]:
        """Lower is better."""
        return (space.container.cost or 0) / volume if volume else math.inf, -volume, space.container.size.volume

    def filled_up(self) -> list[CheckedLoad]:
        spaces = [space for space in self._spaces if self._is_available(space)]
        return filled_up(self._loader, self.checked_loads, self._waiting, spaces)
