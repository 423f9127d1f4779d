"""Stacks one item in layers of a pattern: in columns, interlocked, or in columns with an interlocked top."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from engine.job import WEIGHT_SLACK, Box, Build, Item, Job, Pallet, Placement, Size, Y
from engine.pallets.checking import build_faults
from engine.pallets.interlocking import INTERLOCKED, WORTHWHILE, Bond, best_bonds, bridges, on_deck
from engine.pallets.layers import Floor, LayerCatalogue, Pair, layers_on
from engine.pallets.room import centred, overhangs_for, room_on, within_containers
from engine.placing.tiers import most_tiers

INTERLOCKING = ("interlocked", "interlocked_top")
TOP_LAYERS = 2  # that bridge joints under "interlocked_top"
# Of what columns hold: the least that an interlocked pallet must.
LEAST_SHARE_OF_COLUMNS = 0.75
RULES_OF_WEIGHT = {"max_load", "stack_strength"}


class Way(NamedTuple):
    """A way up for the cartons, on a floor with one overhang."""

    height: int
    overhang: int
    catalogue: LayerCatalogue


def has_layers(item: Item) -> bool:
    """Whether patterns apply. Round and nesting pieces are left to the search."""
    return item.shape == "box" and not item.nesting


def wants_layers(item: Item, pallet: Pallet) -> bool:
    return pallet.stacking != "free" or pallet.pads is not None or item.pattern is not None


def in_layers(job: Job, index: int, pallet: Pallet, quantity: int, may_interlock: bool = True) -> Build | None:
    """The most of these cartons that one pallet takes as it is asked to. A pattern that they lack gives way to any."""
    stack, pattern = LayerStack(job, index, pallet, quantity), job.items[index].pattern
    stacking = pallet.stacking if may_interlock else "columns"
    return stack.build(stacking, pattern) or (stack.build(stacking, None) if pattern else None)


class LayerStack:
    def __init__(self, job: Job, index: int, pallet: Pallet, quantity: int) -> None:
        self._job, self._index, self._pallet, self._quantity = job, index, pallet, quantity
        self._item, self._deck = job.items[index], (pallet.deck.width, pallet.deck.length)
        self._room = room_on(within_containers(pallet, job), 0)
        self._ways = []
        for overhang in (0, *reversed(overhangs_for(job, pallet, [index]))):
            for height in dict.fromkeys(way.height for way in self._item.orientations):
                way, *turned = (way for way in self._item.orientations if way.height == height)
                floor = Floor((way.width, way.length), bool(turned), self._item.gap, self._deck, overhang)
                self._ways.append(Way(height, overhang, layers_on(floor)))

    def build(self, stacking: str, pattern: str | None) -> Build | None:
        columns = self.in_columns(pattern)
        if not columns or not _top_base(columns) or stacking not in INTERLOCKING:
            return columns
        return self._interlocked(stacking, pattern, len(columns.cartons)) or columns

    def in_columns(self, pattern: str | None, more_than: int = 0) -> Build | None:
        """The fullest; of those one that does not overhang, and then the lowest."""
        options = []
        for way in self._ways:
            for count in way.catalogue.counts(pattern):
                layers = self._layer_counts(way, count, count, "columns")
                options.append(((sum(layers), -way.overhang, -len(layers) * way.height), way, count))
        best, merit = None, (more_than, 1, 0)
        for hope, way, count in sorted(options, key=lambda option: option[0], reverse=True):
            if hope > merit and (layer := way.catalogue.plainest(pattern, count)):
                cartons = on_deck(layer, self._deck)
                build = self._checked(way, Bond(cartons, cartons), "columns", max(merit[0], more_than + 1))
                if build and (found := (len(build.cartons), -way.overhang, -_top_base(build) - way.height)) > merit:
                    best, merit = build, found
        return best

    def _interlocked(self, stacking: str, pattern: str | None, in_columns: int) -> Build | None:
        """Only "interlocked" gives up cartons, and never for slivers of overlap."""
        least = math.ceil(in_columns * LEAST_SHARE_OF_COLUMNS) if stacking == "interlocked" else in_columns
        options = [
            (sum(self._layer_counts(way, *pair, stacking)), way, pair)
            for way in self._ways
            for counts in [way.catalogue.counts(pattern)]
            for pair in (*zip(counts, counts, strict=True), *pairwise(counts))
        ]
        best, merit = None, (False, False, False, 0)
        for hope, way, pair in sorted(options, key=lambda option: -option[0]):
            if hope < least or (True, hope >= in_columns, True, hope) <= merit:
                break
            for bond in _bonds(way.catalogue, pattern, pair, self._deck, float(self._job.rules.min_support)):
                interlocks, is_firm = bond.on_two >= INTERLOCKED, bond.bridging >= INTERLOCKED
                is_worthwhile = bond.bridging > WORTHWHILE
                if (interlocks, hope >= in_columns, is_firm, hope) <= merit or not (interlocks or is_worthwhile):
                    continue
                build = self._checked(way, bond, stacking, least if interlocks and is_worthwhile else in_columns)
                count = len(build.cartons) if build else 0
                if build and (found := (interlocks, count >= in_columns, is_firm, count)) > merit:
                    best, merit = build, found
        return best

    def _layer_counts(self, way: Way, first: int, second: int, stacking: str, most: float = math.inf) -> list[int]:
        """The cartons in each of at most so many layers, within the limits of height and weight."""
        item, room, pads = self._item, self._room, self._pallet.pads
        most = min(
            most, most_tiers(self._job, item, way.height, way.height, room_on(self._pallet, 0), room.size.height)
        )
        headroom = min(room.size.height, max(item.max_stack_height or room.size.height, way.height))
        counts: list[int] = []
        placed = 0
        while len(counts) < most:
            under = len(counts) // pads.every if pads else 0
            thickness, weight = (under * pads.thickness, under * pads.weight) if pads else (0, 0)
            spare = math.inf if room.max_weight is None else room.max_weight * WEIGHT_SLACK - weight
            by_weight = spare / item.weight if item.weight else math.copysign(math.inf, spare)
            whole = second if len(counts) % 2 and stacking == "interlocked" else first
            count = int(max(min(whole, self._quantity - placed, by_weight - placed), 0))
            if not count or (len(counts) + 1) * way.height + thickness > headroom:
                break
            counts.append(count)
            placed += count
        return counts

    def _checked(self, way: Way, bond: Bond, stacking: str, least: int) -> Build | None:
        """With as many layers as the cartons bear, if that makes at least so many cartons."""
        most = math.inf
        while sum(counts := self._layer_counts(way, len(bond.first), len(bond.second), stacking, most)) >= least:
            cartons = list(self._cartons(way.height, bond, stacking, counts))
            if len(cartons) < least:
                break
            build = centred(self._pallet, cartons)
            if not (faults := build_faults(self._job, build)):
                return build
            if any(fault.rule not in RULES_OF_WEIGHT for fault in faults):
                break
            most = len(counts) - 1 - len(counts) // 20
        return None

    def _cartons(self, height: int, bond: Bond, stacking: str, counts: list[int]) -> Iterator[Placement]:
        last_in_columns = max(len(counts) - TOP_LAYERS - 1, 0) if stacking == "interlocked_top" else 0
        below = bond.first
        for number, count in enumerate(counts):
            layer = bond.second if max(number - last_in_columns, 0) % 2 else bond.first
            rows = sorted(layer.tolist(), key=lambda row: (row[1], row[0]))
            if number and count < len(rows):
                # A part layer takes the places that bridge a joint first.
                rows.sort(key=lambda row: not bridges(row, below))
            for x, z, width, length in rows[:count]:
                yield Placement(self._index, Box((x, number * height, z), Size(width, height, length)))
            below = layer


def with_room_for_pads(job: Job, build: Build) -> Build:
    """A stack of the search's, less the top layers that its pads leave no room or strength for."""
    limits = within_containers(build.pallet, job)
    while build.pad_levels and build_faults(job, replace(build, pallet=limits)):
        top = _top_base(build)
        build = centred(build.pallet, [carton for carton in build.cartons if carton.box.corner[Y] < top])
    return build


@lru_cache(maxsize=64)
def _bonds(catalogue: LayerCatalogue, pattern: str | None, counts: Pair, deck: Pair, min_support: float) -> list[Bond]:
    """Remembered, since a part pallet follows each full one."""
    firsts, seconds = (catalogue.layers(pattern, count) for count in counts)
    return best_bonds(firsts, seconds, deck, min_support)


def _top_base(build: Build) -> int:
    return max(box.corner[Y] for _, box in build.cartons)
