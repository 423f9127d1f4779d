"""What to do with a piece that fits none of a job's containers: take another type, or ship it as breakbulk."""

from dataclasses import replace
from functools import cache
from typing import Any

from engine.built_in import built_in_specs
from engine.format.conversion import converted
from engine.format.equipment import CONTAINER
from engine.job import Container, Item, Job
from engine.messages import fact, with_message
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from engine.plan import Unplaced
from engine.reading.containers import read_container
from engine.reading.fields import Fields
from engine.units import KILOGRAMS, Units

# The kinds of built-in equipment that can stand in for each kind.
STAND_INS: dict[str | None, tuple[str, ...]] = {
    "sea": ("sea",),
    "road": ("van", "road"),
    "van": ("van", "road"),
    "air": ("air",),
    "carton": ("carton",),
    "pallet": ("pallet",),
}
FREIGHT_KINDS = {"sea", "road", "van"}


def advice_for(job: Job, unplaced: tuple[Unplaced, ...]) -> dict[int, dict[str, Any]]:
    """By item, the fields to add to the lines of pieces that no type of the job takes. Custom sizes get none."""
    kinds = {kind for container in job.containers for kind in STAND_INS.get(container.kind, ())}
    lines = [line for line in unplaced if line.quantity and not job.items[line.item].pallet]
    if not kinds or not lines:
        return {}
    offered = {container.id for container in job.containers}
    others = [each for each in _built_in(job.units) if each.kind in kinds and each.id not in offered]
    others.sort(key=lambda each: (each.is_open, bool(each.overhang.width), not each.is_plain_box, each.size.volume))
    cargo = Cargo(replace(job, items=tuple(job.items[line.item] for line in lines), pinned=()))
    misfits = set(range(len(lines)))
    for container in job.containers:
        misfits -= _taken(cargo, container)
    takers: dict[int, Container] = {}
    for container in reversed(others if misfits else ()):
        takers |= dict.fromkeys(_taken(cargo, container), container)
    return {
        lines[row].item: _advice(job, lines[row], takers.get(row), kinds & FREIGHT_KINDS)
        for row in misfits
        if kinds & FREIGHT_KINDS or row in takers
    }


def revenue_tons(item: Item, units: Units) -> float:
    """Of one piece: its tonnes or its cubic metres, whichever is more."""
    return max(item.weight * KILOGRAMS[units.weight] / 1000, units.cubic_metres(item.size.volume))


def _taken(cargo: Cargo, container: Container) -> set[int]:
    return set(cargo.index_in_job[ContainerSpace(cargo, container).takes].tolist())


def _advice(job: Job, line: Unplaced, taker: Container | None, freight_kinds: set[str]) -> dict[str, Any]:
    is_freight = bool(freight_kinds)
    tons = round(line.quantity * revenue_tons(job.items[line.item], job.units), 3)
    figures = {"revenue_tons": tons} if is_freight else {}
    if taker is None:
        mode = "road" if "sea" not in freight_kinds else "any" if "road" in freight_kinds else "sea"
        return figures | {"advice": with_message(fact("advice_breakbulk", mode=mode, tons=round(tons, 1)), job.units)}
    code = "advice_type_or_breakbulk" if is_freight else "advice_type"
    advice = with_message(fact(code, name=taker.name, tons=round(tons, 1)), job.units)
    return {**figures, "would_fit": taker.id, "advice": advice}


@cache
def _built_in(units: Units) -> list[Container]:
    return [read_container(Fields(converted(spec, CONTAINER, Units(), units), CONTAINER)) for spec in built_in_specs()]
