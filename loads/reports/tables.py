"""The rows of the workbook and of the CSV file."""

import csv
import math
from collections.abc import Iterable, Iterator
from io import StringIO
from typing import Any, NamedTuple

from loads.reports.figures import MILLIONTHS, Units
from loads.reports.shipment import Json, Loaded, Shipment, millionths
from loads.reports.wording import alarm

Value = str | float | None
# A spreadsheet program runs text that starts with one of these as a formula.
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
# An item's field, its heading, and the kind of its unit. The importer knows each heading.
CARGO_COLUMNS = (
    ("id", "Id", None),
    ("name", "Name", None),
    ("ref", "Reference", None),
    ("length", "Length", "length"),
    ("width", "Width", "length"),
    ("height", "Height", "length"),
    ("quantity", "Quantity", None),
    ("weight", "Weight each", "weight"),
    ("rotation", "Rotation", None),
    ("floor_only", "Floor only", None),
    ("no_top", "Do not stack", None),
    ("max_layers_above", "Max layers above", None),
    ("max_load", "Max load", "weight"),
    ("fragile", "Fragile", None),
    ("gap", "Gap", "length"),
    ("priority", "Priority", None),
    ("stop", "Stop", None),
    ("group", "Group", None),
    ("class", "Class", None),
    ("shape", "Shape", None),
    ("color", "Colour", None),
)
PALLET_COLUMN = ("pallet", "Goes on", None)
MEASURES = ("x", "y", "z", "width", "height", "length")


class Table(NamedTuple):
    name: str
    headings: list[str]
    rows: Iterable[list[Value]]


def cargo(items: list[Json], units: Units) -> Table:
    def cell(value: Any, kind: str | None) -> Value:
        if isinstance(value, bool):
            return "yes" if value else "no"
        if kind:
            return _length(value, units) if kind == "length" else _weight(value, units)
        return ", ".join(value) if isinstance(value, list) else value

    columns = [*CARGO_COLUMNS, *[PALLET_COLUMN] * any(item.get("pallet") for item in items)]
    headings = [f"{heading} ({getattr(units, kind)})" if kind else heading for _, heading, kind in columns]
    return Table("Cargo", headings, ([cell(item.get(key), kind) for key, _, kind in columns] for item in items))


def _length(value: float | None, units: Units) -> float | None:
    """Rounded down to a job's six places, so that pieces which fitted exactly do so in any unit."""
    if value is None or units.length == units.job_length:
        return value
    return math.floor(round(units.measure(millionths(value), units.length) * MILLIONTHS, 2)) / MILLIONTHS


def _weight(value: float | None, units: Units) -> float | None:
    return None if value is None else round(units.weighed(value), 6)


def containers(shipment: Shipment) -> Table:
    """Costs have a column only where the job gives them."""
    units, has_costs = shipment.units, shipment.job["containers"][0].get("cost") is not None
    weights = ("Weight", "With tare", "Chargeable weight", "Front axle", "Rear axle")
    centres = (f"Centre of gravity {where}" for where in ("from the front", "from the left", "height"))
    headings = [
        *("Container", "Equipment", "Pieces", f"Volume ({units.floor_unit}³)", "Full (%)", "Payload used (%)"),
        *(f"{heading} ({units.weight})" for heading in weights),
        *(f"{heading} ({units.length})" for heading in ("Load length", "Free length", *centres)),
        *("Loading metres", *["Cost"] * has_costs, "Warnings"),
    ]
    return Table("Summary", headings, (_container_row(shipment, loaded, has_costs) for loaded in shipment.containers))


def _container_row(shipment: Shipment, loaded: Loaded, has_costs: bool) -> list[Value]:
    summary, units, tare = loaded.summary, loaded.units, loaded.equipment.get("tare")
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
    ]
    return [
        *(loaded.number, loaded.name, shipment.contents(loaded.quantities).total()),
        *(value and round(value, 3) for value in figures),
        *[loaded.equipment.get("cost")] * has_costs,
        " ".join(loaded.warnings),
    ]


