"""What a display claims, with all that its judge must know of the text, and the verdict on it."""

from dataclasses import dataclass

from identities.checking.verdict import LinkResult
from identities.formula import tree as t
from identities.source.mathematics.clauses import Conditions
from identities.source.mathematics.equation import Equation
from identities.source.tex.lexer import Place


@dataclass(frozen=True)
class Verdict:
    """`holds` is None where a display is not judged, and `reason` then says why."""

    place: Place
    number: str | None
    holds: bool | None = None
    reason: str = ""
    formula: str = ""
    where: str = ""
    narrowed: str = ""
    links: tuple[LinkResult, ...] = ()
    points: int = 0
    repair: str = ""
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Step:
    """One equality. With a `doubt` it may pass but not fail."""

    index: int
    equation: Equation
    doubt: str
    unknown: str  # says which of its names has no definition
    readings: tuple[tuple[str, Equation], ...]  # what else it may mean, each with the words for it
    arbitrary: tuple[t.Definition, ...]  # its sequences as if nothing were known of them
    covered: Conditions  # where one of its cases applies


@dataclass(frozen=True)
class Claim:
    blank: Verdict
    steps: tuple[Step, ...]
    gap: str  # why it cannot pass as a whole, even if every step does
    values: tuple[t.Definition, ...]  # given to letters for this display
    hints: tuple[tuple[Place, t.Definition], ...]  # given to them for some other formula
    nearby: tuple[tuple[Place, t.Chain], ...]  # the conditions in the text around it
    special: dict[frozenset[str], str]  # letters of which the text says more than was read
    strangers: frozenset[str]  # letters that the text has never mentioned
    quantified: frozenset[str]  # letters for which it is stated "for all", or as an identity
    solving: bool  # whether the text around it solves equations
    of_objects: bool  # whether its sentence is about things that are written as numbers
    zero_is_natural: bool
