"""The letters that a formula depends on, through its definitions too."""

from collections.abc import Iterable

from identities.formula import tree as t


def letters_of(nodes: Iterable[t.Node], definitions: Iterable[t.Definition]) -> frozenset[str]:
    """With `A = 1/(1-x)`, those of `n*A` are n and x."""
    letters: set[str] = set()
    parts = [(node, frozenset[str]()) for node in nodes]
    unused = list(definitions)
    constants = {definition.name for definition in unused if not definition.parameters}
    for node, parameters in parts:
        letters |= node.free - parameters
        names = {part.name for part in node.walk() if isinstance(part, t.Name | t.Call)}
        parts += [(d.body, frozenset(d.parameters)) for d in unused if d.body and d.name in names]
        unused = [definition for definition in unused if definition.name not in names]
    return frozenset(letters - constants)
