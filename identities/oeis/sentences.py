"""From the items of a passage to its equations, each with its conditions and its heading.

Words are not understood, only known to be harmless. Any other word might limit what an equation
claims, so it leaves a doubt, and an equation with a doubt can hold but is never called false.
"""

import re
from dataclasses import dataclass, field, replace
from itertools import groupby

from identities.oeis.prose import Item, outermost, split_at

HEADINGS = ("GF", "EGF", "LGF", "DGF")
LINE = re.compile(
    r"\b(column|row|diagonal)s?(?: sequences?)? (?:(\w)(?: ?([-+]) ?([0-9]))?)(?![\w(])"
)
_CONDITIONAL = ("for", "if", "when")
_DEFINING = ("where", "with", "let", "here")
_SATISFIES = ("satisfies", "satisfy")
_CONNECTIVES = {*_CONDITIONAL, *_DEFINING, *_SATISFIES, "and", "otherwise", "else", "then"}
_HARMLESS_WORDS = """
    a all also an alternative alternatively another are as binet boas-buck boundary by case cases
    closed column columns condition conditions conjecture conjectured conjectures conjectural
    d-finite element elements empirical entries equation equations equivalently example explicit
    first five following follows form formula formulas four from general given has have hence holds
    homogeneous identity ie initial input is it linear meixner of or order p-recursive polynomial
    polynomials recurrence recurrences recursion recursive relation row second sequence sequences
    sheffer simple so special term terms that the therefore this three three-term thus to triangle
    two type values we rising powers nontrivial corresponding entry
    four-term functional differential multiplicative in variable property symmetry dobinski-type
"""
_HARMLESS = {*_HARMLESS_WORDS.split(), *_CONNECTIVES, *map(str.lower, HEADINGS)}
_OPERATORS = ("plus", "minus", "times", "divided", "over", "choose", "xor", "iff", "only")
_ASIDES = ("see", "cf", "corrected", "edited", "simplified", "proof", "proved", "from", "example")
_IN_HEADING = re.compile(r"(?:\w ?(?:[-+]|[<>]=?) ?[0-9]|\w+(?:\([\w, ]*\))?)$|\w\(n, ?\w\) ?:?=")
_MENTION = re.compile(r"[A-Za-z]\w*(?:\([a-z, ]*\))?")
_LETTERS = re.compile(r"(?<![^\W\d])[^\W\d_](?![\w(])")


@dataclass(frozen=True)
class Heading:
    """What a generating function is said to be of. `names` are the formulas among its `words`."""

    kind: str
    words: str
    names: tuple[str, ...]
    satisfies: bool

    @property
    def title(self) -> str:
        kind = {"GF": "G.f.", "EGF": "E.g.f.", "LGF": "L.g.f."}.get(self.kind, self.kind)
        return f"{kind} {self.words}".strip()


@dataclass
class Equation:
    """`perhaps` are conditions that belong to a neighbour, and may be meant for this one too."""

    text: str
    line: int
    defining: bool = False
    heading: Heading | None = None
    conditions: list[str] = field(default_factory=list)
    perhaps: list[str] = field(default_factory=list)
    otherwise: bool = False
    aside: bool = False

    @property
    def sides(self) -> list[str]:
        return split_at(r":=|=:|(?<![<>=])=(?!=)", self.text)


@dataclass
class Passage:
    """`unread` has a reason for each line with a formula that is no equation.

    `ahead` are the last conditions that stood before their equation. They may reach further.
    """

    equations: list[Equation] = field(default_factory=list)
    unread: dict[int, str] = field(default_factory=dict)
    doubt: str = ""
    ahead: list[str] = field(default_factory=list)


def letters_in(text: str) -> set[str]:
    return set(_LETTERS.findall(text))


def passage_of(items: list[Item], ahead: list[str]) -> Passage:
    passage = Passage(ahead=ahead)
    for is_stop, sentence in groupby(items, lambda item: item.text == "."):
        if not is_stop:
            _Sentence(passage, _with_lists(list(sentence))).read()
    return passage


def _with_lists(items: list[Item]) -> list[Item]:
    """Join `n, k >= 0` and `n = 1, 2, ...`, which commas have parted."""
    joined: list[Item] = []
    for item in items:
        if item.kind == "math" and [each.kind for each in joined[-2:]] == ["math", "mark"]:
            first, comma = joined[-2].text, joined[-1].text == ","
            letters = re.fullmatch(r"[a-z](, [a-z])*", first) and re.match(
                r"[a-z] ?[<>=]", item.text
            )
            listed = re.fullmatch(r"[-0-9 .]+", item.text) or re.search(r", \.\.+$", first)
            if comma and (letters or (listed and "=" not in item.text)):
                joined[-2:] = [replace(item, text=f"{first}, {item.text}")]
                continue
        joined.append(item)
    return joined


