"""A job and its checked plan, as the reports read them. Measures are whole millionths of the job's unit.

The job is read by the engine's parser. The plan's figures and judgements are taken as the engine wrote them.
"""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import count, product
from string import ascii_uppercase
from typing import Any

from engine import job as model
from engine import limits, parse_job
from engine.balance import with_balance
from engine.format.cargo import ITEM
from engine.holds import deck_holds
from engine.messages import current_language, sentence
from engine.messages.direction import isolated
from engine.messages.equipment import equipment_name
from engine.reading.fields import Fields
from engine.reading.items import read_item
from engine.units import to_millionths
from engine.verdict import judged
from loads.reports.blocks import AXES, Block, Spacing, Triple, X, Y, Z, block_of, joined
from loads.reports.decks import deck_entry
from loads.reports.details import Details
from loads.reports.figures import Tape, Units, figure, with_commas
from loads.reports.pallets import unpacked_block, unpacked_placement
from loads.reports.securing import Securing, securing_of

Json = dict[str, Any]
LONGEST_SHORT_FLOOR = 2.0  # metres
MOST_ITEMS_NAMED = 3  # in the name of a loaded pallet


@dataclass(frozen=True)
class Item(model.Item):
    """An item of the job, or a loaded pallet of the plan. `letter` is what the drawings call it."""

    row: int = 0
    letter: str = ""

    @property
    def is_round(self) -> bool:
        return self.shape == "cylinder"

    def height_axis(self, extents: Triple) -> int:
        """Along which axis a piece with these extents has its own height. Upright wins where several could be."""
        return next((axis for axis in (Y, Z, X) if extents[axis] == self.size[Y]), Y)


@dataclass(frozen=True, eq=False)
class Loaded:
    """One container of the plan, numbered from 1. `entry` is the plan's JSON for it.

    One way to load a pallet is of this kind too. It has a `deck`, and is measured from the ground.
    """

    number: int
    equipment: model.Container
    entry: Json
    units: Units
    hold_name: str | None = None  # given if this is one deck of the container
    indexes: tuple[int, ...] = ()  # and then its pieces' places among the container's

    @property
    def name(self) -> str:
        name = self.equipment_name
        return sentence("sheet_label_deck", {"container": name, "deck": self.hold_name}) if self.hold_name else name

    @property
    def equipment_name(self) -> str:
        return equipment_name(self.equipment.name)

    @cached_property
    def holds(self) -> list["Loaded"]:
        """Each deck, step or body that has cargo, in the order of loading."""
        holds = deck_holds(self.equipment)
        return [
            Loaded(
                self.number,
                hold.container,
                deck_entry(self.entry, deck, hold),
                self.units,
                equipment_name(hold.name),
                tuple(deck["pieces"]),
            )
            for deck in sorted(self.entry.get("decks", ()), key=lambda deck: deck["pieces"][0])
            for hold in [holds[deck["deck"]]]
        ]

    @cached_property
    def extent(self) -> tuple[Triple, Triple]:
        """The two corners of what a picture must show: the inside, and any cargo that sticks out."""
        (width, height, length), out = self.size, self.entry.get("summary", {}).get("out_of_gauge", {})
        names = ("left", "right", "overheight", "overlength")
        most = (self.equipment.overhang.width, *self.equipment.overhang)
        left, right, above, behind = (min(to_millionths(out.get(n, 0)), m) for n, m in zip(names, most, strict=True))
        return (-left, 0, 0), (width + right, height + above, length + behind)

    @property
    def ends(self) -> tuple[str, str]:
        """What its two ends are called."""
        if not self.has_door:
            return sentence("sheet_end_front"), ""
        if self.has_rear_door:
            return sentence("sheet_end_front_wall"), sentence("sheet_end_door")
        return sentence("sheet_end_front"), sentence("sheet_end_rear")

    @property
    def built_by(self) -> str:
        """Chooses the sentence that says how to work through the steps."""
        return "layers" if not self.has_door else "walls" if self.has_rear_door else "open"

    @cached_property
    def ways_in(self) -> dict[Triple, str]:
        """By their corners, the pieces that do not go in at the rear."""
        return {self.pieces[piece].low: way for way in ("from_side", "from_above") for piece in self.entry.get(way, ())}

    @cached_property
    def craned(self) -> set[str]:
        """The items of which every piece goes in from above."""
        from_above = Counter(self.pieces[piece].item for piece in self.entry.get("from_above", ()))
        return {item for item, pieces in from_above.items() if pieces == self.quantities[item]}

    @property
    def size(self) -> Triple:
        return self.equipment.size

    @cached_property
    def summary(self) -> Json:
        """One that an earlier release stored is given the judgement that it lacks."""
        summary: Json = self.entry["summary"]
        return summary if "balance" in summary else with_balance(self.equipment, summary)

    @property
    def warnings(self) -> list[str]:
        return list(map(self.units.worded, self.entry["warnings"]))

    @property
    def notes(self) -> list[str]:
        """Of a loaded pallet: its pads, and how its layers lie."""
        return list(map(self.units.worded, self.entry.get("notes", ())))

    @property
    def aboard(self) -> int:
        """How many of the first pieces are already loaded."""
        return int(self.entry.get("summary", {}).get("aboard", 0))

    @cached_property
    def securing(self) -> Securing:
        return securing_of(self.entry, self.units)

    @property
    def has_door(self) -> bool:
        return self.equipment.kind not in model.KINDS_WITHOUT_DOOR

    @property
    def has_rear_door(self) -> bool:
        return self.has_door and "rear" in self.equipment.openings and not is_air_pallet(self.equipment)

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
        """To draw, with the layer pads. A slip sheet has no height to show."""
        return [self.deck, *self.pads] if self.deck and self.deck.size[Y] else self.pads

    @cached_property
    def pads(self) -> list[Block]:
        return [block_of("", pad) for pad in self.entry.get("pads", ())]

    @cached_property
    def obstacles(self) -> list[Block]:
        """Blocks of no item."""
        return [Block.at("", *box) for box in self.equipment.obstacles]

    @cached_property
    def quantities(self) -> Counter[str]:
        return _quantities(self.entry)


