"""What may be over a piece, or between it and the door."""

from collections.abc import Iterator

import numpy as np

from engine.box_tree import FAR
from engine.checker.context import CheckContext
from engine.checker.openings import has_another_way_out
from engine.compiled import Floats
from engine.faults import Fault
from engine.job import WEIGHT_SLACK, Y, Z
from engine.units import from_millionths


def no_top(context: CheckContext) -> Iterator[Fault]:
    if any(item.no_top for item in context.kinds):
        bare = np.flatnonzero(context.per_piece(lambda item: item.no_top, bool))
        low, high = context.beyond(Y)
        for region, other in zip(*context.loaded.tree.reaching_into(low[bare], high[bare], most=1), strict=True):
            yield context.fault("no_top", "fault_no_top", bare[region], other)


def bearing(context: CheckContext) -> Iterator[Fault]:
    if all(item.max_load is None and item.max_layers_above is None for item in context.kinds):
        return
    borne, layers = context.burdens
    max_load = max_loads(context)
    max_layers = context.per_piece(
        lambda item: FAR if item.max_layers_above is None else item.max_layers_above, np.int64
    )
    for piece in np.flatnonzero((borne > max_load * WEIGHT_SLACK) | ((max_load == 0) & (layers > 0))):
        yield context.fault("max_load", "fault_max_load", piece, weight=borne[piece], limit=max_load[piece])
    for piece in np.flatnonzero(layers > max_layers):
        count, limit = int(layers[piece]), int(max_layers[piece])
        yield context.fault("max_layers_above", "fault_max_layers_above", piece, layers=count, limit=limit)


def max_loads(context: CheckContext) -> Floats:
    return context.per_piece(lambda item: np.inf if item.max_load is None else item.max_load, float)


def stack_strength(context: CheckContext) -> Iterator[Fault]:
    if context.job.rules.stack_strength is None:
        return
    borne, limits = context.burdens[0], stack_strengths(context, context.container.size.height)
    for piece in np.flatnonzero(borne > limits * WEIGHT_SLACK):
        yield context.fault("stack_strength", "fault_stack_strength", piece, weight=borne[piece], limit=limits[piece])


def stack_strengths(context: CheckContext, inside_height: int) -> Floats:
    """What each piece may bear by `rules.stack_strength`; infinity where the rule does not apply."""
    strength = context.job.rules.stack_strength
    if strength is None:
        return np.full(len(context.weights), np.inf)
    applies = context.per_piece(lambda item: item.max_load is None and item.weight > 0, bool)
    heights = context.size[:, Y]
    return np.where(applies, strength * context.weights * (inside_height - heights).clip(0) / heights, np.inf)


def light_on_heavy(context: CheckContext) -> Iterator[Fault]:
    if ratio := context.job.rules.light_on_heavy:
        upper, lower = context.contacts.upper, context.contacts.lower
        for contact in np.flatnonzero(context.weights[upper] > context.weights[lower] * ratio * WEIGHT_SLACK):
            yield context.fault("light_on_heavy", "fault_light_on_heavy", upper[contact], lower[contact])


def own_kind(context: CheckContext) -> Iterator[Fault]:
    if any(item.own_kind_only for item in context.kinds):
        upper, lower, kind = context.contacts.upper, context.contacts.lower, context.kind_of_piece
        is_bound = context.per_piece(lambda item: item.own_kind_only, bool)
        for contact in np.flatnonzero((is_bound[upper] | is_bound[lower]) & (kind[upper] != kind[lower])):
            yield context.fault("own_kind_only", "fault_own_kind_only", upper[contact], lower[contact])


def stack_height(context: CheckContext) -> Iterator[Fault]:
    if all(item.max_stack_height is None for item in context.kinds):
        return
    limits = context.per_piece(lambda item: item.max_stack_height or FAR, np.int64)
    is_too_high = (context.low[:, Y] > 0) & (context.high[:, Y] > limits)
    low, high = context.beyond(Y)
    low[:, Y] = np.maximum(low[:, Y], limits)
    limited = np.flatnonzero((limits < FAR) & ~is_too_high)
    regions, over = context.loaded.tree.reaching_into(low[limited], high[limited], most=1)
    culprits = dict(zip(over, limited[regions], strict=True)) | {piece: piece for piece in np.flatnonzero(is_too_high)}
    for piece, limiting in sorted(culprits.items()):
        figures = {
            "height": from_millionths(int(context.high[piece, Y])),
            "limit": from_millionths(int(limits[limiting])),
        }
        yield context.fault("max_stack_height", "fault_max_stack_height", piece, limiting, **figures)


def stops(context: CheckContext) -> Iterator[Fault]:
    if len({item.stop for item in context.kinds}) == 1:
        return
    for axis, code in ((Y, "fault_stop_over"), (Z, "fault_stop_blocked")):
        pairs = context.loaded.tree.outranking(*context.beyond(axis), context.stops, context.stops)
        is_free = has_another_way_out(context, context.stops) & (axis == Z)
        for piece, later in zip(*pairs, strict=True):
            if not is_free[piece]:
                yield context.fault("stop", code, piece, later)
