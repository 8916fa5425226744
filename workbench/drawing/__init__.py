"""Dimensioned sketches as plain geometry, for the window and the printed page to paint."""
