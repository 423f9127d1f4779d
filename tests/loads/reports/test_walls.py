"""What the sheet tells a loader to do must be the plan, in an order that can be followed."""

import random
from collections import Counter
from itertools import combinations, product

import pytest

import engine
from loads.reports.blocks import AXES, Block, X, Y, Z, block_of, joined
from loads.reports.drawing.depth import far_to_near
from loads.reports.figures import Units
from loads.reports.shipment import Shipment
from loads.reports.walls import all_blocks, growth_axis, walls_of
from loads.reports.wording import arrangement
from tests.loads.reports.shipments import EQUIPMENT, item, planned, random_shipment

SEEDS = range(40)


def pieces_of(blocks):
    return [
        Block(block.item, low, tuple(low[axis] + block.size[axis] for axis in AXES), block.size)
        for block in blocks
        for low in product(*map(block.starts, AXES))
    ]


def rests_on(upper, lower):
    return upper.low[Y] == lower.high[Y] and upper.overlaps(lower, X) and upper.overlaps(lower, Z)


@pytest.mark.parametrize("seed", SEEDS)
def test_blocks_and_walls_hold_each_piece_once_and_supports_come_first(seed):
    shipment = random_shipment(seed)
    for loaded in shipment.containers:
        overview = joined(loaded.pieces, shipment.spacings, AXES)
        steps = [block for wall in walls_of(shipment, loaded) for block in all_blocks(wall, growth_axis(loaded))]

        assert Counter(pieces_of(overview)) == Counter(pieces_of(steps)) == Counter(loaded.pieces)
        assert [pair for pair in combinations(steps, 2) if rests_on(*pair)] == []


@pytest.mark.parametrize("seed", SEEDS)
def test_no_step_walls_in_a_place_that_the_plan_fills_in_time(seed):
    shipment = random_shipment(seed)
    for loaded in (each for each in shipment.containers if each.has_door):
        steps = [block for wall in walls_of(shipment, loaded) for block in all_blocks(wall, Z)]
        step_of = {piece: number for number, block in enumerate(steps) for piece in pieces_of([block])}
        for earlier, later in combinations(loaded.pieces, 2):
            assert not earlier.goes_before(later) or step_of[earlier] <= step_of[later]


@pytest.mark.parametrize(
    ("cargo", "lines"),
    [
        ({"length": 595, "width": 595, "height": 880, "quantity": 72, "shape": "cylinder"}, 12),
        ({"length": 324, "width": 324, "height": 5800, "quantity": 30, "shape": "cylinder", "rotation": "any"}, 5),
        ({"length": 560, "width": 540, "height": 820, "quantity": 800, "nesting": 740}, 3),
    ],
)
def test_a_pattern_is_printed_in_few_lines_and_in_an_order_that_keeps_the_rules(cargo, lines):
    rules = {"stagger": True, "reach": 800}
    shipment = planned({"containers": [EQUIPMENT["20DV"]], "items": [{"id": "A"} | cargo], "rules": rules})

    [loaded] = shipment.containers
    assert sum(len(wall.blocks) for wall in walls_of(shipment, loaded)) <= lines
    assert not faults_in_the_printed_order(shipment)


def faults_in_the_printed_order(shipment):
    containers = []
    for loaded in shipment.containers:
        at_corner = {piece.low: entry for piece, entry in zip(loaded.pieces, loaded.entry["placements"], strict=True)}
        blocks = (block for wall in walls_of(shipment, loaded) for block in all_blocks(wall, Z))
        corners = (corner[::-1] for block in blocks for corner in product(*map(block.starts, (Z, Y, X))))
        containers.append({"container": loaded.equipment.id, "placements": [at_corner[corner] for corner in corners]})
    return engine.check_plan(shipment.parsed, {"containers": containers, "unplaced": shipment.plan["unplaced"]})


@pytest.mark.parametrize("seed", range(12))
def test_the_printed_order_keeps_the_rules_of_handling(seed):
    dice, handling = random.Random(seed), ("hand", "forklift")[seed % 2]
    sizes = [[dice.randrange(300, 1300, 100) for _ in range(3)] for _ in range(6)]
    job = {
        "containers": [{"id": "C", "length": 6000, "width": 2400, "height": 2400, "count": 1}],
        "items": [item(f"I{row}", *size, 12, handling=handling) for row, size in enumerate(sizes)],
        "rules": {"reach": 300, "forklift": {"side": 50, "lift": 0, "reach": 300}},
    }

    assert faults_in_the_printed_order(planned(job)) == []


def test_walls_that_repeat_are_one_step():
    pallets = item("A", 1200, 800, 1500, 30, rotation="fixed", no_top=True)
    shipment = planned({"containers": [EQUIPMENT["MEGA"]], "items": [pallets]})

    [wall] = walls_of(shipment, shipment.containers[0])

    assert (wall.repeats, [block.counts for block in wall.blocks]) == (10, [(3, 1, 1)])


@pytest.mark.parametrize(
    ("shape", "across", "up", "along", "words"),
    [
        ("box", 40, 20, 60, "long side forward"),
        ("box", 60, 20, 40, "long side across"),
        ("box", 20, 40, 60, "on its side, long side forward"),
        ("box", 60, 40, 20, "on its side, long side across"),
        ("box", 20, 60, 40, "on end, each 20 cm wide"),
        ("box", 40, 60, 20, "on end, each 40 cm wide"),
        ("cylinder", 20, 40, 60, "lying, ends to the sides"),
        ("cylinder", 60, 40, 20, "lying, end forward"),
    ],
)
def test_each_way_to_stand_has_words_of_its_own(shape, across, up, along, words):
    piece = block_of("A", {"x": 0, "y": 0, "z": 0, "width": across, "height": up, "length": along})
    job = {"containers": [EQUIPMENT["VAN"]], "items": [item("A", 60, 40, 20, shape=shape)]}
    carton = Shipment(job, {}, "").items["A"]

    assert ", ".join(arrangement(piece, carton, Units("cm", "kg", "cm", "kg"))) == words


@pytest.mark.parametrize("seed", SEEDS[:12])
def test_nothing_is_painted_over_what_stands_before_it(seed):
    def may_cover(near, far):
        """Seen from the left, from above and from the door, no plane has `near` on its far side."""
        return not (far.high[X] <= near.low[X] or near.high[Y] <= far.low[Y] or near.high[Z] <= far.low[Z])

    for loaded in random_shipment(seed).containers:
        parts = list(far_to_near(loaded.pieces))

        assert {part.block for part in parts} == set(range(len(loaded.pieces)))
        assert [pair for pair in combinations(parts, 2) if may_cover(*pair)] == []
