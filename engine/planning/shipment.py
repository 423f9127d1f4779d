"""Opens container after container while pieces remain."""

import math
from collections import Counter
from copy import copy
from dataclasses import replace
from functools import cached_property

import numpy as np

from engine.compiled import Flags, Ints
from engine.placing.cargo import WEIGHT_SLACK
from engine.placing.finishing import Stowage, counts_of, pieces_aboard
from engine.placing.hold import Hold
from engine.planning.attempts import Offer
from engine.planning.bounds import loadable_pieces, taken_by_any
from engine.planning.fewest import ROUNDING
from engine.planning.filling_up import filled_up, most_of_each
from engine.planning.loader import Loader
from engine.planning.outlay import NO_OUTLAY_KNOWN, Outlay, outlay_for
from engine.planning.pins import PinnedStart
from engine.planning.staging import ranks

# Types tried for taking all that is left, and for taking the most of it.
MOST_TYPES_FOR_THE_REST = 8
MOST_TYPES_FOR_A_PART = 3


class Shipment:
    def __init__(self, loader: Loader, holds: list[Hold], pinned: list[PinnedStart]) -> None:
        self._loader, self._cargo, self._pinned = loader, loader.cargo, pinned
        self._holds = sorted(holds, key=lambda hold: hold.price)
        self._used = Counter(start.hold for start in pinned)
        self._waiting = self._cargo.quantities.copy()
        for start in pinned:
            self._waiting -= counts_of(start.grids, len(self._waiting)) * ~self._cargo.is_max
        self.stowages: list[Stowage] = []
        self._known: dict[object, Stowage | None] = {}  # shared with its copies

    def load(self, to_match: Outlay = NO_OUTLAY_KNOWN) -> bool:
        """False if a pinned container could not be made valid, or as soon as the outlay is sure to be greater."""
        if not self.load_pinned():
            return False
        while holds := self.useful_holds():
            if to_match != NO_OUTLAY_KNOWN:
                holds = [hold for hold in holds if self.least_outlay(hold) <= to_match]
            if not (stowage := self._next_container(holds)):
                break
            self.open(stowage)
            # A full container's pattern is as good for the next, while its pieces last.
            while self._is_available(stowage.hold) and (stowage.counts <= self._waiting).all():
                self.open(stowage)
        if to_match != NO_OUTLAY_KNOWN and self.volume_left_by(self.stowages):
            return False
        self.stowages = self.filled_up()
        return True

    def open(self, stowage: Stowage) -> None:
        self.stowages.append(stowage)
        self._used[stowage.hold] += 1
        self._waiting -= stowage.counts * ~self._cargo.is_max

    def with_(self, stowage: Stowage) -> "Shipment":
        """A copy that has one more container."""
        longer = copy(self)
        longer.stowages, longer._used, longer._waiting = self.stowages.copy(), self._used.copy(), self._waiting.copy()
        longer.open(stowage)
        return longer

    def options(self, holds: list[Hold] | None = None) -> list[Stowage]:
        """A load for each type that could come next, or for each of those given. None once the budget has ended."""
        loadable = loadable_pieces(self._cargo, self.useful_holds(), self._waiting)
        latest = {stowage.hold: stowage for stowage in self.stowages if not stowage.pins}
        options = []
        for hold in holds or self.useful_holds():
            key = (hold, loadable.tobytes(), *(self._used[each] for each in self._holds if each.container.count))
            if hold in latest and (latest[hold].counts <= loadable).all():
                self._known[key] = latest[hold]
            elif key not in self._known:
                self._known[key] = self._load_one(hold, loadable)
            options.append(self._known[key])
        return [] if self._loader.budget.stopped else [stowage for stowage in options if stowage]

    def volume_left_by(self, stowages: list[Stowage]) -> float:
        cargo = self._cargo
        left = cargo.quantities - pieces_aboard(cargo, stowages)
        return float(left * self._is_loadable @ cargo.volumes)

    def least_outlay(self, following: Hold | None = None, fill: float = 1) -> Outlay:
        """No way of loading all the rest does with less, if it goes on with that type and no load exceeds the fill."""
        rest, used = self._waiting * self._is_loadable @ self._cargo.volumes / fill, self._used
        if following:
            rest, used = rest - following.room.volume * WEIGHT_SLACK, used + Counter([following])
        return outlay_for(used, self._obtainable, rest)

    @cached_property
    def _obtainable(self) -> list[Hold]:
        return [hold for hold in self._holds if hold.container.count != 0 and hold.takes.any()]

    @cached_property
    def _is_loadable(self) -> Flags:
        return loadable_pieces(self._cargo, self._obtainable, self._cargo.quantities) > 0

    def useful_holds(self) -> list[Hold]:
        return [hold for hold in self._holds if self._is_available(hold) and hold.takes[self._waiting > 0].any()]

    def _is_available(self, hold: Hold) -> bool:
        return hold.container.count is None or self._used[hold] < hold.container.count

    def load_pinned(self) -> bool:
        """False if a pinned container could not be made valid. Those that need cargo for that choose first."""
        groups = self._cargo.groups
        bound = [np.isin(groups, groups[start.grids["item"]]) & (groups > 0) for start in self._pinned]
        free = ~np.any(bound, axis=0)
        order = sorted(range(len(self._pinned)), key=lambda number: self._pinned[number].alone is not None)
        loaded = {}
        for number in order:
            start, required = self._pinned[number], self._waiting * bound[number]
            tiers, is_last_chance = self._outlook(start.hold, self._waiting * free, opening=False)
            is_last_chance &= number == order[-1]
            offer = Offer(
                start.hold, required, self._waiting * free, tiers, start.grids, len(start.grids), None, is_last_chance
            )
            stowage = self._loader.load(offer) or (None if required.any() else start.alone)
            if stowage is None and self._cargo.is_max.any():
                aboard = counts_of(start.grids, len(required))
                ballast = most_of_each(start.hold, aboard, aboard + self._waiting)
                stowage = self._loader.load(replace(offer, optional=offer.optional + ballast))
            if stowage is None:
                return False
            loaded[number] = stowage
            self._waiting -= (stowage.counts - counts_of(start.grids, len(required))) * ~self._cargo.is_max
        self.stowages += [loaded[number] for number in sorted(loaded)]
        return True

    def _outlook(self, hold: Hold, waiting: Ints, opening: bool = True) -> tuple[Ints, bool]:
        """Tiers for the waiting items, and whether this is the last container to be had.

        Priorities matter only where containers can run out. Then, too, what fits no other type goes first.
        Elsewhere, pieces with foes do, so that as few containers as can be are closed to those foes.
        """
        others = [
            other
            for other in self._holds
            if other.container.count is None or self._used[other] + (opening and other is hold) < other.container.count
        ]
        in_unlimited = taken_by_any(self._cargo, [other for other in others if other.container.count is None])
        if in_unlimited[(waiting > 0) & hold.takes].all():
            present = set(self._cargo.classes[waiting > 0].tolist())
            hostile = [each for each, foes in self._cargo.foes.items() if foes & present]
            return np.isin(self._cargo.classes, hostile).astype(np.int64), False
        in_other_type = taken_by_any(self._cargo, [other for other in others if other is not hold])
        return ranks(self._cargo.priorities, ~in_other_type), not taken_by_any(self._cargo, others)[waiting > 0].any()

    def _load_one(self, hold: Hold, waiting: Ints) -> Stowage | None:
        tiers, is_last_chance = self._outlook(hold, waiting)
        return self._loader.load(Offer(hold, self._cargo.none(), waiting, tiers, is_last_chance=is_last_chance))

    def _next_container(self, holds: list[Hold]) -> Stowage | None:
        """The cheapest, then smallest, type that takes all the rest, unless smaller loads promise to cost less."""
        loadable = loadable_pieces(self._cargo, self.useful_holds(), self._waiting)
        tried: dict[Hold, Stowage | None] = {}
        whole = None
        for hold in [hold for hold in holds if hold.might_take(loadable)][:MOST_TYPES_FOR_THE_REST]:
            stowage = tried[hold] = self._load_one(hold, loadable)
            if stowage and (stowage.counts == loadable).all():
                whole = stowage
                break
        if whole:
            # Any other way takes at least two containers.
            if 2 * (self._holds[0].container.cost or 0) >= (whole.hold.container.cost or 0):
                return whole
            holds = [hold for hold in holds if hold is not whole.hold]
        volume = float(loadable @ self._cargo.volumes)
        part = self._thriftiest_part(holds, loadable, tried)
        if whole and part:
            needed = math.ceil(volume / (part.counts @ self._cargo.volumes) - ROUNDING)
            count = part.hold.container.count
            enough = count is None or self._used[part.hold] + needed <= count
            return (
                part
                if enough and needed * (part.hold.container.cost or 0) < (whole.hold.container.cost or 0)
                else whole
            )
        return whole or part

    def _thriftiest_part(self, holds: list[Hold], loadable: Ints, tried: dict[Hold, Stowage | None]) -> Stowage | None:
        """Types are tried in the order of their rates when brim-full, while they might do better than the best."""
        volumes, best, best_rate, found = self._cargo.volumes, None, (math.inf, 0.0, 0), 0
        hopes = {hold: self._rate(hold, min(hold.room.volume, loadable * hold.takes @ volumes)) for hold in holds}
        for hold in sorted(holds, key=hopes.__getitem__):
            if hold not in tried and found < MOST_TYPES_FOR_A_PART and hopes[hold] < best_rate:
                tried[hold] = self._load_one(hold, loadable)
            if stowage := tried.get(hold):
                found += 1
                if (rate := self._rate(hold, stowage.counts @ volumes)) < best_rate:
                    best, best_rate = stowage, rate
        return best

    @staticmethod
    def _rate(hold: Hold, volume: float) -> tuple[float, float, int]:
        """Lower is better."""
        return (hold.container.cost or 0) / volume if volume else math.inf, -volume, hold.container.size.volume

    def filled_up(self) -> list[Stowage]:
        holds = [hold for hold in self._holds if self._is_available(hold)]
        return filled_up(self._loader, self.stowages, self._waiting, holds)
