"""No ban comes out as a permission, and no row or figure is lost without a word."""

import json
import re

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from loads.importing import Refusal, read_list
from tests.loads.importing.lists import cargo, outcome, read
from tests.loads.importing.test_habits import CASES, as_bytes
from tests.loads.importing.test_properties import seeded

# For each language: the verbs by what they ban, in the forms that the patterns name; the conjunctions; the patterns.
ENGLISH = (
    {
        "stack": ["stack stacked stacking stackable", "overstow overstowed overstowing overstowable"],
        "tilt": ["tilt tilted tilting tiltable", "tip tipped tipping tippable"],
        "": ["drop dropped dropping droppable", "jolt jolted jolting joltable"],
    },
    [" or ", " and ", " nor ", "/", ", or "],
    """do not {0}|don't {0}|please never {0}|you must not {0} these|it is forbidden to {0}|not to be {1}|cannot be {1}|
    may not be {1}|must on no account be {1}|should never be {1}|no {2}|avoid {2}|{2} not allowed|{2} is prohibited|
    {2}: no|not suitable for {2}|not {3}|non-{3}|{3}: no|neither {3}|{2} is out of the question""",
    ["", ", except when empty", " unless we say so", " under any circumstances", ", thanks", " (important)"],
)
GERMAN = (
    {
        "stack": ["stapeln gestapelt Stapeln stapelbar", "belasten belastet Belasten belastbar"],
        "tilt": ["kippen gekippt Kippen kippbar", "stürzen gestürzt Stürzen kippbar"],
        "": ["werfen geworfen Werfen werfbar", "rütteln gerüttelt Rütteln rüttelbar"],
    },
    [" oder ", " und ", " noch ", "/", " bzw. "],
    """nicht {0}|bitte niemals {0}|auf keinen Fall {0}|weder {0}|darf nicht {1} werden|dürfen keinesfalls {1} werden|
    kein {2}|{2} verboten|{2} ist nicht erlaubt|{2} untersagt|zum {2} ungeeignet|nicht {3}|{3}: nein""",
    ["", ", außer wenn leer", ", sofern nicht anders angegeben", ", danke", " (wichtig)"],
)


@st.composite
def bans(draw):
    """A phrase, and what it bans."""
    verbs, conjunctions, patterns, endings = draw(st.sampled_from([ENGLISH, GERMAN]))
    topics = draw(st.permutations(list(verbs)))[: draw(st.integers(1, 3))]
    assume(any(topics))
    chosen = [draw(st.sampled_from(verbs[topic])).split() for topic in topics]
    conjunction = draw(st.sampled_from(conjunctions))
    lists = [conjunction.join(filter(None, [", ".join(words[:-1]), words[-1]])) for words in zip(*chosen, strict=True)]
    phrase = draw(st.sampled_from(patterns.split("|"))).strip().format(*lists) + draw(st.sampled_from(endings))
    return draw(st.sampled_from([str, str.upper, str.capitalize]))(phrase), set(topics)


PLACES = [
    "4 pallets 120x80x100 cm, 300 kg each, {}",
    "4 pallets 120x80x100 cm 300 kg each {}",
    "4 pallets 120x80x100 cm, 300 kg each\n2 crates 90x90x90 cm, 80 kg each\n\nPallets: {}.",
    "4 pallets 120x80x100 cm, 300 kg each\n2 crates 90x90x90 cm, 80 kg each\nExcept for the crates, {}.",
    "Name\tQty\tSize cm\tKg each\tRemarks\nTiles\t4\t120x80x100\t300\t{}",
    "Name\tQty\tSize cm\tKg each\tSpecial\nTiles\t4\t120x80x100\t300\t{}",
    "Name\tQty\tSize cm\tKg each\tStackable\tTiltable\nTiles\t4\t120x80x100\t300\tyes\tyes\n{}",
]


@seeded(400)
@given(bans(), st.sampled_from(PLACES))
def test_no_ban_comes_out_as_a_permission(ban, place):
    phrase, topics = ban
    item = read_list(place.format(phrase).encode()).document()["items"][0]
    assert (item["quantity"], item["weight"]) == (4, 300)
    assert item.get("no_top") or "stack" not in topics
    assert item.get("rotation", "upright") in ("upright", "fixed") or "tilt" not in topics
    assert item["name"] in ("pallets", "Tiles") or re.search(
        "(?i)jolt|rüttel|droppable|werfbar|thanks|danke|important|wichtig", item["name"]
    )


