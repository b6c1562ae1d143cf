"""What jobs hand to the reader: figures in one style, and pages of text and tables."""
