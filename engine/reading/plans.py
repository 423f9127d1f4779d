"""Reads a plan from anywhere, so that the checker can judge it."""

from collections import Counter
from dataclasses import asdict, replace

from engine import limits
from engine.format.plan import PLAN
from engine.job import Build, Job, item_ids
from engine.messages import Fact
from engine.pallets.carrying import as_item
from engine.plan import Layout, LoadedContainer, Unplaced
from engine.reading.fields import Fields, quote
from engine.reading.pallets import read_builds
from engine.reading.placements import read_placed
from engine.reading.securing import read_securing


def parse_plan(job: Job, data: object, with_securing: bool = True) -> tuple[Job, Layout]:
    """The layout, and the job that it answers: this one, with any pallets of the plan as further items.

    Whoever prescribes the securing afresh does not read it, since an edit may have left it stale.
    """
    document = Fields(data, PLAN)
    _check_units(document.section("units"), job)
    builds = _builds(document, job) if job.pallets else []
    index_by_id = item_ids(job.items, builds)
    placed, securing = [], []
    for fields in document.rows("containers", may_be_empty=True):
        if container := read_placed(fields, job.containers, index_by_id):
            placed.append(container)
            securing.append(read_securing(fields, len(container.placements)) if with_securing else ())
    unplaced = []
    for fields in document.rows("unplaced"):
        identifier, quantity = fields.value("item"), fields.value("quantity")
        if identifier in index_by_id:
            cause, reason = (str(fields.raw(name) or "") for name in ("cause", "reason"))
            by_hand = fields.value("by_hand") or 0
            unplaced.append(Unplaced(index_by_id[identifier], quantity, cause, reason, _fact(fields), by_hand))
        elif identifier:
            fields.complain("item", "no_such_item", id=quote(identifier))
    document.raise_problems()
    if job.pallets:
        pieces = Counter(placement.item for container in placed for placement in container.placements)
        for line in unplaced:
            pieces[line.item] += line.quantity
        cartons = sum(len(build.cartons) * pieces[index] for index, build in enumerate(builds, len(job.items)))
        if cartons > limits.CARTONS:
            document.complain("pallets", "too_many_cartons", count=cartons, most=limits.CARTONS)
            document.raise_problems()
        job = _with_pallets(job, builds, pieces)
    loads = (replace(LoadedContainer.of(each), securing=means) for each, means in zip(placed, securing, strict=True))
    return job, Layout(tuple(loads), tuple(unplaced))


def _check_units(units: Fields, job: Job) -> None:
    for kind, unit in asdict(job.units).items():
        if units.raw(kind) not in (None, unit):
            units.complain(kind, "not_a_choice", choices=unit, value=quote(units.raw(kind)))


def _fact(line: Fields) -> Fact | None:
    code, params = line.raw("code"), line.raw("params")
    return Fact(code=code, params=params) if isinstance(code, str) and isinstance(params, dict) else None


def _builds(document: Fields, job: Job) -> list[Build]:
    """The pinned ones come first, where the pins look for them."""
    given = {build.id: build for build in read_builds(document, "pallets", job.pallets, job.items)}
    pinned = [given.pop(build.id, build) for build in job.pinned_pallets]
    return [*pinned, *given.values()]


def _with_pallets(job: Job, builds: list[Build], pieces: Counter[int]) -> Job:
    """The plan says how many pallets there are; whether they add up to the cartons is for the checker to say."""
    items = (
        replace(item, quantity=pieces[index])
        if item.pallet and item.quantity is not None and not item.is_demand
        else item
        for index, item in enumerate(job.items)
    )
    pallets = (as_item(job, build, pieces[index]) for index, build in enumerate(builds, len(job.items)))
    return replace(job, items=(*items, *pallets))
