"""What is prescribed for arrangements that are laid out by hand. Measures are in mm and kg."""

import random
from itertools import pairwise

import pytest

import engine
from benchmarks.shipping_jobs import shipping_job
from tests.engine.loading import at, box, holding, job_of, planned

TWENTY = box("C", 6000, 2400, 2400, kind="sea", max_weight=28000)
TRAILER = box("C", 13600, 2480, 2700, kind="road", max_weight=24000)
PALLET = box("P", 1200, 1200, 1000, weight=800, handling="forklift", quantity="max")
CARTON = box("K", 600, 400, 400, weight=15, quantity="max")
ROAD = {"modes": ["road"], "friction": 0.45}
OCEAN = {"modes": ["road", "sea_c"], "friction": 0.45}
ALL_WAYS = {"forward", "backward", "left", "right"}


def secured(container, pieces, transport=OCEAN, **sections):
    """`pieces` are (item, x, y, z). The means must pass the checker."""
    items = {item["id"]: item for item, *_ in pieces}
    job = engine.parse_job(job_of(container, *items.values(), transport=transport, **sections))
    plan = engine.describe_plan(job, {"containers": [holding(container, *(at(*piece) for piece in pieces))]})
    assert engine.check_plan(job, plan) == []
    return plan["containers"][0]


def grid(item, xs, zs, ys=(0,)):
    return [(item, x, y, z) for z in zs for y in ys for x in xs]


def materials(loaded):
    return [means["material"] for means in loaded["securing"]]


def only(loaded, material):
    (means,) = (each for each in loaded["securing"] if each["material"] == material)
    return means


def unsecured(loaded):
    return {(each["code"], each["direction"]) for each in loaded["securing_report"]["unsecured"]}


def notes(loaded):
    return [note["code"] for note in loaded["securing_report"]["notes"]]


def holds(loaded, piece):
    return {way for means in loaded["securing"] if piece in means["pieces"] for way in means["directions"]}


def test_a_tight_stow_needs_nothing_and_says_what_was_assumed():
    loaded = secured(TWENTY, grid(PALLET, (0, 1200), range(0, 6000, 1200)))
    assert loaded["securing"] == []
    assert not unsecured(loaded)
    assert "securing_assumed_walls" in notes(loaded)
    assert notes(loaded)[-1] == "securing_responsibility"


def test_one_line_of_bags_closes_a_gap_down_the_middle():
    loaded = secured(TWENTY | {"width": 2700}, grid(PALLET, (0, 1500), range(0, 6000, 1200)))
    (bags,) = loaded["securing"]
    assert [bags[name] for name in ("kind", "material", "x", "width", "length")] == ["dunnage", "bags", 1200, 300, 6000]
    assert (bags["after"], bags["until"]) == (1, 9)
    assert [line["params"]["count"] for line in loaded["securing_report"]["materials"]] == [5]


@pytest.mark.parametrize(("gap", "expected"), [(25, []), (40, ["boards"])])
def test_small_voids_add_up_along_a_line(gap, expected):
    item = PALLET | {"handling": "hand"}
    pieces = grid(item, (0, 1200), range(0, 5 * (1200 + gap), 1200 + gap))
    assert materials(secured(TWENTY | {"length": 6000 + 4 * gap}, pieces)) == expected


def test_a_fence_takes_the_force_of_all_the_cargo_that_leans_on_it():
    fence = only(secured(TWENTY, grid(CARTON, range(0, 2400, 400), range(0, 2400, 600), (0, 400, 800))), "fence")
    assert (fence["z"], fence["width"], fence["height"], fence["after"]) == (2400, 2400, 1200, 71)
    assert fence["force"] == pytest.approx(72 * 0.015 * 9.81 * (0.4 - 0.45 * 0.2), abs=0.01)


def test_a_step_in_height_is_braced_above_the_lower_tier():
    lower = grid(CARTON, range(0, 2400, 400), range(0, 6000, 600))
    loaded = secured(TWENTY, lower + grid(CARTON, range(0, 2400, 400), (0, 600), (400,)))
    assert [(means["y"], means["z"], means["directions"]) for means in loaded["securing"]] == [
        (400, 1200, ["backward"])
    ]


@pytest.mark.parametrize(("overlap", "is_held"), [(600, True), (200, False)])
def test_a_neighbour_holds_only_if_it_overlaps_enough(overlap, is_held):
    loaded = secured(TWENTY | {"length": 2400}, [(PALLET, 0, 0, 0), (PALLET, 1200 - overlap, 0, 1200)])
    assert ("forward" not in holds(loaded, 1)) == is_held


@pytest.mark.parametrize(("height", "is_held"), [(1500, True), (600, False)])
def test_a_slim_piece_tips_over_a_low_neighbour(height, is_held):
    cabinet = box("S", 400, 1200, 2000, weight=200, handling="forklift")
    loaded = secured(TWENTY | {"width": 1200}, [(PALLET | {"height": height}, 0, 0, 0), (cabinet, 0, 0, 1200)])
    assert ("forward" not in holds(loaded, 1)) == is_held


