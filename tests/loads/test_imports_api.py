from loads.importing.files import limits

LIST = b"Name;Qty;L;W;H\nCrate;2;48;40;30\n"


def post(browser, content, query="", content_type="application/octet-stream"):
    return browser.generic("POST", f"/api/v1/imports/{query}", content, content_type=content_type)


def test_a_question_is_answered_in_the_query(owner):
    asked = post(owner, LIST).json()
    assert asked["job"] is None
    assert {"label": "in", "options": [["length-unit", "in"]]} in asked["questions"][0]["answers"]
    job = post(owner, LIST, "?length-unit=in", "text/csv").json()["job"]
    assert job["units"]["length"] == "in"
    assert job["items"] == [{"id": "A", "name": "Crate", "length": 48, "width": 40, "height": 30, "quantity": 2}]


def test_a_job_comes_back_whole(owner, small_job):
    job = owner.post("/api/v1/imports/", small_job).json()["job"]
    assert job == small_job | {"units": {"length": "mm", "weight": "kg"}}


def test_refusals_have_the_shape_of_every_error(owner):
    for response, status, words in [
        (post(owner, b"%PDF-1.7"), 400, "PDF is damaged"),
        (post(owner, b""), 400, "no cargo"),
        (post(owner, LIST, "?unit=mm"), 400, "is not an option"),
        (post(owner, LIST, "?column=Z=length"), 400, "no column"),
        (post(owner, LIST, content_type="multipart/form-data; boundary=a"), 415, "the file itself"),
        (post(owner, bytes(limits.BYTES + 1)), 413, "10 MB"),
    ]:
        assert response.status_code == status
        assert words in response.json()["errors"][0]["message"]


def test_codes_are_completed_from_ones_own_catalogs_alone(owner, outsider):
    pump = {"name": "Pump", "length": 60, "width": 40, "height": 30}
    catalog = owner.post("/api/v1/catalogs/", {"name": "Pumps", "units": {"length": "cm", "weight": "kg"}}).json()
    owner.post("/api/v1/articles/", {"catalog": catalog["id"], "code": "P-100", "item": pump})
    theirs = outsider.post("/api/v1/catalogs/", {"name": "Hoses"}).json()
    outsider.post("/api/v1/articles/", {"catalog": theirs["id"], "code": "H-1", "item": pump})
    order = b"Code;Qty\np-100;12\n"
    assert post(owner, order).json()["job"] == {
        "units": catalog["units"],
        "items": [pump | {"id": "p-100", "quantity": 12}],
    }
    assert post(outsider, order).json()["job"] is None
    assert post(owner, order, f"?workspace={catalog['workspace']}").json()["job"]
    assert post(outsider, order, f"?workspace={catalog['workspace']}").status_code == 400

    by_name = b"Name;Qty\nPump;2\n"
    assert post(owner, by_name).json()["job"]["items"] == [pump | {"id": "A", "quantity": 2}]
    owner.post("/api/v1/articles/", {"catalog": catalog["id"], "code": "P-200", "item": pump | {"height": 90}})
    assert post(owner, by_name).json()["job"] is None
