### The planner's dialogs.

## Any dialog

# For screen readers.
dialog_close = Close
# Button.
dialog_done = Done

## Adding a load's items to a catalog

to_catalog_articles = Articles
# $stored is such as "Added 3 articles".
to_catalog_stored = { $stored } in “{ $name }”.
to_catalog_type_a_code_as_a_rows = Type a code as a row's name to fill that row.
to_catalog_add =
    { $count ->
        [one] Add { $count } article
       *[other] Add { $count } articles
    }
to_catalog_measures_weight_colour_and_handling = Measures, weight, colour and handling rules are kept. An article with the same code is replaced.
to_catalog_add_to_a_catalog = Add to a catalog
# Label.
to_catalog_catalog = Catalog
to_catalog_a_new_catalog = A new catalog
# Label.
to_catalog_its_name = Its name
# Heading.
to_catalog_codes = Codes
to_catalog_a_row_without_a_code = A row without a code is left out.
to_catalog_replaces = Replaces { $name }, { $size }
to_catalog_code_of = Code of { $name }
to_catalog_more_rows =
    { $count ->
        [one] And { $count } more row, coded in the same way.
       *[other] And { $count } more rows, coded in the same way.
    }

## Two people have edited one load

conflict_take_theirs = Take theirs
conflict_go_on_with_their = Go on with their version. Yours is kept as a copy.
conflict_keep_mine = Keep mine
conflict_go_on_with_your = Go on with your version. Theirs is kept as a copy.
conflict_save_mine_as_a_copy = Save mine as a copy
conflict_go_on_in_a_new = Go on in a new load, and leave this one to them.
conflict_saved_by = { $who } saved it on { $time }, while you were editing.
conflict_saved_by_someone = Someone saved it on { $time }, while you were editing.
conflict_this_load_has_two = This load has two versions
# Each is such as "2 items, 730 pieces".
conflict_extents = Theirs has { $theirs }. Yours has { $yours }, and is not saved yet.

## Work that cannot be saved

# Button.
unsaved_decide_later = Decide later
lost_access_sign_in = Sign in
lost_access_you_come_back_to_this_load = You come back to this load, with your edits.
lost_access_restore_the_load = Restore the load
lost_access_it_comes_back_with_its_plans = It comes back with its plans and links, and your edits.
lost_access_save_as_a_new = Save as a new load
lost_access_go_on_in_a_copy = Go on in a copy of what is on this page.
lost_access_save_in_my_own = Save in my own workspace
lost_access_discard_my_edits = Discard my edits
lost_access_show_the_load_as_it_is_stored = Show the load as it is stored.
lost_access_the_stored_load_is_as_you = The stored load is as you last saved it.
lost_access_without_an_account_that_session = Without an account, that session was the only key to the stored load.
lost_access_it_stays_under_loads = It stays under Loads, Deleted, for 30 days.
lost_access_the_stored_load_stays = The stored load stays with that team.
lost_access_its_owner_can_make = Its owner can make you an editor again.
lost_access_your_latest_edits_are_not = Your latest edits are not saved. They are kept in this browser for 30 days.

## A container's limits

container_rules_saved = Saved “{ $name }” under Containers.
container_rules_every_load_can_now = Every load can now use it.
container_rules_reset_to_standard = Reset to standard
container_rules_save_as_my_own = Save as my own
container_rules_limits_for_this_load = Limits for this load

## Choosing equipment

# For screen readers.
picker_search_equipment = Search equipment
picker_search_such_as_40 = Search, such as 40 flat rack, reefer or LD3
picker_no_match = Nothing matches “{ $query }”. A custom size can be anything.
# Button.
picker_custom_size = Custom size
# Title or tooltip.
picker_choose_equipment = Choose equipment
picker_tick_what_you_can = Tick what you can book. The plan takes the fewest containers, or with prices the cheapest mix. Open equipment gets only what no closed type takes.
# Title or tooltip.
picker_equipment_types = Equipment types
picker_custom_sizes = Custom sizes

## An item's rules

# Heading.
item_rules_on_pallets = On pallets
item_rules_pallet_sizes_and_limits = Pallet sizes and limits
item_rules_choose_a_pallet = Choose a pallet
# Button.
item_rules_duplicate_row = Duplicate row
# Button.
item_rules_remove_row = Remove row
item_rules_about = Rules for each piece of row { $row }

## A load's rules

# Heading.
load_rules_keep_apart = Keep apart
load_rules_ticked_goods_classes_never = Ticked goods classes never share a container.
load_rules_give_two_rows_different = Give two rows different classes, under their rules, to choose them here.
load_rules_first_classes = The first { $count } classes are offered.
load_rules_the_load_is_secured = The load is secured for this trip. A sea trip includes the road to the port.
load_rules_no_securing = No securing
load_rules_mix_freely = Mix freely
# Heading.
load_rules_the_trip = The trip
load_rules_securing_balance_stack_strength = Securing, balance, stack strength, reach and forklift room, where this load has none
load_rules_add_the_recommended_rules = Add the recommended rules
# Title or tooltip.
load_rules_load_rules = Load rules
load_rules_these_hold_for_all = These hold for all cargo of this load

## Links to a load

share_never = Never
share_after_a_day = After a day
share_after_a_week = After a week
share_after_30_days = After 30 days
share_after_90_days = After 90 days
# For screen readers.
share_link = Link
share_copied = Copied
share_copy = Copy
# $time is a date with a time of day.
share_expires_at = Expires { $time }
share_never_expires = Never expires
share_shows_costs = Shows costs
# Link.
share_open = Open
# Button.
share_revoke = Revoke
share_a_link_was_revoked = A link was revoked.
share_expired_at = A link expired { $time }.
# Label.
share_expires = Expires
share_show_costs = Show costs
share_make_a_link = Make a link
share_the_link_shows_the_latest = The link shows the latest plan, not the earlier version that is on show.
share_the_link_shows_the_chosen = The link shows the chosen plan, not the alternative that is on show.
share_the_link_shows_the_new = The link shows the new plan once the search has ended.
share_this_load_has_no = This load has no plan yet. The link shows one as soon as it is planned.
share_the_last_search_ended = The last search ended without a plan. The link shows the plan before it, if there is one.
share_the_plan_breaks_a_rule = The plan breaks a rule, and the link says so.
share_the_plan_is_out = The plan is out of date, and the link says so until you plan again.
share_loopback = <0>This link opens only on this computer,</0> not on a phone. To reach others on your network, start Packweb with <1>{ $command }</1>, and open it at the address that it prints for colleagues. Until then, send the loading sheet.
share_anyone_with_the_link = Anyone with the link sees the latest plan, its loading steps and its sheet. They need no account, and cannot change the plan.
share_share_this_load = Share this load
share_an_editor_of_this_workspace = An editor of this workspace can make and revoke links.
# Heading.
share_links = Links
share_no_link_to_this_load = No link to this load works at present.
