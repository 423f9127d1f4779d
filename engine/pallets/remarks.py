"""What a plan says of a pallet's layers: how they interlock, their pads, and any wish of the job that is not met.

All of it is worked out from the cartons, so it holds for a pinned pallet and for a plan from elsewhere too.
"""

from collections.abc import Iterator

import numpy as np

from engine.checker.context import CheckContext
from engine.job import Build, Job, Y
from engine.messages import Fact, fact
from engine.pallets.carrying import contents
from engine.pallets.interlocking import INTERLOCKED, ties
from engine.pallets.patterns import INTERLOCKING, TOP_LAYERS, LayerStack, has_layers, wants_layers
from engine.pallets.room import in_its_room
from engine.units import from_millionths

Interlock = dict[str, float]


def interlock_of(job: Job, build: Build) -> Interlock | None:
    """Shares of the cartons above the first layer, or of those in an interlocked top.

    None for one layer, and for a pallet of one item whose layers the job leaves open.
    """
    index, *others = contents(build) or (None,)
    if index is None or not (others or wants_layers(job.items[index], build.pallet)):
        return None
    context = CheckContext(job, in_its_room(build))
    bases = np.unique(context.low[:, Y])[1:]
    if not len(bases):
        return None
    is_of_the_top = build.pallet.stacking == "interlocked_top" and not others
    counts = context.low[:, Y] >= (bases[-TOP_LAYERS:] if is_of_the_top else bases)[0]
    on_two, bridging = (round(float(flags[counts].mean()), 4) for flags in ties(context))
    return {"on_two": on_two, "bridging": bridging}


def notes_on(build: Build, pallets: int, interlock: Interlock | None) -> Iterator[Fact]:
    """For whoever builds so many of these."""
    pallet = build.pallet
    if pallet.pads and build.pad_levels:
        size = {"length": pallet.deck.length, "width": pallet.deck.width, "height": pallet.pads.thickness}
        counts = {"count": len(build.pad_levels), "total": len(build.pad_levels) * pallets, "every": pallet.pads.every}
        yield fact("pallet_pads", **counts, **{name: from_millionths(each) for name, each in size.items()})
    if pallet.stacking in INTERLOCKING and len(contents(build)) == 1 and interlock and interlock["on_two"]:
        yield fact(f"pallet_{pallet.stacking}", share=interlock["on_two"])


def shortcomings(job: Job, build: Build, wanted: int, interlock: Interlock | None) -> Iterator[Fact]:
    """`wanted` is how many cartons there were to put on it, or 0 if a fuller pallet of its item says so."""
    pallet, items = build.pallet, list(contents(build))
    if len(items) > 1 and any(wants_layers(job.items[index], pallet) for index in items):
        yield fact("pallet_mixed_without_layers")
    if len(items) != 1 or not wants_layers(item := job.items[items[0]], pallet):
        return
    if not has_layers(item):
        if item.pattern or pallet.stacking in INTERLOCKING or (pallet.pads and item.nesting):
            yield fact("pallet_not_boxes")
        return
    if any(build.id == pinned.id for pinned in job.pinned_pallets):
        yield fact("pallet_kept_as_pinned")
        return
    if pallet.stacking in INTERLOCKING and interlock and interlock["bridging"] < INTERLOCKED:
        code = "pallet_weakly_interlocked" if interlock["on_two"] else "pallet_not_interlocked"
        yield fact(code, share=interlock["bridging"], pattern="chosen" if item.pattern else "any")
    if item.pattern and not LayerStack(job, items[0], pallet, 1).in_columns(item.pattern):
        yield fact("pallet_pattern_missing")
    if wanted > len(build.cartons) and (item.pattern or pallet.stacking == "interlocked"):
        columns = LayerStack(job, items[0], pallet, wanted).in_columns(None, more_than=len(build.cartons))
        if columns:
            yield fact("pallet_holds_fewer", count=len(build.cartons), most=len(columns.cartons))
