"""Small edits of a formula; mutation and repair on top of them."""
