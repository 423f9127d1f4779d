"""The cargo's weight as the vehicle feels it."""

from collections.abc import Iterator

from engine.checker.context import CheckContext
from engine.faults import Fault
from engine.job import WEIGHT_SLACK, Axle, X, Z
from engine.units import spell


def payload(context: CheckContext) -> Iterator[Fault]:
    total, limit = context.weights.sum(), context.container.max_weight
    if limit is not None and total > limit * WEIGHT_SLACK:
        yield Fault(
            "max_weight", f"the cargo weighs {context.job.units.spell_weight(total)}; the payload is {spell(limit)}"
        )


def balance(context: CheckContext) -> Iterator[Fault]:
    limits = context.container.balance
    for name, axis, limit in (("width", X, limits.width), ("length", Z, limits.length)):
        if limit is not None and (centre := context.loaded.centre_of_gravity(context.job)) is not None:
            offset = abs(centre[axis] / context.container.size[axis] - 0.5)
            if offset > limit + WEIGHT_SLACK - 1:
                yield Fault("balance", f"the centre of gravity is {offset:.1%} of the {name} off the middle")


def axles(context: CheckContext) -> Iterator[Fault]:
    if not context.container.axles or (centre := context.loaded.centre_of_gravity(context.job)) is None:
        return
    total = context.weights.sum()
    rounding = total * (WEIGHT_SLACK - 1)
    loads = axle_loads(context.container.axles, total, centre[Z])
    for name, axle, load in zip(("front", "rear"), context.container.axles, loads, strict=True):
        if not axle.min_load - rounding <= load <= axle.max_load + rounding:
            carried = context.job.units.spell_weight(round(load, 3))
            yield Fault(
                "axles", f"the {name} axle carries {carried}, outside {spell(axle.min_load)} to {spell(axle.max_load)}"
            )


def axle_loads(axles: tuple[Axle, ...], weight: float, centre: float) -> tuple[float, float]:
    """The lever rule."""
    front, rear = axles
    on_rear = weight * (centre - front.position) / (rear.position - front.position)
    return weight - on_rear, on_rear
