"""From a tree as written to one that can be evaluated.

Local definitions are put in, each call gets its one form, and every summation index gets a name
that nothing else has. What cannot be expanded is ill-formed.
"""

from collections.abc import Iterable, Mapping
from difflib import get_close_matches

from identities.algebra import limits
from identities.algebra.rational import LAPLACE, SPARE
from identities.errors import IllFormed
from identities.evaluation.functions import SHORTHANDS, functions, resolve
from identities.formula import tree as t
from identities.formula.aliases import ALIASES
from identities.formula.parser import parse_definition

Bindings = Mapping[str, t.Node]
_P = t.Div(t.Number(1), t.Name(LAPLACE))


def expand(node: t.Node, definitions: Iterable[t.Definition] = (), laplace: bool = False) -> t.Node:
    """With `laplace`, a free p is the Laplace variable and not an integer."""
    expanded = _Expansion(definitions).expand(node, {"p": _P} if laplace else {}, 0)
    for count, _ in enumerate(expanded.walk()):
        limits.require(count, limits.MAX_NODES, "the size of a formula with its definitions")
    return expanded


def mentions_laplace_variable(node: t.Node) -> bool:
    """Whether a free p stands where only a formal variable can: in a generating function."""
    if "p" not in node.free:
        return False
    if isinstance(node, t.Call):
        for form in functions().get(node.name, ()):
            pairs = zip(form.letters, node.args, strict=False)
            fits = len(form.letters) == len(node.args)
            if fits and any(letter == form.variable and "p" in arg.free for letter, arg in pairs):
                return True
    return any(map(mentions_laplace_variable, node.children))


def _acting_variable(operator: t.Node) -> str:
    if isinstance(operator, t.Derivative | t.Euler):
        return operator.var
    for child in reversed(operator.children):
        if child.is_operator:
            return _acting_variable(child)
    raise IllFormed("only an operator can be applied")


