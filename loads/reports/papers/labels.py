"""Pallet labels, four to a page, in the order of loading."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from io import BytesIO
from typing import NamedTuple

from engine.job import KINDS_WITHOUT_DOOR
from engine.messages import Fact, fact, sentence
from loads.reports.drawing.pen import BLACK, LIGHT, RIGHT, WHITE, Area, Pen, Stroke, Type
from loads.reports.figures import figure
from loads.reports.papers import cargo
from loads.reports.papers.handling_marks import draw_mark, marks_for
from loads.reports.sheet.letterhead import draw_logo, marks_of
from loads.reports.sheet.pages import CAPTION, PAPERS, document, paragraph
from loads.reports.shipment import Item, Loaded, Shipment
from loads.reports.wording import handling, hazard_mark

MOST_LABELS = 4_000
HALF_PALLET = (0.6, 0.8)  # metres: a piece with a smaller base is loose cargo
MARGIN, MARK_SIDE, LINE = 20, 44, 12  # points
TEXT, RULE, CUT = Type(9), Stroke(0.8), Stroke(0.4, LIGHT, (3, 3))


class Label(NamedTuple):
    """`piece` is the id of one piece in `loaded`, or None if `loaded` is itself a pallet or a carton."""

    loaded: Loaded
    piece: str | None


def labels_of(shipment: Shipment) -> list[Label]:
    """One for each pallet or piece of that size. A load that has none gets one for each piece."""
    units = {key for key, item in shipment.items.items() if key in shipment.build_by_id or _is_unit(shipment, item)}

    def labels(keys: set[str]) -> Iterator[Label]:
        for loaded in shipment.containers:
            if loaded.equipment.kind in KINDS_WITHOUT_DOOR:
                yield Label(loaded, None)
            else:
                yield from (Label(loaded, each["item"]) for each in loaded.entry["placements"] if each["item"] in keys)

    return list(labels(units)) or list(labels(set(shipment.items)))


def pallet_labels(shipment: Shipment, paper: str, position: int | None) -> bytes:
    """The labels of one container keep the numbers that they have in the whole shipment."""
    labels = labels_of(shipment)
    chosen = [index for index, label in enumerate(labels) if position in (None, label.loaded.number)]
    cargo.refuse_above(len(chosen), MOST_LABELS, "papers_too_many_labels")
    contents = {label: _Contents.of(shipment, label) for label in dict.fromkeys(labels)}
    counts = _counts([(cargo.order_label(label.loaded), contents[label].consignee) for label in labels])
    warning = cargo.caution(shipment)
    (width, height), file = PAPERS[paper], BytesIO()
    quarters = [
        Area(left + MARGIN, top + MARGIN, width / 2 - 2 * MARGIN, height / 2 - 2 * MARGIN)
        for top in (0, height / 2)
        for left in (0, width / 2)
    ]
    with document(file, shipment.title, paper, sentence("papers_labels")) as canvas:
        pen = Pen(canvas, height)
        if not chosen:
            pen.text((MARGIN, 2 * MARGIN), sentence("papers_nothing_to_label"), TEXT)
        for start in range(0, len(chosen), len(quarters)):
            pen.lines([[(width / 2, 0), (width / 2, height)], [(0, height / 2), (width, height / 2)]], CUT)
            for index, quarter in zip(chosen[start : start + len(quarters)], quarters, strict=False):
                label = labels[index]
                area = _draw_head(pen, shipment, warning, quarter)
                area = _draw_address(pen, shipment, contents[label], area)
                area = _draw_count(pen, shipment, label, contents[label], counts[index], area)
                area = _draw_foot(pen, shipment, label.loaded, area)
                area = _draw_handling(pen, shipment, contents[label], area)
                _draw_goods(pen, contents[label].goods, area)
            canvas.showPage()
    return file.getvalue()


def _counts(addresses: list[tuple[str, str]]) -> list[tuple[Fact, Fact | None]]:
    """Takes each label's order and consignee. Gives its place in the order, which is the whole shipment unless orders
    are planned apart, and among its consignee's if those are not all."""
    totals, seen = Counter(addresses), Counter[tuple[str, str]]()
    in_order, seen_in_order = Counter(order for order, _ in addresses), Counter[str]()
    counts = []
    for order, name in addresses:
        seen[order, name] += 1
        seen_in_order[order] += 1
        among_all = fact("label_count", number=seen_in_order[order], total=in_order[order])
        own = fact("label_count_of_consignee", number=seen[order, name], total=totals[order, name])
        counts.append((among_all, own if name and totals[order, name] < in_order[order] else None))
    return counts


