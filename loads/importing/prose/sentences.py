"""Cuts running text into statements, each with at most one size."""

import re
from itertools import pairwise
from typing import NamedTuple

from loads.importing.handling.phrases import TOPICS
from loads.importing.handling.wording import may_give_rules
from loads.importing.headings import PACKAGES
from loads.importing.prose.spelling import FIGURE, SIZE, NumberedLine, respelt, with_sizes_completed, word_after
from loads.importing.stops import stop_in
from loads.importing.units import KILOGRAMS
from loads.importing.vocabulary import number_named, pattern, terms_of, words_for

# Mail programs wrap lines at 72 to 78 characters, and a long word moves down whole.
_WRAPPED_LETTERS, _FULL_LINE = 55, 64
# Short words with these senses are no abbreviations.
_WHOLE_WORDS = TOPICS | {"pronoun", "permit", "be", "all", "on"}
_CONTINUING = PACKAGES | {"and", "or", "but", "each", "total", "times", "not"}
_DANGLING = frozenset({"not", "or", "and", "max", "except"})


class Statement(NamedTuple):
    """`sentence` and `paragraph` count from the text's start. `place` counts the statements of the sentence."""

    number: int
    text: str
    paragraph: int
    sentence: int
    place: int


def statements(lines: list[NumberedLine]) -> list[Statement]:
    paragraphs, paragraph = {}, 0
    for (before, _), (number, _) in pairwise([(0, ""), *lines]):
        paragraph += number > before + 1
        paragraphs[number] = paragraph
    sentences = [(number, respelt(part)) for number, line in _unwrapped(lines) for part in sentences_in(line)]
    return [
        Statement(number, _with_first_count(part) if place else part, paragraphs[number], index, place)
        for index, (number, text) in enumerate(with_sizes_completed(sentences))
        for place, part in enumerate(_cut_at_sizes(text))
        if part.strip()
    ]


def _with_first_count(text: str) -> str:
    word, _, rest = text.partition(" ")
    return f"{count} {rest}" if (count := number_named(word)) else text


def _unwrapped(lines: list[NumberedLine]) -> list[NumberedLine]:
    joined: list[NumberedLine] = []
    for (before, above), (number, line) in pairwise([(-1, ""), *lines]):
        if joined and number == before + 1 and (_runs_on(above, line.lstrip("> ")) or _is_exception(above, line)):
            joined[-1] = joined[-1][0], f"{joined[-1][1]} {line.lstrip('> ')}"
        else:
            joined.append((number, line))
    return joined


def _runs_on(above: str, line: str) -> bool:
    last, first = terms_of(above[-30:], True)[-1:], terms_of(line[:30], True)[:1]
    if not last or not first or not above[-1].isalnum() or not line[0].isalnum():
        return False
    is_answer = re.search(r"[:=?] ?\w+$", above) and not last[0].text.isdecimal()
    if last[0].senses & _DANGLING and not last[0].senses & TOPICS and line[0].islower() and not is_answer:
        return True
    if len(above) < _WRAPPED_LETTERS or is_answer:
        return False
    if SIZE.search(above) and SIZE.search(line) and len(above) + first[0].end < _FULL_LINE:
        return False  # The first word would have fitted above.
    if SIZE.search(above) and SIZE.search(line) and not (first[0].unit or first[0].senses & _CONTINUING):
        # Each line has an item of its own, unless the first one stops short.
        is_complete = last[0].unit or last[0].senses & (TOPICS | {"each", "total"}) or not line[0].islower()
        if is_complete and not (last[0].senses & {"and", "filler", "times"} and not last[0].senses & TOPICS):
            return False
    is_open = last[0].senses & {"filler", "and", "be", "times", "carton", "pallet"} and not SIZE.search(above[-40:])
    is_cut = last[0].text == "x" or (last[0].text.isdecimal() and (first[0].unit or first[0].senses & _CONTINUING))
    return bool(is_cut or is_open or "and" in last[0].senses or line[0].islower())


