"""Boxes and arrows: the paper's diagram (41), and the parts of the prover."""

from identities.report.displays.svg import (
    BLUE,
    FAINT,
    RED,
    Picture,
    arrow,
    element,
    label,
    picture,
    title,
)

_HALF_WIDTH, _HALF_HEIGHT = 78, 25
_STATIONS = (
    (92, 72, "GPSv1, (8)", "poles one order too high"),
    (332, 72, "GPSv2, (36)", "over one denominator"),
    (572, 72, "EPS, (40)", "exp(t) times a polynomial"),
    (92, 192, "GPv1, (21)", "poles that (23) takes"),
    (332, 192, "GPv2, (26)", "over one denominator"),
)


def _box(x: int, y: int, name: str, remark: str, solid: bool = True) -> str:
    corner = {"x": x - _HALF_WIDTH, "y": y - _HALF_HEIGHT}
    size = {"width": 2 * _HALF_WIDTH, "height": 2 * _HALF_HEIGHT}
    look = {"fill": "#e1e9f8"} if solid else {"fill": "none", "stroke_dasharray": "4 3"}
    frame = element("rect", **corner, **size, **look, rx=6, stroke=BLUE)
    return frame + label(name, x, y - 3, font_weight=600) + label(remark, x, y + 15, font_size=11)


def detour() -> Picture:
    """The five stations of (41), each with its equation, and what is done on each arrow."""
    summary = "(41): the direct way is barred, so go round by the powers"
    parts = [title(summary), *(_box(*station) for station in _STATIONS)]
    minus = "\N{MINUS SIGN}"
    parts += [
        arrow((174, 72), (250, 72), RED),
        element("path", d="M204 81l14-18", stroke=RED, stroke_width=2),
        label("not (23)", 212, 56, fill=RED),
        arrow((92, 101), (92, 163), FAINT),
        label(f"times 1 {minus} x", 102, 136, "start"),
        arrow((174, 192), (250, 192), FAINT),
        label("(23)", 212, 183),
        arrow((332, 163), (332, 101), FAINT),
        label(f"over 1 {minus} x", 342, 136, "start"),
        arrow((414, 72), (490, 72), FAINT),
        label("(37), then", 452, 62, font_size=12),
        label("inverse", 452, 91, font_size=12),
        label("Laplace", 452, 106, font_size=12),
    ]
    return picture(664, 231, parts, summary)


def trust() -> Picture:
    """What a proof depends on, and what it does not."""
    summary = "A fault in a dashed box can lose a proof, but cannot make one"
    parts = [
        title(summary),
        _box(92, 72, "Search", "tries rules, takes hints", solid=False),
        _box(332, 72, "Certificate", "a list of steps", solid=False),
        _box(92, 172, "Statement", "the tree that is typeset"),
        _box(332, 172, "Kernel", "redoes every step"),
        _box(332, 272, "Axioms", "one for each name"),
        arrow((92, 143), (92, 101), FAINT),
        arrow((174, 72), (250, 72), FAINT),
        arrow((332, 101), (332, 143), FAINT),
        arrow((174, 172), (250, 172), FAINT),
        arrow((332, 243), (332, 201), FAINT),
        arrow((414, 164), (470, 148), BLUE),
        label("proved", 478, 151, "start", fill=BLUE),
        arrow((414, 180), (470, 196), RED),
        label("refused", 478, 202, "start", fill=RED),
    ]
    return picture(548, 311, parts, summary)
