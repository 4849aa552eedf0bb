"""Beams, plane frames and trusses by the hand methods: exact, step by step, cross-checked."""
