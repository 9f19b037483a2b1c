"""Parsing one side of an equation."""

from flint import fmpz

from identities.algebra import limits
from identities.families.triangles import TRIANGLES
from identities.formula import tree as t
from identities.formula.cursor import CLOSING, KEYWORDS
from identities.formula.indices import IndexParser

_BIG: dict[str, type[t.Sum | t.Product]] = {"sum": t.Sum, "product": t.Product, "prod": t.Product}


class ExpressionParser(IndexParser):
    def side(self) -> t.Node:
        node = self.expression()
        limits.require(node.depth(), limits.MAX_DEPTH, "operations in a row")
        return node

    def expression(self) -> t.Node:
        node = self.signed_term()
        for count in range(limits.MAX_DEPTH + 2):
            if self.next.text not in ("+", "-"):
                break
            limits.require(count, limits.MAX_DEPTH, "operations in a row")
            node = (t.Add if self.advance().text == "+" else t.Sub)(node, self.signed_term())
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
                node = (t.Div if divided else t.Mul)(node, self.factor())
            elif self.starts_factor():
                if divided:
                    self.fail("ambiguous: write a/(b*c) or (a/b)*c")
                node = t.Mul(node, self.factor())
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
                self.position += 2
                self.expect("{")
                var = self.letter()
                self.expect("=")
                node = t.At(node, var, self.nested(self.expression))
                self.expect("}")
            else:
                break
        return node

    def power(self) -> t.Node:
        node = self.primary()
        if not self.at_unequal() and self.take("!"):
            if self.next.text == "!" and not self.at_unequal():
                self.fail("ambiguous: write (n!)!, or a product for the double factorial")
            node = t.Factorial(node)
        if self.take("^"):
            node = t.Pow(node, self.nested(self.exponent))
        return node

    def exponent(self) -> t.Node:
        if self.take("-"):
            return t.Neg(self.nested(self.exponent))
        if self.next.kind == "number" and self.peek(1).kind == "name" and not self.peek(1).spaced:
            self.fail("ambiguous: write x^(2*n) or x^2*n", self.peek(1))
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
                case t.Name(var), False if var in t.FORMAL:
                    powers.append((var, t.Number(1)))
                case t.Factorial() as scale, True:
                    scales.append(scale)
                case _:
                    return self.grouped(inside)
        follows = self.starts_factor() or self.next.kind == "number"
        letters = [var for var, _ in powers]
        if not t.FORMAL.issuperset(letters):
            if follows:
                self.fail("ambiguous: [x^n] f needs a formal variable; round brackets group")
            return inside
        exponents = [exponent for _, exponent in powers]
        fits = len(set(letters)) == len(letters) and all(s.operand in exponents for s in scales)
        if not (follows and fits):
            self.fail("ambiguous: write [x^n] f for a coefficient, and round brackets to group")
        node = self.nested(self.term)
        for var, exponent in powers:
            node = t.Coefficient(var, exponent, node)
        for scale in reversed(scales):
            node = t.Mul(scale, node)
        return node

    def grouped(self, inside: t.Node) -> t.Node:
        match inside:
            case t.Div(top, t.Number()) if not top.free & t.FORMAL:
                self.fail("ambiguous: write floor(n/2), or round brackets to group", self.peek(-1))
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
            node = self.nested(self.signed_term)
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
        return t.Call(name + "_", (index,))
