"""A quick estimate of the work of loading and securing a decoded load. 1 is about one means of securing.

It only steers the search. Finished loads are ranked by their real securing plans.
"""

from engine.compiled import Record, Records, inlined, inner
from engine.methods.rows.records import NEW_ROW, ON_TOP, Decoded, RowProblem

TOUCHING_METRES = 0.06
HARMLESS_VOID_METRES = 0.15
WIDEST_DUNNAGE_METRES = 0.5
# Free floor in front of a row: a brace must hold all that stands behind it, where the front wall would have.
GAP = 5.0
OPEN_AHEAD, OPEN_AHEAD_PER_TONNE, OPEN_BEHIND = 2.0, 1.5, 1.0
UNEVEN_END = 0.4
PARTLY_OPEN = 0.6  # for faces of the container's width in all, that touch nothing ahead or behind
SIDE_VOID, WIDE_SIDE_VOID, SIDE_VOID_PER_WIDTH = 0.4, 0.3, 0.5
SLIM = 0.6  # for each piece that would tip toward a void
BEHIND_CURTAINS = 0.3  # every row is strapped there, so a void at its side adds little
AGAINST_A_CURTAIN = 0.15  # straps hold a row best if it stands together in the middle
OUT_OF_LINE = 0.2  # for each stack that begins where no earlier one does
BEDDING = 3.0
MEAN_END_WEIGHT = 0.2
STACKED, HEAVY_ON_LIGHT, CENTRE_PER_METRE_UP, CENTRE_PER_METRE_ACROSS = 0.08, 2.0, 1.5, 3.0
STACKED_PER_TONNE = 0.5
OTHER_ITEM, OTHER_TURN, OTHER_ALIGNMENT, SET_BACK_PER_METRE = 0.12, 0.1, 0.1, 0.05


@inner
def estimate(problem: RowProblem, genes: Records, decoded: Decoded) -> float:
    limits, stacks, count = problem.limits, decoded.stacks, decoded.totals.stacks
    if count == limits.fixed:
        return 0.0
    _find_neighbours(limits, stacks, count)
    total, mean_end = GAP * decoded.totals.gaps, 0.0
    open_end, behind = -1, decoded.totals.weight
    for stack in stacks[limits.fixed : count]:
        width, length = stack.x_end - stack.x, stack.z_end - stack.z
        needed, share = (3 * stack.top_y + stack.height) // 4, width / limits.width
        slim_along = SLIM * (stack.height > limits.tipping_along * length)
        if stack.held_ahead < needed:
            # Cargo that is open down to the floor also takes the push of the cargo behind it.
            loose = behind * share if stack.held_ahead == 0 else stack.weight * (1 - stack.held_ahead / stack.height)
            total += (
                OPEN_AHEAD * share + OPEN_AHEAD_PER_TONNE * limits.forward_excess * loose / limits.tonne + slim_along
            )
        if stack.held_behind < needed:
            total += OPEN_BEHIND * share + slim_along / 2
            total += UNEVEN_END * (open_end >= 0 and abs(stack.z_end - open_end) > TOUCHING_METRES * limits.metre)
            open_end = stack.z_end
        total += PARTLY_OPEN * (2 * width - stack.covered) / limits.width
        slim_across = stack.height > limits.tipping_across * width
        total += _side_void(limits, stack.floor_width, slim_across) * width / stack.floor_width
        if limits.has_curtains and limits.width - stack.floor_width > HARMLESS_VOID_METRES * limits.metre:
            total += AGAINST_A_CURTAIN * (stack.x == limits.left or stack.x_end == limits.right)
        total += OUT_OF_LINE * (not stack.is_in_line)
        if stack.top_width < stack.floor_width:
            total += _side_void(limits, stack.top_width, slim_across) * width / stack.top_width
        if limits.floor_span and stack.bed_end - stack.bed > length:
            total += BEDDING * (stack.end - stack.first) ** 3
        total += SET_BACK_PER_METRE * (stack.last_end - stack.z_end) / limits.metre
        behind -= stack.weight
        mean_end += stack.z_end / (count - limits.fixed)
    # The mean end rewards closing up, before that makes the load any shorter.
    metres = (stacks[count - 1].last_end + MEAN_END_WEIGHT * mean_end) / limits.metre
    return float(limits.cost_per_metre * metres + limits.securing_weight * (total + _disorder(problem, genes, decoded)))


