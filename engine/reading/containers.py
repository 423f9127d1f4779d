"""Reads one container type."""

from dataclasses import replace
from itertools import combinations

from engine.job import Axle, Balance, Clearance, Container, Deck, Door, Floor, Overhang, Size, Slope, TopOpening, Walls
from engine.reading.fields import Fields, box_of, take_size

# In millionths. A change of units rounds each figure by itself, and can part edges that met by this much.
ROUNDING = 3
MOST_SLIDE_STEPS = 200


def read_container(fields: Fields) -> Container:
    values = fields.values()
    values["name"] = values["name"] or values["id"]
    container = Container(
        size=take_size(values),
        **values,
        clearance=fields.or_default("clearance", Clearance),
        door=fields.optional("door", Door),
        obstacles=tuple(row.built(box_of) for row in fields.rows("obstacles")),
        balance=fields.or_default("balance", Balance),
        axles=tuple(map(_axle, fields.rows("axles"))),
        floor=fields.optional("floor", Floor),
        walls=fields.optional("walls", Walls),
    )
    if fields.is_sound:
        _check_clearance(fields, container.clearance, container.size)
        _check_axles(fields, container.axles)
    if any(map(fields.has, ("top_opening", "overhang", "slopes", "decks"))):
        container = _with_shape(fields, container)
    fields.refuse_unknown()
    return container


def _with_shape(fields: Fields, box: Container) -> Container:
    container = replace(
        box,
        top_opening=fields.optional("top_opening", TopOpening),
        overhang=fields.section("overhang").built(Overhang),
        slopes=tuple(row.built(Slope) for row in fields.rows("slopes")),
        decks=tuple(_deck(row, number, box) for number, row in enumerate(fields.rows("decks"), 1)),
    )
    if not fields.is_sound:
        return container
    _check_overhang(fields, container)
    _check_slopes(fields, container)
    container = replace(container, decks=_fitted_decks(fields, container))
    if container.overhang.width or container.overhang.length:
        front, rear, side = container.walls or Walls()
        walls = Walls(front, 0 if container.overhang.length else rear, 0 if container.overhang.width else side)
        return replace(container, walls=walls)
    return container


def _deck(fields: Fields, number: int, container: Container) -> Deck:
    values = fields.values()
    values["name"] = values["name"] or f"Deck {number}"
    deck = Deck(**values, axles=tuple(map(_axle, fields.rows("axles"))))
    if fields.is_sound:
        _check_axles(fields, deck.axles)
        _check_clearance(fields, container.clearance, Size(container.size.width, deck.height, deck.length), "")
        if deck.axles and container.axles:
            fields.complain("axles", "axles_of_deck_and_container")
    fields.refuse_unknown()
    return deck


def _fitted_decks(fields: Fields, container: Container) -> tuple[Deck, ...]:
    """With each edge that only rounding parts from the container's, or from another deck's, moved onto it."""

    def fitted(start: int, extent: int, edges: list[int]) -> int:
        return next(
            (edge - start for edge in edges if edge - start > 0 and abs(start + extent - edge) <= ROUNDING), extent
        )

    size, given = container.size, container.decks
    decks = tuple(
        deck._replace(
            length=fitted(deck.z, deck.length, [size.length, *(other.z for other in given)]),
            height=fitted(deck.y, deck.height, [size.height, *(other.y for other in given)]),
        )
        for deck in given
    )
    for number, deck in enumerate(decks):
        for name, end, inside in (
            ("length", deck.z + deck.length, size.length),
            ("height", deck.y + deck.height, size.height),
        ):
            if end > inside:
                fields.complain(f"decks[{number}].{name}", "deck_outside")
    for (first, one), (second, other) in combinations(enumerate(decks), 2):
        is_beside = one.y < other.y + other.height and other.y < one.y + one.height
        if is_beside and one.z < other.z + other.length and other.z < one.z + one.length:
            fields.complain(f"decks[{second}].z", "decks_overlap", other=first + 1)
    return decks


def _check_overhang(fields: Fields, container: Container) -> None:
    overhang, walls, openings = container.overhang, container.walls or Walls(), container.openings
    if container.top_opening and not container.is_open:
        fields.complain("top_opening.length", "needs_open_top")
    if overhang.height and not container.is_open:
        fields.complain("overhang.height", "needs_open_top")
    if overhang.width and "sides" not in openings and not container.is_open:
        fields.complain("overhang.width", "needs_open_sides")
    for name, wall in (("width", walls.side), ("length", walls.rear)):
        if getattr(overhang, name) and wall:
            fields.complain(f"overhang.{name}", "overhang_through_wall")
    shortest = min((deck.length for deck in container.decks), default=container.size.length)
    if 2 * overhang.length > shortest + ROUNDING:
        fields.complain("overhang.length", "overhang_too_long")


def _check_slopes(fields: Fields, container: Container) -> None:
    slopes, size = container.slopes, container.size
    if slopes and (container.decks or any(container.overhang)):
        fields.complain("slopes[0].width", "slopes_with_decks")
    for number, slope in enumerate(slopes):
        if any(other[:2] == slope[:2] for other in slopes[:number]):
            fields.complain(f"slopes[{number}].side", "slope_given_twice")
        elif sum(other.width for other in slopes if other.edge == slope.edge) > size.width - (slope.edge == "floor"):
            fields.complain(f"slopes[{number}].width", "slopes_too_large")
        elif sum(other.height for other in slopes if other.side == slope.side) > size.height:
            fields.complain(f"slopes[{number}].height", "slopes_too_large")


def _axle(fields: Fields) -> Axle:
    axle = fields.built(Axle)
    if fields.is_sound and axle.min_load > axle.max_load:
        fields.complain("min_load", "least_load_above_most")
    if axle.slide_step and axle.slide > MOST_SLIDE_STEPS * axle.slide_step:
        fields.complain("slide_step", "slide_step_too_fine", most=MOST_SLIDE_STEPS)
    return axle


def _check_clearance(fields: Fields, clearance: Clearance, size: Size, path: str = "clearance.{}") -> None:
    left = {
        "walls": size.width - 2 * clearance.walls,
        "roof": size.height - clearance.roof,
        "door": size.length - clearance.door,
    }
    for name, room in left.items():
        if room <= 0:
            fields.complain(path.format(name), "clearance_fills_container")


def _check_axles(fields: Fields, axles: tuple[Axle, ...]) -> None:
    if len(axles) == 1:
        fields.complain("axles", "one_axle")
    elif axles and axles[0].position >= axles[1].position:
        fields.complain("axles[1].position", "axles_out_of_order")
    elif axles and axles[0].slide:
        fields.complain("axles[0].slide", "front_axle_slides")
