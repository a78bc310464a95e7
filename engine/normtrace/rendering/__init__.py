"""Results to words, formulas and files."""
