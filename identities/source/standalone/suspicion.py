"""The signs in an equation itself that it is not claimed for all values of its letters."""

from collections.abc import Iterator
from dataclasses import replace

from identities.formula import tree as t
from identities.formula.greek import LETTERS
from identities.source.mathematics.equation import Equation
from identities.source.mathematics.leading import rests
from identities.source.mathematics.letters import INDICES, VARIABLES
from identities.source.standalone.claim import Claim

_PLAIN_LETTERS = frozenset("abcdhprsuvwKMN") | INDICES | VARIABLES
_GREEK_PARAMETERS = {LETTERS[name] for name in ("alpha", "beta", "kappa", "lambda", "mu", "nu")}
_ALGEBRAIC = ("exp", "log", "sqrt", "abs", "floor", "ceiling", "min", "max", "gcd", "mod",
              "sin", "cos", "sinh", "cosh", "tanh")  # fmt: skip
_TRIANGLES = ("binomial", "Stirling2", "S1p", "Eulerian")
_TELLING_SIZE = 14  # nodes of an equation that no chance brings within one edit of an identity
_Big = t.Sum | t.Product | t.Coefficient


def _nodes(equation: Equation) -> list[t.Node]:
    return [*equation.left.walk(), *equation.right.walk()]


def _letters(equation: Equation) -> frozenset[str]:
    return equation.letters - set("ad" * equation.paper)


def bound_letters(claim: Claim) -> set[str]:
    return {n.var for step in claim.steps for n in _nodes(step.equation) if isinstance(n, _Big)}


def doubts(equation: Equation, claim: Claim) -> Iterator[str]:
    """Why a letter may mean something else than it was taken for."""
    letters, ranged = _letters(equation), t.free_in(equation.conditions)
    named = letters | {each.name for each in equation.used}
    yield from (reason for some, reason in claim.special.items() if some and some <= named)
    plain = _PLAIN_LETTERS | ranged | (_GREEK_PARAMETERS & (claim.strangers | equation.numeric))
    yield from (f"{name} may be a constant" for name in sorted(letters - plain))
    if "i" in letters - ranged - equation.numeric:
        yield "i may be the imaginary unit"
    bounds = (c for c in equation.conditions if {*c.relations} - {"!="} and _has_bare_letter(c))
    if t.free_in(bounds) & equation.formal and any(map(_is_root, _nodes(equation))):
        yield "the sign of a root may depend on its range"
    if len(equation.formal) > 1 and (rests(equation.left) or rests(equation.right)):
        yield "its dots may stand for terms in several variables"
    yield from (f"{name} may be a function of {var}" for name, var in _dependent(equation))
    for name, side, others in _one_sided(equation, claim):
        unheard_of = name in claim.strangers and side != t.Name(name) and others - side.free
        if name not in INDICES or not (_is_running(name, side) or unheard_of):
            yield f"{name} is on one side only, and may have a value"


def triangle_orders(equation: Equation) -> set[tuple[str, str]]:
    """Each pair of a letter from a lower index and one from its upper index."""
    calls = (n for n in _nodes(equation) if isinstance(n, t.Call) and n.name in _TRIANGLES)
    return {(low, high) for c in calls for low in c.args[-1].free for high in c.args[-2].free}


def _dependent(equation: Equation) -> Iterator[tuple[str, str]]:
    """The u of `[z^n] u^k` with its z, and a y that is differentiated by another letter."""
    for node in _nodes(equation):
        if isinstance(node, t.Coefficient) and node.var not in node.body.free:
            yield from ((name, node.var) for name in sorted(node.body.free - INDICES))
        elif isinstance(node, t.Apply) and "y" in node.body.free:
            steps = (each for each in node.operator.walk() if isinstance(each, t.Derivative))
            yield from (("y", each.var) for each in steps if each.var != "y")


def _has_bare_letter(condition: t.Chain) -> bool:
    return any(isinstance(side, t.Name) for side in condition.sides)


def _is_root(node: t.Node) -> bool:
    if isinstance(node, t.Pow):
        return any(isinstance(each, t.Div) for each in node.exponent.walk())
    return isinstance(node, t.Call) and node.name == "sqrt"


def _one_sided(equation: Equation, claim: Claim) -> Iterator[tuple[str, t.Node, frozenset[str]]]:
    """Each letter that only one side has, with that side and the other's letters.

    It is no sign if the letter is said to have all values, or is an index outside its sum.
    """
    sides = (equation.left, equation.right)
    own = [replace(equation, left=side, right=side).letters for side in sides]
    told = t.free_in(equation.conditions) & claim.quantified
    for side, mine, others in zip(sides, own, own[::-1], strict=True):
        for name in sorted((mine & _letters(equation)) - others - told):
            stray = name in bound_letters(claim) and side != t.Name(name)
            if not (stray or (equation.paper and name in INDICES and isinstance(side, t.Call))):
                yield name, side, others


def _is_running(name: str, side: t.Node) -> bool:
    """Whether it is the n of a sum that may have one value for all n."""
    return any(isinstance(node, _Big) and name in node.free for node in side.walk())


def may_be_no_identity(equation: Equation, claim: Claim, repaired: bool) -> bool:
    """An equation without a sum is as often one to be solved, unless it is said to hold for all
    values, is a step of a calculation, or is one slip away from an identity."""
    nodes = _nodes(equation)
    calls = {node.name for node in nodes if isinstance(node, t.Call)} - set(_ALGEBRAIC)
    plain = not calls and not any(isinstance(node, t.Factorial) for node in nodes)
    if not equation.letters:
        summed = any(isinstance(node, _Big) for node in nodes)
        return plain and not summed and (claim.of_objects or max(map(t.Node.depth, nodes)) < 2)
    strays = (equation.left.free ^ equation.right.free) & bound_letters(claim)
    if equation.letters <= claim.quantified or (strays & INDICES and len(claim.steps) > 1):
        return False
    if any(_one_sided(equation, claim)):
        return claim.solving or not (repaired or equation.range)
    if calls - {"binomial"} or any(map(_is_open_ended, nodes)):
        return False
    if plain:
        derived = any(_is_open_ended(n) for step in claim.steps for n in _nodes(step.equation))
        return claim.solving or not (derived or (repaired and len(nodes) >= _TELLING_SIZE))
    claimed = equation.range or len(claim.steps) > 1 or repaired
    return not claimed or (claim.solving and len(equation.letters) == 1)


def _is_open_ended(node: t.Node) -> bool:
    if isinstance(node, t.Sum | t.Product):
        return not (isinstance(node.lo, t.Number) and isinstance(node.hi, t.Number))
    return isinstance(node, t.Coefficient | t.Derivative)
