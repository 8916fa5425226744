"""Results to printed pages."""
