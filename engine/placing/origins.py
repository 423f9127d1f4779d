"""Candidate corners for the methods that place one piece at a time."""

from typing import NamedTuple

import numpy as np

from engine.compiled import Ints, Record, Records, inlined, inner, new_record, record_type
from engine.placing.records import LoadState, Rules, contains, copy_bounds, overlap, shape_grid, shift
from engine.placing.rules.admission import admits
from engine.placing.rules.floor import space_out
from engine.placing.rules.neighbours import step_aside
from engine.placing.single_container import SingleContainerProblem

# An origin that finds no room in the list is forgotten: the load may then be emptier, but never wrong.
MOST_ORIGINS = 20_000

# A box whose near corner (its right one, if `from_right`) a piece may take. Its far bounds only tell how far the
# edges through that corner are free, so a piece within them may still meet another. `refused` is the last item that
# could not go here, and `base_area` is the top of the piece that made the origin.
ORIGIN = record_type(
    refused=int,
    x=int,
    y=int,
    z=int,
    x_end=int,
    y_end=int,
    z_end=int,
    from_right=bool,
    is_deferred=bool,
    base_area=float,
)
# `next_piece` is where a pass over the pieces goes on in the next slice.
PROGRESS = record_type(origins=int, next_piece=int, least_width=int, least_height=int, least_length=int)


class Placer(NamedTuple):
    load_state: LoadState
    origins: Records
    progress: Record
    ways: Records  # orientations; item i's are ways[first_way[i] : first_way[i + 1]]
    first_way: Ints

    @staticmethod
    def of(problem: SingleContainerProblem, load_state: LoadState, ways: Records) -> "Placer":
        progress = new_record(PROGRESS, **{f"least_{name}": ways[name].min() for name in ("width", "height", "length")})
        return Placer(
            load_state,
            np.empty(MOST_ORIGINS, ORIGIN),
            progress,
            ways,
            np.searchsorted(ways["item"], np.arange(len(problem.kinds) + 1)),
        )


@inner
def add_origin(rules: Rules, placer: Placer, corner: tuple[int, int, int], from_right: bool) -> bool:
    """Appends an origin that reaches the room's walls, unless no piece could fit there or the list has it."""
    progress, room = placer.progress, rules.room
    if progress.origins == len(placer.origins):
        return False
    new = placer.origins[progress.origins]
    copy_bounds(room, new)
    new.y, new.z = corner[1], max(corner[2], room.z)
    new.x, new.x_end = (room.x, min(corner[0], room.x_end)) if from_right else (max(corner[0], room.x), room.x_end)
    new.from_right, new.is_deferred, new.refused, new.base_area = from_right, False, -1, 0.0
    if not has_room(placer, new):
        return False
    for other in placer.origins[: progress.origins]:
        if (
            other.y == new.y
            and other.z == new.z
            and other.from_right == from_right
            and corner_x(other) == corner_x(new)
        ):
            return False
    progress.origins += 1
    return True


@inlined
def corner_x(origin: Record) -> int:
    """Of the first step of width that a piece would take."""
    return int(origin.x_end - 1 if origin.from_right else origin.x)


@inlined
def has_room(placer: Placer, origin: Record) -> bool:
    wide, high = (
        origin.x_end - origin.x >= placer.progress.least_width,
        origin.y_end - origin.y >= placer.progress.least_height,
    )
    return bool(wide and high and origin.z_end - origin.z >= placer.progress.least_length)


@inlined
def cut_edges(origin: Record, box: Record) -> bool:
    """Shortens the origin's edges that run into the box. True if the box covers the corner itself."""
    x = corner_x(origin)
    on_x, on_y, on_z = box.x <= x < box.x_end, box.y <= origin.y < box.y_end, box.z <= origin.z < box.z_end
    if on_x and on_y and box.z > origin.z:
        origin.z_end = min(origin.z_end, box.z)
    elif on_x and on_z and box.y > origin.y:
        origin.y_end = min(origin.y_end, box.y)
    elif on_y and on_z and box.x > x and not origin.from_right:
        origin.x_end = min(origin.x_end, box.x)
    elif on_y and on_z and box.x_end <= x and origin.from_right:
        origin.x = max(origin.x, box.x_end)
    # A new top at its level may be the support that a refused piece lacked.
    if box.y_end == origin.y:
        origin.refused = -1
    return bool(on_x and on_y and on_z)


@inlined
def within_edges(origin: Record, way: Record) -> bool:
    return bool(
        (way.width <= origin.x_end - origin.x)
        & (way.height <= origin.y_end - origin.y)
        & (way.length <= origin.z_end - origin.z)
    )


@inner
def try_piece(rules: Rules, load_state: LoadState, origin: Record, way: Record) -> bool:
    """Stages a piece at an origin, clear of its neighbours' gaps, and tells whether it may stay."""
    piece, one = load_state.grids[load_state.tally.grids], min(way.width, 1)
    shape_grid(piece, way, rules.items[way.item].gap, one, one, one)
    shift(piece, origin.x_end - way.width if origin.from_right else origin.x, origin.y, origin.z)
    if rules.limits.has_gaps:
        step_aside(load_state, piece, piece.gap, origin.from_right)
    if rules.limits.checks_floor:
        space_out(rules, load_state, rules.room.z_end)
    if not contains(rules.room, piece):
        return False
    for obstacle in rules.obstacles:
        if overlap(piece, obstacle):
            return False
    for index in range(load_state.tally.grids - 1, -1, -1):
        if overlap(piece, load_state.grids[index]):
            cut_edges(origin, load_state.grids[index])
            return False
    return admits(rules, load_state, one)
