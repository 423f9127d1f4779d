### A plan's answer in one line: an answer, and then details. The verdict's code names its gravest finding.

verdict = { $answer }: { $detail }
verdict_ready = { verdict }
verdict_left_over = { verdict }
verdict_no_securing = { verdict }
verdict_off_centre = { verdict }
verdict_quote = { verdict }
verdict_no_cargo = { verdict }
verdict_unsecured = { verdict }
verdict_nothing_loaded = { verdict }
verdict_faults = { verdict }

## Answers. $where is "in one 20 ft standard", for example.

answer_all_fit =
    { $count ->
        [1] The piece fits { $where }
        [2] Both pieces fit { $where }
       *[other] All { $count } pieces fit { $where }
    }
answer_most_fit =
    { $count ->
        [one] { $count } piece fits { $where }
       *[other] { $count } pieces fit { $where }
    }
answer_some_fit =
    { $count ->
        [one] { $count } of { $total } pieces fits { $where }
       *[other] { $count } of { $total } pieces fit { $where }
    }
answer_nothing_loaded = Nothing can be loaded
answer_no_cargo = Nothing to load
answer_faults = Breaks the loading rules

in_equipment = in { $equipment }
on_equipment = on { $equipment }
equipment_used =
    { $count ->
        [1] one { EQUIPMENT($name) }
       *[other] { $count } × { EQUIPMENT($name) }
    }
equipment_of_many_types = { $count } containers of { $types } types

## Details

details = { $first }, { $second }
detail_quote = a quote only and not for loading
detail_unsecured = some cargo cannot be secured
detail_off_centre = off centre
detail_no_securing = securing not planned
detail_fill = { PERCENT($fill, places: 0) } full
detail_nearly_empty = under 1% full
detail_pallets =
    { $count ->
        [one] { $count } pallet
       *[other] { $count } pallets
    }
detail_left = { $count } left over
detail_pieces_left =
    { $count ->
        [one] { $count } piece left over
       *[other] { $count } pieces left over
    }
detail_floor_free = { DISTANCE($length, places: 1) } of floor free
detail_floor_free_in_last = { DISTANCE($length, places: 1) } of floor free in the last
detail_loaded =
    { $count ->
        [one] { $count } piece { $where }
       *[other] { $count } pieces { $where }
    }
detail_empty = empty
detail_none_fits = no piece fits
detail_no_cargo = every quantity is 0
