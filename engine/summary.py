"""The figures and warnings that go with a loaded container."""

from typing import Any

from engine.checker.weight import axle_loads
from engine.job import Job, X, Y, Z
from engine.plan import LoadedContainer
from engine.units import KILOGRAMS, MILLIONTHS, from_millionths
from engine.voids import widest_void

KILOGRAMS_PER_CUBIC_METRE = {"air": 167, "carton": 200, "road": 333, "van": 333, "sea": 1000}
LOADING_METRE_WIDTH = 2.4
# The CTU Code's limits for a freight container.
OFF_CENTRE_SHARE = 0.05
VOID_METRES = 0.15


def summary(job: Job, loaded: LoadedContainer) -> dict[str, Any]:
    container, units = loaded.container, job.units
    weight, centre = float(loaded.weights(job).sum()), loaded.centre_of_gravity(job)
    cubic_metres = units.cubic_metres(loaded.volume)
    rate = KILOGRAMS_PER_CUBIC_METRE.get(container.kind or "")
    volumetric = None if rate is None else round(cubic_metres * rate / KILOGRAMS[units.weight], 3)
    on_floor = (loaded.high - loaded.low)[loaded.low[:, Y] == 0]
    floor_area = float((units.metres(1) ** 2 * on_floor[:, X] * on_floor[:, Z]).sum())
    loads = axle_loads(container.axles, weight, 0 if centre is None else centre[Z]) if container.axles else ()
    return {
        "pieces": len(loaded),
        "fill": round(loaded.volume / container.size.volume, 6),
        "volume_m3": round(cubic_metres, 6),
        "weight": round(weight, 6),
        "payload_share": round(weight / container.max_weight, 6) if container.max_weight else None,
        **dict(zip(("width", "height", "length"), map(from_millionths, loaded.extent.tolist()), strict=True)),
        "free_length": from_millionths(container.size.length - int(loaded.high[:, Z].max())),
        "loading_metres": round(floor_area / LOADING_METRE_WIDTH, 3),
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
        "chargeable_weight": None if volumetric is None else max(volumetric, round(weight, 6)),
        "heaps": loaded.heaps,
    }


def off_centre_shares(job: Job, loaded: LoadedContainer) -> tuple[float, float]:
    """How far the centre of gravity is from the floor's middle, as signed shares of the width and the length."""
    centre = loaded.centre_of_gravity(job)
    if centre is None:
        return 0.0, 0.0
    return centre[X] / loaded.container.size.width - 0.5, centre[Z] / loaded.container.size.length - 0.5


def warnings(job: Job, loaded: LoadedContainer) -> list[dict[str, str]]:
    found = {"off_centre": _off_centre(job, loaded), "voids": _voids(job, loaded)}
    return [{"code": code, "message": message} for code, message in found.items() if message]


def _off_centre(job: Job, loaded: LoadedContainer) -> str | None:
    container = loaded.container
    across, along = off_centre_shares(job, loaded)
    # Where the job sets its own limit, the checker has seen to it.
    parts = []
    if abs(along) > OFF_CENTRE_SHARE and container.balance.length is None and not container.axles:
        parts.append(f"{abs(along):.1%} of the length toward the {'door' if along > 0 else 'front wall'}")
    if abs(across) > OFF_CENTRE_SHARE and container.balance.width is None:
        parts.append(f"{abs(across):.1%} of the width to one side")
    if not parts or container.kind == "carton":
        return None
    advice = f"A balance limit keeps it within {OFF_CENTRE_SHARE:.0%} of the middle."
    return f"The centre of gravity is {' and '.join(parts)}. {advice}"


def _voids(job: Job, loaded: LoadedContainer) -> str | None:
    if loaded.container.kind in ("pallet", "carton"):
        return None
    parts = []
    for axis, direction in ((X, "across the width"), (Z, "along the length")):
        void = widest_void(loaded, axis)
        if job.units.metres(void) > VOID_METRES:
            parts.append(f"{job.units.spell_measures(void)} {direction}")
    return f"Voids add up to {' and '.join(parts)}. Fill them with dunnage or brace the load." if parts else None
