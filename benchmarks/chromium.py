"""Drives the page in Chromium, for the benchmarks, the screenshots and the browser tests."""

import argparse
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager

from playwright.sync_api import APIResponse, Browser, BrowserContext, JSHandle, Page, expect, sync_playwright

# The headless shell opens a page in less than half the time.
PROGRAMS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
FLAGS = ("--enable-unsafe-swiftshader", "--disable-quic")  # WebGL also where there is no graphics card
PATIENCE_MS = 120_000

# Counts what reaches WebGL, so that the figures do not rest on the page's own word. Each frame clears once.
COUNT_DRAWING = """
window.drawing = { frames: 0, calls: 0, shapes: 0 };
const gl = WebGL2RenderingContext.prototype;
for (const name of ["clear", "drawArrays", "drawElements", "drawArraysInstanced", "drawElementsInstanced"]) {
  const original = gl[name];
  gl[name] = function (...parameters) {
    if (name === "clear") window.drawing = { frames: drawing.frames + 1, calls: 0, shapes: 0 };
    else drawing.calls += 1;
    if (name.endsWith("Instanced")) drawing.shapes += parameters.at(-1);
    return original.apply(this, parameters);
  };
}
"""


@contextmanager
def chromium(*more_flags: str) -> Iterator[Browser]:
    program = os.environ.get("PACKWEB_CHROMIUM") or next(filter(None, map(shutil.which, PROGRAMS)), None)
    if program is None:
        raise RuntimeError("Chromium is not on PATH. Install it, or name its program in PACKWEB_CHROMIUM.")
    expect.set_options(timeout=PATIENCE_MS)
    flags = (*FLAGS, *more_flags)
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=program, args=flags) as browser:
        yield browser


def server_parser(description: str | None) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("url", type=lambda url: url.rstrip("/"), help="the address of a running `packweb serve`")
    return parser


def open_planner(browser: Browser, url: str, scale: float = 1) -> Page:
    page = browser.new_page(viewport={"width": 1440, "height": 900}, device_scale_factor=scale, base_url=url)
    page.set_default_timeout(PATIENCE_MS)
    page.add_init_script(COUNT_DRAWING)
    page.goto("/")
    page.wait_for_selector("canvas[data-pieces]")
    return page


def post(context: BrowserContext, path: str, body: object) -> APIResponse:
    token = next(cookie["value"] for cookie in context.cookies() if cookie["name"] == "csrftoken")
    return context.request.post(path, data=body, headers={"X-CSRFToken": token})


def open_job(page: Page, job: object) -> None:
    """Store a job as this visitor's load, and open it."""
    load = post(page.context, "/api/v1/loads/", {"job": job}).json()
    page.goto(f"/loads/{load['id']}/")


def open_example(page: Page, name: str) -> None:
    """Open an example, which plans itself, and wait for its final plan."""
    page.get_by_role("button", name="New", exact=True).click()
    with page.expect_response("**/api/v1/runs/"):
        page.get_by_role("banner").get_by_role("button", name=name).click()
    wait_until_planned(page)


def dragged_file(page: Page, name: str, content: bytes) -> JSHandle:
    """The `dataTransfer` of a drop."""
    return page.evaluate_handle(
        """([name, bytes]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([new Uint8Array(bytes)], name));
          return transfer;
        }""",
        [name, list(content)],
    )


def press_plan(page: Page) -> None:
    with page.expect_response("**/api/v1/runs/"):
        page.get_by_role("button", name="Plan", exact=True).click()


def wait_until_planned(page: Page) -> None:
    expect(page.get_by_role("status", name="Answer")).to_contain_text("Planned in")
    expect(page.get_by_role("button", name="Plan", exact=True)).to_be_visible()


def wait_until_still(page: Page) -> None:
    """Until ten of the browser's frames go by with none drawn by the view."""
    page.evaluate(
        """async () => {
          for (let quiet = 0, seen = -1; quiet < 10; seen = drawing.frames) {
            await new Promise(requestAnimationFrame);
            quiet = drawing.frames === seen ? quiet + 1 : 0;
          }
        }"""
    )
