"""What each name means. A name that is not here is refused."""

from dataclasses import dataclass

from identities.families.triangles import TRIANGLES
from identities.proof.kernel.forms import ONE, Form, Kind, Symbol

INTEGER_LETTERS = "nmk"
DEFAULTS = {"d": 1, "a": 0}


@dataclass(frozen=True)
class Axiom:
    """`name(letters) = body` where `inside` holds, 0 elsewhere, and undefined unless `needs`.

    With a `bridge`, the definition is the bridge: equations, with their ranges, that have only one
    solution. The body may then be used only with a proof that it is a solution.
    """

    name: str
    letters: str
    body: str
    needs: str = ""
    inside: str = ""
    bridge: tuple[tuple[str, str], ...] = ()
    variable: str = ""  # of a generating function: it takes only a series that starts with 0


_SHEFFER_PAIRS = {
    "S2": ("exp(a*t)", "exp(d*t) - 1"),
    "S2hat": ("exp(a*t)", "(exp(d*t) - 1)/d"),
    "S1": ("(1 + t)^(-a/d)", "log(1 + t)/d"),
    "S1p": ("(1 - t)^(-a/d)", "-log(1 - t)/d"),
    "S1hat": ("(1 + d*t)^(-a/d)", "log(1 + d*t)/d"),
    "S1phat": ("(1 - d*t)^(-a/d)", "-log(1 - d*t)/d"),
    "L": ("(1 - d*t)^(-2*a/d)", "t/(1 - d*t)"),
    "Linv": ("(1 + d*t)^(-2*a/d)", "t/(1 + d*t)"),
}
_ENTRIES = {
    **{name: f"(n!/m!)*[t^n] {g}*({f})^m" for name, (g, f) in _SHEFFER_PAIRS.items()},
    "S2fac": "m!*S2(d,a;n,m)",
    "rEu": "Sum_{u=0..m} (-1)^(m-u)*binomial(n-u,m-u)*S2(d,a;n,u)*u!",
}


def _triangle(name: str) -> list[Axiom]:
    """The recurrence is read from the table that computes the numbers. It fixes row 0, and each
    later row by the one above."""
    d, a, n, m = (Symbol(letter, Kind.WHOLE).form for letter in "danm")
    triangle = TRIANGLES[name]
    scale = d**-1 if triangle.fractional else ONE
    left, right = (Form.of(w) * scale for w in triangle.weights(d, a, n, m))  # type: ignore[arg-type]
    entry = f"{name}(d,a;n,m)"
    above = f"({left})*{name}(d,a;n-1,m-1) + ({right})*{name}(d,a;n-1,m)"
    bridge = ((f"{name}(d,a;0,0) = 1", ""), (f"{entry} = {above}", "n >= 1 and 0 <= m <= n"))
    return [
        Axiom(name, "d,a;n,m", _ENTRIES[name], inside="0 <= m <= n", bridge=bridge),
        Axiom(f"P{name}", "d,a;n,x", f"Sum_{{v=0..n}} {name}(d,a;n,v)*x^v"),
        Axiom(f"E{name}Col", "d,a;t,m", f"Sum_{{v>=0}} {name}(d,a;v,m)*t^v/v!", variable="t"),
        Axiom(f"G{name}Col", "d,a;x,m", f"Sum_{{v>=0}} {name}(d,a;v,m)*x^v", variable="x"),
        Axiom(f"EP{name}", "d,a;t,x", f"Sum_{{v>=0}} P{name}(d,a;v,x)*t^v/v!", variable="t"),
    ]


def _sequence(name: str, column: int, body: str) -> Axiom:
    """The a- or z-sequence of a triangle solves a triangular system with 1 on its diagonal."""
    entry = name[1:]
    row = f"Sum_{{j=0..n-1}} {entry}(d,a;n-1,j)*j!*[y^j] {name}(d,a;y)"
    system = (f"{entry}(d,a;n,{column}) = n*{row}", "n >= 1")
    bridge = ((f"{entry}(d,a;n,n) = 1", "n >= 0"), system)
    return Axiom(name, "d,a;y", body, bridge=bridge, variable="y")


