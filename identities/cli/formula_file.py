"""A file of formulas, one to a line, however an editor saved it."""

import re
from dataclasses import dataclass, replace
from pathlib import Path

from identities.algebra import limits
from identities.errors import InputError
from identities.files import MAX_BYTES, marked_encoding, read_start

_COMMENT = re.compile(r"(#|//).*")
_DEFINITION = re.compile(r"\s*let\s", re.IGNORECASE)
_CONTINUATION = re.compile(r"\s*(:?=|and\s)")


@dataclass(frozen=True)
class Line:
    """`text` keeps the line's columns. A definition serves the lines below it."""

    number: int
    text: str
    is_definition: bool


def read_lines(path: Path) -> list[Line]:
    """The lines that are not blank or comments. `-` is standard input."""
    data = read_start(path, dash_is_stdin=True)
    limits.require(len(data), MAX_BYTES, "the size of a file, in bytes")
    lines: list[Line] = []
    for number, raw in enumerate(re.split("\r*\n|\r", _decoded(data).rstrip("\x1a")), 1):
        text = _COMMENT.sub("", raw).replace("\ufeff", "").rstrip()
        if "\ufffd" in text or "\0" in text:
            raise InputError(f"{path}, line {number}: this is not UTF-8 or UTF-16; save it as one")
        if lines and _CONTINUATION.match(text):
            lines[-1] = replace(lines[-1], text=f"{lines[-1].text} {text.strip()}")
        elif let := _DEFINITION.match(text):
            lines.append(Line(number, " " * let.end() + text[let.end() :], True))
        elif text.strip(" \t\u200b"):
            lines.append(Line(number, text, False))
    if all(line.is_definition for line in lines):
        raise InputError(f"{path} holds no formula")
    return lines


def _decoded(data: bytes) -> str:
    """No code page is guessed. What does not decode matters only outside a comment."""
    encoding = marked_encoding(data) or "utf-8"
    if encoding == "utf-8" and data.count(0) > len(data) // 4:
        encoding = "utf-16-be" if data[::2].count(0) > data[1::2].count(0) else "utf-16-le"
    return data.decode(encoding, errors="replace")
