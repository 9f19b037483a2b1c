"""Measures speed, as ratios within one run. `make bench` calls it; it needs PARI/GP's `gp`."""

import io
import json
import os
import random
import shutil
import subprocess
import sys
import tarfile
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from statistics import median

FOUR = ("11", "57", "69", "175")
IDENTITIES = (sys.executable, "-m", "identities")
REPEATS = 5
ROOT = Path(__file__).resolve().parent.parent
RELEASE = "035c9b5"  # the first one


@dataclass(frozen=True)
class Measured:
    seconds: float
    processor_seconds: float
    megabytes: float  # the peak of the largest process
    output: str


def measure(*command: str, where: Path = ROOT) -> Measured:
    """One whole process, start-up included. It must succeed."""
    start = time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=where) as process:
        output = process.stdout.read() if process.stdout else ""
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"failed: {' '.join(command)}")
    per_megabyte = 2**20 if sys.platform == "darwin" else 2**10
    seconds, used = time.perf_counter() - start, usage.ru_utime + usage.ru_stime
    return Measured(seconds, used, usage.ru_maxrss / per_megabyte, output)


def four_checks(d: str, a: str, *more: str) -> Measured:
    grid = ("--d", d, "--a", a, "--n", "0..20", "--m", "0..20")
    return measure(*IDENTITIES, "check", *FOUR, *grid, "--jobs", "1", *more)


def points_of(run: Measured) -> int:
    return sum(result["points"] for result in json.loads(run.output)["results"])


def against_release() -> None:
    """The whole standard grid, by this code and by that of the first release, in turns."""
    archive = subprocess.run(
        ["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=False
    )
    if archive.returncode:
        print(f"Commit {RELEASE} is not in this copy's history, so there is nothing to compare.")
        return
    check = (*IDENTITIES, "check", "--jobs", "1", "--json")
    with tempfile.TemporaryDirectory() as folder:
        with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
            files.extractall(folder, filter="data")
        places = Path(folder), ROOT
        for place in places:
            measure(sys.executable, "-m", "compileall", "-q", "identities", where=place)
        runs = [[measure(*check, where=place) for place in places] for _ in range(REPEATS)]
    for name, each in zip((RELEASE, "now"), zip(*runs, strict=True), strict=True):
        seconds = median(run.processor_seconds for run in each)
        size = max(run.megabytes for run in each)
        print(f"The standard grid, {name}: {seconds:.1f} s of processor time,", end=" ")
        print(f"{points_of(each[0]):,} points, {size:.0f} MB")
    ratio = median(old.processor_seconds / new.processor_seconds for old, new in runs)
    print(f"  {ratio:.2f}x faster")


def against_pari() -> None:
    script = str(Path(__file__).with_name("four_checks.gp"))
    runs = [
        (measure("gp", "-q", "-f", "-s", "64M", script), four_checks("1..5", "0..5", "--json"))
        for _ in range(REPEATS)
    ]
    points, failures = map(int, runs[0][0].output.split())
    ours = points_of(runs[0][1])
    if failures or ours < points:
        sys.exit(f"not the same checks: {points} points and {failures} failures against {ours}")
    pari, us = (median(pair[side].seconds for pair in runs) for side in (0, 1))
    print(f"PARI/GP {pari:.2f} s for {points:,} points, identities {us:.2f} s for {ours:,}")
    print(f"  {pari / us:.1f}x faster")


def against_sympy() -> None:
    """SymPy gets a seeded sample of the points; we get them all, compilation included."""
    from identities import equation

    sampler = random.Random(0)
    print("SymPy's subs and doit, for each point of the standard grid:")
    for number in FOUR:
        identity = equation(number)
        start = time.perf_counter()
        points = identity.check().points
        ours = (time.perf_counter() - start) / points
        lhs, rhs = identity.lhs.to_sympy(), identity.rhs.to_sympy()
        triangle = [(n, m) for n in range(1, 13) for m in range(1, n + 1)]
        sample = [
            dict(d=sampler.randint(1, 6), a=sampler.randint(1, 6), n=n, m=m)
            for n, m in sampler.sample(triangle, 20)
        ]
        start = time.perf_counter()
        if any(lhs.subs(at).doit() != rhs.subs(at).doit() for at in sample):
            sys.exit(f"SymPy disagrees with ({number})")
        theirs = (time.perf_counter() - start) / len(sample)
        times = f"{theirs * 1e3:.1f} ms against {ours * 1e3:.3f} ms"
        print(f"  ({number}): {times}, {theirs / ours:,.0f}x faster")


def scaling() -> None:
    few, many = four_checks("1..5", "0..5"), four_checks("1..50", "0..5")
    print(f"Ten times the pairs (d,a): {many.seconds / few.seconds:.1f}x the time,", end=" ")
    print(f"{few.megabytes:.0f} MB and then {many.megabytes:.0f} MB")


def whole_corpus() -> None:
    show = median(measure(*IDENTITIES, "show", "57").seconds for _ in range(REPEATS))
    print(f"identities show 57: {show:.2f} s")
    for grid in ("standard", "deep"):
        run = measure(*IDENTITIES, "check", "--grid", grid, "--jobs", "2")
        size = f"{run.megabytes:.0f} MB in the largest of its 3 processes"
        print(f"The corpus on the {grid} grid, two cores: {run.seconds:.1f} s, {size}")


# SymPy comes last: a child's peak memory counts that of this process when it forks.
PARTS = {
    "release": against_release,
    "pari": against_pari,
    "scaling": scaling,
    "corpus": whole_corpus,
    "sympy": against_sympy,
}

if __name__ == "__main__":
    chosen = sys.argv[1:] or list(PARTS)
    if not set(chosen) <= PARTS.keys():
        sys.exit(f"choose from: {', '.join(PARTS)}")
    if "pari" in chosen and not shutil.which("gp"):
        sys.exit("gp is not on the PATH: install PARI/GP (Debian: apt-get install pari-gp)")
    for name in filter(chosen.__contains__, PARTS):
        PARTS[name]()
