"""The cargo's weight as the vehicle feels it."""

from collections.abc import Iterator

from engine.checker.survey import Survey
from engine.faults import Fault
from engine.job import WEIGHT_SLACK, Axle, X, Z
from engine.units import spell


def payload(survey: Survey) -> Iterator[Fault]:
    total, limit = survey.weights.sum(), survey.container.max_weight
    if limit is not None and total > limit * WEIGHT_SLACK:
        yield Fault(
            "max_weight", f"the cargo weighs {survey.job.units.spell_weight(total)}; the payload is {spell(limit)}"
        )


def balance(survey: Survey) -> Iterator[Fault]:
    limits = survey.container.balance
    for name, axis, limit in (("width", X, limits.width), ("length", Z, limits.length)):
        if limit is not None and (centre := survey.loaded.centre_of_gravity(survey.job)) is not None:
            offset = abs(centre[axis] / survey.container.size[axis] - 0.5)
            if offset > limit + WEIGHT_SLACK - 1:
                yield Fault("balance", f"the centre of gravity is {offset:.1%} of the {name} off the middle")


def axles(survey: Survey) -> Iterator[Fault]:
    if not survey.container.axles or (centre := survey.loaded.centre_of_gravity(survey.job)) is None:
        return
    total = survey.weights.sum()
    rounding = total * (WEIGHT_SLACK - 1)
    loads = axle_loads(survey.container.axles, total, centre[Z])
    for name, axle, load in zip(("front", "rear"), survey.container.axles, loads, strict=True):
        if not axle.min_load - rounding <= load <= axle.max_load + rounding:
            carried = survey.job.units.spell_weight(round(load, 3))
            yield Fault(
                "axles", f"the {name} axle carries {carried}, outside {spell(axle.min_load)} to {spell(axle.max_load)}"
            )


def axle_loads(axles: tuple[Axle, ...], weight: float, centre: float) -> tuple[float, float]:
    """The lever rule."""
    front, rear = axles
    on_rear = weight * (centre - front.position) / (rear.position - front.position)
    return weight - on_rear, on_rear
