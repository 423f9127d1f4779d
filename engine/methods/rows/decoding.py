"""From a sequence of genes to stacks on the floor.

Every sequence gives a load that keeps the rules of stacking and handling. A unit that cannot go on top goes beside,
one that cannot go beside begins a row, and one that then finds no room is left out. Each stack slides toward the front
wall until it meets another, so rows of unequal depth close up into lanes and pinwheels.
"""

from engine.compiled import Record, Records, inlined, inner
from engine.methods.rows.records import BESIDE, CENTRED, NEW_ROW, ON_TOP, Decoded, RowProblem


@inner
def decode(problem: RowProblem, genes: Records, decoded: Decoded) -> None:
    """Sets each gene's link to what became of it, so that a later change moves little else."""
    limits, totals = problem.limits, decoded.totals
    totals.stacks, totals.gaps, totals.stop_faults = limits.fixed, 0, 0
    totals.weight = totals.lost = totals.near_miss = 0.0
    first, earliest_stop = 0, limits.first_fixed_stop
    while first < len(genes):
        end, row_width = _form_row(problem, genes, decoded.places, first)
        _set_row_down(problem, genes, decoded, first, end, row_width)
        earliest_in_row = earliest_stop
        for index in range(first, end):
            if decoded.places[index].is_loaded:
                stop = problem.units[genes[index].unit].stop
                totals.stop_faults += stop > earliest_stop
                earliest_in_row = min(earliest_in_row, stop)
        first, earliest_stop = end, earliest_in_row


@inlined
def _form_row(problem: RowProblem, genes: Records, places: Records, first: int) -> tuple[int, int]:
    """Gives each unit its footprint and level. Returns where the row's genes end, and the width of its stacks."""
    limits, row_width, spare, layers, headroom = problem.limits, 0, 0.0, 0, 0
    for index in range(first, len(genes)):
        gene, place = genes[index], places[index]
        unit = problem.units[gene.unit]
        is_borne = gene.link == ON_TOP and layers > 0 and unit.weight <= spare and unit.height <= headroom
        if is_borne and _goes_on_top(limits, unit, place, problem.units[genes[index - 1].unit], places[index - 1]):
            spare, layers = min(spare - unit.weight, unit.spare), min(layers - 1, unit.layers)
            headroom = min(headroom, unit.max_stack_height - place.y) - unit.height
            continue
        _turn(unit, place, gene.turned and unit.may_turn)
        side = 0 if unit.by_hand else max(limits.side - limits.left, 0)
        if index > first and (gene.link == NEW_ROW or row_width + place.width + side > limits.right - limits.left):
            return index, row_width
        gene.link = BESIDE if index > first else NEW_ROW
        place.y, row_width, spare, layers = 0, row_width + place.width, unit.spare, unit.layers
        headroom = unit.max_stack_height - unit.height
    return len(genes), row_width


@inlined
def _turn(unit: Record, place: Record, turned: bool) -> None:
    width, length = unit.width * unit.across, unit.length * unit.deep
    place.width, place.length = (length, width) if turned else (width, length)


@inlined
def _goes_on_top(limits: Record, unit: Record, place: Record, below: Record, base: Record) -> bool:
    """Wholly within the unit below. A layer carries only its own item, so that each column bears alike."""
    place.y = base.y + below.height
    if unit.floor_only or unit.stop > below.stop or (below.by_hand and not unit.by_hand):
        return False
    if unit.item != below.item and (below.across * below.deep > 1 or unit.own_kind_only or below.own_kind_only):
        return False
    if place.y + unit.height > min(limits.highest_lift if unit.by_forklift else limits.top, unit.max_stack_height):
        return False
    piece, piece_below = unit.weight / (unit.across * unit.deep), below.weight / (below.across * below.deep)
    if limits.heavy_ratio > 0 and piece > piece_below * limits.heavy_ratio:
        return False
    _turn(unit, place, unit.may_turn and base.width > base.length)
    return bool(place.width <= base.width and place.length <= base.length)


