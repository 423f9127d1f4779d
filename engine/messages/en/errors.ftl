### Why the server refuses a request, or a run has failed. The API says these in English, and the page in the reader's
### language. A message without a capital and a full stop follows the name of its field, as in error_in_field.

## Naming the field

# $field is a label or one of error_field's names. A colon between the two may read better.
error_in_field = { $field } { $problem }
error_field =
    { $field ->
        [name] name
        [code] code
        [units] units
        [load] load
        [run] run
        [plan] plan
        [catalog] catalog
        [workspace] workspace
        [container] container
        [articles] articles
        [expires_at] expiry
        [customer] customer
        [booking] booking
        [notes] notes
        [number] number
        [seal] seal
       *[other] { $field }
    }
error_in_article = “{ $code }”: { $problem }

## The server

error_unreachable = The server cannot be reached.
# $status is a number such as 502.
error_no_answer = The server failed to answer ({ $status }).
error_failed = Packweb failed to answer. The server's log has the details.
error_disk_full = The server's disk is full, so nothing can be saved. Tell whoever runs Packweb, then try again.
error_no_database = Packweb cannot reach its database. Try again in a moment.
error_not_found = Not found.
error_too_large = The request is too large.
error_larger_than_megabytes = The request is larger than the limit of { $most } MB.
error_larger_than_kilobytes = The request is larger than the limit of { $most } kB.

## Access

error_not_owner = Only the workspace's owner may do this.
error_viewer = As a viewer of this workspace you can change nothing. Its owner can make you an editor.
error_built_in = Built-in equipment cannot be changed. Make a copy of it.
error_forbidden = You may not do this.
error_stale_page = This page is out of date, or cookies are off. Reload it.
error_read_only_link = This link does not record loading.
error_not_yours =
    { $kind ->
        [load] is not one of your loads
        [run] is not one of your runs
        [catalog] is not one of your catalogs
        [workspace] is not one of your workspaces
       *[other] is not yours
    }

## Limits

error_rate =
    { $what ->
        [runs] That is more than the limit of { $most } runs a minute.
        [files] That is more than the limit of { $most } files a minute.
        [exports] That is more than the limit of { $most } exports a minute.
        [changes] That is more than the limit of { $most } changes a minute.
       *[requests] That is more than the limit of { $most } requests a minute.
    }
# $reason is a whole sentence.
error_wait =
    { $seconds ->
        [one] { $reason } Try again in { $seconds } second.
       *[other] { $reason } Try again in { $seconds } seconds.
    }
error_too_many_loads = A workspace keeps at most { $most } loads. Delete some first.
error_too_many_catalogs = A workspace keeps at most { $most } catalogs.
error_too_many_containers = A workspace keeps at most { $most } containers of its own.
error_too_many_links = has the limit of { $most } live links already; revoke one
error_too_many_entries = has more than the limit of { $most } entries
error_workspace_runs = This workspace is at its limit of { $most } runs under way. Stop one, or let one end.
error_visitors_runs = Visitors are at their limit of { $most } runs under way. Sign in, or try again later.
error_all_runs = Packweb is at its limit of { $most } runs under way. Try again later.
error_time_limit = must be at most { $most } seconds here; `packweb pack` allows more

## Files and checks of a plan

error_no_plan = This run has no plan.
error_waiting_for_run = The limit of { $most } requests wait for files or checks of this kind already.
error_waiting_on_server = This server is at its limit of { $most } requests that wait for files or checks.
error_waited = This has waited its limit of { $seconds } s behind other work. Try again later.
error_work_too_slow = The work on this plan takes longer than the limit of { $seconds } s. Ask for one container at a time, plan the load in parts, or use the `packweb` command.
error_work_too_large = The work on this plan needs more than the limit of { $megabytes } MB of memory. Ask for one container at a time, plan the load in parts, or use the `packweb` command.

## Why a run has failed

# $problems is a list of error_run_problem, whose $field is a path in the job, such as pinned[0].
error_run_refused = { $problems }
error_run_problem = { $field }: { $problem }
error_run_fault = Planning failed through a fault in Packweb. The server's log has the details.
error_run_out_of_memory = The server ran out of memory for this load. Plan it in parts.
error_run_too_large = Planning needed more than the limit of { $megabytes } MB of memory. Plan the load in parts.
error_run_too_slow = Planning went on for { $seconds } s past its time limit, and was ended.
error_run_deaths = Planning this load ended its worker twice, so it is not tried again. The server's log has the details.
error_run_stopped = The run was stopped before it had a plan.

## One field

error_invalid = is not valid
error_article_code_taken = is the code of another article in this catalog
error_container_id_taken = is the id of another container; choose a different one
error_catalog_units = cannot be changed once the catalog has articles
error_not_in_future = must be in the future
error_outside_calendar = is outside the calendar
error_out_of_date = is out of date: the load is at revision { NUMBER($revision, useGrouping: 0) }
error_run_without_plan = has no plan
error_unknown_plan = is not that of a plan of this load
error_not_in_this_container = must be at most { NUMBER($most, useGrouping: 0) } for this container
error_not_one_of = must be one of { $choices }
error_unstorable_text = must not contain a NUL character or half a surrogate pair
error_not_finite = must be a finite number

## Mistakes that only a program makes

error_unknown_key = This API key is unknown, or was revoked.
error_read_only_key = A read-only API key may not do this.
error_length_required = Send the request with a Content-Length header.
error_file_in_form = Send the file itself as the body, not a form.
error_request_not_object = the request must be a JSON object
error_not_object = must be a JSON object
error_alternative_not_object = must be an object
error_nested = is nested more than { $most } levels deep
error_unknown_parameter = is not a known parameter
error_run_or_job = or a job is required, but not both
error_load_required = is required, unless a job is given
error_plan_required_with_job = is required with a job
error_plan_required_with_filling = is required with filled_from
error_not_with_plan = cannot be given together with a plan
error_not_with_container = cannot be given together with a container
error_browser_sockets = This browser is at its limit of { $most } open sockets. Poll the run instead.
error_server_sockets = This server is at its limit of { $most } open sockets. Poll the run instead.
