"""Shares the weight out among a plan's containers, so that none is full to its payload while another travels light."""

import numpy as np

from engine.compiled import Floats, Ints
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from engine.placing.finishing import CheckedLoad
from engine.planning.attempts import Offer
from engine.planning.loader import Loader
from engine.ranking import HEAVY_SHARE, SHARE_STEP

# A container that takes weight on is filled no fuller than this, or than the fuller of the two was.
SAFE_FILL = 0.7
TRANSFER_SHARES = (1, 0.5)


def with_even_weights(plan: list[CheckedLoad], loaders: list[Loader]) -> list[CheckedLoad] | None:
    """The same cargo in the same containers, or None if nothing moved. The loaders are tried in turn."""
    plan = plan.copy()
    free = [number for number, load in enumerate(plan) if not load.pins and 0 < load.space.payload < np.inf]
    if len(free) < 2:
        return None
    cargo, payloads, has_moved = plan[0].space.cargo, np.array([plan[number].space.payload for number in free]), False
    weights = np.array([plan[number].counts @ cargo.weights for number in free])
    mean = weights.sum() / payloads.sum()
    for _ in range(len(free) - 1):
        shares = weights / payloads
        heavy, light = int(shares.argmax()), int(shares.argmin())
        if shares[heavy] <= max(mean + SHARE_STEP, HEAVY_SHARE):
            break
        wanted = min(weights[heavy] - mean * payloads[heavy], mean * payloads[light] - weights[light])
        pair = _transferred(plan[free[heavy]], plan[free[light]], wanted, loaders)
        if pair is None:
            break
        for index, load in zip((heavy, light), pair, strict=True):
            plan[free[index]], weights[index], has_moved = load, load.counts @ cargo.weights, True
    return plan if has_moved else None


def _transferred(
    heavy: CheckedLoad, light: CheckedLoad, weight: float, loaders: list[Loader]
) -> tuple[CheckedLoad, CheckedLoad] | None:
    for share in TRANSFER_SHARES:
        moved = _to_move(heavy, light, share * weight)
        if moved @ heavy.space.cargo.weights <= 0:
            return None
        taker = _reloaded(light.space, light.counts + moved, loaders)
        if taker and (giver := _reloaded(heavy.space, heavy.counts - moved, loaders)):
            return giver, taker
    return None


def _reloaded(space: ContainerSpace, counts: Ints, loaders: list[Loader]) -> CheckedLoad | None:
    offer = Offer(space, counts, space.cargo.none(), space.cargo.none())
    return next(filter(None, (loader.attempt(offer) for loader in loaders)), None)


def _to_move(heavy: CheckedLoad, light: CheckedLoad, weight: float) -> Ints:
    """The densest pieces go to the light container, and its bulkiest come back if it would be too full."""
    cargo = heavy.space.cargo
    going = _nearest(cargo, heavy, light, cargo.weights, weight, densest_first=True)
    surplus = (light.counts + going) @ cargo.volumes - max(SAFE_FILL, heavy.fill, light.fill) * light.space.room.volume
    moved = going - _nearest(cargo, light, heavy, cargo.volumes, surplus, densest_first=False)
    is_possible = light.space.might_take(light.counts + moved) and heavy.space.might_take(heavy.counts - moved)
    is_possible = is_possible and cargo.may_share(light.counts + moved) and cargo.may_share(heavy.counts - moved)
    return moved if is_possible and (heavy.counts - moved).any() else cargo.none()


def _nearest(
    cargo: Cargo, giver: CheckedLoad, taker: CheckedLoad, measure: Floats, wanted: float, densest_first: bool
) -> Ints:
    """Pieces of the giver's whose measures add up to about what is wanted. A group goes whole."""
    chosen, items = cargo.none(), np.flatnonzero(giver.counts * taker.space.takes * measure)
    densities = cargo.weights[items] / cargo.volumes[items]
    for item in items[np.argsort(-densities if densest_first else densities, kind="stable")]:
        if not cargo.groups[item]:
            chosen[item] = min(max(round(wanted / measure[item]), 0), giver.counts[item])
            wanted -= chosen[item] * measure[item]
        elif not chosen[item] and (group := giver.counts * (cargo.groups == cargo.groups[item])) @ measure < 2 * wanted:
            chosen, wanted = chosen + group, wanted - group @ measure
    return chosen
