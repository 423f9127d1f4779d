"""Reads a whole job, and checks what no single field can show."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from engine import limits
from engine.format.job import JOB
from engine.job import (
    Balance,
    Container,
    Forklift,
    HeldOrder,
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
from engine.reading.demands import check_demands
from engine.reading.fields import Fields, quote
from engine.reading.items import read_item
from engine.reading.orders import check_orders
from engine.reading.pallets import check_pallet_names, read_builds, read_pallet
from engine.reading.placements import read_pinned
from engine.units import Units


def parse_job(data: object) -> Job:
    """Turn a decoded JSON job into a `Job`, or raise `JobError` with every problem found."""
    document = Fields(data, JOB)
    containers = tuple(map(read_container, document.rows("containers")))
    items = tuple(map(read_item, document.rows("items")))
    pallets = tuple(map(read_pallet, document.rows("pallets")))
    pinned_pallets = read_builds(document, "pinned_pallets", pallets, items)
    transport = document.optional("transport", Transport)
    units, (rules, staggers) = document.or_default("units", Units), _rules(document.section("rules"))
    if staggers:
        items = tuple(replace(item, is_staggered=True) if item.shape == "cylinder" else item for item in items)
    job = Job(
        units=units,
        containers=containers,
        items=items,
        rules=rules,
        options=_options(document.section("options"), transport),
        pinned=read_pinned(document, containers, item_ids(items, pinned_pallets)),
        pallets=pallets,
        pinned_pallets=pinned_pallets,
        transport=transport,
        held_orders=tuple(fields.built(HeldOrder) for fields in document.rows("held_orders")),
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
    check_orders(document, job)
    document.raise_problems()
    if job.has_demands:
        check_demands(document, job)
        document.raise_problems()
    return _as_quote(job) if job.options.quote else job


def _as_quote(job: Job) -> Job:
    containers = {each.id: replace(each.without_axles(), balance=Balance(), floor=None) for each in job.containers}
    return replace(
        job,
        containers=tuple(containers.values()),
        pinned=tuple(pinned._replace(container=containers[pinned.container.id]) for pinned in job.pinned),
        rules=replace(job.rules, stack_strength=None, reach=None, forklift=None, zones=None),
        options=replace(job.options, compact="length") if job.options.compact == "securing" else job.options,
        transport=None,
    )


def _rules(fields: Fields) -> tuple[Rules, bool]:
    """With `stagger` apart, since the items carry it."""
    values = fields.values()
    staggers = bool(values.pop("stagger"))
    rules = Rules(
        min_support=Fraction(str(values.pop("min_support"))),
        **values,
        separate=_separate(fields),
        forklift=fields.optional("forklift", Forklift),
        zones=fields.optional("zones", Zones),
    )
    fields.refuse_unknown()
    return rules, staggers


def _separate(fields: Fields) -> tuple[tuple[str, str], ...]:
    pairs = []
    for index, pair in enumerate(fields.entries("separate")):
        match pair:
            case [str(first), str(second)] if first and second and first != second:
                pairs.append((first, second))
            case _:
                fields.complain(f"separate[{index}]", "not_a_pair")
    return tuple(pairs)


def _options(fields: Fields, transport: Transport | None) -> Options:
    options = fields.built(Options)
    return replace(options, compact="securing") if transport and fields.raw("compact") is None else options


def _check_ids(document: Fields, name: str, entries: Sequence[Container | Item | Pallet]) -> None:
    seen = set()
    for index, entry in enumerate(entries):
        if entry.id and entry.id in seen:
            document.complain(f"{name}[{index}].id", "id_used_twice", id=quote(entry.id))
        seen.add(entry.id)


def _check_costs(document: Fields, containers: Sequence[Container]) -> None:
    if any(container.cost is not None for container in containers):
        for index, container in enumerate(containers):
            if container.cost is None:
                document.complain(f"containers[{index}].cost", "cost_missing")


def _check_piece_count(document: Fields, job: Job) -> None:
    pieces = 0
    for index, item in enumerate(job.items):
        if item.quantity is not None:
            pieces += item.quantity
            if pieces > limits.PIECES:
                document.complain(f"items[{index}].quantity", "too_many_pieces", most=limits.PIECES)
                return
        elif not item.set_name and max(most_that_fit(item, container) for container in job.containers) > limits.PIECES:
            document.complain(f"items[{index}].quantity", "max_could_be_too_many", most=limits.PIECES)


def _check_pinned_counts(document: Fields, job: Job) -> None:
    for container, used in Counter(pinned.container for pinned in job.pinned).items():
        if container.count is not None and used > container.count:
            document.complain("pinned", "pins_past_count", used=used, id=quote(container.id), count=container.count)
    loose = {pin.item for pinned in job.pinned for pin in pinned.placements}
    for index, item in enumerate(job.items):
        pieces = job.pinned_pieces[index]
        if item.pallet and index in loose:
            document.complain("pinned", "pin_off_pallet", id=quote(item.id))
        elif item.quantity is not None and pieces > item.quantity:
            document.complain("pinned", "pins_past_quantity", pieces=pieces, id=quote(item.id), quantity=item.quantity)
