"""What a container's walls and lashing points can take, in kN: as the job says, or else as is usual for its kind."""

from typing import NamedTuple

from engine.job import Container, Walls
from engine.securing.formulas import GRAVITY
from engine.units import KILOGRAMS, Units

# Front, rear and side, as shares of the payload: an ISO container, and a body to EN 12642 L with its caps in kN.
FREIGHT_CONTAINER = (0.4, 0.4, 0.6)
BOX_BODY, BOX_BODY_CAPS = (0.4, 0.25, 0.3), (50.0, 31.0, float("inf"))
PAYLOAD_PER_CUBIC_METRE = 300  # kg, where no payload is given
# A truck's lashing points go by its gross mass, for which the payload in kg stands in.
TRUCK_POINTS = ((3_500, 8.0), (6_500, 10.0), (float("inf"), 20.0))
OTHER_POINTS = {"sea": 10.0, "van": 4.0, "air": 8.0}
POINT_SPACING = 1.2  # m along each side, the most that EN 12640 allows
STRAP_CAPACITY, STRAP_PRETENSION = 20.0, 4.0
# Points that a job gives are there for heavy pieces, which a few direct lashings hold better than many straps on top.
MOST_STRAPS_ON_A_GIVEN_POINT = 1.5
HEAVY_STRAP_CAPACITY = 50.0  # where the job gives lashing points that take it


class Equipment(NamedTuple):
    front: float
    rear: float
    side: float
    assumed: tuple[str, ...]  # the walls that the job gives no strength for
    is_freight_container: bool
    may_have_curtains: bool  # so whatever can be strapped is
    lashing_point: float
    has_given_points: bool

    @staticmethod
    def of(container: Container, units: Units) -> "Equipment":
        kilograms, is_freight_container = KILOGRAMS[units.weight], container.kind == "sea"
        payload = PAYLOAD_PER_CUBIC_METRE * units.cubic_metres(container.size.volume)
        if container.max_weight is not None:
            payload = container.max_weight * kilograms
        usual = [
            share * payload * GRAVITY / 1000 for share in (FREIGHT_CONTAINER if is_freight_container else BOX_BODY)
        ]
        if not is_freight_container:
            usual = list(map(min, usual, BOX_BODY_CAPS))
        given = container.walls or Walls()
        front, rear, side = (
            default if weight is None else weight * kilograms * GRAVITY / 1000
            for weight, default in zip(given, usual, strict=True)
        )
        truck_point = next(point for most, point in TRUCK_POINTS if payload <= most)
        point = OTHER_POINTS.get(container.kind or "", truck_point)
        if container.lashing_point:
            point = round(container.lashing_point * kilograms * GRAVITY / 1000, 1) or point
        return Equipment(
            front,
            rear,
            side,
            tuple(wall for wall, weight in given._asdict().items() if weight is None),
            is_freight_container,
            given.side == 0 or (given.side is None and container.kind == "road"),
            point,
            container.lashing_point is not None,
        )

    @property
    def strap_capacity(self) -> float:
        return min(
            HEAVY_STRAP_CAPACITY if self.lashing_point >= HEAVY_STRAP_CAPACITY else STRAP_CAPACITY, self.lashing_point
        )

    @property
    def pretension(self) -> float:
        return min(STRAP_PRETENSION, self.strap_capacity / 2)

    @property
    def straps_per_point(self) -> float:
        """How many top-over straps a lashing point takes, on average."""
        by_strength = self.lashing_point // self.pretension
        return min(by_strength, MOST_STRAPS_ON_A_GIVEN_POINT) if self.has_given_points else by_strength
