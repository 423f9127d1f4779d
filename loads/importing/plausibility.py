"""What cargo is like, in metres and kilograms."""

from collections.abc import Sequence

# kg/m³. Empty boxes weigh about 15, steel 7,850 and lead 11,300.
USUAL_DENSITY = (25, 2_500)
POSSIBLE_DENSITY = (10, 8_000)
CREDIBLE_DENSITY = (1, 12_000)


def within(value: float, bounds: tuple[float, float]) -> bool:
    return bounds[0] <= value <= bounds[1]


def has_usual_size(metres: Sequence[float]) -> bool:
    """Larger than a hand, and no larger than a lorry's load."""
    _, middle, longest = sorted(metres)
    return within(longest, (0.12, 14)) and middle <= 2.8


def has_possible_size(metres: Sequence[float]) -> bool:
    _, middle, longest = sorted(metres)
    return within(longest, (0.05, 20)) and middle <= 3.5


def has_credible_size(metres: Sequence[float]) -> bool:
    _, middle, longest = sorted(metres)
    return within(longest, (0.015, 40)) and middle <= 6.5
