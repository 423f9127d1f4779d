"""Saved loads, own containers and catalogs."""

from playwright.sync_api import expect

from benchmarks.chromium import post


def listed(planner, path):
    return planner.page.request.get(f"/api/v1/{path}").json()["results"]


def fill(scope, values):
    for label, text in values.items():
        scope.get_by_label(label, exact=True).fill(text)


def test_loads_are_found_renamed_copied_deleted_and_restored(planner):
    page = planner.page
    page.goto("/loads/")
    expect(page.get_by_role("heading", name="No loads yet")).to_be_visible()
    for number in range(25):
        post(page.context, "/api/v1/loads/", {"name": f"Order {number:02}"})
    page.reload()
    names = page.get_by_role("list", name="Loads").get_by_role("heading")

    def act(name, action):
        planner.button(f"Actions for {name}").click()
        planner.button(action).click()

    expect(names).to_have_count(24)
    planner.button("Next").click()
    expect(names).to_have_text(["Order 00"])
    act("Order 00", "Delete")
    expect(names).to_have_count(24)
    planner.button("Undo").click()
    expect(page.get_by_role("navigation", name="Pages")).to_contain_text("of 25")

    planner.field("Search loads").fill("order 07")
    expect(names).to_have_text(["Order 07"])
    act("Order 07", "Rename")
    planner.field("New name").fill("Order 07 to Oslo")
    page.keyboard.press("Enter")
    act("Order 07 to Oslo", "Copy")
    expect(names).to_have_text(["Order 07 to Oslo (copy)", "Order 07 to Oslo"])
    act("Order 07 to Oslo", "Delete")
    expect(names).to_have_text(["Order 07 to Oslo (copy)"])
    page.get_by_role("radio", name="Deleted").click()
    planner.button("Restore Order 07 to Oslo").click()
    expect(names).to_have_count(0)
    assert len(listed(planner, "loads/?search=oslo")) == 2


def test_own_containers_are_made_on_their_page_or_kept_from_a_load(planner):
    page = planner.page
    page.goto("/containers/")
    page.get_by_role("button", name="7.5 t truck").click()
    expect(planner.field("Length")).to_be_disabled()
    planner.button("Copy to change").click()
    fill(page, {"Name": "Our truck", "Code": "40HC", "Length": "5000", "Tare": "4100", "Under the roof": "5000"})
    planner.button("Add an obstacle").click()
    obstacle = page.get_by_role("group", name="Obstacle 1")
    fill(obstacle, {"Length": "900", "Width": "200", "From the front": "3000"})
    planner.button("Save").click()
    expect(planner.field("Code")).to_have_accessible_description("Belongs to another container")
    expect(obstacle.get_by_label("Height")).to_have_accessible_description("Is missing")
    fill(page, {"Code": "OURS"})
    fill(obstacle, {"Height": "300"})
    planner.button("Save").click()
    expect(planner.field("Under the roof")).to_have_accessible_description("Leaves no room for cargo")
    fill(page, {"Under the roof": "50"})
    planner.button("Save").click()
    expect(planner.notice).to_contain_text("Saved “Our truck”")
    planner.button("Delete").click()
    planner.button("Undo").click()
    expect(planner.notice).to_contain_text("Saved “Our truck”")
    [model] = (one["spec"] for one in listed(planner, "containers/?search=7.5") if one["spec"]["name"] == "7.5 t truck")
    truck = model | {
        **{"id": "OURS", "name": "Our truck", "length": 5000, "tare": 4100, "clearance": {"roof": 50}},
        "obstacles": [{"x": 0, "y": 0, "z": 3000, "length": 900, "width": 200, "height": 300}],
    }
    assert [one["spec"] for one in listed(planner, "containers/?builtin=false")] == [truck]

    page.goto("/")
    planner.field("Equipment").select_option(label="Our truck")
    assert planner.stored()["job"]["containers"] == [truck | {"balance": {"width": 0.05}}]
    planner.field("Equipment").select_option(label="Custom size")
    fill(page, {"Length": "1234", "Price each": "90"})
    planner.button("Limits").click()
    fill(planner.dialog, {"Name": "Cage"})
    planner.button("Save as my own").click()
    expect(planner.field("Equipment").locator("optgroup[label='Your own'] option:checked")).to_have_text("Cage")
    first, cage = (one["spec"] for one in listed(planner, "containers/?builtin=false"))
    assert first == truck
    assert {"id": "OWN", "name": "Cage", "length": 1234, "width": truck["width"]}.items() <= cage.items()
    assert "cost" not in cage


