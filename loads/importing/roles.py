"""What a column can be taken for."""

MEASURES = ("length", "width", "height")

ROLES = {
    "name": "Name",
    "id": "Id",
    "ref": "Reference",
    "length": "Length",
    "width": "Width",
    "height": "Height",
    "size": "Size, L × W × H",
    "diameter": "Diameter",
    "quantity": "Quantity",
    "numbers": "Carton numbers",
    "last_number": "Last carton number",
    "articles": "Articles inside",
    "per_package": "Articles per carton",
    "weight": "Weight of one piece",
    "row_weight": "Weight of the row",
    "volume": "Volume, as a check",
    "length_unit": "Unit of length",
    "weight_unit": "Unit of weight",
    "stackable": "Stackable",
    "no_top": "Do not stack",
    "floor_only": "Floor only",
    "fragile": "Fragile",
    "upright": "Keep upright",
    "may_tilt": "May tilt",
    "may_turn": "May turn",
    "no_turn": "Do not turn",
    "rotation": "Rotation",
    "max_layers": "Layers in a stack",
    "max_layers_above": "Layers on top",
    "max_load": "Weight on top",
    "gap": "Gap",
    "priority": "Priority",
    "stop": "Stop",
    "group": "Group",
    "class": "Goods class",
    "apart": "Keep apart from",
    "shape": "Shape",
    "color": "Colour",
    "remarks": "Handling remarks",
}

UNUSED = "unused"

# A weight whose heading does not say whether it is for one piece or for the row. The figures settle which it is.
SOME_WEIGHT = "some_weight"

KINDS = (
    dict.fromkeys((*MEASURES, "size", "diameter", "gap"), "length")
    | dict.fromkeys(("weight", "row_weight", SOME_WEIGHT, "max_load"), "weight")
    | {"volume": "volume"}
)
COUNTS = ("quantity", "articles", "per_package", "max_layers", "max_layers_above", "priority", "stop")
