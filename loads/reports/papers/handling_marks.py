"""Pictures that a handler reads in any language, after those of ISO 780. Each is drawn in a square of 10 by 10."""

from loads.reports.drawing.pen import BLACK, Area, Pen, Point, Stroke
from loads.reports.shipment import Item

Outline = list[Point]
# What is filled, and what is drawn as lines.
Mark = tuple[list[Outline], list[Outline]]


def _arrow(x: float) -> Outline:
    return [(x, 1.2), (x + 1.5, 4), (x + 0.5, 4), (x + 0.5, 7.4), (x - 0.5, 7.4), (x - 0.5, 4), (x - 1.5, 4)]


def _mirrored(right_half: Outline) -> Outline:
    return [*right_half, *((10 - x, y) for x, y in reversed(right_half))]


_GLASS = [(6.9, 1.2), (7, 3.2), (6.8, 4.2), (6.2, 5), (5.3, 5.5), (5.3, 8), (6.7, 8.5), (6.7, 8.8)]
_UPPER_BOX = Area(3, 1.7, 4, 3).corners

THIS_WAY_UP: Mark = ([_arrow(3.2), _arrow(6.8), Area(1.7, 8, 6.6, 0.8).corners], [])
FRAGILE: Mark = ([_mirrored(_GLASS)], [])
DO_NOT_STACK: Mark = (
    [Area(3, 5.8, 4, 3).corners],
    [[*_UPPER_BOX, _UPPER_BOX[0]], [(2, 1), (8, 5.4)], [(8, 1), (2, 5.4)]],
)


def marks_for(item: Item) -> list[Mark]:
    applying = (
        (THIS_WAY_UP, item.may_point_up in ((), ("height",))),
        (FRAGILE, item.fragile),
        (DO_NOT_STACK, item.no_top or item.max_layers_above == 0 or item.max_load == 0),
    )
    return [mark for mark, applies in applying if applies]


def draw_mark(pen: Pen, mark: Mark, square: Area) -> None:
    def placed(outlines: list[Outline]) -> list[Outline]:
        scale = square.width / 10
        return [[(square.left + x * scale, square.top + y * scale) for x, y in outline] for outline in outlines]

    filled, lines = mark
    pen.polygon(square.corners, None, Stroke(1.2))
    pen.shapes(placed(filled))
    pen.lines(placed(lines), Stroke(square.width / 26, BLACK))
