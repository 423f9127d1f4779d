"""Brings loosely written figures to a form that can be read: `5000-6000`, `1. 15`, `approx. 450 kg each`, `two`."""

import re
from collections.abc import Collection

from loads.importing.figures import Figures, Unreadable, is_error, is_figure, is_size, plain
from loads.importing.headings import PACKAGES
from loads.importing.prose.counts import count_named
from loads.importing.roles import WEIGHTS
from loads.importing.sheet import Cell
from loads.importing.vocabulary import senses_of, terms_of

_NUMBER = r"\d+(?:[.,']\d+)*"
_RANGE = re.compile(rf"(?<![\d.,'/])({_NUMBER}) ?([^\W\d]{{1,3}} ?)?(-|~|〜|\.\.+| [^\W\d]+ ) ?({_NUMBER})(?![\d/])")
_SPLIT_NUMBER = re.compile(r"(?<=\d\.) (?=\d)|(?<=(?<!\d)\d,) (?=\d\d?(?!\d))")
_ONE_PIECE = PACKAGES | {"each", "piece", "unit"}
_QUALIFIERS = _ONE_PIECE | {"filler", "max", "gross", "weight", "total"}


def tidied(cells: dict[str, Cell], roles: Collection[str]) -> tuple[dict[str, Cell], list[str]]:
    """The cells, with those of `roles` rewritten where they are unreadable, and the assumptions that this took."""
    result, assumptions = dict(cells), []
    for role, cell in cells.items():
        if role not in roles or isinstance(cell, float) or _is_readable(role, cell):
            continue
        others = [other for other in WEIGHTS if other != role and is_figure(cells.get(other, ""))]
        if role in WEIGHTS and is_error(cell) and others:
            del result[role]
            assumptions.append("other weight")
            continue
        text = plain(cell)
        if role == "quantity":
            counted = re.fullmatch(r"(\d+) ([^\W\d]{2,})\.?", text)
            is_unknown = counted and not any(term.is_known for term in terms_of(counted[2]))
            result[role] = counted[1] if counted and is_unknown else str(count_named(text) or cell)
            assumptions += ["count word"] * bool(is_unknown)
            continue
        joined = _SPLIT_NUMBER.sub("", text)
        upper = upper_figures(joined)
        assumptions += ["split number"] * (joined != text) + ["range"] * (upper != joined)
        bare, senses = _without_qualifiers(upper) if role != "size" else (_bare_size(upper), frozenset())
        basis = "row_weight" if "total" in senses else "weight" if senses & _ONE_PIECE else role
        if re.search(r"\d", bare) and not is_error(cell) and (is_size(bare) or is_figure(bare) or role == "footprint"):
            del result[role]
            result[basis if role in WEIGHTS and basis not in result else role] = bare
    return result, assumptions


def _is_readable(role: str, cell: str) -> bool:
    try:
        return bool(Figures().size(cell) if role == "size" else Figures().amount(cell, whole=role == "quantity"))
    except Unreadable:
        return False


def is_loose_size(cell: Cell) -> bool:
    return is_size(cell) or (
        isinstance(cell, str) and is_size(_bare_size(upper_figures(_SPLIT_NUMBER.sub("", plain(cell)))))
    )


def _bare_size(text: str) -> str:
    """Of "approx. 110 x 90 x 80 cm each", the figures and their unit."""
    ends = re.fullmatch(r"(\D*)(.*\d)(\D*)", text)
    if not ends:
        return text
    return f"{_without_qualifiers(ends[1])[0]}{ends[2]} {_without_qualifiers(ends[3])[0]}".strip()


def upper_figures(text: str) -> str:
    """Each range gives way to its upper figure."""

    def upper(span: re.Match[str]) -> str:
        unit, joint = (span[2] or "").strip(), span[3].strip()
        is_range = (not joint.isalpha() or "to" in senses_of(joint)) and (not unit or terms_of(unit)[0].unit)
        try:
            low, high = (Figures().number(span[place]) for place in (1, 4))
        except Unreadable:
            return span[0]
        return span[4] if is_range and low < high <= 4 * low else span[0]

    return _RANGE.sub(upper, text)


def _without_qualifiers(text: str) -> tuple[str, frozenset[str]]:
    qualifiers = [term for term in terms_of(text, True) if term.senses and term.senses <= _QUALIFIERS | {"all"}]
    for term in reversed(qualifiers):
        text = text[: term.start] + text[term.end :]
    return text.strip(" <≤=()/.,*:"), frozenset().union(*(term.senses for term in qualifiers))
