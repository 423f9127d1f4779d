"""Takes a line's size, rules, weights and count out of it, in that order. What is left is its name."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from loads.importing.figures import MEASURE_SENSES, TIMES, is_size
from loads.importing.findings import quoted
from loads.importing.handling import rule_phrases
from loads.importing.headings import PACKAGES
from loads.importing.prose.spelling import FIGURE, SIZE, word_after
from loads.importing.units import KILOGRAMS, METRES
from loads.importing.vocabulary import senses_of, terms_of

_COUNTED = PACKAGES | {"piece", "count", "unit"}
_NUMBERED = PACKAGES | {"number", "ref", "id", "article", "serial"}
_NO_NAME = {"filler", "each", "total", "size", "weight", "gross", "net", "count", "piece", "volume", "unit"}
_BASES = frozenset({"each", "total"})
_QUALIFIERS = _BASES | {"gross", "net"}
_NOT_THREE = "Its size is not three measures, such as 60 × 40 × 30"
_CLAUSE_END = r"[,;(\0]|\d"


class Weight(NamedTuple):
    """`senses` are those of the words around it."""

    text: str
    senses: frozenset[str]


@dataclass
class Facts:
    number: int
    text: str
    size: str = ""
    count: str = ""
    weights: list[Weight] = field(default_factory=list)
    rules: list[str] = field(default_factory=list)
    name: str = ""
    fault: str = ""

    @property
    def is_silent(self) -> bool:
        return not (self.count or self.weights or self.rules)

    def can_take(self, other: "Facts") -> bool:
        said = {weight.senses & _QUALIFIERS for weight in self.weights}
        repeats = any(weight.senses & _QUALIFIERS in said for weight in other.weights)
        return not (self.count and other.count) and not (self.size and other.size) and not repeats

    def take(self, other: "Facts") -> None:
        self.size = self.size or other.size
        self.count = self.count or other.count
        self.weights += other.weights
        self.rules += other.rules
        self.name = self.name or other.name
        self.fault = self.fault or other.fault


def facts_of(number: int, text: str) -> Facts:
    facts = Facts(number, text)
    rest = text
    for take in (_take_size, _take_rules, _take_weights, _take_count):
        rest = take(facts, rest)
    facts.name = _name(rest)
    return facts


def _blank(text: str, start: int, end: int) -> str:
    """Takes a part out, and leaves every other where it is."""
    return text[:start] + "\0" * (end - start) + text[end:]


def _name(rest: str) -> str:
    for term in terms_of(rest):
        is_inner = rest[: term.start].rstrip(" ")[-1:].isalpha() and rest[term.end :].lstrip(" ")[:1].isalpha()
        if term.senses and term.senses <= _NO_NAME and not (is_inner and term.senses == {"filler"}):
            rest = _blank(rest, term.start, term.end)
    pieces = (piece.strip(' ,;:.-/=@+*()[]"') for piece in re.split("\0+", rest))
    return " ".join(piece for piece in pieces if piece not in ("", "à", "a", "at", "po", "n", "×"))


def _take_size(facts: Facts, text: str) -> str:
    size = SIZE.search(text, _size_start(facts, text))
    if not size:
        if re.search(rf"\d ?(?:[cm]?m ?)?[{TIMES}] ?\d+(?![\d']| ?(?:ft|kg|lb))", text, re.I):
            facts.size, facts.fault = text, _NOT_THREE
        return text
    end = _size_end(text, size.end())
    if re.match(r"[-/~]\d", text[size.end() :]) and not re.match(r"[-/]\d[\d.,]* ?(?:kg|lb)", text[size.end() :], re.I):
        facts.fault = "Its size is a range; give the largest"
    facts.size = re.sub(r"(?<=\d)[(\[]", " (", text[size.start() : end])
    rest = _blank(text, size.start(), end)
    if order := re.search(rf"\(?\b([LWHBDT]) ?[{TIMES}/] ?([LWHBDT]) ?[{TIMES}/] ?([LWHBDT])\b\)?", rest, re.I):
        rest, figures = _blank(rest, *order.span()), re.split(f"[{TIMES}]", facts.size, flags=re.I)
        labels = [label.upper().replace("T", "D") for label in order.groups()]
        labelled = " x ".join(f"{label} {figure}" for label, figure in zip(labels, figures, strict=False))
        facts.size = labelled if is_size(labelled) else facts.size
    if SIZE.search(rest):
        facts.fault = "It gives two sizes; put each on a line of its own"
    return rest


def _size_start(facts: Facts, text: str) -> int:
    """Of four figures, the count is the one that is set off by a space, or a first one smaller than the rest."""
    first = re.search(rf"(?<![\w.,])(\d+)( ?[{TIMES}] ?)(?=\d)", text, re.I)
    size = first and SIZE.match(text, first.end())
    if not first or not size:
        return 0
    spaced = [" " in mark for mark in [first[2], *re.findall(rf" ?[{TIMES}] ?", size[0], re.I)]]
    if spaced == [False, False, True]:
        return 0
    is_smallest = all(int(first[1]) < int(figure) for figure in re.findall(r"(?<![\d.,])\d+", size[0]))
    if spaced != [True, False, False] and not is_smallest and not re.search(r"[.,'\"]", size[0]):
        facts.fault = "It is unclear which of its four figures is the count; write it as “3 pcs”"
    return first.end()


def _size_end(text: str, end: int) -> int:
    """Past the last measure's unit and label."""
    label = re.compile(r" ?\(?(?:[LWHD]|high)\)?(?![\w.])|", re.I)

    def past(pattern: re.Pattern[str], at: int) -> int:
        match = pattern.match(text, at)
        return match.end() if match else at

    end = past(label, past(re.compile(r" ?[\"']"), end))
    word = word_after(re.sub(r"[(\[]", " ", text), past(re.compile(r" ?[(\[]"), end))
    is_preposition = word and word.text == "in" and re.match(r" (?:total|all|a|the)\b", text[word.end :])
    if word and word.unit in METRES and not is_preposition:
        end = past(re.compile(r"[)\]]") if "(" in text[end : word.end] else label, word.end)
    return past(label, end)


