"""A container's first page, which is enough to load from."""

from itertools import zip_longest

from engine.messages import sentence
from loads.reports.blocks import X, Z
from loads.reports.drawing.pen import BLACK, DARK, RIGHT, WHITE, Area, Pen, Stroke, Type
from loads.reports.drawing.picture import Picture, cargo, obstacle
from loads.reports.drawing.qr import draw_qr_code
from loads.reports.drawing.tags import Tag
from loads.reports.figures import with_commas
from loads.reports.readings import Reading, readings_of
from loads.reports.sheet import lists, views
from loads.reports.sheet.contents import Chapter
from loads.reports.sheet.letterhead import Field, identity, sheet_heading
from loads.reports.sheet.pages import (
    BODY,
    CAPTION,
    HAIRLINE,
    SMALL,
    UNCUT,
    Band,
    height_of,
    note,
    paragraph,
    space,
    together,
)
from loads.reports.sheet.securing import materials_and_notes
from loads.reports.shipment import Loaded, Shipment
from loads.reports.wording import build_order, verdict

READINGS_WIDTH, READING_HEIGHT, NOTE_LEADING = 168, 23, 8
# Heights in points: of the three views together, of the 3D view, and of the other two.
LEAST_VIEWS, USUAL_CORNER, MOST_ELEVATIONS = 300, 190, 360
CORNER_SHARE = 0.33
QR_SIDE = 66  # points: 23 mm
MOST_BLOCKS_LISTED = 40  # more never fit
LEAST_STANDOFF = 0.02  # metres
SIGN_OFF = ("sheet_sign_container", "sheet_sign_seal", "sheet_sign_loaded_by", "sheet_sign_date")
PALLET_SIGN_OFF = ("sheet_sign_label", "sheet_sign_packed_by", "sheet_sign_date")


def headline(text: str, body: Area) -> Band:
    return paragraph(body, text, Type(10.5, bold=True), 5)


def overview(
    shipment: Shipment, chapter: Chapter, body: Area, remarks: list[str], is_for_one: bool = False
) -> list[Band]:
    """The blocks are listed where the page has room for them, and the views take the rest.

    A page that `is_for_one` container, and not for several that are loaded alike, has its number and seal.
    """
    loaded, blocks = chapter.loaded, chapter.blocks
    marks = identity(shipment.details, loaded) if is_for_one else []
    opening = [sheet_heading(shipment.details, body, marks), _opening(shipment, loaded, body), space(5)]
    texts = (*remarks, *_aboard(loaded), *_standoff(loaded), *_overhang(loaded), *_obstacles(loaded), *loaded.warnings)
    notes = [*(note(body, text) for text in (*texts, *_securing(loaded), *chapter.omissions)), space(4)]
    legend = lists.legend(shipment, loaded, body)
    if loaded.holds:  # Its decks' pages have the means, and this one what they need together.
        legend += materials_and_notes(loaded, body)
    sign_off = space(0) if shipment.parsed.options.quote or loaded.hold_name else _sign_off(loaded, marks, body)
    room = body.height - height_of([*opening, *notes, *legend]) - sign_off.height
    heading = sentence("sheet_column_blocks")
    listed = [
        space(7),
        *lists.block_list(shipment, loaded, blocks[:MOST_BLOCKS_LISTED], body, heading, aboard=chapter.aboard),
        _how_to_read(loaded, body),
    ]
    is_listed = room - height_of(listed) >= LEAST_VIEWS and not loaded.holds
    tables = [*legend, *listed] if is_listed else legend
    if is_listed:
        room -= height_of(listed)
    elif room < LEAST_VIEWS:
        room = body.height - height_of([*opening, *notes])
    picture = _picture(shipment, chapter, is_listed)
    tare_kg = shipment.details.container(loaded.number).tare_kg if is_for_one else None
    bands = [*opening, _views(loaded, readings_of(loaded, shipment, tare_kg), picture, body, room), *notes]
    filler = body.height - height_of([*bands, *tables, sign_off])
    return [*bands, *tables, space(max(filler, 0)), sign_off]


