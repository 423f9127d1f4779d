"""The ways to lay like cartons in one layer: blocks, bricks, split rows and pinwheels.

A layer is an array with a row of `x, z, width, length` for each carton. Nothing here depends on the clock or on chance,
so a pattern's name gives the same layer every time.
"""

import math
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property, lru_cache
from itertools import product, zip_longest
from typing import NamedTuple

import numpy as np

from engine import limits
from engine.budget import Budget
from engine.compiled import Ints
from engine.methods.beam.patterns import Layers

# A layer of more cartons is always a plain block.
MOST_IN_A_PATTERN = 400
# Of one count and pattern, so many cartons' worth of layouts are kept, and never fewer or more layouts than these.
CARTONS_OF_LAYOUTS, FEWEST_LAYOUTS, MOST_LAYOUTS = 600, 3, 24
COUNTS_KEPT = 4
MOST_RECTANGLES, MOST_WORK = 4_000, 10_000_000

Pair = tuple[int, int]
Grid = tuple[int, int, int, int, bool]  # x, z, cartons across, cartons along, and whether they are turned


class Layer(NamedTuple):
    """Its cartons lie within `frame`, which is to stand in the middle of the deck."""

    pattern: str
    cartons: Ints
    frame: Pair


class Floor(NamedTuple):
    """What a layer depends on. `sides` are a carton's width and length."""

    sides: Pair
    may_turn: bool
    gap: int
    deck: Pair
    overhang: int


def round_step(side: int) -> int:
    """Cartons with this side stand at multiples of it: whole millimetres, say, or tenths of an inch."""
    return int(10 ** max(len(str(side)) - 3, 0))


