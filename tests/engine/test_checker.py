"""Each rule with a plan that just keeps it and one that just breaks it."""

import sys
from collections import Counter
from importlib import import_module

import pytest

import engine
from engine.checker.checks import Checker
from engine.plan import LoadedContainer
from tests.engine.loading import at, box, holding, job_of, problems_of

HAIR = 0.000001
HOLD = box("hold", 100, 100, 100)
A, B, C = (box(name, 10, 10, 10, weight=10) for name in "ABC")
BRICK = box("brick", 30, 20, 10)
PLANK = box("plank", 40, 10, 10, weight=10)


def faults_of(*pieces, hold=None, **rules):
    """Of one container, whose pieces are (item, x, y, z) with extents as a fifth entry where they are turned."""
    counts = Counter(item["id"] for item, *_ in pieces)
    items = {item["id"]: item | {"quantity": counts[item["id"]]} for item, *_ in pieces}
    job = engine.parse_job(job_of(HOLD | (hold or {}), *items.values(), rules=rules))
    loaded = holding(HOLD, *(at(item, x, y, z, **dict(*turned)) for item, x, y, z, *turned in pieces))
    return engine.check_plan(job, {"containers": [loaded]})


def broken(*pieces, **setting):
    return {fault.rule for fault in faults_of(*pieces, **setting)}


def broken_by(job, *containers, unplaced=None):
    lines = [{"item": item, "quantity": count, "reason": "no room"} for item, count in (unplaced or {}).items()]
    faults = engine.check_plan(engine.parse_job(job), {"containers": list(containers), "unplaced": lines})
    return {fault.rule for fault in faults}


def tower(*items):
    return [(item, 0, 10 * level, 0) for level, item in enumerate(items)]


def along(axis, distance):
    return tuple(distance * (axis == each) for each in "xyz")


@pytest.mark.parametrize("axis", "xyz")
def test_bounds(axis):
    assert not broken((A, *along(axis, 90)), min_support=0)
    assert broken((A, *along(axis, 90 + HAIR)), min_support=0) == {"bounds"}
    assert broken((A, *along(axis, -HAIR)), min_support=0) == {"bounds"}


@pytest.mark.parametrize("axis", "xyz")
def test_overlap(axis):
    assert not broken((A, 0, 0, 0), (B, *along(axis, 10)))
    assert broken((A, 0, 0, 0), (B, *along(axis, 10 - HAIR))) == {"overlap"}


def test_overlap_of_crossing_pieces_with_no_corner_in_each_other():
    assert broken((PLANK, 15, 0, 0), (PLANK, 0, 0, 15, {"width": 40, "length": 10})) == {"overlap"}


WAYS = [(30, 20, 10), (20, 30, 10), (30, 10, 20), (10, 30, 20), (20, 10, 30), (10, 20, 30), (30, 20, 10 + HAIR)]


@pytest.mark.parametrize(
    ("rotation", "allowed"),
    [
        ("fixed", WAYS[:1]),
        ("upright", WAYS[:2]),
        ("any", WAYS[:6]),
        (["height", "width"], WAYS[:4]),
        (["length"], WAYS[4:6]),
    ],
)
def test_rotation(rotation, allowed):
    for way in WAYS:
        piece = (BRICK | {"rotation": rotation}, 0, 0, 0, dict(zip(("length", "width", "height"), way, strict=True)))
        assert broken(piece) == (set() if way in allowed else {"rotation"})


@pytest.mark.parametrize("corner", [(3 - HAIR, 0, 0), (87 + HAIR, 0, 0), (3, 86 + HAIR, 0), (3, 0, 85 + HAIR)])
def test_clearance(corner):
    setting = {"hold": {"clearance": {"walls": 3, "roof": 4, "door": 5}}, "min_support": 0}
    assert not broken((A, *map(round, corner)), **setting)
    assert broken((A, *corner), **setting) == {"clearance"}


