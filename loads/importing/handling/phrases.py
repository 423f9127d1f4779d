"""Cuts a remark into phrases at its punctuation and conjunctions, and finds the limits that they give."""

import re
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal

from loads.importing.figures import Figures, Unreadable
from loads.importing.handling.rules import Rules
from loads.importing.units import KILOGRAMS
from loads.importing.vocabulary import Term, number_named, spellings, terms_of, words_for

TOPICS = frozenset({"stack", "tilt", "turn", "upright", "floor", "fragile", "ownkind", "forklift", "crane", "hand"})
COUNTED = frozenset({"carton", "pallet", "piece", "count"})
_NUMBERING = frozenset({"numbered", "number", "carton", "pallet"})
_MOST_LAYERS = 30
_FIGURE = re.compile(r"\d{1,3}(?:[ ']\d{3})+|\d+(?:[.,]\d+)*")

Link = Literal["start", "but", "comma", "and", "or"]
"""What joins a phrase to the one before. "start" opens a sentence."""


@dataclass(eq=False)
class Phrase:
    link: Link
    terms: list[Term] = field(default_factory=list)

    @cached_property
    def senses(self) -> frozenset[str]:
        return frozenset().union(*(term.senses for term in self.terms))

    @cached_property
    def negations(self) -> list[Term]:
        return [term for term in self.terms if "not" in term.senses and not term.senses & TOPICS]

    @property
    def span(self) -> tuple[int, int]:
        return self.terms[0].start, self.terms[-1].end


def phrases_of(text: str) -> list[Phrase]:
    phrases = [Phrase("start")]
    previous: Term | None = None
    for term in _whole_figures(text):
        link = _link(text, previous, term, phrases[-1]) if previous else None
        previous = term
        conjunction: Link | None = next((word for word in _CONJUNCTIONS if word in term.senses), None)
        if link or conjunction:
            if phrases[-1].terms:
                phrases.append(Phrase("comma"))
            phrases[-1].link = "start" if link == "start" else conjunction or link or "comma"
        if not conjunction or "not" in term.senses:
            phrases[-1].terms.append(term)
    filled = [phrase for phrase in phrases if phrase.terms]
    return [_with_placing(phrase, above) for above, phrase in zip([None, *filled], filled, strict=False)]


def _with_placing(phrase: Phrase, above: Phrase | None) -> Phrase:
    """In "put nothing on the crates", the word "on" speaks of stacking."""
    if phrase.senses & {"stack", "floor"} or not phrase.senses >= {"not", "place"}:
        return phrase
    if "on" not in phrase.senses:
        # It may open a list: "on the crates and the drums, nothing may be put".
        if not (above and "on" in above.senses and not above.senses & TOPICS and phrase.link != "start"):
            return phrase
        terms = [
            replace(term, senses=term.senses | {"stack"}) if "not" in term.senses else term for term in phrase.terms
        ]
        return Phrase(phrase.link, terms)
    senses = frozenset({"stack", "above", "on"})
    return Phrase(phrase.link, [replace(term, senses=senses) if "on" in term.senses else term for term in phrase.terms])


_CONJUNCTIONS: tuple[Link, ...] = ("but", "or", "and")


def _whole_figures(text: str) -> list[Term]:
    """The terms, with `1,200` as one, and with the sense "figure" for numbers in digits or words."""
    terms: list[Term] = []
    for term in terms_of(text, True):
        if terms and term.start < terms[-1].end and "figure" in terms[-1].senses:
            continue
        if figure := _FIGURE.match(text, term.start):
            term = Term(figure[0], *figure.span(), frozenset({"figure"}))
        elif not term.is_known and (number := number_named(term.text)):
            term = Term(str(number), term.start, term.end, frozenset({"figure"}))
        elif not term.is_known and (halves := _number_and_word(term)):
            terms.append(halves[0])
            term = halves[1]
        if figure and terms and terms[-1].text in spellings("no") and text[terms[-1].end : term.start].strip() == ".":
            terms[-1] = replace(terms[-1], senses=frozenset({"numbered"}))
        terms.append(term)
    return _with_indexes(text, terms)


def _number_and_word(term: Term) -> tuple[Term, Term] | None:
    """The halves of "zweilagig" or "threefold"."""
    for word in (*words_for("layers"), *words_for("times")):
        if len(word) > 2 and term.text.endswith(word) and (number := number_named(term.text.removesuffix(word))):
            cut = term.end - len(word)
            figure = Term(str(number), term.start, cut, frozenset({"figure"}))
            return figure, replace(terms_of(word, True)[0], start=cut, end=term.end)
    return None


