"""Extreme points, after Crainic, Perboli and Tadei: a box's corners, each projected toward the origin."""

from typing import NamedTuple

import numpy as np

from engine.compiled import Record, Records, expanded, inlined, inner
from engine.placing.bins import Bins, Types, load_state_at
from engine.placing.multi_container import MultiContainerProblem
from engine.placing.origins import BOOKMARK, ORIGIN, Site, add_origin, cut_edges
from engine.placing.records import Rules

POINTS_PER_BOX = 7


class Points(NamedTuple):
    """A row for each slot of a fleet. An origin's far bounds are its residual space."""

    origins: Records
    marks: Records

    @staticmethod
    def of(problem: MultiContainerProblem, bins: Bins) -> "Points":
        types, (slots, rows) = problem.types, bins.grids.shape
        marks = np.zeros(slots, BOOKMARK)
        for name in ("width", "height", "length"):
            marks[f"least_{name}"] = types.ways[name].min()
        boxes = rows + np.diff(types.first_obstacle).max()
        return Points(np.empty((slots, POINTS_PER_BOX * boxes), ORIGIN), marks)


@expanded
def site_at(types: Types, bins: Bins, points: Points, slot: int) -> Site:
    first_way = types.first_way[bins.type_at[slot]]
    return Site(load_state_at(bins, slot), points.origins[slot], points.marks[slot], types.ways, first_way)


@inner
def find_points(rules: Rules, site: Site) -> None:
    """Anew, for all that is in the container."""
    room = rules.room
    site.marks.origins = 0
    _add_point(rules, site, room.x, room.y, room.z)
    for obstacle in rules.obstacles:
        _add_corners(rules, site, obstacle)
    for grid in site.load_state.grids[: site.load_state.tally.grids]:
        _add_corners(rules, site, grid)


@inner
def update_points(rules: Rules, site: Site) -> None:
    """For the piece that went in last."""
    piece, kept = site.load_state.grids[site.load_state.tally.grids - 1], 0
    for index in range(site.marks.origins):
        if not cut_edges(site.origins[index], piece):
            site.origins[kept] = site.origins[index]
            kept += 1
    site.marks.origins = kept
    _add_corners(rules, site, piece)


@inner
def _add_corners(rules: Rules, site: Site, box: Record) -> None:
    for beyond in range(3):
        x, y = box.x_end if beyond == 0 else box.x, box.y_end if beyond == 1 else box.y
        z = box.z_end if beyond == 2 else box.z
        x_wall, y_wall, z_wall = _projections(site, x, y, z)
        if beyond != 0:
            _add_point(rules, site, x_wall, y, z)
        if beyond != 1:
            _add_point(rules, site, x, y_wall, z)
        if beyond != 2:
            _add_point(rules, site, x, y, z_wall)
    # Both projections of the top corner may leave the top that would hold a piece.
    if rules.limits.support > 0:
        _add_point(rules, site, box.x, box.y_end, box.z)


@inlined
def _projections(site: Site, x: int, y: int, z: int) -> tuple[int, int, int]:
    """How far back a point can go along each axis before it meets a piece or a wall."""
    x_wall = y_wall = z_wall = 0
    for grid in site.load_state.grids[: site.load_state.tally.grids]:
        on_x, on_y = (grid.x <= x) & (x < grid.x_end), (grid.y <= y) & (y < grid.y_end)
        on_z = (grid.z <= z) & (z < grid.z_end)
        x_wall = max(x_wall, grid.x_end * (on_y & on_z & (grid.x_end <= x)))
        y_wall = max(y_wall, grid.y_end * (on_x & on_z & (grid.y_end <= y)))
        z_wall = max(z_wall, grid.z_end * (on_x & on_y & (grid.z_end <= z)))
    return x_wall, y_wall, z_wall


@inlined
def _add_point(rules: Rules, site: Site, x: int, y: int, z: int) -> None:
    marks, room = site.marks, rules.room
    if x + marks.least_width > room.x_end or y + marks.least_height > room.y_end or z + marks.least_length > room.z_end:
        return
    if add_origin(rules, site, (x, y, z), x < 0):
        covered = False
        for grid in site.load_state.grids[: site.load_state.tally.grids]:
            covered |= cut_edges(site.origins[marks.origins - 1], grid)
        marks.origins -= covered
