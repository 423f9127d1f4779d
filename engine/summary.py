"""The figures and warnings that go with a loaded container."""

from engine.balance import USUAL_OFFSET, Json, axle_loads, is_off_centre, with_balance
from engine.checker.context import CheckContext
from engine.checker.floor import heaviest_with_beddings
from engine.checker.weight import later_legs, leg_axle_state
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
    cubic_metres = units.cubic_metres(loaded.volume)
    rate = KILOGRAMS_PER_CUBIC_METRE.get(container.kind or "")
    volumetric = None if rate is None else round(cubic_metres * rate / KILOGRAMS[units.weight], 3)
    on_floor = (loaded.high - loaded.low)[loaded.low[:, Y] == 0]
    floor_area = float((units.metres(1) ** 2 * on_floor[:, X] * on_floor[:, Z]).sum())
    loading_metres = floor_area / LOADING_METRE_WIDTH
    by_floor = loading_metres * KILOGRAMS_PER_LOADING_METRE / KILOGRAMS[units.weight] if container.kind == "road" else 0
    loads = axle_loads(container.axles, weight, 0 if centre is None else centre[Z]) if container.axles else ()
    figures = {
        "pieces": len(loaded),
        "fill": round(loaded.volume / container.size.volume, 6),
        "volume_m3": round(cubic_metres, 6),
        "weight": round(weight, 6),
        "payload_share": round(weight / container.max_weight, 6) if container.max_weight else None,
        **dict(zip(("width", "height", "length"), map(from_millionths, loaded.extent.tolist()), strict=True)),
        "free_length": from_millionths(container.size.length - int(loaded.high[:, Z].max())),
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
            for axle, load in zip(container.axles, loads, strict=True)
        ],
        "volumetric_weight": volumetric,
        "chargeable_weight": None if volumetric is None else max(volumetric, round(weight, 6), round(by_floor, 3)),
        "heaps": loaded.heaps,
        **({"aboard": loaded.aboard} if loaded.aboard else {}),
    }
    return with_balance(container, figures, usual_offset) | _floor(job, loaded) | _legs(job, loaded)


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
            for axle, load in zip(container.axles, leg.axle_loads, strict=True)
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
    return centre[X] / loaded.container.size.width - 0.5, centre[Z] / loaded.container.size.length - 0.5


def warnings(job: Job, loaded: LoadedContainer, balance: Json | None) -> list[Json]:
    """`balance` is the summary's. A quote is not for loading, so it warns only of dangerous goods."""
    found = () if job.options.quote else (_off_centre(loaded, balance), _voids(job, loaded))
    return [with_message(each, job.units) for each in (_dangerous_goods(job, loaded), *found) if each]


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
    return fact("off_centre", of="container", offsets=offsets, limit=USUAL_OFFSET) if offsets else None


def _voids(job: Job, loaded: LoadedContainer) -> Fact | None:
    """With `transport`, the securing plan says what to do about each void."""
    if job.transport or loaded.container.kind in ("pallet", "carton"):
        return None
    sums = {"void_across": widest_void(loaded, X), "void_along": widest_void(loaded, Z)}
    voids = [
        fact(code, length=from_millionths(void)) for code, void in sums.items() if job.units.metres(void) > VOID_METRES
    ]
    return fact("voids", voids=voids) if voids else None
