from dataclasses import replace

import pypdfium2
import pytest

import engine
from engine import JobError
from engine.messages import PSEUDO
from loads.importing import read_list
from loads.logos import encoded_logo
from loads.reports.details import Details, RealContainer
from loads.reports.exports import SHIPPING_PAPERS
from loads.reports.papers import labels
from loads.reports.papers.securing_weight import DENSITIES, KILOGRAMS_EACH
from loads.reports.shipment import Shipment
from tests.loads.people import logo_file
from tests.loads.reports.pseudo import untranslated
from tests.loads.reports.shipments import ROOT, export, item, pages_of, planned

EUR = {"id": "EUR", "length": 1200, "width": 800, "deck_height": 150, "tare": 25, "max_height": 650}
BOX = {"id": "box", "kind": "sea", "length": 2400, "width": 800, "height": 700, "tare": 2000, "max_weight": 1000}
JOB = {
    "containers": [BOX],
    "pallets": [EUR],
    "items": [
        item("A", 600, 400, 250, 16, weight=10.5, pallet="EUR", name="Oil", consignee="Acme", group="first"),
        item("B", 600, 400, 250, 4, weight=5, pallet="EUR", name="Glass", fragile=True, group="Brandt"),
        item("C", 1200, 800, 600, 1, weight=300, name="Paint", consignee="Acme", hazard_class="3", un_number="1263"),
    ],
}
WEIGHED = RealContainer("CSQU3054383", "S-17", 2100, 12.5)
DETAILS = Details(
    customer="Acme",
    booking="GOT 44",
    company="Nordic Pumps",
    address="Hamngatan 4\nGöteborg",
    signatory="Eva Lind",
    place="Göteborg",
    containers={1: WEIGHED, 2: replace(WEIGHED, number="MSKU9070323")},
)


@pytest.fixture(scope="module")
def shipment():
    """Two pallets of oil in one container; in the other, one of glass and the paint."""
    plain = planned(JOB)
    containers = sorted(plain.plan["containers"], key=lambda loaded: loaded["summary"]["weight"])
    return replace(plain, plan=plain.plan | {"containers": containers}, details=DETAILS)


def text_of(shipment, name, **printing):
    return " ".join(pages_of(export(shipment, name, **printing)))


def with_first(shipment, **changes):
    return replace(shipment, details=replace(DETAILS, containers={1: replace(WEIGHED, **changes)}))


def with_job(shipment, **changes):
    job = JOB | changes
    return replace(shipment, job=job, plan=engine.describe_plan(engine.parse_job(job), shipment.plan))


def test_the_packing_list_adds_up_by_consignee_and_container(shipment):
    text = text_of(shipment, "packing-list.pdf")

    for words in (
        "Nordic Pumps Hamngatan 4 Göteborg",
        "Container 1 of 2 · box · CSQU 305438 3 · seal S-17",
        "Acme Oil 600 × 400 × 250 16 10.50 168.00 0.960 2 pallets: EUR 25.00 50.00 Total 16 218.00 0.960",
        "1 pallet: EUR 25.00 25.00 Subtotal 4 45.00 0.240",
        "class 3 UN 1263 1,200 × 800 × 600 1 300.00 300.00 0.576 Subtotal 1 300.00 0.576 Total 5 345.00 0.816",
        "Acme 17 518.00 1.536 Brandt 4 45.00 0.240 Total 21 563.00 1.776",
    ):
        assert words in text
    assert [loaded.summary["weight"] for loaded in shipment.containers] == [218, 345]
    assert "Oil" not in text_of(shipment, "packing-list.pdf", container=2)


def test_a_declaration_of_known_weights_can_be_signed(shipment):
    first, second = pages_of(export(shipment, "vgm.pdf"))

    for words in ("Method 2", "Nordic Pumps", "GOT 44", "CSQU 305438 3", "168.00 kg", "50.00 kg", "12.50 kg"):
        assert words in first
    assert "Verified gross mass 2,330.50 kg" in first
    assert "EVA LIND Signature" in first
    assert "Verified gross mass 2,457.50 kg" in second
    in_pounds = export(replace(shipment, length="in", weight="lb"), "vgm.pdf", container=1)
    assert "5,137.87 lb = 2,330.50 kg" in pages_of(in_pounds)[0]
    assert pypdfium2.PdfDocument(in_pounds)[0].get_size() == (612, 792)


