"""Typed text to SI floats and back."""
