"""A quick test of many versions of one statement, at a few points that they all share."""

from collections.abc import Callable, Iterable, Mapping

from identities.algebra import limits
from identities.algebra.compare import difference
from identities.algebra.numbers import Value
from identities.checking.domain import Domain, Point
from identities.checking.statement import Setting
from identities.errors import InputError, Undefined
from identities.evaluation.evaluator import Evaluator, variables_of
from identities.formula import tree as t
from identities.formula.conventions import Convention

ORDER = 6
RENEWED_AFTER = 400  # comparisons; what an evaluator remembers grows with each


class Screen:
    """One evaluator serves every version, so only the path to an edit is compiled anew."""

    def __init__(
        self, setting: Setting, domain: Domain, parameters: Mapping[str, Value], points: list[Point]
    ) -> None:
        self.setting, self.domain = setting, domain
        self.parameters, self.points = parameters, points
        self.letters = {
            *domain.parameters,
            *map(t.as_number, domain.indices),
            *t.FORMAL,
            *setting.variables,
        }
        self.variables = set(setting.variables)
        self._renew()

    def _renew(self) -> None:
        conventions = set(self.setting.statement.conventions)
        if self.parameters.get("a"):
            conventions.discard(Convention.MERGED_POWERS)  # idle here, and it compiles all twice
        self.evaluator = Evaluator(
            self.domain.indices, ORDER, conventions, self.domain.reals, self.variables
        )
        self.evaluator.set(self.parameters)
        self.expanded: dict[t.Node, t.Node] = {}
        self.compiled: dict[tuple[t.Node, str], Callable[..., Value]] = {}
        self.uses = 0

    def passes(self, pairs: Iterable[tuple[t.Node, t.Node]], watch: limits.Stopwatch) -> bool:
        """Whether the two sides of each pair agree at every point."""
        if self.uses > RENEWED_AFTER or self.evaluator.runtime.cap > 4 * ORDER:
            self._renew()
        self.uses += 1
        try:
            return all(self._agree(left, right, watch) for left, right in pairs)
        except (InputError, Undefined):
            return False

    def _agree(self, left: t.Node, right: t.Node, watch: limits.Stopwatch) -> bool:
        sides = self._expand(left), self._expand(right)
        if not self.letters >= sides[0].free | sides[1].free:
            return False
        if fresh := (variables_of(sides[0]) | variables_of(sides[1])) - self.variables:
            self.variables |= fresh
            self._renew()
        var = self.setting.small(*sides)
        lhs, rhs = (self._compile(side, var) for side in sides)

        def differs(*point: Value) -> bool:
            watch.restart()
            return difference(lhs(*point), rhs(*point), ORDER) is not None

        watch.restart()
        return not any(self.evaluator.run(differs, *point) for point in self.points)

    def _expand(self, side: t.Node) -> t.Node:
        if side not in self.expanded:
            self.expanded[side] = self.setting.expand(side)
        return self.expanded[side]

    def _compile(self, side: t.Node, var: str) -> Callable[..., Value]:
        if (side, var) not in self.compiled:
            self.compiled[side, var] = self.evaluator.compile(side, var)
        return self.compiled[side, var]
