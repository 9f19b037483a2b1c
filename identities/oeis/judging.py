"""Every %F line of an entry, judged."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from identities.algebra import limits
from identities.errors import InputError
from identities.formula.frame import is_signed, unframed
from identities.oeis.claims import claims_of
from identities.oeis.entry import Entry
from identities.oeis.equations import parsed_equations, take_definitions
from identities.oeis.prose import items_of
from identities.oeis.scope import Scope
from identities.oeis.sentences import Passage, passage_of
from identities.oeis.spelling import with_plain_claims
from identities.oeis.tables import Table, layouts
from identities.oeis.verdicts import ENOUGH, Verdict, judge_claim

MAX_RELATIONS = 100
Lines = list[tuple[int, str]]
_GOES_ON = re.compile(r"(?:[-+*/:=,(]|\b(?!even|odd|prime|otherwise)[a-z]{2,})\s*$")
_CONTINUES = re.compile(
    r"\s*(?:[+=]|-(?![^=]*=| *[_A-Z]\w* [A-Z])|\*(?! \[)"
    r"|(?:where|with|for|and)\b|\(?[nk] ?(?:[<>]|even|odd))"
)
_BOUNDARY = re.compile(r"\(\s*(?:Start|End)\s*\)", re.IGNORECASE)
_HEADS = re.compile(r"^[^=]*:\s*$")
_ANNOUNCES = re.compile(r"^[^=]*\b(?:next|following|below)\b[^=]*$")
_OFFSET = re.compile(r"(?i)\boffset\W{1,3}(?:of )?([0-9])\b")


@dataclass(frozen=True)
class Finding:
    """A line holds if all its equations were read and hold. One that is false makes it false."""

    entry: str
    line: int
    text: str
    verdicts: tuple[Verdict, ...] = ()
    unread: str = ""
    file: str = ""

    @property
    def terms(self) -> int:
        return max((verdict.terms for verdict in self.verdicts), default=0)

    @property
    def has_formula(self) -> bool:
        return bool(self.verdicts or self.unread)

    @property
    def reason(self) -> str:
        """Why it is not judged."""
        if any(verdict.holds is False for verdict in self.verdicts):
            return ""
        reasons = [self.unread, *(verdict.reason for verdict in self.verdicts)]
        compared = sum(verdict.terms for verdict in self.verdicts)
        few = f"only {compared} of the terms can be compared" if compared < ENOUGH else ""
        return next(filter(None, reasons), few if self.verdicts else "it has no equation")

    @property
    def holds(self) -> bool | None:
        return None if self.reason else all(verdict.holds for verdict in self.verdicts)


def _passages(lines: Lines) -> Iterator[Lines]:
    """A sentence may run on over several lines."""
    passage: Lines = []
    for number, text in lines:
        last = passage[-1][1] if passage else ""
        closed = is_signed(last) or _BOUNDARY.search(last) or len(passage) >= 8
        if passage and (closed or not (_GOES_ON.search(last[-80:]) or _CONTINUES.match(text))):
            yield passage
            passage = []
        passage.append((number, text))
    yield from [passage] * bool(passage)


def _read(text: str, table: Table, ahead: Iterable[str] = ()) -> Passage:
    corner = f"T(n{table.offset:+},k{table.column:+})".replace("+0", "")
    return passage_of(items_of(with_plain_claims(text, corner)), list(ahead))


class _Judge:
    def __init__(self, scope: Scope, seconds: float, doubt: str) -> None:
        self.scope, self.seconds, self.doubt = scope, seconds, doubt
        self.begin()

    def begin(self) -> None:
        """Forget what the earlier lines of a contribution leave to its later ones."""
        self.above = ""  # a doubt
        self.offset: int | None = None
        self.ahead: list[str] = []

    def findings(self) -> list[Finding]:
        entry, found = self.scope.entry, []
        with suppress(InputError, RecursionError):
            name = _read(entry.name[: limits.MAX_LENGTH], self.scope.table)
            name.equations = [replace(each, defining=True) for each in name.equations]
            named = take_definitions(parsed_equations(name), self.scope)
            self.scope.named = {key: each for key, each in named.items() if key[1] and each}
            self.scope.earlier = {key: each for key, each in named.items() if not each}
        for lines in _passages(list(entry.formulas)):
            if "(start)" in lines[0][1].lower():
                self.begin()
            try:
                found += self.passage(lines)
            except Exception as error:  # one line must not end a run over many entries
                reason = (
                    str(error)
                    if isinstance(error, InputError)
                    else f"it broke the reader: {error!r}"
                )
                found += [Finding(entry.number, *line, unread=reason[:200]) for line in lines]
            last = lines[-1][1]
            if (is_signed(last) and not _ANNOUNCES.search(last)) or "(end)" in last.lower():
                self.begin()
        return found

    def passage(self, lines: Lines) -> list[Finding]:
        whole = " ".join(text for _, text in lines)
        limits.require(len(whole), limits.MAX_LENGTH, "the length of a formula, in characters")
        limits.require(whole.count("="), MAX_RELATIONS, "the relations in a line")
        passage = _read(
            "\n".join(unframed(text) for _, text in lines), self.scope.table, self.ahead
        )
        self.ahead = passage.ahead
        if stated := _OFFSET.search(whole):
            self.offset = int(stated[1])
        if re.search(r"(?i)offset", whole):
            passage.doubt = passage.doubt or "the line speaks of an offset"
        own = passage.doubt
        passage.doubt = own or self.above or self.doubt
        claims, local = claims_of(passage, self.scope)
        heads = _HEADS.search(lines[0][1]) or re.search(r"\b(?:Let|If|Define|Put)\b", whole)
        if (own and (not claims or stated or heads)) or (local and not claims):
            self.above = f"line {lines[0][0]} may limit what is claimed"
        self.scope.earlier |= {k: v for k, v in local.items() if k[1] or k[0] not in "ijklmnqtxyz"}
        found = []
        for place, (number, text) in enumerate(lines):
            mine = [claim for claim in claims if claim.line == place]
            verdicts = tuple(judge_claim(claim, self.offset, self.seconds) for claim in mine)
            unread = passage.unread.get(place, "")
            if not (mine or unread) and (claims or local):
                others = [lines[claim.line][0] for claim in claims]
                unread = f"it is read with line {others[0]}" if others else "it only defines a name"
            finding = Finding(self.scope.entry.number, number, text, verdicts, unread)
            if "tabf" in self.scope.entry.keywords and finding.has_formula and not finding.holds:
                finding = replace(finding, unread="the lengths of the entry's rows are not known")
            found.append(finding)
        return found


def _holding(findings: list[Finding]) -> int:
    return sum(v.holds is True and v.terms >= ENOUGH for f in findings for v in f.verdicts)


def _noted(finding: Finding, note: str) -> Finding:
    verdicts = (replace(v, notes=(*v.notes, note)) if v.holds else v for v in finding.verdicts)
    return replace(finding, verdicts=tuple(verdicts))


def judge_entry(entry: Entry, others: Mapping[str, Entry], seconds: float) -> list[Finding]:
    """`others` are the entries that it refers to, and `seconds` the time for one term."""

    def judged(table: Table, doubt: str = "") -> list[Finding]:
        if table.shape in ("downward", "upward"):
            doubt = "an array's indices are written in several ways"
        if entry.keywords & {"cons", "tabf", "dead"}:
            doubt = "a(n) may not be the list of terms"
        return _Judge(Scope(entry, table, others), seconds, doubt).findings()

    if entry.fault:
        found = [Finding(entry.number, *line, unread=entry.fault) for line in entry.formulas]
    else:
        first, *rest = layouts(entry)
        found = judged(first)
        if rest and (first.shape != "triangle" or (first.offset and not _holding(found))):
            doubt = "the index of the first column is a guess"
            tried = [(judged(table, doubt), table) for table in (first, *rest)]
            best, table = max(tried, key=lambda pair: _holding(pair[0]))
            found = best if _holding(best) else found
            note = f"with the columns numbered from {table.column}"
            found = [
                _noted(finding, note) if table.column != first.column else finding
                for finding in found
            ]
    return [replace(finding, file=entry.file) for finding in found]
