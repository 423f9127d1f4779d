"""Whether a centre of gravity and axle loads are within their limits. It needs no Numba, so stored plans can use it."""

from typing import Any

from engine.job import WEIGHT_SLACK, Axle, Container, X, Z
from engine.units import MILLIONTHS

# The CTU Code's limit for a freight container, as a share of its length or width. It judges a job that sets none.
USUAL_OFFSET = 0.05

Json = dict[str, Any]


def is_off_centre(offset: float, limit: float) -> bool:
    return bool(abs(offset) > limit + WEIGHT_SLACK - 1)


def axle_loads(axles: tuple[Axle, ...], weight: float, centre: float) -> tuple[float, float]:
    """The lever rule."""
    front, rear = axles
    on_rear = weight * (centre - front.position) / (rear.position - front.position)
    return weight - on_rear, on_rear


def axle_state(axle: Axle, load: float, cargo_weight: float) -> str:
    """`ok`, `over` or `under`. Cargo without a weight is not judged."""
    rounding = cargo_weight * (WEIGHT_SLACK - 1)
    if load > axle.max_load + rounding:
        return "over"
    return "under" if cargo_weight and load < axle.min_load - rounding else "ok"


def with_balance(container: Container, summary: Json, usual_offset: float = USUAL_OFFSET) -> Json:
    """A container's summary with each axle's `state`, and with `balance`: where the centre of gravity belongs."""
    axles = [
        given | {"state": axle_state(axle, given["load"], summary["weight"])}
        for axle, given in zip(container.axles, summary["axles"], strict=True)
    ]
    if (centre := summary["centre_of_gravity"]) is None:
        return summary | {"axles": axles, "balance": None}
    # A carton is turned every way on its trip, so it has no usual limit.
    usual = None if container.kind == "carton" else usual_offset
    length, width = (usual if limit is None else limit for limit in container.balance)
    along, across = _judged(centre["z"], container.size[Z], length), _judged(centre["x"], container.size[X], width)
    if axles and container.balance.length is None:
        along |= {"limit": None, "ok": all(axle["state"] == "ok" for axle in axles)}
        along |= _allowed_by_axles(container, summary["weight"])
    return summary | {"axles": axles, "balance": {"length": along, "width": across, "ok": along["ok"] and across["ok"]}}


def _judged(position: float, extent: int, limit: float | None) -> Json:
    offset, play = position * MILLIONTHS / extent - 0.5, 0.5 if limit is None else limit
    return {
        "offset": round(offset, 6) + 0.0,
        "limit": limit,
        "from": round(max(0.5 - play, 0) * extent / MILLIONTHS, 6),
        "to": round(min(0.5 + play, 1) * extent / MILLIONTHS, 6),
        # A summary's position is rounded to a millionth, which must not put a load that is on its limit over it.
        "ok": not is_off_centre(offset, play + 1 / extent),
    }


def _allowed_by_axles(container: Container, weight: float) -> Json:
    """The stretch of the length in which the centre of gravity keeps both axles within their limits."""
    front, rear = container.axles
    on_rear = {"from": max(rear.min_load, weight - front.max_load), "to": min(rear.max_load, weight - front.min_load)}
    centres = {end: front.position + (rear.position - front.position) * load / weight for end, load in on_rear.items()}
    return {end: round(min(max(z, 0), container.size.length) / MILLIONTHS, 6) for end, z in centres.items()}