@inlined
def _find_neighbours(limits: Record, stacks: Records, count: int) -> None:
    touching = int(TOUCHING_METRES * limits.metre)
    for index in range(count):
        stack = stacks[index]
        width = stack.floor_width = stack.top_width = stack.x_end - stack.x
        stack.held_ahead, stack.held_behind = limits.top * (stack.z <= touching), 0
        stack.covered, stack.is_in_line = width * (stack.z <= touching), False
        for earlier in range(index - 1, -1, -1):
            other = stacks[earlier]
            if other.last_end < stack.z - touching:
                break
            other_width, shared = other.x_end - other.x, min(other.x_end, stack.x_end) - max(other.x, stack.x)
            if shared <= 0:
                stack.is_in_line |= other.z == stack.z
                _count_abreast(stack, other)
                _count_abreast(other, stack)
            elif other.z_end >= stack.z - touching:
                stack.covered += shared * (other.height > stack.top_y)
                other.covered += shared * (stack.height > other.top_y)
                if 4 * shared >= width:
                    stack.held_ahead = max(stack.held_ahead, other.height)
                if 4 * shared >= other_width:
                    other.held_behind = max(other.held_behind, stack.height)


@inlined
def _count_abreast(stack: Record, other: Record) -> None:
    if 2 * other.z <= stack.z + stack.z_end < 2 * other.z_end:
        stack.floor_width += other.x_end - other.x
        if 4 * other.height >= 3 * stack.top_y + stack.height:
            stack.top_width += other.x_end - other.x


@inlined
def _side_void(limits: Record, taken: int, is_slim: bool) -> float:
    void = (limits.width - taken) / limits.metre
    cost = SIDE_VOID_PER_WIDTH * (1 - taken / limits.width)
    if void > HARMLESS_VOID_METRES:
        cost += SIDE_VOID + WIDE_SIDE_VOID * (void > WIDEST_DUNNAGE_METRES) + SLIM * is_slim
    return float(cost * (BEHIND_CURTAINS if limits.has_curtains else 1.0))


@inlined
def _disorder(problem: RowProblem, genes: Records, decoded: Decoded) -> float:
    """Like stays with like, heavy goes under light, and the weight lies low and in the middle."""
    limits, total, up, across, last, last_row = problem.limits, 0.0, 0.0, 0.0, -1, -1
    for index in range(len(genes)):
        gene, place = genes[index], decoded.places[index]
        if not place.is_loaded:
            continue
        unit = problem.units[gene.unit]
        up += unit.weight * (place.y + unit.height / 2)
        across += unit.weight * (place.x + (place.width - limits.width) / 2)
        if last >= 0:
            before = problem.units[genes[last].unit]
            total += OTHER_ITEM * ((unit.item != before.item) + (unit.zone != before.zone))
            total += OTHER_TURN * (place.width != decoded.places[last].width)
            if gene.link == ON_TOP and not unit.by_hand:
                total += STACKED + STACKED_PER_TONNE * unit.weight / limits.tonne
                total += HEAVY_ON_LIGHT * (unit.weight > 1.1 * before.weight)
        if gene.link == NEW_ROW:
            total += OTHER_ALIGNMENT * (last_row >= 0 and gene.from_left != genes[last_row].from_left)
            last_row = index
        last = index
    if decoded.totals.weight:
        total += (
            (CENTRE_PER_METRE_UP * up + CENTRE_PER_METRE_ACROSS * abs(across)) / decoded.totals.weight / limits.metre
        )
    return float(total)