def test_cartons_do_not_hold_a_machine():
    machine = box("M", 1200, 1200, 1200, weight=3000, handling="forklift")
    cartons = grid(CARTON, (0, 400, 800), (0,), (0, 400, 800))
    assert "forward" in holds(secured(TWENTY | {"width": 1200}, [*cartons, (machine, 0, 0, 600)]), 9)


def test_a_lone_piece_is_held_every_way_even_where_friction_would_do():
    loaded = secured(TRAILER, [(PALLET, 640, 0, 5000)], {"modes": ["rail"], "friction": 0.6})
    assert holds(loaded, 0) == ALL_WAYS


def test_top_over_straps_are_counted_by_the_standard():
    """A strap at nearly 90° holds 2 × 0.3 × 4 / 1.1 = 2.2 kN of the row's 2,400 kg × g × (0.5 - 0.3) = 4.7 kN."""
    pieces = grid(PALLET | {"weight": 1200}, (40, 1240), (0, 1200))
    lashing = only(secured(TRAILER | {"length": 2400}, pieces, {"modes": ["road"]}), "top_over")
    assert (lashing["params"]["number"], lashing["straps"], len(lashing["paths"])) == (3, 6, 6)
    assert [path["after"] for path in lashing["paths"]] == [1, 1, 1, 3, 3, 3]
    assert [point[:2] for point in lashing["paths"][0]["points"]] == [[0, 0], [40, 1000], [2440, 1000], [2480, 0]]


def test_a_heavy_piece_gets_direct_lashings_where_top_over_would_take_too_many():
    machine = box("M", 2000, 1600, 1500, weight=6000, handling="crane")
    flatbed = TRAILER | {"walls": {"front": 0, "rear": 0, "side": 0}}
    loaded = secured(flatbed, [(machine, 440, 0, 6000)], {"modes": ["road"]})
    assert "spring" in materials(loaded)
    assert {means["kind"] for means in loaded["securing"]} == {"lashing"}
    assert holds(loaded, 0) == ALL_WAYS


def test_the_stacks_of_a_strapped_row_are_kept_apart():
    spacer = only(secured(TRAILER, grid(PALLET | {"width": 800}, (0, 1680), (0, 1200, 2400)), ROAD), "pallets")
    assert [spacer[name] for name in ("kind", "x", "width", "length")] == ["brace", 800, 880, 3600]


def test_rigid_sides_hold_what_a_curtain_does_not():
    pieces, body = grid(PALLET, (40, 1240), (0, 1200)), TRAILER | {"length": 2400}
    assert materials(secured(body | {"walls": {"side": 9000}}, pieces, ROAD)) == []
    assert materials(secured(body | {"walls": {"side": 0}}, pieces, ROAD)) == ["top_over"]
    assert materials(secured(body, pieces, ROAD)) == ["top_over"]


def test_cartons_behind_a_curtain_are_netted_and_heavy_hand_pieces_are_unsecured():
    body = TRAILER | {"length": 1200, "width": 2400, "walls": {"side": 0}}
    loaded = secured(body, grid(CARTON, range(0, 2400, 400), (0, 600)), ROAD)
    assert (materials(loaded), unsecured(loaded)) == (["net"], set())
    loaded = secured(body, grid(PALLET | {"handling": "hand"}, (0, 1200), (0,)), ROAD)
    assert unsecured(loaded) == {("unsecured_no_wall", "left"), ("unsecured_no_wall", "right")}
    on_mats = secured(body, grid(PALLET | {"handling": "hand"}, (0, 1200), (0,)), ROAD | {"friction": 0.6})
    assert unsecured(on_mats) == unsecured(loaded)


@pytest.mark.parametrize(("weight", "expected"), [(720, set()), (730, {("unsecured_wall", "forward")})])
def test_a_code_l_headboard_holds_14_5_tonnes(weight, expected):
    pieces = grid(PALLET | {"weight": weight, "handling": "hand"}, (40, 1240), range(0, 12000, 1200))
    assert unsecured(secured(TRAILER | {"length": 12000}, pieces, ROAD)) == expected


def test_a_lashing_takes_what_the_headboard_cannot():
    pieces = grid(PALLET | {"weight": 1000}, (40, 1240), range(0, 12000, 1200))
    loaded = secured(TRAILER | {"length": 12000, "walls": {"side": 9000}}, pieces, ROAD)
    assert not unsecured(loaded)
    assert only(loaded, "spring")["directions"] == ["forward"]
    assert only(loaded, "spring")["force"] >= 20 * 9.81 * 0.35 - 50


def test_a_brace_that_cannot_take_its_force_is_not_prescribed():
    press = box("M", 2000, 2400, 1000, weight=20000, handling="crane")
    loaded = secured(TRAILER | {"length": 16000, "walls": {"side": 9000}}, [(press, 40, 0, 7000)], {"modes": ["road"]})
    assert "forward" in {direction for _, direction in unsecured(loaded)}
    assert "forward" not in holds(loaded, 0)


