"""Exact values of expanded trees, point after point."""

from collections.abc import Callable, Iterable, Mapping
from typing import TypeVar

from identities.algebra import calculus, limits
from identities.algebra.numbers import Value
from identities.algebra.rational import symbol
from identities.errors import PrecisionLost, Undefined
from identities.evaluation.compiler import PARAMETERS, Compiler
from identities.evaluation.runtime import Runtime
from identities.formula import tree as t
from identities.formula.conventions import Convention

T = TypeVar("T")
BLIND_RETRIES_UP_TO = 128  # terms; a divisor that is still 0 there leaves the value undefined


class Evaluator:
    """Functions of the `indices`, at the d, a and seed that were last set.

    What depends on a parameter is forgotten when that parameter changes, so memory does not
    grow with the number of pairs (d,a).
    """

    def __init__(
        self,
        indices: Iterable[str],
        order: int,
        conventions: Iterable[Convention] = (),
        reals: Iterable[str] = (),
        symbolic: bool = False,
    ) -> None:
        self.indices = tuple(indices)
        self.runtime = Runtime(order, symbolic)
        self._compiler = Compiler(self.runtime, conventions, reals)
        self._parameters: dict[str, Value] = {}
        self._compiled: dict[tuple[t.Node, str], Callable[..., Value]] = {}
        self._with_formal_a: Evaluator | None = None
        if Convention.MERGED_POWERS in self._compiler.conventions:
            others = self._compiler.conventions - {Convention.MERGED_POWERS}
            self._with_formal_a = Evaluator(self.indices, order, others, reals, symbolic)

    def compile(self, node: t.Node, series_variable: str = "") -> Callable[..., Value]:
        if (node, series_variable) not in self._compiled:
            self._compiled[node, series_variable] = self._compile(node, series_variable)
        return self._compiled[node, series_variable]

    def _compile(self, node: t.Node, series_variable: str) -> Callable[..., Value]:
        plain = self._compiler.function(node, series_variable, self.indices)
        if self._with_formal_a is None:
            return plain
        formal = self._with_formal_a.compile(node, series_variable)

        def merging_powers(*point: Value) -> Value:
            try:
                return plain(*point)
            except Undefined:
                if self._parameters.get("a") != 0:
                    raise
            return calculus.substitute(formal(*point), "a", 0)

        return merging_powers

    def set(self, parameters: Mapping[str, Value]) -> None:
        given = {name: parameters[name] for name in PARAMETERS if name in parameters}
        self.forget(name for name in given if self._parameters.get(name) != given[name])
        self._parameters.update(given)
        self._compiler.namespace.update(given)
        if self._with_formal_a:
            self._with_formal_a.set({**given, "a": symbol("a", self.runtime.symbolic)})

    def forget(self, parameters: Iterable[str]) -> None:
        """Drop what depends on these parameters."""
        changed = frozenset(parameters)
        if t.SEED in changed:
            self.runtime.unknowns.clear()
        for depends_on, memos in self._compiler.memos.items():
            if depends_on & changed:
                for memo in memos:
                    memo.clear()

    def run(self, task: Callable[..., T], *args: Value) -> T:
        """Call `task`, again with longer series for as long as it runs out of terms."""
        while True:
            limits.checkpoint()
            self.runtime.terms = 0
            if self._with_formal_a:
                self._with_formal_a.runtime.terms = 0
            try:
                return task(*args)
            except ZeroDivisionError:
                raise Undefined("division by zero") from None
            except PrecisionLost as lost:
                cap = self.runtime.cap
                if not lost.shortfall and cap >= max(BLIND_RETRIES_UP_TO, 2 * self.runtime.order):
                    raise Undefined(f"a series that is not settled after {cap} terms") from None
                limits.require(cap + lost.shortfall, limits.MAX_ORDER + 64, "the terms of a series")
                self._lengthen(cap + max(lost.shortfall, cap // 4 if lost.shortfall else cap))

    def _lengthen(self, cap: int) -> None:
        self.runtime.cap = cap
        for memos in self._compiler.memos.values():
            for memo in memos:
                memo.clear()
        if self._with_formal_a:
            self._with_formal_a._lengthen(cap)
