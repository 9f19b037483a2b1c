"""Proofs for every index at once, of links between closed forms.

The range is cut into finitely many cones, on each of which every factorial, binomial, power and
divisor has one fixed meaning. On a cone, the difference of the sides is a rational function of
atoms such as u!, f^u and exp(a*t), and SymPy must cancel it to 0. A relation between the atoms
that goes unused can only lose a proof, never make a false one.
"""

from collections.abc import Iterable, Mapping, Sequence
from itertools import product
from typing import Any

import sympy as sp

from identities.checking.identity import Identity
from identities.checking.statement import Link, Setting
from identities.errors import Undefined
from identities.evaluation.expand import expand
from identities.evaluation.functions import resolve
from identities.formula import tree as t
from identities.formula.conventions import Convention
from identities.proof.atoms import vanishes
from identities.proof.cones import Split, at_least_zero, natural

Expr = Any
Values = Mapping[str, Expr]
MAX_CONES = 400
_VARIABLES = {name: sp.Symbol(name) for name in ("a", "x", "t", "y")} | {
    "d": sp.Symbol("d", positive=True)
}


class OutOfReach(Exception):
    """The link is not between closed forms, or has a step that this method cannot justify."""


def prove_link(link: Link, setting: Setting, lemmas: Sequence[Identity] = ()) -> set[str] | None:
    """The ids of the lemmas that the proof used; None if there is no proof.

    A lemma equates a generating function with its closed form.
    """
    indices = setting.domain.indices
    if setting.domain.reals:
        return None
    reader = _Reader(setting.statement.conventions, lemmas, link.statement.conditions)
    named = t.free_in(reader.conditions)
    signs = [(natural(v), -1 - natural(v)) if v in named else (natural(v),) for v in indices]
    cones = [dict(zip(indices, start, strict=True)) for start in product(*signs)]
    left, right = setting.expanded(link.left), setting.expanded(link.right)
    inhabited = False
    for _ in range(MAX_CONES):
        if not cones:
            return reader.used if inhabited else None
        cone = cones.pop()
        values = {**_VARIABLES, **cone}
        try:
            if reader.in_range(reader.conditions, values, certainly=False):
                inhabited = True
                if not vanishes(reader.read(left, values) - reader.read(right, values)):
                    return None
        except Split as split:
            cones += [{v: e.subs(*part) for v, e in cone.items()} for part in split.parts]
        except (OutOfReach, Undefined):
            return None
    return None


def _is_index(value: Expr) -> bool:
    """Whether it is linear, with integer coefficients, in the cone's variables."""
    terms = sp.expand(value).as_coefficients_dict()
    return all(
        c.is_Integer and (v == 1 or (v.is_Symbol and v.is_integer)) for v, c in terms.items()
    )


def _index(value: Expr) -> Expr:
    if not _is_index(value):
        raise OutOfReach
    return sp.expand(value)


def _varies(value: Expr) -> bool:
    return any(symbol.is_integer for symbol in value.free_symbols)


