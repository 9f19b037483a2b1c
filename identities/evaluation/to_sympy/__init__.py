"""Expanded trees as SymPy expressions, for export and for a second opinion."""
