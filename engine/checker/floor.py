"""The weight on each stretch of the floor, and the beddings that spread it."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.checker.context import CheckContext
from engine.compiled import Floats, Ints
from engine.faults import Fault
from engine.job import WEIGHT_SLACK, Y, Z
from engine.units import from_millionths


class Stretch(NamedTuple):
    start: int
    load: float


def faults(context: CheckContext) -> Iterator[Fault]:
    floor = context.container.floor
    if floor is None:
        return
    loads, limit = floor_loads(context), floor.max_load * WEIGHT_SLACK
    starts, ends = context.low[:, Z].copy(), context.high[:, Z].copy()
    for number, bedding in enumerate(context.loaded.securing, 1):
        if bedding.kind != "bedding":
            continue
        pieces, start, end = list(bedding.pieces), bedding.z, bedding.z + bedding.length
        if heaviest_stretch(starts[pieces], ends[pieces], loads[pieces], floor.span).load <= limit:
            yield context.fault("bedding", "fault_bedding_needless", *pieces, means=number)
        elif start > starts[pieces].min() or end < ends[pieces].max():
            yield context.fault("bedding", "fault_bedding_short", *pieces, means=number)
        elif start < 0 or end > context.container.size.length:
            yield context.fault("bedding", "fault_bedding_outside", *pieces, means=number)
        else:
            starts[pieces], ends[pieces] = start, end
    start, load = _inside(context, heaviest_stretch(starts, ends, loads, floor.span), floor.span)
    if load > limit:
        stretch = {"start": from_millionths(start), "end": from_millionths(start + floor.span)}
        yield context.fault("floor", "fault_floor", **stretch, weight=load, limit=floor.max_load)


def floor_loads(context: CheckContext) -> Floats:
    """What each piece hands to the floor: its weight and all that it bears, or 0 if it stands higher."""
    return np.where(context.low[:, Y] == 0, context.weights + context.burdens[0], 0.0)


def heaviest_with_beddings(context: CheckContext, span: int) -> Stretch:
    starts, ends = context.low[:, Z].copy(), context.high[:, Z].copy()
    for bedding in context.loaded.securing:
        if bedding.kind == "bedding":
            starts[list(bedding.pieces)], ends[list(bedding.pieces)] = bedding.z, bedding.z + bedding.length
    return _inside(context, heaviest_stretch(starts, ends, floor_loads(context), span), span)


def _inside(context: CheckContext, stretch: Stretch, span: int) -> Stretch:
    """Moved to within the container's length, where it carries no less."""
    return stretch._replace(start=max(min(stretch.start, context.container.size.length - span), 0))


def heaviest_stretch(starts: Ints, ends: Ints, loads: Floats, span: int) -> Stretch:
    """Of all stretches `span` long, where each load lies evenly from its start to its end.

    The load up to a point grows linearly between the loads' edges, so the heaviest stretch begins or ends at an edge.
    """
    carrying = loads > 0
    if not carrying.any():
        return Stretch(0, 0.0)
    starts, ends, loads = starts[carrying], ends[carrying], loads[carrying]
    edges, edge_of = np.unique(np.concatenate([starts, ends]), return_inverse=True)
    per_length = loads / (ends - starts)
    slopes = np.bincount(edge_of, np.concatenate([per_length, -per_length])).cumsum()
    load_up_to = np.concatenate([[0], (slopes[:-1] * np.diff(edges)).cumsum()])
    candidates = np.concatenate([edges, edges - span])
    carried = np.interp(candidates + span, edges, load_up_to) - np.interp(candidates, edges, load_up_to)
    return Stretch(int(candidates[carried.argmax()]), float(carried.max()))
