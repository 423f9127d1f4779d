"""The search for a fuller container of one item, in layers with L-shaped cuts."""

from collections.abc import Iterator

import numpy as np

from engine.compiled import Ints
from engine.job import X, Y, Z
from engine.methods.l_shapes.layers import LShapedLayers
from engine.methods.method import Method, Turn
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad
from engine.planning.context import SearchContext
from engine.planning.filling_up import most_of_each
from engine.planning.incumbent import Incumbent
from engine.planning.strategy import FIRST_REFINEMENT, Plans, Strategy, TurnResult
from engine.planning.type_choice import complete

SLICES_AT_LEVEL_0, LAST_LEVEL = 4, 6


class LPatterns(Strategy):
    def __init__(self, context: SearchContext, filler: Method, weight: float) -> None:
        super().__init__(context, "l-shapes", weight)
        self._filler, self.first_share = filler, FIRST_REFINEMENT
        self._layers: dict[tuple[ContainerSpace, int], LShapedLayers] = {}

    def is_due(self, best: Incumbent, last: TurnResult | None) -> bool:
        return bool(best.plan) and not (last and last.finished) and not best.is_settled()

    def take_turn(self, turn: Turn, best: Incumbent) -> Plans:
        space = (best.plan or [])[0].space
        for height, layers in self._layers_of(space):
            layer = layers.better(SLICES_AT_LEVEL_0 << turn.level)
            if layer is not None and (load := self._stacked(space, layer, height)):
                plan = self._context.partial_plan(self._context.loader(self._filler, Turn(turn.level)), [load])
                while plan.is_available(space) and (load.counts <= plan.waiting).all():
                    plan.add(load)
                if complete(plan):
                    yield plan.loads
        return TurnResult(turn.level >= LAST_LEVEL or all(each.is_decided for _, each in self._layers_of(space)))

    def _layers_of(self, space: ContainerSpace) -> Iterator[tuple[int, LShapedLayers]]:
        """For each way up in which the piece may turn on the floor."""
        ways, room, gap = space.cargo.orientations[space.allowed], space.room, int(space.cargo.items["gap"][0])
        for height in np.unique(ways["height"]).tolist():
            if len(pair := ways[ways["height"] == height]) == 2 and space.container.is_plain_box:
                if (space, height) not in self._layers:
                    sides = int(pair["width"][0]) + gap, int(pair["length"][0]) + gap
                    layers = LShapedLayers(sides, room.x_end + gap, room.z_end + gap, self._context.budget)
                    self._layers[space, height] = layers
                yield height, self._layers[space, height]

    def _stacked(self, space: ContainerSpace, layer: Ints, height: int) -> CheckedLoad | None:
        """As many tiers as the rules allow."""
        cargo = space.cargo
        most = int(most_of_each(space, cargo.none(), cargo.none())[0] + cargo.quantities[0])
        low, size = np.zeros((len(layer), 3), np.int64), np.full((len(layer), 3), height)
        low[:, [X, Z]], size[:, [X, Z]] = layer[:, :2], layer[:, 2:] - cargo.items["gap"][0]
        for tiers in range(min(space.room.span(Y) // height, -(-most // len(layer))), 0, -1):
            corners = np.concatenate([low + np.array([0, tier * height, 0]) for tier in range(tiers)])[:most]
            corners = corners * cargo.step + (space.container.clearance.walls, 0, 0)
            ends = corners + np.tile(size, (tiers, 1))[:most] * cargo.step
            load = self._context.finisher.finish_as_placed(
                space, np.zeros(len(ends), np.int64), corners, ends, self.name
            )
            if isinstance(load, CheckedLoad):
                return load
            if self._context.budget.stopped:
                break
        return None