# For each language: a list; ways to permit stacking, to except the glass, and to add a ban on it; and whole sentences.
EXCEPTIONS = [
    (
        ["tiles", "glass", "motors"],
        "everything is stackable|all can be stacked|the crates may go on top of each other|stacking is fine|"
        "pile them as you like|you may stack the lot|OK to double stack",
        "{} except the glass|{}, apart from the glass|{}, but not the glass|{} (not the glass)|{}, the glass is not|"
        "except for the glass, {}|{} with the exception of item 2|{}, excluding glass|{} - glass excepted|"
        "{}; the glass cannot|{}, only not the glass|{}. Not the glass|{}. Exception: glass",
        "|, which cannot be stacked|: nothing on top| which must not be stacked|, do not stack that|. Do not stack it",
    ),
    (
        ["Fliesen", "Glas", "Motoren"],
        "alles ist stapelbar|die Kisten dürfen aufeinander gestellt werden|Stapeln ist erlaubt|"
        "Sie können ruhig stapeln",
        "{} außer Glas|{}, ausgenommen das Glas|{}, nur das Glas nicht|bis auf das Glas: {}|{}, Glas ausgenommen|"
        "{} (mit Ausnahme von Pos. 2)|{}, das Glas aber nicht|{}, nicht jedoch das Glas|{}. Ausnahme: Glas",
        "|, das nicht stapelbar ist|: darauf keine Ladung|, dort nichts draufstellen",
    ),
]
LISTS = [
    "4 crates {} 120x80x90 cm, 300 kg each\n2 crates {} 200x60x150 cm, 400 kg each\n1 crate {} 90x90x90 cm, 80 kg\n\n",
    "Pos|Name|Crates|Size cm|Kg each\n1|{}|4|120x80x90|300\n2|{}|2|200x60x150|400\n3|{}|1|90x90x90|80\n",
]


@seeded(150)
@given(st.sampled_from(EXCEPTIONS), st.sampled_from(LISTS), st.data())
def test_what_is_excepted_from_a_permission_is_banned(language, cargo_list, data):
    names, *choices = language
    permission, exception, ban = (data.draw(st.sampled_from(choice.split("|"))) for choice in choices)
    text = f"{cargo_list.format(*names)}{exception.format(permission)}{'' if exception.endswith('{}') else ban}."
    assert read(text).document()["items"][1].get("no_top")


@pytest.mark.parametrize(
    ("words", "rules"),
    [
        ("can be stacked and tilted", " rotation=any"),
        ("do not tilt, stackable", ""),
        ("nicht kippen, stapelbar", ""),
        ("not stackable, may be laid on its side", " no_top rotation=any"),
        ("do not stack more than 3 high", " max_layers_above=2"),
        ("max. 2 Lagen", " max_layers_above=1"),
        ("no DG, stackable", ""),
    ],
)
def test_what_is_fully_understood_needs_no_warning(words, rules):
    reading = read(f"4 pallets 120x80x100 cm, 300 kg each, {words}")
    assert cargo(reading) == f"4 120x80x100 300{rules}"
    assert not any(note.is_warning for note in reading.notes)


@pytest.mark.parametrize("words", ["stackable if empty", "bedingt stapelbar", "stackable?", "stack at your peril"])
def test_what_is_not_fully_understood_is_read_strictly_and_named(words):
    reading = read(f"Name|Qty|Size cm|Kg each|Notes\nTiles|4|120x80x100|300|{words}")
    assert cargo(reading) == "4 120x80x100 300 no_top"
    assert any(note.is_warning and words in note.text and "row 2" in note.text for note in reading.notes)


@pytest.mark.parametrize(
    ("name", "remark"), [("Tiles", "+ 1 spare carton"), ("Tiles", "cancelled"), ("Fans, 2 per crate", "")]
)
def test_words_that_may_change_the_cargo_are_warned_of(name, remark):
    reading = read(f"Name|Qty|Size cm|Kg each|Notes\n{name}|4|120x80x100|300|{remark}")
    assert any(note.is_warning and "row 2 may change a count" in note.text for note in reading.notes)


def test_cargo_with_nothing_on_top_can_be_kept_on_the_floor_too():
    text = b"4 pallets 120x80x100 cm, 300 kg each, do not stack\n2 crates 90x90x90 cm, 80 kg each"
    (offer,) = (answer for note in read(text).notes for answer in note.answers)
    assert cargo(read_list(text, offer.options)) == "4 120x80x100 300 no_top floor_only; 2 90x90x90 80"


