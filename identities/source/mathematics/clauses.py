"""A whole display: its chains of equalities, and the clauses that trail them."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from identities.algebra import limits
from identities.errors import LimitExceeded
from identities.formula import tree as t
from identities.source.mathematics.cursor import is_letter
from identities.source.mathematics.names import Names
from identities.source.revision.shape import chains_shape, shape
from identities.source.tex.symbols import COMPARISONS, EQUALS, RELATIONS, WIDE, Symbol

CONTINUED = t.Name("the side before")  # the first side of a display that starts with "="

_SUPPOSING = ("for", "if", "when")


@dataclass(frozen=True)
class Reading:
    """What a display says.

    `conditions` are its range, `definitions` its "with y = ...", and `premises` its "for h(0) = 1".
    `notes` name each typographic slip that was read past.
    """

    chains: tuple[t.Chain, ...]
    conditions: tuple[t.Chain, ...]
    definitions: tuple[t.Definition, ...]
    premises: tuple[t.Chain, ...]
    notes: tuple[str, ...]

    @property
    def continues(self) -> bool:
        return self.chains[0].sides[0] == CONTINUED


def read(
    symbols: list[Symbol],
    local: Collection[str] = (),
    lenient: bool = False,
    second_limits: bool = False,
) -> Reading:
    """Raises Unreadable. With `lenient`, a bracket that is missing or surplus is read past."""
    parser = _Clauses(symbols, local, lenient, second_limits)
    reading = parser.reading()
    if not reading.chains:
        parser.fail("it states no equality")
    return reading


def read_range(symbols: list[Symbol]) -> tuple[t.Chain, ...]:
    """The conditions among the symbols. Raises Unreadable."""
    return _Clauses(symbols, (), False, False).reading().conditions


class _Clauses(Names):
    def __init__(
        self, symbols: list[Symbol], local: Collection[str], lenient: bool, second_limits: bool
    ) -> None:
        super().__init__(symbols, local, lenient, second_limits)
        self.chains: list[t.Chain] = []
        self.conditions: list[t.Chain] = []
        self.definitions: list[t.Definition] = []
        self.premises: list[t.Chain] = []
        self.range_closed = False

    def reading(self) -> Reading:
        try:
            self.clauses("")
            chains = [self.with_progressions(chain) for chain in self.chains]
        except LimitExceeded as error:
            self.fail(str(error))
        except RecursionError:
            self.fail("over the limit on nesting")
        definitions = [each for each in self.definitions if each.name[:-1] not in self.listed]
        for each in definitions:
            if each.name not in t.free_in(chains):
                self.fail(f"it defines {each.name}, which it does not use")
        return Reading(
            tuple(_without_repeats(chains) if self.composed else chains),
            tuple(self.conditions),
            tuple(definitions),
            tuple(self.premises),
            tuple(dict.fromkeys(self.notes)),
        )

    def clauses(self, closing: str) -> None:
        word, parted = "", True
        while self.next != closing:
            if self.peek().font == "word" or self.next in (",", ";", "."):
                symbol, parted = self.advance(), True
                if symbol.font == "word" and symbol.text != "all":
                    word = symbol.text
            elif self.at_aside():
                self.aside()
            elif parted or self.peek().gap >= WIDE:
                self.clause(word)
                word, parted = "", False
            else:
                self.expected("a relation or a comma")

    def aside(self) -> None:
        self.expect("(")
        self.clauses(")")
        self.expect(")")

    def side(self) -> t.Node:
        node = self.expression()
        limits.require(node.depth(), limits.MAX_DEPTH, "operations in a row")
        if self.lenient and self.take(")"):
            self.note("a closing bracket is surplus; read without it")
        while self.at_aside():
            self.aside()
        return node

    def clause(self, word: str) -> None:
        names = []
        while is_letter(self.next) and self.at(",", ahead=1):
            names.append(t.Name(self.letter()))
            self.advance()
        sides = [CONTINUED if self.next in EQUALS and not self.chains else self.side()]
        relations: list[str] = []
        while self.next in (*EQUALS, *COMPARISONS):
            relations.append(self.advance().text)
            if {relations[-1], self.next} == {"=", "=:"}:
                relations[-1] = "=:"
                self.advance()
                self.note("a relation is printed twice; read as one")
            sides.append(self.side())
        chain = t.Chain(tuple(sides), tuple(relations))
        if not relations and self.next != "\\in":
            self.expected("a relation")
        first = sides[0]
        fixes_index = (
            isinstance(first, t.Name) and first.name not in t.FORMAL and relations == ["="]
        )
        if (
            self.next == "\\in"
            or set(relations) & set(COMPARISONS)
            or (self.chains and fixes_index)
        ):
            self.condition(names, chain)
        elif names:
            self.fail("a list of letters stands before an equation")
        else:
            self.equality(word, chain)

    def equality(self, word: str, chain: t.Chain) -> None:
        head, body = chain.sides[0], chain.sides[-1]
        defines = word in ("with", "where") and len(chain.sides) == 2
        match head:
            case t.Name(name) if defines:
                self.definitions.append(t.Definition(name, (), 0, body))
            case t.Call(name, (t.Name(index),)) if defines and name[:-1] in self.listed:
                self.definitions.append(t.Definition(name, (index,), 0, body))
            case t.Call(name, (t.Number() as point,)) if word in _SUPPOSING and name in self.local:
                value = t.At(t.Call(name, (t.Name("t"),)), "t", point)  # which may be a limit
                self.premises.append(replace(chain, sides=(value, *chain.sides[1:])))
            case _ if word in _SUPPOSING:
                self.premises.append(chain)
            case _:
                self.range_closed = bool(self.conditions and self.chains)
                self.chains.append(chain)

    def condition(self, names: list[t.Name], chain: t.Chain) -> None:
        if self.range_closed:
            self.fail("the statements of one display have different ranges")
        first, *rest = chain.sides
        found = []
        if self.take("\\in"):
            found = self.membership([*names, chain.sides[-1]])
            found += [chain] if rest else []
        elif chain.relations == ("=",) and self.at_list():
            lo, hi = self.enumeration(rest[0])
            found = [_between(lo, name, hi) for name in (*names, first)]
        elif isinstance(first, t.Sheffer) and chain.relations == ("!=",):
            found = [self.excluded_pair(first, rest[0])]
        else:
            found = [replace(chain, sides=(name, *rest)) for name in (*names, first)]
        for each in found:
            nodes = [node for side in each.sides for node in side.walk()]
            if any(side.free & t.FORMAL or side.is_matrix for side in each.sides):
                self.fail("a condition is not on the integer variables")
            if any(isinstance(node, t.Call) and node.name in self.local for node in nodes):
                self.fail("a condition is on a local function")
            if len(set(each.sides)) < len(each.sides):
                self.fail("a condition compares something with itself")
            if each in self.conditions:
                self.fail("a condition is printed twice")
            relations = tuple("=" if sign in EQUALS else sign for sign in each.relations)
            self.conditions.append(t.Chain(each.sides, relations))

    def membership(self, members: list[t.Node]) -> list[t.Chain]:
        if self.take("R"):
            if not all(isinstance(member, t.Name) for member in members):
                self.fail("only a letter can be declared real")
            return [t.Chain((member,), ()) for member in members]
        hi = None
        if self.take("N"):
            lo: t.Node = t.Number(0 if self.take("_", "{", "0", "}") else 1)
        elif self.take("\\{"):
            lo, hi = self.enumeration(self.expression())
            self.expect("\\}")
        else:
            self.fail("a variable is read only as lying in N, N_0, R or a run of integers")
        return [_between(lo, member, hi) for member in members]

    def at_list(self) -> bool:
        """Whether further values follow, as in m = 0, 1, ..., n, and not another condition."""
        for symbol in self.symbols[self.position :] if self.next == "," else ():
            if symbol.text == "..." or symbol.text in RELATIONS:
                return symbol.text == "..."
        return False

    def enumeration(self, lo: t.Node) -> tuple[t.Node, t.Node | None]:
        """The rest of `0, 1, ..., n`, whose steps must be 1."""
        step = 0
        while self.take(",") and self.next != "...":
            step += 1
            after = t.Number(lo.value + step) if isinstance(lo, t.Number) else None
            if self.expression() != (after or t.Add(lo, t.Number(step))):
                self.fail("the listed values do not rise by 1")
        self.expect("...")
        if self.next == "," and self.peek(2).text not in RELATIONS:
            self.advance()
        return lo, self.expression() if self.starts_factor() else None

    def excluded_pair(self, pair: t.Sheffer, other: t.Node) -> t.Chain:
        """`(n,m) != (0,0)`, as a distance that is positive."""
        if not isinstance(other, t.Sheffer):
            self.fail("a pair is compared with a number")
        gaps = (t.Call("abs", (t.Sub(*each),)) for each in ((pair.g, other.g), (pair.f, other.f)))
        return t.Chain((t.Add(*gaps), t.Number(0)), (">",))

    def with_progressions(self, chain: t.Chain) -> t.Chain:
        """Put in the step and start that "with a_j = a + j d" gives a listed sequence."""
        sides = chain.sides
        for name in self.listed:
            step, start = self.progression(name) or self.fail(
                f"the display does not give {name}_j as a progression a + j d"
            )
            sides = tuple(t.replace_name(side, f"step of {name}", step) for side in sides)
            sides = tuple(t.replace_name(side, f"start of {name}", start) for side in sides)
        return replace(chain, sides=sides)

    def progression(self, name: str) -> tuple[t.Node, t.Node] | None:
        for definition in self.definitions:
            body = definition.body
            if definition.name == name + "_" and isinstance(body, t.Add | t.Sub):
                index = definition.parameters[0]
                parts = t.factors(body.right)
                step = t.product_of([part for part in parts if part != (t.Name(index), False)])
                linear = parts.count((t.Name(index), False)) == 1
                if linear and index not in step.free | body.left.free:
                    return step if isinstance(body, t.Add) else t.Neg(step), body.left
        return None


def _between(lo: t.Node, member: t.Node, hi: t.Node | None) -> t.Chain:
    return t.Chain((lo, member, hi), ("<=", "<=")) if hi else t.Chain((member, lo), (">=",))


def _without_repeats(chains: list[t.Chain]) -> list[t.Chain]:
    """What is stated once with the sign for composition and once without is one statement."""
    kept = {}
    for chain in chains:
        if len(chain.sides) > 2 and shape(chain.sides[-1]) == shape(chain.sides[-2]):
            chain = t.Chain(chain.sides[:-1], chain.relations[:-1])
        kept[chains_shape([chain])] = chain
    return list(kept.values())
