"""Pure formulas on SI floats or numpy arrays, a module per topic."""
