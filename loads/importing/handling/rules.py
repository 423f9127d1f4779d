"""An item's rules while it is read, and which of two is the stricter."""

from typing import Any

Rules = dict[str, Any]
"""Fields of an item. Until `as_fields`, `may_turn` and `may_tilt` stand for its rotation.

`max_load_kg` is a limit that came in words. Readings are cached, so they are merged into new rules and never changed.
"""

STRICT = {"no_top": True, "floor_only": True, "fragile": True, "may_tilt": False, "may_turn": False}
STRICT["own_kind_only"] = True
_HANDLING = ("hand", "forklift", "crane")
_WORDS = {
    ("no_top", True): "nothing on top",
    ("no_top", False): "stackable",
    ("floor_only", True): "floor only",
    ("own_kind_only", True): "only with its own kind",
    ("fragile", True): "fragile",
    ("may_tilt", False): "keep upright",
    ("may_tilt", True): "may tilt",
    ("may_turn", False): "do not turn",
    ("may_turn", True): "may turn",
}


def stricter(one: Rules, other: Rules) -> Rules:
    merged = one | other
    for rule in one.keys() & other.keys():
        if rule in STRICT:
            merged[rule] = STRICT[rule] if one[rule] != other[rule] else one[rule]
        elif rule == "handling":
            merged[rule] = max(one[rule], other[rule], key=_HANDLING.index)
        elif rule.startswith("max_"):
            merged[rule] = min(one[rule], other[rule])
    return merged


def conflict(one: Rules, other: Rules) -> bool:
    return any(rule in one and one[rule] != value for rule, value in other.items() if rule in STRICT)


def permissions(rules: Rules) -> list[str]:
    return [rule for rule, value in rules.items() if rule in STRICT and value != STRICT[rule]]


def in_words(rules: Rules) -> str:
    words = []
    for rule, value in rules.items():
        if rule == "max_layers_above":
            words.append(f"at most {value + 1} high")
        elif rule == "max_load_kg":
            words.append(f"at most {value:,.0f} kg on top")
        elif rule == "hazard_class":
            words.append(f"dangerous goods of class {value}")
        elif rule == "handling":
            words.append(f"loaded by {value}")
        elif (rule, value) in _WORDS:
            words.append(_WORDS[rule, value])
    return ", ".join(words)


def as_fields(rules: Rules) -> Rules:
    """The rules as a job spells them, without those that say the default."""
    fields = {rule: value for rule, value in rules.items() if value is not False and not rule.startswith("may_")}
    fields.pop("max_load_kg", None)
    if rules.get("may_turn") is False:
        return fields | {"rotation": "fixed"}
    if rules.get("may_tilt") is False and fields.get("rotation") != "fixed":
        return fields | {"rotation": "upright"}
    return {"rotation": "any"} | fields if rules.get("may_tilt") else fields
