"""One writer per format. A writer knows blocks, never methods."""
