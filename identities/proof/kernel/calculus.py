"""The translation of what acts on series: evaluation, integrals, operators and matrices."""

from contextlib import suppress

from identities.formula import tree as t
from identities.proof.kernel import series
from identities.proof.kernel.forms import ZERO, Form, Kind, Symbol
from identities.proof.kernel.linear import Linear, Refused, implies, impossible, index, require
from identities.proof.kernel.patterns import WRITTEN_OUT
from identities.proof.kernel.terms import Term, factorial, power
from identities.proof.kernel.tidying import tidied
from identities.proof.kernel.translation import Expressions, Scope, Terms

_SYMBOL = "#operator"


class Translator(Expressions):
    def untidy(self, node: t.Node, scope: Scope) -> Terms:
        require(not node.is_operator and not node.is_matrix, "an operator or a matrix is no number")
        match node:
            case t.At(t.Apply(t.Pow(t.Derivative(v), times), body), var, t.Number(0)) if v == var:
                e = self.integer(times, scope)
                z, terms = self.power_series(body, var, scope, 0)
                require(implies(scope.facts, e), "a derivative may have a negative order")
                return [term.take(z, e) * factorial(e) for term in terms]
            case t.At(body, var, value):
                return self.at(body, var, self.value(value, scope), scope)
            case t.Integral(var, body):  # z^k goes to x^(k+1)/(k+1)
                x, (z, terms) = self.variable(var, scope), self.power_series(body, var, scope, 0)
                k = self.new(Kind.INDEX, "u")
                e = index(k.text)
                weight = power(x.form, e + 1, scope.facts) * (k.form + 1) ** -1
                return self.over(k, [e], [term.take(z, e) * weight for term in terms])
            case t.InverseLaplace(body) if len(body.variables) == 1 and node.variables == {"t"}:
                require("t" not in body.free, "a transform holds t")  # 1/p^(k+1) goes to t^k/k!
                z, terms = self.power_series(body, min(body.variables), scope, 1)
                k = self.new(Kind.INDEX, "u")
                e = index(k.text)
                weight = power(self.variable("t", scope).form, e, scope.facts) * factorial(e, -1)
                return self.over(k, [e], [term.take(z, e + 1) * weight for term in terms])
            case t.Reversion(var, body):
                z = self.new(Kind.SERIES)
                function = self.value(body, scope.let(var, z.form))
                self.require_unit(function / z.form, scope)
                function = series.substitute(function, z, series.DUMMY.form)
                return [Term(series.inverse(function, self.variable(var, scope).form))]
            case t.Apply(operator, body):
                return self.apply(operator, self.terms(body, scope), scope)
        return super().untidy(node, scope)

    @staticmethod
    def variable(name: str, scope: Scope) -> Symbol:
        symbol = scope.values.get(name, ZERO).symbol
        if symbol is None or symbol.kind not in (Kind.SERIES, Kind.VARIABLE):
            raise Refused("not a formal variable")
        return symbol

    def require_unit(self, form: Form, scope: Scope) -> None:
        self.require_divisor(form, scope)
        orders = (series.order(form, variable) for variable in form.having(Kind.SERIES))
        require(not any(orders), "a series has the wrong order")

    def power_series(self, node: t.Node, var: str, scope: Scope, low: int) -> tuple[Symbol, Terms]:
        z, terms = self.as_series(node, var, scope)
        for term in terms:
            require(implies(term.support(scope.facts), term.order(z) - low), "a pole at 0")
        return z, terms

    def at(self, body: t.Node, var: str, value: Form, scope: Scope) -> Terms:
        """A series takes 0 or a small value. Any other needs a body whose coefficients are rational
        in `var`, and whose divisors keep their order."""
        if not value:
            z, terms = self.power_series(body, var, scope, 0)
            return [term.take(z, Linear()) for term in terms]
        if value.having(Kind.SERIES) and series.is_small(value):
            z, terms = self.as_series(body, var, scope)
            if not all(implies(scope.facts | term.guards, term.order(z)) for term in terms):
                self.require_divisor(value, scope)
            return [term.compose(z, value, scope.facts) for term in terms]
        require(series.is_unit(value.denominator, scope.facts), "a value has a pole")
        v = self.new(Kind.VARIABLE, "y")
        terms = self.terms(body, scope.let(var, v.form))
        for term in terms:
            inner = scope.given(*term.guards)
            require(v not in Term(runs=term.runs).leaves, "a product is evaluated at a point")
            arguments = (arg for leaf in term.leaves for arg in leaf.args)
            divisors = [form.denominator for form in (term.scalar, term.exponent, *arguments)]
            divisors += [base for base, e in term.powers if not implies(inner.facts, e)]
            for divisor in divisors:
                self.require_unit(series.substitute(series.initial(divisor)[0], v, value), inner)
        return [term.compose(v, value, scope.facts) for term in terms]

    # Operators

    def apply(self, operator: t.Node, terms: Terms, scope: Scope) -> Terms:
        if impossible(scope.facts):
            return []
        return tidied(self._apply(operator, terms, scope), scope.facts)

    def _apply(self, operator: t.Node, terms: Terms, scope: Scope) -> Terms:
        if not operator.is_operator:
            return self.times(self.terms(operator, scope), terms, scope)
        name = acting_variable(operator)
        x = self.variable(name, scope)
        match operator:
            case t.Derivative():
                return [term.derivative(x) for term in terms]
            case t.Euler():
                return [term.derivative(x) * x.form for term in terms]
            case t.Neg(operand):
                return [-term for term in self.apply(operand, terms, scope)]
            case t.Add(left, right):
                return self.apply(left, terms, scope) + self.apply(right, terms, scope)
            case t.Sub(left, right):
                return self.apply(t.Add(left, t.Neg(right)), terms, scope)
            case t.Mul(left, right):
                return self.apply(left, self.apply(right, terms, scope), scope)
            case t.Sum():
                return self.sum(operator, scope, lambda body, s: self.apply(body, terms, s))
            case t.Pow(base, t.Number(times)) if 0 < times <= WRITTEN_OUT:
                for _ in range(times):
                    terms = self.apply(base, terms, scope)
                return terms
            case t.Pow(t.Derivative(), times):
                return self.taylor(terms, x, self.integer(times, scope), scope)
            case t.Pow(base, times) if name not in (line := _with_symbol(base, t.Euler)).free:
                return self.dilation(line, times, terms, x, scope)
            case t.At(body, var, t.Derivative()) if not body.is_operator:
                return self.series_of_derivatives(body, var, terms, x, scope)
        function = _with_symbol(operator, t.Derivative)
        require(not function.is_operator and name not in function.free, "an unknown operator")
        return self.series_of_derivatives(function, _SYMBOL, terms, x, scope)

    def taylor(self, terms: Terms, x: Symbol, e: Linear, scope: Scope) -> Terms:
        """D^e F = e! [z^e] F(x + z), or else Sum_{k>=e} k!/(k-e)! x^(k-e) [z^k] F(z)."""
        require(implies(scope.facts, e), "a derivative may have a negative order")
        z = self.new(Kind.SERIES)
        with suppress(Refused):
            shifted = (term.compose(x, x.form + z.form, scope.facts) for term in terms)
            return tidied((term.take(z, e) * factorial(e) for term in shifted), scope.facts)
        no_pole = all(implies(scope.facts | term.guards, term.order(x)) for term in terms)
        require(x.kind == Kind.SERIES and no_pole, "a higher derivative of a pole")
        k = self.new(Kind.INDEX, "u")
        gap = index(k.text) - e
        weight = factorial(gap + e) * factorial(gap, -1) * power(x.form, gap, scope.facts)
        moved = (term.compose(x, z.form, scope.facts).take(z, gap + e) for term in terms)
        return self.over(k, [gap], [term * weight for term in moved])

    def dilation(self, base: t.Node, times: t.Node, terms: Terms, x: Symbol, scope: Scope) -> Terms:
        """(a + d E)^e F = e! [z^e] exp(az) F(x exp(dz)), as both multiply x^j by (a + dj)^e."""
        e, z = self.integer(times, scope), self.new(Kind.SERIES)
        line = self.value(base, scope.let(_SYMBOL, z.form)).coefficients(z)
        require(len(line) == 2 and implies(scope.facts, e), "an unknown power of an operator")
        weight = factorial(e) * Term(exponent=line[0] * z.form)
        moved = x.form * series.exp(line[1] * z.form)
        return [term.compose(x, moved, scope.facts).take(z, e) * weight for term in terms]

    def series_of_derivatives(
        self, function: t.Node, var: str, terms: Terms, x: Symbol, scope: Scope
    ) -> Terms:
        """Sum_k c_k z^k at z = D is Sum_k c_k D^k, with each c_k on the left."""
        z, symbol = self.power_series(function, var, scope, 0)
        k = self.new(Kind.INDEX, "u")
        e = index(k.text)
        inner = scope.given(e)
        weights = [term.take(z, e) for term in symbol]
        return self.over(k, [e], self.times(weights, self.taylor(terms, x, e, inner), inner))

    # Matrices, all lower triangular

    def entry(self, node: t.Node, n: Linear, m: Linear, scope: Scope) -> Terms:
        """For 0 <= m <= n."""
        scope = scope.let("#n", Form.of(n)).let("#m", Form.of(m))
        match node:
            case t.Number(1):
                return [Term().where(m - n)]
            case t.Triangle(name, d, a):
                return self.terms(t.Call(name, (d, a, t.Name("#n"), t.Name("#m")), 2), scope)
            case t.Sheffer(g, f) if len(names := g.variables | f.variables) == 1:
                z = self.new(Kind.SERIES)
                first, ratio = (self.value(part, scope.let(min(names), z.form)) for part in (g, f))
                self.require_unit(first * ratio / z.form, scope)
                self.require_unit(first, scope)
                body = power(ratio, m, scope.facts) * first * factorial(n) * factorial(m, -1)
                return [body.take(z, n)]
            case t.Mul(left, right) if left.is_matrix and right.is_matrix:
                k = self.new(Kind.INDEX, "u")
                e = index(k.text)
                inner = scope.given(e - m, n - e)
                row, column = self.entry(left, n, e, inner), self.entry(right, e, m, inner)
                return self.over(k, [e - m, n - e], self.times(row, column, inner))
        raise Refused("the prover does not know this matrix")


def acting_variable(operator: t.Node) -> str:
    """The one variable of the derivatives in it that are not yet applied."""
    if isinstance(operator, t.Derivative | t.Euler):
        return operator.var
    plain = isinstance(operator, t.Neg | t.Add | t.Sub | t.Mul | t.Div | t.Pow | t.Sum | t.Call)
    plain |= isinstance(operator, t.At) and not operator.body.is_operator  # it binds no D_x
    require(plain, "an unknown operator")
    names = {acting_variable(child) for child in operator.children if child.is_operator}
    require(len(names) == 1, "an operator in two variables")
    return names.pop()


def _with_symbol(node: t.Node, kind: type) -> t.Node:
    """With a name in place of each D_x, or of each E_x, that is not yet applied."""
    if isinstance(node, kind):
        return t.Name(_SYMBOL)
    return node.map(lambda child: _with_symbol(child, kind)) if node.is_operator else node
