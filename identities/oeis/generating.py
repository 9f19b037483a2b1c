"""Generating functions, as claims about their coefficients."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import partial
from itertools import permutations

from identities.errors import NotComputable
from identities.formula import tree as t
from identities.formula.letters import letters_of
from identities.formula.parser import parse_definition, parse_expression
from identities.oeis.draft import PADDED, VARIABLES, Choice, Draft, Option, Role, fresh
from identities.oeis.entry import NUMBER
from identities.oeis.sentences import LINE, Heading
from identities.oeis.tables import Table

FRACTION_TERMS = 16  # so many are compared with a continued fraction
SOLVED_TERMS = 40
_DEPTH = 2 * FRACTION_TERMS + 4
_AERATED = "with zeros between the terms"


def _coefficient(kind: str, var: str, index: t.Node, series: t.Node) -> t.Node:
    found = t.Coefficient(var, index, series)
    return {"EGF": t.Mul(t.Factorial(index), found), "LGF": t.Mul(index, found)}.get(kind, found)


def _aerated(table: Table) -> range:
    """The r for which a(n) may belong to x^(2*n + r)."""
    return range(-2 * table.offset, 4 - 2 * table.offset)


def _variables(draft: Draft, *sides: t.Node) -> list[str]:
    letters = letters_of(sides, draft.definitions) - t.free_in(draft.conditions)
    return sorted(letters & VARIABLES, key="xztqyuvw".index)


def _compares(left: t.Node, right: t.Node, counters: str, role: Role = Role.PLAIN) -> Option:
    change = partial(replace, left=left, right=right, counters=frozenset(counters))
    return Option(change, role=role)


def coefficient_forms(heading: Heading, draft: Draft) -> Choice:
    """The ways to compare the entry's terms with the series on the draft's right."""
    series, table, kind = draft.right, draft.table, heading.kind
    line = LINE.search(heading.words) if table.dimension == 2 else None
    variables = _variables(draft, series)
    foreign = {*heading.names} - {table.number}
    counts = (1,) if line or table.dimension == 1 else (2, 3)  # a third may be a slip
    if len(variables) not in counts or any(map(NUMBER.fullmatch, foreign)):
        raise NotComputable("it is not clear what the generating function is of")
    taken = letters_of([series], draft.definitions) | t.free_in(draft.conditions)
    n = t.Name(fresh({*taken, line[2] if line else ""}, "k" if line and line[1] == "row" else "n"))

    def own(*args: t.Node) -> t.Node:
        return t.Call(table.number, args)

    if line:
        fixed = parse_expression("".join(filter(None, line.groups()[1:])))
        places = {"column": (n, fixed), "row": (fixed, n), "diagonal": (t.Add(n, fixed), n)}
        coefficient = _coefficient(kind, variables[0], n, series)
        forms = [_compares(own(*places[line[1]]), coefficient, n.name)]
        if line[1] == "column" and table.shape == "triangle":
            start = t.Add(t.Add(n, fixed), parse_expression(str(table.offset - table.column)))
            from_top = _compares(own(start, fixed), coefficient, n.name, Role.EXCUSE)
            forms.append(replace(from_top, note="without the column's leading zeros"))
        return tuple(forms)
    if table.dimension == 1:
        named = [name for name in heading.names if re.fullmatch(r"[A-Za-z]\w*\(n\)", name)]
        term = parse_expression(named[0]) if named and named[0] != "a(n)" else own(n)
        plain = _compares(term, _coefficient(kind, variables[0], n, series), n.name)
        powers = (parse_expression(f"2*{n.name} + ({start})") for start in _aerated(table))
        spread = (_coefficient(kind, variables[0], power, series) for power in powers)
        others = (_compares(term, each, n.name, Role.EXCUSE) for each in spread)
        return plain, *(replace(other, note=_AERATED) for other in others)
    k = t.Name(fresh({*taken, n.name}, "k"))
    falling = re.search("falling|descending|decreasing", heading.words)
    forms, both = [], []
    for rows, columns in permutations(variables, 2):
        row = _coefficient(kind, rows, n, series)
        entry = t.Coefficient(columns, t.Sub(n, k) if falling else k, row)
        forms.append(_compares(own(n, k), entry, n.name + k.name))
        doubly = _compares(own(n, k), t.Mul(t.Factorial(k), entry), n.name + k.name, Role.LENIENT)
        both += [replace(doubly, note="exponential in both variables")] * (kind == "EGF")
        for signed in (n, k, t.Sub(n, k)):
            sign = t.Pow(t.Neg(t.Number(1)), signed)
            other = _compares(own(n, k), t.Mul(sign, entry), n.name + k.name, Role.EXCUSE)
            both.append(replace(other, note="up to signs"))
        mirrored = _compares(own(n, t.Sub(n, k)), entry, n.name + k.name, Role.EXCUSE)
        both.append(replace(mirrored, note="with the rows reversed"))
    return (*forms, *both)


def meanings_of(name: t.Node, kind: str, table: Table, variables: Iterable[str]) -> Choice:
    """The entry's generating function under a name such as `A(x)`, `G(t,z)`, or `y` in x."""
    head = name.name if isinstance(name, t.Name | t.Call) else ""
    letters = sorted(variables)
    if isinstance(name, t.Call):
        letters = [arg.name for arg in name.args if isinstance(arg, t.Name)]
        head += f"({','.join(letters)})"
    if len(set(letters)) != table.dimension or not VARIABLES.issuperset(letters):
        raise NotComputable("it is not clear what the generating function is of")

    def meaning(order: Sequence[str], power: str = "n", start: int = 0) -> Option:
        first, *second = order
        term = f"Sum_{{k=0..n+1}} {PADDED}(n,k)*{second[0]}^k" if second else f"{PADDED}(n)"
        scale = {"EGF": f"/{power}!", "LGF": f"/{power}"}.get(kind, "")
        text = f"{head} = Sum_{{n>={start or int(kind == 'LGF')}}} ({term})*{first}^{power}{scale}"
        return Option(partial(_defining, parse_definition(text), first))

    steps = _aerated(table) if table.dimension == 1 else ()
    others = (meaning(letters, f"(2*n + ({r}))", table.offset) for r in steps)
    return (
        *map(meaning, permutations(letters)),
        *(replace(other, note=_AERATED, role=Role.EXCUSE) for other in others),
    )


