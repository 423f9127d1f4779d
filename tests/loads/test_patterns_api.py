import pytest

from tests.engine.test_pallets import carton, job_of


def asked(client, item, key="A"):
    return client.post("/api/v1/patterns/", {"job": job_of(item), "item": key}, content_type="application/json")


def test_patterns_come_with_their_count_layer_and_interlock(owner):
    best, *others = asked(owner, carton("A", 1, length=300, width=200)).json()["patterns"]

    assert (best["pattern"], best["cartons"], best["layers"], len(best["first"])) == (None, 64, 4, 16)
    assert best["interlocked"]["bridging"] >= 0.8
    assert [each["cartons"] for each in others] == sorted((each["cartons"] for each in others), reverse=True)


@pytest.mark.parametrize(
    ("item", "key", "field"),
    [
        (carton("A", 1), "B", "item"),
        (carton("A", 1, pallet=None), "A", "item"),
        (carton("A", 1, length=9, width=9, height=9), "A", "item"),
        (carton("A", 1, length=-1), "A", "job.items[0].length"),
    ],
)
def test_a_question_without_an_answer_is_refused_by_field(owner, item, key, field):
    response = asked(owner, item, key)

    assert (response.status_code, response.json()["errors"][0]["field"]) == (400, field)
