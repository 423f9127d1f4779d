"""Nests, staggered rows and grooves: what the checker takes, what the search finds, and how they are secured."""

import pytest

import engine
from benchmarks.random_jobs import random_dock_job, with_shapes
from tests.engine.loading import at, box, holding, job_of, placed, placements, planned, problems_of
from tests.engine.test_checker import HAIR, HOLD, A, broken

TWENTY = box("20", 5898, 2352, 2393, kind="sea", door={"width": 2340, "height": 2280}, max_weight=28180)
FORTY = TWENTY | {"id": "40", "length": 12032}
HIGH_CUBE = FORTY | {"height": 2698, "door": {"width": 2340, "height": 2585}}
CHAIR = box("chair", 560, 540, 820, weight=3, nesting=740)
STAGGER = {"stagger": True}
DOCK = STAGGER | {"light_on_heavy": 3, "stack_strength": 1.5, "reach": 800, "level_tolerance": 10}
TRIP = {"modes": ["road", "sea_c"], "friction": 0.45}


def cylinder(name, diameter, height, **fields):
    return box(name, diameter, diameter, height, shape="cylinder", **fields)


TRAY = box("tray", 20, 10, 10, weight=10, nesting=8)
DRUM = cylinder("drum", 10, 20, weight=10)
PIPE, LYING = cylinder("pipe", 10, 50, weight=10, rotation="any"), {"height": 10, "length": 50}


def test_a_piece_sinks_into_its_own_kind_by_exactly_its_nesting():
    assert not broken((TRAY, 0, 0, 0), (TRAY, 0, 2, 0), (TRAY, 0, 4, 0), (A, 0, 14, 0))
    assert broken((TRAY, 0, 0, 0), (TRAY, 0, 2 - HAIR, 0)) == {"overlap"}
    assert "min_support" in broken((TRAY, 0, 0, 0), (TRAY, 0, 2 + HAIR, 0))
    assert broken((TRAY, 0, 2, 0), (TRAY, 0, 0, 0)) == {"order"}


def test_only_like_pieces_nest_that_are_upright_and_in_line():
    loose, on_its_side = TRAY | {"rotation": "any"}, {"height": 20, "length": 10}
    assert broken((TRAY, 0, 0, 0), (TRAY, HAIR, 2, 0)) == {"overlap"}
    assert broken((TRAY, 0, 0, 0), (TRAY | {"id": "other"}, 0, 2, 0)) == {"overlap"}
    assert broken((TRAY, 0, 0, 0), (TRAY, 0, 2, 0, {"width": 20, "length": 10})) == {"overlap"}
    assert broken((loose, 0, 0, 0, on_its_side), (loose, 0, 12, 0, on_its_side)) == {"overlap"}


@pytest.mark.parametrize(
    ("rule", "kept", "passed"),
    [("max_load", 20, 19.9), ("max_layers_above", 2, 1), ("max_stack_height", 14, 14 - HAIR), ("no_top", False, True)],
)
def test_the_rules_on_stacking_hold_in_a_nest(rule, kept, passed):
    assert not broken(*((TRAY | {rule: kept}, 0, y, 0) for y in (0, 2, 4)))
    assert broken(*((TRAY | {rule: passed}, 0, y, 0) for y in (0, 2, 4))) == {rule}


def test_parallel_cylinders_take_their_circles_and_only_under_the_rule():
    assert not broken((DRUM, 0, 0, 0), (DRUM, 6, 0, 8), **STAGGER)
    assert broken((DRUM, 0, 0, 0), (DRUM, 6, 0, 8 - HAIR), **STAGGER) == {"overlap"}
    assert broken((DRUM, 0, 0, 0), (DRUM, 6, 0, 8)) == {"overlap"}
    assert broken((DRUM, 0, 0, 0), (A, 9, 0, 9), **STAGGER) == {"overlap"}
    assert broken((DRUM, 0, 0, 0), (PIPE, 9, 0, 9, LYING), **STAGGER) == {"overlap"}
    assert not broken((cylinder("reel", 30, 20), 0, 0, 0), (DRUM, 22, 0, 26), **STAGGER)
    assert broken((cylinder("reel", 30, 20), 0, 0, 0), (DRUM, 22, 0, 26 - HAIR), **STAGGER) == {"overlap"}


