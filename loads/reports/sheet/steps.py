"""The pages that go wall by wall: a picture with the new pieces marked, and a line for each block."""

from collections.abc import Iterator, Sequence

from engine.messages import sentence
from loads.reports.blocks import Block, X, Y, replaced
from loads.reports.drawing.pen import BLACK, CENTRE, LIGHT, RIGHT, WHITE, Area, Pen, Stroke, Type
from loads.reports.drawing.picture import Picture, cargo, obstacle
from loads.reports.drawing.projection import FROM_ABOVE, FROM_DOOR, TOP, Projection
from loads.reports.drawing.tags import Tag
from loads.reports.sheet.contents import CONTEXT, Chapter, in_sight, stretch_in_sight
from loads.reports.sheet.lists import block_list
from loads.reports.sheet.pages import BODY, HAIRLINE, SMALL, Band, height_of, paragraph, space, together
from loads.reports.sheet.securing import means_line, moment
from loads.reports.shipment import Loaded, Shipment
from loads.reports.steps import Step, laying_out, reminder, step_heading
from loads.reports.walls import Wall, all_blocks, growth_axis

PICTURE_WIDTH, LEAST_HEIGHT, TITLE_HEIGHT = 150, 110, 18
LINE_SIZE, LOCATOR_WIDTH = 8.8, 90
MOST_PICTURE_HEIGHT, LEAST_SECOND_VIEW = 138, 50
MOST_OF_A_PAGE = 0.9


def step_pages(shipment: Shipment, chapter: Chapter, body: Area) -> Iterator[Band]:
    if chapter.steps:
        make = _drawn_steps if chapter.has_step_pictures else _listed_steps
        yield from make(shipment, chapter.loaded, chapter.steps, body)


def _drawn_steps(shipment: Shipment, loaded: Loaded, steps: Sequence[Step], body: Area) -> Iterator[Band]:
    head = paragraph(body, sentence("sheet_steps_key", {"by": loaded.built_by}), SMALL)
    earlier: list[Block] = []
    for index, step in enumerate(steps):
        band, *rest = _drawn(shipment, loaded, step, earlier, body)
        yield together(band, head=head) if index else together(head, band)
        yield from rest
        earlier = earlier + all_blocks(step.wall, growth_axis(loaded))


def _listed_steps(shipment: Shipment, loaded: Loaded, steps: Sequence[Step], body: Area) -> Iterator[Band]:
    """The same without the pictures, which cost most of a sheet's time."""
    yield paragraph(body, sentence("sheet_steps_in_tables"), SMALL)
    loaded_before = 0
    for step in steps:
        first, *others = _lines(shipment, loaded, step, body, BODY.size)
        yield together(_heading(loaded, step.wall, loaded_before, body, body), first)
        yield from (*others, space(4))
        loaded_before += len(step.pieces)


def _lines(shipment: Shipment, loaded: Loaded, step: Step, area: Area, size: float) -> list[Band]:
    wall = step.wall
    # A means that starts in this step has its whole instruction there, and each other one a reminder.
    begun = {means.number for means in (*step.before, *(means for _, means in step.after))}
    reminders = {each.means.number: each.means for each in step.ongoing if each.means.number not in begun}
    straps = {key: [s for each in step.ongoing if each.means.number == key for s in each.straps] for key in reminders}
    heading = sentence("sheet_step_first_of_them") if wall.repeats > 1 else ""
    first = sentence("sheet_when_first")
    return [
        *(means_line(means, first, area) for means in step.before),
        *(means_line(means, first, area, laying_out(loaded, laid)) for means, laid in step.straps_under),
        *block_list(shipment, loaded, wall.blocks, area, heading, size),
        *[space(3)] * bool(step.after or reminders),
        *(means_line(means, None, area, reminder(loaded, means, straps[key])) for key, means in reminders.items()),
        *(means_line(means, moment(step, repeat, means), area) for repeat, means in step.after),
    ]


def _drawn(shipment: Shipment, loaded: Loaded, step: Step, earlier: list[Block], body: Area) -> list[Band]:
    """The step beside its picture, and then any lines for which a page has no room there."""
    text = Area(body.left + PICTURE_WIDTH + 12, 0, body.width - PICTURE_WIDTH - 12, 0)
    lines = [_heading(loaded, step.wall, sum(block.pieces for block in earlier), text, body)]
    rest = _lines(shipment, loaded, step, text, LINE_SIZE)
    while rest and height_of([*lines, rest[0]]) < body.height * MOST_OF_A_PAGE:
        lines.append(rest.pop(0))
    height = max(LEAST_HEIGHT, height_of(lines) + 6)

    def draw(pen: Pen, top: float) -> None:
        picture = _picture(shipment, loaded, step, earlier)
        frame = Area(body.left, top + 5, PICTURE_WIDTH, min(height - 10, MOST_PICTURE_HEIGHT))
        view = FROM_DOOR if loaded.has_door else FROM_ABOVE
        picture.draw(pen, Projection.fitted(view, picture.low, picture.high, frame), least_room=0)
        # In a step of several walls the near blocks hide the far ones, so it gets a second view where there is room.
        below = Area(body.left, frame.bottom + 14, PICTURE_WIDTH, min(top + height - frame.bottom - 19, frame.height))
        if step.wall.depth > 1 and below.height >= LEAST_SECOND_VIEW:
            caption = sentence("sheet_step_second_view" if loaded.has_rear_door else "sheet_step_second_view_open")
            pen.text((below.left + below.width / 2, below.top - 3), caption, SMALL, CENTRE, within=below.width)
            picture.draw(pen, Projection.fitted(TOP, picture.low, picture.high, below), least_room=0)
        together(*lines).draw(pen, top)

    return [Band(height, draw), *rest]


