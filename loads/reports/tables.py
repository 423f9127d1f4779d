"""The rows of the workbook and of the CSV file."""

import csv
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from io import StringIO
from typing import Any, NamedTuple

from engine.format.cargo import ITEM, ORDER_FIELDS
from engine.format.conversion import converted
from engine.format.fields import Field
from engine.messages import sentence
from engine.units import MILLIONTHS, SIZES, from_millionths, to_millionths
from loads.reports.figures import Units
from loads.reports.securing import Means
from loads.reports.shipment import Json, Loaded, Shipment
from loads.reports.wording import alarm, hazard_mark, way_in

Value = str | float | None
# A spreadsheet program runs text that starts with one of these as a formula.
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
# These belong to one job, so their columns are there only where an item has them.
RARE_COLUMNS = tuple(ITEM[name] for name in (*ORDER_FIELDS, "order", "consignee", "pallet", "pattern"))
CARGO_COLUMNS = tuple(field for field in ITEM.fields if field not in RARE_COLUMNS)
OUT_OF_GAUGE = {
    "overwidth": "workbook_overwidth",
    "overheight": "workbook_overheight",
    "overlength": "workbook_overlength",
}
ITEM_HEADINGS = ("sheet_column_item", "workbook_name")
MEASURES = ("x", "y", "z", "width", "height", "length")


class Table(NamedTuple):
    name: str
    headings: list[str]
    rows: Iterable[list[Value]]


def heading_of(field: Field) -> str:
    return field.heading or field.label


def _headings(*codes: str, unit: str | None = None) -> list[str]:
    return [_with_unit(sentence(code), unit) if unit else sentence(code) for code in codes]


def _with_unit(heading: str, unit: str) -> str:
    return sentence("workbook_with_unit", {"heading": heading, "unit": unit})


def _measure_headings(units: Units) -> list[str]:
    """Of `MEASURES`."""
    extents = _headings("workbook_width", "workbook_height", "workbook_length", unit=units.length)
    return [*(_with_unit(axis, units.length) for axis in "XYZ"), *extents]


def cargo(items: list[Json], units: Units) -> Table:
    """The items as they were written, so that a field which was left out stays empty. In English, to be read back."""

    def cell(value: Any) -> Value:
        if isinstance(value, bool):
            return "yes" if value else "no"
        return ", ".join(value) if isinstance(value, list) else value

    columns = [
        *CARGO_COLUMNS,
        *(each for each in RARE_COLUMNS if any(item.get(each.name) not in (None, "") for item in items)),
    ]
    headings = [
        heading_of(each) + (f" ({getattr(units, each.unit)})" if each.unit in SIZES else "") for each in columns
    ]
    shown = items if units.of_job == units.shown else converted(items, ITEM, units.of_job, units.shown)
    return Table("Cargo", headings, ([cell(item.get(field.name)) for field in columns] for item in shown))


def _length(value: float | None, units: Units) -> float | None:
    """Rounded down to a job's six places, so that pieces which fitted exactly do so in any unit."""
    if value is None or units.length == units.job_length:
        return value
    return math.floor(round(units.measure(to_millionths(value), units.length) * MILLIONTHS, 2)) / MILLIONTHS


def _weight(value: float | None, units: Units) -> float | None:
    return None if value is None else round(units.weighed(value), 6)


