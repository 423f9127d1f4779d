import json
from collections import Counter

import pytest

import engine
from benchmarks.random_jobs import with_pins
from benchmarks.random_pallets import random_pallet_job
from engine.pallets.columns import in_columns
from engine.pallets.room import room_on
from engine.pallets.stacking import Stacker
from loads.reports.exports import chosen_plan
from loads.reports.levels import levels
from loads.reports.shipment import Shipment

TRUCK = {"id": "truck", "length": 6100, "width": 2450, "height": 2400}
EUR = {"id": "EUR", "length": 1200, "width": 800, "deck_height": 150, "tare": 25, "max_height": 1150}


def carton(key, quantity, **fields):
    """Four make a layer, and four layers a pallet."""
    size = {"length": 600, "width": 400, "height": 250}
    return {"id": key, **size, "quantity": quantity, "weight": 10, "pallet": "EUR", **fields}


def job_of(*items, truck=None, rules=None, **pallet):
    return {"containers": [TRUCK | (truck or {})], "pallets": [EUR | pallet], "items": items, "rules": rules or {}}


def planned(job, effort=5):
    parsed = engine.parse_job(json.loads(json.dumps(job)))
    plan = engine.solve(parsed, effort=effort).to_json()
    assert engine.check_plan(parsed, plan) == []
    return plan


def faults_of(job, plan):
    return engine.check_plan(engine.parse_job(json.loads(json.dumps(job))), plan)


def refusal_of(job):
    with pytest.raises(engine.JobError) as refusal:
        planned(job)
    return str(refusal.value)


def builds(plan):
    return [(each["item"]["quantity"], Counter(box["item"] for box in each["placements"])) for each in plan["pallets"]]


def pieces(plan):
    return [placement for loaded in plan["containers"] for placement in loaded["placements"]]


def test_pallets_are_loaded_with_their_true_height_and_weight_beside_loose_cargo():
    crate = {"id": "P1", "length": 900, "width": 900, "height": 900, "weight": 100}
    plan = planned(job_of(carton("A", 37), crate))

    assert builds(plan) == [(2, {"A": 16}), (1, {"A": 5})]
    assert [(each["item"]["height"], each["item"]["weight"]) for each in plan["pallets"]] == [(1150, 185), (650, 75)]
    assert Counter((each["item"], each["height"]) for each in pieces(plan)) == {
        ("P1", 900): 1,
        ("P2", 1150): 2,
        ("P3", 650): 1,
    }
    assert plan["containers"][0]["summary"]["weight"] == 370 + 3 * 25 + 100
    assert min(box["y"] for box in plan["pallets"][0]["placements"]) == 150


