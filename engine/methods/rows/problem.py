"""A container, its rules and what is in it already, as the search over rows needs them."""

import math

import numpy as np

from engine.compiled import Ints, Record, Records, new_record
from engine.job import WEIGHT_SLACK, X, Y, Z
from engine.methods.rows.records import LIMITS, PLACE, STACK, TOTALS, Decoded, RowProblem
from engine.placing.container_space import ContainerSpace
from engine.placing.records import BOX, UNLIMITED
from engine.securing.formulas import MODES
from engine.units import KILOGRAMS

GAP_STEP_METRES = 0.05
# In the units of `estimate`, for each metre of load: where the shortest load is asked for, and where it is not.
COST_PER_METRE = {"length": 20.0, "stable": 1.0}
USUAL_COST_PER_METRE = 0.05
SECURING_WEIGHT_WITHOUT_A_TRIP = 0.05


def row_problem(space: ContainerSpace, units: Records, fixed: tuple[Ints, Ints, Ints]) -> tuple[RowProblem, Decoded]:
    """Gives the units their stops and zones. `fixed` has the item, near and far corner of each piece that is in."""
    cargo, (items, low, high) = space.cargo, fixed
    every = np.concatenate([units["item"], items])
    stop_of, zone_of = (np.unique(cargo.items[key][every], return_inverse=True)[1] for key in ("stop", "zone"))
    units["stop"], units["zone"] = stop_of[: len(units)], zone_of[: len(units)]
    stops, zones, weights, centres = (
        stop_of[len(units) :],
        zone_of[len(units) :],
        cargo.weights[items],
        (low + high) / 2,
    )
    walls = space.container.clearance.walls
    by_stop = np.zeros((stop_of.max() + 1, 3))
    np.add.at(
        by_stop, stops, weights[:, None] * np.column_stack([np.ones(len(items)), centres[:, X] - walls, centres[:, Z]])
    )
    # An empty zone's stretch is inside out, so that it overlaps no other.
    by_zone = np.tile([2.0 * space.usable[2], -2.0 * space.usable[2]], (zone_of.max() + 1, 1))
    np.minimum.at(by_zone[:, 0], zones, centres[:, Z])
    np.maximum.at(by_zone[:, 1], zones, centres[:, Z])
    limits = _limits(space)
    limits["payload"] -= weights.sum()
    limits["fixed"], limits["first_fixed_stop"] = len(items), stops.min(initial=UNLIMITED)
    obstacles = np.array([(*corner, *np.add(corner, size)) for corner, size in space.container.obstacles], BOX)
    stacks = np.concatenate([_fixed_stacks(low, high, weights), np.zeros(len(units) + 1, STACK)]).astype(STACK)
    decoded = Decoded(np.zeros(len(units), PLACE), stacks, new_record(TOTALS), by_stop.copy(), by_zone.copy())
    return RowProblem(units, obstacles, limits, space.centre(1), by_stop, by_zone), decoded


def _limits(space: ContainerSpace) -> Record:
    job, container = space.cargo.job, space.container
    rules, size, metre = job.rules, container.size, 1 / job.units.metres(1)
    side, lift, reach = rules.forklift or (0, 0, UNLIMITED)
    # Positions are rounded to about a millimetre, in a power of ten of the job's unit.
    rounding = 10 ** max(math.floor(math.log10(metre / 1000) + 1e-9), 0)
    modes = [MODES[mode] for mode in (job.transport.modes if job.transport else ("road",))]
    friction = job.transport.friction if job.transport else 0.3
    return new_record(
        LIMITS,
        metre=metre,
        tonne=1000 / KILOGRAMS[job.units.weight],
        rounding=rounding,
        gap_step=max(round(GAP_STEP_METRES * metre / rounding / 10), 1) * 10 * rounding,
        width=size.width,
        length=size.length,
        left=container.clearance.walls,
        right=size.width - container.clearance.walls,
        top=space.usable[1],
        end=space.usable[2],
        payload=space.payload,
        side=side,
        highest_lift=min(size.height - lift, space.usable[1]),
        highest_under_header=space.door_height - lift,
        forklift_reach=reach,
        hand_reach=UNLIMITED if rules.reach is None else rules.reach,
        heavy_ratio=rules.light_on_heavy or 0.0,
        floor_span=container.floor.span if container.floor else 0,
        floor_load=container.floor.max_load * (1 + WEIGHT_SLACK) / 2 if container.floor else 0.0,
        zone_overlap=space.cargo.zones.overlap if space.cargo.zones else 0,
        checks_legs=job.transport is not None,
        cost_per_metre=COST_PER_METRE.get(job.options.compact, USUAL_COST_PER_METRE),
        securing_weight=1.0 if job.transport else SECURING_WEIGHT_WITHOUT_A_TRIP,
        has_curtains=container.kind == "road" and not (container.walls and container.walls.side),
        forward_excess=max(mode.forward.sliding(friction) for mode in modes),
        tipping_along=min(mode.forward.vertical / mode.forward.horizontal for mode in modes),
        tipping_across=min(mode.sideways.vertical / mode.sideways.horizontal for mode in modes),
    )


def _fixed_stacks(low: Ints, high: Ints, weights: np.ndarray) -> Records:
    """Each piece counts as a stack of its own, which nothing is put on or in front of."""
    stacks, order = np.zeros(len(low), STACK), np.argsort(high[:, Z], kind="stable")
    for name, values in (
        ("x", low[:, X]), ("x_end", high[:, X]), ("z", low[:, Z]), ("z_end", high[:, Z]), ("last_end", high[:, Z]),
        ("top_y", low[:, Y]), ("height", high[:, Y]), ("weight", weights),
    ):  # fmt: skip
        stacks[name] = values[order]
    return stacks
