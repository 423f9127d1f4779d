"""Settles a table's units: as stated, as its volume column shows, or as only one fits cargo."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import islice

from loads.importing import plausibility
from loads.importing.choices import Choices
from loads.importing.columns.mapping import Mapping
from loads.importing.figures import MEASURE_SENSES, Amount, plain
from loads.importing.findings import Findings
from loads.importing.headings import units_among
from loads.importing.messages import Message, say
from loads.importing.roles import WEIGHTS
from loads.importing.rows.line import Line
from loads.importing.sheet import Row
from loads.importing.units import CUBIC_METRES, IMPERIAL, KILOGRAMS, SIZES
from loads.importing.vocabulary import senses_of, terms_of

_SAMPLE = 200
_MOST_NOTES = 50
_METRIC_LENGTHS, _IMPERIAL_LENGTHS = ("mm", "cm", "m"), ("in", "ft")


@dataclass(frozen=True)
class Scale:
    """`unit` holds for figures without one, and in place of the one that the list gives wrongly."""

    kind: str
    unit: str
    wrong: str | None = None

    def unit_of(self, amount: Amount) -> str:
        return self.unit if amount.unit in (None, self.wrong) else amount.unit or self.unit

    def as_written(self, amount: Amount) -> Message:
        return say("import_amount", value=amount.value, unit=self.unit_of(amount))

    def base(self, amount: Amount) -> float:
        """In metres or kilograms."""
        value, unit = amount
        return value * SIZES[self.kind][unit if unit and unit != self.wrong else self.unit]


@dataclass(frozen=True)
class Scales:
    length: Scale
    weight: Scale

    def metres(self, line: Line) -> list[float]:
        return list(map(self.length.base, line.measures))

    def densities(self, line: Line, metres: Sequence[float] = ()) -> list[float]:
        """One for each thing that the line's weight may be for."""
        volume = math.prod(metres or self.metres(line))
        densities = []
        for role in WEIGHTS:
            if (amount := line.amounts.get(role)) and amount.value:
                density = self.weight.base(amount) / volume
                densities += [density] * (role != "row_weight") + [density / (line.pieces or 1)] * (role != "weight")
        return densities

    def fits(self, line: Line, size_test: Callable[[Sequence[float]], bool], bounds: tuple[float, float]) -> bool:
        metres = self.metres(line)
        densities = self.densities(line, metres)
        return size_test(metres) and (not densities or any(plausibility.within(d, bounds) for d in densities))

    def is_usual(self, line: Line) -> bool:
        return self.fits(line, plausibility.has_usual_size, plausibility.USUAL_DENSITY)

    def is_possible(self, line: Line) -> bool:
        return self.fits(line, plausibility.has_possible_size, plausibility.POSSIBLE_DENSITY)

    def is_credible(self, line: Line) -> bool:
        return self.fits(line, plausibility.has_credible_size, plausibility.CREDIBLE_DENSITY)

    def has_possible_density(self, line: Line) -> bool:
        return self.fits(line, bool, plausibility.POSSIBLE_DENSITY)

    def matches_volume(self, line: Line) -> bool:
        """Stated volumes are often rounded to two places, and a wrong unit is off by 16 times or more."""
        stated = line.amounts["volume"]
        ratio = stated.value * CUBIC_METRES[stated.unit or "m3"] / math.prod(self.metres(line))
        return any(0.5 < ratio / pieces < 2 for pieces in (1, line.pieces or 1))


def _share(lines: Sequence[Line], test: Callable[[Line], bool]) -> float:
    return sum(map(test, lines)) / len(lines) if lines else 0


def _commonest(amounts: Iterable[Amount]) -> str | None:
    """A unit in a few rows marks them as exceptions, and says nothing of the others."""
    units = Counter(amount.unit for amount in amounts)
    bare = units.pop(None, 0)
    return units.most_common(1)[0][0] if units.total() > bare else None


