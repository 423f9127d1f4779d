import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from benchmarks.library import LISTS, stock
from loads import articles, limits
from loads.api import throttles
from loads.importing import preview, read_list
from loads.models import Article
from tests.loads.people import CRATE, JOB, plan, program_of

DRUM = {"name": "=Ölfass", "length": 585, "width": 585, "height": 880, "weight": 190.5, "color": "#1a7f64"}
DRUM |= {"shape": "cylinder", "floor_only": True, "max_load": 400, "rotation": "fixed", "class": "oil"}


def store(boss, team, entries, **more):
    body = {"articles": [{"code": code, "item": item} for code, item in entries]} | more
    return boss.post(f"/api/v1/catalogs/{team.catalog.id}/articles/", body)


def codes_in(boss, query=""):
    return [article["code"] for article in boss.get(f"/api/v1/articles/?{query}").json()["results"]]


def fields_at_fault(response):
    assert response.status_code == 400, response.text
    return [error["field"] for error in response.json()["errors"]]


def test_articles_are_added_and_replaced_by_code_then_found(team, boss):
    assert store(boss, team, [("k-1", CRATE), ("D 200", DRUM)]).json() == {"created": 1, "updated": 1}

    assert codes_in(boss) == ["D 200", "k-1"]
    assert codes_in(boss, "search=ÖLF") == codes_in(boss, "code=d+200") == ["D 200"]
    assert boss.get(f"/api/v1/catalogs/{team.catalog.id}/").json()["article_count"] == 2
    assert Article.objects.get(id=team.article.id).item == CRATE


def test_articles_in_other_units_are_converted(team, boss):
    item = {"length": 48, "width": 40, "height": 0.5, "weight": 1, "max_load": 1, "stop": 2}

    store(boss, team, [("P", item)], units={"length": "in", "weight": "lb"})

    metric = {"length": 1219.2, "width": 1016, "height": 12.7, "weight": 0.453592, "max_load": 0.453593, "stop": 2}
    assert Article.objects.get(code="P").item == metric


@pytest.mark.parametrize(
    ("entry", "field"),
    [
        (("B", CRATE | {"width": 0}), "articles[1].item.width"),
        (("B", CRATE | {"flor_only": True}), "articles[1].item.flor_only"),
        (("B", CRATE | {"quantity": 5}), "articles[1].item.quantity"),
        (("B", []), "articles[1].item"),
        (("", CRATE), "articles[1].code"),
        ((" a ", CRATE), "articles[1].code"),
    ],
)
def test_one_bad_article_is_named_and_none_is_stored(team, boss, entry, field):
    assert fields_at_fault(store(boss, team, [("A", CRATE), entry])) == [field]
    assert codes_in(boss) == ["K-1"]


def test_a_fault_past_the_engines_limit_of_items_keeps_its_place(team, boss, monkeypatch):
    monkeypatch.setattr(articles.limits, "ITEMS", 2)

    refused = store(boss, team, [("A", CRATE), ("B", CRATE), ("C", CRATE), ("D", CRATE | {"gap": -1})])

    assert fields_at_fault(refused) == ["articles[3].item.gap"]


def test_a_full_catalog_refuses_more_but_takes_changes(team, boss, monkeypatch):
    monkeypatch.setattr(articles, "CATALOG_ARTICLES", 1)
    one_more = {"catalog": team.catalog.id, "code": "B", "item": CRATE}

    assert fields_at_fault(store(boss, team, [("B", CRATE)])) == ["articles"]
    assert fields_at_fault(boss.post("/api/v1/articles/", one_more)) == ["catalog"]
    assert store(boss, team, [("K-1", DRUM)]).json() == {"created": 0, "updated": 1}


