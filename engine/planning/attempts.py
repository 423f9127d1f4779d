"""Has a method fill one container, and asks again more cautiously while the checker refuses the result."""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from engine.budget import Budget
from engine.compiled import Floats, Ints, Records
from engine.faults import Fault
from engine.job import X, Z
from engine.methods.method import Method, Turn
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace, Room
from engine.placing.finishing import CheckedLoad, Finisher, counts_of
from engine.placing.records import GRID, pieces_in
from engine.placing.repair import without_blocked, without_unsupported
from engine.placing.rules.centre import allowed_along
from engine.placing.single_container import SingleContainerProblem
from engine.planning.spreading import is_slid, spread_from_front
from engine.planning.staging import ranks, stagings, worth_by_tier

# A load that topples is built again with more support. With full support it always stands.
SUPPORT_LADDER = (0.5, 0.75, 0.9, 1.0)
TOPPLES_TO_RAISE_SUPPORT = 2
SHRINK = 0.85
MOST_RETRIES = 24
LEAST_FLOOR_SHARE = 0.4
ORDER_RULES = {"reach", "forklift", "aboard"}
HIGHEST_LEVEL_FOR_SPREADING = 2


@dataclass(frozen=True)
class Offer:
    """Arrays run over the cargo's items."""

    space: ContainerSpace
    required: Ints  # all of these go in, or the attempt has failed
    optional: Ints
    tiers: Ints  # of the optional pieces: higher goes first
    start: Records = field(default_factory=lambda: np.empty(0, GRID))
    pins: int = 0  # how many of the starting grids may not move
    room: Room | None = None  # given: the load must stay within it
    is_last_chance: bool = True  # whether what is left out stays behind for good
    item_by_item: bool = False
    values: Floats | None = None  # given: each item's worth is multiplied by it


class Attempt(NamedTuple):
    load: CheckedLoad | None
    finished: bool  # whether the method would find nothing more at a higher level


class Attempts:
    def __init__(self, cargo: Cargo, finisher: Finisher, budget: Budget) -> None:
        self.cargo, self.finisher, self._budget = cargo, finisher, budget
        self._topples: Counter[float] = Counter()
        self._spread_loads: dict[tuple[ContainerSpace, bytes, str, int], CheckedLoad] = {}

    def make(self, offer: Offer, method: Method, turn: Turn) -> Attempt:
        """The best load found that passes the checker and adds something to the start."""
        best, best_worth, finished = None, 0.0, True
        for problem in self._problems(offer):
            checked_load, is_exhausted = self._until_admitted(offer, problem, method, turn, best_worth)
            finished &= is_exhausted
            if checked_load:
                best, best_worth = checked_load, float(checked_load.counts[problem.kinds] @ problem.worth)
                if checked_load.counts.sum() == problem.pieces:
                    break
        if best and offer.room is None and not len(offer.start) and is_slid(best):
            best = self._spread(best, method, Turn(min(turn.level, HIGHEST_LEVEL_FOR_SPREADING)))
        return Attempt(best, finished)

    def _spread(self, load: CheckedLoad, method: Method, turn: Turn) -> CheckedLoad:
        key, none = (load.space, load.counts.tobytes(), method.name, turn.level), self.cargo.none()
        if key not in self._spread_loads:
            self._spread_loads[key] = spread_from_front(
                load, lambda room: self.make(Offer(load.space, load.counts, none, none, room=room), method, turn).load
            )
        return self._spread_loads[key]

    def _problems(self, offer: Offer) -> list[SingleContainerProblem]:
        cargo, space = self.cargo, offer.space
        offered, aboard = offer.required + offer.optional, counts_of(offer.start, len(cargo.items))
        if not offered.any():
            return []
        kinds = np.flatnonzero(offered + aboard)
        tiers = ranks(offer.required[kinds] > 0, offer.tiers[kinds] * (offer.required[kinds] == 0))
        plain_worth = self._plain_worth(offer, offered)
        worth = worth_by_tier((plain_worth if offer.values is None else plain_worth * offer.values)[kinds], tiers)
        payload_left = space.payload - aboard @ cargo.weights if offer.is_last_chance else None
        room, support = offer.room or space.room, self._support()
        might_all_fit = space.might_take(offered + aboard)
        orders = stagings(cargo, kinds, offered[kinds], tiers, might_all_fit, payload_left, space, offer.start)
        if offer.item_by_item:
            orders = [ranks(orders[-1], kinds)]
        return [
            SingleContainerProblem(
                space,
                room,
                kinds,
                offered[kinds],
                tiers,
                stages,
                worth,
                local_grids(offer.start, kinds),
                support,
                space.payload,
            )
            for stages in orders
        ]

    def _plain_worth(self, offer: Offer, offered: Ints) -> Floats:
        """Volume; and weight too where the payload adds to the number of containers, so that each takes its share."""
        cargo, space = self.cargo, offer.space
        weight = offered @ cargo.weights
        if offer.is_last_chance or weight <= space.payload or not space.payload:
            return cargo.box_volumes
        scarcity = weight / space.payload / (offered @ cargo.volumes / space.room.volume)
        worth: Floats = cargo.box_volumes + cargo.weights * (
            space.room.volume / space.payload * min(scarcity, 4) ** 2 / 2
        )
        return worth

    def _support(self) -> float:
        needed = float(self.cargo.job.rules.min_support)
        supports = [needed, *(support for support in SUPPORT_LADDER if support > needed)]
        return next((support for support in supports if self._topples[support] < TOPPLES_TO_RAISE_SUPPORT), 1.0)

    def _until_admitted(
        self, offer: Offer, problem: SingleContainerProblem, method: Method, turn: Turn, to_beat: float
    ) -> Attempt:
        """A load that had to be repaired is kept only if the more cautious ones that follow are worth less."""
        needed = (offer.required + counts_of(offer.start, len(offer.required)))[problem.kinds]
        finished, repaired = True, None

        def is_wanted(grids: Records) -> bool:
            counts = counts_of(grids, len(problem.kinds))
            adds_pieces = counts.sum() > pieces_in(problem.start).sum()
            return bool(adds_pieces and (counts >= needed).all() and counts @ problem.worth > to_beat)

        for _ in range(MOST_RETRIES):
            if self._budget.stopped:
                break
            refusal, filling = None, method.fill(problem, turn, self._budget)
            finished &= filling.finished
            for grids in filter(is_wanted, filling.loads):
                outcome = self.finisher.finish(problem, grids, offer.pins, method.name, filling.is_compact)
                if isinstance(outcome, CheckedLoad):
                    self._topples[problem.support] = max(self._topples[problem.support] - 1, 0)
                    return Attempt(outcome, finished)
                refusal = refusal or (grids, outcome)
                if (repair := _repair_for(outcome)) and is_wanted(fewer := repair(problem, grids)):
                    finished = False
                    if isinstance(load := self.finisher.finish(problem, fewer, offer.pins, method.name), CheckedLoad):
                        repaired, to_beat = load, float(load.counts[problem.kinds] @ problem.worth)
                if self._budget.stopped:
                    return Attempt(repaired, finished)
            retry = self._more_cautious(offer, problem, *refusal) if refusal else None
            # Loading in the order of placing wastes much room, so it is tried only where all the pieces might go in.
            if retry is None or (repaired and refusal and pieces_in(refusal[0]).sum() < problem.pieces):
                break
            problem = retry
        return Attempt(repaired, finished)

    def _more_cautious(
        self, offer: Offer, problem: SingleContainerProblem, grids: Records, faults: list[Fault]
    ) -> SingleContainerProblem | None:
        broken = _broken_rules(faults)
        if "equilibrium" in broken and problem.support < 1:
            self._topples[problem.support] += 1
            return replace(problem, support=min(support for support in SUPPORT_LADDER if support > problem.support))
        if broken & ORDER_RULES and not problem.loads_as_placed:
            return replace(problem, loads_as_placed=True)
        if broken & {"floor", "bedding"} and problem.floor_share > LEAST_FLOOR_SHARE:
            return replace(problem, floor_share=problem.floor_share * SHRINK)
        # Sliding a load sideways into balance can take away the room that a forklift had beside it.
        is_squeezed = "forklift" in broken and problem.space.container.balance.width is not None
        if offer.room or not (is_squeezed or broken & {"balance", "axles", "legs"}):
            return None
        across = is_squeezed or any(fault.params.get("measure") == "width" for fault in faults)
        return _nearer_the_centre(problem, grids, offer.pins, across)


