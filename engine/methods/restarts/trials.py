"""A trial places the pieces one by one, each in its best maximal space, and ends at the first that has no place.

That piece comes earlier in the next trials, as in squeaky wheel optimization, and each piece leans to the way that it
stood in the best recent trial. The cartons stand side by side along x, so that one list of spaces serves for all.
"""

import math
from typing import NamedTuple

import numpy as np

from engine.compiled import Ints, Record, Records, inlined, inner, kernel, new_record, record_type
from engine.methods.exact.order import Order
from engine.methods.exchange.placer import random_share
from engine.placing.records import UNLIMITED
from engine.placing.spaces import SPACE, carve, open_room

MOST_SPACES = 200
ROUNDING = 1e-12
NO_PLACE = 1e300
# What a piece without a place gains on the logarithm of its size, and the share of all gains that each trial keeps.
HEAD_START, KEPT_HEAD_START = 0.7, 0.88
# The best trial counts as this share of its volume after each further one, so that it is replaced in time.
KEPT_VOLUME = 0.992
# Greatest values of what each trial draws at random.
MOST_FLATNESS, MOST_SORTING_NOISE = 0.7, 0.8
MOST_FOR_WALLS, MOST_FOR_FLOOR, MOST_FOR_FLAT, MOST_FOR_SNUG = 1.9, 1.1, 1.2, 3.8
MOST_FOR_TIGHT, MOST_FOR_WASTE, MOST_FOR_LEDGE, MOST_COST_NOISE = 0.9, 1.8, 0.7, 0.6
MOST_FOR_AS_IN_BEST, MOST_FOR_AS_TWIN, MOST_FOR_LEVEL = 1.5, 2.2, 0.8

# It begins with its item and its corners. `least_width` and its like are of the pieces that follow it in the trial.
PIECE = record_type(
    item=int, x=int, y=int, z=int, x_end=int, y_end=int, z_end=int, carton=int, head_start=float, key=float,
    way=int, best_way=int,    least_width=int, least_height=int, least_length=int,
)  # fmt: skip
CARTON = record_type(type=int, x=int, y=int, z=int, x_end=int, y_end=int, z_end=int, weight=float)
# Work counts the pieces handled. The fields from `x` on are the weights of a trial's cost for a place.
STATE = record_type(
    trials=int, work=int, rng_state=int, support=float, best_volume=float,
    x=float, y=float, z=float, flat=float, snug=float, tight=float, waste=float, ledge=float, noise=float,
    as_in_best=float, as_twin=float, level=float,
)  # fmt: skip


class Packing(NamedTuple):
    pieces: Records  # in the order of the last trial, and one more as scratch
    cartons: Records
    spaces: Records  # `rank` is the space's carton
    state: Record

    @staticmethod
    def of(types: Ints, items: Ints, seed: int) -> "Packing":
        pieces, cartons = np.zeros(len(items) + 1, PIECE), np.zeros(len(types), CARTON)
        pieces["item"][:-1], cartons["type"] = items, types
        spaces = np.empty(MOST_SPACES + len(types), SPACE)
        return Packing(pieces, cartons, spaces, new_record(STATE, rng_state=seed))


@kernel
def run_trials(order: Order, least: Ints, packing: Packing, support: float, most_work: int) -> bool:
    """Until all pieces are in, which it returns, or the work is done. `least` has each item's least extents."""
    state, pieces = packing.state, packing.pieces
    state.work, state.support = 0, support
    while state.work < most_work:
        _draw_order(order, least, packing)
        _draw_weights(state)
        state.trials += 1
        placed = _place_all(order, packing)
        state.work += placed + 1
        if placed == len(pieces) - 1:
            return True
        _learn(order, packing, placed)
    return False


@inlined
def _learn(order: Order, packing: Packing, placed: int) -> None:
    state, pieces, volume = packing.state, packing.pieces, 0.0
    for place in range(placed):
        volume += order.volumes[pieces[place].item]
    state.best_volume = max(state.best_volume * KEPT_VOLUME, volume)
    for place in range(len(pieces)):
        pieces[place].head_start *= KEPT_HEAD_START
        if volume == state.best_volume:
            pieces[place].best_way = pieces[place].way if place < placed else -1
    pieces[placed].head_start += HEAD_START


@inlined
def _draw_order(order: Order, least: Ints, packing: Packing) -> None:
    """The largest first, by a random measure between its base and its volume."""
    state, pieces = packing.state, packing.pieces
    flatness, noise = 1.0, 0.0
    if state.trials:
        flatness, noise = MOST_FLATNESS * random_share(state), MOST_SORTING_NOISE * random_share(state)
    for end in range(len(pieces) - 1):
        pieces[-1] = pieces[end]
        piece = pieces[-1]
        piece.key = math.log(order.volumes[piece.item]) - flatness * math.log(least[piece.item, 1])
        piece.key += piece.head_start + noise * random_share(state)
        while end and pieces[end - 1].key < piece.key:
            pieces[end] = pieces[end - 1]
            end -= 1
        pieces[end] = piece
    width = height = length = UNLIMITED
    for place in range(len(pieces) - 2, -1, -1):
        piece = pieces[place]
        piece.least_width, piece.least_height, piece.least_length = width, height, length
        width, height = min(width, least[piece.item, 0]), min(height, least[piece.item, 1])
        length = min(length, least[piece.item, 2])


