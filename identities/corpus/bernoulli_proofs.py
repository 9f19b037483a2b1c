"""Section 2 B, equations (112)-(126): the proofs about Bernoulli numbers and Faulhaber."""

from identities.checking.identity import Erratum, Identity, Topic
from identities.corpus.symbols import ANY_NUMBERS
from identities.formula.conventions import Convention

_SEQUENCE_C = ("C_n = arbitrary", "calC(t) = Sum_{n>=0} C_n*t^n/n!")
_G = "G(d,a;n,x) = (1/(d*(n+1)))*Sum_{m>=0} x^m*(B(d;n+1,a+d*(m+1)) - B(d;n+1,d))"
_G11 = (
    "G11(d,a;n,x) = (1/(d*(n+1)))*Sum_{k=1..n+1} binomial(n+1,k)*B(d;n+1-k)"
    "*Sum_{m=1..k} S2(d,a;k,m)*m!*x^(m-1)/(1-x)^(m+1)"
)
_CONVOLUTION = "C_n = Sum_{k=0..n} binomial(n,k)*B(d;n-k)*S2(d,a;k,m+1)*(m+1)!"

TOPIC = Topic(
    "bernoulli-proofs",
    "Proofs about Bernoulli numbers and the Faulhaber formula",
    Identity(112, "The generalized Bernoulli numbers, with S2 expanded",
        """B(d,a;n) = Sum_{k=0..n} binomial(n,k)*a^(n-k)*d^k
                     *Sum_{m=0..n} (-1)^m*(1/(m+1))*S2(k,m)*m!""",
        where="n >= 0", uses=(18, 46)),
    Identity("bernoulli-reflection", "Bernoulli numbers of complementary residues",
        """B(3,2;n) = (-1)^n*B(3,1;n) and B(4,3;n) = (-1)^n*B(4,1;n)
           and B(5,3;n) = (-1)^n*B(5,2;n) and B(5,4;n) = (-1)^n*B(5,1;n)""",
        where="n >= 0", uses=(46,)),
    Identity(113, "The e.g.f. of the generalized Bernoulli numbers, derived",
        """EB(d,a;t) := Sum_{n>=0} B(d,a;n)*(t^n/n!)
           = Sum_{n>=0} (t^n/n!)*Sum_{m=0..n} (-1)^m*(m!/(m+1))*S2(d,a;n,m)
           = Sum_{m>=0} (-1)^m*(m!/(m+1))*Sum_{n>=m} (t^n/n!)*S2(d,a;n,m)
           = Sum_{m>=0} (-1)^m*(1/(m+1))*exp(a*t)*(exp(d*t) - 1)^m
           = exp(a*t)*(1/y)*Sum_{m>=0} y^(m+1)/(m+1)
           = exp(a*t)*(1/y)*Integral_y(Sum_{m>=0} y^m)
           = exp(a*t)*(1/y)*Integral_y(1/(1-y))
           = exp(a*t)*(1/(-y))*log(1-y)
           = d*t*exp(a*t)/(exp(d*t) - 1)""",
        let=("y = 1 - exp(d*t)",), uses=(13, 46)),
    Identity("trinomial-revision", "Trinomial revision",
        "binomial(n,p)*binomial(p,m) = binomial(n,m)*binomial(n-m,p-m)",
        where="n >= 0 and m >= 0 and p >= 0"),
    Identity(114, "The generalized Bernoulli polynomials from the ordinary numbers, derived",
        """B(d,a;n,x) = Sum_{p=0..n} binomial(n,p)*B(d,a;p)*x^(n-p)
           = Sum_{p=0..n} binomial(n,p)*x^(n-p)*Sum_{m=0..p} binomial(p,m)*a^(p-m)*d^m*B(m)
           = Sum_{p=0..n} Sum_{m=0..p} binomial(n,m)*binomial(n-m,p-m)*x^(n-p)*a^(p-m)*d^m*B(m)
           = Sum_{m=0..n} binomial(n,m)*a^(-m)*d^m*B(m)*Sum_{p=m..n} binomial(n-m,p-m)*x^(n-p)*a^p
           = Sum_{m=0..n} binomial(n,m)*a^(-m)*d^m*B(m)
               *Sum_{p=0..n-m} binomial(n-m,p)*x^(n-(p+m))*a^(p+m)
           = Sum_{m=0..n} binomial(n,m)*d^m*B(m)*Sum_{p=0..n-m} binomial(n-m,p)*x^((n-m)-p)*a^p
           = Sum_{m=0..n} binomial(n,m)*d^m*B(m)*(a + x)^(n-m)""",
        where="n >= 0", conventions=(Convention.MERGED_POWERS,),
        edge="At a = 0 we merge the powers of a first, as the paper does in (69).",
        uses=(47, 49, "trinomial-revision")),
    Identity("bernoulli-egf-products", "The e.g.f. of the polynomials as a product, in two ways",
        """EB(d,a;t)*exp(x*t) = d*t*exp((a+x)*t)/(exp(d*t) - 1)
           and Sum_{m>=0} d^m*B(m)*t^m/m! = d*t/(exp(d*t) - 1)
           and Sum_{n>=0} (a+x)^n*t^n/n! = exp((a+x)*t)""",
        uses=(48, 49, 50)),
    Identity("shifted-egf", "Lemma 6: the e.g.f. of a shifted and divided sequence",
        "Sum_{n>=0} (C_{n+1}/(n+1))*(t^n/n!) = (1/t)*(calC(t) - C_0)",
        let=_SEQUENCE_C, uses=(115,)),
    Identity(115, "The proof of Lemma 6",
        """Sum_{n>=0} (C_{n+1}/(n+1))*(t^n/n!) = (1/t)*Sum_{n>=0} C_{n+1}*(t^(n+1)/(n+1)!)
                                               = (1/t)*(calC(t) - a_0)""",
        let=_SEQUENCE_C,
        erratum=Erratum(
            printed="a_0", corrected="C_0",
            ill_formed="the sequence a is unbound", severity="misprint",
            why="The sequence is C; the lemma has no sequence a.",
            consequence="None: the lemma itself is stated with C_0.")),
    Identity(116, "The o.g.f. of the first two terms of the Faulhaber formula",
        "d*(n+1)*G(d,a;n,x) := Sum_{m>=0} x^m*(B(d;n+1,a+d*(m+1)) - B(d;n+1,d))",
        where="n >= 0", kind="definition", uses=(52,),
        let=("G(d,a;n,x) = GPS(d,a;n,x) + (B(d;n+1,a) - B(d;n+1,d))/(d*(n+1)*(1-x))",),
        note="It is checked against a closed form for G. The later steps take G as defined here."),
    Identity(117, "The o.g.f. G, with the polynomials expanded",
        """d*(n+1)*G(d,a;n,x)
           = Sum_{m>=0} x^m*(Sum_{k=0..n} binomial(n+1,k)*B(d;k)*(a + d*(m+1))^(n+1-k)
                             - Sum_{k=0..n} binomial(n+1,k)*B(d;k)*d^(n+1-k))
           = Sum_{k=0..n} binomial(n+1,k)*B(d;k)
               *(Sum_{m>=0} (a + d*(m+1))^(n+1-k)*x^m - (1/(1-x))*d^(n+1-k))""",
        where="n >= 0", let=(_G,), uses=(52, 116)),
    Identity(118, "The Bernoulli recurrence, rewritten",
        "Sum_{k=0..n} binomial(n+1,k)*B(k) = delta(n,0)",
        where="n >= 0", uses=(43,)),
    Identity("faulhaber-last-term", "The last term of (117), simplified",
        "Sum_{k=0..n} binomial(n+1,k)*B(d;k)*(-(1/(1-x))*d^(n+1-k)) = -(d/(1-x))*delta(n,0)",
        where="n >= 0", uses=(53, 118)),
    Identity(119, "The o.g.f. G in terms of S2",
        """d*(n+1)*G(d,a;n,x)
           = Sum_{k=0..n} binomial(n+1,k)*B(d;k)*(1/x)*(GP(d,a;n+1-k,x) - a^(n+1-k))
             - (d/(1-x))*delta(n,0)
           = Sum_{k=0..n} binomial(n+1,k)*B(d;k)
               *(-a^(n+1-k)/x + Sum_{m=0..n+1-k} S2(d,a;n+1-k,m)*m!*(x^(m-1)/(1-x)^(m+1)))
             - (d/(1-x))*delta(n,0)""",
        where="n >= 0", let=(_G,), uses=(20, 21, 117, "faulhaber-last-term"),
        slips=("The text before it says sums of powers where (20) has only powers.",)),
    Identity(120, "The S2 term of G, split into G11 and G12",
        """d*(n+1)*G1(d,a;n,x) = Sum_{k=1..n+1} binomial(n+1,k)*B(d;n+1-k)
               *(Sum_{m=1..k} S2(d,a;k,m)*m!*(x^(m-1)/(1-x)^(m+1)) + a^k/(x*(1-x)))
           =: d*(n+1)*G11(d,a;n,x) + d*(n+1)*G12(d,a;n,x)""",
        where="n >= 0", uses=("S2-first-column",),
        let=("G1(d,a;n,x) = (1/(d*(n+1)))*Sum_{k=0..n} binomial(n+1,k)*B(d;k)"
             "*Sum_{m=0..n+1-k} S2(d,a;n+1-k,m)*m!*x^(m-1)/(1-x)^(m+1)",
             _G11,
             "G12(d,a;n,x) = (B(d;n+1,a) - B(d;n+1))/(d*(n+1)*x*(1-x))"),
        slips=("S2(d;a;k,m) has a semicolon for its first comma.",)),
    Identity(121, "Lemma 7: G11 is the o.g.f. of the power sums",
        "G11(d,a;n,x) = GPS(d,a;n,x)",
        where="n >= 0", let=(_G11,), uses=(124,)),
    Identity(122, "G11, with its sums exchanged",
        """G11(d,a;n,x) = (1/(d*(n+1)))*Sum_{m=1..n+1} (x^(m-1)/(1-x)^(m+1))
               *Sum_{k=m..n+1} binomial(n+1,k)*B(d;n+1-k)*S2(d,a;k,m)*m!
           = Sum_{m=0..n} (x^m/(1-x)^(m+2))*(1/(d*(n+1)))
               *Sum_{k=m+1..n+1} binomial(n+1,k)*B(d;n+1-k)*S2(d,a;k,m+1)*(m+1)!""",
        where="n >= 0", let=(_G11,), uses=(120,), caveat=ANY_NUMBERS.format("B and S2")),
    Identity("convolution-egf", "The e.g.f. of the inner sum of (122)",
        "Sum_{n>=0} C_n*t^n/n! = EB(d;t)*ES2Col(d,a;t,m+1)*(m+1)! and C_0 = 0",
        where="m >= 0", let=(_CONVOLUTION,), caveat=ANY_NUMBERS.format("B and S2"),
        slips=("S2(d,a,k,m+1) has a comma for its semicolon.",)),
    Identity(123, "The e.g.f. of the inner sum of (122), simplified",
        "(d*t/(exp(d*t) - 1))*exp(a*t)*(exp(d*t) - 1)^(m+1) = d*t*exp(a*t)*(exp(d*t) - 1)^m",
        where="m >= 0", uses=(13, 55, "convolution-egf")),
    Identity("shifted-convolution-egf", "Lemma 6 applied to the inner sum of (122)",
        """Sum_{n>=0} (C_{n+1}/(d*(n+1)))*t^n/n! = exp(a*t)*(exp(d*t) - 1)^m
           = Sum_{n>=0} S2(d,a;n,m)*m!*t^n/n!""",
        where="m >= 0", let=(_CONVOLUTION,), uses=(123, "shifted-egf")),
    Identity(124, "The end of the proof of Lemma 7",
        "G11(d,a;n,x) = Sum_{m=0..n} (x^m/(1-x)^(m+2))*S2(d,a;n,m)*m! = GPS(d,a;n,x)",
        where="n >= 0", let=(_G11,), uses=(8, 122, "shifted-convolution-egf")),
    Identity(125, "The parts of G, added up",
        """G(d,a;n,x) = GPS(d,a;n,x) + (1/(d*(n+1)))
             *((1/(x*(1-x)))*Sum_{k=1..n+1} binomial(n+1,k)*B(d;n+1-k)*a^k
               - Sum_{k=0..n} binomial(n+1,k)*B(d;k)*(a^(n+1-k)/x) - (d/(1-x))*delta(n,0))""",
        where="n >= 0", let=(_G,), uses=(119, 120, 121)),
    Identity(126, "G less GPS, in Bernoulli polynomials",
        """G(d,a;n,x) - GPS(d,a;n,x)
           = (1/(d*(n+1)))*((1/(x*(1-x)) - 1/x)*Sum_{k=1..n+1} binomial(n+1,k)*B(d;n+1-k)*a^k
                            - (d/(1-x))*delta(n,0))
           = (1/(d*(n+1)))*(1/(1-x))*(Sum_{k=1..n+1} binomial(n+1,k)*B(d;n+1-k)*a^k - d*delta(n,0))
           = (1/(d*(n+1)))*(1/(1-x))
               *(Sum_{k=0..n+1} binomial(n+1,k)*B(d;n+1-k)*a^k - B(d;n+1) - d*delta(n,0))
           = (1/(d*(n+1)))*(1/(1-x))*(B(d;n+1,a) - B(d;n+1,0) - d*delta(n,0))""",
        where="n >= 0", let=(_G,), uses=(52, 125)),
)  # fmt: skip
