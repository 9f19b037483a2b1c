"""What the notebooks show: replays, tables and pictures, as Markdown with LaTeX or as SVG."""

from identities.report.displays.cuboids import cuboids
from identities.report.displays.curves import areas, partial_sums
from identities.report.displays.descents import descents
from identities.report.displays.diagrams import detour, trust
from identities.report.displays.failures import failure_map
from identities.report.displays.graph import rests_on
from identities.report.displays.paths import paths
from identities.report.displays.proofs import axioms, proof
from identities.report.displays.replay import Replay
from identities.report.displays.tables import (
    errata_table,
    polynomials,
    tabulate,
    triangle,
    verdicts,
)
from identities.report.displays.trees import trees

__all__ = [
    "Replay",
    "areas",
    "axioms",
    "cuboids",
    "descents",
    "detour",
    "errata_table",
    "failure_map",
    "partial_sums",
    "paths",
    "polynomials",
    "proof",
    "rests_on",
    "tabulate",
    "trees",
    "triangle",
    "trust",
    "verdicts",
]
