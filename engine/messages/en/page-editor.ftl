### Editing a plan by hand, its versions, and the keyboard.

## Buttons and remarks

editor_a_part_of_the_page = A part of the page did not arrive.
editor_reload = Reload it to edit plans by hand.
editor_save_and_finish = Save and finish
editor_finish_editing = Finish editing
editor_move_turn_and_pin = Move, turn and pin pieces by hand (E)
# Button.
editor_edit = Edit
editor_earlier_plans_of_this_load = Earlier plans of this load (V)
# Button.
editor_versions = Versions
# For screen readers.
editor_keyboard_shortcuts = Keyboard shortcuts
editor_shortcuts_tooltip = Keyboard shortcuts (?)
editor_let_go_to_put = Let go to put it here. Esc cancels.
editor_too_little_support_here = Too little support here.
editor_no_room_here = No room here.
editor_let_go_to_take = Let go to take it out.
editor_would_break = Breaks a rule here: { $rules }.
editor_not_checked_yet = This edit is not checked yet.
editor_click_a_container_to_edit = Click a container to edit it.
editor_click_or_drag_a_piece = Click or drag a piece.
editor_selected = Selected: { $pieces }.
# For screen readers.
editor_editing = Editing
editor_put_one_back = Put one back
editor_put_back_one = Put back one
editor_put_back_all = Put back all { $name }
editor_put_back_as_many = Put back as many as fit
# Button.
editor_all = All
# For screen readers.
editor_tray = Tray
editor_drop_pieces_here = Drop pieces here.
editor_these_are_loaded_already = These are loaded already: the next plan keeps them, and puts nothing behind them
editor_pin_up_to_this_step = Pin up to this step
editor_count_aboard = { $count } aboard
editor_count_pinned = { $count } pinned
editor_removed_the_pins = Removed the pins.
editor_keeps_aboard =
    { $count ->
        [one] Plan keeps { $count } pinned piece in place, and loads the rest after what is aboard.
       *[other] Plan keeps { $count } pinned pieces in place, and loads the rest after what is aboard.
    }
# "Plan" is the button.
editor_keeps_pinned =
    { $count ->
        [one] Plan keeps { $count } pinned piece in place.
       *[other] Plan keeps { $count } pinned pieces in place.
    }
editor_pins_elsewhere = The plan on show does not have them there.
editor_some_pins_elsewhere = The plan on show does not have { $count } of them there.
# Button.
editor_remove_pins = Remove pins
editor_already_loading = Already loading?
editor_keep_this_plan_and_add = Keep this plan and add the rest
editor_new_container = A new { $name }
editor_this_is_the_only = This is the only container that the load may use. Raise “How many” in the equipment and plan again for more.
# For screen readers.
editor_edit_tools = Edit tools
# Label.
editor_undo_edit = Undo edit
# Keys.
editor_ctrl_z = Ctrl+Z
# Label.
editor_redo_edit = Redo edit
# Keys.
editor_ctrl_y = Ctrl+Y
# Label.
editor_select = Select
editor_the_whole_block = The whole block
editor_double_click_or_b = Double click, or B
editor_all_of_this_item = All of this item
editor_triple_click_or_a = Triple click, or A
editor_all_in_this_container = All in this container
editor_ctrl_a = Ctrl+A
editor_turn = Turn
editor_a_quarter_turn_on_the_spot = A quarter turn on the spot (R)
editor_tip = Tip
editor_lay_on_another_side = Lay on another side (Shift+R)
editor_take_out = Take out
editor_to_the_tray_del = To the tray (Del)
editor_unpin = Unpin
editor_pin = Pin
editor_pinned_pieces_stay_in_place = Pinned pieces stay in place when you plan again (K)
# Label.
editor_move_to = Move to
# Button.
editor_discard = Discard
editor_as_a_new_version = As a new version (Ctrl+S)
# Button.
editor_save = Save
editor_pins_do_not_convert = These places are in { $unit } and do not convert exactly. Switch the units back to pin them.
editor_another_plan_is_on_its_way = Another plan is on its way, so this one cannot be edited now.
editor_this_is_an_earlier = This is an earlier version. Restore it to edit it.
# Ends what an edit did with a full stop.
editor_done = { $edit }.
editor_discarded_with_pins =
    { $count ->
        [one] Discarded the edits, and { $count } pin that the saved plan does not keep
       *[other] Discarded the edits, and { $count } pins that the saved plan does not keep
    }
