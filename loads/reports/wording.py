"""The sentences of the sheet and the workbook."""

from itertools import product

from engine.messages import sentence
from loads.reports.blocks import AXES, Block, X, Y, Z
from loads.reports.figures import Units, counted
from loads.reports.shipment import Item, Loaded, Shipment


def verdict(shipment: Shipment) -> str:
    return shipment.units.worded(shipment.verdict)


def build_order(build: Loaded, pallet: Item) -> str:
    """The heading of a pallet's page."""
    figures = [counted(len(build.pieces), "piece"), f"{build.tape.at(pallet.size.height)} high"]
    if pallet.weight:
        figures.append(f"{build.units.mass(pallet.weight)} gross")
    return f"Build {counted(pallet.quantity or 0, 'pallet')} like this: {', '.join(figures)}"


def alarm(shipment: Shipment) -> str | None:
    """What heads every page of a plan that must not be followed."""
    if shipment.faults:
        return sentence("sheet_alarm_faults", {"count": len(shipment.faults)})
    if shipment.parsed.options.quote:
        return sentence("sheet_alarm_quote")
    return None if all(loaded.securing.holds for loaded in shipment.containers) else sentence("sheet_alarm_unsecured")


def arrangement(block: Block, item: Item, units: Units) -> list[str]:
    """`4 across`, `6 high`, `long side forward`"""
    directions = zip(block.counts, ("across", "high", "deep"), strict=True)
    words = [f"{count} {word}" for count, word in directions if count > 1]
    if item.takes_its_circle and (gap := block.pitch(X) - block.size[X]) > item.gap:
        words.insert(1, f"{units.size(gap)} {units.length} apart")
    return [*words, *(["nested"] if block.pitch(Y) < block.size[Y] else []), *_stance(block, item, units)]


def way_in(block: Block, loaded: Loaded) -> list[str]:
    """Nothing for a block that goes in at the rear."""
    if not loaded.ways_in:
        return []
    ways = {loaded.ways_in.get((x, y, z), "rear") for x, y, z in product(*map(block.starts, AXES))}
    return [] if ways == {"rear"} else [" or ".join(sentence("sheet_way_in", {"way": way}) for way in sorted(ways))]


def _stance(block: Block, item: Item, units: Units) -> list[str]:
    across, up, along = block.size
    if item.is_round and item.height_axis(block.size) != Y:
        lying = "lying, ends to the sides" if item.height_axis(block.size) == X else "lying, end forward"
        return [lying, "chocked"] if item.takes_its_circle and block.low[Y] == 0 else [lying]
    if up != item.size[Y] and up == max(block.size):
        return ["on end"] if across == along else ["on end", f"each {units.size(across)} {units.length} wide"]
    words = [] if up == item.size[Y] else ["laid flat" if up == min(block.size) else "on its side"]
    if across != along:
        words.append("long side forward" if along > across else "long side across")
    return words


def whereabouts(block: Block, loaded: Loaded) -> tuple[str, str, str]:
    """Its stretch from the front, its start from the left, and its level."""
    tape = loaded.tape
    side = "wall" if loaded.has_door and not loaded.equipment.overhang.width else "edge"
    if block.low[X] < 0 and loaded.equipment.overhang.width:
        across = f"{tape.at(-block.low[X])} over the edge"
    elif block.low[X] == 0:
        across = f"left {side}"
    elif block.high[X] == loaded.size[X]:
        across = f"right {side}"
    else:
        across = tape.at(block.low[X])
    base, name = (loaded.deck.high[Y], "deck") if loaded.deck else (0, "floor")
    return tape.span(block.low[Z], block.high[Z]), across, name if block.low[Y] == base else tape.at(block.low[Y])


def hazard_mark(item: Item) -> str | None:
    if not (hazard := item.hazard):
        return None
    return sentence("sheet_hazard", {"class": hazard.label, "un_number": hazard.un_number or "none"})


def handling(item: Item, units: Units, is_craned: bool = False) -> list[str]:
    """What a loader must know of an item, the most pressing first."""
    layers, load = item.max_layers_above, item.max_load
    bears_nothing = item.no_top or layers == 0 or load == 0
    notes = [
        hazard_mark(item),
        item.stop and f"stop {item.stop}",
        item.handling != "hand" and f"by {'crane' if is_craned else item.handling}",
        item.fragile and "fragile",
        bears_nothing and "do not stack",
        item.floor_only and "floor only",
        not bears_nothing and layers and f"at most {counted(layers, 'layer')} above",
        not bears_nothing and load and f"at most {units.mass(load)} on top",
        not bears_nothing and item.own_kind_only and "stack only with its own kind",
        item.max_stack_height and f"stack at most {units.size(item.max_stack_height)} {units.length} high",
        item.gap and f"{units.size(item.gap)} {units.length} gap",
        item.may_point_up in ((), ("height",)) and "this way up",
        item.goods_class and f"class {item.goods_class}",
    ]
    return [note for note in notes if isinstance(note, str)]
