"""Finds room for what a plan left behind, or sent in a nearly empty last container.

A method fills a container in one go, and rules can make it pass over a piece that still has a place when offered alone.
"""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from engine.compiled import Ints
from engine.placing.finishing import CheckedLoad, pieces_aboard
from engine.planning.context import SearchContext
from engine.planning.loader import Loader
from engine.planning.type_choice import complete

# A fuller container has no plain room, and only the emptiest few are tried, with the largest few items.
FULLEST_TO_TOP_UP = 0.85
FULLEST_TO_EMPTY = 0.15
MOST_CONTAINERS = 4
MOST_ITEMS = 20


def reinsert_unplaced(context: SearchContext, loader: Loader, plan: list[CheckedLoad]) -> Iterator[list[CheckedLoad]]:
    """Yields the plans that it finds to load more, or to save the last container."""
    left = np.maximum(context.bounds.loadable - pieces_aboard(loader.cargo, plan), 0)
    if left.any():
        plan, still_left = _topped_up(loader, plan, left, must_take_all=False)
        if (still_left < left).any():
            yield plan
        longer = context.partial_plan(loader, plan)
        if still_left.any() and complete(longer) and len(longer.loads) > len(plan):
            yield longer.loads
    elif len(plan) > 1 and not plan[-1].pins and plan[-1].fill <= FULLEST_TO_EMPTY:
        topped_up, left = _topped_up(loader, plan[:-1], plan[-1].counts * ~loader.cargo.is_max, must_take_all=True)
        if not left.any():
            yield topped_up


def _topped_up(
    loader: Loader, plan: list[CheckedLoad], left: Ints, must_take_all: bool
) -> tuple[list[CheckedLoad], Ints]:
    cargo, plan, left = loader.cargo, plan.copy(), left.copy()
    roomy = [number for number, load in enumerate(plan) if load.fill < FULLEST_TO_TOP_UP]
    roomy = sorted(roomy, key=lambda number: plan[number].fill)[:MOST_CONTAINERS]
    waiting = np.flatnonzero(left)
    for item in waiting[np.lexsort((-cargo.volumes[waiting], -cargo.priorities[waiting]))][:MOST_ITEMS]:
        group = cargo.groups[item]
        lot = cargo.groups == group if group else np.arange(len(left)) == item
        for number in roomy:
            load, extra = plan[number], left * lot
            least = extra if group else np.sign(extra)
            has_room = extra.any() and load.space.might_take(load.counts + least)
            if has_room and cargo.may_share(load.counts + extra) and not loader.budget.stopped:
                plan[number] = replace(loader.top_up(load, extra, bool(group), rebuild=False), method=load.method)
                left -= plan[number].counts - load.counts
        if must_take_all and left[item]:
            break
    return plan, left
