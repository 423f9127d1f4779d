"""The tags that name blocks in a picture, and where each can stand in plain sight."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from PIL import Image, ImageDraw
from scipy import ndimage

from loads.reports.drawing.depth import Part
from loads.reports.drawing.pen import BLACK, CENTRE, WHITE, Area, Pen, Point, Stroke, Type
from loads.reports.drawing.projection import Projection

PIXELS_PER_POINT = 1.5
SIZES = (7.5, 6.0, 5.0)
HEIGHT_PER_SIZE = 1.25


class Tag(NamedTuple):
    """The number of the line that describes a block, its item's letter, or both."""

    letter: str = ""
    number: int | None = None
    tone: float = WHITE

    def widths(self, size: float) -> tuple[float, float]:
        style, padding = Type(size, bold=True), size * 0.5
        number, letter = (style.width_of(str(part)) + padding if part else 0 for part in (self.number, self.letter))
        return number, letter

    def area(self, middle: Point, size: float) -> Area:
        width, height = sum(self.widths(size)), size * HEIGHT_PER_SIZE
        return Area(middle[0] - width / 2, middle[1] - height / 2, width, height)

    def draw(self, pen: Pen, middle: Point, size: float) -> None:
        area, (for_number, for_letter) = self.area(middle, size), self.widths(size)
        baseline = middle[1] + size * 0.36
        pen.polygon(area.corners, self.tone, Stroke(0.4))
        if self.number:
            pen.polygon(area._replace(width=for_number).corners, BLACK)
            pen.text((area.left + for_number / 2, baseline), str(self.number), Type(size, True, WHITE), CENTRE)
        pen.text((area.right - for_letter / 2, baseline), self.letter, Type(size, bold=True), CENTRE)


class Spot(NamedTuple):
    """A point on a block that nothing covers, and the free room on each side of it, in points."""

    middle: Point
    room: float


def spots_in_sight(
    project: Projection, parts: Sequence[Part], area: Area, wanted: set[int], keep_clear: Point | None
) -> dict[int, Spot]:
    """The best spot on each wanted block that shows, found by painting every face in a colour of its own."""
    # An empty rim, so that the picture's edge bounds a face as another face would.
    size = (math.ceil(area.width * PIXELS_PER_POINT) + 4, math.ceil(area.height * PIXELS_PER_POINT) + 4)
    image = Image.new("I", size)
    painter = ImageDraw.Draw(image)

    def paint(corners: list[Point], colour: int) -> None:
        pixels = [((x - area.left) * PIXELS_PER_POINT + 1, (y - area.top) * PIXELS_PER_POINT + 1) for x, y in corners]
        painter.polygon(pixels, fill=colour)

    for part in parts:
        for axis in project.view.faces:
            paint(project.face(axis, part.low, part.high), 3 * part.block + axis + 1 if part.block in wanted else 0)
    if keep_clear:
        paint(Area(keep_clear[0] - 11, keep_clear[1] - 6, 22, 12).corners, 0)
    faces = np.asarray(image)
    is_inner = ndimage.maximum_filter(faces, 3) == ndimage.minimum_filter(faces, 3)
    room = (ndimage.distance_transform_cdt(is_inner & (faces > 0)) + 1) / PIXELS_PER_POINT
    spots: dict[int, Spot] = {}
    best: dict[int, tuple[float, int]] = {}
    for face, window in enumerate(ndimage.find_objects(faces)):
        if window is None:
            continue
        free = np.where(faces[window] == face + 1, room[window], 0)
        rows, columns = np.nonzero(free == free.max())
        merit = (float(free.max()), len(rows))
        if merit > best.get(face // 3, (0, 0)):
            middle = np.argmin((rows - rows.mean()) ** 2 + (columns - columns.mean()) ** 2)
            x, y = int(columns[middle]) + window[1].start - 0.5, int(rows[middle]) + window[0].start - 0.5
            best[face // 3] = merit
            spots[face // 3] = Spot((area.left + x / PIXELS_PER_POINT, area.top + y / PIXELS_PER_POINT), merit[0])
    return spots


def draw_tags(pen: Pen, tags: dict[int, Tag], spots: dict[int, Spot], least_room: float) -> list[Area]:
    """Each is as large as its spot allows. One that would cover another is left out; roomy spots come first."""
    taken: list[Area] = []
    for index, spot in sorted(spots.items(), key=lambda entry: -entry[1].room):
        if spot.room < least_room:
            break
        roomy = [size for size in SIZES if size * HEIGHT_PER_SIZE <= 2 * spot.room + 1] or SIZES[-1:]
        for size in roomy:
            area = tags[index].area(spot.middle, size)
            if not any(map(area.overlaps, taken)):
                tags[index].draw(pen, spot.middle, size)
                taken.append(area)
                break
    return taken
