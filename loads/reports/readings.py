"""A container's figures, each with its limit and the plan's judgement of it."""

from typing import NamedTuple

from engine.job import WEIGHT_SLACK
from engine.messages import sentence
from engine.units import to_millionths
from loads.reports.blocks import Y
from loads.reports.figures import KILOGRAMS, percent, percentage, with_commas
from loads.reports.shipment import Loaded, Shipment

AXLES = ("front", "rear")


class Reading(NamedTuple):
    label: str
    value: str
    notes: list[str]
    state: str | None = None  # "ok", "over" or "under"
    is_centre_of_gravity: bool = False


def state_of(is_within: bool) -> str:
    return "ok" if is_within else "over"


def readings_of(loaded: Loaded, shipment: Shipment, tare_kg: float | None = None) -> list[Reading]:
    """`tare_kg` is that of this very container, where it is known."""
    summary, units = loaded.summary, loaded.units
    volume = sentence(
        "sheet_cargo_volume", {"volume": units.volume(summary["volume_m3"]), "share": percent(summary["fill"])}
    )
    contents, pallets = shipment.contents(loaded.quantities), shipment.pallets_in(loaded)
    kinds = sentence("sheet_cargo_pallets" if pallets else "sheet_cargo_items", {"count": pallets or len(contents)})
    cargo = Reading(sentence("sheet_cargo"), sentence("sheet_pieces", {"count": contents.total()}), [volume, kinds])
    # A quote is planned without regard to balance, so there is nothing to judge.
    centre = [] if shipment.parsed.options.quote else _centre(loaded)
    tare = tare_kg / KILOGRAMS[units.job_weight] if tare_kg else loaded.equipment.tare
    return [cargo, _weight(loaded, tare), _extent(loaded), *centre, *_axles(loaded), *_floor(loaded), *_decks(loaded)]


def _weight(loaded: Loaded, tare: float) -> Reading:
    summary, units, equipment = loaded.summary, loaded.units, loaded.equipment
    if not summary["weight"]:
        return Reading(sentence("sheet_weight"), sentence("sheet_weight_not_given"), [])
    notes = [sentence("sheet_weight_no_limit")]
    if equipment.max_weight:
        share, limit = percent(summary["payload_share"]), units.mass(equipment.max_weight)
        notes = [sentence("sheet_weight_share", {"share": share, "limit": limit})]
    if tare:
        gross = loaded.entry["item"]["weight"] if loaded.pads else summary["weight"] + tare
        notes.append(sentence("sheet_weight_with_tare", {"weight": units.mass(gross)}))
    return Reading(sentence("sheet_weight"), units.mass(summary["weight"]), notes)


def _extent(loaded: Loaded) -> Reading:
    summary, tape = loaded.summary, loaded.tape
    if not loaded.has_door:
        height = to_millionths(summary["height"]) + (loaded.deck.size[Y] if loaded.deck else 0)
        limit = sentence("sheet_load_height_of", {"limit": tape.at(loaded.size[Y])})
        return Reading(sentence("sheet_load_height"), tape.at(height), [limit])
    free = "sheet_free_at_door" if loaded.built_by == "walls" else "sheet_free_at_rear"
    notes = [sentence(free, {"length": tape.at(to_millionths(summary["free_length"]))})]
    if not loaded.units.is_imperial:
        notes.append(sentence("sheet_loading_metres", {"metres": round(summary["loading_metres"], 1)}))
    return Reading(sentence("sheet_load_length"), tape.at(to_millionths(summary["length"])), notes)


def _centre(loaded: Loaded) -> list[Reading]:
    if (balance := loaded.summary["balance"]) is None:
        return []
    along, across = balance["length"], balance["width"]
    notes = [_offset(across["offset"], "left", "right") or sentence("sheet_centre_midway")]
    # Without a limit lengthways, the axles judge that direction in readings of their own.
    limited = [] if loaded.deck else [each for each in (along, across) if each["limit"] is not None]
    if limited:
        shares = list(dict.fromkeys(percentage(each["limit"], 1) for each in limited))
        way = "sideways" if along["limit"] is None else "lengthways" if across["limit"] is None else "both"
        notes.append(sentence("sheet_centre_limit", {"shares": shares, "way": way}))
    state = state_of(all(each["ok"] for each in limited)) if limited else None
    value = _offset(along["offset"], "forward", "back") or sentence("sheet_centre_middle")
    return [Reading(sentence("sheet_centre"), value, notes, state, True)]


def _offset(share: float, below: str, above: str) -> str | None:
    if not round(share * 100, 1):
        return None
    return sentence(
        "sheet_centre_offset", {"share": percentage(abs(share), 1), "toward": below if share < 0 else above}
    )


def _axles(loaded: Loaded) -> list[Reading]:
    units, readings = loaded.units, []
    for name, axle in zip(AXLES, loaded.summary["axles"], strict=False):
        least, most = ({"weight": units.mass(axle[limit] or 0)} for limit in ("min_load", "max_load"))
        notes = [sentence("sheet_axle_from_cargo", most)]
        if axle["min_load"] or axle["state"] == "under":
            notes = [sentence("sheet_at_least", least), sentence("sheet_at_most", most)]
        readings.append(Reading(sentence("sheet_axle", {"axle": name}), units.mass(axle["load"]), notes, axle["state"]))
    return readings


def _floor(loaded: Loaded) -> list[Reading]:
    floor, units = loaded.summary.get("floor"), loaded.units
    if not floor or not loaded.summary["weight"]:
        return []
    length = units.distance(to_millionths(floor["span"]), 1)
    limit = sentence("sheet_floor_limit", {"weight": units.mass(floor["max_load"]), "length": length})
    return [Reading(sentence("sheet_floor_load"), units.mass(floor["load"]), [limit], state_of(floor["ok"]))]


def _decks(loaded: Loaded) -> list[Reading]:
    units, readings = loaded.units, []
    for hold in loaded.holds:
        weight, limit = hold.summary["weight"], hold.equipment.max_weight
        notes = [sentence("sheet_pieces", {"count": len(hold.pieces)})]
        if limit:
            notes.append(sentence("sheet_at_most", {"weight": units.mass(limit)}))
        state = state_of(weight <= limit * WEIGHT_SLACK) if limit else None
        readings.append(Reading(hold.hold_name or "", units.mass(weight), notes, state))
    return readings


def after_stop(loaded: Loaded, stop: int) -> str | None:
    """What stays on board, and on each axle."""
    leg = next((leg for leg in loaded.summary.get("legs", ()) if leg["after_stop"] == stop), None)
    if leg is None or not leg["weight"]:
        return None
    figures = [sentence("sheet_leg_weight", {"weight": loaded.units.mass(leg["weight"])})]
    for name, axle in zip(AXLES, leg["axles"], strict=False):
        weight, state = loaded.units.mass(axle["load"]), sentence("sheet_state", {"state": axle["state"]})
        figures.append(sentence("sheet_leg_axle", {"axle": name, "weight": weight, "state": state}))
    if leg["axles"] and "position" in leg["axles"][-1]:
        distance = loaded.tape.at(to_millionths(leg["axles"][-1]["position"]))
        figures.append(sentence("sheet_leg_slide", {"distance": distance}))
    if not leg["ok"] and all(axle["state"] == "ok" for axle in leg["axles"]):
        figures.append(sentence("sheet_leg_off_centre"))
    return with_commas(figures)
