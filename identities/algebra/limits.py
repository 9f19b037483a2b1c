"""How much a formula may ask for. Each limit is far above what the paper needs.

Sizes are checked before a step that cannot be interrupted. What many small steps add up to cannot
be foreseen, so a user's formula also runs against a stopwatch, which every long loop consults.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from time import monotonic, thread_time

from identities.errors import LimitExceeded

MAX_LENGTH = 5_000
MAX_NESTING = 40
MAX_DEPTH = 150
MAX_NODES = 20_000
MAX_BITS = 1_000_000
MAX_SIZE = 20_000_000  # bits in all the coefficients of a polynomial or series
MAX_FACTORIAL = 50_000
MAX_INDEX = 2_000
MAX_DEGREE = 2_000
MAX_ORDER = 512
MAX_TERMS = 1_000_000
MAX_POINTS = 2_000_000  # for one d and a
MAX_GRID = 10_000_000
MAX_DIGITS = 1_000  # of a value in a range
SECONDS = 1.0  # of processor time at one point, unless the user allows more
DEEP_SECONDS = 10.0  # the same on the deep grid
GRID_FACTOR = 600  # a whole grid may take so many times as long as one point


def require(amount: int, limit: int, what: str) -> None:
    """Refuse, naming the limit, when `amount` is above it."""
    if amount > limit:
        raise LimitExceeded(f"over the limit on {what} ({limit:,})")


def require_size(bits: int) -> None:
    require(bits, MAX_SIZE, "the bits of a polynomial, series or matrix")


class Stopwatch:
    """Counts processor time, so that a busy machine refuses no more than an idle one.

    The processor's clock is slow to read. It is first read a moment after each restart, and then
    only when the wall clock says that the time could be up.
    """

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self.restart()

    def restart(self) -> None:
        self._started: float | None = None
        self._next_look = monotonic() + self.seconds / 50

    def check(self) -> None:
        if monotonic() < self._next_look:
            return
        if self._started is None:
            self._started = thread_time()
        left = self.seconds - (thread_time() - self._started)
        if left <= 0:
            raise LimitExceeded(
                f"over the limit on work at one point ({self.seconds:g} s; --seconds raises it)"
            )
        self._next_look = monotonic() + left


_STOPWATCH: ContextVar[Stopwatch | None] = ContextVar("stopwatch", default=None)
stopwatch = _STOPWATCH.get


@contextmanager
def timed(seconds: float) -> Iterator[Stopwatch]:
    """Formulas that are compiled and run inside it have every step's size and time checked."""
    watch = Stopwatch(seconds)
    token = _STOPWATCH.set(watch)
    try:
        yield watch
    finally:
        _STOPWATCH.reset(token)


def checkpoint() -> None:
    """Refuse if a stopwatch runs and its time is up."""
    if watch := stopwatch():
        watch.check()
