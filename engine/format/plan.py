"""The fields of a plan. Those marked `required` are what a plan from another source must have to be checked."""

from typing import Any

from engine import limits
from engine.format.cargo import ITEM
from engine.format.fields import (
    Field,
    Shape,
    choice,
    corner,
    flag,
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
from engine.units import KILOGRAMS, METRES, Units

UNITS = Shape(
    "Units",
    (
        choice("length", {unit: unit for unit in METRES}, "Lengths", default=Units.length),
        choice("weight", {unit: unit for unit in KILOGRAMS}, "Weights", default=Units.weight),
    ),
)


def output(name: str, *fields: Field) -> Shape:
    return Shape(name, fields, is_output=True)


def fact(**more: Any) -> tuple[Field, Field]:
    return (
        text("code", meaning="what is said; its sentence has this id in the catalogue", **more),
        Field("params", "params", meaning="the figures of that sentence, in the job's units", sometimes=True),
    )


AXIS = choice("axis", {axis: axis for axis in "xyz"}, sometimes=True, meaning="of a cylinder, under `rules.stagger`")
PLACEMENT = output("Placement", text("item", required=True), *corner(least=-limits.MEASURE), *size(), AXIS)
DECK = output("Deck", *corner(), *size(above_zero=False))
POINT = output("Point", length("x"), length("y"), length("z"))
AXLE_STATE = choice("state", {"ok": "OK", "over": "Over", "under": "Under"})
AXLE_LOAD = output("AxleLoad", length("position"), weight("load"), weight("min_load"), weight("max_load"), AXLE_STATE)
OFFSET = output("Offset", share("offset"), share("limit", nullable=True), length("from"), length("to"), flag("ok"))
JUDGED_BALANCE = output("JudgedBalance", nested("length", OFFSET), nested("width", OFFSET), flag("ok"))
FLOOR_LOAD = output("FloorLoad", length("z"), length("span"), weight("load"), weight("max_load"), flag("ok"))
LEG = output(
    "Leg",
    whole("after_stop"),
    weight("weight"),
    listed("axles", output("LegAxleLoad", weight("load"), AXLE_STATE, length("position", sometimes=True))),
    flag("ok"),
)
OUT_OF_GAUGE = output("OutOfGauge", *map(length, ("overwidth", "left", "right", "overheight", "overlength")))
NOTE = output("Note", *fact(), text("message"))
VERDICT = output("Verdict", choice("tone", {"good": "Good", "warn": "Warning", "bad": "Bad"}), *NOTE.fields)

MEANS = output(
    "Means",
    choice("kind", {kind: kind.capitalize() for kind in ("dunnage", "brace", "lashing", "bedding")}, required=True),
    text("material"),
    Field("pieces", "indexes"),
    *corner(required=False, sometimes=True, least=-limits.MEASURE),
    *size(required=False, sometimes=True),
    whole("straps", sometimes=True),
    listed("paths", output("Strap", whole("after"), Field("points", "points")), sometimes=True),
    whole("after"),
    whole("until"),
    Field("directions", "choices", choices={way: way for way in ("forward", "backward", "left", "right")}),
    number("force"),
    *NOTE.fields,
)
UNSECURED = output("Unsecured", Field("pieces", "indexes"), text("direction"), *NOTE.fields)
STOP_SECURING = output("StopSecuring", whole("stop"), listed("securing", MEANS), listed("unsecured", UNSECURED))
SECURING_REPORT = output(
    "SecuringReport",
    listed("unsecured", UNSECURED),
    listed("stops", STOP_SECURING),
    listed("materials", NOTE),
    listed("notes", NOTE),
)

SUMMARY = output(
    "Summary",
    whole("pieces", meaning="the cargo's totals"),
    number("volume_m3", meaning="the cargo's totals"),
    weight("weight", meaning="the cargo's totals"),
    share("fill", meaning="its share, 0 to 1, of the inside volume"),
    share("payload_share", nullable=True, meaning="its share of `max_weight`; `null` without one"),
    *(length(name, meaning="the box around the load") for name in ("width", "height", "length")),
    length("free_length", meaning="from the load to the door"),
    number("loading_metres", meaning="floor covered, in m², over 2.4 m"),
    nested("centre_of_gravity", POINT, nullable=True, meaning="Of the cargo; `null` if it has no weight"),
    listed("axles", AXLE_LOAD, meaning="One for each axle; its `state` is `ok`, `over` or `under`"),
    nested(
        "balance",
        JUDGED_BALANCE,
        nullable=True,
        meaning="For each direction `{offset, limit, from, to, ok}`: the centre of gravity's signed distance from the "
        "middle and its limit, as shares, and the stretch in which it may lie. The limit is the container's, else "
        "5%; along the length, axles take its place. `null` without weights",
    ),
    nested("floor", FLOOR_LOAD, sometimes=True, meaning="Under a `floor` limit, the stretch that carries most"),
    listed("legs", LEG, sometimes=True, meaning="With `transport`, the load as it leaves each stop but the last"),
    nested(
        "out_of_gauge",
        OUT_OF_GAUGE,
        sometimes=True,
        meaning="Only if cargo sticks out: by how much. `overwidth` is `left` and `right` together",
    ),
    whole("aboard", sometimes=True, meaning="how many of the first placements are already loaded, if any"),
    weight(
        "volumetric_weight",
        nullable=True,
        meaning="1,000 kg a cubic metre by sea, 333 by road or van, 200 for a carton, 167 by air; otherwise `null`",
    ),
    weight(
        "chargeable_weight",
        nullable=True,
        meaning="the greatest of that, `weight` and, by road, 1,850 kg a loading metre",
    ),
    whole("heaps", meaning="as in the ranking"),
)

LOADED_DECK = output("LoadedDeck", whole("deck"), Field("pieces", "indexes"), nested("summary", SUMMARY))

LOADED_CONTAINER = output(
    "LoadedContainer",
    text("container", required=True, meaning="its type's id"),
    text("order", sometimes=True, meaning="only under `options.by_order`: the order that it holds"),
    listed(
        "placements",
        PLACEMENT,
        required=True,
        meaning="The measures are those of the piece as it stands. Placements are in loading order: after everything "
        "that carries them and, as far as the shapes permit, from the front wall to the door",
    ),
    nested("summary", SUMMARY, meaning="Its figures, as below"),
    listed("warnings", NOTE, meaning="What deserves a look, though it breaks no rule"),
    listed(
        "decks",
        LOADED_DECK,
        sometimes=True,
        meaning="Only with decks: for each that has cargo, its index, its placements' indexes, and figures that are "
        "measured from its own corner",
    ),
    *(
        Field(name, "indexes", sometimes=True, meaning="only if there are any: the placements that go in that way")
        for name in ("from_side", "from_above")
    ),
    listed("securing", MEANS, sometimes=True, meaning="With `transport` or bedding: see [securing.md](securing.md)"),
    nested("securing_report", SECURING_REPORT, sometimes=True, meaning="The same page has these"),
)

INTERLOCK = output("Interlock", share("on_two"), share("bridging"))

LOADED_PALLET = output(
    "LoadedPallet",
    text("id", required=True),
    text("pallet", required=True),
    nested("deck", DECK, required=True),
    listed("placements", PLACEMENT, required=True),
    listed("pads", DECK, sometimes=True),
    nested("item", ITEM),
    nested("interlock", INTERLOCK, sometimes=True),
    listed("notes", NOTE, sometimes=True),
    nested("summary", SUMMARY),
    listed("warnings", NOTE),
)

UNPLACED = output(
    "Unplaced",
    text("item", required=True),
    whole("quantity", required=True),
    text("reason"),
    text("cause"),
    whole("by_hand", sometimes=True),
    number("revenue_tons", sometimes=True),
    text("would_fit", sometimes=True),
    nested("advice", NOTE, sometimes=True),
    *fact(sometimes=True),
)

FAULT = output(
    "Fault",
    text("rule", required=True),
    text("message", required=True),
    whole("container", nullable=True, required=True),
    Field("pieces", "indexes", required=True),
    *fact(sometimes=True),
)

BOUND = output("Bound", whole("containers"), flag("reached"), number("cost", sometimes=True))

SEARCH = output(
    "Search",
    text(
        "method",
        meaning="the method that found the plan. `shuffle`, `gasp` and the `mix-` methods hand over to `beam` where "
        "they cannot load everything. Under `auto` it may be `exchange`, `restarts` or `rows`, which cannot be "
        "asked for",
    ),
    whole("seed", meaning="the job's"),
    number("seconds", meaning="spent so far"),
    whole("effort", meaning="counts trial loads"),
    nested(
        "bound",
        BOUND,
        sometimes=True,
        meaning="No plan that loads every loadable piece has fewer `containers`, or a lower `cost` (given with "
        "costs). `reached` is true if this plan loads them all in that many containers",
    ),
    flag(
        "proved",
        sometimes=True,
        meaning="true if no plan can load more, or have cheaper, fewer or smaller containers: the first five steps of "
        "the [ranking](#which-plan-wins). False means only that there is no proof",
    ),
    text(
        "stopped",
        nullable=True,
        meaning="`time`, `effort` or `cancelled`; `optimal` if the containers and the length cannot be bettered; "
        "`bound` if several containers, or a small order's one carton, cannot be fewer, cheaper or smaller; "
        "`exhausted` if the method has nothing left to try; "
        "`null` while the search goes on",
    ),
)

PLANNED_ORDER = output(
    "PlannedOrder",
    text("order"),
    Field("containers", "indexes"),
    Field("unplaced", "indexes"),
    whole("pieces"),
    whole("left"),
    weight("gross_weight"),
    share("fill"),
    number("cost", sometimes=True),
)
STOCK_CHOICE = output(
    "StockChoice",
    listed("types", output("StockedType", text("container"), whole("count"))),
    whole("containers"),
    number("volume_m3"),
    number("cost", sometimes=True),
    Field("orders_left", "indexes"),
    flag("proved"),
)

QUANTITY = output("Quantity", text("item"), whole("pieces"), whole("least"), whole("most", nullable=True))
SET_COUNT = output("SetCount", text("set"), whole("count"))

ITEM_FREIGHT = output("ItemFreight", text("item"), whole("pieces"), number("cost"), number("cost_each"))
CONTAINER_FREIGHT = output("ContainerFreight", number("cost"), listed("items", ITEM_FREIGHT))
CONSIGNMENT_FREIGHT = output(
    "ConsignmentFreight",
    *(text(name, sometimes=True) for name in ("order", "consignee", "group")),
    whole("stop", sometimes=True),
    whole("pieces"),
    number("cost"),
)
FREIGHT = output(
    "Freight",
    *CONTAINER_FREIGHT.fields,
    listed("consignments", CONSIGNMENT_FREIGHT),
    listed("containers", CONTAINER_FREIGHT),
)

LAYOUT = output(
    "Layout",
    nested("verdict", VERDICT, meaning="The [answer in one line](#the-verdict)"),
    listed("containers", LOADED_CONTAINER, required=True, meaning="One for each container used"),
    listed("unplaced", UNPLACED, meaning="One for each item with [pieces left over](#pieces-left-over)"),
    listed(
        "pallets",
        LOADED_PALLET,
        sometimes=True,
        meaning="Only if any were built: each [loaded pallet](pallets.md#in-a-plan) with its cartons",
    ),
    listed(
        "orders", PLANNED_ORDER, sometimes=True, meaning="Under `options.by_order`: [each order](orders.md#in-json)"
    ),
    listed(
        "quantities",
        QUANTITY,
        sometimes=True,
        meaning='Only with [ranges, multiples or sets](quantities.md): the pieces loaded of each such or `"max"` item',
    ),
    listed("sets", SET_COUNT, sometimes=True, meaning="Only with sets: how many whole ones are loaded"),
    nested(
        "freight",
        FREIGHT,
        sometimes=True,
        meaning="Only with `options.freight`: [each item's share](quantities.md#share-out-the-freight) of the cost",
    ),
    listed("rule_costs", NOTE, sometimes=True, meaning="Only where a rule costs a container: `params.rules` names it"),
    text(
        "label",
        sometimes=True,
        meaning="only where there are alternatives: `fullest` for the plan, and `best balanced`, `tidiest`, "
        "`even weights` or `another way` for those",
    ),
)

PLAN = output(
    "Plan",
    nested("units", UNITS, required=True, meaning="The job's"),
    *LAYOUT.fields,
    listed("alternatives", LAYOUT, sometimes=True, meaning="Only if there are other plans worth a look: up to three"),
    listed("stock", STOCK_CHOICE, sometimes=True, meaning="Under `options.stock`: the best 1, 2, 3… types to stock"),
    nested("search", SEARCH, required=True, meaning="How the plan was found"),
    flag("edited", sometimes=True, meaning="true for a plan that was [edited by hand](editing.md)"),
    listed("faults", FAULT, sometimes=True, meaning="The rules that such a plan breaks"),
)

PROBLEM = output(
    "Problem",
    text("field", required=True, nullable=True, meaning="a path such as `job.items[3].length`"),
    text("message", required=True),
    *fact(sometimes=True),
)
