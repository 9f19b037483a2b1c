"""The trusted base. `check.check` alone can say that a statement is proved."""
