"""Finds text that bypassed the catalogue. The pseudo-language has no plain Latin letter."""

import re

SYMBOLS = {"mm", "cm", "m", "in", "ft", "g", "kg", "t", "lb", "kN", "daN", "lbf"}


def untranslated(text, *names):
    """The Latin words but units, single capitals such as an item's letter, and the words of these users' `names`."""
    own = set(re.findall("[A-Za-z]+", " ".join(names)))
    return sorted(set(re.findall("[A-Za-z]{2,}|[a-z]", text)) - SYMBOLS - own)