def test_door():
    assert not broken((BRICK, 0, 0, 0), hold={"door": {"width": 20, "height": 10}})
    assert broken((BRICK, 0, 0, 0), hold={"door": {"width": 20 - HAIR, "height": 10}}) == {"door"}
    assert broken((BRICK, 0, 0, 0), hold={"door": {"width": 20, "height": 10 - HAIR}}) == {"door"}


def test_a_piece_turns_behind_the_door_if_its_diagonal_fits_the_width():
    crosswise, door = (box("wide", 30, 40, 10), 0, 0, 0), {"width": 30, "height": 10}
    assert not broken(crosswise, hold={"door": door, "width": 50})
    assert broken(crosswise, hold={"door": door, "width": 50 - HAIR}) == {"door"}


def test_nothing_overlaps_or_rests_on_an_obstacle():
    hold = {"obstacles": [{"x": 0, "y": 0, "z": 0, "width": 20, "height": 10, "length": 20}]}
    assert not broken((A, 20, 0, 0), hold=hold)
    assert broken((A, 20 - HAIR, 0, 0), hold=hold) == {"obstacles"}
    assert not broken((A, 20, 0, 0), (B, 20, 10, 0), (C, 19, 20, 0), hold=hold)
    assert broken((A, 20, 0, 0), (B, 19, 10, 0), hold=hold) == {"obstacles"}


def test_payload_is_met_exactly_by_decimal_weights():
    pieces = tower(*[A | {"weight": 0.1}] * 3)
    assert not broken(*pieces, hold={"max_weight": 0.3})
    assert broken(*pieces, hold={"max_weight": 0.3 - HAIR}) == {"max_weight"}


@pytest.mark.parametrize(("axis", "measure"), [("x", "width"), ("z", "length")])
def test_balance(axis, measure):
    hold = {"balance": {measure: 0.05}}
    for at_limit, beyond in ((40, 40 - HAIR), (50, 50 + HAIR)):
        assert not broken((A, *along(axis, at_limit)), hold=hold)
        assert broken((A, *along(axis, beyond)), hold=hold) == {"balance"}
    assert not broken((A | {"weight": 0}, 0, 0, 0), hold=hold)


def test_balance_weighs_the_pieces():
    hold = {"balance": {"length": 0}}
    assert not broken((A | {"weight": 30}, 0, 0, 35), (B, 0, 0, 75), hold=hold)
    assert broken((A | {"weight": 30}, 0, 0, 15), (B, 0, 0, 75), hold=hold) == {"balance"}


@pytest.mark.parametrize(
    ("front", "rear", "expected"),
    [
        ({"max_load": 4, "min_load": 4}, {"max_load": 6, "min_load": 6}, set()),
        ({"max_load": 4 - HAIR}, {"max_load": 6}, {"axles"}),
        ({"max_load": 4}, {"max_load": 6 - HAIR}, {"axles"}),
        ({"max_load": 9, "min_load": 4 + HAIR}, {"max_load": 6}, {"axles"}),
    ],
)
def test_axles_share_by_the_lever_rule(front, rear, expected):
    axles = [{"position": -20} | front, {"position": 80} | rear]
    assert broken((A, 0, 0, 35), hold={"axles": axles}) == expected


def test_cargo_behind_the_rear_axle_lifts_the_front_one():
    hold = {"axles": [{"position": 0, "max_load": 99}, {"position": 80, "max_load": 99}]}
    assert not broken((A, 0, 0, 75), hold=hold)
    assert broken((A, 0, 0, 75 + HAIR), hold=hold) == {"axles"}


@pytest.mark.parametrize(("share", "kept", "too_far"), [(0.75, 2.5 - HAIR, 2.5), (0.7, 3 - HAIR, 3), (1, 0, HAIR)])
def test_support_must_be_more_than_the_share(share, kept, too_far):
    assert not broken((A, 0, 0, 0), (B, kept, 10, 0), min_support=share)
    assert broken((A, 0, 0, 0), (B, too_far, 10, 0), min_support=share) == {"min_support"}


