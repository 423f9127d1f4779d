"""Reads rules from words.

A ban needs only a negation that reaches its verb, also over a list: "do not drop, stack or tip". A permission needs
every word of its phrase to be known, and no condition beside it. Anything else is a doubt, with the stricter rule.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache, reduce
from itertools import islice

from loads.importing.handling.phrases import COUNTED, TOPICS, Limit, Phrase, limit_in, phrases_of
from loads.importing.handling.rules import STRICT, Rules, conflict, stricter
from loads.importing.vocabulary import Term, may_have_senses, spellings

_TELLING = TOPICS | {"layers", "place", "load"}
# Topics that a negation bans, and the rule of each. The others are rules as they stand.
_BANNED = {"stack": "no_top", "tilt": "may_tilt", "turn": "may_turn"}
_DEMANDED: dict[str, Rules] = {
    "upright": {"may_tilt": False},
    "floor": {"floor_only": True},
    "fragile": {"fragile": True},
    "ownkind": {"own_kind_only": True},
} | {means: {"handling": means} for means in ("hand", "forklift", "crane")}
_GRAMMAR = frozenset(
    {"not", "permit", "filler", "be", "all", "rest", "pronoun", "only", "max", "layers", "times", "load", "each"}
)
UNDERSTOOD = TOPICS | COUNTED | _GRAMMAR | {"article", "remarks", "weight", "index", "vehicle"}
_ABOVE = {"double": 1, "triple": 2}
_DEMANDING = frozenset({"not", "max", "except", "caution"})
# A phrase with one of these says something of the loading, even where each of its words is known.
_UNSETTLED = _DEMANDING | TOPICS | {"only", "place", "on"}
_CONDITIONS = frozenset({"condition", "except", "only"})


@dataclass(frozen=True)
class Clause:
    """The rules of one phrase. `span` is the text that says them, without a name that shares the phrase."""

    phrase: Phrase
    rules: Rules
    span: tuple[int, int]
    is_doubtful: bool = False


@dataclass(frozen=True)
class Wording:
    phrases: tuple[Phrase, ...] = ()
    clauses: tuple[Clause, ...] = ()

    @property
    def rules(self) -> Rules:
        return reduce(stricter, (clause.rules for clause in self.clauses), {})

    @property
    def is_doubtful(self) -> bool:
        return any(clause.is_doubtful or conflict(clause.rules, self.rules) for clause in self.clauses)

    @property
    def spans(self) -> list[tuple[int, int]]:
        """Of the clauses, and of the phrases that only go with them, as "do not drop" and "if empty" do."""
        ruling = {clause.phrase for clause in self.clauses}
        return [clause.span for clause in self.clauses] + [
            phrase.span
            for phrase in self.phrases
            if self.clauses and phrase not in ruling and phrase.senses & (_CONDITIONS | {"not", "mishap", "permit"})
        ]


NO_WORDING = Wording()


def may_give_rules(text: str) -> bool:
    return may_have_senses(text, _TELLING)


@lru_cache(maxsize=1024)
def wording_of(text: str, *, is_name: bool = False) -> Wording:
    """In a name, such as "Stackable chairs" or "Crane boom", only bans and phrases without other words count."""
    return _Reader(text, is_name, lambda _: False).read() if may_give_rules(text) else NO_WORDING


@lru_cache(maxsize=1024)
def unread_phrases(text: str) -> list[Phrase]:
    """Those that give no rule, and have words that might. Perils that no plan can avert, such as frost, are known."""
    read = wording_of(text).spans
    return [
        phrase
        for phrase in phrases_of(text)
        if not any(start < phrase.span[1] and phrase.span[0] < end for start, end in read)
        and "mishap" not in phrase.senses
        and (
            phrase.senses & _UNSETTLED
            or any(not term.is_known and (term.text[1:] or not term.text.isascii()) for term in phrase.terms)
        )
    ]


def makes_unknown_demand(text: str) -> bool:
    """Whether such a phrase forbids something, sets a limit, or calls for care."""
    phrases = unread_phrases(text) if may_have_senses(text, _DEMANDING | TOPICS) else []
    return any(
        phrase.senses & _DEMANDING
        or (
            phrase.senses & TOPICS
            and any(text[term.start : term.end].lower() in spellings("must") for term in phrase.terms)
        )
        for phrase in phrases
        if not phrase.senses & {"vehicle", "figure"}
    )


def wording_about(text: str, is_subject: Callable[[Term], bool]) -> Wording:
    """For a sentence about some of the cargo. Its exceptions are left to the caller where they name a subject."""
    return _Reader(text, False, is_subject).read() if may_give_rules(text) else NO_WORDING


def _has_count(phrase: Phrase) -> bool:
    return "figure" in phrase.senses and bool(phrase.senses & (COUNTED | {"times", "stop"}))


class _Reader:
    def __init__(self, text: str, is_name: bool, is_subject: Callable[[Term], bool]) -> None:
        self._text, self._is_name, self._is_subject = text, is_name, is_subject
        self._phrases = phrases_of(text)
        self._speaks_of_stacking = any("stack" in phrase.senses for phrase in self._phrases)

    def read(self) -> Wording:
        clauses = (self._clause(at) for at in range(len(self._phrases)))
        return Wording(tuple(self._phrases), tuple(filter(None, clauses)))

    def _clause(self, at: int) -> Clause | None:
        phrase = self._phrases[at]
        limit = self._limit(phrase)
        readings = [
            reading for term in phrase.terms if term.senses & TOPICS and (reading := self._reading(at, term, limit))
        ]
        if limit:
            readings.append((limit.rules, limit.is_sure and not self._strangers(phrase, limit)))
        if not readings:
            return None
        rules: Rules = reduce(stricter, (rules for rules, _ in readings))
        is_doubtful = not all(is_sure and not conflict(own, rules) for own, is_sure in readings)
        # Words that are not understood belong to the rule, and not to the name.
        is_all_rule = is_doubtful and not self._is_name and ("figure" not in phrase.senses or phrase.link != "start")
        return Clause(
            phrase,
            rules,
            phrase.span if is_all_rule and not _has_count(phrase) else self._span(phrase, limit),
            is_doubtful,
        )

    def _limit(self, phrase: Phrase) -> Limit | None:
        if "figure" not in phrase.senses or (self._is_name and not phrase.senses & {"max", "stack"}):
            return None
        limit = limit_in(phrase, speaks_of_stacking=self._speaks_of_stacking)
        return None if limit and self._is_name and not limit.is_sure and "max" not in phrase.senses else limit

    def _strangers(self, phrase: Phrase, limit: Limit | None = None) -> list[Term]:
        """The words that are not understood. A figure is understood as a limit, or as a count of packages."""
        counts = {
            figure
            for one, other in zip(phrase.terms, phrase.terms[1:], strict=False)
            for figure, word in ((one, other), (other, one))
            if "figure" in figure.senses
            and word.senses & ({"count", "numbered", "number"} if word is one else COUNTED | {"times"})
        }
        counts.update(term for term in phrase.terms if self._is_name and "figure" in term.senses)
        known = counts.union(limit.terms if limit else ())
        return [
            term for term in phrase.terms if not (term.senses & UNDERSTOOD or term in known or self._is_subject(term))
        ]

    def _reading(self, at: int, term: Term, limit: Limit | None) -> tuple[Rules, bool] | None:
        """The rules that one word of a topic gives, and whether they are sure."""
        topic = min(term.senses & TOPICS)
        if topic in _BANNED:
            return self._ban_or_permission(at, term, _BANNED[topic], limit)
        phrase = self._phrases[at]
        is_clear = not self._strangers(phrase, limit)
        is_means = "handling" in _DEMANDED[topic]
        if not is_clear and ("weak" in term.senses or (self._is_name and topic != "fragile")):
            return None
        if self._negations(phrase, term) or (is_means and self._mood(at, term) == "not"):
            is_plain = (
                is_clear and topic == "fragile" and sum(bool(other.senses & TOPICS) for other in phrase.terms) == 1
            )
            if is_plain and len(phrase.negations) == 1:
                return {"fragile": False}, True
            return ({} if is_means or topic == "floor" else _DEMANDED[topic]), False
        if (
            is_means
            and self._is_name
            and at == 0
            and phrase.terms[-1].senses & TOPICS
            and "filler" not in phrase.senses
        ):
            return None  # The cargo is a forklift or a crane.
        if is_means and not is_clear:
            return {}, False
        return _DEMANDED[topic], is_clear or not self._is_name

    def _ban_or_permission(self, at: int, term: Term, rule: str, limit: Limit | None) -> tuple[Rules, bool] | None:
        phrase, ban = self._phrases[at], {rule: STRICT[rule]}
        strangers, negations = self._strangers(phrase, limit), self._negations(phrase, term)
        mood = self._mood(at, term)
        if rule == "may_turn" and "weak" in term.senses and "tilt" in phrase.senses:
            return None  # To be "turned on its side" is to be tilted.
        if rule == "no_top" and "ownkind" in phrase.senses and not negations:
            return {}, not strangers
        if "above" in term.senses and self._text[phrase.span[1] :] == "?" and any(map(self._strangers, self._phrases)):
            return None  # It asks whether more cargo can go on the truck.
        objects = [word for word in phrase.terms if word.start > term.start and "filler" not in word.senses]
        if "on" in term.senses and (self._is_name or (objects and objects[0] in strangers)):
            # "Do not load on Friday" is none of ours, but "put nothing on the glass" may be.
            has_article = "filler" in phrase.terms[phrase.terms.index(term) + 1].senses if objects else False
            is_name = self._is_name or (self._text[objects[0].start].isupper() and not has_article)
            return None if is_name else (ban, False)
        if limit and rule == "no_top" and ("max" in phrase.senses or not (negations or mood == "not")):
            is_plain = not self._is_conditional(at, limit) and not any("condition" in word.senses for word in strangers)
            return ({rule: False}, True) if is_plain and "not" not in term.senses else (ban, False)
        if negations or mood == "not":
            is_sure = len(negations) < 2 and not limit and not self._is_conditional(at, limit, of_ban=True)
            is_sure &= bool(negations) or not (term.senses & {"able"} and phrase.link == "comma")
            start, end = (
                min([term, *negations], key=lambda word: word.start),
                max([term, *negations], key=lambda word: word.end),
            )
            is_sure &= not any(
                (self._is_name and 0 <= word.start - end.end <= 1)
                or word.senses & {"figure", "caution"}
                or start.start < word.start < end.end
                for word in strangers
                if "mishap" not in word.senses
            )
            if "weak" in term.senses and strangers and (self._is_name or not negations):
                return None if self._is_name else (ban, False)
            return (ban | {"floor_only": True}, False) if "onto" in term.senses else (ban, is_sure)
        is_limited = "max" in phrase.senses and "double" in term.senses
        is_permitted = mood == "permit" or is_limited or not term.senses & {"verb", "above", "top"}
        if is_permitted and not strangers and not self._is_conditional(at, limit):
            # "Can anything go on top" asks about stacking, and "can go on top" does not.
            bears = "mutual" in term.senses or any(word.senses & {"all", "rest"} for word in phrase.terms[1:])
            if ("above" in phrase.senses and not term.senses & {"able", "verb"} and not bears) or (
                rule != "no_top" and "above" in phrase.senses
            ):
                return {}, True
            layers = [count for sense, count in _ABOVE.items() if sense in term.senses]
            return {rule: not STRICT[rule]} | ({"max_layers_above": layers[0]} if layers else {}), True
        is_everyday = ("weak" in term.senses or rule == "may_turn") and (strangers or "above" in term.senses)
        is_in_name = self._is_name and "condition" not in phrase.senses and (at == 0 or "top" in term.senses)
        if is_everyday or is_in_name:
            return None
        return ban, False

    def _negations(self, phrase: Phrase, term: Term) -> list[Term]:
        """Those of its own phrase that reach the word: from before it, or from behind if they end the phrase."""
        topics = [other for other in phrase.terms if other.senses & (TOPICS | {"mishap"}) and other is not term]
        found = [term] if "not" in term.senses else []
        before = [word for word in phrase.negations if word.start < term.start]
        near = [word for word in before if not any(word.start < other.start < term.start for other in topics)]
        found += near or before[-1:] * (min(term.senses & TOPICS) in _BANNED and not found)
        for word in phrase.negations:
            later = next((other for other in topics if other.start > word.start), None)
            # In "fragile do not stack" it belongs to the verb. In "stackable no fragile yes" it may be either's.
            if word.start > term.start and (not later or "forbidden" in word.senses or word.text in spellings("no")):
                is_claimed = later and "forbidden" not in word.senses and later.senses & {"verb", "mishap"}
                found += [] if is_claimed else [word]
        return found

    def _mood(self, at: int, term: Term) -> str:
        """Says "not" or "permit", as the word's own phrase or the list that it stands in has it; else nothing."""
        moods = {"permit"} & self._phrases[at].senses
        for step in (-1, 1):
            for other, _ in self._neighbours(at, step):
                mood = self._spread_mood(other, step)
                moods |= {mood} if mood != "not" or self._is_reached(at, term, other, step) else set()
                if mood or other.negations or "permit" in other.senses:
                    break
        return "not" if "not" in moods else "permit" if "permit" in moods else ""

    def _is_reached(self, at: int, term: Term, negated: Phrase, step: int) -> bool:
        """Whether another phrase's negation holds for the word. In "do not tilt, stackable" it does not."""
        phrase = self._phrases[at]
        links = [link for way in (step, -step) for _, link in islice(self._neighbours(at, way), 4)]
        if "permit" in phrase.senses or ("be" in phrase.senses and "able" in term.senses):
            return links[0] == "or"
        is_alike = "able" not in term.senses or "able" in negated.senses or not negated.senses & (TOPICS | {"mishap"})
        return is_alike or "or" in links or "and" in links[1:]

    def _neighbours(self, at: int, step: int) -> Iterator[tuple[Phrase, str]]:
        """The phrases of the same list, going one way, each with the link that leads to it."""
        while 0 <= at + step < len(self._phrases):
            link = self._phrases[max(at, at + step)].link
            if link in ("start", "but"):
                return
            at += step
            yield self._phrases[at], link

    @staticmethod
    def _spread_mood(phrase: Phrase, step: int) -> str:
        """A word that leads its phrase reaches the phrases after it, and one that ends it those before."""
        first = next((term for term in phrase.terms if term.senses & (TOPICS | {"mishap"})), None)
        if step < 0 and first and first.senses >= {"not"}:
            return "not"
        for mood in ("not", "permit"):
            for word in (word for word in phrase.terms if mood in word.senses and not word.senses & TOPICS):
                leads = word.start < first.start if first else True
                trails = (
                    word.start > first.start
                    if first
                    else word is not phrase.terms[0] or word is phrase.terms[-1] or "forbidden" in word.senses
                )
                is_used_up = any(term.senses & TOPICS and term.start > word.start for term in phrase.terms)
                if leads if step < 0 else trails and not is_used_up:
                    return mood
        return ""

    def _is_conditional(self, at: int, limit: Limit | None, *, of_ban: bool = False) -> bool:
        """Whether a condition, an exception or a question mark hangs on the phrase, or on one beside it."""
        phrase = self._phrases[at]
        conditions = _CONDITIONS - {"only"} if limit or of_ban else _CONDITIONS
        if self._text[phrase.span[1] :].lstrip(" ").startswith("?"):
            return True
        beside = [phrase]
        for other, _ in self._neighbours(at, -1):
            if other.senses & TOPICS:
                break
            beside.append(other)
        for other in self._phrases[at + 1 :]:
            if other.senses & TOPICS or self._limit(other):
                break
            is_denial = other.negations and (other.link == "but" or not self._strangers(other))
            is_bound = "max" in other.senses and other.link != "start"
            if not of_ban and (is_denial or is_bound) and not any(map(self._is_subject, other.terms)):
                return True
            beside.append(other)
        names_subject = any(
            self._is_subject(term) and not term.senses & _CONDITIONS for other in beside for term in other.terms
        )
        return any(other.senses & ({"condition"} if names_subject else conditions) for other in beside)

    def _span(self, phrase: Phrase, limit: Limit | None) -> tuple[int, int]:
        """From the rule's first word, with the grammar before it, to its last; in a remark, to the phrase's end."""
        terms, own = phrase.terms, limit.terms if limit else ()
        places = [at for at, term in enumerate(terms) if term.senses & (TOPICS | {"not"}) or term in own]
        first, last = places[0], places[-1]
        while first and terms[first - 1].senses & (_GRAMMAR | _CONDITIONS) - {"each", "times"}:
            first -= 1
        while last + 1 < len(terms) and (terms[last + 1].senses & _GRAMMAR or not self._is_name):
            if any(term.senses & {"count", "piece", "stop"} for term in terms[last + 1 : last + 3]):
                break
            last += 1
        return terms[first].start, terms[last].end
