"""Section 2 C, equations (163)-(175): Lagrange inversion and the second Schlömilch formula."""

from identities.checking.identity import Erratum, Identity, Topic
from identities.checking.statement import Case
from identities.corpus.symbols import ANY_NUMBERS
from identities.formula.conventions import Convention

# Lagrange's theorem evaluates phi and f at the number a, which a formal series does not allow.
_LAGRANGE = ("y(x) = a + Reversion_x(x/phi(a + x))", "ftilde(x) = f(y(x))")
_FUNCTIONS = (
    Case("seeded polynomials", (
        "u_i = arbitrary", "v_i = arbitrary",
        "phi(y) = Sum_{i=0..3} u_i^2*y^i", "f(y) = Sum_{i=0..5} v_i*y^i")),
    Case("rational functions", ("phi(y) = 1/(1 + d*y)", "f(y) = y/(1 + y)")),
)  # fmt: skip
_INVERSE = "Reversion_y(y*psi(y))"
_PSI = (
    Case("seeded series", ("u_i = arbitrary", "psi(t) = Sum_{i>=0} u_i*t^i/i!")),
    Case("psi(d;t)", ("psi(t) = (1 - exp(-d*t))/(d*t)",)),
)
_H = (
    Case("seeded series", ("u_i = arbitrary", "h(t) = 1 + Sum_{i>=1} u_i*t^i/i!")),
    Case("psi(d;t)", ("h(t) = (1 - exp(-d*t))/(d*t)",)),
)
_PSI_D = "psi(d;t) = (1 - exp(-d*t))/(d*t)"
_OVERLINE = "The page abbreviates risefac(d,a;0,k) as (d,a) with an overlined exponent k."

