"""Statements, identities and grids; the sweep and its verdicts."""
