"""The fields of a container type."""

from engine import limits
from engine.format.fields import (
    Field,
    Shape,
    choice,
    corner,
    length,
    listed,
    nested,
    number,
    share,
    size,
    text,
    weight,
    whole,
)

KINDS = {
    "sea": "Sea container",
    "road": "Truck or trailer",
    "van": "Van",
    "air": "Air",
    "pallet": "Pallet",
    "carton": "Carton",
}

DOOR = Shape(
    "Door",
    (
        length("width", "Door width", required=True, above_zero=True, rounding="up"),
        length("height", "Door height", required=True, above_zero=True, rounding="up"),
    ),
)
CLEARANCE = Shape(
    "Clearance",
    (
        length("door", "At the door", default=0),
        length("roof", "Under the roof", default=0),
        length("walls", "Along each wall", default=0),
    ),
)
OBSTACLE = Shape("Obstacle", (*corner(rounding="up"), *size(rounding="up")))
BALANCE = Shape(
    "Balance",
    (
        share("length", "Lengthways", most=0.5, empty="no limit"),
        share("width", "Sideways", most=0.5, empty="no limit"),
    ),
)
AXLE = Shape(
    "Axle",
    (
        length("position", "Position", required=True, least=-limits.MEASURE, rounding="up"),
        weight("max_load", "Most load", required=True, rounding="up"),
        weight("min_load", "Least load", default=0, least=-limits.AMOUNT),
        length("slide", "Slide, backward", default=0, rounding="up"),
        length("slide_step", "Slide step", default=0),
    ),
)
FLOOR = Shape(
    "Floor",
    (
        length("span", "On a stretch of", required=True, above_zero=True),
        weight("max_load", "Floor load", required=True, above_zero=True, rounding="up"),
    ),
)
WALLS = Shape(
    "Walls",
    (
        weight("front", "Front wall", empty="typical", rounding="up"),
        weight("rear", "Rear wall or doors", empty="typical", rounding="up"),
        weight("side", "Each side", empty="typical", rounding="up"),
    ),
)
TOP_OPENING = Shape(
    "TopOpening",
    (
        length("length", "Opening length", required=True, above_zero=True, rounding="up"),
        length("width", "Opening width", required=True, above_zero=True, rounding="up"),
    ),
)
OVERHANG = Shape(
    "Overhang",
    (
        length("width", "On each side", default=0, rounding="up"),
        length("height", "Above", default=0, rounding="up"),
        length("length", "At the rear", default=0, rounding="up"),
    ),
)
SLOPE = Shape(
    "Slope",
    (
        choice("side", {"left": "Left", "right": "Right"}, "Wall", required=True),
        choice("edge", {"floor": "At the floor", "roof": "At the roof"}, "Where", required=True),
        length("width", "Width", required=True, above_zero=True),
        length("height", "Height", required=True, above_zero=True),
    ),
)
DECK = Shape(
    "CargoDeck",
    (
        text("name", "Name", empty="its number"),
        length("length", "Length", required=True, above_zero=True, rounding="up"),
        length("height", "Height", required=True, above_zero=True, rounding="up"),
        length("z", "From the front", default=0, rounding="up"),
        length("y", "Above the floor", default=0, rounding="up"),
        weight("max_weight", "Payload", empty="no limit", rounding="up"),
        listed("axles", AXLE, "Axles", most=2),
    ),
)

