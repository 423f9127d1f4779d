### What a loader reads of each step, on the sheet and in dock mode. Keep it short.
### Distances and weights come as text with their unit, such as "1.20 m". A wall is a slice of the load across the container.

## Joints

# Between short notes, as in "4 across, 6 high".
sheet_separator = { ", " }
# A stretch, or a run of numbers: "1.20 to 2.40 m", "1 to 4".
sheet_span = { $start } to { $end }
# Two ways in: "from the side or from above".
sheet_either = { $first } or { $second }

## A step's heading

sheet_step_title =
    { $of ->
        [deck] { $deck }, wall { $first }
        [layers] Layer { $first }
       *[walls] Wall { $first }
    }
sheet_steps_title =
    { $of ->
        [deck] { $deck }, walls { $first } to { $last }
        [layers] Layers { $first } to { $last }
       *[walls] Walls { $first } to { $last }
    }
sheet_pieces =
    { $count ->
        [one] { $count } piece
       *[other] { $count } pieces
    }
sheet_step_built_together =
    { $count ->
        [one] { $count } piece, all blocks built together, wall by wall
       *[other] { $count } pieces, all blocks built together, wall by wall
    }
# $repeats walls or layers, always two or more.
sheet_step_alike =
    { $count ->
        [one] { $repeats } alike, { $count } piece in each
       *[other] { $repeats } alike, { $count } pieces in each
    }
# $step is one of the three messages above.
sheet_step_progress = { $step }; { $loaded } of { $total } loaded after this
sheet_step_already_loaded = { $step }; already loaded
sheet_step_aboard = ABOARD
sheet_step_second_view = From above, door to the right
# For equipment without a door at its rear.
sheet_step_second_view_open = From above, rear to the right
# Heads the blocks of several walls that are alike.
sheet_step_first_of_them = In the first of them

## How the pieces of a block stand. $count is always two or more.

sheet_block_across = { $count } across
sheet_block_high = { $count } high
sheet_block_deep = { $count } deep
sheet_block_apart = { $gap } apart
# One in the other, like buckets.
sheet_block_nested = nested
# Of drums and rolls.
sheet_block_lying_across = lying, ends to the sides
sheet_block_lying_along = lying, end forward
# Wedged against rolling.
sheet_block_chocked = chocked
sheet_block_on_end = on end
sheet_block_each_wide = each { $width } wide
sheet_block_flat = laid flat
sheet_block_on_side = on its side
sheet_block_long_side_forward = long side forward
sheet_block_long_side_across = long side across
sheet_block_hazard = DANGEROUS GOODS
sheet_block_aboard = already aboard

## Where a block stands, in place of a distance from the left or a height

sheet_at_over_the_edge = { $distance } over the edge
sheet_at_left_wall = left wall
sheet_at_right_wall = right wall
sheet_at_left_edge = left edge
sheet_at_right_edge = right edge
sheet_at_floor = floor
# The top of an empty pallet.
sheet_at_deck = deck

## How to handle an item

# The delivery stop at which it is unloaded.
sheet_note_stop = stop { $stop }
sheet_note_by =
    { $handling ->
        [crane] by crane
       *[forklift] by forklift
    }
sheet_note_fragile = fragile
sheet_note_no_top = do not stack
sheet_note_floor_only = floor only
sheet_note_layers_above =
    { $count ->
        [one] at most { $count } layer above
       *[other] at most { $count } layers above
    }
sheet_note_load_on_top = at most { $weight } on top
sheet_note_own_kind = stack only with its own kind
sheet_note_stack_height = stack at most { $height } high
sheet_note_gap = { $gap } gap
sheet_note_upright = this way up
# The planner's own class of goods, such as "food".
sheet_note_class = class { $class }

## When a means of securing goes in

sheet_when_first = First
sheet_when_before = Before wall { $wall }
sheet_when_from = From wall { $wall } on
sheet_when_after = After wall { $wall }
sheet_when_and_what = { $when }. { $instruction }