@inlined
def _set_row_down(problem: RowProblem, genes: Records, decoded: Decoded, first: int, end: int, row_width: int) -> None:
    limits, totals, head = problem.limits, decoded.totals, genes[first]
    left, right, from_left, front = limits.left, limits.right, head.from_left, 0
    if from_left == CENTRED:
        left += (right - left - row_width) // 2 // limits.rounding * limits.rounding
        from_left = end - first
    if head.gap:
        front = head.gap + (decoded.stacks[totals.stacks - 1].last_end if totals.stacks else 0)
    before = totals.stacks
    while first < end:
        stack, base = decoded.stacks[totals.stacks], decoded.places[first]
        stack.first, stack.end = first, first + 1
        while stack.end < end and genes[stack.end].link == ON_TOP:
            stack.end += 1
        if from_left > 0:
            stack.x, left, from_left = left, left + base.width, from_left - 1
        else:
            stack.x = right = right - base.width
        stack.x_end, first = stack.x + base.width, stack.end
        stack.height = decoded.places[first - 1].y + problem.units[genes[first - 1].unit].height
        side = 0 if problem.units[genes[stack.first].unit].by_hand else limits.side
        stack.z = _nearest_the_front(problem, decoded.stacks, totals.stacks, front, base.length, side)
        stack.z_end = stack.z + base.length
        _load_stack(problem, genes, decoded, stack)
    totals.gaps += head.gap > 0 and totals.stacks > before


@inlined
def _nearest_the_front(problem: RowProblem, stacks: Records, count: int, z: int, length: int, side: int) -> int:
    """For `stacks[count]`: behind all in its lane, clear of obstacles, and with room at its sides on the way there."""
    stack = stacks[count]
    for earlier in range(count - 1, -1, -1):
        other = stacks[earlier]
        if other.last_end <= z:
            break
        if other.x < stack.x_end and other.x_end > stack.x:
            z = max(z, other.z_end)
    while True:
        before = z
        for obstacle in problem.obstacles:
            in_lane = obstacle.x < stack.x_end and obstacle.x_end > stack.x and obstacle.y < stack.height
            if in_lane and obstacle.z < z + length and obstacle.z_end > z:
                z = obstacle.z_end
        if side:
            z = _past_narrows(stacks, count, z, problem.limits.width, side)
        if z == before:
            return z


@inlined
def _past_narrows(stacks: Records, count: int, z: int, inside: int, side: int) -> int:
    stack, left, right, left_end, right_end = stacks[count], 0, inside, z, z
    for earlier in range(count - 1, -1, -1):
        other = stacks[earlier]
        if other.last_end <= z:
            break
        if other.z_end > z and left < other.x_end <= stack.x:
            left, left_end = other.x_end, other.z_end
        elif other.z_end > z and stack.x_end <= other.x < right:
            right, right_end = other.x, other.z_end
    if right - left >= stack.x_end - stack.x + side:
        return z
    return min(left_end, right_end) if left_end > z and right_end > z else max(left_end, right_end)


@inlined
def _load_stack(problem: RowProblem, genes: Records, decoded: Decoded, stack: Record) -> None:
    """From the floor up, as far as the length, the payload and the door's header allow."""
    limits, totals, places = problem.limits, decoded.totals, decoded.places
    end, stack.end, stack.weight = stack.end, stack.first, 0.0
    overhang = stack.z_end - limits.end
    for index in range(stack.first, end):
        unit, place = problem.units[genes[index].unit], places[index]
        place.x, place.z = stack.x, stack.z
        if index > stack.first:
            below = places[index - 1]
            place.x = below.x + (below.width - place.width) // 2 // limits.rounding * limits.rounding
            reach = limits.hand_reach if unit.by_hand else limits.forklift_reach
            place.z = max(below.z, stack.z_end - reach - place.length) if unit.deep == 1 else below.z
            place.z = min(place.z, below.z + below.length - place.length)
        must_be_raised_inside = unit.by_forklift and place.y + unit.height > limits.highest_under_header
        place.is_loaded = (
            stack.end == index
            and overhang <= 0
            and totals.weight + unit.weight <= limits.payload
            and not (must_be_raised_inside and place.z + 2 * place.length > limits.length)
        )
        if place.is_loaded:
            stack.end, stack.top_y, stack.height = index + 1, place.y, place.y + unit.height
            stack.weight, totals.weight = stack.weight + unit.weight, totals.weight + unit.weight
        else:
            totals.lost += unit.worth
            if overhang > 0:
                totals.near_miss = max(totals.near_miss, unit.worth * (1 - overhang / (stack.z_end - stack.z)), 1e-9)
    if stack.end > stack.first:
        stack.last_end = max(stack.z_end, decoded.stacks[totals.stacks - 1].last_end if totals.stacks else 0)
        totals.stacks += 1
