"""Loads a container that is not a plain box: hold after hold, each as a plain job, and then checks the whole."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property, reduce

import numpy as np

from engine.balance import axle_loads, over_whole_slide
from engine.budget import Budget
from engine.compiled import Flags, Ints
from engine.hold_loads import nearest_holds
from engine.holds import Hold, deck_holds, obstacles_within, slopes_as_obstacles, wing_holds
from engine.job import Axle, Box, Container, Y, Z
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace, Room
from engine.placing.finishing import CheckedLoad, Finisher, counts_of
from engine.placing.loading_order import corners_of, rows_of, split_across
from engine.placing.records import GRID, in_millionths
from engine.plan import LoadedContainer
from engine.planning.attempts import Attempts, Offer
from engine.planning.plain_holds import Easing, PlainHold
from engine.planning.staging import ranks
from engine.securing.bedding import beddings

LoadBox = Callable[[Attempts, Offer], CheckedLoad | None]


def left_to_closed(cargo: Cargo, spaces: list[ContainerSpace]) -> Flags:
    """The items that a closed one of these types takes, each with its whole group."""
    is_taken = _taken_by([space for space in spaces if not space.container.is_open], len(cargo.items))
    groups = cargo.groups[~is_taken & (cargo.groups > 0)]
    return is_taken & ~np.isin(cargo.groups, groups)


class HoldLoading:
    def __init__(self, cargo: Cargo, spaces: list[ContainerSpace], finisher: Finisher, budget: Budget) -> None:
        self._cargo, self._spaces, self._finisher, self._budget = cargo, spaces, finisher, budget
        self._plain_holds: dict[tuple[Hold, Easing], PlainHold] = {}

    def load(self, offer: Offer, load_box: LoadBox) -> CheckedLoad | None:
        """The best load of several ways to go about it, which are tried until one takes all that is offered."""
        if offer.space.container.is_open and not offer.pins:
            if offer.required[self._kept_off_open].any():
                return None
            offer = replace(offer, optional=offer.optional * ~self._kept_off_open)
        offered = (offer.required + offer.optional) * offer.space.takes
        start, best = counts_of(offer.start, len(offered)), None
        orders = _hold_orders(offer.space.container, len(np.flatnonzero(offered)) > 1) if offered.any() else []
        # A wing needs a filler, which a shorter or a lower load is not worth.
        for holds in orders[:1] if offer.room and offer.space.container.slopes else orders:
            for easing in self._easings(offer.space, holds, offered):
                load = self._load_holds(offer, holds, easing, load_box)
                if load and (load.counts >= start + offer.required).all() and load.counts.sum() > start.sum():
                    best = max(best or load, load, key=lambda each: self._volume_by_tier(each, offer.tiers))
                    if "top" in offer.space.container.openings:
                        break
                if best and (best.counts == start + offered).all():
                    break
            if self._budget.stopped or (best and (best.counts == start + offered).all()):
                break
        return best

    @cached_property
    def _kept_off_open(self) -> Flags:
        return left_to_closed(self._cargo, [space for space in self._spaces if space.container.count is None])

    def _volume_by_tier(self, load: CheckedLoad, tiers: Ints) -> list[float]:
        return list(np.bincount(ranks(-tiers), load.counts * self._cargo.volumes))

    def _easings(self, space: ContainerSpace, holds: tuple[Hold, ...], offered: Ints) -> Iterator[Easing]:
        """The boldest first, and last the one that keeps every rule of a closed box."""
        container, items = space.container, self._cargo.items[offered > 0]
        has_other_way = not container.has_only_a_rear_door
        lifts = has_other_way and bool(items["by_forklift"].any())
        drops = has_other_way and not items["by_hand"].any() and bool(np.ptp(items["stop"]))
        drops = drops and not self._cargo.job.hazards and not self._cargo.zones
        stacks = any(container.overhang) and any(self._plain(hold, Easing()).has_oversize(offered) for hold in holds)
        eased = [Easing(lifts, False, stacks), Easing(lifts), Easing()]
        if stacks and any(container.rim):
            eased[:1] = [Easing(lifts, False, True, avoids_rim=True), Easing(lifts, avoids_rim=True)]
        # Ignoring the stops is a gamble under an open top, where the first load that stands is taken.
        if drops and "top" not in container.openings:
            eased.insert(1, Easing(lifts, True, stacks))
        yield from dict.fromkeys(eased)

    def _plain(self, hold: Hold, easing: Easing) -> PlainHold:
        if (hold, easing) not in self._plain_holds:
            self._plain_holds[hold, easing] = PlainHold(self._cargo, hold, easing, self._budget)
        return self._plain_holds[hold, easing]

    def _load_holds(
        self, offer: Offer, holds: tuple[Hold, ...], easing: Easing, load_box: LoadBox
    ) -> CheckedLoad | None:
        cargo, container = self._cargo, offer.space.container
        plains = [self._plain(hold, easing) for hold in holds]
        pins, loose = (self._pieces(offer, part, holds) for part in np.s_[: offer.pins, offer.pins :])
        parts = [LoadedContainer.joined(each) for each in zip(pins, loose, strict=True)]
        waiting, required, method = offer.required + offer.optional, offer.required, ""
        for number, plain in enumerate(plains):
            space = plain.space(*self._limits_left(container, plain.hold, parts[:number] + parts[number + 1 :]))
            room = offer.room and plain.room_within(offer.room, space)
            if not (waiting * plain.takes).any() or (offer.room and not room):
                continue
            fits_later = _taken_by(plains[number + 1 :], len(waiting))
            must = required * ~fits_later
            tiers = ranks(required > 0, offer.tiers, ~fits_later)
            start = np.concatenate([plain.grids_of(pins[number]), plain.grids_of(loose[number])], dtype=GRID)
            own = plain.own(must), plain.own((waiting - must) * plain.takes), plain.own(tiers)
            is_last_chance = offer.is_last_chance and plain is plains[-1]
            load = load_box(
                plain.attempts, Offer(space, *own, start, len(pins[number]), room, is_last_chance, offer.item_by_item)
            )
            if load:
                restored = plain.restored(load.loaded, container)
                added = self._counts(restored) - self._counts(parts[number])
                waiting, required = waiting - added, np.maximum(required - added, 0)
                parts[number], method = restored, load.method
        if not method or required.any():
            return None
        in_order = sorted(zip(holds, parts, strict=True), key=lambda pair: _loading_rank(container, pair[0]))
        loaded = LoadedContainer.joined([part for _, part in in_order])
        loaded = replace(loaded, securing=beddings(cargo.job, loaded))
        return None if self._finisher.faults(loaded) else self._checked(offer, loaded, method)

    def _counts(self, loaded: LoadedContainer) -> Ints:
        return np.bincount(self._cargo.index_in_cargo[loaded.items], minlength=len(self._cargo.items))

    def _pieces(self, offer: Offer, part: slice, holds: tuple[Hold, ...]) -> list[LoadedContainer]:
        """Those of some of the starting grids, hold by hold."""
        cargo, container = self._cargo, offer.space.container
        pieces = split_across(rows_of(in_millionths(offer.start[part], cargo.step))[0])[0]
        pieces = pieces[np.argsort(-pieces["is_aboard"], kind="stable")]
        low, high = (corners + np.array((container.clearance.walls, 0, 0)) for corners in corners_of(pieces))
        every = LoadedContainer(
            container, cargo.index_in_job[pieces["item"]], low, high, aboard=int(pieces["is_aboard"].sum())
        )
        numbers = nearest_holds(holds, low, high)
        return [every.part(np.flatnonzero(numbers == number), container) for number in range(len(holds))]

    def _limits_left(
        self, container: Container, hold: Hold, others: list[LoadedContainer]
    ) -> tuple[float | None, tuple[Axle, ...]]:
        """The payload and the axles of a hold, less what the other holds' cargo takes of the container's own."""
        if not others:
            return hold.container.max_weight, hold.container.axles
        rest = LoadedContainer.joined(others)
        weight, centre = float(rest.weights(self._cargo.job).sum()), rest.centre_of_gravity(self._cargo.job)
        shared = [container.max_weight, sum(axle.max_load for axle in container.axles) if container.axles else None]
        payloads = [hold.container.max_weight, *(limit and max(limit - weight, 0) for limit in shared)]
        payload = min((each for each in payloads if each is not None), default=None)
        if not container.axles:
            return payload, hold.container.axles
        axles = over_whole_slide(container.axles)
        taken = axle_loads(axles, weight, 0 if centre is None else centre[Z])
        return payload, tuple(
            Axle(axle.position - hold.corner[Z], axle.max_load - load, axle.min_load - load)
            for axle, load in zip(axles, taken, strict=True)
        )

    def _checked(self, offer: Offer, loaded: LoadedContainer, method: str) -> CheckedLoad | None:
        """Its grids are rounded down to whole steps. None if the load reaches beyond the offer's room."""
        cargo, pins = self._cargo, offer.start[: offer.pins]
        corners = (loaded.low - (loaded.container.clearance.walls, 0, 0)) // cargo.step
        grids = cargo.single_grids(
            cargo.index_in_cargo[loaded.items], corners, (loaded.high - loaded.low) // cargo.step
        )
        if offer.room and any(Room.around(grids).span(axis) > offer.room.span(axis) for axis in (Y, Z)):
            return None
        if len(pins):
            pins = split_across(rows_of(pins)[0])[0]
            pinned = set(map(tuple, corners_of(pins)[0].tolist()))
            is_loose = np.array([tuple(corner) not in pinned for corner in corners_of(grids)[0].tolist()])
            grids = np.concatenate([pins, grids[is_loose]], dtype=GRID)
        if len(grids) != len(loaded):  # A pin that sticks out was not centred, and has moved.
            return None
        return CheckedLoad(offer.space, grids, len(pins), self._counts(loaded), loaded, method)


def _taken_by(takers: Sequence[ContainerSpace | PlainHold], items: int) -> Flags:
    return reduce(np.logical_or, (each.takes for each in takers), np.zeros(items, bool))


def _hold_orders(container: Container, has_choice: bool) -> list[tuple[Hold, ...]]:
    """The ways to divide the container and to take its holds in turn. With a choice of items, the order matters."""
    if decks := deck_holds(container):
        return [decks, decks[::-1]] if has_choice and len(decks) > 1 else [decks]
    stairs = slopes_as_obstacles(container)
    whole = Hold("", (0, 0, 0), replace(container, obstacles=container.obstacles + stairs))
    wings = tuple(
        hold._replace(container=replace(hold.container, obstacles=obstacles_within(whole.container.obstacles, room)))
        for hold in wing_holds(container)
        for room in [Box(hold.corner, hold.container.size)]
    )
    return [(whole,), wings] if wings else [(whole,)]


def _loading_rank(container: Container, hold: Hold) -> tuple[int, int]:
    """Wings go first, since cargo on the floor would bar the way to them. Decks go from the front, the lower first."""
    return hold.corner[Z], hold.corner[Y] if container.decks else -hold.corner[Y]
