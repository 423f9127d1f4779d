"""The declaration of verified gross mass: a page for each container. One that rests on a guess cannot be signed."""

from dataclasses import replace

from engine.messages import Fact, sentence
from loads.reports.drawing.pen import BLACK, RIGHT, WHITE, Area, Pen, Stroke, Type
from loads.reports.papers.cargo import (
    chosen_containers,
    in_one_line,
    order_label,
    position_label,
    refuse_above,
    weight_text,
)
from loads.reports.papers.gross_mass import GrossMass, gross_mass
from loads.reports.sheet.letterhead import VALUE, fields, identity, letterhead
from loads.reports.sheet.pages import Band, Section, body_of, note, paragraph, printed, space, titled, together
from loads.reports.sheet.table import Column, Table
from loads.reports.shipment import Loaded, Shipment

MOST_DECLARATIONS = 1_000
HANDWRITING, SIGNATURE = 17, 32  # points


def declarations(shipment: Shipment, paper: str, position: int | None) -> bytes:
    containers, body = chosen_containers(shipment, position), body_of(paper)
    refuse_above(len(containers), MOST_DECLARATIONS, "papers_too_many_containers")
    sections = [_section(shipment, loaded, body) for loaded in containers]
    empty = Section("", [note(body, sentence("papers_nothing_loaded"))])
    return printed(shipment.title, sections or [empty], paper, None, sentence("papers_gross_mass"))


def _section(shipment: Shipment, loaded: Loaded, body: Area) -> Section:
    mass, label = gross_mass(shipment, loaded), in_one_line(order_label(loaded), position_label(shipment, loaded))
    # SOLAS is about containers. Equipment of no stated kind may be one.
    is_solas = loaded.equipment.kind in ("sea", None)
    title = "vgm_title_draft" if not mass.is_verified else "vgm_title" if is_solas else "papers_gross_mass"
    bands = [
        letterhead(shipment.details, body),
        paragraph(body, sentence(title), Type(16, bold=True), 2),
        paragraph(body, sentence("vgm_method" if is_solas else "vgm_method_other"), VALUE, 2),
        space(10),
        *([] if mass.is_verified else [_bar(sentence("vgm_alarm"), body), space(10)]),
        _parties(shipment, loaded, body),
        space(4),
        *_calculation(shipment, mass, body),
        *(note(body, shipment.units.worded(remark), is_grave=True) for remark in mass.remarks),
    ]
    if mass.is_verified:
        bands.append(_signing(shipment, body, is_solas))
    else:
        reasons = [note(body, shipment.units.worded(obstacle), is_grave=True) for obstacle in mass.obstacles]
        bands += titled(sentence("vgm_obstacles"), reasons, body)
    return Section(label, bands, bookmark=label)


def _bar(text: str, body: Area) -> Band:
    words = paragraph(body._replace(left=body.left + 7, width=body.width - 14), text, Type(11, True, WHITE), 3)

    def draw(pen: Pen, top: float) -> None:
        pen.polygon(Area(body.left, top, body.width, words.height + 8).corners, BLACK)
        words.draw(pen, top + 4)

    return Band(words.height + 8, draw)


def _parties(shipment: Shipment, loaded: Loaded, body: Area) -> Band:
    """What is not given is left as a line to write on."""
    details = shipment.details
    given = [
        (sentence("papers_shipper"), details.shipper or details.company),
        (sentence("papers_booking"), details.booking),
        *identity(details, loaded),
        (sentence("papers_equipment"), loaded.name),
        *([(sentence("papers_customer"), details.customer)] if details.customer else []),
    ]
    return fields(given, body, 2, Type(10.5), blank=HANDWRITING)


def _calculation(shipment: Shipment, mass: GrossMass, body: Area) -> list[Band]:
    units = shipment.units
    # Carriers ask for kilograms.
    shown = [units] if units.weight == "kg" else [units, replace(units, weight="kg")]
    columns = [
        Column(sentence("vgm_part"), bold=True, most_lines=3),
        Column(sentence("vgm_basis"), most_lines=3),
        *(Column(sentence("papers_weight_in", {"unit": each.weight}), RIGHT) for each in shown),
    ]
    rows = [
        [units.worded(part.name), units.worded(part.basis), *(weight_text(part.weight, each) for each in shown)]
        for part in mass.parts
    ]
    total = " = ".join(weight_text(mass.total, each) for each in shown)
    maximum: Fact = {"code": "vgm_maximum" if mass.maximum else "vgm_no_maximum", "params": {"maximum": mass.maximum}}
    return [
        *Table(body, columns, rows, size=9.5).bands(),
        _total(sentence("vgm_total" if mass.is_verified else "vgm_total_draft"), total, body),
        paragraph(body, units.worded(maximum), Type(8), 2),
        space(6),
    ]


def _total(caption: str, total: str, body: Area) -> Band:
    def draw(pen: Pen, top: float) -> None:
        pen.polygon(Area(body.left, top + 8, body.width, 32).corners, None, Stroke(1.2))
        taken = pen.text((body.right - 9, top + 29.5), total, Type(15, bold=True), RIGHT)
        pen.text((body.left + 9, top + 28), caption, Type(11, bold=True), within=body.width - taken - 28)

    return Band(46, draw)


def _signing(shipment: Shipment, body: Area, is_solas: bool) -> Band:
    """The date is that of the signature, so it is written by hand."""
    details = shipment.details
    when = [(sentence("vgm_place"), details.place), (sentence("vgm_date"), "")]
    who = [(sentence("vgm_name"), details.signatory.upper()), (sentence("vgm_signature"), "")]
    return together(
        space(14),
        paragraph(body, sentence("vgm_statement" if is_solas else "vgm_statement_other"), VALUE),
        space(14),
        fields(when, body, 2, Type(10.5), blank=HANDWRITING),
        fields(who, body, 2, Type(10.5), blank=SIGNATURE),
    )