class _Sentence:
    def __init__(self, passage: Passage, items: list[Item]) -> None:
        self.passage, self.items, self.position = passage, items, 0
        self.equations: list[Equation] = []
        self.open: Equation | None = None  # the one that a condition would attach to
        self.ahead = passage.ahead  # conditions for the equations to come
        self.waiting = False  # whether no equation has taken them yet
        self.mode = ""  # the last word that began a clause
        self.heading: Heading | None = None
        self.aside = False

    def word(self, ahead: int) -> str:
        place = self.position + ahead
        return self.items[place].text.lower() if 0 <= place < len(self.items) else ""

    def doubt(self, text: str) -> None:
        if not (self.passage.doubt or self.aside):
            self.passage.doubt = f"'{text[:40]}' may limit what is claimed"

    def read(self) -> None:
        while self.position < len(self.items):
            item = self.items[self.position]
            if item.kind == "math":
                self.math(item)
            elif item.kind == "word":
                self.prose(item)
            elif item.kind == "remark":
                self.remark(item)
            elif item.text in ";:":
                self.open = None
                self.mode = self.mode if item.text == ":" and self.mode in _DEFINING else ""
            self.position += 1
        for text in self.ahead if self.waiting else ():
            fitting = [e for e in self.equations if letters_in(text) <= letters_in(e.text)]
            for equation in fitting:
                (equation.conditions if len(fitting) == 1 else equation.perhaps).append(text)
            if not fitting:
                self.unused(text)
        self.passage.equations += self.equations
        self.passage.ahead = self.ahead

    def unused(self, condition: str) -> None:
        self.doubt(condition)
        if re.search(r"(?<![<>!])=", condition) and not re.fullmatch(r"\w ?= ?-?\w", condition):
            line = self.items[-1].line
            self.passage.unread.setdefault(line, f"'{condition[:40]}' is not read")

    def remark(self, item: Item) -> None:
        words = re.findall(r"[a-z][a-z-]+", item.text.lower())
        if "=" in item.text:
            self.passage.unread.setdefault(item.line, f"the remark {item.text[:40]} is not read")
        if (
            words and words[0] not in _ASIDES and not _HARMLESS.issuperset(words)
        ) or "GF" in item.text:
            self.doubt(item.text)

    def prose(self, item: Item) -> None:
        word = item.text.lower()
        if word in _ASIDES and self.word(-1) in ("", ";", ",", "for"):
            self.aside, self.open, self.mode = True, None, ""
        follows_equation = self.open and self.items[self.position - 1].kind == "math"
        if word not in _HARMLESS or (follows_equation and word not in _CONNECTIVES):
            self.doubt(item.text)
        if word in _OPERATORS and (follows_equation or self.word(-1) == "and"):
            self.passage.unread.setdefault(item.line, f"'{item.text}' is not read")
        if word in (*_CONDITIONAL, *_DEFINING, "then"):
            self.mode = word
        if word == "otherwise" and self.open and follows_equation:
            self.open.otherwise = True
        described = self.word(-1) in ("the", "an", "a") and self.word(-2) in ("is", "be", "are")
        if item.text in HEADINGS and not (described or self.aside):
            self.read_heading(item.text)

    def read_heading(self, kind: str) -> None:
        """It runs to a colon, a verb or an equals sign; without any, to the first formula."""
        rest = self.items[self.position + 1 :]
        ends = (":", "is", "equals", *_SATISFIES)
        stops = (
            place
            for place, item in enumerate(rest)
            if item.text in ends or (item.kind == "math" and not _IN_HEADING.match(item.text))
        )
        end = next(stops, 0)
        label = rest[:end]
        for item in label:
            if item.kind == "remark":
                self.remark(item)
            elif item.kind == "word" and item.text.lower() not in _HARMLESS:
                self.doubt(item.text)
        formulas = [item.text for item in label if item.kind == "math"]
        names = tuple(text for text in formulas if not self.is_condition(text))
        if conditions := [text for text in formulas if text not in names]:
            self.ahead, self.waiting = conditions, True
        words = " ".join(item.text for item in label if item.kind != "remark")
        if self.word(-1) == "has":  # as in `Column k has g.f. ...`
            subject = LINE.search(" ".join(map(self.word, range(-self.position, 0))))
            words = f"of {subject[0]} {words}".strip() if subject else words
        self.heading = Heading(kind, words, names, satisfies=False)
        self.equations += [Equation(name, rest[0].line, True) for name in names if ":=" in name]
        self.position += end
        self.open, self.mode = None, ""

    def math(self, item: Item) -> None:
        text, top = item.text, outermost(item.text)
        if self.heading:
            self.generating_function(item, self.heading)
        elif self.is_condition(text):
            self.condition(text)
        elif re.search(r"[~<>\u2248\u2264\u2265\u2260]| !=", top):
            what = "an asymptotic formula" if re.search("[~\u2248]", top) else "an inequality"
            self.passage.unread.setdefault(item.line, f"it has {what}")
        elif top.rstrip().endswith("=") and text.endswith("="):
            if self.mode not in _DEFINING or top.count("=") > 1:
                self.passage.unread.setdefault(item.line, "a side of the equation is in words")
        elif "=" in top:
            self.add(
                Equation(text, item.line, self.mode in _DEFINING or top[top.index("=") - 1] == ":")
            )
        else:
            self.expression(item)

    def generating_function(self, item: Item, heading: Heading) -> None:
        if self.word(1) in _SATISFIES:  # as in `G.f.: A(x) satisfies ...`
            self.heading = replace(heading, names=(*heading.names, *split_at("=", item.text)))
            return
        before = {each.text for each in self.items[: self.position]}
        heading = replace(heading, satisfies=not before.isdisjoint(_SATISFIES))
        self.add(Equation(item.text.removeprefix("="), item.line, heading=heading))
        self.heading = None

    def expression(self, item: Item) -> None:
        """A formula without a relation: a further case of the last equation, or a mere mention."""
        last = self.equations[-1] if self.equations else None
        otherwise = bool({"otherwise", "else"} & {self.word(-1), self.word(1)})
        conditioned = self.word(1) in _CONDITIONAL or (
            self.word(1) == "," and self.is_condition(self.word(2))
        )
        if last and last.conditions and not last.heading and (otherwise or conditioned):
            self.add(Equation(f"{last.sides[0]} = {item.text}", item.line, last.defining))
        elif not self.aside and (last or not _MENTION.fullmatch(item.text)):
            self.doubt(item.text)
            listed = last and self.word(-1) == "," and last.text.lower().endswith(self.word(-2))
            computed = (
                re.search(r"[-+*/^]|Sum|Prod", outermost(item.text)) and self.word(-1) != "the"
            )
            if (listed or (computed and re.search("[a-z]", item.text))) and self.word(1) not in (
                "is",
                "are",
                "the",
            ):
                self.passage.unread.setdefault(item.line, f"'{item.text[:40]}' is not read")

    def add(self, equation: Equation) -> None:
        letters = letters_in(equation.text) | letters_in(
            equation.heading.words if equation.heading else ""
        )
        taken = [each for each in self.ahead if letters_in(each) <= letters]
        equation.conditions += taken if self.waiting else []
        equation.perhaps += [] if self.waiting else taken
        equation.otherwise = bool({"otherwise", "else"} & {self.word(-1), self.word(-2)})
        equation.aside = self.aside
        for condition in self.ahead if self.waiting and taken else ():
            if condition not in taken:
                self.unused(condition)
        self.waiting = self.waiting and not taken
        self.equations.append(equation)
        self.open = equation
        self.mode = self.mode if self.mode in _DEFINING else ""

    def is_condition(self, text: str) -> bool:
        top = outermost(text)
        if self.word(-1) in ("if", "when") and re.search(r"[<>=|]|divides", top):
            return True
        if re.search(r"[aT][(_]|A[0-9]{6}|[Ss]um|~", text):
            return False
        if re.search(r"[<>\u2264\u2265\u2260]|!=(?= ?-?\w+$)|\b(?:even|odd|prime)\b", top):
            return True
        run = re.fullmatch(r"[a-z](, [a-z])* ?=.*\.\..*", top) and not re.search(r"[+*] ?\.\.", top)
        return bool(run or (self.mode in _CONDITIONAL and re.match(r"[a-z][-+ \w]*=|mod|gcd", top)))

    def condition(self, text: str) -> None:
        last = self.open
        said = last.text + (last.heading.words if last.heading else "") if last else ""
        fits = bool(letters_in(text) & letters_in(said))
        begins_clause = self.word(-1) in _CONDITIONAL and self.word(-2) in (",", "and")
        step = 1 + (self.word(1) in (",", "then"))
        follows = self.word(step) if self.word(1) != "and" else ""
        leads = self.word(1) in (":", "is", "we") or (
            begins_clause and "=" in follows and not self.is_condition(follows)
        )
        if last and fits and not (leads and (last.conditions or self.word(1) != ",")):
            last.conditions.append(text)
            is_border = re.search(r"= ?-?[0-9]+$", last.text)
            for other in () if is_border else self.equations[:-1]:
                if letters_in(text) <= letters_in(other.text) and not other.conditions:
                    other.perhaps.append(text)
            if leads:
                self.doubt(text)
        else:
            self.ahead = [*self.ahead, text] if self.waiting else [text]
            self.waiting, self.open = True, None
