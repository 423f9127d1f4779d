"""The formulas of the CTU Code and EN 12195-1. Weights and forces are in kN, lengths in m, and angles in radians."""

import math
from typing import NamedTuple

from engine.compiled import Floats
from engine.units import KILOGRAMS, Units

GRAVITY = 9.81
DIRECT_FRICTION_SHARE = 0.75  # a direct lashing holds only once the cargo slides, when friction is lower
ROAD_TIPPING = 0.6  # sideways, in place of 0.5


class Acceleration(NamedTuple):
    """In g: the horizontal one, and the vertical one that acts with it."""

    horizontal: float
    vertical: float
    safety: float = 1.1  # the factor for top-over straps

    def sliding(self, friction: float) -> float:
        """The share of a weight that friction leaves to be held."""
        return max(0.0, self.horizontal - friction * self.vertical)

    def tipping(self, height: float, lever: float) -> float:
        """The moment left to be held for each kN, with the centre of gravity so high and so far from the edge."""
        return max(0.0, self.horizontal * height - self.vertical * lever)


class Mode(NamedTuple):
    forward: Acceleration
    backward: Acceleration
    sideways: Acceleration


MODES = {
    "road": Mode(Acceleration(0.8, 1, 1.25), Acceleration(0.5, 1), Acceleration(0.5, 1)),
    "rail": Mode(Acceleration(0.5, 1), Acceleration(0.5, 1), Acceleration(0.5, 1)),
    "sea_a": Mode(Acceleration(0.3, 0.5), Acceleration(0.3, 0.5), Acceleration(0.5, 1)),
    "sea_b": Mode(Acceleration(0.3, 0.3), Acceleration(0.3, 0.3), Acceleration(0.7, 1)),
    "sea_c": Mode(Acceleration(0.4, 0.2), Acceleration(0.4, 0.2), Acceleration(0.8, 1)),
}


def weight_in_kilonewtons(weights: Floats, units: Units) -> Floats:
    return weights * (KILOGRAMS[units.weight] * GRAVITY / 1000)


def top_over_hold(pretension: float, angle: float, friction: float, acceleration: Acceleration) -> float:
    """The sliding force that one top-over strap holds."""
    return 2 * friction * math.sin(angle) * pretension / acceleration.safety


def top_over_moment(tension: float, angle: float, base: float, acceleration: Acceleration) -> float:
    """The tipping moment that one top-over strap holds, on a unit with this base."""
    return base * math.sin(angle) * tension / acceleration.safety


def direct_hold(capacity: float, angle: float, plan_angle: float, friction: float) -> float:
    """The force that one leg of a direct lashing holds."""
    return capacity * (DIRECT_FRICTION_SHARE * friction * math.sin(angle) + math.cos(angle) * math.cos(plan_angle))


def half_loop_hold(capacity: float, friction: float) -> float:
    """One pair of half loops, sideways."""
    return capacity * (1 + DIRECT_FRICTION_SHARE * friction)


def bag_hold(width: float, height: float, gap: float, burst_bar: float, safety: float) -> float:
    """A dunnage bag bears on less of its face the wider the gap that it bulges across."""
    area = max(0.0, width - math.pi * gap / 2) * max(0.0, height - math.pi * gap / 2)
    return area * 10 * GRAVITY * burst_bar * safety


def batten_hold(thickness: float, height: float, span: float) -> float:
    """One batten of a fence across the container."""
    return (100 * thickness) ** 2 * 100 * height / (28 * span)


def bedding_section_modulus(weight: float, overhang: float, stress: float) -> float:
    """In cm³, of all beams together, which are `overhang` longer than their load and bear `stress` kN/cm²."""
    return weight * 100 * max(overhang, 0) / (8 * stress)
