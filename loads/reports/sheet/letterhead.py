"""The bands that put a load's details on paper: the letterhead, captioned fields, and lines to fill in."""

from collections.abc import Sequence
from io import BytesIO
from itertools import chain

from PIL import Image

from engine.messages import sentence
from loads.container_numbers import spaced
from loads.reports.details import Details
from loads.reports.drawing.pen import DARK, RIGHT, Area, Pen, Stroke, Type
from loads.reports.sheet.pages import BODY, CAPTION, Band, space, together
from loads.reports.shipment import Loaded

LOGO_WIDTH, LOGO_HEIGHT, SMALL_LOGO_HEIGHT = 140, 44, 22  # points
MOST_ADDRESS_LINES = 7
LEADING, GUTTER = 1.25, 14
VALUE = Type(9.5)

Field = tuple[str, str]  # a caption and its value


def letterhead(details: Details, body: Area) -> Band:
    """The logo at the left, and the company with its address at the right. Of no height without them."""
    width, name = body.width - LOGO_WIDTH - GUTTER, Type(10, bold=True)
    lines = [(line, name) for line in name.wrapped(details.company, width, 2) if line]
    lines += [(line, BODY) for line in address_lines(details.address, BODY, width)]
    height = max(sum(style.size * LEADING for _, style in lines), LOGO_HEIGHT if details.logo else 0)

    def draw(pen: Pen, top: float) -> None:
        draw_logo(pen, details.logo, Area(body.left, top, LOGO_WIDTH, LOGO_HEIGHT))
        for line, style in lines:
            top += style.size * LEADING
            pen.text((body.right, top - 3), line, style, RIGHT)

    return Band(height and height + 12, draw)


def sheet_heading(details: Details, body: Area, more: Sequence[Field] = ()) -> Band:
    """The logo and the references in one low strip, since a sheet's first page has little room."""
    company = "" if details.logo else details.company
    given = _given([(sentence("papers_company"), company), *references(details), *more])
    if not (given or details.logo):
        return space(0)
    indent = _logo_size(details.logo, LOGO_WIDTH / 1.5, SMALL_LOGO_HEIGHT)[0] + GUTTER if details.logo else 0
    room = body._replace(left=body.left + indent, width=body.width - indent)
    beside = fields(given, room, max(len(given), 1), Type(8.5), most_lines=3)

    def draw(pen: Pen, top: float) -> None:
        draw_logo(pen, details.logo, Area(body.left, top, LOGO_WIDTH / 1.5, SMALL_LOGO_HEIGHT))
        beside.draw(pen, top)

    return Band(max(beside.height, SMALL_LOGO_HEIGHT + 3) + 2, draw)


def references(details: Details) -> list[Field]:
    """Those that are given."""
    return _given([(sentence("papers_customer"), details.customer), (sentence("papers_booking"), details.booking)])


def marks_of(details: Details, position: int) -> tuple[str, str]:
    """A container's number and its seal."""
    real = details.container(position)
    return spaced(real.number), real.seal


def identity(details: Details, loaded: Loaded) -> list[Field]:
    """A container's number and seal with their captions, whether they are given or not."""
    captions = sentence("papers_number", {"kind": loaded.equipment.kind}), sentence("papers_seal")
    return list(zip(captions, marks_of(details, loaded.number), strict=True))


def address_lines(address: str, style: Type, width: float) -> list[str]:
    """The lines as they were typed. Too many run on, parted by commas."""
    typed = [line.strip() for line in address.splitlines() if line.strip()]
    lines = list(chain.from_iterable(style.wrapped(line, width, MOST_ADDRESS_LINES) for line in typed))
    return lines if len(lines) <= MOST_ADDRESS_LINES else style.wrapped(", ".join(typed), width, MOST_ADDRESS_LINES)


def draw_logo(pen: Pen, logo: bytes, room: Area) -> None:
    if logo:
        pen.image(logo, Area(room.left, room.top, *_logo_size(logo, room.width, room.height)))


def fields(
    given: Sequence[Field], body: Area, across: int, style: Type = VALUE, most_lines: int = 6, blank: float = 0
) -> Band:
    """Captions with their values under them. With `blank`, each has a line, and at least that much room to write in."""
    width = (body.width - GUTTER * (across - 1)) / across

    def row(part: Sequence[Field]) -> Band:
        values = [style.wrapped(value, width, most_lines) for _, value in part]
        height = CAPTION.size + max(max(map(len, values)) * style.size * LEADING, blank) + 3

        def draw(pen: Pen, top: float) -> None:
            for index, ((caption, _), lines) in enumerate(zip(part, values, strict=True)):
                left, drop = body.left + index * (width + GUTTER), max(blank - len(lines) * style.size * LEADING, 0)
                pen.text((left, top + CAPTION.size), caption, CAPTION, within=width)
                for number, line in enumerate(lines, 1):
                    pen.text((left, top + CAPTION.size + drop + number * style.size * LEADING - 1), line, style)
                if blank:
                    pen.rule(left, left + width, top + height, Stroke(0.5, DARK))

        return Band(height + (9 if blank else 4), draw)

    return together(*(row(given[start : start + across]) for start in range(0, len(given), across)))


def _given(some: list[Field]) -> list[Field]:
    return [field for field in some if field[1]]


def _logo_size(logo: bytes, most_width: float, most_height: float) -> tuple[float, float]:
    width, height = Image.open(BytesIO(logo)).size
    scale = min(most_width / width, most_height / height)
    return width * scale, height * scale
