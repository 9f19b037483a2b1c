"""`identities table`."""

import csv
import io
from fractions import Fraction

import pytest

import identities
from identities.families.table import FAMILIES

SEQUENCES = {
    "B": lambda n, x: identities.B(3, 2, n, x),
    "fallfac": lambda n, x: identities.fallfac(3, 2, x, n),
    "risefac": lambda n, x: identities.risefac(3, 2, x, n),
}


@pytest.mark.parametrize("family", FAMILIES)
def test_every_format_has_the_library_s_numbers(cli, family):
    x = ("--x", "-1/2") * (family in SEQUENCES)

    def table(form, *more):
        return cli("table", family, "--d", 3, "--a", 2, "--rows", 8, *x, "--format", form, *more)

    if family in SEQUENCES:
        rows = [[SEQUENCES[family](n, Fraction(-1, 2))] for n in range(8)]
    else:
        entry = getattr(identities, family)
        widths = [10] * 8 if family == "PS" else range(1, 9)
        rows = [[entry(3, 2, n, m) for m in range(width)] for n, width in enumerate(widths)]
    words = [list(map(str, row)) for row in rows]
    assert table("json").json["rows"] == words
    assert [line.split()[1:] for line in table("text").out.splitlines()[2:]] == words
    records = list(csv.DictReader(io.StringIO(table("csv").out)))
    assert [words[int(r["n"])][int(r.get("m", 0))] for r in records] == [
        r["value"] for r in records
    ]
    assert len(records) == sum(map(len, rows))
    latex = table("latex").out.replace(r"\frac{", "").replace("}{", "/").replace("}", "")
    assert [line[:-3].split(" & ")[1:] for line in latex.splitlines()[4:-2]] == words
    if family != "PS":
        tops = (value.numerator for row in rows for value in row)
        lines = table("bfile", "--part", "numerators").out.splitlines()
        assert lines == [f"{index} {top}" for index, top in enumerate(tops)]


def test_a_b_file_is_the_oeis_entry(cli):
    ran = cli("table", "s2", "--d", 3, "--a", 2, "--rows", 3, "--format", "bfile")
    assert ran.out == "0 1\n1 2\n2 3\n3 4\n4 21\n5 9\n"  # A225466
    ran = cli("table", "B", "--rows", 5, "--format", "bfile", "--part", "denominators")
    assert ran.out == "0 1\n1 2\n2 6\n3 1\n4 30\n"  # A027642


def test_the_array_of_power_sums(cli):
    def terms(*arguments):
        return cli("table", "PS", "--a", 1, "--format", "bfile", *arguments).out.split()[1::2]

    assert terms("--rows", 3) == ["1", "2", "1", "3", "3", "1"]
    assert terms("--row", 2, "--columns", 4) == ["1", "5", "14", "30"]


@pytest.mark.parametrize("form", ["text", "csv", "json", "latex", "bfile"])
def test_no_limit_on_digits(cli, form):
    ran = cli("table", "S2", "--d", 10**100, "--row", 60, "--format", form)
    assert "1" + "0" * 6000 in ran.out


def test_output_to_a_file(cli, tmp_path):
    ran = cli("table", "L", "--json", "-o", tmp_path / "lah.json")
    assert (ran.status, ran.out) == (0, "")
    assert (tmp_path / "lah.json").read_text() == cli("table", "L", "--format", "json").out


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (("S2hut",), "did you mean S2hat"),
        (("\\input{x}", "--format", "latex"), "unknown family"),
        (("S2", "--d", 0), "d must be at least 1"),
        (("S2", "--a", 1.5), "--a"),
        (("S2", "--rows", 0), "--rows must be at least 1"),
        (("S2", "--row", -1), "--row must be at least 0"),
        (("S2", "--rows", 3, "--row", 1), "either"),
        (("S2", "--rows", 10**30), "limit on an index"),
        (("S2", "--rows", 2000), "limit on the digits of a table"),
        (("S2", "--d", 10**4000, "--row", 100), "limit on the bits of a number"),
        (("PS", "--columns", 10**12), "limit on the columns"),
        (("S2", "--columns", 3), "PS alone"),
        (("S2", "--x", 3), "--x is for"),
        (("B", "--x", "0.5"), "fraction such as 1/2"),
        (("B", "--x", "1/0"), "fraction such as 1/2"),
        (("B", "--format", "bfile"), "--part numerators"),
        (("B", "--part", "half"), "unknown part"),
        (("B", "--format", "xml"), "unknown format"),
        (("B", "--format", "csv", "--json"), "either"),
    ],
)
def test_bad_input_gets_one_line(cli, arguments, reason):
    ran = cli("table", *arguments)
    assert (ran.status, ran.out, ran.err.count("\n")) == (2, "", 1)
    assert reason in ran.err
