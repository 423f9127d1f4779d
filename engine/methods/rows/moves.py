"""Random changes to a sequence of genes."""

from engine.compiled import Record, Records, inlined, inner
from engine.methods.rows.records import BESIDE, CENTRED, NEW_ROW, ON_TOP, RowProblem

MOST_ACROSS, MOST_TIERS = 8, 8
NEAR = 8  # genes


@inlined
def below(state: Record, bound: int) -> int:
    """A random whole number from 0 to under the bound, by Marsaglia's xorshift.

    A generator that multiplies would overflow, and the compiler assumes that signed numbers never do.
    """
    bits = state.rng_state
    bits ^= bits << 13
    bits ^= (bits >> 7) & (2**57 - 1)
    bits ^= bits << 17
    state.rng_state = bits
    return int((((bits >> 33) & (2**31 - 1)) * bound) >> 31)


@inner
def change(problem: RowProblem, genes: Records, source: Records, state: Record) -> None:
    """`source` is an unchanged copy of the genes."""
    choice, one = below(state, 100), below(state, len(genes))
    other = below(state, len(genes))
    if below(state, 2):
        other = min(max(one + below(state, 2 * NEAR + 1) - NEAR, 0), len(genes) - 1)
    row = _start(genes, one, BESIDE)
    if choice < 14:
        genes[one].unit, genes[other].unit = source[other].unit, source[one].unit
    elif choice < 38:
        _move_within_rows(genes, source, state, one, other)
    elif choice < 46:
        _exchange_stacks(genes, source, min(one, other), max(one, other))
    elif choice < 56:
        _move_rows(problem, genes, source, state, one, other)
    elif choice < 62:
        base = genes[_start(genes, one, ON_TOP)]
        base.turned = not base.turned
    elif choice < 68:
        genes[one].link, genes[one].gap = below(state, 3), 0
    elif choice < 76:
        genes[row].from_left = below(state, 5) - 1
    elif choice < 82:
        _change_gap(problem.limits, genes, state, row)
    else:
        end = _end(genes, other if choice < 93 else one, BESIDE)
        lay_pattern(
            problem, genes, state, min(row, _start(genes, other, BESIDE)) if choice < 93 else row, max(end, one + 1)
        )


@inlined
def _start(genes: Records, index: int, link: int) -> int:
    """Of the gene's stack (ON_TOP), or of its row (BESIDE)."""
    while index > 0 and genes[index].link >= link:
        index -= 1
    return index


@inlined
def _end(genes: Records, index: int, link: int) -> int:
    index += 1
    while index < len(genes) and genes[index].link >= link:
        index += 1
    return index


@inlined
def _move(genes: Records, source: Records, first: int, end: int, before: int) -> int:
    """Puts the genes from `first` to `end` before another, and returns where they then begin."""
    if first <= before <= end:
        return first
    low, high, shift = (before, end, first - before) if before < first else (first, before, end - first)
    for index in range(low, high):
        genes[index] = source[index + shift if index + shift < high else index + shift - high + low]
    return before if before < first else before - (end - first)


@inlined
def _hand_over_row(head: Record, successor: Record) -> None:
    successor.link, successor.from_left, successor.gap = head.link, head.from_left, head.gap


@inlined
def _move_within_rows(genes: Records, source: Records, state: Record, one: int, other: int) -> None:
    """Takes a stack, or its upper part, and puts it on, beside or behind another."""
    first = _start(genes, one, ON_TOP) if below(state, 2) else one
    end, link = _end(genes, one, ON_TOP), below(state, 3)
    before = _end(genes, other, BESIDE if link == NEW_ROW else ON_TOP)
    moved = _move(genes, source, first, end, before)
    follower = end if before < first else first
    if source[first].link == NEW_ROW and moved != first and end < len(genes) and source[end].link == BESIDE:
        _hand_over_row(source[first], genes[follower])
    genes[moved].link, genes[moved].gap, genes[moved].from_left = link, 0, below(state, 3) - 1
    if below(state, 4) == 0:
        genes[moved].turned = not genes[moved].turned


