"""`reach`, `forklift` and `aboard`: whether a piece can be brought from the door to its place.

These rules speak of the loading order, which is not the order of placing: a deep block goes in row by row, in turn with
the blocks beside it and on it. A row must follow all that is under it or between it and the front wall. So each row
keeps how far toward the door the pieces reach that must precede it, and may itself end no more than its reach short of
that. Sorting the rows by that figure then gives a legal order, but for rare loads whose pieces interlock across lanes.
`loading_order.py` finds the order, or the pieces that prevent one.
"""

from engine.compiled import Record, inlined, inner
from engine.placing.records import UNLIMITED, LoadState, Rules, rests_on


@inner
def is_accessible(rules: Rules, load_state: LoadState, index: int) -> bool:
    """For grid `index` among those before it. Fills in its rows, whatever the answer."""
    grid, limits = load_state.grids[index], rules.limits
    item = rules.items[grid.item]
    _start_rows(rules, load_state, index)
    is_shut_in = has_followers = False
    for other in load_state.grids[:index]:
        if other.x >= grid.x_end or other.x_end <= grid.x:
            continue
        is_in_the_way = _is_in_the_way(other, grid)
        if other.is_aboard or limits.loads_as_placed:
            is_shut_in |= is_in_the_way and (other.is_aboard != 0 or item.reach < UNLIMITED)
            _follow_whole_grid(rules, load_state, grid, other)
        elif is_in_the_way:
            has_followers |= other.z < grid.z_end or limits.checks_forklift
        elif _is_in_the_way(grid, other):
            _follow_rows(load_state, grid, other)
    if not _is_within_reach(load_state, grid, item) or is_shut_in:
        return False
    if has_followers and not _may_precede_followers(rules, load_state, index):
        return False
    return not limits.checks_forklift or _suits_forklift(rules, load_state, index)


@inlined
def _is_in_the_way(box: Record, inner_box: Record) -> bool:
    """Of two boxes in one lane: whether the first is over the second, or between it and the door."""
    is_over = (box.y >= inner_box.y_end) & (box.z < inner_box.z_end) & (box.z_end > inner_box.z)
    is_doorward = (box.z >= inner_box.z_end) & (box.y < inner_box.y_end) & (box.y_end > inner_box.y)
    return bool(is_over | is_doorward)


@inlined
def _start_rows(rules: Rules, load_state: LoadState, index: int) -> None:
    """A figure that no rule needs stays 0. Where a piece is not a hand piece, its `hand_end` is where it begins."""
    grid, limits = load_state.grids[index], rules.limits
    grid.first_row = load_state.grids[index - 1].first_row + load_state.grids[index - 1].deep if index else 0
    hand_length = grid.length * rules.items[grid.item].by_hand
    for deep in range(grid.deep):
        row, z = load_state.rows[grid.first_row + deep], grid.z + deep * (grid.length + grid.gap)
        row.hand_end, row.any_end = (z + hand_length) * limits.checks_reach, (z + grid.length) * limits.checks_forklift


@inlined
def _follow_whole_grid(rules: Rules, load_state: LoadState, grid: Record, earlier: Record) -> None:
    first, limits = load_state.rows[grid.first_row], rules.limits
    first.hand_end = max(first.hand_end, earlier.z_end * (limits.checks_reach & rules.items[earlier.item].by_hand))
    first.any_end = max(first.any_end, earlier.z_end * limits.checks_forklift)


@inlined
def _follow_rows(load_state: LoadState, grid: Record, earlier: Record) -> None:
    """Each row follows the last row of the earlier grid that begins before the row itself ends."""
    last, z_end = -1, grid.z + grid.length
    for row in load_state.rows[grid.first_row : grid.first_row + grid.deep]:
        if z_end > earlier.z:
            last = min((z_end - 1 - earlier.z) // (earlier.length + earlier.gap), earlier.deep - 1)
            before = load_state.rows[earlier.first_row + last]
            row.hand_end, row.any_end = max(row.hand_end, before.hand_end), max(row.any_end, before.any_end)
        if last == earlier.deep - 1:
            return
        z_end += grid.length + grid.gap


@inlined
def _is_within_reach(load_state: LoadState, grid: Record, item: Record) -> bool:
    """Also makes each row follow the one before it."""
    hand_end = any_end = set_back = 0
    z_end = grid.z + grid.length
    for row in load_state.rows[grid.first_row : grid.first_row + grid.deep]:
        hand_end, any_end = max(hand_end, row.hand_end), max(any_end, row.any_end)
        row.hand_end, row.any_end = hand_end, any_end
        set_back = max(set_back, (hand_end if item.by_hand else any_end) - z_end)
        z_end += grid.length + grid.gap
    return bool(set_back <= item.reach)


@inlined
def _may_precede_followers(rules: Rules, load_state: LoadState, index: int) -> bool:
    """For a grid that goes under or in front of grids that were placed before it, whose rows are not worked out again.

    Under one, it must not make that one's rows wait any longer. In front of one it may, up to that one's reach: what
    rests on that one ends nearer the door than this grid does, and so is seldom put out of reach by it.
    """
    grid = load_state.grids[index]
    for other in load_state.grids[:index]:
        if other.x < grid.x_end and other.x_end > grid.x and _is_in_the_way(other, grid):
            item, z_end = rules.items[other.item], other.z + other.length
            for row in load_state.rows[other.first_row : other.first_row + other.deep]:
                if z_end > grid.z:
                    last = min((z_end - 1 - grid.z) // (grid.length + grid.gap), grid.deep - 1)
                    before = load_state.rows[grid.first_row + last]
                    if other.z >= grid.z_end:
                        if (before.hand_end if item.by_hand else before.any_end) - z_end > item.reach:
                            return False
                    elif before.hand_end > row.hand_end or before.any_end > row.any_end:
                        return False
                z_end += other.length + other.gap
    return True


@inner
def _suits_forklift(rules: Rules, load_state: LoadState, index: int) -> bool:
    """What a forklift piece rests on, and its room above and at the sides."""
    grid, limits = load_state.grids[index], rules.limits
    item = rules.items[grid.item]
    if item.by_forklift:
        must_be_raised_inside = grid.y_end > limits.top_under_door
        if grid.y_end > limits.top_under_roof or (must_be_raised_inside and grid.z_end + grid.length > limits.length):
            return False
    left, right = limits.left_wall, limits.right_wall
    for other in load_state.grids[:index]:
        other_item = rules.items[other.item]
        if (item.by_forklift and other_item.by_hand and rests_on(grid, other, limits.level_tolerance)) or (
            item.by_hand and other_item.by_forklift and rests_on(other, grid, limits.level_tolerance)
        ):
            return False
        # What stands wholly nearer the door goes in later, unless it is known to be in already.
        is_earlier = other.z < grid.z_end or other.is_aboard or limits.loads_as_placed
        if is_earlier and other.z_end > grid.z and other.y < grid.y_end and other.y_end > grid.y:
            if other.x_end <= grid.x:
                left = max(left, other.x_end * limits.step)
            elif other.x >= grid.x_end:
                right = min(right, other.x * limits.step)
    left, right, gap = grid.x * limits.step - left, right - grid.x_end * limits.step, grid.gap * limits.step
    # The last piece of a row has the row's own pieces on one side.
    free = left + right if grid.across == 1 else max(left, right) + gap
    return bool(not item.by_forklift or free >= limits.side)
