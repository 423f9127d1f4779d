### The page that a link opens, and dock mode. Its readers are loaders, often with a phone in one hand.

## Cautions above the plan: a headline, and advice

caution_do_not_load_as_shown = Do not load as shown.
caution_this_plan_was_edited = This plan was edited by hand and breaks a rule.
caution_a_quote_not_for_loading = A quote, not for loading.
caution_it_leaves_out_the_rules = It leaves out the rules of the dock and the trip.
caution_not_secured = Not secured.
caution_some_cargo_cannot_be_held = Some cargo cannot be held as it stands. Ask before loading.
caution_out_of_date = Out of date.
caution_the_load_has_changed = The load has changed since this plan. Ask before loading.
caution_this_is_a_new = This is a new plan.
caution_check_it_against_anything = Check it against anything that is loaded already.

## The page

shared_metric = Metric
shared_imperial = Imperial
# Link.
shared_loading_sheet = Loading sheet
# Link.
shared_dock_mode = Dock mode
# Label.
shared_settings = Settings
# Label.
shared_units = Units
# Button.
shared_look_again = Look again
# For screen readers.
shared_answer = Answer
# $time is a date with a time of day.
shared_edited_on = Edited by hand on { $time }.
shared_planned_on = Planned on { $time }.
shared_works_until = This link works until { $time }.
# For screen readers.
shared_plan = Plan
shared_it_has_expired_or_was = It has expired or was withdrawn, or its address is incomplete. Ask its sender for a new one.
shared_this_link_no_longer = This link no longer works
shared_the_load_could_not = The load could not be opened
shared_no_plan_yet = No plan yet
shared_this_link_will_show = This link will show the plan as soon as there is one.
# Heading.
shared_loading_steps = Loading steps
shared_the_plan_has_changed = The plan has changed.

## Dock mode

dock_from_the_door = From the door
dock_from_the_rear = From the rear
dock_from_above_front_at_the_top = From above, front at the top
# A block is a stack of like pieces.
dock_blocks =
    { $count ->
        [one] { $count } block
       *[other] { $count } blocks
    }
dock_already_aboard = Already aboard
dock_step_picture = { $step }, with its blocks numbered
dock_where_this_step_stands = Where this step stands in the load
dock_front = Front
# Heading.
dock_not_loaded = Not loaded
dock_more_items =
    { $count ->
        [one] and { $count } more item
       *[other] and { $count } more items
    }
dock_container_loaded_but =
    { $count ->
        [one] Container { $number } is loaded, with { $count } piece left over
       *[other] Container { $number } is loaded, with { $count } pieces left over
    }
dock_container_loaded = Container { $number } is loaded
dock_loaded_but =
    { $count ->
        [one] Loaded, with { $count } piece left over
       *[other] Loaded, with { $count } pieces left over
    }
dock_complete = Loading is complete
dock_for_driver = For the driver, after stop { $stop }
dock_before_you_start = Before you start
dock_have_ready_for_securing = Have ready for securing
# For screen readers.
dock_container = Container
# For screen readers.
dock_step = Step
dock_step_of = Step { $number } of { $count }
# Choice in a list.
dock_loaded = Loaded
dock_title = { $name }: dock mode
dock_leave_dock_mode = Leave dock mode
# Button: to the step before.
dock_back = Back
# Link.
dock_finish = Finish
dock_next_container = Next container
dock_next = Next
