"""Imports run downward only."""

import ast
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parent.parent / "identities"
LAYERS = [
    "algebra", "families", "formula", "evaluation", "checking", "edits", "corpus", "proof",
    "source", "oeis", "report", "cli",
]  # fmt: skip


@pytest.mark.parametrize("layer", LAYERS[:-1])
def test_no_import_from_a_higher_layer(layer):
    higher = tuple(f"identities.{name}" for name in LAYERS[LAYERS.index(layer) + 1 :])
    for path in (PACKAGE / layer).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom):
                names = [f"{node.module}.{alias.name}" for alias in node.names]
                assert not any(name.startswith(higher) for name in names), f"{path}: {names}"
