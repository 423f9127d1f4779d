"""Which blocks a load may use if it is to grow in walls from side to side."""

import numpy as np

from engine.compiled import Flags, Records
from engine.placing.single_container import SingleContainerProblem

# Both are shares of the container's width. A block narrower than the first is a strip, and no longer than the second.
NARROWEST_WALL = 0.7
LONGEST_STRIP = 0.4
# A zone is taken to fill this share of the cross-section over its stretch.
ZONE_FILL = 0.8


def suit_walls(problem: SingleContainerProblem, blocks: Records, grids: Records) -> Flags:
    """A block of several rows must not run far ahead of the walls beside it, nor be longer than its zone will be."""
    room, first_grids = problem.space.room, blocks["first_grid"]
    longest = np.where(blocks["width"] < NARROWEST_WALL * room.x_end, LONGEST_STRIP * room.x_end, np.inf)
    if problem.rules.limits["checks_zones"]:
        zones = problem.rules.items["zone"]
        stretches = np.bincount(zones, problem.quantities * problem.volumes) / (ZONE_FILL * room.x_end * room.y_end)
        longest = np.minimum(longest, stretches[zones[grids["item"][first_grids]]])
    suited: Flags = blocks["length"] <= np.maximum(longest, np.maximum.reduceat(grids["length"], first_grids))
    return suited
