"""Reads one line of cargo."""

from engine.hazards import hazards_in, un_number_in
from engine.job import Item
from engine.reading.demands import check_quantity
from engine.reading.fields import Fields, quote, take_size


def read_item(fields: Fields) -> Item:
    values = fields.values()
    fields.refuse_unknown()
    values["name"] = values["name"] or values["id"]
    if values["fragile"] and values["max_load"] is None:
        values["max_load"] = values["weight"] / 2
        # With this default, null no longer means "not given".
        if fields.has("max_load") and fields.raw("max_load") is None:
            fields.complain("max_load", "not_a_number", value="null")
    if values["hazard_class"] or values["un_number"]:
        _check_hazard(fields, values["hazard_class"], values["un_number"])
    if fields.is_sound and values["nesting"] >= values["height"]:
        fields.complain("nesting", "nesting_too_deep")
    if fields.is_sound and values["pattern"] and not values["pallet"]:
        fields.complain("pattern", "pattern_without_pallet")
    item = Item(size=take_size(values), **values)
    if fields.is_sound and (item.is_demand or item.per_set > 1):
        check_quantity(fields, item)
    return item


def _check_hazard(fields: Fields, hazard_class: str | None, un_number: str | None) -> None:
    if hazard_class and not hazards_in(hazard_class):
        fields.complain("hazard_class", "not_a_hazard_class", value=quote(hazard_class))
    if un_number and not un_number_in(un_number):
        fields.complain("un_number", "not_a_un_number", value=quote(un_number))
    elif not hazard_class and fields.is_sound:
        fields.complain("hazard_class", "hazard_class_missing")
