"""A container's figures: what it carries, and whether its centre of gravity and axles are within their limits."""

from typing import NamedTuple

from loads.reports.blocks import Y
from loads.reports.figures import counted, figure, percent
from loads.reports.shipment import Loaded, Shipment, millionths

AXLE_NAMES = ("Front axle", "Rear axle")
# The CTU Code's limit, which judges a load whose job sets none.
USUAL_BALANCE = 0.05
# A plan's figures are rounded, so one that sits on its limit may show a hair over.
ROUNDING = 1e-6


class Reading(NamedTuple):
    label: str
    value: str
    notes: list[str]
    ok: bool | None = None


def readings_of(loaded: Loaded, shipment: Shipment) -> list[Reading]:
    summary, units = loaded.summary, loaded.units
    volume = f"{units.volume(summary['volume_m3'])}, {percent(summary['fill'])} full"
    contents, pallets = shipment.contents(loaded.quantities), shipment.pallets_in(loaded)
    kinds = counted(pallets, "pallet") if pallets else counted(len(contents), "item")
    cargo = Reading("Cargo", counted(contents.total(), "piece"), [volume, kinds])
    return [cargo, _weight(loaded), _extent(loaded), *_centre(loaded), *_axles(loaded)]


def _weight(loaded: Loaded) -> Reading:
    summary, units, tare = loaded.summary, loaded.units, loaded.equipment.get("tare")
    if not summary["weight"]:
        return Reading("Weight", "Not given", [])
    notes = ["no payload limit"]
    if summary["payload_share"] is not None:
        notes = [f"{percent(summary['payload_share'])} of {units.mass(loaded.equipment['max_weight'])}"]
    if tare:
        notes.append(f"{units.mass(summary['weight'] + tare)} with tare")
    return Reading("Weight", units.mass(summary["weight"]), notes)


def _extent(loaded: Loaded) -> Reading:
    summary, tape = loaded.summary, loaded.tape
    if not loaded.has_door:
        room = tape.at(millionths(loaded.equipment["height"]))
        height = millionths(summary["height"]) + (loaded.deck.size[Y] if loaded.deck else 0)
        return Reading("Load height", tape.at(height), [f"of {room}"])
    notes = [f"{tape.at(millionths(summary['free_length']))} free at the door"]
    if not loaded.units.is_imperial:
        notes.append(f"{figure(summary['loading_metres'], 1)} loading metres")
    return Reading("Load length", tape.at(millionths(summary["length"])), notes)


def _centre(loaded: Loaded) -> list[Reading]:
    centre, equipment = loaded.summary["centre_of_gravity"], loaded.equipment
    if centre is None:
        return []
    along, across = centre["z"] / equipment["length"] - 0.5, centre["x"] / equipment["width"] - 0.5
    lengthways = _offset(along, "forward", "back") or "Middle"
    sideways = _offset(across, "left", "right") or "midway across"
    if loaded.deck:
        return [Reading("Centre of gravity", lengthways, [sideways])]
    given = equipment.get("balance") or {}
    # Where there are axles, their loads say how far forward or back the cargo may be.
    offsets = (
        {"width": across}
        if equipment.get("axles") and given.get("length") is None
        else {"length": along, "width": across}
    )
    limits = {measure: USUAL_BALANCE if given.get(measure) is None else given[measure] for measure in offsets}
    ok = all(abs(offsets[measure]) <= limit + ROUNDING for measure, limit in limits.items())
    shares = " and ".join(dict.fromkeys(f"{figure(limit * 100, 1)}%" for limit in limits.values()))
    notes = [sideways, f"limit {shares}{'' if 'length' in limits else ' sideways'}"]
    return [Reading("Centre of gravity", lengthways, notes, ok)]


def _offset(share: float, below: str, above: str) -> str | None:
    amount = figure(abs(share) * 100, 1)
    return None if amount == "0" else f"{amount}% {below if share < 0 else above}"


def _axles(loaded: Loaded) -> list[Reading]:
    units, readings = loaded.units, []
    for name, axle in zip(AXLE_NAMES, loaded.summary["axles"], strict=False):
        notes = [f"at most {units.mass(axle['max_load'])}"]
        if axle["min_load"]:
            notes.append(f"at least {units.mass(axle['min_load'])}")
        ok = axle["min_load"] - ROUNDING <= axle["load"] <= axle["max_load"] + ROUNDING
        readings.append(Reading(name, units.mass(axle["load"]), notes, ok))
    return readings
