"""Each gas's sheet: every paper's method that its data support."""
