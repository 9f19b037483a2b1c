"""A display's tokens as the symbols that a reader sees, without layout and colour.

Braces remain only around arguments: TeX prints `{a+b}c` as a + bc, and so it is read.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from identities.algebra import limits
from identities.errors import InputError
from identities.source.tex.lexer import Place, Stream, Token

EQUALS = ("=", ":=", "=:")
COMPARISONS = ("<=", "<", ">=", ">", "!=")
RELATIONS = (*EQUALS, *COMPARISONS, "\\in")
WIDE = 6  # a gap, in thin spaces, that parts a formula from its range

_WORDS = {"for", "all", "if", "when", "with", "and", "where", "input", "the", "polynomials", "i.e."}


def _each(names: str) -> list[str]:
    return ["\\" + name for name in names.split()]


_GAPS = {
    **dict.fromkeys(_each(", : ; > thinspace medspace thickspace"), 1),
    **dict.fromkeys(("\\ ", "~", "\\enspace"), 3),
    **dict.fromkeys(_each("quad qquad hfill"), WIDE),
}
_UNSEEN = {
    *_each("! displaystyle textstyle scriptstyle limits nolimits relax protect strut mathstrut"),
    *_each("allowbreak displaybreak nobreak qedhere small footnotesize normalsize large middle"),
    *(f"\\{size}{side}" for size in ("big", "Big", "bigg", "Bigg") for side in ("", "l", "r", "m")),
    *(
        f"\\{end}{{{name}}}"
        for end in ("begin", "end")
        for name in ("split", "aligned", "gathered")
    ),
}
_UNSEEN_WITH_ARGUMENT = _each("label color phantom hphantom vphantom vspace textcolor")
_TRANSPARENT = _each("boxed lefteqn ensuremath smash mathop mathrel mathbin mathclap")
_DECLARED_FONTS = {"\\bf": "bold", "\\rm": "upright", "\\cal": "cal", "\\it": "", "\\sl": ""}
_MATH_FONTS = {
    **dict.fromkeys(_each("mathbf boldsymbol bm"), "bold"),
    **dict.fromkeys(_each("mathrm operatorname"), "upright"),
    **dict.fromkeys(_each("mathcal mathscr"), "cal"),
    **dict.fromkeys(_each("mathbb mathit mathsf"), ""),
}
_TEXT_BOXES = _each("text textrm textit textup textnormal mbox hbox fbox llap rlap colorbox")
_ACCENTS = {"\\hat": "hat", "\\widehat": "hat", "\\tilde": "tilde", "\\widetilde": "tilde"}
_ARGUMENTS = {
    "\\frac": 2,
    "\\binom": 2,
    "\\overline": 1,
    "\\underline": 1,
    "\\sqrt": 1,
    "^": 1,
    "_": 1,
}
_INFIX = {"\\choose": "\\binom", "\\over": "\\frac"}
_SPELLINGS = {
    **dict.fromkeys(_each("dfrac tfrac cfrac"), "\\frac"),
    **dict.fromkeys(_each("dbinom tbinom"), "\\binom"),
    **dict.fromkeys((*_each("cdot times ast"), "\u00b7", "\u00d7", "\u22c5"), "*"),
    **dict.fromkeys((*_each("le leq leqslant"), "\u2264"), "<="),
    **dict.fromkeys((*_each("ge geq geqslant"), "\u2265"), ">="),
    **dict.fromkeys((*_each("ne neq"), "\u2260"), "!="),
    **dict.fromkeys((*_each("dots ldots cdots dotsc"), "\u2026"), "..."),
    **dict.fromkeys(_each("phi varphi"), "phi"),
    **dict.fromkeys(_each("log ln"), "log"),
    **{name: name[1:] for name in _each("exp gcd psi sigma Sigma delta")},
    "\\equiv": "=", "\\coloneqq": ":=", "\\eqqcolon": "=:", "\\lt": "<", "\\gt": ">",
    "\\lbrace": "\\{", "\\rbrace": "\\}", "\\lbrack": "[", "\\rbrack": "]", "\\vert": "|",
    "\\rvert": "|", "\u2212": "-", "\u2208": "\\in",
}  # fmt: skip
_DELIMITERS = {*"()[]|.", *_each("{ } | lfloor rfloor lceil rceil langle rangle")}
_COMPOUNDS = ("...", ":=", "=:", "<=", ">=")
_DIMENSION = re.compile(r" ?[-+]?[0-9]*\.?[0-9]* ?(?:cm|mm|pt|em|ex|in|mu)")


class Unreadable(Exception):
    """A display that cannot be read without guessing."""

    def __init__(self, place: Place, reason: str) -> None:
        super().__init__(f"{place}: {reason}")


@dataclass(frozen=True)
class Symbol:
    """`gap` is the space before it. `font` is "bold", "upright", "word" for prose, or empty."""

    text: str
    place: Place
    gap: int = 0
    font: str = ""


def to_symbols(tokens: Iterable[Token]) -> list[Symbol]:
    """Raises Unreadable."""
    stream = Stream(list(tokens))
    try:
        seen = _Layout(stream).sequence("", "", text=False)
        limits.require(len(seen), limits.MAX_LENGTH, "the symbols of a display")
    except InputError as error:
        raise Unreadable(stream.place, str(error).rpartition(": ")[2]) from None
    return _join_rows(_join_words(seen))


class _Layout:
    def __init__(self, stream: Stream) -> None:
        self.stream = stream
        self.gap = self.nesting = 0

    def symbol(self, text: str, font: str = "") -> Symbol:
        gap, self.gap = self.gap, 0
        if font == "cal":
            text, font = "cal" + text if text.isalpha() else text, ""
        return Symbol(text, self.stream.place, gap, font)

    def braced(self, inside: list[Symbol]) -> list[Symbol]:
        return [Symbol("{", self.stream.place), *inside, Symbol("}", self.stream.place)]

    def sequence(self, closing: str, font: str, text: bool) -> list[Symbol]:
        """Up to the end of a group, which is also the reach of a font, \\choose and \\over."""
        self.nesting += 1
        limits.require(self.nesting, limits.MAX_NESTING, "nesting")
        done: list[Symbol] = []
        cell: list[Symbol] = []
        while (word := self.stream.next) != closing:
            if word in ("", "}", "\\right"):
                raise Unreadable(self.stream.place, "\\left and \\right do not pair")
            self.stream.pop()
            if word in ("&", "\\\\"):
                done, cell = [*done, *self.resolved(cell), Symbol(word, self.stream.place)], []
                font = font if closing else ""
            elif word in _DECLARED_FONTS:
                font = _DECLARED_FONTS[word]
                self.gap += font == "upright"
            elif word == "$":
                text, font = not text, "" if text else "upright"
            else:
                cell += self.item(word, font, text)
        if closing:
            self.stream.pop()
        self.gap += font == "upright"
        self.nesting -= 1
        return done + self.resolved(cell)

    def resolved(self, cell: list[Symbol]) -> list[Symbol]:
        for index, symbol in enumerate(cell):
            if symbol.text in _INFIX:
                head = replace(symbol, text=_INFIX[symbol.text])
                return [head, *self.braced(cell[:index]), *self.braced(cell[index + 1 :])]
        return cell

    def argument(self, font: str, text: bool = False) -> list[Symbol]:
        if self.stream.take("{"):
            return self.sequence("}", font, text)
        self.nesting += 1
        limits.require(self.nesting, limits.MAX_NESTING, "nesting")
        seen = self.item(self.stream.argument()[0].text, font, text)
        self.nesting -= 1
        return seen

    def item(self, word: str, font: str, text: bool) -> list[Symbol]:
        word = _SPELLINGS.get(word, word)
        if word == "{":
            return self.sequence("}", font, text)
        if word == "\\left":
            return self.fenced(font)
        if word in _TRANSPARENT:
            return self.argument(font)
        if word in _MATH_FONTS:
            self.gap += _MATH_FONTS[word] == "upright"
            return self.argument(_MATH_FONTS[word])
        if word in _TEXT_BOXES:
            if word == "\\colorbox":
                self.stream.argument()
            self.gap += 1
            return self.argument("upright", text=True)
        if word in _ACCENTS:
            gap = self.gap
            letters = [*self.argument(font), self.symbol(_ACCENTS[word])]
            return [replace(each, gap=0 if index else gap) for index, each in enumerate(letters)]
        if word in _ARGUMENTS:
            seen = [self.symbol(word)]
            for _ in range(_ARGUMENTS[word]):
                seen += self.braced(self.argument(font))
                self.gap = 0
            return seen
        return [] if self.skip(word, text) else [self.symbol(word, font)]

    def skip(self, word: str, text: bool) -> bool:
        """Pass over a command that only spaces, sizes or colours."""
        if word in _UNSEEN_WITH_ARGUMENT:
            self.stream.option()
            self.stream.argument()
        elif word == "\\hspace":
            self.stream.take("*")
            self.stream.argument()
            self.gap += WIDE
        elif word in ("\\hskip", "\\kern", "\\mskip", "\\mkern"):
            length = _DIMENSION.match(self.stream.ahead(16))
            if not length:
                return False
            for _ in length.group():
                self.stream.pop()
            self.gap += WIDE
        elif word in _GAPS or word == " ":
            self.gap += _GAPS.get(word, 3 * text)
        else:
            return word in _UNSEEN
        return True

    def fenced(self, font: str) -> list[Symbol]:
        """An invisible bracket counts only where it begins what a bar evaluates."""
        opening = self.delimiter()
        inside = self.sequence("\\right", font, text=False)
        closing = self.delimiter()
        if (opening.text, closing.text) == (".", "|"):
            return [replace(opening, text="\\left."), *inside, closing]
        return [opening] * (opening.text != ".") + inside + [closing] * (closing.text != ".")

    def delimiter(self) -> Symbol:
        self.stream.skip_spaces()
        word = self.stream.pop().text
        if _SPELLINGS.get(word, word) not in _DELIMITERS:
            raise Unreadable(self.stream.place, "\\left or \\right lacks its bracket")
        return self.symbol(_SPELLINGS.get(word, word))


def _join_words(symbols: list[Symbol]) -> list[Symbol]:
    """One symbol for each word of prose, and for each sign that is typed as several."""
    joined: list[Symbol] = []
    index = 0
    while index < len(symbols):
        first, *following = symbols[index : index + 13]
        text = first.text
        if first.font == "upright" and text.isalpha() and (first.gap or not joined):
            for symbol in following:
                if symbol.gap or not (symbol.text.isalpha() or text + symbol.text in "i.e."):
                    break
                text += symbol.text
        typed = text + "".join(symbol.text for symbol in following[:2])
        if text in _WORDS:
            joined.append(replace(first, text=text, font="word"))
            index += len(text)
        elif len(first.text) == 1 and (sign := next(filter(typed.startswith, _COMPOUNDS), "")):
            joined.append(replace(first, text=sign))
            index += len(sign)
        else:
            joined.append(first)
            index += 1
    return joined


def _join_rows(symbols: list[Symbol]) -> list[Symbol]:
    """A row continues the one before it, unless it has a left side of its own."""
    joined: list[Symbol] = []
    row_start: int | None = None  # in `joined`, while the row's first cell lasts
    broken = False
    for index, symbol in enumerate(symbols):
        if symbol.text == "\\\\":
            row_start, broken = len(joined), True
        elif symbol.text == "&":
            aligned = any(after.text in EQUALS for after in symbols[index + 1 : index + 2])
            if aligned and row_start and row_start < len(joined):
                ends = {joined[row_start - 1].text, joined[row_start].text}
                if ends.isdisjoint(("+", "-", "*", *EQUALS)):
                    joined.insert(row_start, Symbol(",", symbol.place))
            row_start = None
        else:
            repeated = broken and joined and symbol.text == joined[-1].text in ("*", "+", "=")
            if not repeated:
                joined.append(replace(symbol, gap=symbol.gap or int(broken)))
            broken = False
    return joined
