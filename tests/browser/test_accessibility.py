"""axe-core on every page and dialog, in light and dark."""

import json
from pathlib import Path

from playwright.sync_api import expect

from tests.browser.viewing import (
    CRATE,
    JOB,
    PHONE,
    PLACEMENTS,
    change,
    crate,
    dialog_names,
    open_dialog,
    store_plan,
    stored,
    without_webgl,
)

ROOT = Path(__file__).parents[2]
RUN_AXE = """async (onlyColours) => {
  const only = onlyColours ? { runOnly: ["color-contrast", "link-in-text-block"] } : {};
  const { violations } = await axe.run({ resultTypes: ["violations"], preload: false, ...only });
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id} in ${nodes.length}: ${nodes[0].target} ${nodes[0].failureSummary}`);
}"""


class Audit:
    def __init__(self):
        self.axe = (ROOT / "node_modules/axe-core/axe.min.js").read_text()
        self.findings = []
        self.scenes = set()

    def __call__(self, page, scene, ready=None):
        if ready:
            expect(page.locator(ready).first).to_be_visible()
        if not page.evaluate("'axe' in window"):
            page.evaluate(self.axe)
        for theme in ("dark", "light"):
            page.emulate_media(color_scheme=theme)
            self.findings += [f"{scene}, {theme}: {finding}" for finding in page.evaluate(RUN_AXE, theme == "dark")]
        self.scenes.add(scene)

    def dialog(self, page, name, ready="dialog"):
        self(page, f"dialog {name}", ready)
        page.keyboard.press("Escape")
        expect(page.get_by_role("dialog")).to_have_count(0)


def audit_planner(audit, planner):
    page = planner.page
    audit(page, "empty planner", "canvas")
    job = json.loads((ROOT / "docs/pallets.json").read_text())
    job["items"] = [job["items"][0] | {"quantity": 16}, job["items"][3]]
    planner.open(job)
    planner.plan()
    planner.button("Step through").click()
    planner.button("Edit").click()
    planner.button("Show").click()
    page.get_by_role("checkbox", name="Cut plane").check()
    audit(page, "planner with its tools open", ".stepper strong")
    planner.button("Finish editing").click()
    stored(page.context, "shares", {"load": planner.stored()["id"]})
    ready = {"builds": ".step-entries", "share": "dialog .share", "versions": "dialog img", "details": ".letterhead"}
    plain = ("item", "pallets", "container", "mix", "equipment", "load", "catalog", "shortcuts", "compare", "replan")
    for name in (*plain, *ready):
        open_dialog(page, name)
        audit.dialog(page, name, ready.get(name, "dialog"))
    planner.press_paste("Name|Length|Width|Height|Quantity\nCrate|1,200|80|60|4")
    audit.dialog(page, "import", "dialog table")
    planner.cell("Length", 1).fill("wide")
    page.keyboard.press("Tab")
    audit(page, "planner with a mistake", "[aria-invalid=true]")
    change(page.context, "PATCH", f"loads/{planner.stored()['id']}", {"job": JOB})
    planner.cell("Length", 1).fill("420")
    audit.dialog(page, "conflict")


def audit_orders(audit, planner):
    items = [{"id": order, "order": order, **CRATE} for order in ("1001", "1002")]
    containers = [JOB["containers"][0] | {"id": name, "count": None} for name in "SM"]
    planner.open({"containers": containers, "items": items, "options": {"by_order": True, "time_limit": 0.5}})
    planner.plan()
    audit(planner.page, "orders", ".orders table")
    planner.button("Sizes to stock").click()
    audit.dialog(planner.page, "stock", "dialog table")
    open_dialog(planner.page, "long-sheet")
    audit.dialog(planner.page, "long-sheet", "dialog .primary")


def audit_library(audit, page):
    catalog = stored(page.context, "catalogs", {"name": "Range"})
    stored(page.context, "articles", {"catalog": catalog["id"], "code": "K-1", "item": CRATE})
    page.goto("/loads/")
    audit(page, "loads", "main img")
    page.goto("/containers/")
    page.get_by_role("button", name="Long panel van").click()
    page.get_by_role("button", name="Copy to change").click()
    audit(page, "containers", "[type=submit]")
    page.goto("/catalogs/")
    audit(page, "catalogs", "text=Range")
    page.goto(f"/catalogs/{catalog['id']}/")
    audit(page, "catalog", "main input")
    open_dialog(page, "delete")
    audit.dialog(page, "delete")


def audit_accounts(audit, page):
    for path in ("/accounts/login/", "/accounts/password/reset/", "/nowhere/", "/accounts/signup/"):
        page.goto(path)
        audit(page, path)
    page.get_by_label("Email").fill("audit@example.test")
    page.get_by_label("Password").fill("eleven pallets")
    page.get_by_role("button", name="Sign up").click()
    page.wait_for_url("**/loads/")
    for path in ("/account/", "/account/delete/", "/accounts/password/change/", "/accounts/logout/", "/team/"):
        page.goto(path)
        audit(page, path)
    page.goto("/api/v1/docs/")
    audit(page, "API browser", ".opblock")


def audit_link(audit, office, page):
    load = stored(office, "loads", {"name": "Week 12", "job": JOB})
    store_plan(office, load, PLACEMENTS[:-1], [crate("C", 0, 500, 0)])
    page.goto(stored(office, "shares", {"load": load["id"], "records_loading": True})["url"])
    audit(page, "share page", ".flat-side-by-side")
    page.get_by_role("button", name="1: Van").click()
    page.get_by_role("button", name="Wall 3").click()
    audit(page, "share page at a step", ".step-lines")
    page.get_by_role("link", name="Dock mode").click()
    audit(page, "dock mode", ".dock .step-lines")
    page.goto("/s/withdrawn/")
    audit(page, "dead link", ".nothing")


def test_no_page_has_a_serious_finding(visit):
    audit, planner = Audit(), visit()
    phone = visit(without_webgl, **PHONE)
    audit_link(audit, planner.page.context, phone.page)
    audit_planner(audit, planner)
    audit_orders(audit, planner)
    audit_library(audit, planner.page)
    audit_accounts(audit, planner.page)
    assert not audit.findings, "\n".join(audit.findings)
    # A new dialog fails here until it has been audited.
    assert {f"dialog {name}" for name in dialog_names()} <= audit.scenes
