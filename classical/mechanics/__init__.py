"""What the methods share: the resolved structure, its equilibrium and its movements."""
