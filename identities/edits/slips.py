"""The small edits that could undo a slip of the pen, each with a cost: the likelier, the lower."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from functools import cached_property, partial
from itertools import combinations, permutations

from identities.formula import tree as t
from identities.formula.aliases import ALIASES

ZERO, ONE, TWO = t.Number(0), t.Number(1), t.Number(2)
MINUS_ONE = t.Neg(ONE)
SIMILAR_NAMES = 6


Change = tuple[int, str, t.Node]  # its cost, its kind, and the new part
Placing = Callable[[t.Node], t.Node]  # from a new part to the whole side


@dataclass(frozen=True)
class Edit:
    cost: int
    kind: str
    old: t.Node
    new: t.Node
    place: Placing

    @cached_property
    def side(self) -> t.Node:
        """The whole side, with `new` for `old`. Most edits of a long side are never looked at."""
        return self.place(self.new)


@dataclass(frozen=True)
class Vocabulary:
    """What an edit may bring in. `stray` letters are those that look unbound."""

    parameters: tuple[str, ...]
    indices: tuple[str, ...]
    formal: tuple[str, ...]
    stray: frozenset[str]
    names: Mapping[int, frozenset[str]]  # of functions, by their number of arguments


def edits(side: t.Node, vocabulary: Vocabulary, dearest: int) -> Iterator[Edit]:
    """All that cost at most `dearest`."""
    for (cost, kind, new), old, place in _walk(side, None, vocabulary, False, lambda node: node):
        if cost <= dearest and new != old:
            yield Edit(cost, kind, old, new, place)
    letters = (*vocabulary.parameters, *vocabulary.indices)
    for wrong in map(t.Name, sorted(side.free)):
        if dearest >= 16 and sum(node == wrong for node in side.walk()) > 1:
            for right in map(t.Name, vocabulary.formal if wrong.name in t.FORMAL else letters):
                rename = partial(t.replace_name, side, wrong.name)
                yield Edit(16, "a letter, throughout", wrong, right, rename)


def _walk(
    node: t.Node,
    parent: t.Node | None,
    words: Vocabulary,
    is_index: bool,
    place: Placing,
) -> Iterator[tuple[Change, t.Node, Placing]]:
    """`is_index` is true in an exponent, a limit or an argument, where few edits make sense."""
    yield from ((change, node, place) for change in _changes(node, parent, words, is_index))
    for position, child in enumerate(node.children):
        inner = words
        if isinstance(node, t.Sum | t.Product) and position == 2:
            indices = tuple(dict.fromkeys((node.var, *words.indices)))
            inner = replace(words, indices=indices, stray=words.stray - {node.var})
        index = is_index or (_takes_index(node, position) and not child.free & t.FORMAL)
        yield from _walk(child, node, inner, index, partial(_placed, place, node, position))


def _placed(place: Placing, node: t.Node, position: int, new: t.Node) -> t.Node:
    return place(node.with_child(position, new))


def _takes_index(node: t.Node, position: int) -> bool:
    match node:
        case t.Pow():
            return position == 1
        case t.Sum() | t.Product():
            return position < 2
        case t.Coefficient():
            return position == 0
    return isinstance(node, t.Call | t.Factorial | t.Triangle)


def _changes(
    node: t.Node, parent: t.Node | None, words: Vocabulary, is_index: bool
) -> Iterator[Change]:
    if isinstance(node, t.Missing | t.Infinity):
        yield from ((10, "a limit", limit) for limit in _upper_limits(words))
        return
    yield from _signs(node)
    # A term 0 or a factor 1 is better written by leaving it out.
    idle = ZERO if isinstance(parent, t.Add | t.Sub) else ONE if isinstance(parent, t.Mul) else None
    yield from (change for change in _letters(node, words) if change[2] != idle)
    yield from _surplus(node)
    yield from _brackets(node)
    in_product = isinstance(parent, t.Mul | t.Neg) or (
        isinstance(parent, t.Div) and parent.left is node
    )
    in_sum = isinstance(parent, t.Add | t.Sub)
    if not in_sum and (is_index or isinstance(node, t.Name | t.Add | t.Sub) or parent is None):
        yield from _shifts(node, parent, words, is_index)
    if parent is None and isinstance(node, t.Number):
        yield from ((9, "a number", t.Number(value)) for value in _near(node.value))
    if not is_index:
        yield from _missing_marks(node, parent, words)
    if not in_product and not (isinstance(node, t.Add | t.Sub) and in_sum):
        if not isinstance(node, t.Neg) and not (in_sum and parent and parent.children[1] is node):
            yield 16 if is_index and isinstance(node, t.Number) else 11, "a sign", t.Neg(node)
        is_operator = isinstance(parent, t.Apply) and parent.operator is node
        if not (is_operator or isinstance(node, t.Sum)):
            yield from _missing_factors(node, words, is_index, isinstance(parent, t.Div))
        if not is_index:
            yield from _missing_sums(node, words)
            yield from _moved_factors(node)


def _signs(node: t.Node) -> Iterator[Change]:
    match node:
        case t.Add(left, right):
            yield 10, "a sign", t.Sub(left, right)
        case t.Sub(left, right):
            yield 10, "a sign", t.Add(left, right)
            yield 14, "a sign", t.Sub(right, left)
        case t.Neg(operand):
            yield 10, "a sign", operand
        case t.Mul(left, right):
            yield 16, "a division", t.Div(left, right)
        case t.Div(left, right):
            yield 16, "a division", t.Mul(left, right) if left != ONE else right
            yield 18, "a division", t.Div(right, left)


def _letters(node: t.Node, words: Vocabulary) -> Iterator[Change]:
    letters = (*words.indices, *words.parameters)
    match node:
        case t.Name(name):
            cost = 9 if name in words.stray else 10
            for other in (*letters, *words.formal):
                alike = (other in t.FORMAL) == (name in t.FORMAL)
                yield cost + 3 * (not alike), "a letter", t.Name(other)
            yield from ((18, "a letter", number) for number in (ZERO, ONE, TWO))
        case t.Number(value):
            for near in _near(value):
                yield 12 if abs(near - value) == 1 else 15, "a number", t.Number(near)
            yield from ((17, "a letter", t.Name(other)) for other in letters)
        case t.Coefficient() | t.Derivative() | t.Euler() | t.Integral() | t.Reversion():
            yield from ((10, "a letter", type(node)(v, *node.fields[1:])) for v in words.formal)
        case t.Sum(_, lo, hi, body) | t.Product(_, lo, hi, body):
            for other in sorted(body.free & words.stray):
                yield 10, "a letter", type(node)(other, lo, hi, body)
        case t.Call(name, args, cut):
            for rank, other in enumerate(_similar(name, words.names.get(len(args), frozenset()))):
                yield 13 + min(rank, 3), "a name", t.Call(other, args, cut)
            for i, j in combinations(range(len(args)), 2):
                swapped = (*args[:i], args[j], *args[i + 1 : j], args[i], *args[j + 1 :])
                yield 16, "the order of arguments", t.Call(name, swapped, cut)
        case t.Triangle(name, d, a):
            for other in _similar(name, words.names[0]):
                yield 14, "a name", t.Triangle(other, d, a)


def _near(value: int) -> range:
    return range(max(value - 9, 0), value + 10)


def _similar(name: str, names: frozenset[str]) -> list[str]:
    def likeness(other: str) -> float:
        return SequenceMatcher(None, name, other).ratio()

    others = sorted(names - {name, ALIASES.get(name)})
    fitting = [other for other in others if likeness(other) >= 0.5 or len(other) == len(name) <= 2]
    return sorted(fitting, key=likeness, reverse=True)[:SIMILAR_NAMES]


def _surplus(node: t.Node) -> Iterator[Change]:
    match node:
        case t.Mul(left, right):
            yield 14, "a surplus factor", left
            yield 14 + 6 * isinstance(left, t.Mul | t.Div), "a surplus factor", right
        case t.Div(left, right):
            yield 14, "a surplus factor", left
            if not isinstance(left, t.Mul | t.Div):
                yield 15, "a surplus factor", t.Div(ONE, right)
        case t.Add(left, right) | t.Sub(left, right):
            yield 10 if right == ONE else 18, "a surplus term", left
            yield 18, "a surplus term", right if isinstance(node, t.Add) else t.Neg(right)
        case t.Pow(base):
            yield 14, "a surplus power", base
        case t.Factorial(operand):
            yield 12, "a surplus factorial", operand


def _brackets(node: t.Node) -> Iterator[Change]:
    match node:
        case t.Neg(t.Pow(base, exponent)):
            yield 12, "a bracket", t.Pow(t.Neg(base), exponent)
        case t.Pow(t.Neg(base), exponent):
            yield 12, "a bracket", t.Neg(t.Pow(base, exponent))
        case t.Pow(t.Mul(left, right), exponent):
            yield 16, "a bracket", t.Mul(left, t.Pow(right, exponent))
        case t.Mul(left, t.Pow(right, exponent)):
            yield 16, "a bracket", t.Pow(t.Mul(left, right), exponent)
        case t.Mul(factor, t.Add(left, right) | t.Sub(left, right) as inside):
            yield 16, "a bracket", type(inside)(t.Mul(factor, left), right)
        case t.Add(t.Mul(factor, left), right) | t.Sub(t.Mul(factor, left), right):
            yield 16, "a bracket", t.Mul(factor, type(node)(left, right))
        case t.Call(name, (t.Add(left, right) | t.Sub(left, right) as inside,)):
            yield 16, "a bracket", type(inside)(t.Call(name, (left,)), right)


def shifted(node: t.Node, step: int) -> t.Node:
    """`node + step`, folded into a number that already ends it."""
    match node:
        case t.Number(value):
            return t.Number(value + step) if value + step >= 0 else t.Neg(t.Number(-value - step))
        case t.Add(rest, t.Number(value)):
            node, step = rest, step + value
        case t.Sub(rest, t.Number(value)):
            node, step = rest, step - value
    return (t.Add if step > 0 else t.Sub)(node, t.Number(abs(step))) if step else node


def _shifts(
    node: t.Node, parent: t.Node | None, words: Vocabulary, is_index: bool
) -> Iterator[Change]:
    is_limit = isinstance(parent, t.Sum | t.Product) and is_index and parent.body is not node
    is_letter = is_index or isinstance(node, t.Name)
    kind = "a limit" if is_limit else "an index" if is_letter else "a missing term"
    for step in (1, -1):
        yield 11 if is_index else 15, kind, shifted(node, step)
    for letter in map(t.Name, (*words.indices, *words.parameters)):
        if node not in (ZERO, letter):
            yield 19, "a missing term", t.Add(node, letter)
            yield 19, "a missing term", t.Sub(node, letter)


def _missing_marks(node: t.Node, parent: t.Node | None, words: Vocabulary) -> Iterator[Change]:
    """A factorial or an exponent that was left off one factor."""
    bracketed = isinstance(node, t.Add | t.Sub) and isinstance(parent, t.Mul | t.Div)
    single = isinstance(node, t.Name | t.Number | t.Call | t.Factorial | t.Neg | t.Derivative)
    if not (bracketed or single) or node in (ZERO, ONE):
        return
    if not (isinstance(node, t.Call | t.Factorial) or node.free & t.FORMAL):
        yield 12, "a missing factorial", t.Factorial(node)
    if not (isinstance(parent, t.Pow) and parent.base is node):
        for extra, exponent in [(0, TWO), *_exponents(words)]:
            yield 14 + extra, "a missing power", t.Pow(node, exponent)


def _exponents(words: Vocabulary) -> list[tuple[int, t.Node]]:
    """n, n + 1, n - 1 and n - k, each with what it adds to the cost."""
    indices = [t.Name(name) for name in words.indices]
    return [
        *((0, index) for index in indices),
        *((3, shifted(index, step)) for index in indices for step in (1, -1)),
        *((3, t.Sub(outer, inner)) for inner, outer in combinations(indices, 2)),
        *((4, t.Sub(outer, inner)) for outer, inner in combinations(indices, 2)),
    ]


def _missing_factors(
    node: t.Node, words: Vocabulary, is_index: bool, divides: bool
) -> Iterator[Change]:
    letters = [t.Name(name) for name in (*words.indices, *words.parameters)]
    factors: list[tuple[int, t.Node]] = [(14, letter) for letter in letters] + [(15, TWO)]
    if not is_index:
        formal = [t.Name(name) for name in words.formal]
        factors += [(14, letter) for letter in formal]
        for extra, exponent in _exponents(words):
            yield 15 + extra, "a missing factor", _times(t.Pow(MINUS_ONE, exponent), node)
            factors.append((16 + extra, t.Factorial(exponent)))
            bases = (*map(t.Name, words.parameters), *formal, TWO)
            factors += [(16 + extra, t.Pow(base, exponent)) for base in bases]
            factors += [(14 + extra, exponent)] * bool(extra)
        factors += [(19, t.Sub(ONE, letter)) for letter in formal]
        for pair in permutations(map(t.Name, words.indices), 2):
            yield 19, "a missing factor", _times(t.Call("binomial", pair), node)
    if node != ZERO:
        for cost, factor in factors:
            yield cost + is_index, "a missing factor", _times(factor, node)
            if not divides and factor != node:
                yield cost + is_index + 1, "a missing factor", t.Div(node, factor)


def _times(factor: t.Node, node: t.Node) -> t.Node:
    """`factor*node` as one would write it: after a number, and x after its coefficient."""
    match node:
        case t.Number(value) if value > 1:
            return t.Mul(node, factor)
        case t.Name() | t.Call() | t.Mul(_, t.Call() | t.Pow()) if factor.free & t.FORMAL:
            return t.Mul(node, factor)
        case t.Mul(t.Div() as left, right):
            return t.Mul(t.Mul(factor, left), right)
        case t.Mul(left, right) | t.Div(left, right):
            return type(node)(_times(factor, left), right)
        case t.Neg(operand):
            return t.Neg(_times(factor, operand))
    return factor if node == ONE else t.Mul(factor, node)


def _upper_limits(words: Vocabulary) -> list[t.Node]:
    return [*(limit for _, limit in _exponents(words)), t.Infinity()]


def _chain(node: t.Node) -> list[t.Node]:
    """The operands of `a*b*c`, as they are written."""
    return [*_chain(node.left), node.right] if isinstance(node, t.Mul) else [node]


def _product(factors: list[t.Node]) -> t.Node:
    return t.product_of([(factor, False) for factor in factors])


def _missing_sums(node: t.Node, words: Vocabulary) -> Iterator[Change]:
    factors = _chain(node)
    summed = {part.var for part in node.walk() if isinstance(part, t.Sum | t.Product)}
    for letter in sorted(node.free & words.stray - summed):
        start = next(i for i, factor in enumerate(factors) if letter in factor.free)
        outer = replace(words, indices=tuple(name for name in words.indices if name != letter))
        for extra, lo in enumerate((ZERO, ONE, *map(t.Name, outer.indices))):
            for hi in (limit for limit in _upper_limits(outer) if limit != lo):
                total = t.Sum(letter, lo, hi, _product(factors[start:]))
                cost = 12 + min(extra, 2) + isinstance(hi, t.Infinity)
                yield cost, "a missing sum", _product([*factors[:start], total])


def _moved_factors(node: t.Node) -> Iterator[Change]:
    """A factor that stands before the sum whose index it holds."""
    *before, last = _chain(node)
    if isinstance(last, t.Sum | t.Product):
        for position, factor in enumerate(before):
            if last.var in factor.free:
                inner = type(last)(last.var, last.lo, last.hi, _times(factor, last.body))
                rest = [*before[:position], *before[position + 1 :], inner]
                yield 8, "a factor outside its sum", _product(rest)
