"""Text to syntax trees with positions: YAML, expressions, table grids, numbers and units."""
