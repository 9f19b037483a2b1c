"""From a display and the words around it to the equations that it claims."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, pairwise

from identities.formula import tree as t
from identities.formula.text import chains_text, to_text
from identities.source.context import cues, wording
from identities.source.context.meaning import key_of
from identities.source.context.meanings import Meanings
from identities.source.context.mentions import fixes_letter
from identities.source.context.surroundings import Surroundings
from identities.source.mathematics.clauses import Conditions, Reading, read
from identities.source.mathematics.cursor import Dialect
from identities.source.mathematics.equation import Equation
from identities.source.mathematics.leading import rests
from identities.source.mathematics.letters import INDICES, NUMERIC_CAPITALS, VARIABLES
from identities.source.mathematics.paper_names import GREEK_FUNCTIONS
from identities.source.standalone.claim import Claim, Step, Verdict
from identities.source.standalone.naming import naming, without_stand_in
from identities.source.tex.displays import Rows
from identities.source.tex.lexer import Place
from identities.source.tex.prose import Formula
from identities.source.tex.rows import to_symbols
from identities.source.tex.symbols import Symbol, Unreadable

_MOST_FORKS = 4  # that are tried in every combination
_SPARE_LETTERS = set("bcpqrsuvwz")  # that are no index, parameter or variable of the paper's


@dataclass(frozen=True)
class _Display:
    formula: Formula
    reading: Reading
    others: list[tuple[str, Reading]]
    doubt: str
    notes: list[str]  # grows as its names are looked up


class Displays:
    """Takes a document's displays in order. The user's `conditions` and `defined` serve all."""

    def __init__(
        self,
        around: Surroundings,
        conditions: Conditions = (),
        defined: Sequence[t.Definition] = (),
    ) -> None:
        self.around, self.meanings = around, Meanings(around, defined)
        self.conditions, self.paper = conditions, around.dialect.paper
        self.zero_is_natural = around.zero_is_natural()
        self.redefined = {*cues.other_brackets(around), *GREEK_FUNCTIONS}
        self.last_side: t.Node | None = None

    def claims(self) -> Iterator[Claim | Verdict]:
        for formula in self.around.text.displays:
            adjacent = not self.around.mention(formula).before.strip(" ,")
            yield self.claim(formula, before=self.last_side if adjacent else None)

    def claim(
        self, formula: Formula, rows: Rows | None = None, before: t.Node | None = None
    ) -> Claim | Verdict:
        """That of a display, or of one numbered equation in it, which may continue `before`."""
        self.meanings.advance_to(formula)
        self.last_side = None
        blank = Verdict(formula.place, (rows or formula.equations[0]).number)
        dialect = Dialect(self.paper, self.functions())
        try:
            symbols = to_symbols(rows.tokens if rows else formula.tokens)
            if not symbols:
                return replace(blank, reason="it is empty")
            reading = read(symbols, dialect)
        except Unreadable as error:
            self.meanings.forget(self.around.mention(formula))
            return replace(blank, reason=error.reason)
        others = list(_other_readings(symbols, dialect, reading))
        doubts = [*reading.doubts, *["it has a premise"] * bool(reading.premises)]
        if reading.continues:
            if before is None:
                return replace(blank, reason="it continues a display that was not read")
            reading, others = reading.after(before), [(s, r.after(before)) for s, r in others]
            doubts += ["it may continue another side"] * (len(formula.equations) == 1)
        self.last_side = reading.chains[-1].sides[-1]
        doubt = doubts[0] if doubts else cues.unasserted(self.around, formula)
        blank = replace(blank, formula=chains_text(reading.chains))
        return self.stepped(blank, _Display(formula, reading, others, doubt, [*reading.notes]))

    def functions(self) -> set[str]:
        """In the paper, the small letters among them would otherwise be taken for factors."""
        names = self.meanings.functions
        return names & _SPARE_LETTERS if self.paper else names

    def stepped(self, blank: Verdict, display: _Display) -> Claim | Verdict:
        steps: list[Step] = []
        gap = ""
        for at, chain in enumerate(display.reading.chains):
            sides = self.claimed_sides(chain, display.formula, display.reading.ranges[at])
            if len(sides) < len(chain.sides):
                name = to_text(chain.sides[0 if sides[0] else -1])
                display.notes.append(f"it is taken to define {name}")
                sure = set(chain.relations) != {"="} or self.meanings.is_defined(display.formula)
                if len(sides) == 1 and not sure:
                    gap = gap or f"it only gives a value to {name}"
            whole = [index for index in sides if not rests(chain.sides[index])]
            across_dots = (pair for pair in pairwise(whole) if pair[1] > pair[0] + 1)
            steps += (self.step(display, at, *pair) for pair in (*pairwise(sides), *across_dots))
        if not steps:
            return replace(blank, reason=gap or "it is a definition")
        if reason := next(filter(None, (without_stand_in(s.equation) for s in steps)), ""):
            return replace(blank, reason=reason)
        if index := self.restricted_index(display):
            return replace(blank, reason=f"a condition on {index} may leave out terms")
        blank = replace(blank, notes=tuple(dict.fromkeys(display.notes)))
        return self.in_context(blank, steps, gap, display)

    def restricted_index(self, display: _Display) -> str:
        """A summation index whose values are sifted beside the display, as by "k even"."""
        chains = display.reading.chains
        nodes = (node for side in t.sides_of(chains) for node in side.walk())
        bound = {node.var for node in nodes if isinstance(node, t.Sum | t.Product)}
        printed = (each for conditions in display.reading.ranges for each in conditions)
        beside = (*printed, *self.around.trailing_range(display.formula))
        named = t.free_in(each for each in beside if {"=", "!="} & {*each.relations})
        return min((bound & named) - t.free_in(chains), default="")

    def claimed_sides(self, chain: t.Chain, formula: Formula, printed: Conditions) -> list[int]:
        """All of them, but for those that the chain defines."""
        head, sides = chain.sides[0], list(range(len(chain.sides)))
        if isinstance(head, t.Call):
            defined = chain.relations[0] == ":=" or self.meanings.is_defined(formula)
            if defined and head.name != "binomial" and not key_of(head):
                self.redefined.add(head.name)
            self.meanings.name_family(head, formula)
        if self.meanings.is_builtin(head) or not self.meanings.learn(chain, formula, printed):
            return sides
        key = key_of(chain.sides[sides.pop(-1 if chain.relations[-1] == "=:" else 0)])
        return sides[-1:] if all(key_of(chain.sides[at]) == key for at in sides[:-1]) else sides

    def range(self, display: _Display, at: int) -> Conditions:
        """The display's own governs the letters that it names, and its sentence the others."""
        printed, free = display.reading.ranges[at], t.free_in([display.reading.chains[at]])
        bounded = t.free_in(each for each in printed if each.relations)
        told = (c for c in self.around.range_of(display.formula) if not t.free_in([c]) <= bounded)
        return (*printed, *told, *(c for c in self.conditions if t.free_in([c]) <= free))

    def step(self, display: _Display, at: int, i: int, j: int) -> Step:
        """From side i to side j of one chain."""
        reading = display.reading
        chain, own = reading.chains[at], reading.definitions
        left, right = chain.sides[i], chain.sides[j]
        bodies = (each.body for each in own if each.body)
        meanings = self.meanings.used_in([left, right, *bodies], display.formula)
        for each in own:
            meanings.pop((each.name, len(each.parameters)), None)
        calls = {n.name for side in (left, right) for n in side.walk() if isinstance(n, t.Call)}
        names = naming(meanings, sorted(calls))
        display.notes.extend(names.notes)
        given = (d for d in self.meanings.given if (d.name, len(d.parameters)) not in meanings)
        defined = (*(each for each in own if each.parameters), *given, *names.defined)
        equation = Equation(left, right, self.range(display, at), defined, self.paper)
        readings = [(said, equation.given(each)) for said, each in names.others]
        for said, other in display.others:
            sides = other.chains[at].sides
            if (sides[i], sides[j]) != (left, right):
                readings.append((said, replace(equation, left=sides[i], right=sides[j])))
        doubts = [
            *["it is a definition"] * (chain.relations[i] != "="),
            *names.unknown,
            *names.doubts,
        ]
        doubts += (f"the document may not mean {name}" for name in sorted(calls & self.redefined))
        return Step(
            sum(len(each.relations) for each in reading.chains[:at]) + j,
            equation,
            (*doubts, display.doubt)[0],
            (*names.unknown, "")[0],
            tuple(readings),
            tuple(names.arbitrary),
            reading.covered,
        )

    def in_context(
        self, blank: Verdict, steps: list[Step], gap: str, display: _Display
    ) -> Claim | Verdict:
        around, formula = self.around, display.formula
        letters = frozenset[str]().union(*(step.equation.letters for step in steps))
        ranged = t.free_in(each for step in steps for each in step.equation.conditions)
        values = {v.name: v for v in self.meanings.values_for(formula) if v.name not in ranged}
        values |= {each.name: each for each in around.values_for(formula)}
        values |= {each.name: each for each in display.reading.definitions if not each.parameters}
        unexplained = letters - ranged - values.keys()
        if strange := sorted(v for v in unexplained if v.isupper() and v not in NUMERIC_CAPITALS):
            return replace(
                blank, reason=f"the document does not show that {strange[0]} is a number"
            )
        hints = [each for each in around.values_nearby(formula) if each[1].name in letters]
        special = cues.special_letters(around, formula)
        for name in sorted(unexplained):
            hints += self.earlier_value(name, formula)
        for value in (*values.values(), *(value for _, value in hints)):
            if not self.is_plain(value):
                special[frozenset(value.name)] = f"{value.name} has a value that is not read"
        nearby = (
            (each.place, condition)
            for index in around.nearby(formula)
            for each in around.mentions(index)
            for condition in each.conditions
            if condition.relations and not fixes_letter(condition)
            if t.free_in([condition]) & letters and t.free_in([condition]) <= letters | INDICES
        )
        return Claim(
            blank,
            tuple(steps),
            gap,
            tuple(each for each in values.values() if self.is_plain(each)),
            tuple(each for each in dict.fromkeys(hints) if self.is_plain(each[1])),
            tuple(nearby),
            special,
            letters - self.meanings.mentioned,
            cues.quantified(around, formula),
            cues.may_be_solved(around, formula),
            cues.is_about_objects(around, formula),
            self.zero_is_natural,
        )

    def earlier_value(self, name: str, formula: Formula) -> list[tuple[Place, t.Definition]]:
        """One that a letter may have kept. An n or an x is free again after it was a number."""
        meaning = self.meanings.values.get(name)
        if meaning is None or meaning.place == formula.place or (self.paper and name in "ad"):
            return []
        (value,) = meaning.definitions or (t.Definition(name, (), 0, None),)
        now = meaning.lasting_until(self.meanings.sentence(formula))
        standing = (now and now.sure) or wording.THROUGHOUT.search(meaning.sentence.text)
        lasting = bool(standing and value.body and value.body.free)
        return [(meaning.place, value)] * (lasting or name not in INDICES | VARIABLES)

    def is_plain(self, value: t.Definition) -> bool:
        """Whether a letter's value needs no name that the document would have to explain."""
        calls = (node for node in (value.body or t.Missing()).walk() if isinstance(node, t.Call))
        unknown = any(key_of(call) and not self.meanings.is_builtin(call) for call in calls)
        return value.body is not None and not unknown and not rests(value.body)


def _other_readings(
    symbols: list[Symbol], dialect: Dialect, usual: Reading
) -> Iterator[tuple[str, Reading]]:
    sizes = range(1, len(usual.forks) + 1)
    for size in sizes if len(usual.forks) <= _MOST_FORKS else (1, len(usual.forks)):
        for chosen in combinations(usual.forks, size):
            try:
                other = read(symbols, replace(dialect, turned=frozenset(at for at, _ in chosen)))
            except Unreadable:
                continue
            if [c.relations for c in other.chains] == [c.relations for c in usual.chains]:
                yield chosen[0][1], other
