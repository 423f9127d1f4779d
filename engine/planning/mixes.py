"""The cheapest set of containers from several types, after Ertek and Kilic (2006): greedy, beam and tree search.

A node is a shipment so far. Each of its children loads one more container, of one type, as full as the loader can.
Every search yields shipments that are complete, or that the end of the budget has cut short.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from statistics import fmean

from engine.placing.finishing import CheckedLoad
from engine.planning.cost import NO_COST_KNOWN, Cost, cost_for
from engine.planning.shipment import Shipment

# The paper's b and f, for which it gives no values.
BEAM_WIDTH = 3
FILTER_WIDTH = 3
# `hopeful_tree` expects a mean fill of no more than this, or than the best plan has outside its last container.
HOPED_FILL = 0.9

Result = tuple[float, Cost]  # with the volume left behind first: lower is better
Plan = list[CheckedLoad] | None


def _result(shipment: Shipment, plan: Plan) -> Result:
    if plan is None:
        return math.inf, NO_COST_KNOWN
    return shipment.volume_left_by(plan), cost_for(Counter(checked_load.space for checked_load in plan))


def _index(checked_load: CheckedLoad) -> float:
    """The cost of each unit of volume loaded, over the fill. Without prices, every container costs the same."""
    container = checked_load.space.container
    cost = 1 if container.cost is None else container.cost
    return cost * container.size.volume / checked_load.loaded.volume**2


def _completed_greedily(shipment: Shipment) -> Shipment:
    while options := shipment.options():
        shipment = shipment.with_(min(options, key=_index))
    return shipment


def greedy(root: Shipment, _: Plan) -> Iterator[Shipment]:
    yield _completed_greedily(root)


def filtered_beam(root: Shipment, best: Plan) -> Iterator[Shipment]:
    """Children are filtered by their index, and the rest are judged by completing them greedily."""
    beam, to_beat = [root], _result(root, best)
    yield _completed_greedily(root)
    while beam:
        judged = []
        for node in beam:
            for checked_load in sorted(node.options(), key=_index)[:FILTER_WIDTH]:
                child = node.with_(checked_load)
                completed = _completed_greedily(child)
                judged.append((_result(completed, completed.checked_loads), child))
                if judged[-1][0] < to_beat:
                    to_beat = judged[-1][0]
                    yield completed
        beam = [child for _, child in sorted(judged, key=lambda pair: pair[0])[:BEAM_WIDTH]]


def tree(root: Shipment, best: Plan) -> Iterator[Shipment]:
    """Depth first, the largest type first. A node that cannot beat the best plan is dropped with all below it."""
    nodes, to_beat = [root], _result(root, best)
    while nodes:
        node = nodes.pop()
        if (0, node.least_cost()) >= to_beat:
            continue
        options = node.options()
        nodes += [
            node.with_(checked_load)
            for checked_load in sorted(options, key=lambda each: each.space.container.size.volume)
        ]
        if not options and (found := _result(node, node.checked_loads)) < to_beat:
            to_beat = found
            yield node


def hopeful_tree(root: Shipment, best: Plan) -> Iterator[Shipment]:
    """`auto`'s own tree search. It loads a type only if that could pay at a likely fill, and no larger after it."""
    to_beat = _result(root, best)
    fills = [checked_load.fill for checked_load in best or ()][len(root.checked_loads) : -1]
    fill = max(HOPED_FILL, fmean(fills or [0]))
    branches = [(root, space) for space in sorted(root.useful_spaces(), key=lambda space: space.room.volume)]
    while branches:
        node, space = branches.pop()
        if (0, node.least_cost(space, fill)) < to_beat and (options := node.options([space])):
            child = node.with_(options[0])
            smaller = [each for each in child.useful_spaces() if each.room.volume <= space.room.volume]
            branches += [(child, each) for each in sorted(smaller, key=lambda each: each.room.volume)]
            if not smaller and (found := _result(child, child.checked_loads)) < to_beat:
                to_beat = found
                yield child


Search = Callable[[Shipment, Plan], Iterator[Shipment]]
SEARCHES: dict[str, Search] = {"mix-greedy": greedy, "mix-beam": filtered_beam, "mix-tree": tree}
