"""Each rule, under each method, on a job whose best plan is plain and differs from the one without the rule.

`planned` has the checker vouch for the rule. These tests add that keeping it costs no more cargo than it must.
"""

from itertools import product

import pytest

from engine import METHODS
from tests.engine.loading import (
    at,
    blocks,
    box,
    container_ids,
    end,
    extent,
    holding,
    job_of,
    left_over,
    placed,
    placements,
    planned,
)

# Two cubes across, three along and four high.
HOLD = box("hold", 30, 20, 40, count=1)
SHAFT = box("shaft", 10, 10, 40, count=1)
TRAILER = box("trailer", 13600, 2450, 2700, kind="road", max_weight=24000, count=1)


def cubes(name="A", quantity=30, **fields):
    return box(name, 10, 10, 10, quantity=quantity, weight=10) | fields


def bottom_to_top(plan):
    return [each["item"] for each in sorted(placements(plan), key=lambda each: each["y"])]


@pytest.fixture(params=METHODS)
def solve(request):
    return lambda *parts, **sections: planned(job_of(*parts, **sections), request.param, effort=40)


ONE_ITEM = {
    "no rule": ({}, {}, 24),
    "floor_only": ({}, {"floor_only": True}, 6),
    "no_top": ({}, {"no_top": True}, 6),
    "max_layers_above": ({}, {"max_layers_above": 2}, 18),
    "max_stack_height": ({}, {"max_stack_height": 39}, 18),
    "max_load": ({}, {"max_load": 10}, 12),
    "max_load of 0": ({}, {"max_load": 0, "weight": 0}, 6),
    "fragile": ({}, {"fragile": True}, 6),
    "gap": ({"length": 34, "width": 22}, {"gap": 2}, 24),
    "gap too wide": ({"length": 34, "width": 22}, {"gap": 3}, 8),
    "max": ({"count": None}, {"quantity": "max"}, 24),
    "max_weight": ({"max_weight": 170}, {}, 17),
    "clearance": ({"clearance": {"walls": 5, "roof": 10, "door": 10}}, {}, 6),
    "obstacles": ({"obstacles": [{"x": 0, "y": 0, "z": 10, "width": 10, "height": 10, "length": 10}]}, {}, 20),
    "hanging obstacle": ({"obstacles": [{"x": 0, "y": 30, "z": 0, "width": 20, "height": 10, "length": 10}]}, {}, 22),
}


@pytest.mark.parametrize("rule", ONE_ITEM)
def test_as_many_cubes_as_the_rule_allows(solve, rule):
    hold, item, expected = ONE_ITEM[rule]
    assert placed(solve(HOLD | hold, cubes(**item))) == {"A": expected}


@pytest.mark.parametrize(
    ("rotation", "expected"), [("fixed", 0), ("upright", 0), (["width"], 0), (["length"], 2), ("any", 2)]
)
def test_a_piece_stands_on_end_only_if_it_may(solve, rotation, expected):
    assert len(placements(solve(SHAFT, box("A", 20, 10, 10, quantity=2, rotation=rotation)))) == expected


@pytest.mark.parametrize(("rotation", "expected"), [("fixed", 0), ("upright", 2)])
def test_a_piece_turns_only_if_it_may(solve, rotation, expected):
    assert len(placements(solve(HOLD, box("A", 10, 30, 40, quantity=2, rotation=rotation)))) == expected


def test_a_piece_lies_down_to_pass_the_door(solve):
    plan = solve(HOLD | {"door": {"width": 20, "height": 10}}, box("A", 10, 10, 30, quantity=8, rotation="any"))
    assert [each["height"] for each in placements(plan)] == [10] * 8


def test_min_support_decides_whether_a_slab_may_overhang(solve):
    parts = SHAFT, box("post", 8, 10, 10, floor_only=True), box("slab", 10, 10, 5)
    assert not solve(*parts)["unplaced"]
    assert left_over(solve(*parts, rules={"min_support": 0.8})) == {"slab": 1}


@pytest.mark.parametrize("rule", [{"no_top": True}, {"fragile": True}, {"max_layers_above": 0}, {"max_load": 9}])
def test_what_bears_nothing_goes_on_top(solve, rule):
    assert bottom_to_top(solve(SHAFT, cubes("glass", 1, height=20, **rule), cubes("A", 2))) == ["A", "A", "glass"]


def test_floor_only_goes_first_however_small(solve):
    assert bottom_to_top(solve(SHAFT, cubes("A", 1, height=30), cubes("motor", 1, floor_only=True))) == ["motor", "A"]


def test_what_stacks_only_with_its_own_kind_shares_no_stack(solve):
    plan = solve(SHAFT, cubes("crate", 3, own_kind_only=True), cubes("A", 1, height=5))
    assert bottom_to_top(plan) == ["crate"] * 3


def test_a_stack_height_holds_for_what_is_put_on_top(solve):
    plan = solve(SHAFT, cubes("base", 1, height=15, floor_only=True, max_stack_height=35), cubes("A", 3, height=7))
    assert bottom_to_top(plan) == ["base", "A", "A"]


@pytest.mark.parametrize(("tolerance", "left"), [(2, {}), (1.9, {"plank": 1})])
def test_a_plank_lies_across_tops_that_are_nearly_level(solve, tolerance, left):
    posts = cubes("A", 1, height=20, floor_only=True), cubes("B", 1, height=18, floor_only=True, max_load=5)
    plank = box("plank", 20, 10, 5, weight=10)
    assert (
        left_over(solve(box("row", 20, 10, 25, count=1), *posts, plank, rules={"level_tolerance": tolerance})) == left
    )