def containers(shipment: Shipment) -> Table:
    """Costs and floor loads have a column only where the job gives costs or floor limits."""
    has_floors = any("floor" in loaded.summary for loaded in shipment.containers)
    units, has_costs = shipment.units, shipment.parsed.containers[0].cost is not None
    out_of_gauge = (
        tuple(OUT_OF_GAUGE) if any("out_of_gauge" in loaded.summary for loaded in shipment.containers) else ()
    )
    centres = ("workbook_centre_from_front", "workbook_centre_from_left", "workbook_centre_height")
    headings = [
        *_headings("sheet_column_container", "sheet_column_equipment", "sheet_column_pieces"),
        *_headings("workbook_volume", unit=f"{units.floor_unit}³"),
        *_headings("sheet_column_full", "workbook_payload_used", unit="%"),
        *_headings("sheet_column_weight", "workbook_with_tare", "workbook_chargeable_weight", unit=units.weight),
        *_headings("workbook_front_axle", "workbook_rear_axle", unit=units.weight),
        *_headings("sheet_load_length", "workbook_free_length", *centres, unit=units.length),
        sentence("workbook_loading_metres"),
        *_headings("sheet_floor_load", unit=units.weight) * has_floors,
        *_headings(*(OUT_OF_GAUGE[name] for name in out_of_gauge), unit=units.length),
        *_headings("workbook_cost") * has_costs,
        sentence("workbook_warnings"),
    ]
    rows = (_container_row(shipment, loaded, has_floors, out_of_gauge, has_costs) for loaded in shipment.containers)
    return Table(sentence("workbook_sheet_summary"), headings, rows)


def _container_row(
    shipment: Shipment, loaded: Loaded, has_floors: bool, out_of_gauge: tuple[str, ...], has_costs: bool
) -> list[Value]:
    summary, units, tare = loaded.summary, loaded.units, loaded.equipment.tare
    centre, payload = summary["centre_of_gravity"] or {}, summary["payload_share"]
    axles = [axle["load"] for axle in summary["axles"]] or [None, None]
    weights = (summary["weight"], summary["weight"] + tare if tare else None, summary["chargeable_weight"], *axles)
    lengths = (summary["length"], summary["free_length"], *map(centre.get, "zxy"))
    figures = [
        units.cubic(summary["volume_m3"]),
        round(summary["fill"] * 100, 1),
        payload and round(payload * 100, 1),
        *(_weight(weight, units) for weight in weights),
        *(_length(length, units) for length in lengths),
        summary["loading_metres"] if loaded.has_door else None,
        *[_weight(summary.get("floor", {}).get("load"), units)] * has_floors,
        *(_length(summary.get("out_of_gauge", {}).get(name), units) for name in out_of_gauge),
    ]
    return [
        *(loaded.number, loaded.name, shipment.contents(loaded.quantities).total()),
        *(value and round(value, 3) for value in figures),
        *[loaded.equipment.cost] * has_costs,
        " ".join([*loaded.securing.unsecured, *loaded.warnings]),
    ]


def cargo_by_container(shipment: Shipment) -> Table:
    units = shipment.units
    headings = [
        *_headings("sheet_column_container", "sheet_column_equipment", "workbook_letter", *ITEM_HEADINGS),
        *_headings("workbook_reference", "workbook_stop", "sheet_column_pieces"),
        *_headings("sheet_column_weight", unit=units.weight),
        *_headings("workbook_volume", unit=f"{units.floor_unit}³"),
    ]
    rows: Iterator[list[Value]] = (
        [
            *(loaded.number, loaded.name, item.letter, item.id, item.name),
            *(item.ref, item.stop, pieces, _weight(pieces * item.weight, units)),
            round(pieces * units.cubic(units.cubic_metres(item.size)), 6),
        ]
        for loaded in shipment.containers
        for item, pieces in shipment.in_order(shipment.contents(loaded.quantities))
    )
    return Table(sentence("workbook_sheet_by_container"), headings, rows)


