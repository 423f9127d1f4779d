"""The languages: how sentences follow them, and whether each translation is whole and sound."""

from datetime import date

import pytest

import engine
from engine.messages import PSEUDO, catalogue, fact, formatting, in_language, languages, sentence, with_message
from engine.units import Units
from scripts import check_languages

ENGLISH_FILE = """
boxes = { $count ->
        [one] { $count } box
       *[other] { $count } boxes
    } of { WEIGHT($weight, rounding: "down") }
where = { $side ->
        [left] <0>left</0>
       *[right] right
    }
figures = { $names }: { PERCENT($share) } on { DATE($day) }
"""


@pytest.fixture
def translated(monkeypatch):
    """Puts this Polish text and `ENGLISH_FILE` in the catalogue's place."""
    caches = (catalogue._entries, catalogue.sources, check_languages._parsed)
    caches += (formatting._formatted, formatting._resource, formatting._bundle)

    def forget():
        for each in caches:
            each.cache_clear()

    def use(polish):
        for module in (catalogue, check_languages):
            monkeypatch.setattr(module, "files", lambda code: {"a.ftl": polish if code == "pl" else ENGLISH_FILE})
        forget()

    yield use
    forget()


@pytest.mark.parametrize("language", languages())
def test_a_language_has_no_mistakes(language):
    assert list(check_languages.mistakes(language)) == []


@pytest.mark.parametrize("language", languages()[1:])
def test_a_language_is_complete(language):
    missing = check_languages.missing(language)
    assert not missing, "\n".join(f"{language}/{name} lacks {' '.join(codes)}" for name, codes in missing.items())


@pytest.mark.parametrize(
    ("polish", "mistake"),
    [
        ("boxes = { $count", "does not parse"),
        ("crates = skrzynie", "no such message"),
        ("boxes = { $cuont }", "uses $cuont"),
        ("boxes = { $count } pudła", "leaves out $weight"),
        ('boxes = { $count } { WEIGHT($weight, rounding: "up") }', "calls WEIGHT(rounding: up)"),
        ("boxes = { $count ->\n [one] pudło\n *[other] pudła\n }", "no plural [few]"),
        ("where = { $side ->\n [lewo] <0>lewo</0>\n *[right] prawo\n }", "no variant [left]"),
        ("where = { $side ->\n [left] lewo\n *[right] prawo\n }", "marks"),
        ("where = { -side }", "refers to -side"),
        ("where = a\nwhere = b", "twice"),
    ],
)
def test_a_translators_mistake_is_named(translated, polish, mistake):
    translated(polish)
    assert mistake in "\n".join(check_languages.mistakes("pl"))


def test_plurals_figures_lists_and_dates_are_local_and_english_fills_in(translated, capsys):
    forms = "[one] pudło\n [few] pudła\n [many] pudeł\n *[other] pudła"
    translated(f'boxes = {{ $count }} {{ $count ->\n {forms}\n }} {{ WEIGHT($weight, rounding: "down") }}')

    with in_language("pl"):
        boxes = [sentence("boxes", {"count": count, "weight": 2.5}) for count in (1, 22, 25)]
        figures = sentence("figures", {"names": ["A", "B"], "share": 0.125, "day": date(2027, 1, 5)})

    assert boxes == ["1 pudło 2,5 kg", "22 pudła 2,5 kg", "25 pudeł 2,5 kg"]
    assert figures == "A i B: 12,5% on 5 sty 2027"
    assert check_languages.main(["pl"]) == 1
    assert capsys.readouterr().out == "pl/a.ftl lacks where figures\n"


@pytest.mark.parametrize("polish", ["boxes = { $count", "boxes = { $cuont }", "boxes = { nowhere }"])
def test_a_broken_translation_gives_way_to_the_english(translated, polish):
    translated(polish)
    with in_language("pl"):
        assert sentence("boxes", {"count": 2, "weight": 2.5}) == "2 boxes of 2,5 kg"


def test_what_programs_read_stays_english():
    job = {"containers": [{"id": "C", "length": 1, "width": 1, "height": 1}], "items": [{"id": "A"}]}

    def said():
        with pytest.raises(engine.JobError) as refusal:
            engine.parse_job(job)
        return str(refusal.value), with_message(fact("detail_fill", fill=0.5), Units())["message"]

    english = said()
    with in_language(PSEUDO):
        assert said() == english
        assert "full" not in sentence("detail_fill", {"fill": 0.5})


def test_an_unknown_language_is_refused():
    with pytest.raises(ValueError, match="en, de"), in_language("../en"):
        pass
    assert PSEUDO not in languages()
