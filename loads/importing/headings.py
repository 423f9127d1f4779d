"""What a column's heading says."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from engine.format.cargo import ITEM, ORDER_FIELDS
from loads.importing.figures import MEASURE_SENSES, TIMES, plain
from loads.importing.handling.cells import TICKS
from loads.importing.handling.wording import UNDERSTOOD, wording_of
from loads.importing.messages import Message
from loads.importing.roles import BULK_WEIGHT, SOME_WEIGHT
from loads.importing.units import SIZES
from loads.importing.vocabulary import Term, abbreviation, cell_meaning, is_plural, spellings, terms_of

PACKAGES = frozenset({"carton", "pallet"})
_ONE_OF_SEVERAL = PACKAGES | {"piece", "unit", "article"}
# Senses of running text, which make a word of a heading no better known.
_OF_PROSE = frozenset({"opening", "vague", "correction", "dozen", "half", "pair", "same", "then", "more"})
_NO_SENSE = frozenset({"filler", "loose", "euro"})
_LETTER = r"[^\W\d_]{1,2}"
_THREE_LETTERS = re.compile(rf"\b({_LETTER}) ?[{TIMES}/] ?({_LETTER}) ?[{TIMES}/] ?({_LETTER})\b", re.IGNORECASE)

# The first entry whose senses a heading has gives its role.
_RULES = (
    ("apart", "apart"),
    ("ownkind", "own_kind_only"),
    ("layers above", "max_layers_above"),
    ("layers max", "max_layers"),
    ("layers stack", "max_layers"),
    ("load max", "max_load"),
    ("load stack", "max_load"),
    ("load above", "max_load"),
    ("weight above", "max_load"),
    ("weight stack", "max_load"),
    ("stack height", ""),
    ("nesting height", ""),
    ("stack max", "max_layers"),
    ("weight max", ""),
    ("forced rotation", "forced_rotation"),
    ("forced turn", "forced_rotation"),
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
    ("forklift", "by_forklift"),
    ("crane", "by_crane"),
)
RULE_SENSES = frozenset(sense for needed, _ in _RULES for sense in needed.split()) - {"weight", "height", "max", "not"}
_ROLE_OF_RULE = {(rule, makes_true): role for role, (rule, makes_true) in TICKS.items()}
_NEGATED = frozenset({"stack", "tilt", "turn"})
# Beside a rule's own words, these change nothing of what it says.
_HARMLESS = _ONE_OF_SEVERAL | {"each", "number", "forbidden", "remarks", "count", "gross"}
_OF_LIMITS = frozenset({"layers", "max", "stack", "above", "load", "weight"})
# These words mean a rule only where they stand alone: a "product group" need not travel together.
_ALONE = {"floor": "floor_only"} | {
    sense: sense
    for sense in ("gap", "nesting", "priority", "stop", "group", "class", "hazard_class", "un_number", "color")
}
# Only in the workbook's own words: a supplier's "Min. quantity" or "Pieces per set" says nothing of what to load.
_ORDER_HEADINGS = {ITEM[name].heading.casefold(): name for name in ORDER_FIELDS}


@dataclass(frozen=True)
class Heading:
    """`tiers` are the texts of the header's rows, top first. One that the importer made up has a `label` to show."""

    tiers: tuple[str, ...] = ()
    label: Message | None = None

    @cached_property
    def text(self) -> str:
        return " ".join(dict.fromkeys(self.tiers))

    @cached_property
    def _terms(self) -> list[list[Term]]:
        if self._order_role:
            return [[] for _ in self.tiers]
        return [_terms(tier) for tier in self.tiers]

    @cached_property
    def _order_role(self) -> str:
        return _ORDER_HEADINGS.get(self.text.casefold(), "")

    @cached_property
    def senses(self) -> frozenset[str]:
        return frozenset(sense for tier in self._terms for term in tier for sense in term.senses) - _NO_SENSE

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
        return min((sum(map(_is_strange, tier)) for tier in self._terms), default=0)

    @cached_property
    def is_whole(self) -> bool:
        """Whether its role accounts for all of its words. "Stackability code" is not "Stackable"."""
        if (
            self._worded_role
            and self._worded_role[0] == self.role
            and (self._worded_role[1] or not self.senses & {"floor"})
        ):
            return self._worded_role[1]
        needed = next((set(needed.split()) for needed, _ in _RULES if self.senses.issuperset(needed.split())), None)
        is_known = any(all(term.text.isdecimal() or not _is_strange(term) for term in tier) for tier in self._terms)
        if not is_known or not needed:
            return is_known or not self.tiers
        terms = [term for tier in self._terms for term in tier]
        negations, verbs = (sum(bool(term.senses & senses) for term in terms) for senses in ({"not"}, _NEGATED))
        explained = needed | _HARMLESS | (_OF_LIMITS if self.role.startswith("max_") else set())
        return self.senses <= explained | ({"rotation"} if "turn" in needed else set()) and not 0 < negations < verbs

    @property
    def is_known(self) -> bool:
        return bool(self.senses or self.units or self._order_role)

    @property
    def is_foreign(self) -> bool:
        return any(not term.is_english for tier in self._terms for term in tier)

    @property
    def starts_with_number(self) -> bool:
        """Whether it reads "No. of cartons" and not "Carton no."."""
        things = PACKAGES | {"piece", "article"}
        order = [term.senses for tier in self._terms for term in tier if term.senses & (things | {"number"})]
        return not order[0] & things

    @property
    def is_net(self) -> bool:
        return "net" in self.senses and "gross" not in self.senses

    def unit(self, kind: str) -> str | None:
        return next((unit for unit in self.units if unit in SIZES[kind]), None)

    @cached_property
    def role(self) -> str:
        """What the words suggest, which the cells have yet to bear out."""
        if self._order_role:
            return self._order_role
        senses = self.senses
        if "other" in senses or senses >= {"volume", "weight"}:
            return ""
        if self._worded_role and self._worded_role[1] and not self.units and not senses & {"weight", "max", "count"}:
            return self._worded_role[0]
        if senses >= {"stack", "height", "max"} and self.unit("length"):
            return "max_stack_height"
        if senses >= {"stack", "height"} and senses & (_ONE_OF_SEVERAL | {"layers"}) and "max" in senses:
            return "max_layers"
        if "stack" in senses and (self.unit("weight") or self.unit("length")):
            return "max_load" if self.unit("weight") else ""
        for needed, role in _RULES:
            if senses.issuperset(needed.split()):
                return role
        if (
            len(alone := senses - {"number", "id", "code", "name"}) == 1
            and min(alone) in _ALONE
            and not self.strange_words
        ):
            return _ALONE[min(alone)]
        return self._figure_role() or self._count_role() or self._text_role() or self._doubtful_role()

    @cached_property
    def _worded_role(self) -> tuple[str, bool] | None:
        """Of a heading that reads as a remark, as "Must not be tilted" does: its role, and whether that is sure."""
        wording = wording_of(self.text.rstrip("?"))
        roles = [_ROLE_OF_RULE.get(rule) for rule in wording.rules.items()]
        if len(wording.clauses) != 1 or len(roles) != 1 or not roles[0]:
            return None
        is_known = all(term.senses & UNDERSTOOD for phrase in wording.phrases for term in phrase.terms)
        is_sure = is_known and not wording.is_doubtful and len(wording.phrases) == 1
        return (roles[0], is_sure) if is_sure or not self.senses & (RULE_SENSES - {"above", "load"}) else None

    def _doubtful_role(self) -> str:
        return self._worded_role[0] if self._worded_role else ""

    def _figure_role(self) -> str:
        senses = self.senses
        is_only_unit = not senses - _ONE_OF_SEVERAL - {"total", "each", "gross", "net", "round"}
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
        is_abbreviated = self.tiers and abbreviation("among_measures", self.tiers[-1].split()[0].lower())
        if is_abbreviated and self.units[1:] in ([], ["mm"], ["cm"], ["m"]):
            return "depth" if not senses else ""
        return self._weight_role() if is_only_unit and self.unit("weight") else ""

    def _weight_role(self) -> str:
        if "total" in self.senses or (self.senses & {"party", "ref", "serial"} and not self.senses & _ONE_OF_SEVERAL):
            return "row_weight"
        return "weight" if self.senses & {"each", "unit", "piece"} else SOME_WEIGHT

    def _count_role(self) -> str:
        senses = self.senses
        if senses & {"name", "serial", "layers"} or ("ref" in senses and "count" not in senses):
            return ""
        if senses & {"max", "min"}:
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
        # "No. of items" counts them, where the French "No article" names one.
        counts_articles = senses == {"number", "article"} and not self.is_foreign and is_plural(self.text)
        if "count" in senses or (("piece" in senses or counts_articles) and not is_numbered):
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
        if self.unit("length"):
            return ""
        if "remarks" in senses:
            return "remarks"
        if "name" in senses:
            return "name"
        if "ref" in senses:
            return "ref"
        if "id" in senses or senses >= {"article", "number"} or senses == {"piece", "number"}:
            return "id"
        return "name" if senses == {"article"} else ""


