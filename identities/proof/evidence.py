"""How much is established about a statement, beyond its grid."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal, get_args

from identities.checking.comparison import Comparison
from identities.checking.grid import Grid
from identities.checking.identity import Identity, judge
from identities.checking.outcome import Outcome
from identities.checking.statement import Setting, Statement
from identities.checking.verdict import Result
from identities.errors import LimitExceeded
from identities.formula import tree as t

Evidence = Literal["grid", "all-parameters", "proved"]
LEVELS: tuple[Evidence, ...] = get_args(Evidence)
_GRID = LEVELS[:1]


@dataclass(frozen=True)
class Proof:
    """The evidence for each link; a statement has that of its weakest."""

    links: tuple[Evidence, ...]
    given: tuple[str, ...] = ()  # the closed forms that a proof takes from other equations
    refuted: Outcome | None = None  # false with d and a as indeterminates
    obstacle: str = ""  # why a link stays on the grid

    @property
    def evidence(self) -> Evidence:
        return min(self.links, key=LEVELS.index, default="grid")


def prove(identity: Identity, grid: Grid, lemmas: Iterable[Identity] = ()) -> tuple[Result, Proof]:
    """The verdict on the grid, and the evidence for the corrected form."""
    result = judge(identity, grid)
    if result.verdict in ("failed", "diagram"):
        obstacle = "it fails there" if result.verdict == "failed" else "a diagram claims nothing"
        return result, Proof(_GRID * len(result.links), obstacle=obstacle)
    proof = prove_statement(identity.corrected, grid, lemmas)
    if proof.refuted:
        problem = f"link {proof.refuted.index} holds on the grid, but is {proof.refuted}"
        result = replace(result, verdict="failed", problem=problem)
    return result, proof


def prove_statement(statement: Statement, grid: Grid, lemmas: Iterable[Identity] = ()) -> Proof:
    """For a statement that holds on the grid."""
    from identities.proof.closed_form import prove_link  # SymPy is slow to import

    if len(statement.cases) > 1:
        obstacle = "a general lemma, tried on seeded and on particular functions"
        return Proof(_GRID * len(statement.links), obstacle=obstacle)
    setting, lemmas = statement.settings[0], tuple(lemmas)
    failures, obstacle = _with_indeterminates(setting, grid)
    refuted = next((each for each in failures.values() if each.status == "false"), None)
    levels: list[Evidence] = []
    given: set[str] = set()
    for link in statement.links:
        # Taking the link itself as given, from where it was derived, would prove nothing.
        sides = (link.left, link.right)
        others = [i for i in lemmas if i.source and (i.lhs.tree, i.rhs.tree) != sides]
        used = None if refuted else prove_link(link, setting, others)
        given |= used or set()
        if used is not None:
            levels.append("proved")
        elif link.index not in failures and not obstacle:
            levels.append("all-parameters")
        else:
            levels.append("grid")
    if "grid" in levels and not obstacle:
        obstacle = "not a rational function of its parameters"
    return Proof(tuple(levels), tuple(sorted(given)), refuted, obstacle)


def _has_parameters(setting: Setting) -> bool:
    """Without any, indeterminates would only repeat the grid's check."""
    sides = map(setting.expanded, t.sides_of(setting.statement.chains))
    return bool(setting.domain.parameters) or any(side.free & t.FORMAL for side in sides)


def _with_indeterminates(setting: Setting, grid: Grid) -> tuple[dict[int, Outcome], str]:
    """The links that do not hold at every index point with d, a and the unknowns left open."""
    domain = setting.domain
    if domain.constrains_parameters:
        return {}, "its range restricts d or a"
    if domain.reals:
        return {}, "its real variable is sampled"
    if not _has_parameters(setting):
        return {}, "it has integer indices alone"
    comparison = Comparison(setting, setting.statement.links, grid.order, symbolic=True)
    parameters = {
        name: 0 if name == t.SEED else comparison.evaluator.runtime.variable(name)
        for name in domain.parameters
    }
    _, points = next(domain.sheets(grid))
    try:
        for point in points:
            comparison.evaluator.forget([t.SEED])  # frees the unknowns of the point before
            comparison.run(parameters, [point])
    except LimitExceeded as error:
        return {}, str(error)
    return comparison.failures, "" if points else "the grid has no point in its range"
