"""The plainest pattern, like cartons in columns. It needs no search, so it serves when time is short."""

import math
from itertools import islice, product

from engine.job import WEIGHT_SLACK, Box, Container, Item, Job, Placement, Size, most_that_fit


def in_columns(job: Job, index: int, quantity: int, room: Container) -> list[Placement]:
    """As many of these cartons as the best such pattern takes, as low as it can, layer by layer."""
    item = job.items[index]
    quantity = min(quantity, most_that_fit(item, room))

    def counts(way: Size) -> tuple[int, int, int]:
        layers = int(min(room.size.height // way.height, _most_layers(job, item, way, room)))
        deep = (room.size.length + item.gap) // (way.length + item.gap)
        return layers, deep, (room.size.width + item.gap) // (way.width + item.gap)

    def merit(way: Size) -> tuple[int, int]:
        layers, deep, across = counts(way)
        taken = min(quantity, layers * deep * across)
        return taken, -math.ceil(taken / max(deep * across, 1)) * way.height

    way = max(item.orientations, key=merit)
    return [
        Placement(index, Box((x * (way.width + item.gap), y * way.height, z * (way.length + item.gap)), way))
        for y, z, x in islice(product(*(range(min(count, quantity)) for count in counts(way))), quantity)
    ]


def _most_layers(job: Job, item: Item, way: Size, room: Container) -> float:
    outweighs_itself = item.weight and (job.rules.light_on_heavy or 1) < 1
    if item.no_top or item.floor_only or item.max_load == 0 or outweighs_itself:
        return 1
    by_weight = item.max_load * WEIGHT_SLACK // item.weight if item.max_load and item.weight else math.inf
    if item.weight and item.max_load is None and (strength := job.rules.stack_strength) is not None:
        by_weight = strength * max(room.size.height - way.height, 0) * WEIGHT_SLACK // way.height
    return 1 + min(by_weight, math.inf if item.max_layers_above is None else item.max_layers_above)
