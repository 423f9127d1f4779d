"""Reads numbers, measures and sizes as people write them."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from loads.importing.sheet import Cell
from loads.importing.units import IMPERIAL, METRES, SIZES
from loads.importing.vocabulary import cell_meaning, pattern, senses_of, terms_of, unit_named

_LARGEST = 1e12
_DIGIT = re.compile(r"\d")
_LOOKALIKES = str.maketrans(
    dict.fromkeys("\u2018\u2019\u2032\u00b4`", "'")
    | dict.fromkeys("\u201c\u201d\u2033", '"')
    | dict.fromkeys("\u2212\u2013\u2014", "-")
    | {"\u2044": "/", "³": "3"}
)
_SPELLINGS = {
    mark: re.compile(
        rf"([+-]?)(\d*|[1-9]\d{{0,2}}([{other} '_])\d{{3}}(?:\3\d{{3}})*|[1-9]\d?(?:{other}\d\d)+{other}\d{{3}})"
        rf"(?:[{mark}](\d*|-))?([eE][+-]?\d{{1,2}})?"
    )
    for mark, other in ((".", ","), (",", r"\."))
}
_PLAIN_DECIMAL = re.compile(r"[0-9]+([.,])[0-9]{1,2}")
_FRACTION = re.compile(r"(?:(\d{1,9})[ -]+)?(\d{1,2})/(2|4|8|16|32|64)")
_FEET_AND_INCHES = re.compile(
    rf"""(\d{{1,4}}) ?(?:'|{pattern("feet")}\.?)[ -]*(\d[\d .,/-]*?) ?("|{pattern("inches")}\.?)?""", re.IGNORECASE
)
_NUMBER_AND_WORD = re.compile(
    rf"(?:[~≈@]|{pattern('about')}\.?)? ?'?([+-]?[\d.,](?:[\d.,'_ /-]*\d)?\.?) ?(\D.*)?", re.IGNORECASE
)
TIMES = "x×*\u0445\u2715\u2716"
_TIMES = re.compile(rf"[{TIMES}]|\b{pattern('by')}\b", re.IGNORECASE)
_LABELLED = re.compile(r"([^\W\d_]+)[ :=.]*(\d[\d.,]*(?<![.,]) ?(?:[cm]?m\b|in\b|\")?)", re.IGNORECASE)
_USUAL_SIZE = re.compile(" ?[x×*] ?".join([r"([0-9]+(?:[.,][0-9]+)?)"] * 3) + "(?: ?(mm|cm|m|in))?")
_ROUND = re.compile(rf"(?:[Ø⌀Φ]|{pattern('diameter')}\.?) ?([^{TIMES}]+)[{TIMES}]([^{TIMES}]+)", re.IGNORECASE)
_RESTATED = re.compile(r"(.*\d ?([a-z]+))\.? ?(?:\(|/ ?)\d[^()/]*?([a-z]+)\.?\)?", re.IGNORECASE)
_RANGE = re.compile(
    rf"(\D*?)(\d{{1,9}})(?:/\d+)? ?(?:-+|~|〜|\.\.+|{pattern('to')}) ?(\D*?)(\d{{1,9}})(?:/\d+)?", re.IGNORECASE
)


class Amount(NamedTuple):
    value: float
    unit: str | None = None


class Unreadable(ValueError):  # noqa: N818
    """Where a person is told why, its text is the code of a sentence about a `$cell` in a `$column`."""


