"""The mixtures that config.yaml asks about."""