@dataclass(frozen=True)
class Shipment:
    """`plan` carries the engine's summaries, and as `faults` any rules that it breaks. Its alternatives play no part.

    `length` and `weight` are the units to write in, where those are not the job's. `link` leads to the shared load.
    It keeps the sentences that it has made, so it is read in one `language`: exports and steps see to that.
    """

    job: Json
    plan: Json
    title: str
    length: str | None = None
    weight: str | None = None
    link: str | None = None
    language: str = field(default_factory=current_language)
    details: Details = field(default_factory=Details)

    @cached_property
    def parsed(self) -> model.Job:
        """Without its pins, which a plan that was edited by hand need not suit."""
        return parse_job({key: value for key, value in self.job.items() if key not in ("pinned", "pinned_pallets")})

    @cached_property
    def units(self) -> Units:
        given = self.parsed.units
        return Units(self.length or given.length, self.weight or given.weight, given.length, given.weight)

    @cached_property
    def verdict(self) -> Json:
        """The plan's own, unless it has none or its faults were found later."""
        plan = {key: value for key, value in self.plan.items() if key != "verdict"} if self.faults else self.plan
        return dict(judged(self.parsed, plan)["verdict"])

    @cached_property
    def items(self) -> dict[str, Item]:
        pallets = [
            read_item(Fields(build.entry["item"] | {"name": self._name_of(build)}, ITEM)) for build in self.builds
        ]
        letters = _letters([item.id for item in self.parsed.items]) + [pallet.id for pallet in pallets]
        return {
            item.id: Item(**vars(item), row=row, letter=letters[row])
            for row, item in enumerate([*self.parsed.items, *pallets])
        }

    def _name_of(self, build: Loaded) -> str:
        """A loaded pallet's type and cartons. The plan has such a name too, but in English."""
        pieces = build.quantities
        if len(pieces) > MOST_ITEMS_NAMED:
            cartons = sentence("sheet_mixed_cartons", {"count": pieces.total(), "items": len(pieces)})
        else:
            own = (item for item in self.parsed.items if item.id in pieces)
            cartons = with_commas(f"{figure(pieces[item.id])} × {isolated(item.name)}" for item in own)
        return sentence("sheet_loaded_pallet", {"pallet": build.name, "cartons": cartons})[: limits.TEXT]

    @cached_property
    def spacings(self) -> dict[str, Spacing]:
        return {
            key: Spacing(item.gap, 0 if item.gap else item.nesting, item.takes_its_circle and not item.gap)
            for key, item in self.items.items()
        }

    @cached_property
    def containers(self) -> list[Loaded]:
        equipment = {container.id: container for container in self.parsed.containers}
        return [
            Loaded(number, equipment[entry["container"]], entry, self.units)
            for number, entry in enumerate(self.plan["containers"], 1)
        ]

    @cached_property
    def builds(self) -> list[Loaded]:
        types = {pallet.id: pallet for pallet in self.parsed.pallets}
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
            pattern = loaded.equipment.id, frozenset(loaded.pieces), frozenset(loaded.pieces[: loaded.aboard])
            alike.setdefault(pattern, []).append(loaded)
        return list(alike.values())

    @cached_property
    def unplaced(self) -> list[Json]:
        return [line | {"reason": self._reason(line)} for line in self.plan["unplaced"] if line["quantity"]]

    def _reason(self, line: Json) -> str:
        reason, by_hand = self.units.worded(line), line.get("by_hand", 0)
        if "advice" in line:
            reason = sentence(
                "sheet_reason_with_advice", {"reason": reason, "advice": self.units.worded(line["advice"])}
            )
        if by_hand >= line["quantity"]:
            return sentence("sheet_all_taken_out")
        return sentence("sheet_some_taken_out", {"count": by_hand, "reason": reason}) if by_hand else reason

    @cached_property
    def faults(self) -> list[Json]:
        return [fault | {"message": self.units.worded(fault)} for fault in self.plan.get("faults") or ()]

    @property
    def placed_pieces(self) -> int:
        """A loaded pallet counts as its cartons, here and in `left_pieces`. Neither parses the job."""
        return sum(self.contents(_quantities(entry)).total() for entry in self.plan["containers"])

    @property
    def left_pieces(self) -> int:
        return sum(self.contents({line["item"]: line["quantity"]}).total() for line in self.plan["unplaced"])

    def pad_weight(self, build: Loaded) -> float:
        return next(
            (each.pads.weight for each in self.parsed.pallets if each.pads and each.id == build.equipment.id), 0
        )

    def pallets_in(self, loaded: Loaded) -> int:
        return sum(pieces for key, pieces in loaded.quantities.items() if key in self.build_by_id)

    def contents(self, quantities: Mapping[str, int]) -> Counter[str]:
        """These pieces, with each loaded pallet replaced by its cartons."""
        contents: Counter[str] = Counter()
        for key, pieces in quantities.items():
            inside = self._cartons_by_build.get(key) or {key: 1}
            contents.update({item: each * pieces for item, each in inside.items()})
        return contents

    def in_order(self, quantities: Mapping[str, int]) -> list[tuple[Item, int]]:
        """These items in the job's order, each with its pieces."""
        return sorted(((self.items[key], pieces) for key, pieces in quantities.items()), key=lambda e: e[0].row)

    def cargo_of(self, loaded: Loaded) -> list[tuple[Item, int]]:
        return self.in_order(loaded.quantities)

    def boxes_of(self, placement: Json) -> Iterable[Json]:
        """The piece, or a loaded pallet's deck, pads and cartons."""
        build = self.build_by_id.get(placement["item"])
        return unpacked_placement(build.entry, placement) if build else (placement,)

    def parts_of(self, block: Block) -> Iterable[Block]:
        """The block, or of a block of loaded pallets, the decks and the blocks of cartons."""
        parts = self._parts_by_build.get(block.item)
        return unpacked_block(parts, self.items[block.item].size[X], block) if parts else (block,)

    def count_parts(self, block: Block) -> int:
        parts = self._parts_by_build.get(block.item)
        return block.pieces * len(parts) if parts else 1

    @cached_property
    def _cartons_by_build(self) -> dict[str, Counter[str]]:
        return {entry["id"]: _quantities(entry) for entry in self.plan.get("pallets") or ()}

    @cached_property
    def _parts_by_build(self) -> dict[str, list[Block]]:
        return {
            key: [*build.decks, *joined(build.pieces, self.spacings, AXES)] for key, build in self.build_by_id.items()
        }


