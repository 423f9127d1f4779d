"""Takes a line's size, weights, stop, rules and count out of it, in that order. What is left is its name."""

import re
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from loads.importing.figures import TIMES, Figures, Unreadable, is_size, numbers_in
from loads.importing.handling.hazards import hazard_spans, may_name_hazard
from loads.importing.handling.wording import makes_unknown_demand, unread_phrases, wording_of
from loads.importing.headings import PACKAGES
from loads.importing.messages import Message, quoted, say
from loads.importing.plausibility import within
from loads.importing.prose.spelling import FIGURE, SIZE, respelt, word_after
from loads.importing.rows.loose import upper_figures
from loads.importing.sheet import Row
from loads.importing.stops import destination_in, stop_in
from loads.importing.units import CUBIC_METRES, KILOGRAMS, METRES
from loads.importing.vocabulary import is_plural, is_sure_number, number_named, pattern, senses_of, terms_of, words_for

_COUNTED = PACKAGES | {"piece", "count", "unit"}
_NUMBERED = PACKAGES | {"number", "ref", "id", "article", "serial"}
_NO_NAME = {"filler", "each", "total", "size", "weight", "gross", "net", "count", "piece", "volume", "unit", "opening"}
_BASES = frozenset({"each", "total"})
_QUALIFIERS = _BASES | {"gross", "net"}
_LOWER_BOUND = re.compile(
    rf"(?<![\w.,])({pattern('between')} )?(\d[\d.,]*)(?(1) [^\W\d]+ |(?: ?[-~] ?| {pattern('to')} ))$", re.I
)
_PALLET_SIDE = (0.75, 1.4)  # metres
_AND = rf" (?:{'|'.join(words_for('and'))}) "
_NUMBERED_PACKAGES = re.compile(rf"(\D+?) ?#?(\d+(?:(?: ?[-,&+] ?|{_AND}| {pattern('to')} )\d+)+) ?:")
_CLAUSE_END = r"[,;(\0]|\d"


class Weight(NamedTuple):
    """`senses` are those of the words around it."""

    text: str
    senses: frozenset[str]


@dataclass
class Facts:
    """`remarks` are its parts that give rules, each with whether it is the name.

    `unused` are its other figures, and `unread` its other words after the size. `hazard` speaks of dangerous goods.
    """

    number: int
    text: str
    size: str = ""
    count: str = ""
    weights: list[Weight] = field(default_factory=list)
    volume: str = ""
    stop: str = ""
    remarks: list[tuple[str, bool]] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    hazard: str = ""
    has_measure: bool = False
    may_add_cargo: bool = False
    size_at: int = -1
    name: str = ""
    fault: Message | None = None

    @property
    def is_silent(self) -> bool:
        return not (self.count or self.weights)

    @property
    def is_vague(self) -> bool:
        """Whether it says "several pallets"."""
        terms = terms_of(self.text)
        near = (terms[at + 1 : at + 4] for at, term in enumerate(terms) if "vague" in term.senses)
        return not self.count and any(term.senses & PACKAGES for following in near for term in following)

    def can_take(self, other: "Facts") -> bool:
        said = {weight.senses & _QUALIFIERS for weight in self.weights}
        repeats = any(weight.senses & _QUALIFIERS in said for weight in other.weights)
        return not (self.count and other.count) and not (self.size and other.size) and not repeats

    def take(self, other: "Facts") -> None:
        self.text += "" if self.size or other.size else f", {other.text}"
        self.size = self.size or other.size
        self.count = self.count or other.count
        self.weights += other.weights
        self.remarks += other.remarks
        self.unused += other.unused
        self.unread += other.unread
        self.hazard = self.hazard or other.hazard
        self.volume, self.stop = self.volume or other.volume, self.stop or other.stop
        self.name = self.name or other.name
        self.fault = self.fault or other.fault


def facts_of(number: int, text: str) -> Facts:
    facts = Facts(number, text)
    rest = text
    for take in (_take_size, _take_hazard, _take_weights, _take_stop, _take_rules, _take_count):
        rest = take(facts, rest)
    if facts.size:
        rest = _take_unknown_words(facts, rest)
    facts.name = _name(rest)
    if (destination := destination_in(text)) and destination not in facts.name:
        facts.name = f"{facts.name.replace(destination.partition(' ')[2], '').strip()} {destination}".strip()
    if facts.size and facts.is_vague:
        facts.fault = facts.fault or say("import_line_no_count")
    return facts


def _take_hazard(facts: Facts, text: str) -> str:
    if facts.size and may_name_hazard(text):
        facts.hazard = text
        for start, end in hazard_spans(text):
            text = _blank(text, start, end)
    return text


