from functools import partial
from pathlib import Path
from typing import Annotated

from typer import Argument, echo

from identities.checking.grid import Grid
from identities.checking.pacing import allowance
from identities.cli import formula_options, options
from identities.cli.batch import progress
from identities.parallel import run_all
from identities.report.revision import revision_json, revision_report
from identities.source.revision.claims import Claim
from identities.source.revision.document import read_document
from identities.source.revision.judging import judge_claim


def command(
    file: Annotated[Path, Argument(metavar="FILE.tex", help="The paper's source, or a revision.")],
    grid_name: options.GridName = "standard",
    d: options.D = None,
    a: options.A = None,
    n: options.N = None,
    m: options.M = None,
    order: options.Order = None,
    seconds: formula_options.Seconds = None,
    jobs: options.Jobs = None,
    verbose: options.Verbose = False,
    json: options.Json = False,
) -> int:
    """Check the paper from its LaTeX, and say what a revision fixed or broke."""
    grid = Grid.of(grid_name, d=d, a=a, n=n, m=m, order=order)
    judge = partial(judge_claim, grid=grid, seconds=allowance(seconds, grid))
    document = read_document(file)
    claims = [item for item in document.items if isinstance(item, Claim)]
    with progress("Checking", len(claims)) as advance:
        judged = iter(run_all(judge, claims, jobs, advance))
    findings = [next(judged) if isinstance(item, Claim) else item for item in document.items]
    if json:
        echo(revision_json(findings, document.unnumbered, grid))
    else:
        echo(revision_report(findings, document.unnumbered, grid, verbose))
    return int(any(finding.fails for finding in findings))