def _is_strange(term: Term) -> bool:
    """A hint such as "(yes/no)" or "1/0" is none."""
    return not term.is_known and cell_meaning(term.text) not in ("yes", "no")


def _terms(text: str) -> list[Term]:
    text = _THREE_LETTERS.sub(r"\1 × \2 × \3", plain(text))
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text).replace("Ø", " diameter ").replace("⌀", " diameter ")
    text = re.sub(r'(?<=\w) ?\(?"\)?$', " inch", text)
    terms = [replace(term, senses=term.senses - _OF_PROSE) for term in terms_of(text)]
    for at, (before, term) in enumerate(pairwise(terms), 1):
        if cell_meaning(before.text) == "no" and term.senses & _NEGATED and before.end + 1 >= term.start:
            terms[at - 1] = replace(before, senses=frozenset({"not"}))
        # "Pieces in carton" are per carton, and a "quantity in cartons" counts them.
        is_inside = before.text in spellings("inside") and term.senses & PACKAGES and not is_plural(term.text)
        if is_inside and at > 1 and terms[at - 2].senses & {"piece", "count", "article"}:
            terms[at - 1] = replace(before, senses=frozenset({"each"}), unit=None)
        # A slash means "per" in "kg/ctn", but only parts two languages in "Cartons / Colis".
        said = frozenset().union(*(earlier.senses for earlier in terms[:at]))
        if "/" in text[before.end : term.start] and term.senses & _ONE_OF_SEVERAL and not term.senses & said:
            terms[at] = Term(term.text, term.start, term.end, term.senses | {"each"}, None, term.is_english)
    terms = _with_abbreviations(terms)
    if any(term.senses - {"filler"} and "weak" not in term.senses for term in terms) and not _needs_weak_words(terms):
        terms = [term for term in terms if "weak" not in term.senses]
    return terms


