"""Settles what a table's weights are for, and so what one piece weighs."""

import math
import statistics
from collections import Counter, defaultdict

from loads.importing import plausibility
from loads.importing.columns.column import Column
from loads.importing.columns.mapping import Mapping
from loads.importing.figures import Amount
from loads.importing.findings import Findings
from loads.importing.headings import PACKAGES
from loads.importing.messages import say
from loads.importing.roles import SOME_WEIGHT, WEIGHTS
from loads.importing.rows.line import Line
from loads.importing.scales import Scales
from loads.importing.sheet import Cell

_AGREEMENT = 0.02
_MOST_NOTES = 12


class Weigher:
    """Leaves each line with the weight of one piece under "weight", and no column with an unsettled role."""

    def __init__(
        self, lines: list[Line], mapping: Mapping, scales: Scales, findings: Findings, *, is_prose: bool
    ) -> None:
        self._is_prose = is_prose
        self._lines, self._mapping, self._scales, self._findings = lines, mapping, scales, findings
        self._sharing: Counter[int] = Counter()
        for place, line in enumerate(lines):
            # Several items of running text may stand in one line, and each has a weight of its own.
            line.weighed_with = -place if is_prose else line.weighed_with
            self._sharing[line.weighed_with] += line.pieces

    def settle(self, chosen: str | None, total: dict[str, Amount]) -> None:
        columns = [column for role in WEIGHTS if (column := self._mapping.get(role))]
        if self._is_prose:
            self._settle_prose(chosen, total)
        elif len(columns) == 2:
            self._reconcile(*columns)
        elif columns:
            column = columns[0]
            shipments = (
                self._shipments(column, differ_in_count=bool(chosen) or column.role != SOME_WEIGHT)
                if chosen in (None, "shipment")
                else []
            )
            basis = chosen or (
                self._ask_about(shipments, column) if shipments else self._basis(column, total.get(column.role))
            )
            role = "row_weight" if basis in ("row", "shipment") else "weight"
            if column.role in total:
                total[role] = total.pop(column.role)
            self._rename(column, role, basis)
            for lines in shipments if chosen else ():
                self._share_by_volume(lines)
        for line in self._lines:
            if "weight" not in line.amounts and "row_weight" in line.amounts:
                line.amounts["weight"] = self._share_of_row(line)

    def _settle_prose(self, chosen: str | None, total: dict[str, Amount]) -> None:
        """Each line says itself what its weight is for, or leaves it open."""
        each, whole, unsettled = (self._mapping.get(role) for role in WEIGHTS)
        if each and whole:
            self._reconcile(each, whole)
        if unsettled:
            weigh, rest = self._scales.weight.base, total.get(SOME_WEIGHT)
            known = sum(
                weigh(amount) * (line.pieces if "weight" in line.amounts else 1)
                for line in self._lines
                if (amount := line.amounts.get("weight") or line.amounts.get("row_weight"))
            )
            basis = chosen or self._basis(unsettled, rest and Amount(weigh(rest) - known, "kg"))
            self._rename(unsettled, "row_weight" if basis == "row" else "weight", basis)

    def _shipments(self, column: Column, *, differ_in_count: bool) -> list[list[Line]]:
        """Groups of rows of different cargo that all give one weight, which may then be the group's."""
        if column.role == "weight" or column.senses & PACKAGES:
            return []
        weighed = [line for line in self._lines if line.amounts.get(column.role, Amount(0)).value]
        keys = [
            other.index for other in self._mapping.columns if other.senses & {"party", "ref"} or other.role == "group"
        ]
        for index in [*keys, None]:
            groups: dict[Cell, list[Line]] = defaultdict(list)
            for line in weighed:
                groups["all" if index is None else line.source.at(index) or str(line.row)].append(line)
            shared = [
                lines
                for lines in groups.values()
                if len({line.weighed_with for line in lines}) > (2 if index is None else 1)
            ]
            is_repeated = all(len({line.amounts[column.role] for line in lines}) == 1 for lines in shared)
            if is_repeated and any(
                len({(*line.measures, line.pieces * differ_in_count) for line in lines}) > 1 for lines in shared
            ):
                return shared
        return []

    def _ask_about(self, shipments: list[list[Line]], column: Column) -> str:
        lines = shipments[0]
        weight = self._scales.weight.as_written(lines[0].amounts[column.role])
        labels = {"shipment": say("import_answer_rows_together"), "row": say("import_answer_each_row")}
        labels |= {"piece": say("import_answer_one_piece")} if column.role == SOME_WEIGHT else {}
        question = say("import_same_weight_ask", rows=(line.row for line in lines), column=column.title, weight=weight)
        self._findings.ask(question, "weight-per", labels)
        return "row" if column.role == "row_weight" else "piece"

    def _share_by_volume(self, lines: list[Line]) -> None:
        volumes = [math.prod(self._scales.metres(line)) * line.pieces for line in lines]
        for line, volume in zip(lines, volumes, strict=True):
            value, unit = line.amounts["row_weight"]
            line.amounts["row_weight"] = Amount(value * volume / (sum(volumes) or 1), unit)
        if len(self._findings.notes) < _MOST_NOTES:
            self._findings.warn(say("import_weight_shared", rows=(line.row for line in lines)))

    def _share_of_row(self, line: Line, role: str = "row_weight") -> Amount:
        value, unit = line.amounts[role]
        return Amount(value / (self._sharing[line.weighed_with] or 1), unit)

    def _rename(self, column: Column, role: str, basis: str) -> None:
        for line in self._lines:
            if amount := line.amounts.pop(column.role, None):
                articles = line.amounts.get("articles") if basis == "article" else None
                factor = articles.value / (line.pieces or 1) if articles else 1
                line.amounts[role] = Amount(amount.value * factor, amount.unit)
        column.role = role

    def _reconcile(self, each: Column, whole: Column) -> None:
        """A "unit weight" may be an article's. Then only the row's weight tells what a package weighs."""
        both = [line for line in self._lines if {"weight", "row_weight"} <= line.amounts.keys() and line.pieces]
        both = [line for line in both if line.amounts["row_weight"].value]
        weigh = self._scales.weight.base
        differing = [
            line
            for line in both
            if self._sharing[line.weighed_with] == line.pieces
            and not math.isclose(
                weigh(line.amounts["weight"]), weigh(self._share_of_row(line)), rel_tol=_AGREEMENT, abs_tol=0.01
            )
        ]
        if not differing:
            return
        rows = (line.row for line in differing)
        self._findings.warn(say("import_weights_disagree", rows=rows, each=each.title, whole=whole.title))
        for line in differing:
            line.amounts["weight"] = max(line.amounts["weight"], self._share_of_row(line), key=weigh)

    def _basis(self, column: Column, total: Amount | None) -> str:
        role, senses = column.role, column.heading.senses
        weighed = [line for line in self._lines if line.amounts.get(role, Amount(0)).value]
        several = [line for line in weighed if self._sharing[line.weighed_with] > 1]
        labels = {"piece": say("import_answer_one_piece"), "row": say("import_answer_whole_row")}
        filled = [line for line in weighed if line.amounts.get("articles", Amount(0)).value > line.pieces]
        if role == "weight" and filled and not column.is_chosen and not senses & {"carton", "pallet"}:
            labels = {"piece": say("import_answer_one_package"), "article": say("import_answer_one_article")}
            self._findings.ask(say("import_column_weight_ask", column=column.title), "weight-per", labels)
        if role != SOME_WEIGHT:
            return "row" if role == "row_weight" else "piece"
        if not several:
            return "piece"
        basis, why = self._evidence(column, weighed, several, total)
        if basis:
            reading = f"{basis}_by_{why}" if why else basis
            self._findings.warn(
                say("import_weight_basis_of_rows", rows=(line.row for line in several), reading=reading)
                if self._is_prose
                else say("import_weight_basis_of_column", column=column.title, reading=reading)
            )
        elif not self._findings.is_asking("length-unit"):
            line = several[0]
            weight = self._scales.weight.as_written(line.amounts[role])
            if not self._is_prose and self._shipments(column, differ_in_count=True):
                labels["shipment"] = say("import_answer_shipment")
            code = "import_line_weight_ask" if self._is_prose else "import_row_weight_ask"
            question = say(
                code, row=line.row, weight=weight, column=column.title, count=self._sharing[line.weighed_with]
            )
            self._findings.ask(question, "weight-per", labels)
        return basis or "piece"

    def _evidence(
        self, column: Column, weighed: list[Line], several: list[Line], total: Amount | None
    ) -> tuple[str | None, str]:
        """What the weight is for, and whether the "total" or the "density" shows it."""
        weigh = self._scales.weight.base
        as_piece = [weigh(line.amounts[SOME_WEIGHT]) / math.prod(self._scales.metres(line)) for line in weighed]
        as_row = [
            density / (self._sharing[line.weighed_with] or 1) for density, line in zip(as_piece, weighed, strict=True)
        ]
        piece_odd, row_odd = (
            sum(not plausibility.within(density, plausibility.POSSIBLE_DENSITY) for density in densities)
            for densities in (as_piece, as_row)
        )
        piece_sum = sum(weigh(line.amounts[SOME_WEIGHT]) * line.pieces for line in weighed)
        row_sum = sum(
            weigh(line.amounts[SOME_WEIGHT])
            for line in weighed
            if line.weighed_with <= 0 or line.weighed_with == line.row
        )
        is_row_sum = bool(total and math.isclose(weigh(total), row_sum, rel_tol=_AGREEMENT))
        if total and not is_row_sum and math.isclose(weigh(total), piece_sum, rel_tol=_AGREEMENT):
            return "piece", "total"
        if piece_odd > row_odd and (is_row_sum or 2 * (piece_odd - row_odd) >= len(several)):
            return "row", "density"
        if row_odd > piece_odd and not is_row_sum:
            return "piece", "density"
        # A packing list's gross and net weights are mostly the row's; a plain "weight" is mostly a piece's.
        is_packing_list = bool(column.senses & {"gross", "net"}) and (is_row_sum or not column.senses & PACKAGES)
        if is_row_sum and (is_packing_list or self._is_prose) and row_odd <= piece_odd:
            return "row", "total"
        is_too_dense = max(as_piece) > plausibility.USUAL_DENSITY[1] >= max(as_row)
        grows_with_count = len(weighed) > 2 and 2 * _scatter(as_row) < _scatter(as_piece)
        counts_packages = self._mapping.counts_packages and not column.senses & PACKAGES
        if self._is_prose or is_row_sum or is_packing_list or counts_packages or is_too_dense or grows_with_count:
            return None, ""
        return "piece", ""

    def report(self) -> None:
        columns = [column for column in self._mapping.columns if column.role in WEIGHTS]
        weighed_by_catalog = {line.row for line in self._lines if line.article and line.article.item.get("weight")}
        if not weighed_by_catalog and not any(line.amounts.get("weight", Amount(0)).value for line in self._lines):
            self._findings.warn(say("import_no_weights"))
        elif unweighed := [
            line.row for line in self._lines if "weight" not in line.amounts and line.row not in weighed_by_catalog
        ]:
            self._findings.warn(say("import_rows_without_weight", rows=unweighed))
        if columns and all(column.heading.is_net for column in columns):
            self._findings.warn(say("import_net_weight_column", column=columns[0].title))


def _scatter(densities: list[float]) -> float:
    return statistics.pstdev(map(math.log, densities))
