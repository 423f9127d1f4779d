"""A plan with pallets as two plain jobs with their plans, for programs that know nothing of pallets."""

from collections import Counter

from engine.format.cargo import ORDER_FIELDS
from engine.units import from_millionths
from loads.reports.shipment import Json, Shipment

# They bind the loading of a container, not the stacking of a pallet.
RULES_OF_THE_DOCK = ("reach", "forklift", "zones")


def levels(shipment: Shipment) -> Json:
    return {"pallets": _pallet_level(shipment) if shipment.builds else None, "loading": _loading_level(shipment)}


def _loading_level(shipment: Shipment) -> Json:
    """Loaded pallets are items. Cartons remain only as far as they are on no pallet."""
    loose = sum((loaded.quantities for loaded in shipment.containers), _left_over(shipment))
    settled = {line["item"] for line in shipment.plan.get("quantities", ())}
    items = [
        _without(item, "pallet", "pattern", *ORDER_FIELDS) | {"quantity": loose[item["id"]]}
        if item.get("pallet") or item["id"] in settled
        else item
        for item in (*shipment.job["items"], *(build.entry["item"] for build in shipment.builds))
        if loose[item["id"]] or not item.get("pallet")
    ]
    job = _without(shipment.job, "pallets", "pinned_pallets") | {"items": items}
    return {"job": job, "plan": {key: shipment.plan[key] for key in ("containers", "unplaced")}}


def _pallet_level(shipment: Shipment) -> Json:
    """Each pallet is a container, whose floor is the top of its deck with the overhang around it.

    Pads support nothing, so they are taken out of the stack. One with pads has a type of its own, with what they leave
    of the height and the weight.
    """
    types = {pallet["id"]: pallet for pallet in shipment.job["pallets"]}
    rooms = {key: _room_on(pallet) for key, pallet in types.items()}
    cartons = _left_over(shipment)
    overhangs = {pallet.id: from_millionths(pallet.overhang) for pallet in shipment.parsed.pallets}
    containers = []
    for build in shipment.builds:
        count = build.entry["item"]["quantity"]
        cartons.update({key: pieces * count for key, pieces in build.quantities.items()})
        key = build.equipment.id
        if pads := len(build.pads):
            key = f"{key} with {pads} pads"
            rooms[key] = _room_on(types[build.equipment.id], pads) | {"id": key}
        placements = _in_its_room(build.entry, overhangs[build.equipment.id])
        containers += [{"container": key, "placements": placements}] * count
    # A group spans pallets. It is kept together at the other level.
    items = [
        _without(item, "pallet", "pattern", "group", "handling", *ORDER_FIELDS) | {"quantity": cartons[item["id"]]}
        for item in shipment.job["items"]
        if item.get("pallet")
    ]
    job = _without(shipment.job, "pallets", "pinned", "pinned_pallets", "transport")
    if job.get("rules"):
        job["rules"] = _without(job["rules"], *RULES_OF_THE_DOCK)
    job |= {"containers": list(rooms.values()), "items": items}
    unplaced = [line for line in shipment.plan["unplaced"] if shipment.items[line["item"]].pallet]
    return {"job": job, "plan": {"containers": containers, "unplaced": unplaced}}


def _room_on(pallet: Json, pads: int = 0) -> Json:
    margin, pad = 2 * (pallet.get("overhang") or 0), pallet.get("pads") or {}
    room: Json = {
        **{key: pallet[key] for key in ("id", "name", "tare", "max_weight") if key in pallet},
        "kind": "pallet",
        **{measure: round(pallet[measure] + margin, 6) for measure in ("length", "width")},
        "height": round(pallet["max_height"] - pallet["deck_height"] - pads * pad.get("thickness", 0), 6),
    }
    if pads and room.get("max_weight"):
        room["max_weight"] = max(room["max_weight"] - pads * pad.get("weight", 0), 0)
    return room


def _in_its_room(build: Json, overhang: float) -> list[Json]:
    deck, pads = build["deck"], build.get("pads", ())

    def moved(carton: Json) -> Json:
        below = deck["height"] + sum(pad["height"] for pad in pads if pad["y"] < carton["y"])
        shift = {"x": overhang - deck["x"], "y": -below, "z": overhang - deck["z"]}
        return carton | {axis: round(carton[axis] + by, 6) for axis, by in shift.items()}

    return list(map(moved, build["placements"]))


def _left_over(shipment: Shipment) -> Counter[str]:
    left: Counter[str] = Counter()
    for line in shipment.unplaced:
        left[line["item"]] += line["quantity"]
    return left


def _without(entry: Json, *keys: str) -> Json:
    return {key: value for key, value in entry.items() if key not in keys}