def _take_unknown_words(facts: Facts, text: str) -> str:
    """Words after the size may be a rule that is not known. Without other words for a name, they serve as that."""
    start = max(facts.size_at, 0)
    head, tail = terms_of(text[:start]), text[start:]
    has_name = any(not term.is_known and len(term.text) > 2 for term in head)
    for phrase in unread_phrases(tail):
        words = " ".join(tail[slice(*phrase.span)].replace("\0", " ").split())
        if not _name(words) or any(figure in words for figure in facts.unused):
            continue
        facts.unread.append(words)
        if has_name or makes_unknown_demand(words):
            text = _blank(text, start + phrase.span[0], start + phrase.span[1])
    # A part of the count is left over in "one and a half dozen".
    facts.unused += [
        term.text for term in head if len(term.text) > 2 and number_named(term.text) and is_sure_number(term.text)
    ]
    return text


def sizes_in(row: Row) -> list[str]:
    sizes = (facts_of(row.number, respelt(text[:500])).size for text in row.texts() if SIZE.search(text))
    return list(filter(is_size, sizes))


def _blank(text: str, start: int, end: int) -> str:
    """Takes a part out, and leaves every other where it is."""
    return text[:start] + "\0" * (end - start) + text[end:]


def _name(rest: str) -> str:
    for term in terms_of(rest):
        is_inner = rest[: term.start].rstrip(" ")[-1:].isalpha() and rest[term.end :].lstrip(" ")[:1].isalpha()
        if term.senses and term.senses <= _NO_NAME and not (is_inner and term.senses == {"filler"}):
            rest = _blank(rest, term.start, term.end)
    pieces = (piece.strip(' ,;:.-/=@+*()[]"') for piece in re.split("\0+", rest))
    return " ".join(piece for piece in pieces if not _is_scrap(piece))


def _is_scrap(piece: str) -> bool:
    """Whether it has only conjunctions and single letters."""
    terms = terms_of(piece, True)
    return all(
        term.senses & {"and", "or", "but", "each"}
        or (len(term.text) == 1 and term.text.isascii() and term.text.isalpha())
        for term in terms
    )


def _take_size(facts: Facts, text: str) -> str:
    size = SIZE.search(text, _size_start(facts, text))
    if not size:
        if re.search(rf"\d ?(?:[cm]?m ?)?[{TIMES}] ?\d+(?![\d']| ?(?:ft|kg|lb))", text, re.I):
            facts.size, facts.fault = text, say("import_line_not_size")
        return text
    end = _size_end(text, size.end())
    upper = re.match(rf"(?:[-/~]| {pattern('to')} )\d[\d.,]*(?<![.,])", text[size.end() :])
    if upper and not re.match(r" ?(?:kg|lb)", text[size.end() + upper.end() :], re.I):
        end = _size_end(text, size.end() + upper.end())
    facts.size_at = size.start()
    facts.size = re.sub(r"(?<=\d)[(\[]", " (", text[size.start() : end])
    rest = _blank(text, size.start(), end)
    if order := re.search(rf"\(?\b([LWHBDT]) ?[{TIMES}/] ?([LWHBDT]) ?[{TIMES}/] ?([LWHBDT])\b\)?", rest, re.I):
        rest, figures = _blank(rest, *order.span()), re.split(f"[{TIMES}]", facts.size, flags=re.I)
        labels = [label.upper().replace("T", "D") for label in order.groups()]
        labelled = " x ".join(f"{label} {figure}" for label, figure in zip(labels, figures, strict=False))
        facts.size = labelled if is_size(labelled) else facts.size
    if SIZE.search(rest):
        facts.fault = say("import_line_two_sizes")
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
        facts.fault = say("import_line_four_figures")
    return first.end()


def _size_end(text: str, end: int) -> int:
    """Past the last measure's unit and label."""
    label = re.compile(rf" ?\(?(?:[LWHD]|{pattern('high')})\)?(?![\w.])|", re.I)

    def past(mark: re.Pattern[str], at: int) -> int:
        match = mark.match(text, at)
        return match.end() if match else at

    end = past(label, past(re.compile(r" ?[\"']"), end))
    word = word_after(re.sub(r"[(\[]", " ", text), past(re.compile(r" ?[(\[]"), end))
    is_preposition = word and word.text == "in" and re.match(rf" {pattern('after_in')}\b", text[word.end :])
    if word and word.unit in METRES and not is_preposition:
        end = past(re.compile(r"[)\]]") if "(" in text[end : word.end] else label, word.end)
    return past(label, end)


def _take_stop(facts: Facts, text: str) -> str:
    mark = stop_in(text)
    facts.stop = str(mark.number) if mark else ""
    return _blank(text, mark.start, mark.end) if mark else text


