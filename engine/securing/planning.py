"""The securing plan of one container, at departure and after each stop."""

from collections import defaultdict
from collections.abc import Iterator
from weakref import WeakKeyDictionary

import numpy as np

from engine.checker.context import CheckContext
from engine.job import Job, Transport
from engine.messages import fact
from engine.plan import LoadedContainer
from engine.securing.bedding import beddings
from engine.securing.cargo import Cargo
from engine.securing.holds import box_loads, joined
from engine.securing.leg import Leg
from engine.securing.means import SecuringPlan

WITHOUT_WALLS = ("pallet", "carton")  # kinds of container that are themselves cargo
MOST_STOPS, MOST_PIECES_AT_STOPS = 30, 10_000  # for which securing is worked out; the pieces are summed over stops

_plans: WeakKeyDictionary[LoadedContainer, tuple[Job, SecuringPlan]] = WeakKeyDictionary()


def securing_plan(job: Job, loaded: LoadedContainer) -> SecuringPlan:
    """Prescribed afresh, whatever `loaded.securing` holds. Without `transport`, only the beddings."""
    known = _plans.get(loaded)
    if known is None or known[0] is not job:
        known = _plans[loaded] = job, _with_beddings(job, loaded)
    return known[1]


def plans_after_stops(job: Job, loaded: LoadedContainer) -> Iterator[tuple[int, SecuringPlan]]:
    """For each stop but the last, the means to add or to fit again once its cargo is out.

    On a very long round, the last plan has only a note that the remaining stops are left to the driver.
    """
    if loaded.container.is_plain_box:
        yield from _plans_after_stops(job, loaded)
        return
    by_stop = defaultdict(list)
    for box in box_loads(loaded):
        for stop, plan in _plans_after_stops(job, box.loaded):
            by_stop[stop].append((box, plan))
    yield from ((stop, joined(loaded.container.size.width, by_stop[stop])) for stop in sorted(by_stop))


def _plans_after_stops(job: Job, loaded: LoadedContainer) -> Iterator[tuple[int, SecuringPlan]]:
    stops = CheckContext(job, loaded).stops
    if job.transport is None or loaded.container.kind in WITHOUT_WALLS or len(np.unique(stops)) < 2:
        return
    leg, pieces_secured = _first_leg(job, job.transport, loaded), 0
    for count, stop in enumerate(np.unique(stops)[:-1].tolist()):
        if count == MOST_STOPS or pieces_secured > MOST_PIECES_AT_STOPS:
            yield stop, SecuringPlan(notes=(fact("securing_later_stops", stop=stop),))
            return
        aboard = np.flatnonzero(stops > stop)
        left = LoadedContainer(loaded.container, loaded.items[aboard], loaded.low[aboard], loaded.high[aboard])
        leg = Leg(Cargo(job, job.transport, left, aboard, is_being_loaded=False), before=leg)
        pieces_secured += len(aboard)
        yield stop, leg.plan


def _with_beddings(job: Job, loaded: LoadedContainer) -> SecuringPlan:
    plan = SecuringPlan()
    if job.transport and loaded.container.kind in WITHOUT_WALLS:
        plan = SecuringPlan(notes=(fact("securing_unit_load"),))
    elif job.transport and len(loaded) and not loaded.container.is_plain_box:
        plans = [(box, _first_leg(job, job.transport, box.loaded).plan) for box in box_loads(loaded)]
        plan = joined(loaded.container.size.width, plans)
    elif job.transport and len(loaded):
        plan = _first_leg(job, job.transport, loaded).plan
    beams = beddings(job, loaded)
    means = sorted((*beams, *plan.means), key=lambda each: each.after)
    return SecuringPlan(tuple(means), plan.unsecured, plan.notes, plan.effort + sum(each.effort for each in beams))


def _first_leg(job: Job, transport: Transport, loaded: LoadedContainer) -> Leg:
    """Where some rows are strapped anyway, it may be less work to strap the others than to block them."""
    cargo = Cargo(job, transport, loaded, np.arange(len(loaded)), is_being_loaded=True)
    leg = Leg(cargo)
    blocked = [list(each.pieces) for each in leg.blocks if {"left", "right"} & {*each.directions}]
    if leg.rows and not cargo.equipment.may_have_curtains and any(cargo.is_lashable[each].all() for each in blocked):
        return min(leg, Leg(cargo, straps_first=True), key=lambda each: each.plan.effort)
    return leg
