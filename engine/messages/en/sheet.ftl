### The sentences of the loading sheet, its steps and the workbook. Positions come as text, read as on a tape.

## The bar on every page

sheet_alarm_faults =
    DO NOT LOAD AS SHOWN: this plan was edited by hand and has { $count } { $count ->
        [one] fault
       *[other] faults
    }
sheet_alarm_quote = QUOTE ONLY, NOT FOR LOADING: planned without balance, handling or securing
sheet_alarm_unsecured = DO NOT SHIP AS SHOWN: some cargo cannot be secured

## A container's first page

# “Faults” is sheet_heading_faults.
sheet_first_fault = Broken rule: { $fault }. The page “Faults” lists all.
# $count is always two or more.
sheet_load_alike =
    { $kind ->
        [pallet] Load { $count } pallets exactly like this: { $numbers }.
        [carton] Load { $count } cartons exactly like this: { $numbers }.
        [vehicle] Load { $count } vehicles exactly like this: { $numbers }.
       *[container] Load { $count } containers exactly like this: { $numbers }.
    }
sheet_build_pallets_first = Build the pallets first. Each kind has its own page further on.
sheet_not_loaded =
    Not loaded: { $count } { $count ->
        [one] piece
       *[other] pieces
    }, listed at the end of this sheet.
sheet_without_walls = The shipment is too large to print wall by wall. A sheet for one container has those pages.
sheet_without_layers = There are too many pallets to print each layer by layer.
sheet_as_outline = The load has too many blocks to draw, so the views show only its outline.
sheet_cut_short = This sheet has no room for the pages of every container and pallet. Those without a page below are on the sheet for one container, and in the workbook.
sheet_standoff = Start { $distance } from the front wall, not against it.
sheet_obstacles = The dark boxes are fixed parts, such as wheel arches. Nothing rests on them.
sheet_aboard =
    { $count ->
        [one] One piece is already aboard. It is drawn in white.
       *[other] { $count } pieces are already aboard. They are drawn in white.
    }
sheet_see_securing = Read the securing plan on the next page before you start.
sheet_no_means_needed = The load needs no securing beyond being stowed tightly as shown.
sheet_how_to_read =
    { $by ->
        [walls] Work from the front wall to the door, and from the floor up. Left is as seen from the door.
        [open] Work from the front to the rear, and from the floor up. Left is as seen from the rear.
       *[layers] Work layer by layer. Left is as seen when facing the front.
    } Long side forward: it runs along the length.

sheet_way_in =
    { $way ->
        [from_side] from the side
        [from_above] from above
       *[rear] from the rear
    }
sheet_see_decks = { $decks } follow on pages of their own. There, distances count from the front and the floor of each.
sheet_see_deck = { $decks } follows on pages of its own. There, distances count from its own front and floor.
sheet_breakbulk = { $count } { $count ->
        [one] piece fits
       *[other] pieces fit
    } none of this load's equipment. As breakbulk that is { $tons } revenue tons, by each piece's weight or measure, whichever is more.
sheet_hazard =
    { $un_number ->
        [none] DANGEROUS GOODS class { $class }
       *[other] DANGEROUS GOODS class { $class } UN { $un_number }
    }

## Left over

sheet_reason_with_advice = { $reason }. { $advice }
sheet_all_taken_out = Taken out by hand.
sheet_some_taken_out = { $count } taken out by hand. The rest: { $reason }

## Steps

sheet_steps_key =
    Seen { $by ->
        [walls] from the door
        [open] from the rear
       *[layers] from above, with the front at the top
    }. New pieces are shaded, and numbered in loading order within each step. Others are faint.
sheet_steps_in_tables = This load has too many steps to draw. Its blocks are listed wall by wall, in loading order.
sheet_too_many_blocks = This load has too many different blocks to print them all. The workbook lists every piece in loading order.

## Securing

sheet_securing_key = Hatched: dunnage or a net. Grey bars: braces, as a sketch; the text has their true numbers. Dashed bands: straps. Black: bedding.
sheet_carry_on =
    Carry the { $kind ->
        [dunnage] dunnage
       *[brace] bracing
    } on along these pieces.
sheet_strap_now =
    Now put on { $count ->
        [one] the strap
       *[other] the { $count } straps
    } at { $places } from the front.
sheet_lay_straps =
    Lay { $count ->
        [one] one strap
       *[other] { $count } straps
    } across the floor at { $places } from the front. The cargo goes on top, and the half loops are closed after it.
sheet_nothing_to_resecure = Nothing needs securing again.
# “Faults” is workbook_sheet_faults.
sheet_alarm_lists_faults = { $alarm }. The sheet Faults lists them.
