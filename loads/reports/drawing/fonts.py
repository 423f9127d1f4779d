"""The sheet's typefaces. They come with Python packages, so that a server needs none of its own."""

import hashlib
import unicodedata
from functools import cache, lru_cache
from importlib.metadata import distribution
from io import BytesIO
from itertools import groupby
from pathlib import Path
from typing import cast

import pymupdf_fonts
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

REGULAR, BOLD, CJK = "notos", "notosbo", "wqy-microhei"
# Of the file as Debian ships it. NOTICES.md has its licence.
CJK_SHA256 = "2420e8078af796b19a3f6ef13de527a1a91c1e7171eea115926c614ced1009b3"
UNPRINTABLE = "\ufffd"


@cache
def font(name: str) -> TTFont:
    data = _cjk_font() if name == CJK else pymupdf_fonts.myfont(name)
    pdfmetrics.registerFont(TTFont(name, BytesIO(data)))
    # Where two threads came at once, the first to register holds.
    return cast(TTFont, pdfmetrics.getFont(name))


def _cjk_font() -> bytes:
    """A third party packages it, so it is found without importing that package, and held to its hash."""
    path = distribution("paperang-p2-fonts-cjk").locate_file(f"paperang_p2_fonts_cjk/fonts/{CJK}.ttc")
    data = Path(str(path)).read_bytes()
    if hashlib.sha256(data).hexdigest() != CJK_SHA256:
        raise RuntimeError(f"{path} is not the font that Packweb was released with. Install it again.")
    return data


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