class _Expansion:
    def __init__(self, definitions: Iterable[t.Definition]) -> None:
        self.definitions = {(d.name, len(d.parameters)): d for d in definitions}
        self.open: list[t.Definition] = []
        self.steps = self.level = 0

    def expand(self, node: t.Node, bound: Bindings, depth: int) -> t.Node:
        self.steps += 1
        self.level += 1
        limits.require(self.steps, limits.MAX_NODES, "the size of a formula with its definitions")
        limits.require(self.level, limits.MAX_DEPTH, "the depth of a formula with its definitions")
        expanded = self._expand(node, bound, depth)
        self.level -= 1
        return expanded

    def _expand(self, node: t.Node, bound: Bindings, depth: int) -> t.Node:
        match node:
            case t.Name(name):
                return self.name(name, bound, depth)
            case t.Call():
                return self.call(node, bound, depth)
            case t.Pow(t.Name("e"), exponent) if (
                "e" not in bound and ("e", 0) not in self.definitions
            ):
                return t.Call("exp", (self.expand(exponent, bound, depth),))
            case t.Sum(var, lo, hi, body) | t.Product(var, lo, hi, body):
                if isinstance(hi, t.Missing):
                    kind = type(node).__name__.lower()
                    raise IllFormed(f"the {kind} over {var} has no upper limit")
                index = f"{var}#{depth}"
                inner = self.expand(body, {**bound, var: t.Name(index)}, depth + 1)
                lo, hi = self.expand(lo, bound, depth), self.expand(hi, bound, depth)
                return type(node)(index, lo, hi, inner)
            case t.At(body, var, value):
                own = self.unused(var, body, bound, depth)
                inner = self.expand(body, {**bound, var: t.Name(own)}, depth)
                return t.At(inner, own, self.expand(value, bound, depth))
            case t.Coefficient(var, exponent, body):
                own = self.unused(var, body, bound, depth)
                inner = self.expand(body, {**bound, var: t.Name(own)}, depth)
                return t.Coefficient(own, self.expand(exponent, bound, depth), inner)
            case t.InverseLaplace(body):
                transform = t.InverseLaplace(self.expand(body, {**bound, "p": _P}, depth))
                value = self.name("t", bound, depth)
                return transform if value == t.Name("t") else t.At(transform, "t", value)
            case t.Derivative(var) | t.Euler(var):
                value = self.name(var, bound, depth)
                if not (isinstance(value, t.Name) and value.name in t.FORMAL):
                    raise IllFormed(f"an operator in {var} must be applied, as in D_{var}[...]")
                return type(node)(value.name)
            case t.Integral(var) | t.Reversion(var):
                return self.in_variable(node, var, bound, depth)
            case t.Apply(operator):
                return self.in_variable(node, _acting_variable(operator), bound, depth)
        return node.map(lambda child: self.expand(child, bound, depth))

    def unused(self, var: str, body: t.Node, bound: Bindings, depth: int, *preferred: str) -> str:
        """A formal variable to stand for `var` in `body`, that clashes with nothing else there."""
        names = body.free - {var}
        if var not in bound and (var, 0) not in self.definitions:
            # With `A = 1/(1-x)`, the x of `[x^n] A` is the x in A.
            names = frozenset(n for n in names if n in bound or (n, 0) not in self.definitions)
        others = (self.name(name, bound, depth) for name in sorted(names))
        taken = frozenset[str]().union(*(other.free for other in others))
        for candidate in (*preferred, var, *SPARE):
            if candidate in t.FORMAL and candidate not in taken:
                return candidate
        raise IllFormed("too many nested derivatives and substitutions")

    def in_variable(self, node: t.Node, var: str, bound: Bindings, depth: int) -> t.Node:
        """Differentiate, integrate or invert first, and give `var` its value afterwards."""
        value = self.name(var, bound, depth)
        own = self.unused(var, node, bound, depth, value.name if isinstance(value, t.Name) else var)
        inner = node.map(lambda child: self.expand(child, {**bound, var: t.Name(own)}, depth))
        if isinstance(inner, t.Integral | t.Reversion):
            inner = type(inner)(own, inner.body)
        return inner if value == t.Name(own) else t.At(inner, own, value)

    def name(self, name: str, bound: Bindings, depth: int) -> t.Node:
        if name in bound:
            return bound[name]
        if (name, 0) in self.definitions:
            return self.inline(self.definitions[name, 0], (), depth)
        if len(name) > 1:
            raise IllFormed(self.unknown(name))
        return t.Name(name)

    def call(self, call: t.Call, bound: Bindings, depth: int) -> t.Node:
        args = tuple(self.expand(arg, bound, depth) for arg in call.args)
        if definition := self.definitions.get((call.name, len(args))):
            return self.inline(definition, args, depth)
        if any(name == call.name and count for name, count in self.definitions):
            raise IllFormed(f"{call.name} is not defined with {len(args)} argument(s)")
        if call.name in SHORTHANDS:
            shorthand = SHORTHANDS[call.name]
            definition = parse_definition(shorthand)
            if len(args) != len(definition.parameters):
                raise IllFormed(f"{call.name} is written {shorthand.partition(' = ')[0]}")
            return self.inline(definition, args, depth)
        function = resolve(call)
        if function is None:
            if call.name.endswith("_"):
                raise IllFormed(f"the sequence {call.name[:-1]} is unbound")
            if len(call.name) == 1:
                hint = f"for a product write {call.name}*(...), or else define it"
                raise IllFormed(f"{call.name}(...) is not defined: {hint}")
            raise IllFormed(self.unknown(call.name))
        return t.Call(function.name, args, function.cut)

    def inline(self, definition: t.Definition, args: tuple[t.Node, ...], depth: int) -> t.Node:
        if definition.body is None:
            return t.Unknown(definition.name, args)
        if definition in self.open:
            raise IllFormed(f"{definition.name} is defined in terms of itself; give a closed form")
        self.open.append(definition)
        body = self.expand(
            definition.body, dict(zip(definition.parameters, args, strict=True)), depth
        )
        self.open.pop()
        return body

    def unknown(self, name: str) -> str:
        known = [*ALIASES, *functions(), *SHORTHANDS, *(known for known, _ in self.definitions)]
        if name in known:
            return f"{name} needs its arguments"
        if name[0] == "A" and name[1:].isdigit() and len(name) == 7:
            nearest = get_close_matches(name, known, n=1, cutoff=0.85)
            hint = f"did you mean {nearest[0]}?" if nearest else "define it by a formula"
            return f"{name} is not among the stored OEIS entries; {hint}"
        by_case = {each.lower(): each for each in known}
        if name.islower() and name.isalpha() and len(name) == 2 and name not in by_case:
            return f"unknown name {name}; did you mean {'*'.join(name)}?"
        nearest = get_close_matches(name.lower(), by_case, n=1)
        hint = f"; did you mean {by_case[nearest[0]]}?" if nearest else ""
        return f"unknown name {name[:40]}{hint}"
