"""The sheet's typefaces. They come with Python packages, so that a server needs none of its own."""

import unicodedata
from functools import cache, lru_cache
from importlib.resources import files
from io import BytesIO
from itertools import groupby
from typing import cast

import pymupdf_fonts
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

REGULAR, BOLD, CJK = "notos", "notosbo", "wqy-microhei"
UNPRINTABLE = "\ufffd"


@cache
def font(name: str) -> TTFont:
    if name == CJK:
        data = (files("paperang_p2_fonts_cjk") / "fonts" / f"{CJK}.ttc").read_bytes()
    else:
        data = pymupdf_fonts.myfont(name)
    pdfmetrics.registerFont(TTFont(name, BytesIO(data)))
    # Where two threads came at once, the first to register holds.
    return cast(TTFont, pdfmetrics.getFont(name))


def runs(text: str, bold: bool) -> list[tuple[TTFont, str]]:
    """The text in stretches that one font can print."""
    main = font(BOLD if bold else REGULAR)
    if text.isascii() and text.isprintable():
        return [(main, text)]
    glyphs = [_glyph(character, main) for character in unicodedata.normalize("NFC", text) if not _is_mute(character)]
    return [(face, "".join(glyph for _, glyph in run)) for face, run in groupby(glyphs, key=lambda glyph: glyph[0])]


@lru_cache(maxsize=4096)
def width_of(text: str, size: float, bold: bool = False) -> float:
    return sum(face.stringWidth(run, size) for face, run in runs(text, bold))


def _is_mute(character: str) -> bool:
    return unicodedata.category(character) == "Cf"


def _glyph(character: str, main: TTFont) -> tuple[TTFont, str]:
    if character.isspace() or unicodedata.category(character) == "Cc":
        return main, " "
    if ord(character) in main.face.charToGlyph:
        return main, character
    return (font(CJK), character) if ord(character) in font(CJK).face.charToGlyph else (main, UNPRINTABLE)
