"""Mean fill against time, as an SVG picture."""

import math
from html import escape
from statistics import fmean

from benchmarks.runner import Solved

WIDTH, HEIGHT = 720, 380
LEFT, RIGHT, TOP, BOTTOM = 56, 540, 24, 332
FIRST_SECOND = 0.01
POINTS_SHOWN = 8  # of fill, from the top of the plot down
SAMPLES = 240
COLOURS = ("#1f62c4", "#c8571b", "#397951")
INK, FAINT = "#39424e", "#dfe3e8"


def mean_fill(results: list[Solved], second: float) -> float:
    """In percent. A job counts as empty until its first plan."""
    return 100 * fmean(max((fill for at, fill in result.fills if at <= second), default=0) for result in results)


def fill_against_time(results: dict[str, list[Solved]], best_known: float | None) -> str:
    end = max(2 * FIRST_SECOND, *(result.seconds for own in results.values() for result in own))
    finals = {packer: mean_fill(own, end) for packer, own in results.items()}
    highest = math.ceil(max(best_known or 0, *finals.values()))
    lowest = highest - POINTS_SHOWN

    def x_of(second: float) -> float:
        return LEFT + (RIGHT - LEFT) * math.log(second / FIRST_SECOND) / math.log(end / FIRST_SECOND)

    def y_of(fill: float) -> float:
        return BOTTOM - (BOTTOM - TOP) * (fill - lowest) / POINTS_SHOWN

    parts = [_text((LEFT + RIGHT) / 2, HEIGHT - 12, "seconds", "middle"), _text(LEFT - 40, 12, "mean fill", "start")]
    for fill in range(lowest, highest + 1):
        parts += [_line(LEFT, y_of(fill), RIGHT, y_of(fill), FAINT), _text(LEFT - 8, y_of(fill) + 4, f"{fill}%", "end")]
    for second in (step * 10.0**power for power in range(-2, 4) for step in (1, 3)):
        if second <= end:
            parts += [_line(x_of(second), TOP, x_of(second), BOTTOM, FAINT)]
            parts += [_text(x_of(second), BOTTOM + 18, f"{second:g}", "middle")]
    labels = []
    if best_known is not None:
        parts.append(_line(LEFT, y_of(best_known), RIGHT, y_of(best_known), INK, 'stroke-dasharray="5 4"'))
        labels.append((best_known, f"best known {best_known:.2f}", INK))
    seconds = [FIRST_SECOND * (end / FIRST_SECOND) ** (step / SAMPLES) for step in range(SAMPLES)] + [end]
    for (packer, own), colour in zip(results.items(), COLOURS, strict=False):
        points = " ".join(f"{x_of(second):.1f},{y_of(mean_fill(own, second)):.1f}" for second in seconds)
        parts.append(
            f'<polyline points="{points}" fill="none" stroke="{colour}" stroke-width="2" clip-path="url(#in)"/>'
        )
        labels.append((finals[packer], f"{packer} {finals[packer]:.2f}" + " ↓" * (finals[packer] < lowest), colour))
    y = 0.0
    for final, label, colour in sorted(labels, reverse=True):
        y = max(min(y_of(final), BOTTOM) + 4, y + 15)
        parts.append(_text(RIGHT + 8, y, label, "start", colour))
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {WIDTH} {HEIGHT}" font-family="sans-serif"',
            ' font-size="13" role="img"><title>Mean fill against time</title>',
            f'<clipPath id="in"><rect x="{LEFT}" width="{RIGHT - LEFT + 1}" height="{BOTTOM}"/></clipPath>',
            f'<rect width="{WIDTH}" height="{HEIGHT}" fill="#fff"/>',
            *parts,
            "</svg>\n",
        ]
    )


def _line(x: float, y: float, x_end: float, y_end: float, colour: str, more: str = "") -> str:
    return f'<path d="M{x:.1f} {y:.1f}L{x_end:.1f} {y_end:.1f}" stroke="{colour}" {more}/>'


def _text(x: float, y: float, text: str, anchor: str, colour: str = INK) -> str:
    return f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" fill="{colour}">{escape(text)}</text>'
