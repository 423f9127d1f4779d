from itertools import pairwise

import pytest

import engine
from benchmarks import patterns as benchmark
from engine.pallets.choices import pattern_choices
from engine.pallets.settling import Settler
from loads.reports.levels import levels
from loads.reports.shipment import Shipment
from tests.engine.test_pallets import builds, carton, faults_of, job_of, planned, refusal_of

PADS = {"thickness": 5, "weight": 2}


def brick(quantity, **fields):
    """Sixteen make a layer, and four layers a pallet."""
    return carton("A", quantity, length=300, width=200, **fields)


def layers_of(pallet):
    bases = sorted({box["y"] for box in pallet["placements"]})
    return [{(box["x"], box["z"], box["width"]) for box in pallet["placements"] if box["y"] == y} for y in bases]


def warnings_of(pallet):
    return [warning["code"] for warning in pallet["warnings"] if warning["code"] != "off_centre"]


@pytest.mark.parametrize("name", benchmark.PALLETS)
@pytest.mark.parametrize("seed", range(3, 6))
def test_an_interlocked_pallet_bridges_its_joints_or_says_why_not(name, seed):
    job = benchmark.one_carton(seed, name, stacking="interlocked")
    [columns], [woven] = (
        benchmark.planned(each, 1) for each in (benchmark.one_carton(seed, name, stacking="columns"), job)
    )
    found = benchmark.stacked(job, woven)

    assert woven["interlock"]["on_two"] == pytest.approx(found.on_two / found.upper, abs=1e-4)
    assert ("pallet_holds_fewer" in warnings_of(woven)) == (len(woven["placements"]) < len(columns["placements"]))
    assert found.bridging >= 0.8 * found.upper or warnings_of(woven)
    if benchmark.mirror_interlocks(benchmark.one_carton(seed, name), columns):
        assert found.on_two >= 0.8 * found.upper
        assert len(woven["placements"]) == len(columns["placements"])


@pytest.mark.parametrize(
    ("stacking", "changes"),
    [("columns", [False] * 3), ("interlocked", [True] * 3), ("interlocked_top", [False, True, True])],
)
def test_layers_change_where_the_stacking_asks_also_on_a_part_pallet(stacking, changes):
    full, part = planned(job_of(brick(112), stacking=stacking))["pallets"]

    assert [below != above for below, above in pairwise(layers_of(full))] == changes
    assert [len(full["placements"]), len(part["placements"])] == [64, 48]
    assert all((each["interlock"]["bridging"] >= 0.8) == any(changes) for each in (full, part))
    assert warnings_of(full) == warnings_of(part) == []


@pytest.mark.parametrize(
    ("item", "stacking", "cartons", "warning"),
    [
        (carton("A", 64, length=400, width=400), "interlocked", 24, "pallet_not_interlocked"),
        (carton("A", 64, length=400, width=300), "interlocked", 28, "pallet_holds_fewer"),
        (carton("A", 64, length=400, width=300), "interlocked_top", 32, "pallet_not_interlocked"),
        (carton("A", 64, length=400, width=400, pattern="pinwheel"), "free", 24, "pallet_pattern_missing"),
        (carton("A", 64, length=400, width=400, shape="cylinder"), "interlocked", 24, "pallet_not_boxes"),
    ],
)
def test_a_wish_that_is_not_met_is_named(item, stacking, cartons, warning):
    full = planned(job_of(item, stacking=stacking))["pallets"][0]

    assert len(full["placements"]) == cartons
    assert warning in warnings_of(full)


def test_tiny_and_oversized_cartons_take_no_endless_search():
    items = carton("A", 5, length=0.01, width=0.01), carton("B", 5, length=900_000, width=0.003)
    plan = planned(job_of(*items, stacking="interlocked"))

    assert (builds(plan), [line["item"] for line in plan["unplaced"]]) == ([(1, {"A": 5})], ["B"])


def test_interlocking_keeps_each_carton_within_its_load():
    [full, *_] = planned(job_of(brick(80, max_load=25), stacking="interlocked"))["pallets"]

    assert len(full["placements"]) == 48
    assert full["interlock"]["on_two"] >= 0.8


def test_each_pattern_on_offer_is_built_as_it_was_shown_whatever_the_seed():
    choices = pattern_choices(engine.parse_job(job_of(stacking="interlocked") | {"items": [brick(1)]}), "A")

    assert {None, "block", "brick", "pinwheel"} <= {choice["pattern"] for choice in choices}
    for seed, choice in enumerate(choices):
        job = job_of(brick(choice["cartons"], pattern=choice["pattern"]), stacking="interlocked")
        [pallet] = planned(job | {"options": {"seed": seed}}, effort=1)["pallets"]
        assert layers_of(pallet)[0] == {(box["x"], box["z"], box["width"]) for box in choice["first"]}
        assert (pallet["item"]["height"], pallet["item"]["weight"]) == (choice["height"], choice["weight"])


