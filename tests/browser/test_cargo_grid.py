from playwright.sync_api import expect


def test_a_paste_becomes_a_drawn_load(planner):
    planner.import_list(
        'Description|Qty|Length (cm)|Width (cm)|Height (cm)|Kg each|Price\r\n"Pumps,\nboxed"|40|60|40|40|12,5|9\r\n'
        "Hoses|25|80|60|30|8|4\r\n"
    )
    expect(planner.totals).to_have_text("2 items65 pieces7.4 m³700 kg")
    planner.field("Equipment").select_option(label="20 ft standard")
    planner.plan()
    expect(planner.answer).to_contain_text("All 65 pieces fit in one 20 ft standard: 22% full")
    expect(planner.legend).to_have_text(["APumps, boxed40", "BHoses25"])
    planner.expect_drawn(65)
    assert planner.run()["job"]["containers"][0]["length"] == 589.8


def test_mistakes_show_at_their_cells_and_outlast_a_reload(planner):
    planner.paste("Crate|-5|abc||2\n")
    planner.button("Plan").click()
    expect(planner.cell("Length", 1)).to_be_focused()
    expect(planner.cell("Length", 1)).to_have_accessible_description("Must be above zero")
    expect(planner.cell("Width", 1)).to_have_accessible_description("Must be a number")
    expect(planner.cell("Height", 1)).to_have_accessible_description("Is missing")
    assert planner.stored()["latest_run"] is None
    planner.page.reload()
    expect(planner.cell("Length", 1)).to_have_value("-5")
    expect(planner.cell("Width", 1)).to_have_value("abc")
    expect(planner.cell("Width", 1)).to_have_attribute("aria-invalid", "true")


def test_the_servers_refusal_shows_at_its_cell_until_it_is_mended(planner):
    planner.paste("Crate|500|400|300|2\nSand|10|10|10|1000000000\n")
    planner.start()
    quantity = planner.cell("Quantity", 2)
    expect(quantity).to_have_accessible_description("Must be at most 200,000")
    expect(quantity).to_have_value("1000000000")
    quantity.fill("3")
    planner.plan()
    expect(quantity).to_have_attribute("aria-invalid", "false")
    planner.expect_drawn(5)


def test_an_ambiguous_number_is_asked_about(planner):
    planner.paste("Crate|1,200|800|1,100|2\n")
    expect(planner.cell("Length", 1)).to_have_accessible_description("Could be 1200 or 1.2")
    planner.button("1200").click()
    expect(planner.cell("Length", 1)).to_have_value("1200")
    expect(planner.cell("Height", 1)).to_have_value("1100")


def test_a_single_pasted_number_is_not_guessed_either(planner):
    planner.cell("Length", 1).click()
    planner.page.evaluate("navigator.clipboard.writeText('1.200')")
    planner.page.keyboard.press("ControlOrMeta+V")
    planner.page.keyboard.press("Tab")
    expect(planner.cell("Length", 1)).to_have_accessible_description("Could be 1200 or 1.2")


def test_a_mistake_far_down_a_long_list_is_brought_into_sight(planner):
    planner.paste("Box|100|100|100\n" * 2999 + "Last|100|0|100\n")
    expect(planner.totals).to_contain_text("3,000 pieces")
    planner.button("Plan").click()
    expect(planner.cell("Width", 3000)).to_be_focused()
    expect(planner.cell("Width", 3000)).to_be_in_viewport()


def test_a_load_is_typed_and_planned_by_keyboard(planner):
    planner.cell("Name", 1).focus()
    for key in "Crate|500|400|300|2|1.50\nTin|100|100|100":
        planner.page.keyboard.press("Tab" if key == "|" else key)
    planner.page.keyboard.press("ArrowUp")
    expect(planner.cell("Height", 1)).to_be_focused()
    planner.page.keyboard.press("Control+Enter")
    expect(planner.answer).to_contain_text("All 3 pieces fit")
    assert planner.run()["job"]["items"][0]["weight"] == 1.5


def test_safaris_enter_that_confirms_composed_text_stays_in_its_cell(planner):
    def press_enter(cell, key_code):
        cell.focus()
        cell.dispatch_event("keydown", {"key": "Enter", "keyCode": key_code, "isComposing": False})

    planner.cell("Name", 1).fill("木箱")
    press_enter(planner.cell("Name", 1), 13)
    expect(planner.cell("Name", 2)).to_be_focused()
    press_enter(planner.cell("Name", 1), 229)
    planner.page.keyboard.press("End")
    planner.page.keyboard.type("A")
    expect(planner.cell("Name", 1)).to_have_value("木箱A")

    planner.press_paste("Name|Qty|Size (cm)\nPump|2|80x60x70", row=2)
    in_preview = planner.dialog.get_by_role("cell", name="Pump", exact=True)
    press_enter(in_preview, 229)
    expect(in_preview).to_be_focused()


def test_a_reload_at_once_loses_no_keystroke(planner):
    planner.cell("Name", 1).fill("Crate")
    planner.page.reload()
    expect(planner.cell("Name", 1)).to_have_value("Crate")
    planner.stored()
    planner.cell("Length", 1).fill("12")
    planner.page.reload()
    expect(planner.cell("Length", 1)).to_have_value("12")


def test_a_new_unit_keeps_the_figures_or_converts_them(planner):
    planner.paste("Crate|1219.2|1016|254\n")
    planner.field("Unit of length").select_option("in")
    expect(planner.cell("Length", 1)).to_have_value("1219.2")
    planner.button("Convert from mm instead").click()
    expect(planner.cell("Length", 1)).to_have_value("48")
    assert planner.stored()["job"]["containers"][0]["length"] == 473.700788  # room is rounded up
