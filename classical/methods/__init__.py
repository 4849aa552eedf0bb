"""The hand methods. Each module has `objection(structure)` and `derive(structure, options)`."""