def _picture(shipment: Shipment, loaded: Loaded, step: Step, earlier: list[Block]) -> Picture:
    axis, wall = growth_axis(loaded), step.wall
    (start, end), around = stretch_in_sight(loaded, wall), in_sight(loaded, wall, (*loaded.decks, *earlier))
    obstacles = [block for block in loaded.obstacles if block.high[axis] > start and block.low[axis] < end]
    new_pads = [pad for pad in loaded.pads if pad.high[Y] == wall.start]
    solids = [
        *(cargo(block, shipment, is_faint=wall.is_aboard) for block in wall.blocks),
        *(cargo(block, shipment, is_faint=block not in new_pads) for block in around),
        *map(obstacle, obstacles),
    ]
    start = min([start, *(block.low[axis] for block in around)])
    tags = {index: Tag(number=index + 1) for index in range(len(wall.blocks))}
    # The picture is of the first of the walls that are alike, with what is in place once that wall is secured.
    own = [*step.before, *(means for repeat, means in step.after if not repeat)]
    growing = [each.means for each in step.ongoing if not each.repeat]
    # It shows the near end of a brace or a bedding that runs on toward the door.
    ends = (means.box.high[axis] for means in own if means.box and means.until == means.after)
    end = min(max([end, *ends]), end + round(CONTEXT * loaded.size[X]))
    low, high = loaded.extent
    picture = Picture(replaced(low, axis, start), replaced(high, axis, end), solids, tags, equipment=loaded.equipment)
    return picture.with_securing(loaded, [*own, *(means for means in growing if means not in own)], is_numbered=True)


def _heading(loaded: Loaded, wall: Wall, loaded_before: int, area: Area, body: Area) -> Band:
    pieces = sum(block.pieces for block in wall.blocks)
    title, count = step_heading(loaded, wall)
    progress = {"step": count, "loaded": loaded_before + pieces * wall.repeats, "total": len(loaded.pieces)}
    line = sentence("sheet_step_already_loaded" if wall.is_aboard else "sheet_step_progress", progress)
    below = paragraph(area._replace(left=area.left + 14, width=area.width - 14), line, BODY)
    span, span_style = loaded.tape.span(wall.start, wall.end), Type(9)
    word, style = sentence("sheet_step_aboard"), Type(7, True, WHITE)
    beside = span_style.width_of(span) + (style.width_of(word) + 13 if wall.is_aboard else 0)
    for_title = area.width - 26 - beside - LOCATOR_WIDTH

    def draw(pen: Pen, top: float) -> None:
        pen.rule(body.left, body.right, top, HAIRLINE._replace(tone=BLACK))
        pen.polygon(Area(area.left, top + 7, 9, 9).corners, None, Stroke(0.7))
        left = area.left + 22 + pen.text((area.left + 14, top + 15.5), title, Type(11, bold=True), within=for_title)
        left += pen.text((left, top + 15.5), span, span_style) + 7
        if wall.is_aboard:
            tick = [(area.left + 1.8, top + 11.5), (area.left + 3.8, top + 14), (area.left + 7.4, top + 8.8)]
            pen.lines([tick], Stroke(1.3))
            pen.polygon(Area(left, top + 7, style.width_of(word) + 6, 10.5).corners, BLACK)
            pen.text((left + 3, top + 14.8), word, style)
        below.draw(pen, top + TITLE_HEIGHT)
        _locator(pen, loaded, wall, Area(area.right - LOCATOR_WIDTH, top + 10, LOCATOR_WIDTH, 7))

    return Band(TITLE_HEIGHT + below.height + 0.6, draw)


def _locator(pen: Pen, loaded: Loaded, wall: Wall, area: Area) -> None:
    """A bar as long as the container, with the wall's stretch in black."""
    whole = loaded.extent[1][growth_axis(loaded)]
    start, end = (area.width * level / whole for level in (wall.start, wall.end))
    pen.polygon(area._replace(width=start).corners, LIGHT)
    pen.polygon(area._replace(left=area.left + start, width=end - start).corners, BLACK)
    pen.polygon(area.corners, None, Stroke(0.5))
    first = sentence("sheet_end_front" if loaded.has_door else "sheet_end_base")
    last = loaded.ends[1] if loaded.has_door else sentence("sheet_end_top")
    pen.text((area.left, area.top - 2), first, Type(6, tone=SMALL.tone), within=area.width / 2)
    pen.text((area.right, area.top - 2), last, Type(6, tone=SMALL.tone), RIGHT, within=area.width / 2)
