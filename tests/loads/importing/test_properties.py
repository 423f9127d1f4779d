"""The same cargo, written in any ordinary way, is read the same or asked about. No input crashes the reader."""
# ruff: noqa: RUF001

import csv
import json
from contextlib import suppress
from io import StringIO

from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st

from engine import JobError, parse_job
from loads.importing import Refusal, preview, read_list
from loads.importing.roles import ROLES
from tests.loads.importing.lists import cargo, workbook
from tests.loads.importing.test_habits import CASES, as_bytes


def seeded(examples):
    """A failure is reported as it was found, since shrinking a list takes minutes."""
    return settings(
        max_examples=examples,
        derandomize=True,
        deadline=None,
        database=None,
        phases=[Phase.generate],
        suppress_health_check=list(HealthCheck),
    )


# Name, quantity, length, width, height, weight of one, stackable, yes, no, total; and a code page.
LANGUAGES = [
    ("Description|Qty|Length|Width|Height|Unit weight|Stackable|yes|no|Total", "cp1252"),
    ("Bezeichnung|Anzahl|Länge|Breite|Höhe|Einzelgewicht|Stapelbar|ja|nein|Summe", "cp1252"),
    ("Désignation|Quantité|Longueur|Largeur|Hauteur|Poids unitaire|Gerbable|oui|non|Total", "cp1252"),
    ("Descripción|Cantidad|Largo|Ancho|Alto|Peso unitario|Apilable|sí|no|Total", "cp1252"),
    ("Descrizione|Quantità|Lunghezza|Larghezza|Altezza|Peso unitario|Impilabile|sì|no|Totale", "cp1252"),
    ("Nazwa|Ilość|Długość|Szerokość|Wysokość|Waga jednostkowa|Piętrowanie|tak|nie|Razem", "cp1250"),
    ("Наименование|Количество|Длина|Ширина|Высота|Вес единицы|Штабелирование|да|нет|Итого", "cp1251"),
    ("Ürün adı|Miktar|Uzunluk|Genişlik|Yükseklik|Birim ağırlık|İstiflenebilir|evet|hayır|Toplam", "cp1254"),
    ("品名|数量|长|宽|高|单件重量|可堆叠|是|否|合计", "gb18030"),
    ("品名|個数|長さ|幅|高さ|単重|段積み|可|不可|合計", "cp932"),
]


@st.composite
def items(draw):
    size = [draw(st.integers(200, 2400)) for _ in range(3)]
    weight = round(size[0] * size[1] * size[2] * draw(st.integers(60, 900)) / 1e9, 1)
    name = draw(st.sampled_from(["Pump", 'Pipe 2" long', "Nuts, bolts; screws", "Total oil", "Two\nlines", "4711"]))
    return name, draw(st.integers(1, 1500)), size, weight, draw(st.booleans())


def expected(listed):
    return "; ".join(
        f"{count} {'x'.join(f'{mm / 10:g}' for mm in size)} {weight:g}{'' if stacks else ' no_top'}"
        for _, count, size, weight, stacks in listed
    )


@st.composite
def tables(draw):
    """Cargo, its rows of cells, and a code page that can hold them."""
    listed, (words, code_page) = draw(st.lists(items(), min_size=1, max_size=5)), draw(st.sampled_from(LANGUAGES))
    *headings, yes, no, total = words.split("|")
    unit, per_mm = draw(st.sampled_from([("mm", 1), ("cm", 10), ("m", 1000)]))
    form = draw(st.sampled_from(["{} ({})", "{} [{}]", "{}, {}", "{}\n{}"]))
    headings[2:6] = [form.format(*pair) for pair in zip(headings[2:6], [unit] * 3 + ["kg"], strict=True)]
    rows = [
        [name, count, *(mm / per_mm for mm in size), weight, yes if stacks else no]
        for name, count, size, weight, stacks in listed
    ]
    rows += [[total, sum(item[1] for item in listed), "", "", "", "", ""]] * draw(st.booleans())
    order = draw(st.permutations(range(7)))
    rows = [
        [row[index] for index in order]
        for row in [list(map(draw(st.sampled_from([str, str.upper, str.lower])), headings)), *rows]
    ]
    rows.insert(draw(st.integers(1, len(rows))), [])
    return listed, [["Acme Ltd"], ["No. 2291", "", "04.03.2025"], []][: draw(st.integers(0, 3))] + rows, code_page


