import gzip
import html
import json
import re

import pytest

pytestmark = pytest.mark.django_db


def address_in(page):
    return html.unescape(re.search(r'src="(/messages\.js[^"]+)"', page.text)[1])


def test_a_page_names_its_languages_catalogue_which_the_browser_may_keep(client):
    address = address_in(client.get("/", headers={"Accept-Language": "de-AT"}))

    response = client.get(address, headers={"Accept-Encoding": "gzip"})

    catalogue = json.loads(gzip.decompress(response.content).decode().partition("=")[2].rstrip(";\n"))
    assert (catalogue["language"], catalogue["names"]["de"]) == ("de", "Deutsch")
    assert "\nplan_bar_plan = Plan\n" in catalogue["english"]
    assert "\nsheet_" not in catalogue["text"]
    assert "immutable" in response["Cache-Control"]
    assert response["Vary"] == "Accept-Encoding"


def test_another_releases_version_is_not_kept_and_an_unknown_language_is_not_found(client):
    assert client.get("/messages.js?language=de&version=0")["Cache-Control"] == "no-cache"
    assert client.get("/messages.js?language=../en").status_code == 404
