"""Extreme points, after Crainic, Perboli and Tadei: a box's corners, each projected toward the origin."""

from typing import NamedTuple

import numpy as np

from engine.compiled import Record, Records, expanded, inlined, inner
from engine.placing.bins import Bins, Types, load_state_at
from engine.placing.multi_container import MultiContainerProblem
from engine.placing.origins import ORIGIN, PROGRESS, Placer, add_origin, cut_edges
from engine.placing.records import Rules

POINTS_PER_BOX = 7


class Points(NamedTuple):
    """A row for each slot of the bins. An origin's far bounds are its residual space."""

    origins: Records
    progress: Records

    @staticmethod
    def of(problem: MultiContainerProblem, bins: Bins) -> "Points":
        types, (slots, rows) = problem.types, bins.grids.shape
        progress = np.zeros(slots, PROGRESS)
        for name in ("width", "height", "length"):
            progress[f"least_{name}"] = types.ways[name].min()
        boxes = rows + np.diff(types.first_obstacle).max()
        return Points(np.empty((slots, POINTS_PER_BOX * boxes), ORIGIN), progress)


@expanded
def placer_at(types: Types, bins: Bins, points: Points, slot: int) -> Placer:
    first_way = types.first_way[bins.type_at[slot]]
    return Placer(load_state_at(bins, slot), points.origins[slot], points.progress[slot], types.ways, first_way)


@inner
def find_points(rules: Rules, placer: Placer) -> None:
    """Anew, for all that is in the container."""
    room = rules.room
    placer.progress.origins = 0
    _add_point(rules, placer, room.x, room.y, room.z)
    for obstacle in rules.obstacles:
        _add_corners(rules, placer, obstacle)
    for grid in placer.load_state.grids[: placer.load_state.tally.grids]:
        _add_corners(rules, placer, grid)


@inner
def update_points(rules: Rules, placer: Placer) -> None:
    """For the piece that went in last."""
    piece, kept = placer.load_state.grids[placer.load_state.tally.grids - 1], 0
    for index in range(placer.progress.origins):
        if not cut_edges(placer.origins[index], piece):
            placer.origins[kept] = placer.origins[index]
            kept += 1
    placer.progress.origins = kept
    _add_corners(rules, placer, piece)


@inner
def _add_corners(rules: Rules, placer: Placer, box: Record) -> None:
    for beyond in range(3):
        x, y = box.x_end if beyond == 0 else box.x, box.y_end if beyond == 1 else box.y
        z = box.z_end if beyond == 2 else box.z
        x_wall, y_wall, z_wall = _projections(placer, x, y, z)
        if beyond != 0:
            _add_point(rules, placer, x_wall, y, z)
        if beyond != 1:
            _add_point(rules, placer, x, y_wall, z)
        if beyond != 2:
            _add_point(rules, placer, x, y, z_wall)
    # Both projections of the top corner may leave the top that would hold a piece.
    if rules.limits.support > 0:
        _add_point(rules, placer, box.x, box.y_end, box.z)


@inlined
def _projections(placer: Placer, x: int, y: int, z: int) -> tuple[int, int, int]:
    """How far back a point can go along each axis before it meets a piece or a wall."""
    x_wall = y_wall = z_wall = 0
    for grid in placer.load_state.grids[: placer.load_state.tally.grids]:
        on_x, on_y = (grid.x <= x) & (x < grid.x_end), (grid.y <= y) & (y < grid.y_end)
        on_z = (grid.z <= z) & (z < grid.z_end)
        x_wall = max(x_wall, grid.x_end * (on_y & on_z & (grid.x_end <= x)))
        y_wall = max(y_wall, grid.y_end * (on_x & on_z & (grid.y_end <= y)))
        z_wall = max(z_wall, grid.z_end * (on_x & on_y & (grid.z_end <= z)))
    return x_wall, y_wall, z_wall


@inlined
def _add_point(rules: Rules, placer: Placer, x: int, y: int, z: int) -> None:
    progress, room = placer.progress, rules.room
    if (
        x + progress.least_width > room.x_end
        or y + progress.least_height > room.y_end
        or z + progress.least_length > room.z_end
    ):
        return
    if add_origin(rules, placer, (x, y, z), x < 0):
        covered = False
        for grid in placer.load_state.grids[: placer.load_state.tally.grids]:
            covered |= cut_edges(placer.origins[progress.origins - 1], grid)
        progress.origins -= covered
