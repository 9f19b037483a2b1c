"""Exact rational functions in the formal variables and, for proofs, in d, a and unknowns."""

from __future__ import annotations

from collections.abc import Iterable
from contextvars import ContextVar
from functools import lru_cache
from math import comb, prod
from operator import mul
from typing import Any

from flint import fmpq, fmpq_mpoly_ctx

from identities.algebra import limits
from identities.algebra.numbers import NUMBERS, Value, brief, divide, height
from identities.errors import Undefined

LAPLACE = "(1/p)"  # the Laplace variable p is expanded at infinity
DERIVATIVE = "(D)"  # stands for d/dx in the symbol of an operator
_USUAL = (DERIVATIVE, "x", "t", "y", LAPLACE)

# With indeterminate d and a, a step may hold only where some coefficient is not 0. These are noted.
ASSUMED: ContextVar[list[RationalFunction] | None] = ContextVar("assumed", default=None)


@lru_cache(maxsize=256)
def symbol(name: str, others: tuple[str, ...] = ()) -> RationalFunction:
    """A generator of the ring with these `others`, which are few, as each slows every operation."""
    names = (*_USUAL, *others, "d", "a")
    return RationalFunction(fmpq_mpoly_ctx.get(names, "lex").gen(names.index(name)), None)


@lru_cache(maxsize=256)
def _positions(ring: Any) -> dict[str, int]:
    """FLINT is slow to find a generator by its name."""
    return {name: position for position, name in enumerate(ring.names())}


def assume_nonzero(value: Value) -> None:
    if type(value) is RationalFunction and (assumed := ASSUMED.get()) is not None:
        assumed.append(value)


def _polynomial(num: Any) -> Value:
    if len(num) > 1 or num.total_degree() > 0:
        return RationalFunction(num, None)
    return num.leading_coefficient() if num else 0


def _coprime(num: Any, den: Any) -> Value:
    lead = den.leading_coefficient()
    if lead != 1:
        num, den = num / lead, den / lead
    return _polynomial(num) if den.is_one() or not num else RationalFunction(num, den)


def quotient(num: Any, den: Any) -> Value:
    """In lowest terms. A `den` of None is 1."""
    if den is None:
        return _polynomial(num)
    common = num.gcd(den)
    return _coprime(num, den) if common.is_one() else _coprime(num / common, den / common)


def _split(poly: Any, names: list[str]) -> list[Value]:
    ring = poly.context()
    positions = [place for name, place in _positions(ring).items() if name in names]
    if len(names) == 1:
        generator, coefficients = ring.gen(positions[0]), []
        while poly:
            limits.checkpoint()
            poly, rest = divmod(poly, generator)
            coefficients.append(_polynomial(rest))
        return coefficients
    forms: dict[int, dict[Any, Any]] = {}
    for exponents, coefficient in poly.terms():
        forms.setdefault(int(sum(exponents[i] for i in positions)), {})[exponents] = coefficient
    return [_polynomial(ring.from_dict(forms.get(k, {}))) for k in range(max(forms) + 1)]


def coefficient_bits(poly: Any) -> int:
    """What one term of a polynomial may take: a word, and its longest coefficient."""
    return 64 + max((int(c.height_bits()) for c in poly.coeffs()), default=0)


def _require_room(terms: int, degrees: list[int], bits: int) -> None:
    """Refuse a polynomial before it is computed, from bounds on its terms and its degrees."""
    limits.require_size(min(terms, prod(degree + 1 for degree in degrees)) * bits)


def _times(left: Any, right: Any) -> Any:
    if watch := limits.stopwatch():
        watch.check()
        if (pairs := len(left) * len(right)) > 400:
            degrees = [int(p + q) for p, q in zip(left.degrees(), right.degrees(), strict=True)]
            _require_room(pairs, degrees, coefficient_bits(left) + coefficient_bits(right) - 64)
    return left * right


def common_denominator(left: Any, right: Any) -> tuple[Any, Any, Any]:
    """The least one, and what each must be multiplied by to reach it. None is 1."""
    if left is None or right is None:
        return left or right, right, left
    if left == right:
        return left, None, None
    common = left.gcd(right)
    if common == left:  # the usual case in a sum over powers of one denominator
        return right, right / left, None
    if common == right:
        return left, None, left / right
    return _times(left, right / common), right / common, left / common


def dot(left: Iterable[Value], right: Iterable[Value]) -> Value:
    """The sum of the products, of numbers or rational functions, reduced only at the end."""
    number: Value = 0
    num = den = None
    times = _times if limits.stopwatch() else mul
    for p, q in zip(left, right, strict=False):
        if type(p) is not RationalFunction:
            p, q = q, p
        if type(q) is RationalFunction:
            top = times(p.num, q.num)
            bottom = times(p.den, q.den) if p.den and q.den else p.den or q.den
        elif not q:
            continue
        elif type(p) is RationalFunction:
            top, bottom = p.num * q, p.den
        else:
            number += p * q
            continue
        if num is None:
            num, den = top, bottom
        elif den is bottom:
            num += top
        else:
            den, mine, theirs = common_denominator(den, bottom)
            num = (times(num, mine) if mine else num) + (times(top, theirs) if theirs else top)
    return number if num is None else quotient(num, den) + number


def horner(coefficients: list[Value], at: Value) -> Value:
    """The polynomial with these coefficients, lowest first, at any value."""
    if type(at) is RationalFunction and len(coefficients) > 2 and not limits.stopwatch():
        return _polynomial_at(coefficients, at)
    total: Value = 0
    for coefficient in reversed(coefficients):
        limits.checkpoint()
        total = total * at + coefficient
    return total