def sentences_in(line: str) -> list[str]:
    """A full stop after an abbreviation, as in "max. 2" and "G.W. Total", ends none. A stop's heading is one."""
    cuts = [0]
    for mark in re.finditer(r"(\w+\)?)([.!?:]) +(?=\w)", line):
        word, following = terms_of(mark[1], True)[-1:], line[mark.end()]
        if mark[2] == ":":
            head = line[cuts[-1] : mark.start(2)]
            is_end = len(head) < 60 and stop_in(head) is not None and SIZE.search(line, mark.end()) is not None
        elif (
            not word
            or (mark[2] == "?" and word[0].senses & TOPICS)
            or re.fullmatch(r"\W*\d+", line[cuts[-1] : mark.end(1)])
        ):
            is_end = False
        elif following.isupper():
            is_whole = len(mark[1]) > 3 or word[0].unit or mark[1].isdecimal() or word[0].senses & _WHOLE_WORDS
            is_end = (
                bool(is_whole) and "max" not in word[0].senses and (len(mark[1]) > 6 or word[0].senses != {"filler"})
            )
        else:
            is_end = following.isdecimal() and len(mark[1]) > 3 and bool(word[0].senses & (TOPICS | {"each"}))
        cuts += [mark.end()] * (is_end and not _is_exception(line[cuts[-1] : mark.end()], line[mark.end() :]))
    return [line[start:end] for start, end in pairwise([*cuts, len(line)])]


def _is_exception(rule: str, following: str) -> bool:
    """Whether "Exception: the glass" or "Not the glass" goes on with the rule before it."""
    first = terms_of(following[:40], True)[:2]
    opens = first[1:] and (
        first[0].senses & {"except", "but"} or ("not" in first[0].senses and first[1].senses == {"filler"})
    )
    return bool(opens) and may_give_rules(rule) and not SIZE.search(rule) and not SIZE.search(following)


def _cut_at_sizes(line: str) -> list[str]:
    """A sentence with several sizes is cut before each one's count."""
    cuts, conjunction = [0], rf"\b(?:{'|'.join(words_for('and'))}|{pattern('plus')})"
    for size, following in pairwise(SIZE.finditer(line)):
        between = line[size.end() : following.start()]
        counts = re.finditer(rf"(?:[;+,.&/]|{conjunction}) (?:[^\W\d]+ ){{0,2}}?(?=\d+ ?[^\d\s.,])", between)
        marks = [size.end() + mark.end() for mark in counts if _is_count_at(line, size.end() + mark.end())]
        # Whatever words lead up to it, a count of packages starts the next item.
        packages = [
            found for found in re.finditer(r"(?<![\w.,])\d+ (?:x )?(\D+)", between) if _names_packages(found[1])
        ]
        marks = marks or [size.end() + found.start() for found in packages]
        marks = [size.end() + term.start for term in terms_of(between) if "then" in term.senses][:1] or marks
        # So does "and a piano".
        words = re.finditer(rf"(?:,|{conjunction}) (?=([^\W\d]+) [^\W\d])", between)
        marks = marks or [size.end() + word.end() for word in words if number_named(word[1])]
        if not marks and (weights := [term for term in terms_of(between) if term.unit in KILOGRAMS]):
            # A size with a weight of its own is complete.
            joints = re.finditer(rf"(?:,|{conjunction}) ", between)
            marks = [size.end() + joint.end() for joint in joints if joint.start() >= weights[-1].end][:1]
        cuts += (marks or [size.end() + mark.end() for mark in re.finditer(r"[;+]", between)])[-1:]
    return [re.sub(rf" {conjunction} $", "", line[start:end]) for start, end in pairwise([*cuts, len(line)])]


def _names_packages(words: str) -> bool:
    terms = terms_of(words)[:3]
    return bool(terms) and not terms[0].unit and any(term.senses & PACKAGES for term in terms)


def _is_count_at(text: str, start: int) -> bool:
    figure = FIGURE.match(text, start)
    word = figure and word_after(text[figure.end() : figure.end() + 30], 0)
    return not (word and (word.unit in KILOGRAMS or "layers" in terms_of(word.text, True)[0].senses))
