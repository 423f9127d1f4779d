"""Lists that a catalog completes, and lists that become a catalog."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from loads.importing import Article, Refusal, read_list
from loads.reports.catalog import catalog_csv, catalog_workbook
from tests.loads.importing.lists import cargo, workbook

METRIC, IMPERIAL = {"length": "mm", "weight": "kg"}, {"length": "in", "weight": "lb"}
PUMP = {"name": "Pump", "length": 600, "width": 400, "height": 300, "weight": 20, "no_top": True, "color": "#112233"}
ARTICLES = {
    "p-100": Article(METRIC, PUMP),
    "4711": Article(METRIC, {"length": 500, "width": 300, "height": 200, "weight": 5, "rotation": "any"}),
    "hose 12": Article(IMPERIAL, {"length": 20, "width": 10, "height": 10, "weight": 22.05, "max_load": 110.23}),
}
ORDER = "12 60x40x30 20 no_top; 3 50x30x20 5 rotation=any"


def look_up(codes):
    return {code: ARTICLES[code.lower()] for code in codes if code.lower() in ARTICLES}


def read(text, **options):
    data = text if isinstance(text, bytes) else text.replace("|", "\t").encode()
    return read_list(data, [(name.replace("_", "-"), value) for name, value in options.items()], look_up)


@pytest.mark.parametrize(
    "text",
    [
        "P-100|12\n4711|3",
        "12|p-100\n3|4711\n",
        "P-100 12\n4711 3",
        "12 x P-100\n3 x 4711",
        "P-100 x12\n4711: 3 pcs",
        "P-100, 12\n4711, 3",
        "Code;Qty\nP-100;12\n4711;3\nTotal;15",
        "Foo;Bar\nP-100;12\n4711;3",
        "Bestellung 88\n\nPos.;Artikelnummer;Bezeichnung;Menge;Preis\n1;P-100;Pumpe;12;9,50\n2;4711;Dose;3;1,20",
        "Id,Name,Length (cm),Width (cm),Height (cm),Quantity\nP-100,,,,,12\n4711,,,,,3",
        "SKU|Quantity\nP-100|12\nOLD-1|0\n4711|3\n-----\nWith best regards",
        workbook(Order=[["Item no.", "Qty"], ["P-100", 12], [4711, 3]]),
    ],
    ids=lambda text: text[:24] if isinstance(text, str) else "workbook",
)
def test_codes_and_quantities_are_completed(text):
    assert cargo(read(text)) == ORDER


def test_an_article_brings_its_name_and_colour_and_the_row_has_the_last_word():
    items = read("Code|Qty|Stop|Stackable|Weight each (lb)\nP-100|2|1|yes|50\nP-100|1|2||").document()["items"]
    pump = {"name": "Pump", "ref": "P-100", "length": 600, "width": 400, "height": 300, "color": "#112233"}
    assert items == [
        pump | {"id": "A", "quantity": 2, "stop": 1, "weight": 50},
        pump | {"id": "B", "quantity": 1, "stop": 2, "weight": 44.092452, "no_top": True},
    ]


def test_catalogs_in_other_units_keep_their_real_size():
    assert cargo(read("P-100\nHose 12")) == "1 60x40x30 20 no_top; 1 50.8x25.4x25.4 10 max_load=49.999487"
    assert cargo(read("P-100|12\n4711|3", length_unit="cm")) == ORDER


def test_rows_with_measures_keep_them_and_settle_the_unit_alone():
    text = "Code|L (mm)|W (mm)|H (mm)|Qty|Kg each\nP-100|80|60|50|2|30\n4711||||3|\n"
    assert cargo(read(text, length_unit="cm")) == "2 80x60x50 30; 3 50x30x20 5 rotation=any"
    assert cargo(read("P-100, 2 cartons 80x60x50 cm, 30 kg each")) == "2 80x60x50 30"


@pytest.mark.parametrize(
    "data",
    ["Code|Qty\nP-100|12\n9999|12\n4711|3", workbook(Order=[["Code", "Qty"], ["P-100", 12], [9999, 12], [4711, 3]])],
    ids=["text", "workbook"],
)
def test_an_unknown_code_is_pointed_out(data):
    with pytest.raises(Refusal, match="Row 3: “9999” is in no catalog"):
        read(data).document()
    assert cargo(read(data, bad_rows="skip")) == ORDER


def test_a_code_is_never_taken_for_a_heading():
    assert (
        cargo(read("Code\nP-100\n4711"))
        == cargo(read("P-100\n4711"))
        == "1 60x40x30 20 no_top; 1 50x30x20 5 rotation=any"
    )
    assert "Row 1: “L-200” is in no catalog" in read("L-200\n4711").questions[0].text


def test_a_list_without_any_known_code_says_so():
    reading = read("Code|Qty\nX-1|12\nX-2|3")
    assert reading.questions[0].text.startswith("The measures are missing")
    assert "No catalog has a code of “Code”" in reading.notes[0].text


def test_a_second_column_of_counts_is_asked_about():
    assert "Which column gives the number of pieces" in read("P-100|12|7\n4711|3|9").questions[0].text


def test_a_catalog_takes_each_code_once_and_no_quantities():
    text = "SKU|Name|L (cm)|W (cm)|H (cm)|Qty\nA-1|Lamp|50|40|30|0\na-1|Lamp again|50|40|35|2\n|Shade|20|20|20|1"
    reading = read(text, purpose="catalog")
    assert reading.document()["items"] == [{"id": "A-1", "name": "Lamp", "length": 50, "width": 40, "height": 30}]
    assert [note.text for note in reading.notes if "Left out" in note.text] == [
        "Left out for want of a code (1): row 4.",
        "Left out, since an earlier row has the same code (1): row 3.",
    ]


def test_names_serve_as_codes_where_there_are_none():
    reading = read("Name|Order|L (cm)|W (cm)|H (cm)\nLamp|PO-1|50|40|30\nShade|PO-1|20|20|20", purpose="catalog")
    assert [item["id"] for item in reading.document()["items"]] == ["Lamp", "Shade"]
    assert read("L (cm)|W (cm)|H (cm)\n50|40|30", purpose="catalog").questions[0].text.startswith("No row has a code")


WORDS = st.sampled_from(
    [
        "007",
        "1e5",
        "=1+1",
        "-5",
        "@x",
        "Total",
        "n/a",
        "60x40x30",
        "Length",
        "a;b",
        'a,"b"',
        "не",
        "箱",
        "not stackable",
    ]
)
MEASURES = st.sampled_from([0.5, 1.234, 12, 1200, 33.464566, 99_000])
ITEMS = st.fixed_dictionaries(
    dict.fromkeys(("length", "width", "height"), MEASURES) | {"id": WORDS},
    optional=dict.fromkeys(("name", "ref", "group", "class"), WORDS)
    | dict.fromkeys(("weight", "max_load", "gap"), MEASURES | st.just(0))
    | dict.fromkeys(("floor_only", "no_top", "fragile"), st.just(True))
    | {
        "rotation": st.sampled_from(["upright", "fixed", "any", ["height", "width"], ["length"]]),
        "max_layers_above": st.integers(0, 3),
        "priority": st.integers(-2, 2),
        "stop": st.integers(1, 3),
        "shape": st.sampled_from(["box", "cylinder"]),
        "color": st.just("#1a7f64"),
    },
)


@pytest.mark.parametrize(("export", "examples"), [(catalog_csv, 150), (catalog_workbook, 15)])
def test_an_exported_catalog_reads_back_whole(export, examples):
    @settings(max_examples=examples, derandomize=True, deadline=None)
    @given(
        st.lists(ITEMS, min_size=1, max_size=6, unique_by=lambda item: item["id"]), st.sampled_from([METRIC, IMPERIAL])
    )
    def check(items, units):
        assert read(export(items, units), purpose="catalog").document() == {"units": units, "items": items}

    check()


def test_a_list_of_orders_needs_only_codes_and_an_unknown_one_holds_its_order():
    text = "Order no.|SKU|Qty\n1001|P-100|1\n1001|4711|2\n1002|4711|1\n1003|X-9|1\n1003|4711|1"
    document = read(text, orders="apart").document()

    assert read(text).orders.total == 3
    assert [(item["order"], item["length"]) for item in document["items"]][:3] == [
        ("1001", 600),
        ("1001", 500),
        ("1002", 500),
    ]
    assert [held["order"] for held in document["held_orders"]] == ["1003"]
