"""From a tree to its exact value: definitions put in, convergence, compiler, runtime."""
