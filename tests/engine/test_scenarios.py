"""The regression suite. `scenarios.py` has the loads, and says how to renew the baselines."""

from collections import Counter
from itertools import combinations

import pytest

from tests.engine.loading import AXES, crosses, end, left_over, placed, placements, rests_on
from tests.engine.scenarios import METHODS, SCENARIOS, baselines, figures, plan_for

# Floating point differs a little between processors, and a search may then take another path.
LEEWAY = 0.03


def contact_area(upper, lower):
    across, along = (min(end(upper, axis), end(lower, axis)) - max(upper[axis], lower[axis]) for axis in "xz")
    return across * along


def assert_invariants(job, plan):
    """Worked out the slow and plain way, so that they hold even if the checker breaks."""
    pieces, items = placements(plan), {item["id"]: item for item in job["items"]}
    assert Counter(placed(plan)) + Counter(left_over(plan)) == {
        id: each.get("quantity", 1) for id, each in items.items()
    }
    assert not any(crosses(one, other, "xyz") for one, other in combinations(pieces, 2))
    for piece in pieces:
        item = items[piece["item"]]
        assert sorted(piece[name] for name in AXES.values()) == sorted(item[name] for name in AXES.values())
        assert all(piece[axis] >= 0 and end(piece, axis) <= job["containers"][0][name] for axis, name in AXES.items())
        if piece["y"]:
            supported = sum(contact_area(piece, lower) for lower in pieces if rests_on(piece, lower))
            assert supported > 0.75 * piece["width"] * piece["length"]
            assert not item.get("floor_only")


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("name", SCENARIOS)
def test_a_scenario_keeps_its_invariants_and_baselines(name, method):
    plan = plan_for(name, method)
    assert_invariants(SCENARIOS[name], plan)
    pieces, extent, compactness = figures(name, plan)
    least_pieces, most_extent, least_compactness = baselines()[name][method]
    offered = pieces + sum(left_over(plan).values())
    assert pieces >= least_pieces * (1 if least_pieces == offered else 1 - LEEWAY)
    if pieces <= least_pieces:
        assert extent <= most_extent * (1 + LEEWAY)
        assert compactness >= least_compactness * (1 - LEEWAY) or extent < most_extent
