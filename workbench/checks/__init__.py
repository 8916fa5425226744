"""A module per domain: from a joint to verdicts, working and pictures."""
