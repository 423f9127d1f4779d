"""Plans to report on, and ways to read the reports back."""

import json
from functools import cache
from io import BytesIO
from pathlib import Path

import pypdfium2
from python_calamine import CalamineWorkbook

import engine
from benchmarks.random_jobs import random_job
from loads.reports.exports import EXPORTS, Printing, chosen_plan
from loads.reports.shipment import Shipment

ROOT = Path(__file__).parents[3]
EQUIPMENT = {spec["id"]: spec for spec in json.loads((ROOT / "engine/equipment.json").read_text())}


def item(key, length, width, height, quantity=1, **fields):
    return {"id": key, "length": length, "width": width, "height": height, "quantity": quantity, **fields}


def planned(job, title="Week 12", **units):
    plan = engine.solve(engine.parse_job(job), effort=10).to_json()
    return Shipment(job, chosen_plan(plan, 0), title, **units)


@cache
def random_shipment(seed):
    """Every third is on pallets and every fourth of drums, since those are drawn in their own ways."""
    job = random_job(seed)
    for container in job["containers"] if seed % 3 == 0 else ():
        container["kind"] = "pallet"
    for entry in job["items"] if seed % 4 == 0 else ():
        entry["shape"] = "cylinder"
    return planned(job)


def export(shipment, name, **printing):
    return EXPORTS[name].make(shipment, Printing(**printing))


def pages_of(pdf):
    """Each page's text, on one line."""
    return [" ".join(page.get_textpage().get_text_bounded().split()) for page in pypdfium2.PdfDocument(pdf)]


def sheets_of(xlsx):
    book = CalamineWorkbook.from_filelike(BytesIO(xlsx))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
