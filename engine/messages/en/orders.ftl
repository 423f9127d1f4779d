### Many orders in one list. An order is a customer's order, not a sequence. Each is packed apart from the others.

## Why a job cannot be read. Each sentence follows the name of its field.

needs_by_order = needs options.by_order
order_missing = is required when each order is planned apart
pallet_by_order = cannot be used when each order is planned apart; choose a pallet as the equipment instead
pins_by_order = cannot be used when each order is planned apart
spans_orders = { $name } is also in another order, and orders never share a container
too_many_orders = hold { $count } orders, and the limit is { $most }; plan the list in parts
too_many_stock_types = compares at most { $most } sizes
too_many_stock_orders = compares { $types } sizes for at most { $most } orders; use a sample of the orders, or fewer sizes
no_such_order = is not an order of this plan

## A rule that a plan breaks, and why pieces stay behind

fault_orders = holds pieces of more than one order: { $orders }
# $reason is the planner's own text, or says which row of the list could not be read.
reason_order_held = the order is on hold: { $reason }
reason_order_not_reached = planning was stopped before this order; plan again
reason_order_waits = this order has not been planned yet

## The answer in one line. $where is "in 12 cartons", for example.

answer_all_orders =
    { $count ->
        [1] The order is packed { $where }
       *[other] All { $count } orders are packed { $where }
    }
answer_some_orders =
    { $count ->
        [one] { $count } of { $total } orders is packed in full
       *[other] { $count } of { $total } orders are packed in full
    }
orders_in_cartons =
    { $count ->
        [one] in { $count } carton
       *[other] in { $count } cartons
    }

## The table of orders, in the page and in its workbook

orders_column_order = Order
# Whether the order is packed.
orders_column_state = State
# How many.
orders_column_cartons = Cartons
# Its number within the order.
orders_column_carton = Carton
orders_column_sizes = Sizes
orders_column_size = Size
orders_column_pieces = Pieces
orders_column_left = Left over
orders_column_gross_weight = Gross weight ({ $unit })
orders_column_length = Inside length ({ $unit })
orders_column_width = Inside width ({ $unit })
orders_column_height = Inside height ({ $unit })
orders_column_fill = Full (%)
orders_column_cost = Cost
orders_column_reason = Reason
orders_column_item = Item
orders_column_reference = Reference
# How many different carton sizes are kept in stock.
orders_column_stocked = Sizes stocked
orders_column_volume = Carton volume ({ $unit })
orders_column_orders_left = Orders not taken
# Lists the orders that the column before it counts.
orders_column_which_left = Which
# Over "Proved best" or "Best found".
orders_column_proof = Choice
orders_total = Total
orders_state_packed = Packed
orders_state_partly = Partly packed
orders_state_not_packed = Not packed
orders_state_held = On hold
orders_state_fault = Breaks a rule
orders_size_used = { $count } × { $name }
orders_left_over = { $count } × { $item }: { $reason }
orders_proved = Proved best
orders_best_found = Best found
# $title is the name of the load, or such as "Carton 3 of 200".
orders_sheet_title = Order { $order } · { $title }

## The names of the workbook's sheets: at most 31 characters, all different, and without [ ] : * ? / \

orders_sheet_orders = Orders
orders_sheet_cartons = Cartons
orders_sheet_contents = Contents
orders_sheet_stock = Sizes to stock
