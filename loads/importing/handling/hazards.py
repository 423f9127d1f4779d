"""Reads the class and the UN number of dangerous goods, from a cell of their own or from words."""

import re

from engine.hazards import hazards_in
from loads.importing.figures import Unreadable
from loads.importing.handling.phrases import phrases_of
from loads.importing.handling.rules import Rules
from loads.importing.vocabulary import cell_meaning, may_have_senses, pattern

_CLASS = r"\d(?:[.,]\d[A-S]?)?(?![\w]|[.,]\d)"
_CLASSES = rf"{_CLASS}(?: ?[(+/] ?{_CLASS}(?: ?[,+] ?{_CLASS})*\)?)?"
_NAMED_CLASS = re.compile(rf"\b(?:{pattern('hazard_class')}[ .:]{{0,2}})+({_CLASSES})", re.I)
_UN_NUMBER = re.compile(rf"(?-i:\b{pattern('un_number').upper()})[ -]?(?:[^\W\d]{{2,6}}\.? ?)?(\d{{4}})\b", re.I)
_HAZARD = frozenset({"hazard", "hazard_class"})


def may_name_hazard(text: str) -> bool:
    return _UN_NUMBER.search(text) is not None or may_have_senses(text, _HAZARD)


def is_called_hazardous(text: str) -> bool:
    """As against "no hazmat"."""
    phrases = (
        [phrase for phrase in phrases_of(text) if phrase.senses & _HAZARD] if may_have_senses(text, _HAZARD) else []
    )
    return any(not phrase.negations for phrase in phrases)


def hazard_spans(text: str) -> list[tuple[int, int]]:
    matches = (_UN_NUMBER.search(text), _NAMED_CLASS.search(text)) if hazard_in(text) else ()
    return [match.span() for match in matches if match]


def hazard_in(text: str) -> Rules:
    """A class counts only beside a UN number or a word for such goods, since freight and products have classes too."""
    number, named = _UN_NUMBER.search(text), _NAMED_CLASS.search(text)
    rules: Rules = {"un_number": number[1]} if number else {}
    if named and (number or is_called_hazardous(text)) and (classes := _spelt(named[1])):
        rules["hazard_class"] = classes
    return rules


def read_hazard(role: str, text: str) -> Rules:
    """Of a cell under "Hazard class" or "UN number". Raises `Unreadable`."""
    if cell_meaning(text) == "no" or (
        may_have_senses(text, _HAZARD) and not re.search(r"\d", text) and not is_called_hazardous(text)
    ):
        return {}
    rules = hazard_in(text)
    if role == "un_number":
        # A spreadsheet drops the zeros of 0012.
        rules |= {role: text.zfill(4)} if re.fullmatch(r"\d{1,4}", text) else {}
    elif found := _NAMED_CLASS.search(text) or re.match(f"({_CLASSES})", text):
        rules |= {role: classes} if (classes := _spelt(found[1])) else {}
    if role not in rules:
        raise Unreadable("import_cell_not_un_number" if role == "un_number" else "import_cell_not_hazard_class")
    return rules


def _spelt(text: str) -> str:
    """As a job has it, or empty. A class such as 6 needs its division."""
    text = re.sub(r"\.0\b", "", re.sub(r"(?<=\d),(?=\d)", ".", text))
    primary, *subsidiary = hazards_in(text) or ("",)
    return f"{primary} ({', '.join(subsidiary)})" if subsidiary else primary
