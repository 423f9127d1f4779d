"""Where pieces may be: rotation, walls, door, obstacles, and each other."""

from collections.abc import Iterator

import numpy as np

from engine.checker.survey import Survey
from engine.compiled import Flags
from engine.faults import Fault
from engine.job import X, Y, Z


def rotation(survey: Survey) -> Iterator[Fault]:
    given = survey.per_piece(lambda item: item.size, np.int64)
    names = ("width", "height", "length")
    may_point_up = survey.per_piece(lambda item: [name in item.may_point_up for name in names], bool)
    same_measures = (np.sort(survey.size) == np.sort(given)).all(axis=1)
    right_side_up = ((given == survey.size[:, [Y]]) & may_point_up).any(axis=1)
    allowed = np.where(may_point_up.any(axis=1), same_measures & right_side_up, (survey.size == given).all(axis=1))
    for piece in np.flatnonzero(~allowed):
        yield survey.fault("rotation", "{} has extents that its item does not allow", piece)


def bounds(survey: Survey) -> Iterator[Fault]:
    inside, clearance = np.array(survey.container.size), survey.container.clearance
    outside = (survey.low < 0).any(axis=1) | (survey.high > inside).any(axis=1)
    far_limit = inside - (clearance.walls, clearance.roof, clearance.door)
    too_close = (survey.low[:, X] < clearance.walls) | (survey.high > far_limit).any(axis=1)
    for piece in np.flatnonzero(outside):
        yield survey.fault("bounds", "{} sticks out of the container", piece)
    for piece in np.flatnonzero(too_close & ~outside):
        yield survey.fault("clearance", "{} reaches into the clearance", piece)


def door(survey: Survey) -> Iterator[Fault]:
    opening, size = survey.container.door, survey.size
    if opening is None:
        return
    passes: Flags = size[:, X] <= opening.width
    for piece in np.flatnonzero(~passes & (size[:, Z] <= opening.width)):
        passes[piece] = int(size[piece, X]) ** 2 + int(size[piece, Z]) ** 2 <= survey.container.size.width**2
    for piece in np.flatnonzero(~passes | (size[:, Y] > opening.height)):
        yield survey.fault("door", "{} does not pass through the door", piece)


def obstacles(survey: Survey) -> Iterator[Fault]:
    if not survey.container.obstacles:
        return
    low = np.array([obstacle.corner for obstacle in survey.container.obstacles], np.int64)
    high = low + np.array([obstacle.size for obstacle in survey.container.obstacles], np.int64)
    high[:, Y] += 1
    for obstacle, piece in zip(*survey.loaded.tree.reaching_into(low, high), strict=True):
        verb = "rests on" if survey.low[piece, Y] == high[obstacle, Y] - 1 else "overlaps"
        yield survey.fault("obstacles", f"{{}} {verb} obstacle {obstacle + 1}", piece)


def overlaps(survey: Survey) -> Iterator[Fault]:
    numbers = np.arange(len(survey.low))
    for piece, later in zip(*survey.loaded.tree.outranking(survey.low, survey.high, numbers, numbers), strict=True):
        yield survey.fault("overlap", "{} overlaps {}", piece, later)


def gaps(survey: Survey) -> Iterator[Fault]:
    gap = survey.per_piece(lambda item: item.gap, np.int64)
    spaced = np.flatnonzero(gap)
    margin = gap[spaced, None] * (1, 0, 1)
    regions, others = survey.loaded.tree.reaching_into(
        survey.low[spaced] - margin, survey.high[spaced] + margin, most=2
    )
    strangers = spaced[regions] != others
    for piece, other in zip(spaced[regions[strangers]], others[strangers], strict=True):
        yield survey.fault("gap", "{} needs more room from {}", piece, other)