def _defining(definition: t.Definition, var: str, draft: Draft) -> Draft:
    return _by_coefficients(var, replace(draft, definitions=(*draft.definitions, definition)))


def _by_coefficients(var: str, draft: Draft) -> Draft:
    """A series on a list of terms is known only so far, so it is compared term by term."""
    index = t.Name(fresh(letters_of([draft.left, draft.right], draft.definitions), "j"))
    left, right = (t.Coefficient(var, index, side) for side in (draft.left, draft.right))
    return replace(draft, left=left, right=right, counters=frozenset({index.name}))


def series_forms(draft: Draft) -> Choice:
    """For an equation that sums over all the terms of an entry: each variable in turn."""

    def is_listed(node: t.Node) -> bool:
        defined = {definition.name for definition in draft.definitions} | {PADDED}
        return isinstance(node, t.Call) and bool(
            NUMBER.fullmatch(node.name) or node.name in defined
        )

    endless = (
        p for p in draft.parts() if isinstance(p, t.Sum | t.Product) and p.hi == t.Infinity()
    )
    if not any(is_listed(part) for each in endless for part in each.walk()):
        return (Option(),)
    return tuple(
        Option(partial(_by_coefficients, var), role=Role.LENIENT if place else Role.PLAIN)
        for place, var in enumerate(_variables(draft, draft.left, draft.right))
    ) or (Option(),)


def trusted_terms(definitions: Iterable[t.Definition]) -> int:
    """So many terms are compared with a series that is defined by itself; 0 if there is none."""
    tests = {test.right for definition in definitions for test in definition.when}
    if t.Number(_DEPTH) in tests:
        return FRACTION_TERMS
    return SOLVED_TERMS * any(definition.name.endswith("terms") for definition in definitions)


def fixed_point(name: str, body: t.Node) -> tuple[t.Definition, ...]:
    """The series in `g = 1 + x*g^5`: each coefficient from those before it."""
    var, *others = sorted(body.free & VARIABLES - {name}) or [""]
    if others or not var:
        return ()
    terms = f"{name}terms"
    so_far = parse_expression(f"Sum_{{\u03ba=0..\u03bd-1}} {terms}(\u03ba)*{var}^\u03ba")
    step = t.Coefficient(var, t.Name("\u03bd"), t.replace_name(body, name, so_far))
    whole = parse_definition(f"{name} = Sum_{{n>=0}} {terms}(n)*{var}^n")
    start = parse_definition(f"{terms}(\u03bd) = 0 for \u03bd < 0")
    return whole, start, t.Definition(terms, ("\u03bd",), 0, step)


def convergent(rule: t.Definition) -> tuple[t.Definition, ...]:
    """The continued fraction in `G(k) = 1 - x/G(k+1)`, cut off well below the terms compared."""
    calls = {
        p
        for p in (rule.body or t.Missing()).walk()
        if isinstance(p, t.Call) and p.name == rule.name
    }
    if len(rule.parameters) != 1 or calls != {
        parse_expression(f"{rule.name}({rule.parameters[0]}+1)")
    }:
        return ()
    return parse_definition(f"{rule.name}(k) = 1 for k >= {_DEPTH}"), rule
