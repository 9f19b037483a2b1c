"""The meanings of symbols that several equations share."""

from identities.checking.statement import Case

# The two sequences of the reordering identity (23): b is arbitrary, and a is read off the identity.
REORDERED = (
    "b_{n;j} = arbitrary",
    "a_{n;i} = [x^i] (1-x)^(n+1)*Sum_{j=0..n} b_{n;j}*x^j/(1-x)^(j+1)",
)

# The same two where (37) is applied to GPS. Then b is the j-th difference of the power sums.
REORDERED_POWER_SUMS = (
    "a_{N;i} = [x^i] (1-x)^(N+1)*GPS(d,a;N-1,x)",
    "b_{N;j} = Sum_{i=0..j} (-1)^(j-i)*binomial(j,i)*PS(d,a;N-1,i)",
)

ONLY_A_NAME = "It only gives a name, and both sides read the same numbers: it cannot test them."
ANY_NUMBERS = "It is true of any numbers in place of {}, so it tests the step and not the numbers."

INVERSE = "finv(y) = Reversion_y(f(y))"
SHEFFER_ENTRY = "S(n,m) = (n!/m!)*[t^n] g(t)*f(t)^m"

S2_PAIR = Case("S2[d,a]", ("g(t) = exp(a*t)", "f(t) = exp(d*t) - 1"))
S2HAT_PAIR = Case("S2hat[d,a]", ("g(t) = exp(a*t)", "f(t) = (exp(d*t) - 1)/d"))
S1PHAT_PAIR = Case("S1phat[d,a]", ("g(t) = (1 - d*t)^(-a/d)", "f(t) = -log(1 - d*t)/d"))
LAH_PAIR = Case("L[d,a]", ("g(t) = (1 - d*t)^(-2*a/d)", "f(t) = t/(1 - d*t)"))

_SEEDED_G = ("u_i = arbitrary", "v_i = arbitrary", "g(t) = 1 + Sum_{i>=1} u_i*t^i/i!")
SHEFFER_PAIRS = (
    Case("seeded series", (*_SEEDED_G, "f(t) = Sum_{i>=1} v_i*t^i/i!")),
    S2_PAIR,
    S1PHAT_PAIR,
    LAH_PAIR,
)
MONIC_SHEFFER_PAIRS = (
    Case("seeded series", (*_SEEDED_G, "f(t) = t + Sum_{i>=2} v_i*t^i/i!")),
    S2HAT_PAIR,
    S1PHAT_PAIR,
    LAH_PAIR,
)
