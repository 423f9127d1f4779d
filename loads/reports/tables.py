"""The rows of the workbook and of the CSV file."""

import csv
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from io import StringIO
from typing import Any, NamedTuple

from engine.format.cargo import ITEM
from engine.format.conversion import converted
from engine.format.fields import Field
from engine.units import MILLIONTHS, SIZES, from_millionths, to_millionths
from loads.reports.figures import Units
from loads.reports.securing import Means
from loads.reports.shipment import Json, Loaded, Shipment
from loads.reports.wording import alarm, hazard_mark, way_in

Value = str | float | None
# A spreadsheet program runs text that starts with one of these as a formula.
FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
# A pallet type belongs to its job, so its column is there only where an item names one.
CARGO_COLUMNS = tuple(field for field in ITEM.fields if field.name != "pallet")
OUT_OF_GAUGE = ("overwidth", "overheight", "overlength")
MEASURES = ("x", "y", "z", "width", "height", "length")


class Table(NamedTuple):
    name: str
    headings: list[str]
    rows: Iterable[list[Value]]


def heading_of(field: Field) -> str:
    return field.heading or field.label


def cargo(items: list[Json], units: Units) -> Table:
    """The items as they were written, so that a field which was left out stays empty."""

    def cell(value: Any) -> Value:
        if isinstance(value, bool):
            return "yes" if value else "no"
        return ", ".join(value) if isinstance(value, list) else value

    columns = [*CARGO_COLUMNS, *[ITEM["pallet"]] * any(item.get("pallet") for item in items)]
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
    weights = ("Weight", "With tare", "Chargeable weight", "Front axle", "Rear axle")
    out_of_gauge = OUT_OF_GAUGE if any("out_of_gauge" in loaded.summary for loaded in shipment.containers) else ()
    centres = (f"Centre of gravity {where}" for where in ("from the front", "from the left", "height"))
    headings = [
        *("Container", "Equipment", "Pieces", f"Volume ({units.floor_unit}³)", "Full (%)", "Payload used (%)"),
        *(f"{heading} ({units.weight})" for heading in weights),
        *(f"{heading} ({units.length})" for heading in ("Load length", "Free length", *centres)),
        "Loading metres",
        *[f"Floor load ({units.weight})"] * has_floors,
        *(f"{name.capitalize()} ({units.length})" for name in out_of_gauge),
        *["Cost"] * has_costs,
        "Warnings",
    ]
    rows = (_container_row(shipment, loaded, has_floors, out_of_gauge, has_costs) for loaded in shipment.containers)
    return Table("Summary", headings, rows)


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
    headings = ["Container", "Equipment", "Letter", "Item", "Name", "Reference", "Stop", "Pieces"]
    rows: Iterator[list[Value]] = (
        [
            *(loaded.number, loaded.name, item.letter, item.id, item.name),
            *(item.ref, item.stop, pieces, _weight(pieces * item.weight, units)),
            round(pieces * units.cubic(units.cubic_metres(item.size)), 6),
        ]
        for loaded in shipment.containers
        for item, pieces in shipment.in_order(shipment.contents(loaded.quantities))
    )
    return Table("By container", [*headings, f"Weight ({units.weight})", f"Volume ({units.floor_unit}³)"], rows)