editor_discarded_the_edits = Discarded the edits
editor_someone_has_made_a_newer = Someone has made a newer plan. Save again to put yours first; theirs stays under Versions.
editor_saved_as_a_new = Saved as a new version.
editor_not_saved = The edits are not saved.
editor_not_saved_yet = The edits are not saved yet. Press Save.
editor_your_edits_could_not = Your edits could not be saved first.

## What an edit did, or why it is refused. $pieces is such as "Sofa", "3 × Sofa" or "7 pieces"

edit_pinned_pieces_stay_where = Pinned pieces stay where they are. Unpin them first.
edit_no_room = There is no room for { $pieces } there.
edit_moved = Moved { $pieces }
edit_no_further = { $pieces } can go no further that way.
edit_nudged = Nudged { $pieces }
edit_may_not_turn =
    { $how ->
        [tip] The rules of { $pieces } allow no tipping over.
       *[turn] The rules of { $pieces } allow no turning.
    }
edit_no_room_to_turn =
    { $how ->
        [tip] There is no room to tip { $pieces } here.
       *[turn] There is no room to turn { $pieces } here.
    }
edit_turned = Turned { $pieces }
edit_tipped = Tipped { $pieces }
edit_took_out = Took out { $pieces }
edit_no_more_containers_of_that_type = No more containers of that type may be used.
edit_no_place = No free place for { $name } was found in this container.
edit_put_back_some = Put back { $pieces }; no place was found for { $count } more
edit_put_back = Put back { $pieces }
edit_that_is_the_container = That is the container that they are in.
edit_place_for_some =
    { $count ->
        [one] A free place was found there for only { $found } of the { $count } piece.
       *[other] A free place was found there for only { $found } of the { $count } pieces.
    }
edit_no_place_there = No free place was found there for { $pieces }.
edit_moved_to = Moved { $pieces } to container { $number }
edit_pinned_with_supports =
    { $count ->
        [one] Pinned { $pieces } and { $count } piece underneath
       *[other] Pinned { $pieces } and { $count } pieces underneath
    }
edit_pinned = Pinned { $pieces }
# $pinned is edit_pinned or edit_pinned_with_supports.
edit_pinned_like_others = { $pinned }, as already aboard like the other pins
edit_pinned_aboard_and_unpinned =
    { $count ->
        [one] Pinned { $pieces } as already aboard, and unpinned { $count } piece of later steps
       *[other] Pinned { $pieces } as already aboard, and unpinned { $count } pieces of later steps
    }
edit_pinned_aboard = Pinned { $pieces } as already aboard
edit_nothing_of_this_is_pinned = Nothing of this is pinned.
edit_unpinned = Unpinned { $pieces }
edit_pinned_all_that_is_loaded = Pinned all that is loaded
edit_undone = Undone: { $edit }
edit_redone = Redone: { $edit }

## A broken rule in a few words, as a label at the piece

broken_behind_what_is_aboard = Behind what is aboard
broken_sticks_out = Sticks out
broken_in_the_clearance = In the clearance
broken_too_large_for_the_door = Too large for the door
broken_would_tip_over = Would tip over
broken_too_heavy_for_the_floor = Too heavy for the floor
broken_floor_only = Floor only
broken_no_way_for_the_forklift = No way for the forklift
broken_needs_a_gap = Needs a gap
broken_dangerous_goods_are_blocked = Dangerous goods are blocked
broken_too_heavy_on_top = Too heavy on top
broken_too_many_on_top = Too many on top
broken_bears_too_much = Bears too much
broken_stacked_too_high = Stacked too high
broken_too_little_support = Too little support
broken_nothing_may_go_on_top = Nothing may go on top
broken_on_an_obstacle = On an obstacle
broken_out_of_order = Out of order
broken_overlaps = Overlaps
broken_only_with_its_own = Only with its own kind
broken_out_of_reach = Out of reach
broken_wrong_way_up = Wrong way up
broken_hazard_classes_conflict = Hazard classes conflict
broken_in_a_sloped_wall = In a sloped wall
broken_crushes_the_stack = Crushes the stack
broken_blocked_by_a_later = Blocked by a later stop
broken_outside_its_zone = Outside its zone