FAULT = {"rule": "support", "message": "It floats.", "container": 0, "pieces": [0]}
DOUBTS = {
    "Read the tare off": lambda whole: with_first(whole, tare_kg=None),
    "Weigh the dunnage": lambda whole: with_first(whole, securing_kg=None),
    "18 kg above the maximum": lambda whole: with_first(whole, securing_kg=700),
    "Enter a weight for: Oil": lambda whole: with_job(
        whole, items=[JOB["items"][0] | {"weight": 0}, *JOB["items"][1:]]
    ),
    "pallet types: EUR": lambda whole: with_job(whole, pallets=[EUR | {"tare": 0}]),
    "only a quote": lambda whole: with_job(whole, options={"quote": True}),
    "breaks a rule": lambda whole: replace(whole, plan=whole.plan | {"faults": [FAULT]}),
    "The load has changed": lambda whole: replace(whole, details=replace(DETAILS, is_current=False)),
}


@pytest.mark.parametrize("reason", DOUBTS)
def test_a_guess_is_never_declared(shipment, reason):
    text = text_of(DOUBTS[reason](shipment), "vgm.pdf", container=1)

    assert reason in text
    assert "NOT VERIFIED" in text
    assert "Signature" not in text
    assert "erified gross mass" not in text


def test_securing_material_is_estimated_only_in_a_draft(shipment):
    timber = {"code": "material_timber", "params": {"count": 4, "width": 100, "height": 100, "length": 1000}}
    first = shipment.plan["containers"][0] | {"securing_report": {"materials": [timber]}}
    secured = replace(shipment, plan=shipment.plan | {"containers": [first]})

    assert "ESTIMATE from the securing plan 20.00 kg" in text_of(with_first(secured, securing_kg=None), "vgm.pdf")
    assert "ESTIMATE" not in text_of(secured, "vgm.pdf")
    catalogue = (ROOT / "engine/messages/en/securing.ftl").read_text().splitlines()
    assert {line.split()[0] for line in catalogue if line.startswith("material_")} == {*KILOGRAMS_EACH, *DENSITIES}


def test_an_odd_tare_is_pointed_out_and_a_truck_is_not_under_solas(shipment):
    assert "far from the 2,000 kg" in text_of(with_first(shipment, tare_kg=2.1), "vgm.pdf", container=1)
    truck = text_of(with_job(shipment, containers=[BOX | {"kind": "road"}]), "vgm.pdf")
    assert "Vehicle 1 of 2" in truck
    assert "SOLAS" not in truck


def test_missing_weights_and_old_plans_are_marked_on_the_other_papers(shipment):
    unweighed, old = DOUBTS["Enter a weight for: Oil"](shipment), DOUBTS["The load has changed"](shipment)

    assert "Total 16 at least 50.00" in text_of(unweighed, "packing-list.pdf")
    assert text_of(unweighed, "labels.pdf").count("Gross weight not given") == 2
    assert text_of(old, "labels.pdf").count("OUT OF DATE") == 4
    assert "OUT OF DATE" in text_of(old, "packing-list.pdf")


def test_labels_count_through_the_shipment(shipment, monkeypatch):
    text = text_of(shipment, "labels.pdf")

    assert all(f"{number} of 4" in text for number in (1, 2, 3, 4))
    for words in ("Acme 1 of 4", "3 of 3 for this consignee", "109 kg", "8 × Oil", "fragile", "class 3 UN 1263"):
        assert words in text
    second = text_of(shipment, "labels.pdf", container=2)
    assert ("3 of 4" in second, "1 of 4" in second) == (True, False)
    monkeypatch.setattr(labels, "MOST_LABELS", 3)
    with pytest.raises(JobError, match="These would be 4 labels, and the limit is 3"):
        export(shipment, "labels.pdf")


