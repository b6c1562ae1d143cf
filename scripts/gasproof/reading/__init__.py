"""Users' files -> tidy tables. `reader.read_file` is the way in."""
