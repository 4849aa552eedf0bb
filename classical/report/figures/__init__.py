"""Figures, described once as shapes and labels."""
