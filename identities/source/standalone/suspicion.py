"""The signs in an equation itself that it is not claimed for all values of its letters."""

from dataclasses import replace

from identities.formula import tree as t
from identities.source.mathematics.equation import Equation
from identities.source.mathematics.letters import INDICES, VARIABLES
from identities.source.standalone.claim import Claim

_PLAIN_LETTERS = frozenset("abcdhprsuvwKMN") | INDICES | VARIABLES
_ALGEBRAIC = ("exp", "log", "sqrt", "abs", "floor", "ceiling", "min", "max", "gcd", "mod",
              "sin", "cos", "sinh", "cosh", "tanh")  # fmt: skip
_TELLING_SIZE = 14  # nodes of an equation that no chance brings within one edit of an identity
_Big = t.Sum | t.Product | t.Coefficient


def doubtful_letter(equation: Equation, claim: Claim) -> str:
    """Why a letter may stand for one value."""
    letters = equation.letters - (set("ad") if equation.paper else set())
    ranged = t.free_in(equation.conditions)
    for some, reason in claim.special.items():
        if some and some <= letters | {each.name for each in equation.used}:
            return reason
    if strange := sorted(letters - _PLAIN_LETTERS - ranged):
        return f"{strange[0]} may be a constant"
    sides = (equation.left, equation.right)
    nodes = [node for side in sides for node in side.walk()]
    if "i" in letters - ranged - equation.integers:
        return "i may be the imaginary unit"
    roots = (n for n in nodes if _is_root(n) and n.free & equation.formal)
    bounds = (
        c for c in equation.conditions if set(c.relations) - {"!="} and t.Name in map(type, c.sides)
    )
    if any(roots) and t.free_in(bounds) & equation.formal:
        return "the sign of a root may depend on its range"
    own = [replace(equation, left=side, right=side).letters for side in sides]
    for side, mine, others in zip(sides, own, own[::-1], strict=True):
        for name in sorted((mine & letters) - others):
            told = name in ranged and claim.universal
            told |= equation.paper and name in INDICES and isinstance(side, t.Call)
            if not (told or _is_running(name, side) or _is_stray(name, side, others - mine, claim)):
                return f"{name} is on one side only, and may have a value"
    return ""


def _is_root(node: t.Node) -> bool:
    if isinstance(node, t.Pow):
        return any(isinstance(each, t.Div) for each in node.exponent.walk())
    return isinstance(node, t.Call) and node.name == "sqrt"


def _is_running(name: str, side: t.Node) -> bool:
    """Whether it is the n of a sum that is said to have one value for all n."""
    return name in INDICES and any(isinstance(n, _Big) and name in n.free for n in side.walk())


def bound_letters(claim: Claim) -> set[str]:
    sides = (side for step in claim.steps for side in (step.equation.left, step.equation.right))
    return {node.var for side in sides for node in side.walk() if isinstance(node, _Big)}


def _is_stray(name: str, side: t.Node, missing: frozenset[str], claim: Claim) -> bool:
    """Whether it is a summation index outside its sum, or an unheard-of letter for another."""
    replaces = name in claim.strangers & INDICES and bool(missing)
    return side != t.Name(name) and (name in bound_letters(claim) or replaces)


def may_be_no_identity(equation: Equation, claim: Claim, repaired: bool) -> bool:
    """Plain algebra is as often an equation to be solved, and so is a closed form in one letter,
    unless it is said to be none or is one slip away from an identity."""
    nodes = [*equation.left.walk(), *equation.right.walk()]
    if not equation.letters:
        return equation.left.depth() < 2 and equation.right.depth() < 2
    calls = {node.name for node in nodes if isinstance(node, t.Call)} - set(_ALGEBRAIC)
    if claim.universal or calls - {"binomial"} or any(map(_is_open_ended, nodes)):
        return False
    if calls or any(isinstance(node, t.Factorial) for node in nodes):
        derived = len(claim.steps) > 1 and not claim.solving
        return not (len(equation.letters) > 1 or equation.range or derived or repaired)
    others = (side for step in claim.steps for side in (step.equation.left, step.equation.right))
    derived = any(_is_open_ended(node) for side in others for node in side.walk())
    return claim.solving or not (derived or (repaired and len(nodes) >= _TELLING_SIZE))


def _is_open_ended(node: t.Node) -> bool:
    if isinstance(node, t.Sum | t.Product):
        return not (isinstance(node.lo, t.Number) and isinstance(node.hi, t.Number))
    return isinstance(node, t.Coefficient | t.Derivative)
