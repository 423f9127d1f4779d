import pytest

import engine
from engine import METHODS
from tests.engine.loading import at, box, container_ids, holding, job_of, placed, placements, planned, problems_of

HOLD = box("hold", 60, 20, 20)
PUMP = box("pump", 10, 10, 10, weight=50)
VALVE = box("valve", 10, 10, 10, weight=20)


def refusal(*parts, **sections):
    return problems_of(lambda: engine.solve(engine.parse_job(job_of(*parts, **sections)), effort=20))


@pytest.mark.parametrize("method", METHODS)
def test_pinned_containers_come_first_in_their_order_and_type(method):
    small = box("small", 10, 10, 10)
    pinned = [holding(small, at(VALVE)), holding(HOLD, at(PUMP, x=3.5, z=21.25))]
    plan = planned(job_of([HOLD, small], PUMP | {"quantity": 6}, VALVE, pinned=pinned), method)
    assert [loaded["container"] for loaded in plan["containers"]] == ["small", "hold"]
    assert pinned[1]["placements"][0] in plan["containers"][1]["placements"]
    assert placed(plan) == {"valve": 1, "pump": 6}


def test_a_plan_can_be_pinned_as_it_stands_and_added_to():
    job = job_of(HOLD, PUMP | {"quantity": 5}, VALVE | {"quantity": 4})
    before = planned(job)
    after = planned(job | {"items": [*job["items"], box("seal", 5, 5, 5)], "pinned": before["containers"]})
    assert all(each in placements(after) for each in placements(before))
    assert (container_ids(after), placed(after)["seal"]) == (["hold"], 1)


def test_pins_given_top_first_come_back_in_loading_order():
    plan = planned(job_of(HOLD, PUMP, VALVE, pinned=[holding(HOLD, at(VALVE, y=10), at(PUMP))]))
    assert [each["item"] for each in placements(plan)] == ["pump", "valve"]


@pytest.mark.parametrize("method", METHODS)
def test_other_cargo_balances_a_pin(method):
    hold = HOLD | {"balance": {"length": 0.1}}
    plan = planned(job_of(hold, PUMP | {"quantity": 4}, pinned=[holding(HOLD, at(PUMP))]), method)
    assert (container_ids(plan), placed(plan)) == (["hold"], {"pump": 4})


def test_a_pin_at_one_side_gets_a_counterweight_at_the_other():
    hold = box("hold", 60, 60, 20, count=1, balance={"width": 0.05})
    plan = planned(job_of(hold, PUMP, VALVE | {"quantity": 3}, pinned=[holding(hold, at(PUMP))]))
    assert placed(plan) == {"pump": 1, "valve": 3}


@pytest.mark.parametrize(
    ("rule", "hold", "pump", "valve_at", "names"),
    [
        ("overlap", {}, {}, {"z": 5}, ["pump", "valve"]),
        ("bounds", {}, {}, {"z": 55}, ["valve"]),
        ("min_support", {}, {}, {"y": 10, "z": 3}, ["valve"]),
        ("no_top", {}, {"no_top": True}, {"y": 10}, ["pump", "valve"]),
        ("max_load", {}, {"max_load": 19}, {"y": 10}, ["pump"]),
        ("gap", {}, {"gap": 2}, {"z": 11}, ["pump", "valve"]),
        ("stop", {}, {"stop": 1}, {"z": 10}, ["pump", "valve"]),
        ("max_weight", {"max_weight": 69}, {}, {"z": 10}, ["70 kg"]),
        ("balance", {"balance": {"length": 0.1}}, {}, {"z": 10}, ["centre of gravity"]),
    ],
)
def test_pins_that_break_a_rule_name_the_items_and_the_rule(rule, hold, pump, valve_at, names):
    pinned = [holding(HOLD, at(PUMP), at(VALVE, **valve_at))]
    ((field, message),) = refusal(HOLD | hold, PUMP | pump, VALVE, pinned=pinned).items()
    assert field.startswith("pinned[0]")
    assert all(text in message for text in (f"(rule: {rule})", *names))


def test_a_group_pinned_in_two_containers_is_refused():
    items = PUMP | {"group": "kit"}, VALVE | {"group": "kit"}
    message = refusal(HOLD, *items, pinned=[holding(HOLD, at(PUMP)), holding(HOLD, at(VALVE))])["pinned[1]"]
    assert all(text in message for text in ("pump", "valve", "(rule: group)"))


def test_a_pin_that_leaves_no_room_for_its_group_is_refused():
    items = PUMP | {"group": "kit"}, box("shaft", 40, 20, 20, group="kit")
    message = refusal(HOLD, *items, pinned=[holding(HOLD, at(PUMP, z=25))])["pinned[0]"]
    assert all(text in message for text in ("shaft", "(rule: group)"))


def test_pieces_that_only_fill_up_may_balance_a_pin():
    hold, sack = box("hold", 40, 40, 10, balance={"length": 0.05, "width": 0.05}), box("sack", 10, 10, 10, weight=5)
    plan = planned(job_of(hold, sack | {"quantity": "max"}, pinned=[holding(hold, at(sack))]))
    assert len(plan["containers"][0]["placements"]) == 16
