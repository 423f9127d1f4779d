"""The loading sheet: for each way of loading a first page and its steps, then the same for pallets, then lists."""

from collections import Counter
from collections.abc import Iterator
from itertools import accumulate

from engine.messages import sentence
from loads.reports.blocks import Triple
from loads.reports.drawing.pen import Area
from loads.reports.figures import ranges
from loads.reports.sheet import lists
from loads.reports.sheet.contents import Chapter, chapters_of
from loads.reports.sheet.letterhead import sheet_heading
from loads.reports.sheet.overview import headline, overview
from loads.reports.sheet.pages import Section, body_of, note, paginated, printed, titled
from loads.reports.sheet.securing import after_stops, securing_plan
from loads.reports.sheet.steps import step_pages
from loads.reports.shipment import Loaded, Shipment
from loads.reports.wording import alarm, verdict

# What the sheet calls equipment of each kind. Any other is a container.
KINDS = {"pallet": "pallet", "carton": "carton", "road": "vehicle", "van": "vehicle"}


def loading_sheet(shipment: Shipment, paper: str, container: int | None = None) -> bytes:
    """With a `container`, numbered from 1, the sheet is for that one alone."""
    warning = alarm(shipment)
    body = body_of(paper, warning)
    patterns = shipment.patterns if container is None else [[shipment.containers[container - 1]]]
    builds = [
        build for key, build in shipment.build_by_id.items() if container is None or key in patterns[0][0].quantities
    ]
    loads = [loaded for pattern in patterns for loaded in (pattern[0], *pattern[0].holds)]
    chapters = {chapter.loaded: chapter for chapter in chapters_of(shipment, loads)}
    parts = {
        pattern[0]: _pattern_sections(shipment, pattern, chapters, body, has_lists=container is None)
        for pattern in patterns
        if all(loaded in chapters for loaded in (pattern[0], *pattern[0].holds))
    }
    parts |= {chapter.loaded: _build_sections(shipment, chapter, body) for chapter in chapters_of(shipment, builds)}
    sections = [section for part in parts.values() for section in part]
    if shipment.faults:
        label, bands = sentence("sheet_heading_faults"), lists.fault_list(shipment, body)
        sections.append(Section(label, titled(sentence("sheet_heading_broken_rules"), bands, body), label))
    is_cut_short = len(parts) < len(patterns) + len(builds)
    has_lines = shipment.unplaced or shipment.plan.get("quantities")
    if is_cut_short or (container is None and (has_lines or builds or len(shipment.containers) != 1)):
        pages = [sum(1 for section in part for _ in paginated(section, body)) for part in parts.values()]
        first_pages = dict(zip(parts, accumulate(pages, initial=1), strict=False))
        sections.append(_shipment_section(shipment, first_pages, is_cut_short, body))
    return printed(shipment.title, sections, paper, warning)


def _pattern_sections(
    shipment: Shipment, pattern: list[Loaded], chapters: dict[Loaded, Chapter], body: Area, has_lists: bool
) -> list[Section]:
    loaded, chapter, total = pattern[0], chapters[pattern[0]], len(shipment.containers)
    kind, numbers = KINDS.get(loaded.equipment.kind or "", "container"), ranges(each.number for each in pattern)
    which = {"kind": kind, "numbers": numbers, "count": len(pattern), "total": total}
    label = sentence("sheet_label_several" if pattern[1:] else "sheet_label_one", which) if total > 1 else loaded.name
    if "order" in loaded.entry:
        label = sentence("orders_sheet_title", {"title": label, "order": loaded.entry["order"]})
    remarks = []
    if shipment.faults:
        remarks.append(sentence("sheet_first_fault", {"fault": shipment.faults[0]["message"]}))
    if pattern[1:]:
        remarks.append(sentence("sheet_load_alike", which))
    if shipment.pallets_in(loaded):
        remarks.append(sentence("sheet_build_pallets_first"))
    if shipment.unplaced and has_lists:
        remarks.append(sentence("sheet_not_loaded", {"count": shipment.left_pieces}))
    first = Section(label, overview(shipment, chapter, body, remarks, is_for_one=not pattern[1:]), bookmark=label)
    if loaded.holds:
        return [first, *_deck_sections(shipment, loaded, chapters, label, body)]
    further = [*securing_plan(chapter, body), *step_pages(shipment, chapter, body), *after_stops(loaded, body)]
    return [first, Section(label, further)] if further else [first]


def _deck_sections(
    shipment: Shipment, loaded: Loaded, chapters: dict[Loaded, Chapter], label: str, body: Area
) -> Iterator[Section]:
    """Each deck's pages, and then the driver's."""
    for hold in loaded.holds:
        chapter, own_label = chapters[hold], sentence("sheet_label_deck", {"container": label, "deck": hold.hold_name})
        yield Section(own_label, overview(shipment, chapter, body, []), bookmark=own_label)
        if further := [*securing_plan(chapter, body), *step_pages(shipment, chapter, body)]:
            yield Section(own_label, further)
    if on_the_road := after_stops(loaded, body):
        yield Section(label, on_the_road)


def _build_sections(shipment: Shipment, chapter: Chapter, body: Area) -> list[Section]:
    """One block of cartons needs no steps: its line on the first page says it all."""
    label = sentence("sheet_label_pallet", {"pallet": chapter.loaded.entry["id"]})
    first = Section(label, overview(shipment, chapter, body, chapter.loaded.notes), bookmark=label)
    if sum(len(layer.wall.blocks) for layer in chapter.steps) <= 1:
        return [first]
    return [first, Section(label, list(step_pages(shipment, chapter, body)))]


def _pads_in_all(shipment: Shipment) -> list[str]:
    pads: Counter[Triple] = Counter()
    for build in shipment.builds:
        for pad in build.pads:
            pads[pad.size] += build.entry["item"]["quantity"]
    return [
        sentence("sheet_pads_in_all", {"count": count, "size": shipment.units.size_with_unit(length, width, height)})
        for (width, height, length), count in pads.items()
    ]


def _shipment_section(shipment: Shipment, first_pages: dict[Loaded, int], is_cut_short: bool, body: Area) -> Section:
    bands = [sheet_heading(shipment.details, body), headline(verdict(shipment), body)]
    bands += [note(body, shipment.units.worded(cost)) for cost in shipment.plan.get("rule_costs", ())]
    if misfits := [line for line in shipment.unplaced if "revenue_tons" in line]:
        count, tons = (sum(line[name] for line in misfits) for name in ("quantity", "revenue_tons"))
        bands.append(note(body, sentence("sheet_breakbulk", {"count": count, "tons": round(tons, 1)})))
    if is_cut_short:
        bands.append(note(body, sentence("sheet_cut_short")))
    if shipment.plan.get("quantities"):
        bands += titled(sentence("ordering_title"), lists.order_list(shipment, body), body)
    if shipment.containers[1:]:
        bands += titled(sentence("sheet_heading_loaded"), lists.container_list(shipment, first_pages, body), body)
        if numbers := lists.number_list(shipment, body):
            bands += titled(sentence("papers_numbers_and_seals"), numbers, body)
    if shipment.builds:
        bands += titled(sentence("sheet_heading_pallets"), lists.pallet_list(shipment, first_pages, body), body)
        bands += [note(body, text) for text in _pads_in_all(shipment)]
    if shipment.unplaced:
        bands += titled(sentence("sheet_heading_left_over"), lists.left_over_list(shipment, body), body)
    label = sentence("sheet_heading_shipment")
    return Section(label, bands, bookmark=label)
