"""A picture of cargo in its container, or in a stretch of it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from engine.job import Container
from loads.reports.blocks import AXES, Block, Triple, X, Y, Z, replaced
from loads.reports.drawing.depth import far_to_near, far_to_near_along
from loads.reports.drawing.pen import DARK, MID, WHITE, Pen, Point, Stroke
from loads.reports.drawing.projection import Position, Projection
from loads.reports.drawing.securing import beams_in_sight, draw_marks, draw_straps, timbers
from loads.reports.drawing.shell import draw_before_cargo, draw_behind_cargo
from loads.reports.drawing.solids import Solid, paint
from loads.reports.drawing.tags import Tag, draw_tags, spots_in_sight
from loads.reports.securing import Means
from loads.reports.shipment import Item, Loaded, Shipment

# Greys that stay apart on an office printer, and light enough for black seams to show.
TONES = (0.86, 0.7, 0.93, 0.78, 0.62)
DECK_TONE, TIMBER_TONE, BEAM_TONE = 0.42, 0.4, 0.15
TIMBERS_ACROSS = 28  # a brace's bars are drawn as thick as this part of the container's width


def tone_of(item: Item) -> float:
    return TONES[item.row % len(TONES)]


def cargo(block: Block, shipment: Shipment, *, is_faint: bool = False) -> list[Solid]:
    solids = [_solid(part, shipment.items.get(part.item)) for part in shipment.parts_of(block)]
    return list(map(faint, solids)) if is_faint else solids


def _solid(block: Block, item: Item | None) -> Solid:
    drum_axis = item.height_axis(block.size) if item and item.is_round else None
    return Solid(
        block,
        tone_of(item) if item else DECK_TONE,
        Stroke(0.65),
        drum_axis,
        is_staggered=bool(item and item.takes_its_circle),
    )


def faint(solid: Solid) -> Solid:
    return solid._replace(tone=WHITE, edge=Stroke(0.45, 0.58))


def obstacle(block: Block) -> list[Solid]:
    return [Solid(block, DARK, Stroke(0.65))]


def _solids(means: Means, loaded: Loaded) -> list[Solid]:
    if means.box is None:
        return []
    if means.kind == "bedding":
        beams = beams_in_sight(means.box, means.beams, [loaded.pieces[piece] for piece in means.pieces])
        return [Solid(beam, BEAM_TONE, Stroke(0.5)) for beam in beams]
    if means.kind == "dunnage" or means.material == "net":
        return [Solid(means.box, WHITE, Stroke(0.7), is_hatched=True)]
    axis = Z if {"forward", "backward"} & set(means.directions) else X
    parts = timbers(means.box, means.material, axis, max(loaded.size[X] // TIMBERS_ACROSS, 1))
    return [Solid(part, TIMBER_TONE, Stroke(0.4)) for part in parts]


def _middle(box: Block) -> Position:
    return [(low + high) / 2 for low, high in zip(box.low, box.high, strict=True)]


def _crown(strap: list[Triple]) -> Position:
    """The middle of its highest stretch."""
    highest = [point for point in strap if point[Y] == max(each[Y] for each in strap)]
    return [sum(point[axis] for point in highest) / len(highest) for axis in AXES]


@dataclass(frozen=True)
class Picture:
    """`low` and `high` bound the room shown. `tags` name groups by their index. `has_door` frames its near end."""

    low: Triple
    high: Triple
    groups: list[list[Solid]]
    tags: dict[int, Tag]
    has_door: bool = False
    equipment: Container | None = None  # drawn in place of the room, unless it is a plain box
    straps: Sequence[list[Triple]] = ()
    marks: Sequence[tuple[str, Position]] = ()  # the labels of means, and where they point

    def with_securing(self, loaded: Loaded, securing: Sequence[Means], is_numbered: bool) -> "Picture":
        """Adds what lies in the picture's stretch of the length."""
        groups, straps, marks = list(self.groups), [], []
        for means in securing:
            own = [strap.points for strap in means.straps if self._shows(strap.points)]
            solids = [
                solid._replace(block=part) for solid in _solids(means, loaded) if (part := self._cut(solid.block))
            ]
            groups.append(solids)
            straps += own
            if is_numbered and (solids or own):
                marks.append((means.label, self._place_of_mark(means, solids, own)))
        return replace(self, groups=groups, straps=straps, marks=marks)

    def _place_of_mark(self, means: Means, solids: list[Solid], straps: list[list[Triple]]) -> Position:
        box = self._cut(means.box) if means.box and means.kind != "bedding" else None
        return _middle(box or solids[0].block) if solids else _crown(straps[len(straps) // 2])

    def _shows(self, strap: list[Triple]) -> bool:
        return all(self.low[Z] <= point[Z] <= self.high[Z] for point in strap)

    def _cut(self, box: Block) -> Block | None:
        start, end = max(box.low[Z], self.low[Z]), min(box.high[Z], self.high[Z])
        return Block.at("", replaced(box.low, Z, start), replaced(box.size, Z, end - start)) if start < end else None

    def draw(self, pen: Pen, project: Projection, least_room: float, keep_clear: Point | None = None) -> None:
        """A block in sight gets its tag if it shows this many points on each side of it."""
        shell = self.equipment if self.equipment and not self.equipment.is_plain_box else None
        if shell:
            draw_behind_cargo(pen, project, shell, self.low[Z], self.high[Z])
        else:
            self._far_walls(pen, project)
        solids = [solid for group in self.groups for solid in group]
        group_of = [index for index, group in enumerate(self.groups) for _ in group]
        blocks, faces = [solid.core for solid in solids], project.view.faces
        parts = far_to_near_along(blocks, faces[0]) if len(faces) == 1 else list(far_to_near(blocks))
        parts = [solids[part.block].grown(part) for part in parts]
        for part in parts:
            paint(pen, project, solids[part.block], part)
        if shell:
            draw_before_cargo(pen, project, shell, self.low[Z], self.high[Z])
        elif len(faces) == 1:
            pen.polygon(project.face(faces[0], self.low, self.high), None, Stroke(1.1))
        elif self.has_door:
            pen.polygon(project.face(Z, self.low, self.high), None, Stroke(1.4))
        draw_straps(pen, project, self.straps, [solid.block for solid in solids if not solid.is_hatched])
        tagged = []
        if self.tags:
            parts = [part._replace(block=group_of[part.block]) for part in parts if not solids[part.block].is_hatched]
            spots = spots_in_sight(project, parts, project.bounds(self.low, self.high), set(self.tags), keep_clear)
            tagged = draw_tags(pen, self.tags, spots, least_room)
        draw_marks(pen, [(label, project(position)) for label, position in self.marks], tagged)

    def _far_walls(self, pen: Pen, project: Projection) -> None:
        levels = {X: self.high[X], Y: self.low[Y], Z: self.low[Z]}
        for axis in AXES:
            if axis in project.view.faces:
                pen.polygon(project.rectangle(axis, levels[axis], self.low, self.high), None, Stroke(0.5, MID))