TOPIC = Topic(
    "lagrange",
    "Lagrange inversion and the second Schlömilch formula",
    Identity("lagrange-equation", "The implicit equation of Lagrange's theorem",
        "y(x) = a + x*phi(y(x))",
        let=_LAGRANGE, cases=_FUNCTIONS, kind="definition", after=162),
    Identity(163, "Lemma 11 a: Lagrange's theorem",
        "ftilde(x) = f(a) + Sum_{n>=1} (x^n/n!)*D_a^(n-1)[phi(a)^n*D_a[f(a)]]",
        let=_LAGRANGE, cases=_FUNCTIONS, uses=("lagrange-equation",)),
    Identity(164, "Lemma 11 b: powers of a compositional inverse",
        """x(y)^k = delta(k,0) + k*Sum_{n>=1} (y^n/n!)*D_t^(n-1)[(1/psi(t))^n*t^(k-1)]|_{t=0}
           = delta(k,0) + Sum_{n>=1} (y^n/n!)*Sum_{j=0..n-1} binomial(n-1,j)*fallfac(k,n-j)
               *(D_t^j[(1/psi(t))^n]*t^(k-n+j))|_{t=0}
           = delta(k,0) + k!*Sum_{m>=k} (y^m/m!)*binomial(m-1,m-k)
               *D_t^(m-k)[(1/psi(t))^m]|_{t=0}""",
        where="k >= 0", let=(f"x(y) = {_INVERSE}",), cases=_PSI, uses=(163,),
        conventions=(Convention.VANISHING_FACTOR,),
        edge="A term with a negative power of t has a factor 0, and we take it as 0 at t = 0.",
        erratum=Erratum(
            where="k >= 1", witness=dict(seed=0, k=0), severity="edge",
            by_hand="Take psi(t) = 1, so that x(y) = y. At k = 0 the line before the last is 1, "
                    "and the last is 2.",
            why="At k = 0 the last sum has the term m = 0, which is 1, so the last line counts "
                "the constant twice. Dropping its delta would mend it as well.",
            consequence="None: (165) takes k >= 1.")),
    Identity(165, "Corollary 2: Lagrange's inversion formula",
        """D_y^n[(1/k!)*yinv(y)^k]|_{y=0} = binomial(n-1,n-k)*D_t^(n-k)[1/psi(t)^n]|_{t=0}""",
        where="n >= k >= 1", let=(f"yinv(y) = {_INVERSE}",), cases=_PSI, uses=(164,)),
    Identity(166, "Any power of a series from its first natural powers",
        """D_t^m[h(t)^s]|_{t=0}
           = Sum_{r=0..m} binomial(s,r)*binomial(m-s,m-r)*D_t^m[h(t)^r]|_{t=0}""",
        where="m >= 0 and s real", cases=_H),
    Identity(167, "S1phat as a derivative of its column e.g.f.",
        "S1phat(d,a;n,k) = D_y^n[(1 - d*y)^(-a/d)*(1/k!)*(-(1/d)*log(1 - d*y))^k]|_{y=0}",
        where="0 <= k <= n", uses=(60,)),
    Identity(168, "The derivatives of the first factor of (167)",
        "D_y^(n-m)[(1 - d*y)^(-a/d)]|_{y=0} = risefac(d,a;0,n-m)",
        where="0 <= m <= n", uses=(62,)),
    Identity("psi-inverse", "The function that the logarithm inverts",
        "Reversion_t(-(1/d)*log(1 - d*t)) = t*psi(d;t) = (1/d)*(1 - exp(-d*t))",
        let=(_PSI_D,)),
    Identity(169, "The derivatives of the second factor of (167), by Lagrange inversion",
        """D_y^m[(1/k!)*(-(1/d)*log(1 - d*y))^k]|_{y=0}
           = binomial(m-1,m-k)*D_t^(m-k)[((1 - exp(-d*t))/(d*t))^(-m)]|_{t=0}""",
        where="0 <= k <= m", uses=(165, "psi-inverse")),
    Identity("negative-binomial", "A binomial with a negative upper index",
        "binomial(-m,r) = (-1)^r*binomial(r+m-1,r)",
        where="m >= 0 and r >= 0", uses=(95,)),
    Identity(170, "The derivatives of the second factor of (167), in positive powers",
        """D_y^m[(1/k!)*(-(1/d)*log(1 - d*y))^k]|_{y=0}
           = binomial(m-1,m-k)*Sum_{r=0..m-k} (-1)^r*binomial(r+m-1,r)*binomial(2*m-k,m-k-r)
               *D_t^(m-k)[psi(d;t)^r]|_{t=0}""",
        where="0 <= k <= m", let=(_PSI_D,), uses=(166, 169, "negative-binomial")),
    Identity("S2hat-column-egf", "The e.g.f. of a column of S2hat",
        "ES2hatCol(d,a;x,r) = exp(a*x)*(((1/d)*(exp(d*x) - 1))^r/r!)",
        where="r >= 0", uses=("S2hat-sheffer",)),
    Identity(171, "The powers of psi in terms of S2hat",
        """psi(d;t)^r = ((1 - exp(-d*t))/(d*t))^r
           = exp(a*t)*Sum_{n>=r} (-1)^(n-r)*S2hat(d,a;n,r)*r!*(t^(n-r)/n!)
           =: exp(a*t)*A(d,a;t,r)""",
        where="r >= 0", uses=("S2hat-column-egf",),
        let=("psi(d;t) = Reversion_t(-log(1 - d*t)/d)/t",
             "A(d,a;t,r) = r!*ES2hatCol(d,a;-t,r)/(-t)^r")),
    Identity(172, "The derivatives of the series A",
        "D_t^p[A(d,a;t,r)]|_{t=0} = (r!*p!/(p+r)!)*(-1)^p*S2hat(d,a;p+r,r)",
        where="p >= 0 and r >= 0", uses=(171,), caveat=ANY_NUMBERS.format("S2hat"),
        let=("A(d,a;t,r) = Sum_{n>=r} (-1)^(n-r)*S2hat(d,a;n,r)*r!*t^(n-r)/n!",)),
    Identity(173, "The derivatives of the powers of psi",
        """D_t^(m-k)[psi(d;t)^r]|_{t=0}
           = Sum_{p=0..m-k} binomial(m-k,p)*a^(m-k-p)*(-1)^p
               *(1/binomial(p+r,p))*S2hat(d,a;p+r,r)""",
        where="m >= k >= 0 and r >= 0", let=(_PSI_D,), uses=(171, 172),
        slips=("S2hat(d,a,p+r,r) has a comma for its semicolon.",)),
    Identity(174, "S1phat from the two factors of (167), by Leibniz's rule",
        """S1phat(d,a;n,k) = Sum_{m=k..n} binomial(n,m)*risefac(d,a;0,n-m)*binomial(m-1,m-k)
               *Sum_{r=0..m-k} (-1)^r*binomial(r+m-1,r)*binomial(2*m-k,m+r)
               *Sum_{p=0..m-k} (-1)^p*(binomial(m-k,p)/binomial(p+r,r))
                   *a^(m-k-p)*S2hat(d,a;p+r,r)""",
        where="n >= k >= 1", uses=(167, 168, 170, 173), note=_OVERLINE,
        slips=("Its range is printed as n >= m >= 1, with the summation index m for k.",
               "In the sentence before it, risefac(d,a,x=0,n-m) has a comma for its semicolon.")),
    Identity(175, "The Schlömilch formula by Lagrange inversion",
        """S1phat(d,a;n,m) = (n!/(m-1)!)*Sum_{r=0..n-m} ((-1)^r/r!)
               *Sum_{k=r..n-m} risefac(d,a;0,n-k-m)*binomial(2*k+m,k+m)
                   *(1/(k+m+r))*(1/(n-m-k)!)*(1/(k-r)!)
               *Sum_{p=0..k} (-1)^p*(binomial(k,p)/binomial(p+r,r))*a^(k-p)*S2hat(d,a;p+r,r)""",
        where="n >= m >= 1", uses=(174,), note=_OVERLINE),
)  # fmt: skip