def plain(text: str) -> str:
    """Full-width digits, typographic quotes and ½ as a keyboard has them."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", re.sub("(?=[¼½¾⅛⅜⅝⅞])", " ", text.translate(_LOOKALIKES)))
    return " ".join(text.translate(_LOOKALIKES).replace("''", '"').split())


@lru_cache(maxsize=4096)
def _readings(text: str) -> dict[str, float]:
    """The number that the text means under each decimal mark that allows it."""
    readings = {}
    for mark, spelling in _SPELLINGS.items():
        if (parts := spelling.fullmatch(text)) and (parts[2] or (parts[4] or "").strip("-")):
            sign, whole, _, fraction, exponent = parts.groups("")
            readings[mark] = float(f"{sign}0{re.sub(r'[^0-9]', '', whole)}.{fraction.strip('-')}{exponent}")
    return readings


class Figures:
    """Reads cells under one decimal mark, which decides only what both marks allow, and keeps the evidence."""

    def __init__(self, mark: str = ".") -> None:
        self.mark = mark
        self.marks_seen: set[str] = set()
        self.doubtful: list[str] = []
        self._known: dict[tuple[Cell, bool], Amount] = {}

    def number(self, text: str, *, whole: bool = False) -> float:
        if text.isdecimal():
            return float(text)
        if decimal := _PLAIN_DECIMAL.fullmatch(text):
            self.marks_seen.add(decimal[1])
            return float(text.replace(",", "."))
        if fraction := _FRACTION.fullmatch(text):
            return int(fraction[1] or 0) + int(fraction[2]) / int(fraction[3])
        readings = _readings(text)
        if not readings:
            raise Unreadable("import_cell_not_number")
        values = {value for value in readings.values() if not whole or value.is_integer()} or set(readings.values())
        if len(readings) == 1:
            self.marks_seen.update(readings)
        if len(values) == 1:
            return values.pop()
        self.doubtful.append(text)
        return readings[self.mark]

    def amount(self, cell: Cell, *, whole: bool = False) -> Amount:
        """A number, with the unit that follows it. A count may be followed by what it counts."""
        if known := self._known.get((cell, whole)):
            return known
        if isinstance(cell, float):
            amount = Amount(cell)
        elif cell.isdecimal():
            amount = Amount(float(cell))
        else:
            amount = self._written_amount(plain(cell), whole)
        if not abs(amount.value) < _LARGEST:
            raise Unreadable("import_cell_too_large")
        self._known[cell, whole] = amount
        return amount

    def _written_amount(self, text: str, whole: bool) -> Amount:
        if _PLAIN_DECIMAL.fullmatch(text) or _readings(text):
            return Amount(self.number(text, whole=whole))
        text = _without_restatement(text)
        feet = _FEET_AND_INCHES.fullmatch(text)
        if feet and not whole:
            return Amount(12 * int(feet[1]) + self.number(feet[2]), "in")
        parts = _NUMBER_AND_WORD.fullmatch(text)
        if not parts:
            raise Unreadable("import_cell_not_number")
        word = (parts[2] or "").strip()
        unit = {'"': "in", "'": "ft"}.get(word) or unit_named(word)
        counts = whole and not re.search(r"\d", word) and (word in "xX×" or senses_of(word) & _COUNTED)
        if word and not (counts if whole else unit):
            raise Unreadable("import_cell_not_number")
        return Amount(self.number(parts[1], whole=whole), None if whole else unit)

    def footprint(self, cell: Cell) -> list[Amount]:
        parts = _TIMES.split(plain(cell)) if isinstance(cell, str) else []
        if len(parts) != 2:
            raise Unreadable("import_cell_not_footprint")
        length, width = (self.amount(part.strip()) for part in parts)
        return [Amount(length.value, length.unit or width.unit), width]

    def size(self, cell: Cell) -> dict[int | str, Amount]:
        """Three measures, by their place or, in `L60 W40 H30`, by their sense. A bare one has the next unit."""
        usual = _USUAL_SIZE.fullmatch(cell) if isinstance(cell, str) else None
        if usual:
            return {place: Amount(self.amount(usual[place + 1]).value, usual[4]) for place in range(3)}
        text = _without_restatement(plain(cell)) if isinstance(cell, str) else ""
        if round_size := _ROUND.fullmatch(text):
            text = "{0} x {0} x {1}".format(*round_size.groups())
        text = re.sub(r"[(\[] ?([^\W\d]{1,6}) ?[)\]]", r" \1", text)
        parts = [part.strip() for part in _TIMES.split(text)]
        if len(parts) != 3:
            parts = [part.strip() for part in re.split("/| - ", text)]
        if len(parts) != 3:
            parts = [match[0] for match in _LABELLED.finditer(text)]
            parts[-1:] = [text[text.rindex(parts[-1]) :]] if parts else []
        if len(parts) != 3:
            raise Unreadable("import_cell_not_size")
        labels, figures = zip(*map(_without_label, parts), strict=True)
        amounts = [self.amount(figure) for figure in figures]
        if any(amount.unit and amount.unit not in METRES for amount in amounts):
            raise Unreadable("import_cell_not_size")
        units = [amount.unit for amount in amounts]
        units = [next(filter(None, [*units[place:], *reversed(units)]), None) for place in range(3)]
        if len(set(filter(None, labels))) != len(list(filter(None, labels))):
            labels = ("", "", "")
        return {
            label or place: Amount(amount.value, units[place])
            for place, (label, amount) in enumerate(zip(labels, amounts, strict=True))
        }


_COUNTED = {"piece", "carton", "pallet", "each", "unit", "count"}
MEASURE_SENSES = frozenset({"length", "width", "height", "depth"})


def _without_restatement(text: str) -> str:
    """`12 kg (26.5 lb)` says one thing twice."""
    parts = _RESTATED.fullmatch(text) if "(" in text or "/" in text else None
    units = {unit_named(parts[2]), unit_named(parts[3])} if parts else set()
    is_restated = any(len(units & sizes.keys()) == 2 for sizes in SIZES.values()) and len(units & set(IMPERIAL)) == 1
    return parts[1] if parts and is_restated else text


def is_error(cell: Cell) -> bool:
    """`#REF!`, or a formula that was saved without its result."""
    return isinstance(cell, str) and (cell.startswith(("=", "Err:")) or cell_meaning(cell) == "error")


def has_digit(cell: Cell) -> bool:
    return isinstance(cell, float) or _DIGIT.search(cell) is not None


def _without_label(part: str) -> tuple[str, str]:
    """`H 30`, `30H` and `30 cm high` are a height of 30."""
    if part.replace(".", "").isdecimal():
        return "", part
    for term in terms_of(part):
        if senses := term.senses & MEASURE_SENSES:
            return min(senses), f"{part[: term.start].strip(' (')} {part[term.end :].strip(' :=.)')}".strip()
    return "", part


def is_figure(cell: Cell) -> bool:
    try:
        Figures().amount(cell)
    except Unreadable:
        return is_count(cell)
    return True


def is_bare_number(cell: Cell) -> bool:
    return is_figure(cell) and (isinstance(cell, float) or cell[-1].isdecimal())


def is_count(cell: Cell) -> bool:
    try:
        return Figures().amount(cell, whole=True).value.is_integer()
    except Unreadable:
        return False


def is_size(cell: Cell) -> bool:
    try:
        return len(Figures().size(cell)) == 3
    except Unreadable:
        return False


def is_footprint(cell: Cell) -> bool:
    try:
        return bool(Figures().footprint(cell))
    except Unreadable:
        return False


def numbers_in(text: str) -> int:
    """How many cartons `1-25`, `F09-F76` or `3, 7-9` names."""
    count = 0
    for part in re.split(r"[,;&+、]", plain(text)):
        if span := _RANGE.fullmatch(part.strip()):
            prefix, first, second_prefix, last = span.groups()
            if int(last) < int(first) or second_prefix.strip() not in ("", prefix.strip()):
                raise Unreadable("import_cell_not_range")
            count += int(last) - int(first) + 1
        elif re.fullmatch(rf"\D*\d*\w?(?: ?(?:/|{pattern('of')}) ?\d+)?", part.strip()):
            count += 1
        else:
            raise Unreadable("import_cell_not_range")
    return count
