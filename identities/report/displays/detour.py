"""The diagram (41): the way from the o.g.f. of the power sums to their e.g.f."""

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


def detour() -> Picture:
    """Its five stations, each with its equation, and what is done on each arrow."""
    summary = "(41): the direct way is barred, so go round by the powers"
    parts = [title(summary)]
    for x, y, name, form in _STATIONS:
        corner = {"x": x - _HALF_WIDTH, "y": y - _HALF_HEIGHT}
        size = {"width": 2 * _HALF_WIDTH, "height": 2 * _HALF_HEIGHT}
        parts += [
            element("rect", **corner, **size, rx=6, fill="#e1e9f8", stroke=BLUE),
            label(name, x, y - 3, font_weight=600),
            label(form, x, y + 15, font_size=11),
        ]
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
