"""Section 2 C 4, equations (137)-(154): the generalized Lah numbers."""

from identities.checking.identity import Erratum, Identity, Topic
from identities.checking.statement import Case
from identities.corpus.symbols import INVERSE, LAH_PAIR, ONLY_A_NAME

_PRODUCT = (
    "A(n,m) = (n!/m!)*[t^n] g1(t)*f1(t)^m",
    "B(n,m) = (n!/m!)*[t^n] g2(t)*f2(t)^m",
    "S3(n,m) = Sum_{k=m..n} A(n,k)*B(k,m)",
    "g3(t) = Sum_{n>=0} S3(n,0)*t^n/n!",
    "f3(t) = (Sum_{n>=0} S3(n,1)*t^n/n!)/g3(t)",
)
_TWO_PAIRS = (
    Case("seeded series", (
        "u_{k,i} = arbitrary",
        "g1(t) = 1 + Sum_{i>=1} u_{1,i}*t^i/i!", "f1(t) = Sum_{i>=1} u_{2,i}*t^i/i!",
        "g2(t) = 1 + Sum_{i>=1} u_{3,i}*t^i/i!", "f2(t) = Sum_{i>=1} u_{4,i}*t^i/i!")),
    Case("S1phat[d,a] and S2hat[d,a]", (
        "g1(t) = (1 - d*t)^(-a/d)", "f1(t) = -log(1 - d*t)/d",
        "g2(t) = exp(a*t)", "f2(t) = (exp(d*t) - 1)/d")),
)  # fmt: skip

