import multiprocessing
import os
from itertools import count, islice

import pytest

from identities.parallel import AHEAD, run_all


@pytest.mark.parametrize("jobs", [1, 2])
def test_endless_tasks_are_answered_in_order_and_drawn_only_as_needed(jobs):
    tasks, before = count(), multiprocessing.active_children()
    answers = run_all(str, tasks, jobs)
    assert list(islice(answers, 500)) == list(map(str, range(500)))
    answers.close()
    assert next(tasks) <= 500 + AHEAD * jobs
    assert multiprocessing.active_children() == before


@pytest.mark.parametrize("jobs", [1, 2])
def test_an_error_reaches_the_caller_in_its_turn(jobs):
    answers = run_all(int, ["1", "x", "3"], jobs)
    assert next(answers) == 1
    with pytest.raises(ValueError, match="invalid literal"):
        next(answers)


def test_a_worker_that_dies_is_an_error():
    with pytest.raises(ChildProcessError, match="died"):
        list(run_all(os._exit, [9, 9], 2))
