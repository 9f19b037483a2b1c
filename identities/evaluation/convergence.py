"""Where an infinite sum may stop, and in which variable a formula is a series.

A sum stops where the tree shows that every later term is of too high an order. A run of zero
terms is never taken as a sign of the end.
"""

from functools import lru_cache
from itertools import product, zip_longest

from identities.errors import IllFormed
from identities.evaluation.functions import resolve
from identities.families.triangles import TRIANGLES
from identities.formula import tree as t

ZERO, ONE = t.Number(0), t.Number(1)
_TRIANGULAR = ("binomial", "Stirling1", "Stirling2", *TRIANGLES)
Polynomial = list[t.Node]  # its coefficients, lowest first


class Valuation(t.Node):
    """The order of vanishing of `body`, found at run time."""

    body: t.Node
    is_operator = False


class Regular(t.Node):
    """0, once it is seen at run time that none of `args` has a pole."""

    args: tuple[t.Node, ...]


def _add(left: t.Node, right: t.Node) -> t.Node:
    return right if left == ZERO else left if right == ZERO else t.Add(left, right)


def _times(left: t.Node, right: t.Node) -> t.Node:
    if ZERO in (left, right):
        return ZERO
    return right if left == ONE else left if right == ONE else t.Mul(left, right)


def _minus(node: t.Node) -> t.Node:
    return ZERO if node == ZERO else t.Neg(node)


def polynomial_in(node: t.Node, index: str) -> Polynomial | None:
    """The coefficients of `node` as a polynomial in `index`, if it is written as one."""
    if index not in node.free:
        return [node]
    match node:
        case t.Name():
            return [ZERO, ONE]
        case t.Neg(operand):
            return polynomial_in(t.Mul(t.Neg(ONE), operand), index)
        case t.Sub(left, right):
            return polynomial_in(t.Add(left, t.Neg(right)), index)
        case t.Div(left, right) if index not in right.free:
            return polynomial_in(t.Mul(left, t.Div(ONE, right)), index)
        case t.Pow(base, t.Number(exponent)) if exponent <= 4:
            return polynomial_in(t.product_of([(base, False)] * exponent), index)
        case t.Call("binomial", (upper, t.Number(2))):
            return polynomial_in(t.Div(t.Mul(upper, t.Sub(upper, ONE)), t.Number(2)), index)
        case t.Add(left, right) | t.Mul(left, right):
            p, q = polynomial_in(left, index), polynomial_in(right, index)
            if p is None or q is None or len(p) + len(q) > 8:
                return None
            if isinstance(node, t.Add):
                return [_add(u, v) for u, v in zip_longest(p, q, fillvalue=ZERO)]
            result: Polynomial = [ZERO] * (len(p) + len(q) - 1)
            for (i, u), (j, v) in product(enumerate(p), enumerate(q)):
                result[i + j] = _add(result[i + j], _times(u, v))
            return result
    return None


def _is_unit(node: t.Node, var: str, natural: frozenset[t.Node] | None = frozenset()) -> bool:
    """Whether it is written as 1 - c*x^j, or as a product of such, so that its order is 0.

    j is a number or one of the indices in `natural`. With None it may be anything, and the order
    is at most 0.
    """
    match node:
        case t.Product(index, lo, _, body):
            if natural is not None and isinstance(lo, t.Number):
                natural |= {t.Name(index)}
            return _is_unit(body, var, natural)
        case t.Mul(left, right):
            return _is_unit(left, var, natural) and _is_unit(right, var, natural)
        case t.Pow(base, t.Number()):
            return _is_unit(base, var, natural)
        case t.Add(t.Number(value), rest) | t.Sub(t.Number(value), rest) if value:
            match [part for part in t.factors(rest) if var in part[0].free]:
                case [(t.Name(), False)]:
                    return True
                case [(t.Pow(t.Name(), j), False)] if var not in j.free:
                    return natural is None or isinstance(j, t.Number) or j in natural
    return False


def _exact_order(node: t.Node, var: str, indices: frozenset[str]) -> t.Node | None:
    if var not in node.free:
        return ZERO
    if not node.free & indices:
        return Valuation(node)
    match node:
        case t.Neg(operand):
            return _exact_order(operand, var, indices)
        case t.Pow(base, exponent) if var not in exponent.free:
            order = _exact_order(base, var, indices)
            return order and _times(order, exponent)
        case t.Mul(left, right) | t.Div(left, right):
            p, q = _exact_order(left, var, indices), _exact_order(right, var, indices)
            return p and q and _add(p, q if isinstance(node, t.Mul) else _minus(q))
    return ZERO if _is_unit(node, var) else None


