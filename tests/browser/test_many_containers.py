from playwright.sync_api import expect

import engine
from benchmarks.chromium import wait_until_planned, wait_until_still


def tab(planner, name):
    return planner.page.get_by_role("radiogroup", name="Container").get_by_role("radio", name=name, exact=True)


def cubes_in_any_number(job, quantity):
    del job["containers"][0]["count"]
    job["items"][0]["quantity"] = quantity
    return job


def test_ticked_types_with_prices_give_the_cheapest_mix(planner):
    """Five blocks fill a 40 ft and two a 20 ft."""
    planner.paste("Block|2300|2200|2200|7|100\n")
    planner.button("Search the types").click()
    planner.field("Search equipment").fill("45ft high")
    planner.page.keyboard.press("Enter")
    expect(planner.field("Equipment")).to_have_value("45HC")
    planner.button("Mix several types").click()
    planner.field("20 ft standard").check()
    planner.field("40 ft standard").check()
    planner.field("45 ft high cube").uncheck()
    planner.button("Done").click()
    planner.field("Price each, 20 ft standard").fill("1500")
    planner.button("Plan").click()
    expect(planner.page.get_by_role("alert")).to_contain_text("40 ft standard, price each: is missing")
    expect(planner.field("Price each, 40 ft standard")).to_be_focused()
    planner.page.keyboard.type("2500.5")
    planner.plan()

    expect(planner.answer).to_contain_text("total cost 4,000.50")
    table = planner.page.get_by_role("table", name="Equipment to book")
    cells = ["1", "5", "500 kg", "82%", "2,500.50", "2,500.50"]
    expect(table.get_by_role("row", name="40 ft standard").get_by_role("cell")).to_have_text(cells)
    expect(table.get_by_role("row", name="Total").get_by_role("cell").last).to_have_text("4,000.50")

    planner.button("Remove 40 ft standard").click()
    expect(planner.field("Equipment")).to_have_value("20DV")
    planner.field("How many").fill("3")
    planner.plan()
    expect(planner.answer).to_contain_text("6 of 7 pieces fit in 3 × 20 ft standard")


def test_a_custom_size_joins_the_mix_under_its_own_name(planner):
    planner.paste("Cube|100|100|100|6\n")
    planner.button("Mix several types").click()
    planner.button("Custom size").click()
    for label, text in {"Name": "Mailer", "Length": "300", "Width": "200", "Height": "100"}.items():
        planner.dialog.get_by_label(label, exact=True).fill(text)
    planner.field("Kind").select_option(label="Carton")
    planner.button("Done").click()
    planner.plan()
    expect(planner.answer).to_contain_text("All 6 pieces fit in one Mailer: 100% full")


def test_containers_are_seen_side_by_side_or_one_at_a_time(planner, small_job):
    planner.open(cubes_in_any_number(small_job, 18))
    planner.plan()
    expect(planner.answer).to_contain_text("All 18 pieces fit in 3 × C")
    planner.expect_drawn(18)
    expect(planner.page.locator(".labels .caption")).to_have_text(["1 · C · 100%", "2 · C · 100%", "3 · C · 25%"])

    tab(planner, "3: C, 25% full").check()
    planner.expect_drawn(2)
    expect(planner.reading("Volume")).to_contain_text("25% full2 pieces")

    tab(planner, "All, side by side").check()
    planner.expect_drawn(18)
    caption = planner.page.get_by_text("2 · C · 100%").bounding_box()
    planner.page.mouse.move(caption["x"] + caption["width"] / 2, caption["y"] - 15)
    expect(planner.page.get_by_role("tooltip")).to_contain_text("2: CFill100%Holds8 pieces")
    planner.page.mouse.down()
    planner.page.mouse.up()
    expect(tab(planner, "2: C, 100% full")).to_be_checked()
    planner.expect_drawn(8)


def test_the_page_says_when_no_fewer_containers_are_possible(planner, small_job):
    planner.open(cubes_in_any_number(small_job, 16))
    planner.plan()
    expect(planner.answer).to_contain_text("No fewer containers are possible")


def test_hundreds_of_containers_come_in_batches_and_in_few_draw_calls(planner, small_job):
    planner.open(cubes_in_any_number(small_job, 8 * 260))
    planner.start()
    wait_until_planned(planner.page)
    planner.expect_drawn(8 * 250)
    wait_until_still(planner.page)
    assert planner.page.evaluate("drawing.calls") <= 12

    planner.field("Containers on show").select_option(label="251 to 260")
    planner.expect_drawn(8 * 10)
    tab(planner, "260: C, 100% full").check()
    planner.expect_drawn(8)
    expect(tab(planner, "260: C, 100% full")).to_be_in_viewport()


def test_the_page_offers_every_method_of_the_engine(planner, small_job):
    planner.open(cubes_in_any_number(small_job, 16))
    planner.button("Load rules").click()
    offered = planner.field("Method").get_by_role("option").all_text_contents()
    chosen = []
    for label in reversed(offered):
        planner.field("Method").select_option(label=label)
        chosen.append(planner.stored()["job"]["options"]["method"])
    assert sorted(chosen) == sorted(engine.METHODS)
