"""The fields of a job as a whole: its rules, its trip, its options and its pins."""

from engine import limits
from engine.format.cargo import ITEM, PALLET
from engine.format.equipment import CONTAINER
from engine.format.fields import Field, Shape, choice, flag, length, listed, nested, number, share, text, whole
from engine.format.plan import LOADED_CONTAINER, LOADED_PALLET, UNITS
from engine.methods.registry import METHODS

# A method without a label here is shown by its name.
METHOD_LABELS = {
    "auto": "Automatic",
    "beam": "Beam search",
    "anneal": "Annealing",
    "multistart": "Multistart",
    "shuffle": "Bin shuffling",
    "gasp": "Adaptive scores (GASP)",
    "mix-greedy": "Cheapest mix: greedy",
    "mix-beam": "Cheapest mix: beam",
    "mix-tree": "Cheapest mix: tree",
}

FORKLIFT = Shape(
    "Forklift",
    (
        length("side", "Room at the sides", "Left and right together.", required=True),
        length("lift", "Room to lift", "Under the roof and in the door.", required=True),
        length("reach", "Forklift reach", "How far it sets a piece in past others.", required=True, rounding="up"),
    ),
)
ZONES = Shape(
    "Zones",
    (
        choice(
            "by",
            {"stop": "By stop", "group": "By consignment", "item": "By item"},
            "Keep together",
            "Each takes its own stretch of the length.",
            required=True,
        ),
        length("overlap", "Overlap", "How far two stretches may run into each other.", default=0, rounding="up"),
    ),
)

RULES = Shape(
    "Rules",
    (
        share(
            "min_support",
            "Support",
            "More than this share of a piece's base rests on cargo below. At 0, pieces may float.",
            default=0.75,
            section="Stacking",
            meaning="a stacked piece rests on more than this share of its base. 1 asks for the whole base. 0 turns "
            "support off, and pieces may float",
        ),
        length(
            "level_tolerance",
            "Level tolerance",
            "Tops that differ by no more than this carry a piece together.",
            empty="off",
            rounding="up",
            section="Stacking",
            meaning="tops up to this far below a piece's base count as at its level, for support, weight and "
            "equilibrium, if at least one is exactly at it",
        ),
        Field(
            "light_on_heavy",
            "ratio",
            "Light on heavy",
            "A piece is at most this many times as heavy as each piece under it. Empty turns it off.",
            above_zero=True,
            empty="off",
            section="Stacking",
            meaning="the most that a piece may weigh, as a multiple of each piece directly under it; `true` means 1 "
            "and `false` off",
        ),
        number(
            "stack_strength",
            "Stack strength",
            "For cargo without a weight on top. At 1, a piece bears a column of its own kind up to the roof.",
            empty="off",
            section="Stacking",
            meaning="limits the load on pieces that have a weight but neither `max_load` nor `fragile`. At 1 a piece "
            "may carry what its own kind would weigh if it filled the height above it, up to the roof; at 2, twice "
            "that",
        ),
        flag(
            "stagger",
            "Stagger round cargo",
            "Cylinders stand in staggered rows, and lie in each other's grooves.",
            nullable=True,
            section="Stacking",
            meaning="cylinders take only their circle against parallel ones: see [shapes](#shapes)",
        ),
        Field(
            "separate",
            "pairs",
            "Keep apart",
            "Classes that never share a container.",
            most=limits.ITEMS,
            meaning='pairs of classes to keep in different containers, such as `[["food", "toxic"]]`',
        ),
        length(
            "reach",
            "Reach by hand",
            "How far a loader sets a piece in, over or past others.",
            empty="off",
            rounding="up",
            section="Handling",
            meaning="how far a piece that is loaded by hand may be set back: see [handling](#handling)",
        ),
        nested(
            "forklift",
            FORKLIFT,
            "Forklift",
            "The room that a forklift needs to set a piece down.",
            empty="off",
            meaning="The room that a forklift needs: see [handling](#handling)",
        ),
        nested(
            "zones",
            ZONES,
            "Zones",
            "Keeps each stop, consignment or item in its own stretch.",
            empty="off",
            meaning="Gives each `stop`, `group` or `item` a stretch of the length to itself. Of two zones one is "
            "further in, and the centres of its pieces pass those of the other's by `overlap` (default 0) at most. "
            "All pieces that lack a stop, or a group, share a zone",
        ),
    ),
)