def test_support_adds_up_over_tops_at_exactly_its_level():
    assert not broken((A, 0, 0, 0), (B, 10, 0, 0), (C, 5, 10, 0))
    assert "min_support" in broken((A, 0, 0, 0), (B | {"height": 10 - HAIR}, 10, 0, 0), (C, 5, 10, 0))


def test_pieces_float_only_where_support_is_not_checked():
    assert not broken((A, 0, HAIR, 0), min_support=0)
    assert broken((A, 0, HAIR, 0)) == {"min_support", "equilibrium"}


def test_a_piece_stands_while_its_centre_is_over_its_support():
    assert not broken((A, 0, 0, 0), (B, 5, 10, 0), min_support=0.3)
    assert broken((A, 0, 0, 0), (B, 5.01, 10, 0), min_support=0.3) == {"equilibrium"}


def test_a_staircase_topples_although_each_step_is_supported():
    steps = [(A, 2 * level, 10 * level, 0) for level in range(6)]
    assert not broken(*steps[:5])
    assert broken(*steps) == {"equilibrium"}


def test_a_counterweight_holds_an_overhang():
    def with_counterweight(weight):
        return broken((A, 0, 0, 0), (PLANK, 0, 10, 0), (B | {"weight": weight}, 0, 20, 0), min_support=0.2)

    assert not with_counterweight(20)
    assert with_counterweight(19.9) == {"equilibrium"}


@pytest.mark.parametrize("is_imported", [False, True])
def test_a_timed_proof_of_equilibrium_does_not_depend_on_what_is_imported(is_imported, monkeypatch):
    """The plank would tip B if it pressed on all its supports alike. Only the linear programme finds other forces."""
    post, plank = box("post", 15, 10, 20, weight=10), PLANK | {"weight": 500}
    pins = holding(HOLD, at(A), at(B, y=10, z=4), at(post, z=25), at(plank, y=20, z=12))
    job = engine.parse_job(job_of(HOLD, A, B, post, plank, rules={"min_support": 0.3}, pinned=[pins]))
    loaded = LoadedContainer.of(job.pinned[0])
    import_module("scipy.optimize")
    if not is_imported:
        monkeypatch.delitem(sys.modules, "scipy.optimize")

    assert Checker(job).container_faults(loaded, seconds=60) == []
    assert [fault.rule for fault in Checker(job).container_faults(loaded, seconds=0.01)] == ["equilibrium"]


def test_a_bridge_stands_with_nothing_under_its_centre():
    assert not broken((A, 0, 0, 0), (B, 0, 0, 30), (PLANK, 0, 10, 0), min_support=0.4)


def test_volumes_stand_in_where_a_piece_has_no_weight():
    pieces = (PLANK, 0, 10, 0), (B | {"weight": 500}, 0, 20, 0)
    assert not broken((A, 0, 0, 0), *pieces, min_support=0.2)
    assert broken((A | {"weight": 0}, 0, 0, 0), *pieces, min_support=0.2) == {"equilibrium"}


def test_floor_only():
    assert not broken(*tower(A | {"floor_only": True}, B))
    assert broken(*tower(B, A | {"floor_only": True})) == {"floor_only"}


def test_no_top_holds_at_any_height():
    bare, post = A | {"no_top": True}, B | {"height": 50}
    assert not broken((bare, 0, 0, 0), (post, 10, 0, 0), (C, 10, 50, 0))
    assert broken((bare, 0, 0, 0), (post, 10, 0, 0), (C, 10 - HAIR, 50, 0)) == {"no_top"}


def test_layers_count_the_longest_chain_and_not_the_pieces():
    base, row = (PLANK | {"max_layers_above": 2}, 0, 0, 0), [(A, 0, 10, z) for z in (0, 10, 20, 30)]
    assert not broken(base, *row, (B, 0, 20, 30))
    assert broken(base, *row, (B, 0, 20, 30), (C, 0, 30, 30)) == {"max_layers_above"}


def test_max_load_counts_all_that_is_handed_down():
    assert not broken(*tower(A | {"max_load": 20}, B, C))
    assert broken(*tower(A | {"max_load": 20 - HAIR}, B, C)) == {"max_load"}


