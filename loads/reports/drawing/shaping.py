"""Turns one line of text into glyphs from left to right: ordered by Unicode's rules, and shaped by HarfBuzz.

ReportLab's own shaping takes one font and guesses one direction, which will not do for a name among Latin words.
"""

import re
import unicodedata
from collections.abc import Iterator
from functools import cache, lru_cache
from itertools import accumulate, groupby
from typing import Any, NamedTuple

import uharfbuzz
from bidi import get_display
from bidi.mirror import MIRRORED

from engine.messages.direction import RIGHT_TO_LEFT
from loads.reports.drawing.fonts import BOLD, REGULAR, SHAPED, SHAPED_BOLD, font, font_for

JOINERS = "\N{ZERO WIDTH NON-JOINER}\N{ZERO WIDTH JOINER}"
VARIATION_SELECTORS = "\ufe0e\ufe0f"  # They follow an emoji.
# They would let a name reorder what follows it, or start a new paragraph.
_OVERRIDES_AND_BREAKS = {
    **dict.fromkeys(range(0x202A, 0x202F), ""),
    **dict.fromkeys([*range(0x20), 0x85, 0x2028, 0x2029], " "),
}


class Run(NamedTuple):
    """Glyphs of one font, each at its own width after the last. `x` and `rise` are in units of the type's size."""

    font: str
    glyphs: str
    x: float
    rise: float = 0


class Span(NamedTuple):
    """`spelling` has its characters from left to right, where its glyphs do not spell them."""

    runs: tuple[Run, ...]
    spelling: str | None = None


class Line(NamedTuple):
    spans: tuple[Span, ...]
    width: float


class _Stretch(NamedTuple):
    """Text of one font, script and direction. An odd `level` reads from right to left."""

    level: int
    font: str
    script: str
    text: str


@lru_cache(maxsize=4096)
def set_line(text: str, bold: bool) -> Line:
    if text.isascii() and text.isprintable():
        main = BOLD if bold else REGULAR
        return Line((Span((Run(main, text, 0),)),), font(main).stringWidth(text, 1))
    spans, x = [], 0.0
    for stretch in _in_visual_order(_stretches(text, bold)):
        letters = stretch.text[::-1] if stretch.level % 2 else stretch.text
        if stretch.font in (SHAPED, SHAPED_BOLD):
            runs, x = _shaped(stretch, x)
            is_spelt = "".join(run.glyphs for run in runs) == letters
            spans.append(Span(tuple(runs), None if is_spelt else letters))
        else:
            glyphs = "".join(MIRRORED.get(letter, letter) for letter in letters) if stretch.level % 2 else letters
            spans.append(Span((Run(stretch.font, glyphs, x),)))
            x += font(stretch.font).stringWidth(glyphs, 1)
    return Line(tuple(spans), x)


def _stretches(text: str, bold: bool) -> list[_Stretch]:
    text = unicodedata.normalize("NFC", text).translate(_OVERRIDES_AND_BREAKS)
    letters: list[tuple[tuple[int, str, str], str]] = []
    for character, level in zip(text, _levels(text), strict=True):
        category = unicodedata.category(character)
        if letters and letters[-1][0][2] and (character in JOINERS or category.startswith("M")):
            letters.append((letters[-1][0], character))
        elif category != "Cf" and character not in VARIATION_SELECTORS:
            name, glyph = font_for(character, bold)
            is_letter = name in (SHAPED, SHAPED_BOLD) and category[0] in "LMN"
            letters.append(((level, name, unicodedata.name(character, "?").split()[0] if is_letter else ""), glyph))
    return [
        _Stretch(level, name, script, "".join(glyph for _, glyph in same))
        for (level, name, script), same in groupby(letters, lambda each: each[0])
    ]


def _levels(text: str) -> list[int]:
    """Each character's embedding level. python-bidi gives them only in its `debug` text, and for each UTF-8 byte."""
    if not RIGHT_TO_LEFT.search(text):
        return [0] * len(text)
    text = text.encode(errors="replace").decode()
    report = str(get_display(text, debug=True)).rpartition("levels: [")[2]
    by_byte = re.findall(r"\d+", report.partition("]")[0])
    starts = accumulate((len(character.encode()) for character in text[:-1]), initial=0)
    return [int(by_byte[start]) for start in starts]


def _in_visual_order(stretches: list[_Stretch]) -> list[_Stretch]:
    """Rule L2 of Unicode's algorithm: from the highest level down, each sequence at that level or above is reversed."""

    def reversed_from(level: int) -> Iterator[_Stretch]:
        for is_above, same in groupby(stretches, lambda stretch: stretch.level >= level):
            yield from list(same)[:: -1 if is_above else 1]

    for level in range(max((stretch.level for stretch in stretches), default=0), 0, -1):
        stretches = list(reversed_from(level))
    return stretches


def _shaped(stretch: _Stretch, x: float) -> tuple[list[Run], float]:
    """The runs from `x` on, and where they end. A new run starts wherever a glyph is moved from its natural place."""
    face: Any = font(stretch.font).face
    buffer = uharfbuzz.Buffer()
    buffer.add_str(stretch.text)
    buffer.direction = "rtl" if stretch.level % 2 else "ltr"
    buffer.guess_segment_properties()
    uharfbuzz.shape(_shaper(stretch.font), buffer)
    runs: list[Run] = []
    pen, natural = 0, None  # in the font's units
    for info, position in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True):
        glyph, at = chr(face.glyphToChar[info.codepoint][0]), (pen + position.x_offset, position.y_offset)
        if at == natural:
            runs[-1] = runs[-1]._replace(glyphs=runs[-1].glyphs + glyph)
        else:
            runs.append(Run(stretch.font, glyph, x + at[0] / face.unitsPerEm, at[1] / face.unitsPerEm))
        pen, natural = pen + position.x_advance, (at[0] + face.hmetrics[info.codepoint][0], at[1])
    return runs, x + pen / face.unitsPerEm


@cache
def _shaper(name: str) -> Any:
    loaded: Any = font(name)
    return uharfbuzz.Font(loaded.hbFace)
