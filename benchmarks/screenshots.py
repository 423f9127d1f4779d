"""Takes the pictures of the README and the guides: python -m benchmarks.screenshots URL [NAME]..."""

from collections.abc import Callable
from pathlib import Path

from playwright.sync_api import Page, expect

from benchmarks import chromium
from benchmarks.editing import screen_of, top_of

IMAGES = Path(__file__).parent.parent / "docs" / "images"
PICTURES: dict[str, Callable[[Page], None]] = {}

ARTICLES = """Code;Name;Length (mm);Width (mm);Height (mm);Weight each (kg);Do not stack;Floor only;Max load (kg);Colour
DR-200;Oil drum, 200 l;585;585;880;190;;yes;;#e0864c
FI-310;Air filters, carton of 24;500;380;300;9;;;45;#397951
FI-320;Oil filters, carton of 60;400;300;250;14;;;70;#a2e0e0
HO-125;Hose set, 25 m;780;580;380;19;;;;#ede67e
PA-900;Control panel;800;600;450;35;yes;;;#a1558e
PU-040;Pump 40, crated;1100;800;900;310;;yes;;#6163b8
PU-065;Pump 65, crated;1400;1100;1150;620;;yes;;#5b9ef1
SP-001;Spare parts;600;400;400;22;;;;#ffc02d
VA-050;Valves on pallet;1200;800;1100;410;;;;#c9c5ff
"""


def picture(stage: Callable[[Page], None]) -> Callable[[Page], None]:
    """The function brings a new visitor's empty planner to the scene, and its name is the file's."""
    PICTURES[stage.__name__.replace("_", "-")] = stage
    return stage


def show_example(page: Page, name: str, colours: str = "item") -> None:
    chromium.open_example(page, name)
    page.get_by_label("Colour by").select_option(colours)
    page.get_by_role("heading", name="Cargo").click()  # Leaves nothing focused or pointed at.


def press(page: Page, name: str) -> None:
    page.get_by_role("button", name=name, exact=True).click()


@picture
def planner(page: Page) -> None:
    show_example(page, "Mixed export")


@picture
def trailer(page: Page) -> None:
    show_example(page, "Three-stop trailer", "stop")


@picture
def mix(page: Page) -> None:
    show_example(page, "Furniture order")


@picture
def editing(page: Page) -> None:
    show_example(page, "Three-stop trailer")
    load = page.request.get(page.url.replace("/loads/", "/api/v1/loads/")).json()
    pallets = page.request.get(f"/api/v1/runs/{load['latest_run']}/").json()["plan"]["containers"][0]["placements"]
    x, y, z = top_of(next(pallet for pallet in pallets if pallet["item"] == "C"))
    press(page, "Edit")
    chromium.wait_until_still(page)
    page.mouse.click(*screen_of(page, *top_of(max(pallets, key=lambda pallet: pallet["y"]))))
    page.keyboard.press("b")
    press(page, "Pin")
    page.mouse.move(*screen_of(page, *top_of(pallets[-1])))
    page.mouse.down()
    page.mouse.move(*screen_of(page, x, y + pallets[-1]["height"], z), steps=4)
    page.mouse.up()
    page.get_by_role("heading", name="Cargo").click()
    expect(page.locator(".labels .broken").first).to_be_visible()


@picture
def share(page: Page) -> None:
    show_example(page, "Three-stop trailer", "stop")
    press(page, "Share")
    page.get_by_label("Expires").select_option(label="After a week")
    press(page, "Make a link")
    expect(page.get_by_label("Link", exact=True)).to_be_visible()


@picture
def loads(page: Page) -> None:
    for name in ("Furniture order", "Three-stop trailer", "Mixed export"):
        chromium.open_example(page, name)
    page.set_viewport_size({"width": 940, "height": 500})
    page.goto("/loads/", wait_until="networkidle")


@picture
def containers(page: Page) -> None:
    page.goto("/containers/")
    page.get_by_role("button", name="Long panel van").click()
    press(page, "Copy to change")
    page.get_by_label("Name", exact=True).fill("Our delivery van")
    press(page, "Save")
    press(page, "Dismiss")
    page.get_by_role("heading", name="Your own").scroll_into_view_if_needed()
    page.get_by_role("heading", name="Containers", exact=True).click()


@picture
def catalog(page: Page) -> None:
    page.set_viewport_size({"width": 1100, "height": 620})
    page.goto("/catalogs/")
    press(page, "New catalog")
    with page.expect_file_chooser() as chooser:
        press(page, "Choose a file")
    chooser.value.set_files({"name": "articles.csv", "mimeType": "text/csv", "buffer": ARTICLES.encode()})
    press(page, "Import 9 articles")
    expect(page.get_by_text("Added 9 articles")).to_be_visible()
    press(page, "Dismiss")
    page.get_by_role("heading", name="Articles").click()


@picture
def stepping(page: Page) -> None:
    show_example(page, "Mixed export")
    press(page, "Step through")
    expect(page.get_by_role("status", name="This step")).to_contain_text("Wall")
    slider = page.get_by_role("slider", name="Step")
    slider.fill(str(int(slider.get_attribute("max") or 2) * 2 // 3))
    page.get_by_role("heading", name="Cargo").click()
    page.keyboard.press("l")


@picture
def dock(page: Page) -> None:
    chromium.open_example(page, "Mixed export")
    link = {"load": page.url.split("/")[-2], "records_loading": True}
    share = chromium.post(page.context, "/api/v1/shares/", link).json()
    page.set_viewport_size({"width": 390, "height": 760})
    page.goto(f"{share['url']}#dock")
    page.get_by_label("Step", exact=True).select_option(index=3)


@picture
def pallets(page: Page) -> None:
    show_example(page, "Cartons on pallets")


@picture
def compare(page: Page) -> None:
    show_example(page, "Furniture order")
    press(page, "Compare")
    expect(page.get_by_role("table", name="Comparison")).to_have_attribute("aria-busy", "false")
    expect(page.get_by_role("dialog").locator("img").last).to_have_js_property("complete", True)
    page.get_by_role("heading", name="Compare equipment").click()


@picture
def fill_up(page: Page) -> None:
    show_example(page, "730 cartons")
    press(page, "Fill up")
    expect(page.get_by_role("status", name="Room for more")).to_contain_text("more fit")


def main() -> None:
    parser = chromium.server_parser(__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"only these, of {', '.join(PICTURES)}")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(PICTURES):
        parser.error(f"there is no picture {min(unknown)}")
    with chromium.chromium() as browser:
        for name in arguments.names or PICTURES:
            page = chromium.open_planner(browser, arguments.url, scale=1.5)
            page.set_viewport_size({"width": 1360, "height": 800})
            PICTURES[name](page)
            chromium.wait_until_still(page)
            page.screenshot(path=IMAGES / f"{name}.png")
            page.close()
            print(IMAGES / f"{name}.png")


if __name__ == "__main__":
    main()
