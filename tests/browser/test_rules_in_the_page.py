from playwright.sync_api import expect

from benchmarks import chromium


def fill(planner, values):
    for label, text in values.items():
        planner.dialog.get_by_label(label, exact=True).fill(text)


def test_every_rule_reaches_the_run_under_its_own_name(planner):
    planner.paste("Flour|600|400|300|4|20\nBleach|500|400|300|2|10\n")
    for tick in ("Nothing on top", "Floor only"):
        planner.cell(tick, 2).check()
    planner.cell("Keep upright", 2).uncheck()

    planner.cell("More rules", 1).click()
    fill(planner, {"Layers on top": "2", "Weight on top": "50", "Gap": "10", "Stop": "1", "Priority": "5"})
    fill(planner, {"Group": "order 1", "Goods class": "food", "Reference": "PO 7", "Colour": "#112233"})
    planner.field("Turning").select_option(label="Height or width up")
    planner.field("Shape").select_option(label="Cylinder")
    planner.field("Fragile").check()
    planner.field("Handling").select_option(label="By crane")
    planner.button("Done").click()
    expect(planner.cell("Stop", 1)).to_have_value("1")
    planner.cell("More rules", 2).click()
    fill(planner, {"Goods class": "toxic"})
    planner.page.keyboard.press("Escape")

    planner.button("Load rules").click()
    expect(planner.field("Light on heavy")).to_have_value("3")
    fill(planner, {"Support": "90", "Stack strength": "2", "Reach by hand": "700", "Room to lift": "80"})
    planner.field("Transport").select_option(label="North Sea, Channel")
    planner.field("Keep together").select_option(label="By consignment")
    fill(planner, {"Friction": "0.3", "Overlap": "900"})
    planner.field("food and toxic").check()
    planner.field("Shape of load").select_option(label="Lowest")
    planner.field("Method").select_option(label="Beam search")
    planner.button("Done").click()

    planner.button("Limits").click()
    fill(planner, {"Payload": "9000", "Under the roof": "100", "Lengthways": "45"})
    fill(planner, {"Floor load": "2500", "Each side": "0"})
    planner.field("Axle limits").check()
    fill(
        planner,
        {"Front position": "-500", "Front most load": "5000", "Rear position": "9000", "Rear most load": "8000"},
    )
    planner.button("Done").click()
    planner.plan()

    job = planner.run()["job"]
    assert job["items"][0] == {
        **{"id": "A", "name": "Flour", "length": 600, "width": 400, "height": 300, "quantity": 4, "weight": 20},
        **{"max_layers_above": 2, "max_load": 50, "gap": 10, "stop": 1, "priority": 5, "group": "order 1"},
        **{"class": "food", "ref": "PO 7", "color": "#112233", "shape": "cylinder", "fragile": True},
        **{"rotation": ["height", "width"], "handling": "crane"},
    }
    assert {"rotation": "any", "no_top": True, "floor_only": True}.items() <= job["items"][1].items()
    assert job["rules"] == {
        **{"light_on_heavy": 3, "min_support": 0.9, "separate": [["food", "toxic"]], "stack_strength": 2, "reach": 700},
        **{"level_tolerance": 10, "stagger": True},
        **{"forklift": {"side": 20, "lift": 80, "reach": 400}, "zones": {"by": "group", "overlap": 900}},
    }
    assert job["transport"] == {"modes": ["road", "sea_b"], "friction": 0.3}
    assert job["options"] == {"time_limit": 1.5, "compact": "height", "method": "beam"}
    axles = [{"position": -500, "max_load": 5000}, {"position": 9000, "max_load": 8000}]
    limits = {"max_weight": 9000, "clearance": {"roof": 100}, "axles": axles}
    limits |= {"balance": {"length": 0.45, "width": 0.05}, "floor": {"span": 1000, "max_load": 2500}}
    assert job["containers"][0]["walls"]["side"] == 0
    assert limits.items() <= job["containers"][0].items()
    expect(planner.answer).to_contain_text("All 6 pieces fit in 2 ×")


