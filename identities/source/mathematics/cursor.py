"""A position among a display's symbols."""

from collections.abc import Iterator
from typing import NoReturn

from identities.source.tex.symbols import Symbol, Unreadable

CLOSING = {"(": ")", "[": "]", "\\{": "\\}", "{": "}", "\\lfloor": "\\rfloor"}


class Cursor:
    def __init__(self, symbols: list[Symbol]) -> None:
        """There must be a symbol. After the last comes one whose text is empty."""
        self.symbols = [*symbols, Symbol("", symbols[-1].place)]
        self.position = 0

    def peek(self, ahead: int = 0) -> Symbol:
        return self.symbols[min(self.position + ahead, len(self.symbols) - 1)]

    @property
    def next(self) -> str:
        return self.peek().text

    def advance(self) -> Symbol:
        self.position += 1
        return self.peek(-1)

    def at(self, *texts: str, ahead: int = 0) -> bool:
        return all(self.peek(index).text == text for index, text in enumerate(texts, ahead))

    def take(self, *texts: str) -> bool:
        found = self.at(*texts)
        self.position += len(texts) * found
        return found

    def expect(self, *texts: str) -> None:
        for text in texts:
            if not self.take(text):
                self.expected(f"'{text}'")

    def letter(self) -> str:
        if not is_letter(self.next):
            self.expected("a letter")
        return self.advance().text

    def inside(self, ahead: int = 0) -> Iterator[str]:
        """What the bracket that opens there holds, outside any further brackets."""
        depth = 0
        for index in range(self.position + ahead + 1, len(self.symbols)):
            text = self.symbols[index].text
            depth += (text in CLOSING) - (text in CLOSING.values())
            if depth < 0:
                return
            if not depth:
                yield text

    def fail(self, reason: str) -> NoReturn:
        raise Unreadable(self.peek().place, reason)

    def expected(self, what: str) -> NoReturn:
        if self.next[1:].isalpha() and self.next[0] == "\\":
            self.fail(f"{self.next[:40]} is not understood here")
        found = f"'{self.next[:40]}'" if self.next else "the end"
        self.fail(f"expected {what}, found {found}")


def is_letter(text: str) -> bool:
    return len(text) == 1 and text.isascii() and text.isalpha()


def is_digit(text: str) -> bool:
    return len(text) == 1 and text in "0123456789"
