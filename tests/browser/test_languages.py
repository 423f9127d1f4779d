"""Every screen in the pseudo-language, whose words are a third longer; and the switch between real languages."""

from playwright.sync_api import expect

from benchmarks.chromium import open_job
from engine.built_in import built_in_specs
from engine.messages import in_language, sentence
from tests.browser.pseudo import Reader, in_pseudo_language, said
from tests.browser.team import without_drawing
from tests.browser.viewing import CRATE, change, crate, dialog_names, open_dialog, stored, without_webgl

TRAILER = next(spec for spec in built_in_specs() if spec["id"] == "CURTAIN")
PALLET = {"id": "EUR", "name": "EUR pallet", "length": 1200, "width": 800, "deck_height": 144, "max_height": 1800}
CARTON = {"length": 600, "width": 400, "height": 800}
ITEMS = [
    {"id": "A", "name": "Плитка", **CRATE, "weight": 500, "quantity": 4, "stop": 2, "handling": "forklift"},
    {"id": "B", "name": "Масло", **CARTON, "weight": 9, "quantity": 8, "pallet": "EUR"},
    {"id": "C", "name": "Балка", **CRATE, "height": 2750, "weight": 90, "stop": 1},
]
LIST = [["Наименование", "Длина", "Ширина", "Высота"], ["Ящик", "1,200", "80", "60"]]
ORDERS = [
    ["Заказ", "Наименование", "Длина, мм", "Ширина, мм", "Высота, мм", "Количество"],
    *([f"Я-{n}", "Кружка", length, "90", "90", "2"] for n, length in enumerate(["120", "350", "1900", "?"])),
]
LOAD = {
    "containers": [TRAILER],
    "pallets": [PALLET],
    "items": ITEMS,
    "transport": {"modes": ["road"]},
    "options": {"time_limit": 0.5},
}
# Each dialog that opens by its name alone, with what shows that its content has arrived.
DIALOGS = {
    **dict.fromkeys(("item", "pallets", "container", "mix", "equipment", "load", "catalog", "shortcuts"), "dialog"),
    "replan": "dialog",
    "builds": "dialog .step-entries",
    "share": "dialog .share",
    "details": "dialog .real-container",
    "versions": "dialog img",
}


def read_planner(reader, page):
    reader.read("empty planner", ".examples")
    reader.menu("top_bar_new")
    reader.menu("menu_menu")
    open_job(page, LOAD)
    reader.press("plan_bar_plan")
    reader.read("plan", ".answer .mark:not(.busy) .icon")
    load = page.url.split("/")[-2]
    link = stored(page.context, "shares", {"load": load, "records_loading": True})["url"]
    reader.menu("export_export")
    for name, ready in DIALOGS.items():
        open_dialog(page, name)
        reader.dialog(name, ready)
    open_dialog(page, "pallets")
    reader.press("patterns_button_of_row", name=said("patterns_best"), row="2")
    reader.dialog("patterns", ".pattern-choices")
    reader.press("compare_compare")
    reader.dialog("compare", "dialog tbody img")
    reader.press("stepper_step_through")
    reader.press("editor_edit")
    page.keyboard.press("n")
    page.keyboard.press("m")
    reader.read("editor", ".stepper strong")
    for code in ("display_show", "editor_select", "editor_move_to"):
        reader.menu(code)
    reader.press("editor_take_out")
    reader.read("a piece taken out", ".tray li")
    reader.press("editor_discard")
    return load, link


def read_mistakes(reader, page, load):
    page.locator("[name='items[3].name']").click()
    page.evaluate("text => navigator.clipboard.writeText(text)", "\n".join(map("\t".join, LIST)))
    page.keyboard.press("ControlOrMeta+V")
    reader.dialog("import", "dialog table")
    page.locator("[name='items[0].length']").fill("1,200")
    page.locator("[name='items[0].width']").fill("?")
    reader.press("plan_bar_plan")
    reader.read("mistakes", ".problems p")
    expect(page.get_by_text(said("top_bar_saved"), exact=True)).to_be_attached()
    change(page.context, "PATCH", f"loads/{load}", {"job": LOAD})
    page.locator("[name='items[0].width']").fill("420")
    reader.read("dialog conflict", "dialog")
    page.get_by_role("button", name=said("conflict_take_theirs")).click()
    reader.read("after a conflict", ".notice")


