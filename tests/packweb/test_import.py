import json

import pytest

from loads.importing.choices import OPTIONS
from packweb.cli import main
from packweb.cli.importing import FLAGS


@pytest.fixture
def run(tmp_path, capsys):
    def run(text, *flags):
        path = tmp_path / "list.csv"
        if text is not None:
            path.write_text(text)
        return main(["import", str(path), *flags]), *capsys.readouterr()

    return run


def test_cargo_goes_to_standard_output_and_notes_to_standard_error(run):
    status, output, notes = run("Name,Qty,L (cm),W (cm),H (cm),Kg each,Price\nCrate,2,100,100,50,40,9\n")
    item = {"id": "A", "name": "Crate", "length": 100, "width": 100, "height": 50, "quantity": 2, "weight": 40}
    assert (status, json.loads(output)) == (0, {"units": {"length": "cm", "weight": "kg"}, "items": [item]})
    assert "Not used: “Price”" in notes
    assert "pieces: 2, weight: 80 kg, volume: 1 m3" in notes


def test_a_question_exits_2_and_names_the_flag_that_settles_it(run):
    text = "Name,Qty,L (mm),W (mm),H (mm),Kg each\nCarton,10,60,40,30,20\n"
    status, output, message = run(text)
    assert (status, output) == (2, "")
    assert "Row 2: 60 × 40 × 30 mm is implausible for 20 kg" in message
    assert "--length-unit cm" in message
    assert run(text, "--length-unit", "cm")[0] == 0
    assert run(text, "--length-unit", "mm", "--weight-unit", "kg")[0] == 0


@pytest.mark.parametrize(
    ("text", "flags", "cause"),
    [
        (None, [], "cannot be read"),
        ("%PDF-1.7", [], "PDF is damaged"),
        ("L,W,H\n1,2,3", ["--length-unit", "yard"], "It takes mm"),
        ("L cm,W cm,H cm\n50,40,30\n50,forty,30", [], "Row 3: “forty”"),
    ],
)
def test_bad_input_exits_2_with_its_cause(run, text, flags, cause):
    status, output, message = run(text, *flags)
    assert (status, output) == (2, "")
    assert cause in message


def test_every_option_has_a_flag():
    assert FLAGS.keys() == OPTIONS.keys() - {"purpose"}  # Only the application has catalogs.
