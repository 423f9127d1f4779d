"""Reads pallet types, and loaded pallets: a job's `pinned_pallets`, or a plan's `pallets`."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace

from engine.job import Box, Build, Item, Pads, Pallet, Placement, Size, X, Y, Z
from engine.reading.fields import Fields, box_of, quote
from engine.reading.placements import read_placement


def read_pallet(fields: Fields) -> Pallet:
    values = fields.values()
    values["name"] = values["name"] or values["id"]
    values["pads"] = fields.optional("pads", Pads)
    pallet = Pallet(deck=Size(values.pop("width"), values.pop("deck_height"), values.pop("length")), **values)
    if fields.is_sound:
        if pallet.max_height <= pallet.deck.height:
            fields.complain("max_height", "height_limit_within_deck")
        if 4 * pallet.overhang > min(pallet.deck.length, pallet.deck.width):
            fields.complain("overhang", "overhang_too_wide")
    fields.refuse_unknown()
    return pallet


def check_pallet_names(document: Fields, items: Sequence[Item], pallets: Sequence[Pallet]) -> None:
    known = {pallet.id for pallet in pallets}
    for index, item in enumerate(items):
        if item.pallet and item.pallet not in known:
            document.complain(f"items[{index}].pallet", "no_such_pallet", id=quote(item.pallet))


def read_builds(document: Fields, name: str, pallets: Sequence[Pallet], items: Sequence[Item]) -> tuple[Build, ...]:
    """A build's `item` and `summary` are not read: the engine works them out from the cartons."""
    pallet_by_id = {pallet.id: pallet for pallet in pallets}
    index_by_id = {item.id: index for index, item in enumerate(items)}
    builds: dict[str, Build] = {}
    for fields in document.rows(name):
        identifier, type_id = fields.value("id"), fields.value("pallet")
        deck = _deck(fields, pallet_by_id.get(type_id))
        cartons = tuple(_on_deck(read_placement(row, index_by_id), deck) for row in fields.rows("placements"))
        if identifier in builds or identifier in index_by_id:
            fields.complain("id", "id_taken", id=quote(identifier))
        elif type_id in pallet_by_id:
            builds[identifier] = _without_pads(fields, Build(identifier, pallet_by_id[type_id], cartons), deck)
        elif type_id:
            fields.complain("pallet", "no_such_pallet", id=quote(type_id))
        fields.refuse_unknown()
    return tuple(builds.values())


def _without_pads(fields: Fields, build: Build, deck: Box) -> Build:
    """Lowers the cartons by the pads under them, which must be those that the pallet's type asks for."""
    pads = [row.built(box_of) for row in fields.rows("pads")]
    thickness = build.pallet.pads.thickness if build.pallet.pads else 0
    bases = sorted(pad.corner[Y] - deck.corner[Y] - deck.size.height for pad in pads)
    if pads:
        cartons = (each.moved(0, -bisect_right(bases, each.box.corner[Y]) * thickness, 0) for each in build.cartons)
        build = replace(build, cartons=tuple(cartons))
    expected = [level + number * thickness for number, level in enumerate(build.pad_levels)]
    if fields.is_sound and (bases != expected or any(pad.size.height != thickness for pad in pads)):
        fields.complain("pads", "pads_of_other_kind", id=quote(build.pallet.id))
    return build


def _deck(build: Fields, pallet: Pallet | None) -> Box:
    if not build.require("deck"):
        return Box((0, 0, 0), Size(0, 0, 0))
    fields = build.section("deck")
    deck = fields.built(box_of)
    if pallet and fields.is_sound and deck.size != pallet.deck:
        build.complain("deck", "deck_of_other_size", id=quote(pallet.id))
    return deck


def _on_deck(carton: Placement, deck: Box) -> Placement:
    return carton.moved(-deck.corner[X], -deck.corner[Y] - deck.size.height, -deck.corner[Z])
