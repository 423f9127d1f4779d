### The planner's frame: its top bar, menus, downloads, examples and the Plan button.

## Opening a page

# Link.
opening_packweb = Opening Packweb…
opening_needs_javascript = It needs JavaScript.
# For search engines.
opening_description = Plan how cargo fits into containers and trucks.
opening_try_again = Try again
opening_that_load_was_deleted = That load was deleted, or is not yours to see.
opening_this_is_a_new = This is a new one.
opening_your_unsaved_edits_are_kept = Your unsaved edits are kept in this browser, and come back with it.
opening_sign_in = Sign in
opening_that_load_was_deleted_or_you = That load was deleted, or you must sign in to see it.

## Menus

menu_loads = Loads
menu_containers = Containers
menu_catalogs = Catalogs
menu_start_a_new_load = Start a new load
# For screen readers.
menu_sections = Sections
menu_role =
    { $role ->
        [owner] owner
        [editor] editor
       *[viewer] viewer
    }
menu_account_and_api_keys = Account and API keys
menu_team_and_workspaces = Team and workspaces
menu_team = Team
menu_sign_out = Sign out
menu_sign_up = Sign up
menu_keeps_what_you_have = Keeps what you have made, on every device
menu_sign_in = Sign in
menu_viewer_in = You are a viewer in { $name }
menu_view_only = View only
# Label.
menu_menu = Menu
theme_system = System
theme_light = Light
theme_dark = Dark
# Label.
theme_theme = Theme

## The top bar

top_bar_choose_what_to_do = Choose what to do
top_bar_choose_a_version = Choose a version
top_bar_not_saved = Not saved.
top_bar_not_saved_the_server = Not saved. The server cannot be reached.
top_bar_the_server_cannot_be_reached = The server cannot be reached. Others may have changed this load since.
top_bar_without_an_account_your = Without an account, your loads are kept for this browser only
top_bar_sign_up_to_keep = Sign up to keep it
top_bar_saved = Saved
top_bar_saving = Saving…
top_bar_plan_edits_unsaved = Plan edits unsaved
# Label.
top_bar_new = New
top_bar_empty_load = Empty load
top_bar_start_from_your_own = Start from your own cargo
top_bar_examples = Examples
top_bar_add_cargo_first = Add cargo first.
top_bar_share_hint = A link for the dock or a customer
top_bar_share = Share
top_bar_links = Links
top_bar_name_of_this_load = Name of this load

## Downloads

export_language = Language of the sheet
export_sheet_for_container = Loading sheet for container { $number }
# $paper is A4 or Letter.
export_sheet_for_container_about = PDF on { $paper }, for the one on show
export_sheet_on_paper = Loading sheet on { $paper }
export_sheet_on_paper_about = PDF; the Loading sheet button gives { $paper }
export_excel_workbook = Excel workbook
export_summary_cargo_and_placements = Summary, cargo and placements
export_placements_as_csv = Placements as CSV
export_one_row_for_each = One row for each piece
export_picture_of_the_view = Picture of the view
export_png_as_it_stands = PNG, as it stands now
export_plan_as_json = Plan as JSON
export_for_other_programs = For other programs
export_job_as_json = Job as JSON
export_cargo_equipment_and_rules = Cargo, equipment and rules
export_the_load_has_changed = The load has changed. Plan again first.
export_plan_first = Plan first.
# For screen readers.
export_downloads = Downloads
export_a_pdf_for_the_dock = A PDF for the dock
# Button.
export_loading_sheet = Loading sheet
# Label.
export_export = Export
export_cargo_list_template = Cargo list template
export_an_excel_workbook_to_fill = An Excel workbook to fill in and import
export_the_file_could_not = The file could not be made.
export_someone_has_just_changed = Someone has just changed this load. Look at it, then ask again.
export_the_3d_view_gave = The 3D view gave no picture.

## The Plan button, and what stands above it

plan_bar_pinned_problem = Remove the pins, or correct this. Pinned cargo: { $problem }
plan_bar_problem = <0>{ $place }</0>: { $problem }
plan_bar_more_mistakes =
    { $count ->
        [one] (and { $count } more mistake)
       *[other] (and { $count } more mistakes)
    }
