"""Whether upward forces at the contacts exist that hold every piece still.

One pass from the top down finds such forces for nearly every load, in linear time. Where it fails, a linear
programme over the heap concerned has the last word.
"""

import math
from collections.abc import Iterator

import numpy as np

from engine.checker.context import CheckContext, Contacts
from engine.compiled import Flags, Floats, Ints, allocating_kernel, inner
from engine.faults import Fault
from engine.heaps import cluster_labels
from engine.job import X, Y, Z

NEWTON_STEPS = 40
CENTRED = 1e-10  # of a piece's extent
# A search that allows less is about to end, and could not wait for SciPy's import.
LEAST_PROGRAMME_SECONDS = 0.1


def faults(context: CheckContext, seconds: float | None) -> Iterator[Fault]:
    if not context.job.rules.min_support:
        return
    contacts = context.contacts
    base, resting = context.exact_areas
    may_tip = _on_an_overhang(contacts, context.top_down, (context.low[:, Y] > 0) & (resting < base))
    if not may_tip.any():
        return
    weights = context.weights if context.weights.all() else context.size.prod(axis=1, dtype=float)
    weights = weights / weights.mean()
    in_doubt = _hand_down_forces(contacts, context.top_down, may_tip, context.low, context.high, weights)
    joined = may_tip[contacts.lower]
    heap = cluster_labels(len(weights), contacts.upper[joined], contacts.lower[joined])
    for label, first in zip(*np.unique(heap[in_doubt], return_index=True), strict=True):
        if not _forces_exist(context, heap == label, weights, seconds):
            yield context.fault("equilibrium", "fault_equilibrium", np.flatnonzero(in_doubt)[first])
            if seconds is not None:
                return


def _forces_exist(context: CheckContext, in_heap: Flags, weights: Floats, seconds: float | None) -> bool:
    """A force at each corner of each contact; for each piece, the sum of forces and of moments about x and z."""
    if seconds is not None and seconds < LEAST_PROGRAMME_SECONDS:
        return False
    # Few loads come this far, and these imports would be a quarter of a command's start.
    from scipy.optimize import linprog
    from scipy.sparse import coo_matrix

    contacts = context.contacts
    chosen = np.flatnonzero(in_heap[contacts.upper])
    if not len(chosen):
        return False
    low, high = contacts.low[chosen], contacts.high[chosen]
    xs = np.concatenate([low[:, X], low[:, X], high[:, X], high[:, X]])
    zs = np.concatenate([low[:, Z], high[:, Z], low[:, Z], high[:, Z]])
    first_row = 3 * (np.cumsum(in_heap) - 1)
    centre, scale = (context.low + context.high) / 2, context.size.mean()
    rows, columns, values = [], [], []
    for touched, sign in ((contacts.upper, 1.0), (contacts.lower, -1.0)):
        forces = np.flatnonzero(np.tile(in_heap[touched[chosen]], 4))
        pieces = np.tile(touched[chosen], 4)[forces]
        levers = (
            np.ones(len(forces)),
            (xs[forces] - centre[pieces, X]) / scale,
            (zs[forces] - centre[pieces, Z]) / scale,
        )
        for equation, lever in enumerate(levers):
            rows.append(first_row[pieces] + equation)
            columns.append(forces)
            values.append(sign * lever)
    wanted = np.zeros(3 * int(in_heap.sum()))
    wanted[::3] = weights[in_heap]
    matrix = coo_matrix(
        (np.concatenate(values), (np.concatenate(rows), np.concatenate(columns))), (len(wanted), len(xs))
    )
    options = {} if seconds is None else {"time_limit": seconds}
    return bool(linprog(np.zeros(len(xs)), A_eq=matrix, b_eq=wanted, options=options).status == 0)


@allocating_kernel
def _on_an_overhang(contacts: Contacts, top_down: Ints, overhanging: Flags) -> Flags:
    """The pieces that overhang or rest on such. All others stand whatever is put on them."""
    may_tip = overhanging.copy()
    for piece in top_down[::-1]:
        for contact in range(contacts.first_of[piece], contacts.first_of[piece + 1]):
            may_tip[piece] |= may_tip[contacts.lower[contact]]
    return may_tip


@allocating_kernel
def _hand_down_forces(
    contacts: Contacts, top_down: Ints, may_tip: Flags, low: Ints, high: Ints, weights: Floats
) -> Flags:
    """Passes each piece's load to the corners of its contacts, and marks the pieces where that fails."""
    force, in_doubt = weights.copy(), np.zeros(len(weights), np.bool_)
    moment_x, moment_z = np.zeros(len(weights)), np.zeros(len(weights))  # about the piece's centre
    corners = np.zeros((4 * len(contacts.upper), 4))  # x and z from the line of action, area, share of the load
    for piece in top_down:
        if not may_tip[piece]:
            continue
        first, end = 4 * contacts.first_of[piece], 4 * contacts.first_of[piece + 1]
        width, length = float(high[piece, 0] - low[piece, 0]), float(high[piece, 2] - low[piece, 2])
        line_x = (low[piece, 0] + high[piece, 0]) / 2 + moment_x[piece] / force[piece]
        line_z = (low[piece, 2] + high[piece, 2]) / 2 + moment_z[piece] / force[piece]
        for corner in range(first, end):
            near, far = contacts.low[corner // 4], contacts.high[corner // 4]
            corners[corner, 0] = ((far[0] if corner & 1 else near[0]) - line_x) / width
            corners[corner, 1] = ((far[2] if corner & 2 else near[2]) - line_z) / length
            corners[corner, 2] = (far[0] - near[0]) / width * (far[2] - near[2]) / length
        if first == end or not _share_out(corners[first:end]):
            in_doubt[piece] = True
            continue
        for corner in range(first, end):
            lower, handed = contacts.lower[corner // 4], force[piece] * corners[corner, 3]
            force[lower] += handed
            moment_x[lower] += handed * (line_x + corners[corner, 0] * width - (low[lower, 0] + high[lower, 0]) / 2)
            moment_z[lower] += handed * (line_z + corners[corner, 1] * length - (low[lower, 2] + high[lower, 2]) / 2)
    return in_doubt


@inner
def _share_out(corners: Floats) -> bool:
    """Finds positive shares with no moment, as near to the contacts' areas as can be, by Newton's method.

    Each share is its area times exp(tilt · lever). Such a tilt exists if the line of action is within the corners.
    """
    tilt_x = tilt_z = 0.0
    for _ in range(NEWTON_STEPS):
        total = mean_x = mean_z = xx = xz = zz = 0.0
        for corner in corners:
            corner[3] = corner[2] * math.exp(tilt_x * corner[0] + tilt_z * corner[1])
            total += corner[3]
        for corner in corners:
            corner[3] /= total
            mean_x += corner[3] * corner[0]
            mean_z += corner[3] * corner[1]
        if abs(mean_x) + abs(mean_z) < CENTRED:
            return True
        for corner in corners:
            x, z = corner[0] - mean_x, corner[1] - mean_z
            xx, xz, zz = xx + corner[3] * x * x, xz + corner[3] * x * z, zz + corner[3] * z * z
        spread = xx * zz - xz * xz
        if spread < 1e-30:
            return False
        step_x, step_z = (zz * mean_x - xz * mean_z) / spread, (xx * mean_z - xz * mean_x) / spread
        damping = max(1.0, (abs(step_x) + abs(step_z)) / 4)
        tilt_x, tilt_z = tilt_x - step_x / damping, tilt_z - step_z / damping
    return False