def _take_rules(facts: Facts, text: str) -> str:
    """What stands before the size is read as a name, and the rest as a remark."""
    split = max(facts.size_at, 0)
    for start, part, is_name in ((0, text[:split], True), (split, text[split:], False)):
        wording = wording_of(part, is_name=is_name)
        facts.remarks += [(part, is_name)] if wording.clauses else []
        for first, last in wording.spans if not is_name else (clause.span for clause in wording.clauses):
            following = word_after(part, last)
            if not (is_name and following and not following.is_known):
                text = _blank(text, start + first, start + last)
    return text


def _is_limit(text: str, figure: re.Match[str], end: int) -> bool:
    """Whether a weight is what the cargo may bear."""
    before, after = (
        [term for term in terms_of(words, True) if term.senses != {"filler"}]
        for words in (re.split(_CLAUSE_END, text[: figure.start()])[-1], re.split(_CLAUSE_END, text[end:])[0])
    )
    leading = frozenset().union(*(term.senses for term in before))
    trailing = frozenset().union(*(term.senses for term in after[:1]))
    if trailing & {"above", "load"} or (trailing >= {"stack", "verb"} and "max" in leading):
        return True
    follows_weight = any(term.unit in KILOGRAMS for term in terms_of(text[: figure.start()]))
    if "max" in leading and "not" not in leading and ("each" not in trailing or follows_weight):
        speaks_of_stacking = any("stack" in term.senses for term in terms_of(text, True))
        return bool(leading & {"stack", "load"}) or (follows_weight and speaks_of_stacking)
    return follows_weight and "not" not in leading and bool(leading & {"verb", "load", "above"})


def _is_of_contents(facts: Facts, text: str, figure: re.Match[str], end: int) -> bool:
    """As in "4 pallets of 25 kg bags"."""
    following = word_after(text, end) if figure.start() < facts.size_at else None
    return bool(following and following.senses & PACKAGES and senses_of(text[: figure.start()]) & PACKAGES)


def _take_weights(facts: Facts, text: str) -> str:
    found = [
        (figure, word)
        for figure in FIGURE.finditer(text)
        if (word := word_after(text, figure.end()))
        and word.unit in KILOGRAMS
        and not re.match(r"-\w", text[word.end :])
        and not _is_limit(text, figure, word.end)
        and not _is_of_contents(facts, text, figure, word.end)
    ]
    ranges, starts = {}, {}
    for figure, word in found:
        lower = _LOWER_BOUND.search(text[: figure.start()])
        lower = lower if lower and upper_figures(f"{lower[2]}-{figure[0]}") == figure[0] else None
        starts[figure] = lower.start() if lower else figure.start()
        ranges[figure] = f"{lower[2]}-" if lower else ""
        text = _blank(text, starts[figure], word.end)
    spent: frozenset[str] = frozenset()
    for figure, word in found:
        before = re.split(_CLAUSE_END, text[: starts[figure]])[-1]
        after = re.split(r"[,;)\0]|\d", text[word.end :])[0]
        # Words between two weights belong to the second, if the first has its own in front.
        leading, trailing = senses_of(before) - spent, senses_of(after)
        reaches_next = figure is not found[-1][0] and text[word.end + len(after) :].startswith("\0")
        if reaches_next and leading & _QUALIFIERS:
            trailing = frozenset()
        spent = trailing if reaches_next else frozenset()
        senses = trailing | (leading - _BASES if trailing & _BASES else leading)
        per = re.match(rf" ?(?:/ ?|{pattern('per')} )([^\W\d]+)", after)
        # A slash with spaces around it may only part the weight from a remark.
        if per and (
            senses_of(per[1]) & _COUNTED or not (re.match(" / ", per[0]) or terms_of(per[1], True)[0].is_known)
        ):
            senses, text = senses | {"each"}, _blank(text, word.end, word.end + per.end())
        if re.search(rf"(?:^| ){pattern('at')} ?$", before):
            senses |= {"each"}
        # "400 kg a pallet", and "2 x 800 kg crates".
        naming = terms_of(after)[:2]
        is_named = naming and (naming[0].senses & PACKAGES and figure.start() < facts.size_at)
        is_named = is_named or (naming[1:] and number_named(naming[0].text) == 1 and naming[1].senses & _COUNTED)
        if is_named and not senses & _BASES:
            senses |= {"each"}
        # In "2 pallets, each 120x80x100 cm and 400 kg", the word reaches over the size.
        if not senses & _BASES and "each" in senses_of(text[: max(facts.size_at, 0)].rpartition(",")[2][-12:]):
            senses |= {"each"}
        facts.weights.append(Weight(f"{ranges[figure]}{figure[0]} {word.unit}", senses))
    return text


class _Count(NamedTuple):
    """Pallets rank above cartons, those above pieces, and those above a bare first figure."""

    rank: int
    figure: str
    start: int
    end: int


