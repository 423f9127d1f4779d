"""The patterns of sizes and figures in running text, and other ways to write them brought to those."""

import re
from itertools import pairwise, product

from loads.importing.figures import MEASURE_SENSES, TIMES, plain
from loads.importing.headings import PACKAGES
from loads.importing.prose.counts import counts_in_digits
from loads.importing.units import IMPERIAL, KILOGRAMS, METRES
from loads.importing.vocabulary import Term, number_named, pattern, senses_of, terms_of, unit_named

NumberedLine = tuple[int, str]

_NUMBER = r"\d{1,9}(?:[.,']\d{1,6}){0,3}"
_FRACTION = r"(?:[ -]\d{1,2}/\d{1,2})?"
_MEASURE = rf"(?:{_NUMBER} ?(?:'|ft) ?\d{{1,2}}{_FRACTION} ?(?:\"|in\b)?|{_NUMBER}{_FRACTION})"
_UNIT = rf"""(?: ?(?:{pattern("metric_length")}|in|ft|"|'))?"""
_INITIAL = r"(?:(?<![a-wyz])[LWHBD][ :=]{0,2})?"
_PART = rf"{_INITIAL}{_MEASURE}{_UNIT}(?: ?\(?[LWHBD]\)?(?![a-wyz]))?"
_BY = rf" ?(?:[{TIMES}]|{pattern('by')}) ?"
_NAMED = rf"[LWHBD][a-z]{{0,5}}[ :=]{{0,2}}{_NUMBER}{_UNIT}"
SIZE = re.compile(
    rf"(?<![\d.,]){_PART}{_BY}{_PART}{_BY}{_INITIAL}{_MEASURE}|\b{_NAMED}(?:[ ,;]{{1,3}}{_NAMED}(?![a-z])){{2}}", re.I
)
FIGURE = re.compile(rf"(?<![\d.,])(?:\d{{1,3}}(?: \d{{3}})+(?:[.,]\d+)?(?= ?{pattern('kilograms')})|{_NUMBER})")

_BULLET = re.compile(r"^(?:[>*•·-]+ ?|(?:\d{1,3}[.)]|[a-z]\)) )+")
_CONTAINERS = re.compile(rf"\b\d{{1,2}} ?[x×*] ?(?:20|40|45) ?(?:'|ft)? ?{pattern('container')}\w*", re.I)
_FOOTPRINT = re.compile(rf"(?<![\d.,])({_MEASURE}{_UNIT}){_BY}({_MEASURE}{_UNIT})(?![^\W\d])", re.I)
_LABEL_FIRST = re.compile(
    rf"(?P<label>[^\W\d]+|[Ø⌀Φ])(?:[ :=.]+[^\W\d]{{2,6}}\.?)??[ :=.]*(?P<figure>{_MEASURE}{_UNIT})(?![^\W\d])", re.I
)
_LABEL_LAST = re.compile(rf"(?<![\d.,])(?P<figure>{_MEASURE}{_UNIT}) (?:in )?(?P<label>[^\W\d]+)", re.I)
_RESTATED = re.compile(
    rf"""(?<=\d) ?([^\W\d]+|")\.? ?\((?:{pattern("about")}\.? |~)?{_NUMBER}(?:{_BY}{_NUMBER}){{0,2}} ?([^\W\d]+|")\)"""
)
# In metres. EN 13698-1 fixes it.
_EURO_PALLET = (1.2, 0.8)
_ONE_MEASURE = re.compile(rf"([^\W\d]+)[ :=]+({_NUMBER}{_UNIT})", re.I)


def has_sizes(lines: list[NumberedLine]) -> bool:
    respelt_lines = [
        (number, respelt(line)) for number, line in lines if re.search(r"\d", line) or "euro" in senses_of(line[:200])
    ]
    return any(SIZE.search(line) for _, line in with_sizes_completed(respelt_lines))


def word_after(text: str, end: int) -> Term | None:
    near = (term for term in terms_of(text) if end <= term.start <= end + 1)
    return next((term for term in near if not text[end : term.start].strip()), None)


