"""A place in a formula's tokens, and the errors that point at it."""

from collections.abc import Callable, Iterable
from typing import NoReturn

from identities.algebra import limits
from identities.errors import NotationError
from identities.formula import tree as t
from identities.formula.tokens import Token, tokenize

EQUALS = ("=", ":=", "=:")
COMPARISONS = ("<=", "<", ">=", ">", "=", "!=")
CLOSING = {"(": ")", "[": "]", "{": "}"}
INFINITY = ("oo", "inf", "infinity", "Infinity")
RANGE_WORDS = ("for", "For", "if", "If", "when", "where", "with")
DECLARED = ("real", "formal", "integer")
KINDS = (*DECLARED, "even", "odd")
KEYWORDS = ("and", *RANGE_WORDS, *KINDS)


class Cursor:
    """While `comparing`, `n!=1` is an inequality; otherwise it equates a factorial.

    `defined` shows which letters hide behind a name, as x does with `A = 1/(1-x)`.
    """

    def __init__(
        self, text: str, comparing: bool = False, defined: Iterable[t.Definition] = ()
    ) -> None:
        self.text, self.comparing, self.defined = text, comparing, tuple(defined)
        self.tokens = tokenize(text)
        self.position = self.nesting = 0

    @property
    def next(self) -> Token:
        return self.tokens[self.position]

    def peek(self, ahead: int) -> Token:
        return self.tokens[min(self.position + ahead, len(self.tokens) - 1)]

    def advance(self) -> Token:
        self.position += 1
        return self.tokens[self.position - 1]

    def take(self, text: str) -> bool:
        found = self.next.text == text
        self.position += found
        return found

    def fail(self, reason: str, at: Token | None = None) -> NoReturn:
        raise NotationError(reason, self.text, (at or self.next).column)

    def expected(self, what: str) -> NoReturn:
        found = "the end" if self.next.kind == "end" else f"'{self.next.text[:20]}'"
        self.fail(f"expected {what}, found {found}")

    def expect(self, text: str) -> None:
        if not self.take(text):
            self.expected(f"'{text}'")

    def finish(self) -> None:
        if self.next.kind != "end":
            self.fail(f"unexpected '{self.next.text[:20]}'")

    def nested(self, parse: Callable[[], t.Node]) -> t.Node:
        self.nesting += 1
        limits.require(self.nesting, limits.MAX_NESTING, "nesting")
        node = parse()
        self.nesting -= 1
        return node

    def letter(self) -> str:
        if self.next.kind != "name" or len(self.next.text) > 1:
            self.expected("a letter")
        return self.advance().text

    def level(self) -> list[str]:
        """The words up to the bracket that closes, without what is in further brackets."""
        found: list[str] = []
        depth = 0
        for token in self.tokens[self.position :]:
            depth -= token.text in CLOSING.values()
            if depth < 0:
                break
            if not depth and (token.text, *found[-1:]) == ("_", "|"):
                found[-1] = "|_"
            elif not depth:
                found.append(token.text)
            depth += token.text in CLOSING
        return found

    def is_kind(self, ahead: int = 0) -> bool:
        word = self.peek(ahead).text
        return word in KINDS or (word == "prime" and self.peek(ahead + 1).text != "(")

    def relation(self, allowed: tuple[str, ...]) -> str:
        if self.at_unequal():
            self.position += 2
            return "!="
        divides = self.next.text == "|" and self.comparing
        return self.advance().text if self.next.text in allowed or divides else ""

    def at_unequal(self) -> bool:
        after = self.peek(1)
        if self.next.text != "!" or after.text != "=" or after.spaced:
            return False
        if not self.comparing and self.next.spaced:
            self.fail("only equations can be checked; for a factorial, write n! = ...")
        return self.comparing