@inlined
def _exchange_stacks(genes: Records, source: Records, one: int, other: int) -> None:
    first, second = _start(genes, one, ON_TOP), _start(genes, other, ON_TOP)
    first_end, second_end = _end(genes, one, ON_TOP), _end(genes, other, ON_TOP)
    if first == second:
        return
    index = first
    for start, end in ((second, second_end), (first_end, second), (first, first_end)):
        for taken in range(start, end):
            genes[index] = source[taken]
            index += 1
    _hand_over_row(source[first], genes[first])
    _hand_over_row(source[second], genes[second_end - (first_end - first)])


@inlined
def _move_rows(problem: RowProblem, genes: Records, source: Records, state: Record, one: int, other: int) -> None:
    """A few rows, or a whole run of one zone or item."""
    first, end, before = _start(genes, one, BESIDE), _end(genes, one, BESIDE), _start(genes, other, BESIDE)
    if below(state, 2):
        while end < len(genes) and below(state, 2):
            end = _end(genes, end, BESIDE)
    else:
        while first > 0 and _are_alike(problem, genes[first - 1], genes[one]):
            first -= 1
        while end < len(genes) and _are_alike(problem, genes[end], genes[one]):
            end += 1
        while before > 0 and _are_alike(problem, genes[before - 1], genes[other]):
            before -= 1
    _move(genes, source, first, end, len(genes) if below(state, 8) == 0 else before)


@inlined
def _are_alike(problem: RowProblem, gene: Record, other: Record) -> bool:
    one, two = problem.units[gene.unit], problem.units[other.unit]
    return bool(one.zone == two.zone if len(problem.fixed_by_zone) > 1 else one.item == two.item)


@inlined
def _change_gap(limits: Record, genes: Records, state: Record, row: int) -> None:
    """Closes a row's gap, or changes it; what it gains, the next row's may lose."""
    head, following = genes[row], _end(genes, row, BESIDE)
    steps = (1 << below(state, 7)) * (2 * below(state, 2) - 1)
    gap = 0 if below(state, 3) == 0 else min(max(head.gap + steps * limits.gap_step, 0), limits.length)
    if following < len(genes) and below(state, 2):
        genes[following].gap = max(genes[following].gap + head.gap - gap, 0)
    head.gap = gap


@inner
def lay_pattern(problem: RowProblem, genes: Records, state: Record, first: int, end: int) -> None:
    """Lays the genes out afresh: in equal rows, in rows that are mirrored in turn, or in two lanes of unequal depth."""
    tiers = 1 + min(below(state, MOST_TIERS), below(state, MOST_TIERS)) if below(state, 2) else 1
    across = MOST_ACROSS if below(state, 2) else 1 + below(state, 4)
    turns = below(state, 1 << MOST_ACROSS) if below(state, 2) else -below(state, 2)
    from_left = CENTRED if across == 1 and below(state, 4) else below(state, 3) + 1
    style, left_depth, right_depth = below(state, 5), 0, 0
    for index in range(first, end):
        gene, stack = genes[index], (index - first) // tiers
        unit = problem.units[gene.unit]
        gene.gap *= index == first
        gene.link = ON_TOP if (index - first) % tiers else BESIDE if stack % across else NEW_ROW
        gene.turned, gene.from_left = (turns >> (stack % across)) & 1 == 1, from_left
        if gene.link != ON_TOP and style == 0:
            gene.link, gene.from_left = BESIDE if stack % 2 else NEW_ROW, 1
            gene.turned = (stack + stack // 2) % 2 == 0
        elif gene.link != ON_TOP and style == 1:
            gene.turned = left_depth <= right_depth
            gene.link, gene.from_left = NEW_ROW, int(gene.turned)
            left_depth += unit.width * gene.turned
            right_depth += unit.length * (not gene.turned)
    genes[first].link = NEW_ROW
