### Many customers' orders in one load, each packed in its own cartons. orders.ftl has the words that files use too.

## Importing

# $heading is that of a column of the list.
orders_in_the_list =
    { $count ->
        [one] “{ $heading }” names { $count } order.
       *[other] “{ $heading }” names { $count } orders.
    }
orders_choice = How the orders travel
orders_choice_together = All in one load
orders_choice_apart = Each order apart
# Before a list of kinds of cartons.
orders_pack_in = Pack in
orders_own_cartons =
    { $count ->
        [one] Your own carton
       *[other] Your own cartons, { $count } sizes
    }
orders_standard_cartons =
    { $count ->
        [one] The standard carton
       *[other] Standard cartons, { $count } sizes
    }
orders_import_and_plan =
    { $count ->
        [one] Plan { $count } order
       *[other] Plan { $count } orders
    }
orders_imported =
    { $count ->
        [one] Imported { $count } order.
       *[other] Imported { $count } orders.
    }
orders_parcel_rules = In cartons, heavy pieces may lie on light ones. Load rules can forbid that.

## The line under the cargo, and what it changes

orders_line_apart =
    { $count ->
        [one] { $count } order, packed by itself
       *[other] { $count } orders, each packed apart
    }
orders_line_together =
    { $count ->
        [one] { $count } order in one load
       *[other] { $count } orders in one load
    }
orders_use_cartons = Use cartons
orders_plan_together = Plan as one load
orders_plan_apart = Pack each apart
orders_now_in_cartons = The orders now go into cartons.
orders_now_apart = Each order is now packed apart.
orders_now_together = The orders now travel as one load.
orders_holds_lifted =
    { $count ->
        [one] { $count } order was on hold for a missing row, and is now loaded without it.
       *[other] { $count } orders were on hold for missing rows, and are now loaded without them.
    }
orders_released = Order { $order } is no longer on hold. Press Plan to pack it.
orders_sizes_kept =
    { $count ->
        [one] Kept { $count } size.
       *[other] Kept { $count } sizes.
    }

## Planning

orders_progress = { $done } of { $count } orders are planned. Stop keeps those.
orders_stopped = Stopped early. Plan again to pack the other orders.
orders_all_proved = No order has a better choice of cartons.

## The table

orders_find = Find an order
orders_only_open =
    { $count ->
        [one] Only the one that is not packed
       *[other] Only the { $count } that are not packed
    }
# Over the sizes of carton that an order takes.
orders_packed_in = Packed in
# With the carton itself.
orders_gross = Gross weight
# Over a percentage.
orders_fill = Full
orders_carton_count =
    { $count ->
        [one] { $count } carton
       *[other] { $count } cartons
    }
orders_container_count =
    { $count ->
        [one] { $count } container
       *[other] { $count } containers
    }
orders_more_left_over =
    { $count ->
        [one] { $count } more item is left over.
       *[other] { $count } more items are left over.
    }
orders_show_more = Show more ({ $count } to go)
orders_none_found = No order matches.
# Ends a hold.
orders_release = Release
orders_release_help = Add or correct the order's rows in the cargo first.
orders_on_show = Order { $order }
orders_own_sheet = Sheet for this order
# $pages is always more than 40.
orders_long_sheet = The sheet of all orders has about { $pages } pages. The packing list is much shorter, and also says what goes where.
# Button.
orders_long_sheet_all = All orders
orders_workbook = Excel
orders_csv = CSV

## Which sizes to stock

orders_stock_button = Sizes to stock
orders_stock_title = Which sizes should I stock?
orders_stock_by_cost = The best few of this load's sizes: those that take the most orders, at the least cost.
orders_stock_by_volume = The best few of this load's sizes: those that take the most orders, in the fewest and smallest cartons. Price the sizes to compare by cost.
orders_stock_working = Packing every order in every size…
orders_stock_none = None of these sizes takes any of the orders.
orders_size_count =
    { $count ->
        [one] { $count } size
       *[other] { $count } sizes
    }
orders_carton_volume = Carton volume
# $orders are their names.
orders_not_taken =
    { $count ->
        [one] Cannot take { $count } order: { $orders }
       *[other] Cannot take { $count } orders: { $orders }
    }
orders_use = Use
orders_use_sizes =
    { $count ->
        [one] Use { $count } size
       *[other] Use { $count } sizes
    }
orders_stock_enough = More sizes were found to gain nothing.
orders_stock_proof = Every figure comes from checked packings. Where a choice is only the best found, another may be slightly better.
orders_stock_held =
    { $count ->
        [one] { $count } order is on hold, and is not counted.
       *[other] { $count } orders are on hold, and are not counted.
    }
