import json
from base64 import b64decode
from io import BytesIO
from zipfile import ZipFile

import pytest
from PIL import Image

import engine
from loads import limits
from loads.models import ContainerDetails, Letterhead
from loads.reports.exports import SHIPPING_PAPERS
from loads.versions import store_version
from tests.loads.conftest import Browser
from tests.loads.people import CRATE, PASSWORD, logo_file, submit, user_called
from tests.loads.reports.shipments import pages_of

NUMBER, OTHER = "CSQU3054383", "MSKU9070323"
JOB = {
    "containers": [{"id": "box", "kind": "sea", **CRATE}, {"id": "van", "kind": "road", **CRATE}],
    "items": [{"id": "A", **CRATE, "quantity": 3, "weight": 10, "consignee": "Brandt"}],
}


def plan_in(load, *types):
    placements = [{"item": "A", "x": 0, "y": 0, "z": 0, **CRATE}]
    layout = {"containers": [{"container": key, "placements": placements} for key in types]}
    plan = engine.describe_plan(engine.parse_job(JOB), layout)
    return store_version(load, JOB, plan | {"search": {"seconds": 0}})


class Desk:
    def __init__(self, browser, workspace):
        self.browser, self.load = browser, workspace.loads.create(name="Week 12", job=JOB)
        self.run = plan_in(self.load, "box", "box", "van")
        self.address = f"/api/v1/loads/{self.load.id}/"

    def change(self, *containers, **texts):
        return self.browser.patch(f"{self.address}details/", texts | {"containers": containers})

    def stored(self, field):
        return [entry[field] for entry in self.browser.get(f"{self.address}details/").json()["containers"]]

    def printed(self, name):
        return " ".join(pages_of(self.browser.get(f"/api/v1/runs/{self.run.id}/{name}").content))


@pytest.fixture
def desk(team, boss):
    return Desk(boss, team.workspace)


def upload(browser, content):
    return browser.post("/api/v1/letterhead/logo/", content, content_type="image/png")


def test_details_date_no_plan_and_conflict_with_no_save(desk, boss):
    desk.change({"position": 1, "number": "csqu 305438-3", "tare_kg": 2185}, customer="Åsa & Co", booking="GOT-44")
    desk.change({"position": 1, "seal": "S1"}, {"position": 3, "number": " HH-AB  12 "})

    assert (desk.stored("number"), desk.stored("tare_kg")) == ([NUMBER, "", "HH-AB 12"], [2185, None, None])
    saved = boss.patch(desk.address, {"name": "Renamed", "base_revision": 1}).json()
    assert (saved["revision"], saved["out_of_date"], saved["customer"]) == (2, False, "Åsa & Co")
    for words in ("åsa", "got-44 renamed", "CSQU 305438 3", NUMBER, "hh-ab"):
        assert [load["name"] for load in boss.get("/api/v1/loads/", {"search": words}).json()["results"]] == ["Renamed"]


@pytest.mark.parametrize(
    ("entry", "field", "code"),
    [
        ({"number": "CSQU3054384"}, "number", "container_number_check_digit"),
        ({"number": "CSQU305438"}, "number", "container_number_form"),
        ({"number": OTHER}, "number", "container_number_taken"),
        ({"position": 3, "number": "CSQU3054384"}, "number", "container_number_check_digit"),
        ({"position": 4}, "position", "not_in_this_plan"),
        ({"equipment": "van"}, "position", "container_changed"),
        ({"tare_kg": 0}, "tare_kg", "min_value"),
        ({"securing_kg": "nan"}, "securing_kg", "invalid"),
        ({"seal": "S" * 41}, "seal", "max_length"),
        ({"tare": 2000}, "tare", "invalid"),
    ],
)
def test_a_wrong_entry_is_named_and_changes_nothing(desk, entry, field, code):
    desk.change({"position": 2, "number": OTHER})

    refusal = desk.change({"position": 1} | entry, customer="Lost")

    [error] = refusal.json()["errors"]
    assert (refusal.status_code, error["field"], error["code"]) == (400, f"containers[0].{field}", code)
    assert (desk.stored("number"), desk.browser.get(desk.address).json()["customer"]) == (["", OTHER, ""], "")


def test_a_number_stays_with_its_type_through_new_plans(desk):
    desk.change({"position": 1, "number": NUMBER}, {"position": 2, "number": OTHER}, {"position": 3, "number": "HH 1"})

    plan_in(desk.load, "van", "box")
    assert desk.stored("number") == ["HH 1", NUMBER]
    plan_in(desk.load, "box", "van", "box")
    assert desk.stored("number") == [NUMBER, "HH 1", OTHER]
    desk.change({"position": 1, "number": OTHER}, {"position": 3, "number": NUMBER})
    plan_in(desk.load, "box")
    desk.change({"position": 1, "number": NUMBER})
    plan_in(desk.load, "box", "box")
    assert desk.stored("number") == [NUMBER, ""]


def test_a_tare_does_not_pass_to_another_container(desk):
    desk.change({"position": 1, "tare_kg": 2185})
    desk.change({"position": 1, "number": NUMBER})
    assert desk.stored("tare_kg")[0] == 2185

    desk.change({"position": 1, "number": OTHER})
    assert desk.stored("tare_kg")[0] is None


def test_a_copy_is_another_shipment_and_a_restored_load_the_same(desk, boss):
    desk.change({"position": 1, "number": NUMBER}, customer="Acme", booking="GOT-44")

    copy = boss.post(f"{desk.address}copy/").json()
    boss.delete(desk.address)
    boss.post(f"{desk.address}restore/")

    assert (copy["customer"], copy["booking"]) == ("Acme", "")
    assert NUMBER not in boss.get(f"/api/v1/loads/{copy['id']}/details/").text
    assert desk.stored("number")[0] == NUMBER


