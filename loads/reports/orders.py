"""A plan of many orders: its tables, and one order as a load by itself."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace

from engine import JobError, Problem
from engine.messages import sentence
from engine.messages.equipment import equipment_name
from loads.reports.figures import with_commas
from loads.reports.shipment import Json, Shipment
from loads.reports.tables import Table, Value

# What a plan says of all its orders together does not hold for one of them.
FIELDS_KEPT_FOR_ONE_ORDER = ("units", "edited")


def one_order(shipment: Shipment, name: str) -> Shipment:
    """Its containers are numbered from 1."""
    job, plan = shipment.job, shipment.plan
    order = next((each for each in plan.get("orders", ()) if each["order"] == name), None)
    items = [item for item in job["items"] if item.get("order") == name]
    if order is None or not items:
        raise JobError([Problem.of("order", "no_such_order")])
    place_of = {index: place for place, index in enumerate(order["containers"])}
    own_plan = {key: plan[key] for key in FIELDS_KEPT_FOR_ONE_ORDER if key in plan} | {
        "containers": [
            {key: value for key, value in plan["containers"][index].items() if key != "order"}
            for index in order["containers"]
        ],
        "unplaced": [plan["unplaced"][index] for index in order["unplaced"]],
        "faults": [
            fault | {"container": place_of.get(fault["container"])}
            for fault in plan.get("faults") or ()
            if fault["container"] is None or fault["container"] in place_of
        ],
    }
    # An edit by hand may have put a piece of another order into one of its containers.
    aboard = {placement["item"] for loaded in own_plan["containers"] for placement in loaded["placements"]}
    own_job = {key: value for key, value in job.items() if key != "held_orders"} | {
        "items": items + [item for item in job["items"] if item["id"] in aboard and item.get("order") != name],
        "options": job["options"] | {"by_order": False, "stock": False},
    }
    title = sentence("orders_sheet_title", {"title": shipment.title, "order": name})
    real = {place + 1: shipment.details.container(index + 1) for index, place in place_of.items()}
    return replace(
        shipment, job=own_job, plan=own_plan, title=title, details=replace(shipment.details, containers=real)
    )


def orders(shipment: Shipment) -> Table:
    """A plan that is not by order has no rows."""
    headings = [
        *_headings("order", "state", "cartons", "sizes", "pieces", "left"),
        sentence("orders_column_gross_weight", {"unit": shipment.units.weight}),
        *_headings("fill", *["cost"] * _has_costs(shipment), "reason"),
    ]
    return Table(sentence("orders_sheet_orders"), headings, _order_rows(shipment))


def total(shipment: Shipment) -> list[Value]:
    """In the columns of `orders`."""
    entries = shipment.plan.get("orders", ())
    pieces, left, weight, cost = (
        round(sum(each.get(key, 0) for each in entries), 6) for key in ("pieces", "left", "gross_weight", "cost")
    )
    count, gross = sum(len(each["containers"]) for each in entries), round(shipment.units.weighed(weight), 6)
    return [sentence("orders_total"), None, count, None, pieces, left, gross, None, *[cost] * _has_costs(shipment)]


def _order_rows(shipment: Shipment) -> Iterator[list[Value]]:
    held, units = dict(shipment.parsed.held_orders), shipment.units
    faults_by_container = {fault["container"]: fault["message"] for fault in reversed(shipment.faults)}
    for order in shipment.plan.get("orders", ()):
        name, lines = order["order"], [shipment.plan["unplaced"][index] for index in order["unplaced"]]
        faults = [faults_by_container[index] for index in order["containers"] if index in faults_by_container]
        reasons = [held[name]] if name in held else [_left_over(shipment, line) for line in lines if line["quantity"]]
        state = "fault" if faults else "held" if name in held else "packed" if not order["left"] else None
        yield [
            name,
            sentence(f"orders_state_{state or ('partly' if order['pieces'] else 'not_packed')}"),
            len(order["containers"]),
            _sizes(Counter(shipment.containers[index].name for index in order["containers"]).items()),
            order["pieces"],
            order["left"],
            round(units.weighed(order["gross_weight"]), 6),
            round(order["fill"] * 100, 1),
            *[order.get("cost")] * _has_costs(shipment),
            "\n".join([*faults, *reasons]),
        ]


def _left_over(shipment: Shipment, line: Json) -> str:
    item, reason = shipment.items[line["item"]].name, shipment.units.worded(line)
    return sentence("orders_left_over", {"count": line["quantity"], "item": item, "reason": reason})


def cartons(shipment: Shipment) -> Table:
    """What a carrier asks for: a row for each carton."""
    units = shipment.units
    headings = [
        *_headings("order", "carton", "size"),
        *(sentence(f"orders_column_{side}", {"unit": units.length}) for side in ("length", "width", "height")),
        *_headings("pieces"),
        sentence("orders_column_gross_weight", {"unit": units.weight}),
        *_headings(*["cost"] * _has_costs(shipment)),
    ]

    def row(order: str, number: int, index: int) -> list[Value]:
        loaded = shipment.containers[index]
        width, height, length = (round(units.measure(extent, units.length), 3) for extent in loaded.size)
        weight = round(units.weighed(loaded.summary["weight"] + loaded.equipment.tare), 6)
        cost = [loaded.equipment.cost] * _has_costs(shipment)
        return [order, number, loaded.name, length, width, height, loaded.summary["pieces"], weight, *cost]

    return Table(sentence("orders_sheet_cartons"), headings, (row(*place) for place in _places(shipment)))


def contents(shipment: Shipment) -> Table:
    rows: Iterator[list[Value]] = (
        [order, number, shipment.containers[index].name, item.name, item.ref, pieces]
        for order, number, index in _places(shipment)
        for item, pieces in shipment.cargo_of(shipment.containers[index])
    )
    headings = _headings("order", "carton", "size", "item", "reference", "pieces")
    return Table(sentence("orders_sheet_contents"), headings, rows)


def stock(shipment: Shipment) -> Table:
    names = {container.id: equipment_name(container.name) for container in shipment.parsed.containers}
    headings = [
        *_headings("stocked", "sizes", "cartons"),
        sentence("orders_column_volume", {"unit": f"{shipment.units.floor_unit}³"}),
        *_headings(*["cost"] * _has_costs(shipment), "orders_left", "which_left", "proof"),
    ]
    rows: Iterator[list[Value]] = (
        [
            len(choice["types"]),
            _sizes((names[each["container"]], each["count"]) for each in choice["types"]),
            choice["containers"],
            round(shipment.units.cubic(choice["volume_m3"]), 3),
            *[choice.get("cost")] * _has_costs(shipment),
            len(choice["orders_left"]),
            with_commas(shipment.plan["orders"][index]["order"] for index in choice["orders_left"]),
            sentence("orders_proved" if choice["proved"] else "orders_best_found"),
        ]
        for choice in shipment.plan.get("stock", ())
    )
    return Table(sentence("orders_sheet_stock"), headings, rows)


def _places(shipment: Shipment) -> Iterator[tuple[str, int, int]]:
    """Each container's order, its number within that order, and its index in the plan."""
    for order in shipment.plan.get("orders", ()):
        yield from ((order["order"], number, index) for number, index in enumerate(order["containers"], 1))


def _sizes(counts: Iterable[tuple[str, int]]) -> str:
    # Not by commas, which the names of cartons have themselves.
    return " + ".join(sentence("orders_size_used", {"count": count, "name": name}) for name, count in counts)


def _headings(*columns: str) -> list[str]:
    return [sentence(f"orders_column_{column}") for column in columns]


def _has_costs(shipment: Shipment) -> bool:
    return shipment.parsed.containers[0].cost is not None
