"""Section 2 C 1-3, equations (127)-(136): the Sheffer group and S1."""

from identities.checking.identity import Erratum, Identity, Topic
from identities.corpus.symbols import INVERSE, S2_PAIR, SHEFFER_PAIRS

_EP = ("Ep(t,m) = ES1phatCol(d,a;t,m)",)
_EXPONENTIAL = "The page writes the coefficient as [x^n/n!]."
_AFTER_130 = "in the sentence after (130)"
_LEMMA_8 = "No range is printed, and we take m >= 1, as in Lemma 8, to which it leads."

TOPIC = Topic(
    "sheffer",
    "The Sheffer group and S1",
    Identity(127, "The inverse in the Sheffer group",
        "S^(-1) = Sheffer(1/g(finv(y)), finv(y))",
        cases=SHEFFER_PAIRS, let=(INVERSE, "S = Sheffer(g(x), f(x))"),
        note="The page repeats the pair with the sign for composition."),
    Identity("compositional-inverse", "The compositional inverse is two-sided",
        "f(finv(y)) = y and finv(f(x)) = x",
        cases=SHEFFER_PAIRS, let=(INVERSE,)),
    Identity("S2-inverse-function", "The compositional inverse for S2",
        "finv(y) = (1/d)*log(1 + y)",
        let=(INVERSE, *S2_PAIR.let), uses=(12,)),
    Identity(128, "S1 as the inverse of S2",
        "S1[d,a] := S2[d,a]^(-1) = Sheffer((1 + y)^(-a/d), (1/d)*log(1 + y))",
        uses=(58, 127, "S2-inverse-function"),
        slips=("The next line calls the entries fractional integers; they are fractions.",)),
    Identity(129, "The e.g.f. of a column of S1p",
        "ES1p(d,a;t,m) = (1-t)^(-a/d)*((-(1/d)*log(1-t))^m/m!)",
        where="m >= 0", let=("ES1p(d,a;t,m) = ES1pCol(d,a;t,m)",), uses=(128, "S1p-unsigned")),
    Identity(130, "S1phat as a Sheffer matrix",
        "S1phat[d,a] = Sheffer((1 - d*y)^(-a/d), -(1/d)*log(1 - d*y))",
        uses=(129, "S1phat-scaling")),
    Identity("S1phat-g-coefficients", "The coefficients of g in the Sheffer pair of S1phat",
        """[x^n/n!] (1 - d*y)^(-a/d) = risefac(a/d,n)*d^n
           = Product_{j=0..n-1} (a + d*j) = risefac(d,a;0,n)""",
        where="n >= 0", uses=(63,), note=_EXPONENTIAL,
        erratum=Erratum(
            printed="[x^n", corrected="[y^n", witness=dict(d=1, a=1, n=1), severity="text",
            place=_AFTER_130, why="The series is in y.", consequence="None.",
            by_hand="At n = 1 the left side is 0, since the series has no x, and the right is a.")),
    Identity("S1phat-f-coefficients", "The coefficients of f in the Sheffer pair of S1phat",
        "[x^n/n!] (-(1/d)*log(1 - d*y)) = (n-1)!*d^(n-1)",
        where="n >= 1", note=_EXPONENTIAL,
        erratum=Erratum(
            printed="[x^n", corrected="[y^n", witness=dict(d=1, n=1), severity="text",
            place=_AFTER_130, why="The series is in y.", consequence="None.",
            by_hand="At n = 1 the left side is 0, since the series has no x, and the right is 1.")),
    Identity(131, "Lemma 8: a differential recurrence for the column e.g.f. of S1phat",
        "(1 - d*t)*D_t[Ep(t,m)] = a*Ep(t,m) + Ep(t,m-1)",
        where="m >= 1", let=_EP, uses=(60,)),
    Identity("S1phat-first-column-egf", "The input of Lemma 8",
        "Ep(t,0) = (1 - d*t)^(-a/d)",
        let=_EP, uses=(60,)),
    Identity(132, "The recurrence of S1phat in its column e.g.f.",
        """Ep(t,m) = Sum_{n>=0} (t^n/n!)*S1phat(d,a;n,m)
           = Sum_{n>=0} (t^n/n!)*S1phat(d,a;n-1,m-1)
             + Sum_{n>=0} (t^n/n!)*(d*n - (d-a))*S1phat(d,a;n-1,m)
           = Sum_{n>=0} (t^(n+1)/(n+1)!)*S1phat(d,a;n,m-1)
             + Sum_{n>=0} (t^(n+1)/(n+1)!)*(d*(n+1) - (d-a))*S1phat(d,a;n,m)
           = Integral_t(Ep(t,m-1)) + d*t*Ep(t,m) - (d-a)*Integral_t(Ep(t,m))""",
        where="m >= 1", let=_EP, edge=_LEMMA_8),
    Identity(133, "An integral equation for the column e.g.f. of S1phat",
        "(1 - d*t)*Ep(t,m) = Integral_t(Ep(t,m-1) - (d-a)*Ep(t,m))",
        where="m >= 1", let=_EP, uses=(132,), edge=_LEMMA_8),
    Identity(134, "The e.g.f. of the row polynomials of S1phat",
        """EPS1phat(d,a;t,x) := Sum_{n>=0} PS1phat(d,a;n,x)*(t^n/n!)
           = (1 - d*t)^(-a/d)*exp(x*(-(1/d)*log(1 - d*t))) = (1 - d*t)^(-(x+a)/d)""",
        uses=(59, 82)),
    Identity(135, "The e.g.f. of the row polynomials of S1phat, by the binomial theorem",
        """EPS1phat(d,a;t,x) = Sum_{n>=0} (t^n/n!)*(-d)^n*fallfac(-(x+a)/d,n)
                             = Sum_{n>=0} (t^n/n!)*risefac(d,a;x,n)""",
        uses=(134, "risefac-rewritten")),
    Identity("risefac-egf", "The e.g.f. of the rising factorials",
        "Sum_{n>=0} risefac(d,a;x,n)*t^n/n! = (1 - d*t)^(-(x+a)/d)",
        uses=(134, 135)),
    Identity(136, "The row polynomials of S1hat are falling factorials",
        "fallfac(d,a;x,n) = Sum_{m=0..n} S1hat(d,a;n,m)*x^m",
        where="n >= 0", uses=(16, "S1hat-sheffer")),
)  # fmt: skip
