"""The stiffness method. Read `method` first: it calls the other modules in the order of the working."""

from classical.methods.stiffness.method import derive, objection

__all__ = ["derive", "objection"]
