"""Laying text out on a terminal."""