def test_a_refused_rule_opens_at_its_field(planner):
    planner.paste("Crate|500|400|300\n")
    planner.button("Limits").click()
    fill(planner, {"Under the roof": "9000"})
    planner.button("Done").click()
    planner.start()
    expect(planner.field("Under the roof")).to_be_focused()
    expect(planner.field("Under the roof")).to_have_accessible_description("Leaves no room for cargo")


def test_max_fills_a_custom_size(planner):
    planner.paste("Cube|100|100|100|max\n")
    planner.field("Equipment").select_option(label="Custom size")
    for label, text in {"Length": "400", "Width": "300", "Height": "200"}.items():
        planner.field(label).fill(text)
    planner.plan()
    expect(planner.answer).to_contain_text("24 pieces fit in one custom container: 100% full")


def test_a_trailer_shows_its_axles_and_colours_by_stop_or_weight(planner):
    planner.import_list(
        "Name|L|W|H|Qty|Weight|Stop|Do not stack\nTiles|1200|800|1000|6|1000|1|x\nSalt|1200|800|1000|6|1000|2|x\n"
    )
    planner.field("Equipment").select_option(label="13.6 m curtainsider")
    planner.plan()
    axles = planner.run()["plan"]["containers"][0]["summary"]["axles"]
    figures = [f"{int(axle['load'] + 0.5):,} kg" for axle in axles]
    expect(planner.page.locator(".labels .axle.good")).to_have_text(figures)
    expect(planner.reading("Front axle")).to_contain_text(f"{figures[0]}of 9,280 kg")
    planner.field("Colour by").select_option("stop")
    expect(planner.legend).to_have_text(["Stop 16", "Stop 26"])
    planner.field("Colour by").select_option("weight")
    expect(planner.legend).to_have_text(["1,000 kg12"])


def test_a_saved_load_keeps_its_rules_until_it_is_planned_in_balance_and_secured(planner):
    block = {"id": "A", "length": 1000, "width": 2300, "height": 1000, "weight": 2500}
    container = {"id": "40HC", "name": "40 ft high cube", "kind": "sea", "length": 12032, "width": 2352, "height": 2698}
    saved = {"containers": [container], "items": [block], "rules": {"light_on_heavy": 3}}
    planner.open(saved)
    planner.plan()
    assert saved.items() <= planner.run()["job"].items()
    assert "transport" not in planner.run()["job"]
    expect(planner.reading("Centre of gravity")).to_have_class("bad")
    expect(planner.page.locator(".labels .centre.bad")).to_be_visible()
    expect(planner.findings).to_contain_text("Off centre")
    planner.button("Plan in balance and secured").click()
    expect(planner.reading("Centre of gravity")).to_have_class("good")
    expect(planner.page.locator(".labels .centre.good")).to_be_visible()
    chromium.wait_until_planned(planner.page)
    run = planner.run()
    assert run["job"]["items"][0]["handling"] == "forklift"
    assert run["job"]["containers"][0]["floor"]
    held = {way for means in run["plan"]["containers"][0]["securing"] for way in means["directions"]}
    assert {"forward", "backward"} <= held


def test_annealing_plots_its_cost_and_temperature(planner, endless_job):
    endless_job["options"]["method"] = "anneal"
    planner.open(endless_job)
    planner.start()
    expect(planner.page.locator(".search-plot figcaption span")).to_have_text(["fill", "cost", "temperature"])
    planner.button("Stop").click()
    expect(planner.answer).to_contain_text("Stopped")


def test_the_planner_flips_between_alternatives(planner, endless_job):
    endless_job["options"]["method"] = "multistart"
    for weight, item in enumerate(endless_job["items"], 1):
        item["weight"] = weight
    planner.open(endless_job)
    planner.plan()
    plan = planner.run()["plan"]
    assert plan["alternatives"]
    choices = planner.field("Alternative plans")
    for place, alternative in enumerate(plan["alternatives"], 1):
        choices.select_option(index=place)
        expect(choices.locator(":checked")).to_contain_text(alternative["label"], ignore_case=True)
        pieces = len(alternative["containers"][0]["placements"])
        planner.expect_drawn(pieces)
        expect(planner.answer).to_contain_text(f"{pieces} of 400 pieces fit")
