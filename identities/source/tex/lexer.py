"""Text cut into tokens as TeX cuts it, without comments and verbatim material."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from identities.errors import InputError

_TOKEN = re.compile(
    r"""(?P<unseen>%[^\n]*\n?[ \t]*
          | \\begin\{(?P<env>verbatim\*?|comment|lstlisting)\}.*?(?:\\end\{(?P=env)\}|\Z)
          | \\verb\*?(?P<fence>[^A-Za-z\s*])[^\n]*?(?P=fence)
          | \\(?:url|href)\{[^{}\n]*\})
      | (?P<word>\\[A-Za-z@]+)[ \t]*\n?[ \t]*
      | (?P<blank>\\\s)
      | (?P<space>\s+)
      | \\?.""",
    re.VERBOSE | re.DOTALL,
)


class Place(NamedTuple):
    line: int
    file: str = ""  # only for a file that the main one inputs

    def __str__(self) -> str:
        return f"line {self.line}" + (f" of {self.file}" if self.file else "")


class Token(NamedTuple):
    """A character, a space, or a command with its backslash."""

    text: str
    place: Place


def tokenize(text: str, file: str = "") -> list[Token]:
    """The tokens up to the end of the document. Raises InputError if its braces do not pair."""
    tokens: list[Token] = []
    opened: list[Place] = []
    place = Place(1, file)
    for match in _TOKEN.finditer(text):
        found = match.group()
        word = match["word"] or ("\\ " if match["blank"] else " " if match["space"] else found)
        if word == "\\end" and not opened and text.startswith("{document}", match.end()):
            break
        if word == "{":
            opened.append(place)
        elif word == "}":
            if not opened:
                raise InputError(f"{place}: this closing brace has no opening one")
            opened.pop()
        if not match["unseen"]:
            tokens.append(Token(word, place))
        if "\n" in found:
            place = Place(place.line + found.count("\n"), file)
    if opened:
        raise InputError(f"{opened[-1]}: unclosed brace")
    return tokens


def spelled(tokens: Iterable[Token]) -> str:
    return "".join(token.text for token in tokens).strip()


class Stream:
    """Tokens to be read from the front, and to be put back there."""

    def __init__(self, tokens: list[Token]) -> None:
        self._reversed = tokens[::-1]
        self.place = tokens[0].place if tokens else Place(1)

    def __len__(self) -> int:
        return len(self._reversed)

    @property
    def next(self) -> str:
        return self._reversed[-1].text if self._reversed else ""

    def ahead(self, count: int) -> str:
        return "".join(token.text for token in self._reversed[: -count - 1 : -1])

    def pop(self) -> Token:
        if not self._reversed:
            raise InputError(f"{self.place}: the text ends in the middle of a command")
        token = self._reversed.pop()
        self.place = token.place
        return token

    def push(self, tokens: list[Token]) -> None:
        self._reversed += reversed(tokens)

    def skip_spaces(self) -> None:
        while self.next == " ":
            self.pop()

    def take(self, text: str) -> bool:
        self.skip_spaces()
        return self.next == text and bool(self.pop())

    def until(self, closing: str) -> list[Token]:
        """The tokens before the next `closing` outside braces, which is dropped."""
        tokens: list[Token] = []
        depth, start = 0, self.place
        while depth or self.next != closing:
            if not self or depth < 0:
                raise InputError(f"{start}: an argument lacks its closing {closing}")
            tokens.append(self.pop())
            depth += (tokens[-1].text == "{") - (tokens[-1].text == "}")
        self.pop()
        return tokens

    def argument(self) -> list[Token]:
        """A braced group without its braces, or else one token."""
        if self.take("{"):
            return self.until("}")
        if self.next in ("}", ""):
            raise InputError(f"{self.place}: a command lacks its argument")
        return [self.pop()]

    def option(self) -> list[Token] | None:
        return self.until("]") if self.take("[") else None
