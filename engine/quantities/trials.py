"""One try at some quantities: an ordinary job, and its plan read back in the terms of the job that was asked."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from engine.job import Box, Container, Item, Job, PlacedContainer, Placement, Size
from engine.plan import Layout, LoadedContainer, pieces_loaded

# Of each item, how many pieces; and how soon they are to be loaded, greater first.
Offered = tuple[int, int, tuple[int, ...]]


@dataclass(frozen=True)
class Trial:
    """An item may be offered twice, as the pieces that must go in and those that may."""

    asked: Job
    offered: Sequence[Offered]  # one for each of the job's items in their order, and then any second offers
    available: Counter[str] | None = None  # containers by their type's id; None: as in the job
    kept: tuple[LoadedContainer, ...] = ()  # containers that stay as they are, and follow the pinned ones
    pinned: tuple[LoadedContainer, ...] = ()  # given: loads that are only added to

    @cached_property
    def job(self) -> Job:
        asked, available = self.asked, self.available
        types = {each.id: each for each in asked.containers}
        if available is not None:
            free = available - Counter(loaded.container.id for loaded in self.kept)
            types = {key: replace(each, count=free[key]) for key, each in types.items() if free[key]}
        pinned = [_as_pins(loaded) for loaded in self.pinned] or asked.pinned
        return replace(
            asked,
            containers=tuple(types.values()),
            items=tuple(self._items()),
            pinned=tuple(pins._replace(container=types[pins.container.id]) for pins in pinned),
            options=replace(asked.options, freight=False),
        )

    def _items(self) -> list[Item]:
        asked, kept = self.asked, pieces_loaded(self.asked, self.kept)
        priorities = {key: rank for rank, key in enumerate(sorted({key for _, pieces, key in self.offered if pieces}))}
        items = []
        for place, (index, pieces, key) in enumerate(self.offered):
            item = replace(asked.items[index], min_quantity=None, multiple=1, set_name=None, per_set=1)
            if place != index:
                item = replace(item, id=f"\0{place}", quantity=pieces, group=None)
            else:
                item = replace(item, quantity=max(pieces - kept[index], 0))
            # Cartons of different priorities never share a pallet, so there the job's own must stay.
            items.append(item if asked.has_pallets else replace(item, priority=priorities.get(key, 0)))
        return items

    def index_of(self, item: int) -> int:
        """In the job that was asked. Loaded pallets follow its items."""
        return self.offered[item][0] if item < len(self.offered) else item

    def containers_of(self, layout: Layout) -> tuple[LoadedContainer, ...]:
        types: dict[str, Container] = {each.id: each for each in self.asked.containers}
        found = {}
        for loaded in dict.fromkeys(layout.containers):
            kinds, kind_of_piece = loaded.kinds
            items = np.array([self.index_of(kind) for kind in kinds], np.int64)[kind_of_piece]
            found[loaded] = replace(loaded, container=types[loaded.container.id], items=items)
        own, first = [found[loaded] for loaded in layout.containers], len(self.asked.pinned)
        return (*own[:first], *self.kept, *own[first:])


def _as_pins(loaded: LoadedContainer) -> PlacedContainer:
    rows = zip(loaded.items.tolist(), loaded.low.tolist(), (loaded.high - loaded.low).tolist(), strict=True)
    pins = tuple(Placement(item, Box((x, y, z), Size(*size))) for item, (x, y, z), size in rows)
    return PlacedContainer(loaded.container, pins)
