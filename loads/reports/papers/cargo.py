"""What the papers share in counting and weighing cargo. Weights are in the job's unit."""

from collections.abc import Mapping
from typing import NamedTuple

from engine import JobError, Problem
from engine.messages import sentence
from engine.messages.direction import isolated
from loads.reports.figures import Units, fixed
from loads.reports.shipment import Item, Loaded, Shipment
from loads.reports.wording import alarm

WEIGHT_PLACES = {"g": 0, "kg": 2, "lb": 2, "t": 5}


class Pallets(NamedTuple):
    """Loaded pallets that are built alike. `weight` is that of one with its pads, without its cartons."""

    build: Loaded
    pieces: int
    weight: float

    @property
    def lacks_weight(self) -> bool:
        return not self.build.equipment.tare and self.build.deck in self.build.decks


def chosen_containers(shipment: Shipment, position: int | None) -> list[Loaded]:
    return shipment.containers if position is None else [shipment.containers[position - 1]]


def refuse_above(count: int, most: int, code: str) -> None:
    if count > most:
        raise JobError([Problem.of("", code, count=count, most=most)])


def goods_in(shipment: Shipment, quantities: Mapping[str, int]) -> list[tuple[Item, int]]:
    """With each loaded pallet replaced by its cartons."""
    return shipment.in_order(shipment.contents(quantities))


def weight_of(goods: list[tuple[Item, int]]) -> float:
    return sum(item.weight * pieces for item, pieces in goods)


def pallets_in(shipment: Shipment, quantities: Mapping[str, int]) -> list[Pallets]:
    return [
        Pallets(build, pieces, max(round(item.weight - weight_of(shipment.cargo_of(build)), 6), 0))
        for item, pieces in shipment.in_order(quantities)
        if (build := shipment.build_by_id.get(item.id))
    ]


def consignee_of(item: Item) -> str:
    """Empty if the item has nothing that says who receives it."""
    return item.consignee or item.group or (sentence("papers_stop", {"stop": item.stop}) if item.stop else "")


def in_one_line(*parts: str | None) -> str:
    """Those that are given. A name that is written from right to left moves nothing beside it."""
    return " · ".join(isolated(part) for part in parts if part)


def weight_figure(weight: float, units: Units) -> str:
    """Finer than on the sheet, so that the lines of a paper add up to its total."""
    return fixed(units.weighed(weight), WEIGHT_PLACES[units.weight])


def weight_text(weight: float, units: Units) -> str:
    return f"{weight_figure(weight, units)} {units.weight}"


def position_label(shipment: Shipment, loaded: Loaded) -> str:
    params = {"kind": loaded.equipment.kind, "position": loaded.number, "total": len(shipment.containers)}
    return sentence("papers_position", params)


def order_label(loaded: Loaded) -> str:
    """Empty unless each order was planned apart."""
    return sentence("papers_order", {"order": order}) if (order := loaded.entry.get("order")) else ""


def caution(shipment: Shipment) -> str | None:
    """What heads each page of a paper whose plan is not the one to ship."""
    return alarm(shipment) or (None if shipment.details.is_current else sentence("papers_alarm_not_current"))
