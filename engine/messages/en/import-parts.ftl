### Importing a packing list: the names and phrases that the other import-*.ftl files use.

## Naming a part of the list

# In every sentence that refers to this message, $rows is a list such as "4, 7 and 9" and $row_count is how many rows
# it names. Where "row" needs another case or an article, write such a selector into that sentence instead.
import_rows =
    { $row_count ->
        [one] row { $rows }
       *[other] rows { $rows }
    }
# One entry of $rows.
import_row_span = { $first } to { $last }
# A $column in any sentence is its heading in quotes or, where it has none, this.
import_column = column { $letter }
import_page = page { $number }
# Words from the list. $text, $cell, $code, $names and $words in other sentences come in these quotes.
import_quoted = “{ $text }”
import_verbatim = { $text }
import_number = { NUMBER($value, useGrouping: 0) }
import_size = { $length } × { $width } × { $height }
# $unit is a symbol such as cm or kg.
import_unit =
    { $unit ->
        [short-ton] short-ton
       *[other] { $unit }
    }
import_amount = { $value } { import_unit }

## Setting two things side by side

import_sentences = { $first } { $second }
import_comma = { $first }, { $second }
import_semicolon = { $first }; { $second }
# $place is the name of a sheet, or the path of a field.
import_in_place = { $place }: { $sentence }

## Handling rules. They are listed after "is read as:".

import_rule_no_top = nothing on top
import_rule_stackable = stackable
import_rule_floor_only = floor only
import_rule_own_kind = only with its own kind
import_rule_fragile = fragile
import_rule_upright = keep upright
import_rule_may_tilt = may tilt
import_rule_no_turn = do not turn
import_rule_may_turn = may turn
# The number of pieces in a stack.
import_rule_layers = at most { $count } high
import_rule_load = at most { $weight } kg on top
import_rule_hazard = dangerous goods of class { $hazard_class }
import_rule_handling =
    { $means ->
        [forklift] loaded by forklift
        [crane] loaded by crane
       *[hand] loaded by hand
    }

## Headings of the table that is made from running text

import_heading_size = Size
import_heading_weight_each = Weight each
import_heading_total_weight = Total weight
import_heading_weight = Weight
import_heading_volume = Volume
import_heading_handling = Handling

## What a column can be taken for

# Within a sentence, after a colon or in a list.
import_taken_for =
    { $role ->
        [name] name
        [length] length
        [width] width
        [height] height
        [size] size, l × w × h
        [footprint] footprint, l × w
        [diameter] diameter
        [quantity] quantity
        [weight] weight of one piece
        [row_weight] weight of the row
        [max_load] weight on top
        [max_layers] layers in a stack
        [max_layers_above] layers on top
       *[other] weight
    }

## The same, as entries of the menu over each column. "Inches over" are the 6 of 5 ft 6 in.

import_role_name = Name
import_role_id = Id or code
import_role_ref = Reference
import_role_length = Length
import_role_width = Width
import_role_height = Height
import_role_length_inches = Length, inches over
import_role_width_inches = Width, inches over
import_role_height_inches = Height, inches over
import_role_size = Size, L × W × H
import_role_footprint = Footprint, L × W
import_role_diameter = Diameter
import_role_quantity = Quantity
import_role_numbers = Carton numbers
import_role_last_number = Last carton number
import_role_articles = Articles inside
import_role_per_package = Articles per package
import_role_packages_each = Cartons per article
import_role_weight = Weight of one piece
import_role_row_weight = Weight of the row
import_role_volume = Volume, as a check
import_role_length_unit = Unit of length
import_role_weight_unit = Unit of weight
import_role_stackable = Stackable
import_role_no_top = Nothing on top
import_role_floor_only = Floor only
import_role_fragile = Fragile
import_role_upright = Keep upright
import_role_may_tilt = May tilt
import_role_may_turn = May turn
import_role_no_turn = Do not turn
import_role_rotation = Rotation
import_role_forced_rotation = Forced orientation
import_role_handling = Loaded by
import_role_by_forklift = Needs a forklift
import_role_by_crane = Needs a crane
import_role_max_layers = Layers in a stack
import_role_max_layers_above = Layers on top
import_role_max_load = Weight on top
import_role_own_kind_only = Own kind only
import_role_max_stack_height = Stack height
import_role_nesting = Nesting depth
import_role_gap = Gap
import_role_priority = Priority
import_role_stop = Stop
import_role_group = Group
import_role_class = Goods class
import_role_hazard_class = Hazard class
import_role_un_number = UN number
import_role_apart = Keep apart from
import_role_shape = Shape
import_role_color = Colour
import_role_remarks = Handling remarks
