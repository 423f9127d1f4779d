"""Judges both levels of a plan: each pallet's build, and the containers with the pallets as their pieces."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

import numpy as np

from engine.checker import equilibrium, support
from engine.checker.checks import Checker
from engine.checker.context import CheckContext
from engine.faults import MOST_FAULTS_PER_RULE, Fault
from engine.job import Box, Build, Job, PlacedContainer, Placement, X, Z
from engine.messages import fact
from engine.pallets.carrying import contents, routing_of
from engine.pallets.pads import pad_faults
from engine.pallets.room import in_its_room, may_mix, room_on
from engine.plan import Layout, LoadedContainer


def plan_faults(job: Job, loading: Job, layout: Layout) -> list[Fault]:
    """`loading` is the job that the layout was read for, with the plan's pallets among its items."""
    faults = [*_quantities(job, loading), *_pinned_builds(job, loading), *Checker(loading).faults(layout)]
    faults += islice(_loose_cartons(loading, layout), MOST_FAULTS_PER_RULE)
    for index, item in enumerate(loading.items):
        if item.build and item.quantity:
            faults += (_at_its_pallet(fault, index, layout) for fault in build_faults(job, item.build))
    return faults


def build_faults(job: Job, build: Build) -> list[Fault]:
    faults = [*_company(job, build), *Checker(job.on_a_pallet).container_faults(in_its_room(build))]
    if not faults and build.overhangs:
        faults += islice(_over_the_edge(job, build), MOST_FAULTS_PER_RULE)
    if not faults and build.pad_levels:
        faults += islice(pad_faults(job, build), MOST_FAULTS_PER_RULE)
    return [_on_pallet(job, build, fault) for fault in faults]


def _on_pallet(job: Job, build: Build, fault: Fault) -> Fault:
    found = fact("fault_pallet_bounds", **fault.params) if fault.rule == "bounds" else fault.fact
    return Fault.of(fault.rule, fact("fault_on_pallet", pallet=build.id, fault=found), job.units)


def _quantities(job: Job, loading: Job) -> Iterator[Fault]:
    built: Counter[int] = Counter()
    for item in loading.items:
        for index, pieces in contents(item.build).items() if item.build else ():
            built[index] += pieces * (item.quantity or 0)
    for index, item in enumerate(job.items):
        others = loading.items[index].quantity or 0
        if item.pallet and item.quantity is not None and not item.is_demand and built[index] + others != item.quantity:
            counts = {"built": built[index], "others": others, "quantity": item.quantity}
            yield Fault.of("quantity", fact("fault_pallet_quantity", item=item.id, **counts), job.units)


def _pinned_builds(job: Job, loading: Job) -> Iterator[Fault]:
    for pinned, item in zip(job.pinned_pallets, loading.items[len(job.items) :], strict=False):
        if item.build and item.build.pattern != pinned.pattern:
            yield Fault.of("pinned", fact("fault_pallet_pinned", pallet=pinned.id), job.units)


def _loose_cartons(loading: Job, layout: Layout) -> Iterator[Fault]:
    needs_pallet = np.array([item.pallet is not None for item in loading.items])
    for number, loaded in enumerate(layout.containers):
        for piece in np.flatnonzero(needs_pallet[loaded.items]).tolist():
            item = loading.items[loaded.items[piece]]
            found = fact("fault_pallet_missing", piece=piece + 1, item=item.id, pallet=item.pallet)
            yield Fault.of("pallet", found, loading.units, number, (piece,))


def _at_its_pallet(fault: Fault, item: int, layout: Layout) -> Fault:
    """Points to the pallets built this way in the first container that has any."""
    for number, loaded in enumerate(layout.containers):
        if pieces := np.flatnonzero(loaded.items == item).tolist():
            return replace(fault, container=number, pieces=tuple(pieces))
    return fault


def _company(job: Job, build: Build) -> Iterator[Fault]:
    cartons = [job.items[index] for index in contents(build)]
    for item in cartons:
        if item.pallet != build.pallet.id:
            yield Fault.of("pallet", fact("fault_pallet_type", item=item.id, pallet=build.pallet.id), job.units)
    if len(cartons) > 1 and not build.pallet.mixed:
        yield Fault.of("pallet", fact("fault_pallet_mixed", count=len(cartons), pallet=build.pallet.id), job.units)
    elif len(cartons) > 1 and not may_mix(job, build.pallet):
        yield Fault.of("zones", fact("fault_pallet_zones", count=len(cartons)), job.units)
    if len({routing_of(job, item) for item in cartons}) > 1:
        yield Fault.of("pallet", fact("fault_pallet_routing"), job.units)


def _over_the_edge(job: Job, build: Build) -> Iterator[Fault]:
    """Support and equilibrium with the deck as a piece under the cartons, and air around it."""
    deck = build.pallet.deck._replace(height=1)
    slab = replace(job.items[0], id="the deck", size=deck, weight=1)
    corner = build.outline.corner
    pieces = [carton.moved(0, 1, 0) for carton in build.cartons] + [Placement(len(job.items), Box((0, 0, 0), deck))]
    placed = PlacedContainer(room_on(build.pallet, 0), tuple(each.moved(-corner[X], 0, -corner[Z]) for each in pieces))
    context = CheckContext(replace(job, items=(*job.items, slab)), LoadedContainer.of(placed))
    yield from list(support.shares(context)) or equilibrium.faults(context, None)
