"""Independent tasks on several cores, with results in the order of the tasks."""

import os
import signal
import threading
from collections.abc import Callable, Sequence
from typing import TypeVar

from identities.errors import InputError

Task = TypeVar("Task")
Answer = TypeVar("Answer")


def cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1


def run_all(
    work: Callable[[Task], Answer],
    tasks: Sequence[Task],
    jobs: int | None = None,
    finished: Callable[[Task], None] = lambda task: None,
) -> list[Answer]:
    """`work` and the tasks must pickle. An error or Ctrl-C ends every worker at once."""
    if jobs is not None and jobs < 1:
        raise InputError(f"--jobs must be at least 1, not {jobs}")
    workers = min(jobs or cores(), len(tasks), 4 * cores())
    if workers > 1:
        return _in_processes(work, tasks, workers, finished)
    answers = []
    for task in tasks:
        answers.append(work(task))
        finished(task)
    return answers


def _in_processes(
    work: Callable[[Task], Answer],
    tasks: Sequence[Task],
    workers: int,
    finished: Callable[[Task], None],
) -> list[Answer]:
    # These take a tenth of the start-up time of a command that needs no worker.
    import multiprocessing
    from concurrent.futures import ProcessPoolExecutor, as_completed

    others = set(multiprocessing.active_children())
    pool = ProcessPoolExecutor(workers, initializer=_serve_parent)
    try:
        futures = {pool.submit(work, task): task for task in tasks}
        for future in as_completed(futures):
            future.result()
            finished(futures[future])
        return [future.result() for future in futures]
    except BaseException:
        for worker in set(multiprocessing.active_children()) - others:
            worker.kill()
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
