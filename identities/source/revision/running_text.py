"""The claims of the running text, each tied by its content to the formulas that state it."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache

from identities.checking.identity import Identity
from identities.checking.statement import Statement
from identities.corpus import CORPUS
from identities.errors import InputError
from identities.formula import tree as t
from identities.formula.parser import parse_expression, parse_range, parse_statement
from identities.formula.text import chains_text, to_text
from identities.source.context.meanings import Meanings
from identities.source.context.mentions import Mention
from identities.source.context.surroundings import Surroundings
from identities.source.mathematics.clauses import Reading, read_inline
from identities.source.mathematics.cursor import Dialect
from identities.source.mathematics.shape import chains_shape, shape
from identities.source.revision import ranges
from identities.source.revision.alignment import SAME, likeness
from identities.source.revision.claims import Claim
from identities.source.revision.comparison import dialect_of
from identities.source.revision.finding import Finding, Match
from identities.source.revision.new_names import with_new_names
from identities.source.revision.page_forms import IN_WORDS, PAGE_FORMS, PageForm
from identities.source.tex.lexer import Place
from identities.source.tex.prose import Formula, Sentence
from identities.source.tex.spellings import EQUALS
from identities.source.tex.symbols import Symbol, Unreadable

_ALIKE = 0.62
_REMOTE, _SHORT = 0.15, 12  # a formula so unlike, and of more symbols, is not even read
_SHARED_SIDE = 0.3  # what it adds to a likeness if a side is the same
_NUMBER_WORDS = "zero one two three four five six seven eight nine ten eleven twelve".split()  # noqa: SIM905


@dataclass(frozen=True)
class _Tie:
    """An inline formula as a candidate for one piece of a claim."""

    score: float
    mention: Mention
    chain: t.Chain | None = None
    reading: Reading | None = None
    problem: str = ""


def _form(identity: Identity) -> PageForm:
    printed, mended = (
        tuple(chains_text((chain,)) for chain in each.chains)
        for each in (identity.printed, identity.corrected)
    )
    return PAGE_FORMS.get(identity.id) or PageForm(printed, mended * bool(identity.erratum))


@cache
def _parsed(piece: str) -> t.Chain:
    piece = piece.removeprefix("= ")
    if " = " in piece.replace(":=", "="):
        return parse_statement(piece)[0]
    return t.Chain((parse_expression(piece),), ())


class RunningText:
    """`displays` has the file's display for each equation of the corpus that it has."""

    def __init__(self, around: Surroundings, displays: Mapping[int, Formula]) -> None:
        self.around, self.displays = around, displays
        self.order = {formula: at for at, formula in enumerate(around.text.formulas)}

    def items(self) -> list[Claim | Finding]:
        claims = [each for each in CORPUS if each.number is None and each.topic != "oeis"]
        ties = {each: self.candidates(each) for each in claims if each.id not in IN_WORDS}
        pieces = (piece for each in ties.values() for piece in each)
        taken = {tie.mention.formula for piece in pieces for tie in piece[:1] if tie.score >= SAME}
        chosen = {identity: _chosen(each, taken) for identity, each in ties.items()}
        meanings = Meanings(self.around)
        found: list[Claim | Finding] = []
        for identity in (each for each in CORPUS if each.number is None):
            if identity in chosen:
                found.append(self.item(identity, chosen[identity], meanings))
            elif identity.erratum and identity.topic == "oeis":
                found.append(self.citation(identity))
            else:
                said = (
                    "a citation"
                    if identity.topic == "oeis"
                    else "made in words, or in a notation that is not read"
                )
                found.append(Finding(identity.id, "unread", reason=f"it is {said}"))
        return found

    def stretch(self, identity: Identity) -> range:
        """The formulas between the equations that the claim stood between in 2017."""
        after = identity.after or 0
        earlier = [number for number in self.displays if number <= after]
        later = [number for number in self.displays if number > after]
        start = self.order[self.displays[max(earlier)]] if earlier else 0
        stop = self.order[self.displays[min(later)]] if later else len(self.order)
        if stop <= start:  # a display has moved
            return range(len(self.order))
        return range(start, stop)

    def sentences(self, identity: Identity) -> list[Sentence]:
        stretch, formulas = self.stretch(identity), self.around.text.formulas
        last = formulas[stretch.stop].sentence + 1 if stretch.stop < len(formulas) else None
        return self.around.sentences[
            formulas[stretch.start].sentence if stretch.start else 0 : last
        ]

    def candidates(self, identity: Identity) -> list[list[_Tie]]:
        """For each piece, the formulas that are like it, the best first."""
        form, formulas = _form(identity), self.around.text.formulas
        inline = (formulas[at] for at in self.stretch(identity) if not formulas[at].equations)
        near = list(map(self.around.mention, inline))
        dialect = dialect_of(replace(identity, let=identity.let + form.let))
        versions = list(zip(form.pieces, form.mended or form.pieces, strict=True))
        table = [[_tie(each, pair, dialect, form) for each in near] for pair in versions]
        if form.kind == "in a row":
            rows = zip(*(ties[at:] for at, ties in enumerate(table)), strict=False)
            whole = [row for row in rows if len({tie.mention.formula.sentence for tie in row}) == 1]
            best = max(whole, key=lambda row: sum(min(tie.score, 1) for tie in row), default=())
            enough = sum(min(tie.score, 1) for tie in best) >= _ALIKE * len(table)
            return [[replace(tie, score=SAME)] for tie in best] if enough else [[]]
        placed = any(abs(number - (identity.after or 0) - 0.5) < 2 for number in self.displays)
        least = _ALIKE if placed else SAME  # far from its equations, a likeness says too little
        alike = ((tie for tie in ties if tie.score >= least) for ties in table)
        first, *others = (sorted(ties, key=lambda tie: -tie.score) for ties in alike)
        home = {self.paragraph(tie) for tie in first[:1]}
        return [first, *([t for t in ties if {self.paragraph(t)} >= home] for ties in others)]

    def paragraph(self, tie: _Tie) -> int:
        """The pieces of one claim stand together, though a like formula may stand elsewhere."""
        return self.around.sentences[tie.mention.formula.sentence].paragraph

    def item(
        self, identity: Identity, ties: list[_Tie | None], meanings: Meanings
    ) -> Claim | Finding:
        found = [tie for tie in ties if tie]
        if not found:
            return Finding(identity.id, "removed", reason="no formula like it stands in its place")
        formula = found[-1 if _form(identity).mended else 0].mention.formula
        blank = Finding(identity.id, "unread", place=formula.place)
        try:
            if problem := next((f"{t.mention.place}: {t.problem}" for t in found if t.problem), ""):
                return replace(blank, reason=problem)
            if len(found) < len(ties):
                raise InputError("a part of it is no longer found")
            return self.claim(blank, identity, found, formula, meanings)
        except InputError as error:
            return replace(blank, reason=f"{formula.place}: {error}")

    def claim(
        self,
        blank: Finding,
        identity: Identity,
        ties: list[_Tie],
        formula: Formula,
        meanings: Meanings,
    ) -> Claim:
        form = _form(identity)
        pieces = [tie.chain for tie in ties if tie.chain]
        forms: dict[Match, tuple[str, ...]] = {"printed": form.pieces, "corrected": form.mended}
        shapes = {
            chains_shape(map(_parsed, texts)): name for name, texts in reversed(forms.items())
        }
        matches = shapes.get(chains_shape(pieces), "neither")
        let, chains = [*identity.let, *form.let], list(pieces)
        for piece, chain in zip(form.pieces, pieces, strict=True):
            if piece in let:
                let[let.index(piece)] = chains_text((chain,))
                chains.remove(chain)
        if form.kind == "count":
            chains = list(parse_statement(str(form.claim).format(self.count(ties[0].mention))))
            each = {"printed": identity.printed, "corrected": identity.corrected}
            matches = next((m for m in forms if each[m].chains == tuple(chains)), "neither")
        elif form.claim:
            sides = [chain.sides[0] for chain in pieces]
            texts = [chains_text((c,)) if c.relations else to_text(c.sides[0]) for c in pieces]
            text = form.claim(sides) if callable(form.claim) else form.claim.format(*texts)
            chains = list(parse_statement(text))
        told = [c for tie in ties for c in self.around.trailing_range(tie.mention.formula)]
        used = ranges.letters(chains) & ranges.letters(parse_range(identity.where))
        printed = tuple(c for c in told if c.relations and frozenset() < t.free_in([c]) <= used)
        where = ranges.combined(printed, parse_range(identity.where))
        statement = replace(
            identity.printed, chains=tuple(chains), where=where.where, let=tuple(let)
        )
        readings = [tie.reading for tie in ties if tie.reading]
        doubts = [each for r in readings for each in r.doubts if "progression" not in each]
        if matches == "neither":
            statement, doubt = with_new_names(statement, identity, formula, meanings)
            doubts.append(doubt)
        finding = replace(blank, matches=matches, formula=statement.text, range=where)
        open_letters = used - ranges.letters(printed)
        return Claim(finding, statement, statement.chains, (), (*doubts, "")[0], open_letters)

    def count(self, mention: Mention) -> int:
        """The one number that is spelled out in a formula's sentence."""
        words = re.findall(r"[a-z]+", self.around.sentences[mention.formula.sentence].text.lower())
        numbers = [_NUMBER_WORDS.index(word) for word in words if word in _NUMBER_WORDS]
        if len(numbers) != 1:
            raise InputError("its sentence does not spell out one number")
        return numbers[0]

    def citation(self, identity: Identity) -> Claim | Finding:
        """A wrong A-number is mended where the right one stands in its place."""
        assert identity.erratum
        wrong, right = identity.erratum.edits[0]
        versions: list[tuple[Match, str, Statement]] = [
            ("printed", wrong, identity.printed), ("corrected", right, identity.corrected),
        ]  # fmt: skip
        for matches, number, statement in versions:
            for place in _places(number, self.sentences(identity)):
                others = (each for each in _places(wrong, self.around.sentences) if each != place)
                notes = tuple(f"{each}: {wrong} is cited here too" for each in others)
                finding = Finding(identity.id, "unread", None, place, matches, statement.text)
                where = ranges.Range(statement.where, "corpus")
                return Claim(
                    replace(finding, range=where, notes=notes), replace(statement), statement.chains
                )
        return Finding(identity.id, "removed", reason=f"neither {wrong} nor {right} is cited there")


