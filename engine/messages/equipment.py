"""A job holds the English name of built-in equipment, so that each reader can be given their own."""

import re
from functools import cache

from engine.built_in import built_in_specs
from engine.messages import sentence

# What the parser calls a deck without a name.
UNNAMED_DECK = re.compile(r"Deck ([1-9][0-9]?)")


def slug(text: str) -> str:
    """As a part of a message's id."""
    return "_".join(re.findall(r"[a-z0-9]+", text.lower()))


@cache
def built_in_names() -> dict[str, str]:
    """The id of each English name's message: of the equipment, its decks, and the pallets without their sizes."""
    specs = built_in_specs()
    names = [spec["name"] for spec in specs]
    names += [spec["name"].partition(",")[0] for spec in specs if spec["kind"] == "pallet"]
    names += [deck["name"] for spec in specs for deck in spec.get("decks", ())]
    return {name: f"built_in_{slug(name)}" for name in names}


def equipment_name(name: str) -> str:
    """In the current language. Any name but a built-in one stays as it was typed."""
    if deck := UNNAMED_DECK.fullmatch(name):
        return sentence("sheet_unnamed_deck", {"number": int(deck[1])})
    code = built_in_names().get(name)
    return sentence(code) if code else name
