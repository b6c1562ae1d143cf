"""Proofread five gas-physics papers and apply their methods to any gas."""