CONTAINER = Shape(
    "Container",
    (
        text("id", "Code", required=True, meaning="unique among the types"),
        text("name", "Name", empty="the id", meaning="for people"),
        choice("kind", KINDS, "Kind", meaning="sets the drawing and the volumetric weight"),
        *size(rounding="up", section="Inside size and payload", meaning="inside, above zero"),
        weight(
            "max_weight",
            "Payload",
            empty="no limit",
            rounding="up",
            section="Inside size and payload",
            meaning="the payload",
        ),
        weight("tare", "Tare", default=0, meaning="its own weight, which counts toward no limit"),
        whole("count", "How many", empty="as needed", meaning="how many of this type are to be had"),
        number("cost", "Price each", meaning="the price of one; either every type has it or none"),
        Field(
            "openings",
            "choices",
            "Loaded from",
            "Through the sides or the top, cargo need not pass the door, and later stops need not stand in front.",
            default=["rear"],
            most=3,
            choices={"rear": "The rear", "sides": "The sides", "top": "Above"},
            section="Openings",
            meaning="the ways in. They decide the loading order and which stops block each other: see "
            "[equipment.md](equipment.md#openings)",
        ),
        nested(
            "door",
            DOOR,
            "Door opening",
            "Cargo that goes in at the rear must pass through it. Under a roof, the sides open as high as the door.",
            empty="no limit",
            meaning="A piece must go through it as it will stand, or a quarter turn from that if its footprint's "
            "diagonal is no more than the inside width",
        ),
        nested(
            "top_opening",
            TOP_OPENING,
            "Roof opening",
            "Cargo that goes in from above must pass through it.",
            empty="no limit",
            meaning="A piece that goes in from above passes through it as it will stand",
        ),
        nested(
            "overhang",
            OVERHANG,
            "Out of gauge",
            "How far a piece may stick out, if it is itself wider, higher or longer than the inside.",
            meaning="How far a piece that is itself wider, higher or longer than the inside may "
            "[stick out](equipment.md#out-of-gauge): on each side, above, and at the rear",
        ),
        nested(
            "clearance",
            CLEARANCE,
            "Clearance",
            "Room kept free for the doors to shut, a forklift to lift, or air to flow.",
            meaning="Space left empty inside the door, below the roof and at each side wall",
        ),
        listed(
            "obstacles",
            OBSTACLE,
            "Obstacles",
            "Fixed parts, such as wheel arches. Cargo neither cuts into them nor stands on them.",
            most=limits.OBSTACLES,
        ),
        listed(
            "slopes",
            SLOPE,
            "Sloped walls",
            "Corners that are cut off along the whole length, as in an air container.",
            most=4,
            meaning="[Corners that are cut off](equipment.md#sloped-walls) along the whole length. `side` is `left` "
            "or `right`, and `edge` is `floor` or `roof`",
        ),
        listed(
            "decks",
            DECK,
            "Decks and bodies",
            "Upper decks, steps, or bodies that travel as one. With any, cargo goes only on these.",
            most=limits.DECKS,
            meaning="[Decks, steps or bodies](equipment.md#decks-steps-and-bodies) that travel as one, each with "
            "its own limits. The container's size is then the box around them",
        ),
        nested(
            "balance",
            BALANCE,
            "Balance",
            "How far the centre of gravity may be from the floor's middle. The CTU Code asks for 5%.",
            empty="no limit",
            meaning="Each is 0 to 0.5: the furthest that the cargo's centre of gravity may lie from the middle of the "
            "floor, as a share of that measure",
        ),
        listed(
            "axles",
            AXLE,
            "Axles",
            "The most that the cargo may add to each of two axles or groups.",
            most=2,
            meaning="Two, the front one first. `position` is a z, negative ahead of the front wall. The lever rule "
            "divides the cargo's weight between them, and each part must lie from `min_load` (default 0) to "
            "`max_load`. The rear one may [slide](equipment.md#sliding-tandems)",
        ),
        nested(
            "floor",
            FLOOR,
            "Floor strength",
            "The most weight on any stretch of the floor. A piece that alone exceeds it gets beams to spread it.",
            empty="no limit",
            meaning="Wherever it is laid along the container, a length of `span` carries at most `max_load`. A piece "
            "on the floor spreads itself and its load evenly over its own length, or over its bedding's",
        ),
        nested(
            "walls",
            WALLS,
            "Wall strength",
            "The push that each wall can take, as a weight. A plain curtain takes none.",
            empty="typical",
            meaning="The force that each wall can take, as a weight: 5,000 kg is about 50 kN, and a plain curtain has "
            "0. For a wall left out, the [securing plan](securing.md) assumes a figure from `kind` and says so",
        ),
        weight(
            "lashing_point",
            "Each lashing point",
            empty="typical",
            above_zero=True,
            rounding="up",
            section="Wall strength",
            meaning="the pull that each lashing point takes, as a weight",
        ),
    ),
)
