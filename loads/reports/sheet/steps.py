"""The pages that go wall by wall: a picture with the new pieces marked, and a line for each block."""

from collections.abc import Iterator

from loads.reports.blocks import Block, X, replaced
from loads.reports.drawing.pen import BLACK, LIGHT, RIGHT, Area, Pen, Stroke, Type
from loads.reports.drawing.picture import Picture, cargo, obstacle
from loads.reports.drawing.projection import FROM_ABOVE, FROM_DOOR, Projection
from loads.reports.drawing.tags import Tag
from loads.reports.sheet.lists import block_list
from loads.reports.sheet.pages import BODY, HAIRLINE, SMALL, Band, height_of, paragraph, together
from loads.reports.shipment import Loaded, Shipment
from loads.reports.steps import step_heading
from loads.reports.walls import Wall, all_blocks, growth_axis

PICTURE_WIDTH, LEAST_HEIGHT, HEADING_HEIGHT = 150, 128, 31
LINE_SIZE = 8.8
# How far behind a wall the earlier cargo is drawn, as a share of the container's width.
CONTEXT = 0.25


def steps(shipment: Shipment, loaded: Loaded, walls: list[Wall], body: Area) -> Iterator[Band]:
    where = "from the door" if loaded.has_door else "from above, with the front at the top"
    key = f"Seen {where}. New pieces are shaded, and numbered in loading order within each step. Others are faint."
    head = paragraph(body, key, SMALL, 2)
    axis = growth_axis(loaded)
    earlier: list[Block] = []
    for index, wall in enumerate(walls):
        band = _step(shipment, loaded, wall, list(earlier), body)
        yield together(band, head=head) if index else together(head, band)
        earlier += all_blocks(wall, axis)


def _step(shipment: Shipment, loaded: Loaded, wall: Wall, earlier: list[Block], body: Area) -> Band:
    text = Area(body.left + PICTURE_WIDTH + 12, 0, body.width - PICTURE_WIDTH - 12, 0)
    lines = block_list(
        shipment, loaded, wall.blocks, text, "In the first of them" if wall.repeats > 1 else "", LINE_SIZE
    )
    height = max(LEAST_HEIGHT, HEADING_HEIGHT + height_of(lines) + 6)

    def draw(pen: Pen, top: float) -> None:
        pen.rule(body.left, body.right, top, HAIRLINE._replace(tone=BLACK))
        picture = _picture(shipment, loaded, wall, earlier)
        frame = Area(body.left, top + 5, PICTURE_WIDTH, min(height - 10, LEAST_HEIGHT + 10))
        view = FROM_DOOR if loaded.has_door else FROM_ABOVE
        picture.draw(pen, Projection.fitted(view, picture.low, picture.high, frame), least_room=0)
        _heading(pen, loaded, wall, sum(block.pieces for block in earlier), text._replace(top=top))
        together(*lines).draw(pen, top + HEADING_HEIGHT)

    return Band(height, draw)


def _picture(shipment: Shipment, loaded: Loaded, wall: Wall, earlier: list[Block]) -> Picture:
    axis = growth_axis(loaded)
    start = max(0, wall.start - round(CONTEXT * loaded.size[X]))
    end = max(block.high[axis] for block in wall.blocks)
    around = [
        block.beyond(axis, start)
        for block in (*loaded.decks, *earlier)
        if block.high[axis] > start and block.low[axis] < end
    ]
    obstacles = [block for block in loaded.obstacles if block.high[axis] > start and block.low[axis] < end]
    solids = [
        *(cargo(block, shipment) for block in wall.blocks),
        *(cargo(block, shipment, is_faint=True) for block in around),
        *map(obstacle, obstacles),
    ]
    start = min([start, *(block.low[axis] for block in around)])
    tags = {index: Tag(number=index + 1) for index in range(len(wall.blocks))}
    return Picture(replaced((0, 0, 0), axis, start), replaced(loaded.size, axis, end), solids, tags)


def _heading(pen: Pen, loaded: Loaded, wall: Wall, loaded_before: int, area: Area) -> None:
    pieces = sum(block.pieces for block in wall.blocks)
    title, count = step_heading(loaded, wall)
    pen.polygon(Area(area.left, area.top + 7, 9, 9).corners, None, Stroke(0.7))
    taken = pen.text((area.left + 14, area.top + 15.5), title, Type(11, bold=True))
    pen.text((area.left + 22 + taken, area.top + 15.5), loaded.tape.span(wall.start, wall.end), Type(9))
    so_far = f"{loaded_before + pieces * wall.repeats:,} of {len(loaded.pieces):,} loaded after this"
    pen.text((area.left + 14, area.top + 26), f"{count}; {so_far}", BODY)
    _locator(pen, loaded, wall, Area(area.right - 100, area.top + 7, 100, 9))


def _locator(pen: Pen, loaded: Loaded, wall: Wall, area: Area) -> None:
    """A bar as long as the container, with the wall's stretch in black."""
    whole = loaded.size[growth_axis(loaded)]
    start, end = (area.width * level / whole for level in (wall.start, wall.end))
    pen.polygon(area._replace(width=start).corners, LIGHT)
    pen.polygon(area._replace(left=area.left + start, width=end - start).corners, BLACK)
    pen.polygon(area.corners, None, Stroke(0.5))
    ends = ("Front", "Door") if loaded.has_door else ("Base", "Top")
    pen.text((area.left, area.bottom + 8), ends[0], Type(6, tone=SMALL.tone))
    pen.text((area.right, area.bottom + 8), ends[1], Type(6, tone=SMALL.tone), RIGHT)
