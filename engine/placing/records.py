"""The records that placers work on. Lengths are in steps (see `Cargo`), and x counts from the wall clearance."""

from typing import NamedTuple

import numpy as np

from engine.compiled import Ints, Record, Records, inlined, inner, kernel, new_record, record_type

UNLIMITED = 2**60
CONTACTS_PER_COLUMN = 16

# Other records with these bounds begin with another field, to keep clear of Numba's experimental subtyping.
BOX = record_type(x=int, y=int, z=int, x_end=int, y_end=int, z_end=int)
ORIENTATION = record_type(item=int, width=int, height=int, length=int)
# `reach` is how far a piece may be set back; `UNLIMITED` if no rule asks how it gets to its place. `by_forklift` is
# set only under the forklift rule.
ITEM = record_type(
    weight=float, worth=float, max_load=float, max_layers=int, gap=int, stop=int, reach=int, zone=np.int32,
    floor_only=bool, no_top=bool, by_hand=bool, by_forklift=bool, own_kind_only=bool, max_stack_height=int,
)  # fmt: skip
# Pieces of one item, all turned one way, `across` by `high` by `deep`, with the item's gap between columns.
# A single piece is a grid too. `is_aboard` marks a pin that is loaded already.
GRID = record_type(
    item=int, x=int, y=int, z=int, x_end=int, y_end=int, z_end=int,
    width=int, height=int, length=int, across=int, high=int, deep=int, gap=int, first_column=int,
    first_row=np.int32, is_aboard=np.int32,
)  # fmt: skip
LENGTHS = ("x", "y", "z", "x_end", "y_end", "z_end", "width", "height", "length", "gap")  # among a grid's fields
# A grid's pieces that stand exactly on each other. `spare` is the weight that its own pieces can still take on top;
# `capacity` also heeds the columns below it; `pending` is what the grids on trial would add.
COLUMN = record_type(
    weight=float, spare=float, capacity=float, pending=float, layers_left=int, first_contact=int, end_contact=int
)
CONTACT = record_type(column=int, share=float)
# A grid's pieces at one depth. The greatest `z_end` among the hand pieces, and among all pieces, that must be loaded
# before them or with them.
ROW = record_type(hand_end=int, any_end=int)
TALLY = record_type(
    grids=int, columns=int, contacts=int, rows=int, pieces=int, weight=float, worth=float, trial_columns=int
)
LIMITS = record_type(
    payload=float,
    support=float,
    level_tolerance=int,
    heavy_ratio=float,
    has_gaps=bool,
    checks_neighbours=bool,
    checks_bearing=bool,
    checks_centre=bool,
    checks_strength=bool,
    checks_access=bool,
    checks_reach=bool,
    checks_forklift=bool,
    checks_zones=bool,
    checks_floor=bool,
    checks_place=bool,  # whether any rule but support can refuse a place
    loads_as_placed=bool,  # whether the order of placing must itself be a legal loading order
    strength=float,
    height=float,  # of the inside
    doubled_overlap=int,
    hand_reach=int,
    length=int,  # of the inside
    top_under_roof=int,  # the highest top that leaves a forklift its lift
    top_under_door=int,
    step=int,  # this and the next three are in millionths, since side room need not be whole steps
    side=int,
    left_wall=int,
    right_wall=int,
    floor_span=float,
    floor_load=float,
    floor_length=float,
    bedding_per_weight=float,
)
# Where the centre of gravity may lie in a container of this width and length, and the limits of its two axles.
CENTRE = record_type(
    width=float, length=float, x_low=float, x_high=float, z_low=float, z_high=float, has_axles=bool,
    checks_legs=bool,
    front=float, front_min=float, front_max=float, rear=float, rear_min=float, rear_max=float,
)  # fmt: skip


class Rules(NamedTuple):
    items: Records
    obstacles: Records
    room: Record  # the box to fill
    limits: Record
    centre: Record


