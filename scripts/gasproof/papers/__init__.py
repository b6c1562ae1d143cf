"""One package per paper, each with a `build(work)`. No paper knows another."""
