"""The blank cargo list that planners may start from."""

from io import BytesIO

from xlsxwriter import Workbook

from engine.format.fields import Field
from engine.units import KILOGRAMS, METRES
from loads.reports import tables
from loads.reports.figures import Units
from loads.reports.shipment import Json
from loads.reports.tables import CARGO_COLUMNS, Table, Value, heading_of
from loads.reports.workbook import add_sheet

TEMPLATE_ROWS = 1000


def template(length: str, weight: str) -> bytes:
    file, units = BytesIO(), Units(length, weight, length, weight)
    with Workbook(file, {"in_memory": True}) as book:
        table = tables.cargo(_sample_items(units), units)
        sheet = add_sheet(book, table)
        for column, field in enumerate(CARGO_COLUMNS):
            if words := _words(field):
                offer = {"validate": "list", "source": words, "error_type": "warning"}
                sheet.data_validation(1, column, TEMPLATE_ROWS, column, offer)
        notes: list[list[Value]] = [[heading_of(field), _note(field)] for field in CARGO_COLUMNS]
        add_sheet(book, Table("Notes", ["Column", "What to write"], notes)).set_column(1, 1, 130)
    return file.getvalue()


def _words(field: Field) -> list[str]:
    return ["yes", "no"] if field.type == "flag" else list(field.choices)


def _note(field: Field) -> str:
    """The importer makes up a missing id, so only the measures are required."""
    choices = (f"{word} ({label.lower()})" if word != label.lower() else word for word, label in field.choices.items())
    parts = [
        field.required and field.unit and "Required.",
        field.help,
        field.type == "flag" and "Write yes or no.",
        field.type == "colour" and "Such as #1a7f64.",
        field.choices and f"One of: {', '.join(choices)}.",
        field.default and f"If empty: {field.default}.",
    ]
    return " ".join(part for part in parts if part and isinstance(part, str))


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
        {"id": "B", "name": "Example pallet", "quantity": 6, "no_top": True, "handling": "forklift"},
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
