"""How many lots no plan can pass."""

import math
from collections.abc import Iterable, Sequence

from engine.demands import Demand
from engine.job import Container, Item, Job, most_that_fit

# Longer rows, counted in the greatest common divisor of a piece's extents, are taken to fill the room.
LONGEST_ROW = 100_000


def most_lots(job: Job, demand: Demand, containers: Sequence[tuple[Container, int]]) -> int:
    """In so many containers of each type, by the item of which they take the fewest lots."""
    most = min(
        sum(most_pieces(job.items[index], container) * count for container, count in containers) // pieces
        for index, pieces in demand.pieces.items()
    )
    return most if demand.most is None else min(most, demand.most)


def most_pieces(item: Item, container: Container) -> int:
    """Of one item, whatever else is aboard.

    Take the other cargo away and push the pieces into a corner: along each axis they then end where a row of them can
    end. So they lie within the box of the longest rows that fit, and have no more than its volume.
    """
    most = most_that_fit(item, container)
    if item.shares_its_box or item.pallet:
        return most
    room = container.outline
    ways = [way for way in item.orientations if all(extent <= side for extent, side in zip(way, room, strict=True))]
    rows = (_longest_row({way[axis] for way in ways}, side) for axis, side in enumerate(room))
    return min(most, math.prod(rows) // item.size.volume) if ways else 0


def _longest_row(extents: Iterable[int], side: int) -> int:
    unit = math.gcd(*extents)
    if (room := side // unit) > LONGEST_ROW:
        return side
    # Bit n is set if a row can be n units long.
    lengths, within = 1, (2 << room) - 1
    for extent in extents:
        shift = extent // unit
        while shift <= room:
            lengths, shift = (lengths | lengths << shift) & within, 2 * shift
    return (lengths.bit_length() - 1) * unit
