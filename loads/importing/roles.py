"""What a column can be taken for."""

from engine.format.cargo import ORDER_FIELDS
from loads.importing.messages import Message, say

MEASURES = ("length", "width", "height")
SIZE_ROLES = (*MEASURES, "size", "footprint", "diameter")
LENGTH_RULES = ("gap", "max_stack_height", "nesting")

ROLES = (
    "name",
    "id",
    "ref",
    "length",
    "width",
    "height",
    "length_inches",
    "width_inches",
    "height_inches",
    "size",
    "footprint",
    "diameter",
    "quantity",
    *ORDER_FIELDS,
    "numbers",
    "last_number",
    "articles",
    "per_package",
    "packages_each",
    "weight",
    "row_weight",
    "volume",
    "length_unit",
    "weight_unit",
    "stackable",
    "no_top",
    "floor_only",
    "fragile",
    "upright",
    "may_tilt",
    "may_turn",
    "no_turn",
    "rotation",
    "forced_rotation",
    "handling",
    "by_forklift",
    "by_crane",
    "max_layers",
    "max_layers_above",
    "max_load",
    "own_kind_only",
    "max_stack_height",
    "nesting",
    "gap",
    "priority",
    "stop",
    "order",
    "group",
    "consignee",
    "class",
    "hazard_class",
    "un_number",
    "apart",
    "shape",
    "color",
    "remarks",
)

UNUSED = "unused"

# A weight whose heading does not say whether it is for one piece or for the row. The figures settle which it is.
SOME_WEIGHT = "some_weight"
# A quantity in kilograms, which is the row's weight where the list gives no other.
BULK_WEIGHT = "bulk_weight"
WEIGHTS = ("weight", "row_weight", SOME_WEIGHT)
SUMMED = ("quantity", "articles", *WEIGHTS, "volume")

KINDS = (
    dict.fromkeys((*SIZE_ROLES, *LENGTH_RULES), "length")
    | dict.fromkeys((*WEIGHTS, BULK_WEIGHT, "max_load"), "weight")
    | {"volume": "volume"}
)
COUNTS = (
    *("quantity", "articles", "per_package", "packages_each", "max_layers", "max_layers_above", "priority", "stop"),
    *("min_quantity", "multiple", "per_set"),
)


def role_name(role: str) -> Message:
    return say(f"import_role_{role}")


def role_in_sentence(role: str) -> Message:
    """Only for names, measures, weights, the quantity and stacking limits."""
    return say("import_taken_for", role=role)
