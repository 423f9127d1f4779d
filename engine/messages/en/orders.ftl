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
