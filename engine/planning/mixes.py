"""The cheapest set of containers from several types, after Ertek and Kilic (2006): greedy, beam and tree search.

A node is a shipment so far. Each of its children loads one more container, of one type, as full as the loader can.
Every search yields shipments that are complete, or that the end of the budget has cut short.
"""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from statistics import fmean

from engine.placing.finishing import Stowage
from engine.planning.outlay import NO_OUTLAY_KNOWN, Outlay, outlay_for
from engine.planning.shipment import Shipment

# The paper's b and f, for which it gives no values.
BEAM_WIDTH = 3
FILTER_WIDTH = 3
# `hopeful_tree` expects a mean fill of no more than this, or than the best plan has outside its last container.
HOPED_FILL = 0.9

Result = tuple[float, Outlay]  # with the volume left behind first: lower is better
Plan = list[Stowage] | None


def _result(shipment: Shipment, plan: Plan) -> Result:
    if plan is None:
        return math.inf, NO_OUTLAY_KNOWN
    return shipment.volume_left_by(plan), outlay_for(Counter(stowage.hold for stowage in plan))


def _index(stowage: Stowage) -> float:
    """The cost of each unit of volume loaded, over the fill. Without prices, every container costs the same."""
    container = stowage.hold.container
    cost = 1 if container.cost is None else container.cost
    return cost * container.size.volume / stowage.loaded.volume**2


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
            for stowage in sorted(node.options(), key=_index)[:FILTER_WIDTH]:
                child = node.with_(stowage)
                completed = _completed_greedily(child)
                judged.append((_result(completed, completed.stowages), child))
                if judged[-1][0] < to_beat:
                    to_beat = judged[-1][0]
                    yield completed
        beam = [child for _, child in sorted(judged, key=lambda pair: pair[0])[:BEAM_WIDTH]]


def tree(root: Shipment, best: Plan) -> Iterator[Shipment]:
    """Depth first, the largest type first. A node that cannot beat the best plan is dropped with all below it."""
    nodes, to_beat = [root], _result(root, best)
    while nodes:
        node = nodes.pop()
        if (0, node.least_outlay()) >= to_beat:
            continue
        options = node.options()
        nodes += [node.with_(stowage) for stowage in sorted(options, key=lambda each: each.hold.container.size.volume)]
        if not options and (found := _result(node, node.stowages)) < to_beat:
            to_beat = found
            yield node


def hopeful_tree(root: Shipment, best: Plan) -> Iterator[Shipment]:
    """`auto`'s own tree search. It loads a type only if that could pay at a likely fill, and no larger after it."""
    to_beat = _result(root, best)
    fills = [stowage.fill for stowage in best or ()][len(root.stowages) : -1]
    fill = max(HOPED_FILL, fmean(fills or [0]))
    branches = [(root, hold) for hold in sorted(root.useful_holds(), key=lambda hold: hold.room.volume)]
    while branches:
        node, hold = branches.pop()
        if (0, node.least_outlay(hold, fill)) < to_beat and (options := node.options([hold])):
            child = node.with_(options[0])
            smaller = [each for each in child.useful_holds() if each.room.volume <= hold.room.volume]
            branches += [(child, each) for each in sorted(smaller, key=lambda each: each.room.volume)]
            if not smaller and (found := _result(child, child.stowages)) < to_beat:
                to_beat = found
                yield child


Search = Callable[[Shipment, Plan], Iterator[Shipment]]
SEARCHES: dict[str, Search] = {"mix-greedy": greedy, "mix-beam": filtered_beam, "mix-tree": tree}
