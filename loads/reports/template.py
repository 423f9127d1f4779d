"""The blank cargo list that planners may start from."""

from io import BytesIO

from xlsxwriter import Workbook

from loads.reports import tables
from loads.reports.figures import KILOGRAMS, METRES, Units
from loads.reports.shipment import Json
from loads.reports.tables import CARGO_COLUMNS, Table, Value
from loads.reports.workbook import add_sheet

TEMPLATE_ROWS = 1000
YES_OR_NO = ["yes", "no"]
CHOICES = {
    "rotation": ["upright", "fixed", "any"],
    "floor_only": YES_OR_NO,
    "no_top": YES_OR_NO,
    "fragile": YES_OR_NO,
    "shape": ["box", "cylinder"],
}
NOTES = {
    "id": "Any short code, different in each row.",
    "name": "What people call it.",
    "ref": "An order number or shipping marks.",
    "length": "Required. The outer measure of one piece, as it is loaded.",
    "width": "Required.",
    "height": "Required.",
    "quantity": "Pieces to load; 1 if empty. Write max for as many as fit.",
    "weight": "The gross weight of one piece.",
    "rotation": "upright (if empty): may be turned but not tipped. fixed: neither. any: all six ways.",
    "floor_only": "yes: it stands on the floor.",
    "no_top": "yes: nothing goes over it.",
    "max_layers_above": "How many layers may rest on it.",
    "max_load": "The weight that it may bear.",
    "fragile": "yes: it bears at most half its own weight, unless Max load says otherwise.",
    "gap": "Room to keep to the pieces beside it.",
    "priority": "A higher number is loaded first when not everything fits.",
    "stop": "1 is unloaded first.",
    "group": "Rows with the same word travel in one container.",
    "class": "A goods class, for keeping classes apart.",
    "shape": "box (if empty), or cylinder for drums and rolls.",
    "color": "Such as #1a7f64.",
}


def template(length: str, weight: str) -> bytes:
    file, units = BytesIO(), Units(length, weight, length, weight)
    with Workbook(file, {"in_memory": True}) as book:
        table = tables.cargo(_sample_items(units), units)
        sheet = add_sheet(book, table)
        for column, (key, _, _) in enumerate(CARGO_COLUMNS):
            if key in CHOICES:
                offer = {"validate": "list", "source": CHOICES[key], "error_type": "warning"}
                sheet.data_validation(1, column, TEMPLATE_ROWS, column, offer)
        notes: list[list[Value]] = [[heading, NOTES[key]] for key, heading, _ in CARGO_COLUMNS]
        add_sheet(book, Table("Notes", ["Column", "What to write"], notes)).set_column(1, 1, 80)
    return file.getvalue()


def _sample_items(units: Units) -> list[Json]:
    """In round figures of the units' own system."""
    sizes = (
        [(24, 16, 16), (48, 40, 48), (23, 23, 35)]
        if units.is_imperial
        else [(60, 40, 40), (120, 80, 120), (58, 58, 88)]
    )
    weights = [40, 900, 420] if units.weight == "lb" else [18, 400, 190]
    per_length = METRES["in" if units.is_imperial else "cm"] / METRES[units.length]
    per_weight = 1 if units.weight == "lb" else 1 / KILOGRAMS[units.weight]
    items: list[Json] = [
        {"id": "A", "name": "Example carton", "quantity": 120, "rotation": "any"},
        {"id": "B", "name": "Example pallet", "quantity": 6, "no_top": True},
        {"id": "C", "name": "Example drum", "quantity": 8, "floor_only": True, "shape": "cylinder"},
    ]
    return [
        item
        | {
            key: round(measure * per_length, 3)
            for key, measure in zip(("length", "width", "height"), size, strict=True)
        }
        | {"weight": round(weight * per_weight, 3)}
        for item, size, weight in zip(items, sizes, weights, strict=True)
    ]
