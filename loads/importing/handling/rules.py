"""An item's rules while it is read, and which of two is the stricter."""

from collections.abc import Iterator
from typing import Any

from loads.importing.messages import Message, joined, say

Rules = dict[str, Any]
"""Fields of an item. Until `as_fields`, `may_turn` and `may_tilt` stand for its rotation.

`max_load_kg` is a limit that came in words. Readings are cached, so they are merged into new rules and never changed.
"""

STRICT = {"no_top": True, "floor_only": True, "fragile": True, "may_tilt": False, "may_turn": False}
STRICT["own_kind_only"] = True
_HANDLING = ("hand", "forklift", "crane")
# For each flag: the code of its name for a reader, and a remark that the importer reads as that rule.
_FLAGS = {
    ("no_top", True): ("import_rule_no_top", "nothing on top"),
    ("no_top", False): ("import_rule_stackable", "stackable"),
    ("floor_only", True): ("import_rule_floor_only", "floor only"),
    ("own_kind_only", True): ("import_rule_own_kind", "only with its own kind"),
    ("fragile", True): ("import_rule_fragile", "fragile"),
    ("may_tilt", False): ("import_rule_upright", "keep upright"),
    ("may_tilt", True): ("import_rule_may_tilt", "may tilt"),
    ("may_turn", False): ("import_rule_no_turn", "do not turn"),
    ("may_turn", True): ("import_rule_may_turn", "may turn"),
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


def _spelt(rules: Rules) -> Iterator[tuple[Message, str]]:
    for rule, value in rules.items():
        if rule == "max_layers_above":
            yield say("import_rule_layers", count=value + 1), f"at most {value + 1} high"
        elif rule == "max_load_kg":
            yield say("import_rule_load", weight=round(value)), f"at most {value:,.0f} kg on top"
        elif rule == "hazard_class":
            yield say("import_rule_hazard", hazard_class=value), f"dangerous goods of class {value}"
        elif rule == "handling":
            yield say("import_rule_handling", means=value), f"loaded by {value}"
        elif flag := rule in STRICT and _FLAGS.get((rule, value)):
            yield Message(flag[0]), flag[1]


def described(rules: Rules) -> Message | None:
    """For a reader. None where no rule has a name."""
    names = [name for name, _ in _spelt(rules)]
    return joined("import_comma", names) if names else None


def as_remark(rules: Rules) -> str:
    """For the importer itself, where it rewrites running text. It does not depend on the catalogue's wording."""
    return ", ".join(remark for _, remark in _spelt(rules))


def as_fields(rules: Rules) -> Rules:
    """The rules as a job spells them, without those that say the default."""
    fields = {rule: value for rule, value in rules.items() if value is not False and not rule.startswith("may_")}
    fields.pop("max_load_kg", None)
    if rules.get("may_turn") is False:
        return fields | {"rotation": "fixed"}
    if rules.get("may_tilt") is False and fields.get("rotation") != "fixed":
        return fields | {"rotation": "upright"}
    return {"rotation": "any"} | fields if rules.get("may_tilt") else fields
