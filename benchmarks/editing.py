"""Dragging in a load of 5,000 pieces, and the checker's answer to each drop: python -m benchmarks.editing URL"""

import random
import statistics
from collections.abc import Sequence
from typing import Any

from playwright.sync_api import Page, expect

from benchmarks import chromium

PIECES = 5_000
ITEMS = 25
STEPS = 15  # of one drag

SCREEN_OF = """async ([x, y, z]) => {
  const { viewer } = (await import("/static/built/inspect.js")).stage;
  return viewer.value.screenOf({ x, y, z });
}"""

# A step's script is all that its event sets off, and the frame that follows. A drop lasts until the answer is shown.
STOPWATCH = """
window.watch = { steps: [], answers: [] };
const nextFrame = requestAnimationFrame;
window.requestAnimationFrame = (draw) => nextFrame((now) => {
  const began = performance.now();
  draw(now);
  if (watch.isDragging) watch.steps.push(watch.steps.pop() + performance.now() - began);
});
addEventListener("pointermove", () => { watch.began = performance.now(); }, { capture: true });
addEventListener("pointermove", ({ buttons }) => {
  watch.isDragging = buttons > 0;
  if (buttons) watch.steps.push(performance.now() - watch.began);
});
addEventListener("pointerup", () => {
  const [dropped, answer] = [performance.now(), document.querySelector("[aria-label=Answer]")];
  watch.isDragging = false;
  new MutationObserver((_, observer) => {
    if (answer.ariaBusy === "true") return;
    watch.answers.push(performance.now() - dropped);
    observer.disconnect();
  }).observe(answer, { attributeFilter: ["aria-busy"] });
}, { capture: true });
"""


def screen_of(page: Page, x: float, y: float, z: float) -> tuple[float, float]:
    """Where a point of the container on show is in the window."""
    point = page.evaluate(SCREEN_OF, [x, y, z])
    return point["x"], point["y"]


def top_of(placement: dict[str, Any]) -> tuple[float, float, float]:
    """The middle of a piece's top."""
    return (
        placement["x"] + placement["width"] / 2,
        placement["y"] + placement["height"],
        placement["z"] + placement["length"] / 2,
    )


def cartons() -> dict[str, object]:
    """They fill two thirds of the container, which leaves floor to drag them to."""
    sizes = random.Random(0)
    return {
        "containers": [{"id": "40HC", "length": 12032, "width": 2352, "height": 2698, "count": 1}],
        "items": [
            {
                "id": f"C{index}",
                "length": sizes.randrange(220, 320, 10),
                "width": sizes.randrange(170, 250, 10),
                "height": sizes.randrange(130, 230, 10),
                "weight": sizes.randrange(2, 6),
                "max_load": 200,
                "quantity": PIECES // ITEMS,
            }
            for index in range(ITEMS)
        ],
        "rules": {"light_on_heavy": 3},
        "options": {"time_limit": 1.5},
    }


def drag(page: Page, start: tuple[float, float], key: str | None, end: tuple[float, float]) -> dict[str, list[float]]:
    """Over the cargo to the free floor; then the edit is undone. `key` widens the selection first."""
    page.mouse.click(*start)
    if key:
        page.keyboard.press(key)
    chromium.wait_until_still(page)
    page.evaluate("watch.steps = []")
    page.mouse.down()
    for step in range(1, STEPS + 1):
        page.mouse.move(*(a + (b - a) * step / STEPS for a, b in zip(start, end, strict=True)))
        page.evaluate("new Promise(requestAnimationFrame)")
    is_refused = "No room" in page.get_by_role("status", name="Editing").inner_text()
    page.evaluate("watch.answers = []")
    page.mouse.up()
    if not is_refused:
        page.wait_for_function("() => watch.answers.length")
    watch: dict[str, list[float]] = page.evaluate("({ steps: watch.steps, answers: watch.answers.slice(-1) })")
    if not is_refused:
        page.keyboard.press("Control+Z")
    page.keyboard.press("Escape")
    chromium.wait_until_still(page)
    return watch


def spread(times: Sequence[float]) -> str:
    if not times:
        return "every drop was refused"
    ranked = sorted(times)
    return (
        f"median {statistics.median(ranked):.1f} ms, 95th percentile {ranked[int(0.95 * len(ranked))]:.1f} ms, "
        f"longest {ranked[-1]:.1f} ms (of {len(ranked)})"
    )


def main() -> None:
    parser = chromium.server_parser(__doc__)
    parser.add_argument("--drags", type=int, default=4, help="how many of each kind of selection (default: 4)")
    arguments = parser.parse_args()
    with chromium.chromium() as browser, chromium.open_planner(browser, arguments.url) as page:
        page.add_init_script(STOPWATCH)
        chromium.open_job(page, cartons())
        with page.expect_response("**/api/v1/runs/") as started:
            page.get_by_role("button", name="Plan", exact=True).click()
        chromium.wait_until_planned(page)
        print(page.locator(".verdict").inner_text())
        plan = page.request.get(f"/api/v1/runs/{started.value.json()['id']}/").json()["plan"]
        placements = plan["containers"][0]["placements"]
        highest = [top_of(piece) for piece in placements if top_of(piece)[1] > 2400]
        page.get_by_role("button", name="Edit", exact=True).click()
        expect(page.get_by_role("group", name="Tray")).to_be_visible()
        for name, key in (("one piece", None), ("a block", "b"), ("all of an item", "a")):
            drags = []
            for start in random.Random(1).sample(highest, arguments.drags):
                chromium.wait_until_still(page)
                drags.append(drag(page, screen_of(page, *start), key, screen_of(page, 1176, 400, 10800)))
            print(f"{name}:")
            print(f"  picking up: {spread([one['steps'][0] for one in drags])}")
            print(f"  script of a drag step: {spread([step for one in drags for step in one['steps'][1:]])}")
            print(f"  from the drop to the checker's answer: {spread([t for one in drags for t in one['answers']])}")


if __name__ == "__main__":
    main()
