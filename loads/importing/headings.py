"""What a column's heading says."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from loads.importing.figures import MEASURE_SENSES, TIMES, plain
from loads.importing.roles import BULK_WEIGHT, SOME_WEIGHT
from loads.importing.units import SIZES
from loads.importing.vocabulary import Term, terms_of

PACKAGES = frozenset({"carton", "pallet"})
_ONE_OF_SEVERAL = PACKAGES | {"piece", "unit", "article"}
_LETTER = r"[^\W\d_]{1,2}"
_THREE_LETTERS = re.compile(rf"\b({_LETTER}) ?[{TIMES}/] ?({_LETTER}) ?[{TIMES}/] ?({_LETTER})\b", re.IGNORECASE)

# The first entry whose senses a heading has gives its role.
_RULES = (
    ("apart", "apart"),
    ("layers above", "max_layers_above"),
    ("layers max", "max_layers"),
    ("layers stack", "max_layers"),
    ("load max", "max_load"),
    ("load stack", "max_load"),
    ("load above", "max_load"),
    ("weight above", "max_load"),
    ("weight stack", "max_load"),
    ("stack height", ""),
    ("stack max", "max_layers"),
    ("weight max", ""),
    ("not stack", "no_top"),
    ("stack", "stackable"),
    ("not tilt", "upright"),
    ("tilt", "may_tilt"),
    ("not turn", "no_turn"),
    ("turn", "may_turn"),
    ("upright", "upright"),
    ("rotation", "rotation"),
    ("not fragile", ""),
    ("fragile", "fragile"),
    ("shape", "shape"),
)
# These words mean a rule only where they stand alone: a "product group" need not travel together.
_ALONE = {"floor": "floor_only"} | {sense: sense for sense in ("gap", "priority", "stop", "group", "class", "color")}


@dataclass(frozen=True)
class Heading:
    """`tiers` are the texts of the header's rows, top first."""

    tiers: tuple[str, ...] = ()

    @cached_property
    def text(self) -> str:
        return " ".join(dict.fromkeys(self.tiers))

    @cached_property
    def _terms(self) -> list[list[Term]]:
        return [_terms(tier) for tier in self.tiers]

    @cached_property
    def senses(self) -> frozenset[str]:
        return frozenset(sense for tier in self._terms for term in tier for sense in term.senses) - {"filler"}

    @cached_property
    def units(self) -> list[str]:
        return [unit for tier in reversed(self._terms) for unit in units_among(tier)]

    @cached_property
    def measures(self) -> list[str]:
        """In the order written. Of "Size L×W×H" over "H", the lower tier holds."""
        for tier in reversed(self._terms):
            senses = [sense for term in tier for sense in term.senses & MEASURE_SENSES]
            initials = [term for term in tier if term.senses & MEASURE_SENSES and len(term.text) == 1]
            if len(senses) == 3 and senses[0] == senses[1] and len(initials) == 3:
                return ["length", "width", "height"]  # French L × l × H
            if senses:
                return list(dict.fromkeys(senses))
        return []

    @cached_property
    def strange_words(self) -> int:
        return min((sum(not term.is_known for term in tier) for tier in self._terms), default=0)

    @property
    def is_known(self) -> bool:
        return bool(self.senses or self.units)

    @property
    def is_foreign(self) -> bool:
        return any(not term.is_english for tier in self._terms for term in tier)

    @property
    def starts_with_number(self) -> bool:
        """Whether it reads "No. of cartons" and not "Carton no."."""
        order = [term.senses for tier in self._terms for term in tier if term.senses & (PACKAGES | {"piece", "number"})]
        return not order[0] & (PACKAGES | {"piece"})

    @property
    def is_net(self) -> bool:
        return "net" in self.senses and "gross" not in self.senses

    def unit(self, kind: str) -> str | None:
        return next((unit for unit in self.units if unit in SIZES[kind]), None)

    @cached_property
    def role(self) -> str:
        """What the words suggest, which the cells have yet to bear out."""
        senses = self.senses
        if "other" in senses or senses >= {"volume", "weight"}:
            return ""
        for needed, role in _RULES:
            if senses.issuperset(needed.split()):
                return role
        if len(alone := senses - {"number", "id", "code"}) == 1 and min(alone) in _ALONE and not self.strange_words:
            return _ALONE[min(alone)]
        return self._figure_role() or self._count_role() or self._text_role()

    def _figure_role(self) -> str:
        senses = self.senses
        is_only_unit = not senses - _ONE_OF_SEVERAL - {"total", "each", "gross", "net"}
        if "weight" in senses or (senses & {"gross", "net"} and is_only_unit and not self.unit("volume")):
            return self._weight_role()
        if len(self.measures) > 1:
            return "size" if len(self.measures) == 3 else ""
        if self.measures:
            return self.measures[0]
        if "diameter" in senses:
            return "diameter"
        if self.unit("volume") or ("volume" in senses and "size" not in senses):
            return "volume"
        if "size" in senses:
            return "size"
        if self.tiers and self.tiers[-1].split()[0].lower() == "t" and self.units[1:] in ([], ["mm"], ["cm"], ["m"]):
            return "depth" if not senses else ""
        return self._weight_role() if is_only_unit and self.unit("weight") else ""

    def _weight_role(self) -> str:
        if "total" in self.senses:
            return "row_weight"
        return "weight" if self.senses & {"each", "unit", "piece"} else SOME_WEIGHT

    def _count_role(self) -> str:
        senses = self.senses
        if senses & {"name", "serial", "layers"} or ("ref" in senses and "count" not in senses):
            return ""
        if "count" in senses and self.units and not senses & PACKAGES:
            return BULK_WEIGHT if self.unit("weight") else ""
        if senses & PACKAGES:
            if "each" in senses or senses >= PACKAGES:
                return self._ratio_role()
            if "to" in senses and "from" not in senses:
                return "last_number"
            if senses & {"id", "from"} or ("number" in senses and "count" not in senses and "total" not in senses):
                return "numbers"
            return "quantity"
        is_numbered = "id" in senses or ("number" in senses and not self.starts_with_number)
        if "count" in senses or ("piece" in senses and not is_numbered):
            return "articles"
        return ""

    def _ratio_role(self) -> str:
        """Tells "pieces per carton" from "cartons per piece"."""
        order = [term.senses for tier in self._terms for term in tier if term.senses & _ONE_OF_SEVERAL]
        if "each" not in self.senses:
            return ""
        if order[0] == {"carton"} and order[-1] & {"unit", "piece", "article"} and "count" not in self.senses:
            return "packages_each"
        return "per_package" if self.senses & {"count", "piece", "article"} or self.senses >= PACKAGES else ""

    def _text_role(self) -> str:
        senses = self.senses
        if "remarks" in senses:
            return "remarks"
        if "name" in senses:
            return "name"
        if "ref" in senses:
            return "ref"
        if "id" in senses or senses >= {"article", "number"} or senses == {"piece", "number"}:
            return "id"
        return "name" if senses == {"article"} else ""


