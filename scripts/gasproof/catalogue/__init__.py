"""The data that jobs draw on: literature, reference equations and the gases' own tables."""
