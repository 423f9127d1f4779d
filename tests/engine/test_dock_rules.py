"""Each rule of the dock and the trip, with a plan that just keeps it and one that just breaks it."""

import json
import pickle
from collections import Counter
from dataclasses import asdict, replace

import pytest

import engine
from tests.engine.loading import at, box, holding, job_of

HAIR = 0.000001
HOLD = box("hold", 100, 100, 100)
A, B, C = (box(name, 10, 10, 10, weight=10) for name in "ABC")
PALLET, CRATE = (box(name, 20, 20, 20, weight=100, handling="forklift") for name in ("pallet", "crate"))
FORKLIFT = {"side": 4, "lift": 5, "reach": 10}
ROAD = {"modes": ["road"]}


def faults_of(*pieces, hold=None, securing=(), sections=None, **rules):
    """Of one container, whose pieces are (item, x, y, z) in loading order."""
    counts = Counter(item["id"] for item, *_ in pieces)
    items = {item["id"]: item | {"quantity": counts[item["id"]]} for item, *_ in pieces}
    job = engine.parse_job(job_of(HOLD | (hold or {}), *items.values(), rules=rules, **(sections or {})))
    loaded = holding(HOLD, *(at(*piece) for piece in pieces)) | {"securing": list(securing)}
    return engine.check_plan(job, {"containers": [loaded]})


def broken(*pieces, **setting):
    """The codes without their prefix. Each fault must also make a sentence, and be fit for JSON."""
    faults = faults_of(*pieces, **setting)
    assert all(json.loads(json.dumps(asdict(fault), allow_nan=False))["message"] for fault in faults)
    return {fault.code.removeprefix("fault_") for fault in faults}


def tower(*items):
    return [(item, 0, 10 * level, 0) for level, item in enumerate(items)]


def floor_of(span, max_load):
    return {"floor": {"span": span, "max_load": max_load}}


def test_a_stretch_of_floor_carries_its_part_of_each_piece():
    row = (A, 0, 0, 0), (B, 0, 0, 15), (C, 50, 0, 18)
    assert not broken(*row, hold=floor_of(8, 15))
    assert broken(*row, hold=floor_of(8, 15 - HAIR)) == {"floor"}


def test_the_floor_carries_what_its_pieces_bear():
    plank = box("plank", 40, 10, 10, weight=40)
    pieces = (A, 0, 0, 0), (B, 0, 0, 30), (plank, 0, 10, 0)
    assert not broken(*pieces, hold=floor_of(10, 30), min_support=0.4)
    (fault,) = faults_of(*pieces, hold=floor_of(10, 29), min_support=0.4)
    assert (fault.rule, fault.params["weight"], fault.params["limit"]) == ("floor", 30, 29)


def test_a_stretch_may_be_longer_than_the_container():
    assert not broken((A, 0, 0, 0), (B, 0, 0, 90), hold=floor_of(500, 20))
    assert broken((A, 0, 0, 0), (B, 0, 0, 90), hold=floor_of(500, 20 - HAIR)) == {"floor"}


def test_stack_strength_allows_a_column_of_the_pieces_own_kind():
    assert not broken(*tower(A, B | {"weight": 90}), stack_strength=1)
    assert broken(*tower(A, B | {"weight": 90 + HAIR}), stack_strength=1) == {"stack_strength"}
    assert not broken(*tower(A, B | {"weight": 45}), stack_strength=0.5)
    assert broken(*tower(A, B | {"weight": 45 + HAIR}), stack_strength=0.5) == {"stack_strength"}
    assert broken(*tower(A, B), stack_strength=0) == {"stack_strength"}


@pytest.mark.parametrize("fields", [{"max_load": 500}, {"weight": 0}])
def test_stack_strength_leaves_alone_a_piece_with_a_limit_or_without_a_weight(fields):
    assert not broken(*tower(A | fields, B | {"weight": 500}), stack_strength=1)


def test_an_axle_is_overloaded_once_the_counterweight_is_delivered():
    def front_limit(limit, **sections):
        axles = [{"position": 5, "max_load": limit}, {"position": 55, "max_load": 99}]
        pieces = (A | {"weight": 50, "stop": 2}, 0, 0, 0), (B | {"stop": 1}, 0, 0, 90)
        return broken(*pieces, hold={"axles": axles}, sections=sections)

    assert not front_limit(50, transport=ROAD)
    assert front_limit(50 - HAIR, transport=ROAD) == {"leg_axle"}
    assert not front_limit(42)


def test_a_minimum_axle_load_holds_only_at_departure():
    axles = [{"position": 0, "max_load": 99}, {"position": 100, "max_load": 99, "min_load": 9}]
    assert not broken((A, 0, 0, 0), (B | {"stop": 1}, 0, 0, 90), hold={"axles": axles}, sections={"transport": ROAD})


