"""Bounds by weight, and by volume after each axis is rescaled with a dual feasible function (Fekete and Schepers).

Under such a function, sizes that fit a span end to end have shares that add up to at most 1. Pieces that fit a room
then have rescaled volumes that add up to at most 1, whichever function each axis has.
"""

from engine.compiled import Floats, Ints, inner, kernel
from engine.methods.exact.order import SCALES, SCALES_PER_AXIS, SLACK, Order

LAST_ROUNDING_SCALE = 3
UNFIT = 1e30  # the share of a piece that a type does not take


@kernel
def next_within_bounds(order: Order, mixes: Ints, first: int, scratch: Floats) -> int:
    """The first row of `mixes`, from `first` on, that the bounds allow; past the last if there is none.

    A row counts the containers of each type. One with a container that must stay empty is passed over too, since the
    same mix without that container is a better one. `scratch` is [3, SCALES].
    """
    pieces = useful = 0
    for item in range(len(order.quantities)):
        pieces += order.quantities[item]
        useful |= order.takers[item] if order.quantities[item] else 0
    for row in range(first, len(mixes)):
        used = containers = 0
        for number in range(len(order.rooms)):
            used |= int(mixes[row, number] > 0) << number
            containers += mixes[row, number]
        # The pieces that fit only some of the types must fit those.
        types = used
        if containers <= pieces and not used & ~useful and _takes_each(order, used):
            while types and _holds_confined(order, mixes[row], used, types, scratch):
                types = (types - 1) & used
            if not types:
                return row
    return len(mixes)


@inner
def _takes_each(order: Order, used: int) -> bool:
    takes_each = True
    for item in range(len(order.quantities)):
        takes_each &= order.quantities[item] == 0 or order.takers[item] & used != 0
    return takes_each


@inner
def _holds_confined(order: Order, mix: Ints, used: int, types: int, scratch: Floats) -> bool:
    """Whether the mix's containers of `types` might hold the pieces that fit no other type that it uses."""
    capacity = payload = volume = weight = 0.0
    for number in range(len(mix)):
        if types >> number & 1:
            capacity += mix[number] * order.capacities[number] * SLACK
            payload += mix[number] * order.payloads[number] * SLACK
    for item in range(len(order.quantities)):
        if not order.takers[item] & used & ~types:
            volume += order.quantities[item] * order.volumes[item]
            weight += order.quantities[item] * order.weights[item]
    if volume > capacity or weight > payload:
        return False
    for number in range(len(mix)):
        if types >> number & 1 and not order.has_shares[number]:
            _work_out_shares(order, number, scratch)
    totals, least = scratch[0], scratch[1]
    for scale in range(SCALES):
        totals[scale] = 0.0
    for item in range(len(order.quantities)):
        if order.quantities[item] and not order.takers[item] & used & ~types:
            for scale in range(SCALES):
                least[scale] = UNFIT * capacity
            for number in range(len(mix)):
                if types >> number & 1:
                    shares, room = order.shares[number, item], order.capacities[number]
                    for scale in range(SCALES):
                        least[scale] = min(least[scale], shares[scale] * room)
            for scale in range(SCALES):
                totals[scale] += order.quantities[item] * least[scale]
    holds = True
    for scale in range(SCALES):
        holds &= totals[scale] <= capacity
    return holds


@inner
def _work_out_shares(order: Order, number: int, scaled: Floats) -> None:
    """`scaled[axis]` holds one orientation's share under each scale, and after those the scales' large sizes."""
    for axis in range(3):
        _choose_large_sizes(order, number, axis, scaled[axis, SCALES_PER_AXIS:])
    for item in range(len(order.quantities)):
        shares = order.shares[number, item]
        for scale in range(SCALES):
            shares[scale] = UNFIT
        for way in range(order.first_way[item], order.first_way[item + 1]):
            if order.allowed[number, way]:
                for axis in range(3):
                    for scale in range(SCALES_PER_AXIS):
                        size, span = order.sizes[way, axis], order.rooms[number, axis]
                        scaled[axis, scale] = _share(size, span, scale, scaled[axis, SCALES_PER_AXIS + scale])
                scale = 0
                for across in range(SCALES_PER_AXIS):
                    for up in range(SCALES_PER_AXIS):
                        for along in range(SCALES_PER_AXIS):
                            shares[scale] = min(shares[scale], scaled[0, across] * scaled[1, up] * scaled[2, along])
                            scale += 1
    order.has_shares[number] = True


@inner
def _choose_large_sizes(order: Order, number: int, axis: int, large: Floats) -> None:
    """For the scales that do not round: ever smaller sizes of over half the span, those of the largest pieces."""
    span = order.rooms[number, axis]
    scale, last = LAST_ROUNDING_SCALE + 1, span
    for way in range(len(order.sizes)):
        size = order.sizes[way, axis]
        if scale < SCALES_PER_AXIS and order.allowed[number, way] and size < last and 2 * size > span:
            large[scale] = last = size
            scale += 1
    for rest in range(scale, SCALES_PER_AXIS):
        large[rest] = span


@inner
def _share(size: int, span: int, scale: int, large: float) -> float:
    """Scale 0 is the size itself. Scale k rounds to whole k-ths. The rest count a `large` size as the whole span."""
    if scale > LAST_ROUNDING_SCALE:
        return 1.0 if size >= large else 0.0 if size <= span - large else size / span
    if scale == 0 or (scale + 1) * size % span == 0:
        return size / span
    return (scale + 1) * size // span / scale