def test_a_name_past_the_limit_is_asked_about_and_a_long_remark_read_whole():
    words = "word " * 120
    header = "Name|Qty|Size cm|Kg each|Notes\n"
    assert outcome(f"{header}Tiles|4|120x80x100|300|{words}. Do not stack") == "4 120x80x100 300 no_top"
    assert outcome(f"{header}{words}|4|120x80x100|300") == "? unread"
    assert len(read(f"{header}{words}|4|120x80x100|300", unread="skip").document()["items"][0]["name"]) <= 500


def test_a_size_in_a_note_serves_a_table_once_that_is_confirmed():
    text = b"Carton size: 60x40x30 cm\nStyle;Cartons;Kg per carton\nT10;12;15\nT11;8;14\nTotal;20"
    (question,) = read(text).questions
    assert cargo(read_list(text, question.answers[0].options)) == "12 60x40x30 15; 8 60x40x30 14"


def test_a_shipments_weight_is_counted_once():
    text = "Order|Pallets|Size (cm)|Total kg\n71|2|120x80x50|900\n71|1|120x80x200|900\n72|1|120x80x90|160"
    assert outcome(text, weight_per="shipment") == "2 120x80x50 150; 1 120x80x200 600; 1 120x80x90 160"


def test_two_totals_are_not_added_up():
    reading = read("Name|Qty|Size cm|Total kg\nFan|2|90x90x90|100\nHub|1|90x90x90|50\nTotal|3||150\nTotal|||170")
    assert reading.stated.weight == 150
    assert [note.text for note in reading.notes if note.is_warning] == [
        "The total of 170 in row 5, under “Total kg”, is no sum of the rows."
    ]


READ = [case.values[0] for case in CASES if not case.values[1].startswith("?")]
INTRUDERS = [
    "{} more crates",
    "and {} drums, 77x77x91 cm, 93 kg each",
    "{} kg",
    "Spare|{}",
    "||{}",
    "Spare;{};77;77;91;93",
]


def rows_named_in(text):
    """Of `rows 2 to 5 and 9`: 2, 3, 4, 5 and 9."""
    mentions = " ".join(re.findall(r"(?i)\brows? ((?:\d+(?:, | to | and )?)+)", text))
    spans = re.findall(r"(\d+)(?: to (\d+))?", mentions)
    return {row for first, last in spans for row in range(int(first), int(last or first) + 1)}


@seeded(200)
@given(st.sampled_from(READ), st.sampled_from([*INTRUDERS, None]), st.floats(0, 1))
def test_a_row_or_a_figure_that_is_dropped_into_a_list_is_not_lost_without_a_word(text, intruder, place):
    lines = text.splitlines()
    at = int(place * len(lines))
    if intruder:
        lines.insert(at, intruder.format(137))
    else:
        at = min(at, len(lines) - 1)
        lines[at] += next((mark for mark in "|;" if mark in text), ", ") + "137"
    try:
        reading = read_list(as_bytes("\n".join(lines)))
    except Refusal:
        return
    before = read(as_bytes(text))
    notes = [note for note in reading.notes if note not in before.notes]
    said = " ".join(note.text for note in reading.notes)
    is_in_cargo = "137" in json.dumps(reading.job) or reading.totals != before.totals
    is_named = at + 1 in rows_named_in(said) or "137" in said
    is_named |= any(note.is_warning or note.text.startswith("Not used: ") for note in notes)
    assert reading.questions or is_in_cargo or is_named


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("4 pallets 120x80x100 cm, 300 kg each, no piggybacking", "no piggybacking"),
        ("Name|Qty|Size cm|Kg each|Notes\nTiles|4|120x80x100|300|no piggybacking", "no piggybacking"),
        ("4 pallets 120x80x100 cm, 300 kg each\nThe pallets are not for piggybacking.", "row 2"),
        ("Name|Qty|Size cm|Kg each\nFan|4|90x80x70|30\nTo follow:\nHub|2|90x80x70|40", "To follow"),
        ("Name|Qty|L cm|W cm|H cm|Pallet height cm|Kg each\nFan|4|90|80|70|15|30", "“Pallet height cm” is not added"),
        ("Name|Qty|Size cm|Kg each|Cartons per bed\nCot|4|90x80x70|30|3", "Cartons per bed"),
        ("Name|Qty|Size cm|Kg each|Huomautus\nTiles|4|120x80x100|300|ei pinota", "Huomautus"),
        ("Älä pinoa näitä lavoja.\nName|Qty|Size cm|Kg each\nTiles|4|120x80x100|300", "row 1"),
        ("4 pallets 120x80x100 cm, 300 kg each\ntreat like eggs", "row 2"),
        ("4 pallets 120x80x100 cm, 300 kg each\nKeep upright, and treat like eggs.", "row 2"),
        ("4 crates 120x80x90 cm, 30 kg each\n1 lathe 200x90x90 cm, 900 kg\nCrates and machines: no stacking", "Row 3"),
        ("Name|Pallets|Size cm|Kg each\nTiles|4|120x80x100|300\nTotal: 5 pallets, 1500 kg", "does not match"),
        ("one and a half dozen drums 58x58x88 cm, 200 kg each", "row 1"),
        ("4 pallets of tiles 120x80x100 cm, 300 kg each, treat like eggs", "treat like eggs"),
        ("Name|Qty|Size cm|Kg each|Notes\nTiles|4|120x80x100|300|upright, treat like eggs", "treat like eggs"),
        ("Name|Qty|Size cm|Kg each\nTiles|4|120x80x100|300\nTreat them like eggs.", "row 3"),
        ("Name|Qty|Size cm|Kg each|Notes\nTiles|4|120x80x100|300|load last only", "load last only"),
        ("Name|Qty|Size cm|Kg each|Notes\nPaint|4|120x80x100|300|hazardous", "dangerous goods in row 2"),
        ("Name|Qty|Size cm|Kg each|UN no\nPaint|4|120x80x100|300|1263", "dangerous goods in row 2"),
        ("4 pallets 120x80x90 cm, 300 kg each, stop 1\n\n2 crates 90x90x90 cm, 80 kg each", "no stop in row 3"),
    ],
)
def test_what_may_matter_and_is_not_understood_is_warned_of(text, words):
    assert any(note.is_warning and words in note.text for note in read(text).notes)


