"""Which few container types to stock for a job's orders.

Each order is packed in all types together and in each alone. Choices of types are compared by the best of the known
packings that each allows; the likeliest have their orders packed again, since a mix may do better. So a choice's
figures are those of checked packings, and only the claim that no other choice is better is a heuristic.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from engine.job import Container, Item, Job
from engine.result import Plan, StockChoice

# With more ways to choose so many types, the last choice is extended, and improved by swapping one type at a time.
MOST_CHOICES_COMPARED = 2_000
CHOICES_PACKED_AGAIN = 3

Types = int
"""A set of types, with a bit for each index into the job's containers."""
Search = Callable[[str, Sequence[Container]], Plan | None]


class Price(NamedTuple):
    """Less is better, field by field, as in the ranking of plans."""

    orders_left: float
    cost: float
    containers: float
    volume: float  # in cubic metres


LEFT_OUT = Price(1, 0, 0, 0)


class Packing(NamedTuple):
    """The best that a search made of one order with the `allowed` types. One that is left out uses none."""

    price: Price
    allowed: Types
    used: Types
    containers: tuple[int, ...]
    is_proved: bool


class _CancelledError(Exception):
    pass


def stock_choices(
    job: Job, plans: dict[str, Plan | None], search: Search, is_late: Callable[[], bool]
) -> tuple[StockChoice, ...]:
    """For 1, 2, 3… types, as long as more of them gain anything. There are none if `search` gives None.

    `plans` has each order's plan in all types without their counts, where that is known.
    """
    try:
        return tuple(_Stock(job, plans, search, is_late).choices())
    except _CancelledError:
        return ()


class _Stock:
    def __init__(self, job: Job, plans: dict[str, Plan | None], search: Search, is_late: Callable[[], bool]) -> None:
        self._job, self._search, self._is_late = job, search, is_late
        self._types = [replace(container, count=None) for container in job.containers]
        self._index_by_id = {container.id: index for index, container in enumerate(self._types)}
        self._singles = [1 << index for index in range(len(self._types))]
        self._all = sum(self._singles)
        self._packings = {order: [self._packing(self._all, plan)] if plan else [] for order, plan in plans.items()}
        for types in (self._all, *self._singles):
            self._pack_in(types)
        self._tabulate()

    def choices(self) -> Iterator[StockChoice]:
        best, last_price = 0, self._price(0)
        for size in range(1, len(self._types) + 1):
            for types in self._ranked(size, best)[:CHOICES_PACKED_AGAIN]:
                self._pack_in(types, while_there_is_time=True)
            self._tabulate()
            best = self._ranked(size, best)[0]
            if (price := self._price(best)) < last_price:
                last_price = price
                yield self._choice(best, price)
            if price <= self._price(self._all):
                return

    def _pack_in(self, types: Types, *, while_there_is_time: bool = False) -> None:
        """Skips an order for which a search with these types or more has made do with these."""
        allowed = [each for each, bit in zip(self._types, self._singles, strict=True) if bit & types]
        for order, packings in self._packings.items():
            if _settling(packings, types) or (while_there_is_time and self._is_late()):
                continue
            items = (self._job.items[index] for index in self._job.orders[order])
            if any(item.quantity and not any(_may_hold(each, item) for each in allowed) for item in items):
                packings.append(Packing(LEFT_OUT, types, 0, (), True))
            elif plan := self._search(order, allowed):
                packings.append(self._packing(types, plan))
            else:
                raise _CancelledError

    def _packing(self, allowed: Types, plan: Plan) -> Packing:
        if plan.layout.unplaced:
            return Packing(LEFT_OUT, allowed, 0, (), plan.search.proved)
        used = [loaded.container for loaded in plan.layout.containers]
        volume = self._job.units.cubic_metres(sum(each.size.volume for each in used))
        price = Price(0, round(sum(each.cost or 0 for each in used), 6), len(used), volume)
        indexes = tuple(self._index_by_id[each.id] for each in used)
        return Packing(price, allowed, sum({1 << index for index in indexes}), indexes, plan.search.proved)

    def _tabulate(self) -> None:
        """A row for each order, with its packings from the best on, and at its end always the way of leaving it out."""
        width = max(map(len, self._packings.values()), default=0) + 1
        self._used = np.zeros((len(self._packings), width), np.int64)
        self._prices = np.tile(np.array(LEFT_OUT, float), (len(self._packings), width, 1))
        for row, packings in enumerate(self._packings.values()):
            packings.sort()
            self._used[row, : len(packings)] = [each.used for each in packings]
            self._prices[row, : len(packings)] = [each.price for each in packings]

    def _price(self, types: Types) -> Price:
        columns = ((self._used & ~types) == 0).argmax(axis=1)
        return Price(*self._prices[np.arange(len(columns)), columns].sum(axis=0).round(9).tolist())

    def _ranked(self, size: int, smaller: Types) -> list[Types]:
        """Choices of so many types, the best first. `smaller` is the best with one type less."""
        if math.comb(len(self._singles), size) <= MOST_CHOICES_COMPARED:
            return sorted(map(sum, combinations(self._singles, size)), key=self._price)
        prices = {smaller | bit: self._price(smaller | bit) for bit in self._singles if not bit & smaller}
        tried = None
        while (best := min(prices, key=prices.__getitem__)) != tried:
            tried = best
            swaps = (best ^ one ^ other for one, other in combinations(self._singles, 2))
            prices |= {types: self._price(types) for types in swaps if types.bit_count() == size}
        return sorted(prices, key=prices.__getitem__)

    def _choice(self, types: Types, price: Price) -> StockChoice:
        counts: Counter[int] = Counter()
        left_out = []
        for order, packings in self._packings.items():
            best = next((each for each in packings if not each.used & ~types), None)
            if best and best.price != LEFT_OUT:
                counts.update(best.containers)
            else:
                left_out.append(order)
        proved = (types.bit_count() == 1 and all(map(self._is_proved, self._singles))) or (
            price == self._price(self._all) and self._is_proved(self._all)
        )
        return StockChoice(tuple(sorted(counts.items())), tuple(left_out), proved)

    def _is_proved(self, types: Types) -> bool:
        """Whether no order can be packed better in these types than it is."""
        return all(any(each.is_proved for each in _settling(packings, types)) for packings in self._packings.values())


def _settling(packings: list[Packing], types: Types) -> list[Packing]:
    return [each for each in packings if not each.used & ~types and not types & ~each.allowed]


def _may_hold(container: Container, item: Item) -> bool:
    room = container.outline
    return any(all(own <= most for own, most in zip(way, room, strict=True)) for way in item.orientations)
