### The pages of saved loads, containers and catalogs.

## Any of these pages

library_loads_kept_here = These loads are kept for this browser only.
library_catalogs_kept_here = These catalogs are kept for this browser only.
library_sign_up = <0>Sign up</0> to keep them on every device, and to work with colleagues.
# For screen readers.
library_pages = Pages
library_page_range = { $from }–{ $to } of { $count }
# Button.
library_previous = Previous
# Button.
library_next = Next
library_untitled_load = Untitled load
library_you_have_been_signed = You have been signed out.
library_this_browsers_session_has = This browser's session has ended.
library_this_load_was_deleted = This load was deleted.
library_you_are_no_longer = You are no longer in this workspace.
library_you_are_now_a_viewer = You are now a viewer of this workspace.
library_changed_by = { $who } has changed this load.
library_changed_by_someone = Someone has changed this load.
library_articles_added =
    { $count ->
        [one] Added { $count } article
       *[other] Added { $count } articles
    }
library_articles_added_and_replaced =
    { $count ->
        [one] Added { $count } article and replaced { $replaced }
       *[other] Added { $count } articles and replaced { $replaced }
    }
library_articles_replaced =
    { $count ->
        [one] Replaced { $count } article
       *[other] Replaced { $count } articles
    }
library_not_secured = not secured
library_no_securing = no securing planned
library_quote = a quote, not for loading
library_not_planned_yet = Not planned yet
library_nothing_is_loaded = Nothing is loaded
library_nothing_fits = Nothing fits
library_breaks_a_rule = Breaks a rule
library_some_fit =
    { $total ->
        [one] { $count } of { $total } piece fits
       *[other] { $count } of { $total } pieces fit
    }
library_all_fit =
    { $count ->
        [1] The piece fits
       *[other] All { $count } pieces fit
    }

## Loads

loads_saved = Saved
loads_deleted = Deleted
# Link.
loads_new_load = New load
loads_no_match = No load matches “{ $search }”
loads_try_fewer_or_shorter = Try fewer or shorter words.
loads_no_deleted_loads = No deleted loads
loads_a_load_that_you = A load that you delete can be restored from here for 30 days.
loads_each_load_is_saved = Each load is saved here as you type, with its plan. Start with a packing list, or with one of the examples.
loads_no_loads_yet = No loads yet
loads_your_colleagues_loads_will = Your colleagues' loads will be listed here.
loads_was_renamed = Renamed to “{ $name }”.
loads_was_copied = Copied “{ $name }”.
loads_was_restored = Restored “{ $name }”.
loads_was_deleted = Deleted “{ $name }”.
# Title or tooltip.
loads_loads = Loads
# Label.
loads_search_loads = Search loads
# Label.
loads_which_loads = Which loads
loads_the_load_has_changed = The load has changed since it was planned
loads_out_of_date = Out of date
loads_edited_by_hand = Edited by hand
loads_shared = Shared
loads_restore_named = Restore { $name }
# Button.
loads_restore = Restore
loads_actions_for = Actions for { $name }
# Button.
loads_rename = Rename
# Button.
loads_copy = Copy
# Button.
loads_delete = Delete
# Label.
loads_new_name = New name
loads_left_work = Your edits to “{ $name }” of { $time } may not have been saved.
# Link.
loads_open_them = Open them
# Button.
loads_discard_them = Discard them

## Containers

# For screen readers.
containers_containers = Containers
# Heading.
containers_your_own = Your own
containers_none_yet_copy_a_built = None yet. Copy a built-in one and change it, or start a new one.
containers_pick_a_container = Pick a container
containers_its_measures_limits_and_picture = Its measures, limits and picture are shown here.
containers_back_to_the_list = Back to the list
containers_new_container = New container
containers_built_in = Built in
# Button.
containers_delete = Delete
containers_copy_to_change = Copy to change
containers_copy = Copy
# Button.
containers_save = Save
# Heading.
containers_description = Description
containers_the_equipment_that_the_planner = The equipment that the planner offers: containers, trucks, vans and pallets.
containers_not_saved = The changes to “{ $name }” were not saved.
containers_new_not_saved = The changes to the new container were not saved.
containers_name_of_copy = { $name }, copy
# Said of a code.
containers_code_taken = belongs to another container
containers_the_planner_offers_it_under = The planner offers it under Equipment.
containers_it_also_has_the_changes = It also has the changes that a colleague made meanwhile.
containers_was_saved = Saved “{ $name }”.
containers_a_colleague_has_deleted = A colleague has deleted this container. Press Save again to keep yours as a new one.
containers_problem = { $place }: { $problem }.
containers_was_deleted = Deleted “{ $name }”.

## Catalogs

catalogs_keep_your_articles_measures = Keep your articles' measures, weights and rules here. In a load, a code and a quantity are then enough.
# The name of a new catalog.
catalogs_numbered_name = Articles { $number }
catalogs_articles = Articles
# Button.
catalogs_new_catalog = New catalog
# Title or tooltip.
catalogs_catalogs = Catalogs
catalogs_no_catalogs_yet = No catalogs yet

## One catalog

# Button.
catalog_cancel = Cancel
catalog_delete_the_catalog = Delete the catalog
catalog_ask_to_delete = Delete “{ $name }”?
catalog_goes_for_good =
    { $count ->
        [one] It goes for good, with its { $count } article. Loads keep the cargo that they took from it.
       *[other] It goes for good, with its { $count } articles. Loads keep the cargo that they took from it.
    }
catalog_export_first = <0>Export it to Excel</0> first, and you can import it again.
# Label.
catalog_more = More
catalog_export_to_excel = Export to Excel
catalog_all_articles_it_imports = All articles; it imports unchanged
catalog_export_as_csv = Export as CSV
catalog_rename = Rename
catalog_delete = Delete
catalog_no_match = No article matches “{ $search }”
catalog_codes_and_names_are_searched = Codes and names are searched.
catalog_no_articles_yet = No articles yet
catalog_an_editor_of_this_workspace = An editor of this workspace can add them.
catalog_an_excel_opendocument_or_csv = An Excel, OpenDocument or CSV file with a code and three measures in each row. Or paste rows, or type in the row above.
catalog_drop_your_article_list = Drop your article list here
catalog_choose_a_file = Choose a file
catalog_not_saved = Not saved.
catalog_rows_with_a_red = Rows with a red cell are not saved yet.
catalog_a_row_is_saved = A row is saved once it has a code and its measures.
catalog_saved = Saved
catalog_saving = Saving…
catalog_catalogs = Catalogs
catalog_name_of_this_catalog = Name of this catalog
# Label.
catalog_search_articles = Search articles
# Button.
catalog_import = Import
# Button.
catalog_new_article = New article
# For screen readers.
catalog_articles = Articles
catalog_it_comes_back_once = It comes back once its row is corrected.
catalog_your_edit_has_brought = Your edit has brought it back.
catalog_colleague_deleted = A colleague had deleted “{ $code }”.
# $problem is too_many_articles of problems.ftl.
catalog_further_article = A further article { $problem }.
catalog_this_catalog_was_deleted = This catalog was deleted.
catalog_importing =
    { $count ->
        [one] Importing… { $done } of { $count } article.
       *[other] Importing… { $done } of { $count } articles.
    }
# $stored is such as "Added 3 articles".
catalog_imported = { $stored }.
catalog_the_import_broke_off = The import broke off.
catalog_that_catalog_was_deleted = That catalog was deleted, or belongs to someone else.
catalog_first_stored = The first { $count } articles were stored.
