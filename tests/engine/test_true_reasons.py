"""A reason names a rule only if lifting it would help."""

import copy
import random

import pytest

import engine
from engine.messages import worded
from engine.units import Units
from tests.engine.loading import at, box, holding, job_of, left_over, placed, planned, problems_of

TRUCK = box("truck", 8000, 2400, 2400, count=1, max_weight=10000)
PALLET = box("pallet", 1000, 1200, 1000, weight=500)
VAN = box("van", 300, 100, 100, count=1)
CUBE = box("cube", 100, 100, 100, weight=10)
SLAB = box("slab", 100, 100, 50, weight=10)
ONE_STACK = box("cage", 100, 100, 100, count=1)


def axles(front, rear):
    return {"axles": [{"position": 0, "max_load": front}, {"position": 8000, "max_load": rear}]}


def only_line(job):
    (line,) = planned(job)["unplaced"]
    assert worded(line, Units()) == line["reason"]
    return line


def test_axles_that_take_less_than_the_payload_are_named():
    line = only_line(job_of(TRUCK | axles(3500, 3500), PALLET | {"quantity": 20}))
    assert (line["cause"], line["code"]) == ("balance", "reason_axles")
    assert "payload" not in line["reason"]


def test_axles_are_not_blamed_for_a_full_floor():
    line = only_line(job_of(TRUCK | axles(6000, 6000), PALLET | {"quantity": 20, "weight": 150, "no_top": True}))
    assert (line["quantity"], line["cause"]) == (4, "no_room")
    assert "axle" not in line["reason"]


def test_the_payload_is_not_blamed_where_there_is_no_room_either():
    assert only_line(job_of(VAN | {"max_weight": 30, "length": 399}, CUBE | {"quantity": 4}))["cause"] == "no_room"


def test_rules_that_help_only_together_are_named_together():
    line = only_line(job_of(TRUCK | axles(5000, 5000) | {"max_weight": 10000}, PALLET | {"quantity": 21}))
    assert (line["cause"], line["params"]["rules"]) == ("rules", ["max_weight", "axles"])
    assert "the payload limit and the axle limits" in line["reason"]


def test_a_piece_too_heavy_for_the_axles_is_not_said_to_pass_the_payload():
    line = only_line(job_of(TRUCK | axles(2000, 2000), PALLET | {"weight": 5000}))
    assert (line["cause"], line["params"]["limit"]) == ("too_heavy", 4000)
    assert "axles" in line["reason"]


def test_a_piece_that_fails_twice_gives_both_reasons():
    line = only_line(job_of(VAN | {"max_weight": 5, "door": {"width": 90, "height": 100}}, CUBE))
    assert line["cause"] == "door"
    assert "payload" in line["reason"]


@pytest.mark.parametrize(
    ("base", "rules", "cause"),
    [({}, {"light_on_heavy": 3}, "light_on_heavy"), ({"fragile": True}, {}, "max_load")],
)
def test_a_row_without_a_weight_that_can_carry_nothing_is_named(base, rules, cause):
    base = SLAB | {"id": "base", "weight": 0, "floor_only": True, "priority": 1} | base
    line = only_line(job_of(ONE_STACK, base, SLAB, rules=rules))
    assert (line["item"], line["cause"]) == ("slab", cause)
    assert "enter the weight of base" in line["reason"]


def test_filling_up_around_pins_names_the_order_of_the_stops():
    first = CUBE | {"id": "first", "stop": 1}
    line = only_line(job_of(VAN, first, CUBE | {"stop": 2}, pinned=[holding(VAN, at(first))]))
    assert line["cause"] == "stop"


FORKLIFT = {"forklift": {"side": 10, "lift": 10, "reach": 0}}
LIFTED = box("lifted", 100, 50, 50, weight=10, handling="forklift", rotation="fixed")
LATE = CUBE | {"id": "late"}


@pytest.mark.parametrize(
    ("job", "cause", "code"),
    [
        (job_of(ONE_STACK, SLAB | {"quantity": 2}, rules={"stack_strength": 0.5}), "stack_strength", None),
        (job_of(VAN | {"floor": {"span": 300, "max_load": 25}}, CUBE | {"quantity": 3}), "floor", None),
        (job_of(VAN | {"floor": {"span": 100, "max_load": 3}}, CUBE), "floor", "reason_too_heavy_for_floor"),
        (job_of(ONE_STACK, LIFTED | {"quantity": 4}, rules=FORKLIFT), "forklift", None),
        (job_of(ONE_STACK, LIFTED | {"height": 95}, rules=FORKLIFT), "forklift", "reason_lift"),
        (job_of(ONE_STACK, LIFTED | {"width": 95}, rules=FORKLIFT), "forklift", "reason_side"),
        (job_of(VAN, CUBE, LATE, pinned=[holding(VAN, at(CUBE, z=200)) | {"aboard": True}]), "aboard", None),
    ],
)
def test_the_rules_of_the_dock_are_named(job, cause, code):
    line = only_line(job)
    assert (line["cause"], line["code"]) == (cause, code or f"reason_{cause}")


