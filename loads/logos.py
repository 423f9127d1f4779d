"""Turns an uploaded picture into a small PNG that holds its pixels and nothing else of the file."""

from io import BytesIO

from PIL import Image, ImageOps

from engine import JobError, Problem
from loads import limits

FORMATS = ("PNG", "JPEG", "GIF", "WEBP")
# In pixels: over 400 to the inch as it is printed.
STORED_SIZE = (800, 260)
LIGHTEST_INK = 245  # of 255


def encoded_logo(content: bytes) -> bytes:
    """On white, and upright. Raises JobError."""
    if len(content) > limits.LOGO_BYTES:
        raise _refusal("logo_too_many_bytes", megabytes=limits.LOGO_BYTES // 2**20)
    too_large = _refusal("logo_too_many_pixels", megapixels=limits.LOGO_PIXELS // 10**6)
    try:
        with Image.open(BytesIO(content), formats=FORMATS) as picture:
            logo = None if picture.width * picture.height > limits.LOGO_PIXELS else _flattened(picture)
    except (Image.DecompressionBombError, Image.DecompressionBombWarning):
        raise too_large from None
    except Exception:  # Pillow's decoders raise errors of many kinds for a damaged file.
        raise _refusal("logo_unreadable") from None
    if logo is None:
        raise too_large
    if not any(logo.convert("L").histogram()[:LIGHTEST_INK]):
        raise _refusal("logo_blank")
    file = BytesIO()
    logo.save(file, "PNG")
    return file.getvalue()


def _flattened(picture: Image.Image) -> Image.Image:
    ImageOps.exif_transpose(picture, in_place=True)
    if picture.mode.startswith("I"):  # Sixteen bits of grey, which a conversion would clip.
        picture = picture.point(lambda value: value / 256).convert("L")
    small = picture.convert("RGBA")
    small.thumbnail(STORED_SIZE, Image.Resampling.LANCZOS)
    page = Image.new("RGB", small.size, "white")
    page.paste(small, mask=small)
    return page


def _refusal(code: str, **params: int) -> JobError:
    return JobError([Problem.of("", code, **params)])
