"""The cheapest set of containers from several types, after Ertek and Kilic (2006): greedy, beam and tree search.

A node is a partial plan. Each of its children loads one more container, of one type, as full as the loader can.
Every search yields plans that are complete, or that the end of the budget has cut short.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from statistics import fmean

from engine.placing.finishing import CheckedLoad
from engine.placing.multi_container import NO_COST_KNOWN, Cost
from engine.planning.cost import cost_for
from engine.planning.partial_plan import PartialPlan

# The paper's b and f, for which it gives no values.
BEAM_WIDTH = 3
FILTER_WIDTH = 3
# `pruned_tree` expects a mean fill of no more than this, or than the best plan has outside its last container.
EXPECTED_FILL = 0.9

Result = tuple[float, Cost]  # with the volume left behind first: lower is better
Plan = list[CheckedLoad] | None


def _result(partial: PartialPlan, plan: Plan) -> Result:
    if plan is None:
        return math.inf, NO_COST_KNOWN
    return partial.volume_left_by(plan), cost_for(Counter(load.space for load in plan))


def _index(load: CheckedLoad) -> float:
    """The cost of each unit of volume loaded, over the fill. Without prices, every container costs the same."""
    container = load.space.container
    cost = 1 if container.cost is None else container.cost
    return cost * container.size.volume / load.loaded.volume**2


def _completed_greedily(partial: PartialPlan) -> PartialPlan:
    while options := partial.options():
        partial = partial.extended_by(min(options, key=_index))
    return partial


def greedy(root: PartialPlan, _: Plan) -> Iterator[PartialPlan]:
    yield _completed_greedily(root)


def filtered_beam(root: PartialPlan, best: Plan) -> Iterator[PartialPlan]:
    """Children are filtered by their index, and the rest are judged by completing them greedily."""
    beam, to_beat = [root], _result(root, best)
    yield _completed_greedily(root)
    while beam:
        judged = []
        for node in beam:
            for load in sorted(node.options(), key=_index)[:FILTER_WIDTH]:
                child = node.extended_by(load)
                completed = _completed_greedily(child)
                judged.append((_result(completed, completed.loads), child))
                if judged[-1][0] < to_beat:
                    to_beat = judged[-1][0]
                    yield completed
        beam = [child for _, child in sorted(judged, key=lambda pair: pair[0])[:BEAM_WIDTH]]


def tree(root: PartialPlan, best: Plan) -> Iterator[PartialPlan]:
    """Depth first, the largest type first. A node that cannot beat the best plan is dropped with all below it."""
    nodes, to_beat = [root], _result(root, best)
    while nodes:
        node = nodes.pop()
        if (0, node.least_cost()) >= to_beat:
            continue
        options = node.options()
        nodes += [node.extended_by(load) for load in sorted(options, key=lambda each: each.space.container.size.volume)]
        if not options and (found := _result(node, node.loads)) < to_beat:
            to_beat = found
            yield node


def pruned_tree(root: PartialPlan, best: Plan) -> Iterator[PartialPlan]:
    """`auto`'s own tree search. It loads a type only if that could pay at a likely fill, and no larger after it."""
    to_beat = _result(root, best)
    fills = [load.fill for load in best or ()][len(root.loads) : -1]
    fill = max(EXPECTED_FILL, fmean(fills or [0]))
    branches = [(root, space) for space in sorted(root.useful_spaces(), key=lambda space: space.room.volume)]
    while branches:
        node, space = branches.pop()
        if (0, node.least_cost(space, fill)) < to_beat and (options := node.options([space])):
            child = node.extended_by(options[0])
            smaller = [each for each in child.useful_spaces() if each.room.volume <= space.room.volume]
            branches += [(child, each) for each in sorted(smaller, key=lambda each: each.room.volume)]
            if not smaller and (found := _result(child, child.loads)) < to_beat:
                to_beat = found
                yield child


Search = Callable[[PartialPlan, Plan], Iterator[PartialPlan]]
