"""The claims of a passage: each link of its equations, and each of its generating functions."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial

from identities.errors import InputError, NotComputable
from identities.formula import tree as t
from identities.formula.definitions import constant
from identities.formula.parser import parse_expression
from identities.formula.relations import brackets_of
from identities.formula.text import chains_text
from identities.oeis import generating
from identities.oeis.draft import VARIABLES, Choice, Claim, Draft, Option, Role
from identities.oeis.equations import Parsed, parsed_equations, take_definitions
from identities.oeis.initial import with_initial_values
from identities.oeis.scope import Definitions, Key, Scope, key_of, keys_in
from identities.oeis.sentences import Heading, Passage

Makers = Iterator[Callable[[], Claim]]  # apart, so that one that fails leaves the others


def claims_of(passage: Passage, scope: Scope) -> tuple[list[Claim], dict[Key, Definitions]]:
    """With the passage's definitions. What cannot be read is noted in the passage."""
    equations = parsed_equations(passage)
    if any(_may_redefine(each, scope) for each in equations):
        passage.doubt = passage.doubt or "the line may give the entry's letter another meaning"
    local = take_definitions(equations, scope)
    claims: list[Claim] = []
    for equation in equations:
        builder, heading = _Builder(equation, scope, local), equation.source.heading
        for make in builder.series(heading) if heading else builder.links(equation):
            try:
                claims.append(make())
            except InputError as error:
                passage.unread.setdefault(equation.source.line, str(error))
    claims = with_initial_values(claims, scope)
    return [replace(claim, doubt=passage.doubt or claim.doubt) for claim in claims], local


def _may_redefine(equation: Parsed, scope: Scope) -> bool:
    """As `Let a(n) = A000045(n)` does."""
    head, introduced = equation.sides[0], equation.source.defining and not equation.conditions
    general = len(head.free) == scope.table.dimension and constant(equation.sides[-1]) is None
    return introduced and general and scope.is_own(equation.head)


def _is_wide(condition: t.Chain) -> bool:
    """Whether it gives a lower bound or a parity, and does not pick out a few terms."""
    tests = brackets_of([condition])
    pinned = any(test.relation == "=" and isinstance(test.left, t.Name) for test in tests)
    greater = (test.right if "<" in test.relation else test.left for test in tests)
    return not pinned and all(side.free for side in greater)


def _doubted(claim: Claim, doubt: str, applies: object = True) -> Claim:
    return replace(claim, doubt=claim.doubt or doubt) if applies else claim


def _choosing(claim: Claim, choice: Choice) -> Claim:
    return replace(claim, choices=(*claim.choices, choice))


