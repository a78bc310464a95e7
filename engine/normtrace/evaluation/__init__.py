"""A rulebook and inputs to a calculation: results, steps and closed forms."""
