"""Each classical function against its definition, or against SymPy."""

from fractions import Fraction
from itertools import permutations
from math import comb, gcd, prod

import pytest
import sympy
from flint import fmpq

from identities.algebra.numbers import export
from identities.errors import LimitExceeded, NotComputable, Undefined
from identities.families.named import NAMED


def call(name, *args):
    forms = [
        f for f in NAMED if f[0] == name and len(f[1].replace(";", ",").split(",")) == len(args)
    ]
    return export(forms[0][2](*args))


def divisors(n):
    return [d for d in range(1, n + 1) if n % d == 0]


def primes(n):
    return [p for p in range(2, n + 1) if len(divisors(p)) == 2]


BY_DEFINITION = {
    "Bell": lambda n: sum(comb(n - 1, k) * call("Bell", k) for k in range(n)),
    "Catalan": lambda n: sum(call("Catalan", k) * call("Catalan", n - 1 - k) for k in range(n)),
    "partitions": lambda n: sum(1 for _ in sympy.utilities.iterables.partitions(n)),
    "harmonic": lambda n: sum(Fraction(1, j) for j in range(1, n + 1)),
    "doublefactorial": lambda n: prod(range(n, 0, -2)),
    "Gamma": lambda n: prod(range(1, n)),
    "sigma": lambda n: sum(divisors(n)),
    "tau": lambda n: len(divisors(n)),
    "phi": lambda n: sum(gcd(k, n) == 1 for k in range(n)),
    "mu": lambda n: (n == 1) - sum(call("mu", d) for d in divisors(n)[:-1]),
    "omega": lambda n: sum(n % p == 0 for p in primes(n)),
    "bigomega": lambda n: sum(n % p**j == 0 for p in primes(n) for j in range(1, 6)),
    "isprime": lambda n: n in primes(n),
    "primepi": lambda n: len(primes(n)),
    "prime": lambda n: primes(130)[n - 1],
}


@pytest.mark.parametrize("name", BY_DEFINITION)
def test_a_sequence_meets_its_definition(name):
    assert [call(name, n) for n in range(1, 28)] == [BY_DEFINITION[name](n) for n in range(1, 28)]


@pytest.mark.parametrize(("name", "start"), [("Fibonacci", [0, 1]), ("Lucas", [2, 1])])
def test_the_recurrence_runs_both_ways(name, start):
    assert [call(name, 0), call(name, 1)] == start
    assert all(call(name, n + 2) == call(name, n + 1) + call(name, n) for n in range(-20, 20))


def test_eulerian_numbers_count_descents():
    for n in range(6):
        descents = [sum(p[i] > p[i + 1] for i in range(n - 1)) for p in permutations(range(n))]
        assert all(call("Eulerian", n, k) == descents.count(k) for k in range(-1, 7))


def test_functions_of_two_arguments():
    for n in range(1, 13):
        for k in range(-3, 4):
            assert call("harmonic", n, k) == sum(Fraction(j) ** -k for j in range(1, n + 1))
            assert call("DivisorSigma", k, n) == sum(Fraction(d) ** k for d in divisors(n))
            assert call("Pochhammer", fmpq(n, 13), k) == sympy.rf(sympy.Rational(n, 13), k)
            assert call("lcm", n, k) * gcd(n, k) == abs(n * k)


def test_continuations_to_negative_numbers():
    assert [call("doublefactorial", n) for n in (0, -1, -3, -5)] == [1, 1, -1, Fraction(1, 3)]
    assert [call("symmetricbinomial", -1, k) for k in range(-3, 2)] == [1, -1, 1, 1, -1]
    assert [call("symmetricbinomial", -3, k) for k in (-4, -3, -2)] == [-3, 1, 0]
    assert call("symmetricbinomial", 2, -1) == 0


def test_the_last_prime_that_is_listed():
    assert call("prime", 100_000) == 1_299_709


@pytest.mark.parametrize(
    ("error", "name", "args"),
    [
        (Undefined, "doublefactorial", (-2,)),
        (NotComputable, "Gamma", (0,)),
        (Undefined, "Pochhammer", (1, -1)),
        (NotComputable, "Gamma", (fmpq(1, 2),)),
        (NotComputable, "Catalan", (-1,)),
        (NotComputable, "sigma", (0,)),
        (NotComputable, "hypergeom", (1, 2)),
        (LimitExceeded, "hypergeom", (-(10**9), 2)),
        (LimitExceeded, "Fibonacci", (10**12,)),
        (LimitExceeded, "Bell", (10**6,)),
        (LimitExceeded, "harmonic", (1000, 1000)),
        (LimitExceeded, "phi", (2**400 + 1,)),
        (LimitExceeded, "DivisorSigma", (2000, 2**900)),
        (LimitExceeded, "prime", (10**9,)),
    ],
)
def test_what_has_no_value_here(error, name, args):
    with pytest.raises(error):
        call(name, *args)