def _opening(shipment: Shipment, loaded: Loaded, body: Area) -> Band:
    """The verdict and the equipment, with the QR code of a shared load beside them."""
    link = None if loaded.deck else shipment.link
    beside = body._replace(width=body.width - QR_SIDE - 16) if link else body
    words = (
        build_order(loaded, shipment.items[loaded.entry["id"]])
        if loaded.deck
        else loaded.hold_name or verdict(shipment)
    )
    text = together(headline(words, beside), paragraph(beside, _equipment_line(loaded), BODY, 3))
    if not link:
        return text
    height = max(QR_SIDE, text.height + 14)

    def draw(pen: Pen, top: float) -> None:
        text.draw(pen, top)
        draw_qr_code(pen, link, Area(body.right - QR_SIDE, top, QR_SIDE, QR_SIDE))
        pen.text((beside.right, top + height - 9), sentence("sheet_scan"), CAPTION, RIGHT)
        pen.text((beside.right, top + height), SMALL.shortened(link, beside.width), SMALL, RIGHT)

    return Band(height + 3, draw)


def _aboard(loaded: Loaded) -> list[str]:
    return [sentence("sheet_aboard", {"count": loaded.aboard})] if loaded.aboard else []


def _securing(loaded: Loaded) -> list[str]:
    """The last of a plan's notes says who is responsible, which belongs where the loader signs."""
    securing = loaded.securing
    if names := [hold.hold_name for hold in loaded.holds]:
        return [sentence("sheet_see_decks" if names[1:] else "sheet_see_deck", {"decks": names})]
    if securing.means or securing.unsecured or securing.materials:
        return [" ".join([sentence("sheet_see_securing"), *securing.notes[-1:]])]
    return [sentence("sheet_no_means_needed"), *securing.notes] if securing.is_planned else []


def _standoff(loaded: Loaded) -> list[str]:
    """Loaders start at the front wall unless they are told not to."""
    start = min(piece.low[Z] for piece in loaded.pieces)
    if not loaded.has_door or loaded.holds or loaded.units.measure(start, "m") < LEAST_STANDOFF:
        return []
    return [sentence("sheet_standoff", {"distance": loaded.tape.at(start)})]


def _overhang(loaded: Loaded) -> list[str]:
    at_ends, at_sides = (loaded.deck.low[Z], loaded.deck.low[X]) if loaded.deck else (0, 0)
    if not at_ends and not at_sides:
        return []
    where = "both" if at_ends and at_sides else "ends" if at_ends else "sides"
    amounts = {"at_ends": loaded.tape.at(at_ends), "at_sides": loaded.tape.at(at_sides)}
    return [sentence("sheet_overhang", {"where": where, **amounts})]


def _obstacles(loaded: Loaded) -> list[str]:
    return [sentence("sheet_obstacles")] if loaded.obstacles else []


def _picture(shipment: Shipment, chapter: Chapter, is_numbered: bool) -> Picture:
    loaded = chapter.loaded
    solids = [*chapter.solids, *(cargo(deck, shipment) for deck in loaded.decks), *map(obstacle, loaded.obstacles)]
    letters = () if chapter.is_outline else (shipment.items[block.item].letter for block in chapter.blocks)
    tags = {index: Tag(letter, index + 1 if is_numbered else None) for index, letter in enumerate(letters)}
    picture = Picture(*loaded.extent, solids, tags, loaded.has_rear_door, loaded.equipment)
    return picture.with_securing(loaded, loaded.securing.means, is_numbered=False)


