"""The room on a pallet, as a container for the search and the checker."""

import math
from collections.abc import Iterable
from dataclasses import replace

from engine.holds import deck_holds
from engine.job import Balance, Build, Clearance, Container, Job, Pallet, PlacedContainer, Placement, Size, X, Z
from engine.plan import LoadedContainer


def room_on(pallet: Pallet, overhang: int) -> Container:
    """Its floor is the top of the deck, wider by the overhang on every side."""
    width, deck_height, length = pallet.deck
    return Container(
        id=pallet.id,
        name=pallet.name,
        kind="pallet",
        size=Size(width + 2 * overhang, pallet.max_height - deck_height, length + 2 * overhang),
        tare=pallet.tare,
        count=None,
        cost=None,
        max_weight=pallet.max_weight,
        clearance=Clearance(),
        door=None,
        obstacles=(),
        balance=Balance(),
        axles=(),
    )


def may_mix(job: Job, pallet: Pallet) -> bool:
    """With zones by item, a mixed pallet would belong in several."""
    return pallet.mixed and not (job.rules.zones and job.rules.zones.by == "item")


def in_its_room(build: Build) -> LoadedContainer:
    """The room is what any pads leave of the height and the weight."""
    overhang = build.pallet.overhang
    cartons = tuple(carton.moved(overhang, 0, overhang) for carton in build.cartons)
    room = room_on(build.pallet, overhang)
    if build.pad_levels:
        size = room.size._replace(height=max(room.size.height - build.pads_height, 1))
        room = replace(room, size=size, max_weight=room.max_weight and max(room.max_weight - build.pads_weight, 0))
    return LoadedContainer.of(PlacedContainer(room, cartons))


def centred(pallet: Pallet, cartons: list[Placement]) -> Build:
    """The stack, moved to the middle of the deck."""
    x, z = (
        (
            pallet.deck[axis]
            - min(box.corner[axis] for _, box in cartons)
            - max(box.corner[axis] + box.size[axis] for _, box in cartons)
        )
        // 2
        for axis in (X, Z)
    )
    return Build("", pallet, tuple(carton.moved(x, 0, z) for carton in cartons))


def overhangs_for(job: Job, pallet: Pallet, items: Iterable[int]) -> list[int]:
    """The most allowed, and then as much as leaves even a carton at a corner its support."""
    if not pallet.overhang:
        return []
    narrowest = min(min(way.width, way.length) for index in items for way in job.items[index].orientations)
    safe = math.floor(narrowest * min(1 - math.sqrt(job.rules.min_support), 0.25))
    # Rounded down to three digits, since the search counts in the common divisor of all measures.
    safe -= safe % 10 ** max(len(str(safe)) - 3, 0)
    return sorted({pallet.overhang, min(pallet.overhang, safe)} - {0}, reverse=True)


def takers_of(pallet: Pallet, job: Job) -> list[Container]:
    """The containers on offer that the empty pallet goes into."""
    return [
        container
        for container in job.containers
        if container.count != 0 and _headroom(job, container) > pallet.deck.height and _has_floor_for(container, pallet)
    ]


def within_containers(pallet: Pallet, job: Job) -> Pallet:
    """The pallet with limits that the tallest container on offer can take, since one built higher would stay behind."""
    takers = takers_of(pallet, job)
    if not takers:
        return pallet
    height = min(pallet.max_height, max(_headroom(job, container) for container in takers))
    payloads = [container.max_weight for container in takers if _headroom(job, container) >= height]
    limits = [pallet.max_weight]
    if None not in payloads:
        limits.append(max(*(payload - pallet.tare for payload in payloads if payload is not None), 0))
    weight = min((limit for limit in limits if limit is not None), default=None)
    return replace(pallet, max_height=height, max_weight=weight)


def height_is_free(pallet: Pallet, job: Job) -> bool:
    """Whether a loaded pallet finds the same places in the containers at any height up to its limit."""
    takers = takers_of(pallet, job)
    return not pallet.stackable and all(
        _headroom(job, each) >= pallet.max_height and not (each.decks or each.slopes) for each in takers
    )


def _headroom(job: Job, container: Container) -> int:
    lift = job.rules.forklift.lift if job.rules.forklift else 0
    if container.decks:
        return max(_headroom(job, hold.container) for hold in deck_holds(container))
    if container.is_open:
        return container.size.height - container.clearance.roof
    inside = container.size.height - max(container.clearance.roof, lift)
    return min(inside, container.door.height - lift) if container.door else inside


def _has_floor_for(container: Container, pallet: Pallet) -> bool:
    floor = (container.size.width - 2 * container.clearance.walls, container.size.length - container.clearance.door)
    deck = (pallet.deck.width, pallet.deck.length)
    passes = container.door is None or min(deck) <= container.door.width
    return passes and min(deck) <= min(floor) and max(deck) <= max(floor)
