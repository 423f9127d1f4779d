"""A plan's loaded pallets as JSON."""

from collections import Counter
from dataclasses import replace
from typing import Any

from engine import limits
from engine.checker.interlocks import shared_volume
from engine.job import EXTENTS, Build, Item, Job, PlacedContainer
from engine.messages import fact, with_message
from engine.pallets.carrying import contents
from engine.pallets.pads import lifted
from engine.pallets.remarks import interlock_of, notes_on, shortcomings
from engine.pallets.room import room_on
from engine.plan import Layout, LoadedContainer, placed_counts
from engine.summary import summary
from engine.units import from_millionths

OFF_CENTRE_SHARE = 0.1


def pallets_in(job: Job, layout: Layout) -> list[tuple[Item, Build]]:
    """Each with as many as are loaded or left over, which settles a quantity of "max"."""
    counts = Counter(dict(enumerate(placed_counts(job, layout.containers).tolist())))
    for line in layout.unplaced:
        counts[line.item] += line.quantity
    return [
        (replace(item, quantity=counts[index]), item.build)
        for index, item in enumerate(job.items)
        if item.build and counts[index]
    ]


def cartons_wanted(job: Job, pallets: list[tuple[Item, Build]]) -> dict[Build, int]:
    """For the fullest pallet of each item, how many cartons there were to put on it."""
    totals, fullest = Counter[int](), dict[int, Build]()
    for item, build in sorted(pallets, key=lambda pair: len(pair[1].cartons)):
        cartons = contents(build)
        totals.update({index: count * (item.quantity or 0) for index, count in cartons.items()})
        if len(cartons) == 1:
            fullest[build.cartons[0].item] = build
    # Beside sets and ranges, a "max" item may end on a part pallet.
    return {
        build: limits.PIECES if job.items[index].quantity is None and not job.has_demands else totals[index]
        for index, build in fullest.items()
    }


def on_the_ground(build: Build) -> LoadedContainer:
    """The cartons, measured from the corner of the loaded pallet."""
    (x, y, z), size = build.outline
    room = replace(room_on(build.pallet, 0), size=size._replace(height=build.pallet.max_height))
    return LoadedContainer.of(PlacedContainer(room, tuple(carton.moved(-x, -y, -z) for carton in lifted(build))))


def pallet_json(job: Job, item: Item, build: Build, loaded: LoadedContainer, wanted: int) -> dict[str, Any]:
    """All but its placements. `wanted` is as `cartons_wanted` gives it."""
    pallet, interlock = build.pallet, interlock_of(job, build)
    fill = (loaded.volume - shared_volume(job, loaded)) / (
        loaded.container.size._replace(height=room_on(pallet, 0).size.height)
    ).volume
    figures = summary(job, loaded, OFF_CENTRE_SHARE)
    extras = {
        "pads": pads_json(build),
        "interlock": interlock,
        "notes": [with_message(note, job.units) for note in notes_on(build, item.quantity or 0, interlock)],
    }
    unmet = [with_message(each, job.units) for each in shortcomings(job, build, wanted, interlock)]
    return {
        "id": build.id,
        "pallet": pallet.id,
        "item": _item_json(item),
        "deck": slab_json(build, 0, pallet.deck.height),
        "summary": figures | {"fill": round(fill, 6)},
        "warnings": _warnings(job, figures["balance"]) + unmet,
        **{name: value for name, value in extras.items() if value},
    }


def slab_json(build: Build, base: int, height: int) -> dict[str, float]:
    """A box with the deck's footprint, measured from the corner of the loaded pallet."""
    (x, _, z), deck = build.outline.corner, build.pallet.deck
    measures = (-x, base, -z, deck.width, height, deck.length)
    return dict(zip(("x", "y", "z", *EXTENTS), map(from_millionths, measures), strict=True))


def pads_json(build: Build) -> list[dict[str, float]]:
    deck, pads = build.pallet.deck, build.pallet.pads
    thickness = pads.thickness if pads else 0
    bases = (deck.height + level + number * thickness for number, level in enumerate(build.pad_levels))
    return [slab_json(build, base, thickness) for base in bases]


def _item_json(item: Item) -> dict[str, Any]:
    rules = {
        "floor_only": item.floor_only,
        "no_top": item.no_top,
        "max_load": item.max_load,
        "own_kind_only": item.own_kind_only,
        "max_stack_height": from_millionths(item.max_stack_height or 0),
        "gap": from_millionths(item.gap),
        "priority": item.priority,
        "stop": item.stop,
        "group": item.group,
        "class": item.goods_class,
        "hazard_class": item.hazard_class,
        "un_number": item.un_number,
    }
    return {
        "id": item.id,
        "name": item.name,
        **dict(zip(EXTENTS, map(from_millionths, item.size), strict=True)),
        "quantity": item.quantity,
        "weight": item.weight,
        "rotation": "upright" if item.may_point_up else "fixed",
        "handling": item.handling,
        **{name: value for name, value in rules.items() if value},
    }


def _warnings(job: Job, balance: dict[str, Any] | None) -> list[dict[str, Any]]:
    if balance is None or balance["ok"]:
        return []
    offset = max(abs(balance[measure]["offset"]) for measure in ("length", "width"))
    return [with_message(fact("off_centre", of="pallet", offset=offset), job.units)]
