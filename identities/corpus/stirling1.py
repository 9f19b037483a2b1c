"""Section 1 C, equations (58)-(69): the generalized Stirling1 numbers."""

from identities.checking.identity import Erratum, Identity, Topic
from identities.formula.conventions import Convention

TOPIC = Topic(
    "stirling1",
    "The Stirling numbers of the first kind",
    Identity(58, "S1 is the inverse of S2",
        "S2[d,a]*S1[d,a] = 1 = S1[d,a]*S2[d,a]",
        kind="definition", uses=(12,)),
    Identity("S1p-unsigned", "S1p is S1 without its sign",
        "S1p(d,a;n,m) := (-1)^(n-m)*S1(d,a;n,m) = abs(S1(d,a;n,m))",
        where="0 <= m <= n", uses=(58,)),
    Identity("S1phat-scaling", "S1phat is S1p with scaled rows",
        "S1phat(d,a;n,m) := d^n*S1p(d,a;n,m) and S1phat(d,a;n,n) = 1",
        where="0 <= m <= n", kind="definition", uses=("S1p-unsigned",),
        caveat="S1p is computed by this scaling. (129) and (130) check both by other routes."),
    Identity(59, "S1 and S1phat as Sheffer matrices",
        """S1[d,a] = Sheffer(1/(1+x)^(a/d), (1/d)*log(1+x))
           and S1phat[d,a] = Sheffer(1/(1 - d*x)^(a/d), -(1/d)*log(1 - d*x))""",
        uses=(128, 130)),
    Identity("S1hat-sheffer", "The inverse of S2hat",
        "S2hat[d,a]^(-1) = S1hat[d,a] = Sheffer((1 + d*x)^(-a/d), (1/d)*log(1 + d*x))",
        uses=("S2hat-sheffer", 127)),
    Identity("S1hat-unsigned", "The unsigned inverse of S2hat is S1phat, an integer matrix",
        """(-1)^(n-m)*S1hat(d,a;n,m) = S1phat(d,a;n,m)
           and floor(abs(S1phat(d,a;n,m))) = S1phat(d,a;n,m)""",
        where="0 <= m <= n", uses=("S1hat-sheffer", 59),
        references=("Luschny's SF-CS is given as the unsigned inverse of S2hat[d,d-1]. That "
                    "inverse is S1phat[d,d-1], his SF-C. His scaled family is SF-CS(n,m) = "
                    "d^m*S1phat(d,d-1;n,m), as A225477 has it for d = 3.",)),
    Identity(60, "The e.g.f. of a column of S1phat",
        "ES1phatCol(d,a;t,m) = (1/(1 - d*t)^(a/d))*(1/m!)*(-(1/d)*log(1 - d*t))^m",
        where="m >= 0", uses=(59,)),
    Identity(61, "Three-term recurrence of S1phat",
        "S1phat(d,a;n,m) = S1phat(d,a;n-1,m-1) + (d*n - (d-a))*S1phat(d,a;n-1,m)",
        where="n >= 1 and 0 <= m <= n", uses=(131, 133),
        caveat="S1phat is computed by this recurrence. (59) and (60) check it by other routes."),
    Identity(62, "The row polynomials of S1phat are rising factorials",
        "PS1phat(d,a;n,x) := Sum_{m=0..n} S1phat(d,a;n,m)*x^m = risefac(d,a;x,n)",
        where="n >= 0", uses=(63, 135),
        slips=("The parameters are written [da], before it and again at the end of section 1.",)),
    Identity(63, "The generalized rising factorial",
        "risefac(d,a;x,n) := Product_{j=0..n-1} (x + (a + j*d)) and risefac(d,a;x,0) := 1",
        where="n >= 0", kind="definition"),
    Identity("rising-factorial", "The ordinary rising factorial",
        "risefac(x,n) := Product_{j=0..n} (x + j)",
        where="n >= 1", kind="definition",
        erratum=Erratum(
            printed="j=0..n", corrected="j=0..n-1", witness=dict(n=1), severity="text",
            why="The product has n + 1 factors, one too many.",
            place="in the sentence after (63)",
            consequence="None: the paper uses the usual n factors everywhere else.")),
    Identity("risefac-rewritten", "The generalized rising factorial from the ordinary ones",
        """risefac(d,a;x,n) = d^n*risefac((x+a)/d,n)
           and risefac(d,a;x,n) = (-d)^n*fallfac((-(x+a))/d,n)""",
        where="n >= 0", uses=(63, "rising-factorial")),
    Identity(64, "S1phat as an elementary symmetric function",
        "S1phat(d,a;n,m) = sigma(d,a;n,n-m)",
        where="0 <= m <= n", uses=(62, "vieta", "risefac-zeros"),
        note="The page lists the arguments a_0, ..., a_(n-1) of sigma, with a_j = a + j*d.",
        slips=("The upper index of sigma loses its brackets, before it and in its proof.",)),
    Identity("stirling1-symmetric", "The ordinary S1p from the symbols 1, ..., n-1",
        "S1phat(1,0;n,m) = S1p(n,m) = sigma(1,1;n-1,n-m)",
        where="0 <= m <= n", uses=(64,)),
    Identity(65, "S1phat from the ordinary Stirling1 numbers",
        """S1phat(d,a;n,m) = Sum_{j=0..n-m} binomial(n-j,m)*S1p(n,n-j)*a^(n-m-j)*d^j
                           = Sum_{j=m..n} binomial(j,m)*S1p(n,j)*a^(j-m)*d^(n-j)""",
        where="0 <= m <= n", uses=(62, 156)),
    Identity(66, "Recurrence of the row polynomials of S1phat",
        "PS1phat(d,a;n,x) = (x+a)*PS1phat(d,a;n-1,x+d)",
        where="n >= 1", uses=(159,)),
    Identity(67, "The e.g.f. of the triangle S1phat",
        """EPS1phat(d,a;t,x) = (1/(1 - d*t)^(a/d))*exp(-x*(1/d)*log(1 - d*t))
                             = 1/(1 - d*t)^((a+x)/d)""",
        uses=(59, "sheffer-row-egf"), slips=("The sentence after it has Meixer for Meixner.",)),
    Identity(68, "The ordinary Schlömilch formula",
        """S1p(n,m) = (-1)^(n-m)*Sum_{k=0..n-m} (-1)^k*binomial(n+k-1,m-1)
                                               *binomial(2*n-m,n-m-k)*S2(n-m+k,k)""",
        where="0 <= m <= n and n >= 1",
        edge="No range is printed, and it holds for n >= 1. At n = m = 0 its only term has the "
             "factor binomial(-1,-1), which is 0 by the definition that section 2 adopts."),
    Identity(69, "The generalized Schlömilch formula",
        """S1phat(d,a;n,m) = a^(n-m)*Sum_{j=m..n} binomial(j,m)
               *Sum_{k=0..n-j} binomial(n-k-1,j-1)*binomial(2*n-j,n-j-k)*a^k
               *Sum_{l=0..n-j+k} (-1)^l*binomial(n-j+k,l)*a^(-l)*S2hat(d,a;l,k)""",
        where="n >= m >= 0", conventions=(Convention.MERGED_POWERS,), uses=(162,),
        edge="At a = 0 the powers of a are merged first, as the paper says after it.",
        erratum=Erratum(
            printed="binomial(n-k-1,j-1)", corrected="binomial(n+k-1,j-1)",
            where="n >= m >= 0 and n >= 1", witness=dict(d=1, a=0, n=3, m=2), severity="result",
            alternative="binomial(n+k-1,n-j+k)",
            why="The first binomial under the sum over k has n-k-1 where (162) has n+k-1. With "
                "that sign mended, the printed range still has one point too many: at n = m = 0 "
                "the only term has the factor binomial(-1,-1) = 0.",
            consequence="This boxed result gives wrong numbers. Its proof, (162), is right.")),
    Identity("S1phat-a-zero", "S1phat at a = 0",
        "S1phat(d,0;n,m) = d^(n-m)*S1p(n,m)",
        where="0 <= m <= n", uses=(68, 69)),
    Identity("S1phat-first-column", "The first column of S1phat",
        "S1phat(d,a;n,0) = risefac(d,a;0,n) = d^n*risefac(a/d,n)",
        where="n >= 0", uses=(62,)),
)  # fmt: skip
