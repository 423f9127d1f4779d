"""Reads one line of cargo."""

from engine.job import Item
from engine.reading.fields import Fields, take_size


def read_item(fields: Fields) -> Item:
    values = fields.values()
    fields.refuse_unknown()
    values["name"] = values["name"] or values["id"]
    if values["fragile"] and values["max_load"] is None:
        values["max_load"] = values["weight"] / 2
        # With this default, null no longer means "not given".
        if fields.has("max_load") and fields.raw("max_load") is None:
            fields.complain("max_load", "not_a_number", value="null")
    return Item(size=take_size(values), **values)
