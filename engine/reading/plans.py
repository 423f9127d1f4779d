"""Reads a plan from anywhere, so that the checker can judge it."""

from collections import Counter
from dataclasses import replace

from engine import limits
from engine.job import Build, Job, item_ids
from engine.pallets.carrying import as_item
from engine.plan import Layout, LoadedContainer, Unplaced
from engine.reading.fields import Fields, quote
from engine.reading.pallets import read_builds
from engine.reading.placements import read_placed


def parse_plan(job: Job, data: object) -> tuple[Job, Layout]:
    """The layout, and the job that it answers: this one, with any pallets of the plan as further items."""
    document = Fields(data)
    if document.given("units", None):
        units = document.section("units")
        units.choice("length", [job.units.length], job.units.length)
        units.choice("weight", [job.units.weight], job.units.weight)
    document.require("containers")
    builds = _builds(document, job) if job.pallets else []
    index_by_id = item_ids(job.items, builds)
    placed = read_placed(document, "containers", job.containers, index_by_id)
    unplaced = []
    for fields in document.rows("unplaced", limits.PIECES):
        identifier = fields.identifier("item")
        quantity = fields.whole("quantity", 0) if fields.require("quantity") else 0
        if identifier in index_by_id:
            cause, reason = (str(fields.raw(name) or "") for name in ("cause", "reason"))
            unplaced.append(Unplaced(index_by_id[identifier], quantity, cause, reason))
        elif identifier:
            fields.complain("item", f"the job has no item {quote(identifier)}")
    document.raise_problems()
    if job.pallets:
        pieces = Counter(placement.item for container in placed for placement in container.placements)
        for line in unplaced:
            pieces[line.item] += line.quantity
        cartons = sum(len(build.cartons) * pieces[index] for index, build in enumerate(builds, len(job.items)))
        if cartons > limits.CARTONS:
            document.complain("pallets", f"come to {cartons:,} cartons; the limit is {limits.CARTONS:,}")
            document.raise_problems()
        job = _with_pallets(job, builds, pieces)
    return job, Layout(tuple(map(LoadedContainer.of, placed)), tuple(unplaced))


def _builds(document: Fields, job: Job) -> list[Build]:
    """The pinned ones come first, where the pins look for them."""
    given = {build.id: build for build in read_builds(document, "pallets", job.pallets, job.items)}
    pinned = [given.pop(build.id, build) for build in job.pinned_pallets]
    return [*pinned, *given.values()]


def _with_pallets(job: Job, builds: list[Build], pieces: Counter[int]) -> Job:
    """The plan says how many pallets there are; whether they add up to the cartons is for the checker to say."""
    items = (
        replace(item, quantity=pieces[index]) if item.pallet and item.quantity is not None else item
        for index, item in enumerate(job.items)
    )
    pallets = (as_item(job, build, pieces[index]) for index, build in enumerate(builds, len(job.items)))
    return replace(job, items=(*items, *pallets))
