"""The signs that a display is no claim for all values of its letters. Each bars an accusation."""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from identities.formula import tree as t
from identities.source.context.meaning import key_of
from identities.source.context.surroundings import Mention, Surroundings
from identities.source.mathematics.conditions import AFTER, BEFORE
from identities.source.mathematics.equation import Equation
from identities.source.tex.lexer import spelled
from identities.source.tex.prose import FORMULA, Formula
from identities.source.tex.spellings import COMPARISONS, EQUALS


def _words(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{pattern})\b", re.IGNORECASE)


_DEFINING = _words(
    r"defin(?:e|es|ed|ing)|denot\w+|abbreviat\w+|convention\w*|stands? for|we (?:write|put|set)"
    r"|definition(?= ?:? ?\ufffc)(?<!by definition)"
)
_LETTING = re.compile(r"\b(?:let|put|set|where|with)\W*(?:and\W*)*$", re.IGNORECASE)
_IN_ITS_SENTENCE = {
    "it may be a definition": _DEFINING,
    "it may be an equation to be solved": _words(
        r"solv\w+|solutions?|roots?|^(?:find|determine)|to find|(?:for|of) (?:which|what)|whether"
        r"|exists?|for (?:some|suitable|appropriate|certain)|requir\w+|want|need|wish|equating"
        r"|(?:equation|condition|constraint|curve|system)s?(?=\W*\ufffc\ufffc)"
    ),
    "it may be a hypothesis": _words(
        r"(?:such that|satisfying|(?:that|which) satisf\w+|suppos\w+(?: that)?|assum\w+(?: that)?"
        r"|let|if|when|whenever|iff|put|set|with|where|provided(?: that)?)(?=\W*\ufffc\ufffc)"
    ),
    "its sentence does not assert it": re.compile(
        r"\b(?:not|never|cannot|no longer|unless|except|otherwise|only if|would|might|guess\w*"
        r"|either|or(?=\W*\ufffc\ufffc)|approximate\w*|roughly|asymptotic\w*|up to|large|almost"
        r"|(?:leading|main|dominant)[- ](?:term|order)|(?:lower|higher|first)[- ]order term\w*)\b"
        r"|n't|\?|\ufffc\ufffc\W*(?:or|plus|minus|times)\b",
        re.IGNORECASE,
    ),
}
_NEARBY = {
    "the text around it speaks of a mistake": _words(
        r"false|wrong\w*|incorrect\w*|mistak\w+|erroneous\w*|errors?|misprint\w*|fallac\w+|flaw\w*"
        r"|disprove|counterexamples?|contradict\w+|contrary|absurd|nonsense|impossible|tempt\w+"
        r"|naive\w*|bogus|not (?:true|hold|correct|valid|an identity)|fails?|invalid"
    ),
    "the text around it may mean other arithmetic": _words(
        r"mod|modulo|congruen\w+|characteristic(?! (?:poly|equ|root|func))|finite fields?|umbral\w*"
        r"|(?:non-?|anti-?)?commut(?!ative ring)\w+|boolean|tropical|in base|in binary|octal|nim"
        r"|concatenat\w+|symbolic\w*"
    ),
}
_OTHER_BRACKETS = {
    "S1p": re.compile("Gaussian|\ufffc ?-(?:binomial|analog)|[Ff]ibonomial"),
    "Stirling2": re.compile("[Ff]ibonomial|Lucasnomial|Lucas analog"),
}
_SOLVING = _words(r"solv\w+|solutions?|equations?|roots?|unknowns?|find|intersect\w*")
_FOR_ALL = _words(r"all|every|any|each|arbitrary|identit(?:y|ies)|identically")
_KINDS = (
    r"primes?|even|odd|large|small|divi\w+|multiples?|coprime|powers?|roots?|solutions?|squares?"
    r"|unique|constants?|probabilit\w+|matri\w+|operators?|distinct|different|consecutive"
)
_SPECIAL_BEFORE = re.compile(
    rf"\b(?:(?:{_KINDS}|elements?)(?: (?!of|and|or|in|to|for|with|by|if)\w+){{0,2}}"
    r"|denot\w+(?: \w+)* by|divides|than|equals?(?: to)?|at least|at most|exceeds?) *$",
    re.IGNORECASE,
)
_SPECIAL_AFTER = re.compile(
    rf" *(?:(?:{_KINDS}|denot\w+|stands?|equals?|exceeds?|counts?)\b"
    rf"|(?:to )?(?:be|is|are|being) (?!such that)(?:the\b|(?:[\w-]+ ){{0,3}}"
    rf"(?:{_KINDS}|elements?|less|greater"
    r"|smaller|larger|least|most|between|equal|chosen|defined|given by)\b))",
    re.IGNORECASE,
)
_SIGNS = ("+", "-", "\\cdot", "*")
_RESIDUES = re.compile(r"\\mathbb ?\{?(?:F|Z\}*(?:/|_\{?[1-9a-z]))|GF\W*\(|\\[pb]?mod\b")
_RELATING = {*EQUALS, *COMPARISONS, "|", "\\nmid", "\\in", "\\notin", "\\to", "\\gg", "\\ll"}


