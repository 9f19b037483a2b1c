"""The checks notice slips."""

import pytest

from identities import corpus, equation
from identities.checking.grid import GRIDS, STANDARD
from identities.checking.identity import Identity
from identities.checking.statement import Statement
from identities.edits.mutation import fate, mutate, trials
from identities.formula.text import to_text
from identities.report.evidence import links_without_kill

QUICK = GRIDS["quick"]


@pytest.mark.parametrize("topic", corpus.topics)
def test_every_link_catches_a_mutant(topic):
    for identity in corpus(topic):
        for link in identity.links:
            fates = (end for *_, end in trials(link, STANDARD))
            assert "killed" in fates, f"{identity.label} link {link.index} catches no mutant"


def test_nine_in_ten_are_caught_in_every_seventh_equation(cli):
    report = cli("mutate", *range(4, 176, 7), "--grid", "quick", "--json").json
    assert report["links_without_kill"] == []
    assert report["mutants"] > 1000
    assert report["killed"] / report["mutants"] >= 0.9


def test_each_kind_of_slip_is_planted():
    (link,) = Statement.parse("Sum_{k=0..n} (n - k)*k! = n").links
    edits = [edit for _, edit, *_ in trials(link, QUICK)]
    assert {
        ("sign", "Sum_{k=0..n} (n + k)*k!"),
        ("index", "Sum_{k=0..n} (n - k)*(k + 1)!"),
        ("limit", "Sum_{k=0..n-1} (n - k)*k!"),
        ("letter", "Sum_{k=0..n} (n - k)*n!"),
        ("factor", "Sum_{k=0..n} k!"),
    } <= {(edit.kind, to_text(edit.side)) for edit in edits}


@pytest.mark.parametrize(
    ("text", "end"),
    [
        ("n = n + 1", "killed"),
        ("n = n + 0", "survived"),
        ("n = T(n)", "not counted"),
        ("n = n^2/n", "not counted"),
        ("n = n^3/n", "killed"),
    ],
)
def test_only_unequal_values_kill(text, end):
    assert fate(Statement.parse(text, "n >= 0"), QUICK) == end


def test_survivors_are_listed(cli):
    out = cli("mutate", 11).out
    assert "(11) link 1, rhs, limit: Sum_{k=0..m}  ->  Sum_{k=0..m+1}" in out


def test_a_link_that_cannot_fail_is_reported():
    blind = Identity("blind", "", "x = x")
    assert links_without_kill([(blind, mutate(blind, QUICK))]) == [{"id": "blind", "index": 1}]


def test_an_empty_grid_kills_nothing(cli):
    assert cli("mutate", 143, "--n", 0).status == 1
    assert mutate(equation(41), QUICK) == []
