"""Figures and warnings against values worked out on paper. Every piece is pinned, so the search has no say."""

import pytest

from tests.engine.loading import at, box, holding, job_of, planned

AXLES = [{"position": 1000, "max_load": 3000}, {"position": 9000, "max_load": 5000}]
TRAILER = box("trailer", 10000, 2400, 2500, kind="road", max_weight=8000)
PALLET = box("pallet", 1000, 1200, 1000, quantity=2, weight=500)
CRATE = box("crate", 2000, 1200, 500, weight=1000)
CARTON = box("carton", 1000, 1200, 500, weight=0)
PIECES = [at(PALLET, z=2000), at(PALLET, x=1200, z=2000), at(CRATE, z=4000), at(CARTON, y=1000, z=2000)]


def loaded(container, items, pieces, **sections):
    return planned(job_of(container, *items, pinned=[holding(container, *pieces)], **sections))["containers"][0]


def warnings_of(container, *corners):
    block = box("block", 2000, 1000, 1000, weight=100, quantity=len(corners))
    pieces = [at(block, x=x, z=z) for x, z in corners]
    return {each["code"]: each["message"] for each in loaded(container, [block], pieces)["warnings"]}


def test_every_figure():
    assert loaded(TRAILER | {"axles": AXLES}, [PALLET, CRATE, CARTON], PIECES)["summary"] == {
        "pieces": 4,
        "volume_m3": 4.2,
        "fill": 0.07,  # of 60 m³
        "weight": 2000,
        "payload_share": 0.25,
        "width": 2400,
        "height": 1500,
        "length": 4000,
        "free_length": 4000,
        "loading_metres": 2,  # 4.8 m² of floor
        "centre_of_gravity": {"x": 900, "y": 375, "z": 3750},
        "axles": [
            {"position": 1000, "load": 1312.5, "min_load": 0, "max_load": 3000, "state": "ok"},
            # 2,000 kg × 2.75 m / 8 m
            {"position": 9000, "load": 687.5, "min_load": 0, "max_load": 5000, "state": "ok"},
        ],
        "balance": {
            "length": {"offset": -0.125, "limit": None, "from": 1000, "to": 9000, "ok": True},
            "width": {"offset": -0.125, "limit": 0.05, "from": 1080, "to": 1320, "ok": False},
            "ok": False,
        },
        "volumetric_weight": 1398.6,
        "chargeable_weight": 3700,
        "heaps": 3,
    }


@pytest.mark.parametrize(
    ("kind", "volumetric", "chargeable"),
    [
        ("sea", 1200, 1200),
        ("road", 399.6, 925),
        ("van", 399.6, 500),
        ("air", 200.4, 500),
        ("carton", 240, 500),
        (None, None, None),
    ],
)
def test_the_kind_sets_the_volumetric_weight(kind, volumetric, chargeable):
    summary = loaded(TRAILER | {"kind": kind}, [PALLET | {"quantity": 1}], [at(PALLET)])["summary"]
    assert (summary["volumetric_weight"], summary["chargeable_weight"]) == (volumetric, chargeable)


def test_figures_in_inches_and_pounds():
    skid = box("skid", 48, 40, 50, weight=700)
    units = {"length": "in", "weight": "lb"}
    summary = loaded(box("van", 630, 100, 110, kind="road"), [skid], [at(skid)], units=units)["summary"]
    assert summary["volume_m3"] == 1.573158
    assert summary["loading_metres"] == 0.516
    assert summary["volumetric_weight"] == pytest.approx(1154.92, abs=0.01)
    assert (summary["weight"], summary["free_length"]) == (700, 582)


def test_road_freight_is_charged_by_the_greatest_of_weight_volume_and_loading_metres():
    def charged(**fields):
        piece = PALLET | {"quantity": 1} | fields
        return loaded(TRAILER, [piece], [at(piece)])["summary"]["chargeable_weight"]

    assert charged(weight=1000) == 1000
    assert charged(height=2500) == 999  # 3 m³ at 333 kg
    assert charged() == 925  # half a loading metre at 1,850 kg


def test_the_heaviest_stretch_of_floor_and_the_axles_after_each_stop():
    trailer = TRAILER | {"axles": AXLES, "floor": {"span": 1000, "max_load": 1500}}
    items = [PALLET, CRATE | {"stop": 1}, CARTON]
    summary = loaded(trailer, items, PIECES, transport={"modes": ["road"]})["summary"]
    assert summary["floor"] == {"z": 2000, "span": 1000, "load": 1000, "max_load": 1500, "ok": True}
    axles = [{"load": 812.5, "state": "ok"}, {"load": 187.5, "state": "ok"}]
    assert summary["legs"] == [{"after_stop": 1, "weight": 1000, "axles": axles, "ok": True}]


def test_cargo_with_no_weight_has_no_centre_of_gravity():
    summary = loaded(TRAILER | {"max_weight": None, "axles": AXLES}, [CARTON], [at(CARTON)])["summary"]
    assert (summary["centre_of_gravity"], summary["payload_share"]) == (None, None)
    assert [axle["load"] for axle in summary["axles"]] == [0, 0]


def test_pieces_that_meet_at_an_edge_only_are_two_heaps():
    assert loaded(TRAILER, [PALLET], [at(PALLET), at(PALLET, x=1200, z=1000)])["summary"]["heaps"] == 2


def test_a_load_is_off_centre_beyond_five_percent():
    container = box("C", 10000, 1000, 1000, kind="sea")
    assert "off_centre" not in warnings_of(container, (0, 3510))
    assert "5.1% of the length toward the front wall" in warnings_of(container, (0, 3490))["off_centre"]
    assert "40% of the length toward the door" in warnings_of(container, (0, 8000))["off_centre"]
    assert "25% of the width" in warnings_of(container | {"width": 2000}, (0, 4000))["off_centre"]
    assert "off_centre" not in warnings_of(container | {"balance": {"length": 0.1}}, (0, 3200))


def test_voids_need_dunnage_once_they_add_up_to_more_than_150_mm():
    corners = (25, 0), (1075, 0)
    assert warnings_of(box("C", 2150, 2150, 1000, kind="sea"), *corners) == {}
    assert "151 mm across the width." in warnings_of(box("C", 2150, 2151, 1000, kind="sea"), *corners)["voids"]
    assert "to 200 mm along the length." in warnings_of(box("C", 2200, 2150, 1000, kind="sea"), *corners)["voids"]


def test_a_carton_needs_neither_bracing_nor_balance():
    assert warnings_of(box("C", 9000, 3000, 1000, kind="carton"), (0, 0)) == {}
