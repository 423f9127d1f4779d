"""The figures and warnings that go with a loaded container."""

from engine.balance import (
    USUAL_CONTOURED_OFFSET,
    USUAL_OFFSET,
    Json,
    axle_loads,
    axles_as_set,
    is_off_centre,
    with_balance,
)
from engine.checker.context import CheckContext
from engine.checker.floor import heaviest_with_beddings
from engine.checker.interlocks import shared_volume
from engine.checker.weight import later_legs, leg_axle_state
from engine.hold_loads import HoldLoad, hold_loads, wings_in_use
from engine.job import WEIGHT_SLACK, Job, X, Y, Z
from engine.messages import Fact, fact, with_message
from engine.plan import LoadedContainer
from engine.units import KILOGRAMS, MILLIONTHS, from_millionths
from engine.voids import widest_void

KILOGRAMS_PER_CUBIC_METRE = {"air": 167, "carton": 200, "road": 333, "van": 333, "sea": 1000}
KILOGRAMS_PER_LOADING_METRE = 1850  # on the road; carriers use 1,750 to 2,000
LOADING_METRE_WIDTH = 2.4
VOID_METRES = 0.15  # the CTU Code's limit for their sum along a line


def summary(job: Job, loaded: LoadedContainer, usual_offset: float = USUAL_OFFSET) -> Json:
    """The floor is judged with the beddings in `loaded.securing`."""
    container, units = loaded.container, job.units
    weight, centre = float(loaded.weights(job).sum()), loaded.centre_of_gravity(job)
    shared = shared_volume(job, loaded)
    cubic_metres = units.cubic_metres(loaded.volume - shared)
    rate = KILOGRAMS_PER_CUBIC_METRE.get(container.kind or "")
    volumetric = None if rate is None else round(cubic_metres * rate / KILOGRAMS[units.weight], 3)
    on_floor = (loaded.high - loaded.low)[loaded.low[:, Y] == 0]
    floor_area = float((units.metres(1) ** 2 * on_floor[:, X] * on_floor[:, Z]).sum())
    if job.has_shared_boxes:  # staggered rows cover no more than their stretch of the floor
        floor_area = min(floor_area, units.metres(int(loaded.extent[X])) * units.metres(int(loaded.extent[Z])))
    loading_metres = floor_area / LOADING_METRE_WIDTH
    by_floor = loading_metres * KILOGRAMS_PER_LOADING_METRE / KILOGRAMS[units.weight] if container.kind == "road" else 0
    along = 0 if centre is None else centre[Z]
    axles = axles_as_set(container, weight, along)
    loads = axle_loads(axles, weight, along) if axles else ()
    figures = {
        "pieces": len(loaded),
        "fill": round((loaded.volume_inside - shared) / container.volume, 6),
        "volume_m3": round(cubic_metres, 6),
        "weight": round(weight, 6),
        "payload_share": round(weight / container.max_weight, 6) if container.max_weight else None,
        **dict(zip(("width", "height", "length"), map(from_millionths, loaded.extent.tolist()), strict=True)),
        "free_length": from_millionths(max(container.size.length - int(loaded.high[:, Z].max()), 0)),
        "loading_metres": round(loading_metres, 3),
        "centre_of_gravity": None
        if centre is None
        else dict(zip("xyz", (centre / MILLIONTHS).round(6).tolist(), strict=True)),
        "axles": [
            {
                "position": from_millionths(axle.position),
                "load": round(float(load), 6) + 0.0,
                "min_load": axle.min_load,
                "max_load": axle.max_load,
            }
            for axle, load in zip(axles, loads, strict=True)
        ],
        "volumetric_weight": volumetric,
        "chargeable_weight": None if volumetric is None else max(volumetric, round(weight, 6), round(by_floor, 3)),
        "heaps": loaded.heaps,
        **({"aboard": loaded.aboard} if loaded.aboard else {}),
    }
    figures = with_balance(container, figures, usual_offset) | _legs(job, loaded) | _out_of_gauge(loaded)
    return _with_decks(job, loaded, figures) if container.decks else figures | _floor(job, loaded)


