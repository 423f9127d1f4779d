"""The fields of an item and of a pallet type. An item's stand in the order of the workbook's columns."""

from engine import limits
from engine.format.fields import Field, Shape, choice, flag, length, size, text, weight, whole

ITEM = Shape(
    "Item",
    (
        text("id", "Id", "Any short code, different in each row.", required=True, meaning="unique among the items"),
        text("name", "Name", "What people call it.", empty="the id", meaning="a description"),
        text("ref", "Reference", "An order number or shipping marks.", section="Appearance"),
        *size(help="The outer measure of one piece, as it is loaded.", meaning="of one piece, above zero"),
        whole(
            "quantity",
            "Quantity",
            "Pieces to load. Write max for as many as fit.",
            default=1,
            most=limits.PIECES,
            word="max",
            meaning='a whole number, or `"max"` to fill the room left in the containers that the other items need '
            '(one container if there are no others). `"max"` pieces are never unplaced',
        ),
        weight("weight", "Weight", "The gross weight of one piece.", default=0, heading="Weight each"),
        choice(
            "handling",
            {"hand": "By hand", "forklift": "By forklift", "crane": "By crane"},
            "Handling",
            "How a piece gets to its place.",
            default="hand",
            section="Handling",
            meaning="how a piece gets to its place: see [handling](#handling)",
        ),
        Field(
            "rotation",
            "rotation",
            "Turning",
            "Which ways a piece may stand.",
            default="upright",
            choices={"upright": "Upright, may turn", "fixed": "Upright, lengthways only", "any": "Any way up"},
            section="Handling",
            heading="Rotation",
            attribute="may_point_up",
            meaning='`"fixed"` as given, `"upright"` with quarter turns on the floor, `"any"`, or a list of the '
            'measures that may be vertical, such as `["height", "width"]`',
        ),
        flag(
            "floor_only",
            "Floor only",
            "Stands on the floor, never on other cargo.",
            meaning="it is never stacked on another piece",
        ),
        flag(
            "no_top",
            "Nothing on top",
            "Nothing goes on or over it.",
            heading="Do not stack",
            meaning="the space above it stays empty up to the roof",
        ),
        whole(
            "max_layers_above",
            "Layers on top",
            "The most pieces that may be stacked on it, one on the other.",
            empty="no limit",
            section="Handling",
            heading="Max layers above",
        ),
        weight(
            "max_load",
            "Weight on top",
            "The most that one piece may bear, all layers together.",
            empty="no limit",
            rounding="up",
            section="Handling",
            heading="Max load",
            meaning="the most weight that it carries; 0 allows nothing on it. Weight passes down through a stack, "
            "divided by contact area",
        ),
        flag(
            "own_kind_only",
            "Own kind only",
            "Stacks only on and under pieces of the same row.",
            section="Handling",
            meaning="it rests only on the floor or on pieces of its own item, and only those rest on it",
        ),
        length(
            "max_stack_height",
            "Stack height",
            "No stack with this piece in it is higher, from the floor.",
            empty="no limit",
            above_zero=True,
            rounding="up",
            section="Handling",
            heading="Max stack height",
            meaning="how high above the floor it may end if it is stacked, and so may any piece over it",
        ),
        flag(
            "fragile",
            "Fragile",
            "Bears half its own weight, unless you give a weight on top.",
            section="Handling",
            meaning="makes the default `max_load` half the piece's weight",
        ),
        length(
            "gap",
            "Gap",
            "Room kept to each piece beside it. Walls need none.",
            default=0,
            section="Handling",
            meaning="free space, along x or z, to every piece at its height. Of two pieces' gaps the larger applies. "
            "It may touch a wall",
        ),
        whole(
            "priority",
            "Priority",
            "When not everything fits, higher numbers go first.",
            default=0,
            least=-limits.WHOLE_NUMBER,
            section="Shipment",
        ),
        whole(
            "stop",
            "Stop",
            "Stop 1 is unloaded first, and no later stop blocks it.",
            empty="last",
            least=1,
            section="Shipment",
            meaning="the drop, from 1. Pieces for later drops are neither above it nor between it and the door",
        ),
        text(
            "group",
            "Group",
            "A group travels in one container, whole or not at all.",
            section="Shipment",
            meaning="a name. The group's pieces go in one container together, or all stay behind",
        ),
        text(
            "class",
            "Goods class",
            "Such as food or toxic. Keep classes apart under Load rules.",
            section="Shipment",
            heading="Class",
            attribute="goods_class",
            meaning="a name for `rules.separate`",
        ),
        text(
            "hazard_class",
            "Hazard class",
            "Such as 3, 1.4S or 6.1 (8). Classes that conflict are kept apart, and all go by the door.",
            section="Dangerous goods",
            meaning="such as `3` or `1.4S`, with any subsidiary hazards after it: `6.1 (3, 8)`. See "
            "[dangerous-goods.md](dangerous-goods.md)",
        ),
        text(
            "un_number",
            "UN number",
            "Four digits, for the loading sheet.",
            section="Dangerous goods",
            meaning="four digits, with or without `UN`; it needs a `hazard_class`",
        ),
        choice(
            "shape",
            {"box": "Box", "cylinder": "Cylinder"},
            "Shape",
            "A cylinder's axis runs along its height. It takes the room of its box.",
            default="box",
            section="Appearance",
        ),
        Field(
            "color",
            "colour",
            "Colour",
            "In the view and its legend.",
            empty="chosen",
            section="Appearance",
            meaning="`#rrggbb`, for the view",
        ),
        text(
            "pallet",
            "Pallet",
            "Its pieces are stacked on this, and loaded with it.",
            heading="Goes on",
            meaning="the id of one of the job's `pallets`, on which its pieces are stacked before loading: see "
            "[pallets.md](pallets.md)",
        ),
    ),
)

# These belong to a line of a load. The other fields describe the article, and can be kept in a catalog.
LINE_FIELDS = ("id", "quantity", "pallet")
ARTICLE = Shape("ArticleItem", tuple(field for field in ITEM.fields if field.name not in LINE_FIELDS))

PALLET = Shape(
    "PalletType",
    (
        text("id", "Code", required=True, meaning="unique among the pallet types"),
        text("name", "Name", empty="the id", meaning="for people"),
        *size(section="Deck", meaning="of the deck")[:2],
        length("deck_height", "Deck height", required=True, section="Deck", meaning="0 for a slip sheet"),
        weight("tare", "Own weight", default=0, section="Deck", meaning="the empty pallet's weight"),
        length(
            "max_height",
            "Height limit",
            "From the ground, with the deck.",
            required=True,
            above_zero=True,
            rounding="up",
            section="Limits",
        ),
        weight(
            "max_weight",
            "Weight limit",
            "Of the cartons on one pallet.",
            empty="no limit",
            rounding="up",
            section="Limits",
        ),
        length(
            "overhang",
            "Overhang",
            "On each side. Used only where it saves pallets.",
            default=0,
            rounding="up",
            section="Limits",
        ),
        flag("mixed", "Mix items", "What does not fill a pallet of its own shares one.", section="Limits"),
        flag(
            "stackable",
            "Stackable",
            "One with a level top may carry others, as far as its cartons' rules allow.",
            section="Limits",
        ),
    ),
)
