"""Where pieces may be: rotation, walls, door, obstacles, and each other."""

from collections.abc import Iterator

import numpy as np

from engine.checker.context import CheckContext
from engine.checker.openings import passing
from engine.compiled import Flags
from engine.faults import Fault
from engine.job import X, Y, Z


def rotation(context: CheckContext) -> Iterator[Fault]:
    for piece in np.flatnonzero(~has_allowed_extents(context)):
        yield context.fault("rotation", "fault_rotation", piece)


def has_allowed_extents(context: CheckContext) -> Flags:
    given = context.per_piece(lambda item: item.size, np.int64)
    names = ("width", "height", "length")
    may_point_up = context.per_piece(lambda item: [name in item.may_point_up for name in names], bool)
    same_measures = (np.sort(context.size) == np.sort(given)).all(axis=1)
    right_side_up = ((given == context.size[:, [Y]]) & may_point_up).any(axis=1)
    is_as_given = (context.size == given).all(axis=1)
    allowed: Flags = np.where(may_point_up.any(axis=1), same_measures & right_side_up, is_as_given)
    return allowed


def bounds(context: CheckContext) -> Iterator[Fault]:
    container, low, high = context.container, context.low, context.high
    inside, clearance = np.array(container.size), container.clearance
    far_limit = inside - (clearance.walls, clearance.roof, clearance.door)
    beyond, within_clearance = (low < 0) | (high > inside), high > far_limit
    within_clearance[:, X] |= low[:, X] < clearance.walls
    code = "fault_bounds"
    if any(container.overhang):
        # A piece sticks out only where it is itself too large, and then has the whole floor under it that way.
        is_oversize, code = context.size > inside, "fault_overhang"
        is_too_far = (low < (-container.overhang.width, 0, 0)) | (high > inside + container.overhang)
        is_too_far[:, X] |= (low[:, X] > 0) | (high[:, X] < inside[X])
        beyond, within_clearance = np.where(is_oversize, is_too_far, beyond), within_clearance & ~is_oversize
    outside = beyond.any(axis=1)
    for piece in np.flatnonzero(outside):
        yield context.fault("bounds", code, piece)
    for piece in np.flatnonzero(within_clearance.any(axis=1) & ~outside):
        yield context.fault("clearance", "fault_clearance", piece)


def rim(context: CheckContext) -> Iterator[Fault]:
    """What sticks out above stands within the roof's opening."""
    container = context.container
    if container.top_opening and container.overhang.height:
        is_under_rim = np.zeros(len(context.low), bool)
        for axis, margin in zip((X, Z), container.rim, strict=True):
            if margin:
                is_under_rim |= (context.low[:, axis] < margin) | (
                    context.high[:, axis] > container.size[axis] - margin
                )
        for piece in np.flatnonzero(is_under_rim & (context.high[:, Y] > container.size.height)):
            yield context.fault("bounds", "fault_rim", piece)


def slopes(context: CheckContext) -> Iterator[Fault]:
    inside = context.container.size
    for slope in context.container.slopes:
        from_wall = context.low[:, X] if slope.side == "left" else inside.width - context.high[:, X]
        from_edge = context.low[:, Y] if slope.edge == "floor" else inside.height - context.high[:, Y]
        for piece in np.flatnonzero((from_wall < slope.width) & (from_edge < slope.height)):
            # Python's integers, since the products pass 64 bits.
            reach = int(from_wall[piece]) * slope.height + int(from_edge[piece]) * slope.width
            if reach < slope.width * slope.height:
                yield context.fault("slopes", "fault_slope", piece)


def door(context: CheckContext) -> Iterator[Fault]:
    container = context.container
    if container.door or not container.has_only_a_rear_door:
        rear, sides, top = passing(container, context.size)
        for piece in np.flatnonzero(~(rear | sides | top)):
            yield context.fault("door", "fault_door" if container.has_only_a_rear_door else "fault_openings", piece)


def obstacles(context: CheckContext) -> Iterator[Fault]:
    if not context.container.obstacles:
        return
    low = np.array([obstacle.corner for obstacle in context.container.obstacles], np.int64)
    high = low + np.array([obstacle.size for obstacle in context.container.obstacles], np.int64)
    high[:, Y] += 1
    for obstacle, piece in zip(*context.loaded.tree.reaching_into(low, high), strict=True):
        code = "fault_on_obstacle" if context.low[piece, Y] == high[obstacle, Y] - 1 else "fault_in_obstacle"
        yield context.fault("obstacles", code, piece, obstacle=int(obstacle) + 1)


def overlaps(context: CheckContext) -> Iterator[Fault]:
    if context.interlocks:
        pieces, laters = context.interlocks.overlapping
    else:
        numbers = np.arange(len(context.low))
        pieces, laters = context.loaded.tree.outranking(context.low, context.high, numbers, numbers)
    for piece, later in zip(pieces, laters, strict=True):
        yield context.fault("overlap", "fault_overlap", piece, later)


def gaps(context: CheckContext) -> Iterator[Fault]:
    if not any(item.gap for item in context.kinds):
        return
    gap = context.per_piece(lambda item: item.gap, np.int64)
    spaced = np.flatnonzero(gap)
    margin = gap[spaced, None] * (1, 0, 1)
    regions, others = context.loaded.tree.reaching_into(
        context.low[spaced] - margin, context.high[spaced] + margin, most=2
    )
    strangers = spaced[regions] != others
    for piece, other in zip(spaced[regions[strangers]], others[strangers], strict=True):
        yield context.fault("gap", "fault_gap", piece, other)
