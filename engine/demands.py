"""Quantities that a plan settles: ranges, multiples and sets."""

import math
from collections import Counter, defaultdict
from collections.abc import Mapping
from typing import NamedTuple

from engine.job import Item, Job


class Demand(NamedTuple):
    """A set, or one item, that is loaded in whole lots. A lot is the least that keeps the ratio and every multiple."""

    set_name: str | None
    pieces: dict[int, int]  # in one lot, by the item's index
    sets_in_a_lot: int
    least: int  # lots
    most: int | None  # None: as many as fit
    priority: int

    @property
    def tier(self) -> tuple[int, bool]:
        """Greater gets the spare room first. Sets go before single items, which can fill the gaps that sets leave."""
        return self.priority, self.set_name is not None

    def lots_in(self, counts: Mapping[int, int]) -> int:
        """The whole lots among so many pieces of each item."""
        return min(counts[index] // pieces for index, pieces in self.pieces.items())

    def lots_for(self, counts: Mapping[int, int]) -> int:
        """The fewest lots that have so many pieces of each item."""
        return max(-(-counts[index] // pieces) for index, pieces in self.pieces.items())


def demands_of(job: Job) -> list[Demand]:
    """Empty for a job without ranges, multiples and sets. Beside those, each `"max"` item is a demand too."""
    if not job.has_demands:
        return []
    members: defaultdict[str | int, dict[int, Item]] = defaultdict(dict)
    for index, item in enumerate(job.items):
        if item.is_demand or item.quantity is None:
            members[item.set_name or index][index] = item
    return [_demand(items) for items in members.values()]


def _demand(members: dict[int, Item]) -> Demand:
    items = list(members.values())
    sets = math.lcm(*(item.multiple // math.gcd(item.multiple, item.per_set) for item in items))
    least = max(-(-item.least_quantity // (item.per_set * sets)) for item in items)
    most = min((item.quantity // (item.per_set * sets) for item in items if item.quantity is not None), default=None)
    pieces = {index: item.per_set * sets for index, item in members.items()}
    return Demand(items[0].set_name, pieces, sets, least, most, max(item.priority for item in items))


def set_lots(counts: Counter[int], demand: Demand, lots: int) -> None:
    for index, pieces in demand.pieces.items():
        counts[index] = lots * pieces


def least_counts(job: Job, demands: list[Demand]) -> Counter[int]:
    """The pieces of each item that a plan must load, or list as unplaced."""
    counts = Counter({index: item.least_quantity for index, item in enumerate(job.items) if not item.build})
    for demand in demands:
        set_lots(counts, demand, demand.least)
    return counts


def unpacked(job: Job, counts: Mapping[int, int]) -> Counter[int]:
    """The same pieces, with each loaded pallet counted as its cartons."""
    pieces: Counter[int] = Counter()
    for index, count in counts.items():
        if count and (build := job.items[index].build):
            for carton in build.cartons:
                pieces[carton.item] += count
        elif count:
            pieces[index] += count
    return pieces