def _places(word: str, sentences: Sequence[Sentence]) -> Iterator[Place]:
    return (sentence.place_of(word) for sentence in sentences if word in sentence.text)


def _chosen(pieces: list[list[_Tie]], taken: set[Formula]) -> list[_Tie | None]:
    """A formula that is exactly one piece is no changed form of another."""
    return [
        next((tie for tie in ties if tie.score >= SAME or tie.mention.formula not in taken), None)
        for ties in pieces
    ]


def _as_piece(symbols: list[Symbol], piece: str, form: PageForm) -> list[Symbol]:
    texts = [symbol.text for symbol in symbols]
    if piece.startswith("= "):
        outside = (at for at in range(len(texts)) if texts[:at].count("(") == texts[:at].count(")"))
        return symbols[next((at + 1 for at in outside if texts[at] in EQUALS), 0) :]
    if form.kind != "sequence":
        return symbols
    if texts[:1] != ["\\{"] or "\\}" not in texts:
        return []
    end = len(texts) - texts[::-1].index("\\}")
    sign, opening, closing = (replace(symbols[0], text=text) for text in ("\\sum", "(", ")"))
    return [sign, *symbols[end:], opening, *symbols[1 : end - 1], closing]


def _tie(mention: Mention, versions: tuple[str, str], dialect: Dialect, form: PageForm) -> _Tie:
    symbols = _as_piece(mention.symbols, versions[0], form)
    wanted = [_parsed(each) for each in versions]
    rough = max(likeness(symbols, each) for each in versions)
    if not symbols or (rough < _REMOTE and len(symbols) > _SHORT):
        return _Tie(0, mention)
    try:
        reading = read_inline(symbols, dialect)
    except Unreadable as error:
        return _Tie(rough, mention, problem=error.reason)
    if [bool(chain.relations) for chain in reading.chains] != [bool(wanted[0].relations)]:
        return _Tie(0, mention)
    (chain,) = reading.chains
    if chains_shape([chain]) in (chains_shape([each]) for each in wanted):
        return _Tie(SAME, mention, chain, reading)
    text = chains_text((chain,)) if chain.relations else to_text(chain.sides[0])
    shared = any(_shares_a_side(chain, each) for each in wanted)
    score = max(likeness(text, each) for each in versions) + _SHARED_SIDE * shared
    return _Tie(1 if form.kind == "sequence" else score, mention, chain, reading)


def _shares_a_side(one: t.Chain, two: t.Chain) -> bool:
    """A letter counts only as the left side of formulas in the same letters. Expressions have no
    sides to share, but may have their size and most of their letters in common."""
    if not one.relations:
        sizes = {len(list(each.sides[0].walk())) for each in (one, two)}
        return (
            len(sizes) == 1 and len(one.sides[0].free ^ two.sides[0].free) <= 2 and min(sizes) > 5
        )
    if one.sides[0] == two.sides[0] and t.free_in([one]) == t.free_in([two]):
        return True
    return not {shape(side) for side in one.sides if side.children}.isdisjoint(
        map(shape, two.sides)
    )
