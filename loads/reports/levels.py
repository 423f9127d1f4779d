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
        _without(item, "pallet", *ORDER_FIELDS) | {"quantity": loose[item["id"]]}
        if item.get("pallet") or item["id"] in settled
        else item
        for item in (*shipment.job["items"], *(build.entry["item"] for build in shipment.builds))
        if loose[item["id"]] or not item.get("pallet")
    ]
    job = _without(shipment.job, "pallets", "pinned_pallets") | {"items": items}
    return {"job": job, "plan": {key: shipment.plan[key] for key in ("containers", "unplaced")}}


def _pallet_level(shipment: Shipment) -> Json:
    """Each pallet is a container, whose floor is the top of its deck with the overhang around it."""
    cartons = _left_over(shipment)
    overhangs = {pallet.id: from_millionths(pallet.overhang) for pallet in shipment.parsed.pallets}
    containers = []
    for build in shipment.builds:
        count = build.entry["item"]["quantity"]
        cartons.update({key: pieces * count for key, pieces in build.quantities.items()})
        containers += [_as_container(build.entry, overhangs[build.equipment.id])] * count
    # A group spans pallets. It is kept together at the other level.
    items = [
        _without(item, "pallet", "group", "handling", *ORDER_FIELDS) | {"quantity": cartons[item["id"]]}
        for item in shipment.job["items"]
        if item.get("pallet")
    ]
    job = _without(shipment.job, "pallets", "pinned", "pinned_pallets", "transport")
    if job.get("rules"):
        job["rules"] = _without(job["rules"], *RULES_OF_THE_DOCK)
    job |= {"containers": list(map(_room_on, shipment.job["pallets"])), "items": items}
    unplaced = [line for line in shipment.plan["unplaced"] if shipment.items[line["item"]].pallet]
    return {"job": job, "plan": {"containers": containers, "unplaced": unplaced}}


def _room_on(pallet: Json) -> Json:
    margin = 2 * (pallet.get("overhang") or 0)
    return {
        **{key: pallet[key] for key in ("id", "name", "tare", "max_weight") if key in pallet},
        "kind": "pallet",
        **{measure: round(pallet[measure] + margin, 6) for measure in ("length", "width")},
        "height": round(pallet["max_height"] - pallet["deck_height"], 6),
    }


def _as_container(build: Json, overhang: float) -> Json:
    deck = build["deck"]
    shift = {"x": overhang - deck["x"], "y": -deck["height"], "z": overhang - deck["z"]}
    placements = [
        carton | {axis: round(carton[axis] + by, 6) for axis, by in shift.items()} for carton in build["placements"]
    ]
    return {"container": build["pallet"], "placements": placements}


def _left_over(shipment: Shipment) -> Counter[str]:
    left: Counter[str] = Counter()
    for line in shipment.unplaced:
        left[line["item"]] += line["quantity"]
    return left


def _without(entry: Json, *keys: str) -> Json:
    return {key: value for key, value in entry.items() if key not in keys}
