"""The worst load combinations of a table of forces. All but `loads` and `makeups` need the extra `tables`."""
