"""What a planner gets who sets no rule."""

import re

import pypdfium2
from playwright.sync_api import expect

import engine
from tests.browser.viewing import PHONE, stored

EURO_PALLET = {"Name": "", "Length": "1200", "Width": "800", "Height": "1500", "Weight": "500"}
DRUM = {"Name": "Drum", "Length": "585", "Width": "585", "Height": "880", "Weight": "215"}
HEAVY_PALLET = {"Name": "Drinks", "Length": "1219", "Width": "1016", "Height": "1270", "Weight": "998"}


def enter(planner, equipment, row, quantity):
    planner.field("Equipment").select_option(label=equipment)
    for label, text in (row | {"Quantity": str(quantity)}).items():
        planner.cell(label, 1).fill(text)


def test_twenty_heavy_pallets_in_a_van_give_a_sheet_with_axle_loads_and_securing(planner):
    page = planner.page
    enter(planner, "US 53 ft dry van", HEAVY_PALLET, 20)
    expect(planner.cell("By forklift", 1)).to_be_visible()
    expect(page.locator(".load-rules")).to_contain_text("Secured for the road")
    planner.plan()
    expect(planner.answer).to_contain_text("All 20 pieces fit in one US 53 ft dry van")
    expect(planner.answer.locator("..").locator(".mark")).to_have_class("mark good")
    [loaded] = planner.run()["plan"]["containers"]
    assert min(piece["z"] for piece in loaded["placements"]) == 0
    assert [axle["state"] for axle in loaded["summary"]["axles"]] == ["ok", "ok"]
    assert loaded["securing"]

    page.get_by_text("Securing", exact=True).click()
    securing = page.get_by_role("group", name="Securing", exact=True)
    for fact in (*loaded["securing"], *loaded["securing_report"]["materials"]):
        expect(securing).to_contain_text(fact["message"])
    expect(securing).to_contain_text("calculation aid")
    expect(page.locator(".labels .means")).to_have_count(len(loaded["securing"]))

    with page.expect_download() as waiting:
        planner.button("Export").click()
        page.get_by_text("Loading sheet on Letter", exact=True).click()
    sheet = pypdfium2.PdfDocument(waiting.value.path().read_bytes())
    text = re.sub(r"\s+", " ", " ".join(one.get_textpage().get_text_range() for one in sheet))
    for axle in loaded["summary"]["axles"]:
        assert f"{int(axle['load'] + 0.5):,}" in text
    for means in loaded["securing"]:
        assert means["message"] in text
    assert "calculation aid" in text
    assert "OVER" not in text


def test_the_counts_that_the_trade_knows_survive_the_defaults(planner):
    for equipment, row, known in (
        ("20 ft standard", EURO_PALLET, 11),
        ("40 ft standard", EURO_PALLET, 25),
        ("13.6 m curtainsider", EURO_PALLET, 33),
        ("20 ft standard", DRUM, 80),
    ):
        enter(planner, equipment, row, known)
        job = planner.page.evaluate("async () => (await import('/static/built/inspect.js')).load.draft.value")
        assert job["transport"]
        assert job["rules"]["forklift"]
        assert job["containers"][0]["balance"]
        assert job["items"][0].get("handling") == (None if row is DRUM else "forklift")
        plan = engine.solve(engine.parse_job(job), effort=200).to_json()
        assert [len(loaded["placements"]) for loaded in plan["containers"]] == [known], equipment
        assert plan["verdict"]["tone"] == "good", plan["verdict"]["message"]


def test_a_quote_is_marked_as_not_for_loading(planner):
    enter(planner, "US 53 ft dry van", HEAVY_PALLET, 20)
    planner.button("Load rules").click()
    planner.field("Quote only").check()
    planner.button("Done").click()
    planner.plan()
    expect(planner.answer).to_contain_text("a quote only and not for loading")
    expect(planner.page.locator(".securing")).to_have_count(0)
    share = stored(planner.page.context, "shares", {"load": planner.stored()["id"]})
    planner.page.goto(f"{share['url']}#dock")
    expect(planner.page.get_by_role("alert")).to_contain_text("A quote, not for loading")


def test_dock_mode_has_the_securing_and_ends_with_what_is_left_over(visit):
    planner = visit(**PHONE)
    page = planner.page
    size = {"length": 1200, "width": 800, "height": 1000}
    item = size | {"weight": 600, "handling": "forklift"}
    # With rigid walls the cargo is barred at its end, so the first stop leaves the rest to be secured again.
    body = {"length": 6000, "width": 2400, "height": 2400, "walls": {"front": 9000, "rear": 9000, "side": 9000}}
    job = {
        "containers": [{"id": "T", "name": "Box truck", "kind": "road", **body}],
        "items": [item | {"id": "A", "quantity": 3, "stop": 2}, item | {"id": "B", "quantity": 13, "stop": 1}],
        "transport": {"modes": ["road"]},
    }
    placements = [
        {"item": name, "x": x, "y": 0, "z": z} | size for name, z in (("A", 0), ("B", 1200)) for x in (0, 800, 1600)
    ]
    unplaced = [{"item": "B", "quantity": 10, "reason": "no room left"}]
    plan = {"containers": [{"container": "T", "placements": placements}], "unplaced": unplaced}
    load = stored(page.context, "loads", {"job": job})
    [loaded] = stored(page.context, "plans", {"load": load["id"], "job": job, "plan": plan})["plan"]["containers"]
    report = loaded["securing_report"]
    page.goto(f"{stored(page.context, 'shares', {'load': load['id']})['url']}#dock")
    dock = page.get_by_role("main")
    expect(page.get_by_role("banner")).to_contain_text("Box truck")
    expect(dock).to_contain_text(report["materials"][0]["message"], ignore_case=True)
    planner.button("Next").click()
    expect(dock).to_contain_text(loaded["securing"][-1]["message"])
    expect(dock.locator(".face g.means").first).to_be_attached()
    planner.button("Next").click()
    expect(dock.get_by_role("heading", level=2)).to_have_text("Loaded, with 10 pieces left over")
    expect(dock).to_contain_text("10 × B")
    expect(dock).to_contain_text(report["stops"][0]["securing"][0]["message"])
    expect(dock).to_contain_text("calculation aid")


def test_the_securing_follows_an_edit_by_hand(planner):
    page = planner.page
    enter(planner, "13.6 m curtainsider", EURO_PALLET, 7)
    planner.plan()
    page.get_by_text("Securing", exact=True).click()
    securing = page.get_by_role("group", name="Securing", exact=True)
    before = securing.text_content()
    planner.button("Edit").click()
    planner.canvas.focus()
    with page.expect_response(
        lambda answer: "/checks/" in answer.url and answer.request.post_data_json["plan"]["unplaced"]
    ) as waiting:
        page.keyboard.press("n")
        page.keyboard.press("Delete")
    [checked] = waiting.value.json()["containers"]
    for means in checked["securing"]:
        expect(securing).to_contain_text(means["message"])
    assert checked["securing"]
    assert securing.text_content() != before
