"""The verdict is good only if every piece is loaded, within every limit, and secured."""

import pytest

import engine
from engine.messages import worded
from engine.units import Units
from engine.verdict import judged
from loads.hand_edits import checked_plan
from tests.engine.loading import at, box, holding, job_of, planned

ROAD = {"modes": ["road"]}
TRUCK = box("truck", 4000, 2400, 2500, kind="road", count=1, max_weight=8000) | {"name": "small truck"}
CRATE = box("crate", 2000, 2400, 800, weight=500, quantity=2, handling="forklift", floor_only=True)
LONE = CRATE | {"quantity": 1}


def outcome(plan):
    return plan["verdict"]["tone"], plan["verdict"]["code"]


def edited(job, *placements):
    return checked_plan(job, {"containers": [holding(TRUCK, *placements)]})


def test_a_balanced_and_secured_load_is_good():
    plan = planned(job_of(TRUCK, CRATE, transport=ROAD))
    assert outcome(plan) == ("good", "verdict_ready")
    assert plan["verdict"]["message"] == "Both pieces fit in one small truck: 32% full"


def test_a_vehicle_without_a_securing_plan_is_not_good_but_a_carton_is():
    assert outcome(planned(job_of(TRUCK, CRATE))) == ("warn", "verdict_no_securing")
    assert outcome(planned(job_of(TRUCK | {"kind": "carton"}, LONE))) == ("good", "verdict_ready")


def test_a_load_that_is_off_centre_is_not_good():
    plan = edited(job_of(TRUCK, LONE, transport=ROAD), at(LONE))
    assert outcome(plan) == ("warn", "verdict_off_centre")
    assert not plan["containers"][0]["summary"]["balance"]["ok"]
    in_feet = worded(plan["verdict"], Units(), Units("in", "lb"))
    assert in_feet == "The piece fits in one small truck: off centre, 16% full, 6.6 ft of floor free"


def test_cargo_that_cannot_be_secured_is_bad():
    job = job_of(TRUCK, CRATE, transport=ROAD)
    plan = planned(job)
    del plan["verdict"]
    plan["containers"][0]["securing_report"]["stops"] = [{"stop": 1, "securing": [], "unsecured": [{"pieces": [0]}]}]
    assert outcome(judged(engine.parse_job(job), plan)) == ("bad", "verdict_unsecured")


def test_a_securing_plan_takes_the_place_of_the_warning_of_voids():
    def warned(**sections):
        return [
            each["code"]
            for each in edited(job_of(TRUCK, LONE, **sections), at(LONE, z=1000))["containers"][0]["warnings"]
        ]

    assert warned() == ["voids"]
    assert warned(transport=ROAD) == []


def test_a_quote_is_not_for_loading():
    job = job_of(TRUCK, CRATE, transport=ROAD, options={"quote": True})
    plan = planned(job)
    assert outcome(plan) == ("warn", "verdict_quote")
    assert "not for loading" in plan["verdict"]["message"]
    assert "not for loading" in str(engine.solve(engine.parse_job(job), effort=1))


def test_pieces_left_over_are_counted():
    plan = planned(job_of(TRUCK, CRATE | {"quantity": 3}, transport=ROAD))
    assert outcome(plan) == ("warn", "verdict_left_over")
    assert plan["verdict"]["message"] == "2 of 3 pieces fit in one small truck: 32% full, 1 left over"


@pytest.mark.parametrize(
    ("fields", "message"),
    [
        ({"quantity": 0}, "Nothing to load: every quantity is 0"),
        ({"quantity": "max", "height": 9000}, "Nothing can be loaded: no piece fits"),
        ({"height": 9000}, "Nothing can be loaded: 2 pieces left over"),
    ],
)
def test_an_empty_plan_says_why(fields, message):
    assert planned(job_of(TRUCK, CRATE | fields))["verdict"]["message"] == message


def test_an_overloaded_axle_is_bad_and_marked():
    axles = [{"position": 0, "max_load": 300}, {"position": 4000, "max_load": 900}]
    plan = edited(job_of(TRUCK | {"axles": axles}, LONE, transport=ROAD), at(LONE))
    summary = plan["containers"][0]["summary"]
    assert outcome(plan) == ("bad", "verdict_faults")
    assert [axle["state"] for axle in summary["axles"]] == ["over", "ok"]
    assert summary["balance"]["length"] == {"offset": -0.25, "limit": None, "from": 1600, "to": 4000, "ok": False}


def test_a_hand_edit_gets_fresh_securing_in_place_of_what_it_came_with():
    truck = TRUCK | {"floor": {"span": 1000, "max_load": 200}}
    stale = [{"kind": "bedding", "pieces": [7], "z": 0, "length": 10}]
    plan = checked_plan(job_of(truck, LONE), {"containers": [holding(TRUCK, at(LONE, z=1000)) | {"securing": stale}]})
    [loaded] = plan["containers"]
    assert plan["faults"] == []
    assert [(means["kind"], means["pieces"]) for means in loaded["securing"]] == [("bedding", [0])]
    assert loaded["summary"]["floor"]["ok"]


def test_a_hand_edit_keeps_what_is_aboard_marked_and_in_the_way():
    def second_at(first, second):
        job = job_of(TRUCK, CRATE, pinned=[holding(TRUCK, at(CRATE, z=first)) | {"aboard": True}])
        plan = edited(job, at(CRATE, z=first), at(CRATE, z=second))
        return plan["containers"][0]["summary"]["aboard"], [fault["rule"] for fault in plan["faults"]]

    assert second_at(0, 2000) == (1, [])
    assert second_at(2000, 0) == (1, ["aboard"])


def test_a_plan_stored_without_them_is_given_the_same_balance_and_verdict():
    job = job_of(
        box("van", 4.1, 2.3, 2, kind="van", balance={"length": 0.07}), box("a", 1.3, 1, 1, weight=7, quantity=3)
    )
    job["units"] = {"length": "m"}
    plan = planned(job)
    stored = {key: value for key, value in plan.items() if key not in ("verdict", "alternatives")}
    stored["containers"] = [
        loaded | {"summary": {key: value for key, value in loaded["summary"].items() if key != "balance"}}
        for loaded in plan["containers"]
    ]
    again = judged(engine.parse_job(job), stored)
    assert (again["verdict"], again["containers"]) == (plan["verdict"], plan["containers"])
    assert again["containers"][0]["summary"]["balance"]["length"]["ok"]
