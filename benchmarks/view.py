"""Draw calls for 20,000 pieces, and frames drawn while nothing changes: python -m benchmarks.view URL"""

from benchmarks import chromium

PIECES = 20_000
IDLE_SECONDS = 3


def small_parts(items: int) -> dict[str, object]:
    """Boxes and cylinders of many colours that all fit one container."""
    return {
        "containers": [{"id": "40HC", "length": 12032, "width": 2352, "height": 2698, "count": 1}],
        "items": [
            {
                "id": f"P{index}",
                "length": 150 + 10 * (index % 4),
                "width": 120,
                "height": 120,
                "weight": 1,
                "quantity": PIECES // items + (index < PIECES % items),
                "shape": "cylinder" if index % 10 == 0 else "box",
            }
            for index in range(items)
        ],
    }


def main() -> None:
    parser = chromium.server_parser(__doc__)
    parser.add_argument("--items", type=int, default=200, help="how many items the pieces are of (default: 200)")
    arguments = parser.parse_args()
    with chromium.chromium() as browser:
        page = chromium.open_planner(browser, arguments.url)
        chromium.open_job(page, small_parts(arguments.items))
        chromium.press_plan(page)
        chromium.wait_until_planned(page)
        chromium.wait_until_still(page)
        before = page.evaluate("drawing")
        page.wait_for_timeout(IDLE_SECONDS * 1000)
        idle_frames = page.evaluate("drawing.frames") - before["frames"]
        pieces = int(page.locator("canvas").get_attribute("data-pieces") or 0)
    print(f"{pieces:,} pieces of {arguments.items:,} items: {before['calls']} draw calls a frame")
    print(f"{idle_frames} frames drawn in {IDLE_SECONDS} s of idling")


if __name__ == "__main__":
    main()