class _Reader:
    """A tree as a SymPy expression that is valid on the whole of one cone."""

    def __init__(
        self,
        conventions: Iterable[Convention],
        lemmas: Sequence[Identity],
        conditions: tuple[t.Chain, ...],
    ) -> None:
        self.conventions, self.conditions = frozenset(conventions), conditions
        self.lemmas = lemmas
        self.used: set[str] = set()

    def in_range(self, conditions: tuple[t.Chain, ...], values: Values, certainly: bool) -> bool:
        """A condition that is not linear counts as met, which only asks for more to be proved.

        With `certainly`, as a lemma needs, it counts as not met.
        """
        for chain in conditions:
            for left, relation, right in zip(
                chain.sides, chain.relations, chain.sides[1:], strict=False
            ):
                gap = self.read(expand(right), values) - self.read(expand(left), values)
                needs = {
                    "<=": [gap],
                    "<": [gap - 1],
                    ">=": [-gap],
                    ">": [-gap - 1],
                    "=": [gap, -gap],
                }
                if relation not in needs or not _is_index(gap):
                    if certainly:
                        return False
                elif not all(map(at_least_zero, needs[relation])):
                    return False
        return True

    def read(self, node: t.Node, values: Values) -> Expr:
        match node:
            case t.Number(value):
                return sp.Integer(value)
            case t.Name(name) if name in values:
                return values[name]
            case t.Neg(operand):
                return -self.read(operand, values)
            case t.Add(left, right):
                return self.read(left, values) + self.read(right, values)
            case t.Sub(left, right):
                return self.read(left, values) - self.read(right, values)
            case t.Mul() | t.Div():
                return self.product(node, values)
            case t.Pow(base, exponent):
                return self.power(self.read(base, values), sp.expand(self.read(exponent, values)))
            case t.Factorial(operand):
                return self.factorial(self.read(operand, values))
            case t.Apply(t.Derivative(var), body) if values.get(var) in _VARIABLES.values():
                return sp.diff(self.read(body, values), values[var])
            case t.Call(args=args):
                return self.call(node, [self.read(arg, values) for arg in args])
        raise OutOfReach

    def product(self, node: t.Node, values: Values) -> Expr:
        parts, failure = [], None
        for factor, inverted in t.factors(node):
            try:
                reciprocal = inverted and Convention.RECIPROCAL_FACTORIAL in self.conventions
                if reciprocal and isinstance(factor, t.Factorial):
                    n = _index(self.read(factor.operand, values))
                    parts.append(1 / sp.factorial(n) if at_least_zero(n) else sp.S.Zero)
                else:
                    value = self.read(factor, values)
                    parts.append(1 / self.nonzero(value) if inverted else value)
            except Undefined as error:
                failure = error
        if failure and not (Convention.VANISHING_FACTOR in self.conventions and 0 in parts):
            raise failure
        return sp.Mul(*parts)

    def nonzero(self, value: Expr) -> Expr:
        """`value`, once no index can make it 0. A zero in d or a alone is the grid's to find."""
        if vanishes(value):
            raise Undefined("division by zero")
        for factor in sp.Mul.make_args(value):
            base = factor.as_base_exp()[0]
            if not _varies(base) or isinstance(base, sp.factorial):
                continue
            if not (at_least_zero(_index(base) - 1) or at_least_zero(-base - 1)):
                raise Undefined("division by zero")
        return value

    def factorial(self, n: Expr) -> Expr:
        if not at_least_zero(_index(n)):
            raise Undefined("the factorial of a negative number")
        return sp.factorial(_index(n))

    def power(self, base: Expr, exponent: Expr) -> Expr:
        if not _is_index(exponent):
            if base.subs({_VARIABLES[name]: 0 for name in "xty"}) != 1:
                raise OutOfReach
        elif not at_least_zero(exponent):
            self.nonzero(base)
        elif vanishes(base):
            return sp.S.Zero if at_least_zero(exponent - 1) else sp.S.One
        return base**exponent

    def binomial(self, upper: Expr, lower: Expr) -> Expr:
        if not at_least_zero(lower):
            return sp.S.Zero
        if not at_least_zero(upper):
            return (-1) ** lower * self.binomial(lower - upper - 1, lower)
        if not at_least_zero(upper - lower):
            return sp.S.Zero
        return self.factorial(upper) / (self.factorial(lower) * self.factorial(upper - lower))

    def call(self, node: t.Call, args: list[Expr]) -> Expr:
        if node.name in ("exp", "log"):
            at_zero = args[0].subs({_VARIABLES[name]: 0 for name in "xty"})
            if at_zero != int(node.name == "log"):
                raise OutOfReach
            return sp.exp(args[0]) if node.name == "exp" else sp.log(args[0])
        if node.name == "binomial":
            return self.binomial(*map(_index, args))
        if node.name == "delta":
            gap = _index(args[0] - args[1])
            return sp.Integer(int(at_least_zero(gap) and at_least_zero(-gap)))
        function = resolve(node)
        if function is None or not function.variable:
            raise OutOfReach
        args[function.cut : function.cut] = (sp.S.One, sp.S.Zero)[function.cut :]
        if node.name.endswith("Col") and not at_least_zero(_index(args[-1])):
            return sp.S.Zero  # a triangle has nothing left of column 0
        return self.by_lemma(node.name, args)

    def by_lemma(self, name: str, args: list[Expr]) -> Expr:
        for lemma in filter(_is_lemma, self.lemmas):
            head, statement = lemma.lhs.tree, lemma.corrected
            if not (isinstance(head, t.Call) and head.name == name and head.cut == 2):
                continue
            letters = [arg.name for arg in head.args if isinstance(arg, t.Name)]
            if len(set(letters)) == len(head.args) == len(args):
                values = dict(zip(letters, args, strict=True))
                if self.in_range(statement.conditions, values, certainly=True):
                    self.used.add(lemma.id)
                    return self.read(statement.settings[0].expanded(lemma.rhs.tree), values)
        raise OutOfReach


def _is_lemma(identity: Identity) -> bool:
    """Whether it gives a generating function, for general d and a, in closed form."""
    if not identity.source or identity.let:
        return False
    head = identity.lhs.tree
    general = isinstance(head, t.Call) and head.args[:2] == (t.Name("d"), t.Name("a"))
    closed = all(
        node.name in ("exp", "log")
        if isinstance(node, t.Call)
        else not isinstance(node, t.Sum | t.Product)
        for node in identity.rhs.tree.walk()
    )
    return general and closed