def respelt(line: str) -> str:
    line = plain(re.sub("[\uff0c\u3001]", ", ", line))
    numbers_stop = re.match(r"\d\d?\. ([^\W\d]+)", line)
    line = line if numbers_stop and "stop" in senses_of(numbers_stop[1]) else _BULLET.sub("", line)
    line = re.sub(r"(\d+) \(([^\W\d]+)\)|([^\W\d]+) \((\d+)\)", _without_repeated_number, line)
    line = _RESTATED.sub(_without_restatement, line)
    line = re.sub(r"(?<=[^\W\d])([,.])(?=\d)", r"\1 ", line)
    line = re.sub(r"\((\d+)\)(?= ([^\W\d]+))", lambda match: match[1] if _is_counted(match[2]) else match[0], line)
    line = re.sub(r"(?<=\d)( ?)([^\W\d]{3,})", _short_length_unit, line)
    line = re.sub(r"(?<=\d\.) (?=\d+ ?(?:[x×*]|[cm]?m\b))", "", line) if SIZE.search(line) is None else line
    line = counts_in_digits(line, has_size=bool(re.search(rf"\d{_UNIT}{_BY}\d", line)))
    line = "".join(map(_with_size_spelt_out, _items_of(line)))
    line = re.sub(rf"(?<!\d )(?<![\w/])(kgs?)[.:]? ?({_NUMBER})(?![\d.,]*{_BY}\d)", r"\2 \1", line, flags=re.I)
    return re.sub(rf"(?<=\d) ?{pattern('tonnes')}\b(?! ?\w)", " t", line)


def _without_repeated_number(match: re.Match[str]) -> str:
    """Of "5 (five)" and "five (5)"."""
    digits = match[1] or match[4]
    return digits if str(number_named(match[2] or match[3])) == digits else match[0]


def _without_restatement(match: re.Match[str]) -> str:
    """A size or weight may be given again in brackets, in the other system of units."""
    own, other = (unit_named(word) or {'"': "in"}.get(word) for word in match.groups())
    is_alike = any(own in sizes and other in sizes for sizes in (METRES, KILOGRAMS))
    return match[0].partition("(")[0].rstrip() if is_alike and (own in IMPERIAL) != (other in IMPERIAL) else match[0]


def _short_length_unit(match: re.Match[str]) -> str:
    return f" {unit}" if (unit := unit_named(match[2])) in METRES and len(match[2]) > 3 else match[0]


def _items_of(line: str) -> list[str]:
    """The line in parts, cut before each count of packages that follows a comma or a word."""
    counts = re.finditer(r"(?<=[,;\w] )\d+ (?:x )?(?=([^\W\d]+(?: [^\W\d]+)?))", line)
    cuts = [
        0,
        *(count.start() for count in counts if _is_counted(count[1]) and not terms_of(count[1])[0].unit),
        len(line),
    ]
    return [line[start:end] for start, end in pairwise(cuts)]


def _with_size_spelt_out(text: str) -> str:
    """Brings "120 x 80, height 150", "120 long, 80 wide, 150 high" and "Ø58 x 88" to the form `L x W x H`."""
    if SIZE.search(text) or not re.search(r"\d", text):
        return text
    text = _CONTAINERS.sub("container", text)
    text = re.sub(rf"(?:[Ø⌀Φ]|\b{pattern('diameter')}\.?) ?({_NUMBER}{_UNIT})(?={_BY}\d)", r"\1 x \1", text, flags=re.I)
    if SIZE.search(text):
        return text
    footprint = next((found for found in _FOOTPRINT.finditer(text) if not _sense_of(word_at(text, found.end()))), None)
    footprint = footprint or _FOOTPRINT.search(text)
    for way, base in product((_LABEL_LAST, _LABEL_FIRST), (None, footprint)):
        rest = text[: base.start()] + "\0" * len(base[0]) + text[base.end() :] if base else text
        found = [(sense, match) for match in _overlapping(way, rest) if (sense := _sense_of(match["label"]))]
        measures = {sense: match["figure"] for sense, match in found}
        size = _size_of(measures, base, is_euro="euro" in senses_of(text) and not footprint)
        if size and len(measures) == len(found):
            spans = sorted([match.span() for _, match in found] + ([base.span()] if base else []))
            between = (text[end:start] for (_, end), (start, _) in pairwise(spans))
            kept = "".join(f" {part.strip(' ,;/')}" for part in between if re.search(r"\d|\w{4}", part))
            return f"{text[: spans[0][0]]}{size}{kept}{text[spans[-1][1] :]}"
    return text


