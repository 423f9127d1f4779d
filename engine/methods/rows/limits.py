"""How far a decoded load is beyond the limits that only a whole load shows: 0 if it is within them all."""

import math

from engine.compiled import Record, Records, inlined, inner
from engine.methods.rows.records import Decoded, RowProblem
from engine.placing.rules.centre import allowed_along

# What counts as much as a centre of gravity that misses by the container's whole length.
STOP_FAULT = 0.03
FLOOR_EXCESS = 0.05
BEDDING_STEP_METRES = 0.1
WEIGHT, X_MOMENT, Z_MOMENT = 0, 1, 2


@inner
def excess(problem: RowProblem, genes: Records, decoded: Decoded) -> float:
    total: float = STOP_FAULT * decoded.totals.stop_faults + _centre_excess(problem, genes, decoded)
    if len(decoded.by_zone) > 1:
        total += _zone_excess(problem, genes, decoded)
    if problem.limits.floor_span:
        total += FLOOR_EXCESS * _floor_excess(problem.limits, decoded.stacks, decoded.totals.stacks)
    return total


@inlined
def _centre_excess(problem: RowProblem, genes: Records, decoded: Decoded) -> float:
    """Balance and axles at departure, and on each later leg."""
    limits, centre, by_stop = problem.limits, problem.centre, decoded.by_stop
    for stop in range(len(by_stop)):
        for column in range(3):
            by_stop[stop, column] = problem.fixed_by_stop[stop, column]
    for index in range(len(genes)):
        place, unit = decoded.places[index], problem.units[genes[index].unit]
        if place.is_loaded:
            by_stop[unit.stop, WEIGHT] += unit.weight
            by_stop[unit.stop, X_MOMENT] += unit.weight * (place.x + place.width / 2 - limits.left)
            by_stop[unit.stop, Z_MOMENT] += unit.weight * (place.z + place.length / 2)
    for stop in range(len(by_stop) - 2, -1, -1):
        for column in range(3):
            by_stop[stop, column] += by_stop[stop + 1, column]
    weight = by_stop[0, WEIGHT]
    if weight == 0:
        return 0.0
    x, z = by_stop[0, X_MOMENT] / weight, by_stop[0, Z_MOMENT] / weight
    low, high = allowed_along(centre, weight)
    total = max(centre.x_low - x, x - centre.x_high, 0.0) / limits.width / 4
    total += (max(low - z, 0.0) + max(z - high, 0.0)) / limits.length
    for stop in range(1, len(by_stop) if limits.checks_legs else 0):
        left = by_stop[stop, WEIGHT]
        lean = abs(by_stop[stop, X_MOMENT] - left * centre.width / 2) / weight
        total += max(lean - (centre.x_high - centre.width / 2), 0.0) / limits.width / 4
        if centre.has_axles:
            rear = (by_stop[stop, Z_MOMENT] - left * centre.front) / (centre.rear - centre.front)
            total += max(rear - centre.rear_max, left - rear - centre.front_max, 0.0) / weight / 2
    return float(total)


@inlined
def _zone_excess(problem: RowProblem, genes: Records, decoded: Decoded) -> float:
    by_zone, total = decoded.by_zone, 0.0
    for zone in range(len(by_zone)):
        by_zone[zone, 0], by_zone[zone, 1] = problem.fixed_by_zone[zone, 0], problem.fixed_by_zone[zone, 1]
    for index in range(len(genes)):
        place, unit = decoded.places[index], problem.units[genes[index].unit]
        if place.is_loaded:
            half = place.length / unit.deep / 2
            by_zone[unit.zone, 0] = min(by_zone[unit.zone, 0], place.z + half)
            by_zone[unit.zone, 1] = max(by_zone[unit.zone, 1], place.z + place.length - half)
    for one in range(len(by_zone)):
        for other in range(one):
            overlap = min(by_zone[one, 1] - by_zone[other, 0], by_zone[other, 1] - by_zone[one, 0])
            total += max(overlap - problem.limits.zone_overlap, 0.0)
    return float(total / problem.limits.length / 2)


@inlined
def _floor_excess(limits: Record, stacks: Records, count: int) -> float:
    """Sets each stack's bed. The heaviest stretch of floor begins or ends where a bed does."""
    heaviest_rate = width_rate = 0.0
    for stack in stacks[:count]:
        _set_bed(limits, stack)
        heaviest_rate = max(heaviest_rate, stack.weight / (stack.bed_end - stack.bed) / (stack.x_end - stack.x))
        width_rate += stack.bed_end - stack.bed > stack.z_end - stack.z
    if not width_rate and not limits.fixed and heaviest_rate * limits.width * limits.floor_span <= limits.floor_load:
        return 0.0
    total = 0.0
    for stack in stacks[:count]:
        from_bed = to_bed_end = 0.0
        for other in stacks[:count]:
            if other.bed < stack.bed_end + limits.floor_span and other.bed_end > stack.bed - limits.floor_span:
                rate = other.weight / (other.bed_end - other.bed)
                from_bed += rate * _shared(other, stack.bed, stack.bed + limits.floor_span)
                to_bed_end += rate * _shared(other, stack.bed_end - limits.floor_span, stack.bed_end)
        total += max(max(from_bed, to_bed_end) - limits.floor_load, 0.0)
    return float(total / max(limits.floor_load, 1e-9))


@inlined
def _set_bed(limits: Record, stack: Record) -> None:
    """Its own length, or that of the bedding which it needs by itself."""
    length, stack.bed, stack.bed_end = stack.z_end - stack.z, stack.z, stack.z_end
    if stack.weight * min(limits.floor_span / length, 1.0) > limits.floor_load > 0:
        step = round(BEDDING_STEP_METRES * limits.metre)
        needed = min(math.ceil(stack.weight * limits.floor_span / limits.floor_load / step) * step, limits.length)
        stack.bed = min(max((stack.z + stack.z_end - needed) // 2, 0), limits.length - needed)
        stack.bed_end = stack.bed + needed


@inlined
def _shared(stack: Record, start: int, end: int) -> int:
    return int(max(min(stack.bed_end, end) - max(stack.bed, start), 0))
