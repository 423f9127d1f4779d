"""Loads for built-in equipment that is not a plain box, under the rules that the page gives a new load."""

import pytest

import engine
from benchmarks.equipment import findings
from engine.built_in import built_in_specs
from tests.engine.loading import box, container_ids, job_of, left_over, placed, placements, planned

BUILT_IN = {spec["id"]: spec for spec in built_in_specs()}
RULES = {"stack_strength": 1.5, "light_on_heavy": 3, "reach": 800, "forklift": {"side": 20, "lift": 50, "reach": 400}}
CRATE = box("crate", 5000, 3000, 2900, weight=12000, handling="forklift")


def pallets(quantity, weight=300, height=1200, name="pallet", **fields):
    return box(name, 1200, 800, height, quantity=quantity, weight=weight, handling="forklift", **fields)


def shipment(codes, *items, **terms):
    types = [BUILT_IN[code] | terms for code in codes.split()]
    is_sea = types[0]["kind"] == "sea"
    types = [each | {"balance": {"width": 0.05, "length": 0.05 if is_sea else None}} for each in types]
    transport = {"modes": ["road", "sea_c"] if is_sea else ["road"], "friction": 0.45}
    return job_of(types, *items, rules=RULES, transport=transport)


@pytest.mark.parametrize(
    ("code", "cargo", "on_each_deck"), [("DOUBLEDECK", pallets(66), 33), ("ROADTRAIN", pallets(38, 600, 1800), 19)]
)
def test_known_counts_fit_one_vehicle(code, cargo, on_each_deck):
    plan = planned(shipment(code, cargo), effort=30)

    [loaded] = plan["containers"]
    assert [len(deck["pieces"]) for deck in loaded["decks"]] == [on_each_deck] * 2
    assert plan["verdict"]["tone"] == "good"


def test_heavy_pallets_go_below_and_the_upper_deck_keeps_its_limit():
    plan = planned(shipment("DOUBLEDECK", pallets(33, 150, name="light"), pallets(33, 500, name="heavy")), effort=30)

    [loaded] = plan["containers"]
    assert loaded["decks"][1]["summary"]["weight"] <= 10000 < loaded["decks"][0]["summary"]["weight"]


def test_the_wing_of_an_ake_is_used_once_the_floor_is_full():
    carton = box("carton", 480, 370, 300, weight=8)

    full, part = (planned(job_of(BUILT_IN["AKE"] | {"count": 1}, carton | {"quantity": n}), effort=8) for n in (99, 20))

    assert sum(each["x"] >= 1500 for each in placements(full)) == 9
    assert "wing_filler" in [warning["code"] for warning in full["containers"][0]["warnings"]]
    assert all(each["x"] + each["width"] <= 1500 or each["y"] for each in placements(part))
    assert "wing_filler" not in [warning["code"] for warning in part["containers"][0]["warnings"]]


def test_a_crate_goes_on_a_flat_rack_with_its_lashing_and_the_rest_stays_inside():
    plan = planned(shipment("40HC 20FR 40OT", CRATE, pallets(4)), effort=20)

    assert container_ids(plan) == ["20FR", "40HC"]
    [rack] = [loaded for loaded in plan["containers"] if loaded["container"] == "20FR"]
    assert (len(rack["placements"]), rack["from_above"], plan["verdict"]["tone"]) == (1, [0], "good")
    assert rack["summary"]["out_of_gauge"] == {
        "overwidth": 800,
        "left": 400,
        "right": 400,
        "overheight": 667,
        "overlength": 0,
    }
    straps = [path["points"] for means in rack["securing"] for path in means.get("paths", ())]
    assert straps
    assert all(points[end][0] in (0, 2200) for points in straps for end in (0, -1))


def test_open_equipment_takes_other_cargo_once_the_closed_types_run_out():
    job = shipment("20DV 20OT", pallets(14, no_top=True))
    job["containers"][0]["count"] = 1

    plan = planned(job, effort=20)

    assert [(each["container"], len(each["placements"])) for each in plan["containers"]] == [("20DV", 11), ("20OT", 3)]


