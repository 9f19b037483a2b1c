"""A LaTeX file, read and paired with the corpus, before anything is evaluated."""

from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

from identities.checking.identity import Identity
from identities.corpus import CORPUS
from identities.errors import InputError
from identities.formula import tree as t
from identities.source.revision.alignment import SAME, Pairing, align, is_diagram, scores
from identities.source.revision.claims import Claim, claim_of
from identities.source.revision.finding import Finding
from identities.source.tex.displays import Display, find_displays
from identities.source.tex.lexer import Place
from identities.source.tex.macros import expanded_tokens
from identities.source.tex.symbols import EQUALS, Symbol, Unreadable, to_symbols

MAX_DISPLAYS = 2_000
_SURELY_THIS_PAPER = 20  # equations in common; with fewer, they must be half of the file's


@dataclass(frozen=True)
class Document:
    """`items` are in the file's order, followed by the equations that it lacks."""

    items: tuple[Claim | Finding, ...]
    unnumbered: tuple[Place, ...]


def read_document(path: Path) -> Document:
    """Raises InputError for a file that is no version of the paper."""
    displays, unnumbered = find_displays(expanded_tokens(path))
    if not displays:
        raise InputError(f"{path} has no numbered equation, so it is not the paper's LaTeX source")
    if len(displays) > MAX_DISPLAYS:
        raise InputError(f"{path} is over the limit on numbered equations ({MAX_DISPLAYS:,})")
    seen = [_seen(display) for display in displays]
    pairings = align([each if isinstance(each, list) else [] for each in seen], CORPUS.equations)
    common = sum(pairing.alike for pairing in pairings)
    if common < _SURELY_THIS_PAPER and 2 * common < len(displays):
        raise InputError(
            f"{path} seems to be another paper: arXiv:1707.04451 has {common} of its "
            f"{len(displays)} numbered equations"
        )
    reader = _Reader()
    items = list(map(reader.item, displays, seen, pairings))
    present = {pairing.identity for pairing in pairings}
    items += (Finding(entry.id, "removed") for entry in CORPUS.equations if entry not in present)
    return Document(tuple(items), tuple(unnumbered))


def _seen(display: Display) -> list[Symbol] | Unreadable:
    try:
        return to_symbols(display.tokens) or Unreadable(display.place, "it is empty")
    except Unreadable as error:
        return error


class _Reader:
    """Takes the displays in order, since one may continue another."""

    def __init__(self) -> None:
        self.last_sides: dict[str, t.Node | None] = {}
        self.last_side: t.Node | None = None
        self.last_setting: Identity | None = None
        self.new = Counter[str]()

    def item(
        self, display: Display, seen: list[Symbol] | Unreadable, pairing: Pairing
    ) -> Claim | Finding:
        entry = pairing.identity
        key = entry.id if entry else self.new_id(display)
        blank = Finding(key, "unread", display.number, display.place)
        before, self.last_side = self.last_side, None
        self.last_sides[key] = None
        if isinstance(seen, Unreadable):
            return replace(blank, reason=str(seen))
        if is_diagram(seen):
            return replace(blank, status="diagram", reason=f"{display.place}: it is a diagram")
        if entry and entry.previous:
            before = self.last_sides.get(entry.previous.id, before)
        setting = self.last_setting = entry or self.borrowed(seen)
        if setting and not entry:
            note = f"{display.place}: taken with the range and symbols of {setting.label}"
            blank = replace(blank, notes=(note,))
        try:
            claim = claim_of(blank, display, seen, setting, before)
        except Unreadable as error:
            return replace(blank, reason=str(error), notes=())
        self.last_side = self.last_sides[key] = claim.statement.chains[-1].sides[-1]
        return claim

    def new_id(self, display: Display) -> str:
        self.new[display.number] += 1
        nth = self.new[display.number]
        return f"new-{display.number}" + (f"-{nth}" if nth > 1 else "")

    def borrowed(self, symbols: list[Symbol]) -> Identity | None:
        """The setting of a new display that continues an equation, or repeats one or a claim."""
        if symbols[0].text in EQUALS:
            return self.last_setting
        everything = tuple(CORPUS)
        found = zip(scores(symbols, everything), everything, strict=True)
        return next((identity for score, identity in found if score >= SAME), None)