TRANSPORT = Shape(
    "Transport",
    (
        Field(
            "modes",
            "choices",
            "Transport",
            "Every leg of the trip. The roughest counts in each direction.",
            required=True,
            most=20,
            choices={
                "road": "Road",
                "rail": "Rail",
                "sea_a": "Sea A: Baltic, Mediterranean",
                "sea_b": "Sea B: North Sea, Channel",
                "sea_c": "Sea C: any ocean",
            },
            meaning="the legs of the trip, of which the roughest counts in each direction",
        ),
        number(
            "friction",
            "Friction",
            "0.3 if unknown, 0.45 for wooden pallets on a swept plywood floor, 0.6 on rubber mats.",
            default=0.3,
            most=1,
            meaning="the coefficient of friction under the cargo, 0 to 1",
        ),
    ),
)

OPTIONS = Shape(
    "Options",
    (
        number(
            "time_limit",
            "Search time",
            default=4.5,
            above_zero=True,
            most=limits.SECONDS,
            meaning="seconds for the whole solve",
        ),
        whole("seed", "Seed", default=0, nullable=True, most=limits.SEED, meaning="for the random choices"),
        choice(
            "method",
            {name: METHOD_LABELS.get(name, name.capitalize()) for name in METHODS},
            "Method",
            "Automatic spends the time on the methods that suit the cargo, and is the one to use.",
            default="auto",
            section="Search",
            meaning="see [engine.md](engine.md). Each keeps every rule",
        ),
        choice(
            "compact",
            {"length": "Shortest", "height": "Lowest", "stable": "Low and stable", "securing": "Least securing"},
            "Shape of load",
            "When everything fits, make the load short, low, no higher than half its length, or easy to secure.",
            default="length",
            section="Search",
            meaning='what to keep small once everything fits. `"stable"` takes the greater of the length and twice '
            "the height, and then the length, so that a part load lies low instead of towering at the front wall. "
            '`"securing"` is the default of a job with `transport`',
        ),
        flag(
            "quote",
            "Quote only",
            "Plans by volume and payload, without the rules of the dock and the trip. Not for loading.",
            meaning="plans without `transport`, `stack_strength`, `reach`, `forklift`, `zones`, `balance`, `axles` "
            "and `floor`. The verdict and the sheet say that the plan is not for loading",
        ),
        flag(
            "by_order",
            "Plan each order apart",
            "Each order gets cartons or containers of its own.",
            meaning="plans each `order` in containers of its own: see [orders.md](orders.md)",
        ),
        flag(
            "stock",
            "Compare sizes to stock",
            "Also finds which few of the types serve the orders best.",
            meaning="with `by_order`, also finds [which few types to stock](orders.md#which-sizes-to-stock)",
        ),
        flag(
            "freight",
            "Share out the freight",
            meaning="adds `freight` to the plan, if the containers have a `cost`: see "
            "[quantities.md](quantities.md#share-out-the-freight)",
        ),
    ),
)

# A plan's container can be pinned as it stands. What the engine added to it is worked out afresh.
PINNED = Shape("PinnedContainer", (*LOADED_CONTAINER.fields, flag("aboard", meaning="its pins are already loaded")))

HELD_ORDER = Shape("HeldOrder", (text("order", required=True), text("reason", required=True)))

JOB = Shape(
    "Job",
    (
        nested("units", UNITS),
        listed("containers", CONTAINER, required=True, most=limits.CONTAINER_TYPES),
        listed("items", ITEM, required=True, most=limits.ITEMS),
        listed("pallets", PALLET, most=limits.PALLET_TYPES),
        nested("rules", RULES),
        nested("transport", TRANSPORT),
        nested("options", OPTIONS),
        listed("held_orders", HELD_ORDER, most=limits.ORDERS, meaning="Orders that are listed, and not planned"),
        listed("pinned", PINNED, meaning="Pieces that are fixed in place"),
        listed("pinned_pallets", LOADED_PALLET, meaning="The builds of the pallets among them"),
    ),
)