def read_imports(reader, page):
    """A table with a question, warnings and skipped rows; running text with rules; and a refusal by the server."""
    table = [
        "Наименование;Количество;Длина, см;Ширина, см;Высота, см;Цена;Примечание",
        "Ящик;2;120;80;60;15;хрупкое, особый груз",
        "Бочка;много;60;60;90;20;",
        "Итого;2;;;;;",
    ]
    lists = {
        "dialog .import-question ~ .import-notes .warning": "\n".join(table).encode(),
        "dialog td.line": "Добрый день,\n4 паллеты 120×80×150 см, 900 кг, не штабелировать".encode(),
        "dialog .failure": b"PK\x03\x04",
    }
    for ready, content in lists.items():
        with page.expect_file_chooser() as chooser:
            reader.press("cargo_import")
        chooser.value.set_files({"name": "Список", "mimeType": "application/octet-stream", "buffer": content})
        reader.dialog("import", ready)


def read_library(reader, page):
    catalog = stored(page.context, "catalogs", {"name": "Склад"})
    stored(page.context, "articles", {"catalog": catalog["id"], "code": "K-1", "item": CRATE})
    for path, ready in {"loads": "main img", "containers": "fieldset", "catalogs": ".card"}.items():
        page.goto(f"/{path}/")
        reader.read(path, ready)
    page.goto(f"/catalogs/{catalog['id']}/")
    reader.menu("catalog_more")
    open_dialog(page, "delete")
    reader.dialog("delete")


def read_link(reader, page, link):
    page.goto(link)
    page.locator(".step-entries button").first.click()
    reader.read("shared page", ".step-lines")
    reader.menu("shared_settings")
    reader.press("shared_dock_mode", "link")
    reader.read("dock mode", ".dock .step-lines")
    reader.press("recording_tick")
    reader.press("dock_back")
    reader.read("a ticked step", ".ticked")
    steps = page.get_by_role("combobox", name=said("dock_step"), exact=True)
    steps.select_option(index=steps.locator("option").count() - 1)
    reader.read("dock mode at its end", ".dock-done")
    page.goto("/s/withdrawn/")
    reader.read("dead link", ".nothing")


def read_several_containers(reader, page):
    """Made by hand, and with a crate in the air."""
    job = {"containers": [TRAILER | {"cost": 900}], "items": ITEMS[:1]}
    containers = [{"container": TRAILER["id"], "placements": [crate("A", 0, y, 0)]} for y in (0, 500)]
    load = stored(page.context, "loads", {"job": job})
    stored(page.context, "plans", {"load": load["id"], "job": job, "plan": {"containers": containers, "unplaced": []}})
    page.goto(f"/loads/{load['id']}/")
    reader.read("several containers", ".mix-table")


def read_orders(reader, page):
    page.goto("/")
    page.locator("[name='items[0].name']").click()
    page.evaluate("text => navigator.clipboard.writeText(text)", "\n".join(map("\t".join, ORDERS)))
    page.keyboard.press("ControlOrMeta+V")
    reader.read("a list of orders", ".import-orders select")
    page.locator("dialog .primary").click()
    reader.read("orders", ".orders .reason")
    reader.press("orders_stock_button")
    reader.dialog("stock", "dialog table")
    open_dialog(page, "long-sheet")
    reader.dialog("long-sheet", "dialog .primary")


def test_no_screen_has_untranslated_or_overflowing_text(visit):
    page = visit(lambda page: (in_pseudo_language(page), without_drawing(page))).page
    reader = Reader(page)

    load, link = read_planner(reader, page)
    without_webgl(page)  # From the next page on, so that the flat view is read too.
    read_mistakes(reader, page, load)
    read_imports(reader, page)
    read_link(reader, page, link)
    page.goto(f"/loads/{load}/")
    reader.read("progress at the dock", ".dock-progress li")
    read_several_containers(reader, page)
    read_orders(reader, page)
    read_library(reader, page)

    assert not reader.findings, "\n".join(f"{scene}: {finding}" for finding, scene in reader.findings.items())
    assert {f"dialog {name}" for name in dialog_names()} <= reader.scenes, "read each new dialog here"


def test_the_page_follows_the_browser_and_a_switch_loses_no_work(visit):
    planner = visit(without_webgl, locale="de-DE")
    page = planner.page
    length, weight = (page.locator(f"[name='items[0].{key}']") for key in ("length", "weight"))
    expect(page.locator("html")).to_have_attribute("lang", "de")
    length.fill("1.200")
    weight.fill("1,125")
    page.locator(".account .menu > button").click()
    page.context.set_offline(True)

    with in_language("de"):
        page.get_by_label(sentence("language_switch"), exact=True).select_option("en")
    expect(length).to_be_visible()
    page.context.set_offline(False)

    expect(page.locator("html")).to_have_attribute("lang", "en")
    [item] = planner.stored()["job"]["items"]
    assert (item["length"], item["weight"]) == (1200, 1.125)
    expect(length).to_have_value("1200")
    expect(weight).to_have_value("1.1250")  # This browser's reader might take 1.125 for over a thousand.
