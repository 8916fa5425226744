"""The parts, the published tables, and the user's own library."""
