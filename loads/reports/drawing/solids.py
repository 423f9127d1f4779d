"""Paints blocks of boxes and of drums."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple

from loads.reports.blocks import AXES, Block, X, Y, Z, replaced
from loads.reports.drawing.depth import Part
from loads.reports.drawing.pen import Pen, Point, Stroke
from loads.reports.drawing.projection import Projection, near_side
from loads.reports.drawing.securing import paint_hatched

# How much darker each face is than the item's tone.
SHADE = {X: 0.05, Y: -0.04, Z: 0.0}
# In points. Finer detail would print as a smudge.
FINEST_SEAM, SMALLEST_DRUM = 1.2, 5.0
# Of a block of drums, those further in than this are hidden.
DRUMS_IN_SIGHT = 3
RIM = [(math.cos(turn * math.pi / 12), math.sin(turn * math.pi / 12)) for turn in range(24)]


class Solid(NamedTuple):
    """A block and how it looks. `drum_axis` is given for cylinders."""

    block: Block
    tone: float
    edge: Stroke
    drum_axis: int | None = None
    is_hatched: bool = False
    is_staggered: bool = False

    @property
    def core(self) -> Block:
        """What decides the order of painting. The boxes of staggered rows cross, but their middle halves do not."""
        if not self.is_staggered:
            return self.block
        x, y, z = (self.block.size[axis] // 4 * (axis != self.drum_axis) for axis in AXES)
        (left, bottom, front), (right, top, back) = self.block.low, self.block.high
        return replace(self.block, low=(left + x, bottom + y, front + z), high=(right - x, top - y, back - z))

    def grown(self, part: Part) -> Part:
        """A part of the core, with the rest of the block on its uncut sides."""
        if not self.is_staggered:
            return part
        core, low, high = self.core, part.low, part.high
        for axis in AXES:
            low = replaced(low, axis, self.block.low[axis]) if low[axis] == core.low[axis] else low
            high = replaced(high, axis, self.block.high[axis]) if high[axis] == core.high[axis] else high
        return Part(part.block, low, high)

    @property
    def seam(self) -> Stroke:
        return Stroke(self.edge.width * 0.4, max(self.edge.tone, 0.25))


def paint(pen: Pen, project: Projection, solid: Solid, part: Part) -> None:
    block = solid.block
    is_round = solid.drum_axis is not None and min(block.size) * project.scale >= SMALLEST_DRUM
    paint_whole = _hatched if solid.is_hatched else _drums if is_round else _boxes
    if (part.low, part.high) == (block.low, block.high):
        paint_whole(pen, project, solid)
    else:
        # Wider by an edge, to keep the block's own outline whole and cover those of hidden blocks along the cut.
        rim = solid.edge.width / project.scale
        low, high = [side - rim for side in part.low], [side + rim for side in part.high]
        with pen.clipped(project.silhouette(low, high)):
            paint_whole(pen, project, solid)


def _hatched(pen: Pen, project: Projection, solid: Solid) -> None:
    paint_hatched(pen, project, solid.block)


def _shaded(solid: Solid, project: Projection, axis: int) -> float:
    return solid.tone if solid.tone == 1 or len(project.view.faces) == 1 else min(1, solid.tone - SHADE[axis])


def _boxes(pen: Pen, project: Projection, solid: Solid) -> None:
    block = solid.block
    for axis in project.view.faces:
        pen.polygon(project.face(axis, block.low, block.high), _shaded(solid, project, axis), solid.edge)
    pen.lines([seam for axis in project.view.faces for seam in _seams(project, block, axis)], solid.seam)


def _seams(project: Projection, block: Block, face: int) -> list[list[Point]]:
    """Where pieces meet on this face, or the two sides of the gap between them."""
    seams = []
    for axis in AXES:
        if axis == face or min(block.size[axis], block.pitch(axis)) * project.scale < FINEST_SEAM:
            continue
        starts = block.starts(axis)
        # Of a nested piece only the rim shows.
        for level in {
            *(starts[1:] if starts.step >= block.size[axis] else ()),
            *(start + block.size[axis] for start in starts[:-1]),
        }:
            ends: list[list[float]] = [list(block.low), list(block.high)]
            for end in ends:
                end[face], end[axis] = near_side(face, block.low, block.high), level
            seams.append([project(end) for end in ends])
    return seams


def _drums(pen: Pen, project: Projection, solid: Solid) -> None:
    block, axis = solid.block, solid.drum_axis or X
    first, second = (other for other in AXES if other != axis)
    near_first = [list(enumerate(block.starts(each)[:: 1 if each == X else -1])) for each in AXES]
    edge = solid.edge._replace(width=solid.edge.width * 0.7)
    for places in product(*map(reversed, near_first)):
        if all(places[face][0] >= DRUMS_IN_SIGHT for face in project.view.faces):
            continue
        low = [start for _, start in places]
        rims = []
        for level in (low[axis], low[axis] + block.size[axis]):
            position = [float(level)] * 3
            rim = []
            for cosine, sine in RIM:
                position[first] = low[first] + block.size[first] * (1 + cosine) / 2
                position[second] = low[second] + block.size[second] * (1 + sine) / 2
                rim.append(project(position))
            rims.append(rim)
        pen.polygon(_hull(rims[0] + rims[1]), _shaded(solid, project, X), edge)
        if axis in project.view.faces:
            pen.polygon(rims[axis != X], _shaded(solid, project, Y), edge)


def _hull(points: Sequence[Point]) -> list[Point]:
    """The convex outline, by Andrew's monotone chain."""

    def chain(ordered: Sequence[Point]) -> list[Point]:
        kept: list[Point] = []
        for x, y in ordered:
            while len(kept) > 1:
                (ax, ay), (bx, by) = kept[-2:]
                if (bx - ax) * (y - ay) > (by - ay) * (x - ax):
                    break
                kept.pop()
            kept.append((x, y))
        return kept[:-1]

    ordered = sorted(points)
    return chain(ordered) + chain(ordered[::-1])
