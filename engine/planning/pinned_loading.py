"""Adds cargo to the containers that a job's pins have begun."""

from dataclasses import replace

import numpy as np

from engine.placing.finishing import counts_of
from engine.planning.attempts import Offer
from engine.planning.filling_up import most_of_each
from engine.planning.partial_plan import PartialPlan


def load_pinned(plan: PartialPlan) -> bool:
    """False if a pinned container could not be made valid. Those that need more cargo to be valid choose first."""
    cargo, groups = plan.cargo, plan.cargo.groups
    in_pinned_group = [np.isin(groups, groups[start.grids["item"]]) & (groups > 0) for start in plan.pinned]
    is_free = ~np.any(in_pinned_group, axis=0)
    order = sorted(range(len(plan.pinned)), key=lambda number: plan.pinned[number].alone is not None)
    loads = {}
    for number in order:
        start, required, optional = plan.pinned[number], plan.waiting * in_pinned_group[number], plan.waiting * is_free
        aboard = counts_of(start.grids, len(required))
        tiers, is_last_chance = plan.urgency(start.space, optional, opening=False)
        is_last_chance &= number == order[-1]
        offer = Offer(start.space, required, optional, tiers, start.grids, len(start.grids), None, is_last_chance)
        load = plan.loader.load(offer) or (None if required.any() else start.alone)
        if load is None and cargo.is_max.any():
            ballast = most_of_each(start.space, aboard, aboard + plan.waiting)
            load = plan.loader.load(replace(offer, optional=optional + ballast))
        if load is None:
            return False
        loads[number] = load
        plan.waiting -= (load.counts - aboard) * ~cargo.is_max
    plan.loads += [loads[number] for number in sorted(loads)]
    return True