def test_the_remaining_cargo_leans_no_more_than_the_whole_load_was_allowed_to():
    def lean(x):
        pieces = (A, 45 - x, 0, 0), (B | {"stop": 1}, 45 + x, 0, 50)
        return broken(*pieces, hold={"balance": {"width": 0.05}}, sections={"transport": ROAD})

    assert not lean(10)
    assert lean(10.001) == {"leg_balance"}


def test_a_hand_piece_does_not_go_in_behind_or_under_an_earlier_one():
    assert not broken((A, 0, 0, 10), (B, 10, 0, 0), reach=50)
    assert broken((A, 0, 0, 10), (B, 10 - HAIR, 0, 0), reach=50) == {"way_blocked"}
    assert broken((A, 0, 10, 0), (B, 0, 0, 0), reach=50, min_support=0) == {"way_under", "order"}
    assert not broken((A, 0, 0, 10), (B, 0, 0, 0))


def test_a_hand_piece_is_set_back_by_at_most_the_reach():
    pieces = (A, 0, 0, 0), (B, 0, 0, 30), (C, 0, 10, 0)
    assert not broken(*pieces, reach=30)
    assert broken(*pieces, reach=30 - HAIR) == {"set_back"}
    assert not broken(pieces[0], pieces[2], pieces[1], reach=0)
    assert not broken(pieces[0], (B, 10, 0, 30), pieces[2], reach=0)


@pytest.mark.parametrize("handling", ["forklift", "crane"])
def test_a_loader_can_stand_on_other_than_hand_pieces(handling):
    assert not broken((A, 0, 0, 0), (B | {"handling": handling}, 0, 0, 30), (C, 0, 10, 0), reach=0)


@pytest.mark.parametrize(("under", "expected"), [("forklift", set()), ("crane", set()), ("hand", {"on_hand_piece"})])
def test_a_forklift_piece_does_not_rest_on_a_hand_piece(under, expected):
    assert broken((CRATE | {"handling": under}, 0, 0, 0), (PALLET, 0, 20, 0), forklift=FORKLIFT) == expected


def test_a_forklift_needs_a_clear_way_and_counts_every_piece_in_its_lane():
    assert broken((A, 0, 0, 50), (PALLET, 0, 0, 0), forklift=FORKLIFT) == {"way_blocked"}
    assert not broken((CRATE, 0, 0, 0), (A, 0, 0, 20), (PALLET, 0, 20, 0), forklift=FORKLIFT)
    assert broken((CRATE, 0, 0, 0), (A, 0, 0, 20 + HAIR), (PALLET, 0, 20, 0), forklift=FORKLIFT) == {"set_back"}


def test_a_forklift_lifts_under_the_roof_and_through_the_door():
    assert not broken((PALLET, 0, 0, 0), hold={"height": 25}, forklift=FORKLIFT)
    assert broken((PALLET, 0, 0, 0), hold={"height": 25 - HAIR}, forklift=FORKLIFT) == {"lift_roof"}
    assert not broken((PALLET, 0, 0, 80), hold={"door": {"width": 90, "height": 25}}, forklift=FORKLIFT)
    assert broken((PALLET, 0, 0, 0), hold={"door": {"width": 90, "height": 25 - HAIR}}, forklift=FORKLIFT) == {
        "lift_door"
    }


def test_a_piece_that_ends_above_the_door_needs_its_length_to_be_raised_in():
    def stacked_at(z, door):
        hold = {"door": {"width": 90, "height": door}}
        return broken((CRATE, 0, 0, z), (PALLET, 0, 20, z), hold=hold, forklift=FORKLIFT)

    assert not stacked_at(60, door=44)
    assert stacked_at(60 + HAIR, door=44) == {"raise"}
    assert not stacked_at(80, door=45)


def test_a_forklift_needs_room_at_the_sides_in_all():
    assert not broken((PALLET, 1, 0, 0), hold={"width": 24}, forklift=FORKLIFT)
    assert broken((PALLET, 1, 0, 0), hold={"width": 24 - HAIR}, forklift=FORKLIFT) == {"side_room"}
    assert not broken((CRATE, 0, 0, 0), (CRATE, 44, 0, 0), (PALLET, 21, 0, 0), forklift=FORKLIFT)
    assert broken((CRATE, 0, 0, 0), (CRATE, 44 - HAIR, 0, 0), (PALLET, 21, 0, 0), forklift=FORKLIFT) == {"side_room"}


def test_side_room_counts_the_pieces_passed_but_not_later_lower_or_deeper_ones():
    assert broken((A, 23, 0, 80), (PALLET, 0, 0, 0), forklift=FORKLIFT) == {"side_room"}
    assert not broken((PALLET, 0, 0, 0), (A, 20, 0, 0), forklift=FORKLIFT)
    assert not broken((A, 20, 0, 0), (PALLET, 0, 0, 10), forklift=FORKLIFT)
    assert not broken((CRATE, 0, 0, 0), (A, 20, 0, 0), (PALLET, 0, 20, 0), forklift=FORKLIFT)