def _with_indexes(text: str, terms: list[Term]) -> list[Term]:
    """The figures in "items 1, 2 and 4 to 6" get the sense "index". A range becomes one term, spelt `4-6`."""
    marked: list[Term] = []
    for term, following in pairwise([*terms, Term("", len(text), len(text))]):
        is_measure = following.unit or following.senses & (COUNTED | {"layers", "times", "above"})
        if not (marked and term.text.isdecimal()) or (is_measure and following.start <= term.end + 1):
            marked.append(term)
            continue
        last = next((other for other in marked[:-3:-1] if "index" in other.senses), None)
        joint = text[last.end : term.start].strip().lower() if last else ""
        if last and joint in ("-", "\u2013", *spellings("to")):
            marked[marked.index(last) :] = [replace(last, text=f"{last.text}-{term.text}", end=term.end)]
        elif joint in (",", "&", "+", *words_for("and")) or _is_numbering(text, marked[-1], term):
            marked.append(replace(term, senses=frozenset({"figure", "index"})))
        else:
            marked.append(term)
    return marked


def _is_numbering(text: str, word: Term, figure: Term) -> bool:
    return bool(word.senses & _NUMBERING) and text[word.end : figure.start].strip() in ("", ".")


def _link(text: str, before: Term, term: Term, phrase: Phrase) -> Link | None:
    between = text[before.end : term.start]
    is_abbreviation = before.senses & {"max", "numbered"} or ("figure" in term.senses and len(before.text) <= 3)
    is_abbreviation = is_abbreviation or "or" in before.senses
    if re.search("[;!\0\u3002]", between) or ("." in between and not is_abbreviation):
        return "start"
    if re.search(r"[/&+]", between):
        return "or"
    # What is said of an exception, after a colon or "which", is a phrase of its own.
    has_exception = any("except" in other.senses for other in phrase.terms[:-1])
    if has_exception and (":" in between or term.text in spellings("relative")):
        return "comma"
    # In "Stackable: yes Fragile: no", the answer ends the phrase.
    asked = phrase.terms[-2] if len(phrase.terms) > 1 else None
    is_answer = asked and asked.senses & TOPICS and re.search("[:=?]", text[asked.end : before.start])
    if re.search(r"[,()\[\]|*\u3001\uff0c]|- | -|\u2013", between) or (is_answer and term.senses & TOPICS):
        return "comma"
    return None


@dataclass(frozen=True)
class Limit:
    """`terms` are its figure and unit. It is unsure where "2 x" may count the layers or those on top."""

    rules: Rules
    terms: tuple[Term, ...]
    is_sure: bool = True


def limit_in(phrase: Phrase, *, speaks_of_stacking: bool) -> Limit | None:
    """Of "max 2 high", "1 on top" or "up to 200 kg on top". "Max 2" is one only where the text speaks of stacking."""
    terms, senses = phrase.terms, phrase.senses
    for at, term in enumerate(terms):
        if "figure" not in term.senses or "index" in term.senses:
            continue
        following = terms[at + 1 : at + 3]
        after = following[0] if following else Term("", 0, 0)
        if after.unit in KILOGRAMS:
            is_load = senses & {"stack", "load"} or (speaks_of_stacking and "max" in senses)
            if is_load and (kilograms := _kilograms(term.text, after.unit or "kg")) is not None:
                return Limit({"max_load_kg": kilograms}, (term, after), bool(senses & {"max", "above", "load"}))
        elif term.text.isdecimal() and 0 < (count := int(term.text[:9])) <= _MOST_LAYERS and not after.unit:
            if _is_in_size(terms, at):
                continue
            is_high = any(other.senses & {"layers", "mutual"} for other in (*terms[max(at - 1, 0) : at], *following))
            if any("above" in other.senses for other in terms[at + 1 :]) and not is_high:
                return Limit({"max_layers_above": count}, (term,))
            if is_high:
                is_above = "above" in senses and "mutual" not in senses and after.text not in spellings("high")
                return Limit({"max_layers_above": count - (not is_above)}, (term,), not is_above)
            is_bare = after.senses & COUNTED or (at and "count" in terms[at - 1].senses) or "numbered" in senses
            is_counted = "stack" in senses and not is_bare and (not following or after.senses & {"times", "stack"})
            if is_counted or (speaks_of_stacking and senses & {"max", "times"} and not is_bare):
                return Limit({"max_layers_above": max(count - 1, 1)}, (term,), False)
    return None


def _is_in_size(terms: list[Term], at: int) -> bool:
    pairs = (terms[max(at - 2, 0) : at][::-1], terms[at + 1 : at + 3])
    return any(pair[1:] and "times" in pair[0].senses and "figure" in pair[1].senses for pair in pairs)


def _kilograms(figure: str, unit: str) -> float | None:
    """`1,200` is thousands of kilograms or pounds, and a fraction of tonnes."""
    try:
        readings = [Figures(mark).number(figure) for mark in ".,"]
    except Unreadable:
        return None
    return (min if KILOGRAMS[unit] > 1 else max)(readings) * KILOGRAMS[unit]
