"""A plan as JSON, in the job's units."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from engine.breakbulk import advice_for
from engine.checker import floor, securing
from engine.checker.context import CheckContext
from engine.checker.openings import ways_in
from engine.freight import freight_json
from engine.hold_loads import hold_loads
from engine.job import Build, Item, Job, PlacedContainer, axis_of
from engine.messages import ENGLISH, in_language, worded
from engine.orders.writing import with_orders
from engine.pallets.writing import cartons_wanted, on_the_ground, pallet_json, pallets_in
from engine.plan import Layout, LoadedContainer, Unplaced
from engine.quantities.writing import quantities_json
from engine.securing.planning import securing_plan
from engine.securing.writing import securing_json
from engine.summary import deck_summary, summary, warnings
from engine.units import MILLIONTHS, from_millionths
from engine.verdict import verdict


def finished(job: Job, layout: Layout, pinned: Sequence[PlacedContainer]) -> Layout:
    """With its securing prescribed afresh, and the pieces marked that `pinned` says are already aboard."""
    aboard = [loaded.leading_pins(pins) * pins.aboard for loaded, pins in zip(layout.containers, pinned, strict=False)]
    containers = []
    for number, loaded in enumerate(layout.containers):
        means, count = securing_plan(job, loaded).means, aboard[number] if number < len(aboard) else 0
        is_same = (means, count) == (loaded.securing, loaded.aboard)
        containers.append(loaded if is_same else replace(loaded, securing=means, aboard=count))
    return Layout(tuple(containers), layout.unplaced)


def solved_json(job: Job, layout: Layout) -> dict[str, Any]:
    """For a layout whose placements have passed the checker. Its securing has yet to."""
    complete = finished(job, layout, job.pinned)
    for loaded in complete.containers:
        if loaded.securing:
            context = CheckContext(job, loaded)
            floors = [CheckContext(job, part.loaded) for part in hold_loads(loaded)] or [context]
            for fault in (*securing.faults(context), *(fault for each in floors for fault in floor.faults(each))):
                raise RuntimeError(f"the engine prescribed invalid securing, which is a bug: {fault}")
    return layout_json(job, layout, complete, 0)


def layout_json(job: Job, layout: Layout, complete: Layout | None = None, faults: int = 0) -> dict[str, Any]:
    """`complete` is the layout when `finished`. The securing plans are remembered for the containers of `layout`."""
    complete = complete or finished(job, layout, job.pinned)
    built = pallets_in(job, layout) if job.pallets else []
    wanted = cartons_wanted(job, built)
    pallets = [_pallet_json(job, item, build, wanted.get(build, 0)) for item, build in built]
    advice = advice_for(job, layout.unplaced) if layout.unplaced else {}
    document = {
        "containers": [
            _container_json(job, secured) | securing_json(job, loaded)
            for loaded, secured in zip(layout.containers, complete.containers, strict=True)
        ],
        "unplaced": [_unplaced_json(job, line) | advice.get(line.item, {}) for line in layout.unplaced],
        **({"pallets": pallets} if pallets else {}),
        **(quantities_json(job, layout) if job.has_demands else {}),
        **freight_json(job, layout.containers),
    }
    if job.options.by_order:
        document = with_orders(job, document)
    return document | {"verdict": verdict(job, document, faults)}


def _container_json(job: Job, loaded: LoadedContainer) -> dict[str, Any]:
    figures = summary(job, loaded)
    return {
        "container": loaded.container.id,
        "placements": _placements_json(job, loaded),
        "summary": figures,
        "warnings": warnings(job, loaded, figures["balance"]),
        **({} if loaded.container.is_plain_box else _equipment_json(job, loaded)),
    }


def _equipment_json(job: Job, loaded: LoadedContainer) -> dict[str, Any]:
    parts = hold_loads(loaded) if loaded.container.decks else []
    fields: dict[str, list[Any]] = {"from_side": [], "from_above": []}
    for pieces, own in [(part.pieces, part.loaded) for part in parts] or [(np.arange(len(loaded)), loaded)]:
        for name, flags in ways_in(CheckContext(job, own))._asdict().items():
            fields[name] = sorted(fields[name] + pieces[flags].tolist())
    fields["decks"] = [
        {"deck": part.number, "pieces": part.pieces.tolist(), "summary": deck_summary(job, loaded, part)}
        for part in parts
    ]
    return {name: value for name, value in fields.items() if value}


def _unplaced_json(job: Job, line: Unplaced) -> dict[str, Any]:
    with in_language(ENGLISH):
        reason = line.reason or (worded(line.fact, job.units) if line.fact else "")
    fields = {"item": job.items[line.item].id, "quantity": line.quantity, "reason": reason, "cause": line.cause}
    return fields | dict(line.fact or {}) | ({"by_hand": line.by_hand} if line.by_hand else {})


def _pallet_json(job: Job, item: Item, build: Build, wanted: int) -> dict[str, Any]:
    loaded = on_the_ground(build)
    return pallet_json(job, item, build, loaded, wanted) | {"placements": _placements_json(job, loaded)}


def _placements_json(job: Job, loaded: LoadedContainer) -> list[dict[str, Any]]:
    measures = np.hstack([loaded.low, loaded.high - loaded.low])
    if (measures % MILLIONTHS).any():
        rows = [list(map(from_millionths, row)) for row in measures.tolist()]
    else:
        rows = (measures // MILLIONTHS).tolist()
    placements = [
        {"item": job.items[item].id, "x": x, "y": y, "z": z, "width": width, "height": height, "length": length}
        for item, (x, y, z, width, height, length) in zip(loaded.items.tolist(), rows, strict=True)
    ]
    if job.has_shared_boxes:
        for placement, item, size in zip(placements, loaded.items.tolist(), measures[:, 3:].tolist(), strict=True):
            if job.items[item].takes_its_circle:
                placement["axis"] = "xyz"[axis_of(size)]
    return placements
