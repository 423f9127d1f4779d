"""Reads the cells of columns that give one rule each."""

from functools import lru_cache

from loads.importing.figures import MEASURE_SENSES, Unreadable
from loads.importing.handling.phrases import phrases_of
from loads.importing.handling.rules import STRICT, Rules
from loads.importing.handling.wording import wording_of
from loads.importing.vocabulary import cell_meaning, senses_of, terms_of

# For each yes-or-no role: the rule, and the answer that makes it true.
TICKS = {
    "stackable": ("no_top", False),
    "no_top": ("no_top", True),
    "floor_only": ("floor_only", True),
    "own_kind_only": ("own_kind_only", True),
    "fragile": ("fragile", True),
    "upright": ("may_tilt", False),
    "may_tilt": ("may_tilt", True),
    "may_turn": ("may_turn", True),
    "no_turn": ("may_turn", False),
}
OPPOSITES = {"stackable": "no_top", "upright": "may_tilt", "may_turn": "no_turn"}
OPPOSITES |= {other: one for one, other in OPPOSITES.items()}
RULE_ROLES = (*TICKS, "rotation", "forced_rotation", "handling", "by_forklift", "by_crane")
# Cargo-Planner's templates give a bit for each of the six ways to stand.
_ORIENTATION_CODES = {"1": "fixed", "3": "upright", "63": "any"}


def answer_in(text: str) -> bool | None:
    return {"yes": True, "tick": True, "no": False}.get(cell_meaning(text) or "")


def tick(role: str, answer: bool) -> Rules:
    rule, makes_true = TICKS[role]
    return {rule: answer == makes_true}


def strictest(role: str) -> Rules:
    """What a cell that is not understood is taken for."""
    if role in TICKS:
        return {TICKS[role][0]: STRICT[TICKS[role][0]]}
    return {"rotation": "fixed"} if role.endswith("rotation") else {}


@lru_cache(maxsize=1024)
def read_rule(role: str, text: str) -> Rules:
    """Raises `Unreadable` unless the cell is fully understood."""
    answer = answer_in(text)
    if role.endswith("rotation"):
        return _rotation(text, answer, is_forced=role == "forced_rotation")
    if role == "stackable" and cell_meaning(text) == "any":
        return tick(role, True)
    if answer is not None and role in TICKS:
        return tick(role, answer)
    if answer is not None and role.startswith("by_"):
        return {"handling": role.removeprefix("by_")} if answer else {}
    wording = wording_of(text)
    given = {"no_top" if rule.startswith("max_") else rule for rule in wording.rules}
    if role in TICKS and not wording.is_doubtful and TICKS[role][0] in given:
        return wording.rules
    if role == "stackable" and (limited := wording_of(f"stackable {_without_yes(text)}")).rules.get("no_top") is False:
        if not limited.is_doubtful:
            return limited.rules
    elif "handling" in wording.rules and not wording.is_doubtful:
        return wording.rules
    raise Unreadable


def likeliest(role: str, text: str) -> Rules:
    """For a cell that is not fully understood: the limit that it may give, or else the strictest rule."""
    limited = wording_of(f"stackable {_without_yes(text)}").rules
    is_worded = all(term.is_known for phrase in phrases_of(text) for term in phrase.terms)
    if role == "stackable" and is_worded and limited.keys() - STRICT.keys():
        return limited
    return wording_of(text).rules | strictest(role)


def _without_yes(text: str) -> str:
    """Of "yes, 2 high", the limit."""
    terms = terms_of(text, True)
    return text[terms[0].end :] if terms[1:] and "permit" in terms[0].senses else text


def _rotation(text: str, answer: bool | None, *, is_forced: bool) -> Rules:
    meaning = cell_meaning(text)
    if is_forced and (answer is not None or meaning == "any"):
        return {"rotation": "fixed" if answer else "upright"}
    if code := meaning if meaning in ("fixed", "any") else None if is_forced else _ORIENTATION_CODES.get(text):
        return {"rotation": code}
    if answer is not None:
        return tick("may_turn", answer)
    senses = [term.senses for term in terms_of(text) if term.senses != {"filler"}]
    if senses and not is_forced and all(sense and sense <= MEASURE_SENSES - {"depth"} for sense in senses):
        return {"rotation": list(dict.fromkeys(min(sense) for sense in senses))}
    wording = wording_of(text)
    if wording.is_doubtful or not wording.rules.keys() & {"may_turn", "may_tilt"}:
        raise Unreadable
    return {"rotation": "upright"} | wording.rules if "upright" in senses_of(text) else wording.rules
