"""Comparisons and diffs as documents, which the terminal prints too."""
