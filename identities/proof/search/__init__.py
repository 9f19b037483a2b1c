"""The search for proofs. It is not trusted: it only proposes steps, which the kernel replays."""
