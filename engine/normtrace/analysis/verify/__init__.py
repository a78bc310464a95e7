"""A saved record against the same calculation made again."""
