"""Reads pallet types, and loaded pallets: a job's `pinned_pallets`, or a plan's `pallets`."""

from collections.abc import Sequence

from engine import limits
from engine.job import Box, Build, Item, Pallet, Placement, Size, X, Y, Z
from engine.reading.fields import Fields, quote
from engine.reading.placements import read_placement


def read_pallet(fields: Fields) -> Pallet:
    known_problems = len(fields.problems)
    identifier = fields.identifier("id")
    length, width = fields.measure("length"), fields.measure("width")
    pallet = Pallet(
        id=identifier,
        name=fields.text("name") or identifier,
        deck=Size(width, fields.position("deck_height"), length),
        max_height=fields.measure("max_height"),
        tare=fields.number("tare", 0),
        max_weight=fields.number("max_weight", None),
        overhang=fields.distance("overhang"),
        mixed=fields.flag("mixed"),
        stackable=fields.flag("stackable"),
    )
    if len(fields.problems) == known_problems:
        if pallet.max_height <= pallet.deck.height:
            fields.complain("max_height", "must be above the deck's height, which it includes")
        if 4 * pallet.overhang > min(length, width):
            fields.complain("overhang", "must be at most a quarter of the pallet's shorter side")
    fields.refuse_unknown()
    return pallet


def check_pallet_names(document: Fields, items: Sequence[Item], pallets: Sequence[Pallet]) -> None:
    known = {pallet.id for pallet in pallets}
    for index, item in enumerate(items):
        if item.pallet and item.pallet not in known:
            document.complain(f"items[{index}].pallet", f"the job has no pallet {quote(item.pallet)}")


def read_builds(document: Fields, name: str, pallets: Sequence[Pallet], items: Sequence[Item]) -> tuple[Build, ...]:
    pallet_by_id = {pallet.id: pallet for pallet in pallets}
    index_by_id = {item.id: index for index, item in enumerate(items)}
    builds: dict[str, Build] = {}
    for fields in document.rows(name, limits.PIECES):
        identifier, type_id = fields.identifier("id"), fields.identifier("pallet")
        deck = _deck(fields, pallet_by_id.get(type_id))
        rows = fields.rows("placements", limits.PIECES, required=True)
        cartons = tuple(_on_deck(read_placement(row, index_by_id), deck) for row in rows)
        if identifier in builds or identifier in index_by_id:
            fields.complain("id", f"{quote(identifier)} is already the id of an item or of another pallet")
        elif type_id in pallet_by_id:
            builds[identifier] = Build(identifier, pallet_by_id[type_id], cartons)
        elif type_id:
            fields.complain("pallet", f"the job has no pallet {quote(type_id)}")
        # The engine works these out from the cartons, and never takes them on trust.
        for derived in ("item", "summary", "warnings"):
            fields.raw(derived)
        fields.refuse_unknown()
    return tuple(builds.values())


def _deck(build: Fields, pallet: Pallet | None) -> Box:
    if not build.require("deck"):
        return Box((0, 0, 0), Size(0, 0, 0))
    fields, known_problems = build.section("deck"), len(build.problems)
    x, y, z, width, height, length = map(fields.position, ("x", "y", "z", "width", "height", "length"))
    if pallet and len(build.problems) == known_problems and (width, height, length) != pallet.deck:
        build.complain("deck", f"has other measures than pallet {quote(pallet.id)}")
    fields.refuse_unknown()
    return Box((x, y, z), Size(width, height, length))


def _on_deck(carton: Placement, deck: Box) -> Placement:
    return carton.moved(-deck.corner[X], -deck.corner[Y] - deck.size.height, -deck.corner[Z])
