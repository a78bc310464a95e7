"""Rule folders to an immutable rulebook, with overlays resolved and names and units checked."""