def _take_count(facts: Facts, text: str) -> str:
    if (span := _NUMBERED_PACKAGES.match(text)) and senses_of(span[1]) & PACKAGES:
        with suppress(Unreadable):
            facts.count = str(numbers_in(re.sub(_AND, ",", span[2])))
            return text
    counts, stray = [], []
    label_end = re.match(r"([^\W\d]+) ?#?\d+ ?:", text)
    is_numbered = label_end and senses_of(label_end[1]) & PACKAGES and not is_plural(label_end[1])
    for figure in FIGURE.finditer(text):
        before, after = text[: figure.start()], word_after(text, figure.end())
        label = next((term.senses for term in reversed(terms_of(before)) if term.senses != {"filler"}), frozenset())
        is_label_number = label & _NUMBERED and not re.search(r"[,;\0]\W*$", before)
        if after and after.unit:
            if after.unit in CUBIC_METRES:
                facts.volume = f"{figure[0]} {after.unit}" if after.unit != "dm3" else ""
                text = _blank(text, figure.start(), after.end) if facts.volume else text
            elif figure.start() > facts.size_at and (after.text != "in" or not text[after.end :].strip(" ,.")):
                facts.has_measure = True
                facts.unused.append(text[figure.start() : after.end])
        elif count := _count_at(text, figure, label, size_at=facts.size_at):
            counts.append(count)
        elif label & {"weight", "gross", "net"} and not facts.weights:
            facts.fault = say("import_line_weight_without_unit", text=quoted(figure[0]))
        elif not before[-1:].isalnum() and before[-1:] not in "-#/" and not is_label_number:
            stray.append(figure)
            is_offered = label & {"opening"} or not before.strip()
            facts.may_add_cargo |= bool(
                is_offered and after and not after.is_known and len(after.text) > 3 and len(figure[0]) < 4
            )
    facts.unused += [figure[0] for figure in stray if figure.start() > facts.size_at]
    if not counts:
        if stray and facts.size and not facts.fault:
            facts.fault = say("import_line_count_unclear", text=quoted(stray[0][0]))
        facts.count = "1" if is_numbered and facts.size else ""
        return text
    count = max(counts, key=lambda count: count.rank)
    size_at = facts.size_at
    # A bare figure right before the count numbers the line, and one further off counts something.
    apart = [other for other in counts if not other.rank and re.search(r"[^\W\d]", text[other.end : count.start])]
    rivals = [
        other for other in counts if other.rank >= count.rank or (other in apart and other.figure != count.figure)
    ]
    facts.unused += [other.figure for other in rivals if other is not count]
    is_of_pallet = count.rank == 3 and _has_pallet_footprint(facts.size)
    if not is_of_pallet and any(count.start < other.start < size_at and other.rank for other in counts):
        facts.fault = facts.fault or say("import_line_two_counts")
    earlier = [*(other.start for other in counts), *(figure.start() for figure in stray)]
    if min(earlier) < count.start < size_at and "each" in senses_of(text[: count.start]):
        facts.fault = facts.fault or say("import_line_count_per_set")
    if len(count.figure) == 3 and re.fullmatch(r"\d{1,3} ", text[: count.start]):
        facts.fault = facts.fault or say("import_line_number_unclear", text=quoted(text[: count.end]))
    if not facts.weights and (bare := [figure for figure in stray if figure.start() > size_at >= 0]):
        facts.fault = facts.fault or say("import_line_weight_unclear", text=quoted(bare[0][0]))
    facts.count = count.figure
    is_label = len(terms_of(text[: count.start])) == 2 and text[: count.start].endswith(": ")
    is_sentence = (
        count.start < size_at
        and "opening" in senses_of(text[: count.start])
        and not (is_label and not terms_of(text)[1].is_known)
    )
    dropped = (figure for figure in stray if is_sentence and figure.end() < count.start)
    facts.unused += [figure[0] for figure in dropped if len(figure[0]) < 4 and text[figure.end()] in " ,"]
    return _blank(text, 0 if is_sentence else count.start, count.end)


def _has_pallet_footprint(size: str) -> bool:
    sides = list(Figures().size(size).values())[:2] if is_size(size) else []
    return bool(sides) and all(unit and within(value * METRES[unit], _PALLET_SIDE) for value, unit in sides)


def _count_at(text: str, figure: re.Match[str], label: frozenset[str], *, size_at: int) -> _Count | None:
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
    # "We have 3 machines" and "Lyon: 3 machines", but not the model in "Pump type 3 with base".
    last = terms_of(before)[-1:]
    is_announced = (
        word and not word.is_known and (before.endswith(": ") or (last and last[0].senses & {"opening", "filler"}))
    )
    if (
        (is_first and size_at >= 0)
        or (is_announced and figure.start() < size_at and "count" not in senses_of(text))
        or ((is_first or before.endswith(" ")) and word and near & PACKAGES)
    ):
        return _Count(3 if "pallet" in near else 0, figure[0], *figure.span())
    return None
