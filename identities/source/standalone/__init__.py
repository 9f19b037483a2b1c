"""A display judged on its own, in any document."""
