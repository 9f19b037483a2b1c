"""A file's bytes as text, whatever editor saved it."""

from pathlib import Path

from identities.errors import InputError
from identities.files import MAX_BYTES, marked_encoding, read_start

_OTHER_FORMATS = (
    (0, b"%PDF", "a PDF; give the paper's LaTeX source"),
    (0, b"%!PS", "PostScript; give the paper's LaTeX source"),
    (0, b"{\\rtf", "rich text; save it as plain text"),
    (0, b"\x1f\x8b", "compressed with gzip; unpack it and give the .tex file"),
    (0, b"PK\x03\x04", "a zip archive; unpack it and give the .tex file"),
    (257, b"ustar", "a tar archive; unpack it and give the .tex file"),
)


def read_text(path: Path) -> str:
    """The text, with every line ending as a line feed."""
    data = read_start(path)
    for offset, signature, what in _OTHER_FORMATS:
        if data.startswith(signature, offset):
            raise InputError(f"{path} is {what}")
    if len(data) > MAX_BYTES:
        raise InputError(f"{path} is over the limit on a file's size ({MAX_BYTES:,} bytes)")
    try:
        text = _decode(data)
    except UnicodeDecodeError:
        text = "\0"
    if "\0" in text:
        raise InputError(f"{path} is binary or damaged, not LaTeX text")
    return text.replace("\ufeff", "").replace("\r\n", "\n").replace("\r", "\n")


def _decode(data: bytes) -> str:
    if marked := marked_encoding(data):
        return data.decode(marked)
    # LaTeX is nearly all ASCII, so unmarked UTF-16 has a zero in every other byte.
    for start, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if 4 * data[start::2].count(0) > len(data):
            return data.decode(encoding)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("latin-1")
