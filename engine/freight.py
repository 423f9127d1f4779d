"""Shares the cost of a plan's containers out among the cargo.

A piece's measure is the greater of its share of the container's volume and its share of the payload. Amounts are
whole numbers of cents until they are written, so the shares add up exactly.
"""

from collections import Counter
from collections.abc import Mapping, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from engine.job import Container, Item, Job
from engine.plan import LoadedContainer

# Decimal places of a share: cents, or as many as a cost has.
FEWEST_PLACES, MOST_PLACES = 2, 6
# The first of these that an item has names its consignment.
CONSIGNMENT_FIELDS = ("order", "consignee", "group", "stop")


class _Shares(NamedTuple):
    """Both by the item's index."""

    pieces: Counter[int]
    amounts: Counter[int]


def freight_json(job: Job, containers: Sequence[LoadedContainer]) -> dict[str, Any]:
    """The plan's `freight`, if the job asks for it and has costs."""
    if not job.options.freight or not containers or job.containers[0].cost is None:
        return {}
    costs = {loaded.container.id: Decimal(str(loaded.container.cost)) for loaded in containers}
    places = max(FEWEST_PLACES, *(-int(cost.normalize().as_tuple().exponent) for cost in costs.values()))
    scale = 10 ** min(places, MOST_PLACES)
    shares = {
        each: _shares_in(job, each, round(costs[each.container.id] * scale)) for each in dict.fromkeys(containers)
    }
    whole = _Shares(Counter(), Counter())
    for loaded in containers:
        whole.pieces.update(shares[loaded].pieces)
        whole.amounts.update(shares[loaded].amounts)
    freight = _by_item(job, whole, scale) | {
        "consignments": _by_consignment(job, whole, scale),
        "containers": [_by_item(job, shares[loaded], scale) for loaded in containers],
    }
    return {"freight": freight}


def _shares_in(job: Job, loaded: LoadedContainer, amount: int) -> _Shares:
    """A loaded pallet pays for the room and the weight of the whole, and its cartons share that."""
    container, counts = loaded.container, np.bincount(loaded.items).tolist()
    pieces: Counter[int] = Counter()
    measures: dict[int, Fraction] = {}
    for index in loaded.kinds[0]:
        item = job.items[index]
        inside = Counter(carton.item for carton in item.build.cartons) if item.build else {index: 1}
        parts = {inner: _measure(job.items[inner], container) * count for inner, count in inside.items()}
        rate = _measure(item, container) * counts[index] / sum(parts.values())
        for inner, count in inside.items():
            pieces[inner] += count * counts[index]
            measures[inner] = measures.get(inner, 0) + rate * parts[inner]
    return _Shares(pieces, _apportioned(amount, measures))


def _measure(item: Item, container: Container) -> Fraction:
    by_weight = item.weight / container.max_weight if container.max_weight else 0
    return Fraction(max(item.least_volume / container.volume, by_weight))


def _apportioned(amount: int, measures: Mapping[int, Fraction]) -> Counter[int]:
    """By the method of largest remainders."""
    total = sum(measures.values())
    quotas = {index: divmod(amount * measure, total) for index, measure in sorted(measures.items())}
    amounts = Counter({index: whole for index, (whole, _) in quotas.items()})
    amounts.update(sorted(quotas, key=lambda index: -quotas[index][1])[: amount - amounts.total()])
    return amounts


def _by_item(job: Job, shares: _Shares, scale: int) -> dict[str, Any]:
    items = [
        {
            "item": job.items[index].id,
            "pieces": pieces,
            "cost": shares.amounts[index] / scale,
            "cost_each": round(shares.amounts[index] / scale / pieces, MOST_PLACES),
        }
        for index, pieces in sorted(shares.pieces.items())
    ]
    return {"cost": shares.amounts.total() / scale, "items": items}


def _by_consignment(job: Job, shares: _Shares, scale: int) -> list[dict[str, Any]]:
    """Empty if no item belongs to any."""
    pieces: Counter[tuple[tuple[str, object], ...]] = Counter()
    amounts = pieces.copy()
    for index in sorted(shares.pieces):
        key = tuple((name, value) for name in CONSIGNMENT_FIELDS if (value := getattr(job.items[index], name)))[:1]
        pieces[key] += shares.pieces[index]
        amounts[key] += shares.amounts[index]
    if not any(pieces):
        return []
    return [dict(key) | {"pieces": count, "cost": amounts[key] / scale} for key, count in pieces.items()]