@seeded(150)
@given(tables(), st.data())
def test_delimited_text_gives_its_cargo_however_it_is_saved(table, data):
    listed, rows, code_page = table
    marks = data.draw(st.sampled_from([".", ",", ".,", ",.", ", "]))

    def spelt(cell):
        if isinstance(cell, str):
            return cell
        return f"{cell:,.8g}".translate({ord("."): marks[0], ord(","): marks[1:]})

    text = StringIO()
    separator, ending = data.draw(st.sampled_from(",;\t|")), data.draw(st.sampled_from(["\n", "\r\n", "\r"]))
    quoting = data.draw(st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]))
    csv.writer(text, delimiter=separator, lineterminator="\r\n", quoting=quoting).writerows(
        map(spelt, row) for row in rows
    )
    encoding = data.draw(st.sampled_from(["utf-8", "utf-8-sig", "utf-16", code_page]))
    content = (
        text.getvalue().replace("\r\n", ending).replace("\u0307", "").encode(encoding)
    )  # A lower-case İ has no dot apart.
    reading = read_list(content)
    if reading.questions:
        assert reading.questions[0].option == "decimal"
        reading = read_list(content, [("decimal", "point" if marks[0] == "." else "comma")])
    assert cargo(reading) == expected(listed)


@seeded(12)
@given(tables())
def test_a_workbook_gives_its_cargo(table):
    listed, rows, _ = table
    assert cargo(read_list(workbook(List=rows))) == expected(listed)


@seeded(150)
@given(st.lists(items(), min_size=1, max_size=4), st.data())
def test_lines_of_an_e_mail_give_their_cargo(listed, data):
    def pick(*choices):
        return data.draw(st.sampled_from(choices))

    lines, bullet = ["Hello,", ""], pick("", "- ", "> ")
    for _, count, size, weight, stacks in listed:
        counted = pick(f"{count} plt", f"{count} x", f"{count} crates", f"qty: {count},", f"{count}pcs")
        measures = pick("x", " x ", "*", " × ", "X").join(f"{mm / 10:g}" for mm in size) + pick("cm", " cm", " CM")
        weighed = pick(f"{weight} kg each", f"@ {weight}kg", f"each {weight} kgs", f"{weight} kg/pc")
        rule = pick("", "stackable") if stacks else pick("not stackable", "non-stackable", "DO NOT STACK")
        lines.append(f"{bullet}{counted} {measures}{pick(' ', ', ', ' / ')}{weighed}, {rule}")
    assert cargo(read_list("\n".join([*lines, "", "Regards"]).encode())) == expected(listed)


SLIPS = st.sampled_from([*'\t\n,;."x-/ 0()', "", "999999999999", "1e309", "²", "٣", "total", " mm", "max", "\x00", "é"])


def faults_of(document):
    """Besides its being too large to plan."""
    try:
        parse_job(document | {"containers": [{"id": "C", "length": 1, "width": 1, "height": 1}]})
    except JobError as error:
        return [problem for problem in error.problems if "at most" not in problem.message]
    return []


@seeded(300)
@given(
    st.sampled_from([case.values[0] for case in CASES]),
    st.lists(st.tuples(st.floats(0, 1), st.integers(0, 6), SLIPS), max_size=4),
    st.lists(st.tuples(st.sampled_from("ABCDE"), st.sampled_from([*ROLES, "unused"])), max_size=2),
)
def test_a_spoilt_list_gives_a_valid_job_a_question_or_a_refusal(text, slips, columns):
    for place, length, slip in slips:
        at = int(place * len(text))
        text = text[:at] + slip + text[at + length :]
    with suppress(Refusal):
        reading = read_list(as_bytes(text), [("column", f"{key}={role}") for key, role in columns])
        json.dumps(preview(reading), allow_nan=False)
        if not reading.questions:
            assert faults_of(reading.document()) == []


@seeded(100)
@given(st.binary(max_size=300) | st.text(max_size=200).map(str.encode))
def test_noise_is_refused_or_asked_about(content):
    with suppress(Refusal):
        assert read_list(content).questions
