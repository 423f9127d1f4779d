### Ranges, multiples and sets. A set is so many pieces of several items that are sold together, such as a table with
### its chairs.

## Problems with a job. Each follows the name of its field.

set_missing = is required, since the item has a number of pieces in a set
quantity_below_least = must be at least { $least }, which is the least to load; or write "max"
quantity_not_a_multiple = must be a multiple of { $multiple }; or write "max"
range_without_a_multiple = leaves no multiple of { $multiple } from { $least } to { $most }
quantity_against_set =
    { $sets ->
        [one] must allow { $pieces }, since { $other } asks for { $sets } set of { $set }; or write "max"
       *[other] must allow { $pieces }, since { $other } asks for { $sets } sets of { $set }; or write "max"
    }
demand_by_order = cannot be a range, a multiple or part of a set while each order is planned apart
pins_lots_rest = no room was found around the pinned pieces for whole sets or multiples of { $items }

## Faults of a plan

fault_below_least = { $item } has { $placed } placed and { $unplaced } unplaced, of at least { $least }
fault_above_most = { $item } has { $placed } placed and { $unplaced } unplaced, of at most { $most }
fault_multiple = { $item } has { $placed } placed, which is no multiple of { $multiple }
# $spare is a list of pieces_of_item.
fault_set =
    { $sets ->
        [0] set { $set } is not whole: it has only { $spare }
        [one] set { $set } is not whole: it has { $spare } beyond { $sets } whole set
       *[other] set { $set } is not whole: it has { $spare } beyond { $sets } whole sets
    }
pieces_of_item = { $count } × { $item }

## Why pieces stay behind. It follows the item's name and a colon.

reason_set = the rest of set { $set } does not fit, and only whole sets are loaded

## A detail of the verdict

detail_sets =
    { $count ->
        [one] { $count } set
       *[other] { $count } sets
    }

## Tables in the page, the sheet and the workbook. A title is also a worksheet's name, of 31 characters at most.

ordering_title = What to order
# The cost of the containers, shared out among the cargo.
freight_title = Freight
freight_title_by_consignment = Freight by consignment
freight_title_by_container = Freight by container
freight_of_stop = Stop { $stop }
freight_of_other_cargo = Other cargo
ordering_column_item = Item
ordering_column_name = Name
ordering_column_reference = Reference
ordering_column_pieces = Pieces
ordering_column_least = At least
ordering_column_most = At most
ordering_column_set = Set
ordering_column_per_set = Pieces in a set
ordering_column_sets = Sets
ordering_column_container = Container
ordering_column_consignment = Consignment
ordering_column_freight_each = Freight each
ordering_column_freight = Freight
# $set is the name that the user gave it.
ordering_sets =
    { $count ->
        [one] { $count } set of { $set }
       *[other] { $count } sets of { $set }
    }
