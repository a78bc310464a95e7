"""One calculation, on the terminal and as a document."""
