"""The answer of `solve`, on the terminal and as a document."""
