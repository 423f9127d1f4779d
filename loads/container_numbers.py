"""What a container is known by: an ISO 6346 number such as CSQU3054383, or the plate or mark of other equipment."""

import re
import unicodedata
from string import ascii_uppercase, digits

from engine import JobError, Problem

# The owner's code, the category, the serial number and the check digit.
ISO_NUMBER = re.compile(r"[A-Z]{3}[UJZ][0-9]{7}")
# The letters count on from 10, and skip the multiples of 11.
_VALUES = dict(zip(digits + ascii_uppercase, (n for n in range(39) if n == 0 or n % 11), strict=True))


def check_digit(number: str) -> int:
    """Of the number's first ten characters."""
    return sum(_VALUES[character] << place for place, character in enumerate(number[:10])) % 11 % 10


def spaced(number: str) -> str:
    """An ISO number as it is painted on a container. Any other mark stays as it is."""
    return f"{number[:4]} {number[4:10]} {number[10]}" if ISO_NUMBER.fullmatch(number) else number


def checked_number(typed: str, kind: str | None, field: str = "number") -> str:
    """The number as it is stored and printed, or a JobError. `kind` is the equipment's. An empty number stays empty.

    A sea container needs an ISO number. Other equipment takes any mark, but one in the ISO form is checked too.
    """
    mark = " ".join(unicodedata.normalize("NFKC", typed).split())
    number = re.sub(r"[\s./\[\]-]", "", mark).upper()
    if not ISO_NUMBER.fullmatch(number):
        if mark and kind == "sea":
            raise JobError([Problem.of(field, "container_number_form")])
        return mark
    # The right digit is not given away: the slip is far likelier to be among the other ten characters.
    if check_digit(number) != int(number[10]):
        raise JobError([Problem.of(field, "container_number_check_digit", number=number)])
    return number