def _broken_rules(faults: list[Fault]) -> set[str]:
    return {fault.rule for fault in faults}


def _repair_for(faults: list[Fault]) -> Callable[[SingleContainerProblem, Records], Records] | None:
    broken = _broken_rules(faults)
    return without_blocked if broken & ORDER_RULES else without_unsupported if "min_support" in broken else None


def local_grids(grids: Records, kinds: Ints) -> Records:
    """With the items numbered as a problem does."""
    local = grids.copy()
    local["item"] = np.searchsorted(kinds, grids["item"])
    return local


def _nearer_the_centre(
    problem: SingleContainerProblem, grids: Records, pins: int, across: bool
) -> SingleContainerProblem | None:
    """A smaller room around where the centre of gravity should be; failing that, less weight."""
    centre, space = problem.rules.centre, problem.space
    weights = problem.rules.items["weight"][grids["item"]] * pieces_in(grids)
    weight = float(weights.sum())
    axis, (low, high) = (X, (centre["x_low"], centre["x_high"])) if across else (Z, allowed_along(centre, weight))
    if low <= high:
        span = min(Room.around(grids).span(axis), problem.room.span(axis))
        narrowest = int(problem.orientations["width" if across else "length"].min())
        # Obstacles and pins can keep a load from sliding into place, so it is first built there at its full size.
        is_hemmed_in = (len(space.obstacles) or len(problem.start)) and problem.room.span(axis) == space.room.span(
            axis
        ) > span
        new_span = span if is_hemmed_in else max(int(span * SHRINK), narrowest)
        # The cargo that can move makes up for the pins' lever.
        middle, name = (low + high) / 2, "x" if across else "z"
        levers = (grids[name][:pins] + grids[f"{name}_end"][:pins]) / 2 - middle
        middle -= weights[:pins] @ levers / (weights[pins:].sum() or math.inf)
        start = min(max(round(middle - new_span / 2), 0), space.room.span(axis) - new_span)
        if new_span < span or is_hemmed_in:
            return replace(problem, room=problem.room.along(axis, start, start + new_span))
    lighter = weight * SHRINK
    can_shed = problem.rules.items["weight"][problem.orientations["item"]].min() <= lighter
    return replace(problem, room=space.room, payload=lighter) if can_shed else None
