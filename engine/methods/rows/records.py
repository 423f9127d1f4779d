"""What the search over rows works on. Lengths are in millionths, and x counts from the container's wall."""

from typing import NamedTuple

from engine.compiled import Floats, Record, Records, record_type

# What is set down as one: a piece, or a layer of hand pieces `across` by `deep`. A piece that may turn is lengthways.
# `stop` is greater for a later stop. `spare` is the weight, and `layers` the number of units, that it can carry.
UNIT = record_type(
    item=int, width=int, height=int, length=int, across=int, deep=int, may_turn=bool, weight=float, worth=float,
    spare=float, layers=int, floor_only=bool, by_hand=bool, by_forklift=bool, own_kind_only=bool,
    max_stack_height=int, stop=int, zone=int,
)  # fmt: skip

# A load is a sequence of genes in loading order. `link` says where a unit goes, seen from the one before it.
NEW_ROW, BESIDE, ON_TOP = 0, 1, 2
# Of a row's first gene, `from_left` stacks stand from the left wall inward and the others from the right wall, unless
# it is CENTRED. `gap` is floor left free in front of the row.
CENTRED = -1
GENE = record_type(unit=int, link=int, turned=bool, from_left=int, gap=int)

# Where the unit of each gene stands.
PLACE = record_type(is_loaded=bool, x=int, y=int, z=int, width=int, length=int)
# Genes `first` to `end` stand on each other. `last_end` is the greatest `z_end` of this stack and all before it.
# `held_ahead` and `held_behind` are the heights up to which neighbours touch it, and `covered` adds up the widths over
# which they touch its highest unit. `floor_width` and `top_width` add up the cargo abreast of its lowest and its
# highest unit. The floor carries it from `bed` to `bed_end`.
STACK = record_type(
    first=int, end=int, x=int, x_end=int, z=int, z_end=int, height=int, top_y=int, weight=float, last_end=int,
    held_ahead=int, held_behind=int, covered=int, is_in_line=bool,
    floor_width=int, top_width=int, bed=int, bed_end=int,
)  # fmt: skip

LIMITS = record_type(
    metre=float, tonne=float, rounding=int, gap_step=int,
    width=int, length=int, left=int, right=int, top=int, end=int, payload=float,  # `left` to `end`: within clearances
    side=int, highest_lift=int, highest_under_header=int, forklift_reach=int, hand_reach=int, heavy_ratio=float,
    floor_span=int, floor_load=float, zone_overlap=int, checks_legs=bool,
    fixed=int, first_fixed_stop=int,  # stacks that are in already, and the earliest stop among them
    cost_per_metre=float, securing_weight=float, has_curtains=bool,
    forward_excess=float, tipping_along=float, tipping_across=float,
)  # fmt: skip
# `lost` is the worth of the units left out, and `near_miss` the part of it that nearly found room.
TOTALS = record_type(stacks=int, weight=float, lost=float, near_miss=float, gaps=int, stop_faults=int)


class RowProblem(NamedTuple):
    units: Records
    obstacles: Records
    limits: Record
    centre: Record  # see `placing.records.CENTRE`; its x counts from `limits.left`
    fixed_by_stop: Floats  # [stop] weight, and its moments along x and z
    fixed_by_zone: Floats  # [zone] least and greatest z of a piece's centre


class Decoded(NamedTuple):
    places: Records
    stacks: Records  # the fixed ones first
    totals: Record
    by_stop: Floats
    by_zone: Floats