@pytest.mark.parametrize(("kind", "words"), [("road", "3 of 3"), ("carton", "1 of 1")])
def test_without_pallets_each_piece_or_carton_has_a_label(kind, words):
    job = {"containers": [BOX | {"kind": kind}], "items": [item("A", 100, 100, 100, 3, weight=2)]}

    assert words in text_of(planned(job), "labels.pdf")


def test_the_sheet_has_the_logo_the_references_and_the_real_tare(shipment):
    with_logo = replace(shipment, details=replace(DETAILS, logo=encoded_logo(logo_file())))
    pdf = export(with_logo, "sheet.pdf")
    first, *_, last = pages_of(pdf)

    for words in ("Customer Acme", "GOT 44", "CSQU 305438 3", "S-17", "2,318 kg with tare"):
        assert words in first
    assert "2 box MSKU 907032 3 S-17" in last
    assert b"/Subtype /Image" in pdf
    assert b"/Subtype /Image" not in export(shipment, "sheet.pdf")


@pytest.mark.parametrize("name", ["sheet.pdf", *SHIPPING_PAPERS])
def test_names_full_of_markup_stay_text(shipment, name):
    def odd(word):
        return f"<b>{word}&amp;{{$x}})Tj\\"

    items = [entry | {"name": odd("n"), "consignee": odd("c")} for entry in JOB["items"]]
    containers = {1: replace(WEIGHED, seal=odd("s"))}
    details = Details(odd("k"), odd("b"), odd("h"), odd("o"), odd("f"), odd("a"), odd("g"), odd("p"), b"", containers)
    text = text_of(replace(with_job(shipment, items=items), title=odd("t"), details=details), name)

    shown = {"sheet.pdf": "tnkbsf", "packing-list.pdf": "tnckbhofas", "vgm.pdf": "tkbhfaps", "labels.pdf": "nchb"}
    assert [word for word in shown[name] if odd(word) not in text] == []


@pytest.mark.parametrize("name", SHIPPING_PAPERS)
def test_a_plan_that_loads_nothing_gives_one_page(name):
    plan = engine.describe_plan(engine.parse_job(JOB), {"containers": []})

    assert len(pages_of(export(Shipment(JOB, plan, "Empty"), name))) == 1


def test_the_papers_of_one_order_have_its_own_containers_numbers():
    items = [item(key, 100, 100, 100, weight=2, order=key) for key in "AB"]
    orders = replace(planned({"containers": [BOX], "items": items, "options": {"by_order": True}}), details=DETAILS)

    assert "Order B · MSKU 907032 3" in text_of(orders, "packing-list.pdf")
    assert "MSKU 907032 3" in text_of(orders, "vgm.pdf", order="B")


@pytest.mark.parametrize("name", ["sheet.pdf", *SHIPPING_PAPERS])
def test_all_words_come_from_the_catalogue(shipment, name):
    drafted = replace(shipment, details=replace(DETAILS, containers={1: WEIGHED}), language=PSEUDO)
    given = ("Week 12", "box", "EUR", "Oil", "Glass", "Paint", "Acme", "Brandt", "first", "GOT", "CSQU", "S-17")
    letterhead = ("Nordic Pumps", "Hamngatan", "Göteborg", "EVA LIND")

    assert not untranslated(text_of(drafted, name), *given, *letterhead)


@pytest.mark.parametrize(("heading", "consignee"), [("Consignee", "Acme"), ("Empfänger:", "Acme"), ("Customer", None)])
def test_a_list_names_its_consignees_under_a_plain_heading(heading, consignee):
    table = f"Name;{heading};Quantity;Length (cm);Width (cm);Height (cm)\nPumps;Acme;2;120;80;60\n"

    [pumps] = read_list(table.encode()).document()["items"]

    assert (pumps["name"], pumps.get("consignee")) == ("Pumps", consignee)
