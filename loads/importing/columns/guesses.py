"""Where no heading names the measures, offers the readings that the figures allow."""

import math
from itertools import permutations

from loads.importing import plausibility
from loads.importing.columns.column import Column
from loads.importing.columns.evidence import is_flag
from loads.importing.columns.offers import Offers
from loads.importing.figures import is_count, is_figure, is_size
from loads.importing.findings import Answer, answer
from loads.importing.messages import joined, say
from loads.importing.prose.facts import sizes_in
from loads.importing.roles import MEASURES, SOME_WEIGHT, WEIGHTS, role_in_sentence
from loads.importing.sheet import letters
from loads.importing.tables import holds_figures
from loads.importing.units import METRES

_MOST_GUESSES = 4
_MOST_COLUMNS = 10

_Guess = dict[str, Column]


def ask_for_measures(offers: Offers) -> None:
    missing = tuple(map(role_in_sentence, offers.missing_measures))
    noted = {size: row.number for row in (*offers.table.above, *offers.table.rows[-20:]) for size in sizes_in(row)}
    if (
        len(noted) == 1
        and len(offers.missing_measures) == 3
        and any(map(offers.get, ("quantity", "numbers", "articles")))
    ):
        ((size, row),) = noted.items()
        question = say("import_noted_size_ask", measures=missing, row=row, size=size)
        offers.ask(question, answer(say("import_answer_yes"), "size", size))
        return
    answers = (
        [_answer(offers, guess) for guess in _guesses(offers)]
        if any(map(holds_figures, offers.table.rows[:200]))
        else []
    )
    if offers.table.sheet.hidden_columns:
        answers.insert(0, answer(say("import_answer_hidden_columns"), "hidden", "read"))
    offers.ask(say("import_measures_ask", measures=missing), *answers)


def _guesses(offers: Offers) -> list[_Guess]:
    """The measures stand side by side. The likeliest reading comes first, and of equals the one in the grid's order."""
    free = [column for column in offers.columns if not column.role and not column.is_chosen]
    figures = [column for column in free if column.mostly(is_figure) and not is_flag(column) and not column.runs_on()]
    figures = [column for column in figures if not column.senses - {"unit", "total", "size"}][:_MOST_COLUMNS]
    missing = offers.missing_measures
    sizes: list[_Guess] = [{"size": column} for column in free if column.mostly(is_size)][:1]
    sizes = sizes or [dict(zip(missing, figures[at:], strict=False)) for at in range(len(figures) - len(missing) + 1)]
    wanted = ["quantity"] * (not offers.get("quantity") and not offers.get("numbers"))
    wanted += ["weight"] * (not any(map(offers.get, WEIGHTS)))
    guesses = []
    for size in sizes:
        rest = [column for column in figures if column not in size.values()]
        for roles in permutations(wanted, min(len(wanted), len(rest))):
            guesses += [size | dict(zip(roles, columns, strict=True)) for columns in permutations(rest, len(roles))]
    guesses = [guess for guess in guesses if "quantity" not in guess or all(map(is_count, guess["quantity"].sample))]
    distinct = list({frozenset(guess.items()): guess for guess in guesses}.values())
    return sorted(distinct, key=lambda guess: -_likelihood(offers, guess))[:_MOST_GUESSES]


def _likelihood(offers: Offers, guess: _Guess) -> int:
    """How many of the marks of ordinary cargo a middling row has, in the unit that suits it best."""
    columns = {role: guess.get(role) or offers.get(role) for role in (*MEASURES, "quantity", "weight", SOME_WEIGHT)}
    values = {role: column.median() for role, column in columns.items() if column}
    measures = [values.get(measure, 0) for measure in MEASURES]
    weight = values.get("weight") or values.get(SOME_WEIGHT)
    score = (values.get("quantity", 1) <= 50) + 2 * (0 < max(measures) <= 12 * min(measures))

    def fit(unit: str) -> int:
        metres = [measure * METRES[unit] for measure in measures]
        is_dense = not weight or plausibility.within(weight / math.prod(metres), plausibility.USUAL_DENSITY)
        return plausibility.has_usual_size(metres) * (1 + is_dense)

    return score + (max(map(fit, ("mm", "cm", "m", "in"))) if min(measures) > 0 else 0)


def _answer(offers: Offers, guess: _Guess) -> Answer:
    texts = (column for column in offers.columns if column.sample and not column.role and not column.is_chosen)
    name = next((column for column in texts if column not in guess.values() and not column.mostly(is_figure)), None)
    named = guess | {"name": name} if name and not offers.get("name") else guess
    ordered = sorted(named.items(), key=lambda entry: entry[1].index)
    label = joined(
        "import_comma",
        (
            say("import_column_as", letter=letters(column.index), role=role_in_sentence(role))
            for role, column in ordered
        ),
    )
    return Answer(label, tuple(("column", f"{column.key}={role}") for role, column in ordered))
