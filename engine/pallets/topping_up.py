"""Saves a container where whole pallets leave part of each one's payload unused.

The lightest container's cartons are stacked again, on part pallets that each weigh what another container can still
take.
"""

import math
from collections import Counter
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from engine.job import Build, Item, Job, Pallet
from engine.pallets.carrying import as_item, contents
from engine.pallets.checking import build_faults
from engine.pallets.columns import in_columns
from engine.pallets.patterns import has_layers, in_layers, wants_layers, with_room_for_pads
from engine.pallets.room import centred, room_on, within_containers
from engine.plan import LoadedContainer

# Of the payload. The axles may leave a container that is laden to its limit no choice of arrangement.
MARGIN = 0.004
# Topping up is considered where pallets over this share of the floor would use up the payload.
MOST_FLOOR_SHARE = 0.8

# Loads a job's pieces into its one container, or gives None.
LoadOne = Callable[[Job], LoadedContainer | None]


def may_gain(job: Job) -> bool:
    """Whether the payload, and not the floor, decides how many containers the loaded pallets take."""
    if job.pinned or job.pinned_pallets or any(item.quantity is None for item in job.items):
        return False
    pallets = [item for item in job.items if item.build]
    weight = sum(item.weight * (item.quantity or 0) for item in pallets)
    area = sum(item.size.width * item.size.length * (item.quantity or 0) for item in pallets)
    return any(
        weight > each.max_weight
        and area * each.max_weight < MOST_FLOOR_SHARE * weight * each.size.width * each.size.length
        for each in job.containers
        if each.max_weight
    )


def fewest_by_weight(job: Job) -> int:
    payload = max(container.max_weight or math.inf for container in job.containers)
    return max(math.ceil(sum(item.weight * (item.quantity or 0) for item in job.items) / payload - 1e-9), 1)


class TopUp:
    """`items` grows by the part pallets. `job` has the loaded pallets as items, and the containers hold them all."""

    def __init__(self, job: Job, containers: tuple[LoadedContainer, ...], load_one: LoadOne) -> None:
        self._job, self._load_one, self.items = job, load_one, list(job.items)
        weights = [float(loaded.weights(job).sum()) for loaded in containers]
        lightest = int(np.argmin(weights))
        self._emptied = containers[lightest]
        self._kept = [loaded for number, loaded in enumerate(containers) if number != lightest]
        self._spare = [
            (loaded.container.max_weight or math.inf) * (1 - MARGIN) - weight
            for number, (loaded, weight) in enumerate(zip(containers, weights, strict=True))
            if number != lightest
        ]
        self._is_hopeless = sum(max(spare, 0) for spare in self._spare) < weights[lightest]

    def containers(self) -> list[LoadedContainer] | None:
        """One fewer than before, or None."""
        pieces = [self.items[index] for index in self._emptied.items.tolist()]
        builds = [piece.build for piece in pieces if piece.build and not piece.group]
        if self._is_hopeless or len(builds) < len(pieces):
            return None
        cartons = sum(map(contents, builds), Counter[int]())
        pallet_of = {index: build.pallet for build in builds for index in contents(build)}
        for number in np.argsort(self._spare)[::-1].tolist():
            parts = self._part_pallets(cartons, pallet_of, self._spare[number])
            if parts and (loaded := self._loaded_with(self._kept[number], parts)):
                self._kept[number] = loaded
                cartons -= sum(map(contents, parts), Counter[int]())
            if not cartons:
                return self._kept
        return None

    def _part_pallets(self, cartons: Counter[int], pallet_of: dict[int, Pallet], spare: float) -> list[Build]:
        """Of one item each, the item with the most weight left first."""
        job, parts = self._job, list[Build]()
        for index in sorted(cartons, key=lambda index: -cartons[index] * job.items[index].weight):
            pallet, weight = pallet_of[index], job.items[index].weight
            most = min(cartons[index], (spare - pallet.tare) / weight) if weight else cartons[index]
            is_a_scrap = bool(parts) and most < cartons[index]
            if most < 1 or spare < pallet.tare or is_a_scrap:
                continue
            part = self._part_pallet(index, pallet, int(most))
            if part and (too_much := pallet.tare + part.pads_weight + weight * len(part.cartons) - spare) > 1e-9:
                fewer = len(part.cartons) - math.ceil(too_much / weight) if weight else 0
                part = self._part_pallet(index, pallet, fewer) if fewer > 0 else None
            if part:
                parts.append(part)
                spare -= pallet.tare + part.pads_weight + weight * len(part.cartons)
        return parts

    def _part_pallet(self, index: int, pallet: Pallet, quantity: int) -> Build | None:
        job = self._job
        if has_layers(job.items[index]) and wants_layers(job.items[index], pallet):
            return in_layers(job, index, pallet, quantity)
        stacked = in_columns(job, index, quantity, room_on(within_containers(pallet, job), 0))
        part = with_room_for_pads(job, centred(pallet, stacked)) if stacked else None
        return part if part and not build_faults(job, part) else None

    def _loaded_with(self, loaded: LoadedContainer, parts: list[Build]) -> LoadedContainer | None:
        added = [as_item(self._job, replace(part, id=f"part {number}"), 1) for number, part in enumerate(parts)]
        counts = Counter(loaded.items.tolist())
        items: list[Item] = [replace(self.items[index], quantity=count) for index, count in counts.items()]
        alone = replace(self._job, containers=(replace(loaded.container, count=1),), items=(*items, *added))
        if not (found := self._load_one(alone)):
            return None
        indexes = np.array([*counts, *range(len(self.items), len(self.items) + len(added))])
        self.items += added
        return LoadedContainer(loaded.container, indexes[found.items], found.low, found.high)
