"""The sentences of the sheet and the workbook."""

from functools import reduce
from itertools import product

from engine.messages import sentence
from loads.reports.blocks import AXES, Block, X, Y, Z
from loads.reports.figures import Units, with_commas
from loads.reports.shipment import Item, Loaded, Shipment


def verdict(shipment: Shipment) -> str:
    return shipment.units.worded(shipment.verdict)


def build_order(build: Loaded, pallet: Item) -> str:
    """The heading of a pallet's page."""
    figures = [
        sentence("sheet_pieces", {"count": len(build.pieces)}),
        sentence("sheet_build_height", {"height": build.tape.at(pallet.size.height)}),
    ]
    if pallet.weight:
        figures.append(sentence("sheet_build_gross", {"weight": build.units.mass(pallet.weight)}))
    return sentence("sheet_build", {"count": pallet.quantity or 0, "figures": with_commas(figures)})


def alarm(shipment: Shipment) -> str | None:
    """What heads every page of a plan that must not be followed."""
    if shipment.faults:
        return sentence("sheet_alarm_faults", {"count": len(shipment.faults)})
    if shipment.parsed.options.quote:
        return sentence("sheet_alarm_quote")
    return None if all(loaded.securing.holds for loaded in shipment.containers) else sentence("sheet_alarm_unsecured")


def arrangement(block: Block, item: Item, units: Units) -> list[str]:
    """`4 across`, `6 high`, `long side forward`"""
    directions = zip(block.counts, ("sheet_block_across", "sheet_block_high", "sheet_block_deep"), strict=True)
    words = [sentence(code, {"count": count}) for count, code in directions if count > 1]
    if item.takes_its_circle and (gap := block.pitch(X) - block.size[X]) > item.gap:
        words.insert(1, sentence("sheet_block_apart", {"gap": units.size_with_unit(gap)}))
    if block.pitch(Y) < block.size[Y]:
        words.append(sentence("sheet_block_nested"))
    return [*words, *_stance(block, item, units)]


def way_in(block: Block, loaded: Loaded) -> list[str]:
    """Nothing for a block that goes in at the rear."""
    if not loaded.ways_in:
        return []
    ways = {loaded.ways_in.get((x, y, z), "rear") for x, y, z in product(*map(block.starts, AXES))}
    if ways == {"rear"}:
        return []
    words = (sentence("sheet_way_in", {"way": way}) for way in sorted(ways))
    return [reduce(lambda first, second: sentence("sheet_either", {"first": first, "second": second}), words)]


def _stance(block: Block, item: Item, units: Units) -> list[str]:
    across, up, along = block.size
    if item.is_round and item.height_axis(block.size) != Y:
        lying = sentence("sheet_block_lying_across" if item.height_axis(block.size) == X else "sheet_block_lying_along")
        return [lying, sentence("sheet_block_chocked")] if item.takes_its_circle and block.low[Y] == 0 else [lying]
    if up != item.size[Y] and up == max(block.size):
        wide = [] if across == along else [sentence("sheet_block_each_wide", {"width": units.size_with_unit(across)})]
        return [sentence("sheet_block_on_end"), *wide]
    codes = [] if up == item.size[Y] else ["sheet_block_flat" if up == min(block.size) else "sheet_block_on_side"]
    if across != along:
        codes.append("sheet_block_long_side_forward" if along > across else "sheet_block_long_side_across")
    return list(map(sentence, codes))


def whereabouts(block: Block, loaded: Loaded) -> tuple[str, str, str]:
    """Its stretch from the front, its start from the left, and its level."""
    tape = loaded.tape
    has_walls = loaded.has_door and not loaded.equipment.overhang.width
    if block.low[X] < 0 and loaded.equipment.overhang.width:
        across = sentence("sheet_at_over_the_edge", {"distance": tape.at(-block.low[X])})
    elif block.low[X] == 0:
        across = sentence("sheet_at_left_wall" if has_walls else "sheet_at_left_edge")
    elif block.high[X] == loaded.size[X]:
        across = sentence("sheet_at_right_wall" if has_walls else "sheet_at_right_edge")
    else:
        across = tape.at(block.low[X])
    base, code = (loaded.deck.high[Y], "sheet_at_deck") if loaded.deck else (0, "sheet_at_floor")
    level = sentence(code) if block.low[Y] == base else tape.at(block.low[Y])
    return tape.span(block.low[Z], block.high[Z]), across, level


def hazard_mark(item: Item) -> str | None:
    if not (hazard := item.hazard):
        return None
    return sentence("sheet_hazard", {"class": hazard.label, "un_number": hazard.un_number or "none"})


def handling(item: Item, units: Units, is_craned: bool = False) -> list[str]:
    """What a loader must know of an item, the most pressing first."""
    layers, load, height = item.max_layers_above, item.max_load, item.max_stack_height
    bears_nothing = item.no_top or layers == 0 or load == 0
    notes = [
        hazard_mark(item),
        item.stop and sentence("sheet_note_stop", {"stop": item.stop}),
        item.handling != "hand" and sentence("sheet_note_by", {"handling": "crane" if is_craned else item.handling}),
        item.fragile and sentence("sheet_note_fragile"),
        bears_nothing and sentence("sheet_note_no_top"),
        item.floor_only and sentence("sheet_note_floor_only"),
        not bears_nothing and layers and sentence("sheet_note_layers_above", {"count": layers}),
        not bears_nothing and load and sentence("sheet_note_load_on_top", {"weight": units.mass(load)}),
        not bears_nothing and item.own_kind_only and sentence("sheet_note_own_kind"),
        height and sentence("sheet_note_stack_height", {"height": units.size_with_unit(height)}),
        item.gap and sentence("sheet_note_gap", {"gap": units.size_with_unit(item.gap)}),
        item.may_point_up in ((), ("height",)) and sentence("sheet_note_upright"),
        item.goods_class and sentence("sheet_note_class", {"class": item.goods_class}),
    ]
    return [note for note in notes if isinstance(note, str)]