def test_a_press_gets_bedding_and_timber_but_no_bags():
    press = box("M", 1800, 1500, 2000, weight=18000, handling="crane")
    loaded = secured(TWENTY | {"floor": {"span": 1000, "max_load": 4500}}, [(press, 450, 0, 2100)])
    bedding = only(loaded, "timber")
    assert (bedding["z"], bedding["length"], bedding["after"]) == (1000, 4000, -1)
    assert set(materials(loaded)) <= {"timber", "shoring", "fence"}
    assert holds(loaded, 0) == ALL_WAYS
    assert max(means["force"] for means in loaded["securing"][1:]) == pytest.approx(18 * 9.81 * 0.35, abs=0.01)


def test_neighbours_share_their_bedding():
    coil = box("C", 1300, 1300, 1100, weight=8000, handling="crane", quantity=3)
    loaded = secured(TWENTY | {"floor": {"span": 1000, "max_load": 4500}}, grid(coil, (550,), (1050, 2350, 3650)))
    assert (only(loaded, "timber")["pieces"], only(loaded, "timber")["length"]) == ([0, 1, 2], 5400)


def test_after_a_stop_only_the_new_end_is_secured_again():
    first, second = (CARTON | {"id": f"K{stop}", "stop": stop} for stop in (1, 2))
    xs = range(0, 2000, 400)
    loaded = secured(
        TWENTY | {"width": 2300}, grid(second, xs, (0, 600), (0, 400)) + grid(first, xs, (1200,), (0, 400))
    )
    (stop,) = loaded["securing_report"]["stops"]
    assert (stop["stop"], stop["unsecured"]) == (1, [])
    assert [(means["material"], means["z"]) for means in stop["securing"]] == [("fence", 1200)]
    assert only(loaded, "fence")["z"] == 1800


def test_inches_give_the_same_means_as_millimetres():
    def inches(thing):
        return thing | {name: thing[name] / 25 for name in ("length", "width", "height")}

    metric = secured(TWENTY | {"width": 2700}, grid(PALLET, (0, 1500), (0, 1200)))
    imperial = secured(inches(TWENTY | {"width": 2700}), grid(inches(PALLET), (0, 60), (0, 48)), units={"length": "in"})
    assert materials(imperial) == materials(metric) != []


def test_pieces_without_a_weight_are_secured_with_an_assumed_one():
    loaded = secured(TWENTY, grid(CARTON | {"weight": 0}, range(0, 2400, 400), (0,)))
    assert only(loaded, "fence")["force"] > 0
    assert "securing_assumed_weights" in notes(loaded)


@pytest.mark.parametrize("seed", range(15))
def test_pieces_that_overlap_float_or_stick_out_get_means_that_lie_inside_and_free(seed):
    rng = random.Random(seed)
    container = rng.choice((TWENTY, TRAILER | {"length": 6000, "walls": {"side": 0}}))
    places = [(rng.randint(-300, 2200), rng.choice((0, 0, 400, 2200)), rng.randint(-500, 5800)) for _ in range(12)]
    job = engine.parse_job(job_of(container, PALLET, CARTON, transport=OCEAN))
    loaded = holding(container, *(at(rng.choice((PALLET, CARTON)), *place) for place in places))
    plan = engine.describe_plan(job, {"containers": [loaded]})
    assert plan["containers"][0]["securing"]
    assert "securing" not in {fault.rule for fault in engine.check_plan(job, plan)}


@pytest.mark.parametrize("seed", range(8))
def test_planned_loads_are_secured_in_the_order_of_loading(seed):
    for loaded in planned(shipping_job(seed), effort=4)["containers"]:
        steps = [means["after"] for means in loaded["securing"]]
        assert steps == sorted(steps)
        assert all(-1 <= means["after"] <= means["until"] < len(loaded["placements"]) for means in loaded["securing"])
        assert not unsecured(loaded)


def test_a_lying_cylinder_gets_no_help_from_friction():
    roll = box("R", 600, 600, 2400, weight=100, shape="cylinder", rotation="any")
    job = engine.parse_job(job_of(TWENTY, roll, transport=ROAD))
    plan = engine.describe_plan(job, {"containers": [holding(TWENTY, at(roll, width=2400, height=600))]})
    assert only(plan["containers"][0], "fence")["force"] == pytest.approx(0.1 * 9.81 * 0.5, abs=0.01)
    assert "securing_lying_cylinders" in notes(plan["containers"][0])


def test_a_long_piece_beside_a_short_one_is_strapped_from_end_to_end():
    beam = box("B", 12000, 600, 600, weight=1500, handling="crane")
    loaded = secured(TRAILER, [(beam, 200, 0, 0), (PALLET, 800, 0, 1800)], ROAD)
    places = sorted(path["points"][0][2] for means in loaded["securing"] for path in means["paths"])
    assert places[0] <= 2000
    assert places[-1] >= 10000
    assert max(far - near for near, far in pairwise(places)) <= 3000
