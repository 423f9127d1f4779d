"""The view with 20,000 pieces in one container, then 100,000 in about 200: python -m benchmarks.view URL"""

import random
import statistics
import time

from playwright.sync_api import Page

from benchmarks import chromium

PIECES = 20_000
SEASON_PIECES = 100_000
IDLE_SECONDS = 3
SWITCHES = 5

# Reading a pixel waits for the graphics card, so the time is until the picture is finished.
TIME_CLICK = """async (tab) => {
  const [pressed, seen] = [performance.now(), drawing.frames];
  tab.click();
  while (drawing.frames === seen) await new Promise(requestAnimationFrame);
  const gl = document.querySelector("canvas").getContext("webgl2");
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
  return performance.now() - pressed;
}"""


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


def season(items: int) -> dict[str, object]:
    """Cartons of about an eighth of a cubic metre."""
    sizes = random.Random(0)
    return {
        "containers": [{"id": "40DV", "length": 12032, "width": 2352, "height": 2393}],
        "items": [
            {
                "id": f"C{index}",
                "length": sizes.randrange(400, 800, 10),
                "width": sizes.randrange(350, 650, 10),
                "height": sizes.randrange(250, 600, 10),
                "weight": 10,
                "quantity": SEASON_PIECES // items + (index < SEASON_PIECES % items),
            }
            for index in range(items)
        ],
        "options": {"time_limit": 30},
    }


def report_drawing(page: Page, job: object) -> None:
    messages: list[int] = []
    page.on("websocket", lambda socket: socket.on("framereceived", lambda message: messages.append(len(message))))
    chromium.open_job(page, job)
    chromium.press_plan(page)
    chromium.wait_until_planned(page)
    chromium.wait_until_still(page)
    before = page.evaluate("drawing")
    page.wait_for_timeout(IDLE_SECONDS * 1000)
    print(page.locator(".verdict").inner_text())
    pieces = int(page.locator("canvas").get_attribute("data-pieces") or 0)
    print(f"  {pieces:,} pieces drawn as {before['shapes']:,} shapes, in {before['calls']} draw calls a frame")
    print(f"  {page.evaluate('drawing.frames') - before['frames']} frames drawn in {IDLE_SECONDS} s of idling")
    print(f"  {sum(messages) / 1e6:.1f} MB through the socket; its largest message {max(messages) / 1e6:.1f} MB")


def report_switching(page: Page) -> None:
    tabs = page.get_by_role("radiogroup", name="Container").locator("input")
    to_one, to_all = [], []
    for number in range(1, SWITCHES + 1):
        to_one.append(tabs.nth(number).evaluate(TIME_CLICK))
        chromium.wait_until_still(page)
        to_all.append(tabs.first.evaluate(TIME_CLICK))
        chromium.wait_until_still(page)
    one, every = statistics.median(to_one), statistics.median(to_all)
    print(f"  from click to picture, median: {one:.0f} ms for one container, {every:.0f} ms for all side by side")


def report_stepping(page: Page) -> None:
    pressed = time.perf_counter()
    page.get_by_role("button", name="Step through").click()
    page.locator(".stepper strong").wait_for()
    waited = time.perf_counter() - pressed
    slider = page.get_by_role("slider", name="Step")
    slider.press("End")
    times = []
    for _ in range(SWITCHES):
        chromium.wait_until_still(page)
        times.append(page.get_by_role("button", name="Previous step").evaluate(TIME_CLICK))
    walls, step = slider.get_attribute("max"), statistics.median(times)
    print(f"  {walls} walls after {waited:.1f} s; from click to picture among the last ones, median: {step:.0f} ms")


def main() -> None:
    parser = chromium.server_parser(__doc__)
    parser.add_argument("--items", type=int, default=200, help="how many items the pieces are of (default: 200)")
    arguments = parser.parse_args()
    with chromium.chromium() as browser:
        with chromium.open_planner(browser, arguments.url) as page:
            report_drawing(page, small_parts(arguments.items))
            report_stepping(page)
        with chromium.open_planner(browser, arguments.url) as page:
            report_drawing(page, season(arguments.items))
            report_switching(page)


if __name__ == "__main__":
    main()