def word_at(text: str, start: int) -> str:
    word = re.match(r" ?([^\W\d]+)", text[start:])
    return word[1] if word else ""


def _overlapping(way: re.Pattern[str], text: str) -> list[re.Match[str]]:
    """Tried at the start of each word, since a match with no measure's label may hide one that has it."""
    starts = (word.start() for word in re.finditer(r"[^\W\d]+|[⌀]|(?<![\d.,'/ -]\d)(?<![\d.,])\d", text))
    matches = [match for start in starts if (match := way.match(text, start)) and _sense_of(match["label"])]
    return [
        match for before, match in pairwise([None, *matches]) if match and not (before and match.start() < before.end())
    ]


def _sense_of(label: str) -> str:
    senses = {"diameter"} if label in ("Ø", "ø", "⌀", "Φ") else senses_of(label) & (MEASURE_SENSES | {"diameter"})
    # Two-letter Spanish abbreviations are everyday words elsewhere.
    return "" if len(label) == 2 and not terms_of(label)[0].is_english else min(senses, default="")


def _size_of(measures: dict[str, str], footprint: re.Match[str] | None, *, is_euro: bool) -> str:
    if footprint and measures.keys() == {"length"}:
        return f"{measures['length']} x {footprint[1]} x {footprint[2]}"
    if footprint:
        return f"{footprint[1]} x {footprint[2]} x {measures['height']}" if measures.keys() == {"height"} else ""
    if "diameter" in measures and len(measures) == 2:
        across, (sense, along) = (
            measures["diameter"],
            next(entry for entry in measures.items() if entry[0] != "diameter"),
        )
        return f"{along} x {across} x {across}" if sense == "length" else f"{across} x {across} x {along}"
    if len(measures) == 3 and "diameter" not in measures:
        return " x ".join(measures.get(sense) or measures["depth"] for sense in ("length", "width", "height"))
    unit = re.search(r"(?:mm|cm|m)$", measures.get("height", "").lower())
    if is_euro and measures.keys() == {"height"} and unit:
        return " x ".join([*(f"{metres / METRES[unit[0]]:g}" for metres in _EURO_PALLET), measures["height"]])
    return ""


def _is_counted(word: str) -> bool:
    return bool(senses_of(word) & (PACKAGES | {"piece"}))


def with_sizes_completed(lines: list[NumberedLine]) -> list[NumberedLine]:
    """For sizes that are spread over several lines."""
    return _with_common_footprint(_with_measures_joined(lines))


def _with_common_footprint(lines: list[NumberedLine]) -> list[NumberedLine]:
    """A footprint without a height, or the word "euro pallets", serves the lines below that give only a height."""
    completed, base, source = list(lines), "", 0
    for at, (number, line) in enumerate(lines):
        if SIZE.search(line):
            base = ""
        elif footprint := _FOOTPRINT.search(line):
            base, source = footprint[0], at
        elif base and SIZE.search(sized := _with_size_spelt_out(f"{line}, {base}")):
            completed[at] = number, sized
            completed[source] = lines[source][0], lines[source][1].replace(base, "")
        elif "euro" in senses_of(line):
            base, source = "{:g} x {:g} cm".format(*(100 * metres for metres in _EURO_PALLET)), at
    return completed


def _with_measures_joined(lines: list[NumberedLine]) -> list[NumberedLine]:
    """A form gives length, width and height a line each. Two of those lines are left empty."""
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
