"""Why pieces stay behind.

Some reasons hold for any plan: the piece or its group fits no empty container. For the other pieces, this module gives
what the plan's own figures show, and `rule_trials` then puts the final plan's reasons to the test.
"""

import math
from collections import Counter
from collections.abc import Iterator
from functools import cached_property, reduce
from typing import NamedTuple

import numpy as np

from engine.checker.openings import passing
from engine.job import WEIGHT_SLACK, Container, Item, Job, Size
from engine.messages import Fact, fact, some_of
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad, pieces_aboard
from engine.plan import Unplaced
from engine.planning.liftable_rules import LIFTABLE, is_fragile_without_weight, named
from engine.units import from_millionths

CROWDED_OUT = {"reason_no_room", "reason_limits", *(f"reason_{rule}" for rule in LIFTABLE)}


class Reason(NamedTuple):
    cause: str
    fact: Fact


def is_crowded_out(line: Unplaced) -> bool:
    """Whether an empty container might take these pieces, and the search had the time to try."""
    return line.fact is not None and line.fact["code"] in CROWDED_OUT


def kept_out_by(job: Job, item: Item, rules: list[str], lifted_in_vain: list[str]) -> Reason:
    """`rules` keep the item's pieces out, together. If none do, lifting `lifted_in_vain` let in only other cargo."""
    if not rules:
        code = "reason_no_room_even_so" if lifted_in_vain else "reason_no_room"
        return Reason("no_room", fact(code, **({"names": named(lifted_in_vain)} if lifted_in_vain else {})))
    if len(rules) > 1:
        causes = {LIFTABLE[rule].cause for rule in rules}
        return Reason(
            causes.pop() if len(causes) == 1 else "rules", fact("reason_rules", rules=rules, names=named(rules))
        )
    [rule] = rules
    code, params = f"reason_{rule}", dict[str, object]()
    weightless = [each for each in job.items if each.quantity != 0 and not each.weight]
    if rule == "max_load":
        params["items"] = some_of([each.name for each in weightless if is_fragile_without_weight(each)])
    elif rule == "light_on_heavy" and weightless:
        code, params["items"] = "reason_weightless", some_of([each.name for each in weightless])
    elif rule == "group":
        params["group"] = item.group
    elif rule == "separate":
        params["class"] = item.goods_class
    elif rule == "segregation":
        params["class"] = item.hazard and item.hazard.label
    return Reason(LIFTABLE[rule].cause, fact(code, **params))