def placements(shipment: Shipment) -> Table:
    """A loaded pallet is a row for its deck and one for each carton, all with the pallet's place in the order.

    The last columns are there only for a plan that has something to say in them.
    """
    units, warning = shipment.units, alarm(shipment)
    is_shown = {
        "sheet_column_pallet": bool(shipment.builds),
        "sheet_column_handling": any(item.handling != "hand" for item in shipment.parsed.items),
        "workbook_deck": any(loaded.holds for loaded in shipment.containers),
        "workbook_goes_in": any(loaded.ways_in for loaded in shipment.containers),
        "workbook_hazard": bool(shipment.parsed.hazards),
        "workbook_aboard": any(loaded.aboard for loaded in shipment.containers),
        "workbook_then_secure": any(loaded.securing.means for loaded in shipment.containers),
        "workbook_warning": bool(warning),  # on every row, so that it survives sorting and filtering
    }
    further = [heading for heading, shown in is_shown.items() if shown]
    handlings = {
        key: sentence("workbook_handling", {"handling": item.handling}) for key, item in shipment.items.items()
    }
    yes, no = sentence("workbook_yes"), sentence("workbook_no")

    def rows(loaded: Loaded) -> Iterator[list[Value]]:
        securing = _securing_by_placement(loaded)
        decks = {index: hold.hold_name for hold in loaded.holds for index in hold.indexes}
        for index, placement in enumerate(loaded.entry["placements"]):
            key = placement["item"]
            cells: dict[str, Value] = {
                "sheet_column_pallet": key if key in shipment.build_by_id else None,
                "sheet_column_handling": handlings[key],
                "workbook_deck": decks.get(index),
                "workbook_goes_in": "".join(way_in(loaded.pieces[index], loaded)) if loaded.ways_in else None,
                "workbook_hazard": hazard_mark(shipment.items[key]),
                "workbook_aboard": yes if index < loaded.aboard else no,
                "workbook_then_secure": securing.get(index),
                "workbook_warning": warning,
            }
            for box in shipment.boxes_of(placement):
                ends = (cells[heading] for heading in further)
                yield [loaded.number, loaded.name, index + 1, *_box_cells(shipment, placement, box), *ends]
                cells["workbook_then_secure"] = None

    headings = [
        *_headings("sheet_column_container", "sheet_column_equipment", "workbook_order", *ITEM_HEADINGS),
        *_measure_headings(units),
        *_headings("sheet_column_weight", unit=units.weight),
        *_headings(*further),
    ]
    return Table(
        sentence("workbook_sheet_placements"), headings, (row for loaded in shipment.containers for row in rows(loaded))
    )


def _securing_by_placement(loaded: Loaded) -> dict[int, str]:
    """What goes in before the first piece stands in that piece's row, and says so."""
    texts: defaultdict[int, list[str]] = defaultdict(list)
    for means in loaded.securing.means:
        text = sentence("workbook_before_piece", {"instruction": means.text}) if means.after < 0 else means.text
        texts[max(means.after, 0)].append(text)
    return {index: " ".join(parts) for index, parts in texts.items()}


def _box_cells(shipment: Shipment, placement: Json, box: Json) -> list[Value]:
    """A box of no item is a pallet's deck, or higher up one of its layer pads."""
    if box["item"]:
        item = shipment.items[box["item"]]
        key, name, weight = item.id, item.name, item.weight
    else:
        build = shipment.build_by_id[placement["item"]]
        key, name, weight = build.equipment.id, build.name, build.equipment.tare
        if box["y"] > placement["y"]:
            name, weight = sentence("workbook_layer_pad"), shipment.pad_weight(build)
    measures = (_length(box[measure], shipment.units) for measure in MEASURES)
    return [key, name, *measures, _weight(weight or None, shipment.units)]


def securing(shipment: Shipment) -> Table:
    """A row for each means, at departure and after each stop."""
    units = shipment.units
    headings = [
        *_headings("sheet_column_container", "workbook_after_stop", "workbook_mark", "workbook_kind"),
        *_headings("workbook_after_piece", "workbook_instruction", "workbook_straps"),
        *_headings("workbook_force", unit="kN"),
        *_measure_headings(units),
    ]

    def rows(loaded: Loaded, stop: int | None, means: list[Means], unsecured: list[str]) -> Iterator[list[Value]]:
        for text in unsecured:
            yield [loaded.number, stop, None, sentence("workbook_not_secured"), None, text]
        for each in means:
            box = (*each.box.low, *each.box.size) if each.box else ()
            yield [
                *(
                    loaded.number,
                    stop,
                    None if stop else each.label,
                    sentence("workbook_means", {"kind": each.kind}),
                    None if stop else each.after + 1,
                    each.text,
                ),
                *(len(each.straps) or None, each.force or None),
                *(_length(from_millionths(measure), units) for measure in box),
            ]

    def of_container(loaded: Loaded) -> Iterator[list[Value]]:
        yield from rows(loaded, None, loaded.securing.means, loaded.securing.unsecured)
        for leg in loaded.securing.stops:
            yield from rows(loaded, *leg)
        for note in loaded.securing.notes:
            yield [loaded.number, None, None, sentence("workbook_note"), None, note]

    return Table(
        sentence("workbook_sheet_securing"),
        headings,
        (row for loaded in shipment.containers for row in of_container(loaded)),
    )


