"""The packing list: what each container holds, with a subtotal for each consignee."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from engine.messages import sentence
from loads.reports.drawing.pen import RIGHT, WASH, Area, Pen, Type
from loads.reports.figures import Units, figure, fixed
from loads.reports.papers import cargo
from loads.reports.sheet.letterhead import fields, letterhead, marks_of, references
from loads.reports.sheet.pages import BODY, Band, Section, body_of, note, paragraph, printed, space, titled, together
from loads.reports.sheet.table import Captioned, Cell, Column, Strong, Table
from loads.reports.shipment import Item, Loaded, Shipment
from loads.reports.wording import hazard_mark

MOST_LINES = 20_000
MOST_NAME_LINES = 30
LONGEST_CAPTION = 40  # characters: a longer one might be cut at the end of its line
MOST_NOTE_PARAGRAPHS = 40


class Line(NamedTuple):
    """Pieces of one item, or empty pallets of one type, which count as neither pieces nor volume."""

    name: str
    pieces: int
    weight_each: float | None  # None if it was not given
    item: Item | None = None


# By consignee. The key None has the pallets that several of them share.
Lines = dict[str | None, list[Line]]


def packing_list(shipment: Shipment, paper: str, position: int | None) -> bytes:
    warning = cargo.caution(shipment)
    body, containers = body_of(paper, warning), cargo.chosen_containers(shipment, position)
    contents = {loaded: lines_of(shipment, loaded) for loaded in containers}
    every_line = [line for lines in contents.values() for line in _all(lines)]
    cargo.refuse_above(len(every_line), MOST_LINES, "papers_too_many_lines")
    bands = [*_opening(shipment, body), *_containers(shipment, contents, body)]
    if containers[1:]:
        bands += titled(sentence("packing_whole_shipment"), _summary(shipment, contents.values(), body), body)
    bands.append(space(8))
    if any(line.weight_each is None for line in every_line):
        bands.append(note(body, sentence("packing_weights_missing"), is_grave=True))
    if shipment.unplaced and position is None:
        bands.append(note(body, sentence("packing_left_over", {"count": shipment.left_pieces}), is_grave=True))
    bands.append(note(body, sentence("packing_how_weighed" if containers else "papers_nothing_loaded")))
    name = sentence("papers_packing_list")
    return printed(shipment.title, [Section(name, bands)], paper, warning, name)


def lines_of(shipment: Shipment, loaded: Loaded) -> Lines:
    lines: Lines = defaultdict(list)
    for item, pieces in cargo.goods_in(shipment, loaded.quantities):
        lines[cargo.consignee_of(item)].append(Line(item.name, pieces, item.weight or None, item))
    empty: dict[tuple[str | None, str, float | None], int] = defaultdict(int)
    for pallets in cargo.pallets_in(shipment, loaded.quantities):
        first, *others = {cargo.consignee_of(item) for item, _ in shipment.cargo_of(pallets.build)}
        weight = None if pallets.lacks_weight else pallets.weight
        empty[None if others else first, _pallet_name(pallets.build), weight] += pallets.pieces
    for (consignee, name, weight), pieces in empty.items():
        lines[consignee].append(Line(name, pieces, weight))
    return dict(lines)


def _pallet_name(build: Loaded) -> str:
    """Pads are in its weight, so pallets of one type may weigh differently."""
    return sentence("packing_with_pads", {"type": build.name, "count": len(build.pads)}) if build.pads else build.name


def _all(lines: Lines) -> list[Line]:
    return [line for some in lines.values() for line in some]


def _opening(shipment: Shipment, body: Area) -> list[Band]:
    details = shipment.details
    parties = [*([(sentence("papers_shipper"), details.shipper)] if details.shipper else []), *references(details)]
    notes = [line for line in details.notes.splitlines() if line.strip()]
    if len(notes) > MOST_NOTE_PARAGRAPHS:
        notes = [" ".join(notes)]
    return [
        letterhead(details, body),
        paragraph(body, sentence("papers_packing_list"), Type(16, bold=True), 1),
        space(4),
        fields(parties, body, 3, most_lines=12),
        *(paragraph(body, line, BODY, 50) for line in notes),
    ]


def _containers(shipment: Shipment, contents: dict[Loaded, Lines], body: Area) -> Iterator[Band]:
    """One table gives all of them the same columns. A heading stays with its first line, and a sum with its last."""
    if not contents:
        return
    units = shipment.units
    is_divided = any(consignee != "" for lines in contents.values() for consignee in lines)
    rows: list[list[Cell]] = []
    for lines in contents.values():
        for consignee, some in lines.items():
            rows += [_cells(line, units) for line in some]
            if _has_subtotal(consignee, lines):
                rows.append(_sum_cells(sentence("packing_subtotal"), some, units))
        rows.append(_sum_cells(sentence("packing_total"), _all(lines), units))
    table = Table(body, _columns(units), rows)
    drawn = iter(table.rows())
    for loaded, lines in contents.items():
        head = together(_container_heading(shipment, loaded, body), table.head)
        waiting, bands = [space(12), head], list[tuple[list[Band], Band | None]]()
        for consignee, some in lines.items():
            name = _consignee_heading(_consignee_name(consignee), body) if is_divided else space(0)
            for index in range(len(some)):
                repeated = together(head, name) if index else head if bands else None
                bands.append(([*waiting, *([] if index else [name]), next(drawn)], repeated))
                waiting = []
            if _has_subtotal(consignee, lines):
                bands[-1][0].append(next(drawn))
        bands[-1][0].append(_shaded(next(drawn), body))
        yield from (together(*parts, head=repeated) for parts, repeated in bands)


def _has_subtotal(consignee: str | None, lines: Lines) -> bool:
    return consignee is not None and len(lines) > 1


def _summary(shipment: Shipment, contents: Iterable[Lines], body: Area) -> list[Band]:
    merged: Lines = defaultdict(list)
    for lines in contents:
        for consignee, some in lines.items():
            merged[consignee] += some
    units = shipment.units
    rows: list[list[Cell]] = [[_consignee_name(consignee), *_sums(some, units)] for consignee, some in merged.items()]
    rows = [] if list(merged) == [""] else rows
    rows.append([Strong(text) for text in (sentence("packing_total"), *_sums(_all(merged), units))])
    _, _, pieces, _, weight, volume = _columns(units)
    columns = [Column(sentence("papers_consignee"), most_lines=MOST_NAME_LINES), pieces, weight, volume]
    return Table(body, columns, rows).bands()


def _columns(units: Units) -> list[Column]:
    return [
        Column(sentence("packing_item"), most_lines=MOST_NAME_LINES),
        Column(sentence("packing_size", {"unit": units.length}), RIGHT),
        Column(sentence("packing_pieces"), RIGHT),
        Column(sentence("packing_weight_each", {"unit": units.weight}), RIGHT),
        Column(sentence("packing_weight", {"unit": units.weight}), RIGHT),
        Column(sentence("packing_volume", {"unit": f"{units.floor_unit}³"}), RIGHT),
    ]


def _cells(line: Line, units: Units) -> list[Cell]:
    each = sentence("packing_no_weight") if line.weight_each is None else cargo.weight_figure(line.weight_each, units)
    pieces, weight, volume = _sums([line], units)
    weight = "" if line.weight_each is None else weight
    if (item := line.item) is None:
        return [sentence("packing_pallets", {"count": line.pieces, "type": line.name}), "", "", each, weight, ""]
    # The id is the article's code, unless it is the letter that the page gave its row.
    code = None if item.id in (item.name, item.letter) else item.id
    caption = cargo.in_one_line(hazard_mark(item), code, item.ref)
    width, height, length = item.size
    name: Cell = Captioned(item.name, caption) if caption else item.name
    if len(caption) > LONGEST_CAPTION:
        name = cargo.in_one_line(item.name, caption)
    return [name, units.size(length, width, height), pieces, each, weight, volume]


def _sum_cells(name: str, lines: list[Line], units: Units) -> list[Cell]:
    pieces, weight, volume = _sums(lines, units)
    return [Strong(text) for text in (name, "", pieces, "", weight, volume)]


def _sums(lines: list[Line], units: Units) -> tuple[str, str, str]:
    """Pieces, weight and volume."""
    goods = [(line.item, line.pieces) for line in lines if line.item]
    total = sum((line.weight_each or 0) * line.pieces for line in lines)
    weight = cargo.weight_figure(total, units)
    if any(line.weight_each is None for line in lines):
        weight = sentence("packing_at_least", {"weight": weight}) if total else sentence("packing_no_weight")
    volume = units.cubic(sum(units.cubic_metres(item.size) * pieces for item, pieces in goods))
    return figure(sum(pieces for _, pieces in goods)), weight, fixed(volume, 2 if units.is_imperial else 3)


def _consignee_name(consignee: str | None) -> str:
    if consignee is None:
        return sentence("packing_shared_pallets")
    return consignee or sentence("packing_no_consignee")


def _consignee_heading(name: str, body: Area) -> Band:
    return together(space(4), paragraph(body, name, Type(8.5, bold=True), 8))


def _container_heading(shipment: Shipment, loaded: Loaded, body: Area) -> Band:
    number, seal = marks_of(shipment.details, loaded.number)
    marks = (cargo.order_label(loaded), number, seal and sentence("papers_sealed", {"seal": seal}))
    heading = cargo.in_one_line(cargo.position_label(shipment, loaded), loaded.name, *marks)
    return paragraph(body, heading, Type(10, bold=True), 4)


def _shaded(row: Band, body: Area) -> Band:
    def draw(pen: Pen, top: float) -> None:
        pen.polygon(Area(body.left, top + 0.3, body.width, row.height - 0.3).corners, WASH)
        row.draw(pen, top)

    return Band(row.height, draw)
