"""A plan's answer in one line. It is made from the plan's JSON without Numba, so stored plans can be given one too.

The tone is `good` only if every piece is loaded, within every limit, and secured.
"""

from collections import Counter
from collections.abc import Iterator
from functools import reduce

from engine.balance import Json, with_balance
from engine.job import KINDS_WITHOUT_DOOR, Container, Job
from engine.messages import Fact, fact, with_message
from engine.units import METRES

LEAST_FLOOR_WORTH_NAMING = 0.1  # metres
MOST_TYPES_NAMED = 4
VEHICLE_KINDS = ("sea", "road", "van")


def judged(job: Job, stored: Json) -> Json:
    """A plan as an earlier release wrote it, with the balance, axle states and verdicts that plans have now."""
    if "verdict" in stored:
        return stored
    types = {container.id: container for container in job.containers}
    containers = [
        loaded | {"summary": with_balance(types[loaded["container"]], loaded["summary"])}
        for loaded in stored["containers"]
    ]
    plan = stored | {"containers": containers}
    if "alternatives" in stored:
        plan["alternatives"] = [judged(job, alternative) for alternative in stored["alternatives"]]
    return plan | {"verdict": verdict(job, plan, len(stored.get("faults", ())))}


def verdict(job: Job, layout: Json, faults: int = 0) -> Json:
    """`code` is the gravest finding. `params` hold the two parts of the sentence, `answer` and `detail`."""
    tally = _Tally(job, layout)
    if faults:
        tone, code, answer, details = "bad", "verdict_faults", fact("answer_faults"), tally.as_faulty()
    elif not tally.placed and not tally.left and all(item.quantity == 0 for item in job.items):
        tone, code, answer, details = "warn", "verdict_no_cargo", fact("answer_no_cargo"), [fact("detail_no_cargo")]
    elif not tally.placed:
        detail = fact("detail_pieces_left", count=tally.left) if tally.left else fact("detail_none_fits")
        tone, code, answer, details = "bad", "verdict_nothing_loaded", fact("answer_nothing_loaded"), [detail]
    else:
        cautions = list(_cautions(job, layout, tally.types))
        code = f"verdict_{cautions[0] if cautions else 'left_over' if tally.left or job.held_orders else 'ready'}"
        tone = {"verdict_ready": "good", "verdict_unsecured": "bad"}.get(code, "warn")
        answer, details = tally.what_fits(), [*(fact(f"detail_{each}") for each in cautions), *tally.figures()]
    detail = reduce(lambda first, second: fact("details", first=first, second=second), details)
    return {"tone": tone, **with_message(fact(code, answer=answer, detail=detail), job.units)}


def _cautions(job: Job, layout: Json, types: list[Container]) -> Iterator[str]:
    """What keeps a valid plan from being fit to ship, gravest first."""
    if job.options.quote:
        yield "quote"
        return
    containers = layout["containers"]
    reports = [loaded["securing_report"] for loaded in containers if "securing_report" in loaded]
    if any(leg["unsecured"] for report in reports for leg in (report, *report["stops"])):
        yield "unsecured"
    if any((balance := loaded["summary"]["balance"]) and not balance["ok"] for loaded in containers):
        yield "off_centre"
    has_voids = any(warning["code"] == "voids" for loaded in containers for warning in loaded["warnings"])
    if job.transport is None and (has_voids or any(container.kind in VEHICLE_KINDS for container in types)):
        yield "no_securing"


class _Tally:
    """A loaded pallet counts as its cartons."""

    def __init__(self, job: Job, layout: Json) -> None:
        self._job, self._summaries = job, [loaded["summary"] for loaded in layout["containers"]]
        self._orders = layout.get("orders", ())
        by_id = {container.id: container for container in job.containers}
        self.types = [by_id[loaded["container"]] for loaded in layout["containers"]]
        cartons = {pallet["id"]: len(pallet["placements"]) for pallet in layout.get("pallets", ())}
        pieces = Counter(placement["item"] for loaded in layout["containers"] for placement in loaded["placements"])
        self.placed = sum(count * cartons.get(item, 1) for item, count in pieces.items())
        self.pallets = sum(pieces[pallet] for pallet in cartons)
        self.sets = sum(each["count"] for each in layout.get("sets", ()))
        self.left = sum(line["quantity"] * cartons.get(line["item"], 1) for line in layout["unplaced"])

    def what_fits(self) -> Fact:
        if self._orders:
            return self._orders_packed()
        if self.left:
            return fact("answer_some_fit", count=self.placed, total=self.placed + self.left, where=self._where())
        is_open_ended = any(item.quantity is None or item.min_quantity is not None for item in self._job.items)
        return fact("answer_most_fit" if is_open_ended else "answer_all_fit", count=self.placed, where=self._where())

    def _orders_packed(self) -> Fact:
        held = {each.order for each in self._job.held_orders}
        packed = sum(not order["left"] and order["order"] not in held for order in self._orders)
        if packed < len(self._orders):
            return fact("answer_some_orders", count=packed, total=len(self._orders))
        are_cartons = all(container.kind == "carton" for container in self.types)
        where = fact("orders_in_cartons", count=len(self.types)) if are_cartons else self._where()
        return fact("answer_all_orders", count=packed, where=where)

    def as_faulty(self) -> list[Fact]:
        loaded = [fact("detail_loaded", count=self.placed, where=self._where())] if self.placed else []
        return loaded + self._left_over() or [fact("detail_empty")]

    def figures(self) -> list[Fact]:
        volumes = [container.volume for container in self.types]
        fill = sum(summary["fill"] * volume for summary, volume in zip(self._summaries, volumes, strict=True))
        pallets = [fact("detail_pallets", count=self.pallets)] if self.pallets else []
        sets = [fact("detail_sets", count=self.sets)] if self.sets else []
        return [*sets, *pallets, _how_full(fill / sum(volumes)), *(self._left_over() or self._free_floor())]

    def _left_over(self) -> list[Fact]:
        return [fact("detail_left", count=self.left)] if self.left else []

    def _free_floor(self) -> list[Fact]:
        free, is_one = self._summaries[-1]["free_length"], len(self.types) == 1
        is_worth_naming = not self._orders and free * METRES[self._job.units.length] >= LEAST_FLOOR_WORTH_NAMING
        # Of a priced mix, the reader wants the total cost, which whoever may see prices adds.
        if not is_worth_naming or self.types[-1].kind in KINDS_WITHOUT_DOOR or (not is_one and self.types[0].cost):
            return []
        return [fact("detail_floor_free" if is_one else "detail_floor_free_in_last", length=free)]

    def _where(self) -> Fact:
        used = Counter(container.name for container in self.types)
        equipment = [fact("equipment_used", count=count, name=name) for name, count in used.items()]
        if len(used) > MOST_TYPES_NAMED:
            equipment = [fact("equipment_of_many_types", count=len(self.types), types=len(used))]
        are_flat = all(container.kind == "pallet" or container.overhang.width for container in self.types)
        return fact("on_equipment" if are_flat else "in_equipment", equipment=equipment)


def _how_full(fill: float) -> Fact:
    """Never rounds to 100% what is not full, nor to 0% what is not empty."""
    if fill < 0.005:
        return fact("detail_nearly_empty")
    return fact("detail_fill", fill=max(min(fill, 0.99), 0.01) if fill < 1 - 1e-9 else fill)
