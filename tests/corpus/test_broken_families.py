"""No circle: with a family's implementation broken, each statement that names it must notice."""

from dataclasses import replace
from functools import cache

import pytest
from flint import fmpq_poly

from identities import corpus
from identities.checking.grid import Grid
from identities.checking.sweep import sweep
from identities.evaluation.functions import functions
from identities.families import bernoulli
from identities.families.triangles import TRIANGLES
from identities.formula import tree as t

GRID = Grid.of("quick", d=(1, 3), a=(0, 2), n=(0, 5), m=(0, 5), order=6)
OTHERS = {
    "B": "B EB",
    "PS": "PS",
    "powers": "GP EP GPS EPS",
    "factorials": "fallfac risefac",
    "symmetric functions": "h sigma",
    "cuboids": "cuboids distinctcuboids volume distinctvolume",
}
FAMILIES = {
    **{n: {n, f"P{n}", f"E{n}Col", f"G{n}Col", f"EP{n}", f"a{n}", f"z{n}"} for n in TRIANGLES},
    **{family: set(names.split()) for family, names in OTHERS.items()},
}


@cache
def names(identity):
    statement = identity.corrected
    sides = (statement.settings[0].expanded(side) for side in t.sides_of(statement.chains))
    return {getattr(node, "name", None) for side in sides for node in side.walk()}


def spoiled(function):
    def compute(*arguments):
        value = function.compute(*arguments)
        if function.variable:
            return [2 * term + k * k + 1 for k, term in enumerate(value)]
        return 2 * value + 1

    return replace(function, compute=compute)


def break_family(family, monkeypatch):
    """Where several names share one implementation, they all go wrong together."""
    if family in TRIANGLES:
        weights = TRIANGLES[family].weights

        def junk(d, a, n, m):
            left, right = weights(d, a, n, m)
            return 2 * left + n, right + n * n + m + 1

        monkeypatch.setitem(vars(TRIANGLES[family]), "weights", junk)
    elif family == "B":
        monkeypatch.setattr(bernoulli, "_ordinary", lambda n: fmpq_poly([*range(n + 2, 1, -1)]))
    else:
        for name in FAMILIES[family]:
            monkeypatch.setitem(functions(), name, [spoiled(form) for form in functions()[name]])


@pytest.mark.parametrize("family", FAMILIES)
def test_whatever_names_a_family_notices_its_breaking_or_says_why_not(family, monkeypatch):
    naming = [identity for identity in corpus if names(identity) & FAMILIES[family]]
    break_family(family, monkeypatch)
    blind = [identity for identity in naming if sweep(replace(identity.corrected), GRID).holds]
    assert len(blind) < len(naming)
    assert [identity.id for identity in blind if not identity.caveat] == []
