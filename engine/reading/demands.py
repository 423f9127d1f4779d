"""Checks that ranges, multiples and sets leave some quantity to load."""

import math

from engine import limits
from engine.demands import Demand, demands_of
from engine.job import WEIGHT_SLACK, Item, Job
from engine.reading.fields import Fields, quote


def check_quantity(fields: Fields, item: Item) -> None:
    """Of one item by itself."""
    lot = math.lcm(item.multiple, item.per_set)
    if item.per_set > 1 and not item.set_name:
        fields.complain("set", "set_missing")
    elif item.quantity is None:
        return
    elif item.least_quantity > item.quantity:
        fields.complain("quantity", "quantity_below_least", least=item.least_quantity)
    elif item.quantity // lot * lot < item.least_quantity:
        code = "quantity_not_a_multiple" if item.min_quantity is None else "range_without_a_multiple"
        fields.complain("quantity", code, multiple=lot, least=item.least_quantity, most=item.quantity)


def check_demands(document: Fields, job: Job) -> None:
    pieces = sum(item.quantity or 0 for item in job.items)
    for demand in demands_of(job):
        field = f"items[{next(iter(demand.pieces))}].quantity"
        pieces += sum(demand.least * each for index, each in demand.pieces.items() if job.items[index].quantity is None)
        if demand.most is not None and demand.least > demand.most:
            _complain_of_the_ratio(document, job, demand)
        elif pieces > limits.PIECES or sum(demand.pieces.values()) > limits.PIECES:
            document.complain(field, "too_many_pieces", most=limits.PIECES)
            return
        elif demand.set_name and demand.most is None and _most_pieces(job, demand) > limits.PIECES:
            document.complain(field, "max_could_be_too_many", most=limits.PIECES)
        elif demand.most is not None:
            for index, each in demand.pieces.items():
                if (pinned := job.pinned_pieces[index]) > (most := demand.most * each):
                    name = quote(job.items[index].id)
                    document.complain("pinned", "pins_past_quantity", pieces=pinned, id=name, quantity=most)


def _complain_of_the_ratio(document: Fields, job: Job, demand: Demand) -> None:
    """At the item that allows the fewest sets, with the one that asks for the most."""
    items = {index: job.items[index] for index in demand.pieces}
    fewest = min(items, key=lambda at: math.inf if (most := items[at].quantity) is None else most / items[at].per_set)
    asking = max(items.values(), key=lambda item: item.least_quantity / item.per_set)
    document.complain(
        f"items[{fewest}].quantity",
        "quantity_against_set",
        set=quote(demand.set_name),
        other=quote(asking.name),
        sets=demand.least * demand.sets_in_a_lot,
        pieces=demand.least * demand.pieces[fewest],
    )


def _most_pieces(job: Job, demand: Demand) -> float:
    """In one container, by volume and payload."""
    volume = sum(job.items[index].least_volume * each for index, each in demand.pieces.items())
    weight = sum(job.items[index].weight * each for index, each in demand.pieces.items())
    lots = max(
        min(
            container.outline.volume / volume,
            container.max_weight * WEIGHT_SLACK / weight if weight and container.max_weight is not None else math.inf,
        )
        for container in job.containers
    )
    return math.floor(lots) * sum(demand.pieces.values())