def _take_rules(facts: Facts, text: str) -> str:
    for rules, start, end in list(rule_phrases(text)):
        facts.rules.append(text[start:end].strip(" ,;."))
        limit = re.match(r"[ ,(]*((?:max\D{0,6})?\d+ ?(?:x|high|layers?|tiers?)?)(?![\w-]| ?[\w\0])", text[end:], re.I)
        if limit and rules.get("no_top") is False:
            facts.fault = f"{quoted(limit[1])} may limit the stacking; set that in the grid"
        text = _blank(text, start, end)
    return text


def _take_weights(facts: Facts, text: str) -> str:
    found = [
        (figure, word)
        for figure in FIGURE.finditer(text)
        if (word := word_after(text, figure.end()))
        and word.unit in KILOGRAMS
        and not re.match(r"-\w", text[word.end :])
    ]
    for figure, word in found:
        text = _blank(text, figure.start(), word.end)
    spent: frozenset[str] = frozenset()
    for figure, word in found:
        before = re.split(_CLAUSE_END, text[: figure.start()])[-1]
        after = re.split(_CLAUSE_END, text[word.end :])[0]
        # Words between two weights belong to the second, if the first has its own in front.
        leading, trailing = senses_of(before) - spent, senses_of(after)
        reaches_next = figure is not found[-1][0] and text[word.end + len(after) :].startswith("\0")
        if reaches_next and leading & _QUALIFIERS:
            trailing = frozenset()
        spent = trailing if reaches_next else frozenset()
        senses = trailing | (leading - _BASES if trailing & _BASES else leading)
        per = re.match(r" ?(?:/ ?|(?:per|pro|par|por) )[^\W\d]+", after)
        if per and not senses_of(per[0]) & {"total", "gross", "net"}:
            senses, text = senses | {"each"}, _blank(text, word.end, word.end + per.end())
        if re.search(r"(?:^| )(?:à|po) ?$", before):
            senses |= {"each"}
        if senses & {"load", "above", "max"}:
            facts.fault = f"{quoted(f'{figure[0]} {word.text}')} may be a limit and no weight; set that in the grid"
        facts.weights.append(Weight(f"{figure[0]} {word.unit}", senses))
    return text


