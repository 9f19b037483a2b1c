"""Every identity as its own test, on the standard grid: `pytest -k eq057`."""

import pytest

from identities import corpus


def name(identity):
    return f"eq{identity.number:03}" if identity.number else identity.id


@pytest.mark.parametrize("identity", list(corpus), ids=name)
def test_identity(identity):
    result = identity.check()
    passed = {"claim": "holds"}.get(identity.kind, identity.kind)
    assert result.verdict == ("erratum" if identity.erratum else passed), str(result)
    assert result.points > 0 or identity.kind == "diagram"
    assert any(link.fails for link in result.links) == bool(identity.erratum), str(result)
