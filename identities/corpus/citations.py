"""The paper's OEIS attributions, each checked on every stored term."""

from dataclasses import replace

from identities.checking.identity import Erratum, Identity, Topic
from identities.families.oeis import entries


def _triangle(number: str, after: int, family: str) -> Identity:
    """`family` is written up to its semicolon, as `S2(2,1;`."""
    title = f"{family.replace('(', '[').replace(';', ']')} in the OEIS"
    return Identity(number, title, f"{family}n,m) = {number}(n,m)", where=_ROWS, after=after)


def _sequence(key: str, after: int, formula: str, sign: str = "") -> Identity:
    """`key` is one A-number, or a numerator's and a denominator's joined by a slash."""
    numbers = key.split("-")[0].split("/")
    last = min(entries()[number].offset + len(entries()[number].terms) - 1 for number in numbers)
    cited = sign + "/".join(f"{number}(n)" for number in numbers)
    title = f"{formula} in the OEIS"
    return Identity(key, title, f"{formula} = {cited}", where=f"0 <= n <= {last}", after=after)


_ROWS = "0 <= m <= n <= 6"

TOPIC = Topic(
    "oeis",
    "OEIS citations",
    Identity("A173018", "The Eulerian triangle is rEu[1,0] reversed",
        "rEu(n,n-m) = A173018(n,m)", where=_ROWS, after=28),
    _triangle("A123125", 28, "rEu(1,0;"),
    _sequence("A027641/A027642", 43, "B(n)"),
    Identity("A196838/A196839", "The Bernoulli polynomials in rising powers",
        "[x^m] B(n,x) = A196838(n,m)/A196839(n,m)", where=_ROWS, after=44),
    Identity("A053382/A053383", "The Bernoulli polynomials in falling powers",
        "[x^(n-m)] B(n,x) = A053382(n,m)/A053383(n,m)", where=_ROWS, after=44),
    _sequence("A239275/A141459", 55, "B(2;n)", sign="(-1)^n*"),
    _sequence("A285863/A285068", 55, "B(3;n)"),
    _sequence("A288873/A141459", 55, "B(4;n)"),
    _triangle("A132393", 64, "S1p(1,0;"),
    _triangle("A039755", 69, "S2hat(2,1;"),
    _triangle("A225468", 69, "S2hat(3,2;"),
    _triangle("A028338", 69, "S1phat(2,1;"),
    _triangle("A286718", 69, "S1phat(3,1;"),
    _sequence("A001147", 69, "S1phat(2,1;n,0)"),
    replace(_sequence("A007559", 69, "S1phat(3,1;n,0)"),
        slips=("A007559, which is cited here, stands twice in the closing list of A-numbers.",)),
    _sequence("A007696", 69, "S1phat(4,1;n,0)"),
    _sequence("A008548", 69, "S1phat(5,1;n,0)"),
    _sequence("A008544", 69, "S1phat(3,2;n,0)"),
    _sequence("A008545", 69, "S1phat(4,3;n,0)"),
    _sequence("A008546", 69, "S1phat(5,4;n,0)"),
    _triangle("A048993", 75, "S2(1,0;"),
    _triangle("A154537", 75, "S2(2,1;"),
    _triangle("A282629", 75, "S2(3,1;"),
    _triangle("A225466", 75, "S2(3,2;"),
    _triangle("A285061", 75, "S2(4,1;"),
    Identity("A225467", "S2[4,3] in the OEIS",
        "S2(4,3;n,m) = A225467(n,m)", where=_ROWS, after=75,
        slips=("The pair [4,3] is printed as ]4,3], here and in the list after (76).",)),
    _triangle("A131689", 76, "S2fac(1,0;"),
    _triangle("A145901", 76, "S2fac(2,1;"),
    _triangle("A284861", 76, "S2fac(3,1;"),
    _triangle("A225472", 76, "S2fac(3,2;"),
    _triangle("A285066", 76, "S2fac(4,1;"),
    _triangle("A225473", 76, "S2fac(4,3;"),
    Identity("A060187", "rEu[2,1] in the OEIS",
        "rEu(2,1;n,m) = A060187(n+1,m+1)", where=_ROWS, after=92,
        note="The entry counts its rows and columns from 1."),
    _triangle("A225117", 92, "rEu(3,2;"),
    _triangle("A225118", 92, "rEu(4,3;"),
    _sequence("A000142", 101, "S2fac(1,a;n,n)"),
    _sequence("A000165", 101, "S2fac(2,a;n,n)"),
    _sequence("A032031", 101, "S2fac(3,a;n,n)"),
    _sequence("A047053", 101, "S2fac(4,a;n,n)"),
    _sequence("A052562", 101, "S2fac(5,a;n,n)"),
    Identity("A007318", "Pascal's triangle and its recurrence",
        "A007318(n,m) = binomial(n,m) = binomial(n-1,m) + binomial(n-1,m-1)",
        where=_ROWS, after=107),
    _sequence("A027641/A027642-generalized", 112, "B(1,0;n)"),
    _sequence("A157779/A141459", 112, "B(2,1;n)"),
    _sequence("A157799/A285068", 112, "B(3,1;n)"),
    _sequence("A157817/A141459", 112, "B(4,1;n)"),
    _sequence("A157866/A288872", 112, "B(5,1;n)"),
    Identity("A157833/A288872", "B(5,2;n) in the OEIS",
        "B(5,2;n) = A157833(n)/A288872(n)", where="0 <= n <= 22", after=112,
        note="The page cites the two A-numbers for numerator and denominator.",
        erratum=Erratum(
            printed="A157833", corrected="A157883", witness=dict(n=1), severity="citation",
            place="in the list after (112)",
            by_hand="B(5,2;1) is -1/2, but A157833(1)/A288872(1) is 2/2.",
            why="A157833 is an unrelated sequence, 2, 3, 5, 7, ... The numerators are A157883: all "
                "23 terms of that entry agree (revision 28, of Jun 26 2025).",
            consequence="The list of A-numbers at the end of the paper repeats the slip.")),
    _triangle("A271703", 136, "L(1,0;"),
    Identity("A008297", "The signed Lah triangle",
        "L(1,0;n,m) = (-1)^n*A008297(n,m)", where="1 <= m <= n <= 7", after=136,
        slips=("A008297 is signed; the text cites it beside the unsigned triangle without "
               "saying so.",)),
    _sequence("A000165-lah", 143, "L(2,1;n,0)"),
)  # fmt: skip
