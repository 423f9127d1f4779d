"""Builds a load low and long from the front wall, where it would otherwise be piled up and slid into balance.

A pile in the middle of the floor has nothing in front of it to hold it when the vehicle brakes.
"""

import math
from collections.abc import Callable

from engine.job import Y, Z
from engine.placing.container_space import Room
from engine.placing.finishing import CheckedLoad

MOST_HEIGHTS = 7


def is_slid(load: CheckedLoad) -> bool:
    """Whether a load for a trip was moved off the front wall, in a job that does not ask for the shortest load."""
    job = load.space.cargo.job
    is_for_securing = job.transport is not None and job.options.compact == "securing"
    return is_for_securing and load.space.checks_centre and _front_gap(load) > 0


def spread_from_front(load: CheckedLoad, load_into: Callable[[Room], CheckedLoad | None]) -> CheckedLoad:
    """Bisects for a height under which the same pieces balance from the front wall; else, the nearest that it finds."""
    space, cargo, best = load.space, load.space.cargo, load
    by_volume = math.ceil(load.counts @ cargo.volumes / (space.room.span(0) * space.room.span(Z)))
    lowest = max(by_volume, int(cargo.least_extents[load.counts > 0, Y].max()))
    highest = int(load.grids["y_end"].max()) - 1
    for _ in range(MOST_HEIGHTS):
        if lowest > highest or not _front_gap(best):
            break
        # The height that suits is seldom far above the one at which the load would reach the door.
        height = lowest + (highest - lowest) // 3
        if found := load_into(space.room.along(Y, 0, height)):
            best, highest = min(best, found, key=_front_gap), int(found.grids["y_end"].max()) - 1
        else:
            lowest = height + 1
    return best


def _front_gap(load: CheckedLoad) -> int:
    return int(load.loaded.low[:, Z].min())
