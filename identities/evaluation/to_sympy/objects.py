"""SymPy objects that wait for their indices, and keep the paper's empty sums and products."""

from typing import Any

import sympy as sp

from identities.errors import InputError

Expr = Any


class NotExpressible(InputError):
    """SymPy has no object for it: a bare operator, an infinite matrix, a compositional inverse."""


def _term_by_term(node: Expr, combine: Any, hints: dict[str, Any]) -> Expr:
    *inner, (index, lo, hi) = node.limits
    if not (lo.is_Integer and hi.is_Integer):
        return node
    body = type(node)(node.function, *inner) if inner else node.function
    return combine(*(body.subs(index, i).doit(**hints) for i in range(lo, hi + 1)))


class Sum(sp.Sum):  # type: ignore[misc]
    """SymPy's sum, but 0 and not negative when its limits are reversed."""

    def doit(self, **hints: Any) -> Expr:
        return _term_by_term(self, sp.Add, hints)


class Product(sp.Product):  # type: ignore[misc]
    """SymPy's product, but 1 when its limits are reversed."""

    def doit(self, **hints: Any) -> Expr:
        return _term_by_term(self, sp.Mul, hints)


class Deferred(sp.Expr):  # type: ignore[misc]
    """An operation in a formal variable, done by `doit` once its order is an integer.

    Its arguments are a Lambda in that variable, the order, and the variable's value.
    """

    is_commutative = True

    def doit(self, **hints: Any) -> Expr:
        function, order, at = (arg.doit(deep=False) for arg in self.args)
        if not order.is_Integer:
            return self
        (var,), body = function.variables, function.expr.doit(**hints)
        if body.has(sp.Sum, Deferred):
            return self.func(sp.Lambda(var, body), order, at)
        return self.perform(body, var, int(order), at.doit(**hints))

    def perform(self, body: Expr, var: Expr, order: int, at: Expr) -> Expr:
        raise NotImplementedError


def _taylor(body: Expr, var: Expr, exponent: int) -> Expr:
    return sp.series(body, var, 0, max(exponent + 1, 1)).removeO().expand().coeff(var, exponent)


class Derivative(Deferred):
    """At 0 it is read from the series, since the paper's functions have removable poles there."""

    def perform(self, body: Expr, var: Expr, order: int, at: Expr) -> Expr:
        if at == 0 and not body.is_polynomial(var):
            return sp.factorial(order) * _taylor(body, var, order)
        return sp.diff(body, var, order).subs(var, at)


class Coefficient(Deferred):
    def perform(self, body: Expr, var: Expr, order: int, at: Expr) -> Expr:
        return _taylor(body, var, order)


class Iterate(sp.Expr):  # type: ignore[misc]
    """`step` applied `times` times to `start`, where `step` is an expression in `function`."""

    is_commutative = True

    def doit(self, **hints: Any) -> Expr:
        step, function, times, start = self.args
        if not times.is_Integer:
            return self
        value = start.doit(**hints)
        for _ in range(times):
            value = step.subs(function, value).doit(**hints)
        return value


class InverseLaplace(sp.Expr):  # type: ignore[misc]
    """SymPy's transform of a Lambda in p, taken once its sums are done, and for t > 0."""

    is_commutative = True

    def doit(self, **hints: Any) -> Expr:
        function, at = self.args
        (p,), body = function.variables, function.expr.doit(**hints)
        if body.has(sp.Sum, sp.Product):
            return self
        time = sp.Dummy("t", positive=True)
        return sp.inverse_laplace_transform(body, p, time).subs(time, at)


class LateFactorial(sp.Function):  # type: ignore[misc]
    """A factorial that stays as it is at a negative number, where a factor 0 can remove it."""

    @classmethod
    def eval(cls, n: Expr) -> Expr:
        return sp.factorial(n) if n.is_Integer and n >= 0 else None
