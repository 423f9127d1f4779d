"""Time from pressing Plan to the first plan drawn, for the 730 cartons: python -m benchmarks.first_plan URL"""

import statistics

from benchmarks import chromium

# Timed inside the page, from the click to the first frame that shows pieces of the new run.
START_STOPWATCH = """() => {
  const canvas = document.querySelector("canvas");
  window.firstPlan = new Promise((resolve) => {
    addEventListener("click", ({ timeStamp: pressed }) => {
      new MutationObserver((_, observer) => {
        if (canvas.dataset.pieces === "0") return;
        observer.disconnect();
        resolve({ seconds: (performance.now() - pressed) / 1000, pieces: Number(canvas.dataset.pieces) });
      }).observe(canvas, { attributeFilter: ["data-pieces"] });
    }, { capture: true, once: true });
  });
}"""


def main() -> None:
    parser = chromium.server_parser(__doc__)
    parser.add_argument("--runs", type=int, default=5, help="how often to press Plan (default: 5)")
    arguments = parser.parse_args()
    times = []
    with chromium.chromium() as browser:
        page = chromium.open_planner(browser, arguments.url)
        chromium.open_example(page, "730 cartons")
        job = page.request.get(page.url.replace("/loads/", "/api/v1/loads/")).json()["job"]
        for _ in range(arguments.runs):
            # A load of its own each time, so that no earlier plan is on show.
            chromium.open_job(page, job)
            page.wait_for_selector("canvas[data-pieces='0']")
            chromium.wait_until_still(page)
            page.evaluate(START_STOPWATCH)
            chromium.press_plan(page)
            chromium.wait_until_planned(page)
            first = page.evaluate("firstPlan")
            times.append(first["seconds"])
            final = page.locator(".verdict").inner_text()
            print(f"{first['pieces']} pieces drawn after {first['seconds']:.2f} s. In the end: {final}")
    print(f"First plan: median {statistics.median(times):.2f} s, slowest {max(times):.2f} s")


if __name__ == "__main__":
    main()
