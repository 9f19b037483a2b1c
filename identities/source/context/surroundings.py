"""The sentences around a display, and the conditions that they put on its letters."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from identities.formula import tree as t
from identities.source.mathematics.clauses import Conditions, Reading, read_inline
from identities.source.mathematics.conditions import AFTER, BEFORE, described
from identities.source.mathematics.cursor import Dialect, is_letter
from identities.source.tex.lexer import Place, spelled
from identities.source.tex.prose import Formula, Sentence, Text
from identities.source.tex.rows import to_symbols
from identities.source.tex.spellings import EQUALS
from identities.source.tex.symbols import Symbol, Unreadable

_LOOK_BACK = 40  # sentences in the running text; ten times as many in a proof

_SUPPOSING = re.compile(
    r"\W*(?:\w{1,3}\W+)??(?:(?:now|also|further\w*|moreover|first|next|so|and|we|wlog|here)\W+)*"
    r"(?:let|suppose|assume|fix|take|put|set|define|write|consider|choose|throughout)\b",
    re.IGNORECASE,
)
_STANDING = re.compile(r"\b(?:let|suppos|assum|fix|case|throughout|henceforth|wlog)", re.IGNORECASE)
_TRAILING = re.compile(
    r"[ ,(]*(?:(?:which|is|are|holds?|valid|true) )*(?:for|when|whenever|if|provided|where|with)\b"
)
_FILLER = re.compile(
    r"(?:[ ,()]|\b(?:for|all|every|each|any|and|such|that|with|where|satisfying|is|are|an?|if"
    r"|when|whenever|provided|which|holds?|valid|true)\b)*"
)
_TURN = re.compile(
    r"\b(?:otherwise|else|but|while|whereas|in general)\b|;(?! ?(?:then|hence|\ufffc))"
)
_NATURALS = re.compile(r"\\mathbb\{?N\}*:?=?\\\{0,1,")
_COMMON_WORDS = {"the", "of", "and", "we", "is", "for", "let", "then", "if", "that", "to", "be"}
_JOINING = re.compile(r" ?,? ?(?:and )?")
_SETTING = re.compile(
    r"\b(?:let|put|set|tak|defin|writ|substitut|with|where|for|when|if|at|and)\w* ?,? ?$",
    re.IGNORECASE,
)
_LEADING_UP = re.compile(
    r"(?:[ ,.:]|\b(?:then|we|have|get|obtain|find|see|that|this|gives|yields|becomes|and|so)\b)*",
    re.IGNORECASE,
)


@dataclass(frozen=True, eq=False)
class Mention:
    """An inline formula with the words on either side, and what the three say of its letters.

    `reading` is None if it cannot be read.
    """

    formula: Formula
    before: str
    after: str
    symbols: list[Symbol]
    reading: Reading | None
    conditions: Conditions = ()
    words: tuple[str, str] = ("", "")  # before and after the list of formulas that it is in

    @property
    def place(self) -> Place:
        return self.formula.place

    @cached_property
    def letters(self) -> frozenset[str]:
        return frozenset(s.text for s in self.symbols if is_letter(s.text) and not s.font)

    @property
    def chains(self) -> tuple[t.Chain, ...]:
        return self.reading.chains if self.reading else ()

    @cached_property
    def subjects(self) -> list[t.Node]:
        """The letters that words such as "positive integers" would describe."""
        if not self.reading or any(chain.relations for chain in self.chains):
            return []
        sides = t.sides_of((*self.chains, *self.reading.conditions))
        if len(sides) == 1 and not any(isinstance(node, t.Call) for node in sides[0].walk()):
            return sides
        return [side for side in dict.fromkeys(sides) if isinstance(side, t.Name)]

    @cached_property
    def values(self) -> list[t.Definition]:
        """Its `q = a/d`."""
        found = []
        for chain in (*self.chains, *(self.reading.conditions if self.reading else ())):
            head, body = chain.sides[0], chain.sides[-1]
            if chain.relations == ("=:",):
                head, body = body, head
            equal = chain.relations and set(chain.relations) <= {"=", ":=", "=:"}
            if equal and isinstance(head, t.Name) and head.name not in body.free:
                found.append(t.Definition(head.name, (), 0, body))
        return found

    @property
    def is_statement(self) -> bool:
        """Whether it is an equation that may have a range of its own."""
        equal = any(symbol.text in EQUALS for symbol in self.symbols)
        return bool(self.formula.equations) or (equal and not (self.conditions or self.values))

    @property
    def defines(self) -> bool:
        return any(symbol.text in (":=", "=:") for symbol in self.symbols)


class Surroundings:
    def __init__(self, text: Text, paper: bool) -> None:
        self.text, self.sentences, self.dialect = text, text.sentences, Dialect(paper)
        self._mentions: dict[int, list[Mention]] = {}
        self._read: dict[tuple[str, ...], tuple[list[Symbol], Reading | None]] = {}

    @cached_property
    def is_english(self) -> bool:
        """If it is not, any word beside a letter may be a condition on it."""
        words = [
            word for each in self.sentences for word in re.findall(r"\w\w+", each.text.lower())
        ]
        return 20 * sum(word in _COMMON_WORDS for word in words) >= len(words)

    def read(self, formula: Formula) -> tuple[list[Symbol], Reading | None]:
        key = tuple(token.text for token in formula.tokens)
        if key not in self._read:
            symbols, reading = [], None
            try:
                symbols = to_symbols(formula.tokens)
                reading = read_inline(symbols, self.dialect) if symbols else None
            except Unreadable:
                pass
            self._read[key] = symbols, reading
        return self._read[key]

    def mentions(self, index: int) -> list[Mention]:
        """One for each formula of a sentence, the displays too."""
        if index not in self._mentions:
            sentence = self.sentences[index]
            around = zip(sentence.formulas, pairwise(sentence.between), strict=True)
            bare = [Mention(formula, *words, *self.read(formula)) for formula, words in around]
            self._mentions[index] = [_with_conditions(bare, at) for at in range(len(bare))]
        return self._mentions[index]

    def mention(self, formula: Formula) -> Mention:
        return self.mentions(formula.sentence)[self.position(formula)]

    def position(self, formula: Formula) -> int:
        return self.sentences[formula.sentence].formulas.index(formula)

    def after(self, formula: Formula) -> list[Mention]:
        """The rest of its sentence."""
        return self.mentions(formula.sentence)[self.position(formula) + 1 :]

    def trailing_range(self, formula: Formula) -> Conditions:
        found = _trailing(self.mentions(formula.sentence), self.position(formula))
        return tuple(c for each in found for c in each.conditions if not fixes_letter(c))

    def own(self, formula: Formula) -> list[Mention]:
        """What a formula is stated under: its own sentence, and the "Let ..." that lead to it."""
        mentions, at = self.mentions(formula.sentence), self.position(formula)
        displays = [i for i in range(at) if mentions[i].formula.equations]
        start = displays[-1] + 1 if displays else 0
        statements = (i for i in range(at) if mentions[i].is_statement)
        theirs = {each.formula for i in statements for each in _trailing(mentions, i)}
        chosen = [each for each in mentions[start:at] if each.formula not in theirs]
        turns = [i for i in range(start, at + 1) if _TURN.search(mentions[i].before)]
        if turns:
            return [each for each in mentions[turns[-1] : at] if each in chosen] + _trailing(
                mentions, at
            )
        near = chosen + _trailing(mentions, at)
        far = [*self.suppositions(formula.sentence), *(mentions[: displays[0]] if displays else ())]
        bounded = t.free_in(c for each in near for c in each.conditions if len(c.sides) > 1)
        fixed = bounded | {value.name for each in near for value in each.values}
        return [each for each in far if not (each.letters and each.letters <= fixed)] + near

    def suppositions(self, index: int) -> list[Mention]:
        found: list[Mention] = []
        here = self.sentences[index]
        while index:
            index -= 1
            before = self.sentences[index]
            together = before.paragraph == here.paragraph or before.block == here.block != 0
            displayed = any(formula.equations for formula in before.formulas)
            if displayed or not (together and _SUPPOSING.match(before.text)):
                break
            found[:0] = self.mentions(index)
        return found

    def range_of(self, formula: Formula) -> Conditions:
        found = (c for each in self.own(formula) for c in each.conditions if not fixes_letter(c))
        return tuple(dict.fromkeys(found))

    def values_for(self, formula: Formula) -> list[t.Definition]:
        """The values that are given to letters for this formula, as in "Put q = a/d. Then"."""
        last = self.mention(formula)
        earlier = self.sentences[formula.sentence].formulas[: self.position(formula)]
        found: dict[str, t.Definition] = {}
        for each in self.own(formula):
            leads = each.formula in earlier
            direct = _LEADING_UP.fullmatch(last.before) and _LEADING_UP.fullmatch(each.after)
            if each.defines or (_SETTING.search(each.before) and (direct or not leads)):
                found |= {value.name: value for value in each.values}
            else:
                found = {k: v for k, v in found.items() if k not in t.free_in(each.conditions)}
        return list(found.values())

    def nearby(self, formula: Formula) -> Iterator[int]:
        """The sentences that may bear on a formula, the nearest first."""
        at = formula.sentence
        here = self.sentences[at]

        def close(other: Sentence) -> bool:
            return other.paragraph == here.paragraph or other.block == here.block != 0

        yield at
        for index in range(at + 1, min(at + 3, len(self.sentences))):
            after = self.sentences[index]
            if not close(after) or any(each.equations for each in after.formulas):
                break
            yield index
        for index in range(at - 1, max(at - 10 * _LOOK_BACK, -1), -1):
            other = self.sentences[index]
            within = index >= at - _LOOK_BACK and other.section == here.section
            if not (within or close(other)):
                break
            if (
                close(other)
                or index == at - 1
                or (not other.block and _STANDING.search(other.text))
            ):
                yield index

    def values_nearby(self, formula: Formula) -> Iterator[tuple[Place, t.Definition]]:
        """Those in its paragraph or in a supposition, which may or may not be meant for it."""
        paragraph = self.sentences[formula.sentence].paragraph
        for index in self.nearby(formula):
            if self.sentences[index].paragraph == paragraph or self.supposes(index):
                yield from ((m.place, value) for m in self.mentions(index) for value in m.values)

    def supposes(self, index: int) -> bool:
        return bool(_STANDING.search(self.sentences[index].text))

    def zero_is_natural(self) -> bool:
        """Whether the document says that N is {0, 1, 2, ...}."""
        for sentence in self.sentences:
            spelling = "".join(spelled(each.tokens[:40]) for each in sentence.formulas[:4])
            if _NATURALS.search(re.sub(r"\\(?:left|,)|\s", "", spelling)):
                return True
        return False


def fixes_letter(condition: t.Chain) -> bool:
    return condition.relations == ("=",) and isinstance(condition.sides[0], t.Name)


def _trailing(mentions: list[Mention], at: int) -> list[Mention]:
    """Those of the "for all n > 0" that follows a formula."""
    found: list[Mention] = []
    if _TRAILING.match(mentions[at].after):
        for each in mentions[at + 1 :]:
            said = AFTER.match(each.before) if found else None
            words = BEFORE.sub("", each.before[said.end() if said else 0 :])
            stops = found and re.search(r"and (?:for|when|if)\b", words) and "," in words
            if each.formula.equations or stops or not _FILLER.fullmatch(words):
                break
            if each.reading and (each.is_statement or not (each.conditions or each.letters)):
                break
            found.append(each)
    return found


def _with_conditions(mentions: list[Mention], at: int) -> Mention:
    """In "positive integers m and n", the words before one formula describe the next one too."""
    mention, first, last = mentions[at], at, at
    if not mention.reading or mention.formula.equations:
        return mention
    while first and _JOINING.fullmatch(mentions[first].before) and mentions[first - 1].subjects:
        first -= 1
    while last + 1 < len(mentions) and _JOINING.fullmatch(mentions[last].after):
        last += 1
    before, after = BEFORE.search(mentions[first].before), AFTER.match(mentions[last].after)
    if first < at and not (before and before[0].strip().endswith("s")):
        before = None
    if last > at and not (after and re.search(r"\b(?:are|be)\b|s\b", after[0].removeprefix(" is"))):
        after = None
    words = " ".join(found[0] for found in (before, after) if found)
    stated = any(chain.relations for chain in mention.chains)
    found = [] if stated else list(mention.reading.conditions)
    found += (each for subject in mention.subjects for each in described(words, subject))
    return replace(
        mention, conditions=tuple(found), words=(mentions[first].before, mentions[last].after)
    )
