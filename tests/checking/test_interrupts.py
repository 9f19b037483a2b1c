"""Neither Ctrl-C nor another thread leaves a cache or an evaluator wrong."""

import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import count

import pytest

from identities import PS, S2, equation, try_formula
from identities.algebra import limits


def interrupted(action, line):
    """Run `action`, with a KeyboardInterrupt before that line of all it executes."""
    lines = count()

    def trace(frame, event, _):
        if "identities" not in frame.f_code.co_filename and frame.f_code.co_filename != "<formula>":
            return None
        if event == "line" and next(lines) == line:
            raise KeyboardInterrupt
        return trace

    before = sys.gettrace()
    sys.settrace(trace)
    try:
        action()
    except KeyboardInterrupt:
        return True
    finally:
        sys.settrace(before)
    return False


@pytest.mark.parametrize("name", ["h", "sigma"])
def test_the_symmetric_functions_survive_an_interrupt_at_every_line(name):
    from identities.families.factorials import complete, elementary

    function = {"h": complete, "sigma": elementary}[name]
    for line in count():
        a = 1000 + line
        stopped = interrupted(lambda a=a: function(1, a, 2, 2), line)
        assert function(1, a, 2, 2) == a * (a + 1) + (name == "h") * (a**2 + (a + 1) ** 2)
        if not stopped:
            break
    assert line > 10


def test_a_side_survives_an_interrupt_at_every_line():
    side = equation(11).rhs
    for line in count():
        side(d=1, a=0, n=2, m=1)
        stopped = interrupted(lambda: side(d=3, a=2, n=2, m=1), line)
        assert (side(d=3, a=2, n=2, m=1), side(d=1, a=0, n=2, m=1)) == (21, 1)
        if not stopped:
            break
    assert line > 50


def test_a_formula_holds_after_an_interrupted_attempt():
    for line in range(0, 40_000, 797):
        formula = f"h(1,{line};3,9) = S2hat(1,{line};11,2) = S2(1,{line};11,2)*PS(0,0)"
        interrupted(lambda formula=formula: try_formula(formula, seconds=600), line)
        assert limits.stopwatch() is None
        assert try_formula(formula, seconds=600)


@pytest.fixture
def restless():
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    yield ThreadPoolExecutor(4)
    sys.setswitchinterval(interval)


def test_threads_share_a_side_and_the_families(restless):
    def values(d):
        points = [(a, n) for a in range(7) for n in range(2, 14)]
        return [
            (equation(11).rhs(d=d, a=a, n=n, m=1), S2(d, a, n, 1), PS(d, a, n, 1))
            for a, n in points
        ]

    def expected(d):
        ends = [((a + d) ** n, a**n) for a in range(7) for n in range(2, 14)]
        return [(high - low, high - low, high + low) for high, low in ends]

    steps = range(11, 19)
    assert list(restless.map(values, steps)) == list(map(expected, steps))


def test_threads_check_one_identity(restless):
    verdicts = restless.map(lambda d: equation(15).check("quick", d=d).verdict, range(21, 29))
    assert set(verdicts) == {"holds"}