def test_a_pipe_lies_in_a_groove_that_it_touches_on_both_sides():
    def stack(*corners, **setting):
        return broken(*((PIPE, x, y, 0, LYING) for x, y in corners), **setting, **STAGGER)

    assert not stack((10, 0), (22, 0), (16, 8))
    assert not stack((10, 0), (22, 0), (16, 8.01))
    assert "min_support" in stack((10, 0), (22, 0), (16, 8.02))
    assert "min_support" in stack((10, 0), (16, 8))
    assert not stack((6, 0), (0, 8))
    assert "min_support" in stack((6.011, 0), (0.011, 8))
    assert "min_support" in stack((6, 0), (0, 8), hold={"walls": {"side": 0}})
    assert "min_support" in stack((6, 0), (0, 8), hold={"kind": "pallet"})


def test_a_pipe_hands_half_its_weight_to_each_side_of_its_groove():
    for max_load, rules in ((5, set()), (4.9, {"max_load"})):
        pipes = ((PIPE | {"max_load": max_load}, x, y, 0, LYING) for x, y in ((10, 0), (22, 0), (16, 8)))
        assert broken(*pipes, **STAGGER) == rules


def test_a_forklift_passes_a_staggered_neighbour():
    drum, room = DRUM | {"handling": "forklift"}, {"lift": 0, "reach": 0}
    zigzag = (drum, 0, 0, 0), (drum, 12, 0, 0), (drum, 6, 0, 8)
    assert not broken(*zigzag, hold={"width": 22}, forklift=room | {"side": 2}, **STAGGER)
    assert broken(*zigzag, hold={"width": 22}, forklift=room | {"side": 2 + HAIR}, **STAGGER) == {"forklift"}


def test_impossible_nestings_and_axes_are_refused_by_their_field():
    assert list(problems_of(engine.parse_job, job_of(HOLD, TRAY | {"nesting": 10}))) == ["items[0].nesting"]
    job = engine.parse_job(job_of(HOLD, DRUM, rules=STAGGER))
    assert not engine.check_plan(job, {"containers": [holding(HOLD, at(DRUM, axis="y"))]})
    plan = {"containers": [holding(HOLD, at(DRUM, axis="z"))]}
    assert list(problems_of(lambda: engine.check_plan(job, plan))) == ["containers[0].placements[0].axis"]


@pytest.mark.parametrize(
    ("container", "item", "as_boxes", "in_pattern"),
    [
        (TWENTY, cylinder("drum", 595, 880, weight=200), 54, 72),
        (FORTY, cylinder("reel", 1250, 1500, weight=1300), 9, 18),
        (FORTY, cylinder("pipe", 219, 11800, weight=150, rotation="any"), 100, 120),
        (HIGH_CUBE, CHAIR, 264, 2112),
        (FORTY, cylinder("drum", 585, 2000), 80, 83),
        # Circles in a square: five need 2.414 diameters, and no straight or hexagonal rows give that.
        (box("tray", 241.5, 241.5, 50), cylinder("can", 100, 50), 4, 5),
        (box("bin", 460, 160, 100), cylinder("pail", 100, 60, nesting=50), 4, 25),
    ],
)
def test_a_pattern_takes_more_than_boxes_would(container, item, as_boxes, in_pattern):
    item |= {"quantity": "max"}
    plan = planned(job_of(container, item, rules=STAGGER), effort=2)
    assert len(placements(plan)) == in_pattern
    assert plan["containers"][0]["summary"]["fill"] <= 1
    assert len(placements(planned(job_of(container, item | {"nesting": 0}), effort=2))) == as_boxes


@pytest.mark.parametrize("method", engine.METHODS)
def test_every_method_nests_and_staggers_and_the_bound_allows_for_it(method):
    cargo = cylinder("drum", 610, 1500, quantity=56, weight=100), CHAIR | {"quantity": 200}
    plan = planned(job_of(FORTY, *cargo, rules=STAGGER), method, effort=3)
    assert len(plan["containers"]) == plan["search"]["bound"]["containers"] == 1
    assert {each.get("axis") for each in placements(plan, "drum")} == {"y"}


