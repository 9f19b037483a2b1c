"""Section 1 D: the hatted numbers as total volumes of cuboids, which are really enumerated."""

from identities.checking.identity import Erratum, Identity, Topic

_ENUMERATED = "Every cuboid is listed, and their number doubles with each row, so n stops at 8."

TOPIC = Topic(
    "cuboids",
    "The combinatorial interpretation",
    Identity("S2hat-volume", "S2hat is the total volume of cuboids",
        "S2hat(d,a;n,m) = volume(d,a;m+1,n-m)",
        where="0 <= m <= n <= 8", after=69, uses=(15,), note=_ENUMERATED),
    Identity("S2hat-cuboid-count", "The number of cuboids for S2hat",
        "cuboids(1,1;m+1,n-m) = binomial(n,m)",
        where="0 <= m <= n <= 8", after=69, note=_ENUMERATED),
    Identity("stirling2-cuboid-count", "The number of cuboids for the ordinary S2",
        "cuboids(1,0;m+1,n-m) = binomial(n-1,m-1)",
        where="0 <= m <= n <= 8 and n >= 1", after=69, note=_ENUMERATED,
        edge="No range is printed for multichoose(m,n-m) = binomial(n-1,m-1), and it holds for "
             "n >= 1. At n = m = 0 the left side is 1 and the right side is 0."),
    Identity("example-Ia", "Two lines",
        """S2hat(1,0;3,2) = S2(3,2) = 3 = volume(1,0;3,1)
           and cuboids(1,0;3,1) = binomial(2,1) = 2""",
        after=69, uses=("S2hat-volume",),
        slips=("In the examples I a) to c) the hat covers only the S of S2.",)),
    Identity("example-Ib", "Three lines",
        "S2hat(2,1;3,2) = 9 = volume(2,1;3,1) and cuboids(2,1;3,1) = binomial(3,2) = 3",
        after=69, uses=("S2hat-volume",)),
    Identity("example-Ic", "Two squares and a rectangle",
        """S2hat(3,2;3,1) = 39 = volume(3,2;2,2) = 2^2 + 5^2 + 2*5 = 4 + 25 + 10
           and cuboids(3,2;2,2) = binomial(3,1) = 3""",
        after=69, uses=("S2hat-volume",)),
    Identity("S1phat-volume", "S1phat is the total volume of cuboids with distinct edges",
        "S1phat(d,a;n,m) = distinctvolume(d,a;n,n-m)",
        where="0 <= m <= n <= 8", after=69, uses=(64,), note=_ENUMERATED),
    Identity("S1phat-cuboid-count", "The number of cuboids for S1phat",
        "distinctcuboids(1,1;n,n-m) = binomial(n,n-m)",
        where="0 <= m <= n <= 8", after=69, note=_ENUMERATED),
    Identity("stirling1-cuboid-count", "The number of cuboids for the ordinary S1p",
        "distinctcuboids(1,0;n,n-m) = binomial(n-1,n-m)",
        where="0 <= m <= n <= 8", after=69, note=_ENUMERATED),
    Identity("example-IIa", "Rectangles with edges from 1, 2, 3",
        """S1phat(1,0;4,2) = S1p(4,2) = 11 = distinctvolume(1,0;4,2) = 1*2 + 1*3 + 2*3 = 2 + 3 + 6
           and distinctcuboids(1,0;4,2) = binomial(3,2) = 3""",
        after=69, uses=("S1phat-volume",)),
    Identity("example-IIa-count", "The number of rectangles in example II a)",
        "distinctcuboids(1,0;4,2) = 6",
        after=69,
        note="The page has the count as a word; the left side is ours, and counts them.",
        erratum=Erratum(
            printed="= 6", corrected="= 3", witness={}, severity="text",
            why="The example speaks of six rectangles, but counts and lists three.",
            place="in part II", words=("Six rectangles.", "Three rectangles."),
            by_hand="The rectangles are 1 by 2, 1 by 3 and 2 by 3.",
            consequence="None: the total area, 11, is right.")),
    Identity("example-IIb", "Four cuboids",
        """S1phat(2,1;4,1) = 176 = distinctvolume(2,1;4,3) = 1*3*5 + 1*3*7 + 1*5*7 + 3*5*7
           and distinctcuboids(2,1;4,3) = binomial(4,3) = 4""",
        after=69, uses=("S1phat-volume",)),
    Identity("example-IIc", "One cuboid in four dimensions",
        """S1phat(3,1;4,0) = 280 = distinctvolume(3,1;4,4) = 1*4*7*10
           and distinctcuboids(3,1;4,4) = binomial(4,4) = 1""",
        after=69, uses=("S1phat-volume",)),
    Identity("increasing-trees-egf", "The e.g.f. of (d+1)-ary increasing trees",
        """-1 + (1 + (1 - (d+1))*x)^(1/(1 - (d+1))) = -1 + (1 - d*x)^(-1/d)
           = Sum_{n>=1} S1phat(d,1;n,0)*x^n/n!""",
        after=69, uses=(60,)),
    Identity("first-column-egf", "The e.g.f. of the first column of S1phat[d,1]",
        "ES1phatCol(d,1;x,0) = (1 - d)^(-1/d)",
        after=69, uses=(60,),
        erratum=Erratum(
            printed="(1 - d)", corrected="(1 - d*x)", witness=dict(d=1), severity="text",
            why="The right side is a constant: the variable x is missing.",
            place="in the first remark on increasing trees",
            by_hand="At d = 2 and x = 0 the left side is 1, and the right side is (-1)^(-1/2).",
            consequence="None: the same sentence has the right function just before.")),
    Identity("plane-trees-egf", "The e.g.f. of the first column of S1phat[d,d-1]",
        "ES1phatCol(d,d-1;x,0) = (1 - d*x)^(-(d-1)/d) = D_x[1 - (1 - d*x)^(1/d)]",
        after=69, uses=(60,),
        note="The text states the last step with an indefinite integral.",
        slips=("In the second remark on trees, the integrand gS1phat is not defined; it is "
               "ES1phatCol(d,d-1;x,0).",)),
)  # fmt: skip
