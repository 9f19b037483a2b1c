"""Signs of linear forms in natural numbers, with a case split where the sign is not fixed."""

from typing import Any

import sympy as sp

Expr = Any


class Split(Exception):
    """Two substitutions that together reach every point of a cone, each exactly once."""

    def __init__(self, *parts: tuple[Expr, Expr]) -> None:
        super().__init__()
        self.parts = parts


def natural(name: str) -> Expr:
    return sp.Symbol(f"{name}'", integer=True, nonnegative=True)


def at_least_zero(form: Expr) -> bool:
    """True if the form is >= 0 on the whole cone, False if it is < 0 on all of it."""
    terms = dict(sp.expand(form).as_coefficients_dict())
    constant = terms.pop(1, 0)
    rising = sorted((v for v, c in terms.items() if c > 0), key=str)
    falling = sorted((v for v, c in terms.items() if c < 0), key=str)
    if constant >= 0 and not falling:
        return True
    if constant < 0 and not rising:
        return False
    if rising and falling:
        u, v = rising[0], falling[0]
        raise Split((u, u + v), (v, u + v + 1))
    u = (rising + falling)[0]
    raise Split((u, 0), (u, u + 1))
