import re
from io import BytesIO

from PIL import Image

from loads.reports.colours import DECK, PALETTE
from loads.reports.thumbnail import thumbnail
from tests.loads.reports.shipments import ROOT, item

BOX = {"id": "box", "length": 10, "width": 10, "height": 10}
ITEMS = [item("A", 10, 1, 10, color="#ff0000"), item("B", 10, 1, 10, color="#0000ff")]


def picture(*placements):
    plan = {"containers": [{"container": "box", "placements": placements}] if placements else [], "unplaced": []}
    return Image.open(BytesIO(thumbnail({"containers": [BOX], "items": ITEMS}, plan)))


def slab(key, x):
    return {"item": key, "x": x, "y": 0, "z": 0, "width": 1, "height": 10, "length": 10}


def test_the_nearer_piece_covers_the_farther_in_any_order_on_a_clear_ground():
    for image in (picture(slab("A", 0), slab("B", 1)), picture(slab("B", 1), slab("A", 0))):
        red, green, blue, opacity = image.getpixel((140, 120))

        assert (red > 200, green, blue, opacity) == (True, 0, 0, 255)
        assert (image.size, image.getpixel((0, 0))[3]) == ((320, 200), 0)


def test_a_plan_that_loads_nothing_shows_the_empty_container():
    assert 0 < picture().getpixel((140, 120))[3] < 100


def test_the_colours_are_the_pages():
    in_page = re.findall("#[0-9a-f]{6}", (ROOT / "static/plan/colours.js").read_text())

    assert " ".join(PALETTE) in " ".join(in_page)
    assert DECK in in_page
