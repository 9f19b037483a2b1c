"""A user's formula, with its range and definitions, as a statement."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from identities.checking.statement import Statement
from identities.errors import InputError, NotationError
from identities.evaluation.expand import expand
from identities.formula import tree as t
from identities.formula.conventions import Convention
from identities.formula.parser import (
    parse_definition,
    parse_expression,
    parse_line,
    parse_range,
)
from identities.formula.text import chains_text
from identities.formula.tokens import tokenize

T = TypeVar("T")

_OEIS_FRAME = re.compile(
    r"""^\s*%[A-Za-z]\s+A[0-9]{6}\b                                          # %F A000142
      | (?<=[.\s])-\s+_[^_]+_,\s+[A-Z][a-z]{2}\s+[0-9]{1,2}\s+[0-9]{4}\.?\s*$  # - _A. Name_, date
    """,
    re.VERBOSE,
)
_GENERATING_FUNCTION = re.compile(r"\s*(?:(e)\.\s*|o\.\s*)?g\.\s*f\.?\s*[:=]?", re.IGNORECASE)
_ITS_NAME = re.compile(r"\s*[A-Z]\s*\(\s*[a-z]\s*\)\s*=")


class _WithDefinedRange(Statement):
    """A statement whose definitions reach into its range, as `N = 5` does in `n <= N`."""

    @cached_property
    def conditions(self) -> tuple[t.Chain, ...]:
        definitions = tuple(map(parse_definition, self.let))
        return tuple(
            t.Chain(tuple(expand(side, definitions) for side in chain.sides), chain.relations)
            for chain in parse_range(self.where)
        )


@dataclass(frozen=True)
class Reading:
    """The formal variables are x, t and y. A formula in z is run in `stand_in`, which it lacks."""

    statement: Statement
    stand_in: str = ""

    def shown(self, text: str) -> str:
        """Text about the statement, in the user's own letters."""
        if not self.stand_in:
            return text
        return re.sub(rf"(?<![A-Za-z']){self.stand_in}(?![A-Za-z0-9])", "z", text)


def read(
    formula: str,
    where: str = "",
    let: str | Iterable[str] = (),
    conventions: str | Iterable[str] = (),
) -> Reading:
    """Raises InputError for anything that is not in the notation."""
    definitions = (let,) if isinstance(let, str) else tuple(let)
    if not all(isinstance(text, str) for text in (formula, where, *definitions)):
        raise InputError("a formula, its range and its definitions must be strings")
    chosen = conventions_named(conventions)
    stand_in = _stand_in(formula, where, definitions)
    reading = _read(formula, where, definitions, chosen, stand_in)
    ranged = t.free_in(parse_range(reading.statement.where))
    return _read(formula, where, definitions, chosen, "") if ranged & {stand_in, "z"} else reading


def conventions_named(keys: str | Iterable[str]) -> tuple[Convention, ...]:
    known = {convention.key: convention for convention in Convention}
    try:
        return tuple(known[key] for key in ([keys] if isinstance(keys, str) else keys))
    except KeyError as error:
        raise InputError(f"unknown convention {error}; choose {', '.join(known)}") from None


def _read(
    formula: str,
    where: str,
    let: tuple[str, ...],
    conventions: tuple[Convention, ...],
    stand_in: str,
) -> Reading:
    defined: set[tuple[str, int]] = set()
    for text in let:
        definition = _parsed(parse_definition, text, _renamed(text, stand_in))
        if (key := (definition.name, len(definition.parameters))) in defined:
            raise InputError(f"{definition.name} is defined twice")
        defined.add(key)
    heading, body = _unframed(formula)
    body = _renamed(body, stand_in)
    conditions: tuple[t.Chain, ...] = ()
    if heading:
        if ("a", 1) not in defined:
            raise InputError('a "G.f.:" line needs its sequence, as in --let "a(n) = 2^n"')
        chains: tuple[t.Chain, ...] = (
            _generating_function(_parsed(parse_expression, formula, body), bool(heading[1])),
        )
    else:
        chains, conditions = _parsed(parse_line, formula, body)
    where = chains_text(conditions + parse_range(where))
    renamed = tuple(_renamed(text, stand_in) for text in let)
    return Reading(_WithDefinedRange(chains, where, renamed, conventions=conventions), stand_in)


def _parsed(parse: Callable[[str], T], typed: str, prepared: str) -> T:
    """`prepared` has the columns of `typed`, which an error quotes."""
    try:
        return parse(prepared)
    except NotationError as error:
        raise NotationError(error.reason, typed, error.column) from None


def _blanked(found: re.Match[str]) -> str:
    return " " * len(found.group())


def _unframed(formula: str) -> tuple[re.Match[str] | None, str]:
    """A heading such as `E.g.f.:`, and the line with blanks for all that is not its formula."""
    body = _OEIS_FRAME.sub(_blanked, formula)
    heading = _GENERATING_FUNCTION.match(body)
    if heading:
        start = (_ITS_NAME.match(body, heading.end()) or heading).end()
        body = " " * start + body[start:]
    return heading, body


def _generating_function(series: t.Node, exponential: bool) -> t.Chain:
    var, *others = sorted(series.free & t.FORMAL) or ["x"]
    if others:
        raise InputError("ambiguous: write out the sum for a generating function in two variables")
    term = f"a(n)*{var}^n" + "/n!" * exponential
    return t.Chain((parse_expression(f"Sum_{{n>=0}} {term}"), series), ("=",))


def _stand_in(formula: str, where: str, let: tuple[str, ...]) -> str:
    words = {token.text for text in (where, *let) for token in tokenize(text)}
    words |= {token.text for token in _parsed(tokenize, formula, _unframed(formula)[1])}
    if "InverseLaplace" in words:
        words.add("t")
    return next((letter for letter in "tyx" if letter not in words), "") if "z" in words else ""


def _renamed(text: str, stand_in: str) -> str:
    """With `stand_in` for the letter z, though not for a function or sequence of that name."""
    if not stand_in:
        return text
    tokens, letters = tokenize(text), list(text)
    for place, token in enumerate(tokens):
        subscript = place > 0 and tokens[place - 1].text == "_"
        if token.text == "z" and (subscript or tokens[place + 1].text not in ("(", "_")):
            letters[token.column - 1] = stand_in
    return "".join(letters)