def deck_summary(job: Job, whole: LoadedContainer, part: HoldLoad) -> Json:
    """Where the container as a whole has axles, those say where along a deck the weight belongs."""
    figures = summary(job, part.loaded)
    if figures["balance"] and whole.container.axles and whole.container.balance.length is None:
        along = figures["balance"]["length"] | {"limit": None, "ok": True}
        return figures | {"balance": figures["balance"] | {"length": along, "ok": figures["balance"]["width"]["ok"]}}
    return figures


def _with_decks(job: Job, loaded: LoadedContainer, figures: Json) -> Json:
    """The whole is in balance if each deck is. Its floor's figures are those of the deck that carries most."""
    parts = [(part.hold.corner[Z], deck_summary(job, loaded, part)) for part in hold_loads(loaded)]
    figures["loading_metres"] = round(
        sum(max(deck["loading_metres"] for z, deck in parts if z == start) for start in {z for z, _ in parts}), 3
    )
    if floors := [
        deck["floor"] | {"z": round(deck["floor"]["z"] + z / MILLIONTHS, 6)} for z, deck in parts if "floor" in deck
    ]:
        figures["floor"] = max(floors, key=lambda floor: floor["load"])
    if balance := figures["balance"]:
        for measure in ("length", "width"):
            by_axles = measure == "length" and all(axle["state"] == "ok" for axle in figures["axles"])
            decks_ok = all(deck["balance"][measure]["ok"] for _, deck in parts if deck["balance"])
            balance[measure]["ok"] = decks_ok and (by_axles or measure == "width")
        if not figures["axles"]:
            balance["length"] |= {"limit": None, "from": 0, "to": from_millionths(loaded.container.size.length)}
        balance["ok"] = balance["length"]["ok"] and balance["width"]["ok"]
    return figures


def _out_of_gauge(loaded: LoadedContainer) -> Json:
    if not any(loaded.container.overhang):
        return {}
    right, above, behind = (loaded.high.max(axis=0) - loaded.container.size).clip(0).tolist()
    left = max(-int(loaded.low[:, X].min()), 0)
    figures = {"overwidth": left + right, "left": left, "right": right, "overheight": above, "overlength": behind}
    return (
        {"out_of_gauge": {name: from_millionths(each) for name, each in figures.items()}}
        if any(figures.values())
        else {}
    )


def _floor(job: Job, loaded: LoadedContainer) -> Json:
    """The stretch that carries most."""
    if (floor := loaded.container.floor) is None:
        return {}
    start, load = heaviest_with_beddings(CheckContext(job, loaded), floor.span)
    stretch = {"z": from_millionths(start), "span": from_millionths(floor.span)}
    is_within = load <= floor.max_load * WEIGHT_SLACK
    return {"floor": stretch | {"load": round(load, 6), "max_load": floor.max_load, "ok": is_within}}


def _legs(job: Job, loaded: LoadedContainer) -> Json:
    if job.transport is None:
        return {}
    container, legs = loaded.container, []
    for leg in later_legs(CheckContext(job, loaded)):
        axles = [
            {"load": round(load, 6) + 0.0, "state": leg_axle_state(axle, load)}
            | ({"position": from_millionths(axle.position)} if container.axles[1].slide else {})
            for axle, load in zip(leg.axles, leg.axle_loads, strict=True)
        ]
        leans = container.balance.width is not None and is_off_centre(leg.lean, container.balance.width)
        is_within = not leans and all(axle["state"] == "ok" for axle in axles)
        legs.append({"after_stop": leg.stop, "weight": round(leg.weight, 6), "axles": axles, "ok": is_within})
    return {"legs": legs} if legs else {}


def off_centre_shares(job: Job, loaded: LoadedContainer) -> tuple[float, float]:
    """How far the centre of gravity is from the floor's middle, as signed shares of the width and the length."""
    centre = loaded.centre_of_gravity(job)
    if centre is None:
        return 0.0, 0.0
    return centre[X] / loaded.container.size.width - loaded.container.middle(X), centre[
        Z
    ] / loaded.container.size.length - 0.5


