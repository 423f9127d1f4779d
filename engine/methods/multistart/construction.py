"""One stage of the construction: each piece in turn goes to the potential point where it is fittest."""

import math
from typing import NamedTuple

from engine.compiled import Flags, Floats, Ints, Record, inlined, inner, kernel, record_type
from engine.methods.multistart.points import add_points
from engine.placing.origins import Placer, try_piece, within_edges
from engine.placing.records import LoadState, Rules
from engine.placing.rules.admission import put_in

WORK_PER_SLICE = 4_000_000
BASE, STACKING, LAST = 1, 2, 3
NEAREST = 5
OTHER_STOP_PENALTY = -0.3

# The weights of the fitness: nearness to the front, the piece's weight, its neighbours' stops, and matching areas.
STAGE = record_type(
    number=int, front=float, heaviness=float, same_stop=float, area_match=float,
    heaviest=float, section_limit=float, stops=int, noise=int,
)  # fmt: skip


class Queue(NamedTuple):
    """The pieces of a stage in their order, and the running totals that limit them."""

    items: Ints
    best_turns: Ints
    random_turns: Ints
    placed: Flags
    drop_of_item: Ints  # 0 for the last stop, which is loaded first
    floor_left: Floats  # for each drop, in the base stage
    placed_of_drop: Ints
    section_weights: Floats
    nearest: Floats  # scratch: rows of distance and whether it is of the same stop


@kernel
def construct(rules: Rules, placer: Placer, queue: Queue, stage: Record) -> bool:
    """Works for one slice, and tells whether every piece has had its turn."""
    progress, load_state, work = placer.progress, placer.load_state, 0
    while progress.next_piece < len(queue.items) and work < WORK_PER_SLICE:
        piece = progress.next_piece
        item = queue.items[piece]
        drop = queue.drop_of_item[item]
        if stage.number != BASE or queue.floor_left[drop] > 0:
            point, way, trials = _fittest(rules, placer, queue, stage, piece)
            work += progress.origins + trials * load_state.tally.grids
            if (
                point >= 0
                and try_piece(rules, load_state, placer.origins[point], placer.ways[way])
                and put_in(rules, load_state, min(trials, 1))
            ):
                grid = load_state.grids[load_state.tally.grids - 1]
                queue.placed[piece] = True
                queue.placed_of_drop[drop] += 1
                queue.floor_left[drop] -= float(grid.width) * grid.length * (grid.y == 0)
                queue.section_weights[_section(rules, queue, grid.z + grid.length // 2)] += rules.items[item].weight
                add_points(rules, placer, grid, stage.number != BASE)
        progress.next_piece += 1
    return bool(progress.next_piece == len(queue.items))


@inlined
def _section(rules: Rules, queue: Queue, z: int) -> int:
    sections = len(queue.section_weights)
    return int(min(max((z - rules.room.z) * sections // (rules.room.z_end - rules.room.z), 0), sections - 1))


@inner
def _fittest(rules: Rules, placer: Placer, queue: Queue, stage: Record, piece: int) -> tuple[int, int, int]:
    """The point and the orientation, or -1; and how many insertions were tried. The last stage tries every way."""
    item = queue.items[piece]
    weight, first_way = rules.items[item].weight, placer.first_way[item]
    best_point, best_way, best_fitness, trials = -1, -1, -math.inf, 0
    for index in range(placer.progress.origins):
        point = placer.origins[index]
        if point.is_deferred or point.refused == item or (stage.number == BASE and point.y > 0):
            continue
        fits_no_way = True
        for turn in range(placer.first_way[item + 1] - first_way):
            way = placer.ways[first_way + turn]
            if not within_edges(point, way):
                continue
            is_offered = stage.number == LAST or turn == queue.best_turns[piece] or turn == queue.random_turns[piece]
            has_section_room = (
                queue.section_weights[_section(rules, queue, point.z + way.length // 2)] + weight <= stage.section_limit
            )
            # Equal fitness is decided by chance, and the best orientation wins over the random one.
            stage.noise = stage.noise * 6364136223846793005 + 1442695040888963407
            fitness = _fitness(rules, stage, point, way, weight) + 1e-9 * (stage.noise >> 44) / 2**19
            fitness += 1e-6 * (turn == queue.best_turns[piece])
            if not is_offered or not has_section_room or fitness + stage.same_stop <= best_fitness:
                fits_no_way = False
                continue
            trials += 1
            if try_piece(rules, placer.load_state, point, way):
                fits_no_way = False
                fitness += stage.same_stop * _same_stop_share(rules, placer.load_state, queue, stage, item)
                if fitness > best_fitness:
                    best_point, best_way, best_fitness = index, first_way + turn, fitness
        if fits_no_way:
            point.refused = item
    return best_point, best_way, trials


@inlined
def _fitness(rules: Rules, stage: Record, point: Record, way: Record, weight: float) -> float:
    """All but the neighbours' term. Above the base, a heavy piece is fitter the lower it is."""
    room, heaviness = rules.room, weight / stage.heaviest
    fitness = stage.front * (1 - (point.z - room.z) / (room.z_end - room.z))
    if stage.number == BASE:
        return float(fitness + stage.heaviness * heaviness)
    match = (
        1.0
        if point.y == 0 or point.base_area == 0
        else max(1 - abs(float(way.width) * way.length / point.base_area - 1), 0.0)
    )
    return float(
        fitness + stage.heaviness * heaviness * (1 - (point.y + way.height / 2) / room.y_end) + stage.area_match * match
    )


@inner
def _same_stop_share(rules: Rules, load_state: LoadState, queue: Queue, stage: Record, item: int) -> float:
    """For the staged piece: the share of its nearest neighbours that get off at its stop."""
    drop = queue.drop_of_item[item]
    if stage.stops == 1 or queue.placed_of_drop[drop] < NEAREST:
        return float(1 - drop / stage.stops)
    piece, nearest = load_state.grids[load_state.tally.grids], queue.nearest
    for row in range(NEAREST):
        nearest[row, 0] = math.inf
    for other in load_state.grids[: load_state.tally.grids]:
        distance = float(other.x + other.x_end - piece.x - piece.x_end) ** 2
        distance += float(other.y + other.y_end - piece.y - piece.y_end) ** 2
        distance += float(other.z + other.z_end - piece.z - piece.z_end) ** 2
        row = NEAREST
        while row and nearest[row - 1, 0] > distance:
            nearest[row, 0], nearest[row, 1] = nearest[row - 1, 0], nearest[row - 1, 1]
            row -= 1
        nearest[row, 0], nearest[row, 1] = distance, rules.items[other.item].stop == rules.items[item].stop
    alike = 0.0
    for row in range(NEAREST):
        alike += nearest[row, 1]
    return alike / NEAREST if alike else OTHER_STOP_PENALTY
