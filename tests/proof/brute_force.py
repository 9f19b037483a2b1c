"""The value of the kernel's terms at one point, by truncated series and plain loops.

It shares no arithmetic with the kernel: it reads a term's fields and nothing else.
"""

import random
from functools import cache
from itertools import product
from math import factorial

from flint import fmpq, fmpq_mpoly_ctx

from identities.proof.kernel.forms import Kind

PRECISION = 9  # in each variable
LOSS = 3  # the terms at the end that a division by a monomial may have spoilt
ORDER = 1  # free variables are compared through this order
BOX = range(-4, 10)  # where the indices of sums are looked for


class TooDeep(Exception):
    """The value needs more terms than are computed."""


def at(linear, point):
    return linear.constant + sum(slope * point[name] for name, slope in linear.slopes)


def total(terms, point, seed=0):
    """The non-zero coefficients of the terms' sum, by their monomials in the free variables."""
    found = {}
    for term in terms:
        variables = {s for s in term.leaves if s.kind == Kind.SERIES} | set(dict(term.takes))
        ring = Ring(tuple(sorted(variables)), seed)
        for values in product(BOX, repeat=len(term.sums)):
            inner = point | dict(zip(term.sums, values, strict=True))
            if all(at(guard, inner) >= 0 for guard in term.guards):
                for monomial, value in ring.summand(term, inner):
                    if BOX[0] in values or BOX[-1] in values:
                        raise TooDeep
                    found[monomial] = found.get(monomial, 0) + value
    return {monomial: value for monomial, value in found.items() if value}


@cache
def _number(*key):
    """A generic value, which is no integer and no simple multiple of another."""
    return fmpq(random.Random(repr(key)).randrange(10_000, 19_000), 9973)


@cache
class Ring:
    """A value is a list of exponents and a power series, which that monomial multiplies."""

    def __init__(self, variables, seed):
        self.variables, self.seed = variables, seed
        self.context = fmpq_mpoly_ctx.get(("x", len(variables)), "lex")
        self.one, self.known = self.context.constant(1), {}

    def cut(self, series):
        for generator in self.context.gens():
            series %= generator**PRECISION
        return series

    def power(self, series, exponent):
        if exponent < 0:
            start = series(*[0] * len(self.variables)) if self.variables else series.coeffs()[0]
            rest = 1 - series / start  # ZeroDivisionError unless it is a unit
            series, exponent = self.apply(lambda j: 1, rest) / start, -exponent
        result = self.one
        for _ in range(exponent):
            result = self.cut(result * series)
        return result

    def apply(self, coefficient, small):
        result, power, j = self.one * 0, self.one, 0
        while not power.is_zero():
            assert j <= PRECISION * len(self.variables), "the series does not start with 0"
            result, power, j = result + power * coefficient(j), self.cut(power * small), j + 1
        return result

    def symbol(self, symbol, point):
        if symbol.kind == Kind.SERIES:
            return self.context.gen(self.variables.index(symbol))
        if symbol.kind == Kind.INDEX:
            return self.one * point[symbol.text]
        if symbol.kind == Kind.TERM:
            places = [at(arg.linear, point) for arg in symbol.args]
            return self.one * _number(self.seed, symbol.head, *places)
        if symbol.kind != Kind.FUNCTION:
            return self.one * _number(self.seed, symbol.text)
        argument = self.series(symbol.args[0], point)
        if symbol.head == "exp":
            return self.apply(lambda j: fmpq(1, factorial(j)), argument)
        if symbol.head == "log":
            return self.apply(lambda j: j and fmpq(-1, j), 1 - argument)
        if symbol.head == "inverse":
            raise TooDeep
        *fixed, first = (form.linear.constant for form in symbol.detail)
        return self.apply(
            lambda j: _number(self.seed, symbol.head, *fixed, first + j) / factorial(j), argument
        )

    def polynomial(self, form, polynomial, point):
        key = (form, polynomial is form.top, *(point[s.text] for s in form.having(Kind.INDEX)))
        if key not in self.known:
            values = [self.symbol(symbol, point) for symbol in form.symbols]
            result = self.one * 0
            for exponents, coefficient in polynomial.terms():
                part = self.one * coefficient
                for value, exponent in zip(values, exponents, strict=True):
                    part = self.cut(part * self.power(value, exponent))
                result += part
            self.known[key] = result
        return self.known[key]

    def series(self, form, point):
        top, bottom = (self.polynomial(form, p, point) for p in (form.top, form.bottom))
        return self.cut(top * self.power(bottom, -1))

    def summand(self, term, point):
        scalar = term.scalar
        factors = [(self.polynomial(scalar, scalar.top, point), 1)]
        factors += [(self.polynomial(scalar, scalar.bottom, point), -1)]
        factors += [(self.series(base, point), at(e, point)) for base, e in term.powers]
        for run, times in term.runs:
            start, step = self.series(run.start, point), self.series(run.step, point)
            length = at(run.length, point)
            assert length >= 0 or not run.is_factorial, "the factorial of a negative number"
            factors += [(start + step * j, times) for j in range(length)]
            factors += [(start + step * j, -times) for j in range(length, 0)]
        assert not any(s.is_zero() and e < 0 for s, e in factors), "a division by zero"
        if any(series.is_zero() and e for series, e in factors):
            return
        shift, units = [0] * len(self.variables), []
        for series, exponent in factors:
            if exponent:
                monomial = series.term_content()
                if series != monomial * series.leading_coefficient() and any(
                    degree > LOSS for degree in monomial.degrees()
                ):
                    raise TooDeep
                shift = [
                    s + int(d) * exponent for s, d in zip(shift, monomial.degrees(), strict=True)
                ]
                units.append((series / monomial, exponent))
        takes = dict(term.takes)
        tops = [at(takes[z], point) if z in takes else ORDER for z in self.variables]
        if any(top < s for top, s in zip(tops, shift, strict=True)):
            return
        if any(top - s >= PRECISION - LOSS for top, s in zip(tops, shift, strict=True)):
            raise TooDeep
        body = self.apply(lambda j: fmpq(1, factorial(j)), self.series(term.exponent, point))
        for series, exponent in units:
            body = self.cut(body * self.power(series, exponent))
        for exponents, value in body.terms():
            found = list(
                zip(self.variables, map(sum, zip(exponents, shift, strict=True)), tops, strict=True)
            )
            if all(e == top if z in takes else e <= top for z, e, top in found):
                yield tuple((z.text, int(e)) for z, e, _ in found if e and z not in takes), value
