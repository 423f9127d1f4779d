"""The boxes that a container's room consists of. Each is a container of its own to the search and the checker.

A hold is a deck, a step or a body; or, beside a wall that slopes up from the floor, the wing and the room next to it.
"""

import math
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from engine.job import Balance, Box, Container, Deck, Door, Overhang, Size, Slope, Walls, X, Y, Z

MOST_TREADS = 16
TREADS_ACROSS = 150  # a tread's edge is a whole multiple of a power of ten, of which the width has at least this many

Corner = tuple[int, int, int]


class Hold(NamedTuple):
    """`container` is measured from `corner`. It has only the limits that hold for this part by itself."""

    name: str
    corner: Corner
    container: Container


@lru_cache(maxsize=256)
def deck_holds(container: Container) -> tuple[Hold, ...]:
    return tuple(_deck_hold(container, deck) for deck in container.decks)


@lru_cache(maxsize=256)
def wing_holds(container: Container) -> tuple[Hold, ...]:
    """The room over the level floor, and then each wing, whose floor is a filler that levels its slope."""
    slopes = {slope.side: slope for slope in container.slopes if slope.edge == "floor"}
    (width, height, length), walls = container.size, container.clearance.walls
    left, right = (max(slopes[side].width if side in slopes else 0, walls) for side in ("left", "right"))
    parts = [("floor", left, 0, width - left - right)]
    parts += [
        (side, walls if side == "left" else width - each.width, each.height, each.width - walls)
        for side, each in slopes.items()
    ]
    whole = replace(
        container, slopes=(), axles=(), balance=Balance(), clearance=container.clearance._replace(walls=0), walls=None
    )
    holds = tuple(
        Hold(name, (x, y, 0), _part_of(whole, Box((x, y, 0), Size(across, height - y, length))))
        for name, x, y, across in parts
        if across > 0 and height - y > container.clearance.roof
    )
    return holds if len(holds) > 1 else ()


def slopes_as_obstacles(container: Container) -> tuple[Box, ...]:
    """Stairs that cover each slope. Cargo that is clear of them is clear of the slope."""
    return tuple(tread for slope in container.slopes for tread in _treads(container.size, slope))


def obstacles_within(obstacles: tuple[Box, ...], room: Box) -> tuple[Box, ...]:
    """Their parts in the room, measured from its corner."""
    found = []
    for corner, size in obstacles:
        x, y, z = (max(corner[axis] - room.corner[axis], 0) for axis in (X, Y, Z))
        ends = (min(corner[axis] + size[axis] - room.corner[axis], room.size[axis]) for axis in (X, Y, Z))
        part = Size(*(end - start for start, end in zip((x, y, z), ends, strict=True)))
        if min(part) > 0:
            found.append(Box((x, y, z), part))
    return tuple(found)


def _part_of(container: Container, room: Box) -> Container:
    return replace(container, size=room.size, obstacles=obstacles_within(container.obstacles, room))


def _deck_hold(container: Container, deck: Deck) -> Hold:
    stacked = [other for other in container.decks if other.z < deck.z + deck.length and deck.z < other.z + other.length]
    is_covered = any(other.y > deck.y for other in stacked)
    is_last = deck.z + deck.length == container.size.length
    # Decks that lie over each other share the walls.
    share = deck.height / sum(other.height for other in stacked)
    overhang, door, corner = container.overhang, container.door, (0, deck.y, deck.z)
    limits = [limit for limit in (deck.max_weight, container.max_weight) if limit is not None]
    hold = replace(
        _part_of(container, Box(corner, Size(container.size.width, deck.height, deck.length))),
        decks=(),
        max_weight=min(limits, default=None),
        axles=deck.axles,
        door=door and Door(door.width, max(min(door.height - deck.y, deck.height), 0)),
        openings=tuple(each for each in container.openings if each != "top" or not is_covered),
        overhang=Overhang(overhang.width, overhang.height * (not is_covered), overhang.length * is_last),
        walls=container.walls and Walls(*(wall and wall * share for wall in container.walls)),
    )
    return Hold(deck.name, corner, hold)


def _treads(inside: Size, slope: Slope) -> list[Box]:
    grain = 10 ** max(math.floor(math.log10(inside.width / TREADS_ACROSS)), 0)
    edges = {
        min(-(-slope.width * number // (MOST_TREADS * grain)) * grain, inside.width)
        for number in range(MOST_TREADS + 1)
    }
    treads = []
    for near, far in pairwise(sorted(edges)):
        height = -(-slope.height * (slope.width - near) // slope.width)
        # Nothing may stand on an obstacle, so the highest tread ends just below the top of the slope.
        height = min(height, slope.height - 1) if slope.edge == "floor" else height
        x = near if slope.side == "left" else inside.width - far
        y = 0 if slope.edge == "floor" else inside.height - height
        if height > 0:
            treads.append(Box((x, y, 0), Size(far - near, height, inside.length)))
    return treads
