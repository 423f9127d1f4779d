"""What a number format adds to a number: a unit, a prefix, or leading zeros. Its rounding is not applied."""

import re
from functools import cache
from typing import NamedTuple

from loads.unpacking.grid import Cell

_PART = re.compile(r'"([^"]*)"|\\(.)|\[[^\]]*\]|[_*].|(General|[0#?][0#?,. /]*(?<![ /])(?:E[+-]0+)?)|(;)|(.)', re.I)


class _Format(NamedTuple):
    before: str
    after: str
    digits: int
    divisor: int


@cache
def _parsed(code: str) -> _Format | None:
    """None for a format that only rounds or groups. The first section is the one for positive numbers."""
    before, after, placeholders = "", "", ""
    for quoted, escaped, placeholder, section_end, bare in _PART.findall(code):
        if section_end:
            break
        if placeholders:
            after += quoted or escaped or bare
        else:
            before += quoted or escaped or bare
        placeholders += placeholder
    has_words = re.search(r"[^\W\d_]|[\"'@]", before + after)
    digits = len(placeholders) if re.fullmatch("00+", placeholders) else 0
    if not placeholders or not (has_words or digits):
        return None
    # Each comma after the last digit shows the number in thousands, as `0.0,"t"` does for kilograms.
    divisor = 1000 ** (len(placeholders) - len(placeholders.rstrip(",")))
    return _Format(before, after, digits, divisor) if has_words else _Format("", "", digits, divisor)


def formatted(value: float, code: str) -> Cell:
    parsed = _parsed(code)
    if not parsed:
        return value
    return f"{parsed.before}{spelt(value / parsed.divisor).zfill(parsed.digits)}{parsed.after}".strip()


def spelt(value: float) -> str:
    """Never with exactly three decimals, which could be read as thousands."""
    text = f"{value:.15g}"
    return text + "0" if re.search(r"\.\d{3}$", text) else text