class _Count(NamedTuple):
    """Pallets rank above cartons, those above pieces, and those above a bare first figure."""

    rank: int
    figure: str
    start: int
    end: int


def _take_count(facts: Facts, text: str) -> str:
    if (span := re.match(r"(\D+?) ?#?(\d+) ?- ?(\d+) ?:", text)) and senses_of(span[1]) & PACKAGES:
        facts.count = str(int(span[3]) - int(span[2]) + 1)
        return text
    counts, stray = [], []
    for figure in FIGURE.finditer(text):
        before, after = text[: figure.start()], word_after(text, figure.end())
        label = next((term.senses for term in reversed(terms_of(before)) if term.senses != {"filler"}), frozenset())
        if after and after.unit:
            if after.unit not in METRES:
                text = _blank(text, figure.start(), after.end)
            elif label & MEASURE_SENSES and not facts.size:
                facts.size, facts.fault = facts.text, _NOT_THREE
        elif count := _count_at(text, figure, label, is_sized=bool(facts.size)):
            counts.append(count)
        elif label & {"weight", "gross", "net"} and not facts.weights:
            facts.size, facts.fault = facts.size or facts.text, f"The weight {quoted(figure[0])} has no unit"
        elif not before[-1:].isalnum() and before[-1:] not in "-#/" and not label & _NUMBERED:
            stray.append(figure)
    if not counts:
        if stray and facts.size and not facts.fault:
            facts.fault = f"It is unclear whether {quoted(stray[0][0])} is the count; write the count as “3 pcs”"
        return text
    count = max(counts, key=lambda count: count.rank)
    size_at = facts.text.find(facts.size[:6]) if facts.size else -1
    if any(count.start < other.start < size_at and other.rank for other in counts):
        facts.fault = facts.fault or "It counts two things before its size; keep only what is loaded"
    if len(count.figure) == 3 and re.fullmatch(r"\d{1,3} ", text[: count.start]):
        facts.fault = facts.fault or f"It is unclear whether {quoted(text[: count.end])} is one number"
    if not facts.weights and (bare := [figure for figure in stray if figure.start() > size_at >= 0]):
        facts.fault = facts.fault or f"It is unclear whether {quoted(bare[0][0])} is the weight; give its unit"
    facts.count = count.figure
    return _blank(text, count.start, count.end)


def _count_at(text: str, figure: re.Match[str], label: frozenset[str], *, is_sized: bool) -> _Count | None:
    before, after, word = text[: figure.start()], text[figure.end() :], word_after(text, figure.end())
    senses, near = word.senses if word else frozenset(), senses_of(re.split(_CLAUSE_END, after)[0][:24])
    times_after = re.match(rf" ?[{TIMES}](?![^\W\d])", after, re.I)
    times_before = re.search(rf"(?<![^\W\d])[{TIMES}] ?$", before, re.I)
    is_labelled = re.search(r"[^\W\d][ :=.]*$", before) and (
        "count" in label or (label & _COUNTED and ":" in before[-3:])
    )
    if is_labelled or senses & _COUNTED or times_after or times_before:
        rank = 3 if "pallet" in senses | (near if times_after else senses) else 2 if "carton" in senses else 1
        end = figure.end() + (times_after.end() if times_after else 0)
        return _Count(rank, figure[0], times_before.start() if times_before else figure.start(), end)
    is_first = not before.strip("\0 :")
    if (is_first and is_sized) or ((is_first or before.endswith(" ")) and word and near & PACKAGES):
        return _Count(3 if "pallet" in near else 0, figure[0], *figure.span())
    return None
