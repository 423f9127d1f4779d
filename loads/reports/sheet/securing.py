"""The securing plan on paper: where each means goes, what it takes, and what to do after each stop."""

from engine.messages import sentence
from loads.reports.drawing.pen import Area, Pen, Stroke, Type
from loads.reports.drawing.picture import Picture, faint, obstacle
from loads.reports.drawing.securing import MARK_HEIGHT, MARK_WIDTH, draw_mark
from loads.reports.readings import after_stop
from loads.reports.securing import Means
from loads.reports.sheet import views
from loads.reports.sheet.contents import Chapter
from loads.reports.sheet.pages import BODY, SMALL, Band, note, paragraph, space, titled, together
from loads.reports.shipment import Loaded
from loads.reports.steps import Step

MOST_VIEWS_HEIGHT = 280
INDENT = MARK_WIDTH + 4


def securing_plan(chapter: Chapter, body: Area) -> list[Band]:
    """What to read before loading."""
    securing, steps = chapter.loaded.securing, chapter.steps
    if not securing.means and not securing.unsecured and not securing.materials:
        return []
    moments = {means.number: _at_wall("sheet_when_before", step.wall.number) for step in steps for means in step.before}
    moments |= {means.number: moment(step, repeat, means) for step in steps for repeat, means in step.after}
    bands = [
        paragraph(body, sentence("sheet_heading_securing"), Type(12, bold=True)),
        _views(chapter, body),
        paragraph(body, sentence("sheet_securing_key"), SMALL),
        space(3),
        *(note(body, text, is_grave=True) for text in securing.unsecured),
        *(means_line(means, moments.get(means.number), body) for means in securing.means),
    ]
    return [*bands, *materials_and_notes(chapter.loaded, body)]


def materials_and_notes(loaded: Loaded, body: Area) -> list[Band]:
    securing, bands = loaded.securing, []
    if securing.materials:
        lines = [_to_tick(text, body) for text in securing.materials]
        bands += titled(sentence("sheet_heading_materials"), lines, body)
    return [*bands, space(5), *(paragraph(body, text, SMALL) for text in securing.notes), space(10)]


def moment(step: Step, repeat: int, means: Means) -> str:
    wall = step.wall
    if means.until > means.after:
        return _at_wall("sheet_when_from", wall.number + repeat)
    return _at_wall("sheet_when_after", wall.number + repeat + wall.depth - 1)


def _at_wall(code: str, number: int) -> str:
    return sentence(code, {"wall": str(number)})


def means_line(means: Means, when: str | None, area: Area, words: str | None = None) -> Band:
    """`words` stand in for the means' whole instruction."""
    words = words or means.text
    text = _instruction(area, sentence("sheet_when_and_what", {"when": when, "instruction": words}) if when else words)

    def draw(pen: Pen, top: float) -> None:
        draw_mark(pen, (area.left + MARK_WIDTH / 2, top + MARK_HEIGHT / 2 + 1), means.label)
        text.draw(pen, top + 1)

    return Band(text.height + 1.5, draw)


def after_stops(loaded: Loaded, body: Area) -> list[Band]:
    """For the driver, who takes this page along."""
    by_stop = {leg.stop: leg for leg in loaded.securing.stops}
    stops = sorted({*by_stop, *(leg["after_stop"] for leg in loaded.summary.get("legs", ()))})
    bands = []
    for stop in stops:
        figures, leg = after_stop(loaded, stop), by_stop.get(stop)
        title = sentence(
            "sheet_after_stop_figures" if figures else "sheet_after_stop", {"stop": stop, "figures": figures}
        )
        heading = paragraph(body, title, Type(8.5, bold=True))
        lines = [
            *(note(body, text, is_grave=True) for text in (leg.unsecured if leg else ())),
            *(_to_tick(means.text, body) for means in (leg.means if leg else ())),
        ] or [paragraph(_indented(body), sentence("sheet_nothing_to_resecure"), BODY)]
        bands += [together(space(3), heading, lines[0]), *lines[1:]]
    return titled(sentence("sheet_heading_on_the_road"), bands, body) if bands else []


def _indented(area: Area) -> Area:
    return area._replace(left=area.left + INDENT, width=area.width - INDENT)


def _instruction(area: Area, text: str) -> Band:
    """No line ends in the middle of a size."""
    return paragraph(_indented(area), text.replace(" × ", "\N{NO-BREAK SPACE}×\N{NO-BREAK SPACE}"), BODY)


def _to_tick(line: str, area: Area) -> Band:
    text = _instruction(area, line)

    def draw(pen: Pen, top: float) -> None:
        pen.polygon(Area(area.left + 4.5, top + 1.5, 7, 7).corners, None, Stroke(0.6))
        text.draw(pen, top)

    return Band(text.height, draw)


def _views(chapter: Chapter, body: Area) -> Band:
    """The cargo is faint, so that the means stand out."""
    loaded = chapter.loaded
    solids = [*(list(map(faint, group)) for group in chapter.solids), *map(obstacle, loaded.obstacles)]
    picture = Picture(*loaded.extent, solids, {}, equipment=loaded.equipment)
    picture = picture.with_securing(loaded, loaded.securing.means, True)
    height = views.elevations_height(loaded, body.width, MOST_VIEWS_HEIGHT)
    return Band(
        height, lambda pen, top: views.draw_elevations(pen, loaded, picture, body._replace(top=top, height=height))
    )
