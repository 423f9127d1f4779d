"""Items' colours, as the page chooses them in static/plan/colours.js."""

import math
import re

from loads.reports.shipment import Item

PALETTE = (
    *("#5b9ef1", "#ffc02d", "#397951", "#e0864c", "#c9c5ff", "#ede67e"),
    *("#a1558e", "#a2e0e0", "#b4a000", "#6163b8", "#dcbba6", "#656d6c"),
)
DECK = "#d8bd93"
GOLDEN_ANGLE = 137.508


def item_colour(item: Item) -> str:
    return item.color or _nth_colour(ord(item.id) - ord("A") if re.fullmatch("[A-Z]", item.id) else item.row)


def _nth_colour(index: int) -> str:
    if index < len(PALETTE):
        return PALETTE[index]
    waves = (math.cos(math.radians(index * GOLDEN_ANGLE - phase)) for phase in (0, 120, 240))
    return "#" + bytes(round(150 + 15 * (index % 3) + 62 * wave) for wave in waves).hex()
