"""The notebooks' own code runs at any point of the triangle, and each exercise has its answer."""

import re
from functools import partial
from pathlib import Path

import pytest

from identities import try_formula

*TOPICS, ANSWERS = sorted((Path(__file__).parents[2] / "paper").glob("[0-9]*.md"))
POINT = re.compile(r"^d, a, n, m = .*", re.MULTILINE)
SLOW = ("replay(", "failure_map(", "rests_on(", "verdicts(", "try_formula(", "found = attempt(")


def cells(text):
    return re.findall(r"^```python\n(.*?)^```$", text, re.MULTILINE | re.DOTALL)


def trials(text):
    names = {"try_formula": partial(try_formula, grid="quick", seconds=60)}
    return [eval(cell, names) for cell in cells(text) if cell.startswith("try_formula(")]


@pytest.mark.parametrize("point", [(1, 0, 0, 0), (2, 5, 6, 6), (5, 1, 9, 3)], ids=str)
@pytest.mark.parametrize("source", TOPICS, ids=lambda source: source.stem)
def test_what_a_notebook_builds_agrees_with_the_library_anywhere(source, point):
    """Its cells assert that. Those that only sweep a grid or search are left to nbval."""
    own = [cell for cell in cells(source.read_text("utf-8")) if not cell.startswith(SLOW)]
    assert any(re.search("^assert ", cell, re.MULTILINE) for cell in own)
    script, found = POINT.subn(f"d, a, n, m = {point}", "\n".join(own))
    assert found == 1
    exec(script, {"display": repr})


@pytest.mark.parametrize("source", TOPICS, ids=lambda source: source.stem)
def test_each_guess_fails_and_each_answer_holds(source):
    text = source.read_text("utf-8")
    heading = f"\n#{text.splitlines()[0]}\n"
    guesses = trials(text.partition("\n## Exercises\n")[2])
    answers = trials(ANSWERS.read_text("utf-8").partition(heading)[2].partition("\n## ")[0])
    assert len(guesses) == len(answers) >= 2
    assert all(guess.counterexample and not guess.counterexample.undefined for guess in guesses)
    assert [str(answer) for answer in answers if not answer.holds] == []
    assert [guess.where for guess in guesses] == [answer.where for answer in answers]
