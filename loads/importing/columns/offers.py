"""The columns that offer themselves for each role, and which of them gets it."""

import re
from collections import defaultdict

from loads.importing.columns.column import Column
from loads.importing.columns.evidence import borne_out, is_code
from loads.importing.findings import Answer, Findings, Question
from loads.importing.headings import PACKAGES
from loads.importing.messages import Message, say
from loads.importing.roles import MEASURES, SIZE_ROLES, UNUSED, WEIGHTS
from loads.importing.sheet import Row, text_of
from loads.importing.tables import Table


class Offers:
    """`package` is what the measures are of: "carton", "pallet", or "" where each row has one or the other."""

    def __init__(self, table: Table, columns: list[Column], findings: Findings) -> None:
        self.table, self.columns, self.findings = table, columns, findings
        self.package = "carton"
        self._by_offer: dict[str, list[Column]] = defaultdict(list)
        for column in columns:
            if not column.is_chosen and column.sample:
                self._by_offer[borne_out(column)].append(column)

    def get(self, role: str) -> Column | None:
        return next((column for column in self.columns if column.role == role), None)

    @property
    def missing_measures(self) -> list[str]:
        missing = [measure for measure in MEASURES if not self.get(measure)]
        missing = [measure for measure in missing if measure == "height" or not self.get("footprint")]
        return [] if self.get("size") or (self.get("diameter") and len(missing) < 3) else missing

    def free(self, *offers: str) -> list[Column]:
        return [column for offer in offers for column in self._by_offer[offer] if not column.role]

    def withdraw(self, columns: list[Column]) -> None:
        for offer, offered in self._by_offer.items():
            self._by_offer[offer] = [column for column in offered if column not in columns]

    def rank(self, column: Column) -> tuple[float, ...]:
        heading, senses = column.heading, column.senses
        is_label = heading.role in ("name", "id", "ref")
        package = (self.package in senses) - bool(senses & (PACKAGES | {"article"}) and self.package not in senses)
        return (
            not column.mostly(is_code) if heading.role == "name" else 0,
            ("gross" in senses) - ("net" in senses),
            ("name" in senses) if is_label else package,
            -heading.strange_words,
            bool(heading.units),
            ("total" in senses) == (heading.role in ("volume", "articles", "quantity")),
            -len(senses & {"max", "weak"}),
            heading.role == "quantity" and "count" in senses,
            # Of two weights under unknown words, the heavier is the gross one.
            column.median() if heading.role in WEIGHTS and heading.strange_words else 0,
        )

    def best(self, offer: str) -> Column | None:
        return max(self.free(offer), key=self.rank, default=None)

    def take(self, role: str, offer: str | None = None) -> None:
        if not self.get(role) and (column := self.best(offer or role)):
            column.role = role

    def are_complementary(self, ones: list[Column], others: list[Column]) -> bool:
        """Whether no row with measures has figures in both, as where pallets and reels have columns of their own."""
        sizes = [column for offer in (*SIZE_ROLES, "depth") for column in self._by_offer[offer]]
        sizes += [column for column in self.columns if column.role in SIZE_ROLES]

        def is_filled(row: Row, columns: list[Column]) -> bool:
            return any(re.search("[1-9]", text_of(row.at(column.index))) for column in columns)

        rows = (row for row in self.table.rows if row.number not in self.table.repeats and is_filled(row, sizes))
        kinds = set()
        for row in rows:
            kinds.add((is_filled(row, ones), is_filled(row, others)))
            if (True, True) in kinds:
                return False
        return kinds >= {(True, False), (False, True)}

    def take_stand_ins(self, role: str, offer: str | None = None) -> None:
        taken = [column for column in self.columns if column.role == role]
        for column in self.free(offer or role) if taken else ():
            if not column.stand_in and self.are_complementary(taken, [column]):
                column.stand_in = role
                taken.append(column)

    def ask_among_equals(self, role: str, offer: str | None = None) -> None:
        """Asks where another column, with other figures in the same unit, has as good a claim to a role."""
        taken = self.get(role)
        if taken and not taken.is_chosen:
            rivals = [
                column
                for column in self.free(offer or role)
                if self.rank(column) == self.rank(taken)
                and column.heading.units == taken.heading.units
                and column.sample != taken.sample
                and not self.are_complementary([taken], [column])
            ]
            if rivals:
                answers = (column.answer(column.title, role) for column in (taken, *rivals))
                self.ask(say("import_which_column_ask", role=role), *answers)

    def ask_which_counts(self, columns: list[Column]) -> None:
        answers = (column.answer(column.title, "quantity") for column in columns)
        none = Answer(say("import_answer_no_column"), tuple(("column", f"{column.key}={UNUSED}") for column in columns))
        self.ask(say("import_which_quantity_ask"), *answers, none)

    def ask(self, message: Message, *answers: Answer) -> None:
        self.findings.questions.append(Question(message, "column", answers))
