"""Whether a centre of gravity and axle loads are within their limits. It needs no Numba, so stored plans can use it."""

from typing import Any

from engine.job import WEIGHT_SLACK, Axle, Container, X, Z
from engine.units import MILLIONTHS, to_millionths

# The CTU Code's limit for a freight container, as a share of its length or width. It judges a job that sets none.
USUAL_OFFSET = 0.05

PLACES_OF_A_FREE_SLIDE = 100
# Air containers with a contour are held to the middle of their base within this share.
USUAL_CONTOURED_OFFSET = 0.1

Json = dict[str, Any]


def is_off_centre(offset: float, limit: float) -> bool:
    return bool(abs(offset) > limit + WEIGHT_SLACK - 1)


def axle_loads(axles: tuple[Axle, ...], weight: float, centre: float) -> tuple[float, float]:
    """The lever rule."""
    front, rear = axles
    on_rear = weight * (centre - front.position) / (rear.position - front.position)
    return weight - on_rear, on_rear


def over_whole_slide(axles: tuple[Axle, ...]) -> tuple[Axle, ...]:
    """Fixed axles that allow the centres of gravity which some position of the slide allows.

    The front axle is eased most with the rear one forward, and the rear one when it is slid right back.
    """
    if not axles or not axles[1].slide:
        return axles
    front, rear = axles
    longer = (_slide_positions(rear)[-1] - front.position) / (rear.position - front.position)
    return front, Axle(rear.position, rear.max_load * longer, rear.min_load)


def axles_as_set(container: Container, weight: float, centre: float, has_least: bool = True) -> tuple[Axle, ...]:
    """With a sliding axle at the first position that keeps both within their limits, or else at the best one."""
    if not container.axles or not container.axles[1].slide:
        return container.axles
    front, rear = container.axles
    # The empty vehicle's weight acts at the middle of the floor, and moves to the front axle as the rear one goes back.
    moment = container.tare * max(container.size.length / 2 - front.position, 0)

    def set_at(position: int) -> tuple[Axle, ...]:
        shift = round(moment / (rear.position - front.position) - moment / (position - front.position), 6)
        return front._replace(max_load=front.max_load - shift), Axle(position, rear.max_load + shift, rear.min_load)

    def excess(axles: tuple[Axle, ...]) -> float:
        pairs = zip(axles, axle_loads(axles, weight, centre), strict=True)
        worst = max(max(load - axle.max_load, (axle.min_load - load) * has_least) for axle, load in pairs)
        return max(worst - weight * (WEIGHT_SLACK - 1), 0)

    return min(map(set_at, _slide_positions(rear)), key=excess)


def _slide_positions(axle: Axle) -> list[int]:
    step = axle.slide_step or -(-axle.slide // PLACES_OF_A_FREE_SLIDE)
    return list(range(axle.position, axle.position + axle.slide + 1, step))


def axle_state(axle: Axle, load: float, cargo_weight: float) -> str:
    """`ok`, `over` or `under`. Cargo without a weight is not judged."""
    rounding = cargo_weight * (WEIGHT_SLACK - 1)
    if load > axle.max_load + rounding:
        return "over"
    return "under" if cargo_weight and load < axle.min_load - rounding else "ok"


def with_balance(container: Container, summary: Json, usual_offset: float = USUAL_OFFSET) -> Json:
    """A container's summary with each axle's `state`, and with `balance`: where the centre of gravity belongs."""
    set_axles = tuple(
        Axle(to_millionths(given["position"]), given["max_load"], given["min_load"])
        if container.axles[1].slide
        else axle
        for axle, given in zip(container.axles, summary["axles"], strict=True)
    )
    axles = [
        given | {"state": axle_state(axle, given["load"], summary["weight"])}
        for axle, given in zip(set_axles, summary["axles"], strict=True)
    ]
    if (centre := summary["centre_of_gravity"]) is None:
        return summary | {"axles": axles, "balance": None}
    # A carton is turned every way on its trip, so it has no usual limit.
    usual = None if container.kind == "carton" else USUAL_CONTOURED_OFFSET if container.slopes else usual_offset
    length, width = (usual if limit is None else limit for limit in container.balance)
    along, across = (
        _judged(centre["z"], container.size[Z], length),
        _judged(centre["x"], container.size[X], width, container.middle(X)),
    )
    if axles and container.balance.length is None:
        along |= {"limit": None, "ok": all(axle["state"] == "ok" for axle in axles)}
        along |= _allowed_by_axles(container, set_axles, summary["weight"])
    return summary | {"axles": axles, "balance": {"length": along, "width": across, "ok": along["ok"] and across["ok"]}}


def _judged(position: float, extent: int, limit: float | None, middle: float = 0.5) -> Json:
    offset, play = position * MILLIONTHS / extent - middle, 0.5 if limit is None else limit
    return {
        "offset": round(offset, 6) + 0.0,
        "limit": limit,
        "from": round(max(middle - play, 0) * extent / MILLIONTHS, 6),
        "to": round(min(middle + play, 1) * extent / MILLIONTHS, 6),
        # A summary's position is rounded to a millionth, which must not put a load that is on its limit over it.
        "ok": not is_off_centre(offset, play + 1 / extent),
    }


def _allowed_by_axles(container: Container, axles: tuple[Axle, ...], weight: float) -> Json:
    """The stretch of the length in which the centre of gravity keeps both axles within their limits."""
    front, rear = axles
    on_rear = {"from": max(rear.min_load, weight - front.max_load), "to": min(rear.max_load, weight - front.min_load)}
    centres = {end: front.position + (rear.position - front.position) * load / weight for end, load in on_rear.items()}
    return {end: round(min(max(z, 0), container.size.length) / MILLIONTHS, 6) for end, z in centres.items()}