def test_pallets_and_reels_in_one_row_can_both_be_loaded():
    text = "Pallets|Pallet size (cm)|Kg per pallet|Reels|Reel size (cm)|Kg per reel\n"
    text += "4|120x80x100|400|2|100x100x80|700\n3|120x80x120|300|||"
    assert [answer.label for answer in read(text).questions[0].answers] == ["The reels or drums", "The pallets", "Both"]
    reading = read(text, packages="both")
    assert cargo(reading) == "4 120x80x100 400; 3 120x80x120 300; 2 100x100x80 700"
    assert reading.notes == []


def test_a_bare_measure_has_the_next_unit():
    assert outcome("4 pallets 120 x 80 cm, height 1.6 m, 300 kg each") == "4 120x80x160 300"


@pytest.mark.parametrize(
    ("text", "hazard"),
    [
        ("IMO class|UN#\nPaint|4|120x80x100|300|Class 3|UN1263", ("3", "1263")),
        ("Gefahrgutklasse|UN-Nr.\nPaint|4|120x80x100|300|6,1 (8)|12", ("6.1 (8)", "0012")),
        ("UN number\nPaint|4|120x80x100|300|UN 1263, class 3, PG II", ("3", "1263")),
        ("Notes\nPaint|4|120x80x100|300|ADR class 8", ("8", None)),
        ("DG class|UN no\nPaint|4|120x80x100|300|non-DG|no", (None, None)),
        ("Notes\nPaint|4|120x80x100|300|class 3", (None, None)),
    ],
)
def test_dangerous_goods_are_read_from_columns_and_remarks(text, hazard):
    (item,) = read(f"Name|Qty|Size cm|Kg each|{text}").document()["items"]
    assert (item.get("hazard_class"), item.get("un_number")) == hazard


def test_dangerous_goods_are_read_from_a_line_of_text():
    (item,) = read("4 drums of paint, UN 1263 class 3, 58x58x88 cm, 200 kg each").document()["items"]
    assert (item["name"], item["hazard_class"], item["un_number"]) == ("drums of paint", "3", "1263")


def test_a_hazard_class_without_its_division_is_asked_about():
    assert outcome("Name|Qty|Size cm|Kg each|Hazard class\nGas|4|120x80x100|300|2") == "? bad-rows"


@pytest.mark.parametrize("words", ["stackable only on itself", "self-stackable", "nur sortenrein stapeln"])
def test_stacking_on_its_own_kind_is_read_from_words(words):
    (item,) = read(f"4 cages 120x80x100 cm, 300 kg each, {words}").document()["items"]
    assert (item.get("own_kind_only"), item.get("no_top")) == (True, None)