def test_light_goes_on_heavy(solve):
    items = cubes("foam", 1, height=20, weight=1), cubes("lead", 1, height=5, weight=90), cubes("wood", 1, height=15)
    assert bottom_to_top(solve(SHAFT, *items, rules={"light_on_heavy": True})) == ["lead", "wood", "foam"]


def test_the_larger_of_two_gaps_holds_and_not_their_sum(solve):
    plan = solve(box("row", 25, 10, 10, count=1), cubes("A", 1, gap=3), cubes("B", 1, gap=5))
    assert [each["z"] for each in placements(plan)] == [0, 15]


def test_priority_wins_over_fill(solve):
    assert placed(solve(SHAFT, cubes("bulk", 1, height=40), cubes("urgent", 1, priority=1))) == {"urgent": 1}


def test_lower_priorities_fill_what_is_left(solve):
    plan = solve(HOLD, cubes("low", priority=-1), cubes("usual", 10), cubes("urgent", 10, priority=5))
    assert placed(plan) == {"urgent": 10, "usual": 10, "low": 4}


def test_stops_come_off_in_turn(solve):
    plan = solve(HOLD, cubes("first", 8, stop=1), cubes("last", 8), cubes("second", 8, stop=2))
    assert not plan["unplaced"]
    assert not any(blocks(*pair) for pair in product(placements(plan, "last"), placements(plan, "first")))


def test_groups_stay_whole_at_the_cost_of_a_container(solve):
    plan = solve(HOLD | {"count": None}, *(cubes(name, 16, group=name) for name in "ABC"))
    assert [len(loaded["placements"]) for loaded in plan["containers"]] == [16, 16, 16]


def test_a_group_that_does_not_fit_leaves_its_room_to_others(solve):
    items = cubes("big", 20, group="1", priority=1), cubes("A", 3, group="2"), cubes("B", 3, group="2")
    assert placed(solve(HOLD, *items, cubes("loose", 4))) == {"big": 20, "loose": 4}


def test_separate_classes_get_a_container_each_and_share_with_others(solve):
    items = [cubes(name, 16, **{"class": name}) for name in ("food", "toxic", "dry")]
    plan = solve(HOLD | {"count": None}, *items, rules={"separate": [["food", "toxic"]]})
    assert (container_ids(plan), plan["unplaced"]) == (["hold", "hold"], [])


def test_max_fills_up_the_containers_that_the_others_need(solve):
    plan = solve(HOLD | {"count": None}, cubes("filler", "max", priority=9), cubes("A", 30))
    assert (placed(plan), plan["unplaced"]) == ({"A": 30, "filler": 18}, [])


def test_the_load_is_built_around_a_pin(solve):
    pin = at(cubes("pin"), x=10, z=10)
    plan = solve(HOLD, cubes("pin", 1), cubes(), pinned=[holding(HOLD, pin)])
    assert (placements(plan, "pin"), placed(plan)["A"]) == ([pin], 23)


def test_balance_brings_a_part_load_to_the_middle(solve):
    plan = solve(box("C", 100, 60, 10, balance={"length": 0.02, "width": 0.02}, count=1), cubes(quantity=7))
    centre = plan["containers"][0]["summary"]["centre_of_gravity"]
    assert not plan["unplaced"]
    assert 48 <= centre["z"] <= 52
    assert 28.8 <= centre["x"] <= 31.2


def test_balance_reorders_a_load_that_cannot_slide(solve):
    row = box("row", 50, 10, 10, balance={"length": 0.02}, count=1)
    plan = solve(row, cubes("lead", 1, weight=500), cubes("foam", 4, weight=1))
    assert [each["item"] for each in placements(plan)] == ["foam", "foam", "lead", "foam", "foam"]


def test_twelve_heavy_pallets_leave_the_front_wall_to_spare_the_drive_axle(solve):
    pallets = box("pallet", 1200, 800, 1500, quantity=12, weight=1000, no_top=True)
    axles = [{"position": 1620, "max_load": 9280}, {"position": 9320, "max_load": 19000}]
    at_the_wall = solve(TRAILER, pallets)["containers"][0]["summary"]["centre_of_gravity"]["z"]
    assert 12000 * (9320 - at_the_wall) / (9320 - 1620) > 9280
    plan = solve(TRAILER | {"axles": axles}, pallets)
    front, rear = (axle["load"] for axle in plan["containers"][0]["summary"]["axles"])
    assert placed(plan) == {"pallet": 12}
    assert front <= 9280
    assert front + rear == pytest.approx(12000)


@pytest.mark.parametrize(("compact", "axis", "expected"), [("length", "z", 10), ("height", "y", 10)])
def test_both_compact_modes(solve, compact, axis, expected):
    pieces = placements(solve(HOLD, cubes(quantity=6), options={"compact": compact}))
    assert (len(pieces), extent(pieces, axis)) == (6, expected)


def test_decimals_are_exact(solve):
    plan = solve(box("C", 0.3, 0.7, 2.1, count=1), box("A", 0.1, 0.7, 0.7, quantity=10, rotation="fixed"))
    assert {(each["z"], each["y"]) for each in placements(plan)} == set(product((0, 0.1, 0.2), (0, 0.7, 1.4)))
    assert max(end(each, "z") for each in placements(plan)) == 0.3


def test_a_millionth_too_long_does_not_fit(solve):
    hold = box("C", 96, 40, 40, count=1)
    assert placed(solve(hold, box("A", 48, 40, 40, quantity=2), units={"length": "in"})) == {"A": 2}
    assert placed(solve(hold, box("A", 48.000001, 40, 40, quantity=2), units={"length": "in"})) == {"A": 1}
