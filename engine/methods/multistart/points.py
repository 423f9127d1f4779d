"""Potential points: extreme points, with corners on a piece's right side where it closes a row."""

from engine.compiled import Record, inlined, inner, kernel
from engine.placing.origins import Placer, add_origin, corner_x, cut_edges, has_room
from engine.placing.records import Rules


@kernel
def open_points(rules: Rules, placer: Placer) -> None:
    """The two front corners of the floor, and the points of the obstacles and of what is already placed."""
    room = rules.room
    placer.progress.origins = 0
    for from_right in (False, True):
        add_origin(rules, placer, (room.x_end if from_right else room.x, room.y, room.z), from_right)
    for obstacle in rules.obstacles:
        add_points(rules, placer, obstacle, False)
    for grid in placer.load_state.grids[: placer.load_state.tally.grids]:
        add_points(rules, placer, grid, False)
    activate_points(placer)


@inlined
def add_points(rules: Rules, placer: Placer, box: Record, above_base: bool) -> None:
    """Updates the points for a new box. One that it covers is lifted onto it, and deferred until the last stage."""
    origins, kept = placer.origins, 0
    for index in range(placer.progress.origins):
        point = origins[index]
        if cut_edges(point, box):
            point.y, point.y_end, point.z_end = box.y_end, rules.room.y_end, rules.room.z_end
            point.x, point.x_end = (rules.room.x, point.x_end) if point.from_right else (point.x, rules.room.x_end)
            point.is_deferred, point.refused = True, -1
        if has_room(placer, point):
            origins[kept] = origins[index]
            kept += 1
    placer.progress.origins = kept
    area = float(box.x_end - box.x) * (box.z_end - box.z)
    closes_row = rules.room.x_end - box.x_end < placer.progress.least_width
    corners = (
        (box.x, box.y_end, box.z, False, True),
        (box.x, box.y, box.z_end, False, True),
        (box.x_end, box.y, box.z, False, not closes_row),
        (box.x_end, box.y, box.z_end, True, closes_row),
        (box.x_end, box.y_end, box.z, True, closes_row or above_base),
        (box.x, box.y, box.z, True, box.y == 0),
    )
    for x, y, z, from_right, wanted in corners:
        if wanted:
            _add_point(rules, placer, (x, y, z), from_right, area)


@inner
def _add_point(rules: Rules, placer: Placer, corner: tuple[int, int, int], from_right: bool, area: float) -> None:
    """A point in the air is projected down onto what is under it; one inside a piece is dropped."""
    x, y, z = corner[0] - from_right, 0, corner[2]
    for grid in placer.load_state.grids[: placer.load_state.tally.grids]:
        if grid.x <= x < grid.x_end and grid.z <= z < grid.z_end and grid.y <= corner[1]:
            if grid.y_end > corner[1]:
                return
            if grid.y_end > y:
                y, area = grid.y_end, float(grid.width) * grid.length
    for point in placer.origins[: placer.progress.origins]:
        if point.y == y and point.z == z and point.from_right == from_right and corner_x(point) == x:
            point.is_deferred, point.base_area = False, area
            return
    if add_origin(rules, placer, (corner[0], y, z), from_right):
        placer.origins[placer.progress.origins - 1].base_area = area


@kernel
def activate_points(placer: Placer) -> None:
    for point in placer.origins[: placer.progress.origins]:
        point.is_deferred, point.refused = False, -1
