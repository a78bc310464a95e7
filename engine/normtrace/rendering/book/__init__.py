"""Editions for reading: a clause as a piece of a page, and the static site made of them."""
