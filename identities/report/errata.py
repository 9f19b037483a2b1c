"""The list of errata, as one document that `errata_formats` can write in any format."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from itertools import groupby

from identities.checking.grid import Grid
from identities.checking.identity import SERIOUS, Erratum, Identity, Severity
from identities.checking.statement import Statement
from identities.checking.sweep import sweep
from identities.checking.verdict import LinkResult, Result, count
from identities.corpus import CORPUS
from identities.formula import tree as t
from identities.report.consequences import consequences
from identities.report.terminal import labels

PAPER = (
    "W. Lang, On Sums of Powers of Arithmetic Progressions, and Generalized Stirling, Eulerian "
    "and Bernoulli numbers, arXiv:1707.04451, in the version dated July 13 2017"
)
# The paper's sections, each with its last equation.
SECTIONS = ((41, "1 A"), (57, "1 B"), (69, "1 C"), (111, "2 A"), (126, "2 B"), (175, "2 C"))
HEADINGS: dict[Severity, str] = {
    "result": "Results that are wrong as printed",
    "proof": "A wrong step in the proof of a right result",
    "misprint": "Misprints in numbered equations",
    "edge": "Equations that fail only at an edge of their range",
    "text": "Formulas in the running text",
    "citation": "OEIS citations",
}


@dataclass(frozen=True)
class Formula:
    chains: tuple[t.Chain, ...]
    conditions: tuple[t.Chain, ...]


@dataclass(frozen=True)
class Entry:
    heading: str
    fields: list[tuple[str, str | Formula]]


@dataclass(frozen=True)
class Section:
    heading: str
    entries: list[Entry] = field(default_factory=list)
    items: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Document:
    title: str
    introduction: list[str]
    sections: list[Section]


def place(identity: Identity) -> str:
    if identity.number:
        return f"Equation {identity.label}"
    if identity.topic == "cuboids":
        return "Section 1 D"
    section = next(name for last, name in SECTIONS if (identity.after or 0) <= last)
    return f"Section {section}, after ({identity.after})"


def _excerpt(statement: Statement, indices: list[int], ranged: bool) -> Formula:
    """The stretch of a chain from the first of these links to the last."""
    links = statement.links[indices[0] - 1 : indices[-1]]
    sides = (links[0].left, *(link.right for link in links))
    chain = t.Chain(sides, tuple(link.relation for link in links))
    return Formula((chain,), statement.conditions if ranged else ())


def _evidence(link: LinkResult, witness: LinkResult | None, several: bool) -> tuple[str, str]:
    """Two unequal values where there are any; else why there are none."""
    step = f", step {link.index}" * several
    examples = [each.counterexample for each in (link, witness) if each and each.counterexample]
    if defined := [example for example in examples if not example.undefined]:
        return "Smallest counterexample" + step, f"{defined[0]}."
    reason = "one side has no expansion with rational coefficients" if examples else link.reason
    return "Cannot be evaluated" + step, f"{reason}."


def _entry(identity: Identity, erratum: Erratum, result: Result, grid: Grid) -> Entry:
    printed, corrected = identity.printed, identity.corrected
    faults = result.faults
    if len(faults) == 2 and faults[0].index + 1 == faults[1].index:
        faults = faults[:1]  # one wrong side spoils the links on both sides of it
    indices = [link.index for link in faults] or [1]
    several, ranged = len(printed.links) > 1, identity.topic != "oeis"
    steps = f"step {indices[0]}" if len(indices) == 1 else f"steps {indices[0]} to {indices[-1]}"
    lead = ("Printed" if identity.number else "The text, as a formula") + f", {steps}" * several
    fields: list[tuple[str, str | Formula]] = [(lead, _excerpt(printed, indices, ranged))]
    fields += [("Reading", identity.note)] if identity.note else []
    fields += [_evidence(link, result.witness, several) for link in faults]
    if erratum.edits and erratum.where:
        edge = sweep(replace(corrected, where=printed.where), grid).failure
        fields += [("At the edge of its range", f"{edge.counterexample}.")] if edge else []
    fields += [("Corrected", _excerpt(corrected, indices, ranged)), ("Why", erratum.why)]
    serious = erratum.severity in SERIOUS
    survive = labels(i for i in consequences(identity).survive if i.number) if serious else ""
    rest = f" Resting on it, and right as printed: {survive}." if survive else ""
    fields.append(("Consequence", erratum.consequence + rest))
    if result.verdict == "failed":
        fields.append(("NOT CONFIRMED", f"{result.problem}."))
    return Entry(f"{place(identity)}: {identity.title}", fields)


def errata_document(results: Mapping[Identity, Result], grid: Grid) -> Document:
    """`results` holds a result for each identity with an erratum."""
    errata = [(identity, identity.erratum) for identity in CORPUS.errata() if identity.erratum]
    sections = [
        Section(HEADINGS[severity], [_entry(i, erratum, results[i], grid) for i, erratum in group])
        for severity, group in groupby(errata, key=lambda pair: pair[1].severity)
    ]
    in_order = sorted(CORPUS, key=lambda identity: identity.number or identity.after or 0)
    sections += [
        Section(
            "Wrong cross-references",
            items=[f"{place(i)}: {x}" for i in in_order for x in i.references],
        ),
        Section(
            "No faults: ranges and conventions at an edge",
            items=[f"{place(i)}: {i.edge}" for i in in_order if i.edge],
        ),
        Section("Cosmetic slips", items=[f"{place(i)}: {x}" for i in in_order for x in i.slips]),
    ]
    kinds = Counter(erratum.severity for _, erratum in errata)
    numbered = sum(1 for identity, _ in errata if identity.number)
    introduction = [
        f"For {PAPER}.",
        f"Of its {len(CORPUS.equations)} numbered equations, {numbered - kinds['edge']} are false "
        f"or ill-formed as printed, and {kinds['edge']} more fail only at an edge of their range. "
        f"The running text has {count(kinds['text'], 'wrong statement')} and "
        f"{count(kinds['citation'], 'wrong OEIS number')}. The serious faults come first. The "
        "author has not confirmed this list.",
        "Language models transcribed the equations and wrote the explanations. The values are "
        f"computed in exact arithmetic, and each correction holds on the {grid}; that is a finite "
        "check, not a proof. Where the paper prints no range, the range is the one in which it "
        "uses the formula.",
        "A step is one equality of a chain, and lhs and rhs are its two sides. The smallest "
        "counterexample is the first by d, then a, then n, then m, within the corrected range if "
        "there is one there. A general lemma is tried on pseudo-random series, which a seed picks.",
    ]
    return Document("Errata", introduction, sections)
