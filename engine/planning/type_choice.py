"""Completes a plan greedily: chooses the type of container after container while pieces remain."""

import math

from engine.compiled import Ints
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad
from engine.placing.multi_container import NO_COST_KNOWN, Cost
from engine.planning.fewest import ROUNDING
from engine.planning.partial_plan import PartialPlan
from engine.planning.pinned_loading import load_pinned

# Types tried for taking all that is left, and for taking the most of it.
MOST_TYPES_FOR_THE_REST = 8
MOST_TYPES_FOR_A_PART = 3

Tried = dict[ContainerSpace, CheckedLoad | None]


def complete(plan: PartialPlan, to_match: Cost = NO_COST_KNOWN) -> bool:
    """False if a pinned container could not be made valid, or as soon as the cost is sure to be greater."""
    if not load_pinned(plan):
        return False
    while spaces := plan.useful_spaces():
        if to_match != NO_COST_KNOWN:
            spaces = [space for space in spaces if plan.least_cost(space) <= to_match]
        if not (load := _next_container(plan, spaces)):
            break
        plan.add(load)
        # A full container's pattern is as good for the next, while its pieces last.
        while plan.is_available(load.space) and (load.counts <= plan.waiting).all():
            plan.add(load)
    if to_match != NO_COST_KNOWN and plan.volume_left_by(plan.loads):
        return False
    plan.loads = plan.filled_up()
    return True


def _next_container(plan: PartialPlan, spaces: list[ContainerSpace]) -> CheckedLoad | None:
    """The cheapest, then smallest, type that takes all the rest, unless smaller loads promise to cost less."""
    loadable, volumes = plan.loadable(), plan.cargo.volumes
    tried: Tried = {}
    whole = None
    for space in [space for space in spaces if space.might_take(loadable)][:MOST_TYPES_FOR_THE_REST]:
        load = tried[space] = plan.load_one(space, loadable)
        if load and (load.counts == loadable).all():
            whole = load
            break
    if whole:
        # Any other way takes at least two containers.
        if 2 * _price(plan.spaces[0]) >= _price(whole.space):
            return whole
        spaces = [space for space in spaces if space is not whole.space]
    part = _cheapest_part(plan, spaces, loadable, tried)
    if whole and part:
        needed = math.ceil(float(loadable @ volumes) / (part.counts @ volumes) - ROUNDING)
        is_cheaper = plan.is_available(part.space, needed) and needed * _price(part.space) < _price(whole.space)
        return part if is_cheaper else whole
    return whole or part


def _cheapest_part(plan: PartialPlan, spaces: list[ContainerSpace], loadable: Ints, tried: Tried) -> CheckedLoad | None:
    """Types are tried in the order of their rates when full to the roof, while they might do better than the best."""
    volumes, best, best_rate, found = plan.cargo.volumes, None, (math.inf, 0.0, 0), 0
    least_rates = {space: _rate(space, min(space.room.volume, loadable * space.takes @ volumes)) for space in spaces}
    for space in sorted(spaces, key=least_rates.__getitem__):
        if space not in tried and found < MOST_TYPES_FOR_A_PART and least_rates[space] < best_rate:
            tried[space] = plan.load_one(space, loadable)
        if load := tried.get(space):
            found += 1
            if (rate := _rate(space, load.counts @ volumes)) < best_rate:
                best, best_rate = load, rate
    return best


def _rate(space: ContainerSpace, volume: float) -> tuple[float, float, int]:
    """The price of each unit of volume loaded, and what breaks ties. Lower is better."""
    return _price(space) / volume if volume else math.inf, -volume, space.container.size.volume


def _price(space: ContainerSpace) -> float:
    return space.container.cost or 0
