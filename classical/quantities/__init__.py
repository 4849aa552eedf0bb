"""Quantities as people type them, read exactly and never evaluated as code."""
