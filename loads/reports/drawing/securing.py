"""Draws dunnage, braces, bedding and straps, so that the cargo behind them still shows."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from loads.reports.blocks import AXES, Block, Triple, X, Y, Z, replaced
from loads.reports.drawing.pen import BLACK, CENTRE, WHITE, Area, Pen, Point, Stroke, Type
from loads.reports.drawing.projection import Projection

HATCH, HATCH_SPACING = Stroke(0.5), 3.2  # points
MOST_BARS = 12
STRAP, STRAP_STITCHES = Stroke(2), Stroke(0.9, WHITE, (1.8, 1.8))
POINTS_ON_A_STRETCH = 12  # at which a strap is tested for being hidden
MARK_WIDTH, MARK_HEIGHT = 16, 10


def paint_hatched(pen: Pen, project: Projection, box: Block) -> None:
    """A face of a thin filler is covered, and its broad side left open."""
    thinnest = min(AXES, key=box.size.__getitem__)
    for axis in project.view.faces:
        face, is_broad = project.face(axis, box.low, box.high), axis == thinnest
        pen.polygon(face, None if is_broad else WHITE, Stroke(0.7))
        with pen.clipped(face):
            pen.lines(_diagonals(project.bounds(box.low, box.high), HATCH_SPACING * (3 if is_broad else 1)), HATCH)


def _diagonals(area: Area, spacing: float) -> Iterator[list[Point]]:
    for step in range(math.ceil((area.width + area.height) / spacing)):
        yield [(area.left + step * spacing, area.top), (area.left + step * spacing - area.height, area.bottom)]


def timbers(brace: Block, material: str, axis: int, thickness: int) -> list[Block]:
    """A sketch of a brace that pushes along this axis. The sentence has the true number and size of its parts."""
    if material == "chocks":
        return [brace]
    other = X + Z - axis
    rows = _spread(brace, Y, thickness, 8 if material == "shoring" else 4)
    rails = [_part(brace, Y, *row) for row in rows]
    if material != "shoring":
        return rails
    board = min(thickness, brace.size[axis] // 2) // 2
    bearers = [_part(rail, axis, at, board) for rail in rails for at in (brace.low[axis], brace.high[axis] - board)]
    between = (_part(rail, axis, brace.low[axis] + board, brace.size[axis] - 2 * board) for rail in rails)
    struts = [_part(rail, other, *place) for rail in between for place in _spread(brace, other, thickness, 12)]
    return [part for part in (*bearers, *struts) if min(part.size) > 0]


def _spread(box: Block, axis: int, thickness: int, pitch: int) -> list[tuple[int, int]]:
    """The start and extent of bars from one side of the box to the other, about `pitch` thicknesses apart."""
    room = box.size[axis] - thickness
    if room < 2 * thickness:
        return [(box.low[axis], min(thickness, box.size[axis]))]
    gaps = min(max(round(room / thickness / pitch), 1), MOST_BARS - 1)
    return [(box.low[axis] + room * bar // gaps, thickness) for bar in range(gaps + 1)]


def _part(box: Block, axis: int, start: int, extent: int) -> Block:
    return Block.at("", replaced(box.low, axis, start), replaced(box.size, axis, extent))


def beams_in_sight(bedding: Block, beams: int, carried: Sequence[Block]) -> list[Block]:
    """The ends that stick out from under the pieces. The plan leaves the beams' height out of the pieces' places."""
    width = min(bedding.size[Y], bedding.size[X] // (2 * beams))
    lefts = [bedding.low[X] + (bedding.size[X] - width) * beam // max(beams - 1, 1) for beam in range(beams)]
    front, back = min(piece.low[Z] for piece in carried), max(piece.high[Z] for piece in carried)
    return [
        Block.at("", (left, bedding.low[Y], start), replaced(replaced(bedding.size, X, width), Z, end - start))
        for start, end in ((bedding.low[Z], front), (back, bedding.high[Z]))
        for left in lefts
        if start < end
    ]


def draw_straps(pen: Pen, project: Projection, straps: Sequence[Sequence[Triple]], cargo: Sequence[Block]) -> None:
    """Only where the line of sight from a strap to the eye meets no cargo."""
    if not straps:
        return
    to_eye = np.cross(*np.array(project.view.steps, float).T)
    to_eye *= np.sign(to_eye @ (-1, 1, 1)) / np.abs(to_eye).max()
    # A strap lies on its cargo's faces, which must not hide it.
    margin = 0.6 / project.scale
    low = np.array([block.low for block in cargo], float).reshape(-1, 3) + margin
    high = np.array([block.high for block in cargo], float).reshape(-1, 3) - margin
    to_eye[to_eye == 0] = 1e-12
    lines = []
    for start, end in (stretch for strap in straps for stretch in pairwise(strap)):
        points = np.linspace(start, end, POINTS_ON_A_STRETCH + 1)
        middles = ((points[1:] + points[:-1]) / 2)[:, None]
        at_low, at_high = (low - middles) / to_eye, (high - middles) / to_eye
        enters, leaves = np.minimum(at_low, at_high).max(axis=2), np.maximum(at_low, at_high).min(axis=2)
        is_hidden = ((enters < leaves) & (leaves > 0)).any(axis=1)
        changes = np.flatnonzero(np.diff(np.concatenate([[True], is_hidden, [True]])))
        lines += [[project(points[first]), project(points[last])] for first, last in changes.reshape(-1, 2)]
    pen.lines(lines, STRAP)
    pen.lines(lines, STRAP_STITCHES)


def draw_mark(pen: Pen, middle: Point, label: str) -> None:
    """In an oval, which tells it from a block's tag."""
    turns = [turn * math.pi / 12 for turn in range(24)]
    oval = [(middle[0] + MARK_WIDTH / 2 * math.cos(t), middle[1] + MARK_HEIGHT / 2 * math.sin(t)) for t in turns]
    pen.polygon(oval, WHITE, Stroke(0.9))
    style = Type(min(7, 19 / len(label)), True, BLACK)
    pen.text((middle[0], middle[1] + style.size * 0.36), label, style, CENTRE)


def draw_marks(pen: Pen, marks: Sequence[tuple[str, Point]], tags: Sequence[Area]) -> None:
    """One that would cover a tag or another mark moves aside. It is left out if there is no room nearby."""
    taken = list(tags)
    shifts = [(0, 0), (0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, 1), (1, -1), (-1, -1)]
    for label, (x, y) in marks:
        for across, down in shifts:
            middle = x + across * (MARK_WIDTH + 1), y + down * (MARK_HEIGHT + 1)
            area = Area(middle[0] - MARK_WIDTH / 2, middle[1] - MARK_HEIGHT / 2, MARK_WIDTH, MARK_HEIGHT)
            if not any(map(area.overlaps, taken)):
                draw_mark(pen, middle, label)
                taken.append(area)
                break
