"""Each method told once, as blocks."""
