"""From a visitor's first load to a link, and two people on one load."""

import re
from uuid import uuid4

from playwright.sync_api import expect

from tests.browser.planner import Planner

HTML = "<img src=x onerror=alert(1)><b>bold</b>"
PHONE = {"viewport": {"width": 390, "height": 800}, "is_mobile": True, "has_touch": True}


def sign_up(page):
    email = f"{uuid4().hex}@example.com"
    page.get_by_label("Email").fill(email)
    page.get_by_label("Password").fill("three crates of pumps")
    page.get_by_role("button", name="Sign up").click()
    return email


def expect_only_text(page):
    expect(page.locator("b, img[src=x]")).to_have_count(0)


def test_a_visitors_load_is_kept_shared_and_withdrawn(visit):
    planner = visit()
    page, load_name = planner.page, f"Week 12 {HTML}"
    planner.paste(f"{HTML}|500|400|300|2\n{HTML} long|99000|400|300|1\n")
    planner.plan()
    expect(planner.legend).to_contain_text(HTML)
    expect(planner.findings).to_contain_text(f"1 × {HTML} long")
    address = page.url

    # The name is still unsaved when the link is followed.
    planner.field("Name of this load").fill(load_name)
    page.get_by_role("link", name="Sign up to keep it").click()
    email = sign_up(page)
    expect(planner.field("Name of this load")).to_have_value(load_name)
    assert page.url == address
    planner.button("Menu").click()
    expect(page.get_by_role("banner")).to_contain_text(email)

    page.get_by_role("navigation", name="Sections").get_by_role("link", name="Loads").click()
    card = page.get_by_role("list", name="Loads").get_by_role("listitem")
    expect(card).to_contain_text([load_name])
    expect(card).to_contain_text("2 of 3 pieces fit")
    expect(card.locator("img")).not_to_have_js_property("naturalWidth", 0)
    expect_only_text(page)

    page.get_by_role("link", name=load_name).click()
    planner.button("Share").click()
    planner.field("Expires").select_option(label="After a week")
    planner.button("Make a link").click()
    planner.button("Copy").click()
    expect(planner.button("Copied")).to_be_visible()
    expect(planner.dialog.get_by_role("list", name="Links")).to_contain_text("Expires")
    link = page.evaluate("navigator.clipboard.readText()")
    expect_only_text(page)

    loader = visit(**PHONE)
    loader.page.goto(link)
    expect(loader.page.get_by_role("heading", level=1)).to_have_text(load_name)
    expect(loader.legend).to_contain_text(HTML)
    expect(loader.findings).to_contain_text(f"{HTML} long")
    loader.expect_drawn(2)
    expect_only_text(loader.page)
    assert loader.page.evaluate("document.documentElement.scrollWidth") == PHONE["viewport"]["width"]
    sheet = loader.page.get_by_role("link", name="Loading sheet").get_attribute("href")
    assert loader.page.request.get(sheet).ok
    assert loader.page.request.get(address.replace("/loads/", "/api/v1/loads/")).status == 404

    planner.button("Revoke").click()
    expect(planner.dialog).to_contain_text("A link was revoked")
    assert loader.page.reload().status == 404
    expect(loader.page.get_by_role("heading", name="This link no longer works")).to_be_visible()
    expect(loader.page.locator("body")).not_to_contain_text("Week 12")
    assert loader.page.request.get(sheet).status == 404


