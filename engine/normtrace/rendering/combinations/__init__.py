"""Load combinations, on the terminal and as a table."""
