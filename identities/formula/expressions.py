"""Parsing one side of an equation."""

from collections.abc import Callable

from flint import fmpz

from identities.algebra import limits
from identities.families.triangles import TRIANGLES
from identities.formula import tree as t
from identities.formula.cursor import CLOSING, KEYWORDS
from identities.formula.indices import IndexParser
from identities.formula.tokens import Token

_BIG: dict[str, type[t.Sum | t.Product]] = {"sum": t.Sum, "product": t.Product, "prod": t.Product}
_INTEGER_LETTERS = frozenset("ijklmnda")


def _open_indices(term: t.Node) -> set[str]:
    """The indices of the sums and products that run to the end of a term."""
    match term:
        case t.Sum(var, _, _, body) | t.Product(var, _, _, body):
            return {var} | _open_indices(body)
        case t.Mul(_, last) | t.Div(_, last) | t.Neg(last):
            return _open_indices(last)
    return set()


class ExpressionParser(IndexParser):
    # What stands to the left within the same brackets, where a reader may take `|_{x=2}` to reach.
    before: tuple[t.Node, ...] = ()
    # Each index that is used again after its sum has ended at a `+` or `-`, and that sign.
    strays: tuple[tuple[str, Token], ...] = ()
    body_end: Token | None = None

    def side(self) -> t.Node:
        node = self.expression()
        limits.require(node.depth(), limits.MAX_DEPTH, "operations in a row")
        return node

    def expression(self) -> t.Node:
        outside, self.before = self.before, ()
        node = term = self.signed_term()
        ended: set[str] = set()
        for count in range(limits.MAX_DEPTH + 2):
            if self.next.text not in ("+", "-"):
                break
            limits.require(count, limits.MAX_DEPTH, "operations in a row")
            if self.peek(-1) is self.body_end:
                ended |= _open_indices(term) - node.free
            sign, term = self.advance(), self.after((node,), self.signed_term)
            self.strays += tuple((var, sign) for var in sorted(ended & term.free))
            node = (t.Add if sign.text == "+" else t.Sub)(node, term)
        self.before = outside
        return node

    def after(self, left: tuple[t.Node, ...], parse: Callable[[], t.Node]) -> t.Node:
        outside, self.before = self.before, (*self.before, *left)
        node = parse()
        self.before = outside
        return node

    def body(self, left: tuple[t.Node, ...], parse: Callable[[], t.Node]) -> t.Node:
        """What a sum, a product or `[x^n]` applies to."""
        node = self.nested(lambda: self.after(left, parse))
        self.body_end = self.peek(-1)
        return node

    def signed_term(self) -> t.Node:
        if self.take("-"):
            return t.Neg(self.nested(self.signed_term))
        self.take("+")
        return self.term()

    def starts_factor(self) -> bool:
        token = self.next
        return token.text in CLOSING or (token.kind == "name" and token.text not in KEYWORDS)

    def term(self) -> t.Node:
        node, divided = self.factor(), False
        for count in range(limits.MAX_DEPTH + 2):
            limits.require(count, limits.MAX_DEPTH, "operations in a row")
            if self.next.text in ("*", "/"):
                divided = self.advance().text == "/"
                node = (t.Div if divided else t.Mul)(node, self.after((node,), self.factor))
            elif self.starts_factor():
                if divided:
                    self.fail("ambiguous: write a/(b*c) or (a/b)*c")
                node = t.Mul(node, self.after((node,), self.factor))
            else:
                break
        return node

    def factor(self) -> t.Node:
        if self.take("-"):
            return t.Neg(self.nested(self.factor))
        node = self.power()
        for count in range(limits.MAX_NESTING + 2):
            limits.require(count, limits.MAX_NESTING, "nesting")
            if self.next.text == "[" and node.is_operator:
                node = t.Apply(node, self.bracketed())
            elif self.next.text == "|" and self.peek(1).text == "_":
                node = self.evaluated(node)
            else:
                break
        return node

    def evaluated(self, body: t.Node) -> t.Node:
        bar, _ = self.advance(), self.advance()
        self.expect("{")
        var = self.letter()
        if var in self.letters_in(self.before):
            at = f"|_{{{var}=...}}"
            self.fail(f"ambiguous: write (f*g){at} for the whole, or f*(g{at}) for a part", bar)
        self.expect("=")
        node = t.At(body, var, self.nested(self.expression))
        self.expect("}")
        return node

    def letters_in(self, nodes: tuple[t.Node, ...]) -> set[str]:
        """The free letters, with those of the definitions that are used."""
        letters: set[str] = set()
        parts = [(node, frozenset[str]()) for node in nodes]
        unused = list(self.defined)
        for node, parameters in parts:
            letters |= node.free - parameters
            names = {part.name for part in node.walk() if isinstance(part, t.Name | t.Call)}
            parts += [
                (d.body, frozenset(d.parameters)) for d in unused if d.body and d.name in names
            ]
            unused = [d for d in unused if d.name not in names]
        return letters

    def power(self) -> t.Node:
        node = self.primary()
        if not self.at_unequal() and self.take("!"):
            if self.next.text == "!" and not self.at_unequal():
                self.fail("ambiguous: write (n!)!, or a product for the double factorial")
            node = t.Factorial(node)
        if self.take("^"):
            named = isinstance(node, t.Name) and not node.free & t.FORMAL
            node = t.Pow(node, self.nested(self.exponent))
            lone = self.peek(1).kind == "name" and self.peek(2).text == ")"
            if named and lone and self.next.text == "(" and not self.next.spaced:
                self.fail("ambiguous: write f(x)^2, or f^2*x")
        return node

    def exponent(self) -> t.Node:
        if self.take("-"):
            return t.Neg(self.nested(self.exponent))
        if self.next.kind == "number" and self.peek(1).kind == "name" and not self.peek(1).spaced:
            self.fail("ambiguous: write x^(2*n) or x^2*n", self.peek(1))
        if self.next.kind == "number" and self.peek(1).text == "!" and not self.comparing:
            self.fail("ambiguous: write (n^2)! or n^(2!)", self.peek(1))
        is_letter = self.next.kind == "name" and len(self.next.text) == 1
        if is_letter and self.peek(1).text == "(" and self.peek(1).spaced:
            return t.Name(self.letter())  # 2^n (n + 1) is a product
        return self.power()

    def bracketed(self) -> t.Node:
        opening = self.advance()
        node = self.nested(self.expression)
        if opening.text == "[" and self.take("="):
            node = t.Call("delta", (node, self.nested(self.expression)))
        if self.next.kind == "end":
            self.fail(f"this '{opening.text}' is never closed", opening)
        self.expect(CLOSING[opening.text])
        return node

    def primary(self) -> t.Node:
        token = self.next
        if token.kind == "number":
            return t.Number(int(fmpz(self.advance().text)))
        if token.text in CLOSING:
            node = self.bracketed()
            return self.coefficient(node) if token.text == "[" else node
        if token.kind != "name" or token.text in KEYWORDS:
            self.expected("a number, a name or a bracket")
        name = self.advance().text
        if self.take("_"):
            return self.subscripted(name)
        if name in TRIANGLES and self.take("["):
            return t.Triangle(name, *self.fixed_arguments(name, 2, "]"))
        if name.lower() in _BIG:
            if self.next.text == "{":
                return self.subscripted(name)
            self.fail(f"write it as {name.title()}_{{k=0..n}} followed by the term", token)
        if name == "mod" and self.next.text != "(":
            self.fail("write it as mod(n,2)", token)
        if not self.take("("):
            return t.Name(name)
        if name == "Sheffer":
            return t.Sheffer(*self.fixed_arguments(name, 2, ")"))
        if name == "InverseLaplace":
            return t.InverseLaplace(*self.fixed_arguments(name, 1, ")"))
        return t.Call(name, *self.arguments(")"))

    def coefficient(self, inside: t.Node) -> t.Node:
        """`[x^n] f`, `[x^n/n!] f` and `[x^n*y^k] f` take a coefficient; other brackets group."""
        powers: list[tuple[str, t.Node]] = []
        scales: list[t.Factorial] = []
        for part in t.factors(inside):
            match part:
                case t.Pow(t.Name(var), exponent), False:
                    powers.append((var, exponent))
                case t.Name(var), False if var in t.FORMAL or var == "z":
                    powers.append((var, t.Number(1)))
                case t.Factorial() as scale, True:
                    scales.append(scale)
                case _:
                    return self.grouped(inside)
        follows = self.starts_factor() or self.next.kind == "number"
        letters = [var for var, _ in powers]
        if not follows and self.next.text != "*" and not t.FORMAL.issuperset(letters):
            return inside
        if not follows and _INTEGER_LETTERS.intersection(letters):
            return inside
        exponents = [exponent for _, exponent in powers]
        fits = len(set(letters)) == len(letters) and all(s.operand in exponents for s in scales)
        if not (follows and fits):
            self.fail("ambiguous: write [x^n] f for a coefficient, and round brackets to group")
        node = self.body(tuple(exponents), self.term)
        for var, exponent in powers:
            node = t.Coefficient(var, exponent, node)
        for scale in reversed(scales):
            node = t.Mul(scale, node)
        return node

    def grouped(self, inside: t.Node) -> t.Node:
        match inside:
            case t.Div(_, t.Number() | t.Name() | t.Pow(t.Number())) | t.Call("sqrt") if (
                not inside.free & t.FORMAL
            ):
                self.fail("ambiguous: write floor(n/2), or round brackets to group", self.peek(-1))
            case t.Name(var) if var not in _INTEGER_LETTERS and self.starts_factor():
                self.fail(f"ambiguous: write [{var}^1] f, or round brackets to group")
        return inside

    def arguments(self, closing: str) -> tuple[tuple[t.Node, ...], int]:
        args, cut = [self.nested(self.expression)], 0
        while self.next.text in (",", ";"):
            if self.next.text == ";":
                if cut:
                    self.fail("only one ';' parts the parameters from the indices")
                cut = len(args)
            self.advance()
            args.append(self.nested(self.expression))
        self.expect(closing)
        return tuple(args), cut

    def fixed_arguments(self, name: str, count: int, closing: str) -> tuple[t.Node, ...]:
        start = self.next
        args, _ = self.arguments(closing)
        if len(args) != count:
            self.fail(f"{name} takes {count} here, not {len(args)} arguments", start)
        return args

    def subscripted(self, name: str) -> t.Node:
        if name.lower() in _BIG:
            ranges = self.limits()
            node = self.body(tuple(end for _, *ends in ranges for end in ends), self.signed_term)
            for var, lo, hi in reversed(ranges):
                node = _BIG[name.lower()](var, lo, hi, node)
            return node
        if name in ("D", "E"):
            return (t.Derivative if name == "D" else t.Euler)(self.letter())
        if name in ("Integral", "Reversion"):
            var = self.letter()
            if self.next.text not in CLOSING:
                self.expected("a bracket")
            return (t.Integral if name == "Integral" else t.Reversion)(var, self.bracketed())
        if self.take("{"):
            args, cut = self.arguments("}")
            return t.Call(name if name == "delta" else name + "_", args, cut)
        index = self.primary() if self.next.kind == "number" else t.Name(self.letter())
        if isinstance(index, t.Number) and self.next.kind == "name" and not self.next.spaced:
            self.fail("ambiguous: write c_{2*n} or c_2*n")
        return t.Call(name + "_", (index,))
