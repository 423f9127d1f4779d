"""How far cargo on the floor could shift, which is what dunnage has to fill."""

import numpy as np

from engine.job import X, Y, Z
from engine.plan import LoadedContainer

MOST_LINES = 400


def widest_void(loaded: LoadedContainer, axis: int) -> int:
    """The greatest sum of empty floor along a wall-to-wall line through the middle of a piece."""
    other = Z if axis == X else X
    lowest = loaded.low[:, Y] == loaded.low[:, Y].min()
    low, high = loaded.low[lowest], loaded.high[lowest]
    lines = np.unique((low[:, other] + high[:, other]) // 2)
    lines = lines[:: -(-len(lines) // MOST_LINES)]
    # A piece adds its extent to each line that crosses it: a running sum over where that starts and ends.
    changes = np.zeros(len(lines) + 1, np.int64)
    np.add.at(changes, np.searchsorted(lines, low[:, other]), high[:, axis] - low[:, axis])
    np.add.at(changes, np.searchsorted(lines, high[:, other]), low[:, axis] - high[:, axis])
    sloped = sum(slope.width for slope in loaded.container.slopes if slope.edge == "floor") * (axis == X)
    # The boxes of staggered pieces cross, so their extents can add up to more than the load's own.
    return loaded.container.size[axis] - sloped - min(int(changes.cumsum()[:-1].min()), int(loaded.extent[axis]))
