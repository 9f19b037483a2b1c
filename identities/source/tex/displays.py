"""The document's displays, numbered as LaTeX numbers them."""

import re
from dataclasses import dataclass, field
from string import ascii_lowercase

from identities.errors import InputError
from identities.source.tex.lexer import Place, Stream, Token, spelled

_ENVIRONMENT = re.compile(
    r"\\begin\{((equation|multline|displaymath|eqnarray|align|flalign|alignat|gather)(\*?))\}"
)
_ONE_NUMBER = ("equation", "multline", "displaymath")
_ROW_SPACING = re.compile(r"\*? ?\[[-+. 0-9]+(?:[a-z]{2}|\\[a-z]+) ?\]")


@dataclass(frozen=True)
class Display:
    """One numbered equation: the row with the number, and the unnumbered rows that lead to it.

    `place` is where its environment begins. `lead_in` has the inline formulas since the last one.
    """

    number: str
    place: Place
    tokens: tuple[Token, ...]
    lead_in: tuple[tuple[Token, ...], ...]


@dataclass
class _Row:
    numbered: bool
    tag: str = ""
    tokens: list[Token] = field(default_factory=list)


def find_displays(tokens: list[Token]) -> tuple[list[Display], list[Place]]:
    """The numbered displays, and the places of those without a number."""
    finder = _Finder(Stream(tokens))
    while finder.stream:
        finder.step()
    return finder.displays, finder.unnumbered


class _Finder:
    def __init__(self, stream: Stream) -> None:
        self.stream = stream
        self.displays: list[Display] = []
        self.unnumbered: list[Place] = []
        self.inline: list[tuple[Token, ...]] = []
        self.open_inline: list[Token] | None = None
        self.in_dollars = False
        self.counters = {"equation": 0, "section": 0}
        self.by_section = False
        self.subequation: int | None = None

    def step(self) -> None:
        token = self.stream.pop()
        if found := _ENVIRONMENT.fullmatch(token.text):
            self.environment(token.place, *found.groups())
        elif token.text == "\\[":
            self.unnumbered.append(token.place)
        elif token.text in ("$", "\\(", "\\)"):
            self.dollar(token)
        elif self.open_inline is not None:
            self.open_inline.append(token)
        else:
            self.count(token)

    def dollar(self, token: Token) -> None:
        if self.open_inline is not None:
            self.inline.append(tuple(self.open_inline))
            self.open_inline = None
        elif self.stream.next == "$":
            self.stream.pop()
            self.in_dollars = not self.in_dollars
            self.unnumbered += [token.place] * self.in_dollars
        else:
            self.open_inline = []

    def count(self, token: Token) -> None:
        """Follow a command that bears on the numbers."""
        match token.text:
            case "\\setcounter" | "\\addtocounter" | "\\stepcounter" | "\\refstepcounter":
                name = spelled(self.stream.argument())
                value = "1" if "step" in token.text else spelled(self.stream.argument())
                if name in self.counters and re.fullmatch(r"[-+]?[0-9]{1,9}", value):
                    start = 0 if token.text == "\\setcounter" else self.counters[name]
                    self.counters[name] = start + int(value)
            case "\\numberwithin" | "\\counterwithin":
                names = spelled(self.stream.argument()), spelled(self.stream.argument())
                self.by_section |= names == ("equation", "section")
            case "\\section" if not self.stream.take("*"):
                self.counters["section"] += 1
                if self.by_section:
                    self.counters["equation"] = 0
            case "\\begin{subequations}":
                self.counters["equation"] += 1
                self.subequation = 0
            case "\\end{subequations}":
                self.subequation = None

    def next_number(self) -> str:
        letter = ""
        if self.subequation is None:
            self.counters["equation"] += 1
        else:
            letter = ascii_lowercase[self.subequation % 26]
            self.subequation += 1
        section = f"{self.counters['section']}." if self.by_section else ""
        return f"{section}{self.counters['equation']}{letter}"

    def environment(self, place: Place, name: str, kind: str, star: str) -> None:
        if kind == "alignat":
            self.stream.argument()
        groups: list[tuple[str, list[Token]]] = []
        pending: list[Token] = []
        for row in self.rows(place, name, not star and kind != "displaymath", kind in _ONE_NUMBER):
            pending += row.tokens
            if row.tag or row.numbered:
                number = row.tag or self.next_number()
                # A \\ before the end makes an empty row, which uses up a number.
                if any(token.text not in (" ", "&", "\\\\") for token in pending):
                    groups.append((number, pending))
                pending = []
        if groups:
            groups[-1][1].extend(pending)
        else:
            self.unnumbered.append(place)
        for number, tokens in groups:
            self.displays.append(Display(number, place, tuple(tokens), tuple(self.inline)))
        self.inline, self.open_inline = [], None

    def rows(self, place: Place, name: str, numbered: bool, single: bool) -> list[_Row]:
        rows, depth = [_Row(numbered)], 0
        while self.stream and depth >= 0 and not _ENVIRONMENT.fullmatch(self.stream.next):
            token, row = self.stream.pop(), rows[-1]
            if token.text == f"\\end{{{name}}}":
                return rows
            if token.text in ("\\nonumber", "\\notag"):
                row.numbered = False
            elif token.text == "\\tag":
                self.stream.take("*")
                row.tag = spelled(self.stream.argument()).replace("$", "")
            elif token.text in ("\\intertext", "\\shortintertext", "\\noalign"):
                self.stream.argument()
            else:
                row.tokens.append(token)
                depth += token.text == "{" or token.text.startswith("\\begin{")
                depth -= token.text == "}" or token.text.startswith("\\end{")
            if token.text == "\\\\":
                self.skip_row_spacing()
                if not (depth or single):
                    rows.append(_Row(numbered))
        raise InputError(f"{place}: \\begin{{{name}}} is never closed")

    def skip_row_spacing(self) -> None:
        self.stream.skip_spaces()
        if _ROW_SPACING.match(self.stream.ahead(24)):
            self.stream.until("]")
