"""Page layouts for each format, and the wording of each language."""
