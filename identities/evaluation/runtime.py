"""What compiled formulas call: the state that they share, and the steps too long to generate."""

import hashlib
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from flint import fmpq, fmpq_poly

from identities.algebra import calculus, limits, size, transcendental
from identities.algebra.dense import body_of
from identities.algebra.numbers import (
    NUMBERS,
    Value,
    divide,
    factorial,
    height,
    integer,
    is_integer,
)
from identities.algebra.operators import Operator
from identities.algebra.rational import DERIVATIVE, LAPLACE, UNKNOWNS, symbol
from identities.algebra.series import EXACT, Series
from identities.algebra.sheffer import Matrix, sheffer
from identities.errors import Undefined
from identities.evaluation.functions import INDEX_LETTERS, Function
from identities.families.triangles import TRIANGLES

GUARD_TERMS = 2  # computed beyond the order, since a derivative or a division by t loses one
MEMO_SIZE = 150_000
MEMO_BITS = 200_000_000


class Memo(dict[Any, Value]):
    """The values of one subformula, by its arguments. A hit is a plain dictionary look-up."""

    __slots__ = ("compute",)
    compute: Callable[[Any], Value]

    def __missing__(self, key: Any) -> Value:
        value = self.compute(key)
        if len(self) < MEMO_SIZE:
            self[key] = value
        return value


class GuardedMemo(Memo):
    """For a user's formula, whose values may have any size."""

    __slots__ = ("bits",)

    def __missing__(self, key: Any) -> Value:
        limits.checkpoint()
        value = self.compute(key)
        self.bits: int = size.bits(value) + (self.bits if self else 0)
        if len(self) < MEMO_SIZE and self.bits < MEMO_BITS:
            self[key] = value
        return value