def _is_unit(shipment: Shipment, item: Item) -> bool:
    base = sorted(round(shipment.units.measure(side, "m"), 3) for side in (item.size.width, item.size.length))
    return item.handling != "hand" or all(side >= least for side, least in zip(base, HALF_PALLET, strict=True))


class _Contents(NamedTuple):
    """`whole` is what is handled, with the rules and hazards of all that it holds. `weight` is None if not known."""

    goods: list[tuple[Item, int]]
    consignee: str
    kind: str
    whole: Item
    notes: list[str]
    weight: float | None

    @classmethod
    def of(cls, shipment: Shipment, label: Label) -> "_Contents":
        loaded, piece = label
        quantities = {piece: 1} if piece else loaded.quantities
        goods, pallets = cargo.goods_in(shipment, quantities), cargo.pallets_in(shipment, quantities)
        items = [item for item, _ in goods]
        if piece:
            whole, tare, kind = shipment.items[piece], 0.0, sentence("label_built", {"id": piece}) if pallets else ""
        else:
            whole, tare, kind = _as_one(loaded, items), loaded.equipment.tare, loaded.name
        whole = replace(whole, fragile=any(item.fragile for item in items), hazard_class=None)
        hazards = dict.fromkeys(filter(None, map(hazard_mark, items)))
        is_weighed = all(item.weight for item in items) and not any(each.lacks_weight for each in pallets)
        is_weighed = is_weighed and bool(piece or tare or loaded.equipment.kind == "carton")
        weight = cargo.weight_of(shipment.in_order(quantities)) + tare if is_weighed else None
        names = dict.fromkeys(map(cargo.consignee_of, items))
        notes = [*hazards, *handling(whole, shipment.units)]
        return cls(goods, cargo.in_one_line(*names), kind, whole, notes, weight)


def _as_one(loaded: Loaded, items: list[Item]) -> Item:
    """A pallet or carton must stay upright if any piece in it must, and may bear only what each of them may."""
    is_upright = loaded.equipment.kind == "pallet" or any(item.may_point_up in ((), ("height",)) for item in items)
    return Item(
        id="",
        name=loaded.name,
        size=loaded.equipment.size,
        quantity=1,
        weight=0,
        may_point_up=("height",) if is_upright else ("height", "width", "length"),
        floor_only=False,
        no_top=any(item.no_top or item.max_load == 0 or item.max_layers_above == 0 for item in items),
        max_layers_above=None,
        max_load=None,
        gap=0,
        priority=0,
        stop=None,
        group=None,
        goods_class=None,
    )


def _write(pen: Pen, area: Area, text: str, style: Type, most_lines: int) -> Area:
    """Gives the room that is left below the text, as do the functions that follow."""
    lines = paragraph(area, text, style, most_lines)
    lines.draw(pen, area.top)
    return _below(area, lines.height)


def _below(area: Area, height: float) -> Area:
    return area._replace(top=area.top + height, height=area.height - height)


def _ruled(pen: Pen, area: Area) -> Area:
    pen.rule(area.left, area.right, area.top + 3, RULE)
    return _below(area, 7)


def _draw_head(pen: Pen, shipment: Shipment, warning: str | None, area: Area) -> Area:
    details = shipment.details
    if warning:
        lines = paragraph(area._replace(left=area.left + 4, width=area.width - 8), warning, Type(8, True, WHITE), 3)
        pen.polygon(area._replace(height=lines.height + 3).corners, BLACK)
        lines.draw(pen, area.top + 2)
        area = _below(area, lines.height + 7)
    sender = details.shipper or details.company
    if not (sender or details.logo):
        return area
    draw_logo(pen, details.logo, area._replace(width=80, height=24))
    style = Type(8, bold=True)
    for number, line in enumerate(style.wrapped(sender, area.width - (88 if details.logo else 0), 2), 1):
        pen.text((area.right, area.top + 10 * number), line, style, RIGHT)
    return _ruled(pen, _below(area, 25))


