"""Reads pallet types, and loaded pallets: a job's `pinned_pallets`, or a plan's `pallets`."""

from collections.abc import Sequence

from engine.job import Box, Build, Item, Pallet, Placement, Size, X, Y, Z
from engine.reading.fields import Fields, box_of, quote
from engine.reading.placements import read_placement


def read_pallet(fields: Fields) -> Pallet:
    values = fields.values()
    values["name"] = values["name"] or values["id"]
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
            builds[identifier] = Build(identifier, pallet_by_id[type_id], cartons)
        elif type_id:
            fields.complain("pallet", "no_such_pallet", id=quote(type_id))
        fields.refuse_unknown()
    return tuple(builds.values())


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