class LayerCatalogue:
    """The fullest layers of each pattern on one floor."""

    def __init__(self, floor: Floor) -> None:
        measures = (*floor.sides, *floor.deck, floor.gap, 2 * floor.overhang)
        self._step = step = math.gcd(*measures, round_step(min(floor.sides)))
        # With the gap added to each carton and to the floor, cartons may touch.
        self._gap = gap = floor.gap // step
        self._sides = floor.sides[0] // step + gap, floor.sides[1] // step + gap
        self._deck = floor.deck[0] // step + gap, floor.deck[1] // step + gap
        self._room = self._deck[0] + 2 * floor.overhang // step, self._deck[1] + 2 * floor.overhang // step
        self._turns = (False, True) if floor.may_turn and floor.sides[0] != floor.sides[1] else (False,)
        self._by_area = math.prod(self._room) // math.prod(self._sides)
        self._layers: dict[tuple[str, int], list[Layer]] = {}

    def counts(self, pattern: str | None) -> list[int]:
        """The cartons in its fullest layers, falling. None stands for every pattern."""
        counts = {count for kind in _kinds_behind(pattern) for count in self._layouts[kind]}
        return [count for count in sorted(counts, reverse=True)[:COUNTS_KEPT] if self.plainest(pattern, count)]

    def plainest(self, pattern: str | None, count: int) -> Layer | None:
        return next(self._each(pattern, count), None)

    def layers(self, pattern: str | None, count: int) -> list[Layer]:
        """The patterns take turns, so that the first few show the whole range."""
        by_pattern = defaultdict(list)
        for layer in self._each(pattern, count):
            by_pattern[layer.pattern].append(layer)
        return [layer for row in zip_longest(*by_pattern.values()) for layer in row if layer]

    def _each(self, pattern: str | None, count: int) -> Iterator[Layer]:
        for kind in _kinds_behind(pattern):
            if (kind, count) not in self._layers:
                self._layers[kind, count] = self._spaced_out(kind, self._layouts[kind].get(count, []))
            yield from (layer for layer in self._layers[kind, count] if pattern in (None, layer.pattern))

    @cached_property
    def _layouts(self) -> dict[str, dict[int, list[list[Grid]]]]:
        """By kind and count."""
        found = [("block", [self._grid(0, 0, *self._room, turned)]) for turned in self._turns]
        fits_both_ways = sum(_count(grids) > 0 for _, grids in found) == 2
        if fits_both_ways and self._by_area <= MOST_IN_A_PATTERN:
            found += [("brick", grids) for grids in self._rows()]
            found += self._wound()
            if max(_count(grids) for _, grids in found) < self._by_area:
                found.append(("irregular", self._divided(max(_count(grids) for _, grids in found))))
        layouts: dict[str, dict[int, list[list[Grid]]]] = {kind: {} for kind in _kinds_behind(None)}
        for kind, grids in found:
            if count := _count(grids):
                layouts[kind].setdefault(count, []).append(grids)
        return layouts

    def _size(self, is_turned: bool) -> Pair:
        return self._sides[::-1] if is_turned else self._sides

    def _grid(self, x: int, z: int, width: int, length: int, is_turned: bool) -> Grid:
        """With no more rows than a job can have cartons for."""
        side, depth = self._size(is_turned)
        across = min(width // side, limits.PIECES)
        return x, z, across, min(length // depth, limits.PIECES // max(across, 1) + 1), is_turned

    def _rows(self) -> Iterator[list[Grid]]:
        """Rows that lie one way beside rows that lie the other: in two blocks, one inside the other, or by turns."""
        for axis in (0, 1):
            room, depths = self._room[axis], [self._size(turned)[axis] for turned in (False, True)]
            for straight in range(1, room // depths[0] + 1):
                if not (turned := (room - straight * depths[0]) // depths[1]):
                    continue
                one, other = [False] * straight, [True] * turned
                by_turns = [row for pair in zip_longest(one, other) for row in pair if row is not None]
                inside = (a[:cut] + b + a[cut:] for a, b in ((one, other), (other, one)) for cut in (1, len(a) // 2))
                for order in dict.fromkeys(map(tuple, (one + other, by_turns, *inside))):
                    grids, start = [], 0
                    for row in order:
                        strip = (
                            (0, start, self._room[0], depths[row]) if axis else (start, 0, depths[row], self._room[1])
                        )
                        grids.append(self._grid(*strip, row))
                        start += depths[row]
                    if all(_count([grid]) for grid in grids):
                        yield grids

    def _wound(self) -> Iterator[tuple[str, list[Grid]]]:
        """A block in each corner, each turned against its neighbours, and one in the chimney that they leave."""
        (width, length), long, short = self._room, max(self._sides), min(self._sides)
        is_turned = self._sides[0] < self._sides[1]  # of the blocks whose long side runs across
        most_across, most_along = width // long + 1, length // long + 1
        # Clockwise from the origin: `i` cartons across and `j` along.
        i1, j2, i3, j4 = np.indices((most_across, most_along, most_across, most_along)).reshape(4, -1)
        i2, i4 = ((width - each * long) // short for each in (i1, i3))
        j3, j1 = ((length - each * long) // short for each in (j2, j4))
        one = np.array([i4 * short, j1 * short, width - (i2 + i4) * short, length - (j1 + j3) * short])
        other = np.array([i1 * long, j2 * long, width - (i1 + i3) * long, length - (j2 + j4) * long])
        is_clear = ((other[2] >= 0) | (one[3] >= 0)) & ((one[2] >= 0) | (other[3] >= 0))
        chimney = np.where((one[2:] >= 0).all(axis=0), one, other).clip(0)
        inside = np.array([(chimney[2] // a) * (chimney[3] // b) for a, b in map(self._size, (False, True))])
        corners = np.array([i1 * j1, i2 * j2, i3 * j3, i4 * j4])
        counts, blocks = corners.sum(axis=0) + inside.max(axis=0), (corners > 0).sum(axis=0)
        for kind, is_of_kind in (("pinwheel", is_clear & (blocks == 4)), ("irregular", is_clear & (blocks == 3))):
            for count in np.unique(counts[is_of_kind])[-COUNTS_KEPT:].tolist():
                alike = np.flatnonzero(is_of_kind & (counts == count))
                # Blocks of like size bridge most joints when they are mirrored.
                alike = alike[np.argsort(corners[:, alike].std(axis=0), kind="stable")]
                for at in alike[: _most_layouts(count)].tolist():
                    a1, b1, a2, b2, a3, b3, a4, b4 = (int(each[at]) for each in (i1, j1, i2, j2, i3, j3, i4, j4))
                    x, z, wide, deep = chimney[:, at].tolist()
                    grids = [
                        (0, 0, a1, b1, is_turned),
                        (width - a2 * short, 0, a2, b2, not is_turned),
                        (width - a3 * long, length - b3 * short, a3, b3, is_turned),
                        (0, length - b4 * long, a4, b4, not is_turned),
                        self._grid(x, z, wide, deep, bool(inside[:, at].argmax())),
                    ]
                    yield kind, grids

    def _divided(self, to_beat: int) -> list[Grid]:
        """The search's own best layer, whose blocks may be divided again, if that holds more."""
        best = Layers(self._sides, *self._room, MOST_RECTANGLES)
        best.work_out(self._by_area, MOST_WORK, Budget(math.inf))
        (xs, less_x), (zs, less_z), table = best.across, best.along, best.table
        grids, parts = [], [(0, 0, len(xs) - 1, len(zs) - 1)] if table[-1, -1]["pieces"] > to_beat else []
        while parts:
            x, z, wide, long = parts.pop()
            pieces, _, is_turned, cut_x, cut_z, far_x, far_z = table[wide, long].item()
            if not pieces or not (cut_x or cut_z):
                grids.append(self._grid(x, z, int(xs[wide]), int(zs[long]), is_turned))
                continue
            if not far_x:
                far_x, far_z = wide, 0 if cut_x else long
            parts += [
                (x, z, far_x, cut_z),
                (x, z + zs[cut_z], cut_x, less_z[long, cut_z]),
                (x + xs[far_x], z, less_x[wide, far_x], far_z),
                (x + xs[cut_x], z + zs[far_z], less_x[wide, cut_x], less_z[long, far_z]),
                (x + xs[cut_x], z + zs[cut_z], less_x[far_x, cut_x], less_z[far_z, cut_z]),
            ]
        return grids

    def _cartons(self, grids: list[Grid]) -> list[tuple[int, int, int, int]]:
        return [
            (x + column * width, z + row * length, width, length)
            for x, z, across, along, is_turned in grids
            for width, length in [self._size(is_turned)]
            for row, column in product(range(along), range(across))
        ]

    def _spaced_out(self, kind: str, layouts: list[list[Grid]]) -> list[Layer]:
        """Each layout with its spare room shared out in several ways, the closest first."""
        if not layouts:
            return []
        count = _count(layouts[0])
        if count > MOST_IN_A_PATTERN:
            block = np.array(self._cartons(layouts[0]))
            return [self._layer(kind, block, (block[:, :2] + block[:, 2:]).max(axis=0))]
        cartons = np.array([self._cartons(grids) for grids in layouts[: _most_layouts(count)]])
        for axis in (0, 1):
            cartons[..., axis] = _before(cartons, axis)
        own = (cartons[..., :2] + cartons[..., 2:]).max(axis=1)
        whole = np.maximum(own, self._deck)
        split = "split_row" if kind in ("block", "brick") else kind
        close = [(kind, "middle", own), (split, "even", own)]
        ways = [
            *(close if split != kind else close[::-1]),
            *((split, "even", whole), (split, "outward", own), (split, "outward", whole)),
            *((kind, "corner", own), (kind, "corner", whole)),
        ]
        spaced = [(pattern, _spaced(cartons, frames, how), frames, how) for pattern, how, frames in ways]
        layers: dict[object, Layer] = {}
        for number, (pattern, placed, frames, how) in product(range(len(cartons)), spaced):
            layer = self._layer(pattern, placed[number], frames[number])
            layers.setdefault((frozenset(map(tuple, layer.cartons.tolist())), how == "corner" and layer.frame), layer)
        return list(layers.values())

    def _layer(self, pattern: str, cartons: Ints, frame: Ints) -> Layer:
        width, length = ((frame - self._gap) * self._step).tolist()
        return Layer(pattern, (cartons - (0, 0, self._gap, self._gap)) * self._step, (width, length))


# A list has the same cartons again and again, and a part pallet follows each full one.
layers_on = lru_cache(maxsize=256)(LayerCatalogue)


def _kinds_behind(pattern: str | None) -> tuple[str, ...]:
    """The kinds of layout that give this pattern. Split rows are blocks or bricks, drawn apart."""
    if pattern is None:
        return "block", "brick", "pinwheel", "irregular"
    return ("block", "brick") if pattern == "split_row" else (pattern,)


def _count(grids: list[Grid]) -> int:
    return sum(across * along for _, _, across, along, _ in grids)


def _most_layouts(count: int) -> int:
    return min(max(CARTONS_OF_LAYOUTS // count, FEWEST_LAYOUTS), MOST_LAYOUTS)


def _before(layouts: Ints, axis: int) -> Ints:
    """Where each carton of each layout would begin if all were pushed toward the origin along this axis."""
    start, size = layouts[..., axis], layouts[..., axis + 2]
    near, far = layouts[..., 1 - axis], layouts[..., 1 - axis] + layouts[..., 3 - axis]
    is_in_line = (near[:, :, None] < far[:, None]) & (far[:, :, None] > near[:, None])
    ends, each = np.zeros_like(start), np.arange(len(layouts))
    for carton in np.argsort(start, axis=1, kind="stable").T:
        ends[each, carton] = (ends * is_in_line[each, carton]).max(axis=1) + size[each, carton]
    return ends - size


def _spaced(layouts: Ints, frames: Ints, how: str) -> Ints:
    """Each carton takes a share of its play. The share never falls along a row, so no two cartons come to overlap."""
    layouts = layouts.copy()
    for axis in () if how == "corner" else (0, 1):
        flipped = layouts.copy()
        flipped[..., axis] = -layouts[..., axis] - layouts[..., axis + 2]
        before, after = _before(layouts, axis), _before(flipped, axis)
        play = frames[:, axis, None] - before - after - layouts[..., axis + 2]
        even = np.where(before + after > 0, before / (before + after).clip(1), 0.5)
        share = {"middle": 0.5, "even": even, "outward": (1 + np.sign(before - after)) / 2}[how]
        layouts[..., axis] = before + np.floor(play * share + 1e-6).astype(np.int64)
    return layouts