def random_job(dice):
    container = box("C", dice.randint(20, 40), 10, 10, count=1)
    limits = {
        "max_weight": dice.randint(50, 400),
        "axles": [{"position": z, "max_load": dice.randint(30, 200)} for z in (2, container["length"] - 5)],
        "balance": {"length": 0.05},
        "floor": {"span": 10, "max_load": dice.randint(40, 150)},
    }
    rules = {"light_on_heavy": 1, "stack_strength": 0.4, "reach": 3, "zones": {"by": "item"}}
    items = [
        box(
            name,
            *(dice.randint(3, 7) for _ in range(3)),
            weight=dice.choice([0, 3, 10, 20]),
            quantity=dice.randint(3, 15),
        )
        | dice.choice([{}, {}, {"stop": dice.randint(1, 2)}, {"no_top": True}])
        for name in "ABC"
    ]
    return job_of(
        container | dict(dice.sample(list(limits.items()), 2)), *items, rules=dict(dice.sample(list(rules.items()), 1))
    )


def lifted(job, rules):
    job = copy.deepcopy(job)
    for part in (*job["containers"], *job["items"], job["rules"]):
        for rule in rules:
            part.pop(rule, None)
    return job


def volume_left(job, plan):
    left = left_over(plan)
    return sum(left.get(item["id"], 0) * item["length"] * item["width"] * item["height"] for item in job["items"])


def test_lifting_a_rule_that_is_named_loads_more():
    tested = set()
    for seed in range(14):
        job = random_job(random.Random(seed))
        plan = planned(job, effort=20)
        for line in plan["unplaced"]:
            if line["cause"] != "no_room":
                rule = line["code"].removeprefix("reason_").replace("weightless", "light_on_heavy")
                rules = line["params"].get("rules", [rule])
                assert volume_left(job, planned(lifted(job, rules), effort=20)) < volume_left(job, plan), (seed, line)
                tested.update(rules)
    assert len(tested) >= 5


def test_a_rule_that_costs_a_container_is_named():
    rules = {"stack_strength": 0.5, "reach": 500}
    job = job_of(ONE_STACK | {"count": None}, SLAB | {"quantity": 2}, rules=rules)
    (cost,) = planned(job)["rule_costs"]
    assert cost["params"]["rules"] == ["stack_strength"]
    assert cost["message"] == "Without the stack strength, one container would do instead of 2."
    assert "rule_costs" not in planned(
        job_of(ONE_STACK | {"count": None}, CUBE | {"height": 51, "quantity": 3}, rules=rules)
    )


def test_a_timed_search_tests_its_reasons_too():
    job = job_of(ONE_STACK, SLAB | {"quantity": 2}, rules={"stack_strength": 0.5}, options={"time_limit": 60})
    (line,) = engine.solve(engine.parse_job(job)).to_json()["unplaced"]
    assert line["cause"] == "stack_strength"


def test_a_pinned_item_whose_size_changed_is_one_problem():
    pins = [at(SLAB, y=y, z=z) for z in (0, 100, 200) for y in (0, 50)]
    job = job_of(VAN, SLAB | {"quantity": 6, "height": 40}, pinned=[holding(VAN, *pins)])
    (message,) = problems_of(planned, job).values()
    assert "slab has changed since 6 pieces were pinned" in message


def test_pins_that_break_one_rule_many_times_are_one_problem():
    pins = [at(SLAB, y=y, z=z) for z in (0, 100, 200) for y in (0, 50)]
    job = job_of(VAN, SLAB | {"quantity": 6, "no_top": True}, pinned=[holding(VAN, *pins)])
    assert list(problems_of(planned, job)) == ["pinned[0].placements[0]"]


def test_pins_may_be_listed_in_any_order_though_the_order_has_rules():
    job = job_of(VAN, CUBE | {"quantity": 3}, rules={"reach": 0}, pinned=[holding(VAN, at(CUBE, z=100), at(CUBE))])
    assert placed(planned(job)) == {"cube": 3}