def test_weight_is_handed_down_in_proportion_to_contact():
    others = (B, 10, 0, 0), (C, 7, 10, 0)
    assert not broken((A | {"max_load": 3}, 0, 0, 0), *others)
    assert broken((A | {"max_load": 3 - HAIR}, 0, 0, 0), *others) == {"max_load"}


def test_nothing_rests_on_a_max_load_of_zero_however_light():
    assert broken(*tower(A | {"max_load": 0}, B | {"weight": 0})) == {"max_load"}


def test_fragile_bears_half_its_weight_unless_told_otherwise():
    assert not broken(*tower(A | {"fragile": True}, B | {"weight": 5}))
    assert broken(*tower(A | {"fragile": True}, B | {"weight": 5 + HAIR})) == {"max_load"}
    assert not broken(*tower(A | {"fragile": True, "max_load": 10}, B))


@pytest.mark.parametrize(("ratio", "heaviest"), [(True, 10), (2.5, 25), (0.5, 5)])
def test_light_on_heavy(ratio, heaviest):
    assert not broken(*tower(A, B | {"weight": heaviest}), light_on_heavy=ratio)
    assert broken(*tower(A, B | {"weight": heaviest + HAIR}), light_on_heavy=ratio) == {"light_on_heavy"}


@pytest.mark.parametrize("axis", "xz")
def test_the_larger_gap_holds_and_walls_need_none(axis):
    first, second = A | {"gap": 2}, B | {"gap": 5}
    assert not broken((first, 0, 0, 0), (second, *along(axis, 15)))
    assert broken((first, 0, 0, 0), (second, *along(axis, 15 - HAIR))) == {"gap"}


def test_a_gap_is_kept_along_either_axis_and_not_upward():
    spaced = A | {"gap": 5}
    assert not broken((spaced, 0, 0, 0), (B, 10, 0, 15), (C, 0, 10, 0))
    assert broken((spaced, 0, 0, 0), (B, 14, 0, 14)) == {"gap"}


@pytest.mark.parametrize("later", [B | {"stop": 2}, B], ids=["stop 2", "no stop"])
def test_a_later_stop_is_neither_over_nor_before_an_earlier_one(later):
    first = A | {"stop": 1}
    assert not broken(*tower(later, first))
    assert broken(*tower(first, later)) == {"stop"}
    assert not broken((later, 0, 0, 0), (first, 0, 0, 50))
    assert not broken((first, 0, 0, 0), (later, 10, 0, 50))
    assert broken((first, 0, 0, 0), (later, 10 - HAIR, 0, 50)) == {"stop"}


def test_a_piece_is_listed_after_what_it_rests_on():
    assert broken(*reversed(tower(A, B))) == {"order"}


def test_separate():
    job = job_of(HOLD, A | {"class": "food"}, B | {"class": "toxic"}, C, rules={"separate": [["toxic", "food"]]})
    assert not broken_by(job, holding(HOLD, at(A), at(C, x=10)), holding(HOLD, at(B)))
    assert broken_by(job, holding(HOLD, at(A), at(B, x=90)), holding(HOLD, at(C))) == {"separate"}


def test_a_group_travels_in_one_container_or_not_at_all():
    job = job_of(HOLD, A | {"group": "g"}, B | {"group": "g"})
    assert not broken_by(job, holding(HOLD, at(A), at(B, x=50)))
    assert not broken_by(job, unplaced={"A": 1, "B": 1})
    assert broken_by(job, holding(HOLD, at(A)), holding(HOLD, at(B))) == {"group"}
    assert broken_by(job, holding(HOLD, at(A)), unplaced={"B": 1}) == {"group"}


def test_placed_and_unplaced_add_up():
    job, loaded = job_of(HOLD, A | {"quantity": 3}, B | {"quantity": "max"}), holding(HOLD, at(A), at(B, x=10))
    assert not broken_by(job, loaded, unplaced={"A": 2})
    for unplaced in ({"A": 1}, {"A": 3}, {"A": 2, "B": 1}):
        assert broken_by(job, loaded, unplaced=unplaced) == {"quantity"}


