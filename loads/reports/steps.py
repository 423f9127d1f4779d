"""A container's loading steps, with the securing that belongs to each. Sheet and screen show the same ones."""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from engine.messages import in_language, sentence
from loads.reports.blocks import AXES, Block, Triple, X, Y, Z, joined
from loads.reports.securing import Means, Strap
from loads.reports.shipment import Json, Loaded, Shipment
from loads.reports.walls import MOST_BLOCKS, Wall, all_blocks, growth_axis, walls_of
from loads.reports.wording import alarm, arrangement, handling, way_in, whereabouts

# Beyond this many lines, neighbouring walls of cartons share a step wherever their blocks run on.
MOST_LINES_WALL_BY_WALL = 40
MOST_STEPS_JOINED = 16


class Ongoing(NamedTuple):
    """A means that was begun at an earlier wall, and grows with this repeat of a step's wall."""

    repeat: int
    means: Means
    straps: list[Strap]


@dataclass
class Step:
    """`placements` has their indexes for each repeat of the wall and each of its blocks."""

    wall: Wall
    placements: list[list[list[int]]]
    before: list[Means] = field(default_factory=list)
    after: list[tuple[int, Means]] = field(default_factory=list)  # with the repeat that it follows, from 0
    ongoing: list[Ongoing] = field(default_factory=list)
    straps_under: list[tuple[Means, list[Strap]]] = field(default_factory=list)  # half loops, laid before its cargo

    @property
    def pieces(self) -> list[int]:
        return [piece for blocks in self.placements for block in blocks for piece in block]


def loading_steps(shipment: Shipment, loaded: Loaded) -> list[Step]:
    """Each placement is in exactly one block of one step. A container with decks has its steps in those."""
    if loaded.holds:
        return []
    steps = _steps(loaded, walls_of(shipment, loaded))
    if loaded.has_door and sum(len(step.wall.blocks) for step in steps) > MOST_LINES_WALL_BY_WALL:
        return _steps(loaded, _fewest_lines(shipment, steps))
    return steps


def _steps(loaded: Loaded, walls: list[Wall]) -> list[Step]:
    # More than one placement is at a place only where an edit has broken a rule.
    at_place: dict[tuple[str, Triple, Triple], list[int]] = defaultdict(list)
    for index, piece in enumerate(loaded.pieces):
        at_place[piece.item, piece.low, piece.size].append(index)

    def take(block: Block) -> list[int]:
        corners = product(*(block.starts(axis) for axis in AXES))
        return sorted(at_place[block.item, (x, y, z), block.size].pop() for x, y, z in corners)

    steps = []
    for wall in walls:
        blocks, each = list(map(take, all_blocks(wall, growth_axis(loaded)))), len(wall.blocks)
        steps.append(Step(wall, [blocks[first : first + each] for first in range(0, len(blocks), each)]))
    if loaded.securing.means:
        _add_securing(steps, loaded)
    return steps


