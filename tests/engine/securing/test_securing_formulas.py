"""The worked values of the European guidelines, the CTU Code and its Quick Lashing Guide, in tonnes."""

import math

import pytest

import engine
from engine.securing import formulas
from engine.securing.equipment import Equipment
from engine.securing.formulas import GRAVITY, MODES
from tests.engine.loading import box, job_of

ROAD, OCEAN = MODES["road"], MODES["sea_c"]


def tonnes(hold, acceleration, friction):
    return hold / GRAVITY / acceleration.sliding(friction)


def top_over_tonnes(straps, pretension, degrees, friction, acceleration):
    hold = formulas.top_over_hold(pretension, math.radians(degrees), friction, acceleration)
    return tonnes(straps * hold, acceleration, friction)


def equipment(**fields):
    job = engine.parse_job(job_of(box("C", 13620, 2480, 2700, **fields), box("A", 1, 1, 1)))
    return Equipment.of(job.containers[0], job.units)


def test_two_top_over_straps_hold_as_in_the_guidelines():
    assert top_over_tonnes(2, 5, 55, 0.45, ROAD.sideways) == pytest.approx(13.7, abs=0.05)
    assert top_over_tonnes(2, 5, 55, 0.45, ROAD.forward) == pytest.approx(1.7, abs=0.05)


@pytest.mark.parametrize(("friction", "sideways", "forward"), [(0.3, 1.1, 0.38), (0.4, 2.9, 0.63), (0.45, 6.4, 0.81)])
def test_one_top_over_strap(friction, sideways, forward):
    assert top_over_tonnes(1, 4, 75, friction, ROAD.sideways) == pytest.approx(sideways, abs=0.05)
    assert top_over_tonnes(1, 4, 75, friction, ROAD.forward) == pytest.approx(forward, abs=0.005)


@pytest.mark.parametrize(
    ("wall", "acceleration", "friction", "expected"),
    [
        ("front", ROAD.forward, 0.3, 10.1),
        ("front", ROAD.forward, 0.45, 14.5),
        ("front", ROAD.forward, 0.6, 25.4),
        ("rear", ROAD.backward, 0.3, 15.8),
        ("rear", ROAD.backward, 0.4, 31.6),
    ],
)
def test_the_walls_of_a_code_l_trailer(wall, acceleration, friction, expected):
    held = tonnes(getattr(equipment(kind="road", max_weight=24000), wall), acceleration, friction)
    assert math.floor(held * 10) / 10 == expected


def test_a_freight_containers_walls_are_shares_of_its_payload_unless_given():
    walls = equipment(kind="sea", max_weight=20000, walls={"rear": 1000})
    assert walls[:3] == pytest.approx((8 * GRAVITY, GRAVITY, 12 * GRAVITY))
    assert walls.assumed == ("front", "side")


@pytest.mark.parametrize(("friction", "spring", "half_loop"), [(0.3, 6.1, 4.3), (0.45, 8.3, 5.9), (0.6, 12, 8.4)])
def test_direct_lashings(friction, spring, half_loop):
    sliding = formulas.DIRECT_FRICTION_SHARE * friction
    two_legs = 2 * formulas.direct_hold(20, math.radians(45), 0, friction)
    held = (
        tonnes(two_legs, ROAD.forward, sliding),
        tonnes(formulas.half_loop_hold(20, friction), OCEAN.sideways, sliding),
    )
    assert [float(f"{each:.2g}") for each in held] == [spring, half_loop]


def test_a_fence_of_six_battens():
    assert 6 * formulas.batten_hold(0.05, 0.1, 2.2) == pytest.approx(24, abs=0.5)


def test_a_bag_holds_less_in_a_wider_gap():
    assert formulas.bag_hold(1, 1, 0, 1, 0.75) == pytest.approx(73.6, abs=0.1)
    assert formulas.bag_hold(1, 1, 1 / math.pi, 1, 0.75) == pytest.approx(73.6 / 4, abs=0.1)
    assert formulas.bag_hold(0.6, 0.6, 0.5, 1, 0.75) == 0


@pytest.mark.parametrize(
    ("acceleration", "limit"), [(ROAD.forward, 1.25), (OCEAN.sideways, 1.25), (OCEAN.forward, 0.5)]
)
def test_a_box_tips_from_a_height_over_its_base_of(acceleration, limit):
    assert acceleration.tipping(0.99 * limit / 2, 0.5) == 0
    assert acceleration.tipping(1.01 * limit / 2, 0.5) > 0
