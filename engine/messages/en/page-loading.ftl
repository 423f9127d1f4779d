### Recording the loading at the dock. To tick off a step is to mark it as loaded.

## The choices of a share link

# For a new link.
link_record_loading = Let the loader tick off steps and enter container and seal numbers
link_show_papers = Show the load's details and papers
# For a link that exists.
link_records_loading = Can tick off
link_shows_papers = Shows papers
link_its_language = Language of this link
link_language = Language
# As a link's language: that of the browser of whoever opens it.
link_readers_language = Automatic
link_withheld = This link can tick off steps, so only an editor sees its address.

## The details that a link shows

link_details = Details
link_customer = Customer
link_booking = Booking reference
link_shipper = Shipper
link_notes = Notes
link_order = Order { $order }

## Dock mode on a phone

# The big button: it ticks off the step and goes to the next one. Keep it short.
recording_tick = Loaded
recording_ticked = Ticked off
recording_undo = Undo
# In the list of steps, for one that is ticked off. $step is such as "Step 2 of 7".
recording_step_ticked = ✓ { $step }
recording_steps_open =
    { $count ->
        [one] { $count } step is not ticked off
       *[other] { $count } steps are not ticked off
    }
recording_go_to_step = Go to step { $number }
recording_other_container_open = Container { $number } is not fully ticked off.
recording_number = Container number
recording_seal = Seal number
recording_enter_number = Enter the container number
recording_save = Save
# $problem is one of the container_number_* messages.
recording_number_problem = Not stored. The number { $problem }.
recording_mark_refused = “{ $value }” was not stored for container { $container }.
recording_ticks_refused =
    { $count ->
        [one] { $count } tick was not stored. Tell the planner how far you are.
       *[other] { $count } ticks were not stored. Tell the planner how far you are.
    }
recording_dismiss = Dismiss
recording_never_sent =
    { $count ->
        [one] { $count } change from this phone was never sent. Tell the planner how far you are.
       *[other] { $count } changes from this phone were never sent. Tell the planner how far you are.
    }
recording_plan_changed = Stop: the plan has changed.
recording_plan_on_its_way = The new one opens as soon as it has arrived.
recording_earlier = Ticks on the earlier plan do not count.
recording_earlier_advice =
    { $count ->
        [one] { $count } piece was ticked off in container { $containers }. Check it against this plan.
       *[other] { $count } pieces were ticked off in container { $containers }. Check them against this plan.
    }

## The line that says what is saved. Up to three of these follow each other.

recording_connection = Connection
recording_no_connection = No connection.
recording_waiting =
    { $count ->
        [one] { $count } change waits to be sent.
       *[other] { $count } changes wait to be sent.
    }
recording_keep_open = Keep this page open.
recording_sending = Sending…
recording_saved = All saved.
recording_plan_may_change = The plan may have changed.
offline_fetching = Fetching the steps…
offline_ready = Works without a signal.
offline_ready_for =
    { $count ->
        [one] { $count } container works without a signal.
       *[other] The next { $count } containers work without a signal.
    }
offline_no_reload = Do not reload the page.

## The planner's view of the loading

progress_title = At the dock
progress_none = The dock has ticked nothing off yet
progress_so_far =
    { $count ->
        [one] Being loaded: { $loaded } of { $count } piece
       *[other] Being loaded: { $loaded } of { $count } pieces
    }
progress_complete = All loaded
progress_steps =
    { $count ->
        [one] { $done } of { $count } step
       *[other] { $done } of { $count } steps
    }
progress_seal = seal { $seal }
progress_last_heard = Last change: { $time }
# $containers is a list of their numbers: "1 and 3".
progress_earlier =
    { $count ->
        [one] { $count } piece in container { $containers } was ticked off by an earlier plan, and does not count. Ask the dock what is aboard.
       *[other] { $count } pieces in container { $containers } were ticked off by an earlier plan, and do not count. Ask the dock what is aboard.
    }
# Badges in the list of loads. $percent is such as "40%".
progress_badge = { $percent } loaded
progress_badge_replanned = Planned again while loading

## The question before the plan of a load that is being loaded is replaced

replan_title = This load is being loaded
replan_so_far =
    { $count ->
        [one] The dock has ticked off { $loaded } of { $count } piece.
       *[other] The dock has ticked off { $loaded } of { $count } pieces.
    }
replan_consequence = A container that changes loses its ticks. The loader is told, but a phone without a signal goes on showing the old plan.
# “Pin up to this step” is the name of a button in page-editor.ftl.
replan_advice = Speak to the dock first. To plan around what is aboard, step through to that point and choose “Pin up to this step”.
replan_advice_orders = Speak to the dock first. An order that is packed as before keeps its ticks.
replan_go_on = Change the plan
replan_keep = Keep the plan
replan_kept = The dock keeps the plan that it is loading by.
