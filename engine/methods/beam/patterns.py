"""Layers of identical pieces that hold more than any plain grid: rows turned both ways, and pinwheels.

The best layer for a rectangle is a grid, or the best layers of two parts, or those of five parts that wind around a
middle one (the recursive five-block method of Morabito and Morales). Only lengths that rows of pieces can have need be
looked at, and the table of layers is filled from the smallest rectangle up.
"""

import math
from typing import NamedTuple

import numpy as np

from engine.budget import Budget
from engine.compiled import Ints, Record, Records, inlined, kernel, record_type

MOST_POINTS = 400
WORK_PER_SLICE = 3_000_000

# A grid has no cuts, and `is_turned` tells which way its pieces lie. Two parts have the cut `x` or `z`. A pinwheel has
# all four. Cuts are indexes of raster points.
LAYER = record_type(pieces=int, grids=int, is_turned=bool, x=int, z=int, far_x=int, far_z=int)


class RasterPoints(NamedTuple):
    points: Ints  # the lengths that a row can have, from 0 up
    between: Ints  # [far, near]: the last point within the distance between two

    @staticmethod
    def of(sides: tuple[int, int], longest: int, most_points: int) -> "RasterPoints":
        one, other = (np.arange(min(longest // side + 1, most_points)) * side for side in sides)
        lengths = np.unique(one[:, None] + other)
        points = lengths[lengths <= longest][:most_points]
        return RasterPoints(points, np.searchsorted(points, points[:, None] - points, side="right") - 1)


class Layers:
    """For pieces that take up `sides`, across and along or turned, on floors up to `width` by `length`.

    If that makes too many rectangles, they cover only part of the floor, and the search puts several together.
    """

    def __init__(self, sides: tuple[int, int], width: int, length: int, most_rectangles: int) -> None:
        self.sides, self.across = sides, RasterPoints.of(sides, width, math.isqrt(most_rectangles))
        self.along = RasterPoints.of(sides, length, min(most_rectangles // len(self.across.points), MOST_POINTS))
        self.table = np.zeros((len(self.across.points), len(self.along.points)), LAYER)

    def work_out(self, most_pieces: int, most_work: int, budget: Budget) -> None:
        """Gives up pinwheels once it has done the most work."""
        done = work = 0
        while done < self.table.size and budget.spend():
            done, more = _fill(self.table, self.across, self.along, self.sides, most_pieces, done, most_work - work)
            work += more

    def useful_rectangles(self) -> tuple[Ints, Ints]:
        """The raster points of each rectangle that holds more than a grid, and more than any smaller one."""
        pieces = self.table["pieces"]
        is_minimal = (pieces[1:, 1:] > pieces[:-1, 1:]) & (pieces[1:, 1:] > pieces[1:, :-1])
        across, along = np.nonzero(is_minimal & (self.table["grids"][1:, 1:] > 1))
        return across + 1, along + 1


@kernel
def _fill(
    table: Records,
    across: RasterPoints,
    along: RasterPoints,
    sides: tuple[int, int],
    most_pieces: int,
    done: int,
    most_work: int,
) -> tuple[int, int]:
    """Works for one slice. Returns how many rectangles are done then, and the work."""
    (side, other_side), work = sides, 0
    while done < table.size and work < WORK_PER_SLICE:
        long, wide = divmod(done, len(across.points))
        layer, width, length = table[wide, long], across.points[wide], along.points[long]
        straight, turned = (width // side) * (length // other_side), (width // other_side) * (length // side)
        layer.pieces, layer.is_turned = max(straight, turned), turned > straight
        layer.grids = min(layer.pieces, 1)
        for x in range(1, wide):
            if _improves(layer, table[x, long], table[across.between[wide, x], long]):
                layer.x, layer.z = x, 0
        for z in range(1, long):
            if _improves(layer, table[wide, z], table[wide, along.between[long, z]]):
                layer.x, layer.z = 0, z
        work += wide + long
        most = min(int(float(width) * length / side / other_side + 1e-9), most_pieces)
        if layer.pieces < most and work < most_work:
            work += _try_pinwheels(table, across, along, wide, long, most)
        done += 1
    return done, work


@inlined
def _improves(layer: Record, one: Record, other: Record) -> bool:
    """Whether the two parts hold more, or as much in fewer grids."""
    if (one.pieces + other.pieces, layer.grids) <= (layer.pieces, one.grids + other.grids):
        return False
    layer.pieces, layer.grids = one.pieces + other.pieces, one.grids + other.grids
    return True


@inlined
def _try_pinwheels(table: Records, across: RasterPoints, along: RasterPoints, wide: int, long: int, most: int) -> int:
    """Only for a layer with more pieces. Returns the work."""
    layer, work = table[wide, long], 0
    for x in range(1, wide - 1):
        for far_x in range(x + 1, wide):
            right, far_right, middle = across.between[wide, x], across.between[wide, far_x], across.between[far_x, x]
            for z in range(1, long - 1):
                front, back_right = table[far_x, z], along.between[long, z]
                left = table[x, back_right]
                for far_z in range(z + 1, long):
                    side, back = table[far_right, far_z], table[right, along.between[long, far_z]]
                    middle_part = table[middle, along.between[far_z, z]]
                    pieces = front.pieces + left.pieces + side.pieces + back.pieces + middle_part.pieces
                    if pieces > layer.pieces:
                        layer.pieces, layer.x, layer.z, layer.far_x, layer.far_z = pieces, x, z, far_x, far_z
                        layer.grids = front.grids + left.grids + side.grids + back.grids + middle_part.grids
            work += long * long // 2
            if layer.pieces >= most or work > WORK_PER_SLICE:
                return work
    return work


@inlined
def lay_out(table: Records, across: RasterPoints, along: RasterPoints, parts: Ints) -> int:
    """Splits the first row of `parts`, which is (x, z, point across, point along), into grids. Returns how many."""
    index, count = 0, 1
    while index < count:
        x, z, wide, long = parts[index, 0], parts[index, 1], parts[index, 2], parts[index, 3]
        layer = table[wide, long]
        if not layer.x and not layer.z:
            index += 1
            continue
        # Two parts are a pinwheel whose other three have shrunk to nothing.
        far_x, far_z = (layer.far_x, layer.far_z) if layer.far_x else (wide, long * (layer.x == 0))
        cut_x, cut_z = layer.x, layer.z
        x_cut, z_cut, x_far, z_far = (
            across.points[cut_x],
            along.points[cut_z],
            across.points[far_x],
            along.points[far_z],
        )
        count -= 1
        for field in range(4):
            parts[index, field] = parts[count, field]
        for part in (
            (x, z, far_x, cut_z),
            (x, z + z_cut, cut_x, along.between[long, cut_z]),
            (x + x_far, z, across.between[wide, far_x], far_z),
            (x + x_cut, z + z_far, across.between[wide, cut_x], along.between[long, far_z]),
            (x + x_cut, z + z_cut, across.between[far_x, cut_x], along.between[far_z, cut_z]),
        ):
            if table[part[2], part[3]].pieces:
                for field in range(4):
                    parts[count, field] = part[field]
                count += 1
    return count