class LoadState(NamedTuple):
    """A container being loaded. Grids on trial are staged right after the `tally.grids` that are in."""

    grids: Records
    columns: Records
    contacts: Records
    rows: Records
    tally: Record
    tops: Ints  # scratch: indexes of the grids under one on trial

    @staticmethod
    def empty(pieces: int) -> "LoadState":
        rows = pieces + 1
        contacts = np.empty(CONTACTS_PER_COLUMN * rows + 1024, CONTACT)
        grids, columns, tops = np.empty(rows, GRID), np.empty(rows, COLUMN), np.empty(rows, np.int64)
        return LoadState(grids, columns, contacts, np.empty(rows, ROW), new_record(TALLY), tops)

    def placed_grids(self) -> Records:
        return trimmed(self.grids, self.tally["grids"])


def trimmed(records: Records, count: int) -> Records:
    # Copied as bytes, since NumPy copies a structured array one field at a time.
    return records[:count].view(np.uint8).copy().view(records.dtype)


def in_millionths(grids: Records, step: int) -> Records:
    measured = trimmed(grids, len(grids))
    for name in LENGTHS:
        measured[name] *= step
    return measured


def pieces_in(grids: Records) -> Ints:
    pieces: Ints = grids["across"] * grids["high"] * grids["deep"]
    return pieces


@inner
def clear(load_state: LoadState) -> None:
    tally = load_state.tally
    tally.grids = tally.columns = tally.contacts = tally.rows = tally.pieces = 0
    tally.weight = tally.worth = 0.0


@kernel
def copy_load_state(source: LoadState, target: LoadState) -> None:
    had, has = source.tally, target.tally
    for grid in range(had.grids):
        target.grids[grid] = source.grids[grid]
    for column in range(had.columns):
        target.columns[column] = source.columns[column]
    for contact in range(had.contacts):
        target.contacts[contact] = source.contacts[contact]
    for row in range(had.rows):
        target.rows[row] = source.rows[row]
    has.grids, has.columns, has.contacts, has.pieces = had.grids, had.columns, had.contacts, had.pieces
    has.rows, has.weight, has.worth = had.rows, had.weight, had.worth


@inlined
def shape_grid(grid: Record, orientation: Record, gap: int, across: int, high: int, deep: int) -> None:
    """Makes `grid` a grid at the origin."""
    grid.item, grid.gap, grid.is_aboard = orientation.item, gap, 0
    grid.width, grid.height, grid.length = orientation.width, orientation.height, orientation.length
    grid.across, grid.high, grid.deep = across, high, deep
    grid.x = grid.y = grid.z = 0
    grid.x_end = across * (orientation.width + gap) - gap
    grid.y_end = high * orientation.height
    grid.z_end = deep * (orientation.length + gap) - gap


@inlined
def shift(box: Record, x: int, y: int, z: int) -> None:
    box.x, box.y, box.z = box.x + x, box.y + y, box.z + z
    box.x_end, box.y_end, box.z_end = box.x_end + x, box.y_end + y, box.z_end + z


@inlined
def copy_bounds(source: Record, target: Record) -> None:
    target.x, target.y, target.z = source.x, source.y, source.z
    target.x_end, target.y_end, target.z_end = source.x_end, source.y_end, source.z_end


@inlined
def share_footprint(box: Record, other: Record) -> bool:
    return bool((box.x < other.x_end) & (box.x_end > other.x) & (box.z < other.z_end) & (box.z_end > other.z))


@inlined
def rests_on(upper: Record, lower: Record, tolerance: int) -> bool:
    """The one meaning of resting for all placers: the top is at most `tolerance` below the base, and under it."""
    # Unsigned, a top above the base is a huge distance below it, so one comparison does for both ends.
    return bool(np.uint64(upper.y - lower.y_end) <= np.uint64(tolerance) and share_footprint(upper, lower))


@inlined
def overlap(box: Record, other: Record) -> bool:
    return bool(share_footprint(box, other) & (box.y < other.y_end) & (box.y_end > other.y))


@inlined
def contains(outer: Record, box: Record) -> bool:
    starts_within = (outer.x <= box.x) & (outer.y <= box.y) & (outer.z <= box.z)
    return bool(starts_within & (outer.x_end >= box.x_end) & (outer.y_end >= box.y_end) & (outer.z_end >= box.z_end))
