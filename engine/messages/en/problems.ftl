### Why a job or a plan cannot be read. Each sentence follows the path of its field.
### $value, $name and $id are what the document holds, shortened and in quotes.

## The text

empty_document = the document is empty
not_json = not valid JSON at line { NUMBER($line, useGrouping: 0) }, column { NUMBER($column, useGrouping: 0) }: { $detail }
not_json_in_line = not valid JSON at column { NUMBER($column, useGrouping: 0) }: { $detail }
not_utf8 = this is not UTF-8 text; save the file as UTF-8
line_not_utf8 = line { NUMBER($line, useGrouping: 0) } is not UTF-8 text; save the file as UTF-8
nested_too_deeply = the JSON is nested too deeply
too_many_digits = the JSON holds a number with too many digits
field_given_twice = the field { $name } is given twice in one object

## One field

document_not_an_object = the document must be an object, not { $value }
not_an_object = must be an object, not { $value }
not_a_list = must be a list, not { $value }
not_a_number = must be a number, not { $value }
not_a_whole_number = must be a whole number, not { $value }
not_a_flag = must be true or false, not { $value }
not_a_text = must be text in quotes, not { $value }
not_a_colour = must look like #1a7f64, not { $value }
not_a_choice = must be one of { $choices }; not { $value }
not_a_list_of_choices = must list one or more of { $choices }
not_a_rotation = must be "fixed", "upright", "any", or a list of "length", "width" and "height"
not_a_pair = must be two different classes, such as ["food", "toxic"]
not_an_index = must be the index of one of the container's { $count } placements, counted from 0; not { $value }
field_required = is required
field_unknown = is not a known field
field_misspelt = is not a known field; did you mean "{ $known }"?
number_negative = must be zero or more
number_not_above_zero = must be above zero
number_too_small = must be at least { NUMBER($least, maximumFractionDigits: 6) }
number_too_large = must be at most { $most }
text_empty = must not be empty
text_too_long = must be at most { $most } characters long
text_unprintable = holds a character that is not text
list_empty = must have at least one entry
list_too_long = has { $count } entries; the limit is { $most }

## Fields that do not go together

id_used_twice = { $id } is used twice; ids must be unique
id_taken = { $id } is already the id of an item or of another pallet
no_such_item = the job has no item { $id }
no_such_container = the job has no container { $id }
no_such_pallet = the job has no pallet { $id }
not_a_hazard_class = must be a hazard class with its division, such as 3, 2.1, 1.4S or 6.1 (8), not { $value }
not_a_un_number = must be four digits, such as 1263, not { $value }
hazard_class_missing = is required, since the item has a UN number
cost_missing = is required, since another container has a cost
clearance_fills_container = leaves no room for cargo
nesting_too_deep = must be less than the height
axis_against_extents = must be { $axis } for a cylinder with these extents
one_axle = must have two entries, the front one first
axles_out_of_order = must be greater than the front axle's
front_axle_slides = must be 0; only the rear axle can slide
slide_step_too_fine = must divide the slide into at most { $most } steps
axles_of_deck_and_container = must be left out, since the container as a whole has axles
deck_outside = takes the deck beyond the container's size, which must reach around all decks
decks_overlap = makes this deck overlap deck { $other }
needs_open_top = needs equipment that is loaded from above
needs_open_sides = needs equipment that is loaded from the sides or from above
overhang_through_wall = needs the wall there to have no strength, since cargo cannot stick out through a wall
overhang_too_long = must be at most half the length of the floor
slopes_with_decks = cannot be given together with decks or an overhang
slope_given_twice = names a corner that another slope has cut off already
slopes_too_large = leaves no floor, or runs into another slope
least_load_above_most = must not be above max_load
height_limit_within_deck = must be above the deck's height, which it includes
overhang_too_wide = must be at most a quarter of the pallet's shorter side
deck_of_other_size = has other measures than pallet { $id }
too_many_pieces = takes the job past the limit of { $most } pieces
max_could_be_too_many = "max" could pass the limit of { $most } pieces; give a number
too_many_cartons = come to { $count } cartons; the limit is { $most }
pins_past_count = uses { NUMBER($used, useGrouping: 0) } of container { $id }, whose count is { NUMBER($count, useGrouping: 0) }
pins_past_quantity = holds { NUMBER($pieces, useGrouping: 0) } pieces of item { $id }, whose quantity is { NUMBER($quantity, useGrouping: 0) }
pin_off_pallet = holds item { $id } loose, but it must be on a pallet
not_in_this_plan = must be at most { NUMBER($most, useGrouping: 0) } for this plan

## Catalogs

not_of_an_article = belongs to a line of a load, not to an article
code_used_twice = is also the code of { $other }
too_many_articles = would take the catalog past the limit of { $most } articles
