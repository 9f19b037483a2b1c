"""Which letters of a statement are formal variables, where its range does not say."""

from collections.abc import Callable, Mapping, Sequence
from itertools import combinations

from identities.errors import IllFormed
from identities.evaluation.rewriting import numeric_parts, prepared
from identities.evaluation.scope import best_small
from identities.formula import tree as t

ALWAYS_NUMBERS = frozenset("adeijklmn")
_MOST = 6  # letters that are considered
Expander = Callable[[t.Node, Mapping[str, str]], t.Node]


def inferred(
    sides: Sequence[t.Node],
    expand: Expander,
    declared: Mapping[str, str],
    open_letters: frozenset[str],
    reals: frozenset[str],
) -> dict[str, str]:
    """The declared names, and those of the fewest open letters that must be formal, as q must in
    `exp(q)`. z, and a letter that is operated on, is formal unless it must be a number."""

    def names(formal: tuple[str, ...]) -> dict[str, str]:
        return {**declared, **{letter: t.as_formal(letter) for letter in formal}}

    def objections(formal: tuple[str, ...]) -> int:
        count = 0
        for side in sides:
            try:
                tree = prepared(expand(side, names(formal)))
            except IllFormed:
                count += 100
                continue
            parts = (part for node in tree.walk() for part in numeric_parts(node))
            count += 10 * sum(bool(part.variables) for part in parts)
            count += best_small((tree,), reals)[1]
        return count

    operations = (t.Derivative, t.Euler, t.Integral, t.Reversion)
    nodes = (node for side in sides for node in side.walk())
    possible = open_letters - ALWAYS_NUMBERS - t.FORMAL
    likely = possible & {"z", *(node.var for node in nodes if isinstance(node, operations))}
    letters = sorted(possible - likely)[:_MOST]
    usual = list(dict.fromkeys((tuple(sorted(likely)), *((each,) for each in sorted(likely)), ())))
    if len(usual) + len(letters) == 1 or not objections(usual[0]):
        return names(usual[0])
    more = (chosen for size in range(4) for chosen in combinations(letters, size))
    return names(min((start + chosen for chosen in more for start in usual), key=objections))
