"""What a column can be taken for."""

MEASURES = ("length", "width", "height")
SIZE_ROLES = (*MEASURES, "size", "footprint", "diameter")
LENGTH_RULES = ("gap", "max_stack_height", "nesting")

ROLES = {
    "name": "Name",
    "id": "Id or code",
    "ref": "Reference",
    "length": "Length",
    "width": "Width",
    "height": "Height",
    "length_inches": "Length, inches over",
    "width_inches": "Width, inches over",
    "height_inches": "Height, inches over",
    "size": "Size, L × W × H",
    "footprint": "Footprint, L × W",
    "diameter": "Diameter",
    "quantity": "Quantity",
    "numbers": "Carton numbers",
    "last_number": "Last carton number",
    "articles": "Articles inside",
    "per_package": "Articles per package",
    "packages_each": "Cartons per article",
    "weight": "Weight of one piece",
    "row_weight": "Weight of the row",
    "volume": "Volume, as a check",
    "length_unit": "Unit of length",
    "weight_unit": "Unit of weight",
    "stackable": "Stackable",
    "no_top": "Nothing on top",
    "floor_only": "Floor only",
    "fragile": "Fragile",
    "upright": "Keep upright",
    "may_tilt": "May tilt",
    "may_turn": "May turn",
    "no_turn": "Do not turn",
    "rotation": "Rotation",
    "forced_rotation": "Forced orientation",
    "handling": "Loaded by",
    "by_forklift": "Needs a forklift",
    "by_crane": "Needs a crane",
    "max_layers": "Layers in a stack",
    "max_layers_above": "Layers on top",
    "max_load": "Weight on top",
    "own_kind_only": "Own kind only",
    "max_stack_height": "Stack height",
    "nesting": "Nesting depth",
    "gap": "Gap",
    "priority": "Priority",
    "stop": "Stop",
    "group": "Group",
    "class": "Goods class",
    "hazard_class": "Hazard class",
    "un_number": "UN number",
    "apart": "Keep apart from",
    "shape": "Shape",
    "color": "Colour",
    "remarks": "Handling remarks",
}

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
COUNTS = ("quantity", "articles", "per_package", "packages_each", "max_layers", "max_layers_above", "priority", "stop")