def test_two_reels_that_pass_each_other_only_as_circles_are_not_proved_to_need_two_containers():
    plan = planned(job_of(box("van", 180, 160, 100), cylinder("reel", 100, 90, quantity=2), rules=STAGGER), effort=3)
    assert len(plan["containers"]) == plan["search"]["bound"]["containers"] == 1


def test_drums_of_several_items_share_a_pattern_and_carry_cartons():
    drums = [
        cylinder(name, 610, 880, quantity=24, weight=weight)
        for name, weight in zip("ABC", (220, 200, 180), strict=True)
    ]
    carton = box("carton", 600, 400, 400, quantity=30, weight=10)
    plan = planned(job_of(TWENTY | {"count": 1}, *drums, carton, rules=STAGGER), effort=3)
    assert not plan["unplaced"]


def test_cans_are_staggered_and_trays_nested_on_their_pallets():
    pallet = {"id": "P", "length": 1200, "width": 1000, "deck_height": 144, "max_height": 500}
    cans, trays = cylinder("can", 230, 300, quantity=21), box("tray", 600, 500, 100, quantity=104, nesting=90)
    job = job_of(TWENTY, cans | {"pallet": "P"}, trays | {"pallet": "P"}, pallets=[pallet], rules=STAGGER)
    assert [len(build["placements"]) for build in planned(job, effort=3)["pallets"]] == [21, 104]


@pytest.mark.parametrize(
    "item",
    [
        cylinder("reel", 1250, 1500, quantity=18, weight=1300, handling="forklift"),
        cylinder("drum", 610, 880, quantity=150, weight=100),
        CHAIR | {"quantity": 400, "max_load": 100},
    ],
    ids=lambda item: item["id"],
)
def test_a_patterned_load_is_secured_with_few_means(item):
    [loaded] = planned(job_of(FORTY, item, rules=DOCK, transport=TRIP), effort=2)["containers"]
    assert not loaded["securing_report"]["unsecured"]
    assert len(loaded["securing"]) <= 6


def test_pipes_between_curtains_lie_in_a_chocked_pyramid():
    trailer = box("trailer", 7000, 2450, 2600, kind="road", walls={"side": 0}, max_weight=24000)
    pipes = cylinder("pipe", 400, 6000, quantity=15, weight=300, rotation="any", handling="crane")
    [loaded] = planned(job_of(trailer, pipes, rules=DOCK, transport={"modes": ["road"]}), effort=1)["containers"]
    on_floor = [number for number, each in enumerate(loaded["placements"]) if each["y"] == 0]
    assert [means["pieces"] for means in loaded["securing"] if means["material"] == "chocks"] == [on_floor]
    assert all(each["y"] % 400 for each in loaded["placements"] if each["y"])


def test_a_deck_whose_payload_is_used_up_takes_no_nest():
    decks = [{"y": y, "z": 0, "length": 100, "height": 50} for y in (0, 50)]
    plan = planned(job_of(HOLD | {"decks": decks, "max_weight": 30}, TRAY | {"quantity": 6}), effort=1)
    assert [len(loaded["placements"]) for loaded in plan["containers"]] == [3, 3]


def test_staggered_rows_hide_no_void_at_the_door():
    reels = cylinder("reel", 1250, 1500, quantity=30)
    job = job_of(FORTY | {"length": 10000, "width": 1900, "door": None, "count": 1}, reels, rules=STAGGER)
    [loaded] = planned(job, effort=1)["containers"]
    [warning] = loaded["warnings"]
    along = next(void for void in warning["params"]["voids"] if void["code"] == "void_along")
    assert along["params"]["length"] >= loaded["summary"]["free_length"] > 150


def test_a_pinned_pattern_stays_and_the_rest_is_added():
    job = job_of(FORTY | {"count": 1}, cylinder("reel", 1250, 1500, quantity=17), rules=STAGGER)
    pins = placements(planned(job, effort=2))[:4]
    plan = planned(job | {"pinned": [holding(FORTY, *pins)]}, effort=2)
    assert placed(plan) == {"reel": 17}


@pytest.mark.parametrize("seed", [101, 102, 104, 105, 106, 108])
def test_random_shapes_under_all_rules_give_valid_plans(seed):
    job = with_shapes(random_dock_job(seed), seed)
    plan = planned(job, effort=1)
    assert plan["unplaced"] or plan["search"]["bound"]["containers"] <= len(plan["containers"])
