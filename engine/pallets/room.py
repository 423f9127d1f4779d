"""The room on a pallet, as a container for the search and the checker."""

from dataclasses import replace

from engine.holds import deck_holds
from engine.job import Balance, Build, Clearance, Container, Job, Pallet, PlacedContainer, Size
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
    overhang = build.pallet.overhang
    cartons = tuple(carton.moved(overhang, 0, overhang) for carton in build.cartons)
    return LoadedContainer.of(PlacedContainer(room_on(build.pallet, overhang), cartons))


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