plan_bar_seconds = { $seconds } s
# Label.
plan_bar_search_time = Search time
plan_bar_keeps_the_best_plan = Keeps the best plan so far
# Button: ends the search.
plan_bar_stop = Stop
# Title or tooltip.
plan_bar_ctrl_enter = Ctrl+Enter
# The main button. A verb.
plan_bar_plan = Plan
plan_bar_quick = Quick
plan_bar_standard = Standard
plan_bar_thorough = Thorough

## A load's rules in one line, with dots between them

rules_line_quote = quote only, not for loading
rules_line_zones =
    { $by ->
        [stop] together by stop
        [group] together by consignment
       *[item] together by item
    }
rules_line_light_on_heavy = at most { $times }× as heavy on top
rules_line_any_weight = any weight on top
rules_line_support = { $percent } support
rules_line_may_float = pieces may float
rules_line_kept_apart =
    { $count ->
        [one] { $count } pair kept apart
       *[other] { $count } pairs kept apart
    }
rules_line_low = low load
rules_line_stable = low and stable
# Button.
rules_line_load_rules = Load rules

## Trips: as a choice, and in the line of rules

trip_road = Road
trip_secured_road = secured for the road
trip_road_and_rail = Road and rail
trip_secured_rail = secured for road and rail
trip_baltic_mediterranean = Baltic, Mediterranean
trip_secured_sea_a = secured for road and sheltered seas
trip_north_sea_channel = North Sea, Channel
trip_secured_sea_b = secured for road and the North Sea
trip_any_ocean = Any ocean
trip_secured_sea_c = secured for road and ocean
trip_secured_other = secured for { $modes }

## Examples, and the names of their cargo

example_cartons = 730 cartons
example_two_carton_sizes_in_a_40 = Two carton sizes in a 40 ft high cube
example_large_carton = Large carton
example_flat_carton = Flat carton
example_mixed_export = Mixed export
example_crates_drums_and_cartons = Crates, drums and cartons, in balance
example_pump_crate = Pump crate
example_spare_parts = Spare parts
example_filters = Filters
example_oil_drum_200_l = Oil drum, 200 l
example_valves_on_pallet = Valves on pallet
example_hose_sets = Hose sets
example_control_panel = Control panel
example_gaskets = Gaskets
example_three_stop_trailer = Three-stop trailer
example_pallets_in_drop_order = Pallets in drop order, within axle limits
example_lyon_drinks = Lyon, drinks
example_valence_paper = Valence, paper
example_valence_tiles = Valence, tiles
example_marseille_tins = Marseille, tins
example_cartons_on_pallets = Cartons on pallets
example_stacked_on_eur_pallets = Stacked on EUR pallets, then into a trailer
example_olive_oil = Olive oil
example_pasta = Pasta
example_biscuits = Biscuits
example_display_stand = Display stand
example_furniture_order = Furniture order
example_the_cheapest_mix_of_three = The cheapest mix of three container types
example_sofa = Sofa
example_armchair = Armchair
example_table_flat_pack = Table, flat pack
example_chairs_pair = Chairs, pair
example_lamp = Lamp

## Saving, and working with others

notice_undo = Undo
notice_brought_back_your_edits = Brought back your edits that had not been saved.
saving_someone_else_has_changed = Someone else has changed this load.
saving_this_is_the_latest = This is the latest.
saving_renamed_by = { $who } has renamed this load to “{ $name }”.
saving_renamed_by_someone = Someone has renamed this load to “{ $name }”.
saving_your_edits_stand = Your edits stand.
saving_your_name_for_it_came = Your name for it came later, and stands.
# In brackets after the name of a copy.
saving_my_version = my version
saving_this_is_their_version = This is their version.
saving_yours_is_under = Yours is under Loads as “{ $name }”.
saving_their_version = their version
saving_kept_your_version = Kept your version.
saving_theirs_is_under = Theirs is under Loads as “{ $name }”.
saving_you_are_now_working = You are now working in a copy.
saving_the_load_that_you = The load that you opened holds their version.
saving_kept_in_workspace = It is kept in the workspace of { $workspace } as “{ $name }”.
saving_kept_for_browser = It is kept for this browser as “{ $name }”.
saving_you_are_now_working_in_a_new = You are now working in a new load.
saving_restored_this_load = Restored this load.