def test_a_code_is_taken_once_and_units_stay(team, boss):
    twin = {"catalog": team.catalog.id, "code": "\N{FULLWIDTH LATIN SMALL LETTER K}-1", "item": CRATE}

    assert fields_at_fault(boss.post("/api/v1/articles/", twin)) == ["code"]
    assert fields_at_fault(boss.patch(f"/api/v1/catalogs/{team.catalog.id}/", {"units": {"length": "cm"}})) == ["units"]
    assert fields_at_fault(boss.post("/api/v1/catalogs/", {"name": "x", "units": {"length": "yd"}})) == ["units.length"]


def test_a_look_up_points_out_unknown_codes_and_prefers_the_oldest_catalog(team, boss):
    newer = team.workspace.catalogs.create(name="Newer", units={"length": "cm", "weight": "kg"})
    newer.articles.create(code="K-1", item=DRUM)

    answer = boss.post("/api/v1/articles/lookup/", {"codes": ["k-1", "X9", "X9"]}).json()

    found = {"code": "K-1", "catalog": str(team.catalog.id), "units": team.catalog.units, "item": team.article.item}
    assert answer == {"found": [found], "unknown": ["X9"]}


def test_an_exported_catalog_reads_back_whole(team, boss):
    store(boss, team, [("D-200", DRUM)])

    workbook = boss.get(f"/api/v1/catalogs/{team.catalog.id}/articles.xlsx").content

    drum = preview(read_list(workbook, []))["job"]["items"][0]
    assert {field: drum[field] for field in ("id", *DRUM)} == DRUM | {"id": "D-200"}
    assert "'=Ölfass" in boss.get(f"/api/v1/catalogs/{team.catalog.id}/articles.csv").text


def test_changes_to_catalogs_and_containers_alter_no_plan(team, boss):
    boss.patch(f"/api/v1/containers/{team.container.id}/", {"spec": team.container.spec | {"length": 1}})
    boss.delete(f"/api/v1/catalogs/{team.catalog.id}/")

    run = boss.get(f"/api/v1/plans/{team.run.id}/").json()
    assert (run["job"], run["plan"]) == (JOB, plan())


def test_a_container_is_copied_from_a_built_in_one_and_checked(boss):
    [standard] = boss.get("/api/v1/containers/?search=20+FT+standard").json()["results"]
    spec = standard["spec"] | {"id": "OURS", "axles": [{"position": 0, "max_load": 9}, {"position": 9, "max_load": 9}]}

    assert fields_at_fault(boss.post("/api/v1/containers/", standard)) == ["spec.id"]
    assert fields_at_fault(boss.post("/api/v1/containers/", {"spec": spec | {"door": {"width": -1, "height": 1}}})) == [
        "spec.door.width"
    ]
    made = boss.post("/api/v1/containers/", standard | {"spec": spec}).json()
    assert (made["spec"], made["builtin"]) == (spec, False)
    assert boss.get("/api/v1/containers/").json()["results"][-1] == made


def test_lists_and_searches_take_as_many_queries_for_many_rows_as_for_few(team, boss):
    def queries():
        counts = {}
        for address in LISTS:
            with CaptureQueriesContext(connection) as captured:
                assert boss.get(address.partition("page=")[0]).status_code == 200
            counts[address] = len(captured)
        return counts

    stock(team.workspace, loads=3, articles=3)
    few = queries()
    stock(team.workspace, loads=150, articles=300)

    # The session, the user, the workspace, the count and, unless nothing is found, the page.
    assert max(few.values()) == max(queries().values()) == 5


def test_a_rate_is_named_and_counts_each_user_alone(team, editor, monkeypatch):
    monkeypatch.setattr(limits, "USER_REQUESTS_PER_MINUTE", 2)
    monkeypatch.setattr(throttles, "MINUTE", 10**10)
    program = program_of(team.owner)

    answers = [program.get("/api/v1/me/") for _ in range(3)]

    assert [answer.status_code for answer in answers] == [200, 200, 429]
    assert "2 requests a minute" in answers[-1].json()["errors"][0]["message"]
    assert int(answers[-1]["Retry-After"]) > 0
    assert editor.get("/api/v1/me/").status_code == 200