def cargo_by_container(shipment: Shipment) -> Table:
    units = shipment.units
    headings = ["Container", "Equipment", "Letter", "Item", "Name", "Reference", "Stop", "Pieces"]
    rows: Iterator[list[Value]] = (
        [
            *(loaded.number, loaded.name, item.letter, item.fields["id"], item.name),
            *(item.fields.get("ref"), item.fields.get("stop"), pieces, _weight(pieces * item.weight, units)),
            round(pieces * units.cubic(units.cubic_metres(item.size)), 6),
        ]
        for loaded in shipment.containers
        for item, pieces in shipment.in_order(shipment.contents(loaded.quantities))
    )
    return Table("By container", [*headings, f"Weight ({units.weight})", f"Volume ({units.floor_unit}³)"], rows)


def placements(shipment: Shipment) -> Table:
    """A loaded pallet is a row for its deck and one for each carton, all with the pallet's place in the order."""
    units = shipment.units
    headings = [
        *("Container", "Equipment", "Order", "Item", "Name"),
        *(f"{measure.capitalize()} ({units.length})" for measure in MEASURES),
        f"Weight ({units.weight})",
        *["Pallet"] * bool(shipment.builds),
        *["Warning"] * bool(shipment.faults),
    ]
    # On every row, so that it survives sorting and filtering.
    warning = [alarm(shipment)] * bool(shipment.faults)
    rows: Iterator[list[Value]] = (
        [loaded.number, loaded.name, order, *_box_cells(shipment, placement, box), *warning]
        for loaded in shipment.containers
        for order, placement in enumerate(loaded.entry["placements"], 1)
        for box in shipment.boxes_of(placement)
    )
    return Table("Placements", headings, rows)


def _box_cells(shipment: Shipment, placement: Json, box: Json) -> list[Value]:
    units, build = shipment.units, shipment.build_by_id.get(placement["item"])
    if build and not box["item"]:
        key, name, weight = build.equipment["id"], build.name, build.equipment.get("tare")
    else:
        item = shipment.items[box["item"]]
        key, name, weight = box["item"], item.name, item.fields.get("weight")
    cells = [key, name, *(_length(box[measure], units) for measure in MEASURES), _weight(weight, units)]
    return [*cells, placement["item"] if build else None] if shipment.builds else cells


def pallets(shipment: Shipment) -> Table:
    """A row for each item on each kind of loaded pallet."""
    units, measures = shipment.units, ("length", "width", "height")
    headings = [
        *("Pallet", "Type", "Count"),
        *(f"{measure.capitalize()} ({units.length})" for measure in measures),
        *(f"Gross weight ({units.weight})", "Item", "Name", "Reference", "Pieces on each"),
    ]
    rows: Iterator[list[Value]] = (
        [
            *(key, build.name, build.entry["item"]["quantity"]),
            *(_length(build.entry["item"][measure], units) for measure in measures),
            *(
                _weight(build.entry["item"]["weight"], units),
                item.fields["id"],
                item.name,
                item.fields.get("ref"),
                pieces,
            ),
        ]
        for key, build in shipment.build_by_id.items()
        for item, pieces in shipment.cargo_of(build)
    )
    return Table("Pallets", headings, rows)


def pallet_builds(shipment: Shipment) -> Table:
    units = shipment.units
    headings = ["Pallet", "Order", "Item", "Name", *(f"{each.capitalize()} ({units.length})" for each in MEASURES)]
    rows: Iterator[list[Value]] = (
        [key, order, box["item"], shipment.items[box["item"]].name, *(_length(box[each], units) for each in MEASURES)]
        for key, build in shipment.build_by_id.items()
        for order, box in enumerate(build.entry["placements"], 1)
    )
    return Table("Pallet builds", headings, rows)


def left_over(shipment: Shipment) -> Table:
    items = [shipment.items[line["item"]] for line in shipment.unplaced]
    rows: Iterator[list[Value]] = (
        [line["item"], item.name, item.fields.get("ref"), line["quantity"], line["reason"]]
        for item, line in zip(items, shipment.unplaced, strict=True)
    )
    return Table("Left over", ["Item", "Name", "Reference", "Pieces", "Why it stays behind"], rows)


def faults(shipment: Shipment) -> Table:
    rows: Iterator[list[Value]] = (
        [
            None if fault["container"] is None else fault["container"] + 1,
            fault["rule"].replace("_", " "),
            fault["message"],
        ]
        for fault in shipment.faults
    )
    return Table("Faults", ["Container", "Rule", "What is wrong"], rows)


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