def placements(shipment: Shipment) -> Table:
    """A loaded pallet is a row for its deck and one for each carton, all with the pallet's place in the order.

    The last columns are there only for a plan that has something to say in them.
    """
    units, warning = shipment.units, alarm(shipment)
    is_shown = {
        "Pallet": bool(shipment.builds),
        "Handling": any(item.handling != "hand" for item in shipment.parsed.items),
        "Deck": any(loaded.holds for loaded in shipment.containers),
        "Goes in": any(loaded.ways_in for loaded in shipment.containers),
        "Dangerous goods": bool(shipment.parsed.hazards),
        "Aboard": any(loaded.aboard for loaded in shipment.containers),
        "Then secure": any(loaded.securing.means for loaded in shipment.containers),
        "Warning": bool(warning),  # on every row, so that it survives sorting and filtering
    }
    further = [heading for heading, shown in is_shown.items() if shown]

    def rows(loaded: Loaded) -> Iterator[list[Value]]:
        securing = _securing_by_placement(loaded)
        decks = {index: hold.hold_name for hold in loaded.holds for index in hold.indexes}
        for index, placement in enumerate(loaded.entry["placements"]):
            key = placement["item"]
            cells: dict[str, Value] = {
                "Pallet": key if key in shipment.build_by_id else None,
                "Handling": shipment.items[key].handling,
                "Deck": decks.get(index),
                "Goes in": "".join(way_in(loaded.pieces[index], loaded)) if loaded.ways_in else None,
                "Dangerous goods": hazard_mark(shipment.items[key]),
                "Aboard": "yes" if index < loaded.aboard else "no",
                "Then secure": securing.get(index),
                "Warning": warning,
            }
            for box in shipment.boxes_of(placement):
                ends = (cells[heading] for heading in further)
                yield [loaded.number, loaded.name, index + 1, *_box_cells(shipment, placement, box), *ends]
                cells["Then secure"] = None

    headings = [
        *("Container", "Equipment", "Order", "Item", "Name"),
        *(f"{measure.capitalize()} ({units.length})" for measure in MEASURES),
        f"Weight ({units.weight})",
        *further,
    ]
    return Table("Placements", headings, (row for loaded in shipment.containers for row in rows(loaded)))


def _securing_by_placement(loaded: Loaded) -> dict[int, str]:
    """What goes in before the first piece stands in that piece's row, and says so."""
    texts: defaultdict[int, list[str]] = defaultdict(list)
    for means in loaded.securing.means:
        texts[max(means.after, 0)].append(f"Before this piece: {means.text}" if means.after < 0 else means.text)
    return {index: " ".join(parts) for index, parts in texts.items()}


def _box_cells(shipment: Shipment, placement: Json, box: Json) -> list[Value]:
    """A box of no item is a pallet's deck."""
    if box["item"]:
        item = shipment.items[box["item"]]
        key, name, weight = item.id, item.name, item.weight
    else:
        deck = shipment.build_by_id[placement["item"]].equipment
        key, name, weight = deck.id, deck.name, deck.tare
    measures = (_length(box[measure], shipment.units) for measure in MEASURES)
    return [key, name, *measures, _weight(weight or None, shipment.units)]


def securing(shipment: Shipment) -> Table:
    """A row for each means, at departure and after each stop."""
    units = shipment.units
    headings = [
        *("Container", "After stop", "Mark", "Kind", "After piece", "Instruction", "Straps", "Force (kN)"),
        *(f"{measure.capitalize()} ({units.length})" for measure in MEASURES),
    ]

    def rows(loaded: Loaded, stop: int | None, means: list[Means], unsecured: list[str]) -> Iterator[list[Value]]:
        for text in unsecured:
            yield [loaded.number, stop, None, "NOT SECURED", None, text]
        for each in means:
            box = (*each.box.low, *each.box.size) if each.box else ()
            yield [
                *(
                    loaded.number,
                    stop,
                    None if stop else each.label,
                    each.kind,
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
            yield [loaded.number, None, None, "note", None, note]

    return Table("Securing", headings, (row for loaded in shipment.containers for row in of_container(loaded)))


def materials(shipment: Shipment) -> Table:
    rows: Iterator[list[Value]] = (
        [loaded.number, line["params"]["count"], shipment.units.worded(line)]
        for loaded in shipment.containers
        for line in loaded.entry.get("securing_report", {}).get("materials", ())
    )
    return Table("Materials", ["Container", "Count", "Material"], rows)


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
            *(_weight(build.entry["item"]["weight"], units), item.id, item.name, item.ref, pieces),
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
    has_tons = any("revenue_tons" in line for line in shipment.unplaced)
    rows: Iterator[list[Value]] = (
        [line["item"], item.name, item.ref, line["quantity"], line["reason"], *[line.get("revenue_tons")] * has_tons]
        for item, line in zip(items, shipment.unplaced, strict=True)
    )
    return Table(
        "Left over", ["Item", "Name", "Reference", "Pieces", "Why it stays behind", *["Revenue tons"] * has_tons], rows
    )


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
