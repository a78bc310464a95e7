"""Questions put to rulebooks and calculations."""