def is_air_pallet(equipment: model.Container) -> bool:
    """By its IATA type code, such as PMC. It is built up in the open, and has no door."""
    return equipment.kind == "air" and not equipment.door and bool(re.match("P[A-Z]{2}", equipment.id))


def _quantities(entry: Json) -> Counter[str]:
    return Counter(placement["item"] for placement in entry["placements"])


def _as_equipment(pallet: model.Pallet, loaded: Json) -> model.Container:
    """The room over the loaded pallet's outline, from the ground to its height limit."""
    return model.Container(
        id=pallet.id,
        name=pallet.name,
        kind="pallet",
        size=model.Size(to_millionths(loaded["width"]), pallet.max_height, to_millionths(loaded["length"])),
        tare=pallet.tare,
        count=None,
        cost=None,
        max_weight=pallet.max_weight,
        clearance=model.Clearance(),
        door=None,
        obstacles=(),
        balance=model.Balance(),
        axles=(),
    )


def _letters(ids: list[str]) -> list[str]:
    """An id that is a letter or two stays, as on the page. The others take A, B, ... Z, AA where those are free."""
    kept = {key for key in ids if re.fullmatch("[A-Z]{1,2}", key)}
    every = ("".join(letters) for length in count(1) for letters in product(ascii_uppercase, repeat=length))
    free = (letter for letter in every if letter not in kept)
    return [key if key in kept else next(free) for key in ids]
