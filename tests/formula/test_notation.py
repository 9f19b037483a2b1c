"""The standard notation of combinatorics, through `try`, the printers and SymPy."""

import pytest

from identities import InputError, try_formula
from identities.checking.statement import Statement
from identities.formula.latex import to_latex
from identities.formula.parser import parse_expression

FIBONACCI = "a(n) = a(n-1) + a(n-2) for n >= 2, a(0) = 0, a(1) = 1"


@pytest.mark.parametrize(
    ("formula", "let"),
    [
        ("Sum_{\u03b1=0..n} binomial(n,alpha) = 2^n", ()),
        ("Sum_{k=0..n} [k odd]*k = floor((n+1)/2)^2", ()),
        ("[n = 0]*(1/0^n) = 0^n", ()),
        ("Sum_{k=0..n} |S1(n,k)| = n!", ()),
        ("(2n)!!*(2n-1)!! = (2n)!", ()),
        ("Sum_k Eulerian(n,k) = n!", ()),
        ("Sum_k Stirling1u(n+1,k)*[k = 2] = n!*harmonic(n)", ()),
        ("sum(k=0..n, Stirling2(n,k)) = Bell(n)", ()),
        ("hypergeom([-n, x], [y], 1) = Pochhammer(y-x,n)/Pochhammer(y,n)", ()),
        ("Sum_{d|n} phi(d) = n for n >= 1", ()),
        ("n*Product_{p|n, p prime} (1 - 1/p) = phi(n) for n >= 1", ()),
        ("Sum_{k=1..n, gcd(k,n) = 1} 1 = phi(n) for n >= 1", ()),
        ("[q^n] 1/(1 - q - q^2) = Fibonacci(n+1)", ()),
        ("tan(arctan(x)) = sin(arcsin(x)) = sinh(arcsinh(x)) = tanh(arctanh(x)) = x", ()),
        ("LambertW(x*exp(x)) = x", ()),
        ("D_x[tan(x)] = sec(x)^2 and D_x[tanh(x)] = sech(x)^2", ()),
        ("D_x[BesselI(0,x)] = BesselI(1,x)", ()),
        ("round((n-5)/3) = floor((n-4)/3) and sign(n-5)*|n-5| = n-5", ()),
        ("a(n) = Fibonacci(n)", FIBONACCI),
        ("a(n) = Lucas(n)", ("a(n+2) = a(n+1) + a(n)", "a(0) = 2", "a(1) = 1")),
        ("a(n) = ceiling(n/2)", "a(2n) = n, a(2n+1) = n + 1"),
        ("T(n,k) = C(n,k), 0 <= k <= n", "T(n,0) = T(n,n) = 1, T(n,k) = T(n-1,k-1) + T(n-1,k)"),
        ("a(n) = Catalan(n-1)", "a(n) = 1, 1, 2, 5, 14, ... for n >= 1"),
        ("G.f.: 1/(1-2x)", "a(n) = 1, 2, 4, 8, 16"),
        (
            "%F A000045 Recurrence: a(n) = a(n-1) + a(n-2), n > 1. - A. N. Other, May 01 2001",
            FIBONACCI,
        ),
        ("Generating function: x/(1-x-x^2). - _Ann Other_ (End)", FIBONACCI),
    ],
)
def test_what_holds(formula, let):
    where = "n >= 1" if "Catalan" in formula else ""
    assert try_formula(formula, where, let=let, seconds=60)


def test_a_list_of_terms_can_refute():
    trial = try_formula("a(n) = 2^n", let="a(n) = 1, 2, 4, 8, 16, 31")
    assert trial.counterexample.at == {"n": 5}


def test_the_symmetric_binomial_is_a_convention():
    formula = "Sum_{k=0..n} C(n-1,k-1) = ceiling(2^(n-1))"
    assert not try_formula(formula)
    assert try_formula(formula, conventions="symmetric-binomial")


@pytest.mark.parametrize(
    ("let", "reason"),
    [
        ("a(n^2) = 1", "a definition starts"),
        ("a(n) = 1, 2 for n odd", "first term"),
        ("a(n)", "'='"),
    ],
)
def test_a_faulty_definition(let, reason):
    with pytest.raises(InputError, match=reason):
        try_formula("a(n) = 1", let=let)


def test_initial_values_in_a_file_leave_the_rule(cli, tmp_path):
    path = tmp_path / "formulas.txt"
    lines = ["let a(n) = 2*a(n-1)", "let a(0) = 1", "a(n) = 2^n", "let a(0) = 3", "a(n) = 3*2^n"]
    path.write_text("\n".join(lines))
    assert cli("try", "--file", path).status == 0


@pytest.mark.parametrize(
    ("text", "latex"),
    [
        ("Sum_{d|n} [d > 1]*mu(d)", r"\sum_{d \mid n} [d > 1]\,{\mu}(d)"),
        ("Sum_alpha (2*alpha-1)!!", r"\sum_{{\alpha}} (2\,{\alpha} - 1)!!"),
        ("hypergeom([-n,1],[2],x)", r"{}_{2}F_{1}(-n,1;2;x)"),
        ("harmonic(n,2)^2", r"(H_{n}^{(2)})^{2}"),
    ],
)
def test_typesetting(text, latex):
    assert to_latex(parse_expression(text)) == latex


@pytest.mark.parametrize(
    "text",
    [
        "Bell(n) + Catalan(n)*Fibonacci(n)/Lucas(n) + harmonic(n,2) + partitions(n)",
        "n!! + Pochhammer(1/2,n) + Eulerian(n,2) + Gamma(n) + symmetricbinomial(-1,-n)",
        "sigma(n) + sigma_2(n)*tau(n) + phi(n)*mu(n) + omega(n)/bigomega(2*n)",
        "lcm(n,4) + isprime(n)*prime(n) + primepi(n)",
        "hypergeom([-n,1/2],[2],4)",
        "Sum_{d|n} [d > 1]/(d-1) + Product_{d|n} (d+1)",
    ],
)
def test_sympy_agrees(text):
    side = Statement.parse(f"{text} = 0", "n >= 1").lhs
    for n in (1, 5, 6):
        assert side.to_sympy().subs({"n": n}).doit() == side(n=n)
