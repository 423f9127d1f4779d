"""The mixes of some container types, the best first."""

import heapq
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from engine.compiled import Ints

Price = tuple[float, int, int]  # cost, containers and their volume: lower is better, as in the ranking


class Offer(NamedTuple):
    """A container type."""

    cost: float
    volume: int
    available: int | None


class Mixes(NamedTuple):
    prices: list[Price]
    types: list[tuple[int, ...]]  # of each container
    counts: Ints  # [mix, type]


def price_of(offers: tuple[Offer, ...], types: tuple[int, ...] | list[int]) -> Price:
    costs, volumes, _ = zip(*map(offers.__getitem__, types), strict=True)
    return round(sum(costs), 6), len(types), sum(volumes)


# The orders of a shop all have the same types.
@lru_cache(maxsize=32)
def best_mixes(offers: tuple[Offer, ...], most: int, most_containers: int) -> Mixes:
    """Fewer than `most` if there are no more. The offers are sorted, and each is available at least once.

    A mix is its types in order. It follows from one that is no worse: by one more container, or by the next type for
    the last container.
    """
    queue: list[tuple[Price, tuple[int, ...]]] = [(price_of(offers, (0,)), (0,))]
    prices: list[Price] = []
    mixes: list[tuple[int, ...]] = []
    while queue and len(mixes) < most:
        price, mix = heapq.heappop(queue)
        prices.append(price)
        mixes.append(mix)
        last = mix[-1]
        for following in ((*mix, last + (mix.count(last) == offers[last].available)), (*mix[:-1], last + 1)):
            if following[-1] < len(offers) and len(following) <= most_containers:
                heapq.heappush(queue, (price_of(offers, following), following))
    counts = np.zeros((len(mixes), len(offers)), np.int64)
    np.add.at(counts, (np.repeat(np.arange(len(mixes)), list(map(len, mixes))), np.concatenate(mixes)), 1)
    return Mixes(prices, mixes, counts)
