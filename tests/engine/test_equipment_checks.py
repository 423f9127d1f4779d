"""For each field of equipment that is not a plain box: a plan that breaks it, and the nearest one that does not."""

import pytest

import engine
from tests.engine.loading import at, box, holding, job_of

FORKLIFT = {"forklift": {"side": 0, "lift": 50, "reach": 0}}
BODY = box("body", 6000, 2400, 2400)
RACK = BODY | {"openings": ["top"], "overhang": {"width": 300, "height": 600, "length": 1000}}
OPEN_TOP = BODY | {
    "openings": ["rear", "top"],
    "door": {"width": 2400, "height": 2200},
    "top_opening": {"length": 5000, "width": 2200},
}
TALL_TOP = OPEN_TOP | {"overhang": {"height": 500}}
SIDES = BODY | {"openings": ["rear", "sides"]}
DECKS = BODY | {
    "decks": [
        {"length": 6000, "height": 1100},
        {"name": "Upper", "length": 6000, "height": 1200, "y": 1200, "max_weight": 500},
    ]
}
AXLES = [{"position": 0, "max_load": 600}, {"position": 2000, "max_load": 600}]
BODIES = BODY | {
    "decks": [{"length": 2500, "height": 2400}, {"length": 2500, "height": 2400, "z": 3500, "axles": AXLES}]
}
WING = box("uld", 1400, 2000, 1500, slopes=[{"side": "right", "edge": "floor", "width": 500, "height": 500}])
ROOF = WING | {"slopes": [{"side": "left", "edge": "roof", "width": 1000, "height": 1000}]}
SLIDER = BODY | {
    "axles": [{"position": 0, "max_load": 600}, {"position": 4000, "max_load": 600, "slide": 1000, "slide_step": 250}]
}
CUBE = box("cube", 800, 800, 800)
SMALL = box("small", 500, 500, 500)
PALLET = CUBE | {"handling": "forklift"}


def broken(container, *pieces, rules=None):
    """Each piece is an item and its place."""
    items = [item | {"id": f"{item['id']}{number}"} for number, (item, _) in enumerate(pieces)]
    job = engine.parse_job(job_of(container, *items, rules=rules or {}))
    plan = {
        "containers": [holding(container, *(at(item, *place) for item, (_, place) in zip(items, pieces, strict=True)))]
    }
    assert engine.describe_plan(job, plan)["containers"]
    return {fault.rule for fault in engine.check_plan(job, plan)}


def piece(length, width, height, *place, **fields):
    return box("piece", length, width, height, rotation="fixed", **fields), place


def in_a_row(*stops):
    """Three abreast, and one of the last stop between the middle one and the door."""
    return [*((PALLET | {"stop": stop}, (800 * lane,)) for lane, stop in enumerate(stops)), (PALLET, (800, 0, 800))]


def on_both_decks(upper_weight):
    return [(CUBE | {"weight": 300}, ()), (CUBE | {"weight": upper_weight}, (0, 1200))]


def beside_the_wing(x):
    """One piece stands in the wing, and the upper one of a stack has this place."""
    return [(SMALL, (1500, 500)), (SMALL, (1000, 0, 500)), (SMALL, (x, 500, 500))]


@pytest.mark.parametrize(
    ("rule", "container", "wrong", "right"),
    [
        ("bounds", RACK, [piece(900, 3001, 900, -301)], [piece(900, 3000, 900, -300)]),
        ("bounds", RACK, [piece(900, 2400, 900, -1)], [piece(900, 2401, 900, -1)]),
        ("bounds", RACK, [piece(900, 2500, 900, 1)], [piece(900, 2500, 900, 0)]),
        ("bounds", RACK, [piece(900, 900, 3001)], [piece(900, 900, 3000)]),
        ("bounds", RACK, [piece(7001, 900, 900)], [piece(7000, 900, 900)]),
        ("bounds", RACK, [piece(900, 900, 900, 0, 0, 5101)], [piece(900, 900, 900, 0, 0, 5100)]),
        ("bounds", TALL_TOP, [piece(900, 900, 2401, 99, 0, 500)], [piece(900, 900, 2401, 100, 0, 500)]),
        ("bounds", TALL_TOP, [piece(900, 900, 2401, 100, 0, 4601)], [piece(900, 900, 2400, 100, 0, 4601)]),
        ("door", OPEN_TOP, [piece(900, 2201, 2300)], [piece(900, 2200, 2300)]),
        ("door", OPEN_TOP, [piece(5001, 900, 2201)], [piece(5001, 900, 2200)]),
        ("stop", SIDES, in_a_row(2, 1, 2), in_a_row(2, 1, 1)),
        ("stop", BODY | {"openings": ["sides"]}, in_a_row(2, 1, 2)[:3], in_a_row(1, 1, 2)[:3]),
        ("stop", RACK, [(PALLET | {"stop": 1}, ()), (PALLET, (0, 800))], in_a_row(2, 1, 2)),
        ("bounds", DECKS, [piece(900, 900, 1101)], [piece(900, 900, 1100)]),
        ("min_support", DECKS, [(CUBE, (0, 1201))], [(CUBE | {"floor_only": True}, (0, 1200))]),
        ("no_top", DECKS, *([(SMALL | {"no_top": True}, ()), (SMALL, (0, y))] for y in (500, 1200))),
        ("max_weight", DECKS, [(CUBE | {"weight": 501}, (0, 1200))], [(CUBE | {"weight": 500}, (0, 1200))]),
        ("max_weight", DECKS | {"max_weight": 600}, on_both_decks(301), on_both_decks(300)),
        ("bounds", BODIES, [(CUBE, (0, 0, 1701))], [(CUBE, (0, 0, 1700))]),
        ("axles", BODIES, [(CUBE | {"weight": 1000}, (0, 0, 4301))], [(CUBE | {"weight": 1000}, (0, 0, 4300))]),
        ("slopes", WING, [(CUBE, (701,))], [(CUBE, (700,))]),
        ("slopes", ROOF, [(CUBE, (299,))], [(CUBE, (300,))]),
        ("min_support", WING, [(SMALL, (1500, 501))], [(SMALL, (1500, 500))]),
        ("bounds", WING, beside_the_wing(1001), beside_the_wing(1000)),
        ("axles", SLIDER, [(CUBE | {"weight": 1000}, (0, 0, 2601))], [(CUBE | {"weight": 1000}, (0, 0, 2600))]),
        ("axles", SLIDER, [(CUBE | {"weight": 1000}, (0, 0, 1199))], [(CUBE | {"weight": 1000}, (0, 0, 1200))]),
    ],
)  # fmt: skip
def test_a_broken_plan_and_the_nearest_valid_one(rule, container, wrong, right):
    assert broken(container, *wrong) - {"equilibrium"} == {rule}
    assert broken(container, *right) == set()


