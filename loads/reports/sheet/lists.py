"""The sheet's tables: cargo, blocks, containers, pallets, faults and what is left over."""

from collections.abc import Collection, Mapping, Sequence

from engine.messages import sentence
from engine.messages.direction import isolated
from loads.reports.blocks import Block, X, Y, Z
from loads.reports.drawing.pen import RIGHT, Area
from loads.reports.drawing.picture import tone_of
from loads.reports.drawing.tags import Tag
from loads.reports.figures import figure, percent, ranges, with_commas
from loads.reports.sheet.letterhead import identity, marks_of
from loads.reports.sheet.pages import BODY, UNCUT, Band, space
from loads.reports.sheet.table import Captioned, Column, Table
from loads.reports.shipment import Item, Loaded, Shipment
from loads.reports.tables import faults
from loads.reports.wording import arrangement, handling, way_in, whereabouts

# With more items than this, each line names its own, to spare the loader the way back to the legend.
MOST_LETTERS_BY_HEART = 10
MOST_ITEMS_IN_A_CELL = 100  # more than it has room for, so it still ends in an ellipsis


def _swatch(item: Item, shipment: Shipment) -> Tag:
    """A loaded pallet has no tone of its own: it is drawn in those of its cartons."""
    return Tag(item.letter) if item.letter in shipment.build_by_id else Tag(item.letter, tone=tone_of(item))


def _description(item: Item) -> str:
    """The id and the reference lead, since they are on the carton and a long name is cut short."""
    key = item.id
    words = dict.fromkeys(word for word in (item.ref, item.name) if word and word != key)
    if words:
        return " · ".join(map(isolated, words if key == item.letter else [key, *words]))
    return sentence("sheet_unnamed_item", {"id": key}) if key == item.letter else key


def _size_column(shipment: Shipment) -> Column:
    return Column(sentence("sheet_column_size", {"unit": shipment.units.length}), RIGHT)


def _measures(item: Item, shipment: Shipment) -> str:
    return shipment.units.size(item.size[Z], item.size[X], item.size[Y])


def legend(shipment: Shipment, loaded: Loaded, area: Area) -> list[Band]:
    """The pieces that are loaded, and under them the cartons on any pallets among those."""
    pallets = {key: pieces for key, pieces in loaded.quantities.items() if key in shipment.build_by_id}
    bands = _item_list(shipment, sentence("sheet_column_item"), shipment.cargo_of(loaded), area, loaded.craned)
    if pallets:
        cartons = shipment.in_order(shipment.contents(pallets))
        bands += [space(7), *_item_list(shipment, sentence("sheet_column_on_pallets"), cartons, area)]
    return bands


def _item_list(
    shipment: Shipment, heading: str, cargo: list[tuple[Item, int]], area: Area, craned: Collection[str] = ()
) -> list[Band]:
    units = shipment.units
    columns = [
        Column(heading),
        Column("", most_lines=3),
        Column(sentence("sheet_column_pieces"), RIGHT, bold=True),
        _size_column(shipment),
        Column(sentence("sheet_column_each"), RIGHT),
        Column(sentence("sheet_column_handling"), most_lines=UNCUT),
    ]
    rows = (
        (
            _swatch(item, shipment),
            _description(item),
            figure(pieces),
            _measures(item, shipment),
            units.mass(item.weight) if item.weight else "",
            with_commas(handling(item, units, item.id in craned)),
        )
        for item, pieces in cargo
    )
    return Table(area, columns, rows).bands()


def block_list(
    shipment: Shipment,
    loaded: Loaded,
    blocks: Sequence[Block],
    area: Area,
    heading: str,
    size: float = BODY.size,
    aboard: int = 0,
) -> list[Band]:
    """The first `aboard` blocks are marked as already loaded."""
    columns = [
        Column(heading),
        Column("", most_lines=UNCUT),
        Column(sentence("sheet_column_from_front"), RIGHT),
        Column(sentence("sheet_column_from_left"), RIGHT),
        Column(sentence("sheet_column_base"), RIGHT),
    ]
    rows = []
    for number, block in enumerate(blocks, 1):
        item = shipment.items[block.item]
        phrases = [f"{figure(block.pieces)} × {item.letter}", *arrangement(block, item, shipment.units)]
        phrases += way_in(block, loaded)
        phrases += [sentence("sheet_block_hazard")] * bool(item.hazard)
        phrases += [sentence("sheet_block_aboard")] * (number <= aboard)
        what = with_commas(phrase.replace(" ", "\N{NO-BREAK SPACE}") for phrase in phrases)
        line = Captioned(what, _description(item)) if len(loaded.quantities) > MOST_LETTERS_BY_HEART else what
        rows.append((Tag(item.letter, number), line, *whereabouts(block, loaded)))
    return Table(area, columns, rows, size).bands()


def _page(first_pages: Mapping[Loaded, int], loaded: Loaded) -> str:
    return figure(first_pages[loaded]) if loaded in first_pages else ""


