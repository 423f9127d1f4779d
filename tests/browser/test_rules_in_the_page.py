from playwright.sync_api import expect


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
    planner.button("Done").click()
    expect(planner.cell("Stop", 1)).to_have_value("1")
    planner.cell("More rules", 2).click()
    fill(planner, {"Goods class": "toxic"})
    planner.page.keyboard.press("Escape")

    planner.button("Load rules").click()
    expect(planner.field("Light on heavy")).to_have_value("3")
    fill(planner, {"Support": "90"})
    planner.field("food and toxic").check()
    planner.field("Shape of load").select_option(label="Lowest")
    planner.field("Method").select_option(label="Beam search")
    planner.button("Done").click()

    planner.button("Limits").click()
    fill(planner, {"Payload": "9000", "Under the roof": "100", "Lengthways": "45"})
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
        "rotation": ["height", "width"],
    }
    assert {"rotation": "any", "no_top": True, "floor_only": True}.items() <= job["items"][1].items()
    assert job["rules"] == {"light_on_heavy": 3, "min_support": 0.9, "separate": [["food", "toxic"]]}
    assert job["options"] == {"time_limit": 1.5, "compact": "height", "method": "beam"}
    axles = [{"position": -500, "max_load": 5000}, {"position": 9000, "max_load": 8000}]
    limits = {"max_weight": 9000, "clearance": {"roof": 100}, "balance": {"length": 0.45}, "axles": axles}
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


def test_an_off_centre_load_is_red_until_balance_is_asked_for(planner):
    planner.paste("Block|1000|2300|1000|1|5000\n")
    planner.plan()
    expect(planner.reading("Centre of gravity")).to_have_class("bad")
    expect(planner.page.locator(".labels .centre.bad")).to_be_visible()
    expect(planner.findings).to_contain_text("Off centre")
    planner.button("Plan in balance").click()
    expect(planner.reading("Centre of gravity")).to_have_class("good")
    expect(planner.page.locator(".labels .centre.good")).to_be_visible()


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