def _terms(text: str) -> list[Term]:
    text = _THREE_LETTERS.sub(r"\1 × \2 × \3", plain(text))
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text).replace("Ø", " diameter ").replace("⌀", " diameter ")
    text = re.sub(r'(?<=\w) ?\(?"\)?$', " inch", text)
    terms = list(terms_of(text))
    for at, (before, term) in enumerate(pairwise(terms), 1):
        # A slash means "per" in "kg/ctn", but only parts two languages in "Cartons / Colis".
        said = frozenset().union(*(earlier.senses for earlier in terms[:at]))
        if "/" in text[before.end : term.start] and term.senses & _ONE_OF_SEVERAL and not term.senses & said:
            terms[at] = Term(term.text, term.start, term.end, term.senses | {"each"}, None, term.is_english)
    terms = _with_abbreviations(terms)
    if any(term.senses - {"filler"} and "weak" not in term.senses for term in terms) and not _is_turkish(terms):
        terms = [term for term in terms if "weak" not in term.senses]
    return terms


def _with_abbreviations(terms: list[Term]) -> list[Term]:
    """Some mean what their neighbours make them: T is a depth in "B × H × T", and a total in "T/GW"."""
    if sum(bool(term.senses & MEASURE_SENSES) for term in terms) == 2:
        terms = [replace(term, senses=frozenset({"depth"}), unit=None) if term.text == "t" else term for term in terms]
    if terms[1:] and terms[0].text == "t" and terms[1].senses & {"weight", "count", "volume", "carton"}:
        terms[0] = replace(terms[0], senses=frozenset({"total"}), unit=None)
    if terms[1:] and terms[0].text == "w" and terms[1].unit in SIZES["weight"]:
        terms[0] = replace(terms[0], senses=frozenset({"weight"}))
    if [term.text for term in terms] == ["nos"]:
        terms = [replace(terms[0], senses=frozenset({"count"}))]
    if terms and terms[0].text == "n" and len(terms) > 1:
        terms[0] = Term("n", 0, 1, frozenset({"number"}))  # Italian "N. colli"
    return terms


def _is_turkish(terms: Sequence[Term]) -> bool:
    """In "En × Boy × Yükseklik" and "Koli En (cm)", "en" is the width."""
    senses = [term.senses for term in terms if term.senses - {"filler"}]
    measures = sum(bool(sense & MEASURE_SENSES) for sense in senses)
    return measures == 3 or all(sense & (PACKAGES | {"weak", "article"}) for sense in senses)


def units_among(terms: Sequence[Term]) -> list[str]:
    """The units that the words declare. "In" is none in "size in cm", and "40 ft" declares nothing."""
    units = []
    for at, term in enumerate(terms):
        after = terms[at + 1] if at + 1 < len(terms) else None
        is_preposition = (
            term.text == "in" and after and (after.unit or not after.senses & (MEASURE_SENSES | {"weight"}))
        )
        if term.unit and not is_preposition and not (at and terms[at - 1].text.isdecimal()):
            units.append(term.unit)
    return units
