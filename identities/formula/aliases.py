"""Other spellings of the built-in names."""

ALIASES = {
    **dict.fromkeys(("C", "Binomial"), "binomial"),
    **dict.fromkeys(("Bernoulli", "bernoulli"), "B"),
    **dict.fromkeys(("stirling1", "StirlingS1"), "Stirling1"),
    **dict.fromkeys(("stirling2", "StirlingS2"), "Stirling2"),
    **{name.title(): name for name in ("exp", "log", "sqrt", "floor", "ceiling", "abs")},
    "ln": "log",
    "ceil": "ceiling",
}
