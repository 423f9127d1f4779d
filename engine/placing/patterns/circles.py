"""Equal circles in a rectangle. A pattern is the corners of their boxes, in steps, as rows of (across, along).

Staggered lines share a span evenly. Every second line is shifted along just so far that it clears its neighbours.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from engine.compiled import Ints

HEXAGONAL = math.sqrt(3) / 2  # the spacing of the densest lines, in diameters
# Eight hexagonal lines are as wide as seven straight ones, so with more straight lines the choices repeat.
MOST_STRAIGHT_LINES = 7


class Lines(NamedTuple):
    """`staggered` lines within `span`, and beyond it `straight` ones that touch side by side."""

    diameter: int
    span: int
    staggered: int
    straight: int = 0

    @property
    def spacing(self) -> int:
        return (self.span - self.diameter) // (self.staggered - 1)

    @property
    def shift(self) -> int:
        return math.isqrt(self.diameter**2 - self.spacing**2 - 1) + 1

    @property
    def pitch(self) -> int:
        """From one circle to the next in its line."""
        return max(2 * self.shift, self.diameter)

    def count(self, length: int) -> int:
        level, shifted = (max((length - self.diameter - start) // self.pitch + 1, 0) for start in (0, self.shift))
        straight = self.straight * (length // self.diameter)
        return (self.staggered + 1) // 2 * level + self.staggered // 2 * shifted + straight

    def length_for(self, count: int) -> int:
        """Of the first so many, without straight lines."""
        pairs, place = divmod(count - 1, self.staggered)
        return pairs * self.pitch + self.shift * (place >= (self.staggered + 1) // 2) + self.diameter

    def corners(self, length: int) -> Ints:
        diameter, last = self.diameter, length - self.diameter
        lines = [
            (
                line * self.spacing,
                np.arange(line % 2 * self.shift, last + 1, self.pitch),
            )
            for line in range(self.staggered)
        ]
        lines += [(self.span + line * diameter, np.arange(0, last + 1, diameter)) for line in range(self.straight)]
        return np.concatenate([np.column_stack([np.full(len(along), across), along]) for across, along in lines])


def _staggered_lines(diameter: int, span: int, straight: int = 0) -> Iterator[Lines]:
    """Those near the two spacings at which the circles lie hexagonally. Lines two apart must not meet."""
    play = span - diameter
    most, hexagonal = play // -(-diameter // 2) + 1, int(play / (HEXAGONAL * diameter)) + 1
    for lines in sorted({most, most - 1, hexagonal, hexagonal + 1, hexagonal + 2}, reverse=True):
        if 2 <= lines <= most and play // (lines - 1) < diameter:
            yield Lines(diameter, span, lines, straight)


def on_end(diameter: int, width: int, length: int, wanted: int) -> Iterator[Ints]:
    """Floors of up to `wanted` circles from the front on, the best first, as long as they beat straight rows.

    Where all fit, regular rows come before a mix of straight and staggered ones, which is harder to build.
    """
    if diameter > min(width, length) or wanted < 2:
        return
    across = width // diameter
    straight_count, straight_length = across * (length // diameter), -(-wanted // across) * diameter
    regular = [lines for lines in _staggered_lines(diameter, width) if lines.count(length) >= wanted]
    for lines in sorted(regular, key=lambda lines: lines.length_for(wanted)):
        if lines.length_for(wanted) < straight_length:
            yield _from_the_front(lines.corners(lines.length_for(wanted)))[:wanted]
    others = [
        (min(lines.count(along), wanted), is_crosswise, lines)
        for is_crosswise, (span, along) in enumerate(((width, length), (length, width)))
        for straight in range(min(span // diameter, MOST_STRAIGHT_LINES + 1))
        for lines in _staggered_lines(diameter, span - straight * diameter, straight)
        if is_crosswise or lines not in regular
    ]
    for count, is_crosswise, lines in sorted(others, key=lambda each: (-each[0], each[2].straight > 0, each[1])):
        if count > straight_count:
            yield _from_the_front(lines.corners(width)[:, ::-1] if is_crosswise else lines.corners(length))[:wanted]


def _from_the_front(corners: Ints) -> Ints:
    return corners[np.lexsort(corners.T)]


def between_walls(diameter: int, span: int, height: int, tiers: int) -> Iterator[Ints]:
    """Stacks of lying cylinders from wall to wall, layer by layer, the tightest first. Outer ones lean on a wall."""
    for lines in _staggered_lines(diameter, span):
        if 2 * lines.shift >= diameter:
            yield _from_the_front(lines.corners(min(height, diameter + (tiers - 1) * lines.shift)))


def pyramid(diameter: int, span: int, height: int, tiers: int, wanted: int) -> Ints:
    """The narrowest stack of up to `wanted` lying cylinders in which each lies between two, layer by layer."""
    half = -(-diameter // 2)
    rise = math.isqrt(diameter**2 - half**2 - 1) + 1
    tiers = min(tiers, (height - diameter) // rise + 1)
    widest = (span - diameter) // (2 * half) + 1
    base = min(widest, max(math.isqrt(2 * wanted) - 1, wanted // tiers, 1))
    while base < widest and sum(range(base, max(base - tiers, 0), -1)) < wanted:
        base += 1
    corners = [
        ((2 * place + tier) * half, tier * rise) for tier in range(min(tiers, base)) for place in range(base - tier)
    ]
    return lowest(np.array(corners, np.int64), wanted)


def lowest(stack: Ints, wanted: int) -> Ints:
    """So many of a stack of lying cylinders, with those of its top layer in the middle."""
    if wanted >= len(stack):
        return stack
    start, end = (int(np.searchsorted(stack[:, 1], stack[wanted - 1, 1], side)) for side in ("left", "right"))
    skipped = (end - wanted) // 2
    return np.concatenate([stack[:start], stack[start + skipped : wanted + skipped]])