def materials(shipment: Shipment) -> Table:
    rows: Iterator[list[Value]] = (
        [loaded.number, line["params"]["count"], shipment.units.worded(line)]
        for loaded in shipment.containers
        for line in loaded.entry.get("securing_report", {}).get("materials", ())
    )
    headings = _headings("sheet_column_container", "sheet_column_count", "workbook_material")
    return Table(sentence("workbook_sheet_materials"), headings, rows)


def pallets(shipment: Shipment) -> Table:
    """A row for each item on each kind of loaded pallet."""
    units, measures = shipment.units, ("length", "width", "height")
    headings = [
        *_headings("sheet_column_pallet", "workbook_type", "sheet_column_count"),
        *_headings("workbook_length", "workbook_width", "workbook_height", unit=units.length),
        *_headings("workbook_gross_weight", unit=units.weight),
        *_headings(*ITEM_HEADINGS, "workbook_reference", "workbook_pieces_on_each"),
    ]
    rows: Iterator[list[Value]] = (
        [
            *(key, build.name, build.entry["item"]["quantity"]),
            *(_length(build.entry["item"][measure], units) for measure in measures),
            *(_weight(build.entry["item"]["weight"], units), item.id, item.name, item.ref, pieces),
        ]
        for key, build in shipment.build_by_id.items()
        for item, pieces in shipment.cargo_of(build)
    )
    return Table(sentence("workbook_sheet_pallets"), headings, rows)


def pallet_builds(shipment: Shipment) -> Table:
    units = shipment.units
    headings = [*_headings("sheet_column_pallet", "workbook_order", *ITEM_HEADINGS), *_measure_headings(units)]
    rows: Iterator[list[Value]] = (
        [key, order, box["item"], shipment.items[box["item"]].name, *(_length(box[each], units) for each in MEASURES)]
        for key, build in shipment.build_by_id.items()
        for order, box in enumerate(build.entry["placements"], 1)
    )
    return Table(sentence("workbook_sheet_pallet_builds"), headings, rows)


def left_over(shipment: Shipment) -> Table:
    items = [shipment.items[line["item"]] for line in shipment.unplaced]
    has_tons = any("revenue_tons" in line for line in shipment.unplaced)
    rows: Iterator[list[Value]] = (
        [line["item"], item.name, item.ref, line["quantity"], line["reason"], *[line.get("revenue_tons")] * has_tons]
        for item, line in zip(items, shipment.unplaced, strict=True)
    )
    headings = _headings(*ITEM_HEADINGS, "workbook_reference", "sheet_column_pieces", "sheet_column_reason")
    return Table(sentence("workbook_sheet_left_over"), headings + _headings("workbook_revenue_tons") * has_tons, rows)


def faults(shipment: Shipment) -> Table:
    rows: Iterator[list[Value]] = (
        [
            None if fault["container"] is None else fault["container"] + 1,
            sentence("sheet_rule", {"rule": fault["rule"], "name": fault["rule"].replace("_", " ")}),
            fault["message"],
        ]
        for fault in shipment.faults
    )
    headings = _headings("sheet_column_container", "sheet_column_rule", "sheet_column_fault")
    return Table(sentence("workbook_sheet_faults"), headings, rows)


def as_csv(table: Table) -> bytes:
    """With a byte order mark, without which Excel does not take the file for UTF-8."""
    text = StringIO()
    writer = csv.writer(text)
    writer.writerow(table.headings)
    writer.writerows(map(_csv_cell, row) for row in table.rows)
    return text.getvalue().encode("utf-8-sig")


def _csv_cell(value: Value) -> Value:
    if isinstance(value, float):
        return f"{value:.6f}".rstrip("0").rstrip(".")
    return f"'{value}" if isinstance(value, str) and value.startswith(FORMULA_STARTS) else value
