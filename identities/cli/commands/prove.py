from functools import partial

from typer import echo

from identities.checking.grid import Grid
from identities.checking.identity import Identity
from identities.checking.verdict import Result
from identities.cli import options
from identities.cli.batch import for_each
from identities.corpus import CORPUS
from identities.proof.evidence import Proof, prove
from identities.report.evidence import proof_json, proof_report


def _prove(identity: Identity, grid: Grid) -> tuple[Result, Proof]:
    """A proof may take a closed form only from what the identity rests on, never from itself."""
    return prove(identity, grid, CORPUS.foundations(identity))


def command(
    ids: options.Ids = None,
    grid_name: options.GridName = "standard",
    d: options.D = None,
    a: options.A = None,
    n: options.N = None,
    m: options.M = None,
    order: options.Order = None,
    jobs: options.Jobs = None,
    verbose: options.Verbose = False,
    json: options.Json = False,
) -> int:
    """Raise the evidence above the grid, and say what is established."""
    grid = Grid.of(grid_name, d=d, a=a, n=n, m=m, order=order)
    proved = for_each(partial(_prove, grid=grid), CORPUS(*ids or ()), jobs, "Proving")
    echo(proof_json(proved, grid) if json else proof_report(proved, grid, verbose or bool(ids)))
    return int(not all(result for _, (result, _) in proved))
