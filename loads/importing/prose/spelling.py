"""The patterns of sizes and figures in running text, and other ways to write them brought to those."""

import re
from itertools import pairwise

from loads.importing.figures import MEASURE_SENSES, TIMES, plain
from loads.importing.headings import PACKAGES
from loads.importing.units import KILOGRAMS
from loads.importing.vocabulary import Term, number_named, senses_of, terms_of

NumberedLine = tuple[int, str]

_NUMBER = r"\d{1,9}(?:[.,']\d{1,6}){0,3}"
_FRACTION = r"(?:[ -]\d{1,2}/\d{1,2})?"
_MEASURE = rf"(?:{_NUMBER} ?(?:'|ft) ?\d{{1,2}}{_FRACTION} ?(?:\"|in\b)?|{_NUMBER}{_FRACTION})"
_UNIT = r"(?: ?(?:mm|cm|m|in|ft|\u043c\u043c|\u0441\u043c|\u043c|\"|'))?"
_INITIAL = r"(?:(?<![a-wyz])[LWHBD][ :=]{0,2})?"
_PART = rf"{_INITIAL}{_MEASURE}{_UNIT}(?: ?\(?[LWHBD]\)?(?![a-wyz]))?"
_BY = rf" ?(?:[{TIMES}]|by) ?"
_NAMED = rf"[LWHBD][a-z]{{0,5}}[ :=]{{0,2}}{_NUMBER}{_UNIT}"
SIZE = re.compile(
    rf"(?<![\d.,]){_PART}{_BY}{_PART}{_BY}{_INITIAL}{_MEASURE}|\b{_NAMED}(?:[ ,;]{{1,3}}{_NAMED}(?![a-z])){{2}}", re.I
)
FIGURE = re.compile(rf"(?<![\d.,])(?:\d{{1,3}}(?: \d{{3}})+(?:[.,]\d+)?(?= ?(?:kg|\u043a\u0433))|{_NUMBER})")

_BULLET = re.compile(r"^(?:[>*•·-]+ ?|\d{1,3}[.)] )+")
_AND = r"(?:and|und|et|y|e|plus)"
_CONTAINERS = re.compile(r"\b\d{1,2} ?[x×*] ?(?:20|40|45) ?(?:'|ft)? ?(?:h[cq]|gp|d[vc]|ot|container)\w*", re.I)
_FOOTPRINT_THEN_HEIGHT = re.compile(
    rf"({_NUMBER}{_UNIT}{_BY}{_NUMBER})({_UNIT})[ ,;/]+"
    rf"(?:([^\W\d]+)[ :=.]*({_NUMBER}{_UNIT})(?![^\W\d])|({_NUMBER}{_UNIT}) ([^\W\d]+))",
    re.I,
)
_ONE_MEASURE = re.compile(rf"([^\W\d]+)[ :=]+({_NUMBER}{_UNIT})", re.I)


def has_sizes(lines: list[NumberedLine]) -> bool:
    return any(SIZE.search(line) for _, line in _respelt(lines))


def statements(lines: list[NumberedLine]) -> list[NumberedLine]:
    """One for each line, or for each size where a line has several."""
    return [(number, part) for number, line in _respelt(lines) for part in _cut_at_sizes(line)]


def word_after(text: str, end: int) -> Term | None:
    near = (term for term in terms_of(text) if end <= term.start <= end + 1)
    return next((term for term in near if not text[end : term.start].strip()), None)


def _respelt(lines: list[NumberedLine]) -> list[NumberedLine]:
    return _with_measures_joined([(number, _respelt_line(line[:1000])) for number, line in lines])


def _respelt_line(line: str) -> str:
    line = _BULLET.sub("", plain(re.sub("[\uff0c\u3001]", ", ", line)))
    line = re.sub(r"(?<=[^\W\d])([,.])(?=\d)", r"\1 ", line)
    line = re.sub(r"\((\d+)\)(?= ([^\W\d]+))", lambda match: match[1] if _is_counted(match[2]) else match[0], line)
    line = re.sub(r"\bN/S\b", "not stackable", line)
    if not SIZE.search(line):
        line = re.sub(rf"(?:[Ø⌀Φ]|\bdia\.?) ?({_NUMBER}{_UNIT})(?={_BY}\d)", r"\1 x \1", line, flags=re.I)
        line = _FOOTPRINT_THEN_HEIGHT.sub(_with_height, _CONTAINERS.sub("container", line))
    line = re.sub(rf"(?<!\d )(?<![\w/])(kgs?)[.:]? ?({_NUMBER})(?![\d.,]*{_BY}\d)", r"\2 \1", line, flags=re.I)
    line = re.sub(r"(?<=\d) ?to\b(?! ?\w)", " t", line)
    return re.sub(r"\b([^\W\d]+)(?= ([^\W\d]+))", _in_digits, line)


def _with_height(match: re.Match[str]) -> str:
    if "height" not in senses_of(match[3] or match[6]):
        return match[0]
    height = match[4] or match[5]
    return f"{match[1]}{match[2]} x {height}"


def _in_digits(match: re.Match[str]) -> str:
    number = number_named(match[1])
    return str(number) if number and _is_counted(match[2]) else match[0]


def _is_counted(word: str) -> bool:
    return bool(senses_of(word) & (PACKAGES | {"piece"}))


def _with_measures_joined(lines: list[NumberedLine]) -> list[NumberedLine]:
    """A form gives length, width and height a line each. The lines that are left empty keep its parts adjoining."""
    measures = []
    for _, line in lines:
        match = _ONE_MEASURE.fullmatch(line)
        senses = senses_of(match[1]) & MEASURE_SENSES if match else None
        measures.append(f"{min(senses)[0].upper()} {match[2]}" if match and senses else "")
    joined = list(lines)
    for at in range(len(lines) - 2):
        if len({measure[:1] for measure in measures[at : at + 3]} - {""}) == 3:
            texts = " x ".join(measures[at : at + 3]), "", ""
            joined[at : at + 3] = [(number, text) for (number, _), text in zip(lines[at : at + 3], texts, strict=True)]
            measures[at : at + 3] = "", "", ""
    return joined


def _cut_at_sizes(line: str) -> list[str]:
    """A line with several sizes is cut before each one's count."""
    cuts = [0]
    for size, following in pairwise(SIZE.finditer(line)):
        between = line[size.end() : following.start()]
        marks = [size.end() + mark.end() for mark in re.finditer(rf"(?:[;+,.&/]|\b{_AND}) (?=\d+ ?[^\d\s.,])", between)]
        marks = [mark for mark in marks if not _is_weight_at(line, mark)]
        cuts += (marks or [size.end() + mark.end() for mark in re.finditer(r"[;+]", between)])[-1:]
    return [re.sub(rf" {_AND} $", "", line[start:end]) for start, end in pairwise([*cuts, len(line)])]


def _is_weight_at(text: str, start: int) -> bool:
    figure = FIGURE.match(text, start)
    word = figure and word_after(text, figure.end())
    return bool(word and word.unit in KILOGRAMS)