class Runtime:
    """With `symbolic`, the terms of arbitrary sequences are indeterminates, not seeded numbers."""

    def __init__(self, order: int, symbolic: bool) -> None:
        self.order = order
        self.cap = order + 1 + GUARD_TERMS
        self.symbolic = symbolic
        self.unknowns: dict[tuple[Any, ...], Value] = {}
        self.terms = 0

    def span(self, lo: int, hi: int) -> range:
        if hi >= lo:
            self.terms += hi - lo + 1
            if self.terms > limits.MAX_TERMS:
                limits.require(self.terms, limits.MAX_TERMS, "work, in terms at one point")
        return range(lo, hi + 1)

    def timed_span(self, lo: int, hi: int) -> Iterable[int]:
        indices = self.span(lo, hi)
        return indices if hi - lo < 32 else _with_checkpoints(indices)

    def index(self, value: int) -> int:
        if abs(value) > limits.MAX_INDEX:
            limits.require(abs(value), limits.MAX_INDEX, "an index of a family")
        return value

    def guarded(self, function: Function) -> Callable[..., Value]:
        """`function`, refusing at once where an argument to the power of an index is too large."""
        indices = [i for i, letter in enumerate(function.letters) if letter in INDEX_LETTERS]
        powers = [i for i in indices if function.letters[i] not in function.large]

        def compute(*args: Value) -> Value:
            longest = max((height(arg) for arg in args if type(arg) in NUMBERS), default=0)
            if longest > 64:
                exponent = max((args[i] for i in powers), default=1)
                if function.name == "binomial" and not is_integer(args[0]):
                    exponent = min(args[1], limits.MAX_INDEX)
                exponent = max(exponent, self.cap) if function.variable else exponent
                limits.require(longest * exponent, limits.MAX_BITS, "the bits of a number")
            if function.variable:
                return self.generating_function(function, *args)
            return function.compute(*args)

        return compute

    def variable(self, name: str, series_variable: str) -> Value:
        if name == series_variable:
            return Series.generator(name, self.cap)
        return symbol(name, self.symbolic)

    def operator(self, var: str, euler: bool) -> Operator:
        bare = symbol(DERIVATIVE, self.symbolic)
        return Operator(var, symbol(var, self.symbolic) * bare if euler else bare, self.cap)

    def unknown(self, name: str, seed: int, *args: int) -> Value:
        """A term of an arbitrary sequence. A seeded one is never 0, so that it may divide."""
        if not self.symbolic:
            limits.require(max(map(height, args), default=0), 64, "the bits of a subscript")
            digest = hashlib.blake2b(repr((name, seed, args)).encode(), digest_size=2).digest()
            return (digest[0] % 19 + 1) * (1 if digest[1] & 1 else -1)
        if (name, args) not in self.unknowns:
            limits.require(len(self.unknowns) + 1, len(UNKNOWNS), "unknowns at one point")
            self.unknowns[name, args] = symbol(UNKNOWNS[len(self.unknowns)], True)
        return self.unknowns[name, args]

    def series(self, value: Value, var: str) -> Series:
        return Series.of(value, var, self.cap)

    def valuation(self, value: Value, var: str) -> int:
        return calculus.valuation(value, var, self.cap)

    def regular(self, var: str, *values: Value) -> int:
        if any(self.valuation(value, var) < 0 for value in values):
            raise Undefined("an infinite sum of terms with poles")
        return 0

    def reach(self, lo: int, extracts: bool, *bounds: list[Value]) -> tuple[int, int]:
        """The last index that an infinite sum needs, and the order to which it is then known.

        A sum that `extracts` its terms from other series lengthens more slowly than they do, or
        a retry with more terms would never catch up with it.
        """
        least = self.order + 1 + GUARD_TERMS
        wanted = least + (self.cap - least) // 4 if extracts else self.cap
        if any(type(c) not in NUMBERS for bound in bounds for c in bound):
            raise Undefined("an infinite sum that does not converge as a formal series")
        polynomials = [fmpq_poly(bound) for bound in bounds]
        if any(p.degree() < 1 or p[p.degree()] < 0 for p in polynomials):
            raise Undefined("an infinite sum that does not converge as a formal series")
        first = min(int(fmpq(p(lo)).floor()) for p in polynomials)
        prec = max(wanted, min(first + 1, limits.MAX_DEGREE))
        last = lo
        for p in polynomials:
            if p.degree() == 1:
                last = max(last, int(((prec - p[0]) / p[1]).ceil()) - 1)
                continue
            # With no negative coefficient left, p stays at or above prec from last + 1 on.
            while any(c < 0 for c in (p(fmpq_poly([last + 1, 1])) - prec).coeffs()):
                last += 1
                limits.require(last - lo, limits.MAX_INDEX, "the terms of an infinite sum")
        return last, prec

    @staticmethod
    def finite(upper: Value) -> tuple[int, int] | None:
        """Like `reach`, for a sum that a factor binomial(upper,k) cuts off."""
        return (integer(upper), EXACT) if is_integer(upper) and upper >= 0 else None

    @staticmethod
    def last_nonzero(upper: int) -> int:
        if upper < 0:
            raise Undefined("an infinite sum of numbers")
        return upper

    def one(self, var: str, prec: int) -> Series:
        """1 + O(var^prec): all the factors of an infinite product that are left out."""
        return self.series(1, var).truncate(prec)

    def generating_function(self, function: Function, *args: Value) -> Value:
        position = function.letters.index(function.variable)
        before, argument, after = args[:position], args[position], args[position + 1 :]
        if any(type(arg) in (Series, Operator, Matrix) for arg in before + after):
            raise Undefined(f"{function} is a series in {function.variable} alone")
        terms = function.compute(*before, self.cap, *after)
        if function.exponential:
            terms = [divide(term, factorial(k)) for k, term in enumerate(terms)]
        series = Series(function.variable, 0, body_of(terms), self.cap, self.cap)
        return calculus.substitute(series, function.variable, argument)

    def coefficient(self, value: Value, var: str, exponent: int) -> Value:
        return calculus.coefficient(value, var, exponent, self.cap)

    def inverse_laplace(self, value: Value) -> Series:
        return transcendental.inverse_laplace(self.series(value, LAPLACE))

    def reversion(self, value: Value, var: str) -> Series:
        return transcendental.reversion(self.series(value, var))

    def triangle(self, name: str, d: Value, a: Value) -> Matrix:
        longest = max((height(value) for value in (d, a) if type(value) in NUMBERS), default=0)
        limits.require(longest * self.order, limits.MAX_BITS, "the bits of a number")
        return Matrix(self.order + 1, lambda n, m: TRIANGLES[name].entry(d, a, n, m))

    def sheffer(self, g: Value, f: Value, var: str) -> Matrix:
        return sheffer(self.series(g, var), self.series(f, var), self.order + 1)

    @staticmethod
    def unless_zero(*factors: Callable[[], Value]) -> Value:
        """A product that is 0 if one factor is, even where another is undefined."""
        result: Value = 1
        failure = None
        for factor in factors:
            try:
                value = factor()
            except Undefined as error:
                failure = error
                continue
            if type(value) in NUMBERS and not value:
                return 0
            result = result * value
        if failure:
            raise failure
        return result


def _with_checkpoints(indices: range) -> Iterator[int]:
    for start in indices[::8]:
        limits.checkpoint()
        yield from range(start, min(start + 8, indices.stop))
