"""Expanded trees to Python functions.

Three rules make them fast, the same for every formula:

- A factor that a sum does not change is taken out of its loop.
- Every sum, call and power is remembered by the integers that it depends on, so an inner sum in
  n-j+k and k is computed once for each such pair.
- The factors of a product that hold neither d nor a are multiplied once for all d and a.
  The others are remembered as one too, if they depend on fewer indices than the whole.

The generated source holds only names made here and integer literals, never a user's text.
Under `limits.timed` it also checks the size of each product and the time in each loop.
"""

from collections.abc import Callable, Iterable
from typing import Any

from identities.algebra import calculus, limits, numbers, operators, size
from identities.algebra.numbers import Value
from identities.algebra.rational import LAPLACE
from identities.errors import IllFormed, LimitExceeded
from identities.evaluation.convergence import Regular, Valuation, growth, series_variable, support
from identities.evaluation.functions import INDEX_LETTERS, resolve
from identities.evaluation.runtime import GuardedMemo, Memo, Runtime
from identities.formula import tree as t
from identities.formula.conventions import Convention

PARAMETERS = ("d", "a", t.SEED)  # set once for many points
_NOT_INDICES = t.FORMAL | frozenset(PARAMETERS)
Factors = list[tuple[t.Node, bool]]


class Compiler:
    """Compiles trees into one namespace, in which they share what they remember."""

    def __init__(
        self, runtime: Runtime, conventions: Iterable[Convention], reals: Iterable[str]
    ) -> None:
        self.runtime = runtime
        self.guarded = limits.stopwatch() is not None
        self.conventions = frozenset(conventions)
        self.not_integers = _NOT_INDICES | frozenset(reals)
        self.memos: dict[frozenset[str], list[Memo]] = {}  # by the parameters that they depend on
        self.namespace: dict[str, Any] = {
            "__builtins__": {},
            "run": runtime,
            "span": runtime.timed_span if self.guarded else runtime.span,
            "bounded": size.bounded,
            "divide": numbers.divide,
            "integer": numbers.integer,
            "factorial": numbers.factorial,
            "reciprocal_factorial": numbers.reciprocal_factorial,
            "power": calculus.power,
            "substitute": calculus.substitute,
            "apply": calculus.apply,
            "derivative": operators.derivative,
        }
        self._memo_names: dict[tuple[t.Node, str], str] = {}
        self._identifiers = {name: name for name in PARAMETERS}
        self._source: list[str] = []

    def function(self, node: t.Node, var: str, indices: Iterable[str]) -> Callable[..., Value]:
        """`node` as a function of `indices`, and as a series in `var` if that is given."""
        name = self._constant(None)
        try:
            body = self._code(node, var)
            self._define(name, ", ".join(map(self._identifier, indices)), [f"return {body}"])
        finally:
            source, self._source = "\n".join(self._source), []
            try:
                exec(compile(source, "<formula>", "exec"), self.namespace)
            except (SyntaxError, RecursionError, MemoryError):
                raise LimitExceeded("over the limit on nesting") from None
        compiled: Callable[..., Value] = self.namespace[name]
        return compiled

    def _define(self, name: str, arguments: str, lines: list[str]) -> None:
        self._source += [f"def {name}({arguments}):", *(f"    {line}" for line in lines)]

    def _constant(self, value: object) -> str:
        name = f"c{len(self.namespace)}"
        self.namespace[name] = value
        return name

    def _identifier(self, name: str) -> str:
        return self._identifiers.setdefault(name, f"v{len(self._identifiers)}")

    def _is_index(self, node: t.Node) -> bool:
        """Whether it is a Python int whatever the point."""
        if isinstance(node, t.Name):
            return node.name not in self.not_integers
        plain = isinstance(node, t.Number | t.Add | t.Sub | t.Mul | t.Neg)
        return plain and all(map(self._is_index, node.children))

    def _integer(self, node: t.Node, var: str) -> str:
        code = self._code(node, var)
        return code if self._is_index(node) else f"integer({code})"

    def _code(self, node: t.Node, var: str) -> str:
        match node:
            case t.Number(value):
                return str(value) if value < 10**18 else self._constant(value)
            case t.Name(name) if name not in t.FORMAL:
                return self._identifier(name)
            case t.Neg(t.Number() as operand):
                return f"(-{self._code(operand, var)})"
            case t.Add() | t.Sub() if _is_scalar(node) or node.free & set(PARAMETERS):
                return f"({self._terms(node, var)})"
            case t.Mul() | t.Div() | t.Neg():
                return self._product(t.factors(node), var)
        return self._remembered(node, var)

    def _terms(self, node: t.Node, var: str) -> str:
        if not isinstance(node, t.Add | t.Sub):
            return self._code(node, var)
        if node.is_operator:
            var = ""
        sign = "+" if isinstance(node, t.Add) else "-"
        return f"{self._terms(node.left, var)} {sign} {self._code(node.right, var)}"

    def _product(self, factors: Factors, var: str) -> str:
        """Numbers first, so that a series or polynomial is scaled only once."""
        if Convention.VANISHING_FACTOR in self.conventions and not all(
            self._is_index(factor) and not inverted for factor, inverted in factors
        ):
            each = (f"lambda: {self._multiply([factor], var)}" for factor in factors)
            return f"run.unless_zero({', '.join(each)})"
        fixed: Factors = []
        varying: Factors = []
        formal: Factors = []
        for part in (part for part in factors if part[0] != t.Number(1)):
            scalars = varying if part[0].free & set(PARAMETERS) else fixed
            (scalars if _is_scalar(part[0]) else formal).append(part)
        if not all(self._is_index(factor) and not inverted for factor, inverted in fixed):
            fixed = [(_Group(t.product_of(fixed)), False)] if len(fixed) > 1 else fixed
        if len(varying) > 1 and self._dimensions(varying) < self._dimensions(factors):
            varying = [(_Group(t.product_of(varying)), False)]
        if len(formal) > 1 or any(inverted for _, inverted in formal):
            formal = [(_Group(t.product_of(formal)), False)]
        return self._multiply([*varying, *fixed, *formal], var)

    def _dimensions(self, factors: Factors) -> int:
        """The number of integers by which their product would be remembered."""
        return len(self._template(t.product_of(factors))[1])

    def _multiply(self, factors: Factors, var: str) -> str:
        if any(factor.is_operator for factor, _ in factors):
            var = ""  # an operator's coefficients are rational functions, never series
        code = ""
        for factor, inverted in factors:
            reciprocal = Convention.RECIPROCAL_FACTORIAL in self.conventions
            if inverted and reciprocal and isinstance(factor, t.Factorial):
                value = f"reciprocal_factorial({self._integer(factor.operand, var)})"
            elif inverted:
                code = self._bounded(f"divide({code or 1}, {self._code(factor, var)})")
                continue
            else:
                value = self._code(factor, var)
            code = self._bounded(f"{code} * {value}") if code else value
        return f"({code or 1})"

    def _bounded(self, code: str) -> str:
        return f"bounded({code})" if self.guarded else code

    def _remembered(self, node: t.Node, var: str) -> str:
        if _is_scalar(node) or node.is_operator:
            var = ""
        template, keys = self._template(node)
        if (template, var) not in self._memo_names:
            memo = GuardedMemo() if self.guarded else Memo()
            names = ", ".join(self._identifier(self._slot(i, key)) for i, key in enumerate(keys))
            lines = self._statements(template, var)
            function, name = self._constant(None), self._constant(memo)
            self._define(function, "key", [f"{names} = key"] * bool(keys) + lines)
            self._source.append(f"{name}.compute = {function}")
            self.memos.setdefault(node.free & set(PARAMETERS), []).append(memo)
            self._memo_names[template, var] = name
        return (
            f"{self._memo_names[template, var]}[{', '.join(self._code(k, '') for k in keys) or 0}]"
        )

    def _slot(self, position: int, key: t.Node) -> str:
        if self._is_index(key):
            return f"#{position}"
        self.not_integers |= {f"#real{position}"}
        return f"#real{position}"

    def _template(self, node: t.Node) -> tuple[t.Node, list[t.Node]]:
        """`node` with numbered slots for its indices, and what fills them."""
        outer = node.free - _NOT_INDICES

        def fill(whole: bool) -> tuple[t.Node, list[t.Node]]:
            keys: dict[t.Node, t.Node] = {}

            def visit(part: t.Node, visible: frozenset[str]) -> t.Node:
                if not part.free & visible:
                    return part
                if isinstance(part, t.Name) or (
                    whole and part.free <= visible and self._is_index(part)
                ):
                    return keys.setdefault(part, t.Name(self._slot(len(keys), part)))
                if isinstance(part, t.Sum | t.Product):
                    lo, hi = visit(part.lo, visible), visit(part.hi, visible)
                    return type(part)(part.var, lo, hi, visit(part.body, visible - {part.var}))
                return part.map(lambda child: visit(child, visible))

            return visit(node, outer), list(keys)

        by_expression = fill(whole=True)
        return by_expression if len(by_expression[1]) <= len(outer) else fill(whole=False)

    def _statements(self, node: t.Node, var: str) -> list[str]:
        if isinstance(node, t.Sum):
            return self._sum(node, var)
        if isinstance(node, t.Product):
            return self._running_product(node, var)
        return [f"return {self._expression(node, var)}"]

    def _reach(self, node: t.Sum | t.Product, var: str) -> str:
        """Code for the last index that a series needs and its precision, if it converges."""
        bounds = growth(node, var) if var else []
        if not bounds:
            return ""
        lists = (f"[{', '.join(self._code(c, var) for c in bound)}]" for bound in bounds)
        extracts = any(isinstance(part, t.At | t.Coefficient) for part in node.body.walk())
        return f"run.reach(lo, {extracts}, {', '.join(lists)})"

    def _running_product(self, node: t.Product, var: str) -> list[str]:
        if not isinstance(node.hi, t.Infinity):
            start = [f"hi = {self._integer(node.hi, var)}", "total = 1"]
        elif reach := self._reach(node, var):
            start = [f"hi, prec = {reach}", f"total = run.one({self._constant(var)}, prec)"]
        else:
            raise IllFormed("an infinite product does not converge as a formal series")
        return [
            f"lo = {self._integer(node.lo, var)}",
            *start,
            f"for {self._identifier(node.var)} in span(lo, hi):",
            f"    total = bounded(total * {self._code(node.body, var)})",
            "return total",
        ]

    def _sum(self, node: t.Sum, var: str) -> list[str]:
        lines, result = [f"lo = {self._integer(node.lo, var)}"], "total"
        body = node.body
        outside: Factors = []
        if not (body.is_operator or body.is_matrix):
            inside = [part for part in t.factors(body) if node.var in part[0].free]
            if Convention.VANISHING_FACTOR not in self.conventions:
                outside = [part for part in t.factors(body) if node.var not in part[0].free]
                body = t.product_of(inside)
        loop = t.Sum(node.var, node.lo, node.hi, body)
        if not isinstance(node.hi, t.Infinity):
            lines.append(f"hi = {self._integer(node.hi, var)}")
        elif reach := self._reach(loop, var):
            if last := support(node):
                reach = f"run.finite({self._code(last, var)}) or {reach}"
            lines.append(f"hi, prec = {reach}")
            result = f"run.series(total, {self._constant(var)}).truncate(prec)"
        elif last := support(node):
            lines.append(f"hi = run.last_nonzero({self._integer(last, var)})")
        else:
            raise IllFormed("an infinite sum does not converge as a formal series")
        if outside:
            result = self._bounded(f"{result} * {self._product(outside, var)}")
        return [
            *lines,
            "if hi < lo: return 0",
            "total = 0",
            f"for {self._identifier(node.var)} in span(lo, hi):",
            f"    total = {self._code(body, var)} + total",
            f"return {result}",
        ]

    def _expression(self, node: t.Node, var: str) -> str:
        def code(part: t.Node, within: str = var) -> str:
            return self._code(part, within)

        text = self._constant
        match node:
            case _Group(product):
                return self._multiply(t.factors(product), var)
            case t.Add() | t.Sub():
                return self._terms(node, var)
            case t.Name(name):
                return f"run.variable({text(name)}, {text(var)})"
            case t.Pow(base, exponent):
                return f"power({code(base)}, {code(exponent)})"
            case t.Factorial(operand):
                return f"factorial({self._integer(operand, var)})"
            case t.Call():
                return self._call(node, var)
            case t.Unknown(name, args):
                indices = "".join(f", {self._integer(arg, var)}" for arg in args)
                return f"run.unknown({text(name)}, seed{indices})"
            case t.Derivative(name) | t.Euler(name):
                return f"run.operator({text(name)}, {isinstance(node, t.Euler)})"
            case t.Apply(t.Derivative(name), body):
                return f"derivative({code(body)}, {text(name)})"
            case t.Apply(t.Pow(t.Derivative(name), times), body):
                return f"derivative({code(body)}, {text(name)}, {self._integer(times, var)})"
            case t.Apply(operator, body):
                return f"apply({code(operator, '')}, {code(body)})"
            case t.At(body, name, value):
                inner = code(body, series_variable(body, preferred=name))
                return f"substitute({inner}, {text(name)}, {code(value)})"
            case t.Coefficient(name, exponent, body):
                inner = code(body, series_variable(body, preferred=name) or name)
                return f"run.coefficient({inner}, {text(name)}, {self._integer(exponent, var)})"
            case t.Integral(name, body):
                return f"run.series({code(body, name)}, {text(name)}).integral()"
            case t.Reversion(name, body):
                return f"run.reversion({code(body, name)}, {text(name)})"
            case t.InverseLaplace(body):
                if body.free & {"t"} or series_variable(body, preferred=LAPLACE) not in (
                    "",
                    LAPLACE,
                ):
                    raise IllFormed("an inverse Laplace transform takes a function of p")
                return f"run.inverse_laplace({code(body, LAPLACE)})"
            case t.Triangle(name, d, a):
                if not (_is_scalar(d) and _is_scalar(a)):
                    raise IllFormed(f"the d and a of {name}[d,a] must be numbers")
                return f"run.triangle({text(name)}, {code(d)}, {code(a)})"
            case t.Sheffer(g, f):
                name, *others = sorted((g.free | f.free) & t.FORMAL) or ["t"]
                if others:
                    raise IllFormed("a Sheffer pair is written in one variable")
                return f"run.sheffer({code(g, name)}, {code(f, name)}, {text(name)})"
            case Valuation(body):
                return f"run.valuation({code(body)}, {text(var)})"
            case Regular(args):
                return f"run.regular({text(var)}, {', '.join(map(code, args))})"
        raise IllFormed(f"{type(node).__name__.lower()} cannot stand here")

    def _call(self, call: t.Call, var: str) -> str:
        function = resolve(call)
        if function is None:
            raise IllFormed(f"unknown name {call.name}")
        args = []
        for letter, arg in zip(function.letters, call.args, strict=True):
            if arg.is_matrix or (letter not in t.FORMAL and not _is_scalar(arg)):
                raise IllFormed(f"the {letter} of {function} must be a number")
            if letter not in INDEX_LETTERS:
                args.append(self._code(arg, var))
            elif letter in function.large:
                args.append(self._integer(arg, var))
            else:
                args.append(f"run.index({self._integer(arg, var)})")
        if self.guarded:
            return f"{self._constant(self.runtime.guarded(function))}({', '.join(args)})"
        if function.variable:
            return f"run.generating_function({self._constant(function)}, {', '.join(args)})"
        return f"{self._constant(function.compute)}({', '.join(args)})"


class _Group(t.Node):
    """Factors that are remembered as one."""

    product: t.Node


def _is_scalar(node: t.Node) -> bool:
    return not (node.free & t.FORMAL or node.is_matrix)
