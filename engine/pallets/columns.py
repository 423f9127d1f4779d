"""The plainest pattern, like cartons in columns. It needs no search, so it serves when time is short."""

import math
from itertools import islice, product

from engine.job import Box, Container, Job, Placement, Size, most_that_fit
from engine.placing.tiers import most_tiers


def in_columns(job: Job, index: int, quantity: int, room: Container) -> list[Placement]:
    """As many of these cartons as the best such pattern takes, as low as it can, layer by layer."""
    item = job.items[index]
    quantity = min(quantity, most_that_fit(item, room))

    def rise(way: Size) -> int:
        return item.rise if way.height == item.size.height and not item.gap else way.height

    def counts(way: Size) -> tuple[int, int, int]:
        layers = most_tiers(job, item, way.height, rise(way), room, room.size.height)
        deep = (room.size.length + item.gap) // (way.length + item.gap)
        return layers, deep, (room.size.width + item.gap) // (way.width + item.gap)

    def merit(way: Size) -> tuple[int, int]:
        layers, deep, across = counts(way)
        taken = min(quantity, layers * deep * across)
        return taken, -(math.ceil(taken / max(deep * across, 1)) - 1) * rise(way) - way.height

    way = max(item.orientations, key=merit)
    return [
        Placement(index, Box((x * (way.width + item.gap), y * rise(way), z * (way.length + item.gap)), way))
        for y, z, x in islice(product(*(range(min(count, quantity)) for count in counts(way))), quantity)
    ]
