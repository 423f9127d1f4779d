"""The three views of a whole container, with ruler, centre of gravity and axles."""

import math

from engine.messages import sentence
from engine.units import to_millionths
from loads.reports.blocks import X, Z
from loads.reports.drawing.pen import BLACK, CENTRE, DARK, RIGHT, WHITE, Area, Pen, Point, Stroke
from loads.reports.drawing.picture import Picture
from loads.reports.drawing.projection import CORNER, SIDE, TOP, Projection
from loads.reports.figures import figure
from loads.reports.readings import AXLES
from loads.reports.sheet.pages import CAPTION, SMALL
from loads.reports.shipment import Loaded

CAPTION_HEIGHT, RULER_HEIGHT, AXLE_HEIGHT = 13, 16, 13
BETWEEN_VIEWS, LEAST_RULER_STEP = 24, 32  # points
LEAST_TAG_ROOM = 2.0


def draw_corner(pen: Pen, loaded: Loaded, picture: Picture, area: Area) -> None:
    project = Projection.fitted(CORNER, *loaded.extent, area)
    picture.draw(pen, project, LEAST_TAG_ROOM)
    if loaded.has_door:
        x, y = project((loaded.size[X] / 2, 0, loaded.size[Z]))
        pen.text((x + 3, y + 9), loaded.ends[1], CAPTION)


def elevations_height(loaded: Loaded, width: float, most: float) -> float:
    top, side = _frames(loaded, Area(0, 0, width, most))
    return max(top.bottom, side.bottom + _footing(loaded))


def _frames(loaded: Loaded, area: Area) -> tuple[Area, Area]:
    """The top and side views' at one scale: one over the other, or side by side where that shows them larger."""
    width, height, length = (high - low for low, high in zip(*loaded.extent, strict=True))
    room = area.height - CAPTION_HEIGHT - _footing(loaded)
    stacked = min(area.width / length, (room - CAPTION_HEIGHT) / (width + height))
    abreast = min((area.width - BETWEEN_VIEWS) / 2 / length, room / max(width, height))
    scale = max(stacked, abreast)
    middle = area.left + area.width / 2
    top = Area(middle - scale * length / 2, area.top + CAPTION_HEIGHT, scale * length, scale * width)
    side = top._replace(height=scale * height)
    if stacked >= abreast:
        return top, side._replace(top=top.bottom + CAPTION_HEIGHT)
    return top._replace(left=middle - BETWEEN_VIEWS / 2 - top.width), side._replace(left=middle + BETWEEN_VIEWS / 2)


def draw_elevations(pen: Pen, loaded: Loaded, picture: Picture, area: Area) -> None:
    top, side = _frames(loaded, area)
    for view, frame, caption in ((TOP, top, "sheet_view_above"), (SIDE, side, "sheet_view_side")):
        project = Projection.fitted(view, *loaded.extent, frame)
        centre = None if picture.marks else loaded.summary["centre_of_gravity"]
        at = centre and project([to_millionths(centre[axis]) for axis in "xyz"])
        picture.draw(pen, project, LEAST_TAG_ROOM, keep_clear=at)
        _captions(pen, loaded, frame, sentence(caption))
        if at:
            draw_centre_mark(pen, at)
    _ruler(pen, loaded, side)
    _axles(pen, loaded, side)


def draw_centre_mark(pen: Pen, at: Point, radius: float = 4) -> None:
    rim = [
        (at[0] + radius * math.cos(n * math.pi / 12), at[1] + radius * math.sin(n * math.pi / 12)) for n in range(24)
    ]
    pen.polygon(rim, WHITE, Stroke(2.4, WHITE))
    pen.polygon(rim, None, Stroke(0.7))
    for quarter in (rim[:7], rim[12:19]):
        pen.polygon([at, *quarter], BLACK)


def _footing(loaded: Loaded) -> float:
    return RULER_HEIGHT + (AXLE_HEIGHT if loaded.summary["axles"] else 0)


def _captions(pen: Pen, loaded: Loaded, frame: Area, caption: str) -> None:
    baseline = frame.top - 3.5
    if frame.width < max(140, CAPTION.width_of(caption) + 2 * max(map(SMALL.width_of, loaded.ends)) + 8):
        pen.text((frame.left, baseline), caption, CAPTION)
        return
    pen.text((frame.left, baseline), loaded.ends[0], SMALL)
    pen.text((frame.left + frame.width / 2, baseline), caption, CAPTION, CENTRE)
    pen.text((frame.right, baseline), loaded.ends[1], SMALL, RIGHT)


def _ruler(pen: Pen, loaded: Loaded, frame: Area) -> None:
    unit = loaded.tape.unit
    length = loaded.units.measure(loaded.extent[1][Z], unit)
    least = length * LEAST_RULER_STEP / frame.width
    decade = 10 ** math.floor(math.log10(least))
    step = next(times * decade for times in (1, 2, 5, 10) if times * decade >= least)
    for count in range(math.floor(length / step + 1e-9) + 1):
        x = frame.left + frame.width * count * step / length
        pen.lines([[(x, frame.bottom), (x, frame.bottom + 4)]], Stroke(0.5, DARK))
        label = f"{figure(count * step, 3)} {unit}" if count else "0"
        pen.text((x, frame.bottom + 11.5), label, SMALL, CENTRE)


def _axles(pen: Pen, loaded: Loaded, frame: Area) -> None:
    """An axle beyond the floor's ends is named at that end, with its distance."""
    top, free_from = frame.bottom + RULER_HEIGHT, frame.left
    for name, axle in zip(AXLES, loaded.summary["axles"], strict=False):
        position = to_millionths(axle["position"])
        where = {"axle": name, "distance": loaded.tape.at(abs(position))}
        label = sentence("sheet_axle_at" if position >= 0 else "sheet_axle_ahead", where)
        x = frame.left + frame.width * position / loaded.extent[1][Z]
        if 0 <= position <= loaded.size[Z]:
            pen.polygon([(x, top - 2), (x + 4.5, top + 6), (x - 4.5, top + 6)], BLACK)
        start = (
            x + 7 if x + 7 + SMALL.width_of(label) <= frame.right else min(x, frame.right) - 7 - SMALL.width_of(label)
        )
        start = max(start, free_from)
        free_from = start + pen.text((start, top + 6), label, SMALL) + 8