## Versions

versions_planned = Planned
versions_edited_by_hand = Edited by hand
versions_filled_up = Filled up
versions_planning_failed = Planning failed
versions_no_plan = No plan
versions_pieces_in =
    { $count ->
        [one] { $count } piece in { $equipment }
       *[other] { $count } pieces in { $equipment }
    }
versions_chosen_alternative = Chosen alternative
versions_latest = Latest
versions_breaks_a_rule = Breaks a rule
# Button.
versions_show = Show
# Button.
versions_restore = Restore
# Button.
versions_newer = Newer
# Button.
versions_older = Older
# Title or tooltip.
versions_versions = Versions
versions_restoring_one_makes_a_copy = Restoring one makes a copy of it the latest, so none is lost.
# For screen readers.
versions_version = Version
versions_links_and_the_list = Links and the list of loads still show the plan from before this search.
versions_someone_has_made_a_newer = Someone has made a newer plan, which links now show. Save to put yours first, or Discard to see theirs.
versions_this_is_an_alternative = This is an alternative. Links show the plan that an editor chose.
versions_this_is_an_earlier = This is an earlier version.
# Button.
versions_restore_it = Restore it
versions_back_to_the_latest = Back to the latest
versions_pins_removed =
    { $count ->
        [one] Removed { $count } pin that this plan does not keep.
       *[other] Removed { $count } pins that this plan does not keep.
    }
versions_pins_brought_back =
    { $count ->
        [one] Brought back { $count } pin that it was planned with.
       *[other] Brought back { $count } pins that it was planned with.
    }
versions_someone_has_just_changed = Someone has just changed this load. Look at it, then try again.
versions_nothing_was_undone = Nothing was undone.
versions_restored_that_version = Restored that version.
versions_its_cargo_and_equipment = Its cargo and equipment came back with it.
versions_chose_another_plan = Chose another plan.
versions_that_plan_was_not = That plan was not chosen.

## Keyboard shortcuts

shortcuts_plan = Plan
shortcuts_paste_a_packing_list = Paste a packing list
shortcuts_edit_by_hand_or_save = Edit by hand, or save and finish
shortcuts_versions = Versions
shortcuts_this_list = This list
shortcuts_add_a_piece_or_leave = Add a piece, or leave it out
shortcuts_next_or_previous_piece = Next or previous piece
shortcuts_the_whole_block = The whole block
shortcuts_all_of_this_item = All of this item
shortcuts_all_in_this_container = All in this container
shortcuts_select_nothing_or_cancel = Select nothing, or cancel a drag
shortcuts_nudge = Nudge
shortcuts_slide_all_the_way = Slide all the way, then hop on
shortcuts_drag_without_snapping = Drag without snapping
shortcuts_turn = Turn
shortcuts_tip_over = Tip over
shortcuts_take_out = Take out
shortcuts_pin_or_unpin = Pin or unpin
shortcuts_undo = Undo
shortcuts_redo = Redo
shortcuts_save_as_a_new = Save as a new version
shortcuts_or = or
# Title or tooltip.
shortcuts_keyboard_shortcuts = Keyboard shortcuts
shortcuts_letters_work_while_you = Letters work while you are not typing in a field.
# For screen readers.
shortcuts_shortcuts = Shortcuts
shortcuts_group_planning = Planning
shortcuts_group_viewing = Viewing
shortcuts_group_selecting = Selecting
shortcuts_group_editing = Editing
shortcuts_turn_the_view_while = Turn the view, while it has the focus
shortcuts_zoom_while_the_view = Zoom, while the view has the focus
shortcuts_step_through_the_loading = Step through the loading
shortcuts_previous_step = Previous step
shortcuts_next_step = Next step
shortcuts_play_or_pause_the_steps = Play or pause the steps
shortcuts_labels = Labels
shortcuts_measures = Measures
shortcuts_cut_plane = Cut plane
shortcuts_view_3d = 3D view
shortcuts_view_side = Side view
shortcuts_view_top = Top view
shortcuts_view_door = Door view

## What is printed on a key

key_alt = Alt
key_backspace = Backspace
key_click = Click
key_delete = Del
key_drag = Drag
key_enter = Enter
key_escape = Esc
key_shift = Shift
key_space = Space
key_ctrl = Ctrl