def _add_securing(steps: list[Step], loaded: Loaded) -> None:
    """Walls may take pieces in another order than the plan, so a means waits for all that it is to bear on by then."""
    wall_of = {
        piece: (number, repeat)
        for number, step in enumerate(steps)
        for repeat, blocks in enumerate(step.placements)
        for block in blocks
        for piece in block
    }

    def wall_after(means: Means, placement: int) -> tuple[int, int]:
        return max(wall_of[piece] for piece in (placement, *means.pieces) if piece <= placement)

    def walls_in(means: Means) -> dict[tuple[int, int], list[Strap]]:
        if not means.straps:
            return {wall_of[piece]: [] for piece in means.pieces if piece <= means.until}
        straps: dict[tuple[int, int], list[Strap]] = defaultdict(list)
        for strap in means.straps:
            straps[wall_after(means, max(strap.after, 0))].append(strap)
        return straps

    def straps_under(means: Means) -> dict[int, list[Strap]]:
        """By the step that sets the first piece on them."""
        straps: dict[int, list[Strap]] = defaultdict(list)
        for strap in means.straps:
            z = strap.points[0][Z]
            over = [piece for piece in means.pieces if loaded.pieces[piece].low[Z] <= z <= loaded.pieces[piece].high[Z]]
            straps[min(wall_of[piece] for piece in over or means.pieces)[0]].append(strap)
        return {number: laid for number, laid in straps.items() if not steps[number].wall.is_aboard}

    for means in loaded.securing.means:
        for number, laid in straps_under(means).items() if means.material == "half_loop" else ():
            steps[number].straps_under.append((means, laid))
        if means.kind == "bedding":
            steps[min(wall_of[piece] for piece in means.pieces)[0]].before.append(means)
            continue
        number, repeat = first = (0, -1) if means.after < 0 else wall_after(means, means.after)
        # What lies wholly beyond a wall cannot be reached once that wall stands.
        if means.box and loaded.has_door and repeat >= 0:
            built = [loaded.pieces[piece] for block in steps[number].placements[repeat] for piece in block]
            # A staggered wall leaves a notch ahead of some of its pieces, which they then close.
            if means.directions == ["forward"]:
                built = [piece for piece in built if piece.overlaps(means.box, X)] or built
            repeat -= means.box.high[Z] <= min(piece.low[Z] for piece in built)
        if repeat < 0:
            steps[number].before.append(means)
        else:
            steps[number].after.append((repeat, means))
        for wall, straps in walls_in(means).items() if means.until > means.after else ():
            if wall > first:
                steps[wall[0]].ongoing.append(Ongoing(wall[1], means, straps))
    for step in steps:
        # From the front, since a fence bars the way to what lies beyond it.
        step.before.sort(key=lambda means: (means.kind != "bedding", means.start))
        step.after.sort(key=lambda entry: (entry[0], entry[1].start))
        step.ongoing.sort(key=lambda entry: entry.repeat)


def reminder(loaded: Loaded, means: Means, straps: list[Strap]) -> str:
    """What a means that grows row by row needs at one step."""
    if not straps:
        return sentence("sheet_carry_on", {"kind": means.kind})
    return _of_straps("sheet_strap_now", loaded, straps)


def laying_out(loaded: Loaded, straps: list[Strap]) -> str:
    """A half loop passes under its row, so it cannot wait until the row stands."""
    return _of_straps("sheet_lay_straps", loaded, straps)


def _of_straps(code: str, loaded: Loaded, straps: list[Strap]) -> str:
    places = dict.fromkeys(loaded.tape.at(max(strap.points, key=lambda point: point[Y])[Z]) for strap in straps)
    return sentence(code, {"count": len(straps), "places": list(places)})


def _fewest_lines(shipment: Shipment, steps: list[Step]) -> list[Wall]:
    """Cuts the steps into runs, each of which becomes one, by dynamic programming over where the last run starts."""
    whole = [joined(all_blocks(step.wall, Z), shipment.spacings, (Z,), Block.goes_before) for step in steps]
    best: dict[int, tuple[int, int, Wall]] = {}  # for the first n steps: lines, start of the last run, and its wall

    def offer(start: int, end: int, wall: Wall) -> None:
        lines = len(wall.blocks) + (best[start][0] if start else 0)
        # Of equal cuts the later offer has the shorter last run, which is the easier to follow.
        if end not in best or lines <= best[end][0]:
            best[end] = lines, start, wall

    for start, first in enumerate(steps):
        offer(start, start + 1, first.wall)
        blocks = whole[start]
        for end in range(start + 1, min(start + MOST_STEPS_JOINED, len(steps))):
            if not _may_join(shipment, steps[end - 1], steps[end]):
                break
            blocks = joined([*blocks, *whole[end]], shipment.spacings, (Z, X, Y, Z), Block.goes_before)
            if len(blocks) > 2 * MOST_BLOCKS:
                break
            if len(blocks) <= MOST_BLOCKS:
                last = steps[end].wall
                reach = min(block.low[Z] for block in blocks), max(block.high[Z] for block in blocks)
                depth = last.number + last.repeats - first.wall.number
                offer(start, end + 1, Wall(first.wall.number, blocks, *reach, is_aboard=last.is_aboard, depth=depth))
    walls, end = [], len(steps)
    while end:
        _, end, wall = best[end]
        walls.append(wall)
    return walls[::-1]


def _may_join(shipment: Shipment, step: Step, following: Step) -> bool:
    """A forklift works row by row, and securing that goes in at one moment needs a step to end there."""
    by_hand = all(shipment.items[b.item].handling == "hand" for b in (*step.wall.blocks, *following.wall.blocks))
    is_interrupted = any(means.until == means.after for _, means in step.after) or any(
        means.until == means.after and repeat < following.wall.repeats - 1 for repeat, means in following.after
    )
    return by_hand and not is_interrupted and not following.before and step.wall.is_aboard == following.wall.is_aboard


