"""An entry of the OEIS, checked against its own terms."""
