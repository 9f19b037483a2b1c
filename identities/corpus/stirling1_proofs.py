"""Section 2 C 5-7, equations (155)-(162): the proofs about S1phat, up to Schlömilch's formula."""

from identities.checking.identity import Erratum, Identity, Topic
from identities.corpus.symbols import INVERSE, S1PHAT_PAIR
from identities.formula.conventions import Convention

TOPIC = Topic(
    "stirling1-proofs",
    "Proofs about S1 and the direct Schlömilch formula",
    Identity("vieta", "Vieta's theorem",
        "[x^m] Product_{j=1..n} (x - x_j) = (-1)^(n-m)*sigma(d,a;n,n-m) = -sigma(-d,-a;n,n-m)",
        where="0 <= m <= n", let=("x_j = a + (j-1)*d",), after=154,
        note="The page has any zeros x_1, ..., x_n, and ends in -sigma(-x_1, ..., -x_n). Here "
             "the zeros are the progression [d,a], and their negatives are [-d,-a].",
        erratum=Erratum(
            printed="= -sigma", corrected="= sigma",
            witness=dict(d=1, a=0, n=0, m=0), severity="text",
            place="in the proof of (64), after (154)",
            words=("p_m = -sigma(-x_1, ..., -x_n), as the last side.",
                   "p_m = sigma(-x_1, ..., -x_n)."),
            by_hand="The polynomial x - 1 has x_1 = 1 and p_0 = -1. The printed side is +1.",
            why="Negating the zeros already gives the sign (-1)^(n-m); the minus is surplus.",
            consequence="None: (64) has the right sign.")),
    Identity("risefac-zeros", "The zeros of the rising factorial",
        "risefac(d,a;-(a + (j-1)*d),n) = 0",
        where="1 <= j <= n", after=154, uses=(63,)),
    Identity(155, "The ordinary rising factorial in powers",
        "risefac(x,n) = Sum_{k=0..n} S1p(n,k)*x^k",
        where="n >= 0", uses=("rising-factorial",),
        slips=("Its range is printed for k, the summation index; it is that of n.",)),
    Identity(156, "The generalized rising factorial in powers",
        """risefac(d,a;x,n) = d^n*Sum_{k=0..n} S1p(n,k)*((x+a)/d)^k
           = Sum_{k=0..n} d^(n-k)*S1p(n,k)*Sum_{m=0..k} binomial(k,m)*a^(k-m)*x^m
           = Sum_{m=0..n} x^m*Sum_{k=m..n} binomial(k,m)*S1p(n,k)*a^(k-m)*d^(n-k)""",
        where="n >= 0", uses=(155, "risefac-rewritten")),
    Identity("risefac-recurrence", "Recurrence of the rising factorial",
        "risefac(d,a;x,n) = (x + (n-1)*d + a)*risefac(d,a;x,n-1)",
        where="n >= 1", uses=(63,),
        slips=("In the recurrence of risefac, the left side is risfac.",)),
    Identity("S1phat-inverse-function", "The compositional inverse for S1phat",
        "finv(y) = (1/d)*(1 - exp(-d*y))",
        let=(INVERSE, *S1PHAT_PAIR.let), uses=(59,)),
    Identity(157, "Meixner's recurrence for the row polynomials of S1phat",
        "Sum_{k=1..n} (-1)^(k-1)*(d^(k-1)/k!)*D_x^k[PS1phat(d,a;n,x)] = n*PS1phat(d,a;n-1,x)",
        where="n >= 1", uses=(85, "S1phat-inverse-function")),
    Identity(158, "The parts of Roman's recurrence for S1phat",
        "g(finv(t)) = exp(a*t) and D_t[g(finv(t))] = a*exp(a*t) and D_t[finv(t)] = exp(-d*t)",
        let=(INVERSE, *S1PHAT_PAIR.let), uses=("S1phat-inverse-function",)),
    Identity(159, "Roman's recurrence for S1phat",
        """PS1phat(d,a;n,x) = (x+a)*exp(d*D_x)[PS1phat(d,a;n-1,x)]
                            = (x+a)*PS1phat(d,a;n-1,x+d)""",
        where="n >= 1", uses=(87, 158)),
    Identity(160, "Lemma 10: the ordinary Stirling2 numbers from the generalized ones",
        "S2(n,m) = ((-a)/d)^n*Sum_{k=0..n} (-1)^k*binomial(n,k)*a^(-k)*S2(d,a;k,m)",
        where="n >= m >= 0", conventions=(Convention.MERGED_POWERS,), uses=(161,),
        edge="At a = 0 we merge the powers of a first, as the paper does in (69)."),
    Identity("S2-column-rescaled", "The column e.g.f. of S2 from the ordinary one",
        "ES2Col(d,a;t,m) = exp(a*t)*ES2Col(d*t,m)",
        where="m >= 0", uses=(13, 18)),
    Identity(161, "The ordinary column e.g.f. from the generalized one",
        "ES2Col(t,m) = exp(-(a/d)*t)*ES2Col(d,a;t/d,m)",
        where="m >= 0", uses=("S2-column-rescaled",)),
    Identity(162, "The generalized Schlömilch formula, before its powers are collected",
        """S1phat(d,a;n,m) = Sum_{j=m..n} binomial(j,m)*a^(j-m)*d^(n-j)*(-1)^(n-j)
               *Sum_{k=0..n-j} (-1)^k*binomial(n+k-1,j-1)*binomial(2*n-j,n-j-k)*((-a)/d)^(n-j+k)
               *Sum_{l=0..n-j+k} (-1)^l*binomial(n+k-j,l)*a^(-l)*d^k*S2hat(d,a;l,k)""",
        where="n >= m >= 0 and n >= 1", conventions=(Convention.MERGED_POWERS,),
        uses=(65, 68, 160, "S2hat-scaling"),
        edge="No range is printed, and like (68) it holds for n >= 1. At a = 0 we merge the powers "
             "of a first.",
        slips=("The sentence before it writes S1p(n j) without its comma.",
               "From that sentence on, Schlömilch is spelt Schlöhmilch.")),
)  # fmt: skip