def step_heading(loaded: Loaded, wall: Wall) -> tuple[str, str]:
    """`Walls 3 to 5`, and `3 alike, 24 pieces in each`."""
    code = "sheet_step_built_together" if wall.depth > 1 else "sheet_step_alike" if wall.repeats > 1 else "sheet_pieces"
    count = sentence(code, {"count": sum(block.pieces for block in wall.blocks), "repeats": wall.repeats})
    if not wall.goes_on and any(pad.high[Y] == wall.start for pad in loaded.pads):
        count = sentence("sheet_step_on_a_pad", {"pieces": count})
    return _title(loaded, wall.number, wall.repeats * wall.depth), count


def _title(loaded: Loaded, number: int, walls: int) -> str:
    of = "deck" if loaded.hold_name else "walls" if loaded.has_door else "layers"
    params = {"of": of, "deck": loaded.hold_name, "first": str(number), "last": str(number + walls - 1)}
    return sentence("sheet_step_title" if walls == 1 else "sheet_steps_title", params)


def steps_of(shipment: Shipment, loaded: Loaded) -> Json:
    """As the API gives them, in the shipment's language."""
    with in_language(shipment.language):
        return _steps_json(shipment, loaded)


def _steps_json(shipment: Shipment, loaded: Loaded) -> Json:
    securing, warning = loaded.securing, alarm(shipment)
    items = {
        item.id: {"letter": item.letter, "handling": handling(item, shipment.units, item.id in loaded.craned)}
        for item, _ in shipment.cargo_of(loaded)
    }
    nothing = [sentence("sheet_nothing_to_resecure")]
    return {
        "items": items,
        "steps": [
            _step_json(shipment, part, step)
            for part in loaded.holds or [loaded]
            for step in loading_steps(shipment, part)
        ],
        "materials": securing.materials,
        "after_stops": [{"stop": leg.stop, "lines": leg.lines or nothing} for leg in securing.stops],
        "notices": [*([warning] if warning else []), *securing.unsecured, *securing.notes],
    }


def _step_json(shipment: Shipment, loaded: Loaded, step: Step) -> Json:
    wall, axis = step.wall, growth_axis(loaded)
    title, count = step_heading(loaded, wall)
    every, each = all_blocks(wall, axis), len(wall.blocks)
    repeats = [every[first : first + each] for first in range(0, len(every), each)]
    securing = [
        *(_means_json(m, reminder(loaded, m, straps)) | {"after": repeat} for repeat, m, straps in step.ongoing),
        *(_means_json(means, means.text) | {"after": repeat} for repeat, means in step.after),
    ]
    return {
        "title": title,
        "span": loaded.tape.span(wall.start, wall.end),
        "count": count,
        "aboard": wall.is_aboard,
        "lines": [_line(shipment, loaded, block) for block in wall.blocks],
        "walls": [
            {
                "title": _title(loaded, wall.number + repeat, wall.depth),
                "span": loaded.tape.span(min(b.low[axis] for b in blocks), max(b.high[axis] for b in blocks)),
                "blocks": [[loaded.indexes[piece] for piece in block] for block in step.placements[repeat]]
                if loaded.indexes
                else step.placements[repeat],
            }
            for repeat, blocks in enumerate(repeats)
        ],
        "before": [
            *(_means_json(means, means.text) for means in step.before),
            *(_means_json(means, laying_out(loaded, straps)) for means, straps in step.straps_under),
        ],
        "securing": sorted(securing, key=lambda entry: entry["after"]),
    }


def _means_json(means: Means, text: str) -> Json:
    return {"number": means.number, "kind": means.kind, "text": text, "means": [means.number - 1]}


def _line(shipment: Shipment, loaded: Loaded, block: Block) -> Json:
    item = shipment.items[block.item]
    front, left, base = whereabouts(block, loaded)
    return {
        "item": block.item,
        "pieces": block.pieces,
        "arrangement": [*arrangement(block, item, shipment.units), *way_in(block, loaded)],
        "front": front,
        "left": left,
        "base": base,
    }