def _noted_unit(rows: Iterable[Row], kind: str) -> str | None:
    """The unit of a note such as "All sizes in cm", or of "Weight unit:" with "lb" in the next cell."""
    subjects = {"unit"} | ({"weight"} if kind == "weight" else MEASURE_SENSES | {"size"})
    found: set[str] = set()
    for row in islice(rows, _MOST_NOTES):
        texts = row.texts()
        for before, text in zip(["", *texts], texts, strict=False):
            terms = terms_of(plain(text))
            is_bare = all(term.unit or term.senses == {"filler"} for term in terms)
            is_bracketed = re.search(r"[(\[]\D{2,12}[)\]]", text) and not re.search(r"\d", text)
            is_total = "total" in senses_of(f"{before} {text}") or (is_bare and re.search(r"\d", before))
            if (is_bare or is_bracketed or senses_of(text) & subjects) and not is_total:
                found.update(unit for unit in units_among(terms) if unit in SIZES[kind] and unit not in ("g", "t"))
    return found.pop() if len(found) == 1 else None


class UnitFinder:
    def __init__(self, lines: list[Line], notes: list[Row], mapping: Mapping, choices: Choices) -> None:
        self._choices = choices
        self._is_foreign = any(column.heading.is_foreign for column in mapping.columns if column.role)
        amounts = {
            "length": [measure for line in lines for measure in line.measures],
            "weight": [line.amounts[role] for line in lines for role in WEIGHTS if role in line.amounts],
        }
        self._is_weighed = any(amount.value for amount in amounts["weight"])
        sizes = (max(line.measures, key=lambda measure: bool(measure.unit)) for line in lines)
        self._given = {"length": _commonest(sizes), "weight": _commonest(amounts["weight"])}
        self._has_bare = {kind: any(not amount.unit for amount in amounts[kind]) for kind in amounts}
        self._stated = {kind: self._given[kind] or _noted_unit(notes, kind) for kind in amounts}
        # Where only some lines give their unit, it is the others that are in doubt.
        unstated = [line for line in lines if not any(measure.unit for measure in line.measures)] or lines
        self._lines = unstated[:: len(unstated) // _SAMPLE + 1]
        self._with_volume = [line for line in self._lines if line.amounts.get("volume", Amount(0)).value > 0]

    def _scale(self, kind: str, unit: str) -> Scale:
        return Scale(kind, unit, None if self._has_bare[kind] else self._given[kind])

    def scales(self, length: str, weight: str | None = None) -> Scales:
        weight = weight or self._choices.weight_unit or self._stated["weight"] or ("lb" if length in IMPERIAL else "kg")
        return Scales(self._scale("length", length), self._scale("weight", weight))

    def settle(self, findings: Findings, *, is_trusted: bool = False) -> Scales:
        length = self._choices.length_unit or self._stated["length"]
        if length and is_trusted:
            return self.scales(length)
        if not length:
            length = self._infer_length(findings)
        elif not self._choices.length_unit:
            length = self._check_length(length, findings)
        scales = self.scales(length)
        if self._is_weighed and not self._choices.weight_unit and not findings.is_asking("length-unit"):
            self._check_weight(scales, findings)
        return scales

    def _likely_lengths(self) -> list[str]:
        weight = self._choices.weight_unit or self._stated["weight"]
        lengths = [*_METRIC_LENGTHS, *_IMPERIAL_LENGTHS]
        if weight or self._is_foreign:
            # Inches go with pounds, but centimetres may too.
            lengths = lengths if weight in IMPERIAL else list(_METRIC_LENGTHS)
        return sorted(lengths, key=lambda unit: -sum(self._shares(self.scales(unit))))

    def _shares(self, scales: Scales) -> tuple[float, float]:
        return _share(self._lines, scales.is_usual), _share(self._lines, scales.is_possible)

    def _length_by_volume(self) -> str | None:
        units = (unit for unit in (*_METRIC_LENGTHS, *_IMPERIAL_LENGTHS))
        return next((unit for unit in units if _share(self._with_volume, self.scales(unit).matches_volume) > 0.6), None)

    def _infer_length(self, findings: Findings) -> str:
        if unit := self._length_by_volume():
            findings.tell(say("import_length_by_volume", unit=unit))
            return unit
        best, *others = self._likely_lengths()
        rivals = [unit for unit in others if self._shares(self.scales(unit))[1] >= 0.5]
        if best in IMPERIAL and self._stated["weight"] in IMPERIAL:
            # Beside pounds, another unit is a rival only if it gives as usual a cargo.
            rivals = [unit for unit in rivals if self._shares(self.scales(unit))[0] >= 0.5]
        if self._shares(self.scales(best))[0] >= 0.5 and not rivals:
            findings.warn(say("import_length_assumed", unit=best))
        else:
            question = say("import_length_ask", size=self._lines[0].size)
            findings.ask(question, "length-unit", _unit_labels([best, *others]))
        return best

    def _check_length(self, stated: str, findings: Findings) -> str:
        scales, shown = self.scales(stated), self._length_by_volume()
        is_credible = _share(self._lines, scales.is_credible) > 0.5
        is_contradicted = shown not in (None, stated) and _share(self._with_volume, scales.matches_volume) < 0.4
        if shown and is_contradicted and not is_credible:
            findings.warn(say("import_length_corrected", stated=stated, unit=shown))
            return shown
        is_contradicted = is_contradicted and any(line.amounts["volume"].unit for line in self._with_volume)
        likely = [unit for unit in self._likely_lengths() if unit != stated]
        better = (
            [shown]
            if shown and is_contradicted
            else [unit for unit in likely if self._shares(self.scales(unit))[1] >= 0.5]
        )
        has_usual_size = _share(self._lines, lambda line: plausibility.has_usual_size(scales.metres(line))) > 0.5
        if is_contradicted or (not is_credible and (better or not has_usual_size) and shown != stated):
            line = self._odd_line(scales)
            weight = None if is_contradicted else _weight_of(line, scales)
            doubt = "volume" if is_contradicted else "weight" if weight else "size"
            question = say(
                "import_length_doubted", row=line.row, size=line.size, unit=stated, doubt=doubt, weight=weight
            )
            labels = _unit_labels(better or likely[:2]) | {stated: say("import_answer_unit_as_written", unit=stated)}
            findings.ask(question, "length-unit", labels)
        return stated

    def _check_weight(self, scales: Scales, findings: Findings) -> None:
        unit = scales.weight.unit
        weighed = [line for line in self._lines if scales.densities(line)]
        better = [
            other for other in KILOGRAMS if _share(weighed, self.scales(scales.length.unit, other).is_possible) >= 0.5
        ]
        better = [other for other in better if other != "short-ton"]
        if unit == "t" and scales.length.unit in IMPERIAL:
            labels = {"short-ton": say("import_answer_short_tons"), "t": say("import_answer_tonnes")}
            findings.ask(say("import_tons_ask"), "weight-unit", labels)
        elif better and unit not in better and _share(weighed, scales.is_credible) <= 0.5:
            line = self._odd_line(scales)
            weight = _weight_of(line, scales)
            code = "import_weight_doubted" if weight else "import_weight_doubted_by_size"
            question = say(code, row=line.row, size=line.size, unit=scales.length.unit, weight=weight)
            findings.ask(question, "weight-unit", _unit_labels([*better, unit]))
        elif not self._stated["weight"]:
            findings.warn(say("import_weight_assumed", unit=unit))

    def _odd_line(self, scales: Scales) -> Line:
        return next((line for line in self._lines if not scales.is_credible(line)), self._lines[0])


def _unit_labels(units: Iterable[str]) -> dict[str, Message]:
    return {unit: say("import_unit", unit=unit) for unit in units}


def _weight_of(line: Line, scales: Scales) -> Message | None:
    weights = [line.amounts[role] for role in WEIGHTS if role in line.amounts and line.amounts[role].value]
    return scales.weight.as_written(weights[0]) if weights else None
