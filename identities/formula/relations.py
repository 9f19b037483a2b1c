"""Parsing chains of equalities, and the conditions of a range."""

from dataclasses import replace

from identities.algebra.numbers import number_text
from identities.formula import tree as t
from identities.formula.cursor import CLOSING, COMPARISONS, EQUALS, INFINITY, KINDS, RANGE_WORDS
from identities.formula.expressions import ExpressionParser

_ARITHMETIC = ("mod", "gcd", "floor", "ceiling", "abs", "min", "max")


class RelationParser(ExpressionParser):
    def range_word(self) -> bool:
        found = any(map(self.take, RANGE_WORDS))
        if found:
            self.take("all")
        return found

    def unwrap_closing_range(self) -> None:
        """Read a closing `(n >= 1)` as `for n >= 1`."""
        depth, compares = 0, False
        for place in reversed(range(len(self.tokens) - 1)):
            token = self.tokens[place]
            depth += (token.text in CLOSING.values()) - (token.text in CLOSING)
            compares |= depth == 1 and token.text in ("<", "<=", ">", ">=")
            if depth <= 0:
                if compares and place and token.text == "(" and self.tokens[-2].text == ")":
                    self.tokens[place] = replace(token, text=",")
                    del self.tokens[-2]
                return

    def at_equation(self, in_range: bool = True) -> bool:
        """Whether an equation such as `a(0) = 1` follows, and not a condition such as `m = 2`."""
        if self.at_kind() or self.peek(1).text == ",":
            return False
        start, self.comparing = self.position, True
        first = self.side()
        equals = self.next.text in EQUALS
        self.position, self.comparing = start, False
        arithmetic = isinstance(first, t.Call) and first.name in _ARITHMETIC
        if not (in_range or arithmetic or isinstance(first, t.Name)):
            return equals
        return equals and any(
            isinstance(node, t.Sum | t.Product)
            or (isinstance(node, t.Call) and node.name not in _ARITHMETIC)
            for node in first.walk()
        )

    def at_kind(self) -> bool:
        return self.peek(1).text in KINDS or self.next.text in KINDS

    def statement(self, then_conditions: bool = False) -> tuple[t.Chain, ...]:
        chains = [self.chain(EQUALS, "'='")]
        while self.take("and"):
            if then_conditions and not self.at_equation():
                self.position -= 1
                break
            chains.append(self.chain(EQUALS, "'='"))
        if self.next.text in COMPARISONS:
            self.fail("only equations can be checked")
        return tuple(chains)

    def chain(self, allowed: tuple[str, ...], wanted: str) -> t.Chain:
        sides, relations = [self.side()], []
        while relation := self.relation(allowed):
            relations.append(relation)
            sides.append(self.side())
        if not relations and self.next.text in COMPARISONS:
            self.fail("only equations can be checked")
        if not relations:
            self.expected(wanted)
        return t.Chain(tuple(sides), tuple(relations))

    def conditions(self) -> list[t.Chain]:
        if self.at_kind():
            if self.next.text in KINDS:
                kind, name = self.advance().text, t.Name(self.letter())
            else:
                name, kind = t.Name(self.letter()), self.advance().text
            parity = (t.Call("mod", (name, t.Number(2))), t.Number(int(kind == "odd")))
            found = [t.Chain((name,), ()) if kind == "real" else t.Chain(parity, ("=",))]
            if self.next.text in COMPARISONS and self.peek(-1).text == name.name:
                self.position -= 1  # as in `even n >= 2`
                found += self.conditions()
            return found
        names = []
        while self.peek(1).text == ",":
            names.append(t.Name(self.letter()))
            self.advance()
        chain = self.chain(COMPARISONS, "a comparison such as '<='")
        if chain.relations == ("=",) and self.dots(chain.sides[1]):
            last, lo = chain.sides
            bounds = [t.Chain((lo, each), ("<=",)) for each in (*names, last)]
            if any(map(self.take, INFINITY)) or self.next.text in (",", "", "and"):
                return bounds
            hi = self.side()
            return [t.Chain((*bound.sides, hi), ("<=", "<=")) for bound in bounds]
        return [*(t.Chain((name, *chain.sides[1:]), chain.relations) for name in names), chain]

    def dots(self, first: t.Node) -> bool:
        """Take the `..` of `0..n`, or all that follows the 0 in `0, 1, 2, ..., n`."""
        listed = self.next.text == "," and self.peek(1).kind == "number"
        if not (isinstance(first, t.Number) and listed and self.peek(2).text in (",", "..", "")):
            return self.take("..")
        value = first.value
        while self.take(",") and self.next.text == number_text(value + 1):
            self.advance()
            value += 1
        if not self.take(".."):
            self.fail("a list of values must count up by 1 and end in dots, as in 0, 1, ...")
        if self.next.text == "," and self.peek(2).text in (",", "", "and"):
            self.advance()
        return True
