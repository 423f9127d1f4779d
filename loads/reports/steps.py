"""The loading sheet's steps as data, so that the page and the paper cut a load into the same walls."""

from collections import defaultdict
from itertools import product

from loads.reports.blocks import AXES, Block, Triple
from loads.reports.figures import counted
from loads.reports.shipment import Json, Loaded, Shipment
from loads.reports.walls import Wall, all_blocks, growth_axis, walls_of
from loads.reports.wording import arrangement, handling, whereabouts

# The indices of the placements that are alike and at one place: more than one only where an edit has broken a rule.
Places = dict[tuple[str, Triple, Triple], list[int]]


def steps_of(shipment: Shipment, loaded: Loaded) -> Json:
    """Each placement is in exactly one block of one wall."""
    places: Places = defaultdict(list)
    for index, piece in enumerate(loaded.pieces):
        places[piece.item, piece.low, piece.size].append(index)
    items = {
        item.fields["id"]: {"letter": item.letter, "handling": handling(item, shipment.units)}
        for item, _ in shipment.cargo_of(loaded)
    }
    return {
        "items": items,
        "steps": [_step(shipment, loaded, wall, places) for wall in walls_of(loaded, shipment.gaps)],
    }


def step_heading(loaded: Loaded, wall: Wall) -> tuple[str, str]:
    """`Walls 3 to 5`, and `3 alike, 24 pieces in each`."""
    count = counted(sum(block.pieces for block in wall.blocks), "piece")
    if wall.repeats == 1:
        return f"{_noun(loaded)} {wall.number}", count
    numbers = f"{wall.number} to {wall.number + wall.repeats - 1}"
    return f"{_noun(loaded)}s {numbers}", f"{wall.repeats} alike, {count} in each"


def _noun(loaded: Loaded) -> str:
    return "Wall" if loaded.has_door else "Layer"


def _step(shipment: Shipment, loaded: Loaded, wall: Wall, places: Places) -> Json:
    title, count = step_heading(loaded, wall)
    axis = growth_axis(loaded)
    every, each = all_blocks(wall, axis), len(wall.blocks)
    repeats = [every[first : first + each] for first in range(0, len(every), each)]
    return {
        "title": title,
        "span": loaded.tape.span(wall.start, wall.end),
        "count": count,
        "lines": [_line(shipment, loaded, block) for block in wall.blocks],
        "walls": [
            {
                "title": f"{_noun(loaded)} {number}",
                "span": loaded.tape.span(min(b.low[axis] for b in blocks), max(b.high[axis] for b in blocks)),
                "blocks": [_take_pieces(block, places) for block in blocks],
            }
            for number, blocks in enumerate(repeats, wall.number)
        ],
    }


def _line(shipment: Shipment, loaded: Loaded, block: Block) -> Json:
    item = shipment.items[block.item]
    front, left, base = whereabouts(block, loaded)
    return {
        "item": block.item,
        "pieces": block.pieces,
        "arrangement": arrangement(block, item, shipment.units),
        "front": front,
        "left": left,
        "base": base,
    }


def _take_pieces(block: Block, places: Places) -> list[int]:
    corners = product(*(block.starts(axis) for axis in AXES))
    return sorted(places[block.item, (x, y, z), block.size].pop() for x, y, z in corners)