def _equipment_line(loaded: Loaded) -> str:
    width, height, length = loaded.deck.size if loaded.deck else loaded.size
    if loaded.deck:
        code = "sheet_equipment_pallet"
    elif loaded.equipment.decks:
        code = "sheet_equipment_overall"
    else:
        code = "sheet_equipment_room" if loaded.equipment.kind == "pallet" else "sheet_equipment_inside"
    return sentence(code, {"name": loaded.equipment_name, "size": loaded.units.size_with_unit(length, width, height)})


def _views(loaded: Loaded, readings: list[Reading], picture: Picture, body: Area, room: float) -> Band:
    """The 3D view with the figures beside it, over the views from above and from the side."""
    narrow = body.width - READINGS_WIDTH - 14
    figures = together(*(_reading(each, Area(body.right - READINGS_WIDTH, 0, READINGS_WIDTH, 0)) for each in readings))
    least_corner = figures.height + 6
    most = min(MOST_ELEVATIONS, room - max(least_corner, room * CORNER_SHARE))
    elevations = views.elevations_height(loaded, body.width, most)
    corner = min(max(USUAL_CORNER, least_corner), room - elevations)

    def draw(pen: Pen, top: float) -> None:
        views.draw_corner(pen, loaded, picture, Area(body.left, top, narrow - 16, corner - 8))
        figures.draw(pen, top)
        views.draw_elevations(pen, loaded, picture, Area(body.left, top + corner, body.width, elevations))

    return Band(corner + elevations, draw)


def _reading(reading: Reading, area: Area) -> Band:
    """Its notes take as many lines as they need."""
    is_ok, value_style = reading.state == "ok", Type(9.5, bold=True)
    word = sentence("sheet_state", {"state": reading.state}) if reading.state else ""
    word_style = Type(6, True, BLACK if is_ok else WHITE)
    badge_width = word_style.width_of(word) + 5
    notes = SMALL.wrapped(with_commas(reading.notes), area.width - (badge_width + 4 if word else 0), UNCUT)
    for_label = area.width - value_style.width_of(reading.value) - (13 if reading.is_centre_of_gravity else 4)

    def draw(pen: Pen, top: float) -> None:
        pen.rule(area.left, area.right, top, HAIRLINE)
        taken = pen.text((area.left, top + 10.5), reading.label, CAPTION, within=for_label)
        if reading.is_centre_of_gravity:
            views.draw_centre_mark(pen, (area.left + taken + 6, top + 8), 3)
        pen.text((area.right, top + 10.5), reading.value, value_style, RIGHT)
        if word:
            pen.polygon(Area(area.left, top + 13.3, badge_width, 7.6).corners, WHITE if is_ok else BLACK, Stroke(0.5))
            pen.text((area.left + 2.5, top + 19.3), word, word_style)
        for number, line in enumerate(notes):
            pen.text((area.right, top + 19.3 + number * NOTE_LEADING), line, SMALL, RIGHT)

    return Band(READING_HEIGHT + (len(notes) - 1) * NOTE_LEADING, draw)


def _how_to_read(loaded: Loaded, body: Area) -> Band:
    line = paragraph(body, sentence("sheet_how_to_read", {"by": loaded.built_by}), SMALL)
    return Band(line.height + 2, lambda pen, top: line.draw(pen, top + 2))


def _sign_off(loaded: Loaded, marks: list[Field], body: Area) -> Band:
    labels = list(map(sentence, SIGN_OFF if loaded.has_door else PALLET_SIGN_OFF))
    blank = (body.width + 10 - sum(map(SMALL.width_of, labels))) / len(labels)
    known = [value for _, value in marks] if loaded.has_door else []

    def draw(pen: Pen, top: float) -> None:
        left = body.left
        for label, value in zip_longest(labels, known, fillvalue=""):
            left += pen.text((left, top + 19), label, SMALL) + blank
            if value:
                pen.text((left - blank + 5, top + 18), value, BODY, within=blank - 15)
            pen.rule(left - blank + 3, left - 10, top + 20, Stroke(0.5, DARK))

    return Band(22, draw)
