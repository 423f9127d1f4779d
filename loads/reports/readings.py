"""A container's figures, each with its limit and the plan's judgement of it."""

from typing import NamedTuple

from engine.job import WEIGHT_SLACK
from engine.units import to_millionths
from loads.reports.blocks import Y
from loads.reports.figures import counted, figure, percent
from loads.reports.shipment import Loaded, Shipment

AXLE_NAMES = ("Front axle", "Rear axle")


class Reading(NamedTuple):
    label: str
    value: str
    notes: list[str]
    state: str | None = None  # "ok", "over" or "under"
    is_centre_of_gravity: bool = False


def state_of(is_within: bool) -> str:
    return "ok" if is_within else "over"


def readings_of(loaded: Loaded, shipment: Shipment) -> list[Reading]:
    summary, units = loaded.summary, loaded.units
    volume = f"{units.volume(summary['volume_m3'])}, {percent(summary['fill'])} full"
    contents, pallets = shipment.contents(loaded.quantities), shipment.pallets_in(loaded)
    kinds = counted(pallets, "pallet") if pallets else counted(len(contents), "item")
    cargo = Reading("Cargo", counted(contents.total(), "piece"), [volume, kinds])
    # A quote is planned without regard to balance, so there is nothing to judge.
    centre = [] if shipment.parsed.options.quote else _centre(loaded)
    return [cargo, _weight(loaded), _extent(loaded), *centre, *_axles(loaded), *_floor(loaded), *_decks(loaded)]


def _weight(loaded: Loaded) -> Reading:
    summary, units, equipment = loaded.summary, loaded.units, loaded.equipment
    if not summary["weight"]:
        return Reading("Weight", "Not given", [])
    notes = ["no payload limit"]
    if equipment.max_weight:
        notes = [f"{percent(summary['payload_share'])} of {units.mass(equipment.max_weight)}"]
    if equipment.tare:
        notes.append(f"{units.mass(summary['weight'] + equipment.tare)} with tare")
    return Reading("Weight", units.mass(summary["weight"]), notes)


def _extent(loaded: Loaded) -> Reading:
    summary, tape = loaded.summary, loaded.tape
    if not loaded.has_door:
        height = to_millionths(summary["height"]) + (loaded.deck.size[Y] if loaded.deck else 0)
        return Reading("Load height", tape.at(height), [f"of {tape.at(loaded.size[Y])}"])
    notes = [f"{tape.at(to_millionths(summary['free_length']))} free at the {loaded.ends[1].lower()}"]
    if not loaded.units.is_imperial:
        notes.append(f"{figure(summary['loading_metres'], 1)} loading metres")
    return Reading("Load length", tape.at(to_millionths(summary["length"])), notes)


def _centre(loaded: Loaded) -> list[Reading]:
    if (balance := loaded.summary["balance"]) is None:
        return []
    along, across = balance["length"], balance["width"]
    notes = [_offset(across["offset"], "left", "right") or "midway across"]
    # Without a limit lengthways, the axles judge that direction in readings of their own.
    limited = [] if loaded.deck else [each for each in (along, across) if each["limit"] is not None]
    if limited:
        shares = " and ".join(dict.fromkeys(f"{figure(each['limit'] * 100, 1)}%" for each in limited))
        where = " sideways" if along["limit"] is None else " lengthways" if across["limit"] is None else ""
        notes.append(f"limit {shares}{where}")
    state = state_of(all(each["ok"] for each in limited)) if limited else None
    return [Reading("Centre of gravity", _offset(along["offset"], "forward", "back") or "Middle", notes, state, True)]


def _offset(share: float, below: str, above: str) -> str | None:
    amount = figure(abs(share) * 100, 1)
    return None if amount == "0" else f"{amount}% {below if share < 0 else above}"


def _axles(loaded: Loaded) -> list[Reading]:
    units, readings = loaded.units, []
    for name, axle in zip(AXLE_NAMES, loaded.summary["axles"], strict=False):
        notes = [f"from the cargo, at most {units.mass(axle['max_load'])}"]
        if axle["min_load"] or axle["state"] == "under":
            notes = [f"at least {units.mass(axle['min_load'])}", f"at most {units.mass(axle['max_load'])}"]
        readings.append(Reading(name, units.mass(axle["load"]), notes, axle["state"]))
    return readings


def _floor(loaded: Loaded) -> list[Reading]:
    floor, units = loaded.summary.get("floor"), loaded.units
    if not floor or not loaded.summary["weight"]:
        return []
    limit = f"at most {units.mass(floor['max_load'])} on any {units.distance(to_millionths(floor['span']), 1)}"
    return [Reading("Floor load", units.mass(floor["load"]), [limit], state_of(floor["ok"]))]


def _decks(loaded: Loaded) -> list[Reading]:
    units, readings = loaded.units, []
    for hold in loaded.holds:
        weight, limit = hold.summary["weight"], hold.equipment.max_weight
        notes = [counted(len(hold.pieces), "piece"), *([f"at most {units.mass(limit)}"] if limit else [])]
        state = state_of(weight <= limit * WEIGHT_SLACK) if limit else None
        readings.append(Reading(hold.hold_name or "", units.mass(weight), notes, state))
    return readings


def after_stop(loaded: Loaded, stop: int) -> str | None:
    """What stays on board, and on each axle."""
    leg = next((leg for leg in loaded.summary.get("legs", ()) if leg["after_stop"] == stop), None)
    if leg is None or not leg["weight"]:
        return None
    figures = [f"{loaded.units.mass(leg['weight'])} on board"]
    for name, axle in zip(AXLE_NAMES, leg["axles"], strict=False):
        figures.append(f"{name.lower()} {loaded.units.mass(axle['load'])} {axle['state'].upper()}")
    if leg["axles"] and "position" in leg["axles"][-1]:
        figures.append(f"set the rear axles at {loaded.tape.at(to_millionths(leg['axles'][-1]['position']))}")
    if not leg["ok"] and all(axle["state"] == "ok" for axle in leg["axles"]):
        figures.append("sideways balance OVER")
    return ", ".join(figures)
