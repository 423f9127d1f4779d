"""Checks a job whose orders are planned apart."""

from engine import limits
from engine.job import Job
from engine.reading.fields import Fields, quote


def check_orders(document: Fields, job: Job) -> None:
    if not job.options.by_order:
        for name in ["options.stock"] * job.options.stock + ["held_orders"] * bool(job.held_orders):
            document.complain(name, "needs_by_order")
        return
    order_of_group: dict[str, str | None] = {}
    for index, item in enumerate(job.items):
        if item.order is None:
            document.complain(f"items[{index}].order", "order_missing")
        if item.pallet:
            document.complain(f"items[{index}].pallet", "pallet_by_order")
        if item.is_demand:
            document.complain(f"items[{index}].quantity", "demand_by_order")
        if item.group and order_of_group.setdefault(item.group, item.order) != item.order:
            document.complain(f"items[{index}].group", "spans_orders", name=quote(item.group))
    if job.pinned:
        document.complain("pinned", "pins_by_order")
    if len(job.orders) > limits.ORDERS:
        document.complain("items", "too_many_orders", count=len(job.orders), most=limits.ORDERS)
    elif job.options.stock and len(job.containers) > limits.STOCK_TYPES:
        document.complain("options.stock", "too_many_stock_types", most=limits.STOCK_TYPES)
    elif job.options.stock and len(job.orders) > (most := limits.STOCK_PACKINGS // len(job.containers)):
        document.complain("options.stock", "too_many_stock_orders", most=most, types=len(job.containers))
