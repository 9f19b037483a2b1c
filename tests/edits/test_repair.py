"""`identities repair`: from the printed form alone."""

from dataclasses import replace

import pytest

from identities import InputError, corpus, repair, try_formula
from identities.checking.identity import Topic
from identities.corpus.catalogue import Corpus
from identities.edits import repair as searching

NOT_SMALL = {"72", "S2fac-egf"}  # two sides are rewritten; a factor and a bracket are lost
# The same factor as the erratum's, in another place.
RESPELT = {"86": ("((-1)^(k+1)/k)*d^k*", "d^k*((-1)^(k+1)/k)*")}
PATIENT = {"seconds": 60}


@pytest.fixture
def without_errata(monkeypatch):
    topics = (
        Topic(topic.name, topic.title, *(replace(i, erratum=None) for i in topic.identities))
        for topic in corpus.topics.values()
    )
    monkeypatch.setattr("identities.api.CORPUS", Corpus(*topics))


@pytest.mark.usefixtures("without_errata")
@pytest.mark.parametrize(
    "identity", [i for i in corpus.errata() if i.id not in NOT_SMALL], ids=lambda i: i.id
)
def test_the_correction_is_among_the_first_three(identity, monkeypatch):
    monkeypatch.setattr(searching, "LISTED", 3)
    found = repair(identity.id, grid="quick", **PATIENT)
    wanted = identity.corrected.text.replace(*RESPELT.get(identity.id, ("", "")))
    match = [each for each in found if each.formula == wanted]
    assert match, found
    assert bool(match[0].narrowed) == bool(identity.erratum.where)


def test_an_edge_at_which_the_right_formula_fails_is_not_hidden(cli, monkeypatch):
    monkeypatch.setattr(searching, "LISTED", 1)
    ran = cli("repair", 69, "--grid", "quick", "--seconds", 60)
    assert "a sign: n - k -> n + k" in ran.out
    assert "a narrower range, n >= 1: it fails at d=1, a=0, n=0, m=0" in ran.out


@pytest.mark.parametrize(
    ("false", "true"),
    [
        ("Sum_{k=0..n} k^2 = n*(n+1)*(2n-1)/6", "Sum_{k=0..n} k^2 = n*(n + 1)*(2*n + 1)/6"),
        ("Sum_{k=0..n} C(n,k) = C(2n,n)", "Sum_{k=0..n} C(n,k)^2 = C(2*n,n)"),
        ("Sum_{k=0..n} C(n,k)^2 = C(2n,k)", "Sum_{k=0..n} C(n,k)^2 = C(2*n,n)"),
        ("2^n = Sum_{k=1..n} C(n,k)", "2^n = Sum_{k=0..n} C(n,k)"),
        ("2^n = Sum_{k=0} C(n,k)", "2^n = Sum_{k=0..n} C(n,k)"),
        ("2^n = C(n,k)", "2^n = Sum_{k=0..n} C(n,k)"),
        ("exp(z) = Sum_{n>=0} z^n/n", "exp(z) = Sum_{n>=0} z^n/n!"),
        ("1/(1-x) = Sum_{n>=0} x^n/n!", "1/(1 - x) = Sum_{n>=0} x^n"),
        ("-log(1-x) = Sum_{n>=1} x^n/n!", "-log(1-x) = Sum_{n>=1} x^n/n"),
        ("1/(1+x) = Sum_{n>=0} x^n", "1/(1 + x) = Sum_{n>=0} (-1)^n*x^n"),
        ("binomal(n,1) = n", "binomial(n,1) = n"),
        ("C(n+1,2) = n*(n-1)/2 = Sum_{k=0..n} k", "C(n+1,2) = n*(n + 1)/2 = Sum_{k=0..n} k"),
        ("C(n,1) = n+1 and C(n,n) = 2", "C(n,1) = n and C(n,n) = 1"),
        ("Sum_{k=0..n} (-1)^k*C(n,k) = 0", "Sum_{k=0..n} (-1)^k*C(n,k) = 0 for n >= 1"),
    ],
)
def test_formulas_that_are_not_in_the_corpus(false, true):
    found = list(map(str, repair(false, **PATIENT)))
    assert true in found[:3]
    assert all(try_formula(each) for each in found)


def test_json(cli):
    ran = cli("repair", "T(n,1) = n - 1", "--let", "T(n,k) = C(n,k)", "--for", "n > 0", "--json")
    assert (ran.status, ran.json["repairs"][0]) == (0, "T(n,1) = n")
    assert ran.json["details"][0]["edits"] == ["a surplus term: n - 1 -> n"]
    assert ran.json["results"][0]["verdict"] == "failed"


def test_a_candidate_must_hold_on_the_whole_grid():
    """Up to n = 11, where no typical point lies, a change of sign is enough."""
    formula = "n^2 + 1000*floor(n/12)^5 = -n^2"
    assert "n^2 + 1000*floor(n/12)^5 = n^2" in map(str, repair(formula, n="0..11", **PATIENT))
    assert "n^2 + 1000*floor(n/12)^5 = n^2" not in map(str, repair(formula, **PATIENT))


def test_making_the_sides_the_same_is_no_repair():
    assert "n! = n!" not in map(str, repair("n! = (n+1)!", **PATIENT))


def test_it_says_so_when_it_finds_none(cli):
    ran = cli("repair", "n! = 7^n + 1000", "--seconds", 60)
    assert ran.status == 1
    assert ran.out.splitlines()[-1].startswith("No repair found among")


def test_it_says_so_when_the_time_runs_out(cli, monkeypatch):
    monkeypatch.setattr(searching, "SEARCH_FACTOR", 0)
    ran = cli("repair", 143, "--json")
    assert (ran.status, ran.json["finished"], ran.json["repairs"]) == (1, False, [])
    assert "ran out of time" in cli("repair", 143).out


def test_a_true_formula_needs_no_repair(cli):
    ran = cli("repair", 11)
    assert (ran.status, ran.out.splitlines()[-1]) == (0, "There is nothing to repair.")


@pytest.mark.parametrize(
    ("subject", "options", "reason"),
    [
        (41, {}, "diagram"),
        (999, {}, "unknown equation"),
        ("70-92", {}, "give one"),
        (143, {"let": "T(n) = n"}, "own definitions"),
        ("n^2", {}, "expected '='"),
        ("n = 1", {"where": "2 <= n <= 1"}, "no point"),
        ("9^9^9^9 = 1", {}, "over the limit"),
    ],
)
def test_bad_input(subject, options, reason):
    with pytest.raises(InputError, match=reason):
        repair(subject, **options)