def test_a_catalog_is_imported_edited_and_fills_a_load(planner):
    page = planner.page
    page.goto("/catalogs/")
    planner.button("New catalog").click()
    rows = "".join(f"P-{number:03};Pump {number};60;40;30;12,5\n" for number in range(150))
    with page.expect_file_chooser() as chooser:
        planner.button("Choose a file").click()
    content = f"SKU;Name;L (cm);W (cm);H (cm);Weight each (kg)\n{rows}".encode()
    chooser.value.set_files({"name": "articles.csv", "mimeType": "text/csv", "buffer": content})
    planner.button("Import 150 articles").click()
    expect(planner.notice).to_contain_text("Added 150 articles")
    planner.button("Next").click()
    expect(planner.cell("Code", 1)).to_have_value("P-100")

    planner.field("Search articles").fill("pump 149")
    expect(planner.cell("Code", 1)).to_have_value("P-149")
    planner.cell("More rules", 1).click()
    fill(planner.dialog, {"Colour": "#112233", "Weight on top": "50"})
    page.keyboard.press("Enter")
    planner.button("New article").click()
    expect(planner.cell("Code", 2)).to_be_focused()
    for key in "p-001|Hose|100|50|25":
        page.keyboard.press("Tab" if key == "|" else key)
    expect(planner.cell("Code", 2)).to_have_accessible_description("Is the code of another article in this catalog")
    # A row that cannot be stored comes along to the next search.
    planner.field("Search articles").fill("p-007")
    expect(planner.cell("Code", 2)).to_have_value("P-007")
    planner.cell("Code", 1).fill("H-1")
    planner.button("Remove row 2").click()
    page.get_by_role("link", name="Packweb").click()
    expect(planner.field("Equipment")).to_be_visible()
    assert listed(planner, "articles/?code=P-007") == []

    planner.cell("Name", 1).press_sequentially("p-14")
    expect(page.get_by_role("listbox").get_by_role("option")).to_have_count(8)
    planner.cell("Name", 1).press("9")
    expect(page.get_by_role("listbox").get_by_role("option")).to_have_text(["P-149 Pump 14960 × 40 × 30 cm · 12.5 kg"])
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(planner.cell("Quantity", 1)).to_be_focused()
    page.keyboard.type("4")
    fill(page, {"Name, row 2": "h-1", "Quantity, row 2": "2", "Name, row 3": "X-9", "Quantity, row 3": "1"})
    expect(planner.cell("Length", 2)).to_have_value("1000")
    expect(page.get_by_role("status", name="Unknown codes")).to_contain_text("“X-9”")
    fill(page, {"Length, row 3": "10", "Width, row 3": "20", "Height, row 3": "30"})

    planner.press_paste("P-002|6\nP-007|1\n", row=4)
    expect(planner.dialog.get_by_role("group", name="Question")).to_contain_text("Row 2: “P-007” is in no catalog")
    planner.button("Leave it out").click()
    planner.button("Add to the cargo").click()
    pump = {"length": 600, "width": 400, "height": 300, "weight": 12.5}
    assert planner.stored()["job"]["items"] == [
        pump | {"id": "A", "name": "Pump 149", "ref": "P-149", "quantity": 4, "max_load": 50, "color": "#112233"},
        {"id": "B", "name": "Hose", "ref": "H-1", "quantity": 2, "length": 1000, "width": 500, "height": 250},
        {"id": "C", "name": "X-9", "quantity": 1, "length": 10, "width": 20, "height": 30},
        pump | {"id": "P-002", "name": "Pump 2", "quantity": 6},
    ]

    planner.button("To catalog").click()
    planner.button("Add 4 articles").click()
    expect(planner.notice).to_contain_text("Added 1 article and replaced 3")
    assert listed(planner, "articles/?code=X-9")[0]["item"] == {"name": "X-9", "length": 1, "width": 2, "height": 3}
