"""The cargo's weight as the vehicle feels it, at departure and after each stop."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.balance import axle_loads, axle_state, axles_as_set, is_off_centre
from engine.checker.context import CheckContext
from engine.faults import Fault
from engine.job import WEIGHT_SLACK, Axle, X, Z

AXLE_NAMES = ("front", "rear")


class Leg(NamedTuple):
    """The cargo that is still in the container after a stop."""

    stop: int
    weight: float
    axles: tuple[Axle, ...]  # a sliding one is set anew for each leg
    axle_loads: tuple[float, ...]
    lean: float  # its moment about the middle, as a signed share of width × the weight at departure


def payload(context: CheckContext) -> Iterator[Fault]:
    total, limit = context.weights.sum(), context.container.max_weight
    if limit is not None and total > limit * WEIGHT_SLACK:
        yield context.fault("max_weight", "fault_max_weight", weight=total, limit=limit)


def balance(context: CheckContext) -> Iterator[Fault]:
    limits = context.container.balance
    for measure, axis, limit in (("width", X, limits.width), ("length", Z, limits.length)):
        if limit is not None and (centre := context.loaded.centre_of_gravity(context.job)) is not None:
            offset = abs(centre[axis] / context.container.size[axis] - context.container.middle(axis))
            if is_off_centre(offset, limit):
                yield context.fault("balance", "fault_balance", measure=measure, offset=offset, limit=limit)


def axles(context: CheckContext) -> Iterator[Fault]:
    if not context.container.axles or (centre := context.loaded.centre_of_gravity(context.job)) is None:
        return
    total = context.weights.sum()
    as_set = axles_as_set(context.container, total, centre[Z])
    loads = axle_loads(as_set, total, centre[Z])
    for name, axle, load in zip(AXLE_NAMES, as_set, loads, strict=True):
        if (state := axle_state(axle, load, total)) != "ok":
            limit = axle.max_load if state == "over" else axle.min_load
            yield context.fault("axles", f"fault_axle_{state}", axle=name, weight=load, limit=limit)


def legs(context: CheckContext) -> Iterator[Fault]:
    container = context.container
    if not container.axles and container.balance.width is None:
        return
    for leg in later_legs(context):
        for name, axle, load in zip(AXLE_NAMES, leg.axles, leg.axle_loads, strict=False):
            if leg_axle_state(axle, load) == "over":
                yield context.fault(
                    "legs", "fault_leg_axle", stop=leg.stop, axle=name, weight=load, limit=axle.max_load
                )
        if container.balance.width is not None and is_off_centre(leg.lean, container.balance.width):
            yield context.fault("legs", "fault_leg_balance", stop=leg.stop, measure="width")


def leg_axle_state(axle: Axle, load: float) -> str:
    """An axle's least load holds only at departure, since a vehicle also runs empty."""
    return "over" if load > axle.max_load * WEIGHT_SLACK else "ok"


def later_legs(context: CheckContext) -> Iterator[Leg]:
    """One for each stop but the last, if the job has `transport`."""
    if context.job.transport is None or len({item.stop for item in context.kinds}) == 1:
        return
    container, weights, centres = context.container, context.weights, (context.low + context.high) / 2
    stops, stop_of_piece = np.unique(context.stops, return_inverse=True)
    sums = (weights, weights * centres[:, Z], weights * (centres[:, X] / container.size.width - container.middle(X)))
    remaining = (np.bincount(stop_of_piece, each)[:0:-1].cumsum()[::-1].tolist() for each in sums)
    at_departure = float(weights.sum())
    for stop, weight, along, across in zip(stops[:-1].tolist(), *remaining, strict=True):
        centre = along / weight if weight else 0
        as_set = axles_as_set(container, weight, centre, has_least=False)
        yield Leg(
            stop,
            weight,
            as_set,
            axle_loads(as_set, weight, centre) if as_set else (),
            across / at_departure if weight else 0.0,
        )
