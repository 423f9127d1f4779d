"""What a plan says of each order, and of the types to stock."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from engine.job import Job

if TYPE_CHECKING:
    from engine.result import StockChoice

Json = dict[str, Any]


def with_orders(job: Job, layout: Json) -> Json:
    """The layout with `orders`, and with each container's `order`, which is that of its first piece."""
    order_of = {item.id: item.order or "" for item in job.items}
    containers = [each | {"order": order_of[each["placements"][0]["item"]]} for each in layout["containers"]]
    places: dict[str, tuple[list[int], list[int]]] = {order: ([], []) for order in job.orders}
    for index, loaded in enumerate(containers):
        places[loaded["order"]][0].append(index)
    for index, line in enumerate(layout["unplaced"]):
        places[order_of[line["item"]]][1].append(index)
    types = {container.id: container for container in job.containers}
    orders = []
    for order, (numbers, lines) in places.items():
        used = [(types[containers[number]["container"]], containers[number]["summary"]) for number in numbers]
        room = sum(container.volume for container, _ in used)
        entry = {
            "order": order,
            "containers": numbers,
            "unplaced": lines,
            "pieces": sum(summary["pieces"] for _, summary in used),
            "left": sum(layout["unplaced"][line]["quantity"] for line in lines),
            "gross_weight": round(sum(summary["weight"] + container.tare for container, summary in used), 6),
            "fill": round(sum(summary["fill"] * container.volume for container, summary in used) / (room or 1), 6),
        }
        orders.append(entry | _cost(job, [container.cost or 0 for container, _ in used]))
    return layout | {"containers": containers, "orders": orders}


def stock_json(job: Job, choices: Sequence["StockChoice"]) -> list[Json]:
    place_of = {order: place for place, order in enumerate(job.orders)}
    entries = []
    for choice in choices:
        used = [(job.containers[index], count) for index, count in choice.counts]
        volume = job.units.cubic_metres(sum(container.size.volume * count for container, count in used))
        entry = {
            "types": [{"container": container.id, "count": count} for container, count in used],
            "containers": sum(count for _, count in used),
            "volume_m3": round(volume, 6),
            "orders_left": [place_of[order] for order in choice.orders_left],
            "proved": choice.proved,
        }
        entries.append(entry | _cost(job, [(container.cost or 0) * count for container, count in used]))
    return entries


def _cost(job: Job, costs: list[float]) -> Json:
    return {} if job.containers[0].cost is None else {"cost": round(sum(costs), 6)}
