"""Moment distribution. Read `method` first: it calls the other modules in the order of the working."""

from classical.methods.moment_distribution.method import derive, objection

__all__ = ["derive", "objection"]
