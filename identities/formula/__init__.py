"""The notation: one tree, its parser and its printers."""
