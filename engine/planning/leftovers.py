"""Why pieces stay behind, in words that a planner can act on."""

from collections import Counter
from functools import cached_property

import numpy as np

from engine.job import Item
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad, pieces_aboard
from engine.plan import Unplaced

Reason = tuple[str, str]
MOST_NAMES = 5


class Leftovers:
    def __init__(self, cargo: Cargo, spaces: list[ContainerSpace]) -> None:
        self._cargo, self._units = cargo, cargo.job.units
        self._spaces = [space for space in spaces if space.container.count != 0]
        self._lasting: dict[int, Reason | None] = {}
        self._of_group: dict[int, Reason | None] = {}

    def of(self, checked_loads: list[CheckedLoad], cut_short: str | None) -> tuple[Unplaced, ...]:
        """`cut_short` is why the search stopped while it was making this plan, if it did."""
        cargo = self._cargo
        left = (cargo.quantities - pieces_aboard(cargo, checked_loads)) * ~cargo.is_max
        situation = Situation(cargo, self._spaces, checked_loads, cut_short)
        lines = []
        for item in np.flatnonzero(left).tolist():
            if item not in self._lasting:
                self._lasting[item] = self._never_fits(item) or self._group_never_fits(int(cargo.groups[item]))
            reason = self._lasting[item] or situation.reason(item)
            lines.append(Unplaced(int(cargo.index_in_job[item]), int(left[item]), *reason))
        return tuple(sorted(lines))

    def _never_fits(self, index: int) -> Reason | None:
        if not self._spaces:
            return "no_container", "no container is available: every count is 0"
        if any(space.takes[index] for space in self._spaces):
            return None
        item, units = self._cargo.lines[index], self._units
        in_room = [space for space in self._spaces if _fits(item, space.usable)]
        through_door = [
            space for space in in_room if space.items_with(space.fitting(space.room) & space.passing_door())[index]
        ]
        if through_door:
            payload = units.spell_weight(round(max(space.payload for space in through_door), 3))
            return (
                "too_heavy",
                f"too heavy: one piece weighs {units.spell_weight(item.weight)}, and the payload is {payload}",
            )
        if doors := [space.container.door for space in in_room if space.container.door]:
            return (
                "door",
                f"does not pass through the door, which is {units.spell_measures(*max(doors))} (width × height)",
            )
        if any(_fits(item, space.container.size) for space in self._spaces):
            return "clearance", "fits only if the container's clearance is reduced"
        if any(all(np.sort(item.size) <= np.sort(space.usable)) for space in self._spaces):
            return (
                "rotation",
                "too large for every container as it may stand; it would fit if it could be turned another way",
            )
        width, height, length = max((space.container.size for space in self._spaces), key=lambda size: size.volume)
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
        if all(weight > space.payload for space in self._spaces):
            return "group", f"{subject}, but weighs {self._units.spell_weight(weight)}, more than any payload"
        if not any(space.might_take(pieces) for space in self._spaces):
            return "group", f"{subject}, and none is large enough for all of it"
        return None


class Situation:
    """The reasons that depend on the plan."""

    def __init__(
        self, cargo: Cargo, spaces: list[ContainerSpace], checked_loads: list[CheckedLoad], cut_short: str | None
    ) -> None:
        self._cargo, self._spaces, self._checked_loads, self._cut_short = cargo, spaces, checked_loads, cut_short

    @cached_property
    def _unused(self) -> list[ContainerSpace]:
        used = Counter(checked_load.space for checked_load in self._checked_loads)
        return [space for space in self._spaces if space.container.count is None or used[space] < space.container.count]

    @cached_property
    def _spare_payloads(self) -> list[tuple[CheckedLoad, float]]:
        return [
            (checked_load, checked_load.space.payload - checked_load.counts @ self._cargo.weights)
            for checked_load in dict.fromkeys(self._checked_loads)
        ]

    def reason(self, index: int) -> Reason:
        item = self._cargo.lines[index]
        if self._cut_short:
            advice = "the search was stopped" if self._cut_short == "cancelled" else "time ran out"
            return "time", f"{advice} before these pieces were placed; plan again with more time"
        unused = [space for space in self._unused if space.takes[index]]
        if item.group:
            return "group", f"group {item.group} must travel in one container, and no room was found for all of it"
        if any(space.checks_centre for space in unused):
            return "balance", "no way was found to load it within the limits on balance and axle loads"
        if unused:
            return "obstacles", "no place was found for it between the container's obstacles"
        return self._crowded_out(index)

    def _crowded_out(self, index: int) -> Reason:
        cargo, item = self._cargo, self._cargo.lines[index]
        incompatible_classes = cargo.incompatible_classes.get(int(cargo.classes[index]), set())
        suitable = [
            (checked_load, spare) for checked_load, spare in self._spare_payloads if checked_load.space.takes[index]
        ]
        friendly = [
            (checked_load, spare)
            for checked_load, spare in suitable
            if not incompatible_classes or not incompatible_classes & cargo.classes_of(checked_load.counts)
        ]
        if not friendly:
            return (
                "separate",
                f"class {item.goods_class} may not travel with the cargo on board; allow another container",
            )
        if all(item.weight > spare for _, spare in friendly):
            return "payload", "the payload is used up; allow another container"
        if any(checked_load.space.checks_centre for checked_load, _ in friendly):
            return "no_room", "no room left within the limits on balance and axle loads; allow another container"
        return "no_room", "no room left; allow another container or choose a larger one"


def _fits(item: Item, inside: tuple[int, ...]) -> bool:
    return any(all(extent <= room for extent, room in zip(way, inside, strict=True)) for way in item.orientations)


def _names(items: list[Item]) -> str:
    more = f" and {len(items) - MOST_NAMES} more" if len(items) > MOST_NAMES else ""
    return ", ".join(item.id for item in items[:MOST_NAMES]) + more
