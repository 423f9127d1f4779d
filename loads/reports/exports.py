"""The files that can be made of a plan. A new export goes into `EXPORTS`."""

import json
from collections.abc import Callable
from contextlib import nullcontext
from dataclasses import dataclass, replace
from importlib import import_module
from typing import NamedTuple

from engine import JobError, Problem
from engine.messages import ENGLISH, in_language
from engine.messages.direction import isolating_names
from loads.problems import error_text, refusal
from loads.reports import orders, tables
from loads.reports.levels import levels
from loads.reports.shipment import Json, Shipment

PAPERS = ("a4", "letter")
SHIPPING_PAPERS = ("packing-list.pdf", "vgm.pdf", "labels.pdf")
PDF = "application/pdf"
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


@dataclass(frozen=True)
class Printing:
    """Choices for a PDF. The paper is Letter for one in inches or feet, else A4, unless given."""

    paper: str | None = None
    container: int | None = None
    order: str | None = None


class Export(NamedTuple):
    """A file that programs read is always in English. Any other is in the shipment's language."""

    media_type: str
    write: Callable[[Shipment, Printing], bytes]

    @property
    def is_for_programs(self) -> bool:
        return self.media_type.startswith(("application/json", "text/csv"))

    def make(self, shipment: Shipment, printing: Printing) -> bytes:
        if self.is_for_programs and shipment.language != ENGLISH:
            shipment = replace(shipment, language=ENGLISH)
        is_drawn = self.media_type == "application/pdf"
        with in_language(shipment.language), isolating_names() if is_drawn else nullcontext():
            wanted = shipment if printing.order is None else orders.one_order(shipment, printing.order)
            return self.write(wanted, printing)


def chosen_plan(plan: Json, alternative: int) -> Json:
    """0 is the plan itself and 1 its first alternative; either comes back as a plan that stands alone."""
    alternatives = plan.get("alternatives") if isinstance(plan.get("alternatives"), list) else None
    if alternative > len(alternatives or ()):
        raise JobError([Problem.of("alternative", "not_in_this_plan", most=len(alternatives or ()))])
    alone = {key: value for key, value in plan.items() if key != "alternatives"}
    if not alternatives or not alternative:
        return alone
    if not isinstance(alternatives[alternative - 1], dict):
        raise refusal(f"alternatives[{alternative - 1}]", error_text("error_alternative_not_object"))
    # The search's record, with what it proved, is the best plan's.
    return {"units": plan.get("units"), **alternatives[alternative - 1]}


def _pdf(module: str, function: str) -> Export:
    """The function takes the shipment, the paper, and the number of one container or None."""

    def write(shipment: Shipment, printing: Printing) -> bytes:
        if (printing.container or 0) > len(shipment.containers):
            raise JobError([Problem.of("container", "not_in_this_plan", most=len(shipment.containers))])
        paper = printing.paper or ("letter" if shipment.units.is_imperial else "a4")
        # This and the workbook are imported late, so that no other command waits for their libraries.
        return bytes(getattr(import_module(module), function)(shipment, paper, printing.container))

    return Export(PDF, write)


def _workbook(shipment: Shipment, printing: Printing) -> bytes:
    from loads.reports.workbook import plan_workbook

    return plan_workbook(shipment)


def _orders_workbook(shipment: Shipment, printing: Printing) -> bytes:
    from loads.reports.workbook import orders_workbook

    return orders_workbook(shipment)


def _json(document: Json) -> bytes:
    return json.dumps(document, ensure_ascii=False).encode() + b"\n"


EXPORTS = {
    "sheet.pdf": _pdf("loads.reports.sheet", "loading_sheet"),
    "packing-list.pdf": _pdf("loads.reports.papers.packing_list", "packing_list"),
    "vgm.pdf": _pdf("loads.reports.papers.declaration", "declarations"),
    "labels.pdf": _pdf("loads.reports.papers.labels", "pallet_labels"),
    "plan.xlsx": Export(XLSX, _workbook),
    "placements.csv": Export("text/csv; charset=utf-8", lambda shipment, _: tables.as_csv(tables.placements(shipment))),
    "orders.xlsx": Export(XLSX, _orders_workbook),
    "orders.csv": Export("text/csv; charset=utf-8", lambda shipment, _: tables.as_csv(orders.orders(shipment))),
    "plan.json": Export("application/json", lambda shipment, _: _json(shipment.plan)),
    "job.json": Export("application/json", lambda shipment, _: _json(shipment.job)),
    "levels.json": Export("application/json", lambda shipment, _: _json(levels(shipment))),
}
