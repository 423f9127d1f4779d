"""The order in which to paint boxes so that the near ones cover the far ones."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from loads.reports.blocks import AXES, Block, Triple, X, Y, replaced


class Part(NamedTuple):
    """All or some of the block that has this index."""

    block: int
    low: Triple
    high: Triple


def far_to_near(blocks: Sequence[Block]) -> Iterator[Part]:
    """Parts space by planes: what is beyond a plane cannot cover what is before it.

    Three boxes can cover each other in a ring, so no order of whole boxes always serves. A block is cut where no
    plane passes between the blocks. The order holds for every view from the left, from above or from the door.
    """
    pending = [[Part(index, block.low, block.high) for index, block in enumerate(blocks)]]
    while pending:
        parts = pending.pop()
        plane = _best_plane(parts) if len(parts) > 1 else None
        if plane is None:
            yield from sorted(parts, key=lambda part: part.low[Y:])
            continue
        axis, level = plane
        below = [
            part if part.high[axis] <= level else part._replace(high=replaced(part.high, axis, level))
            for part in parts
            if part.low[axis] < level
        ]
        above = [
            part if part.low[axis] >= level else part._replace(low=replaced(part.low, axis, level))
            for part in parts
            if part.high[axis] > level
        ]
        pending += [below, above] if axis == X else [above, below]


def far_to_near_along(blocks: Sequence[Block], axis: int) -> list[Part]:
    """For a view straight along an axis, where an order of whole boxes always serves."""
    parts = (Part(index, block.low, block.high) for index, block in enumerate(blocks))
    return sorted(parts, key=lambda part: -part.low[X] if axis == X else part.high[axis])


def _best_plane(parts: list[Part]) -> tuple[int, int] | None:
    """One with a whole part on each side, that cuts few and leaves the sides even. None among boxes that overlap."""
    best = None
    for axis in AXES:
        lows, highs = sorted(part.low[axis] for part in parts), sorted(part.high[axis] for part in parts)
        for level in set(highs):
            below, above = bisect_right(highs, level), len(parts) - bisect_left(lows, level)
            if above:
                cut = len(parts) - below - above
                candidate = (cut / min(below, above), abs(below - above), axis, level)
                best = candidate if best is None else min(best, candidate)
    return best and best[2:]
