"""From the container's axes to the page. Every view looks from the left, from above or from the door."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

from loads.reports.blocks import X, Y, Z
from loads.reports.drawing.pen import Area, Point

Position = Sequence[float]


@dataclass(frozen=True)
class View:
    """`steps` is where one unit along x, y and z leads on the page. `faces` are the axes whose near face shows."""

    steps: tuple[Point, Point, Point]
    faces: tuple[int, ...]


# The front wall is at the left in the first three, as in the page's 3D view.
TOP = View(((0, -1), (0, 0), (1, 0)), (Y,))
SIDE = View(((0, 0), (0, -1), (1, 0)), (X,))
CORNER = View(((0.5, -0.3), (0, -0.94), (0.87, 0.13)), (X, Y, Z))
FROM_DOOR = View(((1, 0), (0, -1), (0.26, 0.2)), (X, Y, Z))
FROM_ABOVE = View(((1, 0), (0, -0.55), (0.25, 0.6)), (X, Y, Z))


def near_side(axis: int, low: Position, high: Position) -> float:
    return low[axis] if axis == X else high[axis]


@dataclass(frozen=True)
class Projection:
    view: View
    scale: float
    origin: Point

    @staticmethod
    def fitted(view: View, low: Position, high: Position, area: Area) -> "Projection":
        """Shows this box as large as the area allows, in its middle."""
        outline = Projection(view, 1, (0, 0)).bounds(low, high)
        scale = min(area.width / outline.width, area.height / outline.height)
        left = area.left + area.width / 2 - scale * (outline.left + outline.width / 2)
        return Projection(view, scale, (left, area.top + area.height / 2 - scale * (outline.top + outline.height / 2)))

    def __call__(self, position: Position) -> Point:
        (xx, xy), (yx, yy), (zx, zy) = self.view.steps
        x, y, z = position
        return (
            self.origin[0] + self.scale * (x * xx + y * yx + z * zx),
            self.origin[1] + self.scale * (x * xy + y * yy + z * zy),
        )

    def bounds(self, low: Position, high: Position) -> Area:
        xs, ys = zip(*map(self, product(*zip(low, high, strict=True))), strict=True)
        return Area(min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys))

    def rectangle(self, axis: int, level: float, low: Position, high: Position) -> list[Point]:
        """The box's section across this axis, at this level."""
        first, second = (other for other in (X, Y, Z) if other != axis)
        corners = []
        for along_first, along_second in ((low, low), (high, low), (high, high), (low, high)):
            corner = [level] * 3
            corner[first], corner[second] = along_first[first], along_second[second]
            corners.append(self(corner))
        return corners

    def face(self, axis: int, low: Position, high: Position) -> list[Point]:
        return self.rectangle(axis, near_side(axis, low, high), low, high)

    def silhouette(self, low: Position, high: Position) -> list[Point]:
        (left, bottom, front), (right, top, back) = low, high
        rim = [(left, bottom, front), (left, bottom, back), (right, bottom, back)]
        return [self(corner) for corner in (*rim, (right, top, back), (right, top, front), (left, top, front))]
