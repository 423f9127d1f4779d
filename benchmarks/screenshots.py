"""Takes the pictures of the README and the guides: python -m benchmarks.screenshots URL [NAME]..."""

from collections.abc import Callable
from io import BytesIO
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps
from playwright.sync_api import Page, expect

from benchmarks import batch, chromium
from benchmarks.editing import screen_of, top_of
from benchmarks.orders import workbook

Stage = Callable[[Page], Image.Image | None]

IMAGES = Path(__file__).parent.parent / "docs" / "images"
PICTURES: dict[str, Stage] = {}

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

MACHINERY = """Name;Length (mm);Width (mm);Height (mm);Quantity;Weight each (kg);Do not stack;Shape
Compressor;2000;1500;1500;1;2600;yes;
Pump crate;1400;1150;1150;2;620;yes;
Spare parts;585;400;400;32;22;;
Oil drum, 200 l;585;585;880;4;190;yes;cylinder
"""

DETAILS = {
    "Customer": "Bombas do Sul Ltda",
    "Booking reference": "GOT 4471902",
    "Container number": "CSQU3054383",
    "Seal number": "SE 88214",
    "Real tare": "2185",
    "Securing material": "140",
    "Company": "Nordic Pumps AB",
    "Address": "Hamngatan 4\n411 06 Göteborg",
    "Who signs declarations": "Eva Lind",
    "Place of signing": "Göteborg",
}


def picture(stage: Stage) -> Stage:
    """The function brings a new visitor's empty planner to the scene, and its name is the file's.

    The picture is of the whole window, unless the function returns another.
    """
    PICTURES[stage.__name__.replace("_", "-")] = stage
    return stage


def show_example(page: Page, name: str, colours: str = "item") -> None:
    chromium.open_example(page, name)
    page.get_by_label("Colour by").select_option(colours)
    page.get_by_role("heading", name="Cargo").click()  # Leaves nothing focused or pointed at.


def press(page: Page, name: str) -> None:
    page.get_by_role("button", name=name, exact=True).click()


def drop(page: Page, name: str, content: bytes) -> None:
    files = chromium.dragged_file(page, name, content)
    page.get_by_role("region", name="Cargo").dispatch_event("drop", {"dataTransfer": files})


def plan_machinery(page: Page) -> None:
    drop(page, "Machinery.csv", MACHINERY.encode())
    page.locator("dialog button.primary", has_text="Import").click()
    press(page, "Dismiss")
    page.get_by_role("combobox", name="Equipment").select_option(label="20 ft standard")
    page.get_by_label("Name of this load").fill("Machinery for Santos")
    chromium.press_plan(page)
    chromium.wait_until_planned(page)
    page.get_by_role("heading", name="Cargo").click()


@picture
def planner(page: Page) -> None:
    plan_machinery(page)


@picture
def securing(page: Page) -> None:
    plan_machinery(page)
    page.locator("details.securing summary").click()
    page.get_by_role("heading", name="Cargo").click()


@picture
def paper(page: Page) -> Image.Image:
    plan_machinery(page)
    press(page, "Export")
    page.get_by_role("button", name="Shipment details").click()
    page.get_by_text("Letterhead").click()
    for label, value in DETAILS.items():
        page.get_by_role("dialog").get_by_label(label).fill(value)
    press(page, "Done")
    press(page, "Export")
    with page.expect_download() as download:
        page.get_by_role("button", name="Gross mass declaration").click()
    first_page = pypdfium2.PdfDocument(download.value.path())[0]
    upper_part = first_page.render(scale=1.6, crop=(0, first_page.get_height() / 3, 0, 0)).to_pil()
    return ImageOps.expand(upper_part, border=2, fill="lightgrey")


@picture
def orders(page: Page) -> None:
    drop(page, "Monday.xlsx", workbook(batch.orders(40, seed=0)))
    press(page, "Plan 40 orders")
    chromium.wait_until_planned(page)
    press(page, "Dismiss")
    page.get_by_role("table", name="Orders").get_by_role("button", name="SO-1001").click()
    page.get_by_role("heading", name="Cargo").click()


@picture
def patterns(page: Page) -> Image.Image:
    show_example(page, "Cartons on pallets")
    page.set_viewport_size({"width": 1360, "height": 1200})
    page.get_by_role("button", name="Pallets", exact=True).click()
    page.get_by_label("Stacking").select_option(label="Interlocked")
    page.get_by_role("button", name="Pattern: Automatic, row 2").click()
    expect(page.locator(".pattern-choices")).to_have_attribute("aria-busy", "false")
    return Image.open(BytesIO(page.locator(".pattern-choices").screenshot()))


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


def window_of(page: Page) -> Image.Image:
    chromium.wait_until_still(page)
    return Image.open(BytesIO(page.screenshot()))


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
            image = PICTURES[name](page) or window_of(page)
            image.convert("RGB").save(IMAGES / f"{name}.webp", quality=80, method=6)
            page.close()
            print(IMAGES / f"{name}.webp")


if __name__ == "__main__":
    main()