class Leftovers:
    def __init__(self, cargo: Cargo, spaces: list[ContainerSpace]) -> None:
        self._cargo = cargo
        self._spaces = [space for space in spaces if space.container.count != 0]
        self._lasting: dict[int, Reason | None] = {}
        self._of_group: dict[int, Reason | None] = {}

    def of(self, loads: list[CheckedLoad], cut_short: str | None) -> tuple[Unplaced, ...]:
        """`cut_short` is why the search stopped while it was making this plan, if it did."""
        cargo = self._cargo
        left = (cargo.quantities - pieces_aboard(cargo, loads)) * ~cargo.is_max
        if not left.any():
            return ()
        situation = Situation(cargo, self._spaces, loads, cut_short)
        lines = []
        for item in np.flatnonzero(left).tolist():
            if item not in self._lasting:
                self._lasting[item] = self._never_fits(item) or self._group_never_fits(int(cargo.groups[item]))
            cause, why = self._lasting[item] or situation.reason(item)
            lines.append(Unplaced(int(cargo.index_in_job[item]), int(left[item]), cause, fact=why))
        return tuple(sorted(lines, key=lambda line: line.item))

    def _never_fits(self, index: int) -> Reason | None:
        if not self._spaces:
            return Reason("no_container", fact("reason_no_container"))
        if any(space.takes[index] for space in self._spaces):
            return None
        job, item = self._cargo.job, self._cargo.lines[index]
        # The roomiest first, so that a reason gives the most generous of the limits.
        boxes = [box for space in self._spaces for box in space.decks or [space]]
        spaces = sorted(boxes, key=lambda space: (space.payload, space.container.door or ()), reverse=True)
        ways = [
            list(_hindrances(job, item, way, space))
            for space in spaces
            for way in item.orientations
            if _fits(way, space.container.outline)
        ]
        if ways:
            return reduce(_both, min(ways, key=_gravity) or [Reason("no_room", fact("reason_no_place"))])
        if any(all(np.sort(item.size) <= np.sort(_reach(space))) for space in spaces):
            return Reason("rotation", fact("reason_rotation"))
        largest = max((each.container for each in spaces), key=lambda container: container.outline.volume)
        width, height, length = map(from_millionths, largest.outline)
        code = "reason_too_large_even_open" if any(largest.overhang) else "reason_too_large"
        return Reason("too_large", fact(code, length=length, width=width, height=height))

    def _group_never_fits(self, group: int) -> Reason | None:
        if group and group not in self._of_group:
            why = self._judge_group(group)
            self._of_group[group] = why and Reason("group", why)
        return self._of_group.get(group)

    def _judge_group(self, group: int) -> Fact | None:
        cargo = self._cargo
        pieces = cargo.quantities * (cargo.groups == group)
        members = np.flatnonzero(pieces).tolist()
        subject = {"group": cargo.lines[members[0]].group, "items": some_of([cargo.lines[each].id for each in members])}
        weight = pieces @ cargo.weights
        if misfits := [cargo.lines[index].id for index in members if self._never_fits(index)]:
            return fact("reason_group_misfits", **subject, misfits=some_of(misfits))
        if not cargo.may_share(pieces):
            is_by_hazard = _conflict([cargo.lines[each] for each in members], cargo.lines, members)
            return fact("reason_group_segregation" if is_by_hazard else "reason_group_separate", **subject)
        if all(weight > space.payload for space in self._spaces):
            by_axles = any(weight <= _payload(space.container) for space in self._spaces)
            return fact("reason_group_axles" if by_axles else "reason_group_heavy", **subject, weight=weight)
        if not any(space.might_take(pieces) for space in self._spaces):
            return fact("reason_group_large", **subject)
        return None


class Situation:
    """The reasons that depend on the plan."""

    def __init__(
        self, cargo: Cargo, spaces: list[ContainerSpace], loads: list[CheckedLoad], cut_short: str | None
    ) -> None:
        self._cargo, self._spaces, self._loads, self._cut_short = cargo, spaces, loads, cut_short

    @cached_property
    def _unused(self) -> list[ContainerSpace]:
        used = Counter(load.space for load in self._loads)
        return [space for space in self._spaces if space.container.count is None or used[space] < space.container.count]

    @cached_property
    def _totals(self) -> list[tuple[CheckedLoad, float, float]]:
        """Each distinct load, with its cargo's weight and volume."""
        cargo = self._cargo
        return [(load, load.counts @ cargo.weights, load.counts @ cargo.volumes) for load in dict.fromkeys(self._loads)]

    def reason(self, index: int) -> Reason:
        if self._cut_short:
            return Reason("time", fact("reason_cancelled" if self._cut_short == "cancelled" else "reason_time"))
        job, item = self._cargo.job, self._cargo.lines[index]
        if item.group:
            return kept_out_by(job, item, ["group"], [])
        if unused := [space.container for space in self._unused if space.takes[index]]:
            # Nothing else can keep a piece out of an empty container that takes it.
            limits = [name for name in ("axles", "balance", "floor", "obstacles") if _has(unused, name)]
            if not limits:
                return Reason("no_room", fact("reason_no_place"))
            return Reason(LIFTABLE[limits[0]].cause, fact("reason_limits", rules=limits, names=named(limits)))
        return kept_out_by(job, item, self._barring_rule(index), [])

    def _barring_rule(self, index: int) -> list[str]:
        """A rule that by itself bars the item from every container that has the volume for it."""
        cargo, weight = self._cargo, self._cargo.weights[index]
        roomy = [
            (load, loaded_weight + weight)
            for load, loaded_weight, volume in self._totals
            if load.space.takes[index] and volume + cargo.volumes[index] <= load.space.room.volume
        ]
        incompatible = cargo.incompatible_classes.get(int(cargo.classes[index]), set())
        friendly = [each for each in roomy if not incompatible or not incompatible & cargo.classes_of(each[0].counts)]
        if not friendly:
            aboard = (np.flatnonzero(load.counts).tolist() for load, _ in roomy)
            is_by_hazard = any(_conflict([cargo.lines[index]], cargo.lines, each) for each in aboard)
            return ["segregation" if is_by_hazard else "separate"] if roomy else []
        if all(total > load.space.payload for load, total in friendly):
            return [
                "max_weight" if all(total > _payload(load.space.container) for load, total in friendly) else "axles"
            ]
        return []


