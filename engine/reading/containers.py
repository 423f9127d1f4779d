"""Reads one container type."""

from engine import limits
from engine.job import Axle, Balance, Box, Clearance, Container, Door, Floor, Size, Walls
from engine.reading.fields import Fields

KINDS = ("sea", "road", "van", "air", "pallet", "carton")


def read_container(fields: Fields) -> Container:
    known_problems = len(fields.problems)
    identifier = fields.identifier("id")
    container = Container(
        id=identifier,
        name=fields.text("name") or identifier,
        kind=fields.choice("kind", KINDS, None),
        size=fields.size(),
        tare=fields.number("tare", 0),
        count=fields.whole("count", None),
        cost=fields.number("cost", None),
        max_weight=fields.number("max_weight", None),
        clearance=_clearance(fields.section("clearance")),
        door=_door(fields.section("door")) if fields.given("door", None) else None,
        obstacles=tuple(map(_obstacle, fields.rows("obstacles", limits.OBSTACLES))),
        balance=_balance(fields.section("balance")),
        axles=tuple(map(_axle, fields.rows("axles", 2))),
        floor=_floor(fields.section("floor")) if fields.given("floor", None) else None,
        walls=_walls(fields.section("walls")) if fields.given("walls", None) else None,
    )
    if len(fields.problems) == known_problems:
        _check_clearance(fields, container.clearance, container.size)
        _check_axles(fields, container.axles)
    fields.refuse_unknown()
    return container


def _clearance(fields: Fields) -> Clearance:
    clearance = Clearance(fields.distance("door"), fields.distance("roof"), fields.distance("walls"))
    fields.refuse_unknown()
    return clearance


def _door(fields: Fields) -> Door:
    door = Door(fields.measure("width"), fields.measure("height"))
    fields.refuse_unknown()
    return door


def _floor(fields: Fields) -> Floor:
    floor = Floor(fields.measure("span"), fields.above_zero("max_load", 1) if fields.require("max_load") else 1)
    fields.refuse_unknown()
    return floor


def _walls(fields: Fields) -> Walls:
    walls = Walls(fields.number("front", None), fields.number("rear", None), fields.number("side", None))
    fields.refuse_unknown()
    return walls


def _obstacle(fields: Fields) -> Box:
    box = fields.box()
    fields.refuse_unknown()
    return box


def _balance(fields: Fields) -> Balance:
    balance = Balance(fields.number("length", None, most=0.5), fields.number("width", None, most=0.5))
    fields.refuse_unknown()
    return balance


def _axle(fields: Fields) -> Axle:
    position = fields.position("position", least=-limits.MEASURE)
    max_load = fields.number("max_load", limits.AMOUNT) if fields.require("max_load") else limits.AMOUNT
    min_load = fields.number("min_load", 0, least=-limits.AMOUNT)
    if min_load > max_load:
        fields.complain("min_load", "must not be above max_load")
    fields.refuse_unknown()
    return Axle(position, max_load, min_load)


def _check_clearance(fields: Fields, clearance: Clearance, size: Size) -> None:
    left = {
        "walls": size.width - 2 * clearance.walls,
        "roof": size.height - clearance.roof,
        "door": size.length - clearance.door,
    }
    for name, room in left.items():
        if room <= 0:
            fields.complain(f"clearance.{name}", "leaves no room for cargo")


def _check_axles(fields: Fields, axles: tuple[Axle, ...]) -> None:
    if len(axles) == 1:
        fields.complain("axles", "must have two entries, the front one first")
    elif axles and axles[0].position >= axles[1].position:
        fields.complain("axles[1].position", "must be greater than the front axle's")