def test_pads_count_in_height_and_weight_and_both_levels_stay_plain_plans():
    job = job_of(pads=PADS | {"every": 2}, max_height=1700, rules={"light_on_heavy": 1}) | {"items": [carton("A", 32)]}
    plan = planned(job)
    full, part = plan["pallets"]

    assert [pad["y"] for pad in full["pads"]] == [650, 1155]
    assert sorted({box["y"] for box in full["placements"]}) == [150, 400, 655, 905, 1160, 1410]
    assert (full["item"]["height"], full["item"]["weight"]) == (1660, 25 + 240 + 4)
    assert full["notes"][0]["params"]["total"] == 2
    assert "pads" not in part
    assert all(faults_of(level["job"], level["plan"]) == [] for level in levels(Shipment(job, plan, "")).values())


@pytest.mark.parametrize(
    ("item", "pallet", "cartons"),
    [
        ({}, {"max_height": 1165}, 16),
        ({}, {"max_height": 1164}, 12),
        ({}, {"max_height": 1800, "max_weight": 165}, 15),
        ({"max_load": 31.5}, {"max_height": 1800}, 16),
        ({"max_load": 31}, {"max_height": 1800}, 12),
        ({"max_stack_height": 1010}, {"max_height": 1800}, 12),
        ({"shape": "cylinder", "length": 400}, {}, 18),
    ],
)
def test_pads_take_their_share_of_each_limit(item, pallet, cartons):
    assert builds(planned(job_of(carton("A", 48, **item), pads=PADS, **pallet)))[0][1] == {"A": cartons}


def test_a_plan_cannot_leave_out_its_pads_and_a_pin_keeps_them():
    job = job_of(carton("A", 12), pads=PADS)
    plan = planned(job)
    pinned = planned(job | {"pinned": plan["containers"], "pinned_pallets": plan["pallets"]})
    assert pinned["pallets"][0]["placements"] == plan["pallets"][0]["placements"]

    with pytest.raises(engine.JobError, match=r"pallets\[0\].pads: are not the layer pads"):
        faults_of(job, planned(job_of(carton("A", 12))))


@pytest.mark.parametrize(
    ("job", "message"),
    [
        (job_of(carton("A", 1, pallet=None, pattern="brick")), "items[0].pattern: needs a pallet"),
        (job_of(carton("A", 1), stacking="woven"), "pallets[0].stacking: must be one of"),
        (job_of(carton("A", 1), pads={"every": 2}), "pallets[0].pads.thickness: is required"),
        (job_of(carton("A", 1), pads=PADS | {"every": 0}), "pallets[0].pads.every: must be at least 1"),
    ],
)
def test_mistakes_in_layers_are_refused_by_field(job, message):
    assert refusal_of(job).startswith(message)


def test_a_mixed_pallet_says_that_it_has_no_pads():
    [pallet] = planned(job_of(carton("A", 3), carton("B", 3), mixed=True, pads=PADS))["pallets"]

    assert ("pads" not in pallet, warnings_of(pallet)) == (True, ["pallet_mixed_without_layers"])


def test_strong_cartons_go_under_weak_ones_of_the_same_weight():
    items = carton("weak", 7, max_load=100), carton("strong", 7, max_load=900)
    [pallet] = planned(job_of(*items, mixed=True, max_height=2200), effort=2)["pallets"]

    assert {box["item"] for box in pallet["placements"] if box["y"] == 150} == {"strong"}


def test_two_full_layers_are_not_spread_over_three_to_bridge_their_joints():
    items = (carton(name, count, length=600, width=400, height=250) for name, count in (("oil", 5), ("jam", 3)))
    [pallet] = planned(job_of(*items, mixed=True), effort=30)["pallets"]

    assert [len(layer) for layer in layers_of(pallet)] == [4, 4]


def test_mixed_pallets_are_settled_without_a_pallet_more(monkeypatch):
    def measured():
        found = [[benchmark.stacked(job, each) for each in benchmark.planned(job, 3)] for job in jobs]
        strains = sum(max(each.strain for each in pallets) for pallets in found)
        return sum(map(len, found)), strains, sum(each.bridging for pallets in found for each in pallets)

    jobs = [benchmark.shop_order(seed) for seed in (0, 1)]
    pallets, strain, bridging = measured()
    monkeypatch.setattr(Settler, "_settled", lambda _, builds: builds)
    pallets_before, strain_before, bridging_before = measured()

    assert pallets <= pallets_before
    assert strain < strain_before * 0.7
    assert bridging > bridging_before


def test_a_part_pallet_that_completes_a_set_is_not_said_to_lose_cartons():
    items = brick("max") | {"set": "kit"}, brick(20) | {"id": "B", "set": "kit"}

    builds = planned(job_of(*items, stacking="interlocked"))["pallets"]

    assert [(len(build["placements"]), warnings_of(build)) for build in builds] == [(20, []), (20, [])]