def marked(around: Surroundings, formula: Formula) -> str:
    """Its sentence, in which the formula itself is marked twice."""
    sentence = around.sentences[formula.sentence]
    marks = [FORMULA * (1 + (each is formula)) for each in sentence.formulas]
    pairs = zip(sentence.between, [*marks, ""], strict=True)
    return " ".join(f"{words} {mark}" for words, mark in pairs).strip()


def is_defined_there(around: Surroundings, formula: Formula) -> bool:
    """Whether its sentence says that a formula defines its left side."""
    before = marked(around, formula).partition(FORMULA * 2)[0]
    return bool(_LETTING.search(before) or _DEFINING.search(before + FORMULA))


def unasserted(around: Surroundings, formula: Formula) -> str:
    """Why the document may not mean to assert a display, if anything suggests that."""
    sentence, at = marked(around, formula), formula.sentence
    if around.sentences[at].environment.startswith(("defi", "defn", "notation", "conv")):
        return "it may be a definition"
    for reason, cue in _IN_ITS_SENTENCE.items():
        if cue.search(sentence):
            return reason
    for following in around.after(formula)[:1]:
        if (
            following.symbols
            and following.symbols[0].text in _SIGNS
            and not following.before.strip()
        ):
            return "it goes on in the next formula"
    mentions = (each for index in around.nearby(formula) for each in around.mentions(index))
    if any(_RESIDUES.search(spelled(each.formula.tokens)) for each in mentions):
        return "the text around it may mean other arithmetic"
    words = " ".join(around.sentences[index].text for index in around.nearby(formula))
    found = next((reason for reason, cue in _NEARBY.items() if cue.search(words)), "")
    before = around.sentences[at - 1].text if at else ""
    asks = re.match(r"\W*(?:solve|decide|which of|true or)\b", before, re.IGNORECASE)
    return found or "it may be an equation to be solved" * bool(asks and FORMULA not in before)


def other_brackets(around: Surroundings) -> set[str]:
    """The functions whose brackets the document may use for other numbers."""
    words = " ".join(sentence.text for sentence in around.sentences)
    return {name for name, cue in _OTHER_BRACKETS.items() if cue.search(words)}


def may_be_solved(around: Surroundings, formula: Formula) -> bool:
    return any(_SOLVING.search(around.sentences[index].text) for index in around.nearby(formula))


def is_universal(around: Surroundings, formula: Formula) -> bool:
    """Whether it is stated as an identity, or for all values."""
    words = [symbol.text for symbol in around.read(formula)[0] if symbol.font == "word"]
    return bool(_FOR_ALL.search(" ".join((*words, marked(around, formula)))))


def special_letters(around: Surroundings, formula: Formula) -> dict[frozenset[str], str]:
    """The letters of which the text says more than a range does, as in "p a prime" or "p+q = 1"."""
    found: dict[frozenset[str], str] = {}
    for index in around.nearby(formula):
        binding = index == formula.sentence or around.supposes(index)
        for each in around.mentions(index):
            if each.formula is not formula:
                for letters in _constrained(each, binding):
                    said = f"{each.place} says more of {' and '.join(sorted(letters))} than is read"
                    found.setdefault(letters, said)
    return found


def _constrained(mention: Mention, binding: bool) -> Iterator[frozenset[str]]:
    texts = [symbol.text for symbol in mention.symbols]
    if mention.subjects and not mention.after.startswith(("-", "th")):
        before, after = mention.words
        said = AFTER.match(after)
        rest = f"is {after[said.end() :]}" if said else after
        if _SPECIAL_BEFORE.search(BEFORE.sub("", before)) or _SPECIAL_AFTER.match(rest):
            yield from (each.free for each in mention.subjects if isinstance(each, t.Name))
    if not binding or mention.conditions or _RELATING.isdisjoint(texts) or not mention.letters:
        return
    if mention.reading is None:
        if texts[1:2] in (["\\in"], ["\\notin"], ["="], [":="], ["\\equiv"]):
            yield mention.letters & {texts[0]}
        elif not {"\\sum", "\\prod", "..."} & {*texts}:
            yield mention.letters
    elif not (mention.values or {"\\sum", "\\prod", "\\binom"} & {*texts}):
        nodes = (node for side in t.sides_of(mention.chains) for node in side.walk())
        if not any(isinstance(node, t.Call) and key_of(node) for node in nodes):
            yield from [mention.letters] * (not all(map(_is_identity, mention.chains)))


@lru_cache(maxsize=1024)
def _is_identity(chain: t.Chain) -> bool:
    return all(Equation(*sides).is_identity() for sides in pairwise(chain.sides))
