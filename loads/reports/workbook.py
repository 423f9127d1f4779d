"""A plan as an XLSX workbook."""

from io import BytesIO
from typing import Any
from unicodedata import east_asian_width

from xlsxwriter import Workbook

from engine.messages import sentence
from loads.reports import orders, tables
from loads.reports.ordering import order_tables
from loads.reports.shipment import Shipment
from loads.reports.tables import Table, Value
from loads.reports.wording import alarm, verdict

HEADING = {"bold": True, "font_color": "#ffffff", "bg_color": "#1f3a5f", "text_wrap": True, "valign": "top"}
ALARM = {"bold": True, "font_color": "#c00000"}
# In characters, judged on a table's first rows.
NARROWEST, WIDEST, ROWS_MEASURED = 10, 60, 200


def plan_workbook(shipment: Shipment) -> bytes:
    file = BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        summary = add_sheet(book, tables.containers(shipment), first_row=3)
        _write(summary, 0, 0, shipment.title, book.add_format({"bold": True, "font_size": 14}))
        _write(summary, 1, 0, verdict(shipment))
        if warning := alarm(shipment):
            text = sentence("sheet_alarm_lists_faults", {"alarm": warning}) if shipment.faults else warning
            _write(summary, 2, 0, text, book.add_format(ALARM))
        if shipment.faults:
            add_sheet(book, tables.faults(shipment)).set_tab_color(ALARM["font_color"])
        for of_the_order in order_tables(shipment):
            add_sheet(book, of_the_order)
        add_sheet(book, tables.cargo(shipment.job["items"], shipment.units))
        of_pallets = (tables.pallets, tables.pallet_builds) if shipment.builds else ()
        is_secured = any(loaded.securing.is_planned for loaded in shipment.containers)
        of_securing = (tables.securing, tables.materials) if is_secured else ()
        for table in (tables.cargo_by_container, tables.placements, *of_securing, *of_pallets, tables.left_over):
            add_sheet(book, table(shipment))
    return file.getvalue()


def orders_workbook(shipment: Shipment) -> bytes:
    file = BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        # The total stands above the headings, where neither sorting nor filtering moves it.
        sheet = add_sheet(book, orders.orders(shipment), first_row=1)
        for column, value in enumerate(orders.total(shipment)):
            _write(sheet, 0, column, value, book.add_format({"bold": True}))
        for table in (orders.cartons, orders.contents, *[orders.stock] * ("stock" in shipment.plan)):
            add_sheet(book, table(shipment))
    return file.getvalue()


def add_sheet(book: Any, table: Table, first_row: int = 0) -> Any:
    sheet, heading = book.add_worksheet(table.name), book.add_format(HEADING)
    widths = [
        max(NARROWEST, _width_of(text) // 2 + 3, *(_width_of(word) + 1 for word in text.split()))
        for text in table.headings
    ]
    sheet.write_row(first_row, 0, table.headings, heading)
    sheet.set_row(first_row, 32)
    last_row = first_row
    for last_row, row in enumerate(table.rows, first_row + 1):
        for column, value in enumerate(row):
            _write(sheet, last_row, column, value)
            if last_row < ROWS_MEASURED and value is not None:
                widths[column] = max(widths[column], _width_of(value))
    for column, width in enumerate(widths):
        sheet.set_column(column, column, min(width, WIDEST))
    sheet.freeze_panes(first_row + 1, 0)
    sheet.autofilter(first_row, 0, last_row, len(widths) - 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    sheet.repeat_rows(first_row)
    return sheet


def _width_of(value: Value) -> int:
    return 2 + sum(2 if east_asian_width(character) in "WF" else 1 for character in str(value))


def _write(sheet: Any, row: int, column: int, value: Value, style: Any = None) -> None:
    """Text is always written as text, so that none becomes a formula, a link or a number."""
    if isinstance(value, int | float):
        sheet.write_number(row, column, value, style)
    elif value and value.startswith("<r>"):
        # XlsxWriter would take it for its own markup, and not escape it.
        sheet.write_rich_string(row, column, "<", "r", value[2:], *([style] if style else []))
    elif value:
        sheet.write_string(row, column, value, style)
