"""One input left free: where a condition holds, and how far the input may move."""