def test_of_two_editors_neither_loses_work(planner, small_job):
    planner.open(small_job)
    load = planner.page.url.replace("/loads/", "/api/v1/loads/")
    mine = planner.cell("Quantity", 1)
    expect(mine).to_have_value("8")

    def colleague_saves(quantity):
        token = next(cookie["value"] for cookie in planner.page.context.cookies() if cookie["name"] == "csrftoken")
        job = small_job | {"items": [small_job["items"][0] | {"quantity": quantity}]}
        assert planner.page.request.patch(load, data={"job": job}, headers={"X-CSRFToken": token}).ok

    def quantity_at(address):
        return planner.page.request.get(address).json()["job"]["items"][0]["quantity"]

    def settle(theirs, own, way):
        colleague_saves(theirs)
        mine.fill(str(own))
        expect(planner.dialog).to_contain_text(f"Theirs has 1 item, {theirs} pieces. Yours has 1 item, {own} pieces")
        assert quantity_at(load) == theirs
        planner.dialog.get_by_role("button", name=way).click()
        expect(planner.dialog).to_be_hidden()

    colleague_saves(9)
    planner.page.evaluate("dispatchEvent(new Event('focus'))")
    expect(mine).to_have_value("9")

    settle(10, 11, "Take theirs")
    expect(mine).to_have_value("10")
    settle(20, 21, "Keep mine")
    assert planner.stored()["job"]["items"][0]["quantity"] == quantity_at(load) == 21

    # An undecided conflict outlasts a reload.
    colleague_saves(30)
    mine.fill("31")
    planner.button("Decide later").click()
    planner.page.on("dialog", lambda question: question.accept())
    planner.page.reload()
    planner.dialog.get_by_role("button", name="Save mine as a copy").click()
    expect(planner.notice).to_contain_text("working in a copy")
    mine.fill("32")
    assert planner.stored()["job"]["items"][0]["quantity"] == 32

    loads = planner.page.request.get("/api/v1/loads/").json()["results"]
    assert sorted((quantity_at(f"/api/v1/loads/{one['id']}/"), one["name"]) for one in loads) == [
        (11, "Untitled load (my version)"),
        (20, "Untitled load (their version)"),
        (30, ""),
        (32, "Untitled load (my version)"),
    ]


def test_a_viewer_sees_a_load_and_can_change_nothing(visit, small_job):
    owner = visit()
    owner.open(small_job)
    address = owner.page.url
    owner.page.goto("/accounts/signup/?next=/team/")
    sign_up(owner.page)
    owner.page.get_by_label("Email").fill("viewer@example.com")
    owner.page.get_by_label("Role").select_option("viewer")
    owner.button("Invite").click()
    invitation = owner.field("The invitation's link").input_value()

    page = visit().page
    page.goto(invitation)
    page.get_by_role("button", name="Sign up and join").click()
    expect(page.get_by_label("Password")).to_be_visible()
    sign_up(page)
    changes = []
    page.on("request", lambda request: "/api/" in request.url and request.method != "GET" and changes.append(request))
    page.goto(address)
    viewer = Planner(page)
    expect(page.get_by_text("View only")).to_be_visible()
    expect(viewer.cell("Length", 1)).not_to_be_editable()
    expect(viewer.cell("Floor only", 1)).to_be_disabled()
    expect(viewer.field("Equipment")).to_be_disabled()
    expect(viewer.cell("Name", 2)).to_have_count(0)
    expect(page.get_by_role("button", name=re.compile("^(Plan|Share|Import|Clear|New)$"))).to_have_count(0)
    page.get_by_role("radio", name="Imperial").click()
    expect(viewer.cell("Length", 1)).to_have_value("3.937")
    page.get_by_role("navigation", name="Sections").get_by_role("link", name="Loads").click()
    expect(page.get_by_role("link", name="Untitled load")).to_be_visible()
    expect(page.get_by_role("button", name="Actions for")).to_have_count(0)
    assert changes == []

    # A page that was opened in one workspace stores there, whatever another tab opens meanwhile.
    page.goto("/team/")
    page.get_by_role("button", name="Switch to").click()
    page.goto("/")
    expect(viewer.cell("Name", 1)).to_be_editable()
    page.request.get(address)
    viewer.cell("Name", 1).fill("Crate")
    assert viewer.stored()["workspace"] != owner.page.request.get("/api/v1/me/").json()["workspace"]["id"]
