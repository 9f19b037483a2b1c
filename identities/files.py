"""Reading users' files within a limit, and writing files so that nobody sees half of one."""

import codecs
import os
import re
import sys
from pathlib import Path

from identities.errors import InputError, LimitExceeded

DAMAGE = "\ufffd"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# From the stand-in for a byte that is not UTF-8 to its character in Windows-1252, or Latin-1.
_WESTERN = {0xDC00 + b: bytes([b]).decode("cp1252", "ignore") or chr(b) for b in range(128, 256)}


def read_text(path: Path, limit: int, dash_is_stdin: bool = False) -> str:
    return decode(read_bytes(path, limit, dash_is_stdin), path)


def read_bytes(path: Path, limit: int, dash_is_stdin: bool = False) -> bytes:
    """Raises InputError for a file that cannot be read or has more than `limit` bytes."""
    try:
        if not (dash_is_stdin and str(path) == "-"):
            with path.open("rb") as file:
                return within(file.read(limit + 1), path, limit)
        if sys.stdin is None:
            raise InputError("cannot read standard input: it is closed")
        return within(sys.stdin.buffer.read(limit + 1), "standard input", limit)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None


def within(data: bytes, name: Path | str, limit: int) -> bytes:
    if len(data) > limit:
        raise LimitExceeded(f"{name} is over the limit on a file's size ({limit:,} bytes)")
    return data


def decode(data: bytes, name: Path | str, guess: bool = True) -> str:
    """The text, however an editor saved it, with a line feed at every line's end.

    A byte that is not UTF-8 is taken for Windows-1252, and what is no text raises InputError.
    Without `guess`, both become DAMAGE, for the caller to refuse where it matters.
    """
    encoding = _encoding(data)
    if not guess:
        text = data.decode(encoding, "replace").replace("\0", DAMAGE)
    else:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            western = encoding == "utf-8"
            text = data.decode(encoding, "surrogateescape").translate(_WESTERN) if western else "\0"
        if "\0" in text:
            raise InputError(f"{name} is binary or damaged, not text")
    text = text.replace("\ufeff", "").rstrip("\x1a")
    # A Windows file that was converted once too often ends its lines with \r\r\n.
    return re.sub(r"(?<!\r)\r+\n", "\n", text).replace("\r", "\n")


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Formulas are nearly all ASCII, so unmarked UTF-16 has a zero in every other byte.
    if data.count(0) > len(data) // 4:
        return "utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le"
    return "utf-8"


def write_atomically(path: Path, content: str | bytes) -> None:
    """Raises InputError, and leaves the old file as it was, if the write fails."""
    data = content.encode("utf-8") if isinstance(content, str) else content
    target = path.resolve()
    draft = target.parent / f".{target.name}.{os.getpid()}.tmp"
    try:
        if target.exists() and not target.is_file():
            raise InputError(f"cannot write {path}: it is not a regular file")
        try:
            draft.write_bytes(data)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"cannot write {path}: {error.strerror}") from None
