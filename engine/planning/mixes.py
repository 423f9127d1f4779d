"""The cheapest set of containers from several types, after Ertek and Kilic (2006): greedy, beam and tree search.

A node is a shipment so far. Each of its children loads one more container, of one type, as full as the loader can.
Every search yields shipments that are complete, or that the end of the budget has cut short.
"""

import math
from collections.abc import Callable, Iterator

from engine.placing.finishing import Stowage
from engine.planning.shipment import Shipment

# The paper's b and f, for which it gives no values.
BEAM_WIDTH = 3
FILTER_WIDTH = 3

Outlay = tuple[float, float, int, int]  # volume left behind, cost, containers and their volume: lower is better
NO_OUTLAY_KNOWN: Outlay = (math.inf, 0, 0, 0)


def outlay(shipment: Shipment, stowages: list[Stowage]) -> Outlay:
    cost = round(sum(stowage.hold.container.cost or 0 for stowage in stowages), 6)
    volume = sum(stowage.hold.container.size.volume for stowage in stowages)
    return shipment.volume_left_by(stowages), cost, len(stowages), volume


def _index(stowage: Stowage) -> float:
    """The cost of each unit of volume loaded, over the fill. Without prices, every container costs the same."""
    container = stowage.hold.container
    cost = 1 if container.cost is None else container.cost
    return cost * container.size.volume / stowage.loaded.volume**2


def _completed_greedily(shipment: Shipment) -> Shipment:
    while options := shipment.options():
        shipment = shipment.with_(min(options, key=_index))
    return shipment


def greedy(root: Shipment, _: Outlay) -> Iterator[Shipment]:
    yield _completed_greedily(root)


def filtered_beam(root: Shipment, to_beat: Outlay) -> Iterator[Shipment]:
    """Children are filtered by their index, and the rest are judged by completing them greedily."""
    beam = [root]
    yield _completed_greedily(root)
    while beam:
        judged = []
        for node in beam:
            for stowage in sorted(node.options(), key=_index)[:FILTER_WIDTH]:
                child = node.with_(stowage)
                completed = _completed_greedily(child)
                judged.append((outlay(completed, completed.stowages), child))
                if judged[-1][0] < to_beat:
                    to_beat = judged[-1][0]
                    yield completed
        beam = [child for _, child in sorted(judged, key=lambda pair: pair[0])[:BEAM_WIDTH]]


def tree(root: Shipment, to_beat: Outlay) -> Iterator[Shipment]:
    """Depth first, the largest type first. A node that cannot beat the best plan is dropped with all below it."""
    nodes = [root]
    while nodes:
        node = nodes.pop()
        if (0, *node.least_price()) >= to_beat:
            continue
        options = node.options()
        nodes += [node.with_(stowage) for stowage in sorted(options, key=lambda each: each.hold.container.size.volume)]
        if not options and (found := outlay(node, node.stowages)) < to_beat:
            to_beat = found
            yield node


SEARCHES: dict[str, Callable[[Shipment, Outlay], Iterator[Shipment]]] = {
    "mix-greedy": greedy,
    "mix-beam": filtered_beam,
    "mix-tree": tree,
}