def test_a_forklift_needs_one_clear_way_in():
    left, middle, right, at_the_door = in_a_row(1, 1, 1)
    at_the_door = (PALLET | {"stop": 1}, at_the_door[1])

    assert broken(SIDES, at_the_door, left, right, middle, rules=FORKLIFT) == {"forklift"}
    assert broken(SIDES, at_the_door, left, middle, right, rules=FORKLIFT) == set()
    assert broken(RACK, at_the_door, left, right, middle, rules=FORKLIFT) == set()
    assert broken(BODY | {"openings": ["sides"]}, left, right, middle, rules=FORKLIFT) == {"forklift"}


def test_cargo_that_is_aboard_one_body_does_not_bar_another():
    def faults_with(z):
        aboard = at(CUBE, z=4000)
        pinned = [holding(BODIES, aboard) | {"aboard": True}]
        job = engine.parse_job(job_of(BODIES, SMALL, CUBE, pinned=pinned))
        return [
            fault.rule for fault in engine.check_plan(job, {"containers": [holding(BODIES, aboard, at(SMALL, z=z))]})
        ]

    assert (faults_with(0), faults_with(3500)) == ([], ["aboard"])


def test_a_fault_on_a_deck_names_the_deck_or_the_piece_of_the_whole():
    heavy, floating = CUBE | {"id": "heavy", "weight": 600}, CUBE | {"id": "floating"}
    job = engine.parse_job(job_of(DECKS, CUBE, heavy, floating))

    faults = engine.check_plan(
        job, {"containers": [holding(DECKS, at(CUBE), at(heavy, y=1200), at(floating, 900, 1300))]}
    )

    assert [(fault.message, fault.pieces) for fault in faults[:2]] == [
        ("Upper: the cargo weighs 600 kg; the payload is 500 kg", ()),
        ("piece 3 (floating) has 0% of its base supported", (2,)),
    ]


def test_sliding_back_moves_the_vehicles_own_weight_to_the_front_axle():
    heavy = CUBE | {"weight": 1000}
    job = engine.parse_job(job_of(SLIDER | {"tare": 200}, heavy))

    front, rear = engine.describe_plan(job, {"containers": [holding(SLIDER, at(heavy, z=2700))]})["containers"][0][
        "summary"
    ]["axles"]

    assert (rear["position"], front["max_load"], rear["max_load"], rear["state"]) == (5000, 570, 630, "ok")


@pytest.mark.parametrize(
    ("fields", "field"),
    [
        ({"overhang": {"height": 100}}, "overhang.height"),
        ({"overhang": {"width": 100}}, "overhang.width"),
        ({"openings": ["top"], "overhang": {"width": 100}, "walls": {"side": 500}}, "overhang.width"),
        ({"overhang": {"length": 3001}}, "overhang.length"),
        ({"top_opening": {"length": 100, "width": 100}}, "top_opening.length"),
        ({"openings": []}, "openings"),
        ({"decks": [{"length": 6000, "height": 1200, "y": 1201}]}, "decks[0].height"),
        ({"decks": [{"length": 3001, "height": 2400}, {"length": 3000, "height": 100, "z": 3000}]}, "decks[1].z"),
        ({"decks": BODIES["decks"], "axles": AXLES}, "decks[1].axles"),
        ({"slopes": WING["slopes"], "decks": DECKS["decks"]}, "slopes[0].width"),
        ({"slopes": WING["slopes"] * 2}, "slopes[1].side"),
        ({"slopes": [WING["slopes"][0] | {"width": 2400}]}, "slopes[0].width"),
        ({"axles": [AXLES[0] | {"slide": 10}, AXLES[1]]}, "axles[0].slide"),
        ({"axles": [AXLES[0], AXLES[1] | {"slide": 1000, "slide_step": 1}]}, "axles[1].slide_step"),
    ],
)
def test_fields_that_do_not_go_together_are_refused(fields, field):
    with pytest.raises(engine.JobError) as refusal:
        engine.parse_job(job_of(BODY | fields, CUBE))

    assert [problem.field for problem in refusal.value.problems] == [f"containers[0].{field}"]