def _least_orders(node: t.Node, var: str, indices: frozenset[str]) -> list[t.Node]:
    """Formulas whose minimum is at most the order of `node`; none if there is no such bound."""
    if exact := _exact_order(node, var, indices):
        return [exact]
    match node:
        case t.Neg(body) | t.Integral(body=body):
            return _least_orders(body, var, indices)
        case t.Add(left, right) | t.Sub(left, right):
            p, q = _least_orders(left, var, indices), _least_orders(right, var, indices)
            return p + q if p and q else []
        case t.Mul(left, right) | t.Apply(left, right):
            p, q = _least_orders(left, var, indices), _least_orders(right, var, indices)
            return [_add(u, v) for u, v in product(p, q)] if len(p) * len(q) <= 16 else []
        case t.Div(left, right):
            at_most_zero = right.free & indices and _is_unit(right, var, None)
            divisor = ZERO if at_most_zero else _exact_order(right, var, indices)
            orders = _least_orders(left, var, indices)
            return [_add(u, _minus(divisor)) for u in orders] if divisor else []
        case t.Pow(base, t.Number() as exponent):
            return [_times(u, exponent) for u in _least_orders(base, var, indices)]
        case t.Sum(index, lo, hi, body):
            # A linear bound is least at an end; a series checks for itself that its bound grows.
            ends = [lo, (support(node) or lo) if isinstance(hi, t.Infinity) else hi]
            orders = _least_orders(body, var, indices | {index})
            shapes = [polynomial_in(u, index) for u in orders]
            if len(orders) <= 8 and all(shape and len(shape) <= 2 for shape in shapes):
                return list(
                    dict.fromkeys(t.replace_name(u, index, e) for u in orders for e in ends)
                )
        case t.Call(name, args):
            formal = [arg for arg in args if var in arg.free]
            if name in ("exp", "log"):
                return [ZERO]
            if not any(arg.free & indices for arg in formal):
                return [Regular(tuple(formal))]
    return []


def _summands(node: t.Node) -> list[t.Node]:
    match node:
        case t.Add(left, right):
            return [*_summands(left), *_summands(right)]
        case t.Sub(left, right):
            return [*_summands(left), t.Neg(right)]
    return [node]


def _orders_beyond_one(node: t.Node, var: str, indices: frozenset[str]) -> list[t.Node]:
    """As `_least_orders`, for `node - 1`. The bound holds wherever it is positive."""
    parts: list[list[t.Node]] = []
    match node:
        case t.Pow(base, exponent) if var not in exponent.free:
            return _orders_beyond_one(base, var, indices)
        case t.Call("sqrt", (base,)):
            return _orders_beyond_one(base, var, indices)
        case t.Call("exp", (argument,)):
            return _least_orders(argument, var, indices)
        case t.Mul() | t.Div():
            parts = [_orders_beyond_one(c, var, indices) for c in node.children if c != ONE]
        case t.Add() | t.Sub() if ONE in (terms := _summands(node)):
            terms.remove(ONE)
            parts = [_least_orders(term, var, indices) for term in terms]
    return [order for part in parts for order in part] if all(parts) else []


@lru_cache(maxsize=1024)
def growth(node: t.Sum | t.Product, var: str) -> list[Polynomial]:
    """Polynomials in the index whose minimum bounds from below the order in `var` of a sum's
    term, or of a product's factor less 1.

    The list is empty unless they all depend on the index.
    """
    bound = _least_orders if isinstance(node, t.Sum) else _orders_beyond_one
    orders = bound(node.body, var, frozenset({node.var}))
    polynomials = [polynomial_in(order, node.var) or [ZERO] for order in orders]
    return polynomials if all(any(c != ZERO for c in p[1:]) for p in polynomials) else []


def support(node: t.Sum) -> t.Node | None:
    """The n of a factor binomial(n,k) or T(n,k), past which a sum over k has only zeros."""
    for factor, inverted in t.factors(node.body):
        if isinstance(factor, t.Call) and not inverted and factor.name in _TRIANGULAR:
            upper, lower = factor.args[-2:]
            if not upper.free & {node.var, *t.FORMAL} and _at_least(lower, node.var):
                return upper
    return None


