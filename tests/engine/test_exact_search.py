"""The exact search refutes a mix of containers if and only if trying every position finds no packing."""

import math
import random
from functools import cache
from itertools import combinations_with_replacement, product

import numpy as np
import pytest

import engine
from engine.methods.exact import positions
from engine.methods.exact.choices import Choices
from engine.methods.exact.mixes import Offer, best_mixes, price_of
from engine.placing.cargo import Cargo
from engine.placing.container_space import ContainerSpace
from tests.engine.loading import box, job_of

ENDLESS = 10**9


def choices_of(document):
    cargo = Cargo(engine.parse_job(document))
    return Choices([ContainerSpace(cargo, container) for container in cargo.job.containers], cargo.quantities)


def in_units(size):
    return tuple(extent // 10**6 for extent in size)


@cache
def places(room, ways):
    """For each place that a piece can have, a bit for each cell that it takes."""
    bit = {cell: 1 << number for number, cell in enumerate(product(*map(range, room)))}
    return [
        sum(
            bit[cell]
            for cell in product(*(range(start, start + size) for start, size in zip(corner, way, strict=True)))
        )
        for way in ways
        for corner in product(*(range(span - size + 1) for span, size in zip(room, way, strict=True)))
    ]


def fits(container, items):
    def has_room(options):
        if not options:
            return True
        first, *rest = sorted(options, key=len)
        return any(has_room([[each for each in others if not each & taken] for others in rest]) for taken in first)

    if sum(item.size.volume for item in items) > container.size.volume:
        return False
    if sum(item.weight for item in items) > (container.max_weight or math.inf):
        return False
    return has_room([places(in_units(container.size), tuple(map(in_units, item.orientations))) for item in items])


def best_price(job):
    """Over all ways to divide the pieces, and all types for each part."""
    pieces = [item for item in job.items for _ in range(item.quantity)]
    holds = cache(lambda container, part: fits(container, [pieces[piece] for piece in part]))

    def prices(left, used):
        if not left:
            yield sum(each.cost or 0 for each in used), len(used), sum(each.size.volume for each in used)
            return
        for chosen in product((True, False), repeat=len(left) - 1):
            part = (left[0], *(piece for piece, is_in in zip(left[1:], chosen, strict=True) if is_in))
            for container in job.containers:
                if used.count(container) != container.count and holds(container, part):
                    yield from prices([piece for piece in left if piece not in part], [*used, container])

    return min(prices(range(len(pieces)), []), default=None)


def random_items(dice, room, fill):
    """Up to six pieces that each fit the room, and together take about that share of it."""
    items, volume = [], 0
    while volume < fill * math.prod(room) and (pieces := sum(item["quantity"] for item in items)) < 6:
        size = [dice.randint(max(span // 4, 1), span - dice.randint(0, span // 2)) for span in room]
        fields = {"rotation": dice.choice(("fixed", "upright", "any")), "weight": dice.randint(1, 4)}
        items.append(box(f"n{len(items)}", *size, quantity=min(dice.choice((1, 1, 1, 2, 3)), 6 - pieces), **fields))
        volume += math.prod(size) * items[-1]["quantity"]
    return items


def test_the_search_over_positions_agrees_with_trying_every_cell():
    outcomes = []
    for seed in range(600):
        dice = random.Random(seed)
        room = dice.randint(4, 7), dice.randint(3, 5), dice.randint(1, 4)
        choices = choices_of(job_of(box("C", *room), *random_items(dice, room, 0.7)))
        cargo, tree = choices.spaces[0].cargo, positions.Tree.empty()
        container, pieces = cargo.job.containers[0], [cargo.lines[item] for item in choices.items]

        positions.start(tree, 0, choices.items, 2 ** len(pieces) - 1)
        while (outcome := positions.search(choices.order, tree, 7)) == positions.UNDECIDED:
            pass

        outcomes.append(outcome == positions.FITS)
        assert fits(container, pieces[: tree.cursor["most_pieces"]]) == outcomes[-1], seed
        assert outcomes[-1] <= (choices.least_price()[1] == 1), seed
    assert 150 < sum(outcomes) < 450


def test_the_best_mix_that_is_not_refuted_is_the_best_that_holds_the_order():
    needed_a_search = 0
    for seed in range(250):
        dice = random.Random(seed)
        room, has_costs = (dice.randint(4, 7), dice.randint(3, 5), dice.randint(1, 3)), dice.random() < 0.6
        sizes = [room, *([max(span - dice.randint(-1, 2), 1) for span in room] for _ in range(dice.randint(0, 2)))]
        containers = [
            box(f"C{number}", *size, count=dice.choice((None, None, 1, 2)), max_weight=dice.choice((None, None, 9)))
            | ({"cost": dice.randint(0, 9)} if has_costs else {})
            for number, size in enumerate(sizes)
        ]
        document = job_of(containers, *random_items(dice, room, dice.uniform(0.6, 1.8)))
        choices = choices_of(document)

        by_bounds = choices.least_price()
        choices.prove((math.inf, 0, 0), ENDLESS)

        assert choices.least_price() == best_price(engine.parse_job(document)), seed
        needed_a_search += by_bounds != choices.least_price()
    assert needed_a_search >= 10


def test_pieces_that_fit_only_as_a_pinwheel_are_not_refuted():
    choices = choices_of(job_of(box("C", 7, 7, 1), box("A", 4, 3, 1, quantity=4), box("B", 1, 1, 1)))
    choices.prove((math.inf, 0, 0), ENDLESS)
    assert choices.least_price()[1] == 1


@pytest.mark.parametrize("seed", range(10))
def test_mixes_are_listed_in_the_order_of_the_ranking_and_none_is_missed(seed):
    dice = random.Random(seed)
    offers = [Offer(dice.choice((0, 1.1, 2.2, 3.3)), dice.randint(1, 4), dice.randint(1, 3)) for _ in range(3)]
    offers = tuple(sorted(offers))
    every = [mix for size in range(1, 10) for mix in combinations_with_replacement(range(3), size)]
    every = [mix for mix in every if all(mix.count(each) <= offer.available for each, offer in enumerate(offers))]

    mixes = best_mixes(offers, 100, 9)

    assert sorted(mixes.types) == sorted(every)
    assert mixes.prices == sorted(price_of(offers, mix) for mix in every)
    assert mixes.counts.tolist() == [np.bincount(mix, minlength=3).tolist() for mix in mixes.types]
