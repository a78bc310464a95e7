"""Faults in rule files: what `check` finds and proves."""