AXIOMS = (
    *(axiom for name in _ENTRIES for axiom in _triangle(name)),
    _sequence("aL", 1, "1 + d*y"),
    _sequence("aLinv", 1, "1 - d*y"),
    _sequence("zL", 0, "((1 + d*y)/y)*(1 - (1 + d*y)^(-2*a/d))"),
    _sequence("zLinv", 0, "((1 - d*y)/y)*(1 - (1 - d*y)^(-2*a/d))"),
    Axiom("Stirling1", "n,m", "S1(n,m)"),
    Axiom("Stirling2", "n,m", "S2(n,m)"),
    Axiom("B", "d,a;n,x", "n!*[t^n] d*t*exp((a + x)*t)/(exp(d*t) - 1)", needs="n >= 0"),
    Axiom("B", "d,a;n", "B(d,a;n,0)"),
    Axiom("EB", "d,a;t,x", "Sum_{v>=0} B(d,a;v,x)*t^v/v!", variable="t"),
    Axiom("EB", "d,a;t", "EB(d,a;t,0)"),
    Axiom("PS", "d,a;n,m", "Sum_{u=0..m} (a + d*u)^n", needs="n >= 0"),
    Axiom("GPS", "d,a;n,x", "Sum_{v>=0} PS(d,a;n,v)*x^v", variable="x"),
    Axiom("EPS", "d,a;n,t", "Sum_{v>=0} PS(d,a;n,v)*t^v/v!", variable="t"),
    Axiom("GP", "d,a;n,x", "Sum_{v>=0} (a + d*v)^n*x^v", needs="n >= 0", variable="x"),
    Axiom("EP", "d,a;n,t", "Sum_{v>=0} (a + d*v)^n*t^v/v!", needs="n >= 0", variable="t"),
    Axiom("fallfac", "d,a;x,n", "Product_{u=0..n-1} (x - a - d*u)", needs="n >= 0"),
    Axiom("risefac", "d,a;x,n", "Product_{u=0..n-1} (x + a + d*u)", needs="n >= 0"),
    Axiom("h", "d,a;n,k", "[t^k] Product_{u=0..n-1} 1/(1 - (a + d*u)*t)"),
    Axiom("sigma", "d,a;n,k", "[t^k] Product_{u=0..n-1} (1 + (a + d*u)*t)"),
    Axiom("Eulerian", "n,m", "rEu(1,1;n,m)"),
    Axiom("Bell", "n", "PS2(n,1)", needs="n >= 0"),
    Axiom("Bell", "n,x", "PS2(n,x)"),
    Axiom("Catalan", "n", "binomial(2*n,n)/(n + 1)", needs="n >= 0"),
    Axiom("Fibonacci", "n", "[t^n] t/(1 - t - t^2)", needs="n >= 0"),
    Axiom("Lucas", "n", "[t^n] (2 - t)/(1 - t - t^2)", needs="n >= 0"),
    Axiom("harmonic", "n", "harmonic(n,1)"),
    Axiom("harmonic", "n,m", "Sum_{u=1..n} u^(-m)", needs="n >= 0"),
    Axiom("Pochhammer", "x,n", "risefac(x,n)"),
    Axiom("Gamma", "n", "(n - 1)!"),
    Axiom("sqrt", "x", "x^(1/2)"),
)


def axiom_for(name: str, cut: int, count: int) -> tuple[Axiom, list[str]] | None:
    """The axiom for a call with `cut` of its `count` arguments before the `;`, and their letters.

    The letters d and a that a short form leaves out have their `DEFAULTS`.
    """
    for axiom in AXIOMS:
        before, _, after = axiom.letters.rpartition(";")
        parameters, others = before.split(",") if before else [], after.split(",")
        if axiom.name == name and cut <= len(parameters) and count - cut == len(others):
            return axiom, parameters[:cut] + others
    return None
