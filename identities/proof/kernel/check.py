"""The replay of a certificate. Nothing else can say that a statement is proved."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import product
from typing import TYPE_CHECKING

from identities.errors import InputError
from identities.formula import tree as t
from identities.formula.conventions import Convention
from identities.proof.kernel import claims
from identities.proof.kernel.axioms import Axiom
from identities.proof.kernel.claims import Start
from identities.proof.kernel.linear import Refused, require
from identities.proof.kernel.steps import Task, advance

if TYPE_CHECKING:
    from identities.checking.statement import Setting, Statement

Steps = Sequence[str]


def starts(statement: Statement, link: int) -> list[Start]:
    """One link, counted from 0, under each case of its statement."""
    left, right = statement.links[link].left, statement.links[link].right
    require(statement.links[link].relation in ("=", ":=", "=:"), "a link is no equation")
    try:
        return [Start(s, s.expanded(left), s.expanded(right)) for s in statement.settings]
    except InputError as error:
        raise Refused(str(error)) from None


def replay(tasks: Sequence[Task], steps: Steps) -> frozenset[Axiom]:
    """Each step acts on the first open task, until none is left. Returns the axioms used."""
    pending, used = list(tasks), set[Axiom]()
    for number, step in enumerate(steps, 1):
        require(pending, f"step {number} comes after the end of the proof")
        try:
            pending[:1] = advance(pending[0], step, used)
        except Refused as error:
            raise Refused(f"step {number} ({step.partition(' ')[0][:20]}): {error}") from None
    require(not pending, "the steps end before the proof does")
    return frozenset(used)


class Checker:
    """`parse` makes a statement from its text and range. `bridges` gives the steps for one equation
    of a bridge, which are replayed like any others the first time that its axiom is used."""

    def __init__(
        self, parse: Callable[[str, str], Statement], bridges: Callable[[str], Steps]
    ) -> None:
        self._parse, self._bridges = parse, bridges
        self._bridged: dict[Axiom, frozenset[Axiom]] = {}

    def check(self, statement: Statement, proofs: Sequence[Steps]) -> frozenset[Axiom]:
        """The axioms from which the statement follows, given the steps for each of its links.

        Raises Refused if they do not prove it.
        """
        complete = len(proofs) == len(statement.links) > 0 and statement.settings
        require(complete, "there is not one proof for each link")
        used: set[Axiom] = set()
        for link, steps in enumerate(proofs):
            try:
                used |= replay(starts(statement, link), steps)
            except Refused as error:
                raise Refused(f"link {link + 1}, {error}") from None
        if Convention.MERGED_POWERS in statement.conventions:
            for setting, chain in product(statement.settings, statement.chains):
                ends = (setting.expanded(chain.sides[place]) for place in (0, -1))
                require(any(_has_value_at_zero(setting, end) for end in ends), "a pole at a = 0")
        pending, seen = set(used), set[Axiom]()
        while pending:
            seen.add(axiom := pending.pop())
            pending |= self._bridge(axiom) - seen
        return frozenset(seen)

    def _bridge(self, axiom: Axiom) -> frozenset[Axiom]:
        """A bridge speaks of the axioms' bodies alone, so it assumes no other bridge."""
        if axiom not in self._bridged:
            used: set[Axiom] = set()
            for text, where in axiom.bridge:
                try:
                    used |= replay(starts(self._parse(text, where), 0), self._bridges(text))
                except Refused as error:
                    raise Refused(f"the bridge for {axiom.name}: {error}") from None
            self._bridged[axiom] = frozenset(used)
        return self._bridged[axiom]


def _has_value_at_zero(setting: Setting, side: t.Node) -> bool:
    """Under merged powers the sides of a chain are proved to be one rational function of a. It has
    a value at a = 0 if one of them is defined there without that convention."""
    try:
        for claim in claims.read(Start(setting, side, t.Number(0))):
            plain = claim.conventions - {Convention.MERGED_POWERS}
            claims.translate(replace(claim, conventions=plain), set())
    except Refused:
        return False
    return True
