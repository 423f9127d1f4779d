"""The sentences of the sheet and the workbook."""

from collections import Counter
from math import prod

from loads.reports.blocks import Block, X, Y, Z
from loads.reports.figures import Units, counted, percent
from loads.reports.shipment import Item, Loaded, Shipment, millionths

LEAST_FLOOR_WORTH_NAMING = 0.1  # metres
MOST_TYPES_NAMED = 4


def verdict(shipment: Shipment) -> tuple[str, str]:
    """The answer and its detail, in the page's words."""
    containers, left = shipment.containers, shipment.left_pieces
    if shipment.faults:
        aboard = f"{counted(shipment.placed_pieces, 'piece')} {_equipment_used(containers)}" if containers else ""
        counts = [aboard, f"{left:,} left over" if left else ""]
        return "Breaks the loading rules", ", ".join(filter(None, counts)) or "empty"
    if not containers:
        return "Nothing can be loaded", f"{counted(left, 'piece')} left over" if left else "no piece fits"
    used = sum(loaded.summary["fill"] * prod(loaded.size) for loaded in containers)
    details = [f"{percent(used / sum(prod(loaded.size) for loaded in containers))} full"]
    free = millionths(containers[-1].summary["free_length"])
    if left:
        details.append(f"{left:,} left over")
    elif containers[-1].has_door and shipment.units.measure(free, "m") >= LEAST_FLOOR_WORTH_NAMING:
        details.append(f"{shipment.units.distance(free, 1)} of floor free{' in the last' if containers[1:] else ''}")
    fit = f"{_what_fits(shipment)} {_equipment_used(containers)}"
    if pallets := shipment.placed_pallets:
        details.insert(0, counted(pallets, "pallet"))
    return fit, ", ".join(details)


def build_order(build: Loaded) -> tuple[str, str]:
    """The heading of a pallet's page."""
    pallet, units = build.entry["item"], build.units
    figures = [counted(len(build.pieces), "piece"), f"{build.tape.at(millionths(pallet['height']))} high"]
    if pallet["weight"]:
        figures.append(f"{units.mass(pallet['weight'])} gross")
    return f"Build {counted(pallet['quantity'], 'pallet')} like this", ", ".join(figures)


def alarm(shipment: Shipment) -> str | None:
    """What heads every page of a plan that breaks rules."""
    faults = len(shipment.faults)
    return f"DO NOT LOAD AS SHOWN: this plan was edited by hand and has {counted(faults, 'fault')}" if faults else None


def _what_fits(shipment: Shipment) -> str:
    placed, left = shipment.placed_pieces, shipment.left_pieces
    verb = "fits" if placed == 1 else "fit"
    if left:
        return f"{placed:,} of {counted(placed + left, 'piece')} {verb}"
    if any(item.fields.get("quantity") == "max" for item in shipment.items.values()):
        return f"{counted(placed, 'piece')} {verb}"
    return {1: "The piece fits", 2: "Both pieces fit"}.get(placed, f"All {placed:,} pieces fit")


def _equipment_used(containers: list[Loaded]) -> str:
    used = Counter(loaded.name for loaded in containers)
    phrases = [f"one {name}" if count == 1 else f"{count:,} × {name}" for name, count in used.items()]
    if len(phrases) > MOST_TYPES_NAMED:
        phrases = [f"{len(containers):,} containers of {len(phrases)} types"]
    *others, last = phrases
    preposition = "on" if all(loaded.equipment.get("kind") == "pallet" for loaded in containers) else "in"
    return f"{preposition} {', '.join(others)} and {last}" if others else f"{preposition} {last}"


def arrangement(block: Block, item: Item, units: Units) -> list[str]:
    """`4 across`, `6 high`, `long side forward`"""
    directions = zip(block.counts, ("across", "high", "deep"), strict=True)
    return [*(f"{count} {word}" for count, word in directions if count > 1), *_stance(block, item, units)]


def _stance(block: Block, item: Item, units: Units) -> list[str]:
    across, up, along = block.size
    if item.is_round and item.height_axis(block.size) != Y:
        return ["lying, ends to the sides" if item.height_axis(block.size) == X else "lying, end forward"]
    if up != item.size[Y] and up == max(block.size):
        return ["on end"] if across == along else ["on end", f"each {units.size(across)} {units.length} wide"]
    words = [] if up == item.size[Y] else ["laid flat" if up == min(block.size) else "on its side"]
    if across != along:
        words.append("long side forward" if along > across else "long side across")
    return words


def whereabouts(block: Block, loaded: Loaded) -> tuple[str, str, str]:
    """Its stretch from the front, its start from the left, and its level."""
    tape = loaded.tape
    if block.low[X] == 0:
        across = "left wall" if loaded.has_door else "left edge"
    elif block.high[X] == loaded.size[X]:
        across = "right wall" if loaded.has_door else "right edge"
    else:
        across = tape.at(block.low[X])
    base, name = (loaded.deck.high[Y], "deck") if loaded.deck else (0, "floor")
    return tape.span(block.low[Z], block.high[Z]), across, name if block.low[Y] == base else tape.at(block.low[Y])


def handling(item: Item, units: Units) -> list[str]:
    """What a loader must know of an item, the most pressing first."""
    fields = item.fields
    layers, load, gap = (fields.get(key) for key in ("max_layers_above", "max_load", "gap"))
    bears_nothing = fields.get("no_top") or layers == 0 or load == 0
    notes = [
        fields.get("stop") and f"stop {fields['stop']}",
        fields.get("fragile") and "fragile",
        bears_nothing and "do not stack",
        fields.get("floor_only") and "floor only",
        not bears_nothing and layers and f"at most {counted(layers, 'layer')} above",
        not bears_nothing and load and f"at most {units.mass(load)} on top",
        gap and f"{units.size(millionths(gap))} {units.length} gap",
        fields.get("rotation") in (None, "upright", "fixed", ["height"]) and "this way up",
        fields.get("class") and f"class {fields['class']}",
    ]
    return [note for note in notes if note]