def test_an_unplaced_line_needs_a_reason():
    plan = {"containers": [], "unplaced": [{"item": "A", "quantity": 1}]}
    assert [fault.rule for fault in engine.check_plan(engine.parse_job(job_of(HOLD, A)), plan)] == ["unplaced"]


def test_container_count():
    loads = holding(HOLD, at(A)), holding(HOLD, at(B))
    assert not broken_by(job_of(HOLD | {"count": 2}, A, B), *loads)
    assert broken_by(job_of(HOLD | {"count": 1}, A, B), *loads) == {"count"}


def test_pins_stay_in_their_place_and_container():
    job = job_of(HOLD, A, B, pinned=[holding(HOLD, at(A, z=40))])
    assert not broken_by(job, holding(HOLD, at(B), at(A, z=40)))
    assert broken_by(job, holding(HOLD, at(B), at(A, z=40 + HAIR))) == {"pinned"}
    assert broken_by(job, holding(HOLD, at(B)), holding(HOLD, at(A, z=40))) == {"pinned"}
    assert broken_by(job, unplaced={"A": 1, "B": 1}) == {"pinned"}


def test_a_fault_points_at_its_pieces():
    (fault,) = faults_of((C, 50, 0, 0), (A, 0, 0, 0), (B | {"id": "{B}"}, 5, 0, 0))
    assert (fault.rule, fault.container, fault.pieces) == ("overlap", 0, (1, 2))
    assert str(fault) == "container 1: overlap: piece 2 (A) overlaps piece 3 ({B})"


def test_one_misplaced_piece_is_found_among_thousands():
    cube = box("cube", 5, 5, 5)
    pieces = [(cube, x, y, z) for y in range(0, 50, 5) for z in range(0, 100, 5) for x in range(0, 100, 5)]
    assert not broken(*pieces)
    pieces[-30] = (cube, pieces[-30][1] + HAIR, *pieces[-30][2:])
    assert [fault.pieces for fault in faults_of(*pieces)] == [(3970, 3971)]


@pytest.mark.parametrize(
    ("plan", "field"),
    [
        ({}, "containers"),
        ({"containers": [holding(HOLD)]}, "containers[0].placements"),
        ({"containers": [holding(BRICK, at(A))]}, "containers[0].container"),
        ({"containers": [holding(HOLD, at(B))]}, "containers[0].placements[0].item"),
        ({"containers": [holding(HOLD, at(A, width=0))]}, "containers[0].placements[0].width"),
        ({"containers": [], "unplaced": [{"item": "B", "quantity": 1}]}, "unplaced[0].item"),
        ({"containers": [holding(HOLD, at(A))], "units": {"length": "m"}}, "units.length"),
    ],
)
def test_a_plan_that_cannot_be_read_names_its_field(plan, field):
    assert list(problems_of(engine.check_plan, engine.parse_job(job_of(HOLD, A)), plan)) == [field]


def test_tops_within_the_level_tolerance_support_together():
    low = B | {"height": 8}
    bridge = (A, 0, 0, 0), (low, 0, 0, 10), (C, 0, 10, 5)
    assert not broken(*bridge, level_tolerance=2)
    assert "min_support" in broken(*bridge, level_tolerance=2 - HAIR)
    assert broken(bridge[0], bridge[2], bridge[1], level_tolerance=2) == {"order"}


def test_a_piece_must_touch_one_top_whatever_the_level_tolerance():
    assert "min_support" in broken((A, 0, 0, 0), (B, 0, 10 + HAIR, 0), level_tolerance=2)


def test_a_top_under_a_thin_piece_is_no_further_support():
    sheet = B | {"height": 1}
    assert not broken((A, 0, 0, 0), (sheet, 0, 10, 0), (C, 0, 11, 2), level_tolerance=2)
    assert broken((A, 0, 0, 0), (sheet, 0, 10, 0), (C, 0, 11, 4), level_tolerance=2) == {"min_support"}
