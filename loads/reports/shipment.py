"""A job and its checked plan, as the reports read them. Measures are whole millionths of the job's unit."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import count, product
from string import ascii_uppercase
from typing import Any

from loads.reports.blocks import AXES, Block, Triple, X, Y, Z, joined
from loads.reports.figures import MILLIONTHS, Tape, Units
from loads.reports.pallets import unpacked_block, unpacked_placement

Json = dict[str, Any]
LONGEST_SHORT_FLOOR = 2.0  # metres


def millionths(measure: float) -> int:
    return round(measure * MILLIONTHS)


def size_of(box: Json) -> Triple:
    return millionths(box["width"]), millionths(box["height"]), millionths(box["length"])


def block_of(item: str, box: Json) -> Block:
    low, size = (millionths(box["x"]), millionths(box["y"]), millionths(box["z"])), size_of(box)
    return Block(item, low, (low[X] + size[X], low[Y] + size[Y], low[Z] + size[Z]), size)


@dataclass(frozen=True)
class Item:
    """`fields` is the job's entry, or a loaded pallet's in the plan. `letter` is what the drawings call it."""

    fields: Json
    row: int
    letter: str

    @property
    def name(self) -> str:
        return str(self.fields.get("name") or self.fields["id"])

    @property
    def weight(self) -> float:
        return float(self.fields.get("weight") or 0)

    @property
    def is_round(self) -> bool:
        return self.fields.get("shape") == "cylinder"

    @cached_property
    def size(self) -> Triple:
        return size_of(self.fields)

    def height_axis(self, extents: Triple) -> int:
        """Along which axis a piece with these extents has its own height. Upright wins where several could be."""
        return next((axis for axis in (Y, Z, X) if extents[axis] == self.size[Y]), Y)


@dataclass(frozen=True, eq=False)
class Loaded:
    """One container of the plan, numbered from 1. `equipment` is the job's entry and `entry` the plan's.

    One way to load a pallet is of this kind too. It has a `deck`, and is measured from the ground.
    """

    number: int
    equipment: Json
    entry: Json
    units: Units

    @property
    def name(self) -> str:
        return str(self.equipment.get("name") or self.equipment["id"])

    @property
    def summary(self) -> Json:
        return dict(self.entry["summary"])

    @property
    def warnings(self) -> list[str]:
        return [self.units.restated(warning["message"]) for warning in self.entry["warnings"]]

    @property
    def has_door(self) -> bool:
        return self.equipment.get("kind") not in ("pallet", "carton")

    @cached_property
    def size(self) -> Triple:
        return size_of(self.equipment)

    @cached_property
    def tape(self) -> Tape:
        return Tape(self.units, is_short=self.units.measure(self.size[Z], "m") <= LONGEST_SHORT_FLOOR)

    @cached_property
    def pieces(self) -> tuple[Block, ...]:
        return tuple(block_of(placement["item"], placement) for placement in self.entry["placements"])

    @cached_property
    def deck(self) -> Block | None:
        return block_of("", self.entry["deck"]) if "deck" in self.entry else None

    @property
    def decks(self) -> list[Block]:
        """To draw. A slip sheet has no height to show."""
        return [self.deck] if self.deck and self.deck.size[Y] else []

    @cached_property
    def obstacles(self) -> list[Block]:
        """Blocks of no item."""
        return [block_of("", box) for box in self.equipment.get("obstacles") or ()]

    @cached_property
    def quantities(self) -> Counter[str]:
        return Counter(placement["item"] for placement in self.entry["placements"])


@dataclass(frozen=True)
class Shipment:
    """`plan` carries the engine's summaries, and as `faults` any rules that it breaks. Its alternatives play no part.

    `length` and `weight` are the units to write in, where those are not the job's. `link` leads to the shared load.
    """

    job: Json
    plan: Json
    title: str
    length: str | None = None
    weight: str | None = None
    link: str | None = None

    @cached_property
    def units(self) -> Units:
        given = self.job.get("units") or {}
        length, weight = given.get("length") or "mm", given.get("weight") or "kg"
        return Units(self.length or length, self.weight or weight, length, weight)

    @cached_property
    def items(self) -> dict[str, Item]:
        entries = self.job["items"]
        letters = _letters([entry["id"] for entry in entries])
        pallets = [build["item"] for build in self.plan.get("pallets") or ()]
        letters += [pallet["id"] for pallet in pallets]
        return {entry["id"]: Item(entry, row, letters[row]) for row, entry in enumerate([*entries, *pallets])}

    @cached_property
    def gaps(self) -> dict[str, int]:
        return {key: millionths(item.fields.get("gap") or 0) for key, item in self.items.items()}

    @cached_property
    def containers(self) -> list[Loaded]:
        equipment = {entry["id"]: entry for entry in self.job["containers"]}
        return [
            Loaded(number, equipment[entry["container"]], entry, self.units)
            for number, entry in enumerate(self.plan["containers"], 1)
        ]

    @cached_property
    def builds(self) -> list[Loaded]:
        types = {entry["id"]: entry for entry in self.job.get("pallets") or ()}
        return [
            Loaded(number, _as_equipment(types[entry["pallet"]], entry["item"]), entry, self.units)
            for number, entry in enumerate(self.plan.get("pallets") or (), 1)
        ]

    @cached_property
    def build_by_id(self) -> dict[str, Loaded]:
        return {build.entry["id"]: build for build in self.builds}

    @cached_property
    def patterns(self) -> list[list[Loaded]]:
        """The containers, with those that are loaded exactly alike together."""
        alike: dict[object, list[Loaded]] = {}
        for loaded in self.containers:
            alike.setdefault((loaded.equipment["id"], frozenset(loaded.pieces)), []).append(loaded)
        return list(alike.values())

    @cached_property
    def unplaced(self) -> list[Json]:
        lines = (line for line in self.plan["unplaced"] if line["quantity"])
        return [line | {"reason": self.units.restated(line["reason"])} for line in lines]

    @cached_property
    def faults(self) -> list[Json]:
        return [fault | {"message": self.units.restated(fault["message"])} for fault in self.plan.get("faults") or ()]

    @property
    def placed_pieces(self) -> int:
        """A loaded pallet counts as its cartons, here and in `left_pieces`."""
        return sum(self.contents(loaded.quantities).total() for loaded in self.containers)

    @property
    def placed_pallets(self) -> int:
        return sum(map(self.pallets_in, self.containers))

    @property
    def left_pieces(self) -> int:
        return sum(self.contents({line["item"]: line["quantity"]}).total() for line in self.unplaced)

    def pallets_in(self, loaded: Loaded) -> int:
        return sum(pieces for key, pieces in loaded.quantities.items() if key in self.build_by_id)

    def contents(self, quantities: Mapping[str, int]) -> Counter[str]:
        """These pieces, with each loaded pallet replaced by its cartons."""
        contents: Counter[str] = Counter()
        for key, pieces in quantities.items():
            inside = self.build_by_id[key].quantities if key in self.build_by_id else {key: 1}
            contents.update({item: each * pieces for item, each in inside.items()})
        return contents

    def in_order(self, quantities: Mapping[str, int]) -> list[tuple[Item, int]]:
        """These items in the job's order, each with its pieces."""
        return sorted(((self.items[key], pieces) for key, pieces in quantities.items()), key=lambda e: e[0].row)

    def cargo_of(self, loaded: Loaded) -> list[tuple[Item, int]]:
        return self.in_order(loaded.quantities)

    def boxes_of(self, placement: Json) -> Iterable[Json]:
        """The piece, or a loaded pallet's deck and then its cartons."""
        build = self.build_by_id.get(placement["item"])
        return unpacked_placement(build.entry, placement) if build else (placement,)

    def parts_of(self, block: Block) -> Iterable[Block]:
        """The block, or of a block of loaded pallets, the decks and the blocks of cartons."""
        parts = self._parts_by_build.get(block.item)
        return unpacked_block(parts, self.items[block.item].size[X], block) if parts else (block,)

    @cached_property
    def _parts_by_build(self) -> dict[str, list[Block]]:
        return {
            key: [*build.decks, *joined(build.pieces, self.gaps, AXES, in_order=False)]
            for key, build in self.build_by_id.items()
        }


def _as_equipment(pallet: Json, loaded: Json) -> Json:
    room = {"width": loaded["width"], "height": pallet["max_height"], "length": loaded["length"]}
    return pallet | room | {"kind": "pallet"}


def _letters(ids: list[str]) -> list[str]:
    """An id that is a letter or two stays, as on the page. The others take A, B, ... Z, AA where those are free."""
    kept = {key for key in ids if re.fullmatch("[A-Z]{1,2}", key)}
    every = ("".join(letters) for length in count(1) for letters in product(ascii_uppercase, repeat=length))
    free = (letter for letter in every if letter not in kept)
    return [key if key in kept else next(free) for key in ids]