def _at_least(node: t.Node, index: str) -> bool:
    """Whether it is written as k, k + 1, 2*k + 1 or the like."""
    match node:
        case t.Add(left, t.Number()) | t.Add(t.Number(), left):
            return _at_least(left, index)
        case t.Mul(t.Number(value), right):
            return value > 0 and _at_least(right, index)
    return node == t.Name(index)


def _demands(node: t.Node, cut_off: bool) -> list[frozenset[str]]:
    """For each part that is a series, the variables in which it could be one.

    With `cut_off`, a sum that has a `support` counts as finite.
    """
    own: frozenset[str] = frozenset()
    children = node.children
    match node:
        case t.Sum(hi=t.Infinity()) | t.Product(hi=t.Infinity()):
            finite = isinstance(node, t.Sum) and support(node) is not None
            if not (finite and cut_off):
                own = frozenset(var for var in node.free & t.FORMAL if growth(node, var))
            if not own and not finite:
                what = f"the {type(node).__name__.lower()} over {node.var.partition('#')[0]}"
                hint = ", as far as its form shows"
                hint = hint if node.free & t.FORMAL else ": it holds no formal variable such as x"
                raise IllFormed(f"{what} does not converge as a formal series{hint}")
        case t.Call("exp" | "log" | "sqrt", (argument,)) if not argument.is_operator:
            own = argument.free & t.FORMAL
        case t.Call(args=args):
            function = resolve(node)
            if function and function.variable:
                argument = args[function.letters.index(function.variable)]
                own = frozenset() if argument.is_operator else argument.free & t.FORMAL
        case t.Pow(base, exponent) if not base.is_operator:
            if exponent.free & t.FORMAL or any(isinstance(n, t.Div) for n in exponent.walk()):
                own = base.free & t.FORMAL
        case t.Integral(var) | t.Reversion(var):
            own = frozenset({var})
        case t.InverseLaplace():
            own, children = frozenset("t"), ()
        case t.Sheffer():
            children = ()
        case t.At(body, var, other) | t.Coefficient(var, other, body):
            inner = series_variable(body, preferred=var)
            children = (other,)
            if inner and inner != var:
                own = frozenset({inner})
            elif inner and isinstance(node, t.At) and not other.is_operator:
                own = other.free & t.FORMAL
    return [own] * bool(own) + [each for child in children for each in _demands(child, cut_off)]


def _vanishes(node: t.Node, var: str) -> bool:
    """Whether it is plainly 0 at var = 0."""
    match node:
        case t.Neg(first) | t.Div(first) | t.Pow(first):
            return _vanishes(first, var)
        case t.Mul(left, right):
            return _vanishes(left, var) or _vanishes(right, var)
        case t.Add(left, right) | t.Sub(left, right):
            return _vanishes(left, var) and _vanishes(right, var)
    return node == t.Name(var)


def _doubts(nodes: tuple[t.Node, ...], var: str) -> int:
    """How many parts may be no series in `var`: exp((1+t)*x) is one in x, and none in t."""
    small: list[t.Node] = []
    for node in (part for whole in nodes for part in whole.walk()):
        match node:
            case t.Call("exp", (argument,)):
                small.append(argument)
            case t.Call("log" | "sqrt", (base,)) | t.Pow(base, t.Div() | t.Neg(t.Div())):
                small += (term for term in _summands(base) if term.free & t.FORMAL)
            case t.Sum(hi=t.Infinity(), body=body):
                small.append(body)
    return sum(not _vanishes(part, var) for part in small)


@lru_cache(maxsize=1024)
def series_variable(*nodes: t.Node, preferred: str = "") -> str:
    """The one variable in which these formulas are series; "" if they are rational functions."""
    for cut_off in (False, True):
        demands = [demand for node in nodes for demand in _demands(node, cut_off)]
        if not demands:
            return ""
        if common := frozenset.intersection(*demands):
            if preferred in common:
                return preferred
            choices = (var for var in t.FORMAL_ORDER if var in common)
            return min(choices, key=lambda var: _doubts(nodes, var) if len(common) > 1 else 0)
    names = " and ".join(sorted(frozenset[str]().union(*demands)))
    raise IllFormed(f"it mixes series in {names}")
