"""What containers cost, and the least that some cargo can cost."""

import math
from collections.abc import Mapping

import numpy as np

from engine.placing.container_space import ContainerSpace
from engine.placing.multi_container import Cost
from engine.planning.fewest import ROUNDING


def cost_for(used: Mapping[ContainerSpace, int], spare: list[ContainerSpace] | None = None, volume: float = 0) -> Cost:
    """For the containers used, and at least as many of the spare types as have room for a further volume."""
    cost = sum(space.price[0] * count for space, count in used.items())
    containers, size = sum(used.values()), sum(space.price[1] * count for space, count in used.items())
    if volume > 0 and spare:
        rooms = np.array([space.room.volume for space in spare]) * (1 + ROUNDING)
        more = math.ceil(volume / rooms.max())
        cost += _least_total(np.array([space.price[0] for space in spare], float), rooms, volume)
        size += int(_least_total(np.array([space.price[1] for space in spare], float), rooms, volume) * (1 - ROUNDING))
        containers += more
    return round(cost, 6), containers, size


def _least_total(prices: np.ndarray, rooms: np.ndarray, volume: float) -> float:
    """Exact for one container and for two; for more, at the best rate."""
    one = prices[rooms >= volume].min(initial=math.inf)
    two = np.add.outer(prices, prices)[np.add.outer(rooms, rooms) >= volume].min(initial=math.inf)
    more = max(max(math.ceil(volume / rooms.max()), 3) * prices.min(), volume * (prices / rooms).min())
    return float(min(one, two, more))
