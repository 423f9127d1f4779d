"""Stacks of whole layers for mixed pallets: the strongest layer lowest, and each laid across the joints of the last."""

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from engine.compiled import Ints
from engine.job import Box, Job, Pallet, Placement, Size
from engine.pallets.interlocking import best_on, on_deck
from engine.pallets.layers import Floor, LayerCatalogue, layers_on
from engine.pallets.patterns import has_layers

LEAST_COVER = 0.75  # of the deck
MOST_IN_A_LAYER = 100

Stack = list[Placement]


class LayerItem(NamedTuple):
    """An item that has cartons enough for a layer. `counts` are those of its layers, falling."""

    item: int
    height: int
    catalogue: LayerCatalogue
    counts: list[int]


def layer_items(job: Job, pallet: Pallet, cartons: Counter[int], may_go_on: Callable[[], bool]) -> list[LayerItem]:
    deck, found = (pallet.deck.width, pallet.deck.length), []
    for index, quantity in cartons.items():
        item = job.items[index]
        way = item.orientations[0]
        fewest = LEAST_COVER * deck[0] * deck[1] / (way.width * way.length)
        if has_layers(item) and not item.own_kind_only and fewest <= min(quantity, MOST_IN_A_LAYER) and may_go_on():
            may_turn = Size(way.length, way.height, way.width) in item.orientations
            catalogue = layers_on(Floor((way.width, way.length), may_turn, item.gap, deck, 0))
            if counts := [count for count in catalogue.counts(None) if fewest <= count <= quantity]:
                found.append(LayerItem(index, way.height, catalogue, counts))
    return found


def stack_of_layers(
    job: Job, pallet: Pallet, items: list[LayerItem], cartons: Counter[int], is_valid: Callable[[Stack], bool]
) -> Stack:
    """Takes the items in their order, and of each as many layers as `cartons` has and the stack allows."""
    deck, stack, top = (pallet.deck.width, pallet.deck.length), Stack(), 0
    below: Ints | None = None
    for index, height, catalogue, counts in items:
        left = cartons[index]
        for count in counts:
            while count <= left and top + height <= pallet.max_height - pallet.deck.height:
                layers = catalogue.layers(None, count)
                if below is None:
                    layer: Ints | None = on_deck(max(layers, key=lambda each: np.prod(each.frame, dtype=float)), deck)
                else:
                    layer = best_on(below, layers, deck, float(job.rules.min_support))
                rows = [] if layer is None else layer.tolist()
                added = [Placement(index, Box((x, top, z), Size(width, height, deep))) for x, z, width, deep in rows]
                if not added or not is_valid(stack + added):
                    break
                stack, below, top, left = stack + added, layer, top + height, left - count
    return stack
