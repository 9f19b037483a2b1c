"""The other ways in which an author may have meant a formula."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import islice, product

from identities.formula import tree as t
from identities.formula.conventions import Convention
from identities.oeis.draft import PADDED, VARIABLES, Choice, Claim, Draft, Option, Role, calls_of
from identities.oeis.tables import Shape, number

MAX_READINGS = 64
Rewrite = Callable[[t.Node], t.Node]


def _symmetric(node: t.Node) -> t.Node:
    binomial = isinstance(node, t.Call) and node.name == "binomial"
    return t.Call("symmetricbinomial", node.children) if binomial else node


def _counting(node: t.Node) -> t.Node:
    match node:
        case t.Call("binomial", (upper, _)) if not upper.free & t.FORMAL:
            return t.Mul(t.Iverson(upper, ">=", t.Number(0)), node)
    return node


def _unsigned(node: t.Node) -> t.Node:
    signed = isinstance(node, t.Call) and node.name in ("Stirling1", "S1", "s")
    return t.Call("abs", (node,)) if signed else node


def _bernoulli_plus(node: t.Node) -> t.Node:
    match node:
        case t.Call("Bernoulli" | "B" | "B_", (index,)) if not index.free & VARIABLES:
            return t.Call("Bernoulli", (index, t.Number(1)))
    return node


def _eulerian_from_one(node: t.Node) -> t.Node:
    match node:
        case t.Call("Eulerian", (n, k)):
            return t.Call("Eulerian", (n, t.Sub(k, t.Number(1))))
    return node


def _extended(node: t.Node, tail: Callable[[t.Node], t.Node]) -> t.Node | None:
    """With `tail` applied to the term of the sum or product that `node` ends in."""
    if isinstance(node, t.Sum | t.Product):
        return replace(node, body=_extended(node.body, tail) or tail(node.body))
    if isinstance(node, t.Add | t.Sub | t.Mul | t.Div) and (last := _extended(node.right, tail)):
        return type(node)(node.left, last)
    return None


def _long_sums(node: t.Node) -> t.Node:
    if isinstance(node, t.Add | t.Sub):
        kind, right = type(node), node.right
        return _extended(node.left, lambda term: kind(term, right)) or node
    return node


def _short_products(node: t.Node) -> t.Node:
    """Closing factors without the index may stand outside a product, or a sum that divides."""
    big = node.right if isinstance(node, t.Mul | t.Div) else node
    if not (isinstance(big, t.Product) or (isinstance(big, t.Sum) and isinstance(node, t.Div))):
        return node
    body = big.body
    if not isinstance(body, t.Mul | t.Div) or big.var in body.right.free:
        return node
    shorter = replace(big, body=body.left)
    if isinstance(node, t.Mul | t.Div):
        return type(body)(_short_products(type(node)(node.left, shorter)), body.right)
    return node


def _short_alone(node: t.Node) -> t.Node:
    if isinstance(node, t.Product):
        moved = _short_products(t.Mul(t.Number(1), node))
        return node if moved == t.Mul(t.Number(1), node) else moved
    return node


# The options of one row exclude each other.
_REWRITES: tuple[tuple[tuple[Rewrite, str], ...], ...] = (
    (
        (_symmetric, Convention.SYMMETRIC_BINOMIAL.value),
        (_counting, "binomial(n,k) = 0 for negative n"),
    ),
    ((_unsigned, "Stirling numbers of the first kind are unsigned"),),
    ((_bernoulli_plus, "Bernoulli(1) = +1/2"),),
    ((_eulerian_from_one, "the columns of the Eulerian numbers start at 1"),),
    ((_long_sums, "a sum runs on past + and -"),),
    (
        (_short_products, "a product ends with the last factor that has its index"),
        (_short_alone, "a product ends with the last factor that has its index"),
    ),
)


def _rewritten(rewrite: Rewrite, draft: Draft) -> Draft:
    return draft.rewritten(rewrite)


def _retabled(rows: int, columns: int, draft: Draft) -> Draft:
    return replace(draft, table=draft.table.shifted(rows, columns))


def _reshaped(shape: Shape, draft: Draft) -> Draft:
    return replace(draft, table=replace(draft.table, shape=shape))


def _rounded(draft: Draft) -> Draft:
    return replace(draft, right=t.Call("floor", (draft.right,)))


def _padded(padded: bool, draft: Draft) -> Draft:
    return replace(draft, table=replace(draft.table, padded=padded))


def _absolute(draft: Draft) -> Draft:
    return replace(draft, table=replace(draft.table, terms=tuple(map(abs, draft.table.terms))))


def _with_first_term(draft: Draft) -> Draft:
    return replace(draft, table=replace(draft.table, given=(((0,) * draft.table.dimension, 1),)))


def _table_options(claim: Claim, first: Draft, offset: int | None) -> Choice:
    """`offset` is the one that the line says it uses."""
    table, options = first.table, [Option()]
    recurs = any(isinstance(p, t.Call) and p.name == table.number for p in first.right.walk())
    if table.dimension == 1 and not claim.special:
        options.append(Option(partial(_padded, True), "a term before the first is 0", Role.LENIENT))
    elif recurs or len(calls_of(table.number, first.left)) > 1:
        note = "away from the borders of the table"
        options.append(Option(partial(_padded, False), note, Role.EXCUSE))
    if table.shape == "triangle":
        shapes: tuple[Shape, ...] = ("downward", "upward")
        options += [
            Option(partial(_reshaped, each), "as a square array", Role.EXCUSE) for each in shapes
        ]
    elif table.dimension == 2:
        options.append(Option(partial(_reshaped, "triangle"), "as a triangle", Role.LENIENT))
    if not first.counters and any(isinstance(part, t.Div) for part in first.right.walk()):
        options.append(Option(_rounded, "when it is rounded down", Role.EXCUSE))
    if min(table.terms) < 0:
        options.append(Option(_absolute, "for the terms without their signs", Role.EXCUSE))
    sums = any(isinstance(part, t.Call) and part.name == PADDED for part in first.parts())
    if (first.counters or sums) and table.offset == 1:
        options.append(Option(_with_first_term, "with a first term 1 at the index 0", Role.LENIENT))
    if offset not in (None, table.offset):
        options = [Option(note="with the entry's own offset", role=Role.EXCUSE)]
    steps = [-table.offset, *([] if offset is None else [offset - table.offset]), -1, 1, -2, 2]
    shifts = [(step, step) for step in steps]
    if table.dimension == 2:
        shifts += [(0, -table.column), (-table.offset, 0), (0, -1), (0, 1), (-1, 0), (1, 0)]
    for rows, columns in dict.fromkeys(shift for shift in shifts if any(shift)):
        starts = table.offset + rows, table.column + columns
        note = f"with the offset {starts[0]}"
        if table.dimension == 2:
            note = f"with the rows numbered from {starts[0]} and the columns from {starts[1]}"
        from_zero = (
            first.counters
            and table.dimension == 2
            and (rows == 0 or not starts[0])
            and (columns == 0 or not starts[1])
        )
        implied = rows < 0 and number(starts[0]) in t.sides_of(first.conditions)  # by `n >= 0`
        role = Role.EXCUSE if from_zero or implied or (table.offset and rows == 0) else Role.HINT
        if offset is not None and from_zero:
            role = Role.LENIENT
        if starts[0] == offset and rows == columns:
            role = Role.PLAIN
        options.append(Option(partial(_retabled, rows, columns), note, role))
    return tuple(options)


def readings_of(claim: Claim, offset: int | None) -> Iterator[Draft]:
    """By their role, and then by how far they stray from the likeliest."""
    first = claim.likeliest
    choices = list(claim.choices)
    for row in _REWRITES:
        rewrites = [(rewrite, note) for rewrite, note in row if first.rewritten(rewrite) != first]
        choices.append((Option(), *(Option(partial(_rewritten, r), note) for r, note in rewrites)))
    choices.append(_table_options(claim, first, offset))
    numbered = [list(enumerate(choice)) for choice in choices]

    def distance(picks: tuple[tuple[int, Option], ...]) -> tuple[Role, int]:
        return max(option.role for _, option in picks), sum(place > 0 for place, _ in picks)

    def is_tried(picks: tuple[tuple[int, Option], ...]) -> bool:
        """Another table is tried with the usual conventions only."""
        return not (picks[-1][0] and any(place for place, _ in picks[len(claim.choices) : -1]))

    combined = sorted(filter(is_tried, islice(product(*numbered), 20_000)), key=distance)
    for picks in combined[:MAX_READINGS]:
        draft = claim.draft
        for _, option in picks:
            draft = option(draft)
        yield draft