def test_a_paper_follows_each_change_of_details_letterhead_and_load(desk, boss):
    first = "vgm.pdf?container=1"
    assert "NOT VERIFIED" in desk.printed(first)
    desk.change({"position": 1, "tare_kg": 2185, "securing_kg": 0})
    assert "Verified gross mass 2,195.00 kg" in desk.printed(first)
    boss.patch("/api/v1/letterhead/", {"signatory": "Eva Lind"})
    assert "EVA LIND" in desk.printed(first)
    upload(boss, logo_file())
    assert b"/Subtype /Image" in boss.get(f"/api/v1/runs/{desk.run.id}/{first}").content

    boss.patch(desk.address, {"job": JOB | {"items": [JOB["items"][0] | {"weight": 11}]}})
    assert "The load has changed" in desk.printed(first)
    boss.patch(desk.address, {"job": JOB})
    plan_in(desk.load, "box")
    assert "The load has changed" in desk.printed(first)


@pytest.mark.parametrize("shows_papers", [False, True])
def test_a_link_shows_details_only_if_its_maker_chose_so(desk, shows_papers):
    desk.change({"position": 1, "number": NUMBER, "seal": "SEAL-9"}, customer="Acme", booking="GOT-44")
    link, bearer = f"/api/v1/shared/{desk.load.shares.create(shows_papers=shows_papers).token}/", Browser()

    seen = bearer.get(link).text + " ".join(pages_of(bearer.get(f"{link}sheet.pdf").content))

    for secret in ("Acme", "GOT-44", "305438", "SEAL-9", "Brandt", "Zanzibar Shipping"):
        assert (secret in seen) == shows_papers, secret
    assert {bearer.get(link + name).status_code for name in SHIPPING_PAPERS} == {200 if shows_papers else 404}


def stored_logo(response):
    return Image.open(BytesIO(b64decode(response.json()["logo"].removeprefix("data:image/png;base64,"))))


def test_a_logo_is_encoded_anew_small_upright_and_on_white(boss):
    exif = Image.Exif()
    exif[0x0112], exif[0x010E] = 6, "private"  # Turned by a quarter, and with a description.

    photo = stored_logo(upload(boss, logo_file("JPEG", (1040, 520), exif=exif) + b"<script>"))

    assert (photo.format, photo.size, photo.info) == ("PNG", (130, 260), {})
    assert stored_logo(upload(boss, logo_file(mode="RGBA", colour=(0, 0, 0, 51)))).getpixel((0, 0)) == (204, 204, 204)
    assert stored_logo(upload(boss, logo_file(mode="I;16", colour=0x8000))).getpixel((0, 0)) == (128, 128, 128)
    assert boss.delete("/api/v1/letterhead/logo/").json()["logo"] is None


BAD_LOGOS = {
    "empty": (lambda: b"", "logo_unreadable"),
    "svg": (lambda: b'<svg xmlns="http://www.w3.org/2000/svg"/>', "logo_unreadable"),
    "cut off": (lambda: logo_file()[:60], "logo_unreadable"),
    "white": (lambda: logo_file(colour="white"), "logo_blank"),
    "pixels": (lambda: logo_file(size=(4001, 4000), mode="1"), "logo_too_many_pixels"),
    "bytes": (lambda: logo_file().ljust(limits.LOGO_BYTES + 1), "logo_too_many_bytes"),
}


@pytest.mark.parametrize("case", BAD_LOGOS)
def test_a_bad_logo_is_refused_and_the_old_one_stays(owner, case):
    (make, code), before = BAD_LOGOS[case], upload(owner, logo_file()).json()

    refusal = upload(owner, make())

    assert (refusal.status_code, refusal.json()["errors"][0]["code"]) == (400, code)
    assert owner.get("/api/v1/letterhead/").json() == before


@pytest.mark.parametrize(("own", "kept"), [("", "Visitor Ltd"), ("Own Ltd", "Own Ltd")])
def test_a_visitors_letterhead_follows_them_unless_they_have_one(owner, own, kept):
    user = user_called("eva")
    Letterhead.objects.create(workspace=user.workspace, company=own)
    owner.patch("/api/v1/letterhead/", {"company": "Visitor Ltd"})

    submit(owner, "/accounts/login/", login=user.email, password=PASSWORD)

    assert [(row.workspace, row.company) for row in Letterhead.objects.all()] == [(user.workspace, kept)]


def test_the_takeout_the_admin_and_a_deletion_cover_the_details(desk, team, boss, admin_client):
    desk.change({"position": 2, "number": NUMBER}, booking="GOT-44")
    upload(boss, logo_file())

    archive = ZipFile(BytesIO(boss.get("/api/v1/export.zip").content))
    details = json.loads(archive.read(f"loads/{desk.load.id}/details.json"))

    assert (details["booking"], details["containers"][0]["number"]) == ("GOT-44", NUMBER)
    assert json.loads(archive.read("letterhead.json"))["company"] == "Zanzibar Shipping"
    assert Image.open(archive.open("logo.png")).size == (60, 20)
    assert NUMBER in admin_client.get(f"/admin/loads/load/{desk.load.id}/change/").text
    assert "Has logo" in admin_client.get(f"/admin/loads/workspace/{team.workspace.id}/change/").text
    team.owner.delete()
    assert (Letterhead.objects.count(), ContainerDetails.objects.count()) == (0, 0)
