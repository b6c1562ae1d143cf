"""The HTML: the comparison report and the gas sheets."""