@pytest.mark.parametrize(
    ("job", "on_each"),
    [
        (job_of(carton("A", 48), max_weight=125), 12),
        (job_of(carton("A", 48), truck={"door": {"width": 2400, "height": 700}}), 8),
        (job_of(carton("A", 48), truck={"max_weight": 85}), 6),
        (job_of(carton("A", 48, no_top=True)), 4),
        (job_of(carton("A", 48, floor_only=True)), 4),
        (job_of(carton("A", 48, fragile=True)), 4),
        (job_of(carton("A", 48, max_load=20)), 12),
        (job_of(carton("A", 48, max_layers_above=1)), 8),
        (job_of(carton("A", 48, gap=250, rotation="fixed")), 4),
        (job_of(carton("A", 48), rules={"light_on_heavy": 0.5}), 4),
    ],
)
@pytest.mark.parametrize("has_time", [True, False])
def test_limits_and_rules_hold_on_the_pallet_with_or_without_time_to_search(monkeypatch, job, on_each, has_time):
    monkeypatch.setattr(Stacker, "has_time_to_spare", has_time)

    assert builds(planned(job, effort=1)) == [(48 // on_each, {"A": on_each})]


def test_columns_lay_a_part_pallet_the_way_that_keeps_it_lowest():
    job = engine.parse_job(job_of() | {"items": [carton("A", 6, rotation="any")]})

    cartons = in_columns(job, 0, 6, room_on(job.pallets[0], 0))

    assert {(box.corner[1], box.size.height) for _, box in cartons} == {(0, 400_000_000)}
    assert len(cartons) == 6


def test_only_what_fills_no_pallet_of_its_own_is_mixed():
    items = carton("A", 21), carton("B", 32), carton("C", 3)

    assert builds(planned(job_of(*items, mixed=True))) == [(1, {"A": 16}), (2, {"B": 16}), (1, {"A": 5, "C": 3})]
    assert len(pieces(planned(job_of(*items)))) == 5


@pytest.mark.parametrize("rule", [{"stop": 1}, {"group": "g"}, {"priority": 2}, {"class": "food"}])
def test_cartons_that_travel_differently_share_no_pallet_and_pass_their_rule_on(rule):
    rules = {"separate": [["food", "toxic"]]}
    plan = planned(
        job_of(carton("A", 2, **rule), carton("B", 2), carton("C", 2, **{"class": "dry"}), mixed=True, rules=rules)
    )

    assert builds(plan) == [(1, {"A": 2}), (1, {"B": 2, "C": 2})]
    assert rule.items() <= plan["pallets"][0]["item"].items()


def test_a_pallet_turns_and_keeps_its_distance_as_its_cartons_do():
    [build] = planned(job_of(carton("A", 1, rotation="fixed", gap=40)))["pallets"]

    assert (build["item"]["rotation"], build["item"]["gap"]) == ("fixed", 40)


@pytest.mark.parametrize(
    ("rules", "pallet", "loaded"),
    [
        ({}, {}, 1),
        ({}, {"stackable": True}, 2),
        # The lowest cartons bear 30 kg, and a quarter of the 185 kg above.
        ({"max_load": 76.25}, {"stackable": True}, 2),
        ({"max_load": 76}, {"stackable": True}, 1),
        ({"max_layers_above": 3}, {"stackable": True}, 1),
    ],
)
def test_pallets_are_stacked_only_as_their_cartons_allow(rules, pallet, loaded):
    plan = planned(job_of(carton("A", 32, **rules), truck={"length": 1200, "width": 800, "count": 1}, **pallet))

    assert len(pieces(plan)) == loaded
    assert [(line["item"], line["quantity"]) for line in plan["unplaced"]] == [("P1", 1)] * (2 - loaded)


def test_a_pallet_with_an_uneven_top_carries_nothing():
    [build] = planned(job_of(carton("A", 5), stackable=True))["pallets"]

    assert build["item"]["no_top"]
    assert "floor_only" not in build["item"]


def test_overhang_is_used_where_it_gains_cartons_and_makes_the_pallet_larger():
    wide, flush = planned(job_of(carton("A", 16, length=620), carton("B", 16), overhang=25))["pallets"]

    assert (len(wide["placements"]), wide["item"]["length"], wide["item"]["width"]) == (16, 1240, 800)
    assert (wide["deck"]["x"], wide["deck"]["z"]) == (0, 20)
    assert (flush["item"]["length"], flush["item"]["width"]) == (1200, 800)


def test_overhang_leaves_each_carton_its_support_on_the_deck():
    """Four to a layer would each have 69% of their base on it."""
    job = job_of(carton("A", 16, length=700, width=500, rotation="fixed"), overhang=100)

    assert builds(planned(job)) == [(4, {"A": 4})]
    assert builds(planned(job | {"rules": {"min_support": 0.5}})) == [(1, {"A": 16})]


def test_max_adds_whole_pallets():
    plan = planned(job_of(carton("A", "max"), truck={"length": 2400, "width": 1600}))

    assert (builds(plan), plan["unplaced"]) == ([(4, {"A": 16})], [])


def test_cartons_that_suit_no_pallet_stay_behind_with_their_group():
    items = carton("A", 2, length=1300, group="g"), carton("B", 3, group="g"), carton("C", 1, weight=200)
    plan = planned(job_of(*items, max_weight=100))

    assert plan["containers"] == []
    assert [(line["item"], line["quantity"], line["reason"]) for line in plan["unplaced"]] == [
        ("A", 2, "does not fit on pallet EUR, which has room for 1,200 × 800 × 1,000 mm"),
        ("C", 1, "too heavy for pallet EUR, which takes 100 kg"),
        ("P1", 1, "group g must travel in one container, and A found no pallet"),
    ]


def test_a_stopped_search_accounts_for_every_carton():
    job = engine.parse_job(job_of() | {"items": [carton("A", 40)]})

    plan = engine.solve(job, cancelled=lambda: True).to_json()

    assert [(line["item"], line["quantity"], line["cause"]) for line in plan["unplaced"]] == [("A", 40, "time")]
    assert engine.check_plan(job, plan) == []


def test_every_plan_on_the_way_has_its_pallets():
    job, seen = engine.parse_job(job_of() | {"items": [carton("A", 40)]}), []

    plan = engine.solve(job, effort=5, on_progress=lambda progress: seen.append(progress.plan))

    assert all(engine.check_plan(job, each.to_json()) == [] for each in seen if each)
    assert any(seen)
    assert str(plan).startswith("40 of 40 pieces in 1 container with 3 pallets")


def test_pinned_pallets_keep_their_place_and_build_and_late_cartons_get_their_own():
    first = planned(job_of(carton("A", 21)))
    pins = {"pinned": first["containers"], "pinned_pallets": first["pallets"]}

    plan = planned(job_of(carton("A", 39)) | pins)

    assert builds(plan) == [(2, {"A": 16}), (1, {"A": 5}), (1, {"A": 2})]
    assert all(placement in pieces(plan) for placement in pieces(first))
    assert "holds 21 pieces of item" in refusal_of(job_of(carton("A", 20)) | pins)
    assert "pinned_pallets[0]: on pallet P1, the cargo weighs 160 kg" in refusal_of(
        job_of(carton("A", 21), max_weight=99) | pins
    )
    assert "pinned_pallets[0].deck: has other measures" in refusal_of(job_of(carton("A", 21), width=1000) | pins)


def lift_a_carton(plan):
    plan["pallets"][1]["placements"][-1]["y"] += 10


def push_a_carton_over_the_edge(plan):
    plan["pallets"][1]["placements"][-1]["x"] -= 900


def drop_a_carton(plan):
    plan["pallets"][0]["placements"].pop()


def swap_in_another_item(plan):
    plan["pallets"][0]["placements"][0]["item"] = "B"


def flatten_a_pallet(plan):
    plan["pallets"][0]["item"]["height"] = pieces(plan)[0]["height"] = 100


def load_a_carton_loose(plan):
    loose = plan["pallets"][1]["placements"].pop()
    plan["containers"][0]["placements"].append(loose | {"x": 0, "y": 0, "z": 5400})


@pytest.mark.parametrize(
    ("spoil", "rule"),
    [
        (lift_a_carton, "min_support"),
        (push_a_carton_over_the_edge, "bounds"),
        (drop_a_carton, "quantity"),
        (swap_in_another_item, "pallet"),
        (flatten_a_pallet, "rotation"),
        (load_a_carton_loose, "pallet"),
    ],
)
def test_the_checker_judges_both_levels(spoil, rule):
    job = job_of(carton("A", 19), carton("B", 0))
    plan = planned(job)

    spoil(plan)

    assert rule in {fault.rule for fault in faults_of(job, plan)}


def test_a_fault_in_a_build_points_to_its_pallets():
    job = job_of(carton("A", 19))
    plan = planned(job)
    lift_a_carton(plan)

    [fault] = (each for each in faults_of(job, plan) if each.rule == "min_support")

    assert fault.message.startswith("on pallet P2, piece 3 (A)")
    assert [pieces(plan)[piece]["item"] for piece in fault.pieces] == ["P2"]


def test_a_plan_cannot_multiply_its_cartons_without_end():
    job = job_of(carton("A", 16))
    plan = planned(job) | {"unplaced": [{"item": "P1", "quantity": 100_000, "reason": "tomorrow"}]}

    with pytest.raises(engine.JobError, match="pallets: come to 1,600,016 cartons; the limit is 1,000,000"):
        faults_of(job, plan)


def test_a_pallet_taken_out_by_hand_is_left_over_as_one_piece():
    job = job_of(carton("A", 32))
    plan = planned(job)
    plan["containers"][0]["placements"].pop()

    assert [fault.message for fault in faults_of(job, plan)] == ["A has 16 on pallets and 0 not, of 32"]
    assert faults_of(job, plan | {"unplaced": [{"item": "P1", "quantity": 1, "reason": "tomorrow"}]}) == []


@pytest.mark.parametrize(
    ("job", "message"),
    [
        (job_of(carton("A", 1, pallet="GMA")), 'items[0].pallet: the job has no pallet "GMA"'),
        (job_of(carton("A", 1), max_height=150), "pallets[0].max_height: must be above the deck's height"),
        (job_of(carton("A", 1), deck_height=None), "pallets[0].deck_height: is required"),
        (job_of(carton("A", 1), overhang=201), "pallets[0].overhang: must be at most a quarter"),
        (job_of(carton("A", 1), mix=True), 'pallets[0].mix: is not a known field; did you mean "mixed"?'),
        (job_of(carton("A", 1)) | {"pallets": [EUR, EUR]}, 'pallets[1].id: "EUR" is used twice'),
    ],
)
def test_mistakes_in_pallets_are_refused_by_field(job, message):
    assert refusal_of(job).startswith(message)


@pytest.mark.parametrize("seed", range(12))
def test_both_levels_of_a_random_job_are_valid_plain_plans(seed):
    job = random_pallet_job(seed)
    plan = planned(job, effort=2)
    if seed % 3 == 0 and plan["containers"]:
        job = with_pins(job, plan, seed) | {"pinned_pallets": plan.get("pallets")}
        plan = planned(job, effort=2)

    described = engine.describe_plan(engine.parse_job(job), plan)
    assert described == {key: plan[key] for key in described}
    for level in filter(None, levels(Shipment(job, chosen_plan(plan, 0), "")).values()):
        assert "pallet" not in {field for item in level["job"]["items"] for field in item}
        assert faults_of(level["job"], level["plan"]) == []


FORKLIFT = {"side": 50, "lift": 100, "reach": 300}


def test_a_loaded_pallet_is_a_forklift_piece_and_is_built_low_enough_to_be_lifted():
    truck = {"door": {"width": 2400, "height": 1200}}
    plan = planned(job_of(carton("A", 24), truck=truck, rules={"forklift": FORKLIFT, "reach": 0}))

    assert [(each["item"]["handling"], each["item"]["height"]) for each in plan["pallets"]] == [("forklift", 900)]
    assert plan["unplaced"] == []


def test_stack_strength_holds_among_the_cartons():
    plan = planned(job_of(carton("A", 16), rules={"stack_strength": 0.5}))

    assert builds(plan) == [(2, {"A": 8})]
    full = planned(job_of(carton("A", 16)))
    assert {fault.rule for fault in faults_of(job_of(carton("A", 16), rules={"stack_strength": 0.5}), full)} == {
        "stack_strength"
    }


def test_a_pallet_bears_what_the_stack_strength_leaves_its_cartons_in_the_container():
    [pallet] = planned(job_of(carton("A", 16), rules={"stack_strength": 1}, stackable=True))["pallets"]

    # A carton bears 10 kg × 2,150 mm ÷ 250 mm, and each of the lowest four has three on it.
    assert pallet["item"]["max_load"] == 4 * (86 - 30)


def test_items_with_zones_of_their_own_share_no_pallet():
    items, zones = (carton("A", 3), carton("B", 3)), {"zones": {"by": "item"}}
    mixed = planned(job_of(*items, mixed=True))

    assert builds(planned(job_of(*items, mixed=True, rules=zones))) == [(1, {"A": 3}), (1, {"B": 3})]
    assert [fault.rule for fault in faults_of(job_of(*items, mixed=True, rules=zones), mixed)] == ["zones"]


def test_pallets_are_secured_and_their_cartons_are_not():
    job = job_of(carton("A", 32), truck={"kind": "road"}) | {"transport": {"modes": ["road"]}}
    plan = planned(job)

    assert "securing" in plan["containers"][0]
    assert all("securing" not in pallet for pallet in plan["pallets"])


def test_further_pallets_come_after_one_that_is_aboard():
    job = job_of(carton("A", 16), truck={"width": 800})
    plan = planned(job)
    [pallet] = pieces(plan)
    pinned = [{"container": "truck", "placements": [pallet | {"z": 2400}], "aboard": True}]
    more = job | {"items": [carton("A", 16), carton("B", 16)], "pinned": pinned, "pinned_pallets": plan["pallets"]}
    [loaded] = planned(more)["containers"]

    assert [placement["z"] for placement in loaded["placements"]] == [2400, 3600]
    assert loaded["summary"]["aboard"] == 1


def test_a_plan_whose_pallets_ran_out_of_time_says_so(monkeypatch):
    job = job_of(carton("A", 16))
    assert planned(job, effort=10_000)["search"]["stopped"] == "exhausted"

    monkeypatch.setattr(Stacker, "has_time_to_spare", False)
    assert planned(job, effort=10_000)["search"]["stopped"] == "time"


def test_cartons_without_limit_that_fit_no_pallet_are_not_taken_for_a_quantity_of_0():
    assert planned(job_of(carton("A", "max", height=2000)))["verdict"]["code"] == "verdict_nothing_loaded"


@pytest.mark.parametrize("trip", [{}, {"transport": {"modes": ["road"]}}])
def test_part_pallets_top_up_the_payload_and_save_a_container(trip):
    """Whole pallets weigh 825 kg, so a truck takes three, and leaves 425 kg unused."""
    job = job_of(carton("A", 160, weight=50), truck={"max_weight": 2900}) | trip
    plan = planned(job, effort=20)
    assert [len(loaded["placements"]) for loaded in plan["containers"]] == [4, 4, 4]
    assert sum(build["item"]["quantity"] * len(build["placements"]) for build in plan["pallets"]) == 160
    assert plan["unplaced"] == []


def test_pallets_stay_whole_where_topping_up_saves_nothing():
    plan = planned(job_of(carton("A", 176, weight=50), truck={"max_weight": 2900}), effort=20)
    assert len(plan["containers"]) == 4
    assert [len(build["placements"]) for build in plan["pallets"]] == [16]


def test_a_long_list_is_mixed_in_batches_without_a_part_pallet_for_each(monkeypatch):
    monkeypatch.setattr("engine.pallets.building.MOST_ITEMS_IN_A_BATCH", 5)
    plan = planned(job_of(*(carton(f"I{number}", 2) for number in range(16)), mixed=True))
    assert [len(build["placements"]) for build in plan["pallets"]] == [16, 16]
    assert plan["unplaced"] == []
