"""Reads a whole job, and checks what no single field can show."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from engine import limits
from engine.job import (
    METHODS,
    Balance,
    Container,
    Forklift,
    Item,
    Job,
    Options,
    Pallet,
    Rules,
    Transport,
    Zones,
    item_ids,
    most_that_fit,
)
from engine.reading.containers import read_container
from engine.reading.fields import Fields, quote
from engine.reading.items import read_item
from engine.reading.pallets import check_pallet_names, read_builds, read_pallet
from engine.reading.placements import read_placed
from engine.units import KILOGRAMS, METRES, Units

MODES = ("road", "rail", "sea_a", "sea_b", "sea_c")


def parse_job(data: object) -> Job:
    """Turn a decoded JSON job into a `Job`, or raise `JobError` with every problem found."""
    document = Fields(data)
    containers = tuple(map(read_container, document.rows("containers", limits.CONTAINER_TYPES, required=True)))
    items = tuple(map(read_item, document.rows("items", limits.ITEMS, required=True)))
    pallets = tuple(map(read_pallet, document.rows("pallets", limits.PALLET_TYPES)))
    pinned_pallets = read_builds(document, "pinned_pallets", pallets, items)
    transport = _transport(document.section("transport")) if document.given("transport", None) else None
    job = Job(
        units=_units(document.section("units")),
        containers=containers,
        items=items,
        rules=_rules(document.section("rules")),
        options=_options(document.section("options"), transport),
        pinned=read_placed(document, "pinned", containers, item_ids(items, pinned_pallets)),
        pallets=pallets,
        pinned_pallets=pinned_pallets,
        transport=transport,
    )
    document.refuse_unknown()
    _check_ids(document, "containers", containers)
    _check_ids(document, "items", items)
    _check_ids(document, "pallets", pallets)
    check_pallet_names(document, items, pallets)
    document.raise_problems()
    _check_costs(document, containers)
    _check_piece_count(document, job)
    _check_pinned_counts(document, job)
    document.raise_problems()
    return _as_quote(job) if job.options.quote else job


def _as_quote(job: Job) -> Job:
    containers = {each.id: replace(each, balance=Balance(), axles=(), floor=None) for each in job.containers}
    return replace(
        job,
        containers=tuple(containers.values()),
        pinned=tuple(pinned._replace(container=containers[pinned.container.id]) for pinned in job.pinned),
        rules=replace(job.rules, stack_strength=None, reach=None, forklift=None, zones=None),
        options=replace(job.options, compact="length") if job.options.compact == "securing" else job.options,
        transport=None,
    )


def _transport(fields: Fields) -> Transport:
    modes = fields.entries("modes", 20) if fields.require("modes") else ["road"]
    if not modes or any(mode not in MODES for mode in modes):
        fields.complain("modes", f"must list one or more of {', '.join(MODES)}")
    transport = Transport(tuple(mode for mode in MODES if mode in modes), fields.number("friction", 0.3, most=1))
    fields.refuse_unknown()
    return transport


def _forklift(fields: Fields) -> Forklift:
    forklift = Forklift(fields.position("side"), fields.position("lift"), fields.position("reach"))
    fields.refuse_unknown()
    return forklift


def _zones(fields: Fields) -> Zones:
    by = fields.choice("by", ("stop", "group", "item"), "stop") if fields.require("by") else "stop"
    zones = Zones(by, fields.distance("overlap"))
    fields.refuse_unknown()
    return zones


def _units(fields: Fields) -> Units:
    units = Units(fields.choice("length", list(METRES), "mm"), fields.choice("weight", list(KILOGRAMS), "kg"))
    fields.refuse_unknown()
    return units


def _rules(fields: Fields) -> Rules:
    ratio = fields.raw("light_on_heavy")
    rules = Rules(
        min_support=Fraction(str(fields.number("min_support", 0.75, most=1))),
        light_on_heavy=(float(ratio) or None) if isinstance(ratio, bool) else fields.above_zero("light_on_heavy", None),
        separate=_separate(fields),
        stack_strength=fields.number("stack_strength", None),
        reach=fields.distance("reach") if fields.given("reach", None) else None,
        forklift=_forklift(fields.section("forklift")) if fields.given("forklift", None) else None,
        zones=_zones(fields.section("zones")) if fields.given("zones", None) else None,
    )
    fields.refuse_unknown()
    return rules


def _separate(fields: Fields) -> tuple[tuple[str, str], ...]:
    pairs = []
    for index, pair in enumerate(fields.entries("separate", limits.ITEMS)):
        match pair:
            case [str(first), str(second)] if first and second and first != second:
                pairs.append((first, second))
            case _:
                fields.complain(f"separate[{index}]", 'must be two different classes, such as ["food", "toxic"]')
    return tuple(pairs)


def _options(fields: Fields, transport: Transport | None) -> Options:
    options = Options(
        time_limit=fields.above_zero("time_limit", 4.5, most=limits.SECONDS),
        seed=0 if fields.raw("seed") is None else fields.whole("seed", 0, most=limits.SEED),
        method=fields.choice("method", METHODS, "auto"),
        compact=fields.choice(
            "compact", ("length", "height", "stable", "securing"), "securing" if transport else "length"
        ),
        quote=fields.flag("quote"),
    )
    fields.refuse_unknown()
    return options


def _check_ids(document: Fields, name: str, entries: Sequence[Container | Item | Pallet]) -> None:
    seen = set()
    for index, entry in enumerate(entries):
        if entry.id and entry.id in seen:
            document.complain(f"{name}[{index}].id", f"{quote(entry.id)} is used twice; ids must be unique")
        seen.add(entry.id)


def _check_costs(document: Fields, containers: Sequence[Container]) -> None:
    if any(container.cost is not None for container in containers):
        for index, container in enumerate(containers):
            if container.cost is None:
                document.complain(f"containers[{index}].cost", "is required, since another container has a cost")


def _check_piece_count(document: Fields, job: Job) -> None:
    pieces = 0
    for index, item in enumerate(job.items):
        if item.quantity is not None:
            pieces += item.quantity
            if pieces > limits.PIECES:
                document.complain(
                    f"items[{index}].quantity", f"takes the job past the limit of {limits.PIECES:,} pieces"
                )
                return
        elif max(most_that_fit(item, container) for container in job.containers) > limits.PIECES:
            document.complain(
                f"items[{index}].quantity", f'"max" could pass the limit of {limits.PIECES:,} pieces; give a number'
            )


def _check_pinned_counts(document: Fields, job: Job) -> None:
    for container, used in Counter(pinned.container for pinned in job.pinned).items():
        if container.count is not None and used > container.count:
            document.complain(
                "pinned", f"uses {used} of container {quote(container.id)}, whose count is {container.count}"
            )
    loose = {pin.item for pinned in job.pinned for pin in pinned.placements}
    for index, item in enumerate(job.items):
        pieces = job.pinned_pieces[index]
        if item.pallet and index in loose:
            document.complain("pinned", f"holds item {quote(item.id)} loose, but it must be on a pallet")
        elif item.quantity is not None and pieces > item.quantity:
            document.complain(
                "pinned", f"holds {pieces} pieces of item {quote(item.id)}, whose quantity is {item.quantity}"
            )