def _conflict(items: list[Item], lines: tuple[Item, ...], others: list[int]) -> bool:
    """Whether any of the items is dangerous goods that may not travel with those at these places in `lines`."""
    own, theirs = (
        {item.hazard.for_segregation() for item in each if item.hazard} for each in (items, [lines[n] for n in others])
    )
    return any(one.conflicts_with(other) for one in own for other in theirs)


def _has(containers: list[Container], limit: str) -> bool:
    return any(
        getattr(each, limit, None) not in (None, (), (None, None)) for box in containers for each in (box, *box.decks)
    )


def _payload(container: Container) -> float:
    return math.inf if container.max_weight is None else container.max_weight * WEIGHT_SLACK


def _fits(way: Size, inside: tuple[int, ...]) -> bool:
    return all(extent <= room for extent, room in zip(way, inside, strict=True))


def _reach(space: ContainerSpace) -> tuple[int, ...]:
    """The largest piece that has room, by sticking out where that is allowed."""
    sides = zip(space.usable, space.container.outline, space.container.overhang, strict=True)
    return tuple(outline if overhang else usable for usable, outline, overhang in sides)


def _hindrances(job: Job, item: Item, way: Size, space: ContainerSpace) -> Iterator[Reason]:
    """All that keeps a piece that stands this way out of an empty container that is large enough."""
    container, door, forklift = space.container, space.container.door, job.rules.forklift
    if any(usable < extent <= inside for usable, extent, inside in zip(space.usable, way, container.size, strict=True)):
        yield Reason("clearance", fact("reason_clearance"))
    rear, sides, top = (bool(each[0]) for each in passing(container, np.array([way])))
    if (roof := container.top_opening) and not (rear or sides or top):
        size = {"length": from_millionths(roof.length), "width": from_millionths(roof.width)}
        yield Reason("door", fact("reason_top_opening", **size))
    elif door and not (rear or sides or top):
        yield Reason(
            "door", fact("reason_door", width=from_millionths(door.width), height=from_millionths(door.height))
        )
    if forklift and item.handling == "forklift" and not top:
        if way.height + forklift.lift > min(container.size.height, door.height if door else math.inf):
            yield Reason("forklift", fact("reason_lift", lift=from_millionths(forklift.lift)))
        if way.width + forklift.side > container.size.width and not sides:
            yield Reason("forklift", fact("reason_side", side=from_millionths(forklift.side)))
    if item.weight > _payload(container):
        yield Reason("too_heavy", fact("reason_too_heavy", weight=item.weight, limit=container.max_weight))
    if container.axles and item.weight > (limit := sum(axle.max_load for axle in container.axles)) * WEIGHT_SLACK:
        yield Reason("too_heavy", fact("reason_too_heavy_for_axles", weight=item.weight, limit=limit))
    if floor := container.floor:
        limit = floor.max_load * max(container.size.length / floor.span, 1)
        if item.weight > limit * WEIGHT_SLACK:
            yield Reason("floor", fact("reason_too_heavy_for_floor", weight=item.weight, limit=limit))


def _gravity(reasons: list[Reason]) -> tuple[int, int]:
    """Fewer hindrances are nearer to a fit, and so is a piece that already passes the clearance and the door."""
    return len(reasons), sum({"clearance": 2, "door": 1}.get(reason.cause, 0) for reason in reasons)


def _both(first: Reason, second: Reason) -> Reason:
    return Reason(first.cause, fact("reason_both", first=first.fact, second=second.fact))
