"""Two people edit one container or one article, and figures travel with their units."""

from tests.loads.people import CRATE, UNITS

CENTIMETRES = {"length": "cm", "weight": "kg"}


def test_saving_a_container_keeps_the_fields_that_a_colleague_changed(team, boss, editor):
    address = f"/api/v1/containers/{team.container.id}/"
    read = team.container.spec | {"door": {"width": 190, "height": 190}}
    boss.patch(address, {"spec": read | {"max_weight": 900, "door": {"width": 180, "height": 190}}})

    mine = {key: value for key, value in read.items() if key != "cost"} | {"door": {"width": 190, "height": 170}}
    saved = editor.patch(address, {"units": UNITS, "base": read, "spec": mine}).json()

    assert saved["spec"] == mine | {"max_weight": 900, "door": {"width": 180, "height": 170}}


def test_a_container_is_merged_across_a_colleagues_change_of_units(team, boss, editor):
    address, read = f"/api/v1/containers/{team.container.id}/", team.container.spec
    boss.patch(address, {"units": CENTIMETRES, "spec": read | {"length": 35, "width": 20, "height": 20}})

    saved = editor.patch(address, {"units": UNITS, "base": read, "spec": read | {"height": 250}}).json()

    assert (saved["units"], saved["spec"]) == (UNITS, read | {"length": 350, "height": 250})


def test_a_change_of_units_keeps_the_clients_own_rounding(team, boss):
    rounded_up = team.container.spec | dict.fromkeys(("length", "width", "height"), 0.656169)
    body = {"units": {"length": "ft", "weight": "kg"}, "base": rounded_up, "spec": rounded_up}

    assert boss.patch(f"/api/v1/containers/{team.container.id}/", body).json()["spec"] == rounded_up


def test_two_edits_that_do_not_go_together_are_refused(team, boss, editor):
    address, read = f"/api/v1/containers/{team.container.id}/", team.container.spec
    boss.patch(address, {"spec": read | {"height": 100}})

    refused = editor.patch(address, {"base": read, "spec": read | {"clearance": {"roof": 150}}})

    assert (refused.status_code, refused.json()["errors"][0]["field"]) == (400, "spec.clearance.roof")


def test_the_codes_of_deleted_and_renamed_containers_stay_known(team, boss):
    address = f"/api/v1/containers/{team.container.id}/"
    boss.patch(address, {"spec": team.container.spec | {"id": "D"}})
    boss.delete(address)

    assert {"C", "D", "40HC"} <= set(boss.get("/api/v1/containers/codes/").json()["codes"])
    assert boss.post("/api/v1/containers/", {"spec": team.container.spec}).status_code == 201


def test_saving_an_article_keeps_the_fields_that_a_colleague_changed(team, boss, editor):
    address, read = f"/api/v1/articles/{team.article.id}/", team.article.item
    boss.patch(address, {"code": "K-2", "item": read | {"weight": 7}})

    saved = editor.patch(address, {"base": read, "item": read | {"height": 120}}).json()

    assert (saved["code"], saved["item"]) == ("K-2", read | {"weight": 7, "height": 120})


def test_an_article_is_converted_to_its_catalogs_units_and_comes_with_them(team, boss):
    body = {"catalog": team.catalog.id, "code": "K-9", "units": CENTIMETRES, "item": CRATE}
    made = boss.post("/api/v1/articles/", body).json()
    edit = {"units": CENTIMETRES, "base": CRATE, "item": CRATE | {"height": 12.5}}
    boss.patch(f"/api/v1/articles/{made['id']}/", edit)

    [listed] = boss.get("/api/v1/articles/?code=K-9").json()["results"]
    assert (listed["units"], listed["item"]) == (UNITS, {"length": 1000, "width": 1000, "height": 125})
