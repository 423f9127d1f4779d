"""The classes of dangerous goods, and which of them may not share a container.

The table is the general one for sea transport, after 49 CFR 176.83(b). A substance's own entry can override it, so it
can show a conflict, but never that a load complies.
"""

import re
from functools import lru_cache
from typing import NamedTuple

_OTHER_THAN_EXPLOSIVES = ("2.1", "2.2", "2.3", "3", "4.1", "4.2", "4.3", "5.1", "5.2", "6.1", "6.2", "7", "8")
# Each pair is listed once. Class 9 goes with all.
_APART_FROM = {
    "1": _OTHER_THAN_EXPLOSIVES,
    "1.4": tuple(each for each in _OTHER_THAN_EXPLOSIVES if each != "6.1"),
    "2.1": ("3", "4.1", "4.2", "4.3", "5.1", "5.2", "6.2", "7", "8"),
    "2.2": ("3", "4.2", "5.2", "6.2", "7"),
    "2.3": ("3", "4.2", "5.2", "6.2", "7"),
    "3": ("4.2", "4.3", "5.1", "5.2", "6.2", "7"),
    "4.1": ("4.2", "5.1", "5.2", "6.2", "7", "8"),
    "4.2": ("4.3", "5.1", "5.2", "6.1", "6.2", "7", "8"),
    "4.3": ("5.1", "5.2", "6.2", "7", "8"),
    "5.1": ("5.2", "6.1", "6.2", "7", "8"),
    "5.2": ("6.1", "6.2", "7", "8"),
    "6.1": ("6.2",),
    "6.2": ("7", "8"),
    "7": ("8",),
}
_CLASS = re.compile(r"1(\.[1-6][A-HJKLNS]?)?|2\.[123]|3|4\.[123]|5\.[12]|6\.[12]|7|8|9")
_UN_NUMBER = re.compile(r"(?:UN)? *([0-9]{4})", re.IGNORECASE)


class Hazard(NamedTuple):
    """What makes an item dangerous goods."""

    classes: tuple[str, ...]  # the primary one first, then any subsidiary hazards
    un_number: str | None = None

    @property
    def label(self) -> str:
        primary, *subsidiary = self.classes
        return f"{primary} ({', '.join(subsidiary)})" if subsidiary else primary

    def conflicts_with(self, other: "Hazard") -> bool:
        """Goods of one kind go together, even where their own hazards are kept apart."""
        return self != other and _any_apart(self.classes, other.classes)

    def for_segregation(self) -> "Hazard":
        """Without its UN number where that changes no conflict, so that many substances count as few kinds."""
        return self if _any_apart(self.classes, self.classes) else Hazard(self.classes)


def hazards_in(text: str) -> tuple[str, ...]:
    """The classes in `3`, `1.4S` or `6.1 (3, 8)`; none if any part is not a class."""
    parts = re.findall(r"[^\s(),+/]+", text.upper())
    return tuple(dict.fromkeys(parts)) if all(map(_CLASS.fullmatch, parts)) else ()


def un_number_in(text: str) -> str | None:
    """The four digits of `1263` or `UN 1263`."""
    match = _UN_NUMBER.fullmatch(text.strip())
    return match[1] if match else None


@lru_cache(maxsize=4096)
def _any_apart(first: tuple[str, ...], second: tuple[str, ...]) -> bool:
    return any(_are_apart(one, other) for one in first for other in second)


def _are_apart(one: str, other: str) -> bool:
    if one[0] == other[0] == "1":
        # Compatibility groups decide among explosives. Only those that are known to be of one group go together.
        return one != other and not (one[-1].isalpha() and one[-1] == other[-1])
    return other in _APART_FROM.get(_row(one), ()) or one in _APART_FROM.get(_row(other), ())


def _row(hazard_class: str) -> str:
    return "1.4" if hazard_class.startswith("1.4") else "1" if hazard_class[0] == "1" else hazard_class
