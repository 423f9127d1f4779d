"""Gives out the roles of rule columns. A yes or no counts only under a heading that is understood whole."""

from loads.importing.columns.column import Column
from loads.importing.columns.offers import Offers
from loads.importing.figures import Unreadable
from loads.importing.handling.cells import OPPOSITES, RULE_ROLES, TICKS, answer_in, likeliest, read_rule, strictest
from loads.importing.messages import say
from loads.importing.roles import UNUSED, role_name
from loads.importing.sheet import text_of
from loads.importing.vocabulary import terms_of


def take_rule_columns(offers: Offers) -> None:
    for role in RULE_ROLES:
        for column in sorted(offers.free(role), key=offers.rank, reverse=True):
            if not offers.get(role) and (offers.table.is_trusted or _suits(offers, column, role)):
                column.role = role
    if not offers.table.is_trusted and not offers.findings.is_asking("column"):
        _question_worded_headings(offers)


def _question_worded_headings(offers: Offers) -> None:
    """A yes or no under any other heading that speaks of stacking or tilting is not passed over."""
    for column in offers.columns:
        is_free = not (column.role or column.is_chosen) and column.heading.role in ("", *RULE_ROLES)
        if not is_free or not column.mostly(lambda cell: answer_in(text_of(cell)) is not None):
            continue
        senses = {
            sense for term in terms_of(column.heading.text, True) if "weak" not in term.senses for sense in term.senses
        }
        for topic, role in (("stack", "stackable"), ("tilt", "may_tilt")):
            if topic in senses and not (offers.get(role) or offers.get(OPPOSITES[role]) or "max" in senses):
                return _ask_what_yes_means(offers, column, role)
    return None


def _ask_what_yes_means(offers: Offers, column: Column, role: str) -> None:
    meanings = (column.answer(role_name(meaning), meaning) for meaning in (role, OPPOSITES.get(role)) if meaning)
    offers.ask(
        say("import_yes_means_ask", column=column.title),
        *meanings,
        column.answer(say("import_answer_ignore_column"), UNUSED),
    )


def _suits(offers: Offers, column: Column, role: str) -> bool:
    texts = list(map(text_of, column.sample))
    has_answers = any(answer_in(text) is not None for text in texts)
    is_read = column.mostly(lambda cell: _is_read(role, text_of(cell), takes_guess=column.heading.is_whole))
    ignore = column.answer(say("import_answer_ignore_column"), UNUSED)
    if column.heading.is_whole or role == "handling":
        if not is_read and (role in TICKS or role.endswith("rotation")):
            strictly = column.answer(say("import_answer_strictest"), role)
            offers.ask(say("import_cells_not_understood_ask", column=column.title), ignore, strictly)
        return is_read
    if is_read and has_answers and role in TICKS and len(offers.free(role)) == 1 and "rotation" not in column.senses:
        _ask_what_yes_means(offers, column, role)
    return is_read and not has_answers and not any(map(str.isdecimal, texts))


def _is_read(role: str, text: str, *, takes_guess: bool) -> bool:
    """A guess is a limit that is not sure, as a figure under "Stackable" is."""
    try:
        read_rule(role, text)
    except Unreadable:
        return takes_guess and likeliest(role, text) != strictest(role)
    return True