@inlined
def _draw_weights(state: Record) -> None:
    """The first trial lays the pieces flat and low, as a packer would."""
    if not state.trials:
        state.x, state.y, state.z = 0.01, 1.0, 0.02
        return
    state.x, state.z = MOST_FOR_WALLS * random_share(state), MOST_FOR_WALLS * random_share(state)
    state.y, state.flat = MOST_FOR_FLOOR * random_share(state), MOST_FOR_FLAT * random_share(state)
    state.snug, state.tight = MOST_FOR_SNUG * random_share(state), MOST_FOR_TIGHT * random_share(state)
    state.waste, state.ledge = MOST_FOR_WASTE * random_share(state), MOST_FOR_LEDGE * random_share(state)
    state.noise, state.level = MOST_COST_NOISE * random_share(state), MOST_FOR_LEVEL * random_share(state)
    state.as_in_best, state.as_twin = MOST_FOR_AS_IN_BEST * random_share(state), MOST_FOR_AS_TWIN * random_share(state)


@inlined
def _place_all(order: Order, packing: Packing) -> int:
    """Returns how many pieces are in."""
    x, spaces = 0, len(packing.cartons)
    for number in range(spaces):
        carton = packing.cartons[number]
        carton.x, carton.x_end, carton.weight = x, x + order.rooms[carton.type, 0], 0.0
        carton.y_end, carton.z_end, x = order.rooms[carton.type, 1], order.rooms[carton.type, 2], carton.x_end + 1
        open_room(carton, packing.spaces[number])
        packing.spaces[number].rank = number
    for placed in range(len(packing.pieces) - 1):
        piece = packing.pieces[placed]
        if not _choose_place(order, packing, spaces, placed):
            return placed
        packing.cartons[piece.carton].weight += order.weights[piece.item]
        least = piece.least_width, piece.least_height, piece.least_length
        spaces = carve(packing.spaces, spaces, piece, least, True).end
    return len(packing.pieces) - 1


@inlined
def _choose_place(order: Order, packing: Packing, spaces: int, placed: int) -> bool:
    """Gives the next piece its best space and orientation, if it has any."""
    state, piece, least_cost = packing.state, packing.pieces[placed], NO_PLACE
    twin_way = -1
    for index in range(placed):
        if packing.pieces[index].item == piece.item:
            twin_way = packing.pieces[index].way
    for index in range(spaces):
        space = packing.spaces[index]
        carton = packing.cartons[int(space.rank)]
        if carton.weight + order.weights[piece.item] > order.payloads[carton.type]:
            continue
        for way in range(order.first_way[piece.item], order.first_way[piece.item + 1]):
            width, height, length = order.sizes[way, 0], order.sizes[way, 1], order.sizes[way, 2]
            x, y, z = space.x, space.y, space.z
            fits = (x + width <= space.x_end) & (y + height <= space.y_end) & (z + length <= space.z_end)
            if not (fits & order.allowed[carton.type, way]):
                continue
            needed = float(width) * length * min(state.support + ROUNDING, 1.0)
            on_ledge = float(min(width, space.ledge_x_end - space.ledge_x))
            on_ledge *= min(length, space.ledge_z_end - space.ledge_z)
            if on_ledge < needed:
                continue
            cost = _cost(state, carton, space, piece, (width, height, length), on_ledge)
            cost -= state.as_in_best * (way == piece.best_way) + state.as_twin * (way == twin_way)
            if cost - state.level < least_cost and _has_top_at(packing.pieces, placed, y + height):
                cost -= state.level
            if cost >= least_cost:
                continue
            # In the space's corner if that is borne, or else in the corner of the tops that form its floor.
            if y and _area_borne(packing.pieces, placed, x, y, z, width, length) < needed:
                x, z = min(space.ledge_x, space.x_end - width), min(space.ledge_z, space.z_end - length)
                if _area_borne(packing.pieces, placed, x, y, z, width, length) < needed:
                    continue
            piece.x, piece.y, piece.z, piece.carton, least_cost = x, y, z, int(space.rank), cost
            piece.x_end, piece.y_end, piece.z_end, piece.way = x + width, y + height, z + length, way
    return least_cost < NO_PLACE


@inlined
def _cost(
    state: Record, carton: Record, space: Record, piece: Record, size: tuple[int, int, int], on_ledge: float
) -> float:
    across, up, along = 1 / (carton.x_end - carton.x), 1 / carton.y_end, 1 / carton.z_end
    wide, high, long = space.x_end - space.x, space.y_end - space.y, space.z_end - space.z
    spare_x, spare_y, spare_z = wide - size[0], high - size[1], long - size[2]
    cost = state.x * (space.x - carton.x + size[0]) * across + state.z * (space.z + size[2]) * along
    cost += (state.y * (space.y + size[1]) + state.flat * size[1]) * up + state.noise * random_share(state)
    cost += state.snug * (math.sqrt(spare_x * across) + math.sqrt(spare_y * up) + math.sqrt(spare_z * along))
    cost += state.tight * wide * across * high * up * long * along
    # Gaps beside it that no later piece can use.
    waste = (spare_x < piece.least_width) * spare_x * across + (spare_y < piece.least_height) * spare_y * up
    cost += state.waste * (waste + (spare_z < piece.least_length) * spare_z * along)
    ledge = float(space.ledge_x_end - space.ledge_x) * (space.ledge_z_end - space.ledge_z)
    return float(cost + state.ledge * (space.y > 0) * (1 - on_ledge / ledge))


@inlined
def _has_top_at(pieces: Records, placed: int, y: int) -> bool:
    has_top = False
    for index in range(placed):
        has_top |= pieces[index].y_end == y
    return has_top


@inner
def _area_borne(pieces: Records, placed: int, x: int, y: int, z: int, width: int, length: int) -> float:
    area = 0.0
    for index in range(placed):
        top = pieces[index]
        if top.y_end == y:
            across, along = min(x + width, top.x_end) - max(x, top.x), min(z + length, top.z_end) - max(z, top.z)
            area += float(max(across, 0)) * max(along, 0)
    return area
