"""Items' colours, as the page chooses them in static/plan/colours.js."""

import math
import re

from loads.reports.shipment import Item

PALETTE = (
    *("#5b9bd5", "#f2b04e", "#5fbfa3", "#e07f72", "#9d8bd6", "#a9c565"),
    *("#e59ac0", "#64c3dd", "#c49a6c", "#8595ab", "#e8d466", "#4f9d78"),
)
DECK = "#b98f5a"
GOLDEN_ANGLE = 137.508


def item_colour(item: Item) -> str:
    key = item.fields["id"]
    return item.fields.get("color") or _nth_colour(ord(key) - ord("A") if re.fullmatch("[A-Z]", key) else item.row)


def _nth_colour(index: int) -> str:
    if index < len(PALETTE):
        return PALETTE[index]
    waves = (math.cos(math.radians(index * GOLDEN_ANGLE - phase)) for phase in (0, 120, 240))
    return "#" + bytes(round(150 + 15 * (index % 3) + 62 * wave) for wave in waves).hex()
