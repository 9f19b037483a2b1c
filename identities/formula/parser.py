"""The notation's parser, by recursive descent.

A sum's reach, `[x^n] f` against `D_x[f]`, and the refusal of `1/2n` all depend on what was just
read, which a generated parser expresses poorly.
"""

from collections.abc import Iterable

from identities.errors import NotationError
from identities.formula import tree as t
from identities.formula.lines import LineParser
from identities.formula.relations import RelationParser


def parse_expression(text: str) -> t.Node:
    parser = RelationParser(text)
    node = parser.side()
    parser.finish()
    return node


def parse_statement(text: str) -> tuple[t.Chain, ...]:
    """One chain of equalities, or several joined by `and`."""
    parser = RelationParser(text)
    chains = parser.statement()
    parser.finish()
    return chains


def parse_line(
    text: str, defined: Iterable[t.Definition] = ()
) -> tuple[tuple[t.Chain, ...], tuple[t.Chain, ...]]:
    """A statement and its range, as in a line of the OEIS.

    `a(n) = n*a(n-1) for n >= 1`, `..., n >= 1, with a(0) = 1`, `For n > 0, a(n) = ...`.
    """
    return LineParser(text, defined=defined).line()


def parse_range(text: str) -> tuple[t.Chain, ...]:
    """Conditions joined by `and` or commas: `0 <= k <= n`, `k = 0..n`, `n, m >= 0`, `s real`."""
    parser = RelationParser(text, comparing=True)
    chains: list[t.Chain] = []
    parser.range_word()
    while parser.next.kind != "end":
        if chains and not (parser.take(",") | parser.take("and")):
            parser.fail("expected 'and' between two conditions")
        chains += parser.conditions()
    return tuple(chains)


def parse_definition(text: str) -> t.Definition:
    parser = RelationParser(text)
    start = parser.next
    head = parser.side()
    if not (parser.take("=") or parser.take(":=")):
        parser.fail("expected '=', as in T(n,k) = S2(3,2,n,k)")
    body = None if parser.take("arbitrary") else parser.side()
    parser.finish()
    if isinstance(head, t.Name):
        return t.Definition(head.name, (), 0, body)
    if isinstance(head, t.Call):
        names = tuple(arg.name for arg in head.args if isinstance(arg, t.Name))
        if len(set(names)) == len(head.args):
            return t.Definition(head.name, names, head.cut, body)
    reason = "a definition starts with a name and distinct letters, as in T(n,k)"
    raise NotationError(reason, text, start.column)
