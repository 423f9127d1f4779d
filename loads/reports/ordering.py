"""The tables of what to order, and of the freight's shares."""

from collections.abc import Iterator

from engine.messages import sentence
from loads.reports.shipment import Json, Shipment
from loads.reports.tables import Table, Value


def order_tables(shipment: Shipment) -> list[Table]:
    """Those that the plan has the facts for."""
    tables = [what_to_order(shipment)] if shipment.plan.get("quantities") else []
    if freight := shipment.plan.get("freight"):
        tables.append(_freight_by_item(shipment, freight))
        tables += [_freight_by_consignment(freight)] if freight["consignments"] else []
        tables += [_freight_by_container(shipment, freight)] if freight["containers"][1:] else []
    return tables


def _table(name: str, columns: str, rows: Iterator[list[Value]]) -> Table:
    return Table(sentence(name), [sentence(f"ordering_column_{column}") for column in columns.split()], rows)


def what_to_order(shipment: Shipment) -> Table:
    sets = {each["set"]: each["count"] for each in shipment.plan.get("sets", ())}

    def row(line: Json) -> list[Value]:
        item = shipment.items[line["item"]]
        of_its_set: list[Value] = [item.set_name, item.per_set, sets.get(item.set_name)] if item.set_name else []
        return [item.id, item.name, item.ref, line["pieces"], line["least"] or None, line["most"], *of_its_set]

    columns = "item name reference pieces least most" + " set per_set sets" * bool(sets)
    return _table("ordering_title", columns, map(row, shipment.plan["quantities"]))


def _share(shipment: Shipment, line: Json) -> list[Value]:
    item = shipment.items[line["item"]]
    return [item.id, item.name, item.ref, line["pieces"], line["cost_each"], line["cost"]]


def _freight_by_item(shipment: Shipment, freight: Json) -> Table:
    rows = (_share(shipment, line) for line in freight["items"])
    return _table("freight_title", "item name reference pieces freight_each freight", rows)


def _freight_by_container(shipment: Shipment, freight: Json) -> Table:
    rows: Iterator[list[Value]] = (
        [number, *_share(shipment, line)]
        for number, container in enumerate(freight["containers"], 1)
        for line in container["items"]
    )
    return _table("freight_title_by_container", "container item name reference pieces freight_each freight", rows)


def _freight_by_consignment(freight: Json) -> Table:
    rows: Iterator[list[Value]] = ([_name_of(line), line["pieces"], line["cost"]] for line in freight["consignments"])
    return _table("freight_title_by_consignment", "consignment pieces freight", rows)


def _name_of(consignment: Json) -> str:
    if stop := consignment.get("stop"):
        return sentence("freight_of_stop", {"stop": stop})
    names = (consignment[field] for field in ("order", "consignee", "group") if field in consignment)
    return str(next(names, None) or sentence("freight_of_other_cargo"))
