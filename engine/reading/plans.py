"""Reads a plan from anywhere, so that the checker can judge it."""

from engine import limits
from engine.job import Job
from engine.plan import Layout, LoadedContainer, Unplaced
from engine.reading.fields import Fields, quote
from engine.reading.placements import read_placed


def parse_layout(job: Job, data: object) -> Layout:
    document = Fields(data)
    if document.given("units", None):
        units = document.section("units")
        units.choice("length", [job.units.length], job.units.length)
        units.choice("weight", [job.units.weight], job.units.weight)
    document.require("containers")
    placed = read_placed(document, "containers", job.containers, job.items)
    index_by_id = {item.id: index for index, item in enumerate(job.items)}
    unplaced = []
    for fields in document.rows("unplaced", limits.PIECES):
        identifier = fields.identifier("item")
        quantity = fields.whole("quantity", 0) if fields.require("quantity") else 0
        if identifier in index_by_id:
            unplaced.append(Unplaced(index_by_id[identifier], quantity, "", str(fields.raw("reason") or "")))
        elif identifier:
            fields.complain("item", f"the job has no item {quote(identifier)}")
    document.raise_problems()
    return Layout(tuple(map(LoadedContainer.of, placed)), tuple(unplaced))
