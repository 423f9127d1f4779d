"""Reads one line of cargo."""

import re

from engine import limits
from engine.job import Item
from engine.reading.fields import Fields, quote

MEASURES = ("height", "width", "length")
ROTATIONS = {"fixed": (), "upright": ("height",), "any": MEASURES}


def read_item(fields: Fields) -> Item:
    identifier = fields.identifier("id")
    size = fields.size()
    weight = fields.number("weight", 0)
    half_own_weight = weight / 2 if fields.flag("fragile") else None
    item = Item(
        id=identifier,
        name=fields.text("name") or identifier,
        size=size,
        quantity=None if fields.raw("quantity") == "max" else fields.whole("quantity", 1, most=limits.PIECES),
        weight=weight,
        may_point_up=_may_point_up(fields),
        floor_only=fields.flag("floor_only"),
        no_top=fields.flag("no_top"),
        max_layers_above=fields.whole("max_layers_above", None),
        max_load=fields.number("max_load", half_own_weight),
        gap=fields.distance("gap"),
        priority=fields.whole("priority", 0, least=-limits.WHOLE_NUMBER),
        stop=fields.whole("stop", None, least=1),
        group=fields.text("group"),
        goods_class=fields.text("class"),
        pallet=fields.text("pallet"),
        handling=fields.choice("handling", ("hand", "forklift", "crane"), "hand"),
    )
    _check_appearance(fields)
    fields.refuse_unknown()
    return item


def _may_point_up(fields: Fields) -> tuple[str, ...]:
    rotation = fields.raw("rotation") if fields.given("rotation", "upright") else "upright"
    if isinstance(rotation, str) and rotation in ROTATIONS:
        return ROTATIONS[rotation]
    if isinstance(rotation, list) and rotation and all(measure in MEASURES for measure in rotation):
        return tuple(measure for measure in MEASURES if measure in rotation)
    fields.complain("rotation", 'must be "fixed", "upright", "any", or a list of "length", "width" and "height"')
    return ()


def _check_appearance(fields: Fields) -> None:
    """These fields are for whoever draws the plan; the engine only vouches for them."""
    fields.text("ref")
    fields.choice("shape", ("box", "cylinder"), "box")
    color = fields.text("color")
    if color and not re.fullmatch("#[0-9a-fA-F]{6}", color):
        fields.complain("color", f"must look like #1a7f64, not {quote(color)}")
