import re
from pathlib import Path

import pytest

from loads.importing import read_list
from tests.loads.importing.lists import outcome, read


def cases(name):
    text = Path(__file__).with_name(name).read_text(encoding="utf-8")
    found = re.findall(r"^## (.*?)\n(.*?)^=> (.*?)$", text, re.MULTILINE | re.DOTALL)
    return [pytest.param(lines, reading, id=title) for title, lines, reading in found]


CASES = cases("tables.txt") + cases("mails.txt")


def as_bytes(text):
    return text.replace("|", "\t").replace("¦", "|").encode()


@pytest.mark.parametrize(("text", "reading"), CASES)
def test_a_list_is_read_rightly_or_asked_about(text, reading):
    assert outcome(as_bytes(text)) == reading


@pytest.mark.parametrize(("text", "reading"), [case for case in CASES if case.values[1].startswith("?")])
def test_every_answer_settles_its_question(text, reading):
    for question in read(as_bytes(text)).questions:
        for answer in question.answers:
            if answer.options != (("bad-rows", "skip"),) or read(as_bytes(text)).job:
                assert question not in read_list(as_bytes(text), answer.options).questions


@pytest.mark.parametrize("heading", ["Box", "Handling unit"])
def test_the_first_columns_words_name_the_rows_whatever_its_heading(heading):
    text = f"{heading},Count,L (cm),W (cm),H (cm)\nSkid,3,120,80,90\nCrate,1,200,100,80\n"
    assert [item["name"] for item in read(text.encode()).document()["items"]] == ["Skid", "Crate"]
