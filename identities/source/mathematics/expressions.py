"""The arithmetic of a display: terms, products, fractions, powers, sums and operators."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from functools import reduce

from identities.algebra import limits
from identities.formula import tree as t
from identities.source.mathematics.cursor import CLOSING, Cursor, is_digit, is_letter
from identities.source.tex.symbols import RELATIONS, WIDE, Symbol

_BIG: dict[str, type[t.Sum | t.Product]] = {"\\sum": t.Sum, "\\prod": t.Product}
_OPENERS = ("(", "[", "\\{", "\\left.", "\\lfloor", "\\frac", "\\binom", "\\sqrt", "\\int", *_BIG)
FACTORIAL_POWERS = {"\\overline": "risefac", "\\underline": "fallfac"}
_MAX_DIGITS = 100


class Expressions(Cursor, ABC):
    """With `second_limits`, a sum that offers another limit in brackets takes that one.

    With `lenient`, a bracket that is still open where its formula ends is closed there.
    """

    def __init__(self, symbols: list[Symbol], lenient: bool, second_limits: bool) -> None:
        super().__init__(symbols)
        self.lenient, self.second_limits = lenient, second_limits
        self.notes: list[str] = []
        self.nesting = 0
        self.parsed: dict[int, tuple[t.Node, int]] = {}

    @abstractmethod
    def named(self) -> t.Node:
        """What begins with a letter."""

    def note(self, text: str) -> None:
        self.notes.append(f"{self.peek(-1).place}: {text}")

    def expression(self) -> t.Node:
        """Remembered by its start, since an exponent is tried in more than one role."""
        start = self.position
        if start not in self.parsed:
            self.parsed[start] = self.terms(), self.position
        node, self.position = self.parsed[start]
        return node

    def terms(self) -> t.Node:
        if self.take("-"):
            node: t.Node = t.Neg(self.term())
        else:
            self.take("+")
            node = self.term()
        count = 0
        while self.next in ("+", "-"):
            limits.require(count := count + 1, limits.MAX_DEPTH, "operations in a row")
            node = (t.Add if self.advance().text == "+" else t.Sub)(node, self.term())
        return node

    def at_aside(self) -> bool:
        """Whether a bracket opens that holds a remark, such as (n > 0), and not a factor."""
        return self.next == "(" and any(text in RELATIONS for text in self.inside())

    def starts_factor(self) -> bool:
        symbol = self.peek()
        if symbol.font == "word" or self.at_aside():
            return False
        if symbol.gap >= WIDE and symbol.text.isalnum() and self.peek(1).text in RELATIONS:
            return False  # a range that only a wide space parts from its formula
        return symbol.text.isalnum() or symbol.text in _OPENERS

    def term(self) -> t.Node:
        self.nesting += 1
        limits.require(self.nesting, limits.MAX_NESTING, "nesting")
        factors = [self.factor()]
        for count in range(limits.MAX_DEPTH + 2):
            limits.require(count, limits.MAX_DEPTH, "operations in a row")
            if self.take("/"):
                factors[-1] = t.Div(factors[-1], self.factor())
                if self.starts_factor():
                    self.fail("a/bc may mean a/(bc) or (a/b)c")
            elif self.at("|", "_") and not self.open_bar():
                factors = [self.evaluated(_product(factors))]
            elif self.take("*") or self.starts_factor():
                identity = self.next == "1" and self.peek().font == "bold"
                factor = self.factor()
                factors += [] if identity and factor == t.Number(1) else [factor]
            else:
                break
        self.nesting -= 1
        return _product(factors)

    def open_bar(self) -> bool:
        """Whether an invisible bracket waits for the bar that comes next."""
        before = [symbol.text for symbol in self.symbols[: self.position]]
        return before.count("\\left.") > before.count("|")

    def evaluated(self, body: t.Node) -> t.Node:
        self.expect("|", "_", "{")
        var = self.letter()
        self.expect("=")
        node = t.At(body, var, self.expression())
        self.expect("}")
        return node

    def factor(self) -> t.Node:
        if self.next in _BIG:
            return self.big_operator()
        if self.take("\\int"):
            return self.integral()
        node = self.primary()
        if self.take("!"):
            node = t.Factorial(node)
        if self.take_prime():
            node = self.primed(node)
        return self.raised(node) if self.next == "^" else node

    def take_prime(self) -> bool:
        return self.take("'") or self.take("^", "{", "\\prime", "}")

    def primed(self, node: t.Node) -> t.Node:
        variables = node.free & t.FORMAL
        if len(variables) != 1 or isinstance(node, t.Name):
            self.fail("a prime needs a function of one variable")
        return t.Apply(t.Derivative(*variables), node)

    def raised(self, base: t.Node) -> t.Node:
        self.expect("^")
        if name := FACTORIAL_POWERS.get(self.peek(1).text):
            self.position += 2
            length = self.group()
            self.expect("}")
            if isinstance(base, t.Sheffer):  # (d,a) with such an exponent is the value at 0
                return t.Call(name, (base.g, base.f, t.Number(0), length), 2)
            return t.Call(name, (base, length))
        exponent = self.group()
        return t.Call("exp", (exponent,)) if base == t.Name("e") else t.Pow(base, exponent)

    def group(self) -> t.Node:
        return self.enclosed("{", self.expression)

    def enclosed(self, opening: str, parse: Callable[[], t.Node]) -> t.Node:
        self.expect(opening)
        node = parse()
        if self.lenient and opening == "(" and (self.peek().font == "word" or not self.next):
            self.note("a bracket is never closed; read as closed where its formula ends")
        else:
            self.expect(CLOSING[opening])
        return node

    def primary(self) -> t.Node:
        if is_digit(self.next):
            return self.number()
        if self.take("[", "...", "]"):
            return t.Name("bracket")
        if self.next == "(":
            return self.enclosed("(", self.one_or_pair)
        if self.next in ("[", "\\{"):
            return self.enclosed(self.next, self.expression)
        if self.next == "\\lfloor":
            return t.Call("floor", (self.enclosed(self.next, self.expression),))
        if self.take("\\left."):
            return self.evaluated(self.expression())
        if self.take("\\frac"):
            return self.derivative() or t.Div(self.group(), self.group())
        if self.take("\\binom"):
            return t.Call("binomial", (self.group(), self.group()))
        if self.take("\\sqrt"):
            return t.Call("sqrt", (self.group(),))
        if self.peek().font == "word" or not (self.next.isascii() and self.next.isalnum()):
            self.expected("a number, a name or a bracket")
        return self.named()

    def number(self) -> t.Node:
        digits = self.advance().text
        while is_digit(self.next) and not self.peek().gap:
            digits += self.advance().text
            limits.require(len(digits), _MAX_DIGITS, "the digits of a number")
        if self.next == "." and is_digit(self.peek(1).text):
            self.fail("a decimal number is not exact")
        return t.Number(int(digits))

    def one_or_pair(self) -> t.Node:
        first = self.expression()
        return t.Sheffer(first, self.expression()) if self.take(",") else first

    def derivative(self) -> t.Node | None:
        """d/dx or d^k/dx^k, if that is what the fraction is."""
        start = self.position
        if self.take("{", "d"):
            above = self.group() if self.take("^") else None
            if self.take("}", "{", "d") and self.next in ("t", "x", "y", "a"):
                bare = t.Derivative(self.letter())
                below = self.group() if self.take("^") else None
                if self.take("}"):
                    if above != below:
                        self.fail("the two orders of a derivative differ")
                    return t.Pow(bare, above) if above else bare
        self.position = start
        return None

    def big_operator(self) -> t.Node:
        kind = _BIG[self.advance().text]
        upper = self.upper_limit()
        self.expect("_", "{")
        if self.peek(1).text in ("=", ">="):
            var = self.letter()
            unstated = t.Infinity() if self.advance().text == ">=" else t.Missing()
            lo = self.limit()
            self.expect("}")
            hi = upper or self.upper_limit() or unstated
        else:
            lo = self.expression()
            self.expect("<=")
            var = self.letter()
            self.expect("<=")
            hi = self.expression()
            self.expect("}")
            if upper:
                self.fail("a sum has two upper limits")
        self.take("*")  # at the end of a row
        return kind(var, lo, hi, self.term())

    def upper_limit(self) -> t.Node | None:
        if not self.take("^"):
            return None
        return t.Infinity() if self.take("{", "\\infty", "}") else self.enclosed("{", self.limit)

    def limit(self) -> t.Node:
        """`m (0)` offers 0 as a second limit that gives the same sum."""
        offered = self.peek(0).text, self.peek(2).text
        if not (self.at("(", ahead=1) and self.at(")", "}", ahead=3)):
            return self.expression()
        if not all(is_letter(text) or is_digit(text) for text in offered):
            self.expected("a limit")
        self.position += 4
        text = offered[self.second_limits]
        return t.Number(int(text)) if is_digit(text) else t.Name(text)

    def integral(self) -> t.Node:
        """The differential comes first, alone or as a numerator."""
        end = ""
        if self.take("_", "{", "0", "}", "^", "{"):
            end = self.letter()
            self.expect("}")
        fraction = self.take("\\frac", "{")
        if not (self.take("d") and self.next in t.FORMAL and end in ("", self.next)):
            self.fail("an integral is read only as \\int dt f(t), from 0 to t")
        var = self.letter()
        if not fraction:
            return t.Integral(var, self.term())
        self.expect("}")
        body: t.Node = t.Div(t.Number(1), self.group())
        return t.Integral(var, t.Mul(body, self.term()) if self.starts_factor() else body)


def _product(factors: list[t.Node]) -> t.Node:
    """An operator acts on all the factors after it, if they are a function of its variable."""
    factors = list(factors)
    for index in reversed(range(len(factors) - 1)):
        if factors[index].is_operator:
            operator, rest = factors[index], reduce(t.Mul, factors[index + 1 :])
            acting = {n.var for n in operator.walk() if isinstance(n, t.Derivative | t.Euler)}
            if acting & rest.free and not rest.is_operator:
                factors[index:] = [t.Apply(operator, rest)]
    return reduce(t.Mul, factors)