def warnings(job: Job, loaded: LoadedContainer, balance: Json | None) -> list[Json]:
    """`balance` is the summary's. A quote is not for loading, so it says nothing of balance and voids."""
    found = [_dangerous_goods(job, loaded), *_of_the_equipment(job, loaded)]
    if loaded.container.decks and not job.options.quote:
        parts = hold_loads(loaded)
        off_centre = (_off_centre(part.loaded, deck_summary(job, loaded, part)["balance"]) for part in parts)
        found += [next(filter(None, each), None) for each in (off_centre, (_voids(job, part.loaded) for part in parts))]
    elif not job.options.quote:
        found += [_off_centre(loaded, balance), _voids(job, loaded)]
    return [with_message(each, job.units) for each in found if each]


def _of_the_equipment(job: Job, loaded: LoadedContainer) -> list[Fact]:
    found = []
    sliding = [part.loaded for part in hold_loads(loaded)] if loaded.container.decks else []
    for each in (loaded, *sliding):
        if (
            each.container.axles
            and each.container.axles[1].slide
            and (centre := each.centre_of_gravity(job)) is not None
        ):
            position = axles_as_set(each.container, float(each.weights(job).sum()), centre[Z])[1].position
            slid = position - each.container.axles[1].position
            found.append(fact("sliding_axle", position=from_millionths(position), slid=from_millionths(slid)))
    if figures := _out_of_gauge(loaded).get("out_of_gauge"):
        amounts = [fact(name, **figures) for name in ("overwidth", "overheight", "overlength") if figures[name]]
        found.append(fact("out_of_gauge", amounts=amounts))
    if loaded.container.slopes and (wings := wings_in_use(loaded)):
        found += [fact("wing_filler", side=wing.name, height=from_millionths(wing.corner[Y])) for wing in wings]
    return found


def _dangerous_goods(job: Job, loaded: LoadedContainer) -> Fact | None:
    if not job.hazards:
        return None
    aboard = dict.fromkeys(filter(None, (job.items[index].hazard for index in sorted(set(loaded.items.tolist())))))
    if not aboard:
        return None
    kinds = {each.for_segregation() for each in aboard}
    conflicts = sorted({other.label for other in job.hazards if any(map(other.conflicts_with, kinds))})
    goods = [fact("hazard", **{"class": each.label}, un_number=each.un_number or "none") for each in aboard]
    return fact("dangerous_goods", goods=goods, conflicts=conflicts or "none")


def _off_centre(loaded: LoadedContainer, balance: Json | None) -> Fact | None:
    """Where the job sets limits of its own, being off centre is a fault and needs no warning."""
    if balance is None:
        return None
    container, along, across, offsets = loaded.container, balance["length"], balance["width"], []
    if not along["ok"] and container.balance.length is None and not container.axles:
        offsets.append(
            fact("offset_backward" if along["offset"] > 0 else "offset_forward", offset=abs(along["offset"]))
        )
    if not across["ok"] and container.balance.width is None:
        offsets.append(fact("offset_sideways", offset=abs(across["offset"])))
    return (
        fact(
            "off_centre",
            of="container",
            offsets=offsets,
            limit=USUAL_CONTOURED_OFFSET if container.slopes else USUAL_OFFSET,
        )
        if offsets
        else None
    )


def _voids(job: Job, loaded: LoadedContainer) -> Fact | None:
    """With `transport`, the securing plan says what to do about each void."""
    if job.transport or loaded.container.kind in ("pallet", "carton"):
        return None
    sums = {"void_across": widest_void(loaded, X), "void_along": widest_void(loaded, Z)}
    voids = [
        fact(code, length=from_millionths(void)) for code, void in sums.items() if job.units.metres(void) > VOID_METRES
    ]
    return fact("voids", voids=voids) if voids else None
