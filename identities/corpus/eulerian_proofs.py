"""Section 2 A 6-15, equations (88)-(111): the proofs about reordering and Eulerian numbers."""

from identities.checking.identity import Erratum, Identity, Topic
from identities.corpus.symbols import REORDERED, REORDERED_POWER_SUMS
from identities.formula.conventions import Convention

_COLUMNS = "n >= 0 and 1 <= j <= n+1"

TOPIC = Topic(
    "eulerian-proofs",
    "Proofs about reordering and Eulerian numbers",
    Identity(88, "The reordering identity, multiplied out",
        """Sum_{i=0..n} a_{n;i}*x^i = Sum_{j=0..n} b_{n;j}*x^j*(1-x)^(n-j)
           = Sum_{j=0..n} b_{n;j}*Sum_{k=0..n-j} (-1)^k*binomial(n-j,k)*x^(k+j)
           = Sum_{i=0..n} x^i*Sum_{j=0} b_{n;j}*(-1)^(i-j)*binomial(n-j,i-j)""",
        where="n >= 0", let=REORDERED,
        slips=("The text after it compares the coefficients from i = 1; i = 0 is needed too.",),
        erratum=Erratum(
            printed="Sum_{j=0} ", corrected="Sum_{j=0..i} ",
            ill_formed="the sum over j has no upper limit", severity="misprint",
            why="The last sum has no upper limit.",
            consequence="None: the next sentence gives the limit as i, and (24) has it.")),
    Identity(89, "An orthogonality of binomial coefficients",
        """Sum_{p>=0} (-1)^p*binomial(n-k,p)*binomial(p,n-j)
           = (-1)^(n-k)*binomial(0,k-j) = (-1)^(n-k)*delta(k,j)""",
        where="0 <= k <= n and 0 <= j <= n"),
    Identity(90, "The reordering identity, inverted",
        """Sum_{i=0..j} binomial(n-i,j-i)*a_{n;i}
           = Sum_{i=0..j} binomial(n-i,j-i)*Sum_{k=0..i} (-1)^(i-k)*b_{n;k}*binomial(n-k,i-k)
           = Sum_{k=0..j} (-1)^(i-k)*b_{n;k}*Sum_{i=k..j} binomial(n-i,n-j)*binomial(n-k,n-i)
           = Sum_{k=0..j} (-1)^(n-k)*b_{n;k}*Sum_{p=n-j..n-k} (-1)^p*binomial(n-k,p)*binomial(p,n-j)
           = b_{n;j}""",
        where="0 <= j <= n", let=REORDERED, uses=(24, 89),
        erratum=Erratum(
            printed="(-1)^(i-k)*b_{n;k}*Sum_{i=k..j} ",
            corrected="b_{n;k}*Sum_{i=k..j} (-1)^(i-k)*",
            ill_formed="i is unbound", severity="misprint",
            why="The sign (-1)^(i-k) stands outside the sum over i.",
            consequence="None: the next step has the sign inside, and (25) is right.")),
    Identity(91, "A Vandermonde sum over the upper indices",
        "Sum_{j=l..k} binomial(n-j,n-k)*binomial(j,l) = binomial(n+1,n-k+l+1) = binomial(n+1,k-l)",
        where="0 <= l <= k <= n"),
    Identity(92, "The explicit form of the Eulerian numbers, derived",
        """rEu(d,a;n,k)
           = Sum_{j=0..k} (-1)^(k-j)*binomial(n-j,k-j)
               *Sum_{l=0..j} (-1)^(j-l)*binomial(j,l)*(a + d*l)^n
           = Sum_{l=0..k} (-1)^(k-l)*(a + d*l)^n*Sum_{j=l..k} binomial(n-j,n-k)*binomial(j,l)
           = Sum_{l=0..k} (-1)^(k-l)*(a + d*l)^n*binomial(n+1,k-l)
           = Sum_{j=0..k} (-1)^(k-j)*binomial(n+1,k-j)*(a + d*j)^n""",
        where="0 <= k <= n", uses=(11, 28, 91)),
    Identity("rEu-row-reversal", "rEu[d,d-a] is rEu[d,a] with its rows reversed",
        "rEu(d,d-a;n,m) = rEu(d,a;n,n-m)",
        where="0 <= m <= n",
        note="The text claims it for 1 <= a <= d/2 with gcd(d-a,a) = 1. It holds for every a."),
    Identity(93, "The o.g.f. of the powers from the ordinary ones",
        "GP(d,a;n,x) = Sum_{k=0..n} binomial(n,k)*a^(n-k)*d^k*GP(k,x)",
        where="n >= 0", uses=(20,)),
    Identity(94, "An alternating Vandermonde sum",
        """Sum_{j=i..k} (-1)^j*binomial(n-j,n-k)*binomial(m-i,j-i)
           = (-1)^k*binomial(m-n+k-i-1,k-i)
           = (-1)^k*binomial(-(n-m-(k-i)+1),k-i)
           = (-1)^i*binomial(n-m,k-i)""",
        where="0 <= i <= k <= n and m >= 0", uses=(95,),
        slips=("The text before it has j = k=1, ..., n for j = k+1, ..., n.",)),
    Identity(95, "Negating the upper index",
        "binomial(-r,p) = (-1)^p*binomial(p-1+r,p)",
        where="p >= 0 and r real"),
    Identity(96, "The Eulerian numbers from the ordinary ones, derived",
        """rEu(d,a;n,k) = Sum_{j=0..k} (-1)^(k-j)*binomial(n-j,k-j)*S2(d,a;n,j)*j!
           = Sum_{j=0..k} (-1)^(k-j)*binomial(n-j,k-j)
               *Sum_{m=0..n} binomial(n,m)*a^(n-m)*d^m*S2(m,j)*j!
           = Sum_{j=0..k} (-1)^(k-j)*binomial(n-j,k-j)
               *Sum_{m=0..n} binomial(n,m)*a^(n-m)*d^m*Sum_{i=0..j} binomial(m-i,j-i)*rEu(m,i)
           = Sum_{m=0..n} binomial(n,m)*a^(n-m)*d^m*Sum_{i=0..k} (-1)^k*rEu(m,i)
               *Sum_{j=0..k} (-1)^j*binomial(n-j,n-k)*binomial(m-i,j-i)
           = Sum_{m=0..n} binomial(n,m)*a^(n-m)*d^m
               *Sum_{i=0..k} (-1)^k*rEu(m,i)*(-1)^i*binomial(n-m,k-i)""",
        where="0 <= k <= n", uses=(18, 28, 29, 94)),
    Identity(97, "The left side of the Eulerian recurrence",
        "rEu(d,a;n,m) = Sum_{j=0..m} (-1)^(m-j)*binomial(n+1,m-j)*(a + d*j)^n",
        where="0 <= m <= n", uses=(30,),
        references=("The sentence before it calls the recurrence (31); it is (32).",)),
    Identity(98, "The right side of the Eulerian recurrence",
        """(d*(n-m) + (d-a))*Sum_{j=0..m-1} (-1)^(m-j-1)*binomial(n,m-1-j)*(a + d*j)^(n-1)
             + (a + d*m)*Sum_{j=0..m} (-1)^(m-j)*binomial(n,m-j)*(a + d*j)^(n-1)
           = Sum_{j=0..m} (-1)^(m-j)*binomial(n+1,m-j)*(a + d*j)^(n-1)
               *(-(d*(n-m) + (d-a))*(binomial(n,m-1-j)/binomial(n+1,m-j))
                 + (a + d*m)*(binomial(n,m-j)/binomial(n+1,m-j)))""",
        where="n >= 1 and 0 <= m <= n", uses=(30,)),
    Identity(99, "The bracket of (98)",
        """bracket = -(d*(n-m) + (d-a))*(n!*(m-j)!/((m-1-j)!*(n+1)!))
                     + (a + d*m)*(n!*(n+1-m+j)!/((n-m+j)!*(n+1)!))
           = (1/(n+1))*(-(d*(n-m) + (d-a))*(m-j) + (a + d*m)*(n-m+j+1))
           = (1/(n+1))*(d*j*(n+1) + a*(n+1)) = a + d*j""",
        where="n >= 1 and 0 <= j <= m <= n", uses=(98,),
        conventions=(Convention.RECIPROCAL_FACTORIAL,),
        edge="At j = m it divides by (-1)!, and we take 1/(-1)! as 0.",
        let=("bracket = -(d*(n-m) + (d-a))*(binomial(n,m-1-j)/binomial(n+1,m-j))"
             " + (a + d*m)*(binomial(n,m-j)/binomial(n+1,m-j))",)),
    Identity(100, "The o.g.f. of the powers in terms of PS2fac",
        """GP(d,a;n,x) = (1/(1-x))*Sum_{k=0..n} S2(d,a;n,k)*k!*(x/(1-x))^k
                       =: (1/(1-x))*PS2fac(d,a;n,x/(1-x))""",
        where="n >= 0", uses=(21, "S2fac-scaling"),
        slips=("The second relation is printed twice, as = and =:.",)),
    Identity(101, "Two forms of the o.g.f. of the powers, equated",
        "(1/(1-x))*PS2fac(d,a;n,x/(1-x)) = (1/(1-x)^(n+1))*PrEu(d,a;n,x)",
        where="n >= 0", uses=(26, 100)),
    Identity("rEu-row-sums", "The Eulerian row sums",
        "PrEu(d,a;n,1) = S2fac(d,a;n,n) = [x^n] n!*GS2Col(d,a;x,n) = d^n*n!",
        where="n >= 0", uses=(14, 34)),
    Identity(102, "The e.g.f. of the Eulerian triangle, derived",
        """EPrEu(d,a;t,x) := Sum_{n>=0} (t^n/n!)*PrEu(d,a;n,x)
           = Sum_{n>=0} ((t*(1-x))^n/n!)*Sum_{m=0..n} S2(d,a;n,m)*m!*(x/(1-x))^m
           = Sum_{m>=0} (x/(1-x))^m*Sum_{n>=m} ((t*(1-x))^n/n!)*S2(d,a;n,m)*m!
           = exp(a*(1-x)*t)*Sum_{m>=0} (x/(1-x))^m*((exp(d*(1-x)*t) - 1)^m/m!)*m!
           = exp(a*(1-x)*t)*(1/(1 - (x/(1-x))*(exp(d*(1-x)*t) - 1)))
           = (1-x)*exp(a*(1-x)*t)/(1 - x*exp(d*(1-x)*t))""",
        uses=(13, 34),
        slips=("The sentence before it names the variable (1-x)*z; it is (1-x)*t.",)),
    Identity(103, "The sequence b from the Eulerian numbers",
        """b_{n+1;j} = Sum_{i=0..j} binomial(n+1-i,j-i)*a_{n+1;i}
           = Sum_{i=0..j} binomial(n+1-i,j-i)
               *Sum_{p=0..i} (-1)^(i-p)*binomial(n+1,i-p)*(a + d*p)^n""",
        where="n >= 0 and 0 <= j <= n+1", let=REORDERED_POWER_SUMS, uses=(25, 37, 38)),
    Identity(104, "The first term of the sequence b",
        "b_{n+1;0} = a_{n+1;0} = a^n",
        where="n >= 0", let=REORDERED_POWER_SUMS, uses=(103,)),
    Identity(105, "The sequence b, with its sums exchanged",
        """b_{n+1;j} = Sum_{p=0..j} (-1)^p*(a + d*p)^n
                       *Sum_{i=p..j} (-1)^i*binomial(n+1-i,n+1-j)*binomial(n+1,i-p)""",
        where=_COLUMNS, let=REORDERED_POWER_SUMS, uses=(103,)),
    Identity(106, "The sequence b, with the inner sum done",
        "b_{n+1;j} = Sum_{p=0..j} (-1)^p*(a + d*p)^n*(-1)^j*binomial(j-1,j-p)",
        where=_COLUMNS, let=REORDERED_POWER_SUMS, uses=(94, 105),
        references=("The text before it cites the first step of (95); it means that of (94).",)),
    Identity(107, "The sequence b, with the binomial reflected",
        "b_{n+1;j} = Sum_{p=0..j} (-1)^(j-p)*binomial(j-1,p-1)*(a + d*p)^n",
        where=_COLUMNS, let=REORDERED_POWER_SUMS, uses=(106,)),
    Identity(108, "Pascal's recurrence splits b into two S2",
        """Sum_{p=0..j} (-1)^(j-p)*binomial(j-1,p-1)*(a + d*p)^n
           = -Sum_{p=0..j} (-1)^(j-p)*binomial(j-1,p)*(a + d*p)^n
             + Sum_{p=0..j} (-1)^(j-p)*binomial(j,p)*(a + d*p)^n
           = S2(d,a;n,j-1)*(j-1)! + S2(d,a;n,j)*j!""",
        where=_COLUMNS, uses=(11,),
        note="The range is the one given before (105); j = 0 is (104)."),
    Identity(109, "The e.g.f. of the power sums as an inverse Laplace transform",
        """EPS(d,a;n,t) := Sum_{m>=0} PS(d,a;n,m)*(t^m/m!)
                         = InverseLaplace((1/p)*GPS(d,a;n,1/p))""",
        where="n >= 0", uses=(2, 3, 4)),
    Identity(110, "The Laplace transform of EPS, in partial fractions",
        """(1/p)*GPS(d,a;n,1/p) = Sum_{j=0..n+1} b_{n+1;j}*(1/p)*(1/p^j)*(1/(1 - 1/p)^(j+1))
                                = Sum_{j=0..n+1} b_{n+1;j}*(1/(p-1)^(j+1))""",
        where="n >= 0", let=REORDERED_POWER_SUMS, uses=(27, 36, 37, 38)),
    Identity(111, "The e.g.f. of the power sums in terms of b",
        "EPS(d,a;n,t) = exp(t)*Sum_{j=0..n+1} b_{n+1;j}*(t^j/j!)",
        where="n >= 0", let=REORDERED_POWER_SUMS, uses=(109, 110, "laplace-repeated-pole")),
)  # fmt: skip
