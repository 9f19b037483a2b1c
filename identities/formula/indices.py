"""Parsing the indices of a sum or product, with their limits."""

from abc import ABC, abstractmethod
from collections.abc import Callable

from identities.formula import tree as t
from identities.formula.cursor import INFINITY, Cursor

_Limits = tuple[str, t.Node, t.Node]


class IndexParser(Cursor, ABC):
    @abstractmethod
    def expression(self) -> t.Node: ...

    @abstractmethod
    def primary(self) -> t.Node: ...

    def limits(self) -> list[_Limits]:
        """`{k=0..n}` or `{k=0}^n`; several, as in `{n>=0, 0<=k<=n}`, run from the outside in."""
        closing = ")" if self.take("(") else "}"
        if closing == "}":
            self.expect("{")
        ranges = self.one_range()
        while self.take(","):
            ranges += self.one_range()
        if len({var for var, _, _ in ranges}) < len(ranges):
            self.fail("a sum takes one range for each of its indices", self.peek(-1))
        for place, (_, lo, hi) in enumerate(ranges):
            if inner := (lo.free | hi.free) & {var for var, _, _ in ranges[place + 1 :]}:
                self.fail(f"give the range of {min(inner)} first", self.peek(-1))
        self.expect(closing)
        var, lo, hi = ranges[-1]
        if isinstance(hi, t.Missing) and self.take("^"):
            braced = self.take("{")
            if braced or self.next.kind != "name" or self.next.text in INFINITY:
                hi = self.upper_limit(self.expression if braced else self.primary)
            else:
                hi = t.Name(self.letter())
            if braced:
                self.expect("}")
            elif self.may_continue_limit(var):
                self.fail("ambiguous: put the upper limit in braces, as in Sum_{k=0}^{2*n}")
        return [*ranges[:-1], (var, lo, hi)]

    def may_continue_limit(self, var: str) -> bool:
        """Whether what follows a bare upper limit could be more of it: `^2n`, `^n-1`, `^2(n+1)`."""
        if self.next.text in ("+", "-"):
            return not self.next.spaced or self.peek(1).spaced
        if self.next.spaced or self.peek(-1).kind != "number":
            return False
        start = self.position
        first = self.primary() if self.next.kind == "name" or self.next.text == "(" else None
        self.position = start
        return first is not None and var not in first.free

    def one_range(self) -> list[_Limits]:
        names = []
        while self.peek(1).text == "," and self.next.kind == "name":
            names.append(self.letter())
            self.advance()
        hi: t.Node = t.Missing()
        if self.peek(1).text in ("=", ">=", ">") and self.next.kind == "name":
            var, relation, lo = self.letter(), self.advance().text, self.nested(self.expression)
            if relation != "=":
                lo, hi = t.Add(lo, t.Number(1)) if relation == ">" else lo, t.Infinity()
            elif self.take(".."):
                hi = self.upper_limit(self.expression)
        elif self.peek(1).text == "|":
            self.fail("sums and products over divisors are not supported", self.peek(1))
        else:
            lo = self.nested(self.expression)
            lo = t.Add(lo, t.Number(1)) if self.strict_inequality() else lo
            var, strict = self.letter(), self.strict_inequality()
            hi = self.upper_limit(self.expression)
            hi = t.Sub(hi, t.Number(1)) if strict and hi != t.Infinity() else hi
        return [(name, lo, hi) for name in (*names, var)]

    def strict_inequality(self) -> bool:
        if self.next.text not in ("<", "<="):
            self.expected("limits such as k=0..n, k>=0 or 0<=k<=n")
        return self.advance().text == "<"

    def upper_limit(self, parse: Callable[[], t.Node]) -> t.Node:
        return t.Infinity() if any(map(self.take, INFINITY)) else self.nested(parse)
