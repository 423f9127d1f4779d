"""Reads handling rules: from yes-or-no cells, from codes and from remarks."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from loads.importing.figures import MEASURE_SENSES, Unreadable
from loads.importing.sheet import Cell
from loads.importing.vocabulary import Term, cell_meaning, may_have_sense, senses_of, terms_of

Rules = dict[str, Any]
"""Fields of an item. `may_turn` and `may_tilt` stand in for its rotation until `with_rotation`.

Readings are cached, so they are merged into a line's rules and never changed.
"""

# For each yes-or-no role: the rule, and the answer that makes it true.
TICKS = {
    "stackable": ("no_top", False),
    "no_top": ("no_top", True),
    "floor_only": ("floor_only", True),
    "fragile": ("fragile", True),
    "upright": ("may_tilt", False),
    "may_tilt": ("may_tilt", True),
    "may_turn": ("may_turn", True),
    "no_turn": ("may_turn", False),
}
_TICK_OF_SENSE = {
    "stack": "stackable",
    "floor": "floor_only",
    "fragile": "fragile",
    "upright": "upright",
    "tilt": "may_tilt",
    "turn": "may_turn",
}
# As in "floor tiles" and "second floor".
_ALSO_PLACES = ("floor", "bottom", "boden", "suelo")
# Cargo-Planner's templates give a bit for each of the six ways to stand.
_ORIENTATION_CODES = {"1": "fixed", "3": "upright", "63": "any"}


def tick(role: str, answer: bool) -> Rules:
    rule, makes_true = TICKS[role]
    return {rule: answer == makes_true}


@lru_cache(maxsize=256)
def read_tick(role: str, text: str) -> Rules:
    meaning = cell_meaning(text)
    if meaning in ("yes", "tick", "no"):
        return tick(role, meaning != "no")
    rules = rules_in(text)
    if TICKS[role][0] not in rules:
        raise Unreadable("is neither yes nor no")
    return rules


def read_rotation(text: str) -> Rules:
    meaning = cell_meaning(text)
    if code := _ORIENTATION_CODES.get(text, meaning if meaning in ("fixed", "any") else None):
        return {"rotation": code}
    if meaning in ("yes", "tick", "no"):
        return tick("may_turn", meaning != "no")
    senses = [term.senses for term in terms_of(text) if term.senses != {"filler"}]
    if senses and all(sense and sense <= MEASURE_SENSES - {"depth"} for sense in senses):
        return {"rotation": list(dict.fromkeys(min(sense) for sense in senses))}
    rules = rules_in(text)
    if not rules.keys() & {"may_turn", "may_tilt"}:
        raise Unreadable("is not fixed, upright, any, or the measures that may point up")
    return {"rotation": "upright"} | rules if "upright" in senses_of(text) else rules


def rule_phrases(text: str) -> Iterator[tuple[Rules, int, int]]:
    """Each rule that the text gives in words, with its place: "not stackable", "stackable: no", "fragile"."""
    terms = [term for term in terms_of(text) if term.senses != {"filler"}]
    for at, term in enumerate(terms):
        for sense in term.senses & _TICK_OF_SENSE.keys():
            start, end, answer = term.start, term.end, "not" not in term.senses
            before = terms[at - 1] if at else None
            after = re.match(r" ?[:=?] ?(\w+)| (\w+) ?(?:$|[,;.])", text[end:])
            meaning = after and cell_meaning(after[1] or after[2])
            following = terms[at + 1] if at + 1 < len(terms) else None
            is_denied = before and (before.senses - {"forbidden"} == {"not"} or before.text == "no")
            if before and is_denied and not re.search("[,;.]", text[before.end : start]):
                start, answer = before.start, False
            elif following and "forbidden" in following.senses and not re.search("[,;.]", text[end : following.start]):
                end, answer = following.end, False
            elif term.text in _ALSO_PLACES and any(
                not other.is_known and _adjoin(text, term, other) for other in terms
            ):
                continue
            elif after and meaning in ("yes", "no") and not (after[2] or "").isdecimal():
                end, answer = end + after.end(), answer == (meaning == "yes")
            yield tick(_TICK_OF_SENSE[sense], answer), start, end


def _adjoin(text: str, one: Term, other: Term) -> bool:
    return text[min(one.end, other.end) : max(one.start, other.start)] == " " and not other.text.isdecimal()


def forbids_stacking(cell: Cell) -> bool:
    """Of the rules, only this one cannot be part of what a thing is called."""
    return isinstance(cell, str) and may_have_sense(cell, "stack") and rules_in(cell).get("no_top") is True


@lru_cache(maxsize=256)
def rules_in(text: str) -> Rules:
    return {rule: value for rules, _, _ in rule_phrases(text) for rule, value in rules.items()}


def with_rotation(rules: Rules) -> Rules:
    """The rules as a job spells them, without those that say the default."""
    fields = {rule: value for rule, value in rules.items() if value is not False and not rule.startswith("may_")}
    if rules.get("may_turn") is False:
        return fields | {"rotation": "fixed"}
    if "may_tilt" in rules:
        return {"rotation": "any" if rules["may_tilt"] else "upright"} | fields
    return fields
