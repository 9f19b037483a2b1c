"""The definitions that an equation's names get from the document, and how sure these are."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from identities.formula import tree as t
from identities.formula.text import to_text
from identities.source.context import classical
from identities.source.context.meaning import Key, Meaning
from identities.source.mathematics.equation import Equation
from identities.source.mathematics.letters import VARIABLES

_LETTERS = "nkmjilhgf"
_SHOWN = {"subscripted": "(x)_n", "bracketed": "x^{(n)}"}


@dataclass
class Naming:
    defined: list[t.Definition] = field(default_factory=list)
    arbitrary: list[t.Definition] = field(default_factory=list)
    others: list[tuple[str, t.Definition]] = field(default_factory=list)  # conventions
    doubts: list[str] = field(default_factory=list)
    unknown: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def naming(meanings: Mapping[Key, Meaning | None], builtins: Sequence[str]) -> Naming:
    """What holds of any sequence holds of one that the document does not define."""
    found = Naming()
    for key, meaning in meanings.items():
        arbitrary = t.Definition(key[0], tuple(_LETTERS[: key[1]]), 0, None)
        if meaning is None or not meaning.definitions:
            found.defined.append(arbitrary)
            found.unknown.append(f"no formula defines {_shown(key)}")
            continue
        found.defined += meaning.definitions
        found.others += ((f"{_shown(key)} is {_body(each)}", each) for each in meaning.others)
        source = _body(meaning.definitions[0]) if meaning.classical else f"as on {meaning.place}"
        found.notes += [f"{_shown(key)} is taken to be {source}"] * (not meaning.by_user)
        if not meaning.sure:
            found.doubts.append(f"{_shown(key)} may not be {source}")
            found.arbitrary += [arbitrary] * (key[0].endswith("_"))
    found.others += (each for name in builtins for each in classical.conventions_for(name))
    return found


def _body(definition: t.Definition) -> str:
    return to_text(definition.body or t.Missing())


def _shown(key: Key) -> str:
    name, count = key
    if name in _SHOWN or not count:
        return _SHOWN.get(name, name)
    return to_text(t.Call(name, tuple(map(t.Name, _LETTERS[:count]))))


def without_stand_in(equation: Equation) -> str:
    """An arbitrary sequence stands in only for a function of integers, and not for a_{ij}."""
    unknown = {each.name for each in equation.used if each.body is None}
    for side in (equation.left, equation.right):
        for node in side.walk():
            if isinstance(node, t.Call) and node.name in unknown:
                run = isinstance(node.args[0], t.Mul) and len(node.args[0].free) > 1
                if run or node.free & side.free & VARIABLES or node.name in _SHOWN:
                    return f"no formula defines {_shown((node.name, len(node.args)))}"
    return ""
