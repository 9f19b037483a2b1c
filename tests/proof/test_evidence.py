"""Both provers, on true statements and on false ones that a grid does not expose."""

from collections import Counter
from dataclasses import replace

import pytest

from identities import corpus, equation
from identities.checking.grid import GRIDS, STANDARD
from identities.checking.identity import Identity
from identities.checking.statement import Statement
from identities.checking.sweep import sweep
from identities.edits.mutants import mutants
from identities.proof.closed_form import prove_link
from identities.proof.evidence import prove

QUICK = GRIDS["quick"]
ZERO_ON_GRID_D = "*".join(f"(d-{d})" for d in STANDARD.d)
ZERO_ON_GRID_A = "*".join(f"(a-{a})" for a in STANDARD.a)
ZERO_ON_GRID_N = "*".join(f"(n-{n})" for n in STANDARD.indices)


def evidence(identity, grid=QUICK):
    return prove(identity, grid, corpus.foundations(identity))[1]


def closed_form_proves(text, where=""):
    statement = Statement.parse(text, where)
    return prove_link(statement.links[0], statement.settings[0]) is not None


def test_the_evidence_for_the_whole_paper(cli):
    ran = cli("prove", "1-175", "--json")
    levels = {result["id"]: result["evidence"] for result in ran.json["results"]}
    assert ran.status == 0
    assert Counter(levels.values()) == {"proved": 8, "all-parameters": 149, "grid": 18}
    proved = [key for key, level in levels.items() if level == "proved"]
    assert proved == ["55", "56", "75", "99", "123", "131", "145", "161"]


def test_a_proof_names_the_closed_form_that_it_takes_as_given():
    assert evidence(equation(145)).given == ("141",)
    assert evidence(equation(123)).given == ()


@pytest.mark.parametrize("number", [13, 35, 48, 60, 78, 141])
def test_nothing_is_proved_from_itself(number):
    assert evidence(equation(number)).evidence == "all-parameters"


def test_a_finite_check_is_not_called_a_proof(cli):
    out = cli("prove", 11, 68, "--grid", "quick", "--jobs", 1).out
    assert "prove" not in out
    assert " ".join(out.split()).count("a finite check") == 2


@pytest.mark.parametrize("hidden", [ZERO_ON_GRID_D, ZERO_ON_GRID_A])
def test_indeterminates_refute_what_holds_on_the_whole_grid(hidden):
    false = replace(equation(11), source=f"{equation(11).source} + {hidden}")
    assert false.check().verdict == "holds"
    result, proof = prove(false, STANDARD)
    assert (result.verdict, proof.evidence) == ("failed", "grid")


def test_a_fault_beyond_the_grids_indices_is_never_proved():
    false = Identity("false", "", f"(n+1)! + {ZERO_ON_GRID_N}*d = (n+1)*n!", where="n >= 0")
    assert false.check().verdict == "holds"
    assert prove(false, STANDARD)[1].evidence == "all-parameters"  # which speaks of n <= 12 alone


def test_unknown_sequences_are_indeterminates():
    def claim(text):
        return Identity("claim", "", text, where="n >= 0", let=("b_n = arbitrary",))

    assert prove(claim("(b_n + 1)^2 = b_n^2 + 2*b_n + 1"), QUICK)[1].evidence == "all-parameters"
    seeded_terms_are_small = claim("Product_{j=-19..19} (b_n - j) = 0")
    assert seeded_terms_are_small.check()
    assert not prove(seeded_terms_are_small, QUICK)[0]


def test_what_is_not_rational_in_d_stays_on_the_grid():
    proof = prove(Identity("claim", "", "(-1)^(2*d) = 1"), QUICK)[1]
    assert (proof.evidence, proof.refuted) == ("grid", None)


@pytest.mark.parametrize(
    ("text", "where"),
    [
        ("binomial(n,k) = binomial(n-1,k) + binomial(n-1,k-1)", "n >= 1 and k >= 0"),
        ("binomial(n,k) = binomial(n,n-k)", "0 <= k <= n"),
        ("(-1)^n*(-1)^n = 1", "n >= 0"),
        ("D_t[exp(n*t)*(1-t)^(-a)] = (n + a/(1-t))*exp(n*t)/(1-t)^a", "n >= 0"),
        ("0^n = delta(n,0)", "n >= 0"),
    ],
)
def test_closed_forms_that_are_proved(text, where):
    assert closed_form_proves(text, where)


@pytest.mark.parametrize(
    ("text", "where"),
    [
        ("(n-20)/(n-20) = 1", "n >= 0"),
        ("(n-20)^(-1)*(n-20) = 1", "n >= 0"),
        ("(20-n)! = (20-n)*(19-n)!", "n >= 0"),
        ("binomial(n,20) = 0", "n >= 0"),
        ("binomial(20-n,k) = binomial(20-n,20-n-k)", "n >= 0 and k >= 0"),
        ("delta(n,20) = 0", "n >= 0"),
        ("(n-20)^m*(n-20)^(-m) = 1", "n >= 0 and m >= 0"),
        ("(exp((n-20)*t) - 1)/(exp((n-20)*t) - 1) = 1", "n >= 0"),
        ("0^(20-n) = 0", "n >= 0"),
        ("delta(k,-20) = 0", "k >= -30"),
        ("n = n", "n < 0 and n > 0"),
        (f"{ZERO_ON_GRID_N} = 0", "n >= 0"),
    ],
)
def test_closed_forms_that_fail_somewhere_are_not_proved(text, where):
    assert not closed_form_proves(text, where)


@pytest.mark.parametrize("number", [55, 75, 99, 123, 145])
def test_no_false_mutant_of_a_proved_link_is_proved(number):
    identity = equation(number)
    link, refuted = identity.links[0], 0
    for edit in mutants(link.right, frozenset("da")):
        mutant = identity.corrected.with_link(link.left, edit.whole)
        if sweep(mutant, QUICK).outcomes[0].status in ("false", "undefined"):
            refuted += 1
            used = prove_link(mutant.links[0], mutant.settings[0], corpus.foundations(identity))
            assert used is None, mutant.text
    assert refuted >= 5
