"""How many pieces of one item may stand on each other."""

import math

from engine.job import WEIGHT_SLACK, Container, Item, Job


def most_tiers(job: Job, item: Item, height: int, rise: int, container: Container, headroom: int) -> int:
    """For pieces that stand `height` high, each `rise` above the one below, up to `headroom` above the floor."""
    if height > headroom:
        return 0
    outweighs_itself = item.weight and (job.rules.light_on_heavy or 1) < 1
    if item.no_top or item.floor_only or item.max_load == 0 or outweighs_itself:
        return 1
    by_height = max(min(headroom, item.max_stack_height or headroom) - height, 0) // rise
    by_weight = item.max_load * WEIGHT_SLACK // item.weight if item.max_load and item.weight else math.inf
    if item.weight and item.max_load is None and (strength := job.rules.stack_strength) is not None:
        by_weight = strength * max(container.size.height - height, 0) * WEIGHT_SLACK // height
    return 1 + int(min(by_height, by_weight, math.inf if item.max_layers_above is None else item.max_layers_above))
