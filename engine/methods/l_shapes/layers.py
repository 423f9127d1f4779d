"""Seeks a layer for a whole floor that holds more than straight cuts and pinwheels give."""

from collections.abc import Iterator

import numpy as np

from engine.budget import Budget
from engine.compiled import Ints, Records, kernel, new_record
from engine.methods.beam.patterns import Layers, RasterPoints, lay_out
from engine.methods.l_shapes.subdivision import KNOWN, UNDECIDED, WORK, YES, Floor, Shape, holds, parts

# The table of Ls has the square of this many entries, of which a search meets few.
MOST_RECTANGLES = 1_600
WORK_FOR_RECTANGLES, WORK_PER_SLICE, EFFORT_PER_SLICE = 300_000_000, 500_000, 20

Frame = tuple[int, int, int, int]  # where a heel lies on the floor, and the directions of its foot and leg


class LShapedLayers:
    """For pieces with these `sides`, across and along or turned."""

    def __init__(self, sides: tuple[int, int], width: int, length: int, budget: Budget) -> None:
        self._layers, self._budget = Layers(sides, width, length, MOST_RECTANGLES**2), budget
        across, along = self._layers.across, self._layers.along
        self._whole = (len(across.points) - 1, len(along.points) - 1) * 2
        self._floor: Floor | None = None
        self.is_decided = self._layers.table.size > MOST_RECTANGLES

    def better(self, slices: int) -> Ints | None:
        """Rows of `x, z, width, length` for a layer with one piece more than the best so far, if the work finds one."""
        floor = None if self.is_decided else self._floor or self._new_floor()
        for _ in range(slices if floor else 0):
            assert floor
            floor.work["left"] = WORK_PER_SLICE
            best = max(floor.known[self._whole]["least"], floor.rectangles[-1, -1])
            answer = holds(floor, self._whole, best + 1)
            if answer == YES:
                return np.array(list(self._pieces(floor, self._whole, (0, 0, 1, 1))), np.int64)
            self.is_decided = answer != UNDECIDED
            if self.is_decided or not self._budget.spend(EFFORT_PER_SLICE):
                break
        return None

    def _new_floor(self) -> Floor:
        layers = self._layers
        layers.work_out(np.iinfo(np.int32).max, WORK_FOR_RECTANGLES, self._budget)
        work = new_record(WORK, piece_area=layers.sides[0] * layers.sides[1])
        rectangles = np.ascontiguousarray(layers.table["pieces"])
        self._floor = Floor(np.zeros(rectangles.shape * 2, KNOWN), rectangles, layers.across, layers.along, work)
        return self._floor

    def _pieces(self, floor: Floor, shape: Shape, frame: Frame) -> Iterator[tuple[int, int, int, int]]:
        known, (heel_x, heel_z, foot_way, leg_way) = floor.known[shape], frame
        if known["cut"] >= 0:
            for part, x, z, foot, leg in parts(floor, shape, *known[["cut", "x", "z", "third"]].item()):
                inner = (heel_x + foot_way * x, heel_z + leg_way * z, foot_way * foot, leg_way * leg)
                yield from self._pieces(floor, part, inner)
            return
        for x, z, width, length in self._in_foot_and_leg(floor, shape):
            corners = heel_x + foot_way * np.array([x, x + width]), heel_z + leg_way * np.array([z, z + length])
            yield int(corners[0].min()), int(corners[1].min()), width, length

    def _in_foot_and_leg(self, floor: Floor, shape: Shape) -> Iterator[tuple[int, int, int, int]]:
        (width, length, leg, foot), across, along, layers = shape, floor.across, floor.along, self._layers
        choices = (
            ((0, 0, width, foot), (0, along.points[foot], leg, along.between[length, foot])),
            ((0, 0, leg, length), (across.points[leg], 0, across.between[width, leg], foot)),
        )
        for rectangle in max(choices, key=lambda pair: sum(floor.rectangles[each[2:]] for each in pair)):
            grids = np.empty((floor.rectangles[rectangle[2:]] + 5, 4), np.int64)
            grids[0] = rectangle
            for x, z, wide, long in grids[: _lay_out(layers.table, across, along, grids)].tolist():
                side, other = layers.sides[:: -1 if layers.table[wide, long]["is_turned"] else 1]
                for column, row in np.ndindex(across.points[wide] // side, along.points[long] // other):
                    yield x + column * side, z + row * other, side, other


def warm_up() -> None:
    """Only a large floor gains by an L, so the kernels that lay one out are called without one."""
    layers = LShapedLayers((3, 2), 7, 5, Budget(1, effort=1))
    floor, whole = layers._new_floor(), layers._whole
    holds(floor, whole, 1)
    parts(floor, whole, 0, 0, 0, 0)
    list(layers._pieces(floor, whole, (0, 0, 1, 1)))


@kernel
def _lay_out(table: Records, across: RasterPoints, along: RasterPoints, grids: Ints) -> int:
    return lay_out(table, across, along, grids)