def _with_abbreviations(terms: list[Term]) -> list[Term]:
    """Gives the words of the `[abbreviations]` tables the senses that their neighbours call for."""

    def expanded(term: Term, place: str) -> Term:
        return replace(term, senses=senses, unit=None) if (senses := abbreviation(place, term.text)) else term

    if sum(bool(term.senses & MEASURE_SENSES) for term in terms) == 2:
        terms = [expanded(term, "among_measures") for term in terms]
    places = {
        "alone": len(terms) == 1,
        "before_any": terms[1:],
        "before_figure": terms[1:] and terms[1].senses & {"weight", "count", "volume", "carton"},
        "before_weight_unit": terms[1:] and terms[1].unit in SIZES["weight"],
    }
    for place in filter(places.__getitem__, places):
        terms[0] = expanded(terms[0], place)
    return terms


def _needs_weak_words(terms: Sequence[Term]) -> bool:
    """A weak word has other meanings too. It counts as one of three measures, or beside a package's name alone."""
    senses = [term.senses for term in terms if term.senses - {"filler"}]
    measures = sum(bool(sense & MEASURE_SENSES) for sense in senses)
    return measures == 3 or all(sense & (PACKAGES | {"weak", "article"}) for sense in senses)


def units_among(terms: Sequence[Term]) -> list[str]:
    """The units that the words declare. "In" is none in "size in cm", and "40 ft" declares nothing."""
    units = []
    for at, term in enumerate(terms):
        after = terms[at + 1] if at + 1 < len(terms) else None
        is_preposition = (
            abbreviation("before_unit", term.text)
            and after
            and (after.unit or not after.senses & (MEASURE_SENSES | {"weight"}))
        )
        if term.unit and not is_preposition and not (at and terms[at - 1].text.isdecimal()):
            units.append(term.unit)
    return units
