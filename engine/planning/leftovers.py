"""Why pieces stay behind, in words that a planner can act on."""

from collections import Counter
from functools import cached_property

import numpy as np

from engine.job import Item
from engine.placing.cargo import Cargo
from engine.placing.finishing import Stowage, pieces_aboard
from engine.placing.hold import Hold
from engine.plan import Unplaced

Reason = tuple[str, str]
MOST_NAMES = 5


class Leftovers:
    def __init__(self, cargo: Cargo, holds: list[Hold]) -> None:
        self._cargo, self._units = cargo, cargo.job.units
        self._holds = [hold for hold in holds if hold.container.count != 0]
        self._lasting: dict[int, Reason | None] = {}
        self._of_group: dict[int, Reason | None] = {}

    def of(self, stowages: list[Stowage], cut_short: str | None) -> tuple[Unplaced, ...]:
        """`cut_short` is why the search stopped while it was making this plan, if it did."""
        cargo = self._cargo
        left = (cargo.quantities - pieces_aboard(cargo, stowages)) * ~cargo.is_max
        situation = Situation(cargo, self._holds, stowages, cut_short)
        lines = []
        for item in np.flatnonzero(left).tolist():
            if item not in self._lasting:
                self._lasting[item] = self._never_fits(item) or self._group_never_fits(int(cargo.groups[item]))
            reason = self._lasting[item] or situation.reason(item)
            lines.append(Unplaced(int(cargo.index_in_job[item]), int(left[item]), *reason))
        return tuple(sorted(lines))

    def _never_fits(self, index: int) -> Reason | None:
        if not self._holds:
            return "no_container", "no container is available: every count is 0"
        if any(hold.takes[index] for hold in self._holds):
            return None
        item, units = self._cargo.lines[index], self._units
        in_room = [hold for hold in self._holds if _fits(item, hold.usable)]
        through_door = [
            hold for hold in in_room if hold.items_with(hold.fitting(hold.room) & hold.passing_door())[index]
        ]
        if through_door:
            payload = units.spell_weight(round(max(hold.payload for hold in through_door), 3))
            return (
                "too_heavy",
                f"too heavy: one piece weighs {units.spell_weight(item.weight)}, and the payload is {payload}",
            )
        if doors := [hold.container.door for hold in in_room if hold.container.door]:
            return (
                "door",
                f"does not pass through the door, which is {units.spell_measures(*max(doors))} (width × height)",
            )
        if any(_fits(item, hold.container.size) for hold in self._holds):
            return "clearance", "fits only if the container's clearance is reduced"
        if any(all(np.sort(item.size) <= np.sort(hold.usable)) for hold in self._holds):
            return (
                "rotation",
                "too large for every container as it may stand; it would fit if it could be turned another way",
            )
        width, height, length = max((hold.container.size for hold in self._holds), key=lambda size: size.volume)
        return (
            "too_large",
            f"larger than every container; the largest is {units.spell_measures(length, width, height)} inside",
        )

    def _group_never_fits(self, group: int) -> Reason | None:
        if group and group not in self._of_group:
            self._of_group[group] = self._judge_group(group)
        return self._of_group.get(group)

    def _judge_group(self, group: int) -> Reason | None:
        cargo = self._cargo
        pieces = cargo.quantities * (cargo.groups == group)
        members = [self._cargo.lines[index] for index in np.flatnonzero(pieces)]
        subject = f"group {members[0].group} ({_names(members)}) must travel in one container"
        weight = pieces @ cargo.weights
        if misfits := [
            self._cargo.lines[index] for index in np.flatnonzero(pieces).tolist() if self._never_fits(index)
        ]:
            return "group", f"{subject}, and {_names(misfits)} cannot be loaded"
        if not cargo.may_share(pieces):
            return "group", f"{subject}, but has classes that the rule `separate` keeps apart"
        if all(weight > hold.payload for hold in self._holds):
            return "group", f"{subject}, but weighs {self._units.spell_weight(weight)}, more than any payload"
        if not any(hold.might_take(pieces) for hold in self._holds):
            return "group", f"{subject}, and none is large enough for all of it"
        return None


class Situation:
    """The reasons that depend on the plan."""

    def __init__(self, cargo: Cargo, holds: list[Hold], stowages: list[Stowage], cut_short: str | None) -> None:
        self._cargo, self._holds, self._stowages, self._cut_short = cargo, holds, stowages, cut_short

    @cached_property
    def _unused(self) -> list[Hold]:
        used = Counter(stowage.hold for stowage in self._stowages)
        return [hold for hold in self._holds if hold.container.count is None or used[hold] < hold.container.count]

    @cached_property
    def _spare_payloads(self) -> list[tuple[Stowage, float]]:
        return [
            (stowage, stowage.hold.payload - stowage.counts @ self._cargo.weights)
            for stowage in dict.fromkeys(self._stowages)
        ]

    def reason(self, index: int) -> Reason:
        item = self._cargo.lines[index]
        if self._cut_short:
            advice = "the search was stopped" if self._cut_short == "cancelled" else "time ran out"
            return "time", f"{advice} before these pieces were placed; plan again with more time"
        unused = [hold for hold in self._unused if hold.takes[index]]
        if item.group:
            return "group", f"group {item.group} must travel in one container, and no room was found for all of it"
        if any(hold.minds_centre for hold in unused):
            return "balance", "no way was found to load it within the limits on balance and axle loads"
        if unused:
            return "obstacles", "no place was found for it between the container's obstacles"
        return self._crowded_out(index)

    def _crowded_out(self, index: int) -> Reason:
        cargo, item = self._cargo, self._cargo.lines[index]
        foes = cargo.foes.get(int(cargo.classes[index]), set())
        suitable = [(stowage, spare) for stowage, spare in self._spare_payloads if stowage.hold.takes[index]]
        friendly = [
            (stowage, spare) for stowage, spare in suitable if not foes or not foes & cargo.classes_of(stowage.counts)
        ]
        if not friendly:
            return (
                "separate",
                f"class {item.goods_class} may not travel with the cargo on board; allow another container",
            )
        if all(item.weight > spare for _, spare in friendly):
            return "payload", "the payload is used up; allow another container"
        if any(stowage.hold.minds_centre for stowage, _ in friendly):
            return "no_room", "no room left within the limits on balance and axle loads; allow another container"
        return "no_room", "no room left; allow another container or choose a larger one"


def _fits(item: Item, inside: tuple[int, ...]) -> bool:
    return any(all(extent <= room for extent, room in zip(way, inside, strict=True)) for way in item.orientations)


def _names(items: list[Item]) -> str:
    more = f" and {len(items) - MOST_NAMES} more" if len(items) > MOST_NAMES else ""
    return ", ".join(item.id for item in items[:MOST_NAMES]) + more
