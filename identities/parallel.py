"""Independent tasks on several cores, with results in the order of the tasks."""

import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import TypeVar

from identities.errors import InputError

Task = TypeVar("Task")
Answer = TypeVar("Answer")

AHEAD = 64  # tasks for each worker that may be done while a slow one holds up the answers


def cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1


def run_all(
    work: Callable[[Task], Answer],
    tasks: Iterable[Task],
    jobs: int | None = None,
    finished: Callable[[Task], None] = lambda task: None,
) -> Iterator[Answer]:
    """The answers one by one. The tasks are drawn as they are needed, so there may be any number.

    `work`, the tasks and the answers must pickle. An error is raised in its task's turn. That,
    Ctrl-C, or closing the iterator ends every worker at once.
    """
    if jobs is not None and jobs < 1:
        raise InputError(f"--jobs must be at least 1, not {jobs}")
    return _answers(work, iter(tasks), min(jobs or cores(), 4 * cores()), finished)


def _answers(
    work: Callable[[Task], Answer],
    tasks: Iterator[Task],
    workers: int,
    finished: Callable[[Task], None],
) -> Iterator[Answer]:
    first = list(islice(tasks, workers))
    if len(first) > 1:
        yield from _in_processes(work, chain(first, tasks), len(first), finished)
        return
    for task in chain(first, tasks):
        answer = work(task)
        finished(task)
        yield answer


def _in_processes(
    work: Callable[[Task], Answer],
    tasks: Iterator[Task],
    workers: int,
    finished: Callable[[Task], None],
) -> Iterator[Answer]:
    # These take a tenth of the start-up time of a command that needs no worker.
    import multiprocessing
    from concurrent.futures import BrokenExecutor, ProcessPoolExecutor

    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(workers, initializer=_serve_parent)
    try:
        started = ((task, pool.submit(work, task)) for task in tasks)
        waiting = deque(islice(started, AHEAD * workers))
        while waiting:
            task, future = waiting.popleft()
            answer = future.result()
            finished(task)
            yield answer
            waiting.extend(islice(started, 1))
    except BaseException as error:
        for worker in set(multiprocessing.active_children()) - others:
            worker.kill()
        if isinstance(error, BrokenExecutor):
            raise ChildProcessError("a worker process died, perhaps for lack of memory") from None
        raise
    finally:
        pool.shutdown()


def _serve_parent() -> None:
    """Leave Ctrl-C to the parent, and do not outlive it."""
    import multiprocessing

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    parent = multiprocessing.parent_process()

    def watch() -> None:
        if parent:
            parent.join()
            os._exit(1)

    threading.Thread(target=watch, daemon=True).start()
