import pytest

from identities.errors import InputError
from identities.files import DAMAGE, decode, read_text, write_atomically

TEXT = "Erdős: n ≥ 0\na(n) = 2·n\n"
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


@pytest.mark.parametrize("guess", [True, False])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("encoding", ENCODINGS)
def test_every_way_of_saving_gives_the_same_text(encoding, ending, guess):
    assert decode(TEXT.replace("\n", ending).encode(encoding), "f", guess) == TEXT


def test_a_code_page_is_guessed_only_on_request_and_only_where_utf_8_fails():
    data = "ő ".encode() + "\u201cé\u201d".encode("cp1252") + b" \x81"
    assert decode(data, "f") == "ő \u201cé\u201d \x81"
    assert decode(data, "f", guess=False) == "ő " + DAMAGE * 2 + " " + DAMAGE


@pytest.mark.parametrize("data", [b"\x89PNG\r\n\x1a\n\0 and so on", TEXT.encode("utf-16")[:-1]])
def test_what_is_no_text_is_refused_or_marked(data):
    with pytest.raises(InputError, match="f is binary or damaged"):
        decode(data, "f")
    assert DAMAGE in decode(data, "f", guess=False)


def test_the_limit_is_the_callers(tmp_path):
    (tmp_path / "f").write_text("12345")
    assert read_text(tmp_path / "f", 5) == "12345"
    with pytest.raises(InputError, match=r"limit on a file's size \(4 bytes\)"):
        read_text(tmp_path / "f", 4)
    with pytest.raises(InputError, match="cannot read"):
        read_text(tmp_path, 4)


def test_a_failed_write_leaves_nothing_behind(tmp_path):
    with pytest.raises(InputError, match="cannot write"):
        write_atomically(tmp_path / "missing" / "file", "text")
    with pytest.raises(InputError, match="not a regular file"):
        write_atomically(tmp_path, "text")
    assert list(tmp_path.iterdir()) == []
