"""A straight beam along one x, as integration, moment-area and the conjugate beam all see it."""