TOPIC = Topic(
    "lah",
    "The Lah numbers",
    Identity(137, "The Lah numbers write a rising factorial in falling ones",
        "risefac(d,a;x,n) = Sum_{m=0..n} L(d,a;n,m)*fallfac(d,a;x,m)",
        where="n >= 0", kind="definition", uses=(17, 63)),
    Identity(138, "The Lah matrix as a product",
        "L[d,a] = S1phat[d,a]*S2hat[d,a]",
        uses=(16, 62, 137)),
    Identity(139, "Lemma 9: the product in the Sheffer group",
        "g3(t) = g1(t)*g2(f1(t)) and f3(t) = f2(f1(t))",
        let=_PRODUCT, cases=_TWO_PAIRS,
        note="g3 and f3 are read off the first two columns of the matrix product. The page first "
             "states both equations with the sign for composition.",
        slips=("g2(f1(t))) has one closing bracket too many.",)),
    Identity(140, "L as a Sheffer matrix",
        "L[d,a] = Sheffer((1 - d*t)^(-2*a/d), t/(1 - d*t))",
        uses=(59, 138, 139, "S2hat-sheffer")),
    Identity(141, "The e.g.f. of a column of L",
        "ELCol(d,a;t,m) = (1 - d*t)^(-2*a/d)*(1/m!)*(t/(1 - d*t))^m",
        where="m >= 0", uses=(140,)),
    Identity(142, "The a- and z-sequences of L",
        """a(y) = y/finv(y) = 1 + d*y = a(d;y)
           and z(y) = (1/finv(y))*(1 - 1/g(finv(y)))
                    = ((1 + d*y)/y)*(1 - (1 + d*y)^(-2*a/d)) = z(d,a;y)""",
        let=(INVERSE, *LAH_PAIR.let, "a(y) = aL(d,a;y)", "a(d;y) = aL(d,0;y)",
             "z(y) = zL(d,a;y)", "z(d,a;y) = zL(d,a;y)"),
        uses=(140,),
        note="Both sequences are solved from the triangle, by the recurrences that define them.",
        slips=("The sentence before it opens a bracket and does not close it.",)),
    Identity(143, "Three-term recurrence of the Lah numbers",
        "L(d,a;n,m) = (n/m)*L(d,a;n-1,m-1) + n*L(d,a;n-1,m)",
        where="1 <= m <= n", uses=(142,),
        erratum=Erratum(
            printed="+ n*L", corrected="+ d*n*L",
            witness=dict(d=2, a=0, n=2, m=1), severity="result",
            why="The a-sequence is 1, d, so the second term carries a factor d.",
            consequence="The recurrence is right for d = 1 alone. The four-term recurrence (144) "
                        "does not rest on it.")),
    Identity("lah-z-recurrence", "The first column of L from the z-sequence",
        "L(d,a;n,0) = n*Sum_{j=0..n-1} z_j*L(d,a;n-1,j)",
        where="n >= 1", uses=(142,),
        let=("z_j = j!*[y^j] ((1 + d*y)/y)*(1 - (1 + d*y)^(-2*a/d))",),
        note="The text refers to this recurrence without writing it out."),
    Identity("lah-z-sequences", "The z-sequences of L[1,0] and L[2,1]",
        "zL(1,0;y) = 0 and L(1,0;n,0) = delta(n,0) and zL(2,1;y) = 2",
        where="n >= 0", uses=(142,)),
    Identity(144, "Four-term recurrence of the Lah numbers",
        """L(d,a;n,m) = L(d,a;n-1,m-1) + 2*(a + d*(n-1))*L(d,a;n-1,m)
                        - d*(n-1)*(2*a + d*(n-2))*L(d,a;n-2,m)""",
        where="n >= 1 and 0 <= m <= n", uses=(145,),
        references=("The sentence before it cites the column e.g.f. as (114); it is (141).",)),
    Identity("lah-column-egf", "The column e.g.f. of L as a sum",
        "ELCol(d,a;t,m) := Sum_{n>=m} L(d,a;n,m)*(t^n/n!)",
        where="m >= 0", kind="definition", caveat=ONLY_A_NAME),
    Identity(145, "A differential recurrence for the column e.g.f. of L",
        "(1 - d*t)^2*D_t[ELCol(d,a;t,m)] = 2*a*(1 - d*t)*ELCol(d,a;t,m) + ELCol(d,a;t,m-1)",
        where="m >= 0", uses=(141,)),
    Identity(146, "Meixner's recurrence for the Lah polynomials",
        "(D_x/(1 + d*D_x))[PL(d,a;n,x)] = n*PL(d,a;n-1,x)",
        where="n >= 1", uses=(85, 140)),
    Identity(147, "Meixner's recurrence for the Lah polynomials, as a finite sum",
        "Sum_{k=0..n-1} (-1)^d*d^k*D_x^(k+1)[PL(d,a;n,x)] = n*PL(d,a;n-1,x)",
        where="n >= 1", uses=(146,),
        erratum=Erratum(
            printed="(-1)^d", corrected="(-1)^k", witness=dict(d=1, a=0, n=1), severity="result",
            why="The geometric series of (146) alternates in k.",
            consequence="The recurrence fails for every d.")),
    Identity(148, "Roman's recurrence for the Lah polynomials",
        "PL(d,a;n,x) = ((2*a + x) + 2*d*(a + x)*D_x + d^2*x*D_x^2)[PL(d,a;n-1,x)]",
        where="n >= 1", uses=(87, 140)),
    Identity(149, "The inverse Lah numbers write a falling factorial in rising ones",
        "fallfac(d,a;x,n) = Sum_{m=0..n} Linv(d,a;n,m)*risefac(d,a;x,m)",
        where="n >= 0", uses=(137,)),
    Identity(150, "The inverse of L as a Sheffer matrix",
        "Linv[d,a] = Sheffer(1/(1 + d*t)^(2*a/d), t/(1 + d*t)) = Sheffer(gL(-t), -fL(-t))",
        let=("gL(t) = (1 - d*t)^(-2*a/d)", "fL(t) = t/(1 - d*t)"), uses=(127, 140)),
    Identity(151, "The inverse of L is L with signs",
        "Linv(d,a;n,m) = (-1)^(n-m)*L(d,a;n,m)",
        where="n >= m >= 0", uses=(150,),
        let=("Linv(d,a;n,m) = (n!/m!)*[t^n] (1 + d*t)^(-2*a/d)*(t/(1 + d*t))^m",),
        note="The left side is read off the Sheffer pair (150)."),
    Identity("lah-inverse", "Linv is the inverse of L, and is L at -d and -a",
        "L[d,a]^(-1) = Linv[d,a] = L[-d,-a]",
        uses=(150,), note="The text says this in words."),
    Identity("lah-inverse-sequences", "The a- and z-sequences of the inverse of L",
        """aLinv(d,a;y) = 1 - d*y
           and zLinv(d,a;y) = ((1 - d*y)/y)*(1 - (1 - d*y)^(-2*a/d)) = -zL(d,a;-y)""",
        uses=(142, 150)),
    Identity("lah-inverse-three-term", "Three-term recurrence of the inverse Lah numbers",
        "Linv(d,a;n,m) = (n/m)*Linv(d,a;n-1,m-1) - d*n*Linv(d,a;n-1,m)",
        where="1 <= m <= n", uses=("lah-inverse-sequences",),
        note="The text refers to this recurrence without writing it out.",
        slips=("The three-term recurrence of Linv is claimed for n > m > 1. Like (143), it holds "
               "for n >= m >= 1.",)),
    Identity(152, "Four-term recurrence of the inverse Lah numbers",
        """Linv(d,a;n,m) = Linv(d,a;n-1,m-1) - 2*(a + d*(n-1))*Linv(d,a;n-1,m)
                           - d*(n-1)*(2*a + d*(n-2))*Linv(d,a;n-2,m)""",
        where="n >= 1 and 0 <= m <= n", uses=(144, "lah-inverse")),
    Identity(153, "Meixner's recurrence for the inverse Lah polynomials",
        "Sum_{k=0..n-1} d^k*D_x^(k+1)[PLinv(d,a;n,x)] = n*PLinv(d,a;n-1,x)",
        where="n >= 1", uses=(147, "lah-inverse")),
    Identity(154, "Roman's recurrence for the inverse Lah polynomials",
        "PLinv(d,a;n,x) = ((x - 2*a) - 2*d*(x - a)*D_x + d^2*x*D_x^2)[PLinv(d,a;n-1,x)]",
        where="n >= 1", uses=(148, "lah-inverse")),
)  # fmt: skip
