"""A sound test for zero: cancellation as a rational function of opaque atoms."""

from typing import Any

import sympy as sp

Expr = Any


def vanishes(expression: Expr) -> bool:
    """True only if the expression is 0. Factorials must have arguments with no negative term."""
    atoms = _Atoms()
    numerator = sp.expand(sp.numer(sp.cancel(sp.together(atoms.rewrite(expression)))))
    for sign in atoms.signs:
        numerator = sp.rem(numerator, sign**2 - 1, sign)
    return bool(numerator == 0)


class _Atoms:
    def __init__(self) -> None:
        self.known: dict[tuple[Expr, Expr], Expr] = {}
        self.signs: set[Expr] = set()  # the atoms (-1)^u, whose squares are 1

    def atom(self, kind: Expr, argument: Expr) -> Expr:
        return self.known.setdefault((kind, argument), sp.Dummy())

    def rewrite(self, node: Expr) -> Expr:
        if node.is_Add or node.is_Mul:
            return node.func(*map(self.rewrite, node.args))
        if isinstance(node, sp.factorial):
            constant, varying = sp.expand(node.args[0]).as_coeff_Add()
            steps = sp.Mul(*(varying + j for j in range(1, int(constant) + 1)))
            return self.atom("factorial", varying if constant >= 0 else node) * steps
        if isinstance(node, sp.exp):
            return self.raised(sp.E, node.args[0])
        if node.is_Pow:
            base, exponent = self.rewrite(node.base), node.exp
            if exponent.is_Integer:
                return base**exponent
            if not exponent.is_integer:
                return self.raised(sp.cancel(base), exponent)
            # An integer power distributes over the factors of its base.
            parts = [part.as_base_exp() for part in sp.Mul.make_args(sp.factor(base))]
            return sp.Mul(*(self.raised(factor, times * exponent) for factor, times in parts))
        return node if node.is_Atom else self.atom("opaque", node)

    def raised(self, base: Expr, exponent: Expr) -> Expr:
        """b^(2u + v + 3) as (b^u)^2 (b^v) b^3."""
        result = sp.S.One
        for term in sp.Add.make_args(sp.expand(exponent)):
            times, rest = term.as_coeff_Mul()
            if term.is_Integer and base is not sp.E:
                result *= base**term
                continue
            atom = self.atom(base, rest / times.q)
            result *= atom**times.p
            if base == -1 and (rest / times.q).is_integer:
                self.signs.add(atom)
        return result
