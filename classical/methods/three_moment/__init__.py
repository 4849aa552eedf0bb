"""The three-moment equation. Read `method` first: it calls the other modules in the order of the working."""

from classical.methods.three_moment.method import derive, objection

__all__ = ["derive", "objection"]
