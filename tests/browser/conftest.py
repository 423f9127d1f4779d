import pytest

from benchmarks.chromium import COUNT_DRAWING, PATIENCE_MS, chromium, post
from tests.browser.planner import Planner
from tests.server import new_address


@pytest.fixture(scope="package")
def browser():
    """Playwright holds the thread's event loop while it runs, so it must end before other folders' async tests."""
    # Without a graphics card, painting the page directly is cheaper than painting it through an emulated one.
    with chromium("--disable-gpu-compositing", "--disable-gpu-rasterization") as browser:
        yield browser


def stop_runs(context):
    """A search that one test leaves running would keep the worker from the next."""
    context.set_offline(False)
    for load in context.request.get("/api/v1/loads/").json()["results"]:
        if load["latest_run"]:
            post(context, f"/api/v1/runs/{load['latest_run']}/stop/", {})


@pytest.fixture
def visit(browser, packweb_server):
    """Opens the page as a new visitor. Every test also proves that no script failed and no other host was asked."""
    contexts, failures, addresses = [], [], []

    def visit(prepare=None, at="/", **device):
        options = {"viewport": {"width": 1280, "height": 720}, "locale": "en-GB", "reduced_motion": "reduce"} | device
        context = browser.new_context(
            base_url=packweb_server,
            permissions=["clipboard-read", "clipboard-write"],
            extra_http_headers={"X-Forwarded-For": new_address()},
            **options,
        )
        contexts.append(context)
        context.set_default_timeout(PATIENCE_MS)
        context.add_init_script(COUNT_DRAWING)
        page = context.new_page()
        page.on("pageerror", lambda error: failures.append(error.stack or error.message))
        page.on("request", lambda request: addresses.append(request.url))
        page.on("websocket", lambda socket: addresses.append(socket.url.replace("ws", "http", 1)))
        if prepare:
            prepare(page)
        page.goto(at)
        return Planner(page)

    yield visit
    for context in contexts:
        stop_runs(context)
        context.close()
    assert failures == []
    assert [address for address in addresses if not address.startswith(f"{packweb_server}/")] == []


@pytest.fixture
def planner(visit):
    return visit()
