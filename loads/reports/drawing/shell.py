"""The lines of equipment that is not a plain box: its decks, its contour, and a floor without walls."""

from collections.abc import Iterator

from engine.holds import deck_holds
from engine.job import Container, Walls
from loads.reports.blocks import X, Y, Z
from loads.reports.drawing.pen import LIGHT, MID, Pen, Stroke
from loads.reports.drawing.projection import Projection

Section = list[tuple[int, int]]
THIN, OUTLINE, STEEL = Stroke(0.5, MID), Stroke(1.1), Stroke(1.8)


def draw_behind_cargo(pen: Pen, project: Projection, equipment: Container, start: int, end: int) -> None:
    """Of the stretch from `start` to `end` of the length."""
    for hold, section, front, back in _holds(equipment, start, end):
        (left, floor), (right, _) = section[:2]
        corners = [(left, floor, front), (right, floor, front), (right, floor, back), (left, floor, back)]
        is_flat = bool(hold.overhang.width)
        pen.polygon(list(map(project, corners)), LIGHT if is_flat else None, OUTLINE if is_flat else THIN)
        if is_flat and floor:  # The step down from a raised deck.
            step = [(left, floor, back), (right, floor, back), (right, 0, back), (left, 0, back)]
            pen.polygon(list(map(project, step)), MID, OUTLINE)
        if not is_flat:
            pen.lines([[project((x, y, front)), project((x, y, back))] for x, y in section[2:]], THIN)
        if not is_flat or ((hold.walls or Walls()).front != 0 and not start):
            pen.polygon([project((x, y, front)) for x, y in section], None, STEEL if is_flat else THIN)


def draw_before_cargo(pen: Pen, project: Projection, equipment: Container, start: int, end: int) -> None:
    faces = project.view.faces
    for hold, section, front, back in _holds(equipment, start, end):
        is_flat, is_at_the_end = bool(hold.overhang.width), end >= equipment.size.length
        floor, roof = section[0][Y], section[0][Y] + hold.size.height
        if len(faces) == 1 and not is_flat:
            pen.polygon(project.face(faces[0], (0, floor, front), (hold.size.width, roof, back)), None, OUTLINE)
        elif faces == (X,):
            pen.lines([[project((0, floor, front)), project((0, floor, back))]], STEEL)
        if (not is_flat and (is_at_the_end or hold.slopes)) or (is_at_the_end and (hold.walls or Walls()).rear != 0):
            pen.polygon([project((x, y, back)) for x, y in section], None, STEEL if is_flat else OUTLINE)


def _holds(equipment: Container, start: int, end: int) -> Iterator[tuple[Container, Section, int, int]]:
    for corner, hold in [(each.corner, each.container) for each in deck_holds(equipment)] or [((0, 0, 0), equipment)]:
        section = [(x, y + corner[Y]) for x, y in _section(hold)]
        yield hold, section, max(corner[Z], start), min(corner[Z] + hold.size.length, end)


def _section(container: Container) -> Section:
    """Seen from the door, from the left end of the floor and against the clock."""
    width, height, _ = container.size
    cuts = {(slope.side, slope.edge): (slope.width, slope.height) for slope in container.slopes}
    low_left, low_right, high_right, high_left = (
        cuts.get(corner, (0, 0))
        for corner in (("left", "floor"), ("right", "floor"), ("right", "roof"), ("left", "roof"))
    )
    corners = [
        *((low_left[X], 0), (width - low_right[X], 0), (width, low_right[Y]), (width, height - high_right[Y])),
        *((width - high_right[X], height), (high_left[X], height), (0, height - high_left[Y]), (0, low_left[Y])),
    ]
    return list(dict.fromkeys(corners))
