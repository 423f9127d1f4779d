"""A catalog's articles as a spreadsheet that the importer reads back."""

from collections.abc import Mapping
from io import BytesIO

from xlsxwriter import Workbook

from loads.reports import tables
from loads.reports.figures import Units
from loads.reports.shipment import Json
from loads.reports.tables import CARGO_COLUMNS, Table
from loads.reports.workbook import add_sheet


def catalog_workbook(items: list[Json], units: Mapping[str, str]) -> bytes:
    file = BytesIO()
    with Workbook(file, {"in_memory": True}) as book:
        add_sheet(book, _articles(items, units))
    return file.getvalue()


def catalog_csv(items: list[Json], units: Mapping[str, str]) -> bytes:
    return tables.as_csv(_articles(items, units))


def _articles(items: list[Json], units: Mapping[str, str]) -> Table:
    """A cargo list without quantities, each item's id being its code."""
    cargo = tables.cargo(items, Units(units["length"], units["weight"], units["length"], units["weight"]))
    kept = [place for place, field in enumerate(CARGO_COLUMNS) if field.name != "quantity"]
    headings = ["Code", *(cargo.headings[place] for place in kept[1:])]
    return Table("Articles", headings, ([row[place] for place in kept] for row in cargo.rows))