def test_lone_pieces_are_brought_together_on_a_longer_rack():
    sizes = [(5400, 2000), (4400, 12000), (5300, 3000), (5000, 9000)]
    frames = [box(f"frame{n}", length, 3300, 2500, weight=w, handling="crane") for n, (length, w) in enumerate(sizes)]
    job = shipment("20FR 40FR", *frames)
    job["containers"] = [each | {"cost": cost} for each, cost in zip(job["containers"], (10, 17), strict=True)]

    assert container_ids(planned(job, effort=60)) == ["40FR", "40FR"]


@pytest.mark.parametrize(("width", "length", "quantity"), [(1000, 1000, 10), (2184, 5493, 1), (1400, 1400, 1)])
def test_overheight_pieces_stand_within_the_opening_of_an_open_top(width, length, quantity):
    tall = box("tall", length, width, 2800, weight=900, quantity=quantity, handling="forklift")

    plan = planned(shipment("20OT", tall), effort=15)

    assert (container_ids(plan), plan["unplaced"]) == (["20OT"], [])
    assert all(each["x"] >= 81 and each["z"] >= 200 for each in placements(plan))


def test_a_group_follows_its_oversize_piece_onto_open_equipment():
    plan = planned(shipment("40HC 40FR", CRATE | {"group": "press"}, pallets(2, group="press")), effort=20)

    assert (container_ids(plan), placed(plan)) == (["40FR"], {"crate": 1, "pallet": 2})


def test_what_fits_no_type_names_another_or_is_breakbulk():
    transformer = box("transformer", 6400, 3100, 4000, weight=89500, quantity=2)

    plan = planned(shipment("40HC", CRATE, transformer, pallets(90), count=1), effort=4)

    lines = {line["item"]: (line.get("would_fit"), line.get("revenue_tons")) for line in plan["unplaced"]}
    assert lines == {"crate": ("20FR", 43.5), "transformer": (None, 179), "pallet": (None, None)}


def test_a_sliding_tandem_takes_a_load_that_the_fixed_one_cannot():
    cargo = box("pallet", 1219, 1016, 1500, quantity=28, weight=660, handling="forklift", no_top=True)

    fixed, sliding = (planned(shipment(code, cargo, count=1), effort=10) for code in ("US53", "US53SLIDE"))

    assert (bool(left_over(fixed)), left_over(sliding)) == (True, {})
    holes = (sliding["containers"][0]["summary"]["axles"][1]["position"] - 11176) / 101.6
    assert holes == pytest.approx(round(holes))
    assert holes > 0


def test_pins_stay_on_their_deck_and_where_they_stick_out():
    machine = box("machine", 5000, 3200, 3300, weight=9000, handling="crane")
    job = shipment("US48STEP", machine, pallets(3))
    [first] = planned(job, effort=8)["containers"]

    more = planned(shipment("US48STEP", machine, pallets(7)) | {"pinned": [first]}, effort=8)

    assert (container_ids(more), placed(more)) == (["US48STEP"], {"machine": 1, "pallet": 7})


@pytest.mark.parametrize("unit", ["in", "m"])
def test_every_built_in_type_is_read_in_other_units(unit):
    job = job_of(BUILT_IN["VAN"], box("huge", 900, 900, 900), units={"length": unit, "weight": "lb"})
    job["containers"][0] = job["containers"][0] | {"height": 1, "obstacles": []}

    [line] = engine.describe_plan(
        engine.parse_job(job), {"containers": [], "unplaced": [{"item": "huge", "quantity": 1}]}
    )["unplaced"]

    assert line["advice"]["code"] == "advice_breakbulk"


@pytest.mark.parametrize("seed", range(4))
def test_random_jobs_give_valid_plans_and_true_bounds(seed):
    assert list(findings(seed, effort=2)) == []
