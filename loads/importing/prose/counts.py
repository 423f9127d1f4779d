"""Turns counts in words into digits: "twenty-four pallets", "half a dozen drums", "a crate"."""

from collections.abc import Sequence

from loads.importing.headings import PACKAGES
from loads.importing.vocabulary import Term, is_sure_number, number_named, terms_of

_COUNTED = PACKAGES | {"piece"}
_FACTORS = {"dozen": 12, "pair": 2}


def counts_in_digits(text: str, *, has_size: bool) -> str:
    terms, replacements, at = terms_of(text), [], 0
    while at < len(terms):
        value, end = _number_at(text, terms, at)
        if value and _counts_something(terms, at, end, has_size=has_size):
            replacements.append((terms[at].start, terms[end - 1].end, value))
        at = max(end, at + 1)
    for start, end, value in reversed(replacements):
        text = f"{text[:start]}{value}{text[end:]}"
    return text


def count_named(text: str) -> int | None:
    """Of a text that is only a count in words."""
    terms = terms_of(text)
    value, end = _number_at(text, [*terms, Term("", len(text) + 2, len(text) + 2)], 0) if terms else (0, 0)
    return value if value and end == len(terms) else None


def _number_at(text: str, terms: Sequence[Term], start: int) -> tuple[int, int]:
    """The value of the number words from there on, or 0, and the place after them."""
    value, share, at = 0, 1.0, start
    while at < len(terms) and (at == start or text[terms[at - 1].end : terms[at].start] in (" ", "-")):
        term, following = terms[at], terms[at + 1] if at + 1 < len(terms) else None
        number = number_named(term.text)
        factor = next(
            (factor for sense, factor in _FACTORS.items() if sense in term.senses), 100 if number == 100 else 0
        )
        if factor and following:
            value = round((value or 1) * factor * share)
        elif "half" in term.senses:
            share = 0.5
        elif number and (not value or (value % 10 == 0 and number < (100 if value % 100 == 0 else 10))):
            value += number
        elif term.text.isdecimal() and at == start and following and "dozen" in following.senses:
            value = int(term.text[:6])
        elif not (
            value and value % 100 == 0 and following and number_named(following.text) and "filler" in term.senses
        ):
            break
        at += 1
    is_half_of_one = share < 1 and value == 1
    return (0 if is_half_of_one else value), at


def _counts_something(terms: Sequence[Term], start: int, end: int, *, has_size: bool) -> bool:
    first, near = terms[start], terms[end : end + 3]
    if near and near[0].unit == "t":
        return True
    if not near or (
        start and (terms[start - 1].unit or ("each" in terms[start - 1].senses and near[0].senses & _COUNTED))
    ):
        return False
    if near[0].senses & _COUNTED:
        return True
    if not is_sure_number(first.text) or any("vague" in term.senses for term in near):
        return False
    is_article = end == start + 1 and number_named(first.text) == 1
    if any(term.senses & _COUNTED for term in near[: 2 if is_article else 3]):
        return not near[0].is_known or not is_article
    is_dutch_box = any("dozen" in term.senses for term in terms[start:end]) and first.text.isdecimal()
    return has_size and not is_dutch_box and (not is_article or (start == 0 and len(first.text) > 2))
