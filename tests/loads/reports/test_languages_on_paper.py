"""The sheet, the steps and the workbook in another language, and names in other scripts."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

import engine.messages
from engine.messages import PSEUDO, in_language, languages, sentence
from engine.messages.direction import isolated, isolating_names
from engine.messages.quantities import day, listed, number, with_percent_sign
from loads.importing import read_list
from loads.reports.drawing.fonts import UNPRINTABLE, font_for
from loads.reports.drawing.pen import Type
from loads.reports.drawing.shaping import set_line
from loads.reports.steps import steps_of
from tests.loads.reports.pseudo import untranslated
from tests.loads.reports.shipments import EQUIPMENT, export, item, pages_of, planned, sheets_of
from tests.loads.reports.test_links_and_faults import edited
from tests.loads.reports.test_loading_sheet import assert_text_within_margins
from tests.loads.reports.test_securing_on_paper import placed

ROAD = {"transport": {"modes": ["road", "sea_c"]}}
CAGE = {"id": "C", "length": 2000, "width": 1000, "height": 1000}
PALLET = {"id": "E", "name": "EUR pallet", "length": 1200, "width": 800, "deck_height": 150, "max_height": 900}
BODY = Type(8)


def boxes():
    care = {"fragile": True, "max_load": 90, "max_layers_above": 4, "own_kind_only": True, "class": "Ж"}
    items = [
        item("A", 600, 400, 300, 150, weight=12.5, stop=2, **care),
        item("B", 580, 580, 880, 6, weight=90, shape="cylinder", floor_only=True, gap=20, stop=1),
        item("C", 500, 350, 900, 9, weight=8, rotation="any", max_stack_height=2000, stop=1),
        item("D", 1200, 800, 900, weight=300, handling="forklift", hazard_class="3", un_number="1263", no_top=True),
        item("E", 9000, 3000, 100, weight=70),
    ]
    return replace(planned({"containers": [EQUIPMENT["20DV"]], "items": items}), link="9/9")


def pallets():
    items = [
        item(key, 610, 410, 250, count, weight=5, pallet="E") for key, count in zip("ABCD", (26, 1, 1, 1), strict=True)
    ]
    return planned({"containers": [EQUIPMENT["20DV"]], "pallets": [PALLET | {"overhang": 20}], "items": items})


def stops():
    items = [item(key, 1200, 800, 1500, 6, weight=1000, handling="forklift", stop=2 - n) for n, key in enumerate("AB")]
    job = {"containers": [EQUIPMENT["CURTAIN"]], "items": items, **ROAD}
    return placed(job, *(("AB"[row // 2], 40 + 800 * lane, 1200 * row) for row in range(4) for lane in range(3)))


def press():
    machine = item("M", 1800, 1500, 2100, weight=18000, handling="forklift")
    return placed({"containers": [EQUIPMENT["20DV"]], "items": [machine], **ROAD}, ("M", 426, 2049))


def open_equipment():
    items = [item("A", 4000, 3000, 2900, weight=9000, handling="crane"), item("B", 15000, 4000, 3000, weight=90000)]
    return planned({"containers": [EQUIPMENT["20FR"]], "items": items, **ROAD})


def decks():
    items = [item("A", 1200, 800, 1800, 24, weight=600, no_top=True)]
    return planned({"containers": [EQUIPMENT["ROADTRAIN"]], "items": items})


def aboard_and_alike():
    pin = {"item": "A", "x": 0, "y": 0, "z": 0, "width": 1000, "height": 1000, "length": 1000}
    pinned = [{"container": "C", "placements": [pin], "aboard": True}]
    return planned({"containers": [CAGE], "items": [item("A", 1000, 1000, 1000, 6)], "pinned": pinned})


def faults():
    crates = planned({"containers": [CAGE], "items": [item("A", 1000, 1000, 1000, 2)]})
    return edited(crates, lambda placements: placements[1].update(y=100, z=500))


def quote():
    return planned({"containers": [CAGE], "items": [item("A", 900, 900, 900, 2)], "options": {"quote": True}})


def words_in(value):
    """The text in a document's values. A means' `kind` is a code."""
    if isinstance(value, dict):
        return words_in([each for key, each in value.items() if key != "kind"])
    return " ".join(map(words_in, value)) if isinstance(value, list) else value if isinstance(value, str) else ""


@pytest.mark.parametrize("make", [boxes, pallets, stops, press, open_equipment, decks, aboard_and_alike, faults, quote])
def test_in_the_pseudo_language_nothing_is_english_cut_short_or_off_the_page(make):
    shipment = replace(make(), title="Ж", language=PSEUDO)

    pdf, book = export(shipment, "sheet.pdf"), sheets_of(export(shipment, "plan.xlsx"))
    steps = [steps_of(shipment, loaded) for loaded in (*shipment.containers, *shipment.builds)]

    text = " ".join(pages_of(pdf))
    assert untranslated(text) == []
    assert "…" not in text
    assert UNPRINTABLE not in text
    assert_text_within_margins(pdf)
    assert untranslated(words_in(steps)) == []
    del book["Cargo"]
    assert untranslated(words_in([*book, *book.values()])) == []


@pytest.mark.parametrize("language", languages()[1:])
def test_each_language_prints_whole_and_its_workbook_is_read_back(language):
    english = press()
    shipment = replace(english, language=language)

    pdf, workbook = export(shipment, "sheet.pdf"), export(shipment, "plan.xlsx")

    text = " ".join(pages_of(pdf))
    with in_language(language):
        assert sentence("sheet_centre") in text
    assert not {"…", UNPRINTABLE} & set(text)
    assert_text_within_margins(pdf)
    assert read_list(workbook).document()["items"] == read_list(export(english, "plan.xlsx")).document()["items"]


def test_figures_are_local_on_the_sheet_and_files_for_programs_are_as_in_english():
    english = press()
    german = replace(english, language="de")

    assert "1.800 × 1.500 × 2.100 18.000 kg" in pages_of(export(german, "sheet.pdf"))[0]
    assert "3,85 m" in json.dumps(steps_of(german, german.containers[0]))
    assert export(german, "placements.csv") == export(english, "placements.csv")
    assert sheets_of(export(german, "plan.xlsx"))["Cargo"] == sheets_of(export(english, "plan.xlsx"))["Cargo"]


def test_names_in_shaped_scripts_print_and_can_be_searched_for():
    names = ["كرسي", "שולחן", "เก้าอี้น้ำ", "कुर्सी क्षत्रिय", "Pipe ⌀ 50"]
    items = [item(f"I{row}", 300, 300, 300, name=name) for row, name in enumerate(names)]
    shipment = planned({"containers": [CAGE], "items": items})

    first = pages_of(export(shipment, "sheet.pdf"))[0]

    assert [name for name in names if name not in first] == []
    assert UNPRINTABLE not in first


def glyphs(text):
    return "".join(run.glyphs for span in set_line(text, False).spans for run in span.runs)


def test_letters_take_the_form_and_place_that_their_neighbours_give_them():
    assert len(set(glyphs("ببب"))) == 3
    assert len(glyphs("क्ष")) == 1
    assert glyphs("कि")[1] == "क"  # The vowel is written first.


@pytest.mark.parametrize(
    ("text", "from_left_to_right"),
    [
        ("אב 12", "12 בא"),
        ("Box אב", "Box בא"),
        ("אב ABC (XL)", "ABC (XL) בא"),
        ("אב (ג)", "(ג) בא"),
        ("a\u202eb c", "ab c"),
    ],
)
def test_mixed_text_is_in_unicodes_order(text, from_left_to_right):
    assert glyphs(text) == from_left_to_right


def test_a_name_leaves_the_figures_around_it_in_their_places():
    with isolating_names():
        assert glyphs(f"2 × {isolated('אב')}, 5 × {isolated('גד')}") == "2 × בא, 5 × דג"
        assert glyphs(sentence("sheet_equipment_inside", {"name": "אב", "size": "5 m"})) == "בא, inside 5 m"


def test_each_line_of_a_name_keeps_its_direction_and_its_ellipsis_is_at_its_end():
    lines = BODY.wrapped("אבגדהוזחט ABC יכ למנסעפצקרשת אבגדהוזחט", BODY.width_of("אבגדהוזחט") + 1, 2)

    assert glyphs(lines[0]) == "טחזוהדגבא"
    assert glyphs(lines[1]).startswith("…")
    assert glyphs(lines[1]).endswith("כי ABC")


@pytest.mark.parametrize("width", range(40, 80, 3))
def test_a_figure_stays_on_the_line_of_its_unit(width):
    lines = BODY.wrapped("Bis 2.280 mm von links, für UN 1263. 须能承受 7 kN。 再装", width, 40)

    assert all(any(whole in line for line in lines) for whole in ("2.280 mm", "UN 1263", "7 kN"))
    assert not any("。 " in line for line in lines)


@pytest.mark.parametrize("language", languages())
def test_the_fonts_have_every_letter_of_a_language(language):
    folder = Path(engine.messages.__file__).parent / language
    lines = [line for file in folder.glob("*.ftl") for line in file.read_text("utf-8").splitlines()]
    with in_language(language):
        figures = [number(-1234567.5), with_percent_sign("1"), listed(["a", "b", "c"])]
        dates = [day(f"2026-{month:02}-01") for month in range(1, 13)]
    letters = set("".join([*(line for line in lines if not line.startswith("#")), *figures, *dates]))

    assert {each for each in letters for bold in (False, True) if font_for(each, bold)[1] == UNPRINTABLE} == set()


def test_a_chinese_list_sets_figures_off_from_its_last_word():
    with in_language("zh"):
        assert (listed(["2 m", "3 m", "4 m"]), listed(["前", "后"])) == ("2 m、3 m 和 4 m", "前和后")


@pytest.mark.parametrize("width", range(40, 80, 3))
def test_lines_end_where_their_script_allows(width):
    chinese = BODY.wrapped("先装（最重的）货物。重量1200kg，再装轻货。" * 2, width, 40)  # noqa: RUF001
    thai = BODY.wrapped("เก้าอี้สำนักงานน้ำหนักเบา" * 2, width, 40)

    assert all(BODY.width_of(line) <= width for line in (*chinese, *thai))
    assert not [line for line in chinese if line[0] in "。，）" or line[-1] == "（"]  # noqa: RUF001
    assert sum("1200kg" in line for line in chinese) == 2
    assert not [line for line in thai if line[0] in "้ีัำา" or line[-1] == "เ"]
