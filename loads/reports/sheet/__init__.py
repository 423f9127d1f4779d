"""The loading sheet: for each way of loading a first page and its walls, then the same for pallets, then lists."""

from itertools import accumulate

from loads.reports.drawing.pen import Area, Type
from loads.reports.figures import counted, ranges
from loads.reports.sheet import lists
from loads.reports.sheet.overview import headline, overview
from loads.reports.sheet.pages import Band, Section, body_of, paginated, paragraph, printed, space, together
from loads.reports.sheet.steps import steps
from loads.reports.shipment import Loaded, Shipment
from loads.reports.walls import Wall, walls_of
from loads.reports.wording import alarm, verdict

# A sheet of several containers with more walls than this gives only their first pages.
MOST_WALLS = 600


def loading_sheet(shipment: Shipment, paper: str, container: int | None = None) -> bytes:
    """With a `container`, numbered from 1, the sheet is for that one alone."""
    body = body_of(paper, alarm(shipment))
    patterns = shipment.patterns if container is None else [[shipment.containers[container - 1]]]
    builds = [
        build for key, build in shipment.build_by_id.items() if container is None or key in patterns[0][0].quantities
    ]
    parts = [
        _pattern_sections(shipment, pattern, walls, body, has_lists=container is None)
        for pattern, walls in zip(patterns, _walls(shipment, [pattern[0] for pattern in patterns]), strict=True)
    ]
    parts += [_build_sections(shipment, *each, body) for each in zip(builds, _walls(shipment, builds), strict=True)]
    sections = [section for part in parts for section in part]
    if shipment.faults:
        sections.append(Section("Faults", _titled("Broken rules", lists.fault_list(shipment, body), body), "Faults"))
    if container is None and (shipment.unplaced or builds or len(shipment.containers) != 1):
        pages = [sum(1 for section in part for _ in paginated(section, body)) for part in parts]
        sections.append(_shipment_section(shipment, list(accumulate(pages, initial=1))[:-1], body))
    return printed(shipment.title, sections, paper, alarm(shipment))


def _walls(shipment: Shipment, loads: list[Loaded]) -> list[list[Wall]]:
    found: list[list[Wall]] = []
    for loaded in loads:
        found.append(walls_of(loaded, shipment.gaps))
        if len(loads) > 1 and sum(map(len, found)) > MOST_WALLS:
            return [[] for _ in loads]
    return found


def _pattern_sections(
    shipment: Shipment, pattern: list[Loaded], walls: list[Wall], body: Area, has_lists: bool
) -> list[Section]:
    loaded, total = pattern[0], len(shipment.containers)
    noun = {"pallet": "Pallet", "carton": "Carton", "road": "Vehicle", "van": "Vehicle"}.get(
        loaded.equipment.get("kind") or "", "Container"
    )
    numbers = ranges(each.number for each in pattern)
    label = f"{noun}{'s' if pattern[1:] else ''} {numbers} of {total:,}" if total > 1 else loaded.name
    remarks = []
    if shipment.faults:
        remarks.append(f"Broken rule: {shipment.faults[0]['message']}. The page “Faults” lists all.")
    if pattern[1:]:
        remarks.append(f"Load {counted(len(pattern), noun.lower())} exactly like this: {numbers}.")
    if shipment.pallets_in(loaded):
        remarks.append("Build the pallets first. Each kind has its own page further on.")
    if shipment.unplaced and has_lists:
        remarks.append(f"Not loaded: {counted(shipment.left_pieces, 'piece')}, listed at the end of this sheet.")
    if not walls:
        remarks.append("The shipment is too large to print wall by wall. A sheet for one container has those pages.")
    first = Section(label, overview(shipment, loaded, body, remarks), bookmark=label)
    return [first, Section(label, list(steps(shipment, loaded, walls, body)))] if walls else [first]


def _build_sections(shipment: Shipment, build: Loaded, layers: list[Wall], body: Area) -> list[Section]:
    """One block of cartons needs no steps: its line on the first page says it all."""
    label = f"Pallet {build.entry['id']}"
    remarks = [] if layers else ["There are too many pallets to print each layer by layer."]
    first = Section(label, overview(shipment, build, body, remarks), bookmark=label)
    is_one_block = len(layers) == 1 and len(layers[0].blocks) == 1
    return (
        [first, Section(label, list(steps(shipment, build, layers, body)))] if layers and not is_one_block else [first]
    )


def _titled(title: str, table: list[Band], body: Area) -> list[Band]:
    return [together(space(10), paragraph(body, title, Type(10, bold=True), 1), table[0]), *table[1:]]


def _shipment_section(shipment: Shipment, first_pages: list[int], body: Area) -> Section:
    bands = [headline(verdict(shipment), body)]
    patterns = len(shipment.patterns)
    if shipment.containers[1:]:
        bands += _titled("Loaded", lists.container_list(shipment, first_pages[:patterns], body), body)
    if shipment.builds:
        bands += _titled("Pallets to build", lists.pallet_list(shipment, first_pages[patterns:], body), body)
    if shipment.unplaced:
        bands += _titled("Left over", lists.left_over_list(shipment, body), body)
    return Section("Shipment", bands, bookmark="Shipment")
