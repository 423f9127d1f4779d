"""Where pieces may be: rotation, walls, door, obstacles, and each other."""

from collections.abc import Iterator

import numpy as np

from engine.checker.context import CheckContext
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
    inside, clearance = np.array(context.container.size), context.container.clearance
    outside = (context.low < 0).any(axis=1) | (context.high > inside).any(axis=1)
    far_limit = inside - (clearance.walls, clearance.roof, clearance.door)
    too_close = (context.low[:, X] < clearance.walls) | (context.high > far_limit).any(axis=1)
    for piece in np.flatnonzero(outside):
        yield context.fault("bounds", "fault_bounds", piece)
    for piece in np.flatnonzero(too_close & ~outside):
        yield context.fault("clearance", "fault_clearance", piece)


def door(context: CheckContext) -> Iterator[Fault]:
    opening, size = context.container.door, context.size
    if opening is None:
        return
    passes: Flags = size[:, X] <= opening.width
    for piece in np.flatnonzero(~passes & (size[:, Z] <= opening.width)):
        passes[piece] = int(size[piece, X]) ** 2 + int(size[piece, Z]) ** 2 <= context.container.size.width**2
    for piece in np.flatnonzero(~passes | (size[:, Y] > opening.height)):
        yield context.fault("door", "fault_door", piece)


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
    numbers = np.arange(len(context.low))
    for piece, later in zip(*context.loaded.tree.outranking(context.low, context.high, numbers, numbers), strict=True):
        yield context.fault("overlap", "fault_overlap", piece, later)


def gaps(context: CheckContext) -> Iterator[Fault]:
    gap = context.per_piece(lambda item: item.gap, np.int64)
    spaced = np.flatnonzero(gap)
    margin = gap[spaced, None] * (1, 0, 1)
    regions, others = context.loaded.tree.reaching_into(
        context.low[spaced] - margin, context.high[spaced] + margin, most=2
    )
    strangers = spaced[regions] != others
    for piece, other in zip(spaced[regions[strangers]], others[strangers], strict=True):
        yield context.fault("gap", "fault_gap", piece, other)
