"""Reads one container type."""

from engine.job import Axle, Balance, Clearance, Container, Door, Floor, Size, Walls
from engine.reading.fields import Fields, box_of, take_size


def read_container(fields: Fields) -> Container:
    values = fields.values()
    values["name"] = values["name"] or values["id"]
    container = Container(
        size=take_size(values),
        **values,
        clearance=fields.section("clearance").built(Clearance),
        door=fields.optional("door", Door),
        obstacles=tuple(row.built(box_of) for row in fields.rows("obstacles")),
        balance=fields.section("balance").built(Balance),
        axles=tuple(map(_axle, fields.rows("axles"))),
        floor=fields.optional("floor", Floor),
        walls=fields.optional("walls", Walls),
    )
    if fields.is_sound:
        _check_clearance(fields, container.clearance, container.size)
        _check_axles(fields, container.axles)
    fields.refuse_unknown()
    return container


def _axle(fields: Fields) -> Axle:
    axle = fields.built(Axle)
    if fields.is_sound and axle.min_load > axle.max_load:
        fields.complain("min_load", "least_load_above_most")
    return axle


def _check_clearance(fields: Fields, clearance: Clearance, size: Size) -> None:
    left = {
        "walls": size.width - 2 * clearance.walls,
        "roof": size.height - clearance.roof,
        "door": size.length - clearance.door,
    }
    for name, room in left.items():
        if room <= 0:
            fields.complain(f"clearance.{name}", "clearance_fills_container")


def _check_axles(fields: Fields, axles: tuple[Axle, ...]) -> None:
    if len(axles) == 1:
        fields.complain("axles", "one_axle")
    elif axles and axles[0].position >= axles[1].position:
        fields.complain("axles[1].position", "axles_out_of_order")
