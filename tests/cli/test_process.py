"""No mishap gives a traceback, or the status that means "false"."""

import os
import subprocess
import sys
from importlib import metadata
from pathlib import Path

import pytest

from identities.cli import COMMANDS

pytestmark = pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")

QUICK = ["--grid", "quick"]
FALSE = ["try", "n = n + 1"]
USES = {
    "check": ["11", *QUICK],
    "show": ["11", *QUICK],
    "mutate": ["11", *QUICK],
    "try": FALSE[1:],
    "repair": ["n = n + 1"],
    "table": ["S2"],
}


def ran(arguments, redirection="", before="", stdout=subprocess.PIPE, **environment):
    script = f"{before}\nfrom identities.cli import main\nmain()"
    done = subprocess.run(
        ["sh", "-c", f'exec "$@" {redirection}', "sh", sys.executable, "-c", script, *arguments],
        stdout=stdout,
        stderr=subprocess.PIPE,
        env=os.environ | {"PYTHONUNBUFFERED": ""} | environment,
        timeout=300,
        check=False,
    )
    return done.returncode, done.stdout, done.stderr.decode("latin-1")


@pytest.fixture
def closed_pipe():
    reader, writer = os.pipe()
    os.close(reader)
    yield writer
    os.close(writer)


@pytest.mark.parametrize("name", [name.rstrip("_") for name in COMMANDS])
def test_a_closed_pipe_ends_every_command_quietly(name, closed_pipe):
    assert ran([name, *USES.get(name, ["--help"])], stdout=closed_pipe) == (141, None, "")


@pytest.mark.parametrize("arguments", [["--help"], FALSE], ids=["help", "false"])
@pytest.mark.parametrize(
    ("redirection", "lines"), [(">/dev/full", 1), (">&-", 1), (">/dev/full 2>&1", 0)]
)
def test_output_that_cannot_be_delivered(arguments, redirection, lines):
    status, _, err = ran(arguments, redirection)
    assert (status, err.count("\n"), err.count("cannot deliver the output")) == (2, lines, lines)


@pytest.mark.parametrize("redirection", ["2>/dev/full", "2>&-"])
def test_the_status_needs_no_stderr(redirection):
    assert ran(["try", "n ="], redirection) == (2, b"", "")
    assert ran(["check", "11", "12", *QUICK], redirection)[0] == 0


def test_a_closed_stdin():
    assert ran(["try", "--file", "-"], "<&-")[::2] == (
        2,
        "identities: cannot read standard input: it is closed\n",
    )


@pytest.mark.parametrize("encoding", ["cp1252", "ascii"])
def test_a_console_that_lacks_a_character(encoding):
    status, out, err = ran(["try", "λ + 1 = 1 + λ"], PYTHONIOENCODING=encoding)
    assert (status, b"holds" in out, err) == (0, True, "")


@pytest.mark.parametrize(
    ("mishap", "jobs", "cause"),
    [
        ("raise MemoryError", "1", "out of memory"),
        ("work(*_)", "1", "nested too deeply"),
        ("raise EOFError", "1", "internal error, and no verdict: EOFError"),
        ("raise SystemExit(1)", "1", "internal error, and no verdict: SystemExit"),
        ("{}[7]", "2", "internal error, and no verdict: KeyError: 7"),
        ("os.kill(os.getpid(), 9)", "2", "a worker process died"),
    ],
)
def test_the_unforeseen(mishap, jobs, cause):
    before = f"""
import multiprocessing, os
from identities.cli import batch
multiprocessing.set_start_method("fork")
def work(*_): {mishap}
batch._by_id = work
"""
    status, out, err = ran(["check", "11", "12", "--jobs", jobs], before=before)
    assert (status, out, len(err.strip().splitlines()), cause in err) == (2, b"", 1, True)


def test_version(cli):
    assert cli("--version").out == f"identities {metadata.version('identities')}\n"
    assert "--version" in cli("--help").out


def test_no_other_command_pays_for_the_version():
    before = "import sys; sys.modules['importlib.metadata'] = None"
    assert ran(["try", "n = n"], before=before)[0] == 0