def _cargo(shipment: Shipment, loaded: Loaded) -> str:
    return with_commas(
        f"{figure(pieces)} × {item.letter}" for item, pieces in shipment.cargo_of(loaded)[:MOST_ITEMS_IN_A_CELL]
    )


def container_list(shipment: Shipment, first_pages: Mapping[Loaded, int], area: Area) -> list[Band]:
    columns = [
        Column(sentence("sheet_column_number"), bold=True, most_lines=40),
        Column(sentence("sheet_column_equipment"), most_lines=3),
        Column(sentence("sheet_column_cargo_in_each"), most_lines=3),
        *(Column(sentence(code), RIGHT) for code in ("sheet_column_pieces", "sheet_column_weight")),
        *(Column(sentence(code), RIGHT) for code in ("sheet_column_full", "sheet_column_page")),
    ]
    rows = (
        (
            ranges(loaded.number for loaded in pattern),
            pattern[0].name,
            _cargo(shipment, pattern[0]),
            figure(shipment.contents(pattern[0].quantities).total()),
            shipment.units.mass(pattern[0].summary["weight"]),
            percent(pattern[0].summary["fill"]),
            _page(first_pages, pattern[0]),
        )
        for pattern in shipment.patterns
    )
    return Table(area, columns, rows).bands()


def number_list(shipment: Shipment, body: Area) -> list[Band]:
    """Of the containers that have a number or a seal."""
    marked = [(loaded, marks_of(shipment.details, loaded.number)) for loaded in shipment.containers]
    rows = [[figure(loaded.number), loaded.name, *marks] for loaded, marks in marked if any(marks)]
    if not rows:
        return []
    captions = [sentence("papers_equipment"), *(caption for caption, _ in identity(shipment.details, marked[0][0]))]
    columns = [Column(sentence("papers_place_in_plan")), *(Column(caption, most_lines=3) for caption in captions)]
    return Table(body, columns, rows).bands()


def pallet_list(shipment: Shipment, first_pages: Mapping[Loaded, int], area: Area) -> list[Band]:
    units = shipment.units
    columns = [
        Column(sentence("sheet_column_pallet")),
        Column("", most_lines=2),
        Column(sentence("sheet_column_cartons_on_each"), most_lines=4),
        Column(sentence("sheet_column_count"), RIGHT, bold=True),
        _size_column(shipment),
        *(Column(sentence(code), RIGHT) for code in ("sheet_column_gross", "sheet_column_page")),
    ]
    items = [shipment.items[key] for key in shipment.build_by_id]
    rows = (
        (
            _swatch(item, shipment),
            build.name,
            _cargo(shipment, build),
            figure(item.quantity or 0),
            _measures(item, shipment),
            units.mass(item.weight),
            _page(first_pages, build),
        )
        for item, build in zip(items, shipment.builds, strict=True)
    )
    return Table(area, columns, rows).bands()


def order_list(shipment: Shipment, area: Area) -> list[Band]:
    """The pieces of each item whose quantity the plan settles, with the number of its sets."""
    sets = {each["set"]: sentence("ordering_sets", each) for each in shipment.plan.get("sets", ())}
    columns = [
        Column(sentence("sheet_column_item")),
        Column("", most_lines=3),
        Column(sentence("sheet_column_pieces"), RIGHT, bold=True),
        _size_column(shipment),
        Column(sentence("ordering_column_sets") if sets else "", most_lines=3),
    ]
    lines = [(shipment.items[line["item"]], line["pieces"]) for line in shipment.plan["quantities"]]
    rows = (
        (
            _swatch(item, shipment),
            _description(item),
            figure(pieces),
            _measures(item, shipment),
            sets.get(item.set_name, ""),
        )
        for item, pieces in lines
    )
    return Table(area, columns, rows).bands()


def fault_list(shipment: Shipment, area: Area) -> list[Band]:
    columns = [
        Column(sentence("sheet_column_container")),
        Column(sentence("sheet_column_rule"), bold=True),
        Column(sentence("sheet_column_fault"), most_lines=UNCUT),
    ]
    everywhere = sentence("sheet_all_containers")
    rows = ((str(number or everywhere), str(rule), str(message)) for number, rule, message in faults(shipment).rows)
    return Table(area, columns, rows).bands()


def left_over_list(shipment: Shipment, area: Area) -> list[Band]:
    columns = [
        Column(sentence("sheet_column_item")),
        Column("", most_lines=3),
        Column(sentence("sheet_column_pieces"), RIGHT, bold=True),
        _size_column(shipment),
        Column(sentence("sheet_column_reason"), most_lines=UNCUT),
    ]
    items = [shipment.items[line["item"]] for line in shipment.unplaced]
    rows = (
        (
            _swatch(item, shipment),
            _description(item),
            figure(line["quantity"]),
            _measures(item, shipment),
            line["reason"],
        )
        for item, line in zip(items, shipment.unplaced, strict=True)
    )
    return Table(area, columns, rows).bands()
