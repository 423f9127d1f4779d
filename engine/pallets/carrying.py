"""A loaded pallet as one piece of cargo, which carries its cartons' rules up to the container."""

import math
from collections import Counter
from typing import NamedTuple

import numpy as np

from engine import limits
from engine.checker.context import hand_down
from engine.checker.geometry import overlaps
from engine.checker.stacking import max_loads, stack_strengths
from engine.job import Build, Item, Job, X, Y, Z
from engine.pallets.pads import BuildContext
from engine.pallets.room import takers_of

# The share of the deck that the highest cartons must cover to bear another pallet.
LEVEL_TOP = 2 / 3
MOST_ITEMS_NAMED = 3


class Routing(NamedTuple):
    """What decides where a piece travels. A pallet has one of each, so cartons that differ in any never share one."""

    stop: int | None
    group: str | None
    priority: int
    goods_class: str | None
    hazard_class: str | None
    un_number: str | None


def routing_of(job: Job, item: Item) -> Routing:
    """A class counts only if a rule keeps it apart from another."""
    is_kept_apart = any(item.goods_class in pair for pair in job.rules.separate)
    goods_class = item.goods_class if is_kept_apart else None
    return Routing(item.stop, item.group, item.priority, goods_class, item.hazard_class, item.un_number)


def contents(build: Build) -> Counter[int]:
    return Counter(carton.item for carton in build.cartons)


def as_item(job: Job, build: Build, quantity: int | None) -> Item:
    pallet, pieces = build.pallet, contents(build)
    cartons = [job.items[index] for index in pieces]
    what = ", ".join(f"{pieces[index]:,} × {job.items[index].name}" for index in sorted(pieces))
    if len(pieces) > MOST_ITEMS_NAMED:
        what = f"{pieces.total():,} pieces of {len(pieces):,} items"
    stack_heights = [carton.max_stack_height + pallet.deck.height for carton in cartons if carton.max_stack_height]
    max_load = _bearable(job, build) if pallet.stackable else 0
    weight = sum(job.items[index].weight * count for index, count in pieces.items())
    return Item(
        id=build.id,
        name=f"{pallet.name}: {what}"[: limits.TEXT],
        size=build.outline.size,
        quantity=quantity,
        weight=round(pallet.tare + build.pads_weight + weight, 6),
        may_point_up=("height",) if all(carton.may_point_up for carton in cartons) else (),
        floor_only=not pallet.stackable or any(carton.floor_only for carton in cartons),
        no_top=max_load == 0,
        max_layers_above=None,
        max_load=max_load or None,
        gap=max(carton.gap for carton in cartons),
        **routing_of(job, cartons[0])._asdict(),
        build=build,
        handling="forklift",
        own_kind_only=any(carton.own_kind_only for carton in cartons),
        max_stack_height=min(stack_heights, default=None),
    )


def _bearable(job: Job, build: Build) -> float | None:
    """The weight that may be spread over its highest cartons before any carton passes its limit; None for any."""
    context = BuildContext(job, build)
    if any(item.no_top or item.max_load == 0 or item.max_layers_above is not None for item in context.kinds):
        return 0
    is_highest = context.high[:, Y] == context.high[:, Y].max()
    tops = context.size[:, [X, Z]].prod(axis=1, dtype=float) * is_highest
    if tops.sum() < LEVEL_TOP * build.pallet.deck.width * build.pallet.deck.length:
        return 0
    # Stack strength depends on the inside height, so the pallet gets what holds in the lowest container on offer.
    heights = [
        container.size.height
        for container in takers_of(build.pallet, job)
        if container.size.height >= build.outline.size.height
    ]
    strengths = np.minimum(max_loads(context), stack_strengths(context, min(heights, default=build.pallet.max_height)))
    if np.isinf(strengths).all():
        return None
    # Among cartons that overlap, contacts mean nothing and can be quadratic in number.
    if any(overlaps(context)):
        return 0
    # The part of a weight on top that reaches each carton.
    shares = tops / tops.sum()
    shares += hand_down(context.contacts, context.top_down, shares)[0]
    spare = strengths - context.burdens[0]
    most = min(float((spare[shares > 0] / shares[shares > 0]).min()), limits.AMOUNT)
    return max(math.floor(round(most * 1000, 3)) / 1000, 0)
