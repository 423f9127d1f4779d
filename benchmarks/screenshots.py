"""Takes the pictures of the README and the guide: python -m benchmarks.screenshots URL"""

from pathlib import Path

from benchmarks import chromium

IMAGES = Path(__file__).parent.parent / "docs" / "images"
PICTURES = (
    ("planner.png", "Mixed export", "item"),
    ("trailer.png", "Three-stop trailer", "stop"),
    ("mix.png", "Furniture order", "item"),
)


def main() -> None:
    url = chromium.server_parser(__doc__).parse_args().url
    with chromium.chromium() as browser:
        for name, example, colours in PICTURES:
            page = chromium.open_planner(browser, url, scale=1.5)
            page.set_viewport_size({"width": 1360, "height": 800})
            chromium.open_example(page, example)
            page.get_by_label("Colour by").select_option(colours)
            page.get_by_role("heading", name="Cargo").click()  # Leaves nothing focused or pointed at.
            chromium.wait_until_still(page)
            page.screenshot(path=IMAGES / name)
            page.close()
            print(IMAGES / name)


if __name__ == "__main__":
    main()