def _polynomial_at(coefficients: list[Value], at: RationalFunction) -> Value:
    if RationalFunction in map(type, coefficients):
        return dot(coefficients, (at**k for k in range(len(coefficients))))
    num, den = at.num * 0 + coefficients[-1], None
    for coefficient in coefficients[-2::-1]:
        den = den * at.den if den else at.den
        num = num * at.num + (den * coefficient if den else coefficient)
    return quotient(num, den)


class RationalFunction:
    """`num/den` in lowest terms, never a constant. `den` is monic, or None for a polynomial."""

    __slots__ = ("_hash", "den", "num")

    def __init__(self, num: Any, den: Any) -> None:
        self.num = num
        self.den = den
        self._hash = 0

    def __add__(self, other: Value) -> Value:
        num, den = self.num, self.den
        if type(other) in NUMBERS:
            if not other:
                return self
            return RationalFunction(num + (other if den is None else den * other), den)
        if type(other) is not RationalFunction:
            return NotImplemented
        if other.den is None:
            if den is None:
                return _polynomial(num + other.num)
            return RationalFunction(num + _times(other.num, den), den)
        if den is None:
            return other + self
        den, mine, theirs = common_denominator(den, other.den)
        top = _times(other.num, theirs) if theirs else other.num
        return quotient((_times(num, mine) if mine else num) + top, den)

    __radd__ = __add__

    def __neg__(self) -> RationalFunction:
        return RationalFunction(-self.num, self.den)

    def __sub__(self, other: Value) -> Value:
        return self + -other

    def __rsub__(self, other: Value) -> Value:
        return -self + other

    def __mul__(self, other: Value) -> Value:
        if type(other) in NUMBERS:
            return (
                self if other == 1 else RationalFunction(self.num * other, self.den) if other else 0
            )
        if type(other) is not RationalFunction:
            return NotImplemented
        num = _times(self.num, other.num)
        if self.den is None:
            return RationalFunction(num, None) if other.den is None else quotient(num, other.den)
        return quotient(num, self.den if other.den is None else _times(self.den, other.den))

    __rmul__ = __mul__

    def inverse(self) -> Value:
        den = self.num.context().constant(1) if self.den is None else self.den
        return _coprime(den, self.num)

    def __truediv__(self, other: Value) -> Value:
        if type(other) in NUMBERS:
            return RationalFunction(self.num / other, self.den)
        return self * other.inverse() if type(other) is RationalFunction else NotImplemented

    def __rtruediv__(self, other: Value) -> Value:
        return self.inverse() * other if type(other) in NUMBERS else NotImplemented

    def __pow__(self, exponent: int) -> Value:
        if exponent == 1:
            return self
        if exponent <= 0:
            return self.inverse() ** -exponent if exponent else 1
        for part in (self.num, self.den) if exponent > 64 or limits.stopwatch() else ():
            if part is not None:
                limits.require(int(part.total_degree()) * exponent, limits.MAX_DEGREE, "degree")
                bits = max(map(height, part.coeffs())) * exponent
                limits.require(bits, limits.MAX_BITS, "exponent size, in bits of a power")
                if limits.stopwatch():
                    terms = comb(len(part) + exponent - 1, exponent)
                    degrees = [int(degree) * exponent for degree in part.degrees()]
                    _require_room(terms, degrees, 64 + bits + exponent * len(part).bit_length())
        return RationalFunction(self.num**exponent, self.den and self.den**exponent)

    def __eq__(self, other: object) -> bool:
        if type(other) is not RationalFunction:
            return NotImplemented
        same_ring = self.num.context() is other.num.context()
        return same_ring and bool(self.num == other.num and self.den == other.den)

    def __hash__(self) -> int:
        self._hash = self._hash or hash(str(self.num))
        return self._hash

    def __repr__(self) -> str:
        if self.den is None:
            return str(self.num)
        top, bottom = (str(p) if len(p) == 1 else f"({p})" for p in (self.num, self.den))
        return f"{top}/({bottom})" if len(self.den) == 1 and "*" in bottom else f"{top}/{bottom}"

    def degree(self, var: str) -> int:
        """The higher of the numerator's and the denominator's."""
        place = _positions(self.num.context()).get(var)
        if place is None:
            return 0
        return int(max(self.num.degrees()[place], self.den.degrees()[place] if self.den else 0))

    def split(self, names: list[str]) -> tuple[list[Value], list[Value]]:
        """The numerator and the denominator by rising degree: their coefficients in one variable,
        or their homogeneous parts in several."""
        return _split(self.num, names), [1] if self.den is None else _split(self.den, names)

    def derivative(self, var: str) -> Value:
        num, den, place = self.num, self.den, _positions(self.num.context())[var]
        if den is None:
            return _polynomial(num.derivative(place))
        top = _times(num.derivative(place), den) - _times(num, den.derivative(place))
        return quotient(top, _times(den, den))

    def integral(self, var: str) -> Value | None:
        """From 0; None if the variable is in the denominator."""
        if self.den is not None and self.den.derivative(var):
            return None
        return quotient(self.num.integral(var), self.den)

    def substitute(self, var: str, value: Value) -> Value:
        if not (degree := self.degree(var)):
            return self
        if type(value) not in NUMBERS:
            top, bottom = (horner(part, value) for part in self.split([var]))
        else:
            bits = (height(value) - 1) * degree
            limits.require(bits, limits.MAX_BITS, "exponent size, in bits of a power")
            at = {_positions(self.num.context())[var]: fmpq(value)}
            top = _polynomial(self.num.subs(at))
            bottom = 1 if self.den is None else _polynomial(self.den.subs(at))
        if type(bottom) in NUMBERS and not bottom:
            raise Undefined(f"a pole at {var} = {brief(value)}")
        assume_nonzero(bottom)
        return divide(top, bottom)