def _draw_address(pen: Pen, shipment: Shipment, contents: _Contents, area: Area) -> Area:
    """Without a consignee it names the customer, and without either it leaves room to write."""
    name = contents.consignee or shipment.details.customer
    area = _write(
        pen, area, sentence("papers_consignee" if name == contents.consignee else "papers_customer"), CAPTION, 1
    )
    size = next((size for size in (20, 15) if Type(size, True).width_of(name) <= 1.5 * area.width), 0)
    return _ruled(pen, _write(pen, area, name, Type(size or 10, bold=True), 2 if size else 4))


def _draw_count(
    pen: Pen, shipment: Shipment, label: Label, contents: _Contents, counts: tuple[Fact, Fact | None], area: Area
) -> Area:
    if order := cargo.order_label(label.loaded):
        area = _write(pen, area, order, Type(15, bold=True), 2)
    count, own_count = (shipment.units.worded(each) if each else "" for each in counts)
    big = Type(34, bold=True)
    big = replace(big, size=min(big.size, big.size * area.width / (big.width_of(count) + 1)))
    area = _write(pen, area, count, big, 1)
    if remarks := cargo.in_one_line(contents.kind, own_count):
        area = _write(pen, area, remarks, TEXT, 1)
    return _ruled(pen, area)


def _draw_foot(pen: Pen, shipment: Shipment, loaded: Loaded, area: Area) -> Area:
    """At the bottom. Gives the room above it, as does `_draw_handling`."""
    details = shipment.details
    carrier = cargo.position_label(shipment, loaded) if loaded.has_door else ""
    lines = [
        cargo.in_one_line(carrier, marks_of(details, loaded.number)[0]),
        cargo.in_one_line(details.booking and sentence("label_booking", {"booking": details.booking}), shipment.title),
    ]
    lines = [line for line in lines if line]
    height = 7 + len(lines) * 10
    rest = _ruled(pen, _below(area, area.height - height))
    for number, line in enumerate(lines, 1):
        pen.text((rest.left, rest.top + number * 10 - 2), Type(8).shortened(line, rest.width), Type(8))
    return area._replace(height=area.height - height)


def _draw_handling(pen: Pen, shipment: Shipment, contents: _Contents, area: Area) -> Area:
    words = paragraph(area, cargo.in_one_line(*contents.notes), Type(9, bold=True), 4)
    height = 9 + MARK_SIDE + 4 + words.height
    rest, marks = _below(_ruled(pen, _below(area, area.height - height)), 2), marks_for(contents.whole)
    for index, mark in enumerate(reversed(marks), 1):
        draw_mark(pen, mark, Area(rest.right - index * (MARK_SIDE + 4) + 4, rest.top, MARK_SIDE, MARK_SIDE))
    room = rest._replace(width=rest.width - len(marks) * (MARK_SIDE + 4))
    known = contents.weight is not None and shipment.units.mass(contents.weight)
    weight, style = known or sentence("packing_no_weight"), Type(22 if known else 12, bold=True)
    style = replace(style, size=min(style.size, style.size * room.width / (style.width_of(weight) + 1)))
    _write(pen, _write(pen, room, sentence("label_gross_weight"), CAPTION, 1), weight, style, 1)
    words.draw(pen, rest.top + MARK_SIDE + 4)
    return area._replace(height=area.height - height)


def _draw_goods(pen: Pen, goods: list[tuple[Item, int]], area: Area) -> None:
    area = _write(pen, area, sentence("label_contents", {"count": sum(pieces for _, pieces in goods)}), CAPTION, 1)
    room = max(int(area.height // LINE), 1)
    shown = goods if len(goods) <= room else goods[: room - 1]
    indent = max((TEXT.width_of(f"{figure(pieces)} ×") for _, pieces in shown), default=0)
    y = area.top - 3
    for item, pieces in shown:
        pen.text((area.left + indent, y + LINE), f"{figure(pieces)} ×", TEXT, RIGHT)
        name = cargo.in_one_line(item.name, item.ref)
        for line in TEXT.wrapped(name, area.width - indent - 4, max(room // len(goods), 1)):
            y += LINE
            pen.text((area.left + indent + 4, y), line, TEXT)
    if len(shown) < len(goods):
        more = sentence("label_more_items", {"count": len(goods) - len(shown)})
        pen.text((area.left, y + LINE), TEXT.shortened(more, area.width), TEXT)