class _Builder:
    def __init__(self, equation: Parsed, scope: Scope, local: Mapping[Key, Definitions]) -> None:
        self.equation, self.scope, self.local = equation, scope, local

    def claim(self, text: str, left: t.Node, right: t.Node, named: Key | None = None) -> Claim:
        """`named` is a name for the entry's generating function."""
        equation, source = self.equation, self.equation.source
        nodes = [left, right, *t.sides_of(equation.conditions)]
        definitions, choices, doubt = self.scope.resolved(nodes, self.local, named)
        draft = Draft(left, right, self.scope.table, equation.conditions, definitions=definitions)
        ranged = t.free_in(equation.conditions)
        if borrowed := tuple(c for c in equation.perhaps if not t.free_in([c]) <= ranged):
            within = partial(replace, conditions=equation.conditions + borrowed)
            role = Role.LENIENT if all(map(_is_wide, borrowed)) else Role.EXCUSE
            choices.append((Option(), Option(within, f"for {chains_text(borrowed)}", role)))
        if most := generating.trusted_terms(definitions):
            doubt = doubt or "a series that is defined by itself may have another solution"
            draft = replace(draft, most=most)
        claim = Claim(source.line, text, draft, tuple(choices), doubt, otherwise=source.otherwise)
        return _doubted(claim, "it stands in a remark", source.aside)

    def links(self, equation: Parsed) -> Makers:
        """Each side is compared with the entry's term, or with the value in `a(0) = a(1) = 1`."""
        sides = list(zip(equation.sides, equation.texts, strict=True))
        if constant(equation.sides[-1]) is not None:
            yield from (partial(self.link, side, sides[-1]) for side in sides[:-1])
            return
        own = (place for place, (side, _) in enumerate(sides) if self.scope.is_own(key_of(side)))
        anchor = sides.pop(next(own, 0))
        yield from (partial(self.link, anchor, side) for side in sides)

    def link(self, left: tuple[t.Node, str], right: tuple[t.Node, str]) -> Claim:
        if self.equation.degrees.keys() & {left[1], right[1]}:
            raise NotComputable("it has dots")
        claim = self.claim(f"{left[1]} = {right[1]}", left[0], right[0])
        numerical = not keys_in([left[0], right[0]])
        claim = _choosing(claim, generating.series_forms(claim.likeliest))
        return _doubted(claim, "it is a numerical example", numerical)

    def is_name(self, node: t.Node) -> bool:
        """Whether it is `A(x)`, `G(t,z)` or `G`, and has no other meaning."""
        key = key_of(node)
        plain = all(isinstance(each, t.Name) and each.name in VARIABLES for each in node.children)
        return key not in (None, ("x", 0), *self.local) and plain and len((key or [""])[0]) <= 2

    def names_in(self, heading: Heading) -> list[t.Node]:
        found = []
        for text in heading.names:
            with suppress(InputError):
                found.append(parse_expression(text))
        return list(filter(self.is_name, found))

    def series(self, heading: Heading) -> Makers:
        equation = self.equation
        pairs = list(zip(equation.sides, equation.texts, strict=True))
        names = list(filter(self.is_name, equation.sides))
        formulas = [pair for pair in pairs if pair[0] not in names]
        used = keys_in(side for side, _ in formulas)
        if heading.satisfies or any(key_of(name) in used for name in names):
            yield from (partial(self.functional, heading, pairs[0], pair) for pair in pairs[1:])
        elif formulas[1:] and any(map(self.scope.is_own, used)):  # the line has its own sum
            sides, texts = [side for side, _ in formulas], [text for _, text in formulas]
            yield from self.links(replace(equation, sides=sides, texts=texts))
        else:
            yield from (
                partial(self.coefficients, heading, *pair) for pair in formulas or pairs[:1]
            )

    def coefficients(self, heading: Heading, series: t.Node, text: str) -> Claim:
        draft = self.claim(text, series, series).likeliest
        forms = generating.coefficient_forms(heading, draft)
        term = forms[0](draft).left
        claim = _choosing(self.claim(f"{heading.title}: {text}", term, series), forms)
        own = self.scope.is_own(key_of(term))
        explained = own and (self.scope.table.dimension == 2 or self.names_in(heading))
        written, read = self.equation.source.sides, self.equation.sides
        sums = written[1:] and any(isinstance(side, t.Sum) for side in read)
        redefined = any(":=" in name or "=" in name for name in heading.names)
        if (degree := self.equation.degrees.get(text)) is not None:
            limit = t.Chain((term.children[0], t.Number(degree)), ("<=",))
            claim = replace(claim, draft=replace(claim.draft, limits=(limit,)), special=True)
        for doubt, applies in {
            "it may be another generating function": heading.names and not explained,
            "the line's own sum may define another series": sums,
            "the side that is not read may say what the series is": written[len(read) :],
            "the line has its own row polynomials": redefined and "-" in "".join(heading.names),
            "the numbering of the diagonals is a guess": "diagonal" in heading.words,
            "it has dots": degree is not None,
        }.items():
            claim = _doubted(claim, doubt, applies)
        return claim

    def functional(
        self, heading: Heading, left: tuple[t.Node, str], right: tuple[t.Node, str]
    ) -> Claim:
        """An equation for the generating function, under the name that the line gives it."""
        parts = [part for side, _ in (left, right) for part in side.walk() if self.is_name(part)]
        declared = self.names_in(heading)
        letters = {key[0] for key in keys_in(declared)} - {"x", "t", "z"}
        known = [part for part in parts if keys_in([part])[0][0] in letters]
        if not (found := known or [part for part in parts if keys_in([part])[0][0].isupper()]):
            raise NotComputable("it is not clear which function is the generating function")
        name = found[0]
        claim = self.claim(f"{left[1]} = {right[1]}", left[0], right[0], key_of(name))
        variables = (left[0].free | right[0].free) & VARIABLES - {keys_in([name])[0][0]}
        table = self.scope.table
        claim = _choosing(claim, generating.meanings_of(name, heading.kind, table, variables))
        strange = len(heading.names) > len(declared) or table.offset < 0 or table.dimension == 2
        unusual = not known and keys_in([name])[0][0] not in "AFG"
        return _doubted(claim, "it may be another generating function", strange or unusual)
