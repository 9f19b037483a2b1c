"""A display read with the local names of a corpus entry, and held against that entry's forms."""

from collections.abc import Hashable
from dataclasses import replace
from functools import cache

from identities.checking.identity import Identity
from identities.checking.statement import Statement
from identities.formula import tree as t
from identities.formula.parser import parse_definition
from identities.source.mathematics.clauses import CONTINUED, Reading, read
from identities.source.mathematics.cursor import Dialect
from identities.source.mathematics.shape import chains_shape, shape
from identities.source.tex.symbols import Symbol


@cache
def _definitions(identity: Identity) -> tuple[t.Definition, ...]:
    return tuple(map(parse_definition, (*identity.let, *identity.cases[0].let)))


def read_as(symbols: list[Symbol], identity: Identity, second_limits: bool = False) -> Reading:
    return read(symbols, replace(dialect_of(identity), second_limits=second_limits))


def dialect_of(identity: Identity) -> Dialect:
    """An unpaired bracket is read past only in an equation for which the corpus records a slip."""
    local = {each.name for each in _definitions(identity) if each.parameters}
    return Dialect(paper=True, local=local, lenient=bool(identity.slips))


@cache
def _own_shape(identity: Identity, corrected: bool) -> tuple[tuple[Hashable, ...], ...]:
    statement: Statement = identity.corrected if corrected else identity.printed
    chains = chains_shape(statement.chains)
    return ((shape(CONTINUED), *chains[0][1:]), *chains[1:]) if identity.previous else chains


def same_formula(reading: Reading, identity: Identity, corrected: bool) -> bool:
    """Whether the display says what the entry's printed or corrected form says, range aside."""
    known = {(each.name, shape(each.body)) for each in _definitions(identity) if each.body}
    return chains_shape(reading.chains) == _own_shape(identity, corrected) and all(
        each.body and (each.name, shape(each.body)) in known for each in reading.definitions
    )
