"""The loading sheet: for each way of loading a first page and its walls, then the same for pallets, then lists."""

from itertools import accumulate

from engine.messages import sentence
from loads.reports.drawing.pen import Area
from loads.reports.figures import counted, ranges
from loads.reports.sheet import lists
from loads.reports.sheet.overview import headline, overview, whole_blocks
from loads.reports.sheet.pages import Section, body_of, paginated, printed, titled
from loads.reports.sheet.securing import after_stops, securing_plan
from loads.reports.sheet.steps import drawn_steps
from loads.reports.shipment import Loaded, Shipment
from loads.reports.steps import Step, loading_steps
from loads.reports.wording import alarm, verdict

# A sheet of several containers with more steps than this gives only their first pages.
MOST_STEPS = 600


def loading_sheet(shipment: Shipment, paper: str, container: int | None = None) -> bytes:
    """With a `container`, numbered from 1, the sheet is for that one alone."""
    body = body_of(paper, alarm(shipment))
    patterns = shipment.patterns if container is None else [[shipment.containers[container - 1]]]
    builds = [
        build for key, build in shipment.build_by_id.items() if container is None or key in patterns[0][0].quantities
    ]
    parts = [
        _pattern_sections(shipment, pattern, steps, body, has_lists=container is None)
        for pattern, steps in zip(patterns, _steps(shipment, [pattern[0] for pattern in patterns]), strict=True)
    ]
    parts += [_build_sections(shipment, *each, body) for each in zip(builds, _steps(shipment, builds), strict=True)]
    sections = [section for part in parts for section in part]
    if shipment.faults:
        sections.append(Section("Faults", titled("Broken rules", lists.fault_list(shipment, body), body), "Faults"))
    if container is None and (shipment.unplaced or builds or len(shipment.containers) != 1):
        pages = [sum(1 for section in part for _ in paginated(section, body)) for part in parts]
        sections.append(_shipment_section(shipment, list(accumulate(pages, initial=1))[:-1], body))
    return printed(shipment.title, sections, paper, alarm(shipment))


def _steps(shipment: Shipment, loads: list[Loaded]) -> list[list[Step]]:
    """A quote is not for loading, and has none."""
    found: list[list[Step]] = []
    for loaded in loads:
        found.append([] if shipment.parsed.options.quote else loading_steps(shipment, loaded))
        if len(loads) > 1 and sum(map(len, found)) > MOST_STEPS:
            return [[] for _ in loads]
    return found


def _pattern_sections(
    shipment: Shipment, pattern: list[Loaded], steps: list[Step], body: Area, has_lists: bool
) -> list[Section]:
    loaded, total = pattern[0], len(shipment.containers)
    noun = {"pallet": "Pallet", "carton": "Carton", "road": "Vehicle", "van": "Vehicle"}.get(
        loaded.equipment.kind or "", "Container"
    )
    numbers = ranges(each.number for each in pattern)
    label = f"{noun}{'s' if pattern[1:] else ''} {numbers} of {total:,}" if total > 1 else loaded.name
    remarks = []
    if shipment.faults:
        remarks.append(sentence("sheet_first_fault", {"fault": shipment.faults[0]["message"]}))
    if pattern[1:]:
        remarks.append(sentence("sheet_load_alike", {"count": counted(len(pattern), noun.lower()), "numbers": numbers}))
    if shipment.pallets_in(loaded):
        remarks.append(sentence("sheet_build_pallets_first"))
    if shipment.unplaced and has_lists:
        remarks.append(sentence("sheet_not_loaded", {"count": shipment.left_pieces}))
    if not steps and not shipment.parsed.options.quote:
        remarks.append(sentence("sheet_without_walls"))
    whole = whole_blocks(shipment, loaded)
    further = [
        *securing_plan(shipment, loaded, [block for block, _ in whole], steps, body),
        *drawn_steps(shipment, loaded, steps, body),
        *after_stops(loaded, body),
    ]
    first = Section(label, overview(shipment, loaded, whole, body, remarks), bookmark=label)
    return [first, Section(label, further)] if further else [first]


def _build_sections(shipment: Shipment, build: Loaded, layers: list[Step], body: Area) -> list[Section]:
    """One block of cartons needs no steps: its line on the first page says it all."""
    label = f"Pallet {build.entry['id']}"
    remarks = [] if layers or shipment.parsed.options.quote else [sentence("sheet_without_layers")]
    first = Section(label, overview(shipment, build, whole_blocks(shipment, build), body, remarks), bookmark=label)
    if sum(len(layer.wall.blocks) for layer in layers) <= 1:
        return [first]
    return [first, Section(label, list(drawn_steps(shipment, build, layers, body)))]


def _shipment_section(shipment: Shipment, first_pages: list[int], body: Area) -> Section:
    bands = [headline(verdict(shipment), body)]
    patterns = len(shipment.patterns)
    if shipment.containers[1:]:
        bands += titled("Loaded", lists.container_list(shipment, first_pages[:patterns], body), body)
    if shipment.builds:
        bands += titled("Pallets to build", lists.pallet_list(shipment, first_pages[patterns:], body), body)
    if shipment.unplaced:
        bands += titled("Left over", lists.left_over_list(shipment, body), body)
    return Section("Shipment", bands, bookmark="Shipment")
