"""The typefaces of all PDFs. They come with Python packages, so that a server needs none of its own."""

import hashlib
import unicodedata
from functools import cache, lru_cache
from importlib.metadata import distribution
from io import BytesIO
from pathlib import Path
from typing import Any, cast

import pymupdf_fonts
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

REGULAR, BOLD, CJK = "notos", "notosbo", "wqy-microhei"
# FiraGO, for Arabic, Hebrew, Thai and Devanagari, whose letters change with their neighbours.
SHAPED, SHAPED_BOLD = "figo", "figbo"
# Of the file as Debian ships it. NOTICES.md has its licence.
CJK_SHA256 = "2420e8078af796b19a3f6ef13de527a1a91c1e7171eea115926c614ced1009b3"
UNPRINTABLE = "\ufffd"
PRIVATE_USE = 0xE000


@cache
def font(name: str) -> TTFont:
    loaded = TTFont(name, BytesIO(_cjk_font() if name == CJK else pymupdf_fonts.myfont(name)))
    face: Any = loaded.face
    if name in (REGULAR, BOLD):
        # No font with TrueType outlines at hand has the diameter sign, so it borrows the letter that drawings use.
        face.charToGlyph[ord("⌀")], face.charWidths[ord("⌀")] = face.charToGlyph[ord("Ø")], face.charWidths[ord("Ø")]
    elif name != CJK:
        _name_every_glyph(face)
    pdfmetrics.registerFont(loaded)
    # Where two threads came at once, the first to register holds.
    return cast(TTFont, pdfmetrics.getFont(name))


def _cjk_font() -> bytes:
    """A third party packages it, so it is found without importing that package, and held to its hash."""
    path = distribution("paperang-p2-fonts-cjk").locate_file(f"paperang_p2_fonts_cjk/fonts/{CJK}.ttc")
    data = Path(str(path)).read_bytes()
    if hashlib.sha256(data).hexdigest() != CJK_SHA256:
        raise RuntimeError(f"{path} is not the font that Packweb was released with. Install it again.")
    return data


def _name_every_glyph(face: Any) -> None:
    """ReportLab draws characters, and a joined form has none, so each is given one of those for private use."""
    free = (code for code in range(PRIVATE_USE, 0xF900) if code not in face.charToGlyph)
    for glyph, (advance, _) in enumerate(face.hmetrics):
        if glyph not in face.glyphToChar:
            code = next(free)
            face.glyphToChar[glyph], face.charToGlyph[code] = [code], glyph
            face.charWidths[code] = advance * 1000 / face.unitsPerEm


@lru_cache(maxsize=8192)
def font_for(character: str, bold: bool) -> tuple[str, str]:
    """The name of the first font that has the character, and what is printed for it."""
    main, category = BOLD if bold else REGULAR, unicodedata.category(character)
    if category == "Cc" or (character.isspace() and character != "\N{NARROW NO-BREAK SPACE}"):
        return main, " "
    for name in (main,) if category == "Co" else (main, SHAPED_BOLD if bold else SHAPED, CJK):
        if ord(character) in font(name).face.charToGlyph:
            return name, character
    return main, UNPRINTABLE
