"""The patterns among which a planner may choose for one item, each as the full pallet that a plan would build."""

from dataclasses import replace
from typing import Any

from engine import limits
from engine.errors import JobError, Problem
from engine.format.cargo import ITEM
from engine.job import Build, Job, X, Y, Z, most_that_fit
from engine.pallets.carrying import as_item
from engine.pallets.patterns import INTERLOCKING, LayerStack, has_layers
from engine.pallets.remarks import interlock_of
from engine.pallets.room import room_on
from engine.units import from_millionths

Json = dict[str, Any]

# Of the fullest pattern's cartons: one that takes fewer is offered only if it is the item's own.
LEAST_SHARE_OFFERED = 2 / 3


def pattern_choices(job: Job, item_id: str) -> list[Json]:
    """First the one that a plan takes if none is chosen, and then the fullest. Raises `JobError`."""
    index = next((at for at, item in enumerate(job.items) if item.id == item_id and item.pallet), None)
    if index is None:
        raise JobError([Problem.of("item", "patterns_need_pallet")])
    item = job.items[index]
    pallet = next(pallet for pallet in job.pallets if pallet.id == item.pallet)
    if most_that_fit(item, room_on(pallet, pallet.overhang)) > limits.CARTONS_TO_COMPARE:
        raise JobError([Problem.of("item", "patterns_too_many_cartons", most=limits.CARTONS_TO_COMPARE)])
    if not has_layers(item):
        return []
    stack, choices = LayerStack(job, index, pallet, limits.PIECES), []
    for pattern in (None, *ITEM["pattern"].choices):
        if build := stack.build(pallet.stacking, pattern):
            woven = build if pallet.stacking in INTERLOCKING else stack.build("interlocked", pattern) or build
            choices.append({"pattern": pattern, **_described(job, build), "interlocked": _interlock(job, woven)})
    least = LEAST_SHARE_OFFERED * max((choice["cartons"] for choice in choices), default=0)
    offered = [choice for choice in choices[1:] if choice["cartons"] >= least or choice["pattern"] == item.pattern]
    return choices[:1] + sorted(offered, key=lambda choice: -choice["cartons"])


def _described(job: Job, build: Build) -> Json:
    """`first` is the lowest layer, and `second` the first that differs from it."""
    by_base: dict[int, list[Json]] = {}
    for _, (corner, size) in build.cartons:
        measures = {"x": corner[X], "z": corner[Z], "width": size.width, "length": size.length}
        by_base.setdefault(corner[Y], []).append({name: from_millionths(each) for name, each in measures.items()})
    first, *others = by_base.values()
    loaded = as_item(job, build, 1)
    return {
        "cartons": len(build.cartons),
        "layers": len(by_base),
        "height": from_millionths(loaded.size.height),
        "weight": loaded.weight,
        "first": first,
        "second": next((layer for layer in others if any(carton not in first for carton in layer)), []),
    }


def _interlock(job: Job, build: Build) -> Json | None:
    if build.pallet.stacking not in INTERLOCKING:
        build = replace(build, pallet=replace(build.pallet, stacking="interlocked"))
    shares = interlock_of(job, build)
    return {"cartons": len(build.cartons), **shares} if shares and shares["on_two"] else None