@pytest.mark.parametrize(("by", "first", "second"), [("stop", 2, 1), ("group", "g", "h"), ("group", None, "h")])
def test_zones_run_into_each_other_by_at_most_the_overlap(by, first, second):
    def reaching_to(z):
        one, other = A | {by: first}, B | {by: second}
        pieces = (one, 0, 0, 0), (one, 0, 0, z), (other, 50, 0, 30), (other, 50, 0, 90)
        return broken(*pieces, zones={"by": by, "overlap": 5})

    assert not reaching_to(35)
    assert reaching_to(35 + HAIR) == {"zones"}


def test_a_zone_may_not_lie_within_another_though_a_third_is_between_them():
    pieces = (A, 0, 0, 0), (A, 0, 0, 90), (B, 20, 0, 2), (C, 40, 0, 50)
    (fault,) = faults_of(*pieces, zones={"by": "item", "overlap": 5})
    assert (fault.params["zone"], fault.params["other_zone"]) == ("A", "C")
    assert not broken(*pieces, zones={"by": "stop"})


def test_what_is_aboard_comes_first_and_is_in_the_way_of_nothing():
    def with_pin(aboard):
        return {"pinned": [holding(HOLD, at(A, z=40)) | {"aboard": aboard}]}

    assert not broken((A, 0, 0, 40), (B, 10, 0, 0), sections=with_pin(True))
    assert broken((A, 0, 0, 40), (B, 10 - HAIR, 0, 0), sections=with_pin(True)) == {"aboard_blocked"}
    assert broken((B, 10, 0, 0), (A, 0, 0, 40), sections=with_pin(True)) == {"aboard_order"}
    assert not broken((B, 0, 0, 0), (A, 0, 0, 40), sections=with_pin(False))


HEAVY = A | {"weight": 40}


def bedded(z, length, *pieces, limit=20):
    bedding = {"kind": "bedding", "pieces": [0], "z": z, "length": length}
    return broken((HEAVY, 0, 0, 80), *pieces, hold=floor_of(10, limit), securing=[bedding])


def test_a_bedding_spreads_a_piece_over_its_own_length():
    assert broken((HEAVY, 0, 0, 80), hold=floor_of(10, 20)) == {"floor"}
    assert not bedded(80, 20)
    assert bedded(80, 20 - HAIR) == {"floor"}
    assert bedded(70, 20, (B, 50, 0, 61)) == {"floor"}


def test_a_bedding_covers_its_pieces_lies_inside_and_is_needed():
    assert bedded(70 - HAIR, 20) == {"bedding_short", "floor"}
    assert bedded(80, 20 + HAIR) == {"bedding_outside", "floor"}
    assert bedded(80, 20, limit=40) == {"bedding_needless"}


@pytest.mark.parametrize("kind", ["dunnage", "brace"])
def test_a_means_lies_inside_and_cuts_into_no_cargo(kind):
    def at_z(z):
        means = {"kind": kind, "x": 0, "y": 0, "z": z, "width": 100, "height": 10, "length": 10}
        return broken((A, 0, 0, 0), securing=[means])

    assert not at_z(10) | at_z(90)
    assert at_z(10 - HAIR) == {"means_in_cargo"}
    assert at_z(90 + HAIR) == {"means_outside"}


@pytest.mark.parametrize(("unit", "widest"), [("cm", 50), ("in", 19.685039)])
def test_dunnage_fills_at_most_half_a_metre_across_or_along(unit, widest):
    def in_void(kind, width):
        means = {"kind": kind, "x": 10, "y": 0, "z": 0, "width": width, "height": 10, "length": 90}
        return broken((A, 0, 0, 0), securing=[means], sections={"units": {"length": unit}})

    assert not in_void("dunnage", widest) | in_void("brace", 90)
    assert in_void("dunnage", widest + HAIR) == {"dunnage_wide"}


def test_a_lashing_has_straps_and_holds_no_hand_piece():
    def lashed(pieces, straps):
        return broken(
            (PALLET, 0, 0, 0), (A, 50, 0, 0), securing=[{"kind": "lashing", "pieces": pieces, "straps": straps}]
        )

    assert not lashed([0], 1)
    assert lashed([0, 1], 1) == {"lashed_hand_piece"}
    assert lashed([0], 0) == {"no_strap"}


def test_a_fault_has_its_figures_and_stays_the_dataclass_that_it_was():
    (fault,) = faults_of(*tower(A | {"max_load": 9.5}, B))
    message = "piece 1 (A) bears 10 kg; its limit is 9.5 kg"
    assert (fault.code, fault.params) == ("fault_max_load", {"piece": 1, "item": "A", "weight": 10, "limit": 9.5})
    assert fault == engine.Fault("max_load", message, 0, (0,)) == pickle.loads(pickle.dumps(fault))
    assert len({fault, engine.Fault(rule="max_load", message=message, container=0, pieces=(0,))}) == 1
    assert asdict(replace(fault, container=3))["message"] == message
    with pytest.raises(TypeError):
        engine.Fault("max_load")
